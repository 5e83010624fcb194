import type { Explanations, Question, Topic } from "../analysis/explain";
import type { Span } from "../syntax/span";
import type { Analysis } from "./client";
import { leadIn } from "./prelude";
import type { Job } from "./protocol";
import { startWorker } from "./start-worker";

export interface ExplainRequest {
  topic: Topic;
  question: Question;
}

export type ExplainReply<T extends Topic = Topic> = { answer: Explanations[T] } | { failure: string };

const PATIENCE_MS = 60_000;

/** Explanations have a worker of their own, so that results never wait for them. */
export class ExplainClient {
  private worker?: Worker;
  private queue: Promise<unknown> = Promise.resolve();

  /** One at a time. A question that is no longer wanted when its turn comes is dropped. */
  ask<T extends Topic>(
    topic: T,
    {
      language,
      source,
      prelude,
      inputs,
      draw,
      tried,
    }: Job & Pick<Question, "draw"> & Pick<Analysis, "tried">,
    { start, end }: Span,
    signal?: AbortSignal,
  ): Promise<ExplainReply<T> | undefined> {
    const lead = leadIn(prelude);
    const question = {
      language,
      inputs,
      draw,
      replay: tried?.replay,
      source: lead + source,
      start: lead.length + start,
      end: lead.length + end,
    };
    const reply = this.queue.then(() => (signal?.aborted ? undefined : this.send({ topic, question })));
    this.queue = reply;
    return reply as Promise<ExplainReply<T> | undefined>;
  }

  private send(request: ExplainRequest): Promise<ExplainReply> {
    const worker = (this.worker ??= startWorker("explain"));
    return new Promise((resolve) => {
      const giveUp = (failure: string): void => {
        clearTimeout(watchdog);
        worker.terminate();
        this.worker = undefined;
        resolve({ failure });
      };
      const watchdog = setTimeout(giveUp, PATIENCE_MS, "It took too long.");
      worker.onerror = (event): void => giveUp(event.message || "It could not be loaded.");
      worker.onmessage = ({ data }: MessageEvent<ExplainReply>): void => {
        clearTimeout(watchdog);
        resolve(data);
      };
      worker.postMessage(request);
    });
  }
}
