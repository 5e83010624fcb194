import { type BinaryPrimitive, type Label, not, type UnaryPrimitive } from "../../../../machine/assembler";
import { Float } from "../../../../machine/float";
import { type Integer, negate, subtract } from "../../../../machine/integer";
import type { Rational } from "../../../../machine/rational";
import type { Sequence } from "../../../../machine/sequence";
import type { Character } from "../../../../machine/value";
import { operandsOf } from "../../../../syntax/fold";
import type { Binary, OperatorNode, Prefix, Row } from "../../../../syntax/node";
import { isSignedLiteral } from "../../check/expressions/literals";
import type { Known } from "../../check/types";
import { type ArithmeticName, infixName, isInfix, prefixName } from "../../syntax/operators";
import type { Expression, Form } from "../../syntax/tree";
import { emitDecreasesTo } from "../contracts/measures";
import type { Emitter } from "../emitter";
import { emitStatement } from "../statements";
import { combinePerhaps, merged, SET_OPERATORS, withoutKeys } from "../values/collections";
import { floatOperator, unlessNaN } from "../values/floats";
import {
  bitwiseOperator,
  characterOf,
  divisionByZero,
  INTEGER_OPERATORS,
  shiftOperator,
  subtractOrdinals,
  wrap,
  wrappingOperator,
} from "../values/numbers";
import { negatedReal, REDUCED, UNREDUCED } from "../values/reals";
import { emitComparison, emitPairwiseDisjoint } from "./comparisons";

/** The operands in the order of evaluation. */
export function operandsInOrder(e: Emitter, node: OperatorNode<Form>): Expression[] {
  if (node.kind !== "binary") return isSignedLiteral(node) ? [] : operandsOf(node);
  if (isInfix(node.operator, "followsFrom")) return [node.right, node.left];
  if (!isInfix(node.operator, "afterLemma")) return [node.left, node.right];
  const { start, end } = node.left;
  emitStatement(e, { kind: "call statement", start, end, call: node.left }, "ghost");
  return [node.right];
}

/** Jumps to `end` where the operands so far decide the result. */
export function betweenOperands(e: Emitter, node: OperatorNode<Form>, next: number, end: Label): void {
  const { code } = e;
  if (node.kind === "chain" && next > 1 && !isInfix(node.operator, "disjoint")) {
    code.duplicate();
    const shared = code.save();
    emitLink(e, node, next - 2);
    code.shortCircuit(false, end);
    code.load(shared);
  } else if (node.kind === "binary") {
    const name = infixName(node.operator);
    if (name === "and") code.shortCircuit(false, end);
    else if (name === "or") code.shortCircuit(true, end);
    else if (name === "implies" || name === "followsFrom") {
      code.unary(not);
      code.shortCircuit(true, end);
    }
  }
}

function emitLink(e: Emitter, node: Row<Form>, index: number): void {
  const [left, right] = node.operands.slice(index) as [Expression, Expression];
  const link = node.links[index];
  if (link) emitComparison(e, link, left, right, node);
}

/** Finishes an operator whose operands are on the stack. */
export function emitOperator(e: Emitter, node: OperatorNode<Form>): void {
  if (node.kind === "prefix") emitPrefix(e, node);
  else if (node.kind === "binary") emitBinary(e, node);
  else if (node.kind !== "parenthesized") {
    if (isInfix(node.operator, "disjoint")) emitPairwiseDisjoint(e, node);
    else emitLink(e, node, node.links.length - 1);
  }
}

function emitPrefix(e: Emitter, node: Prefix<Form>): void {
  const { tag, size = 0 } = e.shapeOf(node);
  switch (prefixName(node.operator)) {
    case "leadingAnd":
    case "leadingOr":
      return;
    case "not":
      return emitUnary(e, node, tag === "bv" ? (a: Integer) => wrap(subtract(-1, a), size) : NEGATIONS[tag]);
    case "negate":
      return emitUnary(e, node, tag === "bv" ? (a: Integer) => wrap(subtract(0, a), size) : NEGATIONS[tag]);
    case "approximate":
      // The checker admits it only as part of a literal.
      return e.unresolved(node);
  }
}

const NEGATIONS: Partial<Record<Known["tag"], UnaryPrimitive>> = {
  bool: not,
  int: negate,
  real: negatedReal,
  fp: (a: Float) => new Float(-unlessNaN(a), a.width),
};

function emitUnary(e: Emitter, node: Prefix<Form>, primitive: UnaryPrimitive | undefined): void {
  if (primitive) e.code.unary(primitive, node);
  else e.unresolved(node);
}

function emitBinary(e: Emitter, node: Binary<Form>): void {
  const name = infixName(node.operator);
  const { tag, size = 0 } = e.shapeOf(node);
  switch (name) {
    case "afterLemma":
    case "implies":
    case "followsFrom":
    case "and":
    case "or":
      // The operand that was evaluated last is the result.
      return;
    case "equivalent":
      return e.code.binary((a: boolean, b: boolean) => a === b);
    case "decreasesTo":
    case "nonincreasesTo":
      return emitDecreasesTo(e, name === "decreasesTo", [node.left], [node.right], node);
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
      return emitComparison(e, node, node.left, node.right, node);
    case "shiftLeft":
    case "shiftRight":
      return tag === "bv" ? e.code.binary(shiftOperator(name, size), node) : e.unresolved(node);
    case "bitAnd":
    case "bitOr":
    case "bitXor":
      return tag === "bv" ? e.code.binary(bitwiseOperator(name, size), node) : e.unresolved(node);
    case "add":
    case "subtract":
    case "multiply":
    case "divide":
    case "remainder": {
      const primitive = arithmetic(e, node, name);
      return primitive
        ? e.code.binary(primitive, node, tag === "int" ? name : undefined)
        : e.unresolved(node);
    }
  }
}

function arithmetic(e: Emitter, node: Binary<Form>, name: ArithmeticName): BinaryPrimitive | undefined {
  const { tag, size = 0 } = e.shapeOf(node);
  switch (tag) {
    case "int":
      return INTEGER_OPERATORS[name];
    case "ORDINAL":
      return name === "subtract" ? subtractOrdinals : INTEGER_OPERATORS[name];
    case "char":
      return (a: Character, b: Character) => characterOf(name === "add" ? a.code + b.code : a.code - b.code);
    case "bv":
      return wrappingOperator(name, size);
    case "fp":
      return floatOperator(node.operator);
    case "real": {
      const operation = (e.compiler.hasProgram ? UNREDUCED : REDUCED)[name];
      return name === "divide"
        ? (a: Rational, b: Rational) => (b.numerator === 0n ? divisionByZero(a) : operation?.(a, b))
        : operation;
    }
    case "seq":
      return (a: Sequence, b: Sequence) => a.concat(b);
    case "set":
    case "multiset":
      return SET_OPERATORS[name];
    case "iset":
      return combinePerhaps(name, SET_OPERATORS[name] as BinaryPrimitive);
    case "map":
    case "imap":
      return combinePerhaps(name, name === "add" ? merged : withoutKeys);
    default:
      return undefined;
  }
}
