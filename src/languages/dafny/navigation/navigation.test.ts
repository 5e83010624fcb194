import { expect, test } from "vitest";
import { definitionAt, membersAt } from "../../../testing/navigation";

// prettier-ignore
test.each([
  ["function F(n: nat): int\n  requires n > 0 // why\n{ 1 }\n‸F(1)", "function F(n: nat): int\n  requires n > 0 @ F(n:"],
  ["class C {\n  method M(x: int) returns (y: int)\n    ensures y > x\n  { y := x + 1; }\n}\nmethod N(c: C) { var z := c.‸M(1); }", "method M(x: int) returns (y: int)\n  ensures y > x @ M(x:"],
  ["lemma {:induction false} L(n: nat) { }\nlemma K() { ‸L(1); }", "lemma {:induction false} L(n: nat) @ L(n:"],
  ["function F(x: int): int { var x := true; if ‸x then 1 else 0 }", "x: bool @ x :="],
  ["function F(x: int): int { (var x := 1; x) + x‸ }", "x: int @ x: in"],
  ["datatype L<T> = Nil | Cons(head: T, tail: L<T>)\n‸Cons(1, Nil)", "Cons(head: T, tail: L<T>): L<T> @ Cons(hea"],
  ["datatype D = A(x: int) | B\nfunction F(d: D): int { match d case ‸B => 0 case A(_) => 1 }", "B: D @ B\nfun"],
  ["datatype D = A(x: int) | B\nA(1).‸B?", "B?: bool @ B\nA(1"],
  ["datatype D = A(x: int) | B\nA(1).(‸x := 2)", "x: int @ x: in"],
  ["function F(low: int): int { low }\nF(‸low := 2)", "low: int @ low: in"],
  ["type Even = n: int | n % 2 == 0\nconst e: ‸Even := 2", "type Even = n: int | n % 2 == 0 @ Even = n"],
  ["class C { var a: int, b: bool }\npredicate P(c: C) reads c { c.‸b }", "var b: bool @ b: bo"],
  ["class C { constructor Init(n: nat) requires n > 0 { } }\nmethod M() { var c := new C.‸Init(1); }", "constructor Init(n: nat) requires n > 0 @ Init(n:"],
  ["module A { const k := 1 } module B { const k := true }\nB.‸k", "const k: bool @ k :="],
  ["module A { } module B { import opened ‸A }", "module A @ A { }"],
  ["import opened Std.Wrappers\nSome(1).‸GetOr(2)", "function GetOr(default: T): T"],
  ["map[1 := true].‸Keys", "Keys: set<int>"],
  ["‸free + 1", "nothing"],
  ["const k := 1 // ‸k", "nothing"],
])("the definition in %j", async (marked, expected) => {
  expect(await definitionAt("dafny", marked)).toBe(expected);
});

// prettier-ignore
test.each([
  ["method M(a: array<int>)\n  requires a.‸\n{ }", "Length"],
  ["method M(a: array2<int>) {\n  if (0 < a.‸\n}", "Length0 Length1"],
  ["function F(m: map<int, int>): int { |m.‸", "Keys Values Items"],
  ["datatype D = A(x: int, bool) | B(x: int) { predicate P() { true } }\nmethod M(d: D) {\n  var y := d.‸\n  var z := 1;\n}", "x A? B? P"],
  ["datatype D = A | B { static const k := 1 predicate P() { true } }\nD.‸", "A B k"],
  ["trait T { var t: int } class C extends T { var c: int constructor () { } method M() { this.‸ } }", "c M t"],
  ["class C { constructor Init() { } method M() { var c := new C.‸ } }", "Init"],
  ["module A { export provides f function f(): int { 1 } function g(): int { 2 } } module B { import A const k := A.‸ }", "f"],
  ["module A { type T = int const k := 1 } const c: A.‸", "T"],
  ["(1, true).‸", "0 1"],
  ["free.‸", ""],
  ["[1][0..‸]", "no place for a member"],
  ["// a.‸", "no place for a member"],
  ["\"a.‸\"", "no place for a member"],
])("the members in %j", async (marked, expected) => {
  expect(await membersAt("dafny", marked)).toBe(expected);
});
