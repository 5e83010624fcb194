import { allOf, and, apply, bitVector, equals, implies, not, or, type Term } from "../../../solver/terms";
import type { Binary, Link, OperatorNode } from "../../../syntax/node";
import { argument, type Known } from "../check/types";
import type { Expression, Form } from "../syntax/tree";
import { isCharacter } from "./constraints";
import { type Encoded, type Encoder, strict } from "./encoder";

const OPERATORS: Partial<Record<Known["tag"], Record<string, string | undefined>>> = {
  int: { "+": "+", "-": "-", "*": "*", "/": "div", "%": "mod", "<": "<", "<=": "<=" },
  char: { "+": "+", "-": "-", "<": "<", "<=": "<=" },
  real: { "+": "+", "-": "-", "*": "*", "/": "/", "<": "<", "<=": "<=" },
  bv: {
    ...{
      "+": "bvadd",
      "-": "bvsub",
      "*": "bvmul",
      "/": "bvudiv",
      "%": "bvurem",
      "<": "bvult",
      "<=": "bvule",
    },
    ...{ "&": "bvand", "|": "bvor", "^": "bvxor", "<<": "bvshl", ">>": "bvlshr" },
    ...{ RotateLeft: "ext_rotate_left", RotateRight: "ext_rotate_right" },
  },
  seq: { "+": "seq.++", "<=": "seq.prefixof" },
  set: { "+": "union", "-": "setminus", "*": "intersection", "<=": "subset" },
};

function operatorFor(e: Encoder, { tag }: Known, symbol: string, at: Expression): string {
  return OPERATORS[tag === "iset" ? "set" : tag]?.[symbol] ?? e.refuse(at);
}

export function encodeOperator(e: Encoder, node: OperatorNode<Form>, operands: Encoded[]): Encoded {
  const [first, second] = operands as [Encoded, Encoded];
  if (node.kind === "binary") return encodeBinary(e, node, first, second);
  if (node.kind === "parenthesized") return first;
  if (node.kind === "prefix") {
    const { symbol } = node.operator;
    const head =
      e.shapeOf(node).tag === "bv" ? (symbol === "!" ? "bvnot" : "bvneg") : symbol === "!" ? "not" : "-";
    e.sortOf(e.typeOf(node));
    return symbol.length > 1 ? first : strict(apply(head, first.value), operands);
  }
  const value = (index: number): Term => (operands[index] as Encoded).value;
  const compare = (link: Link<Form>, left: number, right: number): Term =>
    comparison(e, link, node.operands[right] as Expression, value(left), value(right), node);
  if (node.operator.symbol === "!!") {
    return strict(
      allOf(
        operands.flatMap((_, right) =>
          node.links.slice(0, right).map((link, left) => compare(link, left, right)),
        ),
      ),
      operands,
    );
  }
  const links = node.links.map((link, index) => compare(link, index, index + 1));
  // Each later operand is evaluated only if the comparisons before it hold.
  const later = operands
    .slice(2)
    .reduceRight((rest, { defined }, index) => implies(links[index] as Term, and(defined, rest)), "true");
  return strict(allOf(links), [first, second], later);
}

function encodeBinary(e: Encoder, node: Binary<Form>, left: Encoded, right: Encoded): Encoded {
  const { symbol, associativity } = node.operator;
  const [a, b] = [left.value, right.value];
  switch (symbol) {
    case "&&":
      return strict(apply("and", a, b), [left], implies(a, right.defined));
    case "||":
      return strict(or(a, b), [left], implies(not(a), right.defined));
    case "==>":
      return strict(implies(a, b), [left], implies(a, right.defined));
    case "<==":
      return strict(implies(b, a), [right], implies(b, left.defined));
    case "<==>":
      return strict(equals(a, b), [left, right]);
    case "<<":
    case ">>":
      return encodeShift(e, symbol, node, [left, right], node.right);
    default:
  }
  if (associativity === "chaining") return strict(comparison(e, node, node.right, a, b, node), [left, right]);
  const type = e.shapeOf(node);
  const value = apply(operatorFor(e, type, symbol, node), a, b);
  const zero = type.tag === "bv" ? bitVector(0n, type.size ?? 0) : type.tag === "real" ? "0.0" : "0";
  const divides = symbol === "/" || symbol === "%";
  return strict(
    value,
    [left, right],
    ...(divides ? [not(equals(b, zero))] : []),
    ...(type.tag === "char" ? [isCharacter(value)] : []),
  );
}

/** A shift or a rotation. */
export function encodeShift(
  e: Encoder,
  symbol: string,
  node: Expression,
  [bits, count]: [Encoded, Encoded],
  amount: Expression,
): Encoded {
  const [type, given] = [e.shapeOf(node), e.shapeOf(amount)];
  const width = type.size ?? 0;
  const head = operatorFor(e, type, symbol, node);
  if (given.tag === "bv" && given.size === width) {
    return strict(
      apply(head, bits.value, count.value),
      [bits, count],
      apply("bvule", count.value, bitVector(BigInt(width), width)),
    );
  }
  const integer = given.tag === "bv" ? apply("bv2nat", count.value) : count.value;
  return strict(
    apply(head, bits.value, apply(`(_ int2bv ${width})`, integer)),
    [bits, count],
    apply("<=", "0", integer, String(width)),
  );
}

function comparison(
  e: Encoder,
  { operator: { symbol } }: Link<Form>,
  right: Expression,
  a: Term,
  b: Term,
  at: Expression,
): Term {
  const type = e.shapeOf(right);
  e.sortOf(type);
  switch (symbol) {
    case "==":
      return equals(a, b);
    case "!=":
      return not(equals(a, b));
    case "in":
      return membership(a, b, type);
    case "!in":
      return not(membership(a, b, type));
    case "!!":
      return equals(apply("intersection", a, b), emptySet(e, type));
    default:
  }
  const [low, high] = symbol.startsWith(">") ? [b, a] : [a, b];
  const ascending = symbol.replace(">", "<");
  if (ascending !== "<" || !["seq", "set", "iset"].includes(type.tag))
    return apply(operatorFor(e, type, ascending, at), low, high);
  return and(apply(operatorFor(e, type, "<=", at), low, high), not(equals(low, high)));
}

export function membership(element: Term, collection: Term, { tag }: Known): Term {
  return tag === "seq"
    ? apply("seq.contains", collection, apply("seq.unit", element))
    : apply("select", collection, element);
}

export function emptySet(e: Encoder, type: Known): Term {
  return apply(`(as const (Array ${e.sortOf(argument(type))} Bool))`, "false");
}
