import { spanOf } from "../../../syntax/span";
import type { Harness, InputText, Runnable } from "../../runnable";
import type { FunctionDefinition } from "../check/names/definitions";
import type { Environment } from "../check/names/environment";
import { known, type Type, typeOfClass } from "../check/types";
import { substitute } from "../check/types/substitution";
import { typeText } from "../check/types/text";
import { has } from "../syntax/tree";
import { qualified, Shapes } from "./shapes";

export function runnablesOf(environment: Environment): Runnable[] {
  return [...environment.entities, ...environment.extended]
    .flatMap((entity) => (entity.kind === "class" ? entity.ownMembers : [entity]))
    .filter((member) => member.kind === "function")
    .filter(({ scope, node }) => !scope.inLibrary && (node.body ?? node.branches))
    .sort((a, b) => a.node.start - b.node.start)
    .map((definition) => ({
      ...spanOf(definition.node),
      name: nameOf(definition),
      assertions: [],
      harness: () => harnessOf(environment, definition),
    }));
}

function nameOf(definition: FunctionDefinition): string {
  const { owner } = definition.scope;
  return owner ? `${qualified(owner)}.${definition.node.name.text}` : qualified(definition);
}

/** Every type parameter is `Int`. */
function harnessOf(environment: Environment, definition: FunctionDefinition): Harness {
  const { signature, scope, isStatic, receiverMode } = definition;
  const { owner } = scope;
  const int = typeOfClass(environment.builtIn("Int"));
  const receiver =
    owner &&
    typeOfClass(
      owner,
      owner.generics.map(() => int),
      receiverMode,
    );
  const generics = new Map(
    [...signature.generics, ...(owner?.generics ?? [])].map((generic) => [generic, int]),
  );
  const inputs = [
    ...(receiver && !isStatic ? [{ name: "this", type: receiver }] : []),
    ...definition.node.parameters.map(({ name }, index) => ({
      name: name?.text ?? "_",
      type: substitute(signature.type.parameters[index]?.type ?? int, { generics, this: receiver }),
    })),
  ];
  const shapes = new Shapes(environment);
  return {
    inputs: inputs.map(({ name, type }) => ({ name, type: typeText(type), shape: shapes.of(type) })),
    call: (texts) => callText(definition, inputs, texts),
  };
}

/** A mutable object gets a variable, so that it can be looked at afterwards. */
function callText(
  definition: FunctionDefinition,
  inputs: { name: string; type: Type }[],
  texts: readonly InputText[],
): string {
  const { node, scope, isStatic } = definition;
  const lines = texts.map(({ setUp }) => setUp);
  const values = inputs.map(({ name, type }, index) => {
    const text = texts[index]?.expression ?? "";
    const found = known(type);
    if (found.kind !== "class" || found.mode !== "mutable") return text;
    const variable = name === "this" ? "self" : name;
    lines.push(`${variable} = ${text};`);
    return variable;
  });
  const [receiver = ""] = scope.owner && !isStatic ? values.splice(0, 1) : [];
  const named = values.map((value, index) => `${node.parameters[index]?.name?.text ?? ""} => ${value}`);
  const operands = node.named ? `{${named.join(", ")}}` : `(${values.join(", ")})`;
  if (scope.owner)
    lines.push((isStatic ? `${qualified(scope.owner)}::` : `(${receiver}).`) + node.name.text + operands);
  else lines.push(qualified(definition) + operands);
  const isPrivate = scope.module && !scope.owner && has(node, "private");
  return [...(isPrivate ? [`module ${scope.module};`] : []), ...lines].filter(Boolean).join("\n");
}
