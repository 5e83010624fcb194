// Where a counterexample may be none to Dafny.
import { findNode, type SyntaxNode } from "../../../syntax/node";
import type { Model } from "../check/model";
import type { Local } from "../check/names/symbols";
import { planLoops } from "../check/rules/bounds";
import { conjuncts, rangesOf } from "../check/rules/conditions";
import { argument, shape } from "../check/types";
import { leadingLets } from "../syntax/top-level";
import {
  type Call,
  clauseExpressions,
  type Expression,
  type Initializer,
  type Quantifier,
} from "../syntax/tree";
import { isAssume, variablesOf } from "./claims";
import { isConstrained } from "./constraints";
import { type Reach, reachOf } from "./reach";
import { doubtAboutUnknown, isAssumption, type Part } from "./running";

export const UNSEEN_ASSUMPTION =
  "It does not hold by itself, and an `assume` that leads into an expression is given only for that expression";

export function beginsWithAssumption(node: Expression): boolean {
  const { body } = leadingLets(node);
  return findNode(node, (part) => part.end <= body.start && isAssume(part)) !== undefined;
}

/** The first top-level statement after which Dafny takes something for true that it has not shown. */
export function firstAssumingStatement(model: Model): SyntaxNode | undefined {
  const statements = [...model.steps].filter(([, { role }]) => role === "statement").map(([node]) => node);
  return statements.find((statement) => {
    const { own, declared } = reachOf(model, ...(model.steps.get(statement)?.binding?.values ?? [statement]));
    return [...own, ...declared].some((node) => takesForTrue(node as Part));
  });
}

function takesForTrue(node: Part): boolean {
  if (isAssumption(node)) return true;
  switch (node.kind) {
    case "assignment":
      return isTrusting(node);
    case "variables":
      return node.initializer !== undefined && isTrusting(node.initializer);
    case "while loop":
    case "for loop":
      return !node.body;
    case "method":
    case "class constructor":
    case "forall statement":
      return !node.body && clauseExpressions(node.clauses, "ensures").length > 0;
    default:
      return false;
  }
}

function isTrusting({ keyword }: Initializer): boolean {
  return keyword !== undefined && keyword.type !== "assert";
}

/** A run takes any value for a constant that has none, even one that an axiom rules out. */
export function doubtAboutConstants(model: Model, claim: Expression): string | undefined {
  return variablesOf(model, claim)
    .flatMap((local) => model.freeConstants.get(local) ?? [])
    .map((constant) => doubtAboutUnknown(model, constant))
    .find((doubt) => doubt !== undefined);
}

/** In `forall n :: Fact(n) > 0`, Dafny takes `n` for a `nat`, and Fixity for an `int`. */
export function doubtAboutTypes(model: Model, { own, declared }: Reach): string | undefined {
  for (const node of [...own, ...declared].filter(({ kind }) => kind === "quantifier")) {
    const { name, variables, body } = node as Quantifier;
    const untyped = new Set(variables.filter(({ type }) => !type).map((variable) => model.local(variable)));
    const conditions = [...rangesOf(variables), ...conjuncts(body, name.type === "exists")];
    const loose = planLoops(model, variables, conditions).find(
      ({ local, domain }) =>
        untyped.has(local) &&
        (domain.is === "unbounded" || (domain.is === "range" && domain.lows.length === 0)) &&
        findNode(node, (part) => narrows(model, part, local)),
    );
    if (loose)
      return `Dafny may give \`${loose.local.name}\` a narrower type than Fixity does. Write its type`;
  }
  return undefined;
}

/** Whether it is a call that gives the variable to a parameter with a constraint. */
function narrows(model: Model, node: SyntaxNode, local: Local): boolean {
  if (node.kind !== "call" || isConstrained(local.type)) return false;
  const { callee, arguments: given } = node as Call;
  return given.some(({ value }, index) => {
    const meaning = model.meanings.get(value);
    const isGiven = meaning?.is === "local" && meaning.local === local;
    return isGiven && isConstrained(argument(shape(model.typeOf(callee)), index));
  });
}
