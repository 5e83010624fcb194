import { type Z3Request, type Solver, SolverTimeout } from "./solver";

/** What a thread with Z3 in it says. It is `ready` once, and then answers one request at a time. */
export type ThreadMessage =
  | { type: "loading"; share: number }
  | { type: "ready" }
  | { type: "output"; output: [string, string] }
  | { type: "failed"; reason: string };

export interface Thread {
  send: (request: Z3Request) => void;
  terminate: () => void;
}

export type Spawn = (listener: (message: ThreadMessage) => void) => Thread;

/** Z3 could not be started at all, so no claim has been looked at. */
export class SolverUnavailable extends Error {}

interface SessionOptions {
  onLoading?: (share: number) => void;
  /** The processor time that the process has used, in milliseconds. With it, waiting for a busy machine does not count. */
  processorTime?: () => number;
}

/** How much longer than its deadline a request may take by the wall clock, by whether processor time is known. */
const GRACE = { known: 20, unknown: 1.5 };
const POLL_MS = 50;

/** Keeps Z3 in a thread of its own, because ending that thread is the only way to interrupt it. */
export class Session {
  private thread: Thread | undefined;
  private started: Promise<Thread> | undefined;
  private deadline: ReturnType<typeof setInterval> | undefined;
  private listener: ((message: ThreadMessage) => void) | undefined;

  constructor(
    private readonly spawn: Spawn,
    private readonly options: SessionOptions = {},
  ) {}

  /** One request at a time. */
  readonly solver: Solver = async (request) => {
    const thread = await this.ready();
    return new Promise((resolve, reject) => {
      const giveUp = (reason: string): void => {
        this.close();
        reject(new SolverTimeout(reason));
      };
      this.watch(request.seconds, giveUp);
      this.listener = (message) => {
        clearInterval(this.deadline);
        if (message.type === "output") resolve(message.output);
        else if (message.type === "failed") giveUp(`Z3 stopped on this claim: ${message.reason}`);
      };
      thread.send(request);
    });
  };

  /** Starts Z3, unless that has been done. */
  ready(): Promise<Thread> {
    this.started ??= this.start();
    return this.started;
  }

  close(): void {
    clearInterval(this.deadline);
    this.thread?.terminate();
    this.thread = this.started = this.listener = undefined;
  }

  private watch(seconds: number, giveUp: (reason: string) => void): void {
    const { processorTime } = this.options;
    const started = { wall: performance.now(), processor: processorTime?.() ?? 0 };
    const latest = seconds * (processorTime ? GRACE.known : GRACE.unknown);
    this.deadline = setInterval(() => {
      const waited = (performance.now() - started.wall) / 1000;
      // Other threads add to the processor time.
      const worked = Math.min(waited, ((processorTime?.() ?? 0) - started.processor) / 1000);
      if (worked >= seconds || waited >= latest)
        giveUp(`Z3 found no answer in ${Math.floor(waited)} seconds`);
    }, POLL_MS);
  }

  private start(): Promise<Thread> {
    return new Promise((resolve, reject) => {
      const thread: Thread = this.spawn((message) => thread === this.thread && this.listener?.(message));
      this.thread = thread;
      this.listener = (message) => {
        if (message.type === "loading") this.options.onLoading?.(message.share);
        else if (message.type === "ready") resolve(thread);
        else if (message.type === "failed") {
          this.close();
          reject(new SolverUnavailable(message.reason));
        }
      };
    });
  }
}
