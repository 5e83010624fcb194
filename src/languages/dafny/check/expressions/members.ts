import { infer } from ".";
import type { Expression, Member as MemberNode } from "../../syntax/tree";
import type { Checker } from "../checker";
import { constructorOf, fieldsNamed, testedBy } from "../names/datatypes";
import { exported, exportedConstructors, findMember } from "../names/lookup";
import { noteMissingLibrary } from "../names/missing-library";
import { isElided, type ModuleView, type TypeSymbol } from "../names/symbols";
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
  REAL,
  shape,
  sized,
  substitute,
  substitutionOf,
  type Type,
} from "../types";
import { quoted } from "../types/text";
import { builtInMember, builtInStatic, isRotation } from "./built-ins";
import {
  choose,
  inferReference,
  isRevealLemma,
  type NameRole,
  type Reference,
  resolveTo,
  useConstructor,
  useMember,
} from "./names";

export function inferMember(c: Checker, node: MemberNode, use: NameRole): Type {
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
      c.requireKind(target, INT, `What is rotated`, "a bit-vector", "bv");
      return resolveTo(c, node, { is: "built-in", name: name.text, owner: ANY }, arrow([INT], type));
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
  const has = (one: TypeSymbol): boolean =>
    one.members.has(name) || testedBy(one, name) !== undefined || fieldsNamed(one, name).length > 0;
  const owner = c.model.typeSymbols.find(has);
  return owner ? declared(owner, c.omitted(owner.parameters.length)) : ANY;
}

function inferQualifier(c: Checker, target: Expression): Type {
  return target.kind === "name" || target.kind === "member"
    ? inferReference(c, target, "qualifier")
    : infer(c, target);
}

function inModule(c: Checker, node: MemberNode, use: NameRole, view: ModuleView): Type {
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

function inType(c: Checker, node: MemberNode, use: NameRole, type: Known): Type {
  const { name } = node;
  const known = shape(type);
  const constructor = constructorOf(known.symbol, name.text);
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
  if (builtIn) return resolveTo(c, node, { is: "built-in", name: name.text, owner: known }, builtIn);
  return known.tag === "any" || isElided(known.symbol)
    ? ANY
    : c.error(name, `${quoted(type)} has no member \`${name.text}\``);
}

/** A member of a value of this type. */
export function memberOf(
  c: Checker,
  node: Reference,
  type: Known,
  receiver: "this" | "target",
  use: NameRole,
): Type | undefined {
  const { text: name } = node.name;
  const found = findMember(type, name);
  if (found) return useMember(c, node, use, found.member, receiver, found.holder);
  const known = shape(type);
  const { symbol: owner } = known;
  const tested = testedBy(owner, name);
  if (tested) return resolveTo(c, node, { is: "discriminator", constructor: tested }, BOOL);
  const field = fieldsNamed(owner, name)[0]?.field;
  if (owner && field)
    return resolveTo(
      c,
      node,
      { is: "destructor", owner, field },
      substitute(field.type, substitutionOf(known)),
    );
  const component =
    known.tag === "tuple" && /^(0|[1-9]\d*)$/.test(name) ? known.args[Number(name)] : undefined;
  if (component)
    return resolveTo(
      c,
      node,
      { is: "component", index: Number(name), ghost: known.ghosts?.[Number(name)] ?? false },
      component,
    );
  const builtIn = builtInMember(known, name);
  return builtIn && resolveTo(c, node, { is: "built-in", name, owner: known }, builtIn);
}
