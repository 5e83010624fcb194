import { findNode, PRUNE, type SyntaxNode, walk } from "../../../../syntax/node";
import { isInfix } from "../../syntax/operators";
import {
  type Expression,
  type FieldUpdate,
  isExpression,
  type Pattern,
  type Variable,
} from "../../syntax/tree";
import type { Model } from "../model";
import { constructorsWith, fieldsNamed } from "../names/datatypes";
import type { Local } from "../names/symbols";
import { ANY, argument, formOf, isOneOf, layersOf, shape, type Type } from "../types";
import { isFinite, planLoops } from "./bounds";
import { checkCompiledTypes } from "./characteristics";
import { type Condition, conjuncts, rangesOf } from "./conditions";

/** Says why an expression exists only for the proof, if it does. */
export function ghostPart(model: Model, root: Expression): { at: SyntaxNode; reason: string } | undefined {
  for (const at of compiledParts(model, root)) {
    const reason = ghostReason(model, at);
    if (reason) return { at, reason };
  }
  return undefined;
}

export function requireCompiled(model: Model, root: Expression | undefined): void {
  if (!root) return;
  const ghost = ghostPart(model, root);
  if (ghost) model.error(ghost.at, `${ghost.reason}, so it cannot be used in compiled code`);
  else for (const node of compiledParts(model, root)) checkCompiledTypes(model, node);
}

const partsCache = new WeakMap<Expression, Expression[]>();

/** Leaves out what is erased, such as ghost arguments. A `var` with a ghost value becomes ghost on the way. */
function compiledParts(model: Model, root: Expression): Expression[] {
  const cached = partsCache.get(root);
  if (cached) return cached;
  const parts: Expression[] = [];
  const erased = new Set<SyntaxNode | undefined>();
  walk(root, (node) => {
    if (
      erased.has(node) ||
      model.ghostDetours.has(node) ||
      node.kind === "attribute" ||
      node.kind === "clause"
    )
      return PRUNE;
    if (!isExpression(node)) return undefined;
    parts.push(node);
    for (const child of erasedChildren(model, node)) erased.add(child);
    return undefined;
  });
  partsCache.set(root, parts);
  return parts;
}

function erasedChildren(model: Model, node: Expression): (SyntaxNode | undefined)[] {
  switch (node.kind) {
    case "statement expression":
      return [node.statement];
    case "binary":
      return isInfix(node.operator, "afterLemma") ? [node.left] : [];
    case "tuple":
      return node.items.filter(({ ghost }) => ghost).map(({ value }) => value);
    case "call":
    case "new object":
      return model.bindings.get(node)?.filter((_, index) => parametersOf(model, node)[index]?.ghost) ?? [];
    case "field update": {
      const { symbol } = shape(model.typeOf(node));
      return node.updates
        .filter(({ name }) => fieldsNamed(symbol, name.text).some(({ field }) => field.ghost))
        .map(({ value }) => value);
    }
    case "let":
      return node.values.filter((value, index) => {
        const pattern = node.patterns[index];
        if (node.binder === ":=" && pattern && ghostPart(model, value)) makeGhost(model, pattern);
        return (
          node.ghost ||
          (node.binder === ":=" && pattern && localsOf(model, pattern).every(({ ghost }) => ghost))
        );
      });
    default:
      return [];
  }
}

function parametersOf(model: Model, call: Expression): Local[] {
  const meaning = model.meanings.get(call.kind === "call" ? call.callee : call);
  if (meaning?.is === "constructor") return meaning.constructor.fields;
  return meaning?.is === "member use" ? meaning.member.parameters : [];
}

export function localsOf(model: Model, pattern: Pattern): Local[] {
  if (pattern.kind === "constructor pattern") return pattern.parts.flatMap((part) => localsOf(model, part));
  return model.locals.has(pattern) ? [model.local(pattern)] : [];
}

export function makeGhost(model: Model, pattern: Pattern): void {
  for (const local of localsOf(model, pattern)) local.ghost = true;
}

function ghostReason(model: Model, node: Expression): string | undefined {
  switch (node.kind) {
    case "name":
    case "member":
      if (takesGhostsAsValue(model, node))
        return `\`${node.name.text}\`, which has ghost parameters, is ghost as a value`;
      return isGhostName(model, node) ? `\`${node.name.text}\` is ghost` : undefined;
    case "new object":
      return isGhostName(model, node) ? "This constructor is ghost" : undefined;
    case "field update":
      return updatesGhostVariant(model, node) ? "Only a ghost constructor has these fields" : undefined;
    case "type test":
      return untestable(model, model.typeOf(node.subject), model.typeOf(node.type));
    case "match":
      return namesGhostConstructor(model, node.cases) ? "This `match` names a ghost constructor" : undefined;
    case "heap query":
    case "decreases":
      return `\`${node.name.text}\` is ghost`;
    case "binary": {
      const { operator } = node;
      const byRank =
        isInfix(operator, "less", "greater") &&
        [node.left, node.right].some((side) => formOf(model.typeOf(side)) === "datatype");
      return byRank || isInfix(operator, "prefixEqual", "prefixUnequal", "decreasesTo", "nonincreasesTo")
        ? `This \`${operator.symbol}\` is ghost`
        : undefined;
    }
    case "quantifier":
      return unbounded(model, node.variables, [
        ...rangesOf(node.variables),
        ...conjuncts(node.body, node.name.type === "exists"),
      ]);
    case "comprehension":
      return unbounded(model, node.variables, rangesOf(node.variables));
    default:
      return undefined;
  }
}

function takesGhostsAsValue(model: Model, node: Expression): boolean {
  const meaning = model.meanings.get(node);
  if (meaning?.is !== "member use" || meaning.member.ghost || meaning.member.form !== "function")
    return false;
  return !model.callees.has(node) && meaning.member.parameters.some(({ ghost }) => ghost);
}

function updatesGhostVariant(model: Model, node: FieldUpdate): boolean {
  const { symbol } = shape(model.typeOf(node));
  const names = node.updates.map(({ name }) => name.text);
  if (names.some((name) => fieldsNamed(symbol, name)[0]?.field.ghost)) return false;
  const fitting = constructorsWith(symbol, names);
  return fitting.length > 0 && fitting.every((constructor) => constructor.node.ghost);
}

export function namesGhostConstructor(model: Model, cases: { pattern: Pattern }[]): boolean {
  const isGhost = (node: SyntaxNode): boolean => {
    const meaning = model.meanings.get(node);
    return meaning?.is === "constructor" && meaning.constructor.node.ghost;
  };
  return cases.some(({ pattern }) => findNode(pattern, isGhost));
}

const ghostConstraints = new WeakMap<Expression, boolean>();

/** Says why compiled code cannot tell whether a value of one type is also of another. */
function untestable(model: Model, from: Type, to: Type): string | undefined {
  const known = new Set(layersOf(from).map(({ symbol }) => symbol));
  for (const { symbol } of layersOf(to)) {
    const constraint =
      symbol && !known.has(symbol) && "constraint" in symbol.node ? symbol.node.constraint : undefined;
    if (!symbol || !constraint) continue;
    // The first entry ends the search where a constraint mentions its own type.
    if (!ghostConstraints.has(constraint))
      ghostConstraints.set(constraint, false).set(constraint, ghostPart(model, constraint) !== undefined);
    if (ghostConstraints.get(constraint)) return `The constraint of \`${symbol.name}\` is ghost`;
  }
  return undefined;
}

function isGhostName(model: Model, node: Expression): boolean {
  const meaning = model.meanings.get(node);
  switch (meaning?.is) {
    case "local":
      return meaning.local.ghost;
    case "member use":
      return meaning.member.ghost;
    case "constructor":
    case "discriminator":
      return meaning.constructor.node.ghost;
    case "destructor":
      return (
        meaning.field.ghost ||
        fieldsNamed(meaning.owner, meaning.field.name).every(({ constructor }) => constructor.node.ghost)
      );
    case "component":
      return meaning.ghost;
    case "built-in":
      return meaning.owner.tag === "arrow";
    default:
      return false;
  }
}

export function unbounded(model: Model, variables: Variable[], conditions: Condition[]): string | undefined {
  const loops = planLoops(model, variables, conditions);
  const written = new Set(variables.filter(({ type }) => type).map((variable) => model.local(variable)));
  for (const { domain, local } of loops) {
    const source = domain.is === "elements" ? argument(shape(model.typeOf(domain.of))) : ANY;
    const reason = written.has(local) && untestable(model, source, local.type);
    if (reason) return reason;
  }
  const loose = loops.find(
    ({ domain, local }) => !isFinite(domain) && !isOneOf(local.type, "multiset", "tuple"),
  );
  return loose && `Nothing limits \`${loose.local.name}\` to finitely many values`;
}
