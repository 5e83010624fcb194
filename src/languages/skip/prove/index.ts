import { Query } from "../../../solver/query";
import { readInteger, type SExpression } from "../../../solver/s-expression";
import { allOf, noEncoding, NoEncoding, type Term } from "../../../solver/terms";
import type { Step } from "../../../syntax/document";
import type { SyntaxNode } from "../../../syntax/node";
import { contains, spanOf } from "../../../syntax/span";
import { type Ask, type Encoding, inContext, inPlace, type Obligation } from "../../obligation";
import type { CheckedDocument } from "../check";
import type { Checker, Local } from "../check/checker";
import { variablesIn } from "../check/top-level/footprints";
import { isBuiltIn, UNKNOWN } from "../check/types";
import { typeText } from "../check/types/text";
import type { StepScope } from "../check/top-level/step-scope";
import { cannotEncode, Encoder, type Scalar, type Symbolic } from "./encoder";
import { encode } from "./expressions";
import { BITS, NUMBERS } from "./integers";

/** A result of type `Bool`, as the checker saw it under its guesses. */
interface CheckedClaim {
  step: SyntaxNode;
  checker: Checker;
  scope: StepScope;
  /** Of all the steps. */
  scopes: ReadonlyMap<SyntaxNode, StepScope>;
}

/** Each result of type `Bool` is a claim. It holds if it is true, and throws nothing, whatever its variables are. */
export function obligationsOf(document: CheckedDocument): Obligation[] {
  const { parsed, topLevel } = document;
  const doubtAbout = doubtsIn(document);
  return parsed.steps.flatMap(({ role, node }) => {
    const { checker, scopes } = topLevel.fitsGuesses(node) ? topLevel.guesses : topLevel.facts;
    const scope = scopes.get(node);
    if (!scope || role === "statement") return [];
    if (role !== "assertion" && !isBuiltIn(checker.types.get(node) ?? UNKNOWN, "Bool")) return [];
    return [obligationOf({ step: node, checker, scope, scopes }, parsed.source, doubtAbout)];
  });
}

/** Why a run of a step may not give what Skip's own would. It can neither prove nor refute then. */
type Doubts = (step: SyntaxNode) => string | undefined;

function obligationOf(claim: CheckedClaim, source: string, doubtAbout: Doubts): Obligation {
  const node = claim.scope.expression;
  const doubtBelow = (above: Step[]): string | undefined =>
    [claim.step, ...above.map((step) => step.node)].map(doubtAbout).find(Boolean);
  const encodingBelow =
    (above: Step[]): Encoding =>
    async (query, ask) => {
      try {
        const theory = (await holdsInNumbers(claim, above, ask)) ? NUMBERS : BITS;
        return goalOf(new Encoder(claim.checker, query, theory), claim, above);
      } catch (thrown) {
        const doubt = doubtBelow(above);
        if (doubt && thrown instanceof NoEncoding) noEncoding(`Evaluating it settles nothing: ${doubt}`);
        throw thrown;
      }
    };
  return {
    ...spanOf(node),
    encodings: (above) => [encodingBelow(above)],
    replay: (_, above) => (doubtBelow(above) ? undefined : inPlace(source, node)),
    settledByRunning: true,
  };
}

/** Gives what is unchecked or inexact in a step, or in any declaration. */
function doubtsIn({ checker, topLevel }: CheckedDocument): Doubts {
  const unchecked = checker.environment.problems.filter(({ kind }) => kind === "unsupported");
  const inexact = checker.inexact.map((use) => ({
    ...use,
    message: `\`${use.name}\` may give a slightly different result in Fixity than in Skip's own library`,
  }));
  const byStep = new Map(
    [...unchecked, ...inexact].map((doubt) => [topLevel.stepAround(doubt), doubt.message]),
  );
  return (step) => byStep.get(step) ?? byStep.get(undefined);
}

/** Division overwhelms the solver on bits, so a claim that divides is first tried on numbers. */
async function holdsInNumbers(claim: CheckedClaim, above: Step[], ask: Ask): Promise<boolean> {
  const e = new Encoder(claim.checker, new Query(), NUMBERS);
  try {
    const goal = goalOf(e, claim, above);
    return e.divides && (await ask(e.query, goal));
  } catch (thrown) {
    if (thrown instanceof NoEncoding) return false;
    throw thrown;
  }
}

function goalOf(e: Encoder, { scope, scopes }: CheckedClaim, above: Step[]): Term {
  const run = (step: StepScope): Symbolic => {
    for (const local of new Set([...variablesIn(e.checker, step), ...step.free.keys()])) {
      const isBoundHere = contains(step.expression, local.name) && !step.free.has(local);
      if (!e.values.has(local) && !isBoundHere) e.values.set(local, declare(e, local));
    }
    return encode(e, step.expression);
  };
  const execute = (node: SyntaxNode): Term => {
    run(scopes.get(node) ?? cannotEncode("a statement above"));
    return allOf(e.needs.splice(0));
  };
  const holds = (step: StepScope): Term => {
    const value = e.termOf(run(step), "Bool");
    return allOf([...e.needs.splice(0), value]);
  };
  // Skip has no assumptions.
  return inContext(e.query, above, { execute, holds: () => cannotEncode() }, () => holds(scope));
}

function declare({ query, theory }: Encoder, { name: { text: name }, type: declared }: Local): Scalar {
  const type = (["Int", "Bool"] as const).find((one) => isBuiltIn(declared, one));
  if (!type) return cannotEncode(`\`${name}\`, whose type is \`${typeText(declared)}\``);
  const term = query.declare(name, type === "Int" ? theory.sort : type);
  if (type === "Int") query.assume(theory.inRange(term));
  query.witnesses.push({ name, terms: [term], read: ([value]) => literalOf(value) });
  return { type, term };
}

function literalOf(value: SExpression | undefined): string | undefined {
  if (value === "true" || value === "false") return value;
  const bits = readInteger(value);
  return bits === undefined ? undefined : String(BigInt.asIntN(64, bits));
}
