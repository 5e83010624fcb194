import type { Binary, Link, OperatorNode, Prefix } from "../../../../syntax/node";
import type { Operator } from "../../../../syntax/operators";
import {
  type ArithmeticName,
  type BitwiseName,
  infixName,
  isInfix,
  type OrderName,
  prefixName,
} from "../../syntax/operators";
import type { Expression, Form } from "../../syntax/tree";
import type { Checker } from "../checker";
import { ANY, argument, BOOL, INT, isOneOf, type Known, make, shape, sized, type Type } from "../types";
import { quoted } from "../types/text";
import { checkComparison } from "./comparisons";

export type Tags = Known["tag"][];

const NUMBERS: Tags = ["int", "real", "bv", "fp"];
export const SETS: Tags = ["set", "iset", "multiset"];
const ORDERED: Tags = [...NUMBERS, ...SETS, "char", "ORDINAL"];

/** The types on which each operator works. Both operands have the same one. */
export const OPERANDS: Record<ArithmeticName | BitwiseName | OrderName | "disjoint", Tags> = {
  add: [...ORDERED, "seq", "map", "imap"],
  subtract: ORDERED,
  multiply: [...NUMBERS, ...SETS],
  divide: NUMBERS,
  remainder: ["int", "bv"],
  bitAnd: ["bv"],
  bitOr: ["bv"],
  bitXor: ["bv"],
  less: [...ORDERED, "seq"],
  atMost: [...ORDERED, "seq"],
  greater: ORDERED,
  atLeast: ORDERED,
  disjoint: SETS,
};

const LOGICAL = new Set(["and", "or", "leadingAnd", "leadingOr", "implies", "followsFrom", "equivalent"]);

/** An operator where it is written. */
export type Written = Pick<Link<Form>, "operator" | "mark">;

/** The same with the types of its two operands. */
export interface Applied extends Written {
  left: Type;
  right: Type;
}

/** Gives an operator's type, once its operands have theirs. */
export function inferOperator(c: Checker, node: OperatorNode<Form>, operands: Type[]): Type {
  const [left = ANY, right = ANY] = operands;
  switch (node.kind) {
    case "parenthesized":
      return left;
    case "ambiguous":
      if (node.links.every(({ operator }) => LOGICAL.has(operator.name)))
        for (const type of operands) c.guess(type, BOOL);
      return ANY;
    case "prefix":
      return inferPrefix(c, node, left);
    case "chain":
      node.links.forEach((link, index) =>
        checkComparison(c, link, operands[index] ?? ANY, operands[index + 1] ?? ANY),
      );
      return c.literalOf(BOOL);
    case "binary":
      return inferBinary(c, node, left, right);
  }
}

function inferBinary(c: Checker, node: Binary<Form>, left: Type, right: Type): Type {
  const { operator, mark } = node;
  const name = infixName(operator);
  switch (name) {
    case "afterLemma":
      // The call before the `;` is a statement, and is not among the operands.
      return left;
    case "decreasesTo":
    case "nonincreasesTo":
      return BOOL;
    case "equivalent":
    case "implies":
    case "followsFrom":
    case "and":
    case "or":
      return inferLogical(c, operator, [node.left, node.right]);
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
      checkComparison(c, node, left, right);
      return c.literalOf(BOOL);
    case "shiftLeft":
    case "shiftRight":
      c.guess(left, sized("bv", 32));
      requireOperand(c, node, left, ["bv"]);
      c.requireKind(node.right, INT, "The shift amount", "an integer or a bit-vector", "int", "bv");
      return left;
    case "add":
    case "subtract":
    case "multiply":
    case "divide":
    case "remainder":
    case "bitAnd":
    case "bitOr":
    case "bitXor":
      return inferArithmetic(c, { operator, mark, left, right }, OPERANDS[name]);
  }
}

function inferLogical(c: Checker, { symbol }: Operator, operands: Expression[]): Type {
  const result = c.literalOf(BOOL);
  for (const operand of operands) c.assign(operand, result, `An operand of \`${symbol}\``);
  return result;
}

function inferPrefix(c: Checker, node: Prefix<Form>, type: Type): Type {
  switch (prefixName(node.operator)) {
    case "leadingAnd":
    case "leadingOr":
      return inferLogical(c, node.operator, [node.operand]);
    case "approximate":
      return c.error(
        node.mark,
        "`~` goes directly before a real literal, as in `~0.1`. The complement of a bit-vector is `!`",
      );
    case "not":
      return inferUnary(c, node, type, BOOL, ["bool", "bv"]);
    case "negate":
      return inferUnary(c, node, type, INT, NUMBERS);
  }
}

function inferUnary(c: Checker, written: Written, type: Type, usual: Known, tags: Tags): Type {
  c.guess(type, usual);
  requireOperand(c, written, type, tags);
  const result = c.fresh();
  c.inference.fits(type, result);
  return result;
}

export function requireOperand(
  c: Checker,
  { operator: { symbol }, mark }: Written,
  type: Type,
  tags: Tags,
): void {
  if (isBitwise(tags)) c.bitVectors.push(type);
  c.inference.atEnd(() => {
    if (!isOneOf(type, ...tags)) c.error(mark, `\`${symbol}\` does not work on ${quoted(type)}`);
  });
}

function isBitwise(tags: Tags): boolean {
  return tags.every((tag) => tag === "bv");
}

export function mismatch(c: Checker, { operator: { symbol }, mark, left, right }: Applied): void {
  const numeric = [left, right].every((type) => isOneOf(type, ...NUMBERS, "char", "ORDINAL"));
  c.error(mark, {
    message: `\`${symbol}\` needs operands of one type, but these are ${quoted(left)} and ${quoted(right)}`,
    ...(numeric && { note: "Dafny never converts by itself. Use `as`." }),
  });
}

function inferArithmetic(c: Checker, applied: Applied, tags: Tags): Type {
  const { operator, left, right } = applied;
  const result = c.fresh();
  c.dependOn(left, result);
  c.guess(left, isBitwise(tags) ? sized("bv", 32) : INT);
  if (isInfix(operator, "subtract")) {
    const check = (): void => checkSubtraction(c, applied, result);
    c.inference.when([left, right], () => {
      if (shape(right).tag === "set") c.inference.when([left, result], check);
      else check();
    });
  } else requireAlike(c, applied, result, tags);
  return result;
}

function requireAlike(c: Checker, applied: Applied, result: Type, tags: Tags): void {
  if (c.inference.fits(applied.left, result) && c.inference.fits(applied.right, result))
    requireOperand(c, applied, result, tags);
  else mismatch(c, applied);
}

/** A map minus a set of keys is the one case with different types. */
function checkSubtraction(c: Checker, applied: Applied, result: Type): void {
  const { mark, left, right } = applied;
  const minuend = shape(left);
  if (minuend.tag !== "map" && minuend.tag !== "imap") requireAlike(c, applied, result, OPERANDS.subtract);
  else if (!c.inference.fits(left, result) || !c.inference.comparable(right, make("set", argument(minuend))))
    c.error(mark, `\`-\` takes a set of keys from a map, not ${quoted(right)}`);
}
