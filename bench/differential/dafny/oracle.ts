// Whether Dafny accepts a case, and how it groups it.
import { runStage } from "../batches";
import { isStaticError, type Question, type ToolAnswer, type Trial } from "../model";
import { evaluate, ghostUnit } from "./evaluate";
import { type Errors, parsing, printing, REFRESHED, resolving } from "./tool";

const DEFAULT_OPTIONS = "with default options";

const FREE_NAME = /unresolved identifier|not declared in this scope|'this' is not allowed/;

function staticAnswer(kind: "syntax" | "type", errors: Errors): ToolAnswer {
  if ("failure" in errors) return { kind: "none", text: errors.failure };
  return errors[0] === undefined ? { kind: "accepted", text: "" } : { kind, text: errors.join("; ") };
}

/** A name that is free for Fixity is undeclared for Dafny, which then has nothing to say of the rest. */
const isOpen = ({ expression, fixity }: Trial, errors: Errors): boolean =>
  expression !== undefined &&
  Array.isArray(errors) &&
  (fixity.kind === "type"
    ? FREE_NAME.test(errors[0] ?? "")
    : fixity.kind === "accepted" && errors.some((error) => FREE_NAME.test(error)));

const acceptedOf = (trials: Trial[]): Trial[] => trials.filter(({ tool }) => tool.kind === "accepted");

function compareGroupings(trials: Trial[]): void {
  const grouped = trials.filter(({ fixity }) => fixity.grouped !== undefined && fixity.kind !== "syntax");
  const bare = { prelude: "", declarations: "" };
  const written = runStage(printing(), grouped, (trial) => ghostUnit({ ...trial, ...bare }));
  const regrouped = runStage(printing(), grouped, (trial) =>
    ghostUnit({ ...bare, expression: trial.fixity.grouped }),
  );
  for (const [trial, printed] of written)
    if (typeof printed === "string") trial.tool.groupsAlike = printed === regrouped.get(trial);
}

/** Asks the refreshed type system, and about each type error of either side the default one too. */
function checkTypes(trials: Trial[]): void {
  for (const [trial, errors] of runStage(resolving(REFRESHED), trials, ghostUnit)) {
    const answer = staticAnswer("type", errors);
    const isFree = isOpen(trial, errors);
    trial.tool = { ...trial.tool, ...answer, kind: isFree ? "none" : answer.kind };
  }
  const refused = trials.filter(({ fixity, tool }) => fixity.kind === "type" || tool.kind === "type");
  for (const [{ tool }, errors] of runStage(resolving([]), refused, ghostUnit)) {
    const answer = staticAnswer("type", errors);
    if (answer.kind !== "none" && answer.kind !== tool.kind)
      tool.dissent = { ...answer, route: DEFAULT_OPTIONS };
  }
}

export function askDafny(questions: Question[]): Trial[] {
  const trials = [...runStage(parsing(), questions, ghostUnit)].map(([question, errors]) => ({
    ...question,
    tool: staticAnswer("syntax", errors),
  }));
  compareGroupings(acceptedOf(trials));
  checkTypes(acceptedOf(trials));
  evaluate(acceptedOf(trials).filter(({ fixity }) => !isStaticError(fixity)));
  return trials;
}
