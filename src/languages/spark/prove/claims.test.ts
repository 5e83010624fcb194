import { expect, test } from "vitest";
import { obligationIn, z3Verdict } from "../../../testing/proofs";

const marked = (replay) =>
  replay && `${replay.source.slice(0, replay.start)}▸${replay.source.slice(replay.start)}`;

// prettier-ignore
test.each([
  ["1 < 2", undefined],
  ["X : Natural; Y : Integer range 0 .. 9;\npragma Assume (x > 0);\npragma Assume (Y > 0);\nX > Y", "X : Natural; Y : Integer range 0 .. 9;\npragma Assume (x > 0);\npragma Assume (Y > 0);\nX > Y\n\nsubtype Claimed_X is Natural;\nsubtype Claimed_Y is Integer range 0 .. 9;\n▸procedure Claimed (X : Claimed_X; Y : Claimed_Y) with Pre => True and then (x > 0) and then (Y > 0) is begin pragma Assert ((X > Y)); end;"],
  ["pragma Assume (n > 0);\nN > 1", "pragma Assume (n > 0);\nN > 1\n\nsubtype Claimed_N is Integer;\n▸procedure Claimed (N : Claimed_N) with Pre => True and then (n > 0) is begin pragma Assert ((N > 1)); end;"],
  ["X : Natural;\npragma Assume (X > 0);\nX := X - 1;\nX > 0", undefined],
  ["X : Natural; procedure Main is begin null; end;\nX > 0", undefined],
  ["K : Natural := 0; function F (N : Integer) return Integer is (N) with Post => F'Result > 0;", "K : Natural := 0; ▸function F (N : Integer) return Integer is (N) with Post => F'Result > 0;"],
  ["function F (N : Integer) return Integer is (N) with Contract_Cases => (N > 0 => True, others => False);", undefined],
])("Test tries the last claim of %j as %j", async (source, expected) => {
  const [claim, above] = await obligationIn("spark", source);
  expect(marked(claim.asRoutine?.(above))).toBe(expected);
});

// prettier-ignore
test.each([
  ["1 < 2\n(for all I in 1 .. 99 => (for all B in Boolean => B or I > 1))", { I: "1", B: "False" }, "1 < 2\n▸(for all I in Integer'(1) .. Integer'(1) => (for all B in Boolean'(False) .. Boolean'(False) => B or I > 1))"],
  ["(for all I in 1 .. 99 => I > 1)", {}, "▸(for all I in 1 .. 99 => I > 1)"],
  ["(for some I in 1 .. 99 => I > 1)", { I: "1" }, "▸(for some I in 1 .. 99 => I > 1)"],
  ["pragma Assume (i > 0);\n(for all I in 1 .. 99 => I > 1)", { I: "1" }, "pragma Assume (i > 0);\n▸(for all I in 1 .. 99 => I > 1)"],
  ["I : Integer;\npragma Assume (I > 0);\n(for all I in 1 .. 99 => I > 1)", { I: "1" }, "I : Integer;\npragma Assume (I > 0);\n▸(for all I in 1 .. 99 => I > 1)"],
  ["function F return Integer is (0) with Post => F'Result > 0;", {}, "function F return Integer is (0) with Post => F'Result > 0;\n\npragma Assert (▸F = F or True);"],
  ["package O is end O; package P is function F (A, B : Integer) return Integer is (A) with Post => A > B; end P;", { A: "1", B: "2" }, "package O is end O; package P is function F (A, B : Integer) return Integer is (A) with Post => A > B; end P;\n\npragma Assert (▸P.F (A => 1, B => 2) = P.F (A => 1, B => 2) or True);"],
])("the last claim of %j is run on %j as %j", async (source, values, expected) => {
  const [claim, above] = await obligationIn("spark", source);
  expect(marked(claim.replay(values, above))).toBe(expected);
});

// prettier-ignore
test.each([
  ["function F return Integer is begin return 1; end;", "unverified Subprogram «F»"],
  ["function F return Integer with Post => F'Result > 0; function F return Integer is (1);", "contract Postcondition of `F` «F'Result > 0»"],
  ["1 < 2\nfunction F return Integer with Post => F'Result > 0;", "result «1 < 2»"],
  ["function F (N : Integer) return Integer is (N) with Contract_Cases => (N > 0 => True, N <= 0 => N < 1);", "contract Postcondition of `F` «N < 1»"],
  ["X > X'Old", "result «X > X'Old» looks back"], ["X > X'LOOP_ENTRY", "result «X > X'LOOP_ENTRY» looks back"], ["X > Old", "result «X > Old»"],
])("the last obligation of %j is %j", async (source, expected) => {
  const [{ kind = "result", title = "", start, end, looksBack }] = await obligationIn("spark", source);
  expect([kind, title, `«${source.slice(start, end)}»`, looksBack && "looks back"].filter(Boolean).join(" ")).toBe(expected);
});

const ROW = "type Row is array (1 .. 2) of Integer; ";
const DEEP = "function D (N : Natural) return Boolean is (N = 0 or else D (N - 1));\n";
const ID = "function Id (X : Float) return Float is (X);\n";
const ASSUMING = "function G (X : Integer) return Integer is begin pragma Assume (X /= 7); return X; end;\n";

// prettier-ignore
test.each([
  ["function F (N : Integer) return Integer is (N) with Post => F'Result /= 7;", "refuted N = 7: The postcondition `F'Result /= 7` is false, with `F'Result` = 7"],
  ["function F (N : Integer) return Integer is (N) with Pre => N /= 7, Post => F'Result /= 7;", "proved"],
  ["function F (N : Integer) return Integer is (N) with Pre => N < N, Post => False;", "proved: No arguments meet the precondition"],
  ["function F (N : Integer) return Integer is (N) with Pre => 1 / N = 1, Post => N = 1;", "proved"],
  ["function F (N : Integer) return Integer is (N + True) with Post => True;", "unknown: It needs a declaration that has an error, in line 1"],
  ["function F (N : Natural) return Boolean is (N = 0 or else F (N - 1)) with Pre => N < 13, Post => F'Result;", "proved"],
  ["function F (N : Natural) return Boolean is (N = 0 or else F (N - 1)) with Pre => N < 14, Post => F'Result;", "unknown: Fixity follows `F` only 12 calls deep. The claim may need induction"],
  ["function F (N : Integer) return Boolean is (True) with Contract_Cases => (N >= 0 => True, N <= 0 => True);", "refuted N = 0"],
  ["function F (N : Integer) return Boolean is (True) with Contract_Cases => (N > 0 => True, N <= 0 => True);", "proved"],
  ["G : Integer := 0; function F return Integer is (G) with Post => F'Result = 0;", "unknown: The program may change `G`"],
  ["G : constant Integer := 0; function F return Integer is (G) with Post => F'Result = 0;", "proved"],
  ["Z : constant Integer := 0; L : constant Integer := 1 / Z; subtype S is Integer range 0 .. L; function F (N : S) return Boolean is (True) with Post => True;", "unknown: Division by zero: this is 1 / 0"],
  [`${ID}function F return Boolean is (Id (1.1) ** 3 > 1.0) with Post => F'Result;`, "unknown: It raises a float to a power, whose last digits Ada leaves open"],
  [`${ASSUMING}function F (X : Integer) return Integer is (G (X)) with Post => F'Result /= 7;`, "unknown: It does not hold by itself, and Prove does not take the `Assume` in `G` on trust"],
  [`${DEEP}function F (N : Natural) return Natural is (N) with Pre => D (N), Post => N < 20;`, "unknown: Fixity follows `D` only 12 calls deep. The claim may need induction"],
  [`${DEEP}N : Natural;\npragma Assume (D (N));\nN < 20`, "refuted N = 20"],
  [`${DEEP}N : Natural;\n(for all I in 1 .. Boolean'Pos (D (N)) => I > 1)`, "unknown: Fixity follows `D` only 12 calls deep. The claim may need induction"],
  [`${DEEP}N : Natural range 0 .. 99; B : Boolean;\nB := D (N);\npragma Assume (N > 0);\nB`, "unknown: Fixity follows `D` only 12 calls deep. The claim may need induction"],

  [`${ID}Id (1.1) ** 0 = 1.0 and Id (1.5) ** 1 = 1.5 and Id (1.5) ** 2 = 2.25`, "proved: It was evaluated"],
  [`${ID}Id (1.5) ** 3 > 1.0`, "unknown: It raises a float to a power, whose last digits Ada leaves open"],
  [`${ID}function Two return Integer is (2);\nId (1.5) ** Two > 1.0`, "unknown: It raises a float to a power, whose last digits Ada leaves open"],
  [`${ID}pragma Assume (Id (1.5) ** 3 > 1.0);\nN /= 7`, "unknown: An assumption above is left out. It raises a float to a power, whose last digits Ada leaves open"],
  ["with Ada.Numerics.Elementary_Functions; use Ada.Numerics.Elementary_Functions;\nExp (1.0) > 2.0", "unknown: It uses an elementary function, whose last digits Ada leaves open"],
  ["function H (K : Natural) return Natural is (K) with Precondition => K > 0;\nH (N) = N", "unknown: Fixity does not check `Precondition`"],
  ["function H (K : Natural) return Natural is (K) with Precondition => K > 0;\nN * 0 = 0", "proved"],
  ["type Id is new Integer with Type_Invariant => Id > 0; function H return Integer is (1);\nH = 1", "unknown: Fixity does not check `Type_Invariant`"],

  ["pragma Assume (n > 6);\nN > 7", "refuted N = 7"],
  ["pragma Assume (N > 6.0);\nN > 7 or N < 7", "unknown: An assumption above is left out. It gives `N` another type than the claim does"],
  ["pragma Assume (N);\nN > 7 or N < 7", "unknown: An assumption above is left out. It gives `N` another type than the claim does"],
  ["pragma Assume (1 / N = 1);\nN /= 0", "proved"],
  ["Y := X + 0;\nY /= 7", "refuted X = 7"],
  ["X := X + 0;\nX /= 7", "refuted X = 7"],
  ["X : Integer; Y : Integer := 1;\nY := Y + X * 0;\nY := Y + 1;\nY = 2", "proved"],
  ["X : Integer; Y : Integer := 1;\nY := 1 / X;\nY = Y", "refuted X = 0: A statement above fails: Division by zero: this is 1 / 0"],
  ["X, Y : Integer;\nif X /= 7 then Y := 1; end if;\nY = 1", "unknown: `Y` may be read before it has a value"],
  ["X : Integer; Y : Integer := 1;\nY := X; K : Integer := Y;\nK /= 7", "refuted X = 7"],
  ["X : Integer; Y : Integer := 1;\nY := 2; K : Integer := 3;\nK := X;\nK /= 7", "refuted X = 7"],
  ["X : Integer; K : Integer := 1; function G return Integer with Side_Effects is begin K := 2; return 1; end;\nX := G;\nK + X = 2", "unknown: `K` may be set by something above that Prove cannot follow"],
  ["X : Integer; procedure Main is begin X := 2; end;\nX = 2", "unknown: The program may change `X`"],
  ["X : Missing;\nX = X", "unknown: `Missing` is not declared"],
  ["type Word is mod 2 ** 32; type Long is mod 2 ** 64; W : Word;\nWord (Long (W) * 1) = W and Word'Mod (Long (W) + 2 ** 32) = W", "proved"],
  [`${ID}B : Boolean;\nB := Id (1.5) ** 3 > 1.0;\nB`, "unknown: It raises a float to a power, whose last digits Ada leaves open"],
  ["with Ada.Numerics.Elementary_Functions; use Ada.Numerics.Elementary_Functions; E : Float;\nE := Exp (1.0);\nE = 2.7182817", "unknown: It uses an elementary function, whose last digits Ada leaves open"],
  [`${ID}X : Float;\nX := Id (1.5) * 2.0;\nX = 3.0`, "proved: It was evaluated"],
  ["X : Integer; K : constant Integer := 1 / X; Y : Integer := 0;\nif X /= 0 then Y := K; end if;\nY = Y", "refuted X = 0: A statement above fails: Division by zero: this is 1 / 0"],
  ["pragma Assume (Unheard (X));\nX = Other (1)", "unknown: Fixity cannot tell the type of `Other`"],
  ["X : Integer range 0 .. True;\nX = X", "unknown: It needs a declaration that has an error, in line 1"],
  ["X : Integer; K : constant Integer := True;\nX * K = X", "unknown: It needs a declaration that has an error, in line 1"],
  ["K : Integer := 1; subtype Above is Integer with Predicate => Above > K; Y : Above;\nK := -5;\nY > 1", "unknown: The predicate of `Y` reads `K`, which a statement may change"],
  ["K : Integer := 1; J : Integer := 1; subtype Above is Integer with Predicate => Above > K; Y : Above;\nJ := -5;\nY > 1", "proved"],
  [`${ROW}X : Integer; A : Row := (1, 2);\nA (1) := X;\nA /= (7, 2)`, "refuted X = 7"],
  [`${ROW}X : Integer; function G return Integer is A : Row := (1, 2); B : Row := A; begin A (1) := X; B (2) := X; return B (1) + A (2); end;\nG = 3`, "proved"],
  [`${ROW}X : Integer; function G return Integer is A : Row := (1, 2); B : Row renames A; K : Integer := A (1); begin A (1) := X; return B (1); end;\nG = X`, "proved"],
  [`${ROW}X : Integer; function G return Integer is A : Row := (1, 2); K : Integer := A (1); begin A (1) := X; return K; end;\nG = 1`, "proved"],
  [`${ROW}X : Integer; function G return Integer is A : Row; begin A (1) := X; return A (2); end;\nG = 1`, "unknown: A component may have no value"],
  ["type P is record A, B : Integer; end record; X : Integer; function G return P is Q : P; begin Q.A := X; return Q; end;\nG = G", "unknown: A component may have no value"],
  ["type P is record A : Float; end record; X : P;\nX = X", "unknown: Fixity cannot give values of type `Float` to Z3"],
  ["type T (D : Boolean := True) is null record; type R is record A : T; end record; B : Boolean;\nR'(A => (D => B)) = (A => (D => B))", "unknown: Fixity cannot give values of type `T` to Z3"],
  ["type F is array (1 .. 2) of Boolean; X : F;\n(X and X) = X", "unknown: Fixity cannot give the operation `and of arrays` to Z3"],
  ["type F is array (1 .. 2) of Float; X : Integer;\nF'(others => 1.0)'Length + X * 0 = 2", "unknown: Fixity cannot give values of type `Float` to Z3"],
  ["X : Integer;\nInteger (Float (X)) = X", "unknown: Fixity cannot give values of type `Float` to Z3"],
  ["X : Integer;\nInteger'Value (X'Image) = X", "unknown: Fixity cannot give the operation `image` to Z3"],
  ["type Day is (Mon, Tue); X : Day;\nDay'Enum_Rep (X) >= 0", "proved"],
  ["X : Integer; function G return Integer is R : Integer := 0; begin for I in 1 .. 250 loop for J in 1 .. 250 loop null; end loop; end loop; return R; end;\nG = X", "unknown: The claim is too large to give to the solver"],
  [`X : Boolean; function G return Boolean is R : Boolean := X; begin ${"R := R xor R; ".repeat(30)} return R; end;\nnot G`, "proved"],
  [`X : Integer; function G return Integer is R : Integer := 0; begin ${"if X > 0 then R := 1; end if; ".repeat(30)} return R; end;\nG >= 0`, "proved"],
])("%j is %s", async (source, expected) => {
  expect(await z3Verdict("spark", source)).toBe(expected);
});
