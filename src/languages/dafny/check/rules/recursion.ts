import { descend, findNode, PRUNE, type SyntaxNode } from "../../../../syntax/node";
import {
  type Clause,
  clauseExpressions,
  type Expression,
  type FunctionDeclaration,
  type Method,
} from "../../syntax/tree";
import { calledMethod } from "../calls";
import type { Model } from "../model";
import { isRecursiveWith } from "../recursion";
import type { Member, TypeSymbol } from "../symbols";
import { layersOf, type Type } from "../types";
import { mayDiverge } from "./inheritance";

/** A constant or a constraint cannot depend on itself, not even through functions. */
export function checkDefinitionCycle(model: Model, start: Member | TypeSymbol): void {
  const reached = new Set(dependencies(model, start));
  for (const next of reached) for (const used of dependencies(model, next)) reached.add(used);
  if (reached.has(start)) model.error(start.node.name, `\`${start.name}\` is defined in terms of itself`);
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
    return callee && isRecursiveWith(model, callee, member) ? callee : undefined;
  };
  for (const measure of clauseExpressions(node.clauses, "decreases")) {
    const call = findNode(measure, (part) => recursive(part) !== undefined);
    if (call)
      model.error(
        call,
        `A \`decreases\` clause cannot use ${model.code(call)}, which is recursive with \`${member.name}\``,
      );
  }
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
  if (member.flavour === "least" || member.flavour === "greatest")
    checkPositive(model, member, node.body, true);
}

function checkDivergence(model: Model, member: Member, body: SyntaxNode): void {
  if (mayDiverge(member)) return;
  const endless = findNode(body, (node) => {
    const callee = calledMethod(model, node as Expression)?.member;
    const isMeasure = node.kind === "clause" && (node as Clause).name.type === "decreases";
    return callee
      ? mayDiverge(callee)
      : isMeasure && (node as Clause).expressions.some(({ kind }) => kind === "wildcard");
  });
  if (endless) model.error(endless, `This may never end, so \`${member.name}\` needs \`decreases *\` too`);
}

/** An extreme predicate has a fixpoint only if its recursive calls stand where more truth gives more truth. */
function checkPositive(model: Model, member: Member, node: Expression, positive: boolean): void {
  const operands = node.kind === "binary" ? POLARITIES[node.operator.symbol] : undefined;
  if (node.kind === "parenthesized") checkPositive(model, member, node.inner, positive);
  else if (node.kind === "prefix")
    checkPositive(model, member, node.operand, positive !== (node.operator.symbol === "!"));
  else if (node.kind === "binary" && operands) {
    checkPositive(model, member, node.left, positive === operands[0]);
    checkPositive(model, member, node.right, positive === operands[1]);
  } else if (node.kind === "call" && !positive) {
    const meaning = model.meanings.get(node.callee);
    const callee =
      meaning?.is === "member use" && meaning.member.flavour === member.flavour ? meaning.member : undefined;
    if (callee && isRecursiveWith(model, callee, member))
      model.error(node, `A \`${member.flavour ?? ""} predicate\` cannot call itself in a negative position`);
  }
}

const POLARITIES: Record<string, [boolean, boolean] | undefined> = {
  "&&": [true, true],
  "||": [true, true],
  "==>": [false, true],
  "<==": [true, false],
};
