import { expect, test } from "vitest";
import { summary } from "../../../../testing";

const TYPES = `
  type Even = n: int | n % 2 == 0
  type Big = n: Even | n > 10 witness 12
  newtype Byte = b: int | 0 <= b < 256
  datatype Option<T> = Some(v: T) | None
  datatype List<T> = Cons(h: T, t: List<T>) | Nil
  datatype Pair = Pair(a: nat, b: bool)
  function Nat(n: nat): int { n }
  function Back(n: int): nat { n }
  function Id<T>(t: T): T { t }
`;

// Each row has an expression, a value of `n` at which it is well-formed, and one at which it is not.
// prettier-ignore
test.each([
  ["n as nat", 0, -1], ["n as Even", 2, 1], ["n as Big", 12, 10], ["n as Big", 12, 13], ["n as Byte", 255, 256],
  ["(n as Byte) + 1", 254, 255], ["-(n as Byte)", 0, 1],
  ["Nat(n)", 0, -1], ["Back(n)", 0, -1], ["Id<nat>(n)", 0, -1], ["var f := Nat; f(n)", 0, -1], ["((k: nat) => k)(n)", 0, -1],
  ["Pair(n, true)", 0, -1], ["Pair(0, true).(a := n)", 0, -1],
  ["var k: nat := if n < 5 then n else 0; k", 0, -1], ["var k: nat := if n > 5 then 0 else n; k", 0, -1],
  ["var k: nat := match n case m => m; k", 0, -1], ["var k: nat := (var m := n; m); k", 0, -1],
  ["var (k: nat, _) := (n, -1); k", 0, -1], ["match Some(n) case Some(k: nat) => k case None => 0", 0, -1],
  ["var s: seq<nat> := [n] + [1]; s", 0, -1], ["var s: seq<nat> := [1] + [n]; s", 0, -1],
  ["var s: seq<nat> := [1, 2][0 := n]; s", 0, -1], ["var s: seq<nat> := [1, n][0 := 1]; s", 0, -1],
  ["var m: map<nat, int> := map[1 := 1][n := -1]; m", 0, -1], ["var m: map<int, nat> := map[1 := 1][-1 := n]; m", 0, -1],
  ["var o: Option<nat> := Some(n); o", 0, -1],
])("%s is well-formed at %s and not at %s", async (expression, good, bad) => {
  const at = (n) => summary("dafny", `${TYPES}var n: int := ${n}; var _ := (${expression}); true`);
  expect(await at(good)).toBe("true");
  expect(await at(bad)).toMatch(/^runtime at .* is not a value of type/);
});

// prettier-ignore
test.each([
  ["seq<#>", "[1, n]"], ["set<#>", "{1, n}"], ["multiset<#>", "multiset{n}"], ["seq<seq<#>>", "[[], [n]]"],
  ["map<#, int>", "map[n := -1]"], ["map<int, #>", "map[-1 := n]"], ["(int, #)", "(-1, n)"], ["(#, int)", "(n, -1)"],
  ["List<#>", "Cons(1, Cons(n, Nil))"],
])("a whole %s is searched for a part that is no `nat`", async (type, value) => {
  const [wide, narrow] = ["int", "nat"].map((element) => type.replace("#", element));
  const at = (n) => summary("dafny", `${TYPES}var n := ${n}; var w: ${wide} := ${value}; var v: ${narrow} := w; true`);
  expect(await at(0)).toBe("true");
  expect(await at(-1)).toContain(`is not a value of type \`${narrow}\``);
});

// prettier-ignore
test.each([
  ["(2 is Even, 1 is Even, 12 is Big, 13 is Big, 10 is Big)", "(true, false, true, false, false)"],
  ["var f: bool -> int := (b: bool) requires b || !b => 1; f(true)", "1"],
  ["var f: int --> int := (n: int) requires n > 0 => n; f(1)", "1"],
  ["var f: bool -> int := (b: bool) requires b => 1; f(true)", "runtime at «(b: bool) requires b => 1»: This function is not defined for all arguments, so it is not a value of type `bool -> int`"],
  ["var f: int -> int := (n: int) requires n >= 0 => n; f(1)", "runtime at «(n: int) requires n >= 0 => n»: This function is not defined for all arguments, so it is not a value of type `int -> int`"],
  ["var f: nat -> int := (n: nat) requires n > 0 => n; f(1)", "runtime at «(n: nat) requires n > 0 => n»: This function is not defined for all arguments, so it is not a value of type `nat -> int`"],
  ["var f: real -> int := (r: real) requires r > 0.0 => 1; f(1.0)", "runtime at «(r: real) requires r > 0.0 => 1»: This function is not defined for all arguments, so it is not a value of type `real -> int`"],
  ["var f: seq<int> -> int := (s: seq<int>) requires s != [] => 1; f([1])", "runtime at «(s: seq<int>) requires s != [] => 1»: This function is not defined for all arguments, so it is not a value of type `seq<int> -> int`"],
  ["var f: set<int> -> int := (s: set<int>) requires s != {} => 1; f({1})", "runtime at «(s: set<int>) requires s != {} => 1»: This function is not defined for all arguments, so it is not a value of type `set<int> -> int`"],
])("%j gives %j", async (source, expected) => {
  expect(await summary("dafny", TYPES + source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["(bool, char, int, bv8, ORDINAL, real)", "(false, 'D', 0, 0, 0, 0.0)"],
  ["(seq<int>, set<int>, iset<int>, multiset<int>, map<int, int>)", "([], {}, {}, multiset{}, map[])"],
  ["(Even, Big, Byte, object?)", "(0, 12, 0, null)"],
  ["(Pair, Option<int>, List<int>)", "(Pair.Pair(0, false), Option.None, List.Nil)"],
])("the default of %s is %s", async (type, output) => {
  expect(await summary("dafny", `${TYPES}method Main() { var x: ${type} := *; print x; }`)).toBe(output);
});
