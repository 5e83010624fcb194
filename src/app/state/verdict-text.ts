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
  // Of the claims at one place, such as an invariant on entry and after a round, one that is not proved counts.
  const settled = claims
    .flatMap(verdictOn)
    .sort((a, b) => Number(b.word === "proved") - Number(a.word === "proved"));
  const open = new Set(claims.filter((claim) => verdictOn(claim).length === 0).map(({ start }) => start));
  return new Map(
    [...notes, ...settled].filter(({ start }) => !open.has(start)).map((one) => [one.start, one]),
  );
}

function verdictOn({
  start,
  end,
  title,
  verdict,
  isAssumed,
  counterexample = {},
  reason,
  guesses,
}: ListedClaim): Verdict[] {
  const word = isAssumed ? "assumed" : verdict;
  if (!word) return [];
  const values = Object.entries(counterexample)
    .map((entry) => entry.join(" = "))
    .join(", ");
  const meaning = {
    proved: "It is true for all values of its variables",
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
