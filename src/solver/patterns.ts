import { readAll, type SExpression } from "./s-expression";
import type { Binding, Term } from "./terms";

interface Candidate {
  text: Term;
  variables: Set<Term>;
}

/** Z3 takes no pattern with one of these in it. */
const LOGIC = new Set([
  "and",
  "or",
  "not",
  "=>",
  "=",
  "distinct",
  "ite",
  "<",
  "<=",
  "forall",
  "exists",
  "lambda",
]);

/**
 * Patterns for a quantified fact: the smallest calls of the given functions that have all its variables, or else some that
 * have them together. Nothing, if there are none. Z3 then makes its own choice.
 */
export function patternsFor(
  bindings: Binding[],
  fact: Term,
  isFunction: (symbol: Term) => boolean,
): Term[][] {
  const wanted = new Set(bindings.map(({ symbol }) => symbol));
  const inner = new Set<SExpression | undefined>();
  const candidates = new Map<Term, Candidate>();

  const visit = (term: SExpression): Candidate | undefined => {
    if (typeof term === "string")
      return inner.has(term) ? undefined : { text: term, variables: new Set(wanted.has(term) ? [term] : []) };
    const [head = "", first] = term;
    if (head === "forall" || head === "exists") for (const [symbol] of first ?? []) inner.add(symbol);
    const parts = term.map(visit);
    if (LOGIC.has(head as string) || !parts.every((part) => part !== undefined)) return undefined;
    const text = `(${parts.map((part) => part.text).join(" ")})`;
    const candidate = { text, variables: new Set(parts.flatMap(({ variables }) => [...variables])) };
    if (isFunction(head as string) && candidate.variables.size > 0) candidates.set(text, candidate);
    return candidate;
  };
  readAll(fact).forEach(visit);

  const all = [...candidates.values()];
  const whole = all.filter(({ variables }) => variables.size === wanted.size).map(({ text }) => text);
  const smallest = whole.filter((text) => !whole.some((other) => other !== text && text.includes(other)));
  return smallest.length > 0 ? smallest.map((text) => [text]) : cover(wanted, all);
}

function cover(wanted: Set<Term>, candidates: Candidate[]): Term[][] {
  const missing = new Set(wanted);
  const chosen: Term[] = [];
  for (const { text, variables } of candidates.toSorted((a, b) => b.variables.size - a.variables.size)) {
    if (![...variables].some((variable) => missing.has(variable))) continue;
    chosen.push(text);
    for (const variable of variables) missing.delete(variable);
  }
  return missing.size === 0 ? [chosen] : [];
}
