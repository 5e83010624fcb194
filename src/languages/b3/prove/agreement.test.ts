import fc from "fast-check";
import { expect, test } from "vitest";
import { cases, judgements, valueWith } from "../../../testing";

const VALUES = [-2, -1, 0, 1, 2];

const joined = (part, symbols) =>
  fc.tuple(part, fc.constantFrom(...symbols), part).map((parts) => `(${parts.join(" ")})`);

const { claim } = fc.letrec((tie) => ({
  term: fc.oneof(
    { maxDepth: 2, depthIdentifier: "term" },
    fc.constantFrom("x", "y", "x", "y", ...VALUES.map((value) => `(${value})`)),
    joined(tie("term"), ["+", "-", "*"]),
    // B3 leaves division by zero open, so the divisors are odd.
    ...["div", "mod"].map((symbol) =>
      fc.tuple(tie("term"), tie("term")).map(([a, b]) => `(${a} ${symbol} (2 * ${b} + 1))`),
    ),
  ),
  claim: fc.oneof(
    { maxDepth: 2 },
    joined(tie("term"), ["==", "!=", "<", "<=", ">", ">="]),
    joined(tie("claim"), ["&&", "||", "||", "==>", "<==", "<==>"]),
  ),
}));

test("Z3's verdict on a small claim is what trying every value gives", async () => {
  const seen = { proved: 0, refuted: 0, unknown: 0 };
  const property = fc.asyncProperty(claim, async (text) => {
    const source = `-2 <= x && x <= 2 && -2 <= y && y <= 2 ==> ${text}`;
    const outcomes = [];
    for (const x of VALUES)
      for (const y of VALUES) outcomes.push(await valueWith("b3", source, { x: `${x}`, y: `${y}` }));
    const [{ verdict }] = await judgements("b3", source);
    seen[verdict]++;
    const expected = outcomes.every((outcome) => outcome === "true") ? "proved" : "refuted";
    expect([expected, "unknown"]).toContain(verdict);
  });
  await fc.assert(property, cases(60));
  expect(Math.min(seen.proved, seen.refuted)).toBeGreaterThan(seen.unknown);
}, 600_000);
