import { expect, test } from "vitest";
import { analyze } from "../../analysis";
import { summary, valueWith, verdict } from "../../testing";

const GAP = 'method Gap(a: int, b: int) returns (g: int) ensures g > 0 { print "ran "; g := b - a; }\n';
const run = (source, inputs?) => analyze(source, { language: "dafny", inputs });

// prettier-ignore
test.each([
  ["var n := 3;\nn + 1\nn * n", "9"],
  ["var a := 1; var b := 2;\na + b\na - b", "-1"],
  ["var n := 1;\nn := n + 4;\nn * 2", "10"],
  ["var a := new int[3];\nforall i | 0 <= i < 3 { a[i] := i; }\na[..]", "[0, 1, 2]"],
  ["var t := 1;\nfor k := 1 to 4 { t := t * k; }\nt", "6"],
  ["var w := -2;\nif w < 0 { w := -w; }\nif w < 0 then 0 else w", "2"],
  ["var w := 1;\nmatch w { case 1 => w := 5; case _ => }\nmatch w case 5 => true case _ => false", "true"],
  ["var w := 1;\n{ w := 2; }\n{w}", "{2}"],
  ["var s := [];\ns := s + [1];\ns", "[1]"],
  ["var x := 1;\nif x > 0 { return 7; }\nx := 2;\nx", "1"],
  ["res := 4;\nres + 1", "5"],
  ["var z := *;\nz", "unknown: `z` has no value"],
  ["print 0.25 * 2.0", "0.50"],
  [`${GAP}Gap(3, 10)`, "7"],
  [`${GAP}var g := Gap(3, 10);\ng + 1`, "8"],
  ["method Two() returns (a: int, b: bool) { a, b := 1, true; }\nTwo()", "(1, true)"],
  ["  requires 1 > 2;\n  modifies this\n  decreases 3, 4", "4"],
  ["true\nrequires 1 > 2", "false"],
  ["x as Bite", "unknown: `Bite` is not declared, and `x` has no value"],
  ["match s case Box(w) => w", "unknown: `Box` is not declared, and `s` has no value"],
  ["p != null && p.next[0] == null", "unknown: `p` has no value"],
  ["x & 1 == 1 << 2 && F(1 & 3)", "unknown: `x` and `F` have no value"],
  ["ghost var Repr: set<object>\nthis in Repr", "unknown: `Repr` and `this` have no value"],
  ["var a := new int[1];\nold(a[0])", "unknown: Outside a method there is no earlier state to compare with"],
  ["var a := new int[1](_ => 1);\nChange(a);\n0\na[0]", "unknown: `a` is not known: `Change` has no value"],
  ["var x := 1;\n...\nx", "unknown: `x` is not known: Something is left out"],
  ["[1, 2, …]", "unknown: Something that this needs is left out"],
  ["function F(x: int, ...): int { y }\nF(1)", "unknown: Something that this needs is left out"],
  ["datatype D = A | ... class C { ... } method M(c: C) { ... c.f := z; }\nA", "A"],
  ["var s: seq<...> := [];\n|s|", "0"],
  ["match 2 case 1 => 0 ...", "unknown: Something that this needs is left out"],
  ["unchanged(`size)", "unknown: `this` has no value"],
  ["b && b.IsSet() && P#[k](1) && k as ORDINAL > 0", "unknown: `b`, `k` and `P` have no value"],
  ["1 + (expect true; 1)", "type at «expect»: A statement inside an expression is ghost, so it cannot be an `expect`"],
  ["x + true", "type at «+»: `+` does not work on `bool`"],
  ["invariant 1 + 2", "type at «1 + 2»: A condition must be `bool`, but `1 + 2` is `int`"],
  ["var k := 1;\nk := 'a';", "type at «'a'»: The value for `k` must be `int`, but `'a'` gives `char`"],
  ["var k := 4;\nassert k == 5;", "runtime at «k == 5»: This assertion does not hold"],
])("%j gives %s", async (source, expected) => {
  expect(await summary("dafny", source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["forall k :: 0 <= k < a.Length ==> a[k] > 0", { a: "[3, 0]" }, "false"],
  ["g[1, 0] + g.Length1", { g: "[[1, 2], [3, 4]]" }, "5"],
  ["a[0] := 5;\na[..]", { a: "[1, 2]" }, "[5, 2]"],
  ["m := a[0];\nfor i := 1 to a.Length { m := m + a[i]; }\nm", { a: "[3, 1, 4]" }, "8"],
  ["m := a[0];\na[1] := m;\na[..]", { a: "[3, 1]" }, "[3, 3]"],
  ["m[1]", { m: "map[1 as bv8 := 'a']" }, "'a'"],
  ["r == old(r) + 1", { r: "3", "old(r)": "2" }, "true"],
  ["forall k | 0 <= k < |s| :: s[k] > old(s[k])", { s: "[2]", "old(s)": "[1]" }, "true"],
  ["n := n + 1;\nassert n == old(n) + 1;", { n: "1", "old(n)": "1" }, "true"],
  ["datatype T = L | N(v: int)\nt.N? && t.v > 0", { t: "N(3)" }, "true"],
  ["var n := count + 1;\nn\nn * 2", { count: "2" }, "6"],
  ["var x: nat;\nx + 1", { x: "1" }, "2"],
  ["f(2) + f(3)", { f: "x => x * x" }, "13"],
  ["s[0]", { s: "5" }, "unknown"],
  ["w := f(1);\nold(f)(2)", { f: "2", "old(f)": "2" }, "unknown"],
])("%j with %j gives %s", async (source, inputs, expected) => {
  expect(await valueWith("dafny", source, inputs)).toBe(expected);
});

test("a method runs once", async () => {
  expect((await run(`${GAP}var g := Gap(1, 2);\ng\ng + 1`)).output).toBe("ran ");
});

test("a failure hides only what depends on it", async () => {
  const { results } = await run("var x := 3;\nx / 0\nx + true\nx + 1");
  expect(results.map(({ value }) => value)).toEqual([undefined, undefined, "4"]);
});

test("a type is shown only where it is no guess", async () => {
  const typesOf = async (inputs?) =>
    (await run("x + 1\nx > 0\n|s|\ns[0]", inputs)).results.map(({ type }) => type);
  expect(await typesOf()).toEqual([undefined, "bool", "int", undefined]);
  expect(await typesOf({ x: "1", s: '"a"' })).toEqual(["int", "bool", "int", "char"]);
});

test("Prove takes a declared variable within its type, and follows an assignment", async () => {
  expect(await verdict("dafny", "var n: nat;\nensures n >= 0")).toBe("proved");
  expect(await verdict("dafny", "ensures r >= old(r)")).toMatch(/^refuted/);
  expect(await verdict("dafny", "var n: nat;\nn := 1;\nn == 1")).toBe("proved");
});

test("one repair turns Dafny 3's functions into Dafny 4's", async () => {
  const source =
    "predicate P() { F() == 1 }\nfunction method F(): int { 1 }\nfunction G(): int { 1 } by method { return 1; }\npredicate method Q() { true }";
  const { diagnostics } = await run(source);
  expect(diagnostics).toHaveLength(1);
  const [{ start, end, text }] = diagnostics[0].fixes;
  expect(source.slice(0, start) + text + source.slice(end)).toBe(
    "ghost predicate P() { F() == 1 }\nfunction F(): int { 1 }\nfunction G(): int { 1 } by method { return 1; }\npredicate Q() { true }",
  );
});
