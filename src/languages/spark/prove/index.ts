import type { Query } from "../../../solver/query";
import { noEncoding, type Term as Formula } from "../../../solver/terms";
import type { Parsed, Step } from "../../../syntax/document";
import { findNode, withoutParentheses } from "../../../syntax/node";
import { spanOf } from "../../../syntax/span";
import { doubtBelow, inContext, inPlace, type Obligation } from "../../obligation";
import type { Model } from "../check";
import type { CheckedStep } from "../check/top-level/steps";
import type { IrNode, Variable } from "../ir/nodes";
import type { Expression, Form, Iterator } from "../syntax/tree";
import { pragmaName } from "../trials/pragmas";
import { contractsOf } from "./contracts";
import { exactly } from "./executor";
import { doubtFinder, obstacleFinder } from "./obstacles";
import { anything, between, sortOf } from "./symbols";
import { asProcedure, stepOf, TopLevel } from "./top-level";
import { addWitness } from "./witnesses";

export function obligationsOf(model: Model, parsed: Parsed): Obligation[] {
  const { source } = parsed;
  const claims = [...model.steps].filter(([, { ir }]) => ir.type.category === "boolean");
  const obstacleTo = obstacleFinder(model);
  const hasObstacle = ({ node }: Step): boolean => {
    const step = model.steps.get(node);
    return step !== undefined && obstacleTo(step.ir) !== undefined;
  };
  const doubtAbout = doubtFinder(model);
  const assuming = parsed.steps.find(({ role, node }) => {
    const step = role === "statement" ? model.steps.get(node) : undefined;
    return step && (doubtAbout(step.ir) ?? findNode(node, (part) => pragmaName(part) === "assume"));
  });
  const results = claims.map(([node, claim]): Obligation => {
    const obstacle = obstacleTo(claim.ir);
    if (obstacle) return { ...spanOf(node), encodings: () => [() => noEncoding(obstacle)] };
    const leadingBelow = (above: Step[]): Leading[] =>
      leadingQuantifiers(
        node as Expression,
        claim,
        above.map((step) => stepOf(model, step.node)),
      );
    return {
      ...spanOf(node),
      encodings: (above) => [
        (query) => {
          const steps = new TopLevel(query, model, claim, above, obstacleTo);
          return inContext(query, above, steps, () => encodeClaim(query, steps, claim, leadingBelow(above)));
        },
      ],
      doubt: doubtAbout(claim.ir) ?? doubtBelow(assuming?.node, node),
      looksBack: claim.free.some(({ name }) => /'(?:old|loop_entry)\b/i.test(name)),
      replay: (values, above) => {
        if (above.some(hasObstacle)) return undefined;
        let text = source.slice(node.start, node.end);
        for (const { iterator, variable } of leadingBelow(above).toReversed()) {
          if (!Object.hasOwn(values, variable.name)) continue;
          const only = `${variable.subtype.type.name}'(${values[variable.name] ?? ""})`;
          text = `${text.slice(0, iterator.domain.start - node.start)}${only} .. ${only}${text.slice(iterator.domain.end - node.start)}`;
        }
        return inPlace(source, node, text);
      },
      asRoutine: (above) => asProcedure(model, source, node, above),
      settledByRunning: true,
    };
  });
  return [...results, ...contractsOf(model, parsed, obstacleTo)];
}

interface Leading {
  iterator: Iterator;
  ir: IrNode;
  variable: Variable;
}

/** The `for all`s at the front of a claim, whose variables can be in a counterexample as long as their names differ. */
function leadingQuantifiers(root: Expression, claim: CheckedStep, above: CheckedStep[]): Leading[] {
  const others = [claim, ...above].flatMap(({ free, inherited }) => [...free, ...inherited]);
  const names = new Set(others.map(({ name }) => name.toLowerCase()));
  let { ir } = claim;
  const all: Leading[] = [];
  for (
    let node = withoutParentheses<Form>(root);
    node.kind === "quantifier";
    node = withoutParentheses<Form>(node.predicate)
  ) {
    const { iterator } = node;
    if (ir.kind !== "for all" || iterator.overElements || names.has(ir.variable.name.toLowerCase())) break;
    names.add(ir.variable.name.toLowerCase());
    all.push({ iterator, ir, variable: ir.variable });
    ir = ir.operands[2] as IrNode;
  }
  return all;
}

function encodeClaim(query: Query, { e }: TopLevel, { ir }: CheckedStep, leading: Leading[]): Formula {
  for (const {
    ir: { operands },
    variable,
  } of leading) {
    const { type } = variable.subtype;
    const [low, high] = exactly(query, () =>
      operands.slice(0, 2).map((bound) => e.run(bound) ?? anything(type)),
    ) as [Formula, Formula];
    const symbol = query.declare(variable.name, sortOf(type));
    e.state.values.set(variable, symbol);
    e.narrow(between(type, low, symbol, high));
    addWitness(e, variable.name, type, symbol);
  }
  e.require(e.test(leading.at(-1)?.ir.operands[2] ?? ir));
  return e.defined;
}
