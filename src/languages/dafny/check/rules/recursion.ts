import { descend, findNode, PRUNE, type SyntaxNode, walk } from "../../../../syntax/node";
import { infixName, type InfixName, prefixName } from "../../syntax/operators";
import {
  type Clause,
  clauseExpressions,
  type Expression,
  type FunctionDeclaration,
  type Method,
  type Statement,
} from "../../syntax/tree";
import { calledMethod } from "../expressions/calls";
import type { Model } from "../model";
import type { Member, TypeSymbol } from "../names/symbols";
import { layersOf, type Type } from "../types";
import { calleesIn, cycleTest, inOneCycle } from "./call-graph";
import { mayDiverge } from "./inheritance";

const dependOnEachOther = cycleTest(dependencies);

/** A constant or a constraint cannot depend on itself, not even through functions. */
export function checkDefinitionCycle(model: Model, start: Member | TypeSymbol): void {
  if (dependencies(model, start).some((used) => dependOnEachOther(model, start, used)))
    model.error(start.node.name, `\`${start.name}\` is defined in terms of itself`);
}

function dependencies(model: Model, user: Member | TypeSymbol): (Member | TypeSymbol)[] {
  const counts = (used: Member | TypeSymbol): boolean =>
    used.is === "member" ? used.form === "constant" || used.form === "function" : used.variable !== undefined;
  const used = [...(model.uses.get(user) ?? [])];
  const signature: Type[] =
    user.is === "member" ? [user.type, ...user.parameters.map(({ type }) => type)] : [];
  for (const { symbol } of signature.flatMap(layersOf)) if (symbol) used.push(symbol);
  return used.filter(counts);
}

/** What a member may do with those that it is recursive with. */
export function checkRecursion(model: Model, member: Member, node: FunctionDeclaration | Method): void {
  const recursive = (part: SyntaxNode): Member | undefined => {
    const meaning = model.meanings.get(part);
    const callee =
      meaning?.is === "member use" && meaning.member.form === "function" ? meaning.member : undefined;
    return callee && inOneCycle(model, callee, member) ? callee : undefined;
  };
  for (const measure of clauseExpressions(node.clauses, "decreases")) {
    const call = findNode(measure, (part) => recursive(part) !== undefined);
    if (call)
      model.error(
        call,
        `A \`decreases\` clause cannot use ${model.code(call)}, which is recursive with \`${member.name}\``,
      );
  }
  const isExtreme = member.flavour === "least" || member.flavour === "greatest";
  if (isExtreme) checkExtreme(model, member, node);
  if (!node.body) return;
  if ("results" in node) return checkDivergence(model, member, node.body);
  descend(node.body, null, (part, _, role) => {
    const callee = role === "callee" || role === "target" ? undefined : recursive(part);
    if (callee)
      model.error(
        part,
        `\`${callee.name}\` is recursive with \`${member.name}\`, so here it can only be called`,
      );
    return part.kind === "attribute" ? PRUNE : null;
  });
  if (isExtreme) checkPositive(model, member, node.body);
}

function checkDivergence(model: Model, member: Member, body: SyntaxNode): void {
  if (mayDiverge(member)) {
    if (member.ghost) model.error(member.node.name, "Ghost code must end, so it cannot have `decreases *`");
    return;
  }
  const endless = findNode(body, (node) => {
    if (isEndlessFor(node as Statement)) return true;
    const callee = calledMethod(model, node as Expression)?.member;
    const isMeasure = node.kind === "clause" && (node as Clause).name.type === "decreases";
    return callee
      ? mayDiverge(callee)
      : isMeasure && (node as Clause).expressions.some(({ kind }) => kind === "wildcard");
  });
  if (endless) model.error(endless, `This may never end, so \`${member.name}\` needs \`decreases *\` too`);
}

export function isEndlessFor(node: Statement): boolean {
  return (
    node.kind === "for loop" &&
    node.to.kind === "wildcard" &&
    clauseExpressions(node.clauses, "decreases").length === 0
  );
}

/** A `least` or `greatest` declaration is unrolled together with all that it is recursive with. */
function checkExtreme(model: Model, member: Member, node: FunctionDeclaration | Method): void {
  const [promise] = member.form === "function" ? clauseExpressions(node.clauses, "ensures") : [];
  if (promise)
    model.error(promise, `A \`${member.flavour ?? ""} predicate\` cannot have an \`ensures\` clause`);
  // A call with `#[…]` goes to one of the unrollings, and so closes no cycle.
  const isUnrolling = (part: SyntaxNode): boolean => "depth" in part && part.depth !== undefined;
  const outsider = calleesIn(model, node).find(
    (callee) =>
      callee.form === member.form &&
      callee.flavour !== member.flavour &&
      inOneCycle(model, callee, member) &&
      !findNode(callee.node, isUnrolling),
  );
  if (outsider)
    model.error(
      node.name,
      `\`${member.name}\` is \`${member.flavour ?? ""}\`, so it cannot be recursive with \`${outsider.name}\`, which is not`,
    );
}

/** An extreme predicate has a fixpoint only if its recursive calls stand where more truth gives more truth. */
function checkPositive(model: Model, member: Member, body: Expression): void {
  const signs = new Map<SyntaxNode, number>([[body, 1]]);
  walk(body, (part) => {
    const node = part as Expression;
    const sign = signs.get(node) ?? 0;
    for (const [operand, factor] of monotoneParts(node)) signs.set(operand, sign * factor);
    const meaning =
      node.kind === "call" && !("depth" in node.callee && node.callee.depth)
        ? model.meanings.get(node.callee)
        : undefined;
    if (
      sign !== 1 &&
      meaning?.is === "member use" &&
      meaning.member.flavour === member.flavour &&
      inOneCycle(model, meaning.member, member)
    )
      model.error(
        node,
        `A \`${member.flavour ?? ""} predicate\` can call itself only in a positive position`,
      );
    return part.kind === "attribute" || part.kind === "assertion" ? PRUNE : undefined;
  });
}

/** The parts whose truth only helps (1) or only harms (-1) that of the whole. */
function monotoneParts(node: Expression): [Expression, number][] {
  switch (node.kind) {
    case "parenthesized":
      return [[node.inner, 1]];
    case "prefix":
      return prefixName(node.operator) === "not" ? [[node.operand, -1]] : [];
    case "binary": {
      const [left = 0, right = 0] = POLARITIES[infixName(node.operator)] ?? [];
      return [
        [node.left, left],
        [node.right, right],
      ];
    }
    case "if":
      return [
        [node.then, 1],
        [node.else, 1],
      ];
    case "match":
      return node.cases.map(({ body }) => [body, 1]);
    case "quantifier": {
      const sign = node.name.type === "forall" ? -1 : 1;
      return [
        [node.body, 1],
        ...node.variables.flatMap(({ range }): [Expression, number][] => (range ? [[range, sign]] : [])),
      ];
    }
    case "let":
    case "statement expression":
      return [[node.body, 1]];
    default:
      return [];
  }
}

const POLARITIES: Partial<Record<InfixName, [number, number]>> = {
  and: [1, 1],
  or: [1, 1],
  implies: [-1, 1],
  followsFrom: [1, -1],
  afterLemma: [0, 1],
};
