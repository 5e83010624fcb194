import { isError } from "../../syntax/diagnostic";
import { isOperation, type Operation, otherGroupings, whyItGroups } from "../../syntax/explanation";
import { type SyntaxNode, walk } from "../../syntax/node";
import { pathTo } from "../../syntax/path";
import { shapeOf } from "../../syntax/parentheses";
import { excerpt, type Span } from "../../syntax/span";
import { runAt } from "../single-run";
import { StaticAnalysis } from "../static-analysis";
import { assignments, SLICES, type Subject, truthValues, valueOf } from "./subject";

/** Two sentences, with code between backticks. */
export interface Rationale {
  why?: string;
  /** The nearest other grouping, and whether it would matter. */
  otherwise?: string;
}

const MAX_CANDIDATES = 6;
const MAX_TRIES = 64;
/** Each try reads the whole document again. */
const MAX_TRIED_LENGTH = 200_000;
const INTEGERS = ["1", "2", "-1", "3", "0", "-7", "7", "-2"];

export function rationaleFor(subject: Subject): Rationale {
  const { frontEnd, source } = subject;
  const parsed = frontEnd.parse(source);
  const path = pathTo(parsed, subject);
  const root = path.find((node) => frontEnd.isExpression(node));
  const chosen = path.findLast(isOperation);
  if (!root || !chosen) return {};
  const why = whyItGroups(chosen, path.slice(0, path.indexOf(chosen)), parsed);
  const errors = parsed.problems.filter(isError);
  if (errors.some(({ start }) => root.start <= start && start <= root.end)) return { why };

  const operations: Operation[] = path.filter(isOperation).reverse();
  walk(root, (node) => {
    if (isOperation(node) && operations.length < 50) operations.push(node);
  });
  const texts = operations
    .flatMap(otherGroupings)
    .slice(0, MAX_CANDIDATES)
    .map((span) => wrapped(source, root, span));
  const legal = texts.filter((text) => {
    const { problems, expressions } = frontEnd.parse(text);
    return (
      !problems.some(isError) &&
      expressions.length === 1 &&
      shapeOf(expressions[0] as SyntaxNode) !== shapeOf(root)
    );
  });
  const [nearest] = legal;
  if (nearest === undefined) return { why };
  const shown = (text: string): string => `\`${excerpt(text, { start: 0, end: text.length }, 90)}\``;
  const best = legal.find((text) => isWellTyped(subject, root, text));
  if (best === undefined)
    return { why, otherwise: `As ${shown(nearest)} it would not pass the type checker.` };
  const sentence = parsed.expressions.includes(root) ? contrast(subject, root, best) : undefined;
  return {
    why,
    otherwise: sentence
      ? `As ${shown(best)} ${sentence}.`
      : `For the nearest other reading, write ${shown(best)}.`,
  };
}

/** Whether `other` passes the checker in the place of `root`. */
function isWellTyped({ frontEnd, source, inputs }: Subject, root: Span, other: string): boolean {
  const { problems } = new StaticAnalysis(frontEnd, replaced(source, root, other), { check: true, inputs });
  const place = { start: root.start, end: root.start + other.length };
  return !problems.some(
    (problem) => isError(problem) && problem.start < place.end && place.start < problem.end,
  );
}

function replaced(source: string, { start, end }: Span, text: string): string {
  return source.slice(0, start) + text + source.slice(end);
}

function wrapped(source: string, root: Span, { start, end }: Span): string {
  return `${source.slice(root.start, start)}(${source.slice(start, end)})${source.slice(end, root.end)}`;
}

/** Completes "As `…` …". */
function contrast({ frontEnd, source, inputs }: Subject, root: Span, other: string): string | undefined {
  const changed = replaced(source, root, other);
  const run = (text: string, more: Record<string, string> = {}): ReturnType<typeof runAt> =>
    runAt(frontEnd, text, root.start, { inputs: { ...inputs, ...more }, slices: SLICES });
  const [ours, theirs] = [run(source), run(changed)];
  if (!ours || !theirs) return undefined;
  if (ours.statics.errorIn(ours.node)) return "it would pass the type checker";

  const open = ours.statics
    .flowAt(ours.node)
    .dependencies.filter(({ name, step }) => !ours.statics.inputs.has(name, step));
  if (open.length === 0) {
    const [before, after] = [valueOf(ours.outcome), valueOf(theirs.outcome)];
    if (before === "unknown" || after === "unknown") return undefined;
    return before === after
      ? `it would be ${described(after)} too`
      : `it would be ${described(after)}, not ${described(before)}`;
  }
  const isBoolean = (type: string | undefined): boolean => type === frontEnd.profile.booleanType;
  const tries = Math.min(MAX_TRIES, Math.floor(MAX_TRIED_LENGTH / source.length));
  if (2 ** open.length > tries) return undefined;
  const perInteger = Math.floor(tries ** (1 / open.length) + 1e-9);
  const all = assignments(
    open.map(({ name, type }) => [
      name,
      isBoolean(type) ? truthValues(frontEnd) : INTEGERS.slice(0, perInteger),
    ]),
  );
  let compared = 0;
  for (const given of all) {
    const [before, after] = [valueOf(run(source, given)?.outcome), valueOf(run(changed, given)?.outcome)];
    if (before === "unknown" || after === "unknown") continue;
    const where = Object.entries(given).map(([name, value]) => `\`${name}\` is \`${value}\``);
    if (before !== after)
      return `it would be ${described(after)}, not ${described(before)}, when ${where.join(", ")}`;
    compared++;
  }
  if (compared === all.length && open.every(({ type }) => isBoolean(type)))
    return "it would always have the same value";
  return compared > 0
    ? `it has the same value for the ${compared} sets of small values that were tried`
    : undefined;
}

function described(value: string): string {
  return value === "error" ? "an error" : `\`${excerpt(value, { start: 0, end: value.length }, 40)}\``;
}
