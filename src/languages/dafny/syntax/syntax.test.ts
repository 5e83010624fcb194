import { expect, test } from "vitest";
import { analyze } from "../../../analysis";

const parse = (source) => analyze(source, { language: "dafny", until: "parse" });

// prettier-ignore
test.each([
  ["a <==> b ==> c && d", "a <==> (b ==> (c && d))"],
  ["p ==> q ==> r", "p ==> (q ==> r)"],
  ["p <== q <== r", "(p <== q) <== r"],
  ["&& p && q ==> r", "(&& p && q) ==> r"],
  ["a + 1 < b <= c * 2", "(a + 1) < b <= (c * 2)"],
  ["a << b + c & d * e", "a << (b + ((c & d) * e))"],
  ["-x as real / y", "((-x) as real) / y"],
  ["!!p == q", "(!(!p)) == q"],
  ["a * if p then b else c + d", "a * (if p then b else (c + d))"],
  ["!exists i :: P(i) && q", "!(exists i :: (P(i) && q))"],
  ["match d { case A => a } + c", "match d { case A => a } + c"],
  ["L(a); p <==> q", "L(a); (p <==> q)"],
  ["x => y => x - y", "x => (y => (x - y))"],
  ["|s| | |t| + c", "(|s| | |t|) + c"],
  ["g(a < b, c > d)", "g((a < b), (c > d))"],
  ["g(a < b, c > (d))", "g(a < b, c > (d))"],
  ["a<-b", "a < (-b)"],
  ["t.0.1 + .5", "t.0.1 + .5"],
  ["((a)) + /* c */ (b * c)", "a + (b * c)"],
])("%s groups as %s", async (source, grouped) => {
  const { diagnostics, results } = await parse(source);
  expect(diagnostics).toEqual([]);
  expect(results.map((result) => result.grouped)).toEqual([grouped]);
});

// prettier-ignore
test.each([
  ["(a * b) + (c)", "a * b + c"],
  ["a - (b - c)", "a - (b - c)"],
  ["(a && b) || c", "(a && b) || c"],
  ["(a < b) == c", "(a < b) == c"],
  ["a < (b >> c)", "a < (b >> c)"],
  ["(if p then a else b) + (if q then c else d)", "(if p then a else b) + if q then c else d"],
])("%s needs only %s", async (source, minimal) => {
  expect((await parse(source)).results[0].minimal).toBe(minimal);
});

// prettier-ignore
test.each([
  ["1 + 2\n-3\n[4]\n(5)\n|s|", 5],
  ["1\n  - 2\n* 3", 1],
  ["p\n&& q\n\n&& r", 2],
  ["if p then 1\nelse 2", 1],
  ["(1\n-2)", 1],
  ["function F(): int\n{ 1 }\n{2}", 1],
  ["datatype D = A\n| B\n|[A]|", 1],
  ["const c := 1\n-2", 1],
])("%j has %i bare expressions", async (source, count) => {
  const { diagnostics, results } = await parse(source);
  expect(diagnostics).toEqual([]);
  expect(results).toHaveLength(count);
});

// prettier-ignore
test.each([
  ["a || b && c", "`||` and `&&` need parentheses when mixed", ["(a || b) && c", "a || (b && c)"]],
  ["a <= b > c", "`<=` and `>` cannot be chained", ["a <= b && b > c"]],
  ["a != b != c", "only one `!=`", ["a != b && b != c"]],
  ["&& p || q", "leading `&&`", ["|| p || q"]],
  ["x = 1", "writes `==` for `=`", ["x == 1"]],
  ["x > 0 => q", "writes `==>` for `=>`", ["x > 0 ==> q"]],
  ["p and q", "writes `&&` for `and`", ["p && q"]],
  ["1 ≤ 2", "U+2264", ["1 <= 2"]],
  ["1\u00a0+ 2", "non-breaking space", ["1 + 2"]],
  ["1__0", "between two digits", ["1_0"]],
  ['"\\u0041"', "Dafny 4 writes", ['"\\U{0041}"']],
  ["var _k := 1; 2", "cannot start with `_`", ["var k := 1; 2"]],
  ["function method F(): int", "Dafny 4 writes `function`", ["function F(): int"]],
  ["method M() {\n  x := 1\n  y := 2;\n}", "Expected `;`", ["method M() {\n  x := 1;\n  y := 2;\n}"]],
  ["if p then a", "Expected `else`", []],
  ["const a := 1 /* a /* b */", "no closing `*/`", []],
  ['"\\uD83C\\uDF89"', "Dafny 4 writes", ['"\\U{1F389}"']],
  ['"\\uD83C"', "half a character", []],
  ["'\\q'", "not an escape", ["'q'"]],
  ["const _if := 1", "cannot start with", []],
  ["1_a", "between two digits", []],
  ["copredicate P() { true }", "Dafny 4 writes", ["greatest predicate P() { true }"]],
  ["inductive lemma L() {}", "Dafny 4 writes", ["least lemma L() {}"]],
  ["method M() { if x { f(; } }\nmethod N() { }", "Expected an expression", []],
  ["class C { abstract method M() }", "cannot be marked `abstract`", ["class C {  method M() }"]],
  ["function F(): int reads *, this", "must stand alone", []],
  ["lemma L() { calc { 1; < 2; > 1; } }", "cannot continue", []],
])("%j gets one message", async (source, message, repairs) => {
  const { diagnostics } = await parse(source);
  expect(diagnostics).toMatchObject([{ kind: "syntax", message: expect.stringContaining(message) }]);
  expect(diagnostics[0].fixes.map(({ start, end, text }) => source.slice(0, start) + text + source.slice(end))).toEqual(repairs);
});

test("two mistakes in one method get two messages", async () => {
  const { diagnostics } = await parse("method M() {\n  x := ;\n  y := 1;\n  while { }\n  z := );\n}");
  expect(diagnostics.map(({ line }) => line)).toEqual([2, 5]);
});

test("look-ahead stays linear, and deep nesting meets a limit", async () => {
  expect((await parse(Array(5000).fill("a").join(" < "))).diagnostics).toEqual([]);
  expect((await parse(`${"[".repeat(250)}${"]".repeat(250)}`)).diagnostics).toEqual([]);
  expect((await parse("[".repeat(100_000))).diagnostics).toMatchObject([{ kind: "limit" }]);
});
