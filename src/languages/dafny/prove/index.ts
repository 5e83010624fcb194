import { Query } from "../../../solver/query";
import { and, implies, noEncoding, type Term } from "../../../solver/terms";
import { withoutParentheses } from "../../../syntax/node";
import type { Span } from "../../../syntax/span";
import type { Ask, Obligation } from "../../front-end";
import { calledMethod } from "../check/expressions/calls";
import type { Model, StepFacts } from "../check/model";
import type { Local } from "../check/names/symbols";
import { mentions, shape, type Type } from "../check/types";
import { typeText } from "../check/types/text";
import type { Expression, Quantifier } from "../syntax/tree";
import { openScope } from "./binders";
import { Encoder, type Theory } from "./encoder";
import { type FunctionInstance, Functions, Unverified } from "./functions";
import { reachOf } from "./reach";
import { provesByRunning, refutesByRunning } from "./running";
import { Sorts } from "./sorts";
import { declareWitness } from "./witnesses";

export function obligationsOf(model: Model): Obligation[] {
  const verified: FunctionInstance[] = [];
  const claims = [...model.steps]
    .filter(([node, { role }]) => role !== "statement" && shape(model.typeOf(node)).tag === "bool")
    .map(([node]) => node as Expression)
    .filter((node) => !calledMethod(model, node));
  return claims.map((node) => {
    const reach = reachOf(model, node);
    return {
      start: node.start,
      end: node.end,
      encode: async (query, ask) => {
        await verifyFor(model, verified, ask, (theory) => encodeClaim(theory, node));
        return encodeClaim(theoryOf(model, query, verified), node);
      },
      replay: refutesByRunning(reach) ? (values) => replay(model, node, values) : undefined,
      settledByRunning: provesByRunning(model, reach),
    };
  });
}

/** Its free variables, and the top-level ones that it uses. */
function variablesOf(model: Model, claim: Expression): Local[] {
  const { free, variables } = model.steps.get(claim) as StepFacts;
  return [...variables, ...free.keys()];
}

function theoryOf(model: Model, query: Query, verified: FunctionInstance[]): Theory {
  return {
    model,
    query,
    sorts: new Sorts(query),
    functions: new Functions(verified),
    constants: new Map(),
    invariants: [],
  };
}

/** Encodes on trial, verifying each recursive function that this runs into. Returns the last trial. */
async function verifyFor(
  model: Model,
  verified: FunctionInstance[],
  ask: Ask,
  encode: (theory: Theory) => Term,
  depth = 0,
): Promise<[Query, Term]> {
  for (;;) {
    const theory = theoryOf(model, new Query(), verified);
    try {
      return [theory.query, encode(theory)];
    } catch (thrown) {
      if (!(thrown instanceof Unverified)) throw thrown;
      const side =
        depth < MAX_DEPENDENCIES
          ? await verifyFor(model, verified, ask, (own) => own.functions.correctness(own, thrown), depth + 1)
          : undefined;
      if (!side || side[0].hasAxioms || !(await ask(...side))) {
        noEncoding(
          `Fixity cannot show that \`${thrown.member.name}\` is well-formed, ends and meets its contract, so its definition might prove anything`,
        );
      }
      verified.push(thrown);
    }
  }
}

const MAX_DEPENDENCIES = 20;

/** The `forall`s at the front of a claim, whose variables can be in a counterexample as long as their names differ. */
function leadingQuantifiers(model: Model, claim: Expression): Quantifier[] {
  const names = new Set(variablesOf(model, claim).map(({ name }) => name));
  const all: Quantifier[] = [];
  for (
    let node = withoutParentheses(claim);
    node.kind === "quantifier" && node.name.type === "forall";
    node = withoutParentheses(node.body)
  ) {
    if (node.variables.some(({ name }) => names.has(name.text) || name.text === "_")) break;
    if (all.some(hasRange) && node.variables.some((variable) => mayBeEmpty(model.local(variable).type)))
      break;
    for (const { name } of node.variables) names.add(name.text);
    all.push(node);
  }
  return all;
}

function hasRange({ variables }: Quantifier): boolean {
  return variables.some(({ domain, range }) => domain ?? range);
}

/** To assume a value of such a type would excuse an ill-formed range further out. */
function mayBeEmpty(type: Type): boolean {
  return mentions(type, ({ symbol }) => symbol?.variable !== undefined);
}

function encodeClaim(theory: Theory, claim: Expression): Term {
  const { model, constants } = theory;
  const { isUntyped, mayBeDeclared } = model.steps.get(claim) as StepFacts;
  if (isUntyped) noEncoding("Fixity cannot work out the types in this");
  if (mayBeDeclared) noEncoding(`\`${mayBeDeclared}\` may be declared where Fixity cannot see it`);
  let e = new Encoder(theory);
  const witness = (local: Local): Term => declareWitness(e, local);
  for (const local of variablesOf(model, claim)) {
    const term = witness(local);
    const constant = model.freeConstants.get(local);
    if (constant) constants.set(constant, term);
    e = e.with([[local, term]]);
  }
  const quantifiers = leadingQuantifiers(model, claim);
  const scopes = quantifiers.map(({ variables }) => {
    const scope = openScope(e, variables, witness, true);
    e = scope.inner;
    return scope;
  });
  const body = e.encode(quantifiers.at(-1)?.body ?? claim);
  return scopes.reduceRight(
    (goal, { admits, defined }) => and(defined, implies(admits, goal)),
    and(body.defined, body.value),
  );
}

/** The claim with its leading quantifiers turned into `var`s. */
function replay(model: Model, claim: Expression, values: Readonly<Record<string, string>>): string {
  const text = ({ start, end }: Span): string => model.source.slice(start, end);
  const quantifiers = leadingQuantifiers(model, claim);
  const variables = quantifiers.flatMap((quantifier) => quantifier.variables);
  if (variables.length === 0 || !variables.every(({ name }) => Object.hasOwn(values, name.text)))
    return `(${text(claim)})`;
  const steps = variables.map((variable) => {
    const { name, type, domain, range } = variable;
    const annotation = type ? text(type) : typeText(model.local(variable).type);
    const conditions = [domain && `${name.text} in (${text(domain)}) ==> `, range && `(${text(range)}) ==> `];
    return `var ${name.text}: ${annotation} := ${values[name.text] ?? ""}; ${conditions.filter(Boolean).join("")}`;
  });
  return `(${steps.join("")}(${text((quantifiers.at(-1) as Quantifier).body)}))`;
}
