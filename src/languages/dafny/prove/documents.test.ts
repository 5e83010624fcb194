import { expect, test } from "vitest";
import { judgements } from "../../../testing";
import { obligationIn } from "../../../testing/proofs";

const marked = (replay) =>
  replay && `${replay.source.slice(0, replay.start)}▸${replay.source.slice(replay.start)}`;

// prettier-ignore
test.each([
  ["1 < 2", undefined],
  ["x < y", "x < y\n\n▸lemma Claim''(x: int, y: int)\n{\nassert (x < y);\n}"],
  ["forall n: nat | n > 1, k <- [n] :: k > 0", "forall n: nat | n > 1, k <- [n] :: k > 0\n\n▸lemma Claim''(n: nat, k: int)\n  requires (n > 1)\n  requires k in ([n])\n{\nassert (n > 1) ==> k in ([n]) ==> (k > 0);\n}"],
  ["requires x > 0\nrequires y > x\nassert forall k | k > y :: k > 2;", "requires x > 0\nrequires y > x\nassert forall k | k > y :: k > 2;\n\n▸lemma Claim''(y: int, x: int, k: int)\n  requires x > 0\n  requires y > x\n  requires (k > y)\n{\nassert (k > y) ==> (k > 2);\n}"],
  ["requires x > 0\nx := x + 1;\nassume x < 9;\nassert forall k | k > x :: k > 2;", "requires x > 0\nx := x + 1;\nassume x < 9;\nassert forall k | k > x :: k > 2;\n\n▸lemma Claim''(x: int, k: int)\n  requires x > 0\n{\nvar x := x;\nx := x + 1;\nif !(x < 9) { return; }\nassert (k > x) ==> (k > 2);\n}"],
  ["a, b := x, x + 1;\na := a + b;\nassert a > 0;", "a, b := x, x + 1;\na := a + b;\nassert a > 0;\n\n▸lemma Claim''(x: int)\n{\nvar x := x;\nvar a: int; var b: int; a, b := x, x + 1;\na := a + b;\nassert (a > 0);\n}"],
  ["var y := x + 1;\ny > 0\ny > x", "var y := x + 1;\ny > 0\ny > x\n\n▸lemma Claim''(x: int)\n{\nvar x := x;\nvar y := x + 1;\n\nassert (y > x);\n}"],
  ["var y: int;\ny := y + 1;\nassert y > 0;", "var y: int;\ny := y + 1;\nassert y > 0;\n\n▸lemma Claim''(y: int)\n{\nvar y := y;\ny := y + 1;\nassert (y > 0);\n}"],
  ["module M { datatype D = D }\nforall d: M.D :: d.D?", "module M { datatype D = D }\nforall d: M.D :: d.D?\n\n▸lemma Claim''(d: M.D)\n{\nassert (d.D?);\n}"],
  ["x > 0 ==> assume false; true", undefined],
  ["lemma L(n: int) ensures n > 0 ensures n > 1 { assert false; }", "▸lemma L(n: int) ensures true ensures n > 1 {}"],
  ["lemma L(n: int) ensures n > 0", "▸lemma L(n: int) ensures n > 0 {}"],
  ["lemma L() returns (r: int) ensures r > 0 {}", undefined],
  ["lemma L() ensures assume false; true {}", undefined],
  ["const c := 1 function F(n: int): int ensures n > 0 ensures n > 1 { n }", "const c := 1 ▸function F(n: int): int ensures true ensures n > 1 { n }"],
  ["function F(n: int): int ensures n > 0 { assume false; n }", undefined],
  ["function F(n: int): int requires assume false; true ensures n > 0 { n }", undefined],
])("Test tries the last claim of %j as %j", async (source, expected) => {
  const [claim, above] = await obligationIn("dafny", source);
  expect(marked(claim.asRoutine?.(above))).toBe(expected);
});

// prettier-ignore
test.each([
  ["1 < 2\nx < 2", { x: "3" }, "1 < 2\n▸((x < 2))"],
  ["forall n: nat, k <- [n] | k > 1 :: k > x", { n: "1", k: "2" }, "▸(var n: nat := 1; var k: int := 2; k in ([n]) ==> (k > 1) ==> (k > x))"],
  ["(forall n :: (forall b: bool :: b || n > 0))", { n: "1", b: "true" }, "▸(var n: int := 1; var b: bool := true; (b || n > 0))"],
  ["forall n, k :: n < k + 0", { n: "1" }, "▸(forall n, k :: n < k + 0)"],
  ["exists n :: n > 0", { n: "1" }, "▸((exists n :: n > 0))"],
  ["forall n, _: int :: n > 0", { n: "1", _: "2" }, "▸((forall n, _: int :: n > 0))"],
  ["requires n > 0\nassert forall k, n :: n > k + 0;", { n: "1", k: "2" }, "requires n > 0\nassert ▸((forall k, n :: n > k + 0));"],
  ["type P = n: int | n > 0 witness 1\nforall k: int :: forall p: P, j: int :: p > k", { k: "1", p: "2", j: "3" }, "type P = n: int | n > 0 witness 1\n▸(var k: int := 1; var p: P := 2; var j: int := 3; (p > k))"],
  ["type P = n: int | n > 0 witness 1\nforall i: int :: forall j: int, k | k > 0 :: forall l: int, p: P :: p > k", { i: "0", j: "0", k: "1", l: "0", p: "2" }, "type P = n: int | n > 0 witness 1\n▸(var i: int := 0; var j: int := 0; var k: int := 1; (k > 0) ==> (forall l: int, p: P :: p > k))"],
  ["type P = n: int | n > 0 witness 1\nforall k <- [1] :: forall p: P :: p > k", { k: "1", p: "2" }, "type P = n: int | n > 0 witness 1\n▸(var k: int := 1; k in ([1]) ==> (forall p: P :: p > k))"],
  ["type P = n: int | n > 0 witness 1\nrequires x > 0\nassert forall p: P :: p > x;", { x: "1", p: "2" }, "type P = n: int | n > 0 witness 1\nrequires x > 0\nassert ▸((forall p: P :: p > x));"],
  ["lemma L(n: int) ensures n > 0 ensures forall k :: k > n { assert false; }", { n: "1", k: "2" }, "lemma L(n: int) ensures true ensures (var k: int := 2; (k > n)) {}\n\nassert ▸(L(1); true);"],
  ["module M { function F<T>(t: T, n: int): int ensures n > 0 { n } }", { t: "0", n: "1" }, "module M { function F<T>(t: T, n: int): int ensures n > 0 { n } }\n\nassert ▸(var _ := M.F<int>(0, 1); true);"],
  ["datatype D = D { predicate P() ensures P() { false } }", { this: "D" }, "datatype D = D { predicate P() ensures P() { false } }\n\nassert ▸(var _ := (D).P(); true);"],
])("the last claim of %j is run on %j as %j", async (source, values, expected) => {
  const [claim, above] = await obligationIn("dafny", source);
  expect(marked(claim.replay(values, above))).toBe(expected);
});

// prettier-ignore
test.each([
  ["method M() {}", "unverified Method «M»"],
  ["class C { constructor Make() {} }", "unverified Method «Make»"],
  ["if true { while false {} }", "unverified Loop «if true { while false {} }»"],
  ["for i := 0 to 1 {}", "unverified Loop «for i := 0 to 1 {}»"],
  ["predicate P() ensures P() { true }", "contract Postcondition of `P` «P()»"],
  ["1 < 2\nconst c := 1\nvar y := 1;", "result  «1 < 2»"],
  ["import opened Std.Wrappers\n1 < 2", "result  «1 < 2»"],
  ["module A { lemma L() ensures true {} } module B refines A {}", "contract Postcondition of `L` «true»"],
])("the last obligation of %j is %j", async (source, expected) => {
  const [{ kind = "result", title = "", start, end }] = await obligationIn("dafny", source);
  expect(`${kind} ${title} «${source.slice(start, end)}»`).toBe(expected);
});

// prettier-ignore
test.each([
  ["module A { lemma L() ensures true {} } module B refines A {}", "proved"],
  ["function F(n: int): int ensures n != 7 ensures F(n) == n { n }", "refuted proved"],
  ["lemma L(n: int) ensures n == n ensures n != 7 {}", "proved refuted"],
  ["lemma L() returns (r: int) ensures r > 0 ensures r < 0 ensures r > 1 {}", "proved unknown unknown"],
  ["x != 7\n(var y := x; assume y > 0; y > 1)\nx != 7", "refuted unknown refuted"],
  ["(x > 0 ==> assume x > 1; true)\nx != 7", "unknown refuted"],
  ["x != 7\nvar y := x;\nassume y > 0;\ny >= 0", "refuted proved"],
])("the claims of %j are %j", async (source, expected) => {
  expect((await judgements("dafny", source)).map(({ verdict }) => verdict).join(" ")).toBe(expected);
});

// prettier-ignore
test.each([
  ["forall n: nat | n > 1 :: n > x", { n: "1" }, "▸(var n: nat := 1; (true || (n > x)))"],
  ["forall n: nat :: n > x", {}, "▸(true || (forall n: nat :: n > x))"],
  ["lemma L() ensures forall k :: k > 0 {}", { k: "2" }, "lemma L() ensures (var k: int := 2; (true || (k > 0))) {}\n\nassert ▸(L(); true);"],
])("whether values for %j such as %j have their types is tried as %j", async (source, values, expected) => {
  const [claim, above] = await obligationIn("dafny", source);
  expect(marked(claim.replay(values, above).control)).toBe(expected);
});
