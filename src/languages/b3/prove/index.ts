import { Query } from "../../../solver/query";
import { NoEncoding, noEncoding, type Term } from "../../../solver/terms";
import type { SyntaxNode } from "../../../syntax/node";
import { spanOf } from "../../../syntax/span";
import type { Ask, Obligation } from "../../front-end";
import type { FunctionSymbol, Local, Model } from "../check/model";
import type { Expression, Procedure } from "../syntax/tree";
import { addAxioms } from "./axioms";
import { type Goal, SymbolicRun } from "./procedures";
import { type Region, regionOf } from "./termination";
import { Theory } from "./theory";

type Finish = (theory: Theory, goal: Pick<Goal, "term" | "mentioned" | "shown">, ask: Ask) => Promise<Term>;

/** @param sound Whether the declarations are free of errors. If not, procedures have no claims. */
export function obligationsOf(model: Model, results: SyntaxNode[], sound: boolean): Obligation[] {
  const regions = new Map<FunctionSymbol, Region>();
  const finish: Finish = async (theory, { term, mentioned, shown }, ask) => {
    for (const [name, value] of shown) theory.witness(name, value);
    await addAxioms(theory, mentioned, async (symbol) => {
      if (!regions.has(symbol)) regions.set(symbol, await regionOf(model, symbol, ask));
      return regions.get(symbol);
    });
    return term;
  };
  const claims = results.filter((node) => model.typeOf(node) === "bool") as Expression[];
  const procedures = sound ? [...model.procedures.values()] : [];
  return [
    ...claims.map((node) => claimOf(model, node, finish)),
    ...procedures.flatMap((node) => goalsOf(model, node, finish)),
  ];
}

/** The variables of a leading `forall` are like free ones, and can be in a counterexample if their names differ. */
function opened(model: Model, claim: Expression): { variables: Local[]; body: Expression } {
  const { footprint, free } = model.step(claim);
  const variables = [...footprint.uses.map(({ symbol }) => symbol as Local), ...free.keys()];
  let body = claim;
  while (body.kind === "quantifier" && body.name.text === "forall") {
    if (body.variables.some(({ name }) => variables.some((local) => local.name === name.text))) break;
    variables.push(...body.variables.map((variable) => model.local(variable)));
    body = body.body;
  }
  return { variables, body };
}

function claimOf(model: Model, node: Expression, finish: Finish): Obligation {
  const { variables, body } = opened(model, node);
  return {
    ...spanOf(node),
    encode: (query, ask) => {
      const theory = new Theory(model, query);
      const now = new Map(variables.map((local) => [local, theory.arbitrary(local)]));
      const term = theory.term(body, { now, old: now });
      return finish(
        theory,
        { term, mentioned: theory.mentioned, shown: Array.from(now, ([{ name }, value]) => [name, value]) },
        ask,
      );
    },
    replay: () => `(${model.source.slice(body.start, body.end)})`,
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
    return [{ ...spanOf(procedure.name), title: "Procedure", encode: () => noEncoding(thrown.message) }];
  }
  return goals.map(({ start, end, title, possibility }, index) => ({
    start,
    end,
    title,
    possibility,
    encode: (query, ask) => {
      const theory = new Theory(model, query);
      return finish(theory, goalsIn(theory)[index] as Goal, ask);
    },
  }));
}
