import { allOf, applyAll, equals, implies, quantified, type Term } from "../../../solver/terms";
import type { FunctionSymbol } from "../check/model";
import type { Axiom, FunctionDeclaration } from "../syntax/tree";
import { EVERYWHERE, type Region } from "./termination";
import { isConstructor, type Theory } from "./theory";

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
  // An axiom with an error may be meant to explain anything.
  for (const axiom of model.axioms) query.declarations.add(axiom);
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
        define(theory, symbol, symbol.node, await regionOf(symbol));
    }
  }
  addConstructorFacts(theory);
  const tags = [...theory.mentioned]
    .filter(({ role }) => role === "tag")
    .map((tag) => theory.functionOf(tag));
  if (tags.length > 1) query.assume(applyAll("distinct", tags));
}

/** What a function's body says. Its inverses and its tag count as mentioned from here on. */
function define(theory: Theory, symbol: FunctionSymbol, node: FunctionDeclaration, region: Region): void {
  const { model, query } = theory;
  for (const name of companionsOf(node)) theory.functionOf(model.functions.get(name) as FunctionSymbol);
  if (region !== EVERYWHERE) {
    query.approximation = `Fixity cannot show that \`${symbol.name}\` always ends, so it does not rely on ${region ? "all of " : ""}its definition`;
  }
  if (!node.body || !region) return;
  const [values, bindings] = theory.bind(
    { now: new Map() },
    node.parameters.map((parameter) => model.local(parameter)),
  );
  const operands = bindings.map((binding) => binding.symbol);
  const call = applyAll(theory.functionOf(symbol), operands);
  const conditions = [region(operands), ...node.when.map((condition) => theory.term(condition, values))];
  const definition = implies(allOf(conditions), equals(call, theory.term(node.body, values)));
  query.assume(quantified("forall", bindings, definition, [[call]]));
}

function companionsOf({ name, parameters, tagger }: FunctionDeclaration): string[] {
  const injective = parameters.filter(({ mode }) => mode === "injective");
  const inverses = injective.map((parameter) => `${name.text}..${parameter.name.text}`);
  return tagger ? [...inverses, tagger.text, `${name.text}..tag`] : inverses;
}

/**
 * What `injective` and `tag` say. Stated for all arguments they need an infinite model, which Z3 cannot build. Where no
 * other formula speaks of all values, they are stated for just the calls that occur: any model of that extends to a full one.
 */
function addConstructorFacts(theory: Theory): void {
  const { model, query } = theory;
  const constructors = [...theory.mentioned].flatMap((symbol) =>
    symbol.role === "function" && isConstructor(symbol.node) ? [{ symbol, node: symbol.node }] : [],
  );
  const isLocal =
    !theory.bindsDeclaredType &&
    theory.calledUnderBinder.size === 0 &&
    constructors.every(({ symbol, node }) => !node.body && symbol.result !== "bool");
  for (const { symbol, node } of constructors) {
    if (isLocal) {
      for (const operands of theory.groundCalls.get(symbol) ?? [])
        query.postulate(factsAbout(theory, symbol, node, operands));
      continue;
    }
    const [, bindings] = theory.bind(
      { now: new Map() },
      node.parameters.map((parameter) => model.local(parameter)),
    );
    const operands = bindings.map((binding) => binding.symbol);
    const call = applyAll(theory.functionOf(symbol), operands);
    query.postulate(quantified("forall", bindings, factsAbout(theory, symbol, node, operands), [[call]]));
  }
}

function factsAbout(
  theory: Theory,
  symbol: FunctionSymbol,
  node: FunctionDeclaration,
  operands: Term[],
): Term {
  const call = applyAll(theory.functionOf(symbol), operands);
  const applied = (name: string, ...terms: Term[]): Term =>
    applyAll(theory.functionOf(theory.model.functions.get(name) as FunctionSymbol), terms);
  const inverses = node.parameters.flatMap(({ name, mode }, index) =>
    mode === "injective"
      ? [equals(applied(`${symbol.name}..${name.text}`, call), operands[index] as Term)]
      : [],
  );
  const tags = node.tagger ? [equals(applied(node.tagger.text, call), applied(`${symbol.name}..tag`))] : [];
  return allOf([...inverses, ...tags]);
}
