import { expect, test } from "vitest";
import { transcript } from "../../../../testing/transcript";

const L = "module L { const k := 1 module Inner { const j := 2 type T = int } }";

const says = async (source, ...lines) => expect(await transcript("dafny", source)).toEqual(lines);

// prettier-ignore
test.each([
  [`${L} module M { import L.Inner }`],
  [`${L} module M { import L.Other }`, "type at «Other»: `L` has no module named `Other`"],
  [`${L} module M { import L.Other.More }`, "type at «Other»: `L` has no module named `Other`"],
  [`${L} module M { import Nowhere.Inner }`, "type at «Nowhere»: There is no module named `Nowhere`"],
  [`${L} module M { import X = L import Y = X.Inner const a: int := Y.j }`],
  [`${L} module M { import X = L import Y = X.Inner const a: bool := Y.j }`, "type at «Y.j»: The value of `a` must be `bool`, but `Y.j` is `int`"],
  [`${L} module M { import X = Y import Y = X }`, "type at «X»: The import of `X` leads back to itself"],
  [`${L} module M { import L import L }`, "type at «L»: `L` is already declared in this module"],
  [`${L} module M { import L const L := 1 }`, "type at «L»: `L` is already declared in this module"],
  ["module M { module N { const k := 1 } import opened N const j := k }"],
  ["module M { module N { const k := 1 } import N const j := k }", "type at «N»: `N` is already declared in this module", "type at «k»: `k` is not declared"],
  ["module M { module N { import M } }", "type at «M»: The modules `N` and `M` depend on each other"],
  ["module A.B { const k := 1 } module A { } module M { import A.B const j := B.k }"],
  ["module A { } module A { }", "type at «A»: There is already a module named `A`"],
  ["abstract module A { const k := 1 } abstract module M { import X = A }"],
  ["abstract module A { const k := 1 } abstract module M { import X : A }"],
  ["abstract module A { const k := 1 } module M { import X = A }", "type at «X»: Only an abstract module can import the abstract module `A`"],
  ["abstract module A { const k := 1 } module M { import X : A }", "type at «X»: Only an abstract module can have an import with `:`"],
  ["abstract module A { } replaceable module M { import X : A }"],
  ["abstract module M { abstract module A { const k := 1 } const j := A.k }"],
  ["module M { abstract module A { const k := 1 } const j := A.k }", "type at «A»: Only an abstract module can use the abstract module `A`"],
  ["module M { ... const j := Unseen import Elsewhere }", "warning at «...»: `...` stands for something that is left out | What needs it has no value."],
  ['include "a.dfy" include "b.dfy" module M { import opened Unseen const j: Unseen := Unseen(1) }', 'warning at «include "a.dfy"»: Fixity cannot read included files | What they declare goes unchecked.'],
  ["module M { import Std.Wrappers }"],
  ["module M { import Std.Math }", "warning at «Math»: Fixity does not have `Std.Math` | Of Dafny's standard libraries it has only `Std.Wrappers`. What the others declare goes unchecked."],
  ["module Std { } module M { import Std.Math }", "type at «Math»: `Std` has no module named `Math`"],
  ["module A { const k := 1 } module B { const k := 2 } module M { import opened A import opened B const j := k }", "type at «k»: `k` is declared in more than one place, so it needs a qualifier"],
  ["module A { const k := 1 } module B { const k := 2 } module M { import opened A import opened B const j := A.k }"],
  ["module A { type T = int } module B { type T = bool } module M { import opened A import opened B const j: T }", "type at «T»: `T` is declared in more than one place, so it needs a qualifier"],
  ["module A { type T = int } module B { type T = bool } module M { import opened A import opened B const j: A.T }"],
  ["module A { datatype T = X } module B { import A type T = A.T } module M { import opened A import opened B method P(t: T) }"],
  ["module L { } module A { import L } module B { import L } module M { import opened A import opened B const j := L.k }", "type at «k»: The module `L` has no `k`"],
  ["module A { type T = int } module M { import opened A const T := 1 const j: T := T }"],
  ["module T { datatype T = X { static const k := 1 } const k := 2 const j := 3 } module M { import opened T const a := T.k }", "type at «k»: Both the type `T` and the module of that name have `k`. Import the module under another name"],
  ["module T { datatype T = X { static const k := 1 } const k := 2 const j := 3 } module M { import opened T const a := T.X }"],
])("modules and imports: %j", says);

// prettier-ignore
test.each([
  [`${L} module M { import L const a: L.Inner.T }`],
  [`${L} module M { import L const a: L.Inner.U }`, "type at «U»: There is no type named `U` in `Inner`"],
  [`${L} module M { import L const a: L.Outer.T }`, "type at «Outer»: There is no module named `Outer` in `L`"],
  [`${L} module M { import L const a: L.k }`, "type at «k»: `k` is not a type"],
  [`${L} module M { import L const a: L }`, "type at «L»: `L` is not a type"],
  [`${L} module M { import L const a: L.Inner.T.U }`, "type at «U»: There is no type named `U` in `T`"],
  ["const k := 1 method M(x: k)", "type at «k»: `k` is not a type"],
  ["trait T extends object { } datatype D = X method M(t: T?)"],
  ["datatype D = X method M(d: D?)", "type at «D?»: `D` is not a class or a reference trait, so there is no `D?`"],
  ["method M() { var a: (int) := 1; }"],
  ["method M() { var a: (ghost int) := 1; }", "type at «1»: The value for `a` must be `(ghost int)`, but `1` gives `int`"],
  ["method M() { var a: () := 1; }", "type at «1»: The value for `a` must be `()`, but `1` gives `int`"],
  ["method M() { var a: (int, ghost bool) := 1; }", "type at «1»: The value for `a` must be `(int, ghost bool)`, but `1` gives `int`"],
  ["method M() { var a: bv99999999 := 1; }", "limit at «bv99999999»: In Fixity the number in a type's name can be up to 1,048,576"],
  ["type T = T", "type at «T»: `T` is defined in terms of itself"],
  ["type T = seq<T>", "type at «T»: `T` is defined in terms of itself"],
  ["type T = x: T | true", "type at «T»: `T` is defined in terms of itself"],
  ["type A = B type B = (int, A) type C = (A, A)", "type at «A»: `A` is defined in terms of itself"],
  ["type N = x | 0 <= x < 5 const k: N := 1"],
  ["type N = x | 0 <= x < 5 const k: N := true", "type at «true»: The value of `k` must be `N`, but `true` is `bool`"],
  ["function F<T>(m: map): int", "type at «map»: `map` takes 2 type arguments, not 0"],
  ["function F(m: map, s: seq): int { |m| } const k := F(map[1 := true], [2])"],
  ["function F(m: map, s: seq): int { |m| } const k := F(map[1 := true], ['c'])", "type at «['c']»: The argument for `s` must be `seq<int>`, but `['c']` is `string`"],
  ["class C extends Missing { } method M(c: C) { c.Anything(); }", "type at «Missing»: There is no type named `Missing`"],
])("names of types: %j", says);
