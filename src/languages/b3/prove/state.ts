import { FALSE, ite, or, type Term } from "../../../solver/terms";
import type { FunctionSymbol } from "../check/model";
import { type Theory, type Values } from "./theory";

/** All the paths that reach one point. */
export interface State extends Values {
  /** Some path gets here. */
  reached: Term;
  /** The functions that those paths have mentioned. */
  mentioned: Set<FunctionSymbol>;
}

/** The states exclude each other, so `reached` tells which one's values to take. */
export function join(theory: Theory, all: State[]): State {
  const [first, ...others] = all.filter(({ reached }) => reached !== FALSE);
  if (!first) return all[0] as State;
  const common = [...first.now].filter(([local]) => others.every(({ now }) => now.has(local)));
  const now = new Map(
    common.map(([local, term]) => {
      const merged = others.reduce(
        (rest, other) => ite(other.reached, other.now.get(local) as Term, rest),
        term,
      );
      return [
        local,
        merged === term ? term : theory.query.define(local.name, theory.sortOf(local.type), merged),
      ];
    }),
  );
  const reached = theory.query.define(
    "reached",
    "Bool",
    or(first.reached, ...others.map((other) => other.reached)),
  );
  return {
    now,
    old: first.old,
    reached,
    mentioned: new Set([first, ...others].flatMap(({ mentioned }) => [...mentioned])),
  };
}
