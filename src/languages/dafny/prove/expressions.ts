import { Rational } from "../../../machine/rational";
import {
  and,
  apply,
  applyAll,
  bitVector,
  equals,
  fraction,
  ite,
  noEncoding,
  numeral,
  type Term,
  TRUE,
} from "../../../solver/terms";
import { foldOperators, operandsOf } from "../../../syntax/fold";
import { inPositions } from "../check/expressions";
import { digitsOf, isSignedLiteral, signedLiteral } from "../check/expressions/literals";
import { base, isReference, type Known, sameHead, shape, STRING as STRING_TYPE } from "../check/types";
import { unquote } from "../syntax/escapes";
import { CHARACTER, STRING } from "../syntax/lexer";
import type { Conversion, Expression, Form, StatementExpression } from "../syntax/tree";
import { encodeLet, encodeMatch, encodeQuantifier } from "./binders";
import { encodeCollection, sequenceOf } from "./collections";
import { encodeComprehension, encodeSequenceConstruction } from "./comprehensions";
import { fits, hasType, isCharacter, isConstrained } from "./constraints";
import { type Encoded, type Encoder, strict, total } from "./encoder";
import { encodeLambda } from "./lambdas";
import { encodeCall, encodeFieldUpdate, encodeReference } from "./members";
import { encodeOperator } from "./operators";
import { isAbstract } from "./sorts";

const COMPUTED = new Set([
  "literal",
  "prefix",
  "binary",
  "chain",
  "display",
  "quantifier",
  "type test",
  "comprehension",
  "slice",
  "update",
  "split",
  "map display",
  "sequence construction",
  "multiset conversion",
]);

export function encodeExpression(e: Encoder, root: Expression): Encoded {
  const checked = (node: Expression, encoded: Encoded): Encoded =>
    COMPUTED.has(node.kind)
      ? strict(encoded.value, [encoded], meetsNewtype(e, node, encoded.value))
      : encoded;
  return foldOperators<Form, Encoded>(root, {
    operands: (node) => (isSignedLiteral(node) ? [] : operandsOf(node)),
    leaf: (node) => checked(node, encodeForm(e, node)),
    combine: (node, operands) => checked(node, encodeOperator(e, node, operands)),
  });
}

/** A newtype's constraints must hold after every operation, and of each character in a string literal. */
function meetsNewtype(e: Encoder, node: Expression, value: Term): Term {
  const type = base(e.typeOf(node));
  const known = shape(type);
  if (node.kind === "literal" && known.tag === "seq") return fits(e, value, STRING_TYPE, type);
  const isNewCollection = type.tag === "declared" && known.args.some(isConstrained);
  return isNewCollection ? hasType(e, value, type) : fits(e, value, known, type);
}

function encodeForm(e: Encoder, node: Expression): Encoded {
  // At the top level, `this` and `old(e)` are variables.
  const meaning = e.model.meanings.get(node);
  if (meaning?.is === "local") return total(e.values.get(meaning.local) ?? e.refuse(node));
  if (node.kind === "elision" || e.model.elidedCalls.has(node))
    noEncoding("Something that this needs is left out");
  switch (node.kind) {
    case "literal":
    case "prefix":
      return total(literal(e, node));
    case "name":
    case "member":
      return encodeReference(e, node);
    case "this":
      return total(e.values.get("this") ?? e.refuse(node));
    case "call":
      return encodeCall(e, node);
    case "field update":
      return encodeFieldUpdate(e, node);
    case "conversion":
    case "type test":
      return encodeConversion(e, node);
    case "tuple": {
      const parts = inPositions(node.items).map(({ value }) => e.encode(value));
      const [variant] = e.theory.sorts.variantsOf(e.typeOf(node));
      return strict(
        applyAll(
          variant?.symbol ?? e.refuse(node),
          parts.map(({ value }) => value),
        ),
        parts,
      );
    }
    case "if": {
      if (node.condition.kind === "binding guard") return e.refuse(node.condition);
      const condition = e.encode(node.condition);
      const then = e.encode(node.then);
      const otherwise = e.encode(node.else);
      return strict(
        ite(condition.value, then.value, otherwise.value),
        [condition],
        ite(condition.value, then.defined, otherwise.defined),
      );
    }
    case "match":
      return encodeMatch(e, node);
    case "let":
      return encodeLet(e, node);
    case "quantifier":
      return encodeQuantifier(e, node);
    case "comprehension":
      return encodeComprehension(e, node);
    case "sequence construction":
      return encodeSequenceConstruction(e, node);
    case "lambda":
      return encodeLambda(e, node);
    case "statement expression":
      return encodeStatement(e, node);
    default:
      return encodeCollection(e, node);
  }
}

function literal(e: Encoder, node: Expression): Term {
  const { tag, size = 0 } = e.shapeOf(node);
  e.sortOf(e.typeOf(node));
  const number = signedLiteral(node);
  if (number && tag === "real") {
    const { numerator, denominator } = Rational.fromDecimal(digitsOf(number.literal));
    return fraction(number.negative ? -numerator : numerator, denominator);
  }
  if (number) {
    const value = BigInt(digitsOf(number.literal)) * (number.negative ? -1n : 1n);
    return tag === "bv" ? bitVector(value, size) : numeral(value);
  }
  if (node.kind !== "literal") return e.refuse(node);
  const { type, text } = node.name;
  if (type === "null") return e.theory.heap.null;
  if (type !== STRING && type !== CHARACTER) return type === "true" ? "true" : "false";
  const codes = Array.from(unquote(text), (character) => String(character.codePointAt(0)));
  return type === STRING ? sequenceOf(e, e.shapeOf(node), codes) : codes.join();
}

/** An `assert` must hold. An `assume` would make anything provable, so it is not encoded. */
function encodeStatement(e: Encoder, { statement, body }: StatementExpression): Encoded {
  if (statement.kind === "reveal") return e.encode(body);
  if (statement.kind !== "assertion" || statement.name.type !== "assert" || statement.proof)
    return e.refuse(statement);
  const condition = e.encode(statement.condition);
  const result = e.encode(body);
  return strict(result.value, [condition, result], condition.value);
}

function encodeConversion(e: Encoder, node: Conversion): Encoded {
  const subject = e.encode(node.subject);
  const to = e.typeOf(node.type);
  const source = e.shapeOf(node.subject);
  const target = shape(to);
  e.sortOf(to);
  const same = sameHead(source, target);
  if (isReference(source) || (!same && isAbstract(source))) return e.refuse(node);
  const { value, defined: exact } = same ? total(subject.value) : convert(subject.value, source, target);
  const possible = and(exact, fits(e, value, same ? e.typeOf(node.subject) : target, to));
  return node.kind === "conversion" ? strict(value, [subject], possible) : strict(possible, [subject]);
}

const TO_INTEGER: Partial<Record<Known["tag"], string>> = { bv: "bv2nat", real: "to_int" };

/** By way of `int`. */
function convert(value: Term, source: Known, { tag, size = 0 }: Known): Encoded {
  if (source.tag === "bv" && tag === "bv") {
    const extra = size - (source.size ?? 0);
    if (extra > 0) return total(apply(`(_ zero_extend ${extra})`, value));
    const narrowed = apply(`(_ extract ${size - 1} 0)`, value);
    return { value: narrowed, defined: equals(apply(`(_ zero_extend ${-extra})`, narrowed), value) };
  }
  const toInteger = TO_INTEGER[source.tag];
  const integer = toInteger ? apply(toInteger, value) : value;
  const whole = source.tag === "real" ? apply("is_int", value) : TRUE;
  if (tag === "real") return total(apply("to_real", integer));
  if (tag === "bv")
    return {
      value: apply(`(_ int2bv ${size})`, integer),
      defined: and(whole, apply("<=", "0", integer, numeral((1n << BigInt(size)) - 1n))),
    };
  return { value: integer, defined: and(whole, tag === "char" ? isCharacter(integer) : TRUE) };
}
