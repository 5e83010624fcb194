import { replacement } from "../../../../syntax/diagnostic";
import type { Token } from "../../../../syntax/token";
import { elided, fault, type IrNode } from "../../ir/nodes";
import { type Callable, isComposite, isUnknown, type Subtype, type Type } from "../../ir/types";
import { printersNamed } from "../../library/text-io";
import type { Entity, Scope } from "../../scopes/scope";
import { isIn, OPERATORS } from "../../syntax/operators";
import {
  type Application,
  type Association,
  type Expression,
  isPositional,
  keyOf,
  type Selection,
} from "../../syntax/tree";
import { attribute, takesArguments } from "../attributes";
import type { Checker } from "../checker";
import { missingUnit } from "../declarations/packages";
import { checkWithoutType, resolveAlone } from "../expressions";
import { conversion, qualified } from "../expressions/conversions";
import type { Undecided } from "../top-level/free-names";
import { isRange } from "../types/ranges";
import { dereference, indexOrSlice, select } from "./components";
import { accepts, applyOverloads } from "./overloads";

/** Candidates for a call. If `arguments` is missing, they may still follow. */
export interface Overloads {
  is: "overloads";
  candidates: Callable[];
  arguments?: Association[];
  /** The `X` of `X.Operation (…)`. */
  receiver?: Expression;
  /** Says that the library has more of this name than Fixity does. */
  missing?: string;
}

/** What a name stands for. */
export type Meaning =
  | Exclude<Entity, Callable>
  | Overloads
  | { is: "range"; subtype: Subtype }
  /** `"+" (A, B)` stands for `A + B`. */
  | { is: "alias"; node: Expression }
  | Undecided;

export function meaningOf(ir: IrNode): Meaning {
  return isUnknown(ir.type) && ir.kind === "fault" ? { is: "unknown", type: ir.type } : { is: "value", ir };
}

/** @param given The arguments that follow it, which only matter to repairs. */
export function denote(c: Checker, node: Expression, given?: Association[]): Meaning {
  const known = c.cache.meanings.get(node);
  if (known) return known;
  const { meanings } = c.cache;
  const meaning = findMeaning(c, node, given);
  meanings.set(node, meaning);
  c.names.used.set("name" in node && node.name ? node.name : node, meaning);
  return meaning;
}

function findMeaning(c: Checker, node: Expression, given?: Association[]): Meaning {
  switch (node.kind) {
    case "name":
    case "literal":
      return (
        among(c, node, c.scope.lookUp(keyOf(node.name)), c.scope.missingInUse(keyOf(node.name))) ??
        undeclared(c, node.name, given)
      );
    case "selection":
      return selection(c, node);
    case "application":
      return application(c, node);
    case "attribute":
      return attribute(c, node);
    case "qualified":
      return meaningOf(qualified(c, node));
    case "dereference":
      return meaningOf(dereference(c, node, prefixValue(c, node.prefix).type));
    case "target name":
      return meaningOf(c.context.target ?? c.error(node, "`@` can stand only on the right of an assignment"));
    case "elision":
      return meaningOf(elided(node));
    case "error":
      return meaningOf(fault("blocked", "This has a syntax error", node));
    default:
      return meaningOf(c.error(node, `Expected a value or a name, but found ${c.text(node)}`));
  }
}

export function isName({ kind }: Expression): boolean {
  return (
    kind === "name" ||
    kind === "selection" ||
    kind === "attribute" ||
    kind === "application" ||
    kind === "elision"
  );
}

function among(
  c: Checker,
  node: Expression,
  entities: Entity[],
  missing: string | undefined,
): Meaning | undefined {
  const [first] = entities;
  if (!first && missing) return meaningOf(c.unsupported(node, missing));
  if (first?.is === "callable") return { is: "overloads", candidates: entities as Callable[], missing };
  if (first?.is !== "unknown" || !first.isBeingDeclared) return first;
  return meaningOf(c.error(node, `${c.text(node)} cannot be used in its own declaration`));
}

/** @param given The arguments that follow it. */
function undeclared(c: Checker, name: Token, given: Association[] = []): Meaning {
  if (name.text === "") return meaningOf(fault("blocked", "This has a syntax error", name));
  const { inference } = c.context;
  const isPrinting = /^(put|put_line|new_line)$/.test(keyOf(name));
  if (inference && isPrinting) return inference.printers(name);
  const free = inference?.meaning(name.text, name) ?? c.freeNames.inDeclaration(name);
  if (free) return free;
  const scopes = c.scope.around().flatMap((scope) => [scope, ...scope.used]);
  if (scopes.some(({ hasElision }) => hasElision)) return meaningOf(elided(name));
  const fits = isPrinting && printersNamed(keyOf(name)).some((printer) => accepts(c, printer, given));
  const fixes = fits ? [replacement(name, `Ada.Text_IO.${name.text}`)] : [];
  return meaningOf(c.mismatch(name, { message: `\`${name.text}\` is not declared`, fixes }));
}

/** The value before a suffix. */
export function prefixValue(
  c: Checker,
  node: Expression,
  accepts: (type: Type) => boolean = isComposite,
): IrNode {
  const meaning = isName(node) ? denote(c, node) : undefined;
  return meaning?.is === "undecided" ? meaning.note("prefix") : resolveAlone(c, node, accepts);
}

function selection(c: Checker, node: Selection): Meaning {
  const { prefix, name } = node;
  const key = keyOf(name);
  // The name of an enclosing subprogram or block reaches what is declared in it.
  const around =
    prefix.kind === "name" ? c.scope.around().find((scope) => scope.name === keyOf(prefix.name)) : undefined;
  const isBlockName = around?.name !== undefined && c.scope.lookUp(around.name).length === 0;
  const outer = isName(prefix) && !isBlockName ? denote(c, prefix) : undefined;
  if (outer?.is === "unknown") return outer;
  const enclosing = outer?.is !== "value" && around?.own(key)[0] ? around : undefined;
  const scope = outer?.is === "package" ? outer.scope : (enclosing ?? bodyDeclaring(c, outer, key));
  if (scope) {
    const members = [...(around && around !== scope ? around.own(key) : []), ...scope.member(key)];
    const found = among(c, node, [...new Set(members)], scope.missing.get(key));
    if (found) return found;
    if (key.startsWith('"')) return { is: "overloads", candidates: [] };
    if (scope.hasElision) return meaningOf(elided(name));
    if (scope.parentUnit)
      return meaningOf(c.unsupported(name, missingUnit(`${scope.parentUnit}.${name.text}`)));
    return meaningOf(
      scope.incomplete
        ? c.unsupported(name, scope.incomplete)
        : c.mismatch(name, `${c.text(prefix)} declares no \`${name.text}\``),
    );
  }
  const hasIt = (type: Type): boolean =>
    type.category === "record" && type.components.some((part) => part.key === key);
  const record = prefixValue(c, prefix, hasIt);
  const { type } = record;
  const tagged = type.category === "record" && type.tagged && !hasIt(type);
  const candidates = tagged
    ? (type.operations ?? []).filter((callable) => callable.name.toLowerCase() === key)
    : [];
  return candidates.length > 0
    ? { is: "overloads", candidates, receiver: prefix }
    : meaningOf(select(c, record, name, node));
}

/** The top level is no Ada, and may name what a subprogram declares, as a debugger can. */
function bodyDeclaring(c: Checker, outer: Meaning | undefined, key: string): Scope | undefined {
  if (outer?.is !== "overloads" || outer.arguments || c.context.subprogram || c.context.inPackage)
    return undefined;
  const isNameable = (entity: Entity | undefined): boolean =>
    entity?.is === "callable" || entity?.is === "subtype" || entity?.is === "package";
  const procedures = outer.candidates.filter(({ result, parameters }) => !result || parameters.length > 0);
  return procedures
    .map((callable) => c.subprograms.get(callable)?.scope)
    .find((scope) => isNameable(scope?.own(key)[0]));
}

function application(c: Checker, node: Application): Meaning {
  const { prefix } = node;
  if (prefix.kind === "attribute" && takesArguments(prefix)) return attribute(c, prefix, node);
  const alias = operatorCall(c, node);
  if (alias) return { is: "alias", node: alias };
  if (prefix.kind === "literal" && c.scope.lookUp(keyOf(prefix.name)).length === 0)
    return meaningOf(
      c.mismatch(prefix, {
        message: `${c.text(prefix)} is no operator for these arguments`,
        note: 'To index a string, name its type: `String\'("…") (1)`.',
      }),
    );
  const meaning = isName(prefix) || prefix.kind === "literal" ? denote(c, prefix, node.arguments) : undefined;
  if (meaning?.is === "undecided") return applyUndecided(c, node, meaning);
  if (node.arguments.some(({ value }) => value.kind === "elision")) {
    checkArgumentsWithoutType(c, node);
    return meaningOf(elided(node));
  }
  if (meaning?.is === "subtype") return meaningOf(conversion(c, node, meaning.subtype));
  const call =
    meaning?.is === "overloads" && !meaning.arguments ? applyOverloads(c, node, meaning) : undefined;
  if (call) return call;
  const array = prefixValue(c, prefix, ({ category }) => category === "array");
  if (isUnknown(array.type)) checkArgumentsWithoutType(c, node);
  return meaningOf(indexOrSlice(c, array, node));
}

function applyUndecided(c: Checker, node: Application, prefix: Undecided): Meaning {
  checkArgumentsWithoutType(c, node);
  if (!node.arguments.every(isPositional)) return meaningOf(prefix.note("subprogram"));
  const isSlice = node.arguments.some(({ value }) => isRange(c, value));
  return isSlice ? meaningOf(prefix.note("array")) : prefix.element(node.arguments.length);
}

function checkArgumentsWithoutType(c: Checker, node: Application): void {
  for (const { value } of node.arguments) checkWithoutType(c, value);
}

/** `"+" (A, B)` and `P."+" (Left => A, Right => B)` as the operation that they stand for. */
function operatorCall(c: Checker, node: Application): Expression | undefined {
  const { prefix, start, end } = node;
  if ((prefix.kind !== "literal" && prefix.kind !== "selection") || !prefix.name.text.startsWith('"'))
    return undefined;
  const home = prefix.kind === "selection" && isName(prefix.prefix) ? denote(c, prefix.prefix) : undefined;
  if (prefix.kind === "selection" && home?.is !== "package") return undefined;
  const symbol = keyOf(prefix.name).slice(1, -1);
  const [first, second] = operandsIn(node.arguments);
  const operator = (second ? OPERATORS.infix : OPERATORS.prefix).get(symbol);
  if (!operator || !first || isIn(operator.name, "membership", "short circuit")) return undefined;
  const common = { start, end, operator, mark: prefix };
  const operation: Expression = second
    ? { kind: "binary", ...common, left: first, right: second }
    : { kind: "prefix", ...common, operand: first };
  if (home?.is === "package") c.cache.homes.set(operation, home.scope);
  return operation;
}

/** In order. None, unless they suit a predefined operator, whose parameters are `Left` and `Right`. */
function operandsIn(given: Association[]): Expression[] {
  const names = given.length === 1 ? ["right"] : ["left", "right"];
  const operands = names.flatMap((name, position) => {
    const named = given.find(
      ({ choices: [choice] }) => choice?.kind === "name" && keyOf(choice.name) === name,
    );
    const positional = given.filter(isPositional)[position];
    return (positional ?? named)?.value ?? [];
  });
  return operands.length === given.length ? operands : [];
}

const KINDS = {
  subtype: "a type",
  package: "a package",
  generic: "a generic unit",
  exception: "an exception",
  range: "a range",
};

export function notAValue(c: Checker, node: Expression, { is }: { is: keyof typeof KINDS }): IrNode {
  return c.error(node, `${c.text(node)} is ${KINDS[is]}, not a value`);
}
