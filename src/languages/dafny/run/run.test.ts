import { expect, test } from "vitest";
import { analyze } from "../../../analysis";
import { summary, valueWith } from "../../../testing";

const SHAPE = "datatype Shape = Dot | Circle(r: int) | Rect(w: int, h: int)\n";
const BYTE = "newtype Byte = b: int | 0 <= b < 256\n";
const STREAM = "codatatype S = C(h: int, t: S) function From(n: int): S { C(n, From(n + 1)) }\n";
const CELL = "class Cell { var v: int ghost var g: int constructor (a: int) { v := a; g := 0; } }\n";
const main = (body, before = "") => `${before}method Main() { ${body} }`;

// prettier-ignore
test.each([
  ["[-17 / 5, 17 / -5, -17 % -5, 0 * -1]", "[-4, -3, 3, 0]"],
  ["9007199254740991 + 2 - 9007199254740990", "3"],
  ["[1.0 / 3.0, 2.50 * 4.0, 1e-3]", "[1.0 / 3.0, 10.0, 0.001]"],
  ["var b: bv64 := 0; (b - 1, !b >> 63, (b + 3).RotateRight(1))", "(18446744073709551615, 1, 9223372036854775809)"],
  ["var f: fp32 := ~0.1; (f * 2.0, -0.0 * f, fp32.Round(2.5))", "(~0.2, -0.0, 2.0)"],
  ["(4 as ORDINAL - 1).Offset", "3"],
  ['("a😀b"[1], "ab"[..0], "q\\"" + [\'\\n\'])', '(\'😀\', "", "q\\"\\n")'],
  ["[1, 2, 3, 4][1:0:2:]", "[[1], [], [2, 3], [4]]"],
  ["({3, 1} + {2}, multiset{2, 1, 2} - multiset{2}, map[2 := 0, 1 := 0] - {3})", "({1, 2, 3}, multiset{1, 2}, map[1 := 0, 2 := 0])"],
  ["1 / 0 == 0 <== false", "true"],
  ["2 < 1 < 1 / 0", "false"],
  ["set i, j | 0 <= i + 1 < j + 1 < 3 :: (i, j)", "{(-1, 0), (-1, 1), (0, 1)}"],
  ["forall c: char | 'a' <= c <= 'c' :: c in \"cab\"", "true"],
  ["|set s | s <= {1, 2, 3}|", "8"],
  ["var s: seq<int> := []; forall i | s != [] && 0 <= i < s[0] :: false", "true"],
  [`${BYTE}exists b: Byte :: b as int == 255`, "true"],
  ["(3 in (iset n: int | n > 0) - iset{3}, (imap n: int :: n * n)[12])", "(false, 144)"],
  [`${SHAPE}match Rect(1, 2).(w := 5) case Dot | Circle(_) => 0 case Rect(w, 2) => w`, "5"],
  [`${STREAM}(From(1).t.t.h, From(0) == From(1), From(0) ==#[2] C(0, C(1, From(7))))`, "(3, false, true)"],
  ["function Gap(a: int := b - 1, b: int := 5): int { a * b }\nGap(b := 8)", "56"],
  ["var add := a => b => a + b; add(1)(2)", "3"],
  ["(x: int) => x + 1", "(x: int) => x + 1"],
  ["function A(n: nat): nat decreases n, 1 { B(n) } function B(n: nat): nat decreases n, 0 { if n == 0 then 7 else A(n - 1) }\nA(3)", "7"],
  ["function A(n: nat): nat decreases n { B(n, 9) } function B(n: nat, k: nat): nat decreases n, k { if n == 0 then k else A(n - 1) }\nA(3)", "9"],
  ["function A(n: nat): nat decreases n { B(n + 1) } function B(n: nat): nat decreases n { n }\nA(3)", "4"],
  ["function A(n: nat, f: nat -> nat): nat decreases n { f(n) }\nA(1, x => A(5, y => y))", "5"],
  ["function A(n: nat, f: nat -> nat): nat decreases n { f(n) } function G(x: nat): nat { A(5, y => y) }\nA(1, G)", "5"],
  ["((5 decreases to 3), ({1}, 2 nonincreases to {1}, 2))", "(true, true)"],
])("%j is %s", async (source, value) => {
  expect(await summary("dafny", source)).toBe(value);
});

// prettier-ignore
test.each([
  ["1 + [4, 5, 6][5]", "runtime at «[4, 5, 6][5]»: The index `5` is outside a sequence of length 3"],
  ["1 + 7 % (2 - 2)", "runtime at «7 % (2 - 2)»: Division of `7` by zero"],
  ["2.5 as int", "runtime at «2.5 as int»: `2.5` cannot be converted exactly to `int`"],
  [`${BYTE}var b: Byte := 200; b + b - b`, "runtime at «b + b»: `400` is not a value of type `Byte`"],
  ["var s: seq<nat> := [1, 2 - 3]; s", "runtime at «2 - 3»: `-1` is not a value of type `nat`"],
  ["exists i | 0 <= i < 3 :: 6 / (i - 2) == -3", "runtime at «6 / (i - 2)»: Division of `6` by zero"],
  ["map i | 0 <= i < 3 :: i % 2 := i", "runtime at «i % 2»: The key `0` is given both `0` and `2`"],
  [`${SHAPE}Circle(2).w`, "runtime at «Circle(2).w»: `Circle(2)` has no field `w`"],
  ["function R(n: int): int requires n >= 0 { 0 }\n1 + R(-4)", "runtime at «R(-4)»: The precondition `n >= 0` of `R` is false: `n` is `-4`"],
  ["function F(x: int): int decreases x { if x == 5 then 0 else F(x + 1) }\nF(0)", "runtime at «F(x + 1)»: This call does not decrease the measure of `F`: it goes from `0` to `1`\nIn `F`."],
  ["function A(n: nat): nat decreases n { if n > 3 then 0 else B(n + 1) } function B(n: nat): nat decreases n { A(n) }\nA(0)", "runtime at «B(n + 1)»: This call does not decrease the measure of `A`: it goes from `0` to `1`\nIn `A`."],
  ["fp64.PositiveInfinity - fp64.PositiveInfinity", "runtime at «fp64.PositiveInfinity - fp64.PositiveInfinity»: `fp64.PositiveInfinity - fp64.PositiveInfinity` is not a number"],
  ["forall n: int :: n >= n", "unknown: Nothing limits `n` to finitely many values, so they cannot all be tried"],
  ["((x: int) => x) == (y => y)", "unknown: Whether two functions are equal cannot be computed"],
  ["(iset n: int | n == n + 0) == iset{}", "unknown: An infinite set or map can only be asked about one element at a time"],
  [`${STREAM}From(0)`, "unknown: The value goes on past 10,000 parts, and may be infinite"],
  ["function F(): int\nF() + 1", "unknown: `F` has no body"],
  ["seq(1_000_000_000, i => i)", "limit at «seq(1_000_000_000, i => i)»: A collection can hold up to 10,000,000 elements in Fixity"],
  ["1e999999999", "limit at «1e999999999»: An integer can have up to 4,194,304 bits in Fixity"],
])("%j gives no value", async (source, message) => {
  expect(await summary("dafny", source)).toBe(message);
});

// prettier-ignore
test.each([
  [main('print 0.25 * 2.0, " ", 8.0 / 3.0 * 3.0, " ", \'c\', ["hi"], (1, ghost 2);'), "0.50 (24.0 / 3.0) 'c'[['h', 'i']]1"],
  [main("print T.N(\"id\", 1), Box(5);", "datatype T = N(string, int) datatype Box = Box(int)\n"), 'T.N("id", 1)5'],
  [main("var a := new int[4](i => i); forall i | 0 <= i < 4 { a[i] := a[3 - i]; } a[0], a[1] := a[1], a[0]; print a[..];"), "[2, 3, 1, 0]"],
  [main("for i := 5 downto 0 { if i == 3 { continue; } if i == 1 { break; } print i; }"), "42"],
  [main("var t: T := new C; print t.F();", "trait T { function F(): int } class C extends T { function F(): int { 7 } }\n"), "7"],
  [main("var g := new G(3); var more := g.MoveNext(); more := g.MoveNext(); print g.x, more;", "iterator G(n: int) yields (x: int) { yield n; yield n + 1; }\n"), "4true"],
  [main("var c := new Cell(1); label L: c.v := 2; assert old@L(c.v) == 1 && fresh(c) && unchanged@L(c`g); print c.v;", CELL), "2"],
  [main("M<char>(); M<(int, D)>();", "datatype D = A(D) | B\nmethod M<T(0)>() { var t: T := *; print t; }\n"), "'D'(0, D.B)"],
  [main("print F(1);", "function F(n: nat): nat decreases n { n } by method { var r := M(n + 1); return r - 1; }\nmethod M(n: nat) returns (r: nat) ensures r == F(n) decreases n { r := n; }\n"), "1"],
  [main("print F(3);", "function F(n: nat): nat { n } by method { print \"m\"; return n; }\n"), "m3"],
])("%j prints %j", async (source, output) => {
  expect(await summary("dafny", source)).toBe(output);
});

// prettier-ignore
test.each([
  [main("var i := 0; while i < 9 invariant i >= 0 && i < 5 { i := i + 1; }"), "runtime at «i < 5»: The invariant `i < 5` of this loop is false: `i` is `5`\nIn `Main`."],
  [main("var i := 0; while i < 9 decreases i { i := i + 1; }"), "runtime at «i»: The measure of this loop does not decrease: it goes from `0` to `1`\nIn `Main`."],
  [main("var c := new Cell(1); Set(c);", `${CELL}method Set(c: Cell) { c.v := 2; }\n`), "runtime at «c.v»: The field `v` of this object is not in the `modifies` clause of `Set`\nIn `Set`, called from `Main`."],
  [main("var c := new Cell(1); print Get(c);", `${CELL}function Get(c: Cell): int { c.v }\n`), "runtime at «c.v»: The field `v` of this object is not in the `reads` clause of `Get`\nIn `Get`, called from `Main`."],
  [main("var c := new Cell(1); Up(c);", `${CELL}method Up(c: Cell) modifies c ensures c.v > old(c.v) { }\n`), "runtime at «c.v > old(c.v)»: The postcondition `c.v > old(c.v)` of `Up` is false: `c` is `an instance of Cell`\nIn `Up`, called from `Main`."],
  [main("var c: Cell? := null; print c.v;", CELL), "runtime at «c»: This is `null`\nIn `Main`."],
  [main("M();", "method M()\n"), "unsupported at «M»: Fixity cannot run `M`, because it has no body\nIn `M`, called from `Main`."],
])("%j fails", async (source, message) => {
  expect(await summary("dafny", source)).toBe(message);
});

test("ghost code that cannot be computed is listed, and what depends on it is not guessed", async () => {
  const source = main(
    "var c := new Cell(1); c.g := Some(); assert c.g == 7; assert Forever(0); print c.v;",
    `${CELL}ghost function Some(): int\nghost predicate Forever(n: int) { Forever(n + 1) }\n`,
  );
  const { diagnostics, output } = await analyze(source, { language: "dafny" });
  expect(output).toBe("1");
  expect(diagnostics.map(({ severity, start, end }) => `${severity} ${source.slice(start, end)}`)).toEqual([
    "warning Forever(n + 1)",
    "warning c.g := Some();",
    "warning c.g == 7",
    "warning Forever(0)",
  ]);
});

test("a choice is reported, and a unique witness is no choice", async () => {
  const warnings = async (source) =>
    (await analyze(source, { language: "dafny" })).diagnostics.map(({ message }) => message);
  expect(await warnings("var x :| 0 <= x < 5; x")).toEqual([expect.stringContaining("takes `0` for `x`")]);
  expect(await warnings("var x :| 0 <= x < 5 && x * x == 9; x")).toEqual([]);
});

test("inputs give free variables and constants their values", async () => {
  expect(
    await valueWith("dafny", "const n: nat function F(): int { n * 2 }\nF() + n + |s|", {
      n: "3",
      s: "[1, 2]",
    }),
  ).toBe("11");
  expect(await valueWith("dafny", "x + 1", { x: "true" })).toBe("unknown");
});

// prettier-ignore
test.each([
  ["results of an unseen method", `include "a.dfy"\n${main("var a, b := Unseen(); print b;")}`, "cannot see all"],
  ["a failure from an unseen method", 'include "a.dfy"\nmethod M() returns (r: Result) { var a :- Unseen(); print a; }\nmethod Main() { var r := M(); }', "cannot see all"],
  ["defaults that need each other", "function F(a: int := b, b: int := a): int { a }\nF()", "`a` depends on itself"],
  ["bounds from an ill-typed constraint", 'type S = x: int | "a" <= x < 3\nforall n: S :: n < 3', "`S` has an error"],
  ["a constructor with an unknown field type", "datatype T = Nil | C(Typo)\nmatch C(C(Nil)) case C(Nil) => 1 case _ => 2", "`C` has an error"],
  ["an inherited clause", "abstract module A { function F(): int requires 1(2) } module B refines A { function F(): int { 5 } }\nB.F()", "`F` has an error"],
  ["a refining body", "abstract module A { predicate P() } module B refines A { predicate P... { fresh(null) } }\nB.P()", "`P` has an error"],
  ["a function that refines a method", "abstract module A { method F() } module B refines A { function F(): int { 1 } }\nB.F()", "`F` is a method in the module that this one refines"],
  ["an ill-typed witness", `type S = x: int | x > 0 witness 1(2)\n${main("var s: S; print s;")}`, "not a function"],
  ["the default of a function type", `class C {}\n${main("var f: int -> C; print f(1);")}`, "has no default"],
  ["a type error beside a syntax error", "module M { function F(): int { true + 1 } function ; }\nM.F()", "`F` has an error: Expected"],
])("a run stops with the cause at %s", async (_, source, cause) => {
  const { diagnostics, results, output } = await analyze(source, { language: "dafny" });
  const said = [...diagnostics.map(({ message }) => message), results[0]?.reason].join("\n");
  expect(said).toContain(cause);
  expect(said).not.toContain("has a bug");
  expect([output, results[0]?.value]).toEqual(["", undefined]);
});
