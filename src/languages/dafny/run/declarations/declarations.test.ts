import { expect, test } from "vitest";
import { analyze } from "../../../../analysis";
import { summary } from "../../../../testing";

const CELL = "class Cell { var v: int var w: int constructor () ensures fresh(this) { v, w := 0, 0; } }\n";
const TOO_HIGH = "does not decrease";

// Each row has a parameter's type, a step that makes it smaller, and one that does not.
// prettier-ignore
test.each([
  ["int", "0", "-1", "0"], ["int", "5", "4", "6"], ["real", "0.0", "-1.0", "-0.5"], ["bool", "true", "false", "true"],
  ["char", "'b'", "'a'", "'b'"], ["bv8", "2", "1", "3"], ["ORDINAL", "2", "1", "2"], ["seq<int>", "[1, 2]", "[2]", "[1, 2]"],
  ["set<int>", "{1, 2}", "{1}", "{3}"], ["multiset<int>", "multiset{1, 1}", "multiset{1}", "multiset{2}"],
  ["map<int, int>", "map[1 := 1, 2 := 2]", "map[1 := 5]", "map[3 := 1]"], ["L", "C(C(N))", "N", "C(C(C(N)))"],
])("a measure of type %s may go from %s to %s, but not to %s", async (type, from, smaller, other) => {
  const call = (next) =>
    summary("dafny", `datatype L = N | C(L)
      function F(x: ${type}, go: bool): int decreases x { if go then F(${next}, false) else 7 }\nF(${from}, true)`);
  expect(await call(smaller)).toBe("7");
  expect(await call(other)).toContain(TOO_HIGH);
});

// prettier-ignore
test.each([
  ["function F(x: int): int decreases x { if x < -1 then 0 else F(x - 1) }\nF(0)", "from `-1` to `-2`"],
  ["function F(x: real): int decreases x { if x < -1.0 then 0 else F(x - 1.0) }\nF(-0.5)", "from `-0.5` to `-1.5`"],
  ["method M(n: nat) decreases n { if n < 2 { M(n + 1); } }\nM(0);", TOO_HIGH],
  ["method M(n: int) requires n > 0 {}\nM(0);", "The precondition `n > 0`"],
  ["method M() returns (r: int) ensures r > 1 { return 1; }\nvar r := M();", "The postcondition `r > 1`"],
  ["lemma L(n: int) ensures n > 1 {}\nL(1);", "The postcondition `n > 1`"],
  ["iterator G(n: int) yields (x: int) requires n > 0 {}\nvar g := new G(0);", "The precondition `n > 0`"],
  ["iterator G() yields (x: int) {}\nvar g := new G();\nvar a := g.MoveNext();\nvar b := g.MoveNext();", "This iterator has ended"],
  [`${CELL}function F(c: Cell): int reads c\`v { c.w }\nvar c := new Cell();\nF(c)`, "not in the `reads`"],
  ["function F(a: array<int>): int { a[0] }\nvar a := new int[] [1];\nF(a)", "not in the `reads`"],
  ["method M(a: array<int>) { a[0] := 2; }\nvar a := new int[] [1];\nM(a);", "not in the `modifies`"],
  [`${CELL}method In(c: Cell) modifies c { c.v := 1; } method Out(c: Cell) { In(c); }\nvar c := new Cell();\nOut(c);`, "not in the `modifies`"],
  [`${CELL}method M(c: Cell) returns (d: Cell) ensures fresh(d) { d := c; }\nvar c := new Cell();\nvar d := M(c);`, "The postcondition `fresh(d)`"],
  ["method M(a: array<int>) modifies a ensures unchanged(a) { a[1] := 0; }\nvar a := new int[] [1, 2];\nM(a);", "The postcondition `unchanged(a)`"],
])("%j fails with %j", async (source, message) => {
  expect(await summary("dafny", source)).toContain(message);
});

// prettier-ignore
test.each([
  [`${CELL}function F(s: set<Cell>, c: Cell): int reads s { c.w + 1 }\nvar c := new Cell();\nF({c}, c)`, "1"],
  [`${CELL}function F(c: Cell): int reads * { c.w + 1 }\nvar c := new Cell();\nF(c)`, "1"],
  [`${CELL}method M() returns (d: Cell) ensures fresh({d}) && !old(allocated(d)) && allocated([d]) { d := new Cell(); d.v := 4; }\nvar d := M();\nd.v`, "4"],
  ["method M(a: array<int>) modifies a ensures a[..] == old(a[1..] + a[..1]) { a[0], a[1] := a[1], a[0]; }\nvar a := new int[] [1, 2];\nM(a);\na[..]", "[2, 1]"],
  ["iterator G(n: int) yields (x: int) { x := n; yield; yield n + 1; }\nvar g := new G(4);\nvar a := g.MoveNext();\na := g.MoveNext();\n(g.n, g.x, g.xs)", "(4, 5, [4, 5])"],
  ["method Main() { var x: fp64 := 1.5; var y: fp64 := 1e20; print x, ' ', y, ' ', x - x, ' ', fp64.PositiveInfinity; }", "1.5' '1E+20' '0' 'Infinity"],
])("%j gives %s", async (source, value) => {
  expect(await summary("dafny", source)).toBe(value);
});

// prettier-ignore
test.each([
  ["if * { } else { }", "This run takes `true` for `*`"], ["if * { }", "This run takes `false` for `*`"],
  ["while * decreases 0 { }", "This run takes `false` for `*`"], ["var n := 1; n := *;", "keeps the value"],
  ["var n: int; print n;", "so this run takes `0`"], ["var n: int :| n > 4;", "Other values may fit too"],
  ["var c := new Cell(); modify c;", "this run changes nothing"],
  ["var c := new Cell(); label L: { while true modifies c decreases 0 { break L; } }", "does not check the frame of a loop"],
  ["var i := 1; while { case i > 0 => i := 0; }", "no `decreases` clause"],
  ["var i := 0; while i < 3 { i := if i == 0 then -1 else 3; }", "not seen to get closer"],
  ["var s := [1]; while s != [] { s := if |s| == 1 then [1, 2] else []; }", "not seen to get closer"],
])("a run of %j warns with %j", async (body, message) => {
  const { diagnostics } = await analyze(`${CELL}method Main() { ${body} }`, { language: "dafny" });
  expect(diagnostics).toMatchObject([{ severity: "warning", message: expect.stringContaining(message) }]);
});
