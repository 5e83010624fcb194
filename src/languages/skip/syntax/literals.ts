import type { Token } from "../../../syntax/token";
import { quoted } from "./escapes";
import { CHARACTER, FLOAT, INTEGER, STRING, textOf } from "./lexer";

/** 9223372036854775808 and hexadecimal literals with the sign bit wrap around. */
export function integerOf({ text }: Token, negative = false): bigint {
  const value = Number(text) < 1e20 ? BigInt(text) : 0n;
  return BigInt.asIntN(64, negative ? -value : value);
}

/** The shortest literal that reads back as the same float. */
export function floatLiteral(value: number): string {
  if (Number.isNaN(value)) return "Float::nan";
  if (!Number.isFinite(value)) return value > 0 ? "Float::inf" : "-Float::inf";
  const text = Object.is(value, -0) ? "-0" : String(value);
  return /[.e]/.test(text) ? text : `${text}.0`;
}

/** One spelling for all literals that have the same value. */
export function literalKey(token: Token, negative: boolean): string {
  if (token.type === INTEGER) return String(integerOf(token, negative));
  if (token.type === FLOAT) return floatLiteral(Number(token.text) * (negative ? -1 : 1));
  if (token.type !== STRING && token.type !== CHARACTER) return token.text;
  return quoted(textOf(token), token.type === STRING ? '"' : "'");
}

const LITERAL_CLASSES = new Map(
  Object.entries({
    [INTEGER]: "Int",
    [FLOAT]: "Float",
    [CHARACTER]: "Char",
    [STRING]: "String",
    void: "Void",
  }),
);

export function literalClass({ type }: Token): string {
  return LITERAL_CLASSES.get(type) ?? "Bool";
}
