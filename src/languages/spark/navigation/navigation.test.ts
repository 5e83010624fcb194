import { expect, test } from "vitest";
import { definitionAt, membersAt } from "../../../testing/navigation";

// prettier-ignore
test.each([
  ["function F (X : Integer) return Integer is (X);\nfunction F (B : Boolean) return Integer is (1) with Pre => B;\n‸F (True)", "function F (B : Boolean) return Integer is (1) with Pre => B @ F (B"],
  ["function F return Integer is (1);\nfunction F return Boolean is (True);\nB : Boolean := ‸F;", "function F return Boolean @ F ret"],
  ["procedure P (X : in out Integer)\n  with Post => X > X'Old;\nprocedure P (X : in out Integer) is begin ‸P (X); end P;", "procedure P (X : in out Integer)\n  with Post => X > X'Old @ P (X"],
  ["procedure ‸P (X : Integer);\nprocedure P(X : Integer) is begin null; end P;", "procedure P (X : Integer) @ P(X :"],
  ["procedure P (X : Integer);\nprocedure P (X: Integer) is Y : Integer := ‸x; begin null; end P;", "X: Integer @ X: In"],
  ["function F (Low : Integer) return Integer is (Low);\nF (‸Low => 1)", "Low : Integer @ Low : I"],
  ["function F return Integer is (1) with Post => ‸F'Result = 1;", "function F return Integer is (1) with Post => F'Result = 1 @ F ret"],
  ["type R is record A, B : Integer; end record;\nV : R := (1, 2);\nV.‸B", "A, B : Integer @ B : I"],
  ["type R is record A : Integer; end record;\nV : R := (‸A => 1);", "A : Integer @ A : I"],
  ["type A is (Red, Tan);\ntype B is (Red, Blue);\nV : B := ‸Red;", "Red : B @ Red, Bl"],
  ["subtype Digit is Integer range 0 .. 9;\nD : ‸Digit := 1;", "subtype Digit is Integer range 0 .. 9 @ Digit is"],
  ["I : Boolean := True;\n(for all I in 1 .. 2 => ‸I > 0)", "I : Integer @ I in"],
  ["type T is range 1 .. 9;\nfunction \"+\" (L, R : T) return T is (L);\nT'(1) ‸+ 2", "function \"+\" (L, R : T) return T @ \"+\" (L,"],
  ["package P is K : constant := 1; end P;\npackage Q renames P;\n‸P.K", "package P @ P is"],
  ["with Ada.Text_IO;\nAda.Text_IO.‸Put_Line (\"a\");", "procedure Put_Line (Item : String)"],
  ["‸Free + 1", "nothing"],
])("the definition in %j", async (marked, expected) => {
  expect(await definitionAt("spark", marked)).toBe(expected);
});

// prettier-ignore
test.each([
  ["type R is record A, B : Integer; end record;\nprocedure P (V : R) is\nbegin\n   if V.‸\nend P;", "A B"],
  ["type R is record A : Integer; end record;\ntype Rs is array (1 .. 2) of R;\nfunction F (V : Rs) return Integer is (V (1).‸", "A"],
  ["package P is K : constant := 1; procedure Run; end P;\npackage body P is Hidden : Integer := 0; procedure Run is null; end P;\nP.‸", "K Run"],
  ["procedure P (S : in out String) with Post => S'‸;", "First Last Length Range Reduce Old Image"],
  ["function F (X : Integer) return Integer with Post => F'‸;", "Result"],
  ["type Colour is (Red, Tan);\nColour'‸", "First Last Range Min Max Succ Pred Image Value Base Pos Val Enum_Rep Enum_Val Size"],
  ["Free.‸", ""],
  ["-- A.‸", "no place for a member"],
])("the members in %j", async (marked, expected) => {
  expect(await membersAt("spark", marked)).toBe(expected);
});
