import { descend, PRUNE } from "../../../../syntax/node";
import type { Assignment, MemberDeclaration } from "../../syntax/tree";
import type { Model } from "../model";
import type { Member } from "../symbols";
import { checkInstantiation, checkWellFormed, inferEquality } from "./characteristics";
import { checkMemberDeclaration, checkTypeDeclaration } from "./declarations";
import { requireCompiled } from "./ghost-expressions";
import { GhostStatements } from "./ghost-statements";
import { checkAllocationIndependence, checkStoredFunctions } from "./heap";
import { checkInheritance } from "./inheritance";
import { checkDefinitionCycle, checkRecursion } from "./recursion";

/** The rules that need all types to be known. */
export function checkRules(model: Model): void {
  for (let round = 0; round < 2; round++) {
    for (const { parameters, base, constructors } of model.typeSymbols) {
      inferEquality(
        base
          ? [base]
          : constructors.flatMap(({ fields }) =>
              fields.filter(({ ghost }) => !ghost).map(({ type }) => type),
            ),
        parameters,
      );
    }
  }
  for (const member of model.members) {
    const compiled = [...member.parameters, ...member.results].filter(({ ghost }) => !ghost);
    if (!member.ghost)
      inferEquality([member.type, ...compiled.map(({ type }) => type)], member.typeParameters);
  }
  for (const symbol of model.typeSymbols) {
    checkTypeDeclaration(model, symbol);
    checkInheritance(model, symbol);
    if (symbol.variable) checkDefinitionCycle(model, symbol);
  }
  for (const member of model.members) {
    const node = member.node as MemberDeclaration;
    checkMemberDeclaration(model, member, node);
    checkMember(model, member, node);
    checkAllocationIndependence(model, member);
    if (node.kind === "constant") checkDefinitionCycle(model, member);
    else if (node.kind !== "fields") checkRecursion(model, member, node);
  }
  for (const { node, members } of model.typeSymbols) {
    if (node.kind !== "iterator" || !node.body || model.unchecked.has(node.body)) continue;
    inferEquality(
      [...members.values()].filter(({ ghost }) => !ghost).map(({ type }) => type),
      members.get("")?.owner?.parameters ?? [],
    );
    new GhostStatements(
      model,
      node.results.map((result) => model.local(result)),
      "compiled",
    ).visit([node.body], false);
  }
}

function checkMember(model: Model, member: Member, node: MemberDeclaration): void {
  const { ghost } = member;
  if ("results" in node) {
    const body = !ghost ? "compiled" : member.form === "constructor" ? "ghost constructor" : "ghost";
    if (node.body && !model.unchecked.has(node.body))
      new GhostStatements(model, member.results, body).visit([node.body], ghost);
  } else if ("byMethod" in node && node.byMethod)
    new GhostStatements(model, [model.local(node.byMethod)], "compiled").visit([node.byMethod], false);
  else if (!ghost && node.kind !== "fields")
    requireCompiled(model, node.kind === "constant" ? node.value : node.body);
  for (const parameter of member.parameters) if (!parameter.ghost) requireCompiled(model, parameter.default);

  checkWellFormed(model, node, member.type, ghost);
  descend(node, null, (part) => {
    const [meaning, local] = [model.meanings.get(part), model.locals.get(part)];
    if (meaning?.is === "member use")
      checkInstantiation(model, part, meaning.member.typeParameters, meaning.substitution, true);
    if (local)
      checkWellFormed(
        model,
        part,
        local.type,
        local.ghost || ghost || !(local.mutable || part.kind === "parameter"),
      );
    if (part.kind === "assignment") checkStoredFunctions(model, member, part as Assignment);
    return part.kind === "attribute" ? PRUNE : null;
  });
}
