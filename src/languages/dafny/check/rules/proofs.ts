import { descend, PRUNE, type SyntaxNode } from "../../../../syntax/node";
import type { Span } from "../../../../syntax/span";
import type { Assignment, Clause, Expression, Statement } from "../../syntax/tree";
import { calledMethod } from "../expressions/calls";
import type { Model } from "../model";
import type { Member } from "../names/symbols";

/** Code that may change nothing but the variables that it declares. */
interface ProofScope {
  name: string;
  span: Span;
}

type Part = Statement | Expression | Clause;

const PROOF_ROLES = new Map(Object.entries({ proof: "A `by` block", hints: "A hint" }));

export function checkProofs(model: Model, { node: root }: Member): void {
  const lemma = root.kind === "lemma" ? { name: "A lemma", span: root } : undefined;
  descend<ProofScope | undefined>(root, lemma, (node, outer, role) => {
    if (node.kind === "attribute") return PRUNE;
    const name = isProvingForall(model, node as Part) ? "This `forall` statement" : PROOF_ROLES.get(role);
    const proof = name ? { name, span: node } : outer;
    if (proof) checkInProof(model, node as Part, proof);
    return proof;
  });
}

/** The other kind of `forall` statement assigns one value to each of many places in the heap. */
function isProvingForall(model: Model, node: Part): boolean {
  if (node.kind !== "forall statement") return false;
  let only: Statement | undefined = node.body;
  while (only?.kind === "block" && only.statements.length === 1) [only] = only.statements;
  const assigns = only?.kind === "assignment" && only.targets.every((target) => isInHeap(model, target));
  return node.clauses.length > 0 || !assigns || (only as Assignment).values.some(isAllocation);
}

function isInHeap(model: Model, target: Expression): boolean {
  return target.kind === "index" || model.meanings.get(target)?.is === "member use";
}

function isAllocation({ kind }: SyntaxNode): boolean {
  return kind === "new object" || kind === "new array";
}

function checkInProof(model: Model, node: Part, proof: ProofScope): void {
  const refuse = (at: Span, deed: string): unknown => model.error(at, `${proof.name} cannot ${deed}`);
  const callee = calledMethod(model, node as Expression)?.member;
  if (callee && callee.node.kind !== "lemma") refuse(node, `call \`${callee.name}\`, which is not a lemma`);
  else if (isAllocation(node)) refuse(node, "allocate");
  else if (node.kind === "modify" || (node.kind === "clause" && node.name.type === "modifies"))
    refuse(node, "modify anything");
  else if (node.kind === "assignment")
    for (const target of node.targets) {
      const meaning = model.meanings.get(target);
      if (isInHeap(model, target)) refuse(target, "change the heap");
      else if (
        meaning?.is === "local" &&
        (meaning.local.at.start < proof.span.start || meaning.local.at.start >= proof.span.end)
      )
        refuse(target, `assign to ${model.code(target)}, which is declared outside it`);
    }
}
