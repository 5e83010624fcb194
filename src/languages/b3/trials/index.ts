import { cannotTell } from "../../../machine/fault";
import { spanOf } from "../../../syntax/span";
import type { Harness, Runnable } from "../../runnable";
import { enumeration, type Shape } from "../../shape";
import type { Model } from "../check/model";
import type { FunctionDeclaration } from "../syntax/tree";

/** A procedure is left to Prove, since it may choose freely and so has no one run. */
export function runnablesOf(model: Model): Runnable[] {
  return [...model.functions.values()].flatMap(({ node, role }) =>
    role === "function" && node?.kind === "function" && node.body
      ? [{ ...spanOf(node), name: node.name.text, assertions: [], harness: () => harnessOf(node) }]
      : [],
  );
}

function harnessOf({ name, parameters }: FunctionDeclaration): Harness {
  return {
    inputs: parameters.map((parameter) => {
      const type = parameter.type?.text ?? "";
      return { name: parameter.name.text, type, shape: shapeOf(type) };
    }),
    call: (texts) => `${name.text}(${texts.map(({ expression }) => expression).join(", ")})`,
  };
}

function shapeOf(type: string): Shape {
  if (type === "int") return { kind: "number", meaning: "quantity", write: String };
  if (type === "bool") return enumeration(["false", "true"]);
  if (type === "tag") return cannotTell("Fixity cannot make up values of type `tag`");
  return enumeration(["a", "b", "c"].map((token) => `|${token}: ${type}|`));
}
