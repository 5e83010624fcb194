// What the views show of each part of an expression: its type, and its value or what became of it.
import { expect, test } from "vitest";
import { Pipeline } from "../analysis/pipeline";
import { loadLanguage } from "../analysis/registry";

async function partsOf(language, source) {
  const { outline } = new Pipeline(await loadLanguage(language), source).finish().snapshot();
  const lastLine = source.lastIndexOf("\n") + 1;
  const lineOf = ({ kind, label, type, status, value, visits }) =>
    `${label || kind}${type ? `: ${type}` : ""}${status ? ` = ${value ?? status}` : ""}${visits > 1 ? ` ×${visits}` : ""}`;
  return outline
    .slice(1)
    .filter(({ start }) => start >= lastLine)
    .map(lineOf)
    .join(" · ");
}

// prettier-ignore
test.each([
  ["var (a, b) := (1, -2.5); a as real < b", "var: bool = false · constructor pattern: (int, real) · a: int · b: real · tuple: (int, real) = (1, -2.5) · 1: int = 1 · -: real = -2.5 · 2.5: real = 2.5 · <: bool = false · as: real = 1.0 · a: int = 1 · real: real · b: real = -2.5"],
  ["datatype D = X(n: nat) | Y\nmatch X(1).(n := 2) case X(k) => k case Y => 0", "match: int = 2 · .: D = X(2) · (): D = X(1) · X: D · 1: int = 1 · 2: int = 2 · case · X: D · k: int · k: int = 2 · case · Y: D · 0: int = skipped"],
  ["set i, j <- [3] | 0 <= i < 2 && i < j :: i + j", "set: set<int> = {3, 4} · i: int · j: int · seq: seq<int> = [3] ×2 · 3: int = 3 ×2 · &&: bool = true ×2 · <= <: bool = true ×2 · 0: int = 0 ×2 · i: int = 1 ×2 · 2: int = 2 ×2 · <: bool = true ×2 · i: int = 1 ×2 · j: int = 3 ×2 · +: int = 4 ×2 · i: int = 1 ×2 · j: int = 3 ×2"],
  ["map i: nat | i < 2 :: [i][0..1]", "map: map<nat, seq<int>> = map[0 := [0], 1 := [1]] · i: nat · nat · <: bool = true ×2 · i: nat = 1 ×2 · 2: int = 2 ×2 · []: seq<int> = [1] ×2 · seq: seq<int> = [1] ×2 · i: nat = 1 ×2 · 0: int = 0 ×2 · 1: int = 1 ×2"],
  ["var x :| 0 <= x < 3 && x > 1; x", "var: int = 2 · x: int · &&: bool = true · <= <: bool = true · 0: int = 0 · x: int = 2 · 3: int = 3 · >: bool = true · x: int = 2 · 1: int = 1 · x: int = 2"],
  ["(f => f(1))((n: int) requires n > 0 => n * 2)", "(): int = 2 · parenthesized: (int --> int) -> int = f => f(1) · =>: (int --> int) -> int = f => f(1) · f: int --> int · (): int = 2 · f: int --> int = (n: int) requires n > 0 => n * 2 · 1: int = 1 · =>: int --> int = (n: int) requires n > 0 => n * 2 · n: int · int · requires · >: bool = true · n: int = 1 · 0: int = 0 · *: int = 2 · n: int = 1 · 2: int = 2"],
  ["const k := 1 + 1 function F(n: int := 3): int { n }\nF() + k", "+: int = 5 · (): int = 3 · F: int -> int · k: int = 2"],
  ["assert 1 < 2; (false ==> 1 / 0 == 0) && (true <== false)", "assert: bool = true · assert · <: bool = true · 1: int = 1 · 2: int = 2 · &&: bool = true · parenthesized: bool = true · ==>: bool = true · false: bool = false · ==: bool = skipped · /: int = skipped · 1: int = skipped · 0: int = skipped · 0: int = skipped · parenthesized: bool = true · <==: bool = true · true: bool = skipped · false: bool = false"],
  ["method M(n: int) returns (r: int) { r := n; }\nM(1 + 1)", "(): int = 2 · M · +: int = 2 · 1: int = 1 · 1: int = 1"],
  ["method Main() { var n := 1; assert n + 1 == 3; }", "Main · block · variables · n: int · 1: int · assert · ==: bool = failed · +: int = 2 · n: int = 1 · 1: int = 1 · 3: int = 3"],
  ["method Main() { var i := 0; while i < 1 invariant i <= 1 decreases 1 - i { i := i + 1; } }", "Main · block · variables · i: int · 0: int · while loop · <: bool · i: int · 1: int · invariant · <=: bool · i: int · 1: int · decreases · -: int · 1: int · i: int · block · assignment · i: int · +: int · i: int · 1: int"],
  ["var a := new int[2](i => i); a[0] := a[1] + 1;", "variables · a: array?<int> · new array: array<int> · int · 2: int = 2 · =>: int -> int = i => i · i: int · i: int = 1 ×2 · assignment · []: int · a: array?<int> = an array of [2, 1] · 0: int = 0 · +: int = 2 · []: int = 1 · a: array?<int> = an array of [2, 1] · 1: int = 1 · 1: int = 1"],
  ["for i := 0 to 2 { if i > 0 { print i; } }", "for loop · i: int · 0: int = 0 · 2: int = 2 · block · if statement · >: bool = true ×2 · i: int = 1 ×2 · 0: int = 0 ×2 · block · print · i: int = 1"],
  ["x + |s| > old(y) && t[0]", "&&: bool · >: bool · +: int · x: int · cardinality: int · s · old: int · y: int · []: bool · t · 0"],
  ["1 in iset n: int | n > 0", "in: bool = true · 1: int = 1 · iset: iset<int> = iset n: int | n > 0 · n: int · int · >: bool = true · n: int = 1 · 0: int = 0"],
])("in Dafny the parts of %j", async (source, expected) => {
  expect(await partsOf("dafny", source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["(if 1 > 2 then 3 else 4 + 5) in 1 .. 9 | 11", "in: Boolean = True · parenthesized: universal_integer = 9 · if: universal_integer = 9 · >: Boolean = False · 1: universal_integer = 1 · 2: universal_integer = 2 · 3: universal_integer = skipped · +: universal_integer = 9 · 4: universal_integer = 4 · 5: universal_integer = 5 · choices · range · 1: universal_integer · 9: universal_integer · 11: universal_integer"],
  ["(case 1 + 1 is when 1 => 'a', when 2 => 'b', when others => 'c')", "parenthesized: Character = 'b' · case: Character = 'b' · +: universal_integer = 2 · 1: universal_integer = 1 · 1: universal_integer = 1 · 1: universal_integer · 'a': Character = skipped · 2: universal_integer · 'b': Character = 'b' · others · 'c': Character = skipped"],
  ["N : Integer := 2;\n(case N is when 1 => 1.5, when others => Float (N))", "parenthesized: Float = 2.0 · case: Float = 2.0 · N: Integer = 2 · 1: Integer · 1.5: Float = skipped · others · (): Float = 2.0 · Float · N: Integer = 2"],
  ["False and then 1 / 0 = 1", "and then: Boolean = False · False: Boolean = False · =: Boolean = skipped · /: universal_integer · 1: universal_integer · 0: universal_integer · 1: universal_integer"],
  ["type Byte is mod 256;\nByte'(200) + 100 + Byte'Last", "+: Byte = 43 · +: Byte = 44 · ': Byte = 200 · Byte · 200: Byte = 200 · 100: Byte = 100 · Last: Byte = 255 · Byte"],
  ["type Vec is array (1 .. 2) of Integer; V : Vec := (1, 2);\nVec'(V with delta 1 => V (2)) (1 .. 1)'Length", "Length: universal_integer = 1 · (): Vec = (1 => 2) · ': Vec = (2, 2) · Vec · delta aggregate: Vec = (2, 2) · V: Vec = (1, 2) · 1: Integer = 1 · (): Integer = 2 · V: Vec = (1, 2) · 2: Integer = 2 · range · 1: Integer = 1 · 1: Integer = 1"],
  ["type P is record X, Y : Integer; end record;\nP'(X => 1, others => 2 * 2).Y", ".Y: Integer = 4 · ': P = (X => 1, Y => 4) · P · aggregate: P = (X => 1, Y => 4) · X · 1: Integer = 1 · others · *: Integer = 4 · 2: Integer = 2 · 2: Integer = 2"],
  ["S : String := \"ab\";\n(for all C of S => C /= 'c') and S & 'c' = \"abc\"", "and: Boolean = True · parenthesized: Boolean = True · for all: Boolean = True · C · S: String = \"ab\" · /=: Boolean = True ×2 · C: Character = 'b' ×2 · 'c': Character = 'c' ×2 · =: Boolean = True · &: String = \"abc\" · S: String = \"ab\" · 'c': Character = 'c' · \"abc\": String = \"abc\""],
  ["(declare K : constant Integer := 1 + 1; begin K * K)", "parenthesized: Integer = 4 · declare: Integer = 4 · K · Integer · +: Integer = 2 · 1: Integer = 1 · 1: Integer = 1 · *: Integer = 4 · K: Integer = 2 · K: Integer = 2"],
  ["function F (N : Integer := 1) return Integer is (N + 1);\nF + \"+\" (F (N => 2), Integer'Max (1, 2))", "+: Integer = 7 · F: Integer = 2 · (): Integer = 5 · \"+\" · (): Integer = 3 · F · N · 2: Integer = 2 · (): Integer = 2 · Max · Integer · 1: Integer = 1 · 2: Integer = 2"],
  ["[for I in 1 .. 2 => I]'Reduce (\"+\", 0)", "(): Integer = 3 · Reduce · aggregate · I · range · 1: Integer = 1 · 2: Integer = 2 · I: Integer = 2 ×2 · \"+\" · 0: Integer = 0"],
  ["N : Integer := 1;\nfor I in 1 .. 2 loop N := @ + I; end loop;", "loop · I · range · 1: Integer = 1 · 2: Integer = 2 · assignment · N: Integer · +: Integer = 4 ×2 · target name: Integer = 2 ×2 · I: Integer = 2 ×2"],
  ["function F (N : Natural) return Float is (Float (N) / 2.0) with Pre => N > 0;", "F · N · Natural · Float · parenthesized: Float · /: Float · (): Float · Float · N: Integer · 2.0: Float · Pre · >: Boolean · N: Integer · 0: Integer"],
  ["X + 1 > Y'Old and A (I) = 'c'", "and: Boolean · >: Boolean · + · X · 1 · Old · Y · =: Boolean · () · A · I · 'c': Character"],
  ["pragma Overflow_Mode (Eliminated); N : Integer := 2;\n(if N > 0 then N * N else N) + 1 > N", ">: Boolean = True · +: Integer = 5 · parenthesized: Integer = 4 · if: Integer = 4 · >: Boolean = True · N: Integer = 2 · 0: Integer = 0 · *: Integer = 4 · N: Integer = 2 · N: Integer = 2 · N: Integer = skipped · 1: Integer = 1 · N: Integer = 2"],
])("in SPARK the parts of %j", async (source, expected) => {
  expect(await partsOf("spark", source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["Some((1, 'a')) match { | Some((n, _)) if (n > 0) -> n | _ -> 0 }", "match: Int = 1 · (): Some<(Int, Char)> = Some((1, 'a')) · Some: Concrete<Some<(Int, Char)>> = Some · tuple: (Int, Char) = (1, 'a') · 1: Int = 1 · 'a': Char = 'a' · branch · class pattern: Some<(Int, Char)> · Some · tuple pattern: (Int, Char) · n: Int · _: Char · >: Bool = true · n: Int = 1 · 0: Int = 0 · n: Int = 1 · branch · _: Some<(Int, Char)> · 0: Int = skipped"],
  ["{ (a, b) = (1, 2.5); !a = a + 1; a.toFloat() < b || false }", "block: Bool = true · =: void = void · tuple target: (Int, Float) · a: Int · b: Float · tuple: (Int, Float) = (1, 2.5) · 1: Int = 1 · 2.5: Float = 2.5 · =: void = void · place: Int · a: Int · +: Int = 2 · a: Int = 1 · 1: Int = 1 · ||: Bool = true · <: Bool = true · (): Float = 2.0 · .toFloat: () ~> Float · a: Int = 2 · b: Float = 2.5 · false: Bool = skipped"],
  ["class P{x: Int, y: Int = 2}\n(P{x => 1} with {y => 3}).y |> (n -> -n)", "|>: Int = -3 · .y: Int = 3 · parenthesized: P = P{x => 1, y => 3} · with: P = P{x => 1, y => 3} · {}: P = P{x => 1, y => 2} · P: Concrete<P> = P · 1: Int = 1 · 3: Int = 3 · parenthesized: (Int) -> Int = n -> -n · ->: (Int) -> Int = n -> -n · n: Int · -: Int = -3 · n: Int = 3"],
  ["`a${1 + 1}` + (try { throw OutOfBounds() } catch { | OutOfBounds _ -> \"b\" })", "+: String = \"a2b\" · template: String = \"a2\" · +: Int = 2 · 1: Int = 1 · 1: Int = 1 · parenthesized: String = \"b\" · try: String = \"b\" · block: _ · throw: _ · (): OutOfBounds = OutOfBounds() · OutOfBounds: Concrete<OutOfBounds> = OutOfBounds · branch · class pattern: OutOfBounds · OutOfBounds · \"b\": String = \"b\""],
  ["v = mutable Vector[1];\nfor (i in Range(0, 2)) { v![0] = v[0] + i };", "statement · for: void = void · i: Int · (): Range = Range(0, 2) · Range: Concrete<Range> = Range · 0: Int = 0 · 2: Int = 2 · block: void = void ×2 · =: void = void ×2 · place: Int · [] · v: mutable Vector<Int> · 0: Int = 0 ×2 · +: Int = 2 ×2 · []: Int = 1 ×2 · v: mutable Vector<Int> · 0: Int = 0 ×2 · i: Int = 1 ×2"],
  ["fun f<T>(t: T): ?T { if (true) Some(t) else None() }", "f · T · t: T · T · ?T · T · block: ?T · if: ?T · true: Bool · (): Some<T> · Some: Concrete<Some<T>> · t: T · (): None<_> · None: Concrete<None<_>>"],
  ["Map[1 => true].maybeGet(1) is Some _ && 1 / 0 > 0", "&&: Bool · is: Bool = true · (): ?Bool = Some(true) · .maybeGet: (Int) ~> ?Bool · []: Map<Int, Bool> = Map[1 => true] · Map: Concrete<Map<Int, Bool>> = Map · pair: (Int, Bool) = (1, true) · 1: Int = 1 · true: Bool = true · 1: Int = 1 · class pattern: Some<Bool> · Some · >: Bool · /: Int = failed · 1: Int = 1 · 0: Int = 0 · 0: Int"],
  ["x + 1 > y.size()", ">: Bool · + · x · 1: Int · () · .size · y"],
])("in Skip the parts of %j", async (source, expected) => {
  expect(await partsOf("skip", source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["function f(n: int): int { n + 1 }\nif f(1) > 1 (val k := 2 k) else 1 div 0", "if: int = 2 · >: bool = true · f: int = 2 · 1: int = 1 · 1: int = 1 · parenthesized: int = 2 · val: int = 2 · k: int · 2: int = 2 · k: int = 2 · div: int = skipped · 1: int = skipped · 0: int = skipped"],
  ["exists b: bool b && (l: true)", "exists: bool = true · b: bool · &&: bool = true ×2 · b: bool = true ×2 · parenthesized: bool = true · :: bool = true · true: bool = true"],
  ["var k := 0\nloop invariant k < 2 { if k > 0 { exit } k := k + 1 }", "loop · invariant · <: bool = true ×2 · k: int = 1 ×2 · 2: int = 2 ×2 · block · if · >: bool = true ×2 · k: int = 1 ×2 · 0: int = 0 ×2 · block · exit · assignment · k: int · +: int = 1 · k: int = 0 · 1: int = 1"],
  ["procedure P(inout n: int) ensures n > old n { n := n + 1 }", "P · n: int · ensures · >: bool · n: int · n: int · block · assignment · n: int · +: int · n: int · 1: int"],
  ["x + 1 > 0 || p", "||: bool · >: bool · +: int · x: int · 1: int · 0: int · p: bool"],
])("in B3 the parts of %j", async (source, expected) => {
  expect(await partsOf("b3", source)).toBe(expected);
});
