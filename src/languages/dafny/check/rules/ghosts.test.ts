import { expect, test } from "vitest";
import { transcript } from "../../../../testing/transcript";

const G = "datatype G = Seen(n: int, ghost g: int) | ghost Unseen(m: int)";
const C = "class C { var v: int ghost var g: int }";

const says = async (source, ...lines) => expect(await transcript("dafny", source)).toEqual(lines);

// prettier-ignore
test.each([
  [`${G} function F(d: G, ghost k: int): int { d.n }`],
  [`${G} function F(d: G, ghost k: int): int { d.g }`, "type at «d.g»: `g` is ghost, so it cannot be used in compiled code"],
  [`${G} function F(d: G, ghost k: int): int { d.m }`, "type at «d.m»: `m` is ghost, so it cannot be used in compiled code"],
  [`${G} function F(d: G, ghost k: int): int { d.(g := k).n }`],
  [`${G} function F(d: G, ghost k: int): int { d.(n := k).n }`, "type at «k»: `k` is ghost, so it cannot be used in compiled code"],
  [`${G} function F(d: G, ghost k: int): int { d.(m := 1).n }`, "type at «d.(m := 1)»: Only a ghost constructor has these fields, so it cannot be used in compiled code"],
  [`${G} function F(d: G, ghost k: int): int { Seen(1, k).n }`],
  [`${G} function F(d: G, ghost k: int): int { Seen(k, 1).n }`, "type at «k»: `k` is ghost, so it cannot be used in compiled code"],
  [`${G} function F(d: G, ghost k: int): int { if d.Unseen? then 0 else 1 }`, "type at «d.Unseen?»: `Unseen?` is ghost, so it cannot be used in compiled code"],
  ["function F(ghost k: int): int { var x := k; 1 }"],
  ["function F(ghost k: int): int { var x := k; x }", "type at «x»: `x` is ghost, so it cannot be used in compiled code"],
  ["function F(ghost k: int): int { ghost var x := 1; x }", "type at «x»: `x` is ghost, so it cannot be used in compiled code"],
  ["function F(ghost k: int): int { ghost var x := k; 1 }"],
  ["function F(ghost k: int): int { var (a, b) := (k, 1); b }", "type at «b»: `b` is ghost, so it cannot be used in compiled code"],
  ["function F(ghost k: int): int { var (a, b) := (ghost k, 1); b }"],
  ["function F(ghost k: int): int { var x :| x == k; 1 }", "type at «k»: `k` is ghost, so it cannot be used in compiled code"],
  ["function F(ghost k: int): int { (1, 2).(0 := k).1 }", "type at «k»: `k` is ghost, so it cannot be used in compiled code"],
  ["function F(ghost k: int): int { assert k > 0; 1 }"],
  ["function F(s: seq<int>, ghost k: int): bool { forall i {:trigger i + k} | i in s :: i > 0 }"],
  ["codatatype S = S(t: S) predicate P(a: S) { a ==#[1] a }", "type at «a ==#[1] a»: This `==#` is ghost, so it cannot be used in compiled code"],
  ["codatatype S = S(t: S) predicate P(a: S) { a !=#[1] a }", "type at «a !=#[1] a»: This `!=#` is ghost, so it cannot be used in compiled code"],
  ["codatatype S = S(t: S) predicate P(a: S) { (1 decreases to 0) }", "type at «1 decreases to 0»: This `decreases to` is ghost, so it cannot be used in compiled code"],
  ["codatatype S = S(t: S) predicate P(a: S) { (1 nonincreases to 0) }", "type at «1 nonincreases to 0»: This `nonincreases to` is ghost, so it cannot be used in compiled code"],
  ["ghost predicate Q(n: int) type E = n: int | Q(n) witness * predicate P2(n: int) { n is E }", "type at «n is E»: The constraint of `E` is ghost, so it cannot be used in compiled code"],
  ["ghost predicate Q(n: int) type E = n: int | Q(n) witness * predicate P2(n: E) { n is E }"],
])("ghost expressions: %j", says);

// prettier-ignore
test.each([
  ["function F(n: int, ghost k: nat): int { if k > 0 then F(n, k - 1) else n }"],
  ["function F(n: int, ghost k: nat): int { if k > 0 then (F(n, k - 1)) else n }"],
  ["function F(n: int, ghost k: nat): int { if k > 0 then F(n + 1, k - 1) else n }", "type at «k»: `k` is ghost, so it cannot be used in compiled code"],
  ["function F(n: int, ghost k: nat): int { if k > 0 then if k > 1 then F(n, 0) else F(n, 1) else n }"],
  ["function F(n: int, ghost k: nat): int { if k > 0 then if k > 1 then F(n, 0) else 1 else n }", "type at «k»: `k` is ghost, so it cannot be used in compiled code"],
  ["function F(n: int, ghost k: nat): int { if k > 0 then match k case 1 => F(n, 0) case _ => 1 else n }", "type at «k»: `k` is ghost, so it cannot be used in compiled code"],
  ["function F(n: int, ghost k: nat): int { if k > 0 then assert true; F((n), k - 1) else n }"],
  ["function F(a: int, b: int, ghost k: nat): int { if k > 0 then F(a, b, k - 1) else a }"],
  ["function F(a: int, b: int, ghost k: nat): int { if k > 0 then F(b, a, k - 1) else a }", "type at «k»: `k` is ghost, so it cannot be used in compiled code"],
  ["lemma L() function F(ghost k: nat): int { if k > 0 then L(); F(k - 1) else 0 }"],
  ["class C { function F(o: C, ghost k: nat): int { if k > 0 then this.F(o, k - 1) else 0 } }"],
  ["class C { function F(o: C, ghost k: nat): int { if k > 0 then o.F(o, k - 1) else 0 } }", "type at «k»: `k` is ghost, so it cannot be used in compiled code"],
])("recursion that only ghost arguments drive: %j", says);

// prettier-ignore
test.each([
  ["method M(ghost g: bool) { while true { if g { break; } } }", "type at «break;»: A `break` in ghost code cannot leave compiled code"],
  ["method M(ghost g: bool) { while true { if g { while true { break; } } } }"],
  ["method M(ghost g: bool) { while true { if g { return; } } }", "type at «return;»: Ghost code cannot `return` from compiled code"],
  ["method M(ghost g: bool) { while true { if g { print 1; } } }", "type at «print 1;»: Ghost code cannot `print`"],
  ["method M(ghost g: bool) { while true { if g { expect true; } } }", "type at «expect true;»: Ghost code cannot `expect`"],
  ["method M(ghost g: bool) { while true { if g { label L: { break L; } } } }"],
  ["method M(ghost g: bool) decreases * { while g decreases * { } }", "type at «*»: A ghost loop must end, so it cannot have `decreases *`"],
  ["method M(ghost g: bool) decreases * { while true decreases * { } }"],
  ["method M(ghost g: bool) { if g { var (a, b) := (1, 2); } }"],
  ["method M(ghost g: bool) { ghost var (a, b) := (1, 2); print a; }", "type at «a»: `a` is ghost, so it cannot be used in compiled code"],
  ["method M(ghost g: bool) { var (a, b) := (1, g); print a; }", "type at «a»: `a` is ghost, so it cannot be used in compiled code"],
  ["lemma L(n: int) returns (r: int) { if n > 0 { return 1; } r := 0; }"],
  ["ghost method G() returns (r: int) method M() returns (r: int) { r := G(); }", "type at «r»: `r` is not ghost, so it cannot take a ghost result"],
  ["ghost method G() returns (r: int) method M() { var r := G(); print r; }", "type at «r»: `r` is ghost, so it cannot be used in compiled code"],
  ["ghost method G() returns (r: int) method M() returns (ghost r: int) { return 1; }"],
  [`${C} method M(c: C, ghost g: bool) modifies c { if g { c.v := 1; } }`, "type at «c.v»: `c.v` is not ghost, so it cannot change in ghost code"],
  [`${C} method M(c: C, ghost g: bool) modifies c { if g { c.g := 1; } }`],
  ["class C { var v: int ghost constructor (k: int) { v := k; } }"],
  ["class C { var v: int constructor (ghost k: int) { v := k; } }", "type at «k»: `k` is ghost, so it cannot be used in compiled code"],
  ["method M(a: array<int>, ghost g: bool) { if g { forall i | 0 <= i < a.Length { a[i] := 0; } } }", "type at «a[i]»: `a[i]` is not ghost, so it cannot change in ghost code"],
  ["method M(a: array<int>, ghost g: bool) { { forall i | 0 <= i < a.Length { a[i] := 0; } } }"],
  ["lemma L(i: int) method M(a: array<int>, ghost k: int) { forall i | 0 <= i < k { a[i] := 0; } }", "type at «k»: `k` is ghost, so it cannot be used in compiled code"],
  ["lemma L(i: int) method M(a: array<int>, ghost k: int) { forall i | 0 <= i < k { L(i); } }"],
  ["lemma L(i: int) method M(a: array<int>, ghost k: int) { forall i | 0 <= i { a[i] := 0; } }", "type at «i | 0 <= i»: Nothing limits `i` to finitely many values, so this cannot be compiled"],
  ["lemma L(i: int) method M(a: array<int>, ghost k: int) { forall i | 0 <= i { L(i); } }"],
  ["datatype R = Ok { ghost predicate IsFailure() function PropagateFailure(): R } lemma M() returns (r: R) { :- Ok; }"],
  ["datatype R = Ok { ghost predicate IsFailure() function PropagateFailure(): R } method M() returns (r: R) { :- Ok; }", "type at «Ok»: `IsFailure` is ghost, so `:-` cannot use it in compiled code"],
  ["datatype R = Ok { predicate IsFailure() function PropagateFailure(): R } lemma M() returns (r: R) { :- Ok; }"],
  ["datatype R = Ok { predicate IsFailure() function PropagateFailure(): R } method M() returns (r: R) { :- Ok; }"],
  ["datatype R = Ok { ghost predicate IsFailure() function PropagateFailure(): R } method M() { :- assert Ok; }"],
  ["iterator I(ghost k: int) yields (x: int) { x := k; yield; }", "type at «k»: `k` is ghost, so it cannot be used in compiled code"],
  ["function F(ghost k: int): int { k } by method { return k; }", "type at «k»: `k` is ghost, so it cannot be used in compiled code"],
  ["function F(ghost k: int): int { k } by method { return 0; }"],
])("ghost statements: %j", says);

// prettier-ignore
test.each([
  [`${C} lemma L(c: C) { var a := new int[1]; }`, "type at «new int[1]»: A lemma cannot allocate"],
  [`${C} lemma L(c: C) { modify c; }`, "type at «modify c;»: A lemma cannot modify anything"],
  [`${C} lemma L(c: C) { var x := 0; x := 1; }`],
  ["method M() { assert true by { var x := 0; x := 1; } }"],
])("proofs: %j", says);
