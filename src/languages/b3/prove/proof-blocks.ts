import { and, FALSE, noEncoding, not, or, quantified, type Term, TRUE } from "../../../solver/terms";
import type { Expression, Statement } from "../syntax/tree";
import { extended, type Theory, type Values } from "./theory";

/** The formula that statements which only state things amount to. */
export function formulaOf(theory: Theory, [node, ...rest]: Statement[], values: Values): Term {
  if (!node) return TRUE;
  const term = (condition: Expression | undefined): Term =>
    condition ? theory.term(condition, values) : TRUE;
  if (node.kind === "elision") return noEncoding("Something is left out");
  let first = TRUE;
  if (node.kind === "declaration")
    return formulaOf(theory, rest, extended(values, [[theory.model.local(node.variable), term(node.value)]]));
  if (node.kind === "block") first = formulaOf(theory, node.statements, values);
  else if (node.kind === "predicate" && ["assume", "assert"].includes(node.name.text))
    first = term(node.condition);
  else if (node.kind === "forall statement") {
    const [inner, bindings] = theory.bind(
      values,
      node.variables.map((variable) => theory.model.local(variable)),
    );
    first = quantified("forall", bindings, formulaOf(theory, [node.body], inner));
  } else if (node.kind === "branches") {
    const otherwise = node.exhaustive
      ? and(
          not(term(node.cases[0]?.condition)),
          formulaOf(theory, node.otherwise ? [node.otherwise] : [], values),
        )
      : FALSE;
    first = or(
      ...node.cases.map(({ condition, body }) => and(term(condition), formulaOf(theory, [body], values))),
      otherwise,
    );
  }
  return and(first, formulaOf(theory, rest, values));
}
