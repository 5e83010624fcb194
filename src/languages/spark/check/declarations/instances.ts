import { listed } from "../../../../syntax/diagnostic";
import type { SyntaxNode } from "../../../../syntax/node";
import type { Token } from "../../../../syntax/token";
import { INTEGER, isBig, isUnknown, plain, type Subtype } from "../../ir/types";
import { type Formal, type Generic, Package } from "../../scopes/package";
import { Scope } from "../../scopes/scope";
import { type Declaration, type Expression, isPositional, keyOf } from "../../syntax/tree";
import { staticValue } from "../../values/bounds";
import type { Checker } from "../checker";
import { resolve } from "../expressions";
import { denote, isName } from "../names";
import { subtypeOf } from "../types/subtypes";
import { introduce } from ".";
import { declareUnknown } from "./packages";

export const NO_GENERICS = "Fixity does not check generic units and their instances";

export function declareInstance(c: Checker, node: Declaration & { name?: Token; parts: SyntaxNode[] }): void {
  const written = node.parts[0] as Expression;
  const [mark, given] = written.kind === "application" ? [written.prefix, written.arguments] : [written, []];
  const generic = genericNamed(c, mark);
  const { name } = node;
  if (!generic || !name) return declareUnknown(c, node, NO_GENERICS);
  const actuals = generic.formals.map((formal, position) => {
    const named = given.find(
      ({ choices: [choice] }) => choice?.kind === "name" && keyOf(choice.name) === formal.name.toLowerCase(),
    );
    const actual = given.filter(isPositional)[position] ?? named;
    if (actual && given.length === generic.formals.length) return actualFor(c, formal, actual.value);
    return plain(
      c.error(written, `${c.text(mark)} takes ${listed(generic.formals.map((other) => other.name))}`).type,
    );
  });
  const faulty = actuals.find((actual) => typeof actual !== "number" && isUnknown(actual.type)) as
    Subtype | undefined;
  if (faulty) return introduce(c, name, { is: "unknown", type: faulty.type });
  const scope = generic.isSubprogram ? c.scope : new Scope();
  if (!generic.isSubprogram) introduce(c, name, { is: "package", scope });
  generic.instantiate(new Package(name.text, scope, c), ...(actuals as never[]));
}

/** It says nothing of a name that it does not find, which may be of a unit that is not in the document. */
function genericNamed(c: Checker, mark: Expression): Generic | undefined {
  const { undo } = c.checkpoint();
  const meaning = isName(mark) ? denote(c, mark) : undefined;
  if (meaning?.is === "generic") return meaning;
  undo();
  return undefined;
}

function actualFor(c: Checker, { name, type }: Formal, node: Expression): Subtype | number {
  if (!type) {
    const value = staticValue(resolve(c, node, plain(INTEGER)));
    if (typeof value === "number" && value > 0) return value;
    return plain(c.unsupported(node, `Fixity needs a static positive value for \`${name}\``).type);
  }
  const subtype = subtypeOf(c, node);
  if (isUnknown(subtype.type) || (type.accepts(subtype.type) && !isBig(subtype.type))) return subtype;
  return plain(c.error(node, `\`${name}\` must be ${type.kind}, and ${c.text(node)} is not one`).type);
}
