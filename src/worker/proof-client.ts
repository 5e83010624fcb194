import type { Judgement } from "../analysis/prover";
import { Session, SolverUnavailable } from "../solver/session";
import { type Z3Request, SolverTimeout } from "../solver/solver";
import type { ListedClaim, ProofReply, ProofRequest } from "./proof-protocol";
import type { Text } from "./protocol";
import { spawnZ3 } from "./z3-thread";

/** Hears only about the latest text, and nothing after `stop`. */
interface ProofListener {
  onClaims(claims: ListedClaim[], hasErrors: boolean): void;
  onVerdict(index: number, claim: Judgement): void;
  /** The share of Z3 that has arrived, and nothing once it runs. */
  onLoading(share: number | undefined): void;
  onEnd(failure?: string): void;
}

/** Gives each text a worker of its own. Z3 has another, which stays loaded unless it must be interrupted. */
export class ProofClient {
  private worker?: Worker;
  private session?: Session;
  private isSolving = false;

  constructor(private readonly listener: ProofListener) {}

  prove(text: Text): void {
    this.stop();
    this.worker = new Worker(new URL("./proof.worker.ts", import.meta.url), { type: "module" });
    this.worker.onmessage = ({ data }: MessageEvent<ProofReply>): void => this.receive(data);
    this.worker.onerror = ({ message }): void =>
      this.end(message || "The prover could not be downloaded. Check the network connection.");
    this.post({ type: "prove", text });
  }

  stop(): void {
    if (this.worker) this.worker.onmessage = this.worker.onerror = null;
    this.worker?.terminate();
    this.worker = undefined;
    if (!this.isSolving) return;
    this.session?.close();
    this.session = undefined;
    this.isSolving = false;
  }

  private receive(reply: ProofReply): void {
    if (reply.type === "claims") this.listener.onClaims(reply.claims, reply.hasErrors);
    else if (reply.type === "verdict") this.listener.onVerdict(reply.index, reply.claim);
    else if (reply.type === "question") void this.ask(reply.question);
    else this.end(reply.type === "failed" ? `The prover failed. ${reply.reason}` : undefined);
  }

  private async ask(question: Z3Request): Promise<void> {
    const session = (this.session ??= this.newSession());
    this.isSolving = true;
    const outcome = await session.solver(question).catch((error: unknown) => error as Error);
    if (session !== this.session) return;
    this.isSolving = false;
    if (Array.isArray(outcome)) this.post({ type: "answer", output: outcome });
    else if (outcome instanceof SolverTimeout) this.post({ type: "timeout", reason: outcome.message });
    else this.end(outcome instanceof SolverUnavailable ? outcome.message : String(outcome));
  }

  private newSession(): Session {
    return new Session((hear) => {
      this.listener.onLoading(0);
      return spawnZ3((message) => {
        if (message.type === "ready") this.listener.onLoading(undefined);
        hear(message);
      });
    }, this.listener.onLoading.bind(this.listener));
  }

  private end(failure?: string): void {
    this.stop();
    this.listener.onEnd(failure);
  }

  private post(request: ProofRequest): void {
    this.worker?.postMessage(request);
  }
}
