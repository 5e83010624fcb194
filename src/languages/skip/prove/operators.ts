import { and, not, or } from "../../../solver/terms";
import { foldOperators, operandsOf } from "../../../syntax/fold";
import type { Binary } from "../../../syntax/node";
import type { Local } from "../check/checker";
import type { Expression, Form, Target } from "../syntax/tree";
import { callFunction } from "./calls";
import { type Encoder, NOTHING, outOfReach, partsOf, type Symbolic } from "./encoder";
import { encode } from "./expressions";
import { operate } from "./methods";

export function encodeOperators(e: Encoder, root: Expression): Symbolic {
  const exits: (() => void)[] = [];
  const lefts = new Map<Expression, Symbolic>();
  const noted = (node: Expression, value: Symbolic): Symbolic => (lefts.set(node, value), value);
  return foldOperators<Form, Symbolic>(root, {
    operands: (node) =>
      node.kind === "binary" && IRREGULAR.has(node.operator.symbol) ? [] : operandsOf(node),
    leaf: (node) => noted(node, node.kind === "binary" ? irregular(e, node) : encode(e, node)),
    between: (node) => {
      if (node.kind !== "binary" || !LOGICAL.has(node.operator.symbol)) return;
      const left = e.termOf(lefts.get(node.left) ?? NOTHING, "Bool");
      exits.push(e.enter(node.operator.symbol === "&&" ? left : not(left)));
    },
    combine: (node, [first = NOTHING, ...rest]) => {
      e.count();
      if (node.kind === "parenthesized") return noted(node, first);
      const { symbol } = node.operator;
      const name = node.kind === "prefix" && symbol === "-" ? "negate" : symbol;
      if (!LOGICAL.has(symbol)) return noted(node, operate(e, name, first, rest));
      exits.pop()?.();
      const terms = [first, ...rest].map((value) => e.termOf(value, "Bool"));
      return noted(node, e.bool(symbol === "&&" ? and(...terms) : or(...terms)));
    },
  });
}

const LOGICAL = new Set(["&&", "||"]);

const IRREGULAR = new Set(["=", "=.", "|>"]);

function irregular(e: Encoder, { operator, left, right }: Binary<Form>): Symbolic {
  if (operator.symbol === "|>") return callFunction(e, right, [{ value: left }]);
  if (operator.symbol === "=.") return outOfReach("an assignment");
  bind(e, left as Target, encode(e, right));
  return [];
}

function bind(e: Encoder, target: Target, value: Symbolic): void {
  if (target.kind === "binding") e.values.set(e.checker.bindings.get(target.name) as Local, value);
  else if (target.kind !== "tuple target") outOfReach("an assignment");
  else partsOf(value, target.items.length).forEach((part, at) => bind(e, target.items[at] as Target, part));
}
