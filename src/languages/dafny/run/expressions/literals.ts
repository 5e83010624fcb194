import { Float } from "../../../../machine/float";
import { integer } from "../../../../machine/integer";
import { Rational } from "../../../../machine/rational";
import type { Value } from "../../../../machine/value";
import type { Prefix } from "../../../../syntax/node";
import { digitsOf, signedLiteral } from "../../check/expressions/literals";
import type { Known } from "../../check/types";
import { unquote } from "../../syntax/escapes";
import { CHARACTER, INTEGER, STRING } from "../../syntax/lexer";
import type { Form, Literal } from "../../syntax/tree";
import type { Emitter } from "../emitter";
import { stringOf } from "../values/data";
import { wrap } from "../values/numbers";
import { unreducedLiteral } from "../values/reals";

export function emitLiteral(e: Emitter, node: Literal | Prefix<Form>): void {
  const number = signedLiteral(node);
  if (!number) return e.code.constant(plainValue(node as Literal));
  const { literal, negative } = number;
  if (e.mode.recording && literal !== node) {
    emitNumber(e, literal, false, e.shapeOf(node));
    e.code.record(e.compiler.runtime.probe(literal));
    e.code.pop();
  }
  emitNumber(e, literal, negative, e.shapeOf(node));
}

function plainValue({ name }: Literal): Value {
  if (name.type === STRING) return stringOf(unquote(name.text));
  if (name.type === CHARACTER) return stringOf(unquote(name.text)).at(0);
  return name.type === "null" ? null : name.type === "true";
}

function emitNumber(e: Emitter, literal: Literal, negative: boolean, { tag, size = 0 }: Known): void {
  const digits = digitsOf(literal);
  const compute = (): Value => {
    if (literal.name.type === INTEGER) {
      const whole = integer(negative ? -BigInt(digits) : BigInt(digits));
      return tag === "bv" ? wrap(whole, size) : whole;
    }
    const real = Rational.fromDecimal(digits);
    if (tag === "fp") return new Float(real.toFloat(size as 32 | 64) * (negative ? -1 : 1), size as 32 | 64);
    const signed = negative ? real.negated() : real;
    return e.compiler.hasProgram ? unreducedLiteral(signed) : signed;
  };
  // A huge literal is work like any other, so it waits for the run and its budget.
  if (digits.length > 1000 || /e-?\d{4}/.test(digits)) e.code.apply(compute, 0, literal);
  else e.code.constant(compute());
}
