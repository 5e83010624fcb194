// The hidden frame that analyses all the snippets of a page, one after another.
import type { Preview } from "../../embed/messages";
import { AnalysisClient } from "../../worker/client";
import type { Job } from "../../worker/protocol";
import { missingLanguage } from "../state/languages";
import { listenToHost, tellHost } from "./host";
import { summarize } from "./summary";

/** A snippet that runs longer is stopped, so that the others get their turn. */
const TURN_MS = 3000;

let finish: (preview: Preview) => void;
let turn: ReturnType<typeof setTimeout> | undefined;
let queue = Promise.resolve();

const failed = (reason: string): Preview => ({ results: [], problems: [reason], output: "" });

const client = new AnalysisClient({
  onAnalysis(analysis) {
    if (analysis.finished) finish(summarize(analysis));
    else turn = setTimeout(() => client.stop(), TURN_MS);
  },
  onFailure: (reason) => finish(failed(`The analysis failed. ${reason}`)),
});

function previewOf(job: Job): Promise<Preview> {
  return new Promise((resolve) => {
    finish = resolve;
    const missing = missingLanguage(job.language);
    if (missing) resolve(failed(missing));
    else client.analyze(job);
  });
}

listenToHost((message) => {
  if (message.fixity !== "preview") return;
  const { id, language, source, prelude, inputs } = message;
  queue = queue.then(async () => {
    tellHost({ fixity: "preview", id, preview: await previewOf({ language, source, prelude, inputs }) });
    clearTimeout(turn);
  });
});
