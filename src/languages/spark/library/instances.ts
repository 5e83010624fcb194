import { listed } from "../../../syntax/diagnostic";
import type { SyntaxNode } from "../../../syntax/node";
import type { Token } from "../../../syntax/token";
import type { Checker } from "../check/checker";
import { introduce } from "../check/declarations";
import { resolve } from "../check/expressions";
import { denote, isName } from "../check/names";
import { declareUnknown } from "../check/packages";
import { Scope } from "../check/scope";
import { staticValue } from "../check/statics";
import { subtypeOf } from "../check/subtypes";
import { INTEGER, isBig, isUnknown, plain, type Subtype, type Type } from "../check/types";
import { type Declaration, type Expression, isPositional, keyOf } from "../syntax/tree";
import { Package } from "./package";

export const NO_GENERICS = "Fixity does not check generic units and their instances";

/** A generic unit of the library. */
export interface Generic {
  is: "generic";
  formals: Formal[];
  /** A subprogram declares itself under `unit.name`, beside its instantiation. */
  isSubprogram?: boolean;
  instantiate: (unit: Package, ...actuals: never[]) => void;
}

/** A type of some kind, whose actual is a subtype, or else a static positive number. */
export interface Formal {
  name: string;
  type?: { kind: string; accepts: (type: Type) => boolean };
}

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
