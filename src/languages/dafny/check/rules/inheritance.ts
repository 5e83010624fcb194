import { charge } from "../../../../machine/limits";
import { clauseExpressions, hasModifier } from "../../syntax/tree";
import type { Model } from "../model";
import { inherits } from "../names/lookup";
import { isAbstract } from "../names/modules";
import { isElided, type Local, type Member, type TypeSymbol } from "../names/symbols";
import { declared, identical, type Known, lineage, substitute, substitutionOf, type Type } from "../types";
import { quoted } from "../types/text";

/** What a type must do for the traits that it extends. */
export function checkInheritance(model: Model, symbol: TypeSymbol): void {
  const traits = lineage(declared(symbol)).slice(1);
  checkModules(model, symbol);
  checkInstantiations(model, symbol, traits);
  for (const name of new Set(traits.flatMap((trait) => [...(trait.symbol?.members.keys() ?? [])]))) {
    charge(10 * traits.length);
    const sources = traits.filter((trait) => trait.symbol?.members.has(name));
    const nearest = sources.filter(
      (one) => !sources.some((other) => other !== one && inherits(other, one.symbol)),
    );
    const inherited = nearest.map((trait) => trait.symbol?.members.get(name) as Member);
    const own = symbol.members.get(name);
    const related = sources.length > nearest.length && inherited.filter(hasBody).length < 2;
    if (nearest.length > 1 && !related)
      model.error(symbol.node.name, `\`${symbol.name}\` inherits \`${name}\` from more than one trait`);
    else if (own) checkOverride(model, own, inherited[0] as Member, nearest[0] as Known);
    else if (needsBodies(symbol) && inherited.every(mustBeImplemented)) {
      model.error(
        symbol.node.name,
        `\`${symbol.name}\` must implement \`${name}\` of \`${inherited[0]?.owner?.name ?? ""}\``,
      );
    }
  }
}

function checkInstantiations(model: Model, symbol: TypeSymbol, traits: Known[]): void {
  for (const trait of symbol.parents.flatMap(lineage)) {
    charge(traits.length);
    const rival = traits.find(
      (other) => other.symbol && other.symbol === trait.symbol && !identical(other, trait),
    );
    if (rival)
      model.error(
        symbol.node.name,
        `\`${symbol.name}\` cannot extend both ${quoted(rival)} and ${quoted(trait)}`,
      );
  }
}

function hasBody({ node }: Member): boolean {
  return "body" in node && node.body !== undefined;
}

function mustBeImplemented(member: Member): boolean {
  const isExternal = member.node.attributes.some(({ name }) => /^extern$/i.test(name.text));
  return (
    (member.form === "function" || member.form === "method") &&
    !member.isStatic &&
    !hasBody(member) &&
    !isExternal
  );
}

function needsBodies(symbol: TypeSymbol): boolean {
  const { form, module } = symbol;
  return !isElided(symbol) && form !== "trait" && form !== "abstract" && !isAbstract(module);
}

/** Termination cannot be checked across modules, so someone must say that they accept this. */
function checkModules(model: Model, symbol: TypeSymbol): void {
  const accepts = ({ node }: TypeSymbol): boolean =>
    "attributes" in node && node.attributes.some(({ name }) => /termination$/i.test(name.text));
  const foreign = symbol.parents.find(
    ({ symbol: trait }) => trait && trait.module !== symbol.module && !accepts(trait),
  );
  if (!foreign || accepts(symbol)) return;
  model.error(
    symbol.node.name,
    `${quoted(foreign)} is in another module, so extending it needs \`@AssumeCrossModuleTermination\`, or \`{:termination false}\` on the trait`,
  );
}

function checkOverride(model: Model, own: Member, inherited: Member, trait: Known): void {
  const fault = overrideFault(own, inherited, trait);
  if (fault)
    model.error(own.node.name, `\`${own.name}\` cannot override the one in ${quoted(trait)}: ${fault}`);
}

function overrideFault(own: Member, inherited: Member, trait: Known): string | undefined {
  if (inherited.form === "field" || inherited.form === "constant") return `that is a ${inherited.form}`;
  if (own.isStatic || inherited.isStatic) return "static members cannot take part in overriding";
  if (
    own.form !== inherited.form ||
    (own.node.kind === "lemma") !== (inherited.node.kind === "lemma") ||
    own.flavour !== inherited.flavour
  )
    return "they are different kinds of member";
  if (own.ghost !== inherited.ghost) return "only one of them is ghost";
  if (hasBody(inherited) && (own.form === "function" || !hasBody(own))) return "that one has a body already";
  if (demands(own) !== demands(inherited)) return "their type parameters differ";
  if (mayDiverge(own) && !mayDiverge(inherited)) return "that one must end, and this one has `decreases *`";

  const renaming = inherited.typeParameters.map(
    (parameter, index) => [parameter, declared(own.typeParameters[index] as TypeSymbol)] as const,
  );
  const substitution = new Map<TypeSymbol, Type>([...substitutionOf(trait), ...renaming]);
  const alike = (ours: Local[], theirs: Local[]): boolean =>
    ours.length === theirs.length &&
    theirs.every(({ type }, index) => identical((ours[index] as Local).type, substitute(type, substitution)));
  if (!alike(own.parameters, inherited.parameters)) return "their parameters differ";
  if (newness(own) !== newness(inherited)) return "they differ in which parameters are `new`";
  const results =
    own.form === "function"
      ? identical(own.type, substitute(inherited.type, substitution))
      : alike(own.results, inherited.results);
  return results ? undefined : "their results differ";
}

/** What its type parameters ask of their arguments, but for `(==)`, which a signature may imply. */
function demands({ typeParameters }: Member): string {
  return typeParameters
    .map(
      ({ characteristics }) =>
        `(${characteristics
          .filter((word) => word !== "==")
          .sort()
          .join()})`,
    )
    .join();
}

function newness({ node }: Member): string {
  return "parameters" in node ? node.parameters.map((parameter) => hasModifier(parameter, "new")).join() : "";
}

export function mayDiverge({ node }: Member): boolean {
  return (
    "clauses" in node && clauseExpressions(node.clauses, "decreases").some(({ kind }) => kind === "wildcard")
  );
}
