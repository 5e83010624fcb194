// What the rest of a document means for one claim in it.
import { isError, listed } from "../syntax/diagnostic";
import { holdsStep, resultAround } from "../syntax/document";
import type { SyntaxNode } from "../syntax/node";
import type { Span } from "../syntax/span";
import type { StepFlow } from "./flow";
import type { StaticAnalysis } from "./static-analysis";

/** Why the claim is unknown before Z3 is asked, if it is. */
export function obstacleToProof(claim: Span, statics: StaticAnalysis): string | undefined {
  if (hasBrokenDeclaration(statics)) return "A declaration has an error";
  const flow = flowOfClaim(claim, statics);
  const [changed] = flow?.changed ?? [];
  if (changed) return `\`${changed.name}\` is set by a statement above, and Prove does not follow statements`;
  const [undeclared] = flow?.footprint?.undeclared ?? [];
  return undeclared === undefined ? undefined : `\`${undeclared}\` is not declared`;
}

/** A sentence about the types that the verdict takes for granted. */
export function guessesIn(claim: Span, statics: StaticAnalysis): string | undefined {
  const guessed = flowOfClaim(claim, statics)?.dependencies.filter(
    (variable) => variable.guessed && variable.type,
  );
  if (!guessed?.length) return undefined;
  return `Taking ${listed(guessed.map(({ name, type = "" }) => `${name}: ${type}`))}, which is a guess`;
}

/** None count for a claim inside a declaration. */
export function assumptionsAbove(claim: Span, { parsed }: StaticAnalysis): SyntaxNode[] {
  if (!resultAround(parsed, claim)) return [];
  const above = parsed.steps.filter(({ node, role }) => role === "assumption" && node.start < claim.start);
  return above.map(({ node }) => node);
}

function flowOfClaim(claim: Span, statics: StaticAnalysis): StepFlow | undefined {
  const result = resultAround(statics.parsed, claim);
  return result && statics.flowAt(result);
}

function hasBrokenDeclaration(statics: StaticAnalysis): boolean {
  const { parsed, problems } = statics;
  return problems.filter(isError).some((problem) => {
    const item = parsed.failures.get(problem) ?? statics.itemAt(problem.start);
    return !item || !holdsStep(parsed, item);
  });
}
