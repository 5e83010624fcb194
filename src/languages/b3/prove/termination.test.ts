import { expect, test } from "vitest";
import { noEncoding } from "../../../solver/terms";
import { claimIn, isProvable } from "../../../testing/proofs";

const DOUBT = "Fixity cannot show that `f` always ends, so it does not rely on";
const PLACES = {
  everywhere: "none",
  "in part": `${DOUBT} all of its definition`,
  nowhere: `${DOUBT} its definition`,
};

// Each row has a function `f(n, k)`, and where its definition is used: everywhere, where a measure is not negative, or nowhere.
// prettier-ignore
test.each([
  ["(n: int, k: int): int { if n <= 0 0 else f(n - 1, k) }", "everywhere"],
  ["(n: int, k: int): int { if k <= 0 0 else f(n, k - 1) }", "everywhere"],
  ["(n: int, k: int): int { if n < 0 0 else f(n - 1, k) }", "everywhere"],
  ["(n: int, k: int): int { f(n - 1, k) }", "in part"],
  ["(n: int, k: int): int { if n <= 0 0 else f(n, k) }", "nowhere"],
  ["(n: int, k: int): int { if n > 0 f(n - 1, k) else 0 }", "everywhere"],
  ["(n: int, k: int): int { if n > 0 f(n, k) else 0 }", "nowhere"],
  ["(n: int, k: int): int { if n > 0 f(n - 1, k) else if n < 0 f(n + 1, k) else 0 }", "everywhere"],
  ["(n: int, k: int): int { if n > k f(n + 1, k + 2) else 0 }", "everywhere"],
  ["(n: int, k: int): int when n > 0 { f(n - 1, k) }", "everywhere"],
  ["(n: int, k: int): int when f(n, k) > 0 { 0 }", "nowhere"],
  ["(n: int, k: int): int when n > 0 when f(n - 1, k) > 0 { 0 }", "everywhere"],
  ["(n: int, k: int): int { val j := f(n, k) 0 }", "nowhere"],
  ["(n: int, k: int): int { val j := n f(j, k) }", "nowhere"],
  ["(n: int, k: int): int { if f(n, k) > 0 && n > 0 1 else 0 }", "nowhere"],
  ["(n: int, k: int): int { if n > 0 && f(n - 1, k) > 0 1 else 0 }", "everywhere"],
  ["(n: int, k: int): int { if n <= 0 || f(n - 1, k) > 0 1 else 0 }", "everywhere"],
  ["(n: int, k: int): int { if n > 0 ==> f(n - 1, k) > 0 1 else 0 }", "everywhere"],
  ["(n: int, k: int): int { if n > 0 <==> f(n - 1, k) > 0 1 else 0 }", "in part"],
  ["(n: int, k: int): int { if (forall j: int 0 <= j && j < n ==> f(j, k) > 0) 1 else 0 }", "everywhere"],
  ["(n: int, k: int): int { g(n, k) } function g(n: int, k: int): int { n }", "everywhere"],
  ["(n: int, k: int): int { if n <= 0 0 else g(n - 1, k) } function g(n: int, k: int): int { f(n + 1, k) }", "nowhere"],
  ["(n: int, k: int): int { if n <= 0 0 else g(true, n - 1) } function g(b: bool, n: int): int { if n <= 0 0 else f(0, n - 1) }", "nowhere"],
])("f%s is used %s", async (definition, place) => {
  const { claim, judge } = await claimIn("b3", `function f${definition}\nf(n, 1) == 1`);
  // Z3 is asked only about the recursion.
  const doubtOf = async (query, ask) => {
    await claim.encodings([])[0](query, ask);
    return noEncoding(query.approximation?.replace("`g`", "`f`") ?? "none");
  };
  expect((await judge({ encodings: () => [doubtOf] })).reason).toBe(PLACES[place]);
});

test("a definition that is used in part proves nothing elsewhere", async () => {
  expect(
    await isProvable(
      "b3",
      "type U function f(n: int): int { if n < 0 f(n) + 1 else 0 }\nforall u: U n == -1 ==> f(n) == 5",
    ),
  ).toBe(false);
});
