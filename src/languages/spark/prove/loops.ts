import { integer } from "../../../machine/integer";
import {
  and,
  applyAll,
  implies,
  noEncoding,
  not,
  or,
  quantified,
  type Term as Formula,
  TRUE,
} from "../../../solver/terms";
import { constant, define, type IrNode, junction, sequence, SKIP, type Variable } from "../ir/nodes";
import { BOOLEAN, isDiscrete, type Type } from "../ir/types";
import { valueAt } from "../values";
import { replaced, write } from "./composites";
import type { Executor } from "./executor";
import {
  anything,
  atMost,
  between,
  type Extent,
  fromPosition,
  known,
  sortOf,
  type SymbolicArray,
  toPosition,
  within,
} from "./symbols";

type Loop = IrNode & { variable: Variable; reverse: boolean };

/** Loops with fixed bounds are written out up to this length. Z3 settles that more surely than a quantifier. */
const MAX_UNROLLED = { quantifier: 16n, loop: 256n };

export function loop(e: Executor, ir: Loop): Formula | undefined {
  const [first, last, body] = ir.operands as [IrNode, IrNode, IrNode];
  const [low, high] = [e.run(first), e.run(last)] as [Formula, Formula];
  if (e.isDead) return undefined;
  const { type } = first;
  if (ir.kind === "loop" && fill(e, ir, low, high)) return undefined;
  const from = known(toPosition(type, low));
  const to = known(toPosition(type, high));
  if (
    from === undefined ||
    to === undefined ||
    to - from >= MAX_UNROLLED[ir.kind === "loop" ? "loop" : "quantifier"]
  )
    return ir.kind === "loop"
      ? noEncoding("Fixity cannot give a loop to Z3 unless it is short and its bounds are fixed")
      : quantify(e, ir, low, high);

  const turns = Array.from({ length: Math.max(Number(to - from) + 1, 0) }, (_, offset) => {
    const position = integer(ir.reverse ? to - BigInt(offset) : from + BigInt(offset));
    return sequence([define(ir.variable, constant(valueAt(type, position), type)), body]);
  });
  if (ir.kind !== "loop") return e.test(junction(ir.kind === "for all" ? "all" : "any", turns, ir.at));
  for (const turn of turns) {
    const passed = new Set(e.passed);
    e.run(turn);
    e.passed = passed;
  }
  return undefined;
}

/** What an IR node is worth and whether it is well-formed, as functions of a loop's variable. */
function generalize(
  e: Executor,
  variable: Variable,
  type: Type,
  body: IrNode,
): Record<"value" | "defined", (at: Formula) => Formula> {
  const { query } = e.claim;
  const binding = { symbol: query.symbol(variable.name || "index"), sort: sortOf(type) };
  const inner = e.inner([[variable, binding.symbol]], [binding]);
  const value = (inner.run(body) ??
    (inner.isDead ? anything(body.type) : noEncoding("A component may have no value"))) as Formula;
  const asFunction = (name: string, sort: string, formula: Formula): ((at: Formula) => Formula) => {
    const symbol = formula === TRUE ? undefined : query.define(name, sort, formula, inner.bound);
    return (at) => (symbol ? applyAll(symbol, [...e.bound.map((outer) => outer.symbol), at]) : TRUE);
  };
  return {
    value: asFunction("body", sortOf(body.type), value),
    defined: asFunction("defined", "Bool", inner.defined),
  };
}

function over(e: Executor, kind: "forall" | "exists", type: Type, body: (at: Formula) => Formula): Formula {
  const binding = { symbol: e.claim.query.symbol("index"), sort: sortOf(type) };
  return quantified(kind, [binding], body(binding.symbol));
}

/** A run stops at the first value that decides, so the predicate need be well-formed only up to there. */
function quantify(
  e: Executor,
  { kind, variable, reverse, operands }: Loop,
  low: Formula,
  high: Formula,
): Formula {
  const [{ type }, , body] = operands as [IrNode, IrNode, IrNode];
  const { value, defined } = generalize(e, variable, type, body);
  const inRange = (at: Formula): Formula => between(type, low, at, high);
  const decides = (at: Formula): Formula => and(inRange(at), kind === "for all" ? not(value(at)) : value(at));
  const stopsBefore = (at: Formula): Formula =>
    over(e, "exists", type, (earlier) =>
      and(
        not(reverse ? atMost(type, earlier, at) : atMost(type, at, earlier)),
        defined(earlier),
        decides(earlier),
      ),
    );
  if (defined(low) !== TRUE)
    e.require(over(e, "forall", type, (at) => implies(inRange(at), or(defined(at), stopsBefore(at)))));
  const decided = over(e, "exists", type, decides);
  return kind === "for all" ? not(decided) : decided;
}

/** The loop of an aggregate gives each element a value that depends on no other, so it may be of any length. */
function fill(e: Executor, { variable, operands }: Loop, low: Formula, high: Formula): boolean {
  const [{ type }, , body] = operands as [IrNode, IrNode, IrNode];
  const [guard, store] =
    body.kind === "if" && body.operands[2] === SKIP ? (body.operands as [IrNode, IrNode]) : [undefined, body];
  const [target, index, source] =
    store.kind === "operation" && store.name === "set element" ? store.operands : [];
  const isAggregate = target?.kind === "variable" && target.variable.name === "";
  if (
    !isAggregate ||
    index?.kind !== "variable" ||
    index.variable !== variable ||
    !source ||
    !isDiscrete(source.type)
  )
    return false;
  const array = e.run(target) as SymbolicArray;
  const chosen = generalize(e, variable, type, guard ?? constant(true, BOOLEAN));
  const element = generalize(e, variable, type, source);
  const applies = (at: Formula): Formula => and(between(type, low, at, high), chosen.value(at));
  const inBounds = (at: Formula): Formula => within(toPosition(type, at), array.bounds[0] as Extent);
  e.require(
    over(e, "forall", type, (at) =>
      and(
        implies(between(type, low, at, high), chosen.defined(at)),
        implies(applies(at), and(inBounds(at), element.defined(at))),
      ),
    ),
  );
  const item = ([position = low]: Formula[]): Formula => fromPosition(type, position);
  write(
    e,
    target,
    replaced(
      e,
      array,
      (indices) => applies(item(indices)),
      (indices) => element.value(item(indices)),
    ),
  );
  return true;
}
