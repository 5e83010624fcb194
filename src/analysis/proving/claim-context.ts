// What the rest of a document means for one claim in it.
import type { Footprint, Use } from "../../languages/front-end";
import type { Obligation } from "../../languages/obligation";
import { listed } from "../../syntax/diagnostic";
import { resultAround, type Step } from "../../syntax/document";
import type { SyntaxNode } from "../../syntax/node";
import { countWhile } from "../../syntax/span";
import type { StaticAnalysis } from "../static-analysis";

export interface ClaimContext {
  /** Why the claim is unknown before Z3 is asked, if it is. */
  obstacle?: string;
  /** The assumptions to give for the claim, and the statements that it or they depend on, in order. */
  given: Step[];
  /** The same without the assumptions that need statements of their own, in case those cannot be followed. */
  essential: Step[];
  /** All the assumptions above, given or not. A counterexample must meet them. */
  assumptions: Step[];
  /** Why no counterexample can be trusted, if none can. */
  doubt?: string;
  /** A sentence about the types that the verdict takes for granted. */
  guesses?: string;
}

/** A claim inside a declaration has nothing above it. */
export function contextOf(claim: Obligation, statics: StaticAnalysis): ClaimContext {
  const result = resultAround(statics.parsed, claim);
  if (!result) return { given: [], essential: [], assumptions: [], doubt: claim.doubt };
  const { steps } = statics.parsed;
  const above = steps.slice(
    0,
    countWhile(steps, ({ node }) => node.start < result.start),
  );
  const assumptions = above.filter(({ role }) => role === "assumption");
  const usable = claim.looksBack ? [] : assumptionsInForce(above, statics);
  const own = new Slice(statics, result).through(above, []);
  const whole = new Slice(statics, result).through(above, usable);
  const standAlone = usable.filter(({ node }) => statics.flowAt(node).changed.length === 0);
  const essential = new Slice(statics, result).through(above, standAlone).steps;
  return {
    obstacle: own.obstacle,
    given: whole.obstacle ? essential : whole.steps,
    essential,
    assumptions,
    doubt: claim.doubt ?? doubtAbout(claim, above, statics),
    guesses: guessesIn(result, statics),
  };
}

/** Those that can be read, and that nothing unseen has outdated. */
function assumptionsInForce(above: Step[], statics: StaticAnalysis): Step[] {
  const isUnseen = (node: SyntaxNode): boolean =>
    statics.flowAt(node).footprint?.undeclared.length !== 0 || statics.errorIn(node) !== undefined;
  const changesHeap = (node: SyntaxNode): boolean => {
    const { mutates = false, uses = [] } = statics.flowAt(node).footprint ?? {};
    return mutates && uses.some(({ reference }) => reference);
  };
  const last = above.findLastIndex(
    ({ role, node }) => role === "statement" && (isUnseen(node) || changesHeap(node)),
  );
  return above.slice(last + 1).filter(({ role, node }) => role === "assumption" && !isUnseen(node));
}

function doubtAbout(claim: Obligation, above: Step[], statics: StaticAnalysis): string | undefined {
  if (claim.looksBack && above.some(({ role }) => role === "assumption"))
    return "It does not hold by itself, and the assumptions above are not given for a claim about an earlier state";
  return above.some(({ node }) => statics.flowAt(node).footprint?.returns)
    ? "It does not hold by itself, but a statement above may `return` first"
    : undefined;
}

function guessesIn(result: SyntaxNode, statics: StaticAnalysis): string | undefined {
  const guessed = statics.flowAt(result).dependencies.filter((variable) => variable.guessed && variable.type);
  if (guessed.length === 0) return undefined;
  return `Taking ${listed(guessed.map(({ name, type = "" }) => `${name}: ${type}`))}, which is a guess`;
}

/** The steps that give a result's variables their values, found from the result upwards. */
class Slice {
  readonly steps: Step[] = [];
  obstacle: string | undefined;
  private readonly wanted = new Map<object, Use>();

  constructor(
    private readonly statics: StaticAnalysis,
    result: SyntaxNode,
  ) {
    this.want(statics.flowAt(result).footprint);
  }

  /** @param assumptions Are taken along, with what they need. */
  through(above: Step[], assumptions: Step[]): this {
    const taken = new Set(assumptions);
    for (const step of above.toReversed()) {
      const { footprint } = this.statics.flowAt(step.node);
      const changed = this.changedBy(step, footprint);
      if (changed && (step.role !== "statement" || !footprint || this.statics.errorIn(step.node)))
        this.obstacle ??= `\`${changed.name}\` may be set by something above that Prove cannot follow`;
      if (!changed && !taken.has(step)) continue;
      this.steps.push(step);
      this.want(footprint);
    }
    this.steps.reverse();
    return this;
  }

  private changedBy({ role, node }: Step, footprint: Footprint | undefined): Use | undefined {
    if (!footprint) return role === "statement" ? [...this.wanted.values()][0] : undefined;
    const mayAssignAll = role === "statement" && this.statics.isBroken(node);
    const use = footprint.uses.find(
      ({ symbol, assigned }) => (assigned || mayAssignAll) && this.wanted.has(symbol),
    );
    if (use || !footprint.mutates) return use;
    return [...this.wanted.values()].find(({ reference }) => reference);
  }

  private want(footprint: Footprint | undefined): void {
    for (const use of footprint?.uses ?? []) this.wanted.set(use.symbol, use);
    const [undeclared] = footprint?.undeclared ?? [];
    if (undeclared !== undefined) this.obstacle ??= `\`${undeclared}\` is not declared`;
  }
}
