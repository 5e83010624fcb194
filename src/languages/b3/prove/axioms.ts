import { allOf, applyAll, equals, implies, quantified, type Term } from "../../../solver/terms";
import type { FunctionSymbol } from "../check/model";
import type { Axiom, FunctionDeclaration } from "../syntax/tree";
import { EVERYWHERE, type Region } from "./termination";
import type { Theory } from "./theory";

/**
 * Assumes the axioms that apply. One that `explains` functions applies once all of them are mentioned, by the goal,
 * by what is assumed, or by another axiom that applies.
 */
export async function addAxioms(
  theory: Theory,
  mentioned: Set<FunctionSymbol>,
  regionOf: (symbol: FunctionSymbol) => Promise<Region>,
): Promise<void> {
  const { model, query } = theory;
  theory.mentioned = new Set(mentioned);
  const done = new Set<Axiom | FunctionSymbol>();
  const applies = ({ explains }: Axiom): boolean =>
    explains.every(({ text }) => theory.mentioned.has(model.functions.get(text) as FunctionSymbol));
  for (let before = -1; before < done.size;) {
    before = done.size;
    for (const axiom of model.axioms.filter((candidate) => !done.has(candidate) && applies(candidate))) {
      done.add(axiom);
      query.postulate(theory.term(axiom.fact, { now: new Map() }));
    }
    for (const symbol of theory.mentioned) {
      if (done.has(symbol)) continue;
      done.add(symbol);
      if (symbol.role === "function" && symbol.node?.kind === "function")
        explain(theory, symbol, symbol.node, await regionOf(symbol));
    }
  }
  const tags = [...theory.mentioned]
    .filter(({ role }) => role === "tag")
    .map((tag) => theory.functionOf(tag));
  if (tags.length > 1) query.assume(applyAll("distinct", tags));
}

/** What a function's declaration says: its body, its inverses and its tag. */
function explain(theory: Theory, symbol: FunctionSymbol, node: FunctionDeclaration, region: Region): void {
  const { model, query } = theory;
  const [values, bindings] = theory.bind(
    { now: new Map() },
    node.parameters.map((parameter) => model.local(parameter)),
  );
  const operands = bindings.map((binding) => binding.symbol);
  const call = applyAll(theory.functionOf(symbol), operands);
  const always = (fact: Term): Term => quantified("forall", bindings, fact, [[call]]);
  const applied = (name: string, ...terms: Term[]): Term =>
    applyAll(theory.functionOf(model.functions.get(name) as FunctionSymbol), terms);

  if (node.body && region) {
    const conditions = [region(operands), ...node.when.map((condition) => theory.term(condition, values))];
    query.assume(always(implies(allOf(conditions), equals(call, theory.term(node.body, values)))));
  }
  if (region !== EVERYWHERE) {
    query.approximation = `Fixity cannot show that \`${symbol.name}\` always ends, so it does not rely on ${region ? "all of " : ""}its definition`;
  }
  node.parameters.forEach(({ name, mode }, index) => {
    if (mode === "injective")
      query.postulate(always(equals(applied(`${symbol.name}..${name.text}`, call), operands[index] as Term)));
  });
  if (node.tagger)
    query.postulate(always(equals(applied(node.tagger.text, call), applied(`${symbol.name}..tag`))));
}
