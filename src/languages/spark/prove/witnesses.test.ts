import { expect, test } from "vitest";
import { z3Verdict } from "../../../testing/proofs";

const PRELUDE = `type Day is (Mon, Tue, Wed); type Byte is mod 256; subtype Low is Byte range 2 .. 9; subtype Digit is Integer range 0 .. 9;
type Vec is array (Positive range <>) of Digit; type Grid is array (Day range <>, Positive range <>) of Boolean;
type Mix is record D : Digit; L : Low; B : Boolean; end record; type Mixes is array (1 .. 2) of Mix;
subtype Even is Digit with Predicate => Even mod 2 = 0;
`;

// prettier-ignore
test.each([
  ["X : Digit;\nX in 0 .. 9", "proved"], ["X : Digit;\nX > 0", "refuted X = 0"], ["X : Digit;\nX < 9", "refuted X = 9"],
  ["X : Integer range 3 .. 3;\nX = 3", "proved"], ["X : Low;\nX in 2 .. 9", "proved"], ["X : Low;\nX > 2", "refuted X = 2"],
  ["X : Even;\nX < 9", "proved"], ["X : Even;\nX < 8", "refuted X = 8"],
  ["X : Day;\nX <= Wed", "proved"], ["X : Boolean;\nX", "refuted X = False"], ["X : Boolean;\nnot X", "refuted X = True"],
  ["X : Character;\nCharacter'Pos (X) <= 255", "proved"], ["X : Digit; Y : Integer range 0 .. X;\nY <= X", "proved"],
  ["X : Mix;\nX.D in 0 .. 9 and X.L in 2 .. 9", "proved"], ["X : Mix;\nX /= (9, 2, True)", "refuted X = (D => 9, L => 2, B => True)"],
  ["X : Mixes;\nX (2).D in 0 .. 9 and X (1).L in 2 .. 9", "proved"],
  ["X : Mixes;\nX /= ((0, 9, True), (9, 2, False))", "refuted X = ((D => 0, L => 9, B => True), (D => 9, L => 2, B => False))"],
  ["X : Vec;\nX'Length = 0 or else X'First >= 1", "proved"], ["X : Vec;\nX'Last <= Integer'Last and X'First >= Integer'First", "proved"],
  ["X : Vec;\nX'First /= 0 or X'Last /= -1", "refuted X = (0 .. -1 => <>)"],
  ["X : Vec;\nX'First /= 4 or X /= (7, 8)", "refuted X = (4 => 7, 5 => 8)"],
  ["X : Vec;\nX'First /= 1 or X /= (1, 2, 3, 4, 5, 6)", "refuted X = (1, 2, 3, 4, 5, 6)"],
  ["X : Vec;\nX'Length /= 9 * 9", "refuted X = (1 .. 81 => 0)"],
  ["X : Vec;\nX'First /= 3 or else X'Length /= 5000 or else X (3) /= 7", "refuted X = (3 .. 5002 => 7)"],
  ["X : Vec;\nX'Length /= 81 or else X'First /= 1 or else X (50) = X (60)", "unknown: Z3 found no small counterexample, and no large one that a run confirms"],
  ["X : Vec (1 .. 7);\nX /= (1, 2, 3, 4, 5, 6, 7)", "refuted X = (1, 2, 3, 4, 5, 6, 7)"],
  ["X : Vec (1 .. 2001);\nX (1) = 0", "refuted: It also depends on `X`, which no literal can show"],
  ["type Two is record A, B, C : Vec (1 .. 1500); end record; X : Two;\nX.A (1) = 0", "refuted: It also depends on `X`, which no literal can show"],
  ["X : Grid (Mon .. Tue, 1 .. 2);\nnot X (Mon, 2) or X (Mon, 1) or X (Tue, 1) or X (Tue, 2)", "refuted X = ((False, True), (False, False))"],
  ["type Evens is array (1 .. 2) of Even; X : Evens;\nX (1) /= 1", "unknown: Fixity cannot give Z3 components with a predicate, like those of `X`"],
  ["type None is record A : Integer range 1 .. 0; end record; X : None;\nX.A = 5", "unknown: Fixity cannot tell that the components of `X` can have a value"],
  ["X : Integer range 1 .. 0;\nX = 5", "unknown: The axioms contradict each other, so they would prove anything"],
  ["subtype Never is Digit with Predicate => Never > 9; X : Never;\nX = 5", "unknown: The axioms contradict each other, so they would prove anything"],
  ["X : Float;\nX = X", "unknown: Fixity cannot give values of type `Float` to Z3"],
  ["X : Digit;\nX + 1", "no claim"],
  ["X : Vec;\nX'First /= 4 or else X'Last /= 4 or else X (4) /= 7", "refuted X = (4 => 7)"],
  ["X : Grid;\nX'First (1) /= Mon or else X'Last (1) /= Tue or else X'First (2) /= 1 or else X'Last (2) /= 1 or else X (Mon, 1) or else not X (Tue, 1)", "refuted X = ((1 => False), (1 => True))"],
  ["type R is record A : Integer range 3 .. 3; B : Byte; T : Boolean range True .. True; end record; X : R;\nX.A = 3 and X.T and X.B /= 200", "refuted X = (A => 3, B => 200, T => True)"],
  ["type Lows is array (1 .. 2) of Low; X : Lows;\nX (1) in 2 .. 9 and X /= (2, 9)", "refuted X = (2, 9)"],
  ["type Rows is array (1 .. 2) of Vec (3 .. 4); X : Rows;\nX /= ((1, 2), (3, 4))", "refuted X = ((3 => 1, 4 => 2), (3 => 3, 4 => 4))"],
  ["type Rows is array (1 .. 2) of Vec (1 .. 1500); X : Rows;\nX (1) (1) = 0", "refuted: It also depends on `X`, which no literal can show"],
  ["type Wide is array (1 .. 50, 1 .. 50) of Boolean; X : Wide;\nX (1, 1)", "refuted: It also depends on `X`, which no literal can show"],
  ["N : Digit; type R is record A : Integer range 0 .. N; end record; X : R;\nX.A <= N", "unknown: Fixity cannot tell that the components of `X` can have a value"],
  ["N : Digit; X : Integer range 1 .. N;\nX <= N", "proved"],
  ["X : Grid;\nX'Last (1) <= Wed and X'First (1) <= Wed", "proved"],
  ["with SPARK.Big_Integers; use SPARK.Big_Integers; X : Big_Integer;\nX /= -7", "refuted X = -7"],
])("%s is %s", async (source, expected) => {
  expect(await z3Verdict("spark", PRELUDE + source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["(for all I in 1 .. 99 => I < 100 and I > 0)", "proved"], ["(for all I in 1 .. 99 => I > 1)", "refuted I = 1"],
  ["(for all I in 1 .. 99 => I < 99)", "refuted I = 99"], ["(for all I in 1 .. 0 => False)", "proved"],
  ["(for all D in Day => ((for all B in Byte => D /= Tue or B /= 200)))", "refuted D = Tue, B = 200"],
  ["(for all I in Digit => (for all J in I .. 9 => I + J < 18))", "refuted I = 9, J = 9"],
  ["(for all I in Digit => (for all i in 1 .. 2 => i < 3) and I < 9)", "refuted I = 9"],
  ["(for all I in 3 .. 3 => (for all i in 1 .. 2 => i < 2))", "refuted I = 3"],
  ["I : Digit;\n(for all I in Standard.Integer range 1 .. 2 => I < 2)", "refuted I = 2"],
  ["X : Vec (1 .. 1);\n(for all E of X => E < 9)", "refuted X = (1 => 9)"], ["(for some I in 1 .. 99 => I = 100)", "refuted"],
])("the variables of leading quantifiers are in a counterexample: %s is %s", async (source, expected) => {
  expect(await z3Verdict("spark", PRELUDE + source)).toBe(expected);
});
