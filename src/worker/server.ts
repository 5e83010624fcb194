import { Pipeline } from "../analysis/pipeline";
import { loadLanguage } from "../analysis/registry";
import { buffersOf, packOutline } from "./outline";
import { leadIn, withoutLead } from "./prelude";
import { pageProfile } from "./profile";
import type { Job, Reply, Request } from "./protocol";

/** How long a run goes on before the worker reports and looks at its messages. */
const SLICE_MS = 50;

const introduced = new Set<string>();
let current = { id: 0, stopped: false };

export function hear(request: Request): void {
  if (request.type === "stop") {
    current.stopped ||= current.id === request.id;
    return;
  }
  const { id, job } = request;
  current = { id, stopped: false };
  reply({ type: "accepted", id });
  analyze(id, job).catch((error: unknown) => {
    reply({ type: "failed", id, reason: error instanceof Error ? error.message : String(error) });
  });
}

async function analyze(id: number, { language, source, prelude, inputs }: Job): Promise<void> {
  const frontEnd = await loadLanguage(language);
  if (!introduced.has(language)) reply({ type: "profile", language, profile: pageProfile(frontEnd) });
  introduced.add(language);

  const lead = leadIn(prelude);
  const pipeline = new Pipeline(frontEnd, lead + source, { inputs });
  const report = (finished: boolean): void => {
    const snapshot = withoutLead(pipeline.snapshot(), lead);
    const outline = packOutline(snapshot.outline);
    reply({ type: "snapshot", id, snapshot: { ...snapshot, outline }, finished }, buffersOf(outline));
  };

  let finished = runSlice(pipeline);
  if (!finished) report(false);
  let printed = 0;
  while (!finished) {
    const { progress, output } = pipeline;
    reply({ type: "progress", id, progress, output: output.length > printed ? output : undefined });
    printed = output.length;
    await new Promise((resume) => setTimeout(resume));
    if (current.id !== id) return;
    if (current.stopped) pipeline.stop();
    finished = current.stopped || runSlice(pipeline);
  }
  report(true);
}

function runSlice(pipeline: Pipeline): boolean {
  const deadline = performance.now() + SLICE_MS;
  while (!pipeline.advance()) if (performance.now() > deadline) return false;
  return true;
}

function reply(message: Reply, transfer: Transferable[] = []): void {
  self.postMessage(message, { transfer });
}
