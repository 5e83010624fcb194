import type { Snapshot } from "../analysis/snapshot";
import type { Replay } from "../analysis/trials/trying";
import { Outline } from "./outline";
import type { PageProfile } from "./profile";
import type { Job, Reply, Request } from "./protocol";
import { startWorker } from "./start-worker";

/** A snapshot together with the text that it describes, so that a view can never mix two texts. */
export interface Analysis extends Job, Omit<Snapshot, "outline"> {
  outline: Outline;
  profile: PageProfile;
  finished: boolean;
  /** Present while the outline has the values of a routine that the user is trying. */
  tried?: {
    /** Which stretch of which run the expression at the cursor shows. */
    replay?: Replay;
    /** What the editor shows at the ends of lines. */
    marks: { end: number; text: string; outcome: "value" | "error" }[];
  };
}

/** Hears only about the latest job. */
interface Listener {
  onAnalysis(analysis: Analysis): void;
  onFailure(reason: string): void;
  onProfile?(language: string, profile: PageProfile): void;
  onProgress?(progress: number, output?: string): void;
}

/** How long the worker may stay silent before it is given up. */
const PATIENCE_MS = {
  /** While it downloads, parses or checks, none of which it can interrupt. */
  working: 60_000,
  /** While the user waits for it to take notice of something. */
  wanted: 4_000,
};

/** Keeps one worker busy with the latest job, and replaces it when it dies or hangs. */
export class AnalysisClient {
  private worker?: Worker;
  /** The worker has shown a snapshot, so it is not waiting for the network. */
  private warm = false;
  private readonly profiles = new Map<string, PageProfile>();
  private ids = 0;
  /** The job that the worker has. */
  private sent?: { id: number; job: Job; answered: boolean; stopped: boolean; retried: boolean };
  /** A newer job, held back until the worker can listen, so that keystrokes do not pile up there. */
  private waiting?: Job;
  private watchdog?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly listener: Listener,
    private readonly spawn = (): Worker => startWorker("analysis"),
  ) {}

  analyze(job: Job): void {
    if (!this.sent || this.sent.answered) return this.send(job);
    if (!this.waiting && this.warm) this.watch(PATIENCE_MS.wanted);
    this.waiting = job;
  }

  /** Ends the run early. What it has found so far stays. */
  stop(): void {
    if (!this.sent) return;
    this.sent.stopped = true;
    this.post({ type: "stop", id: this.sent.id });
    this.watch(PATIENCE_MS.wanted);
  }

  private send(job: Job, retried = false): void {
    this.waiting = undefined;
    this.sent = { id: ++this.ids, job, answered: false, stopped: false, retried };
    this.post({ type: "analyze", id: this.ids, job });
    this.watch(this.warm ? PATIENCE_MS.wanted : PATIENCE_MS.working);
  }

  private post(request: Request): void {
    if (!this.worker) {
      this.worker = this.spawn();
      this.worker.onmessage = ({ data }: MessageEvent<Reply>): void => this.receive(data);
      this.worker.onerror = (event): void => this.replaceWorker(event.message || "It could not be loaded.");
    }
    this.worker.postMessage(request);
  }

  private receive(reply: Reply): void {
    if (reply.type === "profile") return this.learn(reply.language, reply.profile);
    const { sent } = this;
    if (reply.id !== sent?.id) return;
    if (reply.type === "failed") return this.replaceWorker(reply.reason);
    if (!this.waiting && !sent.stopped) this.watch(PATIENCE_MS.working);
    if (reply.type === "progress") this.listener.onProgress?.(reply.progress, reply.output);
    if (reply.type === "snapshot") this.deliver(sent, reply);
  }

  private learn(language: string, profile: PageProfile): void {
    if (this.profiles.has(language)) return;
    this.profiles.set(language, profile);
    this.listener.onProfile?.(language, profile);
  }

  private deliver(
    sent: { job: Job; answered: boolean },
    { snapshot, finished }: Extract<Reply, { type: "snapshot" }>,
  ): void {
    this.warm = sent.answered = true;
    if (this.waiting) return this.send(this.waiting);
    if (finished) this.rest();
    const profile = this.profiles.get(sent.job.language);
    if (!profile) throw new Error("The worker sent a snapshot before its language's profile");
    const outline = new Outline(snapshot.outline);
    this.listener.onAnalysis({ ...sent.job, ...snapshot, outline, profile, finished });
  }

  /** A job gets a second try on the new worker, in case it was not to blame. */
  private replaceWorker(reason: string): void {
    const { sent, waiting } = this;
    if (this.worker) this.worker.onmessage = this.worker.onerror = null;
    this.worker?.terminate();
    this.worker = undefined;
    this.warm = false;
    this.rest();
    if (waiting) this.send(waiting);
    else if (sent?.stopped) this.listener.onFailure("It was stopped before it had an answer.");
    else if (sent?.retried) this.listener.onFailure(reason);
    else if (sent) this.send(sent.job, true);
  }

  private watch(patience: number): void {
    clearTimeout(this.watchdog);
    this.watchdog = setTimeout(() => this.replaceWorker("It stopped answering."), patience);
  }

  private rest(): void {
    clearTimeout(this.watchdog);
    this.sent = undefined;
  }
}
