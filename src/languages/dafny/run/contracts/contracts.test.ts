import { expect, test } from "vitest";
import { analyze } from "../../../../analysis";
import { summary } from "../../../../testing";

const LIST = "datatype L = N | C(int, L) | S(set<L>)\n";
const ANY = "ghost function Any<T>(s: set<T>): T requires s != {} { var k :| k in s; k }\n";
const CELL = "class Cell { var v: int constructor () { v := 0; } }\n";
const WRAPPERS = "import opened Std.Wrappers\n";

// Dafny 4.11's verifier was asked about each of these.
// prettier-ignore
test.each([
  ["-1 decreases to -2", "true"],
  ["1.0 decreases to 0.5", "false"],
  ["1.0 nonincreases to 0.5", "true"],
  ["1 decreases to true", "false"],
  ["(1, 2 nonincreases to 1, true)", "true"],
  ["(1 decreases to 1, 2)", "true"],
  ["(1, 2 decreases to 1)", "false"],
  ["(1, 2 nonincreases to 1)", "true"],
  ["3 as bv8 decreases to 2", "false"],
  ["iset{1, 2} decreases to iset{1}", "false"],
  ["(map[1 := 2], 1 decreases to map[1 := 3], 0)", "true"],
  ["[4, 5, 6] decreases to [4, 5, 6][1..]", "true"],
  [`${LIST}S({N}) decreases to N`, "true"],
  [`${LIST}N decreases to C(1, N)`, "false"],
  ["[4, 5, 6] decreases to [9]", "unknown"],
  ["[[1]] decreases to [1]", "unknown"],
  ["(1, 2) decreases to (0, 0)", "unknown"],
])("%j is %s", async (source, expected) => {
  expect((await summary("dafny", source)).split(":")[0]).toBe(expected);
});

// prettier-ignore
test.each([
  [`${ANY}(Any({4, 6}), Any({6, 4}), Any({"b", "a"}))`, '(4, 4, "a")'],
  [`${ANY}Any(set i | 0 <= i < 3000 :: i * 7) == Any(set i | 0 <= i < 3000 :: 20993 - i * 7)`, "true"],
  ["(var s :| s <= {2, 1} && |s| == 1; s) == (var s :| s <= {1, 2} && |s| == 1; s)", "true"],
  ["var f: int --> int := n requires n < 0 => n; f is int -> int", "false"],
  ["var f: bool --> int := b requires b || !b => 1; f is bool -> int", "true"],
  ["var f := if false then x => x else (x: int) requires x > 0 => x; f(1)", "1"],
  [`${WRAPPERS}function H(n: int): Result<int, char> { :- Need(n % 2 == 0, 'o'); Success(n / 2) }\n(var h :- H(4); H(h), H(3))`, "(Std.Wrappers.Success(1), Std.Wrappers.Failure('o'))"],
  [`${WRAPPERS}method M(o: Option<int>) returns (r: Option<bool>) { var v :- o; r := Some(v > 0); }\nM(None)`, "Std.Wrappers.None"],
  [`${WRAPPERS}Some(1).ToResult("e").ToOption().GetOr(3) + Fail(1).MapFailure(x => x + 1, true).error`, "3"],
  [`${WRAPPERS}var n: Option<int> := None; n.Extract()`, "runtime at «n.Extract()»: The precondition `Some?` of `Extract` is false"],
  ["assert true by { assert 1 > 2; } 0", "runtime at «1 > 2»: The assertion `1 > 2` is false"],
  ['expect 1 > 2, "why";', "runtime at «1 > 2»: The expectation `1 > 2` is false: why"],
])("%j gives %s", async (source, expected) => {
  expect(await summary("dafny", source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["function F(n: int): int { if n <= 0 then 0 else F(n - 1) }\nF(3)", []],
  ["function F(n: int): int { if n == -3 then 0 else F(n - 1) }\nF(0)", ["F(n - 1)"]],
  ["function F(n: int): int { if n >= 3 then 0 else F(n + 1) }\nF(0)", ["F(n + 1)"]],
  ["function F(n: int): int { if n >= 3 then 0 else F(n + 1) }\nF(3)", []],
  ["function F(s: seq<int>): int { if s == [] then 0 else F(s[1..]) }\nF(seq(99, i => i))", []],
  [`${LIST}function F(l: L): int { match l case C(_, C(_, t)) => F(t) case _ => 0 }\nF(C(1, C(1, N)))`, []],
  ["function F(n: nat): int decreases n { if n == 0 then 0 else (k => F(k))(n - 1) }\nF(1)", ["F(k)"]],
  ["function F(n: nat): int decreases n { if n == 0 then 0 else G(n - 1) } function G(n: nat): int { F(n) }\nF(1)", ["G(n - 1)", "F(n)"]],
  ["codatatype S = C(h: int, t: S) function F(n: int): S { C(n, F(n + 1)) }\nF(0).t.h", []],
  ["function F(n: int): int { if n < -9 then 0 else F(2 * n - 1) }\nF(0)", ["F(2 * n - 1)"]],
  ["function F(n: int): int { if n == 0 then 0 else F(n / 2) }\nF(9)", []],
  ["var i, step := 0, -1;\nwhile i < 3 { i := i + step; step := 5; }\ni := 0; step := 0;\nwhile i < 1 { i := i + step; step := 1; }", ["i < 3", "i < 1"]],
  ["var lo, hi := 0, 9;\nwhile lo < hi { hi := (lo + hi) / 2; }", []],
  ["var n := 3;\nwhile n != 1 { n := if n % 2 == 0 then n / 2 else 3 * n + 1; }", ["n != 1"]],
  ["function F(): int { 1 } by method { return 1; }\nmethod Main() { print F(); }", ["F"]],
  ["lemma L() ensures false\nL(); 1", ["ensures false"]],
  ["iterator G() yields (x: int) ensures true { }\nvar g := new G();", ["ensures true"]],
  ["trait T { function F(): int ensures F() > 0 } class C extends T { function F(): int { 7 } }\nvar t: T := new C;\nt.F()", ["t.F()"]],
  [`${CELL}var c := new Cell();\n(() reads c => c.v)()`, ["() reads c => c.v"]],
  [`${CELL}method M(c: Cell, n: nat) modifies c { if n == 0 { c.v := 1; } else { M(c, n - 1); } }\nvar c := new Cell();\nM(c, 40);`, []],
  [`${CELL}method M(c: Cell, n: nat) modifies {c} { if n == 0 { c.v := 1; } else { M(c, n - 1); } }\nvar c := new Cell();\nM(c, 40);`, ["{c}"]],
  ["var f: int -> int := n requires n == n => n; f(1)", ["n requires n == n => n"]],
])("%j leaves out the checks at %j", async (source, places) => {
  const { diagnostics } = await analyze(source, { language: "dafny" });
  const told = diagnostics.map(({ kind, severity, start, end }) => `${kind} ${severity} ${source.slice(start, end)}`);
  expect(told).toEqual(places.map((place) => `unsupported warning ${place}`));
});
