import type { Elision } from "../../../syntax/node";
import { ELISION, NAME, type Token } from "../../../syntax/token";
import { attributes } from "./attributes";
import { atNameBefore } from "./lookahead";
import { allowOnly } from "./modifiers";
import type { Parser } from "./parser";
import type { Parameter } from "./tree";
import { type } from "./types";

interface ParameterRules {
  /** The modifiers that may be used. */
  allowed: string[];
  defaults: boolean;
  /** A datatype's fields may be numbers, or have no name at all. */
  namesOptional?: boolean;
}

export function parameters(p: Parser, rules: ParameterRules): { parameters: Parameter[]; elision?: Elision } {
  if (!p.at("(")) p.expected("`(` and the parameters");
  const items = p.at("(") ? p.bracketed(")", () => (p.at(ELISION) ? p.elision() : parameter(p, rules))) : [];
  return {
    parameters: items.filter((item) => item.kind === "parameter"),
    elision: items.find((item) => item.kind === "elision"),
  };
}

function parameter(p: Parser, { allowed, defaults, namesOptional }: ParameterRules): Parameter {
  const first = p.token;
  const attached = attributes(p);
  const modifiers: Token[] = [];
  while (
    ["ghost", "new", "nameonly"].includes(p.token.type) ||
    (p.atWord("older") && p.peek().type !== ":")
  ) {
    modifiers.push(p.advance());
  }
  allowOnly(p, modifiers, "This parameter", allowed);

  const name = !namesOptional || atNameBefore(p, ":") ? parameterName(p, namesOptional) : undefined;
  if (!name && modifiers.some((word) => word.type === "nameonly"))
    p.report(first, "A `nameonly` field needs a name");
  const annotation = !name || p.accept(":") ? type(p) : p.expected("`:` and the parameter's type");
  if (p.at(":=") && !(defaults && name))
    p.report(
      p.token,
      name ? "A result cannot have a default value" : "A field with a default value needs a name",
    );
  const fallback = p.accept(":=") ? p.expression() : undefined;
  return {
    kind: "parameter",
    ...p.from(first),
    name,
    modifiers,
    attributes: attached,
    type: annotation,
    default: fallback,
  };
}

function parameterName(p: Parser, mayBeDigits = false): Token {
  const name = mayBeDigits ? p.advance() : p.name("a parameter's name");
  return name.type === NAME && name.text === "_" && !mayBeDigits ? name : p.declared(name);
}
