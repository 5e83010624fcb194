import type { Concept, Guide } from "../../../languages/guide";
import type { Quantification, TypeOf } from "../../../languages/phrasebook";
import { operandsOf } from "../../../syntax/fold";
import { type OperatorNode, type Row, type SyntaxNode, withoutParentheses } from "../../../syntax/node";
import type { Operator } from "../../../syntax/operators";
import { conceptOf, type Translatable } from "./writer";

/** `low < high` or `low <= high`, whichever way round it was written. */
export interface Inequality<Term> {
  low: Term;
  high: Term;
  isStrict: boolean;
}

/** A quantifier's guards and body, taken apart. The guards are in the order of their evaluation. */
export interface Guarded<Term> {
  /** `x in s`, if that is the first guard. */
  membership?: { element: Term; sequence: Term };
  /** The guards that come next, for as long as they compare a variable. Only these may become bounds. */
  inequalities: Inequality<Term>[];
  others: Term[];
  /** Missing if an `exists` has only guards. */
  body?: Term;
}

const ORDERS: Partial<Record<Concept, { isStrict: boolean; ascends: boolean }>> = {
  less: { isStrict: true, ascends: true },
  "at most": { isStrict: false, ascends: true },
  greater: { isStrict: true, ascends: false },
  "at least": { isStrict: false, ascends: false },
};

export function operatorsOf(node: SyntaxNode): Operator[] {
  if ("links" in node) return (node as Row<SyntaxNode>).links.map((link) => link.operator);
  return node.kind === "binary" || node.kind === "prefix" ? [node.operator as Operator] : [];
}

/** A variable with no domain of its own gets it from the `g` of `forall … g ==> p` or `exists … g && p`. */
export function guardsOf(
  quantifier: Quantification,
  { guide, idiomOf }: Translatable,
  typeOf: TypeOf,
  source: string,
): Guarded<SyntaxNode> {
  const operands = (node: SyntaxNode, concept: Concept): SyntaxNode[] | undefined => {
    const inner = withoutParentheses(node);
    const matches = inner.kind === "binary" && conceptOf(guide, inner.operator as Operator) === concept;
    return matches ? operandsOf(inner as OperatorNode<SyntaxNode>) : undefined;
  };
  const conjuncts = (nodes: SyntaxNode[]): SyntaxNode[] => {
    const [found, pending] = [[] as SyntaxNode[], nodes.toReversed()];
    for (let node = pending.pop(); node; node = pending.pop()) {
      const pair = operands(node, "and");
      if (pair) pending.push(...pair.toReversed());
      else found.push(withoutParentheses(node));
    }
    return found;
  };

  const { all, variables } = quantifier;
  const written = [...quantifier.guards];
  let body: SyntaxNode | undefined = quantifier.body;
  if (variables.every(({ domain }) => "sequence" in domain || "low" in domain))
    return { inequalities: [], others: written, body };
  if (!all) {
    written.push(body);
    body = undefined;
  }
  for (let pair = body && operands(body, "implies"); pair; pair = body && operands(body, "implies")) {
    written.push(pair[0] as SyntaxNode);
    body = pair[1];
  }

  const names = new Set(variables.map(({ name }) => source.slice(name.start, name.end)));
  const isVariable = ({ kind, start, end }: SyntaxNode): boolean =>
    kind === "name" && names.has(source.slice(start, end));
  const guards = conjuncts(written);
  const first = guards[0] && idiomOf(guards[0], typeOf);
  if (first?.is === "membership" && !first.isNegated && isVariable(first.element))
    return { membership: first, inequalities: [], others: guards.slice(1), body };
  const found = guards.map((guard) => inequalitiesIn(guard, guide));
  const count = found.findIndex((some) => !some.some(({ low, high }) => isVariable(low) || isVariable(high)));
  const leading = count < 0 ? guards.length : count;
  return { inequalities: found.slice(0, leading).flat(), others: guards.slice(leading), body };
}

/** None, unless the node says nothing else. */
function inequalitiesIn(node: SyntaxNode, guide: Guide): Inequality<SyntaxNode>[] {
  if (node.kind !== "binary" && node.kind !== "chain") return [];
  const operands = operandsOf(node as OperatorNode<SyntaxNode>);
  const found: Inequality<SyntaxNode>[] = [];
  for (const [index, operator] of operatorsOf(node).entries()) {
    const concept = conceptOf(guide, operator);
    const order = concept && ORDERS[concept];
    if (!order) return [];
    const [left, right] = operands.slice(index, index + 2) as [SyntaxNode, SyntaxNode];
    const { isStrict, ascends } = order;
    found.push(ascends ? { low: left, high: right, isStrict } : { low: right, high: left, isStrict });
  }
  return found;
}

export function mapGuarded<A, B>(
  { membership, inequalities, others, body }: Guarded<A>,
  map: (term: A) => B,
): Guarded<B> {
  return {
    membership: membership && { element: map(membership.element), sequence: map(membership.sequence) },
    inequalities: inequalities.map(({ low, high, isStrict }) => ({
      low: map(low),
      high: map(high),
      isStrict,
    })),
    others: others.map(map),
    body: body && map(body),
  };
}

export function termsOf<Term>({ membership, inequalities, others, body }: Guarded<Term>): Term[] {
  return [
    ...(membership ? [membership.element, membership.sequence] : []),
    ...new Set(inequalities.flatMap(({ low, high }) => [low, high])),
    ...others,
    ...(body ? [body] : []),
  ];
}
