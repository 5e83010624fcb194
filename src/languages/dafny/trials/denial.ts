import { findNode, type SyntaxNode } from "../../../syntax/node";
import type { Model } from "../check/model";
import type { Local, Member, Substitution } from "../check/names/symbols";
import { mayHoldReferences } from "../check/rules/characteristics";
import { argument, make, shape, substitute } from "../check/types";
import { topConjuncts } from "../run/contracts";
import { clauseExpressions, type Expression } from "../syntax/tree";
import { topLevelType } from "./names";

/**
 * The claim that no arguments meet the precondition. An array becomes a sequence. It leaves out the conjuncts that mean nothing
 * at the top level, so a counterexample is only a good guess, but a proof is one for the whole.
 */
export function denialOf(model: Model, member: Member, substitution: Substitution): string | undefined {
  const isArray = ({ type }: Local): boolean =>
    shape(type).tag === "array" &&
    shape(type).size === 1 &&
    !shape(type).nullable &&
    !mayHoldReferences(argument(shape(type)));
  const variables = member.parameters.filter(
    (local) => isArray(local) || !mayHoldReferences(substitute(local.type, substitution)),
  );
  const isOutOfReach = (node: SyntaxNode): boolean => {
    const meaning = model.meanings.get(node);
    if (meaning?.is === "local")
      return member.parameters.includes(meaning.local) && !variables.includes(meaning.local);
    if (meaning?.is !== "member use")
      return node.kind === "this" || model.source.slice(node.start, node.end) === "null";
    const { parameters, module, owner } = meaning.member;
    return (
      module.path !== "" ||
      (owner !== undefined && meaning.receiver !== "target") ||
      parameters.some(({ type }) => shape(type).tag === "array")
    );
  };
  const clauses = "clauses" in member.node ? clauseExpressions(member.node.clauses, "requires") : [];
  const conjuncts = clauses.flatMap(topConjuncts).filter((conjunct) => !findNode(conjunct, isOutOfReach));
  if (variables.length === 0 || conjuncts.length === 0) return undefined;
  const binders = variables.map((local) => {
    const type = substitute(local.type, substitution);
    return `${local.name}: ${topLevelType(isArray(local) ? make("seq", argument(shape(type))) : type)}`;
  });
  const text = ({ start, end }: Expression): string =>
    `(${model.source.slice(start, end).replace(/([\w']+)\.Length\b/g, "|$1|")})`;
  return `forall ${binders.join(", ")} :: !(${conjuncts.map(text).join(" && ")})`;
}
