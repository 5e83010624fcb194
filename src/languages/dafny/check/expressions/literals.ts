import { Fault } from "../../../../machine/fault";
import { Rational } from "../../../../machine/rational";
import { replacement } from "../../../../syntax/diagnostic";
import type { Prefix } from "../../../../syntax/node";
import { CHARACTER, INTEGER, REAL as REAL_LITERAL, STRING as STRING_LITERAL } from "../../syntax/lexer";
import { prefixName } from "../../syntax/operators";
import type { Expression, Form, Literal } from "../../syntax/tree";
import type { Checker } from "../checker";
import { BOOL, CHAR, INT, make, OBJECT, REAL, shape, sized, type Type } from "../types";
import { quoted } from "../types/text";

interface SignedLiteral {
  literal: Literal;
  negative: boolean;
  approximate: boolean;
}

/** `-128` and `~-0.1` are single numbers: 128 need not fit a type that -128 does. */
export function signedLiteral(node: Expression): SignedLiteral | undefined {
  const approximate = node.kind === "prefix" && prefixName(node.operator) === "approximate";
  const signed = approximate ? node.operand : node;
  const negative = signed.kind === "prefix" && prefixName(signed.operator) === "negate";
  const literal = negative ? signed.operand : signed;
  if (literal.kind !== "literal") return undefined;
  const isNumber = literal.name.type === REAL_LITERAL || (literal.name.type === INTEGER && !approximate);
  return isNumber ? { literal, negative, approximate } : undefined;
}

export function isSignedLiteral(node: Expression): boolean {
  return signedLiteral(node) !== undefined;
}

export function digitsOf({ name }: Literal): string {
  return name.text.replaceAll("_", "");
}

export function inferLiteral(c: Checker, node: Literal | Prefix<Form>): Type {
  const number = signedLiteral(node);
  if (number) return inferNumber(c, node, number);
  const { type } = (node as Literal).name;
  if (type === "null") return c.inference.fresh(OBJECT);
  if (type === STRING_LITERAL) return c.literalOf(make("seq", c.literalOf(CHAR)));
  return c.literalOf(type === CHARACTER ? CHAR : BOOL);
}

function inferNumber(c: Checker, node: Expression, number: SignedLiteral): Type {
  const isInteger = number.literal.name.type === INTEGER;
  const type = c.inference.fresh(isInteger ? INT : REAL);
  if (number.approximate) type.preference = sized("fp", 64);
  for (let part = node; part.kind === "prefix"; part = part.operand) c.model.types.set(part.operand, type);
  c.inference.atEnd(() => {
    const { tag, size = 0 } = shape(type);
    if (tag === "bv" && BigInt(digitsOf(number.literal)) >> BigInt(size) > 0n) {
      c.error(node, `${c.model.code(number.literal)} does not fit in ${quoted(type)}`);
    } else if (tag === "ORDINAL" && number.negative) c.error(node, "An `ORDINAL` cannot be negative");
    else if (tag === "fp") checkFloat(c, node, number, size as 32 | 64);
    else if (number.approximate && tag !== "any")
      c.error(node, `\`~\` makes a floating-point number, but ${quoted(type)} is wanted here`);
  });
  return type;
}

function checkFloat(
  c: Checker,
  node: Expression,
  { literal, approximate }: SignedLiteral,
  width: 32 | 64,
): void {
  const exact = isExact(digitsOf(literal), width);
  if (exact !== approximate) return;
  const text = c.model.source.slice(node.start, node.end);
  c.error(node, {
    message: exact
      ? `${c.model.code(literal)} is exact in \`fp${width}\`, so it takes no \`~\``
      : `\`fp${width}\` cannot hold ${c.model.code(literal)} exactly, so it needs a \`~\``,
    fixes: [replacement(node, exact ? text.slice(1) : `~${text}`)],
  });
}

function isExact(digits: string, width: 32 | 64): boolean {
  try {
    const value = Rational.fromDecimal(digits);
    const float = value.toFloat(width);
    return Number.isFinite(float) && Rational.fromFloat(float).equals(value);
  } catch (thrown) {
    if (thrown instanceof Fault) return false;
    throw thrown;
  }
}
