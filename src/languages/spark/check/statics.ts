import { Fault } from "../../../machine/fault";
import { add, compare } from "../../../machine/integer";
import type { Value } from "../../../machine/value";
import type { Span } from "../../../syntax/span";
import { capacityOf, exactly, fitsBase, nearest } from "../run/numbers";
import { brief } from "../run/show";
import { type Discrete, positionOf, type Scalar, valueAt } from "../run/values";
import type { Checker } from "./checker";
import { isStatic, operation, partsOf, type Primitive, sequence, type Term } from "./terms";
import {
  type Bounds,
  type Interval,
  isDiscrete,
  isUniversal,
  type Predicate,
  type Subtype,
  type Type,
} from "./types";

// A static expression is worked out exactly while checking. Only its final value must fit its type.

/** An operation, or its value if all operands are static. */
export function fold(
  c: Checker,
  name: string,
  primitiveFor: (exact: boolean) => Primitive,
  type: Type,
  operands: Term[],
  at: Span,
): Term {
  if (!operands.every(isStatic))
    return operation(
      name,
      primitiveFor(false),
      type,
      operands.map((operand) => settle(c, operand)),
      at,
    );
  const exact = operands.map(unsettled);
  const failed = exact.find(({ kind }) => kind === "fault");
  if (failed) return { ...failed, type, nodes: undefined };
  const primitive = primitiveFor(true);
  try {
    return workedOut(
      operation(name, primitive, type, exact, at),
      primitive(...(exact.map(staticValue) as never[])),
    );
  } catch (thrown) {
    if (!(thrown instanceof Fault) || thrown.kind !== "runtime") throw thrown;
    return c.staticFailure(at, thrown.message, type);
  }
}

/** A constant that keeps its working, so that the views can show the value of each part. */
export function workedOut(working: Term, value: Value): Term {
  const { type, at, operands } = working;
  return {
    kind: "constant",
    value,
    type,
    at,
    operands: operands.some(({ nodes }) => nodes) ? [working] : [],
  };
}

/** A test of a static subject that keeps the subject, so that the views show its value. */
export function withWorking(subject: Term, test: Term): Term {
  if (test.kind === "fault") return test;
  const both = sequence([subject, test]);
  return test.kind === "constant" ? workedOut(both, test.value) : both;
}

/** Whether it needs something that Fixity cannot see, such as an undeclared name, which may be a static constant. */
export function mayBeStatic(term: Term): boolean {
  const isUnseen = (part: Term): boolean =>
    part.kind === "fault" ||
    (part.kind === "variable" && part.variable.free === true && !part.variable.global);
  return [...partsOf(term)].some(isUnseen);
}

export function staticValue(term: Term | undefined): Scalar | undefined {
  return term?.kind === "constant" && isStatic(term) ? (term.value as Scalar) : undefined;
}

/** Ends a static expression: its value must now fit its type, and a float is rounded. */
export function settle(c: Checker, term: Term): Term {
  const { type, at } = term;
  if (term.kind !== "constant" || !isStatic(term) || isUniversal(type)) return term;
  const value = term.value as Scalar;
  if (fitsBase(type, value))
    return { ...term, value: type.category === "float" ? nearest(type, value) : value };
  return c.staticFailure(at, `${brief(type, term.value)} does not fit ${capacityOf(type)}`, type);
}

export function unsettled(term: Term): Term {
  return term.kind === "constant" && term.type.category === "float"
    ? { ...term, value: exactly(term.value as Scalar) }
    : term;
}

export function staticInterval({ low, high }: Bounds): Interval | undefined {
  const [first, last] = [staticValue(low), staticValue(high)];
  if (first === undefined || last === undefined) return undefined;
  return { low: positionOf(first as Discrete), high: positionOf(last as Discrete) };
}

/** The values of a discrete subtype, in order, if it is static. */
export function staticValues({ type, range, predicates }: Subtype): Interval[] | undefined {
  const whole = range ? staticInterval(range) : isDiscrete(type) ? type.base : undefined;
  if (!whole || !predicates.every(isStaticPredicate)) return undefined;
  // A static predicate can change its mind only at the constants in it.
  const cuts = new Set([whole.low]);
  for (const term of predicates.flatMap(({ routine }) => bodyParts(routine.body))) {
    if (term.kind !== "constant" || term.type !== type) continue;
    const position = positionOf(term.value as Discrete);
    cuts.add(position).add(add(position, 1));
  }
  const starts = [...cuts].filter((cut) => cut >= whole.low && cut <= whole.high).sort(compare);
  return starts
    .map((low, index) => ({ low, high: add(starts[index + 1] ?? add(whole.high, 1), -1) }))
    .filter(({ low }) =>
      predicates.every(({ routine }) => valueWith(routine.body as Term, valueAt(type, low))),
    );
}

/** Includes those of the predicates that it tests. */
function bodyParts(body: Term | undefined): Term[] {
  const bodies = new Set([body]);
  const parts: Term[] = [];
  for (const next of bodies) {
    for (const term of next ? partsOf(next) : []) {
      if (term.kind === "call" && term.routine.predicate && term.routine.body !== body)
        bodies.add(term.routine.body);
      else parts.push(term);
    }
  }
  return parts;
}

const STATIC_TESTS = new Set(["=", "/=", "<", "<=", ">", ">=", "not", "and", "or", "xor"]);
const STATIC_FORMS = new Set(["constant", "all", "any", "if"]);

export function isStaticPredicate({ routine, check }: Predicate): boolean {
  check();
  const isStaticPart = (term: Term): boolean => {
    if (term.kind === "operation") return STATIC_TESTS.has(term.name) && term.type.category === "boolean";
    return term.kind === "variable" ? term.variable.current === true : STATIC_FORMS.has(term.kind);
  };
  return routine.body !== undefined && bodyParts(routine.body).every(isStaticPart);
}

function valueWith(term: Term, current: Discrete): Value {
  const value = (operand: Term | undefined): Value => valueWith(operand as Term, current);
  const { operands } = term;
  switch (term.kind) {
    case "constant":
      return term.value;
    case "operation":
      return term.primitive(...(operands.map(value) as never[]));
    case "call":
      return value(term.routine.body);
    case "all":
      return operands.every(value);
    case "any":
      return operands.some(value);
    case "if": {
      const chosen = operands.findIndex(
        (operand, index) => index % 2 === 0 && index + 1 < operands.length && value(operand),
      );
      return value(operands.at(chosen < 0 ? -1 : chosen + 1));
    }
    default:
      return current;
  }
}

export function includes(intervals: readonly Interval[], value: Discrete): boolean {
  return intervals.some(({ low, high }) => low <= positionOf(value) && positionOf(value) <= high);
}

/** The parts of `whole` that none of `parts` covers. */
export function without(whole: readonly Interval[], parts: readonly Interval[]): Interval[] {
  const sorted = parts.filter(({ low, high }) => low <= high).sort((a, b) => compare(a.low, b.low));
  return whole.flatMap(({ low, high }) => {
    const gaps: Interval[] = [];
    for (const part of sorted) {
      if (part.low > high || part.high < low) continue;
      if (part.low > low) gaps.push({ low, high: add(part.low, -1) });
      low = add(part.high, 1);
    }
    return low <= high ? [...gaps, { low, high }] : gaps;
  });
}
