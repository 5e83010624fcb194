import type { Query } from "../../../solver/query";
import { noEncoding, type Term as Formula } from "../../../solver/terms";
import { withoutParentheses } from "../../../syntax/node";
import type { Obligation } from "../../front-end";
import type { Model } from "../check";
import type { CheckedStep } from "../check/top-level/steps";
import type { IrNode, Variable } from "../ir/nodes";
import { isUnknown } from "../ir/types";
import type { Expression, Form, Iterator } from "../syntax/tree";
import { Executor } from "./executor";
import { obstacleFinder } from "./obstacles";
import { anything, between, sortOf } from "./symbols";
import { addWitness, declareFree } from "./witnesses";

export function obligationsOf(model: Model, source: string): Obligation[] {
  const claims = [...model.steps].filter(([, { ir }]) => ir.type.category === "boolean");
  const obstacleTo = obstacleFinder(model);
  return claims.map(([node, claim]) => {
    const obstacle = obstacleTo(claim.ir);
    if (obstacle) return { start: node.start, end: node.end, encode: () => noEncoding(obstacle) };
    const leading = leadingQuantifiers(node as Expression, claim);
    return {
      start: node.start,
      end: node.end,
      encode: (query) => encodeClaim(query, model, claim, leading),
      replay: (values) => {
        let text = source.slice(node.start, node.end);
        for (const { iterator, variable } of leading.toReversed()) {
          if (!Object.hasOwn(values, variable.name)) continue;
          const only = `${variable.subtype.type.name}'(${values[variable.name] ?? ""})`;
          text = `${text.slice(0, iterator.domain.start - node.start)}${only} .. ${only}${text.slice(iterator.domain.end - node.start)}`;
        }
        return text;
      },
      settledByRunning: true,
    };
  });
}

interface Leading {
  iterator: Iterator;
  ir: IrNode;
  variable: Variable;
}

/** The `for all`s at the front of a claim, whose variables can be in a counterexample as long as their names differ. */
function leadingQuantifiers(root: Expression, { ir, free, inherited }: CheckedStep): Leading[] {
  const names = new Set([...free, ...inherited].map(({ name }) => name.toLowerCase()));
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

/** Refuses a free variable unless its declaration alone says which values it may have. */
function checkIsArbitrary({ dependencies, hasStatements, mayChange }: Model, variable: Variable): void {
  const { name, subtype } = variable;
  if (isUnknown(subtype.type)) noEncoding(`Fixity cannot tell the type of \`${name}\``);
  if (variable.global && mayChange(variable)) noEncoding(`The program may change \`${name}\``);
  const changed = (hasStatements ? subtype.predicates : [])
    .flatMap(({ routine: { body } }) => (body ? dependencies.changeableIn(body) : []))
    .find(({ assigned }) => assigned);
  if (changed)
    noEncoding(`The predicate of \`${name}\` reads \`${changed.name}\`, which a statement may change`);
}

function encodeClaim(
  query: Query,
  model: Model,
  { ir, free, inherited }: CheckedStep,
  leading: Leading[],
): Formula {
  const e = new Executor({ query, mayChange: model.mayChange, globals: new Map(), steps: 0 });
  for (const variable of [...inherited, ...free]) {
    checkIsArbitrary(model, variable);
    declareFree(e, variable);
  }
  for (const {
    ir: { operands },
    variable,
  } of leading) {
    const { type } = variable.subtype;
    const [low, high] = operands.slice(0, 2).map((bound) => e.run(bound) ?? anything(type)) as [
      Formula,
      Formula,
    ];
    const symbol = query.declare(variable.name, sortOf(type));
    e.state.values.set(variable, symbol);
    e.narrow(between(type, low, symbol, high));
    addWitness(e, variable.name, type, symbol);
  }
  // What is not followed to its end counts as a failure. In a domain, that would leave values out or make some up.
  if (query.approximation) noEncoding(query.approximation);
  e.require(e.test(leading.at(-1)?.ir.operands[2] ?? ir));
  return e.defined;
}
