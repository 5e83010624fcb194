// Runs the routine at the cursor, and puts its values into the analysis that all views draw from.
import { create } from "zustand";
import type { RoutineField, RoutineRun } from "../../analysis/trials/trying";
import { contains, type Span } from "../../worker/spans";
import type { Analysis } from "../../worker/client";
import { leadIn, shifted } from "../../worker/prelude";
import { explainer } from "./explanations";
import { enter } from "./inputs";
import { evaluationFrom, movedTo, recordAt, valuesFrom, type Viewpoint } from "./moments";
import { currentAnalysis, moveCursor, useWorkspace } from "./workspace";

interface RoutineRunState {
  /** The last run. It stays while a newer text is tried, so that its fields keep the focus. */
  run?: RoutineRun;
  /** What it was asked about. `run` is absent if that lies in no routine. */
  question?: { analysis: Analysis; subject: Span };
  viewpoint?: Viewpoint;
  failure?: string;
}

export const useRoutineRun = create<RoutineRunState>(() => ({}));

const { getState, setState } = useRoutineRun;

/** Typing and moving the cursor ask again and again, and only the last question matters. */
const PAUSE_MS = 120;

let draws = 0;
let wantsCulprit = false;

/** Whether two analyses differ at most in the values that they show. */
export function isSameAnalysis(a: Analysis | undefined, b: Analysis | undefined): boolean {
  return a?.results === b?.results;
}

/** Brings the run up to date with the expression at the cursor. Returns a function that cancels that. */
export function follow(analysis: Analysis, subject: Span): () => void {
  const interest = new AbortController();
  const timer = isAnswered(analysis, subject)
    ? undefined
    : setTimeout(() => void ask(analysis, subject, interest.signal), PAUSE_MS);
  const { run, viewpoint } = getState();
  if (timer === undefined && run) show(movedTo(recordAt(run, subject), viewpoint), subject);
  return () => {
    clearTimeout(timer);
    interest.abort();
  };
}

/** A new example is only drawn for a place that the last one did not reach. */
function isAnswered(analysis: Analysis, subject: Span): boolean {
  const { run, question } = getState();
  if (!question || !isSameAnalysis(question.analysis, analysis)) return false;
  if (question.subject.start === subject.start) return true;
  if (!run?.places.some((place) => contains(place, subject))) return false;
  return recordAt(run, subject)?.count !== 0 || run.fields.every(({ isEntered }) => isEntered);
}

async function ask(analysis: Analysis, subject: Span, signal: AbortSignal): Promise<void> {
  const reply = await explainer.ask("routineRun", analysis, subject, signal);
  if (!reply || signal.aborted) return;
  const run =
    "answer" in reply && reply.answer ? withoutLead(reply.answer, leadIn(analysis.prelude)) : undefined;
  setState({ run, question: { analysis, subject }, failure: "failure" in reply ? reply.failure : undefined });
  const culprit = run && "culprit" in run.ending ? run.ending.culprit : undefined;
  show(run && movedTo(recordAt(run, subject), culprit && { ...culprit, offset: culprit.start }), subject);
  if (wantsCulprit) showCulprit();
  wantsCulprit = false;
}

function withoutLead(run: RoutineRun, lead: string): RoutineRun {
  const shift = <T extends Span>(span: T): T => shifted(span, lead);
  const { ending } = run;
  return {
    ...run,
    places: run.places.map(shift),
    ending: "culprit" in ending && ending.culprit ? { ...ending, culprit: shift(ending.culprit) } : ending,
    expressions: run.expressions.map(shift),
    rounds: run.rounds.map((loop) => ({ ...shift(loop), invariants: loop.invariants.map(shift) })),
    held: run.held.map(shift),
    skipped: run.skipped.map(shift),
  };
}

/** Shows the run as it was at one moment. */
export function show(viewpoint: Viewpoint | undefined, subject: Span): void {
  setState({ viewpoint });
  const { run, question } = getState();
  const analysis = currentAnalysis();
  if (!analysis || !run || !isSameAnalysis(question?.analysis, analysis)) return;
  const record = recordAt(run, subject);
  const evaluation = record && viewpoint && evaluationFrom(record, viewpoint);
  const replay = evaluation && { call: run.call, from: evaluation.time, to: evaluation.until };
  const outline = analysis.outline.with(valuesFrom(run, viewpoint, analysis.outline));
  useWorkspace.setState({ analysis: { ...analysis, outline, tried: { replay, marks: marksOf(run) } } });
}

/** Only for a routine without inputs. Beside one with inputs, a mark could pass for a proof. */
function marksOf({ fields, held, ending }: RoutineRun): NonNullable<Analysis["tried"]>["marks"] {
  if (fields.length > 0) return [];
  const culprit = ending.is === "failed" ? ending.culprit : undefined;
  return [
    ...held.map(({ end }) => ({ end, text: "✓ held", outcome: "value" as const })),
    ...(culprit ? [{ end: culprit.end, text: "✗ failed", outcome: "error" as const }] : []),
  ];
}

/** Selects the false conjunct, or whatever else the run has stopped at. */
export function showCulprit(): void {
  const ending = getState().run?.ending;
  const culprit = ending && "culprit" in ending ? ending.culprit : undefined;
  if (!culprit) return;
  show({ ...culprit, offset: culprit.start }, culprit);
  moveCursor(culprit);
}

/** The other fields keep what they show, even if that was only an example. */
export function enterField(fields: RoutineField[], key: string, text: string): void {
  enter({ ...textsOf(fields), [key]: text });
}

export async function drawAnother(analysis: Analysis, subject: Span): Promise<void> {
  const shown = JSON.stringify(textsOf(getState().run?.fields ?? []));
  for (let tries = 0; tries < 5; tries++) {
    const reply = await explainer.ask("routineRun", { ...analysis, draw: ++draws }, subject);
    const texts = textsOf((reply && "answer" in reply ? reply.answer?.fields : undefined) ?? []);
    if (JSON.stringify(texts) !== shown) return enter(texts);
  }
}

/** Puts a failing run's inputs into the fields of its routine, and selects the culprit once it has run. */
export function openFailure(routine: string, inputs: Record<string, string>, at: Span): void {
  wantsCulprit = true;
  enter(Object.fromEntries(Object.entries(inputs).map(([name, text]) => [`${routine}/${name}`, text])));
  moveCursor(at);
}

function textsOf(fields: RoutineField[]): Record<string, string> {
  return Object.fromEntries(fields.map(({ key, text }) => [key, text]));
}
