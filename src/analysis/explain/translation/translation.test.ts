import { expect, test } from "vitest";
import { compare } from "../..";

// prettier-ignore
test.each([
  ["dafny", "!!true == (- -1 < 2)", ["! !true == (- -1 < 2)", "not not true = (- -1 < 2)"]],
  ["dafny", "mod + mod_1", ["mod_2 + mod_1", "mod + mod_1"]],
  ["dafny", "x' + y?", ["x_1 + y_1"]],
  ["dafny", "1_000 + 007", ["1000 + 7"]],
  ["dafny", "forall x <- s, y <- s :: x == y", ["Fixity does not carry this quantifier over"]],
  ["dafny", "forall n: nat | n < 3 :: n >= 0", ["forall n: int 0 <= n && n < 3 ==> n >= 0", "Range(0, 3).all(n -> n >= 0)", "(for all n in 0 .. 2 => n >= 0)"]],
  ["dafny", "forall n: nat | 1 <= n < 3 :: n > 0", ["forall n: int 1 <= n && n < 3 ==> n > 0", "Range(1, 3).all(n -> n > 0)", "(for all n in 1 .. 2 => n > 0)"]],
  ["dafny", "exists i, j | 0 <= i < j <= n :: i + j == 3", ["exists i: int, j: int 0 <= i && i < j && j <= n && i + j == 3", "Range(0, n).any(i -> Range(i + 1, n + 1).any(j -> i + j == 3))", "(for some i in 0 .. n - 1 => (for some j in i + 1 .. n => i + j = 3))"]],
  ["dafny", "forall i :: n > i && i >= 0 ==> i != 1 ==> i > 1", ["forall i: int i < n && 0 <= i && i != 1 ==> i > 1", "Range(0, n).all(i -> !(i != 1) || i > 1)", "(for all i in 0 .. n - 1 => (if i /= 1 then i > 1))"]],
  ["dafny", "exists i :: 0 < i < 3", ["exists i: int 0 < i && i < 3", "Range(1, 3).any(_i -> true)", "(for some i in 1 .. 2 => true)"]],
  ["dafny", "forall i | i < 3 :: i < 4", ["forall i: int i < 3 ==> i < 4", "A quantifier needs a range there, and Fixity finds no lower bound for `i`"]],
  ["dafny", "forall i | 0 <= i < 2 && i in s :: i > 0", ["B3 has no built-in sequences or arrays", "Range(0, 2).all(i -> !s.contains(i) || i > 0)", "(for all i in 0 .. 1 => (if (for some Item of s => Item = i) then i > 0))"]],
  ["dafny", "forall i | 1 in s && 0 <= i < 2 :: i > 0", ["B3 has no built-in sequences or arrays", "A quantifier needs a range there, and Fixity finds no lower bound for `i`"]],
  ["dafny", "forall r: real | 0.0 < r :: true", ["B3 has no built-in reals", "Fixity does not carry the domain of `r` over"]],
  ["spark", "(for all I in A'Range => A (I) > 0)", ["forall I: int :: 0 <= I < |A| ==> A[I] > 0", "B3 has no built-in sequences or arrays", "Range(0, a.size()).all(i -> a[i] > 0)"]],
  ["spark", "(for some I in I .. 3 => I = 2)", ["The range of `I` uses another `I`"]],
  ["spark", "(for some E of A when E > 0 => E = 2)", ["exists E <- A :: E > 0 && E == 2", "B3 has no built-in sequences or arrays", "a.any(e -> e > 0 && e == 2)"]],
  ["dafny", "forall i, j | 0 <= i < 3 && i <= 1 && 0 <= j < 3 && j <= i :: i >= j", ["forall i: int, j: int 0 <= i && i < 3 && i <= 1 && 0 <= j && j < 3 && j <= i ==> i >= j", "Range(0, 3).all(i -> !(i <= 1) || Range(0, 3).all(j -> !(j <= i) || i >= j))", "(for all i in 0 .. 2 => (if i <= 1 then (for all j in 0 .. 2 => (if j <= i then i >= j))))"]],
  ["skip", "-1 * 2", ["-1 * 2"]],
  ["dafny", "", ["There is no expression to compare"]],
  ["dafny", "print 1;\n2", ["Only expressions and clauses can be respelt, and this text has more"]],
  ["dafny", "1 +", ["The expression has a syntax error"]],
])("from %s, %j becomes", async (language, source, expected) => {
  const others = (await compare(source, { language })).filter((reading) => reading.language !== language);
  expect([...new Set(others.map((reading) => reading.reason ?? reading.source))]).toEqual(expected);
});
