import { expect, test } from "vitest";
import { localSolver, verdict } from "../../testing";
import { isProvable } from "../../testing/proofs";
import { loadLanguage } from "../registry";
import { Prover } from "./prover";

const CONTRADICTION = "unknown: The assumptions above contradict each other";
const DEEP = "function D (N : Natural) return Boolean is (N = 0 or else D (N - 1));\n";
const VECTOR = "type V is array (1 .. 2) of Integer;\n";

// prettier-ignore
test.each([
  ["dafny", "requires d > 0\nassert x % d < d;", "proved"],
  ["dafny", "requires d == 2 && x == 3\nassert x % d < 1;", "refuted d = 2, x = 3"],
  ["dafny", "assume x > 0;\nassume y > x;\ny > 1", "proved"],
  ["dafny", "requires x > 0\nrequires x < 0\nassert x == 5;", CONTRADICTION],
  ["dafny", "assume x > 0; assume x < 0; x == 5", CONTRADICTION],
  ["dafny", "requires x > 0.0\nassert x + x > x;", "proved"],
  ["dafny", "requires 0 <= i < a.Length\nassert a[i] in a[..];", "proved"],
  ["dafny", "requires x > 0\nassert x || !x;", "proved"],
  ["dafny", "requires x > 0\nassert x && true;", "unknown: An assumption above is left out. It gives `x` another type"],
  ["dafny", "const c: int function F(): int { c }\nassume c > 0;\nassert F() > 0;", "proved"],
  ["dafny", "var y := x + 1;\ny := y * 2;\nassert y % 2 == 0;", "proved"],
  ["dafny", "requires 0 < x < 9\nx := x - 1;\nassert x > 0;", "refuted x = 1"],
  ["dafny", "var y := x + 1;\ny > 0 || true\ny > x", "proved"],
  ["dafny", "x, y := y, x;\nvar m := x;\nif y > m { m := y; }\nassert m >= x && m >= y;", "proved"],
  ["dafny", "var y := 10 / x;\ny := y * 0;\nassert y == 0;", "refuted x = 0: A statement above fails: Division"],
  ["dafny", "var y := 10 / x;\ny := y * 0;\nassert x == x;", "proved"],
  ["dafny", "var y: nat := x;\ny := y;\nassume x >= 0;\nassert y >= 0;", "refuted x = -"],
  ["dafny", "var s: seq<int>;\nassume |s| > 0;\ns := s + [1];\nassert |s| > 1;", "proved"],
  ["dafny", "var s: set<int>;\nassume 1 in s;\nt := s - {2};\nassume t != {};\nassert |t| > 1;", "refuted s = {1}"],
  ["dafny", "var i := 0;\nwhile i < n { i := i + 1; }\nassert i >= n;", "unknown: Fixity cannot give `while"],
  ["dafny", "var i := 0;\nwhile i < n { i := i + 1; }\nassume i > 0;\nassume x > 0;\nassert x >= 1;", "proved"],
  ["dafny", "var y := 1;\ny := true;\nassert y == 1;", "unknown: `y` may be set by something above"],
  ["dafny", "var y := 1;\ny := 1;\n...\nassert y == 1;", "unknown: `y` may be set by something above"],
  ["dafny", "if x == 0 { return; }\nx != 0", "unknown: It does not hold by itself, but a statement above may `return`"],
  ["dafny", "requires x > 0\nensures old(x) > 0", "unknown: It does not hold by itself"],
  ["dafny", "var y := x;\nassume y > 0;\ny >= 0\nx > 0", "unknown: It does not hold by itself, and an `assume`"],
  ["dafny", "function F(x: int): int { true }\nx + 1 > x", "proved"],
  ["dafny", "function F(x: int: int { x }\nx + 1 > x", "proved"],
  ["dafny", "type T = x: int | 1\nforall t: T :: t == t", "unknown: It needs a declaration that has an error, in line 1"],
  ["dafny", "const c: int := true\nc == c + x", "unknown: It needs a declaration that has an error"],
  ["dafny", "module M { const := c }\nc == 5", "unknown: `c` may be declared in line 1, which has an error"],

  ["spark", "N : Integer range 0 .. 100;\npragma Assume (N > 50);\npragma Assert (N * 2 > 100);", "proved"],
  ["spark", "N : Integer range 0 .. 100;\npragma Assume (N >= 50);\npragma Assert (N * 2 > 100);", "refuted N = 50"],
  ["spark", "Pre => X > 0, Post => x >= 1", "proved"],
  ["spark", "pragma Assume (X + 1 > 0);\nX < Integer'Last", "proved"],
  ["spark", "pragma Assume (X > 0);\npragma Assume (X < 0);\nX = 5", CONTRADICTION],
  ["spark", "pragma Assume (X > 0);\nX := X - 1;\nX > 0", "refuted X = 1"],
  ["spark", "pragma Assume (X > 0);\nY := X - 1;\nY >= 0", "proved"],
  ["spark", "X, Y : Integer;\nY := X + 1;\nY > X", "refuted X = 2147483647: A statement above fails"],
  ["spark", "X : Integer;\nY : Integer := X;\nif Y > 5 then Y := 5; end if;\nY <= 5", "proved"],
  ["spark", "X : Integer := 1;\nfunction G return Integer is (X);\nX := 2;\nG = 2 or N * 0 = 1", "proved"],
  ["spark", `${VECTOR}A : V;\nA (2) := 7;\nA (2) = 7`, "proved"],
  ["spark", "X : Float;\npragma Assume (X > 1.0);\nX * 0.5 > 1.0", "refuted X = "],
  ["spark", "function F (X : Integer) return Integer is (X + True);\nX * 0 = 0", "proved"],
  ["spark", "function F (X : Integer) return Integer is (X + True);\nF (X) = F (X)", "unknown: It needs a declaration"],
  ["spark", "subtype S is Integer;\npragma Predicate (S, S > 0);\nX : S;\nX > 0", "unknown: Fixity ignores `pragma Predicate`"],
  ["spark", "function Id (X : Float) return Float is (X);\nId (1.1) ** 7 > 1.0", "unknown: It raises a float to a power"],
  ["spark", "function Id (X : Float) return Float is (X);\nId (1.1) ** 2 > 1.0", "proved: It was evaluated"],
  ["spark", "function A (N : Integer) return Integer is (abs N) with Pre => N > Integer'First, Post => A'Result >= 0;", "proved"],
  ["spark", "function A (N : Integer) return Integer is (abs N) with Post => A'Result >= 0;", "refuted N = -2147483648: "],
  ["spark", "function A (N : Integer) return Integer is (N) with Pre => N < N, Post => False;", "proved: No arguments meet"],
  ["spark", "package P is\nfunction F (N : Natural) return Natural is (N / 2) with Post => F'Result < N;\nend P;", "refuted N = 0: The postcondition"],
  ["spark", "function F (X : Float) return Float is (X / 2.0) with Post => F'Result < X;", "refuted X = 0.0"],
  ["spark", "function G (X : Integer) return Integer is begin pragma Assume (X > 0); return X; end;\nfunction F (X : Integer) return Integer is (G (X)) with Post => F'Result > 0;", "unknown: It does not hold by itself, and Prove does not take the `Assume` in `G`"],
  ["spark", "G : constant Integer := 0;\nfunction F return Integer is (G) with Post => F'Result = 0;", "proved"],
  ["spark", "G : Integer := 0;\nfunction F return Integer is (G) with Post => F'Result = 0;", "unknown: The program may change `G`"],
  ["spark", "function S (N : Integer) return Boolean is (N > 0) with Contract_Cases => (N > 0 => S'Result, others => not S'Result);", "proved"],
  ["spark", "function S (N : Integer) return Boolean is (True) with Contract_Cases => (N > 0 => S'Result, N < 0 => S'Result);", "refuted N = 0"],
  ["spark", "function F return Integer with Post => F'Result = 0 is begin return 1; end;", "no claim"],

  ["b3", "assume x > 0\ncheck x >= 1", "proved"],
  ["b3", "requires 0 < x && x < 3\ncheck x > 1", "refuted x = 1"],
  ["b3", "var y := x + 1\ny := y * 2\ncheck y mod 2 == 0", "proved"],
  ["b3", "requires x == 1\nx := x - 1\ncheck x > 0", "refuted x = 1"],
  ["b3", "var y := 0\nif x > 0 { y := 1 }\ncheck y + x == x", "unknown: Outside a procedure"],
  ["skip", "y = x * 2;\n!y = y + 2;\ny % 2 == 0", "proved"],
  ["skip", "y = x + 1;\ny > x", "refuted x = 9223372036854775807"],
  ["skip", "y = 0;\nif (x > 0) { !y = 1 };\n(y == 1) == (x > 0)", "proved"],
  ["skip", "fun f(): Int { true }\nx * 0 == 0", "proved"],
  ["skip", "fun f(): Int { true }\nx * f() == x", "unknown: It needs a declaration"],
])("in %s, %j is %s", async (language, source, expected) => {
  expect((await verdict(language, source)).slice(0, expected.length)).toBe(expected);
});

// prettier-ignore
test.each([
  ["dafny", "requires x > 0\nif c { x := -1; }\nassert x > 0;"],
  ["dafny", "requires x > 0\nvar x: int;\nassert x > 0;"],
  ["dafny", "requires x > 0\n...\nassert x > 0;"],
  ["dafny", "requires a.Length > 0 && a[0] == 5\nb[0] := 1;\nassert a.Length > 0 && a[0] == 5;"],
  ["dafny", "var y := x;\ny := y;\nif y <= 0 { assume false; y := y; }\nassert y > 0;"],
  ["dafny", "assert x > 0;\nassert x > 0;"],
  ["spark", "Pre => X > 0, Post => X > X'Old or X > 0"],
  ["spark", "X : Integer;\npragma Assume (X > 0);\nP (X);\nX > 0"],
  ["spark", "X : Integer := 1;\nprocedure P is begin X := 2; end;\nP;\nX = 1"],
  ["spark", "X, Y : Integer;\nif X > 0 then Y := 1; end if;\nY = 1"],
  ["spark", `${DEEP}N : Natural;\npragma Assume (D (N));\nN < 20`],
  ["spark", `${DEEP}function F (N : Natural) return Natural is (N) with Pre => D (N), Post => N < 20;`],
  ["spark", `${VECTOR}A : V := (1, 2);\nB : V := A;\nA (1) := 5;\nB (1) = 5`],
  ["spark", `${VECTOR}X : V := (1, 2);\nY : Integer with Address => X (1)'Address;\nY := 5;\nX (1) = 1`],
  ["spark", "package P is X : Integer := 1; end P;\nY : Integer with Address => P.X'Address;\nY := 5;\nP.X = 1"],
  ["b3", "requires x > 0\nensures old x > 0 || x > 0"],
])("in %s, nothing proves the last claim of %j", async (language, source) => {
  expect(await isProvable(language, source)).toBe(false);
});

const MIXED =
  "lemma L() ensures 1 > 0 {}\nmethod M() {}\nrequires x > 0\nwhile false {}\nassert x >= 0;\nassume x > 1;";

test.each([
  [false, { claims: ["x > 0", "x >= 0", "x > 1"], leftOut: ["1 > 0"] }],
  [true, { claims: ["1 > 0", "x > 0", "x >= 0", "x > 1"], leftOut: [] }],
])("with contracts %s, the agenda is %j", async (contracts, expected) => {
  const agenda = await new Prover(await loadLanguage("dafny"), MIXED, localSolver).agenda(contracts);
  const texts = Object.entries(agenda).map(([key, all]) => [
    key,
    Array.from(all, ({ start, end }) => MIXED.slice(start, end)),
  ]);
  expect(Object.fromEntries(texts)).toEqual({
    ...expected,
    unverified: ["M", "while false {}"],
    assumed: ["x > 0"],
  });
});
