import { withoutParentheses } from "../../../../syntax/node";
import { isInfix } from "../../syntax/operators";
import type { Expression } from "../../syntax/tree";
import type { Model } from "../model";
import type { Member } from "../names/symbols";

/**
 * A compiled function may end in an `if` on ghost values, provided that one branch only calls the function again
 * with the same compiled arguments. Its result is then that of the other branch.
 */
export function findGhostDetours(model: Model, member: Member, body: Expression): void {
  const ends = [body];
  for (const end of ends) {
    const node = lastPart(end);
    if (node.kind === "match") for (const one of node.cases) ends.push(one.body);
    if (node.kind !== "if") continue;
    const detour = [node.then, node.else].find((branch) => onlyRecurs(model, member, branch));
    if (detour) model.ghostDetours.add(node.condition).add(detour);
    ends.push(...[node.then, node.else].filter((branch) => branch !== detour));
  }
}

function lastPart(root: Expression): Expression {
  let node = root;
  for (;;) {
    if (node.kind === "parenthesized") node = node.inner;
    else if (node.kind === "statement expression" || (node.kind === "let" && node.binder !== ":-"))
      node = node.body;
    else if (node.kind === "binary" && isInfix(node.operator, "afterLemma")) node = node.right;
    else return node;
  }
}

function onlyRecurs(model: Model, member: Member, branch: Expression): boolean {
  const ends = [branch];
  for (let end = ends.pop(); end; end = ends.pop()) {
    const node = lastPart(end);
    if (node.kind === "if") ends.push(node.else, node.then);
    else if (node.kind === "match") for (const { body } of node.cases) ends.push(body);
    else if (!repeatsCall(model, member, node)) return false;
  }
  return true;
}

function repeatsCall(model: Model, member: Member, node: Expression): boolean {
  const use = node.kind === "call" ? model.meanings.get(node.callee) : undefined;
  if (node.kind !== "call" || use?.is !== "member use" || use.member !== member) return false;
  if (use.receiver === "target" && node.callee.kind === "member" && node.callee.target.kind !== "this")
    return false;
  return member.parameters.every((parameter, index) => {
    const given = model.bindings.get(node)?.[index];
    const meaning = given && model.meanings.get(withoutParentheses(given));
    return parameter.ghost || (meaning?.is === "local" && meaning.local === parameter);
  });
}
