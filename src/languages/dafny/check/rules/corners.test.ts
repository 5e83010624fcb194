import { expect, test } from "vitest";
import { transcript } from "../../../../testing/transcript";

const says = async (source, ...lines) => expect(await transcript("dafny", source)).toEqual(lines);

// prettier-ignore
test.each([
  ["abstract module A { const k := 1 export E provides k export F provides k } module B refines A { export E ... provides j export G extends F const j := 2 } module U { import B`E const a := B.k }"],
  ["abstract module A { const k := 1 export E provides k export F provides k } module B refines A { export E ... provides j export G extends F const j := 2 } module U { import B`G const a := B.k }"],
  ["abstract module A { import X : L } abstract module L { } abstract module B refines A { } abstract module K { import L } abstract module J refines K { }"],
  ["abstract module A { class C { constructor () { } } iterator I() { } } module B refines A { class C ... { constructor () { new; } } }", "warning at «constructor»: Fixity does not merge the statements of a refining method with those it refines"],
  ["abstract module A { method M(n: nat) decreases * requires n > 0 { } } module B refines A { method M(n: nat) decreases n } method Main() { B.M(0); }", "runtime at «B.M(0)»: The precondition `n > 0` of `M` is false: `n` is `0` | In `Main`. | see «Main»"],
  ["abstract module A { method M(n: nat) decreases * requires n > 0 { } } module B refines A { method M(n: nat) decreases n } method Main() { B.M(1); }"],
])("refinement: %j", says);

// prettier-ignore
test.each([
  ["predicate P(s: seq<int>, n: int) { forall i | 0 <= i < n && i in s[1..] :: i > 0 }"],
  ["predicate P(s: seq<int>, n: int) { forall i | i == s[0] && 0 <= i < n :: i > 0 }"],
  ["predicate P(s: seq<int>, n: int) { forall i | !(0 <= i <== i >= 0) && i < n :: i > 0 }"],
  ["var s: seq<int> := []; forall i | 0 <= i < |s| && i == s[0] :: false", "true: bool"],
  ["var s: seq<int> := []; forall i | 0 <= i < |s| && i == 10 / |s| :: false", "true: bool"],
  ["var s: seq<seq<int>> := []; forall r <- s | r != [], i <- r[1..] :: i > 0", "true: bool"],
  ["forall s: set<int> | s < {1, 2} :: |s| < 2", "true: bool"],
  ["ghost predicate Q(n: int) function F(): set<int> { set i | 0 <= i < 3 }"],
  ["ghost predicate Q(n: int) function F(): set<int> { set i | 0 <= i }", "type at «set i | 0 <= i»: Nothing limits `i` to finitely many values, so it cannot be used in compiled code", "type at «i»: Nothing limits `i` to finitely many values | An `iset` may be infinite."],
  ["ghost predicate Q(n: int) function F(): set<int> { set i | 0 <= i < 3 && Q(i) }", "type at «Q»: `Q` is ghost, so it cannot be used in compiled code"],
  ["datatype G = Seen | ghost Unseen method M(g: G) { match g case Unseen => print 1; case _ => }", "type at «print 1;»: Ghost code cannot `print`"],
  ["type A ghost function F(): int { |set x: A | true| }", "type at «x»: Nothing limits `x` to finitely many values | An `iset` may be infinite."],
])("bounds: %j", says);

// prettier-ignore
test.each([
  ["predicate P<T, U>(s: set<seq<T>>, t: T, u: U) { u == u }", "type at «u == u»: In compiled code, `==` needs a type that supports equality, and `U` is not one"],
  ["ghost method M<T(0)>() ghost method N<U(00)>() { M<U>(); }"],
  ["trait T { method M() { } } class C extends T { method M() { } }"],
  ["class C { static function S(): int { 1 } function F(): int { this.S() } } function Bad(n: int): C requires n > 0 method Main() { print Bad(0).S(); }", "runtime at «Bad(0)»: The precondition `n > 0` of `Bad` is false: `n` is `0` | In `Main`. | see «Main»"],
  ["module L { iterator I() yields (x: int) export reveals I } module U { import L method M(i: L.I) { var x := i.x; } }"],
  ["method M() { var x := [[1]]; x := [[2]]; }"],
  ["method M() { var x := [[1]]; x := [[true]]; }", "type at «[[true]]»: The value for `x` must be `seq<seq<int>>`, but `[[true]]` gives `seq<seq<bool>>`"],
  ["method M() { var x := [[1]]; x := [{2}]; }", "type at «[{2}]»: The value for `x` must be `seq<seq<int>>`, but `[{2}]` gives `seq<set<int>>`"],
  ["method M() { var x := 1; forall i | 0 <= i < 1 ensures true { var y := 0; y := 1; } var z := 0; }"],
])("type parameters: %j", says);
