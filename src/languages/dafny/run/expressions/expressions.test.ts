import { expect, test } from "vitest";
import { summary } from "../../../../testing";

const SHAPE = "datatype Shape = Dot | Circle(r: int) | Rect(w: nat, h: int) | Ring(h: int, r: int)\n";
const STREAM = "codatatype S = C(h: int, t: S) function From(n: int): S { C(n, From(n + 1)) }\n";
const RESULT = `datatype R = Ok(v: int) | Bad(why: int) {
  predicate IsFailure() { Bad? }
  function PropagateFailure(): R requires Bad? { Bad(why + 1) }
  function Extract(): int requires Ok? { v }
}\n`;
const POSITIVE = "function Pos(n: int): int requires n > 0 { n }\n";
const PARITY = `least predicate Even(n: int) { n == 0 || Even(n - 2) }
greatest predicate Always(n: int) { n != 0 && Always(n - 1) }\n`;

// prettier-ignore
test.each([
  [false, false, "(false, false, true, true, true, true)"],
  [false, true, "(false, true, true, false, false, true)"],
  [true, false, "(false, true, false, true, false, false)"],
  [true, true, "(true, true, true, true, true, false)"],
])("the connectives at %s and %s are %s", async (p, q, values) => {
  const source = `var p, q := ${p}, ${q}; (p && q, p || q, p ==> q, p <== q, p <==> q, !p)`;
  expect(await summary("dafny", source)).toBe(values);
});

// prettier-ignore
test.each([
  ["(false && 1 / 0 == 0, true || 1 / 0 == 0, false ==> 1 / 0 == 0, (&& true), (|| false))", "(false, true, true, true, false)"],
  ["(1 < 2 < 3, 1 < 3 < 2, 1 < 2 <= 2 < 3, 1 < 3 < 2 < 1 / 0, 3 > 2 != 1)", "(true, false, true, false, true)"],

  ["(set i | 0 <= i < 3, set i | 3 >= i > 0, set i | 0 < i <= 2 && 2 <= i < 9, set i | 2 < i < 2)", "({0, 1, 2}, {1, 2, 3}, {2}, {})"],
  ["(set i | 0 <= i - 1 < 2, set i: nat | i < 2, set i | i == 7, set i | !(i < 0 || 1 < i))", "({1, 2}, {0, 1}, {7}, {0, 1})"],
  ["(set b: bool | true, set b: bv2 | true, set c | 'a' < c <= 'c')", "({false, true}, {0, 1, 2, 3}, {'b', 'c'})"],
  ["|set c | '\\U{D7FF}' <= c <= '\\U{E000}'|", "2"],
  ["datatype E = A | B\nset e: E | true", "{A, B}"],
  ["(set i <- [2, 1, 2], set i | i in multiset{3, 3}, set k <- map[4 := 5], set n: nat <- {-1, 0})", "({1, 2}, {3}, {4}, {0})"],
  ["set s | s <= {1, 2}", "{{}, {1}, {1, 2}, {2}}"],
  ["set i <- [1, 2], j | 0 <= j < i :: 10 * i + j", "{10, 20, 21}"],
  ["(map i | 0 <= i < 2 :: -i, map i | 0 <= i < 3 :: i / 3 := 7, iset i | 0 <= i < 2 :: i + 5)", "(map[0 := 0, 1 := -1], map[0 := 7], iset{5, 6})"],
  ["(forall i :: 0 <= i < 3 ==> i < 3, forall i :: 0 <= i < 3 ==> i < 2, forall i | 0 < i < 0 :: false)", "(true, false, true)"],
  ["(exists i :: 0 <= i < 3 && i > 1, exists i :: 0 <= i < 3 && i > 2, exists i | 0 < i < 0 :: true)", "(true, false, false)"],
  ["var i :| i > 2 && i * i == 9; i", "3"], ["var i :| i < -2 && i * i == 9; i", "-3"],
  ["var i: int :| i * i * i == -27; i", "-3"], ["var i: int :| i * i * i == 27; i", "3"],
  ["var a, b :| 0 <= a < b < 4 && a + b == 5; (a, b)", "(2, 3)"],
  ["(if n :| 0 <= n < 9 && n * 7 == 42 then n else -1, if n :| 0 <= n < 6 && n * 7 == 42 then n else -1)", "(6, -1)"],

  ["var a, b := 1, 2; var a, b := b, a; var (c, (_, d)) := (a, (0, b)); (c, d)", "(2, 1)"],
  ["((1, 2).0, (1 := 'a', 0 := 'b'), ())", "(1, ('b', 'a'), ())"],
  [`${SHAPE}(Dot.Dot?, Dot.Ring?, Circle(1).r, Ring(2, 3).r, Ring(2, 3).(h := 9), Rect(h := 1, w := 2))`, "(true, false, 1, 3, Ring(9, 3), Rect(2, 1))"],
  [`${SHAPE}match Circle(2) case Dot | Circle(1) => 1 case Circle(2) | Ring(_, _) => 2 case _ => 3`, "2"],
  ["const K := 2\n(match 2 case K => 1 case _ => 0, match 3 case K => 1 case _ => 0)", "(1, 0)"],
  ['match ("a", -1, \'c\') case ("a", 1, _) => 0 case ("a", -1, c) => c as int case _ => 1', "99"],
  [`${STREAM}match From(1) case C(_, C(h, _)) => h`, "2"],
  [`${STREAM}(From(0) ==#[0] From(1), From(0) ==#[1] C(0, From(7)), From(0) ==#[2] C(0, From(7)), From(0) !=#[1] From(1))`, "(true, true, false, true)"],
  ["datatype L = N | C(L)\n(N < C(N), C(N) < N, N < N, C(C(N)) > N)", "(true, false, false, true)"],
  [`${RESULT}var n :- Ok(2); Ok(n + 1)`, "Ok(3)"], [`${RESULT}var n :- Bad(2); Ok(n / 0)`, "Bad(3)"],

  ["function F(a: int := c + 1, b: int := 2, c: int := b * 5): seq<int> { [a, b, c] }\n(F(), F(b := 1), F(0, c := 3))", "([11, 2, 10], [6, 1, 5], [0, 2, 3])"],
  ["datatype D = D(v: int := 4) { const twice := 2 * v function Plus(k: int := v): int { twice + k } }\n(D.D().Plus(), var f := D.D(1).Plus; f(5))", "(12, 7)"],
  [`${POSITIVE}var f := Pos; (f(1), f.requires(1), f.requires(0))`, "(1, true, false)"],
  ["var f := (n: int) requires n > 0 => n; (f.requires(1), f.requires(0), ((n: int) => n).requires(0))", "(true, false, true)"],
  ["var f := (1 as bv8).RotateRight; f(1)", "128"],
  ["const A := B + 1 const B := 2\nA + A", "6"],
  [`${PARITY}(Even#[0](0), Even#[1](0), Even#[2](4), Even#[3](4), Always#[0](0), Always#[2](2), Always#[3](2))`, "(false, true, false, true, true, true, false)"],
  ["trait T { function F(): int } datatype D extends T = D { function F(): int { 7 } }\nvar t: T := D.D; (t.F(), t is D)", "(7, true)"],
  ["lemma L(n: int) requires n > 0 {}\nassert 1 < 2; calc { 1; < 2; == 1 + 1; } L(1); 5", "5"],
  ["calc { false; ==> 1 / 0 == 0; } calc <== { 1 / 0 == 0; false; } calc { true; <==> 1 < 2; } 5", "5"],
])("%j is %s", async (source, value) => {
  expect(await summary("dafny", source)).toBe(value);
});

// prettier-ignore
test.each([
  ["forall i | 0 <= i < 3 :: 1 / (2 - i) > 5", "runtime at «1 / (2 - i)»: Division of `1` by zero"],
  ["var i :| 0 <= i < 3 && i > 2; i", "runtime at «0 <= i < 3 && i > 2»: No value satisfies `0 <= i < 3 && i > 2`"],
  ["forall r: real | 0.0 < r < 1.0 :: true", "unknown: Nothing limits `r` to finitely many values, so they cannot all be tried"],
  ["exists i | i > 0 :: i == i + 1", "unknown: Nothing limits `i` to finitely many values, so they cannot all be tried"],
  ["match 3 case 1 => 0 case 2 => 0", "runtime at «match 3 case 1 => 0 case 2 => 0»: No case matches `3`"],
  [`${SHAPE}var Circle(r) := Dot; r`, "runtime at «Circle(r)»: `Dot` does not match `Circle(r)`"],
  [`${SHAPE}Dot.(r := 1)`, "runtime at «Dot.(r := 1)»: `Dot` has no `r` to update"],
  [`${STREAM}From(0) ==#[-1] From(0)`, "runtime at «From(0) ==#[-1] From(0)»: The depth -1 is negative"],
  [`${POSITIVE}var f := Pos; f(0)`, "runtime at «Pos»: The precondition `n > 0` of `Pos` is false: `n` is `0`"],
  ["((n: int) requires n > 0 => n)(0)", "runtime at «((n: int) requires n > 0 => n)(0)»: The precondition `n > 0` of this function is false: `n` is `0`"],
  ["function F(n: int): (r: int) ensures r > n { n }\nF(1)", "runtime at «r > n»: The postcondition `r > n` of `F` is false: `r` is `1`, `n` is `1`\nIn `F`."],
  ["lemma L(n: int) requires n > 0 {}\nL(0); 5", "runtime at «L(0)»: The precondition `n > 0` of `L` is false: `n` is `0`"],
  ["assert 1 > 2; 5", "runtime at «1 > 2»: The assertion `1 > 2` is false"],
  ["assume 1 > 2; 5", "runtime at «1 > 2»: The assumption `1 > 2` is false"],
  ["calc { 1; < 2; < 2; } 5", "runtime at «2»: This step of the calculation is false: `2` < `2`"],
  ["calc { true; ==> false; } 5", "runtime at «false»: This step of the calculation is false: `true` ==> `false`"],
  ["calc { false; <== true; } 5", "runtime at «true»: This step of the calculation is false: `false` <== `true`"],
  ["calc { 1; { assert false; } 1; } 5", "runtime at «false»: The assertion `false` is false"],
  ["const c: int\nfunction F(): int { c }\nF()", "unknown: `c` has no value"],
])("%j gives no value, but %j", async (source, message) => {
  expect(await summary("dafny", source)).toBe(message);
});
