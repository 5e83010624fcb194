import { Label } from "../../../../machine/assembler";
import { Fault } from "../../../../machine/fault";
import { type Integer, subtract } from "../../../../machine/integer";
import type { Sequence } from "../../../../machine/sequence";
import type { Value } from "../../../../machine/value";
import { findNode, type SyntaxNode, walk, withoutParentheses } from "../../../../syntax/node";
import { contains } from "../../../../syntax/span";
import type { Model } from "../../check/model";
import type { Local, Member } from "../../check/names/symbols";
import { inOneCycle } from "../../check/rules/call-graph";
import { type Comparison, comparisonsIn, conjuncts } from "../../check/rules/conditions";
import { mayDiverge } from "../../check/rules/inheritance";
import { declared, isReference, type Known, layersOf, shape } from "../../check/types";
import { isInfix } from "../../syntax/operators";
import {
  type Assignment,
  type Call,
  clauseExpressions,
  type Expression,
  type Statement,
} from "../../syntax/tree";
import { type Emitter, THIS } from "../emitter";
import { type Counts, sizeOf } from "../values/collections";
import { decreases, type Measure } from "../values/decreases";

// Where no `decreases` clause is written, Dafny guesses one from the parameters or from a loop's condition. A run
// follows such a guess. A bad guess is no fault of the program, so it only gives a warning.

const NOT_SHOWN = "Termination was not checked";

/** All calls in a function share these, because a deep recursion has little room for variables. */
const ARGUMENT_SLOTS: object[] = [];

/** For a call whose receiver and arguments are on the stack, where they stay. */
export function emitGuessedCallMeasure(e: Emitter, callee: Member, call: Call): void {
  const { member: caller, code } = e;
  if (!caller || !mustDecrease(e, caller, callee, call)) return;
  const warn = (reason: string): void => e.compiler.leftOut(call, reason, NOT_SHOWN);
  if (hasMeasure(caller) || hasMeasure(callee)) {
    if (!hasMeasure(caller) || !hasMeasure(callee))
      e.effect(
        () => warn(`Only one of \`${caller.name}\` and \`${callee.name}\` has a \`decreases\` clause`),
        0,
      );
    else if (e.inClosure) e.effect(() => warn("This recursive call is put off until its value is needed"), 0);
    return;
  }
  const reason = `\`${caller.name}\` has no \`decreases\` clause, and the arguments of this call are not seen to fall towards a lower bound`;
  const counter = caller === callee ? countedDown(e, caller, call) : undefined;
  if (counter) {
    if (layersOf(counter.type).some(({ tag }) => tag === "nat")) return;
    code.load(counter);
    code.check(
      0,
      Infinity,
      (value: Integer) => {
        if (value < 0) warn(reason);
        return value;
      },
      call,
    );
    return code.pop();
  }

  const count = inputsOf(callee).length;
  while (ARGUMENT_SLOTS.length < count) ARGUMENT_SLOTS.push({});
  const given = ARGUMENT_SLOTS.slice(0, count);
  for (const slot of given.toReversed()) code.store(slot);
  const before = inputsOf(caller).filter(isOrdered);
  const after = inputsOf(callee).filter(isOrdered);
  const done = new Label();
  const leader = given[inputsOf(callee).findIndex(isOrdered)];
  if (leader && before[0]?.type.tag === "int" && after[0]?.type.tag === "int")
    emitJumpIfFell(e, before[0].variable, leader, done);
  for (const { variable } of before) code.load(variable);
  inputsOf(callee).forEach((input, index) => {
    if (isOrdered(input)) code.load(given[index] as object);
  });
  const first = before.map(({ type }) => type);
  const second = after.map(({ type }) => type);
  let holds = true;
  const compare = (values: Value[]): void => {
    holds &&= surelyDecreases(
      { types: first, values: values.slice(0, first.length) },
      { types: second, values: values.slice(first.length) },
    );
    if (!holds) warn(reason);
  };
  e.effect(compare, first.length + second.length, call);
  code.place(done);
  for (const slot of given) code.load(slot);
}

/** The usual call, in which the first integer falls. */
function emitJumpIfFell({ code }: Emitter, before: object, after: object, fell: Label): void {
  code.load(after);
  code.load(before);
  code.binary((next: Integer, last: Integer) => next < last, undefined, "less");
  const otherwise = code.jumpIf(false);
  code.load(before);
  code.constant(0);
  code.binary((last: Integer, zero: Integer) => last >= zero, undefined, "atLeast");
  code.jumpIf(true, fell);
  code.place(otherwise);
}

function hasMeasure({ node }: Member): boolean {
  return "clauses" in node && clauseExpressions(node.clauses, "decreases").length > 0;
}

function mustDecrease(e: Emitter, caller: Member, callee: Member, call: Call): boolean {
  const { node, flavour } = caller;
  if (flavour === "least" || flavour === "greatest" || mayDiverge(caller) || e.compiler.coCalls.has(call))
    return false;
  // What a `by method` says of its own function in ghost code is no recursion.
  const bodies = [
    "body" in node ? node.body : undefined,
    "byMethod" in node && !e.mode.ghost ? node.byMethod : undefined,
  ];
  return bodies.some((body) => body && contains(body, call)) && inOneCycle(e.model, caller, callee);
}

interface MeasuredInput {
  variable: object;
  type: Known;
}

function inputsOf({ isStatic, owner, parameters }: Member): MeasuredInput[] {
  const receiver = isStatic || !owner ? [] : [{ variable: THIS, type: shape(declared(owner)) }];
  return [...receiver, ...parameters.map((variable) => ({ variable, type: shape(variable.type) }))];
}

function isOrdered({ variable, type }: MeasuredInput): boolean {
  if (isReference(type)) return variable !== THIS;
  return type.symbol ? type.symbol.form === "datatype" : !["arrow", "iset", "imap", "any"].includes(type.tag);
}

/** The `n` of `F(a, n - 1)`: the first parameter that changes, if it plainly falls. */
function countedDown({ model }: Emitter, member: Member, call: Call): Local | undefined {
  const [receiver] = inputsOf(member);
  if (receiver?.variable === THIS && isOrdered(receiver)) return undefined;
  for (const [index, parameter] of member.parameters.entries()) {
    const value = model.bindings.get(call)?.[index];
    if (!value) return undefined;
    if (localAt(model, value) !== parameter)
      return isStep(model, value, parameter, "subtract") ? parameter : undefined;
  }
  return undefined;
}

function localAt(model: Model, node: Expression): Local | undefined {
  const meaning = model.meanings.get(withoutParentheses(node));
  return meaning?.is === "local" ? meaning.local : undefined;
}

/** Whether a value is an integer variable plus or minus a positive literal. */
function isStep(model: Model, value: Expression, variable: Local, direction: "add" | "subtract"): boolean {
  if (value.kind !== "binary" || !isInfix(value.operator, direction) || shape(variable.type).tag !== "int")
    return false;
  const { left, right } = value;
  return localAt(model, left) === variable && right.kind === "literal" && /^[1-9]/.test(right.name.text);
}

function surelyDecreases(before: Measure, after: Measure): boolean {
  try {
    return decreases(before, after);
  } catch (thrown) {
    if (thrown instanceof Fault && thrown.kind === "unknown") return false;
    throw thrown;
  }
}

type WhileLoop = Extract<Statement, { kind: "while loop" }>;

/** Runs once the condition has held. @param last Holds the measure of the round before. */
export function emitGuessedLoopMeasure(e: Emitter, loop: WhileLoop, last: object): void {
  const { code, model } = e;
  if (clauseExpressions(loop.clauses, "decreases").length > 0) return;
  const gaps = conjuncts(loop.condition)
    .flatMap(comparisonsIn)
    .filter((comparison) => hasGap(model, comparison));
  const [first] = gaps;
  const writes = first ? writesIn(model, loop) : [];
  if (first && countsAcross(model, loop, first, writes)) return;

  const reason =
    "This loop has no `decreases` clause, and its condition is not seen to get closer to false with each round";
  if (first && gaps.length === 1 && first.relation !== "unequal" && e.shapeOf(first.left).tag === "int") {
    const warn = (): void => e.compiler.leftOut(loop.condition, reason, NOT_SHOWN);
    return emitClosingGap(e, first, staysPut(model, first.right, writes), last, warn);
  }
  const step = (operands: [Integer[] | undefined, ...Side[]]): Integer[] => {
    const before = operands[0];
    const after = gaps.map((_, index) =>
      distance(operands[2 * index + 1] as Side, operands[2 * index + 2] as Side),
    );
    const changed = before ? after.findIndex((gap, index) => gap !== before[index]) : -1;
    if (before && (changed < 0 || (after[changed] as Integer) > (before[changed] as Integer)))
      e.compiler.leftOut(loop.condition, reason, NOT_SHOWN);
    return after;
  };
  code.load(last);
  e.within({ recording: false }, () => {
    for (const { left, right } of gaps) {
      e.emit(left);
      e.emit(right);
    }
  });
  code.apply(step, 2 * gaps.length + 1, loop.condition);
  code.store(last);
}

/** The usual loop, which the machine can check without a primitive. Below a fixed bound, it is enough to rise. */
function emitClosingGap(
  e: Emitter,
  { left, right }: Comparison,
  isBoundFixed: boolean,
  last: object,
  warn: () => void,
): void {
  const { code } = e;
  e.within({ recording: false }, () => {
    e.emit(left);
    if (!isBoundFixed) e.emit(right);
  });
  if (!isBoundFixed) code.binary(subtract, left, "subtract");
  code.duplicate();
  code.load(last);
  code.binary((now: Integer, before?: Integer) => before === undefined || now > before, left, "greater");
  const closed = code.jumpIf(true);
  e.effect(warn, 0);
  code.place(closed);
  code.store(last);
}

type Side = Integer | Sequence | Counts;

function distance(a: Side, b: Side): Integer {
  const left = typeof a === "object" ? sizeOf(a) : a;
  const right = typeof b === "object" ? sizeOf(b) : b;
  return left < right ? subtract(right, left) : subtract(left, right);
}

/** A comparison counts in one direction only, and only if its sides are quick to compute again. */
function hasGap(model: Model, { left, relation, right }: Comparison): boolean {
  const isQuick = (side: Expression): boolean =>
    !findNode(side, (node) => node.kind === "call" || "variables" in node);
  const { tag } = shape(model.typeOf(left));
  const measurable = ["int", "bv", "seq", "set", "multiset", "map"].includes(tag);
  return ["less", "atMost", "unequal"].includes(relation) && measurable && isQuick(left) && isQuick(right);
}

type Write = [Local | undefined, Assignment, Expression | undefined];

function writesIn(model: Model, { body }: WhileLoop): Write[] {
  const writes: Write[] = [];
  if (!body) return writes;
  walk(body, (part) => {
    const node = part as Statement;
    if (node.kind !== "assignment") return;
    node.targets.forEach((target, index) => writes.push([localAt(model, target), node, node.values[index]]));
  });
  return writes;
}

/** Whether a side of a loop's condition has the same value in each round. */
function staysPut(model: Model, side: Expression, writes: Write[]): boolean {
  const mayChange = (part: SyntaxNode): boolean => {
    const meaning = model.meanings.get(part);
    if (meaning?.is === "local") return writes.some(([local]) => local === meaning.local);
    return (
      part.kind === "index" ||
      part.kind === "slice" ||
      (meaning?.is === "member use" && meaning.member.form === "field")
    );
  };
  return !findNode(side, mayChange);
}

/** Whether each round plainly steps one side of `i < n` towards the other, which stays as it is. */
function countsAcross(
  model: Model,
  { body }: WhileLoop,
  { left, relation, right }: Comparison,
  writes: Write[],
): boolean {
  if (!body || relation === "unequal" || findNode(body, ({ kind }) => kind === "jump")) return false;
  const steps = (side: Expression, direction: "add" | "subtract", bound: Expression): boolean => {
    const counter = localAt(model, side);
    const own = writes.filter(([local]) => local === counter);
    return (
      counter !== undefined &&
      own.some(([, node]) => body.statements.includes(node)) &&
      own.every(([, , value]) => value && isStep(model, value, counter, direction)) &&
      staysPut(model, bound, writes)
    );
  };
  return steps(left, "add", right) || steps(right, "subtract", left);
}
