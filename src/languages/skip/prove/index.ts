import { Query } from "../../../solver/query";
import { readInteger, type SExpression } from "../../../solver/s-expression";
import { allOf, noEncoding, NoEncoding, type Term } from "../../../solver/terms";
import type { SyntaxNode } from "../../../syntax/node";
import { spanOf } from "../../../syntax/span";
import type { Ask, Obligation } from "../../front-end";
import type { CheckedDocument } from "../check";
import type { Checker, Local } from "../check/checker";
import { variablesIn } from "../check/top-level/footprints";
import { isBuiltIn, UNKNOWN } from "../check/types";
import { typeText } from "../check/types/text";
import type { Expression } from "../syntax/tree";
import { cannotEncode, Encoder, type Scalar } from "./encoder";
import { encode } from "./expressions";
import { BITS, NUMBERS } from "./integers";

/** A result of type `Bool`, as the checker saw it under its guesses. */
interface CheckedClaim {
  checker: Checker;
  node: Expression;
  variables: Local[];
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
    const variables = [...new Set([...variablesIn(checker, scope), ...scope.free.keys()])];
    return [obligationOf({ checker, node: scope.expression, variables }, parsed.source, doubtAbout(node))];
  });
}

/** @param doubt Why a run may not give what Skip's own would. It can neither prove nor refute then. */
function obligationOf(claim: CheckedClaim, source: string, doubt: string | undefined): Obligation {
  const { checker, node } = claim;
  const encodeClaim: Obligation["encode"] = async (query, ask) => {
    try {
      const theory = (await holdsInNumbers(claim, ask)) ? NUMBERS : BITS;
      return goalOf(new Encoder(checker, query, theory), claim);
    } catch (thrown) {
      if (doubt && thrown instanceof NoEncoding) noEncoding(`Evaluating it settles nothing: ${doubt}`);
      throw thrown;
    }
  };
  const replay = (): string => source.slice(node.start, node.end);
  return { ...spanOf(node), encode: encodeClaim, ...(doubt ? {} : { replay, settledByRunning: true }) };
}

/** Gives what is unchecked or inexact in a claim, or in any declaration. */
function doubtsIn({ checker, topLevel }: CheckedDocument): (claim: SyntaxNode) => string | undefined {
  const unchecked = checker.environment.problems.filter(({ kind }) => kind === "unsupported");
  const inexact = checker.inexact.map((use) => ({
    ...use,
    message: `\`${use.name}\` may give a slightly different result in Fixity than in Skip's own library`,
  }));
  const byStep = new Map(
    [...unchecked, ...inexact].map((doubt) => [topLevel.stepAround(doubt), doubt.message]),
  );
  return (claim) => byStep.get(claim) ?? byStep.get(undefined);
}

/** Division overwhelms the solver on bits, so a claim that divides is first tried on numbers. */
async function holdsInNumbers(claim: CheckedClaim, ask: Ask): Promise<boolean> {
  const e = new Encoder(claim.checker, new Query(), NUMBERS);
  try {
    const goal = goalOf(e, claim);
    return e.divides && (await ask(e.query, goal));
  } catch (thrown) {
    if (thrown instanceof NoEncoding) return false;
    throw thrown;
  }
}

function goalOf(e: Encoder, { node, variables }: CheckedClaim): Term {
  for (const local of variables) e.values.set(local, declare(e, local));
  const value = e.termOf(encode(e, node), "Bool");
  return allOf([...e.needs, value]);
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
