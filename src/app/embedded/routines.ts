// What a block of declarations shows: one run of each routine.
import type { RoutineField, RoutineRun } from "../../analysis/trials/trying";
import type { Finding, Preview } from "../../embed/messages";
import type { Analysis } from "../../worker/client";
import { ExplainClient } from "../../worker/explain-client";
import { leadIn } from "../../worker/prelude";
import { counted } from "../../worker/spans";
import { shortened } from "../ui/text";

const LIMITS = { routines: 3, text: 80 };

const client = new ExplainClient();

export async function withRoutinesTried(preview: Preview, analysis: Analysis): Promise<Preview> {
  const reply = await client.ask("routineRuns", analysis, { start: 0, end: analysis.source.length });
  return reply && "answer" in reply ? withRuns(preview, analysis, reply.answer) : preview;
}

export function withRuns(preview: Preview, { prelude, source }: Analysis, runs: RoutineRun[]): Preview {
  const findings = runs.flatMap((run) => findingsOf(run, leadIn(prelude) + source)).slice(0, LIMITS.routines);
  const failures = runs.flatMap(failuresOf);
  return {
    ...preview,
    findings: [...(preview.findings ?? []), ...findings],
    problems: [...failures, ...preview.problems],
    problemsTitle: failures.length > 0 ? "This fails when run" : preview.problemsTitle,
  };
}

/** A failure on made-up inputs is left out: a manual's routine often assumes what the prose around it says. */
function failuresOf(run: RoutineRun): string[] {
  const { name, fields, ending } = run;
  const wrongInputs = fields.flatMap((field) =>
    field.error ? [`The input for \`${field.name}\`: ${field.error}`] : [],
  );
  const hasFailed = ending.is === "failed" || ending.is === "refused";
  return hasFailed && !isMadeUp(run) ? [`In \`${name}\`: ${ending.reason}`] : wrongInputs;
}

function isMadeUp({ fields }: RoutineRun): boolean {
  return fields.some(({ isEntered, text }) => !isEntered && text !== "");
}

function findingsOf(run: RoutineRun, source: string): Finding[] {
  const { ending, output } = run;
  if (ending.is !== "returned") return [];
  const value = ending.value === "()" ? "" : ending.value;
  const checks = checksOf(run, source);
  // A routine without inputs, such as a constructor, has changed only what its own call made.
  const showsChanges = ending.changes !== "" && value === "" && run.fields.length > 0;
  const outcomes: Finding[] = [
    showsChanges ? ["leaves ", { value: short(withoutHiddenNames(ending.changes, run.fields)) }] : [],
    output.trim() ? ["prints ", { value: short(output.trim()) }] : [],
    checks ? [checks] : [],
  ].filter((outcome) => outcome.length > 0);
  if (value === "" && outcomes.length === 0) return [];
  return [
    [
      isMadeUp(run) ? "Example: " : "",
      ...callOf(run, value),
      ...outcomes.flatMap((outcome) => [" · ", ...outcome]),
    ],
  ];
}

/** The call as it is written, if that is short. Otherwise it has statements that set its inputs up. */
function callOf({ name, call, fields }: RoutineRun, value: string): Finding {
  const result = value ? [{ value: short(value) }] : [];
  if (call.length <= LIMITS.text && !/\n|;./.test(call))
    return [{ code: call.replace(/;$/, "") + (value && " = ") }, ...result];
  const given = fields
    .filter(({ text }) => text !== "")
    .map((field) => `${field.name} = ${hasSetUp(field) ? "…" : field.text}`);
  const inputs = given.length > 0 ? [" with ", { code: short(given.join(", ")) }] : [];
  return [{ code: name }, ...inputs, value && " returns ", ...result];
}

/** Such as `var object1 := new C(); object1`. */
function hasSetUp({ text }: RoutineField): boolean {
  return /;\s*\w+$/.test(text);
}

/** The call may keep an object in a variable of its own, which the reader never sees. */
function withoutHiddenNames(changes: string, fields: RoutineField[]): string {
  const [head = "", variable] = /^(\w+) = /.exec(changes) ?? [];
  return fields.some(({ name }) => name === variable) ? changes : changes.slice(head.length);
}

/** One run is no proof, and a check that could not be computed did not hold. */
function checksOf({ held, skipped }: RoutineRun, source: string): string {
  if (held.length === 0) return "";
  const noun = held.every(({ start }) => /assert\W*$/i.test(source.slice(Math.max(0, start - 20), start)))
    ? "assertion"
    : "check";
  const holds = `${counted(held.length, noun)} ${held.length === 1 ? "holds" : "hold"} in this run`;
  return skipped.length > 0
    ? `${holds}, and ${counted(skipped.length, "check")} could not be computed`
    : holds;
}

function short(text: string): string {
  return shortened(text.replace(/\s*\n\s*/g, " "), LIMITS.text);
}
