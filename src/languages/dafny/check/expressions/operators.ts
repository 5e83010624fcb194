import type { Link, OperatorNode, Prefix } from "../../../../syntax/node";
import type { Span } from "../../../../syntax/span";
import type { Expression, Form } from "../../syntax/tree";
import type { Checker } from "../checker";
import { quoted } from "../types/text";
import {
  ANY,
  argument,
  BOOL,
  formOf,
  INT,
  isOneOf,
  type Known,
  make,
  shape,
  sized,
  type Type,
} from "../types";

type Tags = Known["tag"][];

const NUMBERS: Tags = ["int", "real", "bv", "fp"];
const SETS: Tags = ["set", "iset", "multiset"];
const ORDERED: Tags = [...NUMBERS, ...SETS, "char", "ORDINAL"];

/** The types on which each operator works. Both operands have the same one. */
const OPERANDS: Record<string, Tags | undefined> = {
  "+": [...ORDERED, "seq", "map", "imap"],
  "-": ORDERED,
  "*": [...NUMBERS, ...SETS],
  "/": NUMBERS,
  "%": ["int", "bv"],
  "&": ["bv"],
  "|": ["bv"],
  "^": ["bv"],
  "<": [...ORDERED, "seq"],
  "<=": [...ORDERED, "seq"],
  ">": ORDERED,
  ">=": ORDERED,
  "!!": SETS,
};

const LOGICAL = new Set(["&&", "||", "==>", "<==", "<==>"]);

interface Operation {
  symbol: string;
  mark: Span;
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
      if (node.links.every(({ operator }) => LOGICAL.has(operator.symbol)))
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
      break;
  }
  const { symbol, associativity } = node.operator;
  // The call before a `;` is a statement, and is not among the operands.
  if (symbol === ";") return left;
  if (symbol.endsWith(" to")) return BOOL;
  if (LOGICAL.has(symbol)) return inferLogical(c, symbol, [node.left, node.right]);
  if (associativity === "chaining") {
    checkComparison(c, node, left, right);
    return c.literalOf(BOOL);
  }
  if (symbol !== "<<" && symbol !== ">>") return inferArithmetic(c, { symbol, mark: node.mark, left, right });
  c.guess(left, sized("bv", 32));
  requireOperand(c, { symbol, mark: node.mark }, left, ["bv"]);
  c.advise(node.right, INT, "The shift amount", "an integer or a bit-vector", "int", "bv");
  return left;
}

function inferLogical(c: Checker, symbol: string, operands: Expression[]): Type {
  const result = c.literalOf(BOOL);
  for (const operand of operands) c.assign(operand, result, `An operand of \`${symbol}\``);
  return result;
}

function inferPrefix(c: Checker, { operator: { symbol }, mark, operand }: Prefix<Form>, type: Type): Type {
  if (LOGICAL.has(symbol)) return inferLogical(c, symbol, [operand]);
  if (symbol === "~")
    return c.error(
      mark,
      "`~` goes directly before a real literal, as in `~0.1`. The complement of a bit-vector is `!`",
    );
  c.guess(type, symbol === "!" ? BOOL : INT);
  requireOperand(c, { symbol, mark }, type, symbol === "!" ? ["bool", "bv"] : NUMBERS);
  const result = c.fresh();
  c.inference.fits(type, result);
  return result;
}

function requireOperand(
  c: Checker,
  { symbol, mark }: Pick<Operation, "symbol" | "mark">,
  type: Type,
  tags: Tags,
): void {
  if (tags.length === 1) c.bitVectors.push(type);
  c.inference.atEnd(() => {
    if (!isOneOf(type, ...tags)) c.error(mark, `\`${symbol}\` does not work on ${quoted(type)}`);
  });
}

function mismatch(c: Checker, { symbol, mark, left, right }: Operation): void {
  const numeric = [left, right].every((type) => isOneOf(type, ...NUMBERS, "char", "ORDINAL"));
  c.error(mark, {
    message: `\`${symbol}\` needs operands of one type, but these are ${quoted(left)} and ${quoted(right)}`,
    ...(numeric && { note: "Dafny never converts by itself. Use `as`." }),
  });
}

function inferArithmetic(c: Checker, operation: Operation): Type {
  const { symbol, left, right } = operation;
  const result = c.fresh();
  c.dependOn(left, result);
  const tags = OPERANDS[symbol] ?? [];
  const alike = (): void => {
    if (c.inference.fits(left, result) && c.inference.fits(right, result))
      requireOperand(c, operation, result, tags);
    else mismatch(c, operation);
  };
  c.guess(left, tags.length === 1 ? sized("bv", 32) : INT);
  if (symbol !== "-") alike();
  else {
    // A map minus a set of keys is the one case with different types.
    const decide = (): void => {
      const minuend = shape(left);
      if (minuend.tag !== "map" && minuend.tag !== "imap") alike();
      else if (
        !c.inference.fits(left, result) ||
        !c.inference.comparable(right, make("set", argument(minuend)))
      ) {
        c.error(operation.mark, `\`-\` takes a set of keys from a map, not ${quoted(right)}`);
      }
    };
    c.inference.when([left, right], () =>
      shape(right).tag === "set" ? c.inference.when([left, result], decide) : decide(),
    );
  }
  return result;
}

export function checkComparison(
  c: Checker,
  link: Pick<Link<Form>, "mark" | "argument"> & { operator: { symbol: string } },
  left: Type,
  right: Type,
): void {
  const { symbol } = link.operator;
  const operation = { symbol, mark: link.mark, left, right };
  if (symbol.endsWith("in")) return checkMembership(c, operation);
  c.guess(left, symbol === "!!" ? make("set", INT) : INT);
  if (link.argument) {
    c.infer(link.argument);
    c.advise(link.argument, INT, "The depth", "an integer or an `ORDINAL`", "int", "ORDINAL");
    c.inference.atEnd(() => {
      if (shape(left).tag !== "any" && formOf(left) !== "codatatype")
        c.error(link.mark, `\`${symbol}\` compares codatatypes, not ${quoted(left)}`);
    });
  }
  const tags = OPERANDS[symbol];
  const compare = (): void => {
    if (!c.inference.comparable(left, right)) mismatch(c, operation);
    else if (tags) requireOperand(c, operation, left, tags);
  };
  if (symbol !== "<" && symbol !== ">") return compare();
  c.inference.when([left, right], () => {
    const [smaller, larger] = symbol === "<" ? [left, right] : [right, left];
    const byRank =
      formOf(larger) === "datatype" &&
      (shape(smaller).tag === "any" || ["datatype", "parameter"].includes(formOf(smaller) ?? ""));
    const tuples =
      (shape(larger).tag === "tuple" && ["tuple", "declared", "any"].includes(shape(smaller).tag)) ||
      (shape(smaller).tag === "tuple" && formOf(larger) === "datatype");
    if (!byRank && !tuples) compare();
    else if (shape(smaller).tag === "any")
      c.inference.atEnd(() => shape(smaller).tag === "any" && c.inference.comparable(left, right));
  });
}

function checkMembership(c: Checker, { symbol, mark, left, right }: Operation): void {
  c.dependOn(right, left);
  c.guess(right, make("set", left));
  c.guess(left, INT);
  c.inference.when([right], () => {
    const collection = shape(right);
    if (!isOneOf(collection, ...SETS, "seq", "map", "imap"))
      c.error(mark, `\`${symbol}\` needs a collection on its right, not ${quoted(right)}`);
    else if (!c.inference.comparable(left, argument(collection)))
      c.error(mark, `${quoted(right)} cannot hold a value of type ${quoted(left)}`);
  });
}
