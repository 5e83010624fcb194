import { describe, expect, test } from "vitest";
import { summary } from "../../../testing";
import { lastTrial, tested, tried } from "../../../testing/trials";

const PURSE = "class Purse { var coins: int constructor () ensures coins == 0 { coins := 0; }";
const STACK = `class Stack { var items: seq<int> ghost var count: nat
  ghost predicate Valid() reads this { count == |items| }
  constructor () ensures Valid() { items, count := [], 0; }
  method Push(x: int) returns (ok: bool) requires Valid() modifies this ensures Valid() { items, count, ok := items + [x], count + 1, true; }`;
const TREE = "datatype Tree = Fork(left: Tree, key: int, right: Tree) | Tip";

describe("the smallest failing call", () => {
  test.each([
    ["function F(x: int): int { 10 / x }", "F(0)"],
    ["function F(x: int): nat { x }", "F(-1)"],
    ["lemma L(b: bool) ensures !b {}", "L(true)"],
    ["lemma L(x: nat) ensures x != 65 {}", "L(65)"],
    ["lemma L(x: nat) ensures x < 0x1_0000_0000 {}", "L(4294967296)"],
    ["lemma L(x: int, y: int) requires x > 2 ensures x != y {}", "L(3, 3)"],
    ["lemma L(x: real) requires x >= 0.0 ensures x * x >= x {}", "L(0.5)"],
    ["lemma L(x: bv8) ensures x + 1 > x {}", "L(255)"],
    ["lemma L(c: char) ensures c != 'Q' {}", "L('Q')"],
    ['lemma L(s: string) ensures s != "a b" {}', 'L("a b")'],
    ["lemma L(s: seq<int>) ensures |s| < 2 {}", "L([0, 0])"],
    ["lemma L(s: set<nat>) ensures 1 !in s {}", "L({1})"],
    ["lemma L(s: iset<nat>) ensures 1 !in s {}", "L(iset{1})"],
    ["lemma L(s: multiset<int>) ensures s[0] < 2 {}", "L(multiset{0, 0})"],
    ["lemma L(m: map<int, bool>) ensures 0 in m ==> !m[0] {}", "L(map[0 := true])"],
    ["lemma L(p: (int, ghost bool)) ensures !p.1 {}", "L((0, ghost true))"],
    ["lemma L(x: int, nameonly y: int) ensures y == 0 {}", "L(0, y := 1)"],
    ["lemma L<T>(x: T, y: T) ensures x == y {}", /^L<int>\((0, 1|1, 0)\)$/],
    ["function F(f: int -> nat): int { 1 / f(3) }", "F((x: int) => 0)"],
    [`${TREE} lemma L(t: Tree) ensures t.Tip? {}`, "L(Fork(Tip, 0, Tip))"],
    ["datatype A = X datatype B = X | Y lemma L(b: B) ensures b.Y? {}", "L(B.X)"],
    ["newtype Byte = x | 0 <= x < 256 function F(b: Byte): Byte { b + 1 }", "F(255)"],
    [
      "const Top := 9 type Digit = x | x >= 3 && Top >= x witness 3 function F(d: Digit): Digit { d + 1 }",
      "F(9)",
    ],
    ["type Odd = x: nat | x % 2 == 1 witness 1 function F(o: Odd): Odd { o + o }", "F(1)"],
    ["module M { datatype D = A | B function F(d: D): int requires d.B? { 1 / 0 } }", "M.F(M.D.B)"],
    ["datatype D = D(x: int) { function F(): nat { x } }", "var self: D := D.D(-1); self.F()"],
    ["class C<T> { static function F(x: int): nat { x } }", "C<int>.F(-1)"],
    ["method M(a: array<int>) { var x := a[0]; }", "var a := new int[] []; M(a)"],
    ["method M(a: array<int>) requires a.Length > 0 { a[0] := 1; }", "var a := new int[] [0]; M(a)"],
    ["method M(a: array<int>, b: array<int>) ensures a != b {}", "var a := new int[] []; M(a, a)"],
    ["method M(a: array?<int>) { var n := a.Length; }", "M(null)"],
    ["method M(s: seq<array<int>>) ensures s == [] {}", "var object1 := new int[] []; M([object1])"],
    ["method M(m: array2<int>) ensures m.Length0 >= m.Length1 {}", /:= \[\[0, 0\]\];.* M\(m\)$/],
    [
      `${PURSE} method Pay(n: nat) requires coins > 0 modifies this ensures coins >= 0 { coins := coins - n; } }`,
      "var self := new Purse(); self.coins := 1; self.Pay(2)",
    ],
    [
      "class C { var a: array<int> constructor () { a := new int[1]; } method M() { var x := a[0]; } }",
      "var self := new C(); var self_a := new int[] []; self.a := self_a; self.M()",
    ],
    ["class C { var v: int constructor Of(x: int) ensures v == x { v := 0; } }", "var self := new C.Of(1);"],
    [
      "trait T { function N(): int } class C extends T { function N(): int { 0 } } function F(t: T): int { 1 / t.N() }",
      "var t := new C; F(t)",
    ],
    ["function F(s: seq<int>): int requires s[0] > 0 { 1 }", "F([])"],
    ["method M(n: nat) { var i := 0; while i < n invariant i <= n { i := i + 2; } }", "M(1)"],
    ["function F(n: int): int decreases n { if n == 0 then 0 else F(n - 1) }", "F(-1)"],
  ])("%s", async (source, expected) => {
    const trial = await lastTrial("dafny", source);
    const call = trial.call?.replaceAll("\n", " ") ?? trial.reason;
    if (typeof expected === "string") expect(call).toBe(expected);
    else expect(call).toMatch(expected);
    expect(await summary("dafny", `${source}\n\n${trial.call}`)).toContain(trial.diagnostic.message);
  });
});

describe("preconditions are met", () => {
  test.each([
    ["sorted", "(s: seq<int>) requires |s| > 4 && forall i, j :: 0 <= i < j < |s| ==> s[i] < s[j]"],
    ["equal lengths", "(a: seq<int>, b: seq<int>, n: nat) requires |a| == |b| == n > 3"],
    ["a permutation", "(s: seq<int>) requires |s| > 2 && forall i :: 0 <= i < |s| ==> i in s"],
    ["bits", "(s: seq<int>) requires |s| > 5 && forall x <- s :: x == 0 || x == 1"],
    ["a long array", "(a: array<int>) requires a.Length > 100"],
    ["an equation", "(n: int) requires n * 13 == 16029"],
    ["an equation about an array", "(a: array<int>) requires a.Length == 2 && a[0] * 13 == 16029"],
  ])("%s", async (_, signature) => {
    expect(await lastTrial("dafny", `method M${signature} ensures false {}`)).toMatchObject({
      verdict: "failed",
    });
  });

  test("a search tree", async () => {
    const source = `${TREE}
      function Keys(t: Tree): seq<int> { if t.Tip? then [] else Keys(t.left) + [t.key] + Keys(t.right) }
      lemma L(t: Tree) requires forall i | 0 < i < |Keys(t)| :: Keys(t)[i - 1] < Keys(t)[i] ensures |Keys(t)| < 5 {}`;
    expect((await lastTrial("dafny", source)).call.match(/Fork/g)).toHaveLength(5);
  });

  test("an object's invariant", async () => {
    const source = `${STACK} method Top() returns (x: int) requires Valid() && count > 2 ensures x == items[count - 1] { x := items[0]; } }`;
    expect(await lastTrial("dafny", source)).toMatchObject({ verdict: "failed" });
  });
});

describe("no blame", () => {
  test.each([
    ["lemma L(x: int) ensures x * x >= 0 {}", "passed"],
    [
      "type Even = x | x % 2 == 0 datatype D = D(e: Even, n: nat) lemma L(s: seq<D>) ensures forall d <- s :: d.e != 1 && d.n >= 0 {}",
      "passed",
    ],
    ["method M(x: int) ensures x > 0 { assume x > 5; }", "passed"],
    ["lemma Axiom(n: int) ensures n > 0 lemma L(n: int) ensures n > 0 { Axiom(n); }", "passed"],
    ["lemma Axiom(n: int) ensures n > 0 lemma L(n: int) ensures n > 1 { Axiom(n); }", "L(1)"],
    [
      "method M(x: int) ensures x > 0 { assume forall y: int :: y * y + x > 0; }",
      /^passed: .* could not be computed/,
    ],
    ["type T(==) lemma L(x: T) ensures x == x {}", "passed"],
    ["type T(==) lemma L(x: T, y: T) ensures x == y {}", /^untested: A run went wrong, but `L\(…, …\)`/],
    [
      "lemma L(x: int) ensures forall y: int :: y * y >= 0 {}",
      /^passed: `forall y: int :: y \* y >= 0` could not be computed: /,
    ],
    [
      "method M() returns (x: int) ensures x > 0 { x :| x in {1, 2}; }",
      /^passed: At `.*` the language allows several outcomes/,
    ],
    [
      "function F(n: nat): nat { if n < 2 then n else F(n - 1) + F(n - 2) }",
      /^passed: \d+ more runs could not be finished: This takes more steps/,
    ],
    [
      "lemma L(x: int) requires x > 0 && x < 0 ensures false {}",
      "untested: No input can meet the precondition",
    ],
    [
      "lemma L(x: int) requires forall y: int :: y * y >= x ensures false {}",
      /^untested: The precondition cannot be computed: /,
    ],
    ["method N() method M() { N(); }", "untested: Fixity cannot run `N`, because it has no body"],
    ["method M() { var x: int := true; }", /^untested: It has an error: /],
    ["twostate predicate P() { true }", /^untested: It speaks of two states/],
    ["class {:autocontracts} C { method M() {} }", /^untested: .*autocontracts/],
    ["trait T {} method M<X extends T>(x: X) {}", /^untested: Fixity does not choose a type for `X`/],
    [
      "trait T extends object {} method M(t: T) {}",
      "untested: Fixity finds no value of one of its inputs' types",
    ],
    [
      "class C { constructor () ensures false {} method M() {} }",
      /^untested: Fixity could not make any input: The postcondition `false`/,
    ],
    ["function F(x: int): int", "no routine"],
  ])("%s", async (source, expected) => {
    if (typeof expected === "string") expect(await tested("dafny", source)).toBe(expected);
    else expect(await tested("dafny", source)).toMatch(expected);
  });
});

describe("trying", () => {
  test("a loop's rounds hold its variables and the receiver's fields", async () => {
    const source =
      "class C { var sum: int method M(a: array<int>) modifies this { for i := 0 to a.Length invariant «i >= 0» { sum := sum + a[i]; } } }";
    const run = await tried("dafny", source, { "C.M/this": "new C", "C.M/this.sum": "10", a: "[1, 2]" });
    expect(run.rounds.at(-1).rounds.map(({ variables }) => variables.join(" "))).toEqual([
      "i,0 a,[1, 2] sum,10",
      "i,1 a,[1, 2] sum,11",
      "i,2 a,[1, 2] sum,13",
    ]);
    expect(run.ending).toEqual({ is: "returned", value: "()", changes: "self = C(sum := 13)" });
  });

  test("`old` shows the earlier value", async () => {
    const run = await tried(
      "dafny",
      "method M(a: array<int>) modifies a ensures «a[0] > old(a[0])» { a[0] := a[0] + 1; }",
      { a: "[7]" },
    );
    const { nodes } = run.expressions.find(({ end, start }) => end - start > 10).evaluations[0];
    expect([0, 1, 4].map((index) => nodes.get(index).value)).toEqual(["true", "8", "7"]);
  });

  test("an input may be any expression, with statements before it", async () => {
    const run = await tried("dafny", "method M(a: array<int>, n: int) returns (r: int) { r := «a[n]»; }", {
      a: "seq(3, i => i * 5)",
      n: "var k := 1; k + 1",
    });
    expect(run.ending.value).toBe("10");
  });
});
