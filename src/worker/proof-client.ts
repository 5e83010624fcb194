import type { Judgement } from "../analysis/proving/findings";
import { Session, SolverUnavailable, type Spawn } from "../solver/session";
import { type Z3Request, SolverTimeout } from "../solver/solver";
import type { Listing, ProofReply, ProofRequest } from "./proof-protocol";
import type { Text } from "./protocol";
import { startWorker } from "./start-worker";
import { spawnZ3 } from "./z3-thread";

/** Hears only about the latest text, and nothing after `stop`. */
interface ProofListener {
  onListing(listing: Listing): void;
  onVerdict(index: number, claim: Judgement): void;
  /** The share of Z3 that has arrived, and nothing once it runs. */
  onLoading(share: number | undefined): void;
  onEnd(failure?: string): void;
}

/** Gives each text a worker of its own. Z3 has another, which stays loaded unless it must be interrupted. */
export class ProofClient {
  private worker?: Worker;
  private session?: Session;
  private z3: "idle" | "loading" | "solving" = "idle";

  constructor(private readonly listener: ProofListener) {}

  /** @param longer The indices of the claims to try once more, with more patience. */
  prove(text: Text, longer?: number[]): void {
    this.stop();
    this.worker = startWorker("proof");
    this.worker.onmessage = ({ data }: MessageEvent<ProofReply>): void => this.receive(data);
    this.worker.onerror = ({ message }): void =>
      this.end(message || "The prover could not be downloaded. Check the network connection.");
    this.post({ type: "prove", text, longer });
  }

  /** Z3 goes on loading unless told otherwise, since the next text will need it too. */
  stop(endsLoading = false): void {
    if (this.worker) this.worker.onmessage = this.worker.onerror = null;
    this.worker?.terminate();
    this.worker = undefined;
    if (this.z3 === "idle" || (this.z3 === "loading" && !endsLoading)) return;
    this.session?.close();
    this.session = undefined;
    this.z3 = "idle";
  }

  private receive(reply: ProofReply): void {
    if (reply.type === "listing") this.listener.onListing(reply.listing);
    else if (reply.type === "verdict") this.listener.onVerdict(reply.index, reply.claim);
    else if (reply.type === "question") void this.ask(reply.question);
    else this.end(reply.type === "failed" ? `The prover failed. ${reply.reason}` : undefined);
  }

  private async ask(question: Z3Request): Promise<void> {
    const { worker } = this;
    const session = (this.session ??= this.newSession());
    try {
      await session.ready();
      if (worker !== this.worker) return;
      this.z3 = "solving";
      const output = await session.solver(question);
      if (worker === this.worker) this.post({ type: "answer", output });
    } catch (error) {
      if (worker !== this.worker) return;
      if (error instanceof SolverTimeout) this.post({ type: "timeout", reason: error.message });
      else this.end(error instanceof SolverUnavailable ? error.message : String(error));
    }
    if (worker === this.worker) this.z3 = "idle";
  }

  private newSession(): Session {
    const spawn: Spawn = (hear) => {
      this.z3 = "loading";
      this.listener.onLoading(0);
      return spawnZ3((message) => {
        if (message.type === "ready" || message.type === "failed") {
          this.z3 = "idle";
          this.listener.onLoading(undefined);
        }
        hear(message);
      });
    };
    return new Session(spawn, { onLoading: (share) => this.listener.onLoading(share) });
  }

  private end(failure?: string): void {
    this.stop();
    this.listener.onEnd(failure);
  }

  private post(request: ProofRequest): void {
    this.worker?.postMessage(request);
  }
}
