import { expect, test } from "vitest";
import { transcript } from "../../../../testing/transcript";

const O =
  "datatype O = Pass | Fail { predicate IsFailure() { Fail? } function PropagateFailure(): O { this } }";
const R =
  "datatype R = Ok(v: int) | No { predicate IsFailure() { No? } function PropagateFailure(): R { this } function Extract(): int requires Ok? { v } }";

const says = async (source, ...lines) => expect(await transcript("dafny", source)).toEqual(lines);

// prettier-ignore
test.each([
  ["method P() returns (a: int, b: int) method M() { P(); }", "type at «P()»: `P` returns 2 values, and nothing takes them"],
  ["method P() returns (a: int) method M() { P(); }", "type at «P()»: `P` returns 1 value, and nothing takes it"],
  ["method P() returns (a: int, b: int) method M() { var x := P(); }", "type at «P()»: There are 2 values for 1 variable"],
  ["method P() returns (a: int, b: int) method M() { var x, y := P(); }"],
  ["method P() returns (a: int, b: int) method M() { var x, y, z := P(); }", "type at «P()»: There are 2 values for 3 variables"],
  ["method M() { var x, y := 1; }", "type at «1»: There is 1 value for 2 variables"],
  ["method M() { var x, y := 1, 2; }"],
  ["method M() { var x, y := ...; }", "warning at «...»: `...` stands for something that is left out | What needs it has no value."],
  ["method M() { var x, y := Unseen(); }", "type at «Unseen»: `Unseen` is not declared"],
  ["method P() returns (a: int) method M() { var x, y := P(), 1; }", "type at «P»: `P` is a method, so it cannot be called inside an expression"],
  ["function F(): int method M() { F(); }", "type at «F()»: `F()` is not the call of a method, so it is not a statement"],
  ["function F(): int function G(): int { F(); 1 }", "type at «F()»: `F()` is not the call of a lemma, so it is not a statement"],
  ["class C { const k: int static const s := 1 const j := 1 function F(): int constructor (o: C) { k := 1; } }"],
  ["class C { const k: int static const s := 1 const j := 1 function F(): int constructor (o: C) { this.k := 1; } }"],
  ["class C { const k: int static const s := 1 const j := 1 function F(): int constructor (o: C) { o.k := 1; } }", "type at «o.k»: `o.k` is a constant, so it cannot be assigned here"],
  ["class C { const k: int static const s := 1 const j := 1 function F(): int constructor (o: C) { s := 1; } }", "type at «s»: `s` is a constant, so it cannot be assigned here"],
  ["class C { const k: int static const s := 1 const j := 1 function F(): int constructor (o: C) { j := 1; } }", "type at «j»: `j` is a constant, so it cannot be assigned here"],
  ["class C { const k: int static const s := 1 const j := 1 function F(): int constructor (o: C) { F := 1; } }", "type at «F»: `F` cannot be assigned", "type at «1»: The value for `F` must be `() -> int`, but `1` gives `int`"],
  ["class C { const k: int method M() { k := 1; } }", "type at «k»: `k` is a constant, so it cannot be assigned here"],
  ["datatype D = X(n: int) method M(d: D, s: seq<int>) { d.n := 1; }", "type at «d.n»: `d.n` cannot be assigned"],
  ["datatype D = X(n: int) method M(d: D, s: seq<int>) { s[0] := 1; }", "type at «s[0]»: The elements of `seq<int>` cannot be assigned | Only arrays change in place. Write `s := s[i := v]`."],
  ["datatype D = X(n: int) method M(d: D, s: seq<int>) { d := 1; }", "type at «d»: `d` cannot be assigned: only local variables and out-parameters can", "type at «1»: The value for `d` must be `D`, but `1` gives `int`"],
  ["method M() { new; }", "type at «new;»: `new;` belongs in a constructor"],
  ["method M() { yield; }", "type at «yield»: `yield` belongs in an iterator"],
  ["method M() { break; }", "type at «break;»: There is no loop here for `break` to leave"],
  ["method M() { continue; }", "type at «continue;»: There is no loop here for `continue` to leave"],
  ["method M() { label L: { continue L; } }", "type at «continue L;»: `continue` needs the label of a loop"],
  ["method M() { label L: while true { continue L; } }"],
  ["method M() { while true { break break; } }", "type at «break break;»: There is no loop here for `break` to leave"],
  ["method M() { label L: while true { label K: { continue K; } } }", "type at «continue K;»: `continue` needs the label of a loop"],
  [`${O} method P() returns (o: O, n: int) method M() returns (r: O) { var n :- P(); }`],
  [`${O} method P() returns (o: O, n: int) method M() returns (r: int) { var n :- P(); }`, "type at «P()»: A failure here would give `O`, but `r` is `int`"],
  [`${R} method P() method M() returns (r: R) { var n :- Ok(1); }`],
  [`${R} method P() method M() returns (r: R) { var n :- P(); }`, "type at «P()»: `:-` needs a value, and `P()` gives none"],
  [`${R} method P() method M() { var n :- Ok(1); }`, "type at «Ok(1)»: `:-` passes a failure on through the method's first result, and this method has none"],
  [`${R} method P() method M() { var n :- P(); }`, "type at «P()»: `:-` needs a value, and `P()` gives none"],
  [`${R} method M() { var n :- expect Ok(1); var b: bool := n; }`, "type at «n»: The value for `b` must be `bool`, but `n` gives `int`"],
  ["datatype R = Ok { predicate IsFailure() function PropagateFailure(): R method Extract() returns (v: int) } method M() returns (r: R) { var b: int :- Ok; }"],
  ["datatype R = Ok { predicate IsFailure() function PropagateFailure(): R method Extract() returns (v: int) } method M() returns (r: R) { var b: bool :- Ok; }", "type at «Ok»: The value for `b` must be `bool`, but `Ok` gives `int`"],
])("assignments and calls: %j", says);

// prettier-ignore
test.each([
  ["method M() { var a := new [2][1, 2]; var b: bool := a[0]; }", "type at «a[0]»: The value for `b` must be `bool`, but `a[0]` gives `int`"],
  ["method M() { var a := new [][1, 2]; var b: bool := a[0]; }", "type at «a[0]»: The value for `b` must be `bool`, but `a[0]` gives `int`"],
  ["method M() { var a := new object; }"],
  ["method M() { var a := new object(); }", "type at «object»: `new` needs a class, and `object` is not one"],
  ["method M() { var a := new int; }", "type at «int»: `new` needs a class, and `int` is not one"],
  ["method M() { var a := new array<int>; }"],
  ["module L { class C { constructor () constructor Make() method Init() } } method M() { var c := new L.C(); }"],
  ["module L { class C { constructor () constructor Make() method Init() } } method M() { var c := new L.C.Make(); }"],
  ["module L { class C { constructor () constructor Make() method Init() } } method M() { var c := new L.C.Init(); }", "type at «Init»: `C` has no constructor `Init`"],
  ["module L { class C { constructor () constructor Make() method Init() } } method M() { var c := new L.C.None(); }", "type at «None»: `C` has no constructor `None`"],
  ["module L { class C { constructor () constructor Make() method Init() } } method M() { var c := new L.C; }", "type at «C»: `C` has constructors, so `new` must call one"],
  ["class C { method Init() function F(): int } method M() { var c := new C.Init(); }"],
  ["class C { method Init() function F(): int } method M() { var c := new C.F(); }", "type at «F»: `C` has no constructor `F`"],
  ["class C { method Init() function F(): int } method M() { var c := new C(); }", "type at «C»: `C` has no constructor without a name"],
  ["class C { ... } method M() { var c := new C(1); var x := c.Anything; }", "warning at «...»: `...` stands for something that is left out | What needs it has no value."],
])("allocation: %j", says);

// prettier-ignore
test.each([
  ["opaque function F(): int { 1 } method P() module L { } method M() requires Pre: true { assert Now: true; reveal F(); }"],
  ["opaque function F(): int { 1 } method P() module L { } method M() requires Pre: true { assert Now: true; reveal Pre; }"],
  ["opaque function F(): int { 1 } method P() module L { } method M() requires Pre: true { assert Now: true; reveal Now; }"],
  ["opaque function F(): int { 1 } method P() module L { } method M() requires Pre: true { assert Now: true; reveal Later; }", "type at «Later»: There is no function, constant or label `Later` here"],
  ["opaque function F(): int { 1 } method P() module L { } method M() requires Pre: true { assert Now: true; reveal P(); }", "type at «P»: `P` is a method, so it has no definition to reveal"],
  ["class C { opaque function F(): int { 1 } method M() { reveal F(); } }"],
  ["class C { opaque function F(): int { 1 } method M() { reveal this.F(); } }"],
  ["class C { opaque function F(): int { 1 } method M() { reveal G(); } }", "type at «G»: There is no function, constant or label `G` here"],
  ["method M() { ... reveal G(); assert old@L(1) == 1; }", "warning at «...»: `...` stands for something that is left out | What needs it has no value."],
  ["method M() { calc ==> { 1; 2; } }", "type at «1»: `==>` does not work on `int`"],
  ["method M() { calc == { 1; 2; } }"],
  ["method M() { calc < { 1; 2; } }"],
  ["method M() { calc <== { 1; 2; } }", "type at «1»: `<==` does not work on `int`"],
])("labels and reveal: %j", says);

// prettier-ignore
test.each([
  ["class C { var v: int const k: int } ghost function F(f: int ~> int, g: int -> set<C>, h: int -> int, c: C): int reads f.reads"],
  ["class C { var v: int const k: int } ghost function F(f: int ~> int, g: int -> set<C>, h: int -> int, c: C): int reads g"],
  ["class C { var v: int const k: int } ghost function F(f: int ~> int, g: int -> set<C>, h: int -> int, c: C): int reads h", "type at «h»: `reads` needs an object or a collection of objects, not `int -> int`"],
  ["class C { var v: int const k: int } ghost function F(f: int ~> int, g: int -> set<C>, h: int -> int, c: C): int reads c`v"],
  ["class C { var v: int const k: int } ghost function F(f: int ~> int, g: int -> set<C>, h: int -> int, c: C): int reads c`k", "type at «k»: `C` has no changeable field `k`"],
  ["class C { var v: int const k: int } ghost function F(f: int ~> int, g: int -> set<C>, h: int -> int, c: C): int reads [c]"],
  ["class C { var v: int const k: int } ghost function F(f: int ~> int, g: int -> set<C>, h: int -> int, c: C): int reads 1", "type at «1»: `reads` needs an object or a collection of objects, not `int`"],
  ["class C { } method M(g: int -> set<C>) modifies g", "type at «g»: `modifies` needs an object or a collection of objects, not `int -> set<C>`"],
  ["iterator I(n: int) yields (x: int) decreases n, 1 { } method M(i: I) { ghost var d := i._decreases0; }"],
  ["iterator I(n: int) yields (x: int) decreases n, 1 { } method M(i: I) { ghost var d := i._decreases1; }"],
  ["iterator I(n: int) yields (x: int) decreases n, 1 { } method M(i: I) { ghost var d := i._decreases2; }", "type at «_decreases2»: `I` has no member `_decreases2`"],
  ["iterator I(n: int) yields (x: int) { } method M(i: I) { ghost var d := i._decreases0; }"],
  ["iterator I(n: int) yields (x: int) { } method M(i: I) { ghost var d := i._decreases2; }", "type at «_decreases2»: `I` has no member `_decreases2`"],
  ["class {:autocontracts} C { ghost var Repr: set<object> ghost predicate P() reads this { Valid() && this in Repr } }", "warning at «{:autocontracts}»: Fixity does not check the contracts that `autocontracts` adds, nor any frames beside them"],
  ["class {:autocontracts} C { ghost predicate P() reads this { Valid() && this in Repr } }", "warning at «{:autocontracts}»: Fixity does not check the contracts that `autocontracts` adds, nor any frames beside them"],
])("frames and iterators: %j", says);
