import type { Family, OperationName } from "../../../solver/collections";
import { allOf, and, apply, bitVector, equals, implies, not, or, type Term } from "../../../solver/terms";
import type { Binary, Link, OperatorNode, Prefix, Row } from "../../../syntax/node";
import type { Rotation } from "../check/expressions/built-ins";
import type { Known } from "../check/types";
import {
  type ComparisonName,
  comparisonName,
  type InfixName,
  infixName,
  isInfix,
  prefixName,
  type ShiftName,
} from "../syntax/operators";
import type { Expression, Form } from "../syntax/tree";
import { membership } from "./collections";
import { isCharacter } from "./constraints";
import { type Encoded, type Encoder, strict } from "./encoder";
import { afterFact } from "./lemmas";
import { familyOf, isCollection, requireEquality } from "./sorts";

/** The SMT-LIB function for each operator on each kind of type. */
const FUNCTIONS: Partial<Record<Known["tag"], Partial<Record<InfixName | Rotation, string>>>> = {
  int: { add: "+", subtract: "-", multiply: "*", divide: "div", remainder: "mod", less: "<", atMost: "<=" },
  char: { add: "+", subtract: "-", less: "<", atMost: "<=" },
  real: { add: "+", subtract: "-", multiply: "*", divide: "/", less: "<", atMost: "<=" },
  bv: {
    add: "bvadd",
    subtract: "bvsub",
    multiply: "bvmul",
    divide: "bvudiv",
    remainder: "bvurem",
    less: "bvult",
    atMost: "bvule",
    bitAnd: "bvand",
    bitOr: "bvor",
    bitXor: "bvxor",
    shiftLeft: "bvshl",
    shiftRight: "bvlshr",
    RotateLeft: "ext_rotate_left",
    RotateRight: "ext_rotate_right",
  },
};

const COLLECTION_OPERATIONS: Record<Family, Partial<Record<InfixName, OperationName>>> = {
  list: { add: "list.append", atMost: "list.within" },
  set: {
    add: "set.union",
    subtract: "set.difference",
    multiply: "set.intersection",
    atMost: "set.within",
    disjoint: "set.disjoint",
  },
  bag: {
    add: "bag.union",
    subtract: "bag.difference",
    multiply: "bag.intersection",
    atMost: "bag.within",
    disjoint: "bag.disjoint",
  },
  map: { add: "map.union", subtract: "map.without" },
};

/** @param type That of the left operand. */
function operation(e: Encoder, type: Known, name: InfixName, at: Expression, a: Term, b: Term): Term {
  if (!isCollection(type)) return apply(functionFor(e, type, name, at), a, b);
  // An `imap` loses a finite set of keys, which has another sort than its own keys.
  if (type.tag === "imap" && name === "subtract") return e.refuse(at);
  return e.operate(COLLECTION_OPERATIONS[familyOf(type)][name] ?? e.refuse(at), type, a, b);
}

function functionFor(e: Encoder, { tag }: Known, name: InfixName | Rotation, at: Expression): string {
  return FUNCTIONS[tag]?.[name] ?? e.refuse(at);
}

export function encodeOperator(e: Encoder, node: OperatorNode<Form>, operands: Encoded[]): Encoded {
  const [first, second] = operands as [Encoded, Encoded];
  switch (node.kind) {
    case "parenthesized":
      return first;
    case "prefix":
      return encodePrefix(e, node, first);
    case "binary":
      return encodeBinary(e, node, first, second);
    case "chain":
      return encodeChain(e, node, operands);
    case "ambiguous":
      return e.refuse(node);
  }
}

function encodePrefix(e: Encoder, node: Prefix<Form>, operand: Encoded): Encoded {
  const isBitVector = e.shapeOf(node).tag === "bv";
  // This refuses a type that has no sort.
  e.sortOf(e.typeOf(node));
  switch (prefixName(node.operator)) {
    case "leadingAnd":
    case "leadingOr":
      return operand;
    case "not":
      return strict(apply(isBitVector ? "bvnot" : "not", operand.value), [operand]);
    case "negate":
      return strict(apply(isBitVector ? "bvneg" : "-", operand.value), [operand]);
    case "approximate":
      return e.refuse(node);
  }
}

function encodeChain(e: Encoder, node: Row<Form>, operands: Encoded[]): Encoded {
  const value = (index: number): Term => (operands[index] as Encoded).value;
  const compare = (link: Link<Form>, left: number, right: number): Term =>
    relation(
      e,
      comparisonName(link.operator),
      node.operands[right] as Expression,
      value(left),
      value(right),
      node,
    );
  if (isInfix(node.operator, "disjoint")) {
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
  return strict(allOf(links), operands.slice(0, 2), later);
}

function encodeBinary(e: Encoder, node: Binary<Form>, left: Encoded, right: Encoded): Encoded {
  const name = infixName(node.operator);
  const a = left.value;
  const b = right.value;
  switch (name) {
    case "afterLemma":
      return afterFact(left, right);
    case "decreasesTo":
    case "nonincreasesTo":
      return e.refuse(node);
    case "and":
      return strict(apply("and", a, b), [left], implies(a, right.defined));
    case "or":
      return strict(or(a, b), [left], implies(not(a), right.defined));
    case "implies":
      return strict(implies(a, b), [left], implies(a, right.defined));
    case "followsFrom":
      return strict(implies(b, a), [right], implies(b, left.defined));
    case "equivalent":
      return strict(equals(a, b), [left, right]);
    case "equal":
    case "unequal":
    case "prefixEqual":
    case "prefixUnequal":
    case "less":
    case "atMost":
    case "greater":
    case "atLeast":
    case "in":
    case "notIn":
    case "disjoint":
      return strict(relation(e, name, node.right, a, b, node), [left, right]);
    case "shiftLeft":
    case "shiftRight":
      return encodeShift(e, name, node, [left, right], node.right);
    case "add":
    case "subtract":
    case "multiply":
    case "bitAnd":
    case "bitOr":
    case "bitXor": {
      const type = e.shapeOf(node);
      const value = operation(e, type, name, node, a, b);
      return type.tag === "char"
        ? strict(value, [left, right], isCharacter(value))
        : strict(value, [left, right]);
    }
    case "divide":
    case "remainder": {
      const type = e.shapeOf(node);
      return strict(
        apply(functionFor(e, type, name, node), a, b),
        [left, right],
        not(equals(b, zeroOf(type))),
      );
    }
  }
}

function zeroOf({ tag, size = 0 }: Known): Term {
  if (tag === "bv") return bitVector(0n, size);
  return tag === "real" ? "0.0" : "0";
}

/** A shift or a rotation. */
export function encodeShift(
  e: Encoder,
  name: ShiftName | Rotation,
  node: Expression,
  [bits, count]: [Encoded, Encoded],
  amount: Expression,
): Encoded {
  const type = e.shapeOf(node);
  const given = e.shapeOf(amount);
  const width = type.size ?? 0;
  const head = functionFor(e, type, name, node);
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

/** @param right An expression of the right operand's type. */
export function relation(
  e: Encoder,
  name: ComparisonName,
  right: Expression,
  a: Term,
  b: Term,
  at = right,
): Term {
  const type = e.shapeOf(right);
  e.sortOf(type);
  const atMost = (low: Term, high: Term): Term => {
    requireEquality(type);
    return operation(e, type, "atMost", at, low, high);
  };
  const less = (low: Term, high: Term): Term =>
    isCollection(type)
      ? and(atMost(low, high), not(e.equal(type, low, high)))
      : operation(e, type, "less", at, low, high);
  switch (name) {
    case "equal":
      return e.equal(type, a, b);
    case "unequal":
      return not(e.equal(type, a, b));
    case "prefixEqual":
    case "prefixUnequal":
      return e.refuse(at);
    case "less":
      return less(a, b);
    case "atMost":
      return atMost(a, b);
    case "greater":
      return less(b, a);
    case "atLeast":
      return atMost(b, a);
    case "in":
      return membership(e, a, b, type);
    case "notIn":
      return not(membership(e, a, b, type));
    case "disjoint":
      return operation(e, type, "disjoint", at, a, b);
  }
}
