import { Assembler } from "../../../machine/assembler";
import { Closure, Code } from "../../../machine/code";
import {
  add,
  compare,
  euclideanRemainder,
  type Integer,
  multiply,
  negate,
  subtract,
} from "../../../machine/integer";
import { equal, type Value } from "../../../machine/value";
import { type Form, type Shape, variant } from "../../shape";
import { argument, expanded, identical, type Known, mentions, type Type } from "../check/types";
import { integers } from "./numbers";
import { topLevelType } from "./names";

/** One way to write a lambda's body, from its parameters and some made-up values. */
interface Body {
  fields: Shape[];
  write: (fields: string[]) => string;
  compute: (parameters: never, fields: never) => Value;
}

const NUMBER = integers();

/** Total functions that read nothing: constants, projections, those that single out one argument, and some arithmetic. */
export function functions(type: Known, shapeOf: (type: Type) => Shape): Shape {
  const parameters = type.args.slice(0, -1);
  const names = parameters.map((_, index) => "xyz"[index] ?? `x${index}`);
  const head = `(${parameters.map((parameter, index) => `${names[index] ?? ""}: ${topLevelType(parameter)}`).join(", ")}) => `;
  const formOf = ({ fields, write, compute }: Body): Form => ({
    fields,
    write: (texts) => head + write(texts),
    build: (values) =>
      primitiveClosure(parameters.length, (given) => compute(given as never, values as never)),
  });
  return variant(() => bodies(parameters, names, argument(type, -1), shapeOf).map(formOf));
}

function bodies(parameters: Type[], names: string[], result: Type, shapeOf: (type: Type) => Shape): Body[] {
  const results = shapeOf(result);
  const constant: Body = {
    fields: [results],
    write: ([value = ""]) => value,
    compute: (_, [value]: Value[]) => value,
  };
  const projections = parameters.flatMap((parameter, index): Body[] =>
    identical(parameter, result)
      ? [{ fields: [], write: () => names[index] ?? "", compute: (given: Value[]) => given[index] }]
      : [],
  );
  const exceptions = parameters.flatMap((parameter, index): Body[] =>
    mentions(parameter, ({ tag, symbol }) => tag === "arrow" || symbol?.form === "codatatype")
      ? []
      : [
          {
            fields: [shapeOf(parameter), results, results],
            write: ([key = "", one = "", other = ""]) =>
              `if ${names[index] ?? ""} == ${key} then ${one} else ${other}`,
            compute: (given: Value[], [key, one, other]: Value[]) => (equal(given[index], key) ? one : other),
          },
        ],
  );
  const areNumbers = parameters.every((parameter) => ["int", "nat"].includes(expanded(parameter).tag));
  const arithmetic = areNumbers ? ARITHMETIC[`${parameters.length} ${expanded(result).tag}`] : undefined;
  return [constant, ...projections, ...(arithmetic ?? []), ...exceptions];
}

type One = [Integer];
type Two = [Integer, Integer];

/** By the number of parameters and the result's type. */
const ARITHMETIC: Record<string, Body[] | undefined> = {
  "1 int": [
    { fields: [NUMBER], write: ([k = ""]) => `x + ${k}`, compute: ([x]: One, [k]: One) => add(x, k) },
    { fields: [NUMBER], write: ([k = ""]) => `${k} * x`, compute: ([x]: One, [k]: One) => multiply(k, x) },
    { fields: [], write: () => "0 - x", compute: ([x]: One) => negate(x) },
  ],
  "1 nat": [{ fields: [], write: () => "x * x", compute: ([x]: One) => multiply(x, x) }],
  "1 bool": [
    { fields: [], write: () => "x % 2 == 0", compute: ([x]: One) => euclideanRemainder(x, 2) === 0 },
    {
      fields: [NUMBER],
      write: ([k = ""]) => `x >= ${k}`,
      compute: ([x]: One, [k]: One) => compare(x, k) >= 0,
    },
  ],
  "2 int": [
    { fields: [], write: () => "x + y", compute: ([x, y]: Two) => add(x, y) },
    { fields: [], write: () => "x - y", compute: ([x, y]: Two) => subtract(x, y) },
  ],
  "2 bool": [
    { fields: [], write: () => "x <= y", compute: ([x, y]: Two) => compare(x, y) <= 0 },
    { fields: [], write: () => "x < y", compute: ([x, y]: Two) => compare(x, y) < 0 },
    { fields: [], write: () => "x == y", compute: ([x, y]: Two) => compare(x, y) === 0 },
  ],
};

function primitiveClosure(arity: number, primitive: (operands: Value[]) => Value): Closure {
  const parameters = Array.from({ length: arity }, () => ({}));
  const assembler = new Assembler(new Code("", { start: 0, end: 0 }), parameters);
  for (const parameter of parameters) assembler.load(parameter);
  assembler.apply(primitive, arity);
  assembler.return();
  return new Closure(assembler.code);
}
