import { descend, PRUNE, type SyntaxNode } from "../../../../syntax/node";
import type { InfixName } from "../../syntax/operators";
import {
  type Assignment,
  type Clause,
  clauseExpressions,
  type Comprehension,
  type Expression,
  hasModifier,
  type Quantifier,
} from "../../syntax/tree";
import type { Model } from "../model";
import { inherits } from "../names/lookup";
import type { Local, Member } from "../names/symbols";
import {
  declared,
  formOf,
  isReference,
  type Known,
  mayBeInfinite,
  mentions,
  shape,
  type Type,
} from "../types";
import { isFinite, planLoops } from "./bounds";
import { calleesIn } from "./call-graph";
import { mayHoldReferences } from "./characteristics";
import { comparisonsIn, type Condition, conjuncts, rangesOf } from "./conditions";

/** A function's value must not change when an object is allocated, so it cannot range over all objects. */
export function checkAllocationIndependence(model: Model, member: Member): void {
  if (readsAllocation(member)) return;
  const inFunction =
    (member.form === "function" && member.flavour !== "twostate") || member.form === "constant";
  const definition = bodyOrValue(member);
  descend(member.node, false, (node, inherited, role) => {
    if (node.kind === "attribute" || role === "statement" || role === "byMethod") return PRUNE;
    const isFrame = node.kind === "clause" && (node as Clause).name.type === "reads";
    const restricted =
      inherited || node.kind === "lambda" || (inFunction && (isFrame || node === definition));
    const query = node as Expression;
    if (
      member.form === "function" &&
      member.flavour !== "twostate" &&
      query.kind === "heap query" &&
      query.name.text === "allocated"
    )
      model.error(query.name, `The function \`${member.name}\` cannot depend on what is allocated`);
    if (restricted && (node.kind === "quantifier" || node.kind === "comprehension"))
      checkBounded(model, member, node as Quantifier | Comprehension);
    return restricted;
  });
}

function bodyOrValue({ node }: Member): SyntaxNode | undefined {
  if ("body" in node) return node.body;
  return "value" in node ? node.value : undefined;
}

/** `reads **` lets a function depend on anything. */
function readsAllocation({ node }: Member): boolean {
  const frames = "clauses" in node ? clauseExpressions(node.clauses, "reads") : [];
  return frames.some((frame) => frame.kind === "wildcard" && frame.end - frame.start === "**".length);
}

function checkBounded(model: Model, member: Member, node: Quantifier | Comprehension): void {
  const conditions = [
    ...rangesOf(node.variables),
    ...(node.kind === "quantifier" ? conjuncts(node.body, node.name.type === "exists") : []),
  ];
  // A predicate with an `older` parameter also limits what it is applied to.
  const hasOlder = ({ node: callee }: Member): boolean =>
    "parameters" in callee && callee.parameters.some((parameter) => hasModifier(parameter, "older"));
  if (hasOlder(member) || calleesIn(model, node).some(hasOlder)) return;
  // A part of a value, or a superset of one, has nothing that was allocated later.
  const isTied = (local: Local): boolean =>
    directComparisons(conditions, local).some(
      (relation) =>
        relation === "greater" ||
        relation === "atLeast" ||
        (relation === "less" && ["datatype", "parameter"].includes(formOf(local.type) ?? "")),
    );
  const loose = planLoops(model, node.variables, conditions).find(
    ({ domain, local }) => domain.is === "unbounded" && mayHoldReferences(local.type) && !isTied(local),
  );
  if (loose)
    model.error(
      loose.local.at,
      `\`${loose.local.name}\` may range over objects, which would make this part of \`${member.name}\` depend on what is allocated`,
    );
}

/** The operators with which a variable itself is compared to something. */
function directComparisons(conditions: Condition[], { name }: Local): InfixName[] {
  return conditions
    .flatMap(comparisonsIn)
    .filter(({ left }) => left.kind === "name" && left.name.text === name)
    .map(({ relation }) => relation);
}

/** Even in ghost code, a `set` or a `map` is finite. There are only finitely many objects. */
export function checkFinite(model: Model, node: Comprehension): void {
  if (node.collection !== "set" && node.collection !== "map") return;
  const element = node.collection === "set" ? node.term : node.key;
  if (element && !isInfinite(model.typeOf(element))) return;
  const conditions = rangesOf(node.variables);
  const isPart = (local: Local): boolean =>
    formOf(local.type) === "datatype" && directComparisons(conditions, local).includes("less");
  const loose = planLoops(model, node.variables, conditions).find(
    ({ domain, local }) =>
      (!isFinite(domain) || (domain.is === "elements" && mayBeInfinite(model.typeOf(domain.of)))) &&
      isInfinite(local.type) &&
      !isPart(local),
  );
  if (loose)
    model.error(loose.local.at, {
      message: `Nothing limits \`${loose.local.name}\` to finitely many values`,
      note: `An \`i${node.collection}\` may be infinite.`,
    });
}

/** Of datatypes, Dafny takes only enumerations for finite. Errs on the side of no. */
function isInfinite(type: Type): boolean {
  const { tag, symbol, args } = shape(type);
  if (tag === "tuple") return args.length > 0;
  if (!symbol) return !["any", "bool", "char", "bv", "object", "array"].includes(tag);
  if (symbol.form === "datatype") return symbol.constructors.some(({ fields }) => fields.length > 0);
  return (symbol.form === "parameter" || symbol.form === "abstract") && !isReference(type);
}

/** A function that is stored where it can read itself could call itself for ever, with no check on termination. */
export function checkStoredFunctions(model: Model, member: Member, { targets, values }: Assignment): void {
  targets.forEach((target, index) => {
    const meaning = model.meanings.get(target);
    const value = values[index];
    if (!value || (meaning?.is !== "member use" && target.kind !== "index")) return;
    const { owner } = member;
    const takesOwner = (input: Type): boolean =>
      owner !== undefined &&
      shape(input).symbol !== undefined &&
      inherits(declared(owner), shape(input).symbol);
    const mayReachItself = (part: Known): boolean =>
      part.arrow === "~>" ||
      (member.form === "constructor" && part.tag === "arrow" && part.args.some(takesOwner));
    const type = model.typeOf(value);
    if (!isReference(type) && mentions(type, mayReachItself))
      model.error(
        value,
        "A function that could reach itself through memory cannot be stored there, because it might never end",
      );
  });
}
