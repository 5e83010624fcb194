import fc from "fast-check";
import { expect, test } from "vitest";
import { cases, IS_LONG, summary, verdict } from "../../../testing";

const MIN = "-9223372036854775808";
const MAX = "9223372036854775807";

/** The operands come through free variables, so that Z3 has to find the value. */
async function expectValue(expression, a, b, value) {
  const unless = `x != ${a} || y != ${b}`;
  expect(await verdict("skip", `${unless} || (${expression}) == ${value}`)).toBe("proved");
  if (!IS_LONG) return;
  expect(await verdict("skip", `${unless} || (${expression}) != ${value}`)).toBe(
    `refuted x = ${a}, y = ${b}`,
  );
}

// prettier-ignore
test.each([
  ["x + y", 7, 2, 9], ["x + y", MAX, 0, MAX], ["x + y", MAX, 1, MIN], ["x + y", MIN, -1, MAX],
  ["x - y", 7, 2, 5], ["x - y", MIN, 0, MIN], ["x - y", MIN, 1, MAX],
  ["x * y", -7, 2, -14], ["x * y", MAX, 3, "9223372036854775805"], ["x * y", MIN, -1, MIN],
  ["x / y", 7, 2, 3], ["x / y", -7, 2, -3], ["x / y", 7, -2, -3], ["x / y", -7, -2, 3], ["x / y", MIN, -1, MIN],
  ["x % y", 7, 2, 1], ["x % y", -7, 2, -1], ["x % y", 7, -2, 1], ["x % y", -7, -2, -1],
  ["-x", 7, 0, -7], ["-x", MIN, 0, MIN],
])("%s at %s and %s is %s, in bits and in numbers", async (expression, a, b, value) => {
  // Only bits have `or`, and a claim that divides is tried on numbers first.
  await expectValue(`(${expression}).or(0)`, a, b, value);
  await expectValue(`(${expression}) / 1`, a, b, value);
});

// prettier-ignore
test.each([
  ["x.and(y)", 12, 10, 8], ["x.or(y)", 12, 10, 14], ["x.xor(y)", 12, 10, 6],
  ["x.not()", 12, 0, -13], ["x.negate()", 12, 0, -12],
  ["x.shl(2)", 3, 0, 12], ["x.shl(63)", 3, 0, MIN], ["x.shl(0)", 3, 0, 3],
  ["x.shr(1)", -8, 0, -4], ["x.ushr(1)", -8, 0, "9223372036854775804"],
  ["if (x < y) x else y", 1, 2, 1], ["if (x < y) x else y", 2, 1, 1],
  ["(if (x < y) (1, 2) else (3, 4)).i1", 2, 1, 4],
  ["{ (p, (_, q)) = (x, (0, y)); (p - q : Int) }", 7, 2, 5],
  ["x match { | -1 -> 1 | n @ 1 if (n > y) -> 2 | _ -> 3 }", -1, 0, 1],
  ["x match { | -1 -> 1 | n @ 1 if (n > y) -> 2 | _ -> 3 }", 1, 0, 2],
  ["x match { | -1 -> 1 | n @ 1 if (n > y) -> 2 | _ -> 3 }", 1, 1, 3],
  ["(x, y) match { | (0, n) | (n, 0) -> n | _ -> 9 }", 4, 0, 4],
  ["(x, y) match { | (0, n) | (n, 0) -> n | _ -> 9 }", 4, 1, 9],
  ["x is 7", 7, 0, true], ["x is 7", 0, 0, false],
  ["(x, y) == (1, 2)", 1, 2, true], ["(x, y) == (1, 2)", 1, 3, false], ["(x, y) != (1, 2)", 0, 2, true],
  ["x |> id", 7, 0, 7], ["min(x, y) - max(x, y)", 7, 2, -5],
])("%s at %s and %s is %s", expectValue);

const COMPARISONS = "(x < y, x <= y, x == y, x != y, x >= y, x > y)";
const LESS = "(true, true, false, true, false, false)";
const EQUAL = "(false, true, true, false, true, false)";
const GREATER = "(false, false, false, true, true, true)";

test.each([
  [-1, 1, LESS],
  [1, 1, EQUAL],
  [1, -1, GREATER],
  [false, true, LESS],
  [false, false, EQUAL],
  [true, true, EQUAL],
  [true, false, GREATER],
])("%s and %s compare as %s", (a, b, values) => expectValue(COMPARISONS, a, b, values));

test.each([
  [-1, 1, LESS],
  [1, 1, EQUAL],
])("%s and %s compare in numbers as %s", (a, b, values) =>
  expectValue(`(0 / 1, ${COMPARISONS})`, a, b, `(0, ${values})`),
);

test.each([
  [false, false, "(false, false, true)"],
  [false, true, "(false, true, true)"],
  [true, false, "(false, true, false)"],
  [true, true, "(true, true, false)"],
])("`&&`, `||` and `!` at %s and %s are %s", (a, b, values) =>
  expectValue("(x && y, x || y, !x)", a, b, values),
);

const EDGES = [MIN, "-7", "-1", "1", "2", "4294967296", MAX];

const { int, bool, pair } = fc.letrec<{ int: string; bool: string; pair: string }>((tie) => {
  const joined = (kind, signs) =>
    fc.tuple(tie(kind), fc.constantFrom(...signs), tie(kind)).map(([a, sign, b]) => `(${a}${sign}(${b}))`);
  const chosen = (kind) =>
    fc.tuple(tie("bool"), tie(kind), tie(kind)).map(([p, a, b]) => `(if (${p}) ${a} else ${b})`);
  return {
    int: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom("x", "y", "3"),
      joined("int", [" + ", " - ", " * ", ".and", ".or", ".xor"]),
      fc
        .tuple(tie("int"), fc.constantFrom(" / y", " % y", ".shl(5)", ".shr(5)", ".ushr(5)", ".not()"))
        .map(([a, rest]) => `(${a}${rest})`),
      chosen("int"),
    ),
    bool: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom("(x < y)", "(x == y)", "true"),
      joined("int", [" < ", " <= ", " != "]),
      joined("bool", [" && ", " || ", " == ", " > "]),
    ),
    pair: fc.oneof(
      { maxDepth: 1 },
      fc.tuple(tie("int"), tie("bool")).map(([a, p]) => `(${a}, ${p})`),
      chosen("pair"),
    ),
  };
});

test.each([
  ["Int", int],
  ["Bool", bool],
  ["tuple", pair],
])("Z3 and the machine agree on a random %s", async (_, expressions) => {
  const edge = fc.constantFrom(...EDGES);
  const property = fc.asyncProperty(expressions, edge, edge, async (expression, a, b) => {
    const value = await summary("skip", `x = ${a}; y = ${b};\n${expression}`);
    // With `or`, the claim stays in bits, where Z3 never gives up on known operands.
    await expectValue(`(x.or(0), ${expression}).i1`, a, b, value);
  });
  await fc.assert(property, cases(12));
});
