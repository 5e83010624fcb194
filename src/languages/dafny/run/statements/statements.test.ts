import { expect, test } from "vitest";
import { analyze } from "../../../../analysis";
import { summary } from "../../../../testing";

const DECLARATIONS = `
  trait Animal extends object { const legs: int function Noise(): string }
  class Hen extends Animal { constructor () { legs := 2; } function Noise(): string { "cluck" } }
  class Ant extends Animal { constructor () { legs := 6; } function Noise(): string { "" } }
  class Cell {
    var v: int
    var n: nat
    constructor (a: int := 1) ensures v == a { v, n := a, 0; }
    method Bump() modifies this\`v ensures v == old(v) + 1 { v := v + 1; }
    method Stray() modifies this\`v { n := 1; }
    twostate predicate Grew() reads this { v > old(v) }
  }
  class Holder<T(0)> { var item: T method Reset() modifies this { var t: T := *; item := t; } }
  datatype R = Ok(v: int) | Bad(why: int) {
    predicate IsFailure() { Bad? }
    function PropagateFailure(): R requires Bad? { Bad(why + 1) }
    function Extract(): int requires Ok? { v }
  }
  method Next(r: R) returns (s: R, k: int) { k := 5; var n :- r; return Ok(n + 1), 6; }
  method Swap(a: int, b: int) returns (c: int, d: int) { c := b; d := a; return; }
  iterator Count(to: nat) yields (i: nat) yield ensures i < 2 { for k := 0 to to { yield k; } }
`;
const run = (body) => summary("dafny", `${DECLARATIONS}method Main() { ${body} }`);

// prettier-ignore
test.each([
  ["var a, b := 1, 2; a, b := b, a; print a, b;", "21"],
  ["var a, b := Swap(1, 2); _, a := Swap(7, 8); print a, b;", "71"],
  ["var (a, (_, b)) := (1, (2, 3)); var Ok(c) := Ok(4); print a, b, c;", "134"],
  ["var a := 1; { var a := 2; a := 3; } print a;", "1"],
  ["var a: int; a :| 0 <= a < 9 && a * a == 16; var b :| b in {5}; print a, b;", "45"],
  ["var r, k := Next(Ok(1)); print r, k; r, k := Next(Bad(1)); print r, k;", "R.Ok(2)6R.Bad(2)5"],
  ["var n :- expect Ok(3); print n;", "3"],
  ["for i := 0 to 3 { if i == 0 { print 'a'; } else if i == 1 { print 'b'; } else { print i; } }", "'a''b'2"],
  ["if n :| 0 <= n < 9 && n * 2 == 6 { print n; } if n :| 0 <= n < 3 && n * 2 == 6 { print n; } else { print 0; }", "30"],
  ["if { case 1 > 2 => print 1; case 1 < 2 => print 2; }", "2"],
  ["match Bad(2) { case Ok(_) => print 0; case Bad(1) => print 1; case Bad(n) => print n; }", "2"],
  ["for i := 2 to 2 { print i; } for i := 2 downto 2 { print i; } for i := 2 downto 0 { print i; }", "10"],
  ["var i := 0; while i < 3 invariant i <= 3 { i := i + 1; if i == 2 { continue; } print i; }", "13"],
  ["var i := 3; while decreases i { case i > 1 => i := i - 2; case i == 1 => i := 0; print 'x'; } print i;", "'x'0"],
  ["label out: for i := 0 to 3 { for j := 0 to 3 { if j > i { continue out; } if i == 2 { break out; } print i, j; } }", "001011"],
  ["for i := 0 to 3 { for j := 0 to 3 { if j == 1 { break continue; } if i == 2 { break break; } print i; } }", "01"],
  ["label here: { print 1; break here; print 2; } print 3; return; print 4;", "13"],
  ["var r := 1.5; while r > 0.0 decreases r { r := r - 1.0; } print r;", "-0.5"],
  ["var s := {1, 2}; while s != {} decreases s { var e :| e in s; s := s - {e}; } print s;", "{}"],

  ["var a := new int[] [4, 5, 6]; a[2] := 9; print a.Length, a[0], a[1..], a[..1], a[3..];", "34[5, 9][4][]"],
  ["var a := new int[2][4, 5]; var i := 0; i, a[i] := 1, 7; print a[..];", "[7, 5]"],
  ["var m := new int[2, 3]((i, j) => 10 * i + j); m[0, 2] := 7; print m.Length0, m.Length1, m[1, 0], m[0, 2], m[1, 2];", "2310712"],
  ["var a := new bool[2]; print a[1];", "false"],
  ["var a := new int[3](i => i); forall i | 0 < i < 3 { a[i] := a[i - 1]; } print a[..];", "[0, 0, 1]"],
  ["var c, d := new Cell(), new Cell(1); var e := c; e.Bump(); print c.v, d.v, c == e, c == d;", "21truefalse"],
  ["var c := new Cell(); label L: c.Bump(); assert c.Grew@L() && !unchanged@L(c) && unchanged@L(c`n) && !fresh@L(c); print c.v;", "2"],
  ["var a: Animal := new Hen(); print a.legs, a.Noise(), a is Hen, a is Ant, (a as Hen).legs;", "2clucktruefalse2"],
  ["var o: object? := null; print o is Hen, o is Hen?; o := new Ant(); print o is Animal, o is Cell;", "falsetruetruefalse"],
  ["var h := new Holder<char>; h.item := 'x'; h.Reset(); print h.item;", "'D'"],
  ["var f: int -> bool := *; var a: array<int> := *; print f(1), a.Length;", "false0"],
  ["var g := new Count(2); for k := 0 to 3 { var more := g.MoveNext(); print more, g.i; }", "true0true1false1"],
])("%j prints %j", async (body, output) => {
  expect(await run(body)).toBe(output);
});

// prettier-ignore
test.each([
  ["var n: nat := 0; n := n - 1;", "runtime at «n - 1»: `-1` is not a value of type `nat`\nIn `Main`."],
  ["var c := new Cell(); c.n := c.v - 2;", "runtime at «c.v - 2»: `-1` is not a value of type `nat`\nIn `Main`."],
  ["var a: nat, b := Swap(0, -1);", "runtime at «Swap(0, -1)»: `-1` is not a value of type `nat`\nIn `Main`."],
  ["var k := -1; var a := new nat[] [k];", "runtime at «k»: `-1` is not a value of type `nat`\nIn `Main`."],
  ["var c: Cell? := null; var d: Cell := c;", "runtime at «c»: `null` is not a value of type `Cell`\nIn `Main`."],
  ["var a: Animal := new Hen(); var b := a as Ant;", "runtime at «a as Ant»: `an instance of Hen` is not a value of type `Ant`\nIn `Main`."],
  ["var c: Cell; print c.v;", "runtime at «c»: `c` is read before it has been given a value\nIn `Main`."],
  ["var Ok(n) := Bad(1);", "runtime at «Ok(n)»: `Bad(1)` does not match `Ok(n)`\nIn `Main`."],
  ["var n :- expect Bad(1);", "runtime at «Bad(1)»: `:- expect` met the failure `Bad(1)`\nIn `Main`."],
  ["expect 1 > 2;", "runtime at «1 > 2»: The expectation `1 > 2` is false\nIn `Main`."],
  ['expect 1 > 2, "oh";', "runtime at «1 > 2»: The expectation `1 > 2` is false: oh\nIn `Main`."],
  ["assert true by { assert 1 > 2; }", "runtime at «1 > 2»: The assertion `1 > 2` is false\nIn `Main`."],
  ["forall i | 0 <= i < 3 ensures i < 2 { }", "runtime at «i < 2»: The postcondition `i < 2` of this `forall` is false: `i` is `2`\nIn `Main`."],
  ["var n := 1; opaque ensures n == 2 { }", "runtime at «n == 2»: The postcondition `n == 2` of this block is false: `n` is `1`\nIn `Main`."],
  ["if { case 1 > 2 => }", "runtime at «if»: None of these cases holds\nIn `Main`."],
  ["match 3 { case 1 => }", "runtime at «match 3 { case 1 => }»: No case matches `3`\nIn `Main`."],
  ["for i := 3 to 2 { }", "runtime at «2»: The loop cannot count up from `3` to `2`\nIn `Main`."],
  ["for i := 2 downto 3 { }", "runtime at «3»: The loop cannot count down from `2` to `3`\nIn `Main`."],
  ["for i := 0 to 3 invariant i < 3 { }", "runtime at «i < 3»: The invariant `i < 3` of this loop is false: `i` is `3`\nIn `Main`."],
  ["var i := 0; while i > 0 invariant i > 0 { }", "runtime at «i > 0»: The invariant `i > 0` of this loop is false: `i` is `0`\nIn `Main`."],
  ["var i := 0; while i > -2 decreases i { i := i - 1; }", "runtime at «i»: The measure of this loop does not decrease: it goes from `-1` to `-2`\nIn `Main`."],
  ["var r := 1.0; while r > 0.2 decreases r { r := r / 2.0; }", "runtime at «r»: The measure of this loop does not decrease: it goes from `1.0` to `0.5`\nIn `Main`."],
  ["var i := 0; while i < 2", "unsupported at «while i < 2»: Fixity cannot run a loop that has no body\nIn `Main`."],
  ["var c, d := new Cell(), new Cell(); for i := 0 to 1 modifies c { c.v := 2; d.v := 2; }", "runtime at «d.v»: The field `v` of this object is not in the `modifies` clause of this loop\nIn `Main`."],
  ["var c := new Cell(); c.Stray();", "runtime at «n»: The field `n` of this object is not in the `modifies` clause of `Stray`\nIn `Stray`, called from `Main`."],

  ["var a := new int[2]; a[2] := 0;", "runtime at «a[2]»: The index `2` is outside an array of length 2\nIn `Main`."],
  ["var a := new int[2]; print a[-1];", "runtime at «a[-1]»: The index `-1` is outside an array of length 2\nIn `Main`."],
  ["var a := new int[2]; print a[..3];", "runtime at «a[..3]»: The slice from `0` to `3` is outside a length of 2\nIn `Main`."],
  ["var m := new int[2, 3]; print m[0, 3];", "runtime at «m[0, 3]»: The index `3` is outside a dimension of length 3\nIn `Main`."],
  ["var m := new int[2, 3]; m[2, 0] := 1;", "runtime at «m[2, 0]»: The index `2` is outside a dimension of length 2\nIn `Main`."],
  ["var n := -1; var a := new int[n];", "runtime at «new int[n]»: A length cannot be negative, and this one is `-1`\nIn `Main`."],
  ["var n := 3; var a := new int[n][1, 2];", "runtime at «new int[n][1, 2]»: The array's size is 3, but it lists 2 elements\nIn `Main`."],
  ["var a: array?<int> := null; print a.Length;", "runtime at «a.Length»: This is `null`\nIn `Main`."],
  ["var g := new Count(3); for k := 0 to 3 { var more := g.MoveNext(); }", "runtime at «i < 2»: The postcondition `i < 2` of `Count` is false\nIn `MoveNext`, called from `Main`."],
])("%j fails with %j", async (body, message) => {
  const found = await run(body);
  expect(found).toBe(message);
});

test.each([
  ["if { case 1 < 2 => print 1; case 1 < 3 => print 2; }", ["Several cases hold"]],
  ["if { case 1 > 2 => print 1; case 1 < 3 => print 2; }", []],
])("%s warns of %j", async (body, warnings) => {
  const { diagnostics } = await analyze(`method Main() { ${body} }`, { language: "dafny" });
  expect(diagnostics.map(({ message }) => message)).toEqual(
    warnings.map((text) => expect.stringContaining(text)),
  );
});
