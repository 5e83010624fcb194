import type { IrPrimitive } from "../../ir/nodes";
import { type Callable, plain, type Type } from "../../ir/types";
import { type Attribute, keyOf } from "../../syntax/tree";
import type { Checker } from "../checker";
import { fold } from "../expressions/statics";

/** An attribute that takes arguments, as in `Float'Floor (X)`. */
export function attributeFunction(
  c: Checker,
  node: Attribute,
  parameters: Type[],
  result: Type,
  build: Callable["build"],
): Callable {
  return {
    is: "callable",
    name: c.source.slice(node.start, node.end),
    parameters: parameters.map((parameter) => ({ name: "", subtype: plain(parameter), mode: "in" })),
    result: plain(result),
    exact: true,
    build,
  };
}

/** One that is static if its arguments are. */
export function staticFunction(
  c: Checker,
  node: Attribute,
  parameters: Type[],
  result: Type,
  primitiveFor: (exact: boolean) => IrPrimitive,
  name = keyOf(node.name),
): Callable {
  return attributeFunction(c, node, parameters, result, (values, at) =>
    fold(c, name, primitiveFor, result, values, at),
  );
}
