import { listed, type Wording } from "../../../../syntax/diagnostic";
import { operandsOf } from "../../../../syntax/fold";
import { spoiled } from "../../ir/nodes";
import {
  ANY_COMPOSITE,
  ANY_TRUTH,
  BOOLEAN,
  type Callable,
  describe,
  INTEGER,
  isInteger,
  isNumeric,
  isOpaque,
  isSpecific,
  isUniversal,
  isUnknown,
  perhaps,
  plain,
  type Subtype,
  type Type,
  UNDECIDED,
  unify,
  UNIVERSAL_FIXED,
  UNIVERSAL_INTEGER,
  UNIVERSAL_REAL,
  UNKNOWN,
} from "../../ir/types";
import { clash } from "../../scopes/scope";
import { isComparison } from "../../values/comparisons";
import type { Checker } from "../checker";
import { onlyType, typesOf } from "../expressions";
import type { Operation } from "../expressions/operators";
import { concatenationOperand, predefined, type Signature } from "./operator-signatures";

/** One thing that an operator can mean. */
export interface Reading {
  operands: Subtype[];
  result: Type;
  /** Missing for a predefined operator. */
  callable?: Callable;
}

function readingOf({ operands, result }: Signature): Reading {
  return { operands: operands.map(plain), result };
}

const ARITHMETIC = new Set(["+", "-", "*", "/", "mod", "rem", "**"]);

/** The meanings that fit the types which the operands could have. With none, it reports that. */
export function readingsOf(c: Checker, node: Operation, operands: Type[][]): Reading[] {
  const { symbol } = node.operator;
  const unknown = operands.flat().find(isUnknown);
  let readings = unknown
    ? []
    : withoutHidden([...declaredReadings(c, node, operands), ...predefinedReadings(symbol, operands)]);
  if (readings.length === 0) {
    // Whatever a free name is, arithmetic on a Boolean is a mistake.
    const isMistake =
      c.context.inference &&
      ARITHMETIC.has(symbol) &&
      operands.some(([type, other]) => type === BOOLEAN && !other);
    if (unknown && isMistake && declaredOperators(c, symbol, []).length === 0)
      c.mismatch(node.mark, `\`${symbol}\` is not defined for \`Boolean\``);
    const type = unknown ?? c.mismatch(node.mark, noMeaning(node, operands)).type;
    readings = [unknownReading(node, type)];
  }
  c.memory.readings.set(node, readings);
  return readings;
}

/** A program's own product or quotient of two fixed-point numbers hides the predefined one. */
function withoutHidden(readings: Reading[]): Reading[] {
  const hasOwn = readings.some(
    ({ callable, operands }) => callable && operands.every(({ type }) => type.category === "fixed"),
  );
  return hasOwn ? readings.filter(({ result }) => result !== UNIVERSAL_FIXED) : readings;
}

function unknownReading(node: Operation, type: Type): Reading {
  const { symbol } = node.operator;
  const operand = symbol.includes(" ") ? BOOLEAN : type;
  const result = isComparison(symbol) || operand === BOOLEAN ? BOOLEAN : type;
  return readingOf({ operands: operandsOf(node).map(() => operand), result });
}

function predefinedReadings(symbol: string, [lefts = [], rights]: Type[][]): Reading[] {
  const signatures = lefts.flatMap((left) =>
    (rights ?? [undefined]).flatMap((right) => predefined(symbol, left, right) ?? []),
  );
  return signatures.map(readingOf);
}

/** Those in scope, and those declared along with the operands' types. */
export function declaredOperators(c: Checker, symbol: string, types: Type[]): Callable[] {
  const name = `"${symbol}"`;
  const found = c.scope.lookUp(name).filter((entity) => entity.is === "callable");
  for (const callable of types.flatMap((type) => type.operations ?? []))
    if (callable.name.toLowerCase() === name && !found.some((other) => clash(callable, other)))
      found.push(callable);
  return found;
}

function declaredReadings(c: Checker, node: Operation, operands: Type[][]): Reading[] {
  const { symbol } = node.operator;
  const declared =
    c.memory.homes
      .get(node)
      ?.own(`"${symbol}"`)
      .filter((entity) => entity.is === "callable") ?? declaredOperators(c, symbol, operands.flat());
  return declared.flatMap((callable) => {
    const { parameters, result } = callable;
    const fits = parameters.every(({ subtype }, index) =>
      operands[index]?.some((type) => unify(subtype.type, type)),
    );
    if (!result || !fits || parameters.length !== operands.length) return [];
    return [{ operands: parameters.map(({ subtype }) => subtype), result: result.type, callable }];
  });
}

function noMeaning({ operator: { symbol } }: Operation, operands: Type[][]): Wording {
  const types = operands.map(([first = UNKNOWN]) => first);
  const [left, right] = types.map(describe) as [string, string | undefined];
  if (right !== undefined && left !== right && !symbol.includes(" ")) {
    const note = types.every(isNumeric)
      ? "Ada never converts a number silently. Write a conversion, as in `Float (N)`."
      : undefined;
    return { message: `\`${symbol}\` cannot combine ${left} with ${right}`, note };
  }
  const culprit = types.find((type) => !unify(type, BOOLEAN)) ?? types[0] ?? UNKNOWN;
  return {
    message: `\`${symbol}\` is not defined for ${describe(culprit)}`,
    note: DOMAINS.find(([test]) => test.test(symbol))?.[1],
  };
}

const DOMAINS: [RegExp, string][] = [
  [/ /, "It takes Booleans only."],
  [/^(and|or|xor|not)$/, "It takes Booleans, modular integers or arrays of Booleans."],
  [/^(mod|rem)$/, "It takes integers."],
  [/^\*\*$/, "It takes an integer or a float, and an exponent of type `Integer`."],
  [/^[<>]/, "Only scalars and one-dimensional arrays of discrete values have an order."],
];

/** Picks the meaning that gives the expected type. */
export function chooseReading(c: Checker, node: Operation, expected: Type): Reading {
  const all = c.memory.readings.get(node) ?? [];
  const fitting = all.filter(({ result }) => unify(expected, result));
  const readings = (fitting.length > 0 ? fitting : all.slice(0, 1)).map((reading) =>
    inContext(c, node, reading, expected),
  );
  // A declared operator hides the predefined one with the same types.
  const visible = readings.filter(
    (reading) => reading.callable ?? !readings.some((other) => other.callable && isAlike(reading, other)),
  );
  const isOwn = (reading: Reading): boolean =>
    reading.callable !== undefined && expected.literalFunctions !== undefined && reading.result === expected;
  const chosen =
    visible.filter(isOwn).length === 1
      ? visible.find(isOwn)
      : visible.length === 1
        ? visible[0]
        : visible.find(({ operands }) =>
            operands.every(({ type }) => isUniversal(type) || type === UNDECIDED),
          );
  if (chosen) return withOperandTypes(c, node, chosen, expected);
  const opaque = [expected, ...visible.flatMap(({ operands }) => operands.map(({ type }) => type))].find(
    isOpaque,
  );
  if (opaque) return unknownReading(node, spoiled([opaque], node).type);
  const names = visible.map(({ operands }) =>
    operands.map(({ type }) => type.name).join(` ${node.operator.symbol} `),
  );
  const note = "Name an operand's type in front of it, as in `T'(…)`.";
  return unknownReading(
    node,
    c.mismatch(node.mark, { message: `This could mean ${listed(names, "or")}`, note }).type,
  );
}

function isAlike(a: Reading, b: Reading): boolean {
  return a.result === b.result && a.operands.every(({ type }, index) => type === b.operands[index]?.type);
}

/** An operator on literals alone belongs to the type that the context expects: `255 + 1` may wrap. */
function inContext(c: Checker, node: Operation, reading: Reading, expected: Type): Reading {
  const { operands, result, callable } = reading;
  const { symbol } = node.operator;
  if (callable || isUnknown(result)) return reading;
  const type = isSpecific(result) ? result : (unify(result, expected) ?? result);
  if (symbol === "&") {
    const array = isSpecific(type) || isUnknown(type) ? type : onlyType(c, node, [type]);
    const sides = operandsOf(node).map((operand) => {
      const types = typesOf(c, operand);
      // A free variable may be the array or one component.
      return c.context.inference?.isOpen && types.includes(UNDECIDED) && isSpecific(array)
        ? plain(perhaps(array))
        : concatenationOperand(array, types);
    });
    return { operands: sides, result: array };
  }
  // A type with literals of its own has no operators on numbers.
  if (type === result || type.literalFunctions?.has(result)) return reading;
  if (type.category === "fixed" && (symbol === "*" || symbol === "/")) {
    if (!operands.some((operand) => isInteger(operand.type))) return reading;
    return readingOf({
      operands: operands.map((operand) => (isInteger(operand.type) ? INTEGER : type)),
      result: type,
    });
  }
  const uniform = operands.every(
    (operand, index) => operand.type === result || (symbol === "**" && index === 1),
  );
  return uniform
    ? { operands: operands.map((operand) => (operand.type === result ? plain(type) : operand)), result: type }
    : reading;
}

/** `A * B + 1.0` and `0.5 * N` mean something only where the context names a fixed-point type. */
function lacksFixedType({ operands, result }: Reading): boolean {
  const types = operands.map(({ type }) => type);
  return (
    (types.length > 1 && types.includes(UNIVERSAL_FIXED)) ||
    (result === UNIVERSAL_REAL && types.includes(INTEGER))
  );
}

/** Settles what is still open once the meaning is chosen. */
function withOperandTypes(c: Checker, node: Operation, reading: Reading, expected: Type): Reading {
  const { symbol } = node.operator;
  const [first = UNKNOWN, second] = reading.operands.map(({ type }) => type);
  if (reading.callable || symbol === "&" || isUnknown(first)) return reading;
  const isLogic = /^(and|or|xor|not)$/.test(symbol);
  if (isLogic && first === UNDECIDED)
    return { ...reading, operands: reading.operands.map(() => plain(ANY_TRUTH)) };
  if (first === ANY_COMPOSITE || (isComparison(symbol) && !lacksFixedType(reading))) {
    const type = onlyType(c, node, [first]);
    return type === first
      ? reading
      : readingOf({ operands: [type, type], result: isComparison(symbol) ? BOOLEAN : type });
  }
  const undefinedHere =
    (isLogic && first === UNIVERSAL_INTEGER) ||
    (symbol !== "**" && lacksFixedType(reading)) ||
    !predefined(symbol, first, second);
  if (!undefinedHere || (c.context.inference?.isOpen && !isSpecific(first))) return reading;
  const types = reading.operands.map(({ type }) => [type]);
  return unknownReading(
    node,
    isUnknown(expected) ? expected : c.mismatch(node.mark, noMeaning(node, types)).type,
  );
}
