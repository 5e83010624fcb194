import { render } from "../../../machine/text";
import type { Program, Runtime } from "../../front-end";
import type { Model } from "../check/model";
import type { Expression } from "../syntax/tree";
import { Compiler } from "./compiler";
import { type B3Value, textOf, Unspecified } from "./values";

export function compile(model: Model, runtime: Runtime): Program {
  const compiler = new Compiler(model, runtime);
  return {
    entry: () => undefined,
    expression: (node) => compiler.bareExpression(node as Expression),
    show: (value, _, limit) =>
      render(
        [value instanceof Unspecified ? `unspecified: ${value.residue}` : textOf(value as B3Value, limit)],
        limit,
      ),
  };
}
