// What a language hands to the prover.
import type { Query } from "../solver/query";
import { and, implies, NoEncoding, type Term, TRUE } from "../solver/terms";
import type { Step } from "../syntax/document";
import type { SyntaxNode } from "../syntax/node";
import type { Span } from "../syntax/span";

/** The reason that says least, and gives way to any other. */
export const UNSETTLED = "Z3 found neither a proof nor a counterexample";
export const OPEN_CHOICE = "It depends on a choice that the language leaves open";

/** Source text, by variable name. */
export type Counterexample = Readonly<Record<string, string>>;

/** A boolean result, or something that a declaration must make true. */
export interface Obligation extends Span {
  /** Says what kind it is, where its text does not: "Invariant on entry". */
  title?: string;
  /** A postcondition is a claim only on request. What is `unverified`, such as a method, is only pointed out. */
  kind?: "contract" | "unverified";
  /**
   * The ways to put it to Z3. They are tried in order, until one settles it.
   * @param above The top-level assumptions and statements that lead up to the claim.
   */
  encodings: (above: Step[]) => Encoding[];
  /** It claims that the goal can be true, not that it must be. */
  possibility?: boolean;
  /** It speaks of an earlier state too, so the assumptions above may be about other values than it is. */
  looksBack?: boolean;
  /** Why no counterexample can be trusted, if none can. */
  doubt?: string;
  /** For a claim that the machine can run. Free variables get their values as inputs. Nothing, if a run would not tell. */
  replay?: (counterexample: Counterexample, above: Step[]) => Replay | undefined;
  /** A document in which the routine that begins at `start` fails for the inputs that refute the claim. Test looks for those. */
  asRoutine?: (above: Step[]) => Replay | undefined;
  /** That search is likely to be quicker than the first encoding. Otherwise it comes after that one. */
  searchesFirst?: boolean;
  /** Without free variables, a run that gives `true` with no warning is as good as a proof. */
  settledByRunning?: boolean;
  /** What to say beside `proved`. */
  whatIsShown?: string;
}

/** Fills the query, and returns the term that must always hold. That includes being well-formed. Throws `NoEncoding`. */
export type Encoding = (query: Query, ask: Ask) => Term | Promise<Term>;

/** Whether the solver can prove a side goal, such as that a function terminates. */
export type Ask = (query: Query, goal: Term) => Promise<boolean>;

/** A document in which the result that begins at `start` has the claim's value for one counterexample. */
export interface Replay {
  source: string;
  start: number;
  /** The result is an added call. A failure at the call itself only shows that the arguments do not suit. */
  isCall?: boolean;
  /** The same document, in which the variables get their values and the claim is left unevaluated. It fails if they do not suit. */
  control?: Replay;
}

/** The doubt about a claim below the first statement that takes something for true, as one with an `assume` inside it does. */
export function doubtBelow(assuming: Span | undefined, claim: Span): string | undefined {
  return assuming && assuming.start < claim.start
    ? "It does not hold by itself, and Prove does not follow what a statement above takes for true"
    : undefined;
}

/** @param text Stands in for the claim. */
export function inPlace(source: string, { start, end }: Span, text = source.slice(start, end)): Replay {
  return { source: source.slice(0, start) + text + source.slice(end), start };
}

/** Encodes one step after another, and keeps the terms of the variables between them. */
export interface StepEncoder {
  /** Says that the condition is well-formed and true. */
  holds: (condition: SyntaxNode) => Term;
  /** Carries out a statement, and says that it does not fail. */
  execute: (statement: SyntaxNode) => Term;
}

/**
 * Says that each run which meets the assumptions gets to the claim, and finds it true.
 * @param assumed Is told each assumption. It is another list for a hypothesis, which would say too much with one left out.
 */
export function inContext(
  query: Query,
  above: Step[],
  encoder: StepEncoder,
  claim: () => Term,
  assumed = query.assumptions,
): Term {
  const assume = (node: SyntaxNode): Term => {
    try {
      const condition = encoder.holds(node);
      assumed.push(condition);
      return condition;
    } catch (thrown) {
      if (!(thrown instanceof NoEncoding) || assumed !== query.assumptions) throw thrown;
      query.approximation ??= `An assumption above is left out. ${thrown.message}`;
      return TRUE;
    }
  };
  const terms = above.map(({ role, node }) => (role === "assumption" ? assume(node) : encoder.execute(node)));
  return terms.reduceRight(
    (rest, term, index) => (above[index]?.role === "assumption" ? implies(term, rest) : and(term, rest)),
    claim(),
  );
}
