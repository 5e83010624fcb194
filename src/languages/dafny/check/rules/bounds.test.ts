import { expect, test } from "vitest";
import { transcript } from "../../../../testing/transcript";

const says = async (source, ...lines) => expect(await transcript("dafny", source)).toEqual(lines);

// prettier-ignore
test.each([
  ["predicate P(s: set<int>, n: int) { forall i: int :: 0 <= i < n ==> i > 3 }"],
  ["predicate P(s: set<int>, n: int) { forall i: int :: -i <= 0 && i < n ==> i > 3 }"],
  ["predicate P(s: set<int>, n: int) { forall i: int :: 0 <= n - i <= 5 ==> i > 3 }"],
  ["predicate P(s: set<int>, n: int) { forall i: int :: 0 <= 2 * i < n ==> i > 3 }", "type at «forall i: int :: 0 <= 2 * i < n ==> i > 3»: Nothing limits `i` to finitely many values, so it cannot be used in compiled code"],
  ["predicate P(s: set<int>, n: int) { forall i: int :: !(i < 0 || n <= i) ==> i > 3 }"],
  ["predicate P(s: set<int>, n: int) { forall i: int :: !(0 <= i < n) ==> i > 3 }", "type at «forall i: int :: !(0 <= i < n) ==> i > 3»: Nothing limits `i` to finitely many values, so it cannot be used in compiled code"],
  ["predicate P(s: set<int>, n: int) { forall i: int :: && 0 <= i && i < n ==> i > 3 }"],
  ["predicate P(s: set<int>, n: int) { forall i: int :: 0 <= i ==> i > 3 }"],
  ["predicate P(s: set<int>, n: int) { forall i: int :: i in s ==> i > 3 }"],
  ["predicate P(s: set<int>, n: int) { forall i: int :: i !in s ==> i > 3 }", "type at «forall i: int :: i !in s ==> i > 3»: Nothing limits `i` to finitely many values, so it cannot be used in compiled code"],
  ["predicate P(s: set<int>, n: int) { forall i: int :: i == n ==> i > 3 }"],
  ["predicate P(n: int) { forall i: int, j: int :: 0 <= i < j < n ==> i > 3 }"],
  ["predicate P(n: int) { forall i: int, j: int :: 0 <= j < i < n ==> i > 3 }"],
  ["predicate P(n: int) { forall i: int, j: int :: i < j < n ==> i > 3 }", "type at «forall i: int, j: int :: i < j < n ==> i > 3»: Nothing limits `i` to finitely many values, so it cannot be used in compiled code"],
  ["predicate P(n: int) { forall i: int, j: int :: 0 <= i && 0 <= j && i + j < n ==> i > 3 }"],
  ["predicate P(n: int) { forall i: int, j: int :: 0 <= i && 0 <= j && i - j < n ==> i > 3 }", "type at «forall i: int, j: int :: 0 <= i && 0 <= j && i - j < n ==> i > 3»: Nothing limits `j` to finitely many values, so it cannot be used in compiled code"],
  ["predicate P(s: seq<seq<int>>) { forall r <- s, i <- r :: i > 0 }"],
  ["predicate P(s: set<int>) { exists t: set<int> :: t <= s }"],
  ["predicate P(s: set<int>) { exists t: set<int> :: s <= t }", "type at «exists t: set<int> :: s <= t»: Nothing limits `t` to finitely many values, so it cannot be used in compiled code"],
  ["predicate P() { exists r: real :: 0 <= r as int < 3 }", "type at «exists r: real :: 0 <= r as int < 3»: Nothing limits `r` to finitely many values, so it cannot be used in compiled code"],
])("bounds of a compiled quantifier: %j", says);

// prettier-ignore
test.each([
  ["ghost function F(): int { |set x: bool | true| }"],
  ["ghost function F(): int { |set x: char | true| }"],
  ["ghost function F(): int { |set x: object | true| }", "type at «x»: `x` may range over objects, which would make this part of `F` depend on what is allocated"],
  ["ghost function F(): int { |set x: int | true| }", "type at «x»: Nothing limits `x` to finitely many values | An `iset` may be infinite."],
  ["ghost function F(): int { |set x: (bool, bool) | true| }", "type at «x»: Nothing limits `x` to finitely many values | An `iset` may be infinite."],
  ["ghost function F(): int { |set x: () | true| }"],
  ["ghost function F(): int { |set x: real | true| }", "type at «x»: Nothing limits `x` to finitely many values | An `iset` may be infinite."],
  ["ghost function F<T>(): int { |set x: T | true| }", "type at «x»: Nothing limits `x` to finitely many values | An `iset` may be infinite."],
  ["class C { } datatype D = X | Y ghost const k := set d: D | true"],
  ["class C { } datatype D = X | Y(b: bool) ghost const k := set d: D | true", "type at «d»: Nothing limits `d` to finitely many values | An `iset` may be infinite."],
  ["datatype D = X | Y(d: D) ghost function F(e: D): set<D> { set d: D | d < e }"],
  ["datatype D = X | Y(d: D) ghost function F(e: D): set<D> { set d: D | e < d }", "type at «d»: Nothing limits `d` to finitely many values | An `iset` may be infinite."],
  ["ghost const k := map i: int | i > 0 :: 1", "type at «i»: Nothing limits `i` to finitely many values | An `imap` may be infinite."],
  ["ghost const k := imap i: int | i > 0 :: 1"],
])("finite sets: %j", says);

// prettier-ignore
test.each([
  ["class C { } type A(!new) ghost predicate P() { forall x: C :: true }", "type at «x»: `x` may range over objects, which would make this part of `P` depend on what is allocated"],
  ["class C { } type A(!new) ghost predicate P() { forall x: A :: true }"],
  ["class C { } type A(!new) ghost predicate P() { forall x: int -> int :: true }"],
  ["class C { } type A ghost predicate P() { forall x: C :: true }", "type at «x»: `x` may range over objects, which would make this part of `P` depend on what is allocated"],
  ["class C { } type A ghost predicate P() { forall x: A :: true }", "type at «x»: `x` may range over objects, which would make this part of `P` depend on what is allocated"],
  ["class C { } type A ghost predicate P() { forall x: int -> int :: true }"],
  ["class C { } ghost predicate P(s: set<C>) { forall t: set<C> :: t != s ==> true }", "type at «t»: `t` may range over objects, which would make this part of `P` depend on what is allocated"],
  ["class C { } ghost predicate P(s: set<C>) { forall t: set<C> :: t + s >= s ==> true }", "type at «t»: `t` may range over objects, which would make this part of `P` depend on what is allocated"],
  ["class C { } datatype D = X(c: C) | Y(d: D) ghost predicate P(e: D) { forall d: D :: d < e ==> true }"],
  ["class C { } datatype D = X(c: C) | Y(d: D) ghost predicate P(e: D) { forall d: D :: d != e ==> true }", "type at «d»: `d` may range over objects, which would make this part of `P` depend on what is allocated"],
  ["class C { } ghost predicate In(older c: C, s: set<C>) ghost predicate P(s: set<C>) { forall c: C :: In(c, s) ==> true }"],
  ["class C { } ghost predicate In(c: C, s: set<C>) ghost predicate P(s: set<C>) { forall c: C :: In(c, s) ==> true }", "type at «c»: `c` may range over objects, which would make this part of `P` depend on what is allocated"],
  ["class C { } ghost predicate P(older d: C) { forall c: C :: c != d }"],
])("what may not depend on allocation: %j", says);

// prettier-ignore
test.each([
  ["class C { var f: C -> int constructor (g: C -> int) { f := g; } }", "type at «g»: A function that could reach itself through memory cannot be stored there, because it might never end"],
  ["class C { var f: C -> int constructor (g: int -> int) { f := g; } }", "type at «g»: The value for `f` must be `C -> int`, but `g` gives `int -> int`"],
  ["class C { var f: int -> int constructor (g: C -> int) { f := g; } }", "type at «g»: The value for `f` must be `int -> int`, but `g` gives `C -> int`"],
  ["class C { var f: int -> int constructor (g: int -> int) { f := g; } }"],
  ["method M(a: array<int ~> int>, f: int ~> int) modifies a { a[0] := f; }", "type at «f»: A function that could reach itself through memory cannot be stored there, because it might never end"],
])("stored functions: %j", says);
