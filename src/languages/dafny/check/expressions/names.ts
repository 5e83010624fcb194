import { NAME, type Token } from "../../../../syntax/token";
import type { Clause, Expression, Member as MemberNode, Name, TypeNode } from "../../syntax/tree";
import type { Checker } from "../checker";
import { ensureConstantChecked } from "../declarations";
import { checkLabel } from "../declarations/specifications";
import { constructorsNamed, entitiesNamed } from "../names/lookup";
import { isAbstract } from "../names/modules";
import type { Constructor, Entity, Meaning, Member, MemberUse } from "../names/symbols";
import { ambiguity, builtInType, instantiate, typeArguments } from "../names/type-names";
import type { StepScope } from "../top-level/step-scope";
import {
  ANY,
  arrow,
  declared,
  isFree,
  type Known,
  ORDINAL,
  substitute,
  substitutionOf,
  type Type,
} from "../types";
import { quoted } from "../types/text";
import { bindArguments } from "./calls";
import { inferMember, memberOf } from "./members";

export type Reference = Name | MemberNode;

/** What a name is doing: a constructor without `(…)` is a value, and only a qualifier may be a type or a module. */
export type NameRole = "value" | "callee" | "qualifier";

export function inferReference(c: Checker, node: Reference, use: NameRole = "value"): Type {
  if (node.depth) {
    if (!isFree(c.infer(node.depth)))
      c.requireKind(node.depth, ORDINAL, "The depth", "a `nat` or an `ORDINAL`", "int", "ORDINAL");
  }
  checkLabel(c, node, node.label);
  const type = node.kind === "name" ? inferName(c, node, use) : inferMember(c, node, use);
  c.model.types.set(node, type);
  return type;
}

export function resolveTo(c: Checker, node: Reference, meaning: Meaning, type: Type): Type {
  const generic = meaning.is === "member use" || meaning.is === "type name" || meaning.is === "constructor";
  if (node.typeArguments && !generic) {
    const note = "Dafny reads `a < b > …` as a name with type arguments. Use parentheses to compare.";
    c.error(node, { message: `\`${node.name.text}\` takes no type arguments`, note });
  }
  c.model.meanings.set(node, meaning);
  return type;
}

function inferName(c: Checker, node: Name, use: NameRole): Type {
  const { name } = node;
  const { owner, module, hasReceiver } = c.place;
  if (name.type !== NAME) return resolveTo(c, node, { is: "type name", type: builtInType(c, node) }, ANY);
  const mayBeVariable = !node.typeArguments || c.step?.isDeclared(name.text);
  const local = c.lookup(name.text) ?? (mayBeVariable ? c.step?.visible(name.text) : undefined);
  if (local) return resolveTo(c, node, { is: "local", local }, local.type);

  const own = owner && memberOf(c, node, declared(owner), "this", use);
  if (own) {
    const meaning = c.model.meanings.get(node);
    if (hasReceiver || (meaning?.is === "member use" && meaning.member.isStatic)) return own;
    return c.error(name, `\`${name.text}\` needs an object, and there is no \`this\` here`);
  }
  const parameter = c.typeParameters.findLast((symbol) => symbol.name === name.text);
  const entities =
    parameter && use === "qualifier" && module.entities.get(name.text)?.is !== "module"
      ? [parameter]
      : entitiesNamed(module, name.text);
  const found = choose(c, node, use, constructorsNamed(module, name.text), entities);
  if (found) return found;
  if (isRevealLemma(node)) return ANY;
  if (c.step) return freeName(c, c.step, node, use);
  return c.afterElision || module.incomplete ? ANY : c.error(name, `\`${name.text}\` is not declared`);
}

function freeName(c: Checker, step: StepScope, node: Name, use: NameRole): Type {
  // In `a < b > c` it is likelier that comparisons were meant.
  const isType = (argument: TypeNode): boolean =>
    argument.kind !== "named type" || argument.segments[0]?.name.type !== NAME;
  if (node.typeArguments && (use !== "value" || node.typeArguments.some(isType))) {
    for (const argument of node.typeArguments) c.resolve(argument);
    c.lacks(node.name.text);
    return ANY;
  }
  if (c.module.incomplete) step.facts.mayBeDeclared = node.name.text;
  const local = step.read(c, node.name.text, node);
  return resolveTo(c, node, { is: "local", local }, local.type);
}

/** A constructor wins over a type of the same name, except before a dot. */
export function choose(
  c: Checker,
  node: Reference,
  use: NameRole,
  constructors: Constructor[],
  entities: Entity[],
): Type | undefined {
  const constructor = constructors[0];
  const entity = entities[0];
  if (constructor && !(entity && use === "qualifier")) {
    return constructors.length > 1
      ? c.error(node.name, ambiguity(node.name))
      : useConstructor(c, node, use, constructor);
  }
  if (!entity) return undefined;
  if (entities.length > 1) return c.error(node.name, ambiguity(node.name));
  if (entity.is === "member" && isOpenConstant(entity) && c.step) {
    const local = c.step.fixed(entity.name, node, entity.type);
    c.model.freeConstants.set(local, entity);
    return resolveTo(c, node, { is: "local", local }, local.type);
  }
  if (entity.is === "member") return useMember(c, node, use, entity, "none", undefined);
  // An opened module that cannot be seen may have a constructor or a function of its own name.
  if (use !== "qualifier" && entity.is === "module" && entity.module.incomplete) return ANY;
  if (use !== "qualifier") return c.error(node.name, `\`${node.name.text}\` is a ${entity.is}, not a value`);
  if (
    entity.is === "module" &&
    entity.module.parent === c.module &&
    isAbstract(entity.module) &&
    !isAbstract(c.module) &&
    c.place.member
  )
    c.error(node.name, `Only an abstract module can use the abstract module \`${node.name.text}\``);
  return resolveTo(
    c,
    node,
    entity.is === "module" ? entity : { is: "type name", type: instantiate(c, entity, node) },
    ANY,
  );
}

/** A constant at the top of the document that has no value. */
function isOpenConstant({ node, module }: Member): boolean {
  return node.kind === "constant" && !node.value && !module.parent;
}

export function useConstructor(
  c: Checker,
  node: Reference,
  use: NameRole,
  constructor: Constructor,
  given?: Known,
): Type {
  const { owner } = constructor;
  const type = given ?? instantiate(c, owner, node);
  const substitution = substitutionOf(type);
  c.noteUse(owner);
  c.mustDetermine(type, node, `the type arguments of \`${owner.name}\``);
  if (use !== "callee") bindArguments(c, node, constructor.name, constructor.fields, [], substitution);
  return resolveTo(c, node, { is: "constructor", constructor, substitution }, type);
}

export function useMember(
  c: Checker,
  node: Reference,
  use: NameRole,
  member: Member,
  receiver: MemberUse["receiver"],
  holder: Known | undefined,
): Type {
  const meaning = memberUse(c, member, receiver, holder, node);
  const target = receiver === "target" && node.kind === "member" ? node.target : undefined;
  if (member.isStatic && target?.kind !== "name" && target?.kind !== "this")
    meaning.discardedReceiver = target;
  if (node.depth && member.flavour !== "least" && member.flavour !== "greatest")
    c.error(node.name, "Only `least` and `greatest` declarations take `#[…]`");
  if (member.flavour === "twostate" && !c.twoState)
    c.error(node.name, `\`${member.name}\` is \`twostate\`, and there is no earlier state here`);
  else if (node.label && member.flavour !== "twostate")
    c.error(node.label, "Only `twostate` declarations take `@` and a label");
  if (member.form === "method" || member.form === "constructor") {
    return use === "callee"
      ? resolveTo(c, node, meaning, ANY)
      : c.error(node.name, `\`${member.name}\` is a method, so it can only be called as a statement`);
  }
  const type =
    member.form === "function"
      ? arrow(
          member.parameters.map((parameter) => parameter.type),
          member.type,
          arrowFor("clauses" in member.node ? member.node.clauses : []),
        )
      : member.type;
  return resolveTo(c, node, meaning, substitute(type, meaning.substitution));
}

export function memberUse(
  c: Checker,
  member: Member,
  receiver: MemberUse["receiver"],
  holder: Known | undefined,
  node: { name: Token; typeArguments?: Name["typeArguments"] },
): MemberUse {
  c.noteUse(member);
  if (member.form === "constant") ensureConstantChecked(c.model, member);
  const substitution = holder ? substitutionOf(holder) : new Map<never, Type>();
  const given = typeArguments(c, node, member.typeParameters.length);
  const all = new Map([
    ...substitution,
    ...member.typeParameters.map((parameter, index) => [parameter, given[index] ?? ANY] as const),
  ]);
  for (const [parameter, type] of all) {
    if (!member.typeParameters.includes(parameter)) continue;
    c.mustDetermine(type, node.name, `the type argument \`${parameter.name}\` of \`${member.name}\``);
    for (const bound of parameter.parents.map((parent) => substitute(parent, all))) {
      c.inference.when([type], () => {
        if (!c.inference.fits(type, bound))
          c.error(
            node.name,
            `\`${parameter.name}\` must extend ${quoted(bound)}, and ${quoted(type)} does not`,
          );
      });
    }
  }
  return { is: "member use", member, receiver: member.isStatic ? "none" : receiver, substitution: all };
}

/** The arrow in the type of a function with these clauses. */
export function arrowFor(clauses: Clause[]): string {
  if (clauses.some(({ name }) => name.type === "reads")) return "~>";
  return clauses.some(({ name }) => name.type === "requires") ? "-->" : "->";
}

/** `reveal_F()` is an older way to write `reveal F()`. */
export function isRevealLemma(node: Expression): boolean {
  return (node.kind === "name" || node.kind === "member") && node.name.text.startsWith("reveal_");
}
