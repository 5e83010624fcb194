import { Query } from "../../../solver/query";
import { NoEncoding, noEncoding, type Term } from "../../../solver/terms";
import type { Parsed, Step } from "../../../syntax/document";
import { findNode, type SyntaxNode } from "../../../syntax/node";
import { contains, type Span, spanOf } from "../../../syntax/span";
import { type Ask, doubtBelow, inContext, inPlace, type Obligation } from "../../obligation";
import type { FunctionSymbol, Local, Model } from "../check/model";
import type { Expression, Procedure, Statement } from "../syntax/tree";
import { addAxioms } from "./axioms";
import { type Goal, SymbolicRun } from "./procedures";
import { type Region, regionOf } from "./termination";
import { Theory } from "./theory";
import { TopLevel, variablesOf } from "./top-level";

type Finish = (theory: Theory, goal: Pick<Goal, "term" | "mentioned" | "shown">, ask: Ask) => Promise<Term>;

/** @param errors A procedure with one of these in it has no claims. */
export function obligationsOf(model: Model, { expressions, steps }: Parsed, errors: Span[]): Obligation[] {
  const regions = new Map<FunctionSymbol, Region>();
  const finish: Finish = async (theory, { term, mentioned, shown }, ask) => {
    for (const [name, value] of shown) theory.witness(name, value);
    await addAxioms(theory, mentioned, async (symbol) => {
      // A failure is not kept, since the next claim may have more work left.
      if (!regions.get(symbol)) regions.set(symbol, await regionOf(model, symbol, ask));
      return regions.get(symbol);
    });
    return term;
  };
  const claims = expressions.filter((node) => model.typeOf(node) === "bool") as Expression[];
  const procedures = [...model.procedures.values()].filter(
    (node) => !errors.some((error) => contains(node, error)),
  );
  const assuming = steps.find(({ role, node }) => role === "statement" && findNode(node, takesForTrue))?.node;
  return [
    ...claims.map((node) => ({ ...claimOf(model, node, finish), doubt: doubtBelow(assuming, node) })),
    ...procedures.flatMap((node) => goalsOf(model, node, finish)),
  ];
}

/** A caller takes the postconditions for true. */
function takesForTrue(node: SyntaxNode): boolean {
  const statement = node as Statement;
  return (
    statement.kind === "procedure call" ||
    (statement.kind === "predicate" && statement.name.text === "assume")
  );
}

/** The variables of a leading `forall` are like free ones, and can be in a counterexample if their names differ. */
function opened(model: Model, claim: Expression, above: Step[]): { variables: Local[]; body: Expression } {
  const taken = [claim, ...above.map(({ node }) => node)].flatMap((node) => variablesOf(model, node));
  const variables: Local[] = [];
  let body = claim;
  while (body.kind === "quantifier" && body.name.text === "forall") {
    const names = new Set([...taken, ...variables].map(({ name }) => name));
    if (body.variables.some(({ name }) => names.has(name.text))) break;
    variables.push(...body.variables.map((variable) => model.local(variable)));
    body = body.body;
  }
  return { variables, body };
}

function claimOf(model: Model, node: Expression, finish: Finish): Obligation {
  const encode = (query: Query, ask: Ask, above: Step[]): Promise<Term> => {
    const { variables, body } = opened(model, node, above);
    const theory = new Theory(model, query);
    const steps = new TopLevel(theory);
    const term = inContext(query, above, steps, () => steps.claim(node, variables, body));
    return finish(theory, { term, mentioned: theory.mentioned, shown: steps.shown }, ask);
  };
  return {
    ...spanOf(node),
    encodings: (above) => [(query, ask) => encode(query, ask, above)],
    looksBack: variablesOf(model, node).some(({ name }) => name.startsWith("old ")),
    replay: (_, above) => {
      const { start, end } = opened(model, node, above).body;
      return inPlace(model.source, node, `(${model.source.slice(start, end)})`);
    },
    settledByRunning: true,
  };
}

/** Each goal has a query of its own, so the procedure is run once to list them and again for each. */
function goalsOf(model: Model, procedure: Procedure, finish: Finish): Obligation[] {
  const goalsIn = (theory: Theory): Goal[] => new SymbolicRun(theory, procedure).goals;
  let goals: Goal[];
  try {
    goals = goalsIn(new Theory(model, new Query()));
  } catch (thrown) {
    if (!(thrown instanceof NoEncoding)) throw thrown;
    return [
      { ...spanOf(procedure.name), title: "Procedure", encodings: () => [() => noEncoding(thrown.message)] },
    ];
  }
  return goals.map(({ start, end, title, possibility }, index) => ({
    start,
    end,
    title,
    possibility,
    encodings: () => [
      (query, ask) => {
        const theory = new Theory(model, query);
        query.declarations.add(procedure);
        return finish(theory, goalsIn(theory)[index] as Goal, ask);
      },
    ],
  }));
}
