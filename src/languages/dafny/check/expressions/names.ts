import { infer } from ".";
import { NAME, type Token } from "../../../../syntax/token";
import type { Clause, Expression, Member as MemberNode, Name, TypeNode } from "../../syntax/tree";
import type { Checker } from "../checker";
import { ensureConstantChecked } from "../declarations";
import { checkLabel } from "../declarations/specifications";
import {
  constructorsNamed,
  entitiesNamed,
  exported,
  exportedConstructors,
  findMember,
} from "../names/lookup";
import { noteMissingLibrary } from "../names/missing-library";
import { isAbstract } from "../names/modules";
import {
  type Constructor,
  type Entity,
  isElided,
  type Meaning,
  type Member,
  type MemberUse,
  type ModuleView,
  type TypeSymbol,
} from "../names/symbols";
import { ambiguity, builtInType, instantiate, typeArguments } from "../names/type-names";
import { StepScope } from "../top-level/step-scope";
import {
  ANY,
  arrow,
  base,
  BOOL,
  declared,
  INT,
  isFree,
  type Known,
  lineage,
  make,
  ORDINAL,
  REAL,
  shape,
  sized,
  substitute,
  substitutionOf,
  type Type,
} from "../types";
import { quoted } from "../types/text";
import { builtInMember, builtInStatic, isRotation } from "./built-ins";
import { bindArguments } from "./calls";

type Reference = Name | MemberNode;

/** What a name is doing: a constructor without `(…)` is a value, and only a qualifier may be a type or a module. */
export type Use = "value" | "callee" | "qualifier";

export function inferReference(c: Checker, node: Reference, use: Use = "value"): Type {
  if (node.depth) {
    if (!isFree(c.infer(node.depth)))
      c.advise(node.depth, ORDINAL, "The depth", "a `nat` or an `ORDINAL`", "int", "ORDINAL");
  }
  checkLabel(c, node, node.label);
  const type = node.kind === "name" ? inferName(c, node, use) : inferMember(c, node, use);
  c.model.types.set(node, type);
  return type;
}

function mean(c: Checker, node: Reference, meaning: Meaning, type: Type): Type {
  const generic = meaning.is === "member use" || meaning.is === "type name" || meaning.is === "constructor";
  if (node.typeArguments && !generic) {
    const note = "Dafny reads `a < b > …` as a name with type arguments. Use parentheses to compare.";
    c.error(node, { message: `\`${node.name.text}\` takes no type arguments`, note });
  }
  c.model.meanings.set(node, meaning);
  return type;
}

function inferName(c: Checker, node: Name, use: Use): Type {
  const { name } = node;
  const { owner, module, hasReceiver } = c.place;
  if (name.type !== NAME) return mean(c, node, { is: "type name", type: builtInType(c, node) }, ANY);
  const mayBeVariable = !node.typeArguments || c.step?.isDeclared(name.text);
  const local = c.lookup(name.text) ?? (mayBeVariable ? c.step?.visible(name.text) : undefined);
  if (local) return mean(c, node, { is: "local", local }, local.type);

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

function freeName(c: Checker, step: StepScope, node: Name, use: Use): Type {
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
  return mean(c, node, { is: "local", local }, local.type);
}

/** A constructor wins over a type of the same name, except before a dot. */
function choose(
  c: Checker,
  node: Reference,
  use: Use,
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
    return mean(c, node, { is: "local", local }, local.type);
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
  return mean(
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

function useConstructor(
  c: Checker,
  node: Reference,
  use: Use,
  constructor: Constructor,
  given?: Known,
): Type {
  const { owner } = constructor;
  const type = given ?? instantiate(c, owner, node);
  const substitution = substitutionOf(type);
  c.noteUse(owner);
  c.mustDetermine(type, node, `the type arguments of \`${owner.name}\``);
  if (use !== "callee") bindArguments(c, node, constructor.name, constructor.fields, [], substitution);
  return mean(c, node, { is: "constructor", constructor, substitution }, type);
}

function useMember(
  c: Checker,
  node: Reference,
  use: Use,
  member: Member,
  receiver: MemberUse["receiver"],
  holder: Known | undefined,
): Type {
  const meaning = memberUse(c, member, receiver, holder, node);
  if (node.depth && member.flavour !== "least" && member.flavour !== "greatest")
    c.error(node.name, "Only `least` and `greatest` declarations take `#[…]`");
  if (member.flavour === "twostate" && !c.twoState)
    c.error(node.name, `\`${member.name}\` is \`twostate\`, and there is no earlier state here`);
  else if (node.label && member.flavour !== "twostate")
    c.error(node.label, "Only `twostate` declarations take `@` and a label");
  if (member.form === "method" || member.form === "constructor") {
    return use === "callee"
      ? mean(c, node, meaning, ANY)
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
  return mean(c, node, meaning, substitute(type, meaning.substitution));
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

function inferMember(c: Checker, node: MemberNode, use: Use): Type {
  const { target, name } = node;
  const type = inferQualifier(c, target);
  const meaning = c.model.meanings.get(target);
  if (name.text === "" || isRevealLemma(node)) return ANY;
  if (meaning?.is === "module") return inModule(c, node, use, meaning);
  if (meaning?.is === "type name") return inType(c, node, use, meaning.type);
  const rotates = isRotation(name.text);
  if (rotates) c.bitVectors.push(type);
  if (c.step) c.guess(type, ownerOf(c, name.text), "member");
  const lookUp = (): Type => {
    if (!rotates || (target.kind !== "name" && !isFree(type))) c.inference.settle(type);
    const known = base(type);
    if (known.tag === "unknown") {
      c.advise(target, INT, `What is rotated`, "a bit-vector", "bv");
      return mean(c, node, { is: "built-in", name: name.text, owner: ANY }, arrow([INT], type));
    }
    const found = memberOf(c, node, known, "target", use);
    if (found) return found;
    if (c.mayDiffer(type)) return ANY;
    const blind =
      shape(known).tag === "any" ||
      lineage(known).some(({ tag, symbol }) => tag === "any" || isElided(symbol));
    return blind ? ANY : c.error(name, `${quoted(type)} has no member \`${name.text}\``);
  };
  return c.once(type, target, lookUp);
}

/** The likeliest type to have a member of this name. */
function ownerOf(c: Checker, name: string): Known {
  const dimension = /^Length(\d)?$/.exec(name);
  if (dimension) return sized("array", dimension[1] ? Math.max(2, Number(dimension[1]) + 1) : 1, c.fresh());
  if (name === "Floor") return REAL;
  if (isRotation(name)) return sized("bv", 32);
  if (["Keys", "Values", "Items"].includes(name)) return make("map", c.fresh(), c.fresh());
  const has = ({ members, constructors }: TypeSymbol): boolean =>
    members.has(name) ||
    constructors.some((one) => `${one.name}?` === name || one.fields.some((field) => field.name === name));
  const owner = c.model.typeSymbols.find(has);
  return owner ? declared(owner, c.omitted(owner.parameters.length)) : ANY;
}

function inferQualifier(c: Checker, target: Expression): Type {
  return target.kind === "name" || target.kind === "member"
    ? inferReference(c, target, "qualifier")
    : infer(c, target);
}

function inModule(c: Checker, node: MemberNode, use: Use, view: ModuleView): Type {
  const { name } = node;
  const entity = exported(view, name.text);
  const found = choose(c, node, use, exportedConstructors(view, name.text), entity ? [entity] : []);
  if (!found) noteMissingLibrary(c.model, view.module, name);
  if (found || view.module.incomplete) return found ?? ANY;
  const hidden = view.module.entities.has(name.text) || view.module.constructors.has(name.text);
  return c.error(
    name,
    `The module \`${view.module.name}\` ${hidden ? "does not export" : "has no"} \`${name.text}\``,
  );
}

function inType(c: Checker, node: MemberNode, use: Use, type: Known): Type {
  const { name } = node;
  const known = shape(type);
  const constructor = known.symbol?.constructors.find((candidate) => candidate.name === name.text);
  // In `import opened M`, a type `M` of that module hides the module.
  const hidden = node.target.kind === "name" ? c.module.entities.get(node.target.name.text) : undefined;
  if (hidden?.is === "module" && exported(hidden, name.text) && findMember(type, name.text))
    return c.error(
      name,
      `Both the type \`${hidden.module.name}\` and the module of that name have \`${name.text}\`. Import the module under another name`,
    );
  if (constructor) return useConstructor(c, node, use, constructor, known);
  const found = findMember(type, name.text);
  if (found && !found.member.isStatic)
    return c.error(name, `\`${name.text}\` is not static, so it needs an object before the dot`);
  if (found) return useMember(c, node, use, found.member, "none", found.holder);
  const builtIn = builtInStatic(known, name.text);
  if (builtIn) return mean(c, node, { is: "built-in", name: name.text, owner: known }, builtIn);
  return known.tag === "any" || isElided(known.symbol)
    ? ANY
    : c.error(name, `${quoted(type)} has no member \`${name.text}\``);
}

/** A member of a value of this type. */
function memberOf(
  c: Checker,
  node: Reference,
  type: Known,
  receiver: "this" | "target",
  use: Use,
): Type | undefined {
  const { text: name } = node.name;
  const found = findMember(type, name);
  if (found) return useMember(c, node, use, found.member, receiver, found.holder);
  const known = shape(type);
  const { symbol: owner } = known;
  const tested = owner?.constructors.find((constructor) => `${constructor.name}?` === name);
  if (tested) return mean(c, node, { is: "discriminator", constructor: tested }, c.literalOf(BOOL));
  const field = owner?.constructors
    .flatMap(({ fields }) => fields)
    .find((candidate) => candidate.name === name);
  if (owner && field)
    return mean(c, node, { is: "destructor", owner, field }, substitute(field.type, substitutionOf(known)));
  const component =
    known.tag === "tuple" && /^(0|[1-9]\d*)$/.test(name) ? known.args[Number(name)] : undefined;
  if (component)
    return mean(
      c,
      node,
      { is: "component", index: Number(name), ghost: known.ghosts?.[Number(name)] ?? false },
      component,
    );
  const builtIn = builtInMember(known, name);
  return builtIn && mean(c, node, { is: "built-in", name, owner: known }, builtIn);
}

/** `reveal_F()` is an older way to write `reveal F()`. */
export function isRevealLemma(node: Expression): boolean {
  return (node.kind === "name" || node.kind === "member") && node.name.text.startsWith("reveal_");
}
