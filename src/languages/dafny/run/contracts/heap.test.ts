import { expect, test } from "vitest";
import { transcript } from "../../../../testing/transcript";

const C = "class C { var v: int var w: int constructor () { v, w := 1, 2; } }";

const says = async (source, ...lines) => expect(await transcript("dafny", source)).toEqual(lines);

// prettier-ignore
test.each([
  [`${C} method Main() { var c := new C(); label L: c.v := 5; c.v := 6; var d := new C(); var n: C? := null; assert old@L(c.v) == 1; print 1; }`, "prints 1"],
  [`${C} method Main() { var c := new C(); label L: c.v := 5; c.v := 6; var d := new C(); var n: C? := null; assert old@L(d.v) == 1; print 1; }`, "runtime at «d.v»: This object did not exist yet in the earlier state | In `Main`. | see «Main»"],
  [`${C} method Main() { var c := new C(); label L: c.v := 5; c.v := 6; var d := new C(); var n: C? := null; assert unchanged@L(c\`w); print 1; }`, "prints 1"],
  [`${C} method Main() { var c := new C(); label L: c.v := 5; c.v := 6; var d := new C(); var n: C? := null; assert unchanged@L(c); print 1; }`, "runtime at «unchanged@L(c)»: The assertion `unchanged@L(c)` is false: `c` is `an instance of C` | In `Main`. | see «Main»"],
  [`${C} method Main() { var c := new C(); label L: c.v := 5; c.v := 6; var d := new C(); var n: C? := null; assert unchanged@L([c]); print 1; }`, "runtime at «unchanged@L([c])»: The assertion `unchanged@L([c])` is false: `c` is `an instance of C` | In `Main`. | see «Main»"],
  [`${C} method Main() { var c := new C(); label L: c.v := 5; c.v := 6; var d := new C(); var n: C? := null; assert unchanged@L(n); print 1; }`, "runtime at «unchanged@L(n)»: `unchanged` needs objects, and this is `null` | In `Main`. | see «Main»"],
  [`${C} method Main() { var c := new C(); label L: c.v := 5; c.v := 6; var d := new C(); var n: C? := null; assert fresh@L([d]); print 1; }`, "prints 1"],
  [`${C} method Main() { var c := new C(); label L: c.v := 5; c.v := 6; var d := new C(); var n: C? := null; assert fresh@L({c, d}); print 1; }`, "runtime at «fresh@L({c, d})»: The assertion `fresh@L({c, d})` is false: `c` is `an instance of C`, `d` is `an instance of C` | In `Main`. | see «Main»"],
  [`${C} method Main() { var c := new C(); label L: c.v := 5; c.v := 6; var d := new C(); var n: C? := null; assert fresh(n); print 1; }`, "runtime at «fresh(n)»: The assertion `fresh(n)` is false: `n` is `null` | In `Main`. | see «Main»"],
  [`${C} method Main() { var c := new C(); label L: c.v := 5; c.v := 6; var d := new C(); var n: C? := null; assert old@L((() => 1)()) == 1; print 1; }`, "warning at «old@L((() => 1)()) == 1»: This was not checked | Fixity does not run functions that are made inside `old`.", "prints 1"],
  [`${C} method Main() { var c := new C(); label L: c.v := 5; c.v := 6; var d := new C(); var n: C? := null; assert old@L(allocated(d)); print 1; }`, "runtime at «old@L(allocated(d))»: The assertion `old@L(allocated(d))` is false: `d` is `an instance of C` | In `Main`. | see «Main»"],
  [`${C} method Main() { var c := new C(); label L: c.v := 5; c.v := 6; var d := new C(); var n: C? := null; assert assigned(c); print 1; }`, "warning at «assigned(c)»: This was not checked | `assigned` is about every run, not about one.", "prints 1"],
  ["class C { var v: int } method Main() { var c := new C; label L: assert unchanged@L(c); print 1; }", "prints 1"],
  [`${C}\nvar c := new C();\nunchanged(c)`, "c = C(v := 1, w := 2)", "unknown: Outside a method there is no earlier state to compare with"],
  [`${C}\nvar c := new C();\nfresh(c)`, "c = C(v := 1, w := 2)", "unknown: Outside a method there is no earlier state to compare with"],
  [`${C}\nvar c := new C();\nold(c.v)`, "c = C(v := 1, w := 2)", "unknown: Outside a method there is no earlier state to compare with"],
  [`${C}\nvar c := new C();\nunchanged(\`v)`, "c = C(v := 1, w := 2)", "unknown: `this` has no value"],
  ["class C { var v: int method M() modifies this ensures unchanged(`v) { v := v + 1; } } method Main() { var c := new C; c.v := 0; c.M(); }", "runtime at «unchanged(`v)»: The postcondition `unchanged(`v)` of `M` is false | In `M`, called from `Main`. | see «c.M()» | see «Main»"],
  ["class C { var v: int method M() modifies this ensures unchanged(`v) {  } } method Main() { var c := new C; c.v := 0; c.M(); }"],
  ["method M(a: array<int>, n: nat) { if n == 0 { a[0] := 1; } else { var b := new int[1]; M(b, n - 1); } } method Main() { var a := new int[1]; M(a, 1); }", "runtime at «a[0]»: This array is not in the `modifies` clause of `M` | In `M`, called from `Main`. | see «M(b, n - 1)» | see «M(a, 1)» | see «Main»"],
  [`${C} twostate lemma Same(c: C) requires old(c.v) == c.v { } method Main() { var c := new C(); label L: c.v := 7; Same@L(c); print 1; }`, "runtime at «Same@L(c)»: The precondition `old(c.v) == c.v` of `Same` is false: `c` is `an instance of C` | In `Main`. | see «Main»"],
  [`${C} twostate lemma Same(c: C) requires old(c.v) == c.v { } method Main() { var c := new C(); label L: c.w := 7; Same@L(c); print 1; }`, "prints 1"],
])("earlier states: %j", says);

// prettier-ignore
test.each([
  [`${C} method Set(c: C, d: C) modifies [c] { c.v := 0; } method Main() { var c := new C(); var d := new C(); Set(c, d); print c.v; }`, "prints 0"],
  [`${C} method Set(c: C, d: C) modifies [d] { c.v := 0; } method Main() { var c := new C(); var d := new C(); Set(c, d); print c.v; }`, "runtime at «c.v»: The field `v` of this object is not in the `modifies` clause of `Set` | In `Set`, called from `Main`. | see «Set(c, d)» | see «Main»"],
  [`${C} method Set(c: C, d: C) modifies c\`v { c.v := 0; } method Main() { var c := new C(); var d := new C(); Set(c, d); print c.v; }`, "prints 0"],
  [`${C} method Set(c: C, d: C) modifies c\`w { c.v := 0; } method Main() { var c := new C(); var d := new C(); Set(c, d); print c.v; }`, "runtime at «c.v»: The field `v` of this object is not in the `modifies` clause of `Set` | In `Set`, called from `Main`. | see «Set(c, d)» | see «Main»"],
  [`${C} method Set(c: C, d: C) modifies iset x: C | x != d { c.v := 0; } method Main() { var c := new C(); var d := new C(); Set(c, d); print c.v; }`, "warning at «iset x: C | x != d»: This was not checked | Fixity cannot list the objects of this frame.", "prints 0"],
  [`${C} method In(c: C) modifies c\`w { c.w := 0; } method Out(c: C) modifies c\`v { In(c); } method Main() { var c := new C(); Out(c); print c.w; }`, "runtime at «c.w»: The field `w` of this object is not in the `modifies` clause of `Out` | In `In`, called from `Out`, called from `Main`. | see «In(c)» | see «Out(c)» | see «Main»"],
  [`${C} method In(c: C) modifies c\`w { c.w := 0; } method Out(c: C) modifies c\`w { In(c); } method Main() { var c := new C(); Out(c); print c.w; }`, "prints 0"],
  [`${C} method Get(c: C) returns (r: int) reads c { r := c.v; } method Main() { var c := new C(); var r := Get(c); print r; }`, "prints 1"],
  [`${C} method Get(c: C) returns (r: int) reads {} { r := c.v; } method Main() { var c := new C(); var r := Get(c); print r; }`, "runtime at «c.v»: The field `v` of this object is not in the `reads` clause of `Get` | In `Get`, called from `Main`. | see «Get(c)» | see «Main»"],
  [`${C} method Main() { var c := new C(); modify c { c.v := 3; } print c.v; }`, "warning at «c»: This was not checked | Fixity does not check the frame of a `modify` statement.", "prints 3"],
  [`${C} method Main() { var c := new C(); modify c; print c.v; }`, "warning at «modify c;»: For `modify`, this run changes nothing | Dafny leaves this choice open, so a proof must hold for every choice.", "prints 1"],
  [`${C} method Main() { var c := new C(); opaque modifies c ensures c.v == 3 { c.v := 3; } print c.v; }`, "warning at «modifies c»: This was not checked | Fixity does not check the frame of an `opaque` block.", "prints 3"],
  [`${C} method Main() { var c := new C(); opaque ensures c.v == 3 { } print c.v; }`, "runtime at «c.v == 3»: The postcondition `c.v == 3` of this block is false: `c` is `an instance of C` | In `Main`. | see «Main»"],
])("frames: %j", says);

// prettier-ignore
test.each([
  ["ghost function Some(): int method Main() { ghost var g := 0; g := Some(); assert g == 0; print 1; }", "warning at «g := Some();»: This was not checked | `Some` has no body.", "warning at «g == 0»: This was not checked | It depends on a ghost value that could not be computed.", "prints 1"],
  ["ghost function Some(): int method Main() { ghost var g := Some(); assert g == 0; print 1; }", "warning at «ghost var g := Some();»: This was not checked | `Some` has no body.", "warning at «g == 0»: This was not checked | It depends on a ghost value that could not be computed.", "prints 1"],
  ["ghost function Some(): int method Main() { var t := (ghost Some(), 1); ghost var g := t.0; assert g == 0; print 1; }", "warning at «Some()»: This was not checked | `Some` has no body.", "warning at «ghost var g := t.0;»: This was not checked | It depends on a ghost value that could not be computed.", "warning at «g == 0»: This was not checked | It depends on a ghost value that could not be computed.", "prints 1"],
  ["ghost function Some(): int method Main() { ghost var g: int; assert g == 0; print 1; }", "warning at «g»: `g` has not been given a value, so this run takes `0` | Dafny leaves this choice open, so a proof must hold for every choice.", "prints 1"],
  ["ghost function Some(): int method Main() { ghost var (g, h) := (Some(), 1); assert g == 0; print 1; }", "warning at «ghost var (g, h) := (Some(), 1);»: This was not checked | `Some` has no body.", "warning at «g == 0»: This was not checked | It depends on a ghost value that could not be computed.", "prints 1"],
  ["ghost function Some(): int datatype D = D(n: int, ghost g: int) method Main() { var d := D(1, 2).(g := Some()); assert d.g == 2; print d.n; }", "warning at «Some()»: This was not checked | `Some` has no body.", "warning at «d.g == 2»: This was not checked | It depends on a ghost value that could not be computed.", "prints 1"],
  ["ghost function Some(): int function F(ghost g: int := Some()): int { ghost var h := Some(); 1 } method Main() { print F(); }", "warning at «Some()»: This was not checked | `Some` has no body.", "warning at «Some()»: This was not checked | `Some` has no body.", "prints 1"],
  ["ghost function Some(): int function F(ghost g: int := Some()): int { var h := Some(); 1 } method Main() { print F(); }", "warning at «Some()»: This was not checked | `Some` has no body.", "warning at «Some()»: This was not checked | `Some` has no body.", "prints 1"],
  ["ghost function Some(): int function F(ghost g: int := Some()): int { var (h, k) := (Some(), 1); 1 } method Main() { print F(); }", "warning at «Some()»: This was not checked | `Some` has no body.", "warning at «(Some(), 1)»: This was not checked | `Some` has no body.", "prints 1"],
  ["class C { ghost var g: int } ghost function Some(): int ghost method Set(c: C) modifies c { c.g := Some(); } method Main() { var c := new C; c.g := 0; Set(c); assert c.g == 0; print 1; }", "warning at «Set(c);»: This was not checked | `Some` has no body.", "warning at «c.g == 0»: This was not checked | It depends on a ghost value that could not be computed.", "prints 1"],
  ["lemma L(n: int) returns (r: int) requires n > 0 ensures r == n method Main() { var r := L(1); assert r == 1; print 1; }", "warning at «ensures r == n»: This was not checked | `L` has no body.", "warning at «r == 1»: This was not checked | It depends on a ghost value that could not be computed.", "prints 1"],
  ["lemma L(n: int) returns (r: int) requires n > 0 ensures r == n method Main() { var r := L(0); assert r == 1; print 1; }", "runtime at «L(0)»: The precondition `n > 0` of `L` is false: `n` is `0` | In `Main`. | see «Main»"],
  ["least predicate P() { true } least lemma L() ensures P() { } method Main() { L(); print 1; }", "warning at «ensures P()»: This was not checked | Fixity does not run the proof of `L`.", "prints 1"],
  ["method M() returns (ghost g: int, n: int) { n := 1; } method Main() { var g, n := M(); assert g == 0; print n; }", "warning at «g == 0»: This was not checked | It depends on a ghost value that could not be computed.", "prints 1"],
  ["method M() { } method Main() { M() by { } var x := 1 by { } print x; }", "warning at «{ }»: This was not checked | Fixity runs a `by` block only after an assertion.", "warning at «{ }»: This was not checked | Fixity runs a `by` block only after an assertion.", "prints 1"],
  ["opaque function F(): int { 1 } method Main() { reveal_F(); assert && F() == 1 && F() == 2; }", "runtime at «F() == 2»: The assertion `F() == 2` is false | In `Main`. | see «Main»"],
  ["greatest predicate P(n: int) { n < 2 && P(n + 1) }\nP#[0](0)", "true: bool"],
  ["greatest predicate P(n: int) { n < 2 && P(n + 1) }\nP#[2](0)", "true: bool"],
  ["greatest predicate P(n: int) { n < 2 && P(n + 1) }\nP#[3](0)", "false: bool"],
  ["least predicate P[nat](n: int) { n == 2 || P(n + 1) }\nP#[0](0)", "false: bool"],
  ["least predicate P[nat](n: int) { n == 2 || P(n + 1) }\nP#[2](0)", "false: bool"],
  ["least predicate P[nat](n: int) { n == 2 || P(n + 1) }\nP#[3](0)", "true: bool"],
  ["least predicate P[nat](n: int) { n == 2 || P(n + 1) }\nP#[-1](0)", "runtime at «P#[-1](0)»: The depth `-1` is negative"],
])("ghost code that cannot run: %j", says);
