import { Label } from "../../../../machine/assembler";
import { fail, type FaultDetails } from "../../../../machine/fault";
import type { Value } from "../../../../machine/value";
import { PRUNE, walk, withoutParentheses } from "../../../../syntax/node";
import { contains } from "../../../../syntax/span";
import type { Local } from "../../check/names/symbols";
import { isTotal } from "../../check/rules/bounds";
import { isInfix, prefixName } from "../../syntax/operators";
import { type Clause, clauseExpressions, type Expression } from "../../syntax/tree";
import type { Emitter } from "../emitter";
import { brief } from "../values/show";

const NOUNS = { requires: "precondition", ensures: "postcondition", invariant: "invariant" };

/** @param owner Completes "the precondition of …". */
export function emitClauses(e: Emitter, clauses: Clause[], keyword: keyof typeof NOUNS, owner: string): void {
  // A function's postcondition may call the function, whose postcondition must then rest.
  const nests = keyword !== "ensures" || e.member?.form !== "function";
  for (const condition of clauseExpressions(clauses, keyword)) {
    emitCheck(e, condition, (code) => `The ${NOUNS[keyword]} ${code} of ${owner} is false`, {
      nests,
      // The library's faults are blamed on the call anyway.
      blamesCaller: keyword === "requires" && !e.code.code.builtIn,
    });
  }
}

/** Pushes whether all preconditions hold. */
export function emitPrecondition(e: Emitter, clauses: Clause[]): void {
  const end = new Label();
  for (const condition of clauseExpressions(clauses, "requires")) {
    e.emit(condition);
    e.code.shortCircuit(false, end);
  }
  e.code.constant(true);
  e.code.place(end);
}

interface CheckOptions extends Pick<FaultDetails, "blamesCaller" | "isAssumption"> {
  nests?: boolean;
}

/** Fails at the first conjunct that is false. One that cannot be computed is skipped, and with it those after it. */
export function emitCheck(
  e: Emitter,
  condition: Expression,
  describe: (code: string) => string,
  { nests, ...details }: CheckOptions = {},
): void {
  const check = (): void => {
    for (const conjunct of e.mode.recording ? [condition] : topConjuncts(condition)) {
      e.emit(conjunct);
      const holds = e.code.jumpIf(true);
      emitFailure(e, conjunct, describe(e.model.code(conjunct)), details);
      e.code.place(holds);
    }
  };
  if (isTotal(e.model, condition) && !readsState(e, condition)) return check();
  e.attempt(condition, () => outsideFrames(e, check), { nests });
}

/** Ghost variables and fields may be lost, and fields have frames. */
function readsState({ model }: Emitter, root: Expression): boolean {
  let found = false;
  walk(root, (node) => {
    const meaning = model.meanings.get(node);
    found ||=
      meaning !== undefined &&
      (meaning.is !== "local" || meaning.local.ghost || meaning.local.unset === true);
  });
  return found;
}

/** A specification may read what it likes, and its calls are not the recursion that `decreases` speaks of. */
export function outsideFrames(e: Emitter, write: () => void): void {
  const restore = e.saveContext();
  e.changeContext(0, (context) => (context.reads = context.measure = undefined));
  write();
  restore();
}

export function topConjuncts(root: Expression): Expression[] {
  const all: Expression[] = [];
  const pending = [root];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = withoutParentheses(next);
    if (node.kind === "binary" && isInfix(node.operator, "and")) pending.push(node.right, node.left);
    else if (node.kind === "prefix" && prefixName(node.operator) === "leadingAnd") pending.push(node.operand);
    else all.push(node);
  }
  return all;
}

const MAX_VARIABLES_SHOWN = 5;

/** Evaluates the false conjunct once more for the views, then fails with the values of its variables. */
export function emitFailure(
  e: Emitter,
  conjunct: Expression,
  message: string,
  details: FaultDetails = {},
): void {
  if (!e.mode.recording) {
    e.within({ recording: true }, () => e.emit(conjunct));
    e.code.pop();
  }
  const used = new Set<Local>();
  walk(conjunct, (node) => {
    const meaning = e.model.meanings.get(node);
    if (meaning?.is === "local" && !contains(conjunct, meaning.local.at) && meaning.local.name !== "_k")
      used.add(meaning.local);
    return meaning?.is === "local" ? PRUNE : undefined;
  });
  const locals = [...used].slice(0, MAX_VARIABLES_SHOWN);
  for (const local of locals) e.code.load(local);
  const explain = (values: Value[]): never => {
    const facts = locals.map(({ name, type }, index) => `\`${name}\` is ${brief(values[index], type)}`);
    return fail(facts.length > 0 ? `${message}: ${facts.join(", ")}` : message, { ...details });
  };
  e.code.apply(explain, locals.length, conjunct);
}
