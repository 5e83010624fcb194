import { expect, test } from "vitest";
import { transcript } from "../../../../testing/transcript";

const says = async (source, ...lines) => expect(await transcript("dafny", source)).toEqual(lines);

// prettier-ignore
test.each([
  ["(1, 'a').(0 := 2)", "(2, 'a'): (int, char)"],
  ["var f: fp32 := ~16777217.5; var g: fp32 := ~0.123456789; (f, g)", "(16777218.0, ~0.12345679): (fp32, fp32)"],
  ["codatatype S = C(n: int, t: S) function Ones(): S { C(1, Ones()) } codatatype W = W(s: S)\nW(Ones()) ==#[1] W(C(2, Ones()))", "false: bool"],
  ["codatatype S = C(n: int, t: S) function Ones(): S { C(1, Ones()) } codatatype W = W(s: S)\nC(1, Ones()) ==#[1] C(2, Ones())", "false: bool"],
  ["var s := [1, 2, 3]; var t := s[1..]; ((s decreases to t), ([9, 9, 9] decreases to t))", "unknown: Dafny does not say how values rank when neither is a part of the other"],
  ["var s := [1]; (s nonincreases to s)", "true: bool"],
  ["var f: (bool, bool) -> int := (a: bool, b: bool) requires a || b => 1; 0", "runtime at «(a: bool, b: bool) requires a || b => 1»: This function is not defined for all arguments, so it is not a value of type `(bool, bool) -> int`"],
  ["var f: (bool, bool) -> int := (a: bool, b: bool) requires a || !a => 1; 0", "0: int"],
  ["var x: int :| x * x == -1; x", "unknown: None of the first 100,000 candidates fits, and nothing limits where to look"],
  ["var x :| x in set i | 0 <= i < 200; 0 <= x < 200", "warning at «var x :| x in set i | 0 <= i < 200; 0 <= x < 200»: Several values fit, and this run takes `0` for `x` | Dafny leaves this choice open, so a proof must hold for every choice.", "true: bool"],
  ["newtype N = n: int | 0 <= n < 4 type Even = n: int | n % 2 == 0\nmatch 3 case _: Even => 1", "runtime at «_: Even»: `3` is not a value of type `Even`"],
  ["newtype N = n: int | 0 <= n < 4 type Even = n: int | n % 2 == 0\nmatch 3 case n: nat => 1", "1: int"],
  ["newtype N = n: int | 0 <= n < 4 type Even = n: int | n % 2 == 0\nmatch 3 case _: nat => 1", "1: int"],
  ["greatest predicate P(n: int) { P(n) } greatest lemma L(n: int) ensures P(n) { assert _k >= 0; }\n1", "1: int"],
  ["class C<T(0), U> { var t: T const u: seq<U> := [] } method Main() { var c := new C<bool, int>; print c.t, c.u; }", "warning at «c.t»: `t` has not been given a value, so this run takes `false` | Dafny leaves this choice open, so a proof must hold for every choice.", "prints false[]"],
  ["method M<T>() { var t: T := *; ghost var g: T; assert g == g; } method Main() { M<int>(); }", "warning at «*»: For `*`, this run keeps the value that the variable has | Dafny leaves this choice open, so a proof must hold for every choice.", "warning at «g == g»: This was not checked | `g` may be any value."],
  ["method M<T>() { var t: T := *; print t; } method Main() { M<int>(); }", "warning at «*»: For `*`, this run keeps the value that the variable has | Dafny leaves this choice open, so a proof must hold for every choice.", "runtime at «t»: `t` is read before it has been given a value | In `M`, called from `Main`. | see «M<int>()» | see «Main»"],
  ["method Main() { var a := new array<int>; print a.Length; }", "prints 0"],
  ["method Main() { var i, s := 0, [1, 2]; while i < |s| { i := i + 1; if i == 1 { s := s + [1, 1]; } } print i; }", "warning at «i < |s|»: Termination was not checked | This loop has no `decreases` clause, and its condition is not seen to get closer to false with each round.", "prints 4"],
  ["class C { var v: int } function F(c: C): int reads c { G(c) } function G(c: C): int reads c { c.v } method Main() { var c := new C; c.v := 1; print F(c); }", "prints 1"],
  ["class C { var v: int } function F(c: C): int reads c { G(c) } function G(c: C): int reads {} { c.v } method Main() { var c := new C; c.v := 1; print F(c); }", "runtime at «c.v»: The field `v` of this object is not in the `reads` clause of `G` | In `G`, called from `F`, called from `Main`. | see «G(c)» | see «F(c)» | see «Main»"],
  ["method Main() { var i := 0; while { case i < 3 => i := i + 1; break; } print i; }", "prints 1"],
  ["method Main() { var i := 0; if { case i < 3 => break; } }", "type at «break;»: There is no loop here for `break` to leave"],
  ["datatype A = A(b: B) | Stop datatype B = B(a: A) method Main() { var b: B := *; print b; }", "warning at «*»: For `*`, this run keeps the value that the variable has | Dafny leaves this choice open, so a proof must hold for every choice.", "warning at «b»: `b` has not been given a value, so this run takes `B(Stop)` | Dafny leaves this choice open, so a proof must hold for every choice.", "prints B.B(A.Stop)"],
])("values: %j", says);
