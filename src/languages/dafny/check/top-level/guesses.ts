import { walk } from "../../../../syntax/node";
import type { GuessBasis } from "../checker";
import { base, hasShape, INT, isFree, isOpen, REAL, shape, sized, type Type } from "../types";
import type { StepState } from "./steps";

/** What is still open now will rest on a guess, except that the literals in inputs are what they seem. */
export function noteGuesses({ node, facts, c }: StepState): void {
  const { model, inference } = c;
  const given = [...facts.free].filter(([, input]) => input && !facts.isUntyped).map(([{ type }]) => type);
  const isComplete = given.length > 0 && given.length === facts.free.size;
  const bitVectors = new Set(c.bitVectors.map(base));

  for (const type of isComplete ? inference.open() : given)
    if (!bitVectors.has(base(type))) inference.settle(type);
  for (const local of facts.free.keys()) if (isOpen(local.type)) model.guessed.add(local);
  const hasFreeNames = facts.free.size > 0 || facts.variables.length > 0;
  if (!hasFreeNames && inference.open().length === 0) return;
  walk(node, (part) => {
    const type = model.types.get(part) ?? model.locals.get(part)?.type;
    if (type && isOpen(type)) model.guessed.add(part);
  });
}

/** Where a name's own uses leave its type open, it has the one that an assumption above has settled. */
function followingAssumptions(): (step: StepState) => void {
  const assumed = new Map<string, Type>();
  return ({ facts, c }) => {
    for (const { name, type } of facts.free.keys()) {
      const known = assumed.get(name);
      const found = base(type);
      if (known && found.tag === "unknown" && !hasShape(found)) c.inference.fits(known, type);
      if (facts.role === "assumption" && !isFree(type) && shape(type).tag !== "any")
        assumed.set(name, base(type));
      else if (facts.role === "assumption" && shape(type).tag === "real") assumed.set(name, REAL);
    }
  };
}

function guessing(basis: GuessBasis): (step: StepState) => void {
  return ({ c }) => {
    for (const [type, guess] of c.guesses[basis]) {
      const found = base(type);
      if (found.tag === "unknown" && !hasShape(found)) c.inference.fits(guess, type);
    }
  };
}

/** Each stage runs for all steps before the next, because they share variables. */
export const guessingStages = (): ((step: StepState) => void)[] => [
  guessing("member"),
  followingAssumptions(),
  guessing("index"),
  ({ c }) => {
    for (const type of c.bitVectors) if (isFree(type)) c.inference.fits(sized("bv", 32), type);
  },
  ({ c }) => c.inference.settleLiterals("all"),
  guessing("operator"),
  ({ c, facts: { free } }) => {
    c.inference.settleLiterals("all");
    for (const { type } of free.keys()) c.guess(type, INT);
  },
  guessing("last"),
  ({ c }) => {
    c.inference.settleLiterals("all");
    c.inference.runChecks();
  },
];
