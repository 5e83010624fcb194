import {
  ANY_CHARACTER,
  ANY_COMPOSITE,
  ANY_STRING,
  BOOLEAN,
  hasLogic,
  INTEGER,
  isBig,
  isCharacter,
  isDiscrete,
  isInteger,
  isNumeric,
  isScalar,
  isVector,
  plain,
  type Subtype,
  type Type,
  UNDECIDED,
  unify,
  UNIVERSAL_FIXED,
  UNIVERSAL_INTEGER,
  UNIVERSAL_REAL,
} from "../../ir/types";
import { isComparison, isIn, type ValueOperator } from "../../syntax/operators";

// The operators that come with every type.

export interface Signature {
  operands: Type[];
  result: Type;
}

/** The predefined operator for operands of these types, if there is one. */
export function predefined(name: ValueOperator, left: Type, right?: Type): Signature | undefined {
  if (right && name === "concatenate") return concatenationOf(left, right);
  if (right && name === "power") {
    const powers = left === UNDECIDED || (isNumeric(left) && left.category !== "fixed");
    return powers && unify(INTEGER, right) ? { operands: [left, INTEGER], result: left } : undefined;
  }
  if (right && (name === "multiply" || name === "divide")) {
    const mixed = mixedProduct(name, left, right);
    if (mixed) return mixed;
    if (left === UNIVERSAL_FIXED || right === UNIVERSAL_FIXED) return undefined;
  }
  const type = right ? unify(left, right) : left;
  if (!type || (type !== UNDECIDED && !isDefinedFor(name, type))) return undefined;
  const operand = isIn(name, "short circuit") ? BOOLEAN : type;
  return {
    operands: right ? [operand, operand] : [operand],
    result: isComparison(name) ? BOOLEAN : operand,
  };
}

function isDefinedFor(name: ValueOperator, type: Type): boolean {
  switch (name) {
    case "andThen":
    case "orElse":
      return type === BOOLEAN;
    case "and":
    case "or":
    case "xor":
    case "not":
      return hasLogic(type) || type === UNIVERSAL_INTEGER || type === ANY_COMPOSITE;
    case "equal":
    case "unequal":
      return true;
    case "less":
    case "atMost":
    case "greater":
    case "atLeast":
      return (
        isScalar(type) ||
        isBig(type) ||
        type.category === "wildcard" ||
        (isVector(type) && isDiscrete(type.component.type))
      );
    case "concatenate":
      return isVector(type);
    case "modulo":
    case "remainder":
      return isInteger(type);
    case "add":
    case "subtract":
    case "multiply":
    case "divide":
    case "power":
    case "identity":
    case "negate":
    case "abs":
      return isNumeric(type);
  }
}

function mixedProduct(name: "multiply" | "divide", left: Type, right: Type): Signature | undefined {
  const scale = (real: Type, factor: Type): Type | undefined => {
    // With an `Integer`, the context must make the real a fixed-point number.
    if (real === UNIVERSAL_REAL)
      return factor === UNIVERSAL_INTEGER || factor === INTEGER ? factor : undefined;
    return real.category === "fixed" || real === UNIVERSAL_FIXED ? unify(INTEGER, factor) : undefined;
  };
  const after = scale(left, right);
  const before = name === "multiply" ? scale(right, left) : undefined;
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
  return operands.includes(ANY_COMPOSITE) || unify(left, right)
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
