import type { InputText } from "../../runnable";
import type { Member, Substitution } from "../check/names/symbols";
import { isReference, type Known, shape, type Type } from "../check/types";
import { arrayDeclaration } from "./arrays";
import { argumentList, invocation, topLevelType } from "./names";

/** One thing that a run is given. */
export interface Input {
  name: string;
  type: Type;
  role: "receiver" | "field" | "parameter";
}

export interface Signature {
  member: Member;
  substitution: Substitution;
  /** The type that it is a member of. */
  owner: Known | undefined;
  inputs: Input[];
}

/** At the top level `this` is a free name, so the receiver goes by another. */
const RECEIVER = "self";

/** Objects get variables, so that they can be aliased and looked at afterwards. Other values stand in the call itself. */
export function callText(
  { member, substitution, owner, inputs }: Signature,
  texts: readonly InputText[],
): string {
  const lines: string[] = [];
  const values: string[] = [];
  let receiver = RECEIVER;
  for (const [index, { name, type, role }] of inputs.entries()) {
    const withReceiver = (text = ""): string =>
      text.replace(/"(?:[^"\\]|\\.)*"|\bthis\b/g, (word) => (word === "this" ? receiver : word));
    const [variable, expression] = [withReceiver(name), withReceiver(texts[index]?.expression)];
    lines.push(withReceiver(texts[index]?.setUp));
    if (role === "field") {
      if (expression) lines.push(...fieldAssignment(variable, type, expression));
      continue;
    }
    const statement =
      declaration(variable, type, expression) ??
      (role === "receiver" && !isName(expression)
        ? `var ${variable}: ${topLevelType(type)} := ${expression};`
        : undefined);
    const value = statement === undefined ? expression : variable;
    lines.push(statement ?? "");
    if (role === "receiver") receiver = value;
    else values.push(value);
  }
  if (member.form === "constructor" && owner) {
    lines.push(
      `var ${RECEIVER} := new ${topLevelType(owner)}${member.name && `.${invocation(member, substitution, values)}`}${member.name ? "" : argumentList(member.parameters, values)};`,
    );
  } else {
    const place = member.isStatic ? (owner ? topLevelType(owner) : member.module.path) : receiver;
    lines.push((place && `${place}.`) + invocation(member, substitution, values));
  }
  return lines.filter(Boolean).join("\n");
}

function isName(text: string): boolean {
  return /^[a-z][\w']*$/.test(text);
}

/** Nothing if the text makes no new object. */
function declaration(name: string, type: Type, text: string): string | undefined {
  if (!isReference(type) || /^[\w'.]+$/.test(text)) return undefined;
  return shape(type).tag === "array" && !/^new\b/.test(text)
    ? arrayDeclaration(shape(type), name, text)
    : `var ${name} := ${text};`;
}

function fieldAssignment(target: string, type: Type, text: string): string[] {
  const variable = target.replace(".", "_");
  const statement = declaration(variable, type, text);
  return statement === undefined ? [`${target} := ${text};`] : [statement, `${target} := ${variable};`];
}
