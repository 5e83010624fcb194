import { cannotTell } from "../../../machine/fault";
import type { InputText } from "../../runnable";
import { isCopiedBack } from "../check/expressions/calls";
import type { Variable } from "../ir/nodes";
import type { Callable, Parameter, Subtype } from "../ir/types";
import type { Names } from "./names";

/** A scalar `out` parameter starts with no value. An array or record brings its bounds or discriminants. */
export function takesInput(parameter: Parameter): boolean {
  return parameter.mode !== "out" || !isCopiedBack(parameter);
}

/** Throws a `Fault` if the top level cannot name the subprogram. The texts are those of its parameters, and then of the globals. */
export function callWriter(
  callable: Callable,
  globals: Variable[],
  names: Names,
): (texts: readonly InputText[]) => string {
  const callee =
    names.of(callable) ?? cannotTell("It is declared in a block, where the top level cannot name it");
  const { parameters, result } = callable;
  const mark = (subtype: Subtype): string => names.of(subtype) ?? names.of(subtype.type) ?? subtype.name;
  const qualified = (subtype: Subtype, text: string): string =>
    names.isAmbiguous(callable) ? `${mark(subtype)}'(${text})` : text;
  const given = parameters.filter(takesInput);
  return (texts) => {
    const lines = texts.map(({ setUp }) => setUp);
    const operands = parameters.map((parameter) => {
      const text = texts[given.indexOf(parameter)]?.expression;
      if (parameter.mode === "in") return qualified(parameter.subtype, text ?? "");
      const variable = names.unused(parameter.name);
      lines.push(`${variable} : ${mark(parameter.subtype)}${text === undefined ? "" : ` := ${text}`};`);
      return variable;
    });
    globals.forEach((variable, index) =>
      lines.push(`${names.of(variable) ?? ""} := ${texts[given.length + index]?.expression ?? ""};`),
    );
    const call = operands.length > 0 ? `${callee} (${operands.join(", ")})` : callee;
    return [...lines.filter(Boolean), result ? qualified(result, call) : `${call};`].join("\n");
  };
}
