import { listed, type Wording } from "../../../../syntax/diagnostic";
import { operandsOf } from "../../../../syntax/fold";
import { poisoned } from "../../ir/nodes";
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
  plain,
  type Subtype,
  type Type,
  typeHint,
  UNDECIDED,
  unify,
  UNIVERSAL_FIXED,
  UNIVERSAL_INTEGER,
  UNIVERSAL_REAL,
  UNKNOWN,
} from "../../ir/types";
import { clash } from "../../scopes/scope";
import { isComparison, isIn, spellingOf, type ValueOperator } from "../../syntax/operators";
import type { Checker } from "../checker";
import { onlyType, typesOf } from "../expressions";
import { operatorOf, type OperatorUse } from "../expressions/operators";
import { concatenationOperand, predefined, type Signature } from "./operator-signatures";

/** One thing that an operator can mean. */
export interface Interpretation {
  operands: Subtype[];
  result: Type;
  /** Missing for a predefined operator. */
  callable?: Callable;
}

function interpretationOf({ operands, result }: Signature): Interpretation {
  return { operands: operands.map(plain), result };
}

/** The meanings that fit the types which the operands could have. With none, it reports that. */
export function interpretationsOf(c: Checker, node: OperatorUse, operands: Type[][]): Interpretation[] {
  const name = operatorOf(node);
  const unknown = operands.flat().find(isUnknown);
  let interpretations = unknown
    ? []
    : withoutHidden([
        ...declaredInterpretations(c, node, operands),
        ...predefinedInterpretations(name, operands),
      ]);
  if (interpretations.length === 0) {
    // Whatever a free name is, arithmetic on a Boolean is a mistake.
    const isMistake =
      c.context.inference &&
      isIn(name, "arithmetic") &&
      operands.some(([type, other]) => type === BOOLEAN && !other);
    if (unknown && isMistake && declaredOperators(c, name, []).length === 0)
      c.mismatch(node.mark, `\`${node.operator.symbol}\` is not defined for \`Boolean\``);
    const type = unknown ?? c.mismatch(node.mark, noMeaning(node, operands)).type;
    interpretations = [unknownInterpretation(node, type)];
  }
  c.cache.interpretations.set(node, interpretations);
  return interpretations;
}

/** A program's own product or quotient of two fixed-point numbers hides the predefined one. */
function withoutHidden(interpretations: Interpretation[]): Interpretation[] {
  const hasOwn = interpretations.some(
    ({ callable, operands }) => callable && operands.every(({ type }) => type.category === "fixed"),
  );
  return hasOwn ? interpretations.filter(({ result }) => result !== UNIVERSAL_FIXED) : interpretations;
}

function unknownInterpretation(node: OperatorUse, type: Type): Interpretation {
  const name = operatorOf(node);
  const operand = isIn(name, "short circuit") ? BOOLEAN : type;
  const result = isComparison(name) || operand === BOOLEAN ? BOOLEAN : type;
  return interpretationOf({ operands: operandsOf(node).map(() => operand), result });
}

function predefinedInterpretations(name: ValueOperator, [lefts = [], rights]: Type[][]): Interpretation[] {
  const signatures = lefts.flatMap((left) =>
    (rights ?? [undefined]).flatMap((right) => predefined(name, left, right) ?? []),
  );
  return signatures.map(interpretationOf);
}

/** Those in scope, and those declared along with the operands' types. */
export function declaredOperators(c: Checker, name: ValueOperator, types: Type[]): Callable[] {
  const designator = `"${spellingOf(name)}"`;
  const found = c.scope.lookUp(designator).filter((entity) => entity.is === "callable");
  for (const callable of types.flatMap((type) => type.operations ?? []))
    if (callable.name.toLowerCase() === designator && !found.some((other) => clash(callable, other)))
      found.push(callable);
  return found;
}

function declaredInterpretations(c: Checker, node: OperatorUse, operands: Type[][]): Interpretation[] {
  const declared =
    c.cache.homes
      .get(node)
      ?.own(`"${node.operator.symbol}"`)
      .filter((entity) => entity.is === "callable") ??
    declaredOperators(c, operatorOf(node), operands.flat());
  return declared.flatMap((callable) => {
    const { parameters, result } = callable;
    const fits = parameters.every(({ subtype }, index) =>
      operands[index]?.some((type) => unify(subtype.type, type)),
    );
    if (!result || !fits || parameters.length !== operands.length) return [];
    return [{ operands: parameters.map(({ subtype }) => subtype), result: result.type, callable }];
  });
}

function noMeaning(node: OperatorUse, operands: Type[][]): Wording {
  const name = operatorOf(node);
  const { symbol } = node.operator;
  const types = operands.map(([first = UNKNOWN]) => first);
  const [left, right] = types.map(describe) as [string, string | undefined];
  if (right !== undefined && left !== right && !isIn(name, "short circuit")) {
    const note = types.every(isNumeric)
      ? "Ada never converts a number silently. Write a conversion, as in `Float (N)`."
      : undefined;
    return { message: `\`${symbol}\` cannot combine ${left} with ${right}`, note };
  }
  const culprit = types.find((type) => !unify(type, BOOLEAN)) ?? types[0] ?? UNKNOWN;
  return {
    message: `\`${symbol}\` is not defined for ${describe(culprit)}`,
    note: domainOf(name),
  };
}

/** Says what an operator takes, where that is not plain. */
function domainOf(name: ValueOperator): string | undefined {
  if (isIn(name, "short circuit")) return "It takes Booleans only.";
  if (isIn(name, "logic")) return "It takes Booleans, modular integers or arrays of Booleans.";
  if (isIn(name, "ordering"))
    return "Only scalars and one-dimensional arrays of discrete values have an order.";
  if (name === "modulo" || name === "remainder") return "It takes integers.";
  return name === "power" ? "It takes an integer or a float, and an exponent of type `Integer`." : undefined;
}

/** Picks the meaning that gives the expected type. */
export function chooseInterpretation(c: Checker, node: OperatorUse, expected: Type): Interpretation {
  const all = c.cache.interpretations.get(node) ?? [];
  const fitting = all.filter(({ result }) => unify(expected, result));
  const interpretations = (fitting.length > 0 ? fitting : all.slice(0, 1)).map((interpretation) =>
    inContext(c, node, interpretation, expected),
  );
  // A declared operator hides the predefined one with the same types.
  const visible = interpretations.filter(
    (interpretation) =>
      interpretation.callable ??
      !interpretations.some((other) => other.callable && isAlike(interpretation, other)),
  );
  const chosen = preferred(visible, expected);
  if (chosen) return withOperandTypes(c, node, chosen, expected);
  const opaque = [expected, ...visible.flatMap(({ operands }) => operands.map(({ type }) => type))].find(
    isOpaque,
  );
  if (opaque) return unknownInterpretation(node, poisoned([opaque], node).type);
  const names = visible.map(({ operands }) =>
    operands.map(({ type }) => type.name).join(` ${node.operator.symbol} `),
  );
  const note = "Name an operand's type in front of it, as in `T'(…)`.";
  return unknownInterpretation(
    node,
    c.mismatch(node.mark, { message: `This could mean ${listed(names, "or")}`, note }).type,
  );
}

/** Of several, that of a type with literals of its own wins, and else that of the universal types. */
function preferred(interpretations: Interpretation[], expected: Type): Interpretation | undefined {
  const own = interpretations.filter(
    ({ callable, result }) => callable && expected.literalFunctions && result === expected,
  );
  if (own.length === 1) return own[0];
  if (interpretations.length === 1) return interpretations[0];
  return interpretations.find(({ operands }) =>
    operands.every(({ type }) => isUniversal(type) || type === UNDECIDED),
  );
}

function isAlike(a: Interpretation, b: Interpretation): boolean {
  return a.result === b.result && a.operands.every(({ type }, index) => type === b.operands[index]?.type);
}

/** An operator on literals alone belongs to the type that the context expects: `255 + 1` may wrap. */
function inContext(
  c: Checker,
  node: OperatorUse,
  interpretation: Interpretation,
  expected: Type,
): Interpretation {
  const { operands, result, callable } = interpretation;
  const name = operatorOf(node);
  if (callable || isUnknown(result)) return interpretation;
  const type = isSpecific(result) ? result : (unify(result, expected) ?? result);
  if (name === "concatenate") {
    const array = isSpecific(type) || isUnknown(type) ? type : onlyType(c, node, [type]);
    const sides = operandsOf(node).map((operand) => {
      const types = typesOf(c, operand);
      // A free variable may be the array or one component.
      return c.context.inference?.isOpen && types.includes(UNDECIDED) && isSpecific(array)
        ? plain(typeHint(array))
        : concatenationOperand(array, types);
    });
    return { operands: sides, result: array };
  }
  // A type with literals of its own has no operators on numbers.
  if (type === result || type.literalFunctions?.has(result)) return interpretation;
  if (type.category === "fixed" && (name === "multiply" || name === "divide")) {
    if (!operands.some((operand) => isInteger(operand.type))) return interpretation;
    return interpretationOf({
      operands: operands.map((operand) => (isInteger(operand.type) ? INTEGER : type)),
      result: type,
    });
  }
  const uniform = operands.every(
    (operand, index) => operand.type === result || (name === "power" && index === 1),
  );
  return uniform
    ? { operands: operands.map((operand) => (operand.type === result ? plain(type) : operand)), result: type }
    : interpretation;
}

/** `A * B + 1.0` and `0.5 * N` mean something only where the context names a fixed-point type. */
function lacksFixedType({ operands, result }: Interpretation): boolean {
  const types = operands.map(({ type }) => type);
  return (
    (types.length > 1 && types.includes(UNIVERSAL_FIXED)) ||
    (result === UNIVERSAL_REAL && types.includes(INTEGER))
  );
}

/** Settles what is still open once the meaning is chosen. */
function withOperandTypes(
  c: Checker,
  node: OperatorUse,
  interpretation: Interpretation,
  expected: Type,
): Interpretation {
  const name = operatorOf(node);
  const [first = UNKNOWN, second] = interpretation.operands.map(({ type }) => type);
  if (interpretation.callable || name === "concatenate" || isUnknown(first)) return interpretation;
  const isLogic = isIn(name, "logic");
  if (isLogic && first === UNDECIDED)
    return { ...interpretation, operands: interpretation.operands.map(() => plain(ANY_TRUTH)) };
  if (first === ANY_COMPOSITE || (isComparison(name) && !lacksFixedType(interpretation))) {
    const type = onlyType(c, node, [first]);
    return type === first
      ? interpretation
      : interpretationOf({ operands: [type, type], result: isComparison(name) ? BOOLEAN : type });
  }
  const undefinedHere =
    (isLogic && first === UNIVERSAL_INTEGER) ||
    (name !== "power" && lacksFixedType(interpretation)) ||
    !predefined(name, first, second);
  if (!undefinedHere || (c.context.inference?.isOpen && !isSpecific(first))) return interpretation;
  const types = interpretation.operands.map(({ type }) => [type]);
  return unknownInterpretation(
    node,
    isUnknown(expected) ? expected : c.mismatch(node.mark, noMeaning(node, types)).type,
  );
}
