import type { OutlineNode } from "../analysis/snapshot";
import type { FrontEnd } from "../languages/front-end";
import type { LevelSummary, Profile } from "../languages/profile";
import type { Associativity } from "../syntax/operators";

export interface PageProfile extends Profile {
  levels: (LevelSummary & {
    /** The operators that do not group like the rest of their level, such as Dafny's `<==`. */
    exceptions: { symbol: string; associativity: Associativity }[];
  })[];
  /** The symbols of the operators that are true only if both operands are. */
  conjunctions: string[];
}

export function pageProfile({ profile, table }: FrontEnd): PageProfile {
  const levels = profile.levels.map((summary, rank) => {
    const exceptions = table.operators
      .filter(({ level, associativity }) => level.rank === rank && associativity !== summary.associativity)
      .map(({ symbol, associativity }) => ({ symbol, associativity }));
    return { ...summary, exceptions };
  });
  const conjunctions = table.operators.filter(({ name }) => name === "and" || name === "andThen");
  return { ...profile, levels, conjunctions: conjunctions.map(({ symbol }) => symbol) };
}

/** How a node's own operator groups. */
export function associativityOf(
  { start, label, operator }: OutlineNode,
  { levels }: PageProfile,
): Associativity | undefined {
  const level = operator && levels[operator.level];
  const isPrefix = operator?.marks[0]?.start === start;
  const exception = level?.exceptions.find(
    (it) => it.symbol === label && (it.associativity === "prefix") === isPrefix,
  );
  return (exception ?? level)?.associativity;
}
