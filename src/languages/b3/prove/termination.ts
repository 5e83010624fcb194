import { Query } from "../../../solver/query";
import { allOf, and, apply, implies, not, type Term, TRUE } from "../../../solver/terms";
import { childrenOf, walk } from "../../../syntax/node";
import type { Ask } from "../../obligation";
import type { FunctionSymbol, Model } from "../check/model";
import { infixName } from "../syntax/operators";
import { type Expression, type FunctionDeclaration, isExpression } from "../syntax/tree";
import { extended, Theory, type Values } from "./theory";

/** An integer made from a call's arguments. */
type Measure = (values: Term[]) => Term;

/** Where a function's body may be taken as an axiom: a condition on its arguments. Nothing if nowhere. */
export type Region = ((values: Term[]) => Term) | undefined;

export const EVERYWHERE = (): Term => TRUE;

/**
 * A body such as `F(n) + 1` for `F(n)` is a contradiction, and as an axiom would prove anything. So a recursive
 * definition is used only where some measure shows that the recursion ends.
 */
export async function regionOf(model: Model, symbol: FunctionSymbol, ask: Ask): Promise<Region> {
  const cycle = [...reachedFrom(model, symbol)].filter((other) => reachedFrom(model, other).has(symbol));
  if (cycle.length === 0) return EVERYWHERE;
  const measures = measuresFor(cycle);
  for (const everywhere of [true, false]) {
    for (const measure of measures) {
      const theory = new Theory(model, new Query());
      const goal = allOf(cycle.map((member) => descends(theory, member, cycle, measure, everywhere)));
      if (await ask(theory.query, goal))
        return everywhere ? EVERYWHERE : (values) => apply("<=", "0", measure(values));
    }
  }
  return undefined;
}

function definitionOf({ node, role }: FunctionSymbol): FunctionDeclaration | undefined {
  return role === "function" && node?.kind === "function" ? node : undefined;
}

function reachedFrom(model: Model, start: FunctionSymbol): Set<FunctionSymbol> {
  const reached = new Set<FunctionSymbol>();
  for (const pending = [start]; pending.length > 0;) {
    const node = definitionOf(pending.pop() as FunctionSymbol);
    if (!node) continue;
    walk(node, (part) => {
      const callee = model.callees.get(part);
      if (callee && !reached.has(callee)) pending.push(callee);
      if (callee) reached.add(callee);
    });
  }
  return reached;
}

const MAX_PARAMETERS = 4;

function measuresFor(cycle: FunctionSymbol[]): Measure[] {
  const positions = [...Array(MAX_PARAMETERS).keys()].filter((index) =>
    cycle.every(({ parameters }) => parameters[index] === "int"),
  );
  const plain = positions.map(
    (index): Measure =>
      (values) =>
        values[index] as Term,
  );
  const pairs = plain.flatMap((a) =>
    plain
      .filter((b) => b !== a)
      .map(
        (b): Measure =>
          (values) =>
            apply("-", a(values), b(values)),
      ),
  );
  const sum: Measure = (values) => apply("+", "0", ...plain.map((one) => one(values)));
  return [
    ...plain,
    ...plain.map(
      (one): Measure =>
        (values) =>
          apply("abs", one(values)),
    ),
    ...pairs,
    ...(plain.length > 1 ? [sum] : []),
  ];
}

/** Says that each call into the cycle has a smaller measure: everywhere, or wherever the measure is not negative. */
function descends(
  theory: Theory,
  symbol: FunctionSymbol,
  cycle: FunctionSymbol[],
  measure: Measure,
  everywhere: boolean,
): Term {
  const { model } = theory;
  const { parameters, when, body } = definitionOf(symbol) as FunctionDeclaration;
  const start: Values = {
    now: new Map(parameters.map((node) => [model.local(node), theory.arbitrary(model.local(node))])),
  };
  const before = measure([...start.now.values()]);
  const bounded = apply("<=", "0", before);
  const goals: Term[] = [];

  const visit = (node: Expression, values: Values, path: Term): void => {
    const holds = (condition: Expression): Term => theory.term(condition, values);
    if (node.kind === "call" && cycle.includes(model.callee(node))) {
      goals.push(implies(path, and(bounded, apply("<", measure(node.arguments.map(holds)), before))));
    }
    if (node.kind === "if") {
      visit(node.condition, values, path);
      visit(node.then, values, and(path, holds(node.condition)));
      visit(node.else, values, and(path, not(holds(node.condition))));
    } else if (node.kind === "binary" && ["and", "or", "implies"].includes(infixName(node.operator))) {
      visit(node.left, values, path);
      visit(
        node.right,
        values,
        and(path, infixName(node.operator) === "or" ? not(holds(node.left)) : holds(node.left)),
      );
    } else if (node.kind === "let") {
      visit(node.value, values, path);
      visit(node.body, extended(values, [[model.local(node.variable), holds(node.value)]]), path);
    } else {
      const bound = node.kind === "quantifier" ? node.variables.map((variable) => model.local(variable)) : [];
      const inner = extended(
        values,
        bound.map((local) => [local, theory.arbitrary(local)]),
      );
      for (const { node: child } of childrenOf(node)) if (isExpression(child)) visit(child, inner, path);
    }
  };
  let path = everywhere ? TRUE : bounded;
  for (const condition of when) {
    visit(condition, start, path);
    path = and(path, theory.term(condition, start));
  }
  if (body) visit(body, start, path);
  return allOf(goals);
}
