// Z3's verdict on a small random claim must be what trying every value gives.
import fc from "fast-check";
import { expect, test } from "vitest";
import { judgements, seeded, valueWith } from "../../../testing";

const COMPARISONS = ["==", "!=", "<", "<=", ">", ">="];
const SIGNED = [-2, -1, 0, 1, 2];
const inRange = (claim) => `-2 <= x && x <= 2 && -2 <= y && y <= 2 ==> ${claim}`;

const THEORIES = {
  integers: {
    values: SIGNED,
    operators: ["+", "-", "*", "/", "%"],
    close: inRange,
  },
  "bit-vectors": {
    values: [0, 1, 2, 3],
    operators: ["+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>"],
    literal: (value) => `(${value} as bv2)`,
    close: (claim) => `const x: bv2\nconst y: bv2\nx == y || x != y ==> ${claim}`,
  },
  sequences: {
    values: SIGNED,
    operators: ["+", "-"],
    forms: [
      (a, b) => `[${a}, ${b}][${a}]`,
      (a, b) => `|[x, y, 1][${a}..${b}]|`,
      (a, b) => `|{${a}, ${b}}|`,
      (a, b) => `[x, y][${a} := ${b}][0]`,
    ],
    close: inRange,
  },
};

test.each(Object.entries(THEORIES))(
  "%s",
  async (_, { values, operators, forms = [], literal = (value) => `(${value})`, close }) => {
    const joined = (part, symbols) =>
      fc.tuple(part, fc.constantFrom(...symbols), part).map((parts) => `(${parts.join(" ")})`);
    const { claim } = fc.letrec((tie) => ({
      term: fc.oneof(
        { maxDepth: 2, depthIdentifier: "term" },
        fc.constantFrom("x", "y", "x", "y", ...values.map(literal)),
        joined(tie("term"), operators),
        ...forms.map((form) => fc.tuple(tie("term"), tie("term")).map(([a, b]) => form(a, b))),
      ),
      claim: fc.oneof(
        { maxDepth: 2 },
        joined(tie("term"), COMPARISONS),
        joined(tie("claim"), ["&&", "||", "||", "==>", "<==", "<==>"]),
      ),
    }));
    const seen = { proved: 0, refuted: 0, unknown: 0 };
    await fc.assert(
      fc.asyncProperty(claim.map(close), async (source) => {
        const outcomes = [];
        for (const x of values)
          for (const y of values) outcomes.push(await valueWith("dafny", source, { x: `${x}`, y: `${y}` }));
        const [{ verdict }] = await judgements("dafny", source);
        seen[verdict]++;
        expect([outcomes.every((outcome) => outcome === "true") ? "proved" : "refuted", "unknown"]).toContain(
          verdict,
        );
      }),
      seeded(60),
    );
    expect(Math.min(seen.proved, seen.refuted)).toBeGreaterThan(seen.unknown + 3);
  },
  600_000,
);
