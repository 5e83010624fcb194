import { expect, test } from "vitest";
import { analyze } from "..";
import { explain } from ".";

/** Asks about the part between « and », or else about the last line. */
function ask(topic, language, marked, inputs = {}) {
  const source = marked.replace(/[«»]/g, "");
  const start = marked.includes("«") ? marked.indexOf("«") : source.lastIndexOf("\n") + 1;
  return explain(topic, {
    language,
    source,
    inputs,
    start,
    end: marked.includes("»") ? marked.indexOf("»") - 1 : source.length,
  });
}

// prettier-ignore
test.each([
  ["dafny", "«a && b» ==> c", "`&&` (level 3) binds tighter than `==>` (level 2), so it takes `b`."],
  ["dafny", "a ==> «b ==> c»", "Level 2 groups to the right here, so the later `==>` takes `b`."],
  ["dafny", "if p then a else b + 1", "`else` runs as far right as it can, so `+ 1` is inside it."],
  ["dafny", "(«a + b») * c", "The parentheses keep `a + b` together, whatever stands around it."],
  ["b3", "a * b + c", "`+` (level 5) is applied last, to `a * b` and `c`."],
  ["skip", "«a - b» + c", "Level 5 groups to the left here, so `-` takes `b`."],
  ["spark", "-«A mod B»", "`mod` (level 5) binds tighter than `-` (level 4), so it takes `A`."],
])("%s explains %s", async (language, source, why) => {
  expect((await ask("rationale", language, source)).why).toBe(why);
});

// prettier-ignore
test.each([
  ["dafny", "false && true ==> true && false", "As `false && (true ==> true) && false` it would be `false`, not `true`."],
  ["dafny", "1 + 2 + 3", "As `1 + (2 + 3)` it would be `6` too."],
  ["dafny", "p && q && r", "As `p && (q && r)` it would always have the same value."],
  ["dafny", "1 + 2 < 4", "As `1 + (2 < 4)` it would not pass the type checker."],
  ["dafny", "p && q && n > 0", "As `p && (q && n > 0)` it has the same value for the 16 sets of small values that were tried."],
  ["dafny", "method M(i: int) requires «i + 1 < 4» {}", "As `i + (1 < 4)` it would not pass the type checker."],
  ["dafny", "function F(i: int): int { «i - 1 - 2» }", "For the nearest other reading, write `i - (1 - 2)`."],
  ["spark", "function F (I : Integer) return Boolean is («I + 1 < 4»);", "As `(I + (1 < 4))` it would not pass the type checker."],
  ["skip", "!1 == 2", "As `!(1 == 2)` it would pass the type checker."],
  ["b3", "a - b - c", "As `a - (b - c)` it would be `1`, not `-1`, when `a` is `1`, `b` is `1`, `c` is `1`."],
  ["spark", "-7 mod 3", "As `(-7) mod 3` it would be `2`, not `-1`."],
  ["dafny", "«a - b» - c - d - e - f", "As `a - (b - c) - d - e - f` it would be `-2`, not `-4`, when `a` is `1`, `b` is `1`, `c` is `1`, `d` is `1`, `e` is `1`, `f` is `1`."],
  ["dafny", "«a + b» + c + d + e + f + g", "For the nearest other reading, write `a + (b + c) + d + e + f + g`."],
  ["dafny", "«p && q» && 1 / 0 == 0", "As `p && (q && 1 / 0 == 0)` it would always have the same value."],
  ["dafny", "«a * b» * 2", "As `a * (b * 2)` it has the same value for the 64 sets of small values that were tried."],
  ["dafny", "«a / b» * 1", "As `a / (b * 1)` it has the same value for the 64 sets of small values that were tried."],
  ["dafny", "1 + true\n«1 - 2» - 3\n1 + true", "As `1 - (2 - 3)` it would be `2`, not `-4`."],
  ["dafny", "function F(): int\n«0 * 1» + (if true then 1 else F())", "As `0 * (1 + (if true then 1 else F()))` it would be `0`, not `1`."],
  ["spark", "«A and B» and C", "As `A and (B and C)` it would always have the same value."],
])("%s has another reading of %s", async (language, source, otherwise) => {
  expect((await ask("rationale", language, source)).otherwise).toBe(otherwise);
});

test.each(["dafny", "b3", "skip"])("a truth table in %s shows short circuits", async (language) => {
  const { columns, rows } = await ask("truthTable", language, "p && !q");
  expect(columns.map(({ text }) => text)).toEqual(["!q", "p && !q"]);
  expect(rows.map(({ cells }) => cells)).toEqual([
    [undefined, "false"],
    [undefined, "false"],
    ["true", "true"],
    ["false", "false"],
  ]);
});

const lines = ({ steps }) =>
  steps.map(
    ({ before, redex, value, after, callee, note }) =>
      `${callee}: ${before}[${redex} → ${value}]${after}${note ? ` ${note}` : ""}`,
  );

test("steps follow the language's order, and name what is skipped", async () => {
  expect(lines(await ask("trace", "dafny", "1 / 0 == 0 <== 1 > 2"))).toEqual([
    ": 1 / 0 == 0 <== [1 > 2 → false]",
    ": [1 / 0 == 0 <== false → true] `1 / 0 == 0` is not evaluated.",
  ]);
});

// prettier-ignore
test.each([
  ["dafny", "function Sq(n: int): int { n * n }\nSq(1 + 2)"],
  ["b3", "function Sq(n: int): int { n * n }\nSq(1 + 2)"],
  ["skip", "fun sq(n: Int): Int { n * n }\nsq(1 + 2)"],
  ["spark", "function Sq (N : Integer) return Integer is (N * N);\nSq (1 + 2)"],
])("steps in %s go into a call", async (language, source) => {
  const steps = lines(await ask("trace", language, source)).map((line) => line.toLowerCase());
  expect(steps).toContainEqual(expect.stringMatching(/^sq: .*\[3 \* 3 → 9\]/));
  expect(steps.at(-1)).toMatch(/\[sq ?\(3\) → 9\]/);
});

test("a quantifier names what settles it", async () => {
  expect(lines(await ask("trace", "dafny", "forall i | 0 <= i < 5 :: i * i < 4")).at(-1)).toContain(
    "The counterexample: `i` is `2`.",
  );
  expect(lines(await ask("trace", "spark", "(for some I in 1 .. 5 => I * I = 9)")).at(-1)).toContain(
    "The witness: `I` is `3`.",
  );
});

test("a trace is bounded", async () => {
  const { steps, ending } = await ask("trace", "dafny", "function F(n: int): int { F(n + 1) }\nF(0)");
  expect([steps.length, ending]).toEqual([1000, "The run goes on, but the trace ends here"]);
});

// prettier-ignore
test.each([
  ["dafny", "const c := (1 /* one */) + ((2 * 3))\n(a + b) * (c)\n(1\n- 2)", "const c := 1 /* one */ + 2 * 3\n(a + b) * c\n(1\n- 2)"],
  ["spark", "not(A) and -(-(B)) > 0", "not A and -(-B) > 0"],
  ["dafny", "(1 + ", undefined],
  ["dafny", "if(a)then((b))else(c)", "if a then b else c"],
  ["dafny", "a<(-b) && (a)+(b) > (a)*(-b)", "a< -b && a+b > a* -b"],
])("needless parentheses go from %s", async (language, source, minimal) => {
  expect(await ask("minimalText", language, source)).toBe(minimal);
});

// prettier-ignore
test.each([
  ["dafny", "2 * if true then 1 else 3 + 4", "`+ 4` is inside the `if`"],
  ["dafny", "p && forall i | 0 <= i < 3 :: i > 0 && q", "`&& q` is inside the `forall`"],
  ["dafny", "p <==> q <==> r", "does not chain"],
  ["b3", "exists i: int i > 0 ==> i < 0", "`&&` is the usual choice"],
  ["dafny", "var b: bv8 := 1; b + b & b", "`&` binds tighter than `+`"],
  ["skip", "2 * if (true) 1 else 3 + 4", "`+ 4` is inside the `if`"],
  ["spark", "-7 mod 3", "The sign applies to the result"],
])("%s hints at %s, and parentheses silence it", async (language, source, message) => {
  const { diagnostics, results } = await analyze(source, { language });
  expect(diagnostics).toMatchObject([{ severity: "warning", message: expect.stringContaining(message) }]);
  const [{ start, end, text }] = diagnostics[0].fixes;
  const fixed = await analyze(source.slice(0, start) + text + source.slice(end), { language });
  expect([fixed.diagnostics, fixed.results[0].grouped]).toEqual([[], results[0].grouped]);
});

test("an ordinary quantifier gets no hint", async () => {
  expect(
    (await analyze("p && forall i | 0 <= i < 3 :: i > 0 && i < 9", { language: "dafny" })).diagnostics,
  ).toEqual([]);
});

test("a step shows 200 characters on either side, and 400 of its own", async () => {
  const pad = "0 + ".repeat(150);
  const { steps } = await ask("trace", "dafny", `if false then ${pad}0 else if 1 < 2 then 3 else ${pad}0`);
  expect(steps.map(({ before, redex, after }) => [before.length, redex.length, after.length])).toEqual([
    [200, 5, 200],
    [200, 400, 0],
    [0, 400, 0],
  ]);
});

test("a truth table has six variables, and sixteen columns before the last", async () => {
  const { rows, columns } = await ask("truthTable", "b3", `${"!a && ".repeat(9)}b && c && d && e && f`);
  expect([rows.length, columns.length]).toEqual([64, 17]);
});
