import type { BinaryPrimitive, Label, UnaryPrimitive } from "../../../../machine/assembler";
import { Float } from "../../../../machine/float";
import { type Integer, negate, subtract } from "../../../../machine/integer";
import type { Rational } from "../../../../machine/rational";
import type { Sequence } from "../../../../machine/sequence";
import type { Character } from "../../../../machine/value";
import { operandsOf } from "../../../../syntax/fold";
import type { Binary, OperatorNode, Prefix, Row } from "../../../../syntax/node";
import { isSignedLiteral } from "../../check/expressions/literals";
import type { Known } from "../../check/types";
import type { Expression, Form } from "../../syntax/tree";
import { emitComparison, emitPairwiseDisjoint } from "./comparisons";
import type { Emitter } from "../emitter";
import { emitDecreasesTo } from "../contracts/measures";
import { emitStatement } from "../statements";
import { combinePerhaps, merged, SET_OPERATORS, withoutKeys } from "../values/collections";
import { floatOperator, number } from "../values/floats";
import {
  bitVectorOperator,
  characterOf,
  divisionByZero,
  INTEGER_OPERATORS,
  subtractOrdinals,
  wrap,
} from "../values/numbers";
import { negatedReal, REDUCED, UNREDUCED } from "../values/reals";

/** The operands in the order of evaluation. */
export function operandsInOrder(e: Emitter, node: OperatorNode<Form>): Expression[] {
  if (node.kind !== "binary") return isSignedLiteral(node) ? [] : operandsOf(node);
  if (node.operator.symbol === "<==") return [node.right, node.left];
  if (node.operator.symbol !== ";") return [node.left, node.right];
  const { start, end } = node.left;
  emitStatement(e, { kind: "call statement", start, end, call: node.left }, "ghost");
  return [node.right];
}

/** Jumps to `end` where the operands so far decide the result. */
export function betweenOperands(e: Emitter, node: OperatorNode<Form>, next: number, end: Label): void {
  const { code } = e;
  if (node.kind === "chain" && next > 1 && node.operator.symbol !== "!!") {
    code.duplicate();
    const shared = code.save();
    emitLink(e, node, next - 2);
    code.shortCircuit(false, end);
    code.load(shared);
  } else if (node.kind === "binary" && ["&&", "||", "==>", "<=="].includes(node.operator.symbol)) {
    if (node.operator.symbol.length === 3) code.unary(not);
    code.shortCircuit(node.operator.symbol !== "&&", end);
  }
}

export function not(value: boolean): boolean {
  return !value;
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
    if (node.operator.symbol === "!!") emitPairwiseDisjoint(e, node);
    else emitLink(e, node, node.links.length - 1);
  }
}

function emitPrefix(e: Emitter, node: Prefix<Form>): void {
  const { symbol } = node.operator;
  if (symbol.length > 1) return;
  const { tag, size = 0 } = e.shapeOf(node);
  const primitives: Partial<Record<Known["tag"], UnaryPrimitive>> = {
    bool: not,
    int: negate,
    real: negatedReal,
    bv: (a: Integer) => wrap(subtract(symbol === "!" ? -1 : 0, a), size),
    fp: (a: Float) => new Float(-number(a), a.width),
  };
  const primitive = primitives[tag];
  if (primitive) e.code.unary(primitive, node);
  else e.unresolved(node);
}

function emitBinary(e: Emitter, node: Binary<Form>): void {
  const { symbol, associativity } = node.operator;
  if (["&&", "||", "==>", "<==", ";"].includes(symbol)) return;
  if (symbol === "<==>") return e.code.binary((a: boolean, b: boolean) => a === b);
  if (symbol.endsWith(" to")) return emitDecreasesTo(e, symbol, [node.left], [node.right], node);
  if (associativity === "chaining") return emitComparison(e, node, node.left, node.right, node);
  const type = e.shapeOf(node);
  const primitive = arithmetic(symbol, type, e.compiler.hasProgram);
  if (primitive) e.code.binary(primitive, node, type.tag === "int" ? symbol : undefined);
  else e.unresolved(node);
}

function arithmetic(
  symbol: string,
  { tag, size = 0 }: Known,
  printsReals: boolean,
): BinaryPrimitive | undefined {
  switch (tag) {
    case "int":
      return INTEGER_OPERATORS[symbol];
    case "ORDINAL":
      return symbol === "-" ? subtractOrdinals : INTEGER_OPERATORS[symbol];
    case "char":
      return (a: Character, b: Character) => characterOf(symbol === "+" ? a.code + b.code : a.code - b.code);
    case "bv":
      return bitVectorOperator(symbol, size);
    case "fp":
      return floatOperator(symbol);
    case "real": {
      const operation = (printsReals ? UNREDUCED : REDUCED)[symbol];
      return symbol === "/"
        ? (a: Rational, b: Rational) => (b.numerator === 0n ? divisionByZero(a) : operation?.(a, b))
        : operation;
    }
    case "seq":
      return (a: Sequence, b: Sequence) => a.concat(b);
    case "set":
    case "multiset":
      return SET_OPERATORS[symbol];
    case "iset":
      return combinePerhaps(symbol, SET_OPERATORS[symbol] as BinaryPrimitive);
    case "map":
    case "imap":
      return combinePerhaps(symbol, symbol === "+" ? merged : withoutKeys);
    default:
      return undefined;
  }
}
