import { PRUNE, walk } from "../../../../syntax/node";
import type { Assignment, Comprehension, MemberDeclaration } from "../../syntax/tree";
import type { Model } from "../model";
import type { Member } from "../names/symbols";
import { checkInstantiation, checkWellFormed, inferEquality } from "./characteristics";
import { checkConstructorBody, checkHasConstructor } from "./constructors";
import {
  checkDefaults,
  checkExternalNames,
  checkMemberDeclaration,
  checkTypeDeclaration,
} from "./declarations";
import { findGhostDetours } from "./ghost-detours";
import { requireCompiled } from "./ghost-expressions";
import { GhostStatements } from "./ghost-statements";
import { checkAllocationIndependence, checkFinite, checkStoredFunctions } from "./heap";
import { checkInheritance } from "./inheritance";
import { checkProofs } from "./proofs";
import { checkDefinitionCycle, checkRecursion } from "./recursion";
import { checkVariance } from "./variance";
import { checkExportSets, isHidden } from "./visibility";

/** The rules that need all types to be known. */
export function checkRules(model: Model): void {
  for (let round = 0; round < 2; round++) {
    for (const { parameters, base, constructors, parents } of model.typeSymbols) {
      const fields = constructors.flatMap(({ fields }) => fields.filter(({ ghost }) => !ghost));
      inferEquality([...(base ? [base] : fields.map(({ type }) => type)), ...parents], parameters);
    }
  }
  for (const member of model.members) {
    const compiled = [...member.parameters, ...member.results].filter(({ ghost }) => !ghost);
    if (!member.ghost)
      inferEquality([member.type, ...compiled.map(({ type }) => type)], member.typeParameters);
  }
  for (const symbol of model.typeSymbols) {
    model.isolate(symbol.node, () => {
      checkTypeDeclaration(model, symbol);
      checkVariance(model, symbol);
      checkHasConstructor(model, symbol);
      checkInheritance(model, symbol);
      if (symbol.variable) checkDefinitionCycle(model, symbol);
    });
  }
  for (const member of model.members) {
    const node = member.node as MemberDeclaration;
    model.isolate(node, () => {
      checkMemberDeclaration(model, member, node);
      checkMemberRules(model, member, node);
      checkProofs(model, member);
      checkAllocationIndependence(model, member);
      if (node.kind === "class constructor" && node.body && !model.unchecked.has(node.body))
        checkConstructorBody(model, node.body);
      if (node.kind === "constant") checkDefinitionCycle(model, member);
      else if (node.kind !== "fields") checkRecursion(model, member, node);
    });
  }
  for (const module of model.modules)
    model.isolate(module.node?.name ?? { start: 0, end: 0 }, () => checkExportSets(model, module));
  checkExternalNames(model);
  for (const { node, members } of model.typeSymbols) {
    if (node.kind !== "iterator" || !node.body || model.unchecked.has(node.body)) continue;
    model.isolate(node, () => {
      inferEquality(
        [...members.values()].filter(({ ghost }) => !ghost).map(({ type }) => type),
        members.get("")?.owner?.parameters ?? [],
      );
      checkDefaults(model, members.get("")?.parameters ?? []);
      new GhostStatements(
        model,
        node.results.map((result) => model.local(result)),
        "compiled",
      ).visit([node.body], false);
    });
  }
}

function checkMemberRules(model: Model, member: Member, node: MemberDeclaration): void {
  const { ghost } = member;
  if (!ghost && (node.kind === "function" || node.kind === "predicate") && node.body)
    findGhostDetours(model, member, node.body);
  if ("results" in node) {
    const ghostBody = member.form === "constructor" ? "ghost constructor" : "ghost";
    const body = ghost ? ghostBody : "compiled";
    if (node.body && !model.unchecked.has(node.body))
      new GhostStatements(model, member.results, body).visit([node.body], ghost);
  } else if ("byMethod" in node && node.byMethod)
    new GhostStatements(model, [model.local(node.byMethod)], "compiled").visit([node.byMethod], false);
  else if (!ghost && node.kind !== "fields")
    requireCompiled(model, node.kind === "constant" ? node.value : node.body);
  checkDefaults(model, member.parameters);

  checkWellFormed(model, node, member.type, ghost);
  walk(node, (part) => {
    const meaning = model.meanings.get(part);
    const local = model.locals.get(part);
    if (meaning?.is === "member use")
      checkInstantiation(model, part, meaning.member.typeParameters, meaning.substitution, true);
    if (meaning?.is === "member use" && meaning.member.module !== member.module && isHidden(meaning.member))
      model.error(
        part,
        `The module \`${meaning.member.module.name}\` does not export \`${meaning.member.name}\``,
      );
    if (part.kind === "comprehension") checkFinite(model, part as Comprehension);
    if (local)
      checkWellFormed(
        model,
        part,
        local.type,
        local.ghost || ghost || !(local.mutable || part.kind === "parameter"),
      );
    if (part.kind === "assignment") checkStoredFunctions(model, member, part as Assignment);
    return part.kind === "attribute" ? PRUNE : undefined;
  });
}
