import type { Value } from "../../../machine/value";
import type { Span } from "../../../syntax/span";
import { arithmetic } from "../run/arithmetic";
import { elementwise, interval } from "../run/arrays";
import { concatenate } from "../run/concatenation";
import { ArrayValue, type Discrete } from "../run/values";
import type { Checker } from "./checker";
import { boundsOf, convert, owned } from "./checks";
import { comparer, isComparison } from "./comparisons";
import type { Operation } from "./operators";
import { narrowed, widened, widerType } from "./overflow";
import { fold, settle, staticValue, workedOut } from "./statics";
import { isStatic, junction, operation, type Primitive, type Term } from "./terms";
import {
  ANY_CHARACTER,
  ANY_COMPOSITE,
  ANY_STRING,
  type ArrayType,
  BOOLEAN,
  hasLogic,
  INTEGER,
  isBig,
  isCharacter,
  isComposite,
  isDiscrete,
  isInteger,
  isNumeric,
  isScalar,
  isSpecific,
  isVector,
  plain,
  type Subtype,
  type Type,
  UNDECIDED,
  unify,
  UNIVERSAL_FIXED,
  UNIVERSAL_INTEGER,
  UNIVERSAL_REAL,
} from "./types";

// The operators that come with every type.

export interface Signature {
  operands: Type[];
  result: Type;
}

/** The predefined operator for operands of these types, if there is one. */
export function predefined(symbol: string, left: Type, right?: Type): Signature | undefined {
  if (right && symbol === "&") return concatenationOf(left, right);
  if (right && symbol === "**") {
    const powers = left === UNDECIDED || (isNumeric(left) && left.category !== "fixed");
    return powers && unify(INTEGER, right) ? { operands: [left, INTEGER], result: left } : undefined;
  }
  const mixed = right && (symbol === "*" || symbol === "/") ? mixedProduct(symbol, left, right) : undefined;
  const type = right ? unify(left, right) : left;
  if (mixed || !type || (type !== UNDECIDED && !isDefinedFor(symbol, type))) return mixed;
  if ((left === UNIVERSAL_FIXED || right === UNIVERSAL_FIXED) && (symbol === "*" || symbol === "/"))
    return undefined;
  const operand = symbol.includes(" ") ? BOOLEAN : type;
  return {
    operands: right ? [operand, operand] : [operand],
    result: isComparison(symbol) ? BOOLEAN : operand,
  };
}

function isDefinedFor(symbol: string, type: Type): boolean {
  if (symbol.includes(" ")) return type === BOOLEAN;
  if (Object.hasOwn(LOGIC, symbol))
    return hasLogic(type) || type === UNIVERSAL_INTEGER || type === ANY_COMPOSITE;
  if (symbol === "=" || symbol === "/=") return true;
  if (!isComparison(symbol)) return symbol === "mod" || symbol === "rem" ? isInteger(type) : isNumeric(type);
  return (
    isScalar(type) ||
    isBig(type) ||
    type.category === "wildcard" ||
    (isVector(type) && isDiscrete(type.component.type))
  );
}

function mixedProduct(symbol: string, left: Type, right: Type): Signature | undefined {
  const scale = (real: Type, factor: Type): Type | undefined => {
    // With an `Integer`, the context must make the real a fixed-point number.
    if (real === UNIVERSAL_REAL)
      return factor === UNIVERSAL_INTEGER || factor === INTEGER ? factor : undefined;
    return real.category === "fixed" || real === UNIVERSAL_FIXED ? unify(INTEGER, factor) : undefined;
  };
  const [after, before] = [scale(left, right), symbol === "*" ? scale(right, left) : undefined];
  if (after) return { operands: [left, after], result: left };
  if (before) return { operands: [before, right], result: right };
  const sides = [left, right];
  const fixed = sides.some(({ category }) => category === "fixed");
  return fixed && sides.every((side) => side.category === "fixed" || side === UNIVERSAL_REAL)
    ? { operands: sides, result: UNIVERSAL_FIXED }
    : undefined;
}

/** If neither operand is an array of a known type, the context must say which array is meant. */
function concatenationOf(left: Type, right: Type): Signature | undefined {
  const operands = [left, right];
  const fits = (array: Type): boolean =>
    isVector(array) && operands.every((side) => unify(array, side) ?? unify(array.component.type, side));
  const array = operands.find(fits);
  if (array) return { operands, result: array };
  const isText = (side: Type): boolean =>
    side === ANY_STRING || side === ANY_CHARACTER || side === UNDECIDED || isCharacter(side);
  if (operands.every(isText)) return { operands, result: ANY_STRING };
  return (operands.includes(ANY_COMPOSITE) ? true : unify(left, right))
    ? { operands, result: ANY_COMPOSITE }
    : undefined;
}

/** Whether an operand of `&` is the array or one component. */
export function concatenationOperand(array: Type, candidates: Type[]): Subtype {
  if (!isVector(array)) return plain(array);
  const fits = (type: Type): boolean => candidates.some((candidate) => unify(type, candidate));
  const isRecord = candidates.includes(ANY_COMPOSITE) && array.component.type.category === "record";
  return (fits(array) && !isRecord) || !fits(array.component.type) ? plain(array) : array.component;
}

const LOGIC: Record<string, (a: boolean, b: boolean) => boolean> = {
  and: (a, b) => a && b,
  or: (a, b) => a || b,
  xor: (a, b) => a !== b,
  not: (a) => !a,
};

const SIGNS: Record<string, string> = { "-": "negate", "+": "identity" };

export function predefinedTerm(c: Checker, node: Operation, result: Type, operands: Term[]): Term {
  const { symbol } = node.operator;
  const [left, right] = operands as [Term, Term];
  if (node.kind === "binary" && symbol.includes(" ")) {
    const decisive = symbol === "or else";
    if (staticValue(left) === decisive && isStatic(right)) c.excuse(node.right);
    return shortCircuit(decisive, operands, node);
  }
  if (symbol === "&") return concatenation(c, result, left, right, node);
  if (isComparison(symbol)) return compare(c, symbol, widened(left), widened(right), node);
  const logic = result.category === "modular" ? undefined : LOGIC[symbol];
  if (logic && isComposite(result)) {
    const primitive = (a: ArrayValue, b?: ArrayValue): Value => elementwise(logic, a, b);
    return operation(`${symbol} of arrays`, primitive, result, operands, node, { fresh: true });
  }
  const name = (node.kind === "prefix" ? SIGNS[symbol] : undefined) ?? symbol;
  const wider = operands.every(isStatic) ? undefined : widerType(c, result);
  if (wider)
    return narrowed(
      fold(c, name, () => arithmetic(name, wider, false), wider, operands.map(widened), node),
      result,
    );
  return fold(c, name, (exact) => logic ?? arithmetic(name, result, exact), result, operands, node);
}

/** A test that stops at the first operand whose value is `decisive`. */
export function shortCircuit(decisive: boolean, operands: Term[], at: Span): Term {
  const term = junction(decisive ? "any" : "all", operands, at);
  if (!operands.every(isStatic)) return term;
  const last = operands.find((operand) => staticValue(operand) !== !decisive);
  return last?.kind === "fault"
    ? { ...last, nodes: undefined }
    : workedOut(term, last ? decisive : !decisive);
}

export function compare(c: Checker, symbol: string, left: Term, right: Term, at: Span): Term {
  const special = symbol.endsWith("=") ? partWithOwnEquality(left.type) : undefined;
  if (!special) return fold(c, symbol, () => comparer(symbol, left.type), BOOLEAN, [left, right], at);
  const message = `Fixity does not apply the \`=\` of \`${special.name}\` to components`;
  return { ...c.unsupported(at, message), type: BOOLEAN };
}

export function hasOwnEquality(type: Type): boolean {
  return type.category === "record" && (type.operations ?? []).some(({ name }) => name === '"="');
}

function partWithOwnEquality(type: Type): Type | undefined {
  const parts = new Set([type]);
  for (const part of parts) {
    if (part !== type && hasOwnEquality(part)) return part;
    if (part.category === "array") parts.add(part.component.type);
    if (part.category !== "record") continue;
    for (const { subtype } of part.components) parts.add(subtype.type);
    if (part.tagged && part.parent) parts.add(part.parent);
  }
  return undefined;
}

function concatenation(c: Checker, type: Type, left: Term, right: Term, at: Span): Term {
  if (!isVector(type))
    return c.error(
      at,
      `\`&\` gives an array of one dimension, which ${isSpecific(type) ? `\`${type.name}\`` : "this"} is not`,
    );
  const { low, high } = boundsOf(type.indices[0]);
  const [first, second] = [left, right].map((side) =>
    side.type === type ? side : singleton(c, type, side, low),
  ) as [Term, Term];
  const owns = { left: first.fresh === true, right: second.fresh === true };
  const primitive: Primitive = (a: ArrayValue, b: ArrayValue, from: Discrete, to: Discrete) =>
    concatenate(type, a, b, interval(from, to), owns);
  return operation("&", primitive, type, [first, second, low, high], at, { fresh: true });
}

function singleton(c: Checker, type: ArrayType, element: Term, first: Term): Term {
  const primitive = (value: Value, index: Discrete): Value =>
    new ArrayValue([interval(index, index)], [value]);
  const checked = owned(convert(c, settle(c, element), type.component), type.component);
  return operation("singleton", primitive, type, [checked, first], element.at, { fresh: true });
}
