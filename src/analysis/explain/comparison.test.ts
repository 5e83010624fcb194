import { expect, test } from "vitest";
import { contains } from "../../syntax/span";
import { unmarked } from "../../testing/marked";
import { compare } from "..";
import { explain } from ".";

const rowsOf = (language, marked, inputs = {}) =>
  explain("comparison", { language, inputs, ...unmarked(marked) });

const outcomes = async (source, language = "dafny") =>
  (await compare(source, { language })).map(
    ({ reason, report }) => reason ?? report.results[0].value ?? report.results[0].outcome,
  );

test("compare reads one text in four languages", async () => {
  expect(await outcomes("-7 / 2")).toEqual(["-4", "-4", "-3", "-3"]);
  expect(await outcomes("(-7) % 2")).toEqual(["1", "1", "-1", "1", "-1"]);
  expect(await outcomes("1 < 2 < 3")).toEqual(["true", "error", "error", "error"]);
  expect(await outcomes("true && false || true")).toEqual(["error", "error", "true", "error"]);
  expect(await outcomes("not (1 /= 2)", "spark")).toEqual(["false", "false", "false", "False"]);
  expect(await outcomes("true ==> false")).toEqual(["false", "false", "false", "False"]);
  expect((await outcomes("a + A")).at(-1)).toContain("letter case");
  expect((await outcomes("const c := 1\nc")).at(-1)).toContain("this text has more");
});

// prettier-ignore
test.each([
  ["dafny", "f(x) + g()", "spark", "f (x) + g"],
  ["dafny", "s[i - 1] < |s|", "spark", "s (s'First + (i - 1)) < s'Length"],
  ["dafny", "a[0] < a.Length", "skip", "a[0] < a.size()"],
  ["dafny", "a[0]", "b3", "B3 has no built-in sequences or arrays"],
  ["dafny", "[1, 2][0]", "spark", "An array needs a name or a declared type there"],
  ["dafny", "[1, 2]", "spark", "An array needs a name or a declared type there"],
  ["dafny", "1 + if p then -1 else 2", "b3", "1 + if (p) (-1) else 2"],
  ["dafny", "1 + (if p then 1 else 2)", "spark", "1 + (if p then 1 else 2)"],
  ["dafny", "a <== b <==> c", "skip", "(!b || a) == c"],
  ["dafny", "&& p && q", "skip", "p && q"],
  ["dafny", "forall i | 0 <= i < n :: f(i)", "spark", "(for all i in 0 .. n - 1 => f (i))"],
  ["dafny", "forall i | 0 <= i < n :: f(i)", "b3", "forall i: int 0 <= i && i < n ==> f(i)"],
  ["dafny", "exists i: nat :: i <= 3 && f(i)", "skip", "Range(0, 4).any(i -> f(i))"],
  ["dafny", "exists i :: 0 < i < 3", "skip", "Range(1, 3).any(_i -> true)"],
  ["dafny", "forall x | x in s :: x > 0", "spark", "(for all x of s => x > 0)"],
  ["dafny", "forall i :: i >= 0 ==> f(i)", "skip", "A quantifier needs a range there, and Fixity finds no upper bound for `i`"],
  ["dafny", "forall i | n != 0 && 0 <= i < 9 / n :: f(i)", "skip", "A quantifier needs a range there, and Fixity finds no lower bound for `i`"],
  ["dafny", "forall b: bool :: b", "b3", "Fixity does not carry the domain of `b` over"],
  ["dafny", "range + x'", "spark", "range_1 + x_1"],
  ["dafny", "max(N, n)", "skip", "max_1(n_1, n)"],
  ["dafny", "|s + [1]|", "skip", "Fixity does not carry `+` on collections over"],
  ["dafny", "function F(m: map<int, int>): int requires 0 in m { «m[0]» }", "spark", "Fixity does not carry `m[0]` over"],
  ["dafny", "a ==> b <== c", "skip", "This mix has no grouping, so it has no meaning to carry over"],
  ["dafny", "1 +", "skip", "The expression has a syntax error"],
  ["b3", "exists i: int i >= -1 && 3 > i && f(i)", "dafny", "exists i: int :: -1 <= i < 3 && f(i)"],
  ["skip", "Range(0, v.size()).all(i -> v[i] > 0) && q", "dafny", "(forall i: int :: 0 <= i < |v| ==> v[i] > 0) && q"],
  ["skip", "fun f(v: Vector<Int>): Bool { «v.any(x -> x > 0)» }", "dafny", "exists x <- v :: x > 0"],
  ["spark", "(for all I in A'Range => A (I) > 0)", "dafny", "forall I: int :: 0 <= I < |A| ==> A[I] > 0"],
  ["spark", "(for some I in A'First .. A'Last => A (I) = X + x)", "skip", "Range(0, a.size()).any(i -> a[i] == x + x)"],
  ["spark", "A'Length + A'Last * 2", "dafny", "|A| + (|A| - 1) * 2"],
  ["spark", "(if A then B elsif C then D) and E", "dafny", "(if A then B else C ==> D) && E"],
  ["spark", "(for all I in 1 .. I => F (I))", "dafny", "The range of `I` uses another `I`"],
  ["dafny", "x in s && p", "skip", "s.contains(x) && p"],
  ["dafny", "item !in s", "spark", "not (for some Item_1 of s => Item_1 = item)"],
  ["dafny", "x in {1, 3} && p", "b3", "(x == 1 || x == 3) && p"],
  ["dafny", "s[..n]", "skip", "s.slice(0, n)"],
  ["dafny", "s[i..j]", "spark", "s (s'First + i .. s'First + j - 1)"],
  ["dafny", "0.5 < 1.0", "b3", "B3 has no built-in reals"],
  ["skip", "v.contains(1)", "dafny", "(1 in v)"],
  ["spark", "X not in 1 .. 5 | 9", "dafny", "!((1 <= X && X <= 5) || X == 9)"],
  ["spark", "function F (A : String; I : Integer) return Boolean is («I in A'Range»);", "dafny", "(0 <= I && I < |A|)"],
  ["spark", "function F (A : String) return String is («A (2 .. 3)»);", "dafny", "(A[2..4])"],
  ["spark", "X in Natural", "dafny", "Fixity does not carry `X in Natural` over"],
  ["spark", "Integer'Last", "dafny", "Fixity does not carry `Integer'Last` over"],
  ["spark", "Natural (X)", "dafny", "Fixity does not carry `Natural (X)` over"],
])("%s %s in %s is %s", async (from, source, to, expected) => {
  const row = (await rowsOf(from, source)).find(({ language }) => language === to);
  expect([row.reason ?? row.source, row.error, row.difference]).toEqual([expected, undefined, undefined]);
});

test.each([
  "forall i | 0 <= i < |s| :: s[i] > 0",
  "exists i | 0 < i <= |s| - 1 :: s[i] < s[i - 1]",
  "forall i, j :: 0 <= i < j < |s| ==> s[i] <= s[j]",
  "forall i, j | 0 <= i < 9 && i < |s| && 0 <= j < s[i] :: j < 2",
  "exists x <- s :: x == 3",
  "2 in s[1..] || 3 !in s[..1]",
])("%s keeps its value", async (source) => {
  for (const s of ["[1]", "[0, 2, 2]", "[3, 1]", "[2, -1]"]) {
    const rows = (await rowsOf("dafny", source, { s })).filter(({ language }) => language !== "b3");
    const values = rows.map(({ value }) => value.toLowerCase());
    expect(values[0]).toMatch(/true|false/);
    expect(values).toEqual([values[0], values[0], values[0]]);
  }
});

test("a comparison says what differs and why", async () => {
  expect((await rowsOf("dafny", "-7 / 2")).map(({ difference }) => difference)).toEqual([
    undefined,
    undefined,
    { in: "value", explanation: "`/` rounds toward zero." },
    { in: "grouping", explanation: expect.stringContaining("It is `-(7 / 2)`. `/` (level 5) binds tighter") },
  ]);
  const chained = await rowsOf("dafny", "p == q == r");
  expect(chained.map(({ difference }) => difference?.in)).toEqual([
    undefined,
    "legality",
    "grouping",
    "legality",
  ]);
  expect(chained[1].difference.explanation).toContain("Test each pair: `p == q && q == r`");
  expect((await rowsOf("spark", "A (1)", { A: "(5, 6)" }))[0]).toMatchObject({
    value: "6",
    difference: { in: "value" },
    notes: [expect.stringContaining("Indices start at 0")],
  });
});

test.each([
  ["method M() { var a := «new int[3]»; }", "unknown"],
  ["method M(x: int) requires «x > 0 &&\nx < 9» {}", "unknown"],
  ["function F(): bv8 { «255 + 1» }", "unknown"],
  ["function F(): int { «-7 / 2» }", "-4"],
  ["function Sq(n: int): int { n * n }\n«Sq(3)»", "9"],
  ["var x := 3;\nx := 4;\n«x + 1»", "5"],
])("the original is judged where it stands: %s", async (source, value) => {
  const rows = await rowsOf("dafny", source, { x: "7" });
  expect([rows[0].value, rows[1].difference, rows.filter(({ error }) => error)]).toEqual([
    value,
    undefined,
    [],
  ]);
});

test("reals are exact in some languages, and rounded in others", async () => {
  expect(await outcomes("0.1 + 0.2 == 0.3 / 1.0")).toEqual([
    "true",
    "B3 has no built-in reals",
    "false",
    "True",
  ]);
  const [, , skip] = await rowsOf("dafny", "0.1 + 0.2 == 0.3 / 1.0");
  expect([skip.difference, skip.notes]).toEqual([{ in: "value" }, [expect.stringContaining("64-bit float")]]);
});

// prettier-ignore
test.each([
  ["dafny", "function F(n: int): int requires n == -7 { «n / 2» }", "-4 -4 -3 -3"],
  ["dafny", "method M(a: array<int>) requires a[..] == [1, 0] requires «exists i | 0 <= i < a.Length :: a[i] == 0» {}", "true - true True"],
  ["b3", "function F(x: int): bool when x == 3 { «x + 1 > x» }", "true true true True"],
  ["skip", "fun f(n: Int): Int { m = 3; «m + 1 + n - n» }", "4 4 4 4"],
  ["spark", "function F (X : Integer) return Integer is («X mod 3 + x») with Pre => X = 4;", "5 5 5 5"],
])("in a routine, names have the values of its run: %s %s", async (language, marked, expected) => {
  const question = { language, inputs: {}, ...unmarked(marked) };
  const { call, expressions } = await explain("routineRun", question);
  const [{ time, until }] = expressions.find((record) => contains(record, question)).evaluations;
  const rows = await explain("comparison", { ...question, replay: { call, from: time, to: until } });
  expect(rows.map(({ value }) => value ?? "-").join(" ")).toBe(expected);
});

test("what repeats its operand cannot grow without measure", async () => {
  expect((await rowsOf("dafny", `s${"[0]".repeat(60)}`)).at(-1).reason).toBe("It would be too long there");
});

// prettier-ignore
test.each([
  ["dafny", "1 + true", {}, ["error | `+` needs operands of one type, but these are `int` and `bool`","error | An operand of `+` must be `int`, but `true` is `bool`","error | `true` has the type `Bool`, but `Int` is needed for `+`","error | `+` cannot combine an integer with `Boolean`"]],
  ["dafny", "true && false || true", {}, ["error | `&&` and `||` need parentheses when mixed","error | `&&` and `||` need parentheses when mixed","true | legality","error | `and then` and `or else` need parentheses when mixed"]],
  ["dafny", "function F(b: bool): int { «b + 1» }", {}, ["error | The result of `F` must be `int`, but `b + 1` is `bool`","unknown","unknown","unknown"]],
  ["dafny", "function F(): bool { «1 + 1» }", {}, ["error | The result of `F` must be `bool`, but `1 + 1` is `int`","2","2","2"]],
  ["dafny", "1 / n", { " n ": "0", k: "1" }, ["error | n = 0 | Division of `1` by zero","unknown | n = 0","error | n = 0 | Cannot divide 1 by zero","error | n = 0 | Division by zero: this is 1 / 0"]],
  ["dafny", "(-n) % 2 + 10", { n: "7" }, ["11 | n = 7","11 | n = 7","9 | n = 7 | value | `%` has the sign of its left operand.","11 | n = 7","9 | n = 7 | value | `rem` has the sign of its left operand."]],
  ["dafny", "n * n > 0", { n: "4294967296" }, ["true | n = 4294967296","true | n = 4294967296","false | n = 4294967296 | value","unknown | n = 4294967296"]],
  ["dafny", "[1] + [2] == s", {}, ["unknown","B3 has no built-in sequences or arrays","error | `Array<Int>` has no operator `+` | legality","error | `+` is not defined for an aggregate | legality"]],
  ["dafny", "s", { s: "[1, 2]" }, ["[1, 2] | s = [1, 2]","unknown | s = [1, 2]","Array[1, 2] | s = Array[1, 2]","(1, 2) | s = [1, 2]"]],
  ["dafny", "!p == q", { p: "true", q: "true" }, ["false | p = true | q = true","false | p = true | q = true","false | p = true | q = true","False | p = true | q = true"]],
  ["spark", "-7 mod 2", {}, ["1 | grouping | It is `(-7) % 2`. `-` (level 10) binds tighter than `%` (level 7), so it takes `7`.","1 | grouping | It is `(-7) mod 2`. `-` (level 7) binds tighter than `mod` (level 6), so it takes `7`.","-1 | grouping | It is `(-7) % 2`. `-` (level 2) binds tighter than `%` (level 4), so it takes `7`.","-1"]],
  ["dafny", "«function» F(): int { 1 }", {}, undefined],
])("the comparison of %s %j with %j", async (language, source, inputs, expected) => {
  const lineOf = ({ reason, value, inputs: given = {}, error, difference }) =>
    [reason, value, ...Object.entries(given).map((entry) => entry.join(" = ")), error, difference?.in, difference?.explanation].filter(Boolean).join(" | ");
  expect((await rowsOf(language, source, inputs))?.map(lineOf)).toEqual(expected);
});

// prettier-ignore
test.each([
  ["", "There is no expression to compare"],
  ["print 1;\n2", "Only expressions and clauses can be respelt, and this text has more"],
  ["requires 1 < 2", "True"],
])("the last reading of %j is %j", async (source, expected) => {
  const { reason, report } = (await compare(source, { language: "dafny" })).at(-1);
  expect(reason ?? report.results[0].value).toBe(expected);
});

// prettier-ignore
test.each([
  ["function F(n: nat): int requires n <= 2 { «if n == 0 then 0 else F(n - 1) + n» }", { n: "2" }, ["3",{"n":"2"}]],
  ["function F(s: seq<int>, c: char, b: bool): bool { «b && c == c && forall i | 0 <= i < |s| :: s[i] < 9» }", { s: "[-1, 2]", c: "'1'", b: "true" }, ["true",{"b":"true","s":"[-1, 2]"}]],
])("the run of %j with %j hands on its own plain values", async (marked, inputs, expected) => {
  const question = { language: "dafny", inputs, ...unmarked(marked) };
  const { call } = await explain("routineRun", question);
  const [row] = await explain("comparison", { ...question, replay: { call, from: 0, to: Infinity } });
  expect([row.value, row.inputs]).toEqual(expected);
});
