import { expect, test } from "vitest";
import { hintsIn } from "./hints";
import { loadLanguage } from "./registry";

async function hintsOn(language, source) {
  const frontEnd = await loadLanguage(language);
  return hintsIn(frontEnd, frontEnd.parse(source));
}

// prettier-ignore
test.each([
  ["dafny", "1 + if p then 2 else 3 * 4", "nothing"], ["dafny", "1 + if p then 2 else -3", "nothing"], ["dafny", "1 + if p then 2 else s[0]", "nothing"],
  ["dafny", "1 * if p then x else y + x", "+ in (y + x)"], ["dafny", "-if p then 2 else 3 + 4", "nothing"], ["dafny", "1 * 2 + 3 * 4", "nothing"], ["dafny", "p && q ==> r ==> s", "nothing"],
  ["dafny", "p && forall i :: i > 0 && i < 9", "nothing"], ["dafny", "p && forall i :: i > 0 && 0 < q", "&& in (i > 0 && 0 < q)"], ["dafny", "p && forall i | i > n1 :: q && n1 > 0", "nothing"],
  ["dafny", "p && forall i :: q && i > 0", "nothing"], ["dafny", "p && forall i :: q && q", "&& in (q && q)"], ["dafny", "p ==> forall i :: i > 0 ==> q", "==> in (i > 0 ==> q)"],
  ["dafny", "a & b + c", "& in (a & b)"], ["dafny", "a & b + c & d", "& in (a & b), & in (c & d)"], ["dafny", "a && b || c <==> d", "nothing"],
  ["b3", "p && l: q && l", "&& in (q && l)"], ["spark", "A - B mod C", "nothing"], ["spark", "-A * B", "nothing"],
])("in %s, the hints on %j are about %j", async (language, source, expected) => {
  const places = (await hintsOn(language, source)).map(({ start, end, fixes: [fix] }) => `${source.slice(start, end)} in ${fix.text}`);
  expect(places.join(", ") || "nothing").toBe(expected);
});

test("a text gets a hundred hints at most, and each is marked as one", async () => {
  const hints = await hintsOn("spark", "-7 mod 2\n".repeat(101));
  expect(hints).toMatchObject(Array(100).fill({ kind: "syntax", severity: "warning", hint: true }));
});
