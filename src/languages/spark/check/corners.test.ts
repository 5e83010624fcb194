import { expect, test } from "vitest";
import { transcript } from "../../../testing/transcript";

const V = "type Vec is array (Positive range <>) of Integer; N : Integer := 2; V : Vec := (1, 2, 3);";

const says = async (source, ...lines) => expect(await transcript("spark", source)).toEqual(lines);

// prettier-ignore
test.each([
  ["package P is function F return Integer with Post => P.F'Result = 1; end P; package body P is function F return Integer is (1); end P;\nP.F", "1: Integer"],
  ["package P is function F return Integer with Post => P.F'Result = 2; end P; package body P is function F return Integer is (1); end P;\nP.F", "runtime at «P.F'Result = 2»: The postcondition `P.F'Result = 2` is false, with `F'Result` = 1 | This raises `Assertion_Error`. In `F`. | see «P.F»"],
  ["procedure Q with SPARK_Mode => Off is type Ref is access Integer; R : Ref := null; begin null; end;", "warning at «null»: Fixity does not check access values, which this edition of SPARK rules out", "unsupported at «null»: Fixity does not check access values, which this edition of SPARK rules out | In `Q`. | see «»"],
  ["with Ada.Exceptions;\ndeclare Oops : exception; begin raise Oops; exception when E : Oops => Put (Ada.Exceptions.Exception_Name (E)); end;", "unknown: The compiler chooses the full name of `Oops`"],
  ["type R is record X : Integer; end record; function \"<\" (L, K : R) return Boolean is (L.X < K.X);\nR'(X => 1) = R'(X => 1)", "True: Boolean"],
  ["type R is record X : Integer; end record; function \"=\" (L : R; K : Integer) return Boolean is (False);\nR'(X => 1) in R'(X => 1)", "True: Boolean"],
  ["package P is type T is private with Type_Invariant => T > 0; private type T is range 0 .. 9; end P;", "warning at «Type_Invariant»: Fixity does not check `Type_Invariant`"],
  ["package P is type T is private with Type_Invariant => T; private type T is range 0 .. 9; end P;", "warning at «Type_Invariant»: Fixity does not check `Type_Invariant`", "type at «T»: Expected `Boolean`, but `T` is of type `T`"],
  ['with Ada.Strings.Fixed;\nAda.Strings.Fixed.Translate ("abc")', "warning at «Ada.Strings.Fixed.Translate»: Fixity does not have `Ada.Strings.Fixed.Translate`", 'unsupported at «Ada.Strings.Fixed.Translate ("abc")»: Fixity does not have `Ada.Strings.Fixed.Translate`'],
  ["function F (N : Integer) return Integer is (declare M : constant Integer := N + 1; begin 2);\nF (Integer'Last)", "runtime at «N + 1»: Overflow: 2147483647 + 1 is 2147483648, which does not fit `Integer`, whose base range is -2147483648 .. 2147483647 | This raises `Constraint_Error`. In `F`. | see «F (Integer'Last)»"],
  ["N : Integer := 1;\nK : constant := (declare M : constant Integer := N; begin 2);\nK", "type at «(declare M : constant Integer := N; begin 2)»: `(declare M : constant Integer := N; begin 2)` is not static, so the constant needs a type"],
  ["N : Integer := 1;\nK : constant := (declare M : constant Integer := 1; begin 2);\nK", "2: universal_integer"],
  ["V (1 .. 2)'Length", "unknown: `V` has no value | V: array (Positive range <>) of Integer (guessed)"],
])("names: %j", says);

// prettier-ignore
test.each([
  [`${V}\nW : Vec := (if N > 0 then V else (1 => 0));\nW (1) := 9;\nV (1)`, "W = (1, 2, 3)", "W = (9, 2, 3)", "1: Integer"],
  [`${V} function Same (A : Vec) return Vec is (if N > 0 then A else A & 1);\nW : Vec := Same (V);\nW (1) := 9;\nV (1)`, "W = (1, 2, 3)", "W = (9, 2, 3)", "1: Integer"],
  [`${V} type Other is array (Positive range <>) of Integer range 1 .. N;\nOther (V)`, "type at «Other (V)»: Ada cannot convert `Vec` to `Other` | Only numbers, arrays of like shape and types derived from one another convert. For enumerations there are `'Pos` and `'Val`."],
  [`${V} type Days is (Mon, Tue, Wed); type A is array (Days) of Integer; type B is array (Days) of Integer; X : A := (1, 2, 3);\nB (X)`, "(1, 2, 3): B"],
  [`${V} type Days is (Mon, Tue, Wed); type A is array (Days) of Integer; type B is array (Days) of Integer; X : A := (1, 2, 3);\nVec (X)`, "type at «Vec (X)»: Ada cannot convert `A` to `Vec` | Only numbers, arrays of like shape and types derived from one another convert. For enumerations there are `'Pos` and `'Val`."],
  [`${V} subtype Dyn is Vec (1 .. N); X : Dyn := (4, 5);\nX'Last`, "2: Integer"],
  [`${V} subtype Dyn is Vec (1 .. N); X : Dyn := (4, 5);\nDyn'Size`, "unsupported at «Dyn'Size»: Fixity does not know the attribute `Size` for this kind of prefix", "warning at «Size»: Fixity does not know the attribute `Size` for this kind of prefix"],
  [`${V} subtype Dyn is Vec (1 .. N); X : Dyn := (4, 5);\nX'Size`, "64: universal_integer"],
  [`${V} subtype Dyn is Vec (1 .. N); X : Dyn := (4, 5);\n(case N is when 1 .. X'Last => 1, when others => 0)`, "type at «1 .. X'Last»: `1 .. X'Last` is not static | The choices of a `case` must be known without running the program."],
  [`${V} subtype S is Positive range 1 .. 3; subtype T is S range 2 .. N + 1;\nT'Last`, "3: Integer"],
  [`${V} subtype S is Positive range 1 .. 3; subtype T is S range 2 .. N + 2;\nT'Last`, "runtime at «2 .. N + 2»: 2 .. 4 does not lie within 1 .. 3, the range of `S` | This raises `Constraint_Error`. | see «2 .. N + 2»"],
  [`${V}\nFalse and then N / 0 = 1`, "False: Boolean"],
  [`${V}\nN'Enum_Rep`, "2: universal_integer"],
  [`${V}\nFloat'(1.0)'Enum_Rep`, "unsupported at «Float'(1.0)'Enum_Rep»: Fixity does not know the attribute `Enum_Rep` for this kind of prefix", "warning at «Enum_Rep»: Fixity does not know the attribute `Enum_Rep` for this kind of prefix"],
  [`${V}\nFloat (N) ** 2`, "4.0: Float"],
  ["with Ada.Numerics.Big_Numbers.Big_Integers; use Ada.Numerics.Big_Numbers.Big_Integers; B : Big_Integer := 5; N : Integer := 1;\nB'Image", '" 5": String'],
  ["with Ada.Numerics.Big_Numbers.Big_Integers; use Ada.Numerics.Big_Numbers.Big_Integers; B : Big_Integer := 5; N : Integer := 1;\nB < 6", "True: Boolean"],
  ["with Ada.Numerics.Big_Numbers.Big_Integers; use Ada.Numerics.Big_Numbers.Big_Integers; B : Big_Integer := 5; N : Integer := 1;\nBig_Integer (N)", "type at «Big_Integer (N)»: Ada cannot convert `Integer` to `Big_Integer` | Only numbers, arrays of like shape and types derived from one another convert. For enumerations there are `'Pos` and `'Val`."],
  ["with Ada.Numerics.Big_Numbers.Big_Integers; use Ada.Numerics.Big_Numbers.Big_Integers; B : Big_Integer := 5; N : Integer := 1;\nB = Integer'Pos (N)", "False: Boolean"],
  ["subtype S is Integer range 0 .. 9 with Static_Predicate => S in -5 | 3 | 20;\nS'First_Valid * 10 + S'Last_Valid", "33: Integer"],
  ["type Volt is delta 0.5 range 0.0 .. 8.0; type Wide is new Volt with Size => 16; type Money is delta 0.1 digits 3 with Size => 32;\nWide'Last'Image & Money'Size'Image", '" 8.0 32": String'],
  ["type R is record X : Integer; end record; for R use record X at 0 range 0 .. 31; end record; type Outer is record Inner : R; end record; type Row is array (1 .. 2) of R;\nR'Size", "unsupported at «R'Size»: Fixity does not know the attribute `Size` for this kind of prefix", "warning at «Size»: Fixity does not know the attribute `Size` for this kind of prefix"],
  ["type R is record X : Integer; end record; for R use record X at 0 range 0 .. 31; end record; type Outer is record Inner : R; end record; type Row is array (1 .. 2) of R;\nOuter'Size", "unsupported at «Outer'Size»: Fixity does not know the attribute `Size` for this kind of prefix", "warning at «Size»: Fixity does not know the attribute `Size` for this kind of prefix"],
  ["type R is record X : Integer; end record; for R use record X at 0 range 0 .. 31; end record; type Outer is record Inner : R; end record; type Row is array (1 .. 2) of R;\nRow'Size", "unsupported at «Row'Size»: Fixity does not know the attribute `Size` for this kind of prefix", "warning at «Size»: Fixity does not know the attribute `Size` for this kind of prefix"],
  ["type R is record X : Integer; end record; for R use record X at 0 range 0 .. 31; end record; type Outer is record Inner : R; end record; type Row is array (1 .. 2) of R;\nR'Alignment", "unsupported at «R'Alignment»: Fixity does not know the attribute `Alignment` for this kind of prefix", "warning at «Alignment»: Fixity does not know the attribute `Alignment` for this kind of prefix"],
  ["type Row is array (1 .. 2) of Float; pragma Pack (Row);\nRow'Component_Size", "unsupported at «Row'Component_Size»: Fixity does not know the attribute `Component_Size` for this kind of prefix", "warning at «Component_Size»: Fixity does not know the attribute `Component_Size` for this kind of prefix"],
  ["type Row is array (1 .. 2) of Integer with Default_Component_Value => 1; type R is record A : Row; end record;\npragma Assert (R'(A => <>).A (2) = 1);", "True: Boolean"],
  ["type Grid is array (1 .. 1, 1 .. 1) of Integer; G : Grid := (1 => (1 => 0));\nGrid'(1 => 5)", "type at «5»: `Grid` has 2 dimensions, so this must be an aggregate for the next one"],
  ["type Grid is array (1 .. 1, 1 .. 1) of Integer; G : Grid := (1 => (1 => 0));\nGrid'(G & G)", "type at «G & G»: `&` gives an array of one dimension, which `Grid` is not"],
])("values: %j", says);

// prettier-ignore
test.each([
  ["A'Length > 0 and A (1) = A (2)", "unknown: `A` has no value | A: array (Positive range <>) of Integer (guessed)"],
  ["X'Image = \"1\" and X > 0", "unknown: `X` has no value | X: ? (guessed)"],
  ["T'First < X", "unknown: `T` and `X` have no value | T: ? (guessed) | X: ? (guessed)"],
  ["(X, 1) = Y", "unknown: `X` and `Y` have no value | X: ? (guessed) | Y: ? (guessed)"],
  ["X & Y = Z", "unknown: `X`, `Y` and `Z` have no value | X: String (guessed) | Y: String (guessed) | Z: String"],
  ["(case X + Y is when others => 1)", "unknown: `X` and `Y` have no value | X: Integer (guessed) | Y: Integer (guessed)"],
  ["X := Y;\nK : Integer := X;\nK", "unknown: `Y` has no value | Y: Integer (guessed)", "unknown: `X` has no value", "unknown: `K` is not known: `X` has no value"],
  ["X := Y;\nK : Integer := X (1);\nK", "unknown: `Y` has no value | Y: Integer (guessed)", "unknown: Fixity cannot tell the type of `X`", "unknown: Fixity cannot tell the type of `X`"],
  ["N : Integer := 1;\nUnseen;\nZ := 1;\nZ", "unknown: `Unseen` is not declared", "Z = 1", "1"],
  ["function G return Integer is (1); function G return Float is (1.0);\nX := G;", "X = 1"],
  ["function G return Integer is (1); function G return Float is (1.0);\nreturn G;"],
  ["N : Integer := 1;\nreturn R : Integer := N do N := 2; end return;\nN", "N = 1", "N = 2", "2: Integer"],
])("the top level: %j", says);

// prettier-ignore
test.each([
  ["A (I)", { A: "(1 | 3 => 1, 2 => 0)", I: "1" }, "1: Integer | A: array (Positive range <>) of Integer | I: Integer"],
])("the top level: %j with %j", async (source, inputs, ...lines) => {
  expect(await transcript("spark", source, inputs)).toEqual(lines);
});
