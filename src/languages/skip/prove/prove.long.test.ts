import fc from "fast-check";
import { expect, test } from "vitest";
import { analyze } from "../../../analysis";
import { judgements, seeded } from "../../../testing";

const judge = async (source: string) => (await judgements("skip", source))[0];

const VALUES = ["Int::min", "(-2)", "(-1)", "0", "3", "Int::max"];

const { claim } = fc.letrec<{ int: string; claim: string }>((tie) => {
  const joined = (kind: "int" | "claim", signs: string[]) =>
    fc.tuple(tie(kind), fc.constantFrom(...signs), tie(kind)).map(([a, sign, b]) => `(${a}${sign}(${b}))`);
  return {
    int: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom("x", "x", "x", ...VALUES),
      joined("int", [" + ", " - ", " * ", " / ", " % ", ".and", ".xor"]),
      tie("int").map((a) => `(-${a})`),
    ),
    claim: fc.oneof(
      { maxDepth: 2 },
      joined("int", [" < ", " <= ", " == ", " != "]),
      joined("claim", [" && ", " || ", " == ", " < "]),
    ),
  };
});

test("Z3 agrees with trying every value", async () => {
  const seen = { proved: 0, refuted: 0, unknown: 0 };
  const property = fc.asyncProperty(claim, async (text) => {
    const declaration = `fun holds(x: Int): Bool { _ = x; ${text} }\n`;
    const runs = await analyze(declaration + VALUES.map((value) => `holds(${value})`).join("\n"), {
      language: "skip",
    });
    const { verdict } = await judge(
      `${declaration}${VALUES.map((value) => `v != ${value}`).join(" && ")} || holds(v)`,
    );
    const truth = runs.results.every(({ value }) => value === "true") ? "proved" : "refuted";
    expect([truth, "unknown"]).toContain(verdict);
    seen[verdict]++;
  });
  await fc.assert(property, seeded(60));
  expect(Math.min(seen.proved, seen.refuted)).toBeGreaterThan(seen.unknown + 3);
}, 600_000);
