// Z3's verdict on a small random claim must be what trying every value gives.
import fc from "fast-check";
import { expect, test } from "vitest";
import { judgements, seeded, valueWith } from "../../../testing";
import { isProvable } from "../../../testing/proofs";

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

const infix = (...symbols) => symbols.map((symbol) => (a, b) => `(${a} ${symbol} ${b})`);
const sizes = [(a, b) => `|${a}| <= |${b}|`, (a, b) => `|${a} + ${b}| == |${a}| + |${b}|`];

// prettier-ignore
const COLLECTIONS = {
  "set<int>": {
    values: ["{}", "{0}", "{1}", "{0, 1}", "{1, 2}"],
    forms: [...infix("+", "-", "*"), (a) => `(${a} + {1})`, (a) => `(set i | i in ${a} && i > 0)`, (a) => `(set i | i in ${a} :: i / 2)`],
    claims: [...infix("==", "<=", "<", "!!"), ...sizes],
  },
  "multiset<int>": {
    values: ["multiset{}", "multiset{0}", "multiset{1, 1}", "multiset{0, 1}", "multiset{0, 0, 1, 2}"],
    forms: [...infix("+", "-", "*"), (a) => `${a}[1 := 1]`, (a, b) => `multiset([${a}[0], |${b}|])`],
    claims: [...infix("==", "<=", "<", "!!"), ...sizes],
  },
  "map<int, int>": {
    values: ["map[]", "map[0 := 0]", "map[0 := 1]", "map[1 := 0]", "map[0 := 1, 1 := 1, 2 := 0]"],
    forms: [...infix("+"), (a, b) => `(${a} - ${b}.Keys)`, (a) => `${a}[1 := 0]`, (a) => `(map i | i in ${a} :: i)`],
    claims: [...infix("=="), (a, b) => `${a}.Values <= ${b}.Values`, (a, b) => `(1 in ${a} ==> ${a}[1] == ${b}[1])`, ...sizes],
  },
};

test.each(Object.entries(COLLECTIONS))(
  "what is proved of a %s holds on the machine, and a counterexample does not",
  async (type, { values, forms, claims }) => {
    const applied = (all, operand) =>
      fc.tuple(fc.constantFrom(...all), operand, operand).map(([form, a, b]) => form(a, b));
    const variable = fc.constantFrom("x", "y");
    const term = fc.oneof(variable, applied(forms, fc.oneof(variable, applied(forms, variable))));
    const seen = { proved: 0, refuted: 0, unknown: 0 };
    await fc.assert(
      fc.asyncProperty(applied(claims, term), async (claim) => {
        const source = `const x: ${type}\nconst y: ${type}\n${claim}`;
        const [{ verdict, counterexample }] = await judgements("dafny", source);
        seen[verdict]++;
        if (verdict === "refuted") expect(await valueWith("dafny", source, counterexample)).not.toBe("true");
        // The search would refute a false claim before an unsound encoding could prove it.
        const outcomes = [];
        for (const x of values)
          for (const y of values) outcomes.push(await valueWith("dafny", source, { x, y }));
        if (outcomes.some((outcome) => outcome !== "true"))
          expect(await isProvable("dafny", source)).toBe(false);
      }),
      seeded(25),
    );
    expect(Math.min(seen.proved, seen.refuted)).toBeGreaterThan(seen.unknown);
  },
  600_000,
);
