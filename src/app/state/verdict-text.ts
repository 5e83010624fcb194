import type { ListedClaim, Listing } from "../../worker/proof-protocol";
import { shortened } from "../ui/text";
import type { Verdict } from "./verdicts";

const INLINE_LIMIT = 40;

export function verdictsIn({ claims = [], unverified = [] }: Partial<Listing>): Map<number, Verdict> {
  const notes = unverified.map(({ start, end }): Verdict => ({
    start,
    end,
    word: "not verified",
    inline: "not verified by Prove: try Test",
    remark: "",
    standsAlone: true,
  }));
  const firstAssumed = claims.find(({ isAssumed }) => isAssumed)?.start ?? Infinity;
  // Of the claims at one place, such as an invariant on entry and after a round, one that is not proved counts.
  const settled = claims
    .flatMap((claim) => verdictOn(claim, firstAssumed < claim.start))
    .sort((a, b) => Number(b.word === "proved") - Number(a.word === "proved"));
  const open = new Set(
    claims.filter((claim) => !claim.verdict && !claim.isAssumed).map(({ start }) => start),
  );
  return new Map(
    [...notes, ...settled].filter(({ start }) => !open.has(start)).map((one) => [one.start, one]),
  );
}

function verdictOn(
  { start, end, title, verdict, isAssumed, counterexample = {}, reason, guesses }: ListedClaim,
  isBelowAssumption: boolean,
): Verdict[] {
  const word = isAssumed ? "assumed" : verdict;
  if (!word) return [];
  const values = Object.entries(counterexample)
    .map((entry) => entry.join(" = "))
    .join(", ");
  const meaning = {
    proved: `It is true for all values of its variables${isBelowAssumption ? " that meet the assumptions above" : ""}`,
    assumed: "It is given for the claims below it",
    refuted: values && `It fails for \`${values}\``,
    unknown: "",
  }[word];
  return [
    {
      start,
      end,
      word,
      inline: values ? `${word} by ${shortened(values, INLINE_LIMIT)}` : word,
      remark: [meaning, reason, guesses].filter(Boolean).join(". "),
      standsAlone: title !== undefined,
    },
  ];
}
