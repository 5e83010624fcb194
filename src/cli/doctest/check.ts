import { type Claim, prove } from "../../analysis";
import { Pipeline } from "../../analysis/pipeline";
import { loadLanguage } from "../../analysis/registry";
import type { Answer, Snapshot } from "../../analysis/snapshot";
import { continuedPrelude } from "../../links/blocks";
import { inputsInLines } from "../../links/inputs";
import { isError } from "../../syntax/diagnostic";
import { positionsIn, type Span } from "../../syntax/span";
import type { Block } from "./blocks";
import { type Expectation, expectationsIn, isSameValue } from "./expectations";

export interface Miss {
  /** In the file, from 0. */
  line: number;
  message: string;
  /** If only the stated value is out of date. */
  update?: { stated: string; value: string };
}

const VERDICTS = ["proved", "refuted"];

/** Where a block does not do what its comments state. One without any must have no error. */
export async function missesIn(block: Block): Promise<Miss[]> {
  const { language, source } = block;
  const frontEnd = await loadLanguage(language);
  const text = continuedPrelude(block);
  const start = text.length - source.length;
  const { inputs, mistakes } = inputsInLines(block.inputs);
  const pipeline = new Pipeline(frontEnd, text, { inputs }).finish();
  const snapshot = pipeline.snapshot();
  const expectations = expectationsIn(pipeline.statics.parsed, frontEnd.profile.lexicon.lineComment).filter(
    ({ stated }) => stated.start >= start,
  );
  const needsProof = expectations.some((expectation) => VERDICTS.includes(expectation.text));
  const claims = needsProof ? (await prove(text, { language, contracts: true })).claims : [];

  const positionAt = positionsIn(source);
  const lineOf = (offset: number): number => block.line + positionAt(Math.max(0, offset - start)).line - 1;
  const errors = errorsIn(snapshot, start);
  const unmet = expectations.flatMap((expectation) => {
    const miss = compare(expectation, { snapshot, claims, errors });
    return miss ? [{ ...miss, line: lineOf(expectation.stated.start) }] : [];
  });
  const unexpected = errors.filter((error) => !expectations.some(({ about }) => overlaps(about, error)));
  const inputErrors = [...snapshot.results, ...snapshot.statements].flatMap(({ variables }) =>
    variables.flatMap(({ name, error }) =>
      error === undefined ? [] : [`The input for \`${name}\`: ${error}`],
    ),
  );
  return [
    ...[...mistakes, ...new Set(inputErrors)].map((message) => ({ line: block.line, message })),
    ...unexpected.map((error) => ({ line: lineOf(error.start), message: error.message })),
    ...unmet,
  ].sort((a, b) => a.line - b.line);
}

type PlacedError = Span & { message: string };

/** A step that fails stands for its cause, unless that is a static error of the block's own, which is reported where it is. */
function errorsIn({ diagnostics, results, statements }: Snapshot, start: number): PlacedError[] {
  const failed = [...results, ...statements].filter(
    (answer) => answer.start >= start && answer.outcome === "error",
  );
  const causeOf = ({ diagnostic }: Answer): (typeof diagnostics)[number] | undefined =>
    diagnostics[diagnostic ?? -1];
  const speaksForCause = (answer: Answer): boolean => {
    const cause = causeOf(answer);
    return (
      !cause ||
      cause.start < start ||
      (cause.kind !== "syntax" && cause.kind !== "type") ||
      overlaps(answer, cause)
    );
  };
  const steps = failed.filter(speaksForCause);
  const covered = new Set(steps.map(causeOf));
  return [
    ...steps.map(({ start: from, end, reason = "" }) => ({ start: from, end, message: reason })),
    ...diagnostics.filter((problem) => isError(problem) && problem.start >= start && !covered.has(problem)),
  ];
}

function overlaps(a: Span, b: Span): boolean {
  return a.start <= b.end && b.start <= a.end;
}

interface Findings {
  snapshot: Snapshot;
  claims: Claim[];
  errors: PlacedError[];
}

function compare(
  { text, about }: Expectation,
  { snapshot, claims, errors }: Findings,
): Omit<Miss, "line"> | undefined {
  const error = errors.find((candidate) => overlaps(about, candidate));
  const expected = `Expected ${text === "" ? "a value to be stated" : `\`${text}\``}`;
  if (error)
    return text === "error" ? undefined : { message: `${expected}, but got an error: ${error.message}` };
  const lastOnLine = <T extends Span>(spans: T[]): T | undefined =>
    spans.findLast(({ end }) => about.start < end && end <= about.end);
  if (VERDICTS.includes(text)) {
    const claim = lastOnLine(claims);
    if (!claim) return { message: `${expected}, but no claim ends on this line` };
    return claim.verdict === text
      ? undefined
      : { message: [`${expected}, but it is ${claim.verdict}`, claim.reason].filter(Boolean).join(": ") };
  }
  const answer = lastOnLine(snapshot.results) ?? lastOnLine(snapshot.statements);
  if (!answer) return { message: `${expected}, but nothing on this line has a value or an error` };
  if (answer.value === undefined)
    return text === "unknown"
      ? undefined
      : { message: `${expected}, but it is unknown: ${answer.reason ?? ""}` };
  if (isSameValue(text, answer.value)) return undefined;
  const value = answer.value.replace(/\s*\n\s*/g, " ");
  const isValue = text !== "error" && text !== "unknown" && value !== "";
  return {
    message: `${expected}, but got ${value === "" ? "no value" : `\`${value}\``}`,
    update: isValue ? { stated: text, value } : undefined,
  };
}
