// What GNAT makes of a case. Each becomes a procedure that prints its value, or the exception that it raises.
import { concatenate, type Run, runStage, type Stage, versionOf, withFiles } from "../batches";
import type { Answer, Question, ToolAnswer, Trial } from "../model";

interface Unit {
  prelude: string;
  declarations: string;
  expression: string;
  type: string;
  /** Fixity's. */
  value?: string;
}

/** Ada 2022 with `'Reduce`, assertions, and checks for overflow, of floats too. Text in UTF-8, and no warnings. */
const SWITCHES = ["-q", "-gnat2022", "-gnatX", "-gnata", "-gnato", "-gnateF", "-gnatW8", "-gnatws"];
const ERROR = /^cases\.adb:(\d+):\d+: (?:error: )?(.*)$/gm;
const OUTCOME = /^#(\d+) (TRUE|FALSE|RAISED) ([^#]*)/gm;
const COMPARISON = "Fixitys_Value :";
const ACCEPTED: ToolAnswer = { kind: "accepted", text: "" };
const NO_TYPED_EXPRESSION: ToolAnswer = {
  kind: "none",
  text: "GNAT is asked only about expressions of a known type.",
};

export const LOCAL_VARIABLES = "with local variables";

const concurs = (tool: ToolAnswer, fixity: Answer): boolean =>
  tool.kind === fixity.kind && (tool.kind !== "value" || tool.equal === true);

export const findGnat = (): string => versionOf("gnatmake", "Install GNAT 12: `apt install gnat`.");

/** The values are variables, or GNAT would compare a float with a literal that it has not rounded. */
const procedureOf = ({ declarations, expression, type, value }: Unit, index: number): string => `
procedure Case_${index} is
begin
   declare
      ${declarations}
      The_Value : ${type} :=
         ${expression}
      ;
   begin
      declare
         ${COMPARISON} ${type} := ${value ?? "The_Value"};
         Is_Equal : Boolean := The_Value = Fixitys_Value;
      begin
         Ada.Text_IO.Put_Line ("#${index} " & Is_Equal'Image & " " & The_Value${type === "String" ? "" : "'Image"});
      end;
   end;
exception
   when Error : others =>
      Ada.Text_IO.Put_Line ("#${index} RAISED " & Ada.Exceptions.Exception_Name (Error));
end Case_${index};`;

interface Compilation {
  log: string;
  /** The first error of each unit that has one. */
  errors: Map<number, { message: string; isInComparison: boolean }>;
}

function compile<T>(units: Unit[], switches: string[], then: (compilation: Compilation, run: Run) => T): T {
  const head = `with Ada.Exceptions, Ada.Text_IO;\nprocedure Cases is\n${units[0]?.prelude ?? ""}`;
  const { text, pieceAt } = concatenate(head, units.map(procedureOf));
  const calls = units.map((_, index) => `Case_${index};\n`).join("");
  return withFiles({ "cases.adb": `${text}\nbegin\n${calls}end Cases;\n` }, (run) => {
    const log = run("gnatmake", ...SWITCHES, ...switches, "cases.adb");
    const lines = text.split("\n");
    const errors: Compilation["errors"] = new Map();
    for (const [, line, message = ""] of log.matchAll(ERROR)) {
      const unit = pieceAt(Number(line));
      const isInComparison = lines[Number(line) - 1]?.includes(COMPARISON) ?? false;
      if (unit >= 0 && !errors.has(unit)) errors.set(unit, { message, isInComparison });
    }
    return then({ log, errors }, run);
  });
}

const giveUp = (log: string): ToolAnswer => ({ kind: "none", text: log.trim().slice(0, 300) });

/** Believes only the first error in the file, as the parser's recovery may cause the others. */
function parse(units: Unit[]): { results: Map<number, ToolAnswer>; log: string } {
  return compile(units, ["-u", "-c", "-gnats"], ({ log, errors }) => {
    const [first] = errors;
    if (!first)
      return { log, results: new Map(log === "" ? units.map((_, index) => [index, ACCEPTED]) : []) };
    const [index, { message }] = first;
    const results = new Map(units.slice(0, index).map((_, before) => [before, ACCEPTED]));
    return { log, results: results.set(index, { kind: "syntax", text: message }) };
  });
}

function execute(units: Unit[]): { results: Map<number, ToolAnswer>; log: string } {
  return compile(units, [], ({ log, errors }, run) => {
    const results = new Map<number, ToolAnswer>();
    for (const [index, { message, isInComparison }] of errors) {
      const refusal: ToolAnswer = {
        kind: "value",
        text: `Fixity's value is illegal: ${message}`,
        equal: false,
      };
      results.set(index, isInComparison ? refusal : { kind: "type", text: message });
    }
    if (log !== "") return { log, results };
    const output = run("./cases");
    for (const [, index, outcome, text = ""] of output.matchAll(OUTCOME)) {
      const value: ToolAnswer = { kind: "value", text: text.trim(), equal: outcome === "TRUE" };
      results.set(Number(index), outcome === "RAISED" ? { kind: "runtime", text: text.trim() } : value);
    }
    return { log: output, results };
  });
}

/** A generated case states its type. For another, only Fixity can. */
function typeOf({ type, fixity }: Question): string | undefined {
  if (fixity.type === "universal_integer") return "Long_Long_Long_Integer";
  return fixity.type === "universal_real" ? undefined : (type ?? fixity.type);
}

function unitOf(question: Question): Unit {
  const { prelude, declarations, expression = "True", fixity } = question;
  const value = fixity.kind === "value" ? fixity.text : undefined;
  return { prelude, declarations, expression, type: typeOf(question) ?? "Boolean", value };
}

/** Asks again where the two differ, with the shared declarations inside the case's own procedure. */
function askAgain(stage: Stage<Unit, ToolAnswer>, trials: Trial[]): void {
  const disputed = trials.filter(({ prelude, fixity, tool }) => prelude !== "" && !concurs(tool, fixity));
  const answers = runStage(stage, disputed, (trial) => ({
    ...unitOf(trial),
    prelude: "",
    declarations: trial.prelude + trial.declarations,
  }));
  for (const [{ fixity, tool }, answer] of answers)
    if (concurs(answer, fixity)) tool.dissent = { ...answer, route: LOCAL_VARIABLES };
}

export function askGnat(questions: Question[]): Trial[] {
  const shared = { settings: [findGnat(), SWITCHES, procedureOf.toString()], batchSize: 250, giveUp };
  const parsing = { ...shared, name: "gnat-parse", attempt: parse };
  const executing = { ...shared, name: "gnat-run", attempt: execute };

  const trials: Trial[] = questions.map((question) => ({ ...question, tool: NO_TYPED_EXPRESSION }));
  const expressions = trials.filter(({ expression }) => expression !== undefined);
  const parsed = runStage(parsing, expressions, (trial) => ({
    ...unitOf(trial),
    type: "Boolean",
    value: undefined,
  }));
  for (const [trial, answer] of parsed)
    if (answer.kind !== "accepted" || trial.fixity.kind === "syntax") trial.tool = answer;

  const runnable = expressions.filter(
    (trial) => trial.tool === NO_TYPED_EXPRESSION && typeOf(trial) !== undefined,
  );
  for (const [trial, answer] of runStage(executing, runnable, unitOf)) {
    const isOpen = trial.fixity.kind === "accepted" && answer.text.includes("is undefined");
    trial.tool = { ...answer, kind: isOpen ? "none" : answer.kind };
  }
  askAgain(executing, runnable);
  return trials;
}
