// The hidden frame that analyses all the snippets of a page, one after another.
import type { Preview, PreviewRequest } from "../../embed/messages";
import { type Analysis, AnalysisClient } from "../../worker/client";
import type { Job } from "../../worker/protocol";
import { missingLanguage } from "../state/languages";
import { summarizeBriefly } from "./brief";
import { listenToHost, tellHost } from "./host";
import { mayHaveRoutinesToTry, summarize, withoutBlocksAbove } from "./summary";

/** A snippet that runs longer is stopped, so that the others get their turn. */
const TURN_MS = 3000;

/** An analysis, or why there is none. */
type Outcome = Analysis | string;

let finish: (outcome: Outcome) => void;
let turn: ReturnType<typeof setTimeout> | undefined;
let queue: Promise<unknown> = Promise.resolve();

const client = new AnalysisClient({
  onAnalysis(analysis) {
    if (analysis.finished) finish(analysis);
    else turn = setTimeout(() => client.stop(), TURN_MS);
  },
  onFailure: (reason) => finish(`The analysis failed. ${reason}`),
});

function analyzeInTurn(job: Job): Promise<Outcome> {
  const outcome = queue.then(() => {
    clearTimeout(turn);
    return new Promise<Outcome>((resolve) => {
      finish = resolve;
      client.analyze(job);
    });
  });
  queue = outcome;
  return outcome;
}

async function analyze({ language, source, prelude, inputs, continues }: PreviewRequest): Promise<Outcome> {
  const job = { language, source, prelude, inputs };
  const outcome = missingLanguage(language) ?? (await analyzeInTurn(job));
  if (!continues || typeof outcome === "string") return outcome;
  const above = outcome.output && (await analyzeInTurn({ ...job, source: "" }));
  return withoutBlocksAbove(outcome, typeof above === "string" ? "" : above.output);
}

async function previewOf(request: PreviewRequest): Promise<Preview> {
  const analysis = await analyze(request);
  if (typeof analysis === "string")
    return { results: [], problems: [analysis], problemsTitle: "Could not be run", output: "" };
  const preview = request.brief ? summarizeBriefly(analysis) : summarize(analysis);
  if (!mayHaveRoutinesToTry(analysis)) return preview;
  const routines = await import("./routines").catch(() => undefined);
  return routines?.withRoutinesTried(preview, analysis) ?? preview;
}

listenToHost((message) => {
  if (message.fixity !== "preview") return;
  void previewOf(message).then((preview) => tellHost({ fixity: "preview", id: message.id, preview }));
});
