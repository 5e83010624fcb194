import { expect, test } from "vitest";
import { analyze } from "../../../analysis";

const check = (source) => analyze(source, { language: "dafny", until: "check" });
const ANIMALS = "trait Animal {} class Hen extends Animal {} class Ant extends Animal {}\n";

// prettier-ignore
test.each([
  ["[1 as bv8, 2]", "seq<bv8>"],
  ["x + 0.5", undefined],
  ["x & 1 == 0", "bool"],
  ["map[1 := \"a\"].Items", "set<(int, string)>"],
  ["(p: (int, bool)) requires p.1 => p.0", "((int, bool)) --> int"],
  ["datatype L<T> = N | C(T, L<T>)\nC('a', N)", "L<char>"],
  ["function Map<A, B>(f: A -> B, a: A): B\nMap(p => p.0, (1.0, 2))", "real"],
  [`${ANIMALS}(h: Hen, a: Ant) => {h, a}`, "(Hen, Ant) -> set<Animal?>"],
  ["module M { const c := [true] }\nM.c", "seq<bool>"],
])("%j is %s", async (source, type) => {
  const { diagnostics, results } = await check(source);
  expect(diagnostics).toEqual([]);
  expect(results.at(-1).type).toBe(type);
});

// prettier-ignore
test.each([
  ["p && q => r", "writes `==>` for implication"],
  ["1 + 2.0", "needs operands of one type"],
  ["[1] > [2]", "`>` does not work on `seq<int>`"],
  ["var b: bv4 := 16; b", "does not fit in `bv4`"],
  ["var f: fp64 := 0.1; f", "needs a `~`"],
  ["function F(): int { missing }", "`missing` is not declared"],
  ["function F(a: int, b: int): int\nF(b := 1)", "a value for `a`"],
  ["method M() { var s := []; }", "Nothing determines"],
  ["method M(n: int) { n := 1; }", "cannot be assigned"],
  ["method M() returns (r: int)\nconst c := M()", "inside an expression"],
  ["method M(ghost g: int) { var h := g; print h; }", "`h` is ghost"],
  ["method M(ghost g: bool) returns (r: int) { if g { r := 1; } }", "cannot change in ghost code"],
  ["predicate P() { forall n: int :: n == n + 0 }", "finitely many"],
  ["function Same<T>(a: T, b: T): bool { a == b }", "supports equality"],
  ["class C { var v: int } function F(c: C): int { old(c.v) }", "earlier state"],
  ["class C {} ghost predicate P() { forall c: C :: true }", "depend on what is allocated"],
  [`${ANIMALS}method M(a: Animal) returns (h: Hen) { h := a; }`, "must be `Hen`"],
  ["trait T { method M() } class C extends T {}", "must implement `M`"],
  ["trait T { method M(a: int) } class C extends T { method M(a: real) {} }", "parameters differ"],
  ["module A { export provides f const f := 1 const g := 2 }\nA.g", "does not export `g`"],
  ["module A { import B } module B { import A }", "depend on each other"],
  ["const a: int := b const b: int := a", "in terms of itself"],
  ["type T = seq<T>", "in terms of itself"],
  ["least predicate P(n: int) { !P(n) }", "positive position"],
  ["method M() { while true decreases * {} }", "needs `decreases *`"],
  ["class C { var f: () ~> int } method M(c: C) { c.f := () reads c => 1; }", "cannot be stored"],
])("%j is refused", async (source, message) => {
  expect((await check(source)).diagnostics[0]).toMatchObject({ kind: "type", message: expect.stringContaining(message) });
});

// prettier-ignore
test.each([
  "abstract module A { type T function F(t: T): T } module B refines A { type T = int function F... { t + 1 } }",
  "module Option { datatype Option = None } module U { import opened Option const c: Option := None }",
  "function Count<T>(s: set<T>, a: T, b: T): bool { a == b }",
  "module A { datatype T = L } module B { import opened A function T(t: T): int { 0 } const c := T(L) }",
  "module A { function F(): int { 1 } } module B { import A function G<A>(a: A): int { A.F() } }",
  "function K(v: int, ghost f: nat): int { if f == 0 then v else var g := f - 1; K(v, g) }",
  "module A { class C { var t: nat, u: nat } } module B refines A { class C ... { ghost var t: nat } }",
  "datatype T<X> = L | F(T<X>, X) ghost predicate S<X>(t: T<X>) { forall p: T<X> | p < t :: p.L? }",
  "trait A {} trait B {} class X extends A, B {} class Y extends A, B {} function F(x: X, y: Y): B { if true then x else y }",
  "type A = array<int> method M() { var a := new A; }",
  "const d: Std.Wrappers.Option<int> := Std.Wrappers.None",
  "newtype Flag = bool method M(f: Flag) returns (g: Flag) { g := f && true; }",
  "iterator Gen(n: nat) yields (x: int) yield ensures |xs| <= n { yield 1; }",
  "class C { var v: int method M() modifies this { { label L: v := 1; } assert old@L(v) == old(v); } }",
  "method M() returns (r: map<int, int>) { var m; r := m[1 := 7]; }",
  "method M() returns (r: seq<bool>) { var s; r := s[0 := true][1 := false]; }",
])("%j is accepted", async (source) => {
  expect((await check(source)).diagnostics).toEqual([]);
});

test("an include gives one warning, and no errors about what it may declare", async () => {
  const { diagnostics } = await check(
    'include "a.dfy"\ninclude "b.dfy"\nmethod M(t: Thing) { var a, b := Make(t); }',
  );
  expect(diagnostics).toMatchObject([{ kind: "unsupported", severity: "warning" }]);
});

test("types that double with each step meet a limit", async () => {
  const steps = Array.from({ length: 60 }, (_, index) => `var v${index + 1} := (v${index}, v${index});`);
  expect((await check(`var v0 := 1; ${steps.join(" ")} v60`)).diagnostics).toMatchObject([{ kind: "limit" }]);
});

// prettier-ignore
test.each([
  "import opened Std.DynamicArray method M(a: DynamicArray<int>) { }",
  "import Std.Base64 method M() { var text := Base64.Encode([]); }",
  "const d := Std.Math.Abs(1)",
  "module A { method M() { } } module B refines A { method M() { var s := set n | n in [1]; } }",
])("%j goes unchecked with a warning", async (source) => {
  expect((await check(source)).diagnostics).toMatchObject([{ kind: "unsupported", severity: "warning" }]);
});

test("a conversion that only the older type system allows says so", async () => {
  expect((await check("(5 as bv8) as real")).diagnostics[0].message).toContain("Dafny 4.11.0 accepts this");
});
