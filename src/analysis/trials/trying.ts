import type { FrontEnd } from "../../languages/front-end";
import type { InputText, RoutineInput, Runnable } from "../../languages/runnable";
import { newProbe } from "../../machine/code";
import { PRUNE, type SyntaxNode, walk } from "../../syntax/node";
import { contains, type Span, spanOf } from "../../syntax/span";
import type { InputTexts } from "../inputs";
import type { Watcher } from "../probes";
import { StaticAnalysis } from "../static-analysis";
import { type CallOutcome, CallRun } from "./call-run";
import { Examples } from "./example";
import { obstacleIn } from "./harness";
import { fieldText, inputText } from "./input-text";
import { type ExpressionRecord, type Moment, Recording, type RoundsRecord } from "./recording";

/** One run of the routine around some place, on the user's inputs or on an example. Plain data. */
export interface RoutineRun {
  name: string;
  /** Its body, and wherever else its contract is written. */
  places: Span[];
  fields: RoutineField[];
  /** The top-level text that makes this run. Empty if there was none. */
  call: string;
  ending: Ending;
  output: string;
  expressions: ExpressionRecord[];
  rounds: RoundsRecord[];
  /** The run went on after the recording had stopped. */
  isCut: boolean;
  /** The assertions and postconditions that held each time. */
  held: Span[];
  /** The checks that could not be computed. */
  skipped: (Span & { reason: string })[];
}

export interface RoutineField {
  name: string;
  /** Its name among the inputs: `Find/key`. */
  key: string;
  type: string;
  text: string;
  /** It may stay empty. */
  isOptional: boolean;
  isEntered: boolean;
  error?: string;
}

export type Ending =
  /** `changes` lists the inputs that it has changed. */
  | { is: "returned"; value: string; changes: string }
  /** A `refused` run did not begin, because of its inputs. */
  | { is: "refused" | "failed"; reason: string; culprit?: Span & Moment }
  | { is: "unknown"; reason: string };

/** A stretch of the run that `call` makes, in the time of its recording. */
export interface Replay {
  call: string;
  from: number;
  to: number;
}

interface TryRequest extends Span {
  frontEnd: FrontEnd;
  source: string;
  inputs: InputTexts;
  /** Asks for another example, whatever the user has entered. */
  draw?: number;
}

/** About a tenth of a second. */
const SLICES = 25;
const MOST_ROUTINES = 8;

/** Nothing if the place lies in no routine. */
export async function tryRoutine(request: TryRequest): Promise<RoutineRun | undefined> {
  const statics = new StaticAnalysis(request.frontEnd, request.source, { check: true, tracing: true });
  const around = await runnablesAround(request, statics);
  let innermost: RoutineRun | undefined;
  // A nested routine that cannot be called by itself still runs when the one around it does.
  for (const runnable of around) {
    const run = tryRunnable(request, statics, runnable);
    if (run.call !== "" || run.fields.some(({ error }) => error)) return run;
    innermost ??= run;
  }
  return innermost;
}

/** One run of each of the first few routines that lie in the place. */
export async function tryRoutines(request: TryRequest): Promise<RoutineRun[]> {
  const statics = new StaticAnalysis(request.frontEnd, request.source, { check: true, tracing: true });
  const runnables = (await statics.checked?.runnables?.()) ?? [];
  return runnables
    .filter((runnable) => contains(request, runnable))
    .slice(0, MOST_ROUTINES)
    .map((runnable) => tellingRun({ ...request, ...spanOf(runnable) }, statics, runnable));
}

/** `Square(1) = 1` shows little, so a few more examples are drawn for such a run. */
function tellingRun(request: TryRequest, statics: StaticAnalysis, runnable: Runnable): RoutineRun {
  const isDull = ({ fields }: RoutineRun): boolean => fields.some(({ text }) => /^[01]$/.test(text));
  const first = tryRunnable(request, statics, runnable);
  const mayDraw = first.ending.is === "returned" && !first.fields.some(({ isEntered }) => isEntered);
  for (const draw of mayDraw && isDull(first) ? [1, 2, 3] : []) {
    const run = tryRunnable({ ...request, draw }, statics, runnable);
    if (run.ending.is === "returned" && !isDull(run)) return run;
  }
  return first;
}

/** Runs a call once more, and tells the watcher of one stretch of it. */
export async function replay(
  request: TryRequest,
  { call, from, to }: Replay,
  watcher: Watcher,
): Promise<CallRun> {
  const run = new CallRun(request.frontEnd, request.source, call, true);
  const routine = (await runnablesAround(request, run.statics))[0] ?? request;
  let time = 0;
  const inStretch: Watcher = (visit, node) => {
    if (++time >= from && time <= to) watcher(visit, node);
  };
  run.run(SLICES, { watcher: inStretch, trying: { routine, round: newProbe } });
  return run;
}

/** Innermost first. */
async function runnablesAround(span: Span, { checked }: StaticAnalysis): Promise<Runnable[]> {
  const runnables = (await checked?.runnables?.()) ?? [];
  return runnables
    .filter((candidate) => placesOf(candidate).some((place) => contains(place, span)))
    .reverse();
}

/** @param statics Those of the request's text, checked for tracing. */
function tryRunnable(request: TryRequest, statics: StaticAnalysis, runnable: Runnable): RoutineRun {
  const { frontEnd, draw } = request;
  const { source } = statics.parsed;
  const about = { name: runnable.name, places: placesOf(runnable) };
  const notRun = (reason: string, fields: RoutineField[] = []): RoutineRun => ({
    ...about,
    ...NO_RUN,
    fields,
    ending: { is: "unknown", reason },
  });
  try {
    const examples = new Examples(frontEnd, statics, runnable, request);
    const { harness } = examples;
    const example = examples.draw(draw ?? 0);
    const fields = fieldsFor(
      frontEnd,
      runnable,
      harness.inputs,
      example,
      draw === undefined ? request.inputs : {},
    );
    const callWith = (texts: InputText[]): CallRun =>
      new CallRun(frontEnd, source, harness.call(texts), true);
    const texts = fields.map(({ text }) => inputText(text));
    const run = callWith(texts);
    if (!run.mistake)
      return { ...about, fields, call: harness.call(texts), ...recorded(frontEnd, run, runnable, fields) };
    // Each text is tried among those of the example, to find the field that is to blame.
    const blamed = fields.map((field, index) => ({
      ...field,
      error: field.isEntered
        ? callWith(example.with(index, inputText(field.text))).mistake?.message
        : undefined,
    }));
    const isExplained = blamed.some(({ error }) => error !== undefined);
    return notRun(
      isExplained
        ? "An input has an error"
        : `It cannot be called from the top level: ${run.mistake.message}`,
      blamed,
    );
  } catch (thrown) {
    return notRun(obstacleIn(thrown));
  }
}

const NO_RUN = { call: "", output: "", expressions: [], rounds: [], isCut: false, held: [], skipped: [] };

function placesOf(runnable: Runnable): Span[] {
  return [runnable, ...(runnable.elsewhere ?? [])].map(spanOf);
}

/** An input goes by `Find/key`, or by its bare name, as an author of an embed would write it. */
function fieldsFor(
  { inputKey = (name): string => name }: FrontEnd,
  { name: routine }: Runnable,
  inputs: RoutineInput[],
  example: InputText[],
  entries: InputTexts,
): RoutineField[] {
  const entered = new Map(Object.entries(entries).map(([name, text]) => [inputKey(name), text]));
  const entryFor = (name: string): string | undefined =>
    entered.get(inputKey(`${routine}/${name}`)) ?? entered.get(inputKey(name));
  const hasEntries = inputs.some(({ name }) => entryFor(name) !== undefined);
  return inputs.map(({ name, type, shape }, index) => {
    const isOptional = shape.kind === "variant" && shape.isOptional === true;
    const entry = entryFor(name) ?? (isOptional && hasEntries ? "" : undefined);
    const text = entry ?? fieldText(example[index] as InputText);
    return { name, key: `${routine}/${name}`, type, text, isOptional, isEntered: entry !== undefined };
  });
}

function recorded(
  frontEnd: FrontEnd,
  run: CallRun,
  runnable: Runnable,
  fields: RoutineField[],
): Omit<RoutineRun, "name" | "places" | "fields" | "call"> {
  const roots = expressionsIn(frontEnd, run.statics.parsed.tree, placesOf(runnable));
  const recording = new Recording(roots, (node) => run.evaluator?.probes.get(node) !== undefined);
  const outcome = run.run(SLICES, {
    watcher: recording.watcher,
    trying: { routine: runnable, round: recording.round },
  });
  const { evaluator } = run;
  const skipped = [...(evaluator?.budget.skipped ?? [])].map(([at, reason]) => ({ ...spanOf(at), reason }));
  return {
    ending: endingOf(run, outcome, recording, fields),
    output: evaluator?.output.text ?? "",
    expressions: recording.records(evaluator?.failures ?? new Set()),
    rounds: recording.rounds.filter(({ count }) => count > 0),
    isCut: recording.isCut || evaluator?.remaining !== 0,
    held: runnable.assertions.filter((assertion) => recording.hasHeld(assertion)),
    skipped,
  };
}

function endingOf(run: CallRun, outcome: CallOutcome, recording: Recording, fields: RoutineField[]): Ending {
  if (outcome.outcome === "value") {
    const all = run.changes;
    const changes = all.filter((change) => !fields.some(({ name, text }) => change === `${name} = ${text}`));
    return {
      is: "returned",
      value: outcome.value === all.join(", ") ? "" : outcome.value,
      changes: changes.join(", "),
    };
  }
  if (outcome.outcome === "unknown" || outcome.problem?.kind !== "runtime")
    return { is: "unknown", reason: outcome.reason };
  return {
    is: run.isRefusal(outcome) ? "refused" : "failed",
    reason: outcome.reason,
    culprit: recording.culprit(),
  };
}

function expressionsIn({ isExpression }: FrontEnd, tree: SyntaxNode, places: Span[]): SyntaxNode[] {
  const found: SyntaxNode[] = [];
  walk(tree, (node) => {
    if (!places.some((place) => place.start < node.end && node.start < place.end)) return PRUNE;
    if (!isExpression(node)) return undefined;
    found.push(node);
    return PRUNE;
  });
  return found;
}
