import { render, type Rendered } from "../../../machine/text";
import type { Value } from "../../../machine/value";
import type { Program, Runtime } from "../../front-end";
import type { Model } from "../check/model";
import { Compiler } from "./compiler";
import { type B3Value, textOf, Unspecified } from "./values";

export function compile(model: Model, runtime: Runtime): Program {
  const compiler = new Compiler(model, runtime);
  return { entry: () => undefined, step: (node) => compiler.step(node), show, showVariable: show };
}

function show(value: Value, _: object, limit: number): Rendered {
  if (!(value instanceof Unspecified)) return render([textOf(value as B3Value, limit)], limit);
  return render([value.residue === "…" ? "unspecified" : `unspecified: ${value.residue}`], limit);
}
