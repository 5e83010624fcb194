import { expect, test } from "vitest";
import { transcript } from "../../../../testing/transcript";

const T =
  "trait T extends object { } trait U extends object { } class A extends T, U { } class B extends T, U { } class C { }";

const says = async (source, ...lines) => expect(await transcript("dafny", source)).toEqual(lines);

// prettier-ignore
test.each([
  [`${T} method M(a: A, b: B, c: C) { var x := a; x := 1; var y: T := x; }`, "type at «1»: The value for `x` must be `A?`, but `1` gives `int`"],
  [`${T} method M(a: A, b: B, c: C, t: T, u: U) { var x := a == t; }`],
  [`${T} method M(a: A, b: B, c: C, t: T, u: U) { var x := a as B; }`, "type at «a as B»: A value of type `A` cannot be converted to `B`"],
  [`${T} method M(a: A, b: B, c: C, t: T, u: U) { var x := t as A; }`],
  [`${T} method M(a: A, b: B, c: C, t: T, u: U) { var x := t as U; }`, "type at «t as U»: A value of type `T` cannot be converted to `U`"],
  [`${T} method M(a: A, b: B, c: C, t: T, u: U) { var x := a as object; }`],
  [`${T} method M(a: A, b: B, c: C, t: T, u: U) { var x := 1 as object; }`, "type at «1 as object»: A value of type `int` cannot be converted to `object`"],
  [`${T} method M(a: A, b: B, c: C, t: T, u: U) { var x := a is C; }`, "type at «a is C»: A value of type `A` cannot be `C`"],
  [`${T} method M(a: A, b: B) { var s := [a, b]; var t: seq<object> := s; }`],
  ["trait V { } datatype D extends V = X method M() { var v: V := X; }"],
  ["trait V { } datatype D extends V = X method M() { var v: V := 1; }", "type at «1»: The value for `v` must be `V`, but `1` gives `int`"],
  ["trait V { } datatype D extends V = X method M() { var v: V := null; }", "type at «null»: The value for `v` must be `V`, but `null` gives `object?`"],
  ["method M() { var x; var y := x as int; }", "type at «x»: Nothing determines the type of `x`"],
  ["method M() { var x; var y := x == [x]; }", "type at «==»: `==` needs operands of one type, but these are `?` and `seq<?>`"],
  ["method M() { var x := [1]; x := [true]; }", "type at «[true]»: The value for `x` must be `seq<int>`, but `[true]` gives `seq<bool>`"],
  ["method M() { var x := null; x := 1.0; }", "type at «1.0»: The value for `x` must be `object?`, but `1.0` gives `real`"],
  ["method M() { var x := 1; x := [true]; }", "type at «[true]»: The value for `x` must be `int`, but `[true]` gives `seq<bool>`"],
  ["method M() { var t := (1, ghost 2); t := (1, ghost 2); }"],
  ["method M() { var t := (1, ghost 2); t := (1, 2); }", "type at «(1, 2)»: The value for `t` must be `(int, ghost int)`, but `(1, 2)` gives `(int, int)`"],
  ["type S = int trait T { function F(): seq<S> } class C extends T { function F(): seq<int> }"],
  ["type S = nat trait T { function F(): seq<S> } class C extends T { function F(): seq<int> }", "type at «F»: `F` cannot override the one in `T`: their results differ"],
  ["method M(f: int --> int, h: int -> int) { var g := h; g := f; var b: bool := g; }", "type at «g»: The value for `b` must be `bool`, but `g` gives `int --> int`"],
])("inference: %j", says);
