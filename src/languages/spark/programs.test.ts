import { expect, test } from "vitest";
import { analyze } from "../../analysis";

// Each expectation is what GNAT 12 does with `-gnat2022 -gnata`.

function program(declarations: string, statements: string): string {
  const context = /^(?:(?:with|use|pragma) [^;]*;\s*)*/.exec(declarations)?.[0] ?? "";
  return `${context}with Ada.Text_IO; use Ada.Text_IO;
procedure Main is ${declarations.slice(context.length)}
begin ${statements}
exception when Constraint_Error => Put ("constraint"); when others => Put ("other");
end Main;`;
}

const uses = (...units: string[]) => units.map((unit) => `with Ada.${unit}; use Ada.${unit}; `).join("");
const BIG = uses("Numerics.Big_Numbers.Big_Integers", "Numerics.Big_Numbers.Big_Reals");
const MATH = uses("Numerics", "Numerics.Elementary_Functions");
const STRINGS = uses("Strings", "Strings.Fixed", "Strings.Unbounded");
const SPAN =
  "type Span is record Lo, Hi : Integer; end record with Predicate => Span.Lo <= Span.Hi; V, W : Span := (1, 2);";
const VOLT = "type Volt is delta 0.125 range -99.0 .. 99.0; V : Volt := 1.5; N : Integer := 3;";
const POINT = "type Point is record X : Integer; On : Boolean; end record; P : Point := (-1, True);";
const LAST = `N : Integer := Integer'Value ("2147483647");`;

// prettier-ignore
const VALUES = [
  ["type T is delta 0.5 range 0.0 .. 128.0;", "T'Last'Image & T'Size'Image & T'Base'Size'Image & T'Object_Size'Image", " 127.5 8 16 8"],
  ["type T is delta 0.5 range 0.0 .. 32.0;", "T'Last'Image & T'Size'Image", " 32.0 7"],
  ["type T is delta 0.5 range -64.5 .. 10.0;", "T'First'Image", "-64.0"],
  ["type T is delta 0.1 range -1.03 .. 1.03;", "T'First'Image & T'Last'Image & T'Fore'Image & T'Width'Image", "-1.1 1.1 2 4"],
  ["type T is delta 0.25 range -2.0 .. 2.0 with Size => 4;", "T'First'Image & T'Last'Image", "-2.0 1.8"],
  ["type T is delta 2.0 ** (-7) range -1.0 .. 1.0; for T'Size use 16;", "T'Last'Image & T'Base'Last'Image", " 1.000 255.992"],
  ["type T is delta 0.1 range 0.0 .. 9.0; for T'Small use 0.1; X : T := 0.3;", "T'Image (X * 10)", " 3.0"],
  ["type T is delta 0.1 range 0.0 .. 25.0 with Size => 8, Small => 0.1;", "T'Last'Image", " 25.0"],
  ["type T is delta 0.01 digits 4; subtype S is T digits 2;", "S'Last'Image & S'Digits'Image & S'Scale'Image & T'Size'Image", " 0.99 2 2 15"],
  [`${VOLT} subtype Rough is Volt delta 0.5;`, "Rough'Delta'Image", " 5.00000000000000000E-01"],
  [VOLT, "Volt'Image (0.3 * N) & Volt'Image (V * V * 2) & Volt'Image (V * V + V / V)", " 0.8 4.5 3.3"],
  ["type Money is delta 0.01 digits 8; K : constant := 0.019;", "Money'Image (10.0 / 3) & Money'Image (K)", " 3.33 0.01"],
  [`${VOLT} function "*" (L, R : Volt) return Volt is (L + R);`, "Volt'Image (V * V)", " 3.0"],
  ["type T is digits 2 range 0.0 .. 50.0; X : T := 2.25;", "T'Last'Image & T'Image (T'Last) & X'Image", " 5.00000E+01 5.0E+01 2.3E+00"],
  ["type T is new Float digits 3;", "T'Image (1.0) & T'Base'Digits'Image & T'Width'Image", " 1.00E+00 6 9"],
  ["X : Long_Long_Float := 1.0; K : constant := 0.1;", "Long_Long_Float'Image (X / 3.0) & K'Image", " 3.33333333333333333E-01 1.00000000000000000E-01"],
  ["X : Float := 12.0;", "Float'Exponent (X)'Image & Float'Fraction (X)'Image & Float'Compose (X, 1)'Image & Float'Scaling (X, -2)'Image", " 4 7.50000E-01 1.50000E+00 3.00000E+00"],
  ["", "Float'Copy_Sign (1.0, -0.0)'Image & Float'Leading_Part (1.75, 2)'Image & Float'Adjacent (0.0, 1.0)'Image", "-1.00000E+00 1.50000E+00 1.40130E-45"],
  ["X : Float := 1.0;", "Float'Image (X - Float'Pred (X)) & Boolean'Image (Float'Succ (0.1) = Float'Machine (0.1))", " 5.96046E-08TRUE"],
  ["", "Float'Machine_Emax'Image & Long_Float'Model_Mantissa'Image & Float'Model_Small'Image & Float'Mantissa'Image", " 128 53 1.17549435082228751E-38 21"],
  ["type E is (A, B, C); for E use (1, 5, 300); X : E := B;", "X'Enum_Rep'Image & E'Enum_Val (300)'Image & E'Size'Image & X'Size'Image", " 5C 9 16"],
  [`${POINT} S : String := "abc";`, "Point'Size'Image & P'Size'Image & P.On'Size'Image & S'Size'Image & Point'Alignment'Image", " 40 64 8 24 4"],
  ["type T is range 1 .. 10 with Size => 32; subtype S is T range 1 .. 3;", "T'Size'Image & S'Size'Image & S'Object_Size'Image & T'Base'Size'Image", " 32 2 32 8"],
  [`${POINT} type Row is array (1 .. 2) of Point; R : Row := (P, P);`, "R'Image", "\n[\n (X => -1,\n  ON => TRUE),\n\n (X => -1,\n  ON => TRUE)]"],
  ["type Grid is array (1 .. 2, 1 .. 2) of Integer; type None is null record; S : String := \"a\"\"\";", "Grid'Image (((1, 2), (3, 4))) & None'Image ((null record)) & S'Image", '\n[\n [ 1,  2],\n\n [ 3,  4]](NULL RECORD)"a"""'],
  [`type F is digits 3; type R is record X : F; end record; type Two is array (1 .. 2) of String (1 .. 1);`, `R'Image ((X => 1.0)) & Two'Image (("a", "b"))`, '\n(X =>  1.00000E+00)\n["a",\n "b"]'],
  [`${POINT} type Outer is record P : Point; end record; S : String (1 .. 0);`, "Outer'Size'Image & Outer'Object_Size'Image & S'Size'Image", " 40 64 8"],
  ["type Bits is array (1 .. 10) of Boolean with Pack; type Two is array (1 .. 4) of Boolean with Component_Size => 2;", "Bits'Size'Image & Two'Size'Image & Two'Component_Size'Image", " 10 8 2"],
  ["with Ada.Characters.Latin_1;", "Ada.Characters.Latin_1.Equals_Sign & ASCII.Back_Slash & ASCII.LC_Q", "=\\q"],
  ["type T (K : Integer := 1) is null record; A : T; B : T (2);", "A'Constrained'Image & B'Constrained'Image", "FALSETRUE"],
  [`package P is type T is range 0 .. 99; function "-" (A : T) return T is (A + 1); end P; A : P.T := 3; function "+" (L, R : P.T) return P.T renames P."+";`, `P.T'Image (P."-" (A, 1)) & P.T'Image (P."-" (A)) & P.T'Image (A + A) & Integer'Image ("-" (Right => 1, Left => 7))`, " 2 4 6 6"],
  [`pragma Overflow_Mode (Eliminated); ${LAST}`, "Boolean'Image (N * N * N > N)", "TRUE"],
  [`pragma Overflow_Mode (Eliminated); ${LAST}`, "Boolean'Image (N + 1 in Integer)", "FALSE"],
  [`pragma Overflow_Mode (Eliminated); ${LAST}`, "Integer'Image ((if N > 0 then N + 1 else 0) - 1)", " 2147483647"],
  [`pragma Overflow_Mode (Minimized); ${LAST}`, "Boolean'Image (N * N * N > 0)", "constraint"],
  [`pragma Overflow_Mode (Eliminated); ${LAST}`, "Boolean'Image (Integer'(N + 1) > 0)", "constraint"],
  [`pragma Overflow_Mode (General => Strict, Assertions => Eliminated); ${LAST} function F (X : Integer) return String is ("ok") with Pre => X + 1 > X;`, "F (N)", "ok"],
  [`pragma Overflow_Mode (General => Strict, Assertions => Eliminated); ${LAST}`, "Boolean'Image (N + 1 > N)", "constraint"],
  [`${BIG} A : Big_Integer := -2 ** 70;`, "Big_Integer'Image (A / 3 mod 1000) & To_String (A, Base => 16) & Greatest_Common_Divisor (A, 12)'Image", " 859-16#400000000000000000# 4"],
  [`${BIG} R : Big_Real := 2 / 3;`, "R'Image & To_String (-R, 3, 5) & To_Quotient_String (R * R) & In_Range (R, 0.0, 0.5)'Image", " 0.666 -0.66666 4 /  9FALSE"],
  [`${BIG} package C is new Signed_Conversions (Natural);`, "C.From_Big_Integer (-1)'Image", "constraint"],
  [`${BIG} Z : Big_Integer := 0;`, "Big_Positive'(Z)'Image", "constraint"],
  [MATH, "Sqrt (2.0)'Image & Log (8.0, 2.0)'Image & Cos (Pi)'Image & Sin (30.0, 360.0)'Image & Float'Image (4.0 ** 0.5)", " 1.41421E+00 3.00000E+00-1.00000E+00 5.00000E-01 2.00000E+00"],
  [MATH, "Sqrt (-1.0)'Image", "other"],
  [MATH, "Log (0.0)'Image", "constraint"],
  [`${STRINGS} S : String (3 .. 9) := " ab ab ";`, `Index (S, "ab", Backward)'Image & Trim (S, Both) & Tail (S, 8, '*') & 2 * "x" & Insert (S, 4, "!")`, " 7ab ab* ab ab xx !ab ab "],
  [`${STRINGS} U : Unbounded_String := To_Unbounded_String ("a");`, `To_String (U & "b" & 'c' & U) & Boolean'Image (U < "b") & Length (U)'Image`, "abcaTRUE 1"],
  [uses("Characters.Handling"), `To_Upper ("a1z") & Is_Letter ('_')'Image`, "A1ZFALSE"],
  ["package P is function Create (N : Integer) return Integer is (N + 1); end P; use P;", "Create (1)'Image", " 2"],
];

// prettier-ignore
const RUNS = [
  [`${SPAN} procedure Take (S : Span) is null;`, "V.Lo := 9; Take (V);", "other"],
  [SPAN, "V.Lo := 9; W := V;", "other"],
  [`${SPAN} procedure Set (S : out Span) is begin S := (1, 1); end;`, `V.Lo := 9; Set (V); Put ("ok");`, "ok"],
  ["type R is record X : Integer; end record; subtype S is R with Predicate => S.X > 0; V : S := (X => 1); procedure Zero (A : in out R) is begin A.X := 0; end;", "Zero (V);", "other"],
  ["G : Integer := 5; subtype S is Integer with Predicate => S < G; A, B : S := 1;", "G := 0; Put (A'Valid'Image); B := A;", "FALSEother"],
  ["type R is record X : Integer := 0; end record with Predicate => R.X > 0;", "declare V : R; begin null; end;", "other"],
  ["type T is new Integer with Default_Value => 0, Predicate => T > 0;", "declare V : T; begin null; end;", "other"],
  [SPAN, `declare U : Span; begin Put ("ok"); end;`, "ok"],
  ["subtype Odd is Integer with Predicate => Odd mod 2 = 1, Predicate_Failure => raise Constraint_Error; N : Integer := 2;", "Put (Boolean'Image (N in Odd)); N := Odd (N);", "FALSEconstraint"],
  [`${uses("Exceptions")} Oops : exception;`, `begin raise Oops with "!"; exception when E : others => Put (Exception_Name (E) & Exception_Message (E)); end;`, "MAIN.OOPS!"],
  [`${STRINGS} ${uses("Text_IO.Unbounded_IO")} U : Unbounded_String;`, `Append (U, "ab"); Insert (U, 2, "-"); Put (U);`, "a-b"],
  [`${uses("Strings.Wide_Unbounded")} U : Unbounded_Wide_String := 2 * "ab";`, `Put (Index (U, "ba")'Image);`, " 2"],
  [`package P is type T is record N : Integer; end record with Integer_Literal => Read, String_Literal => Size; function Read (S : String) return T is (N => S'Length);
    function Size (S : Wide_Wide_String) return T is (N => -S'Length); function "+" (A, B : T) return T is (N => A.N + B.N); end P; use P; X : T := 1_000 + 22; Y : T := "abc";`, "Put (X.N'Image & Y.N'Image);", " 7-3"],
  ["procedure Scale (A : in out Float) is begin A := A * 1.4; end; V : array (1 .. 2) of Integer range 0 .. 4 := (0, 2);", "Scale (Float (V (2))); Put (V (2)'Image); V (2) := 4; Scale (Float (V (2)));", " 3constraint"],
  ["subtype Few is Integer with Static_Predicate => Few in 1 | 3;", "for I in reverse Few loop Put (I'Image); end loop;", " 3 1"],
  [uses("Integer_Text_IO"), "Put (7); Default_Width := 3; Put (7); Put (-255, 0, 16);", "          7  7-16#FF#"],
  [uses("Float_Text_IO"), "Put (1.5); Put (-1.55, 4, 1, 0); Put (0.1, 2, 14, 0); Put (9.99, 2, 1, 5);", " 1.50000E+00  -1.5 0.10000000149000 1.0E+0001"],
  [`${VOLT} package IO is new Fixed_IO (Volt); S : String (1 .. 6);`, "IO.Put (V); IO.Put (S, V, Aft => 3); Put (S);", "  1.5 1.500"],
  ["type Day is (Mon, Tue); package IO is new Enumeration_IO (Enum => Day);", `IO.Put (Tue, 5, Lower_Case); IO.Put (Mon);`, "tue  MON"],
  ["", `Put (Standard_Output, "ab"); Put (Standard_Error, "x"); Set_Col (5); Put (Col'Image);`, "ab   5"],
  ["with Ada.Decimal; type T is delta 0.1 digits 4; procedure Div is new Ada.Decimal.Divide (T, T, T, T); Q, R : T;", "Div (10.0, 3.0, Q, R); Put (Q'Image & R'Image);", " 3.3 0.1"],
  [`${STRINGS} S : String (1 .. 5);`, `Move ("ab", S, Justify => Center, Pad => '.'); Put (S); Insert (S, 1, "x");`, ".ab..other"],
  [`${uses("Strings", "Strings.Bounded")} package B is new Generic_Bounded_Length (3); use B; S : Bounded_String;`, `Append (S, "abcd", Left); Put (To_String (S)); Append (S, 'e');`, "bcdother"],
];

const CASES = [
  ...VALUES.map(([declarations, value, output]) => [declarations, `Put (${value});`, output]),
  ...RUNS,
];

test.each(CASES)("%s %s prints %j", async (declarations, statements, expected) => {
  const { diagnostics, output } = await analyze(program(declarations, statements), { language: "spark" });
  expect([diagnostics, output]).toEqual([[], expected]);
});

const ROW = "type Row is array (1 .. 4) of Integer; R : Row := (others => 0); K : Integer := 1;";

// prettier-ignore
const ILLEGAL = [
  ["X : Float := 3.4028235E+38;", "3.40282350000000000000E+38 does not fit `Float`, whose base range is -3.4028234E+38 .. 3.4028234E+38\nAda works out a static expression while compiling, so the program is illegal."],
  ["type T is range 0 .. 255 with Size => 4;", "The values of `T` need 8 bits"],
  [`${VOLT} W : Volt := V * V * V;`, "`*` cannot combine a fixed-point product that has no type yet with `Volt`\nAda never converts a number silently. Write a conversion, as in `Float (N)`."],
  ["type L is limited record X : Integer; end record; procedure P (V : L) with Post => V'Old.X = 1 is begin null; end;", "`'Old` saves a copy, and a value of the limited type `L` cannot be copied"],
  ["type T is digits 19;", "No floating-point type of the machine has more than 18 digits or such a range"],
  [`${VOLT} B : Boolean := V * V > V * V;`, "`>` is not defined for a fixed-point product that has no type yet\nOnly scalars and one-dimensional arrays of discrete values have an order."],
  ["N : Integer := 1; F : Float := 0.5 * N;", "`*` cannot combine a real number with `Integer`\nAda never converts a number silently. Write a conversion, as in `Float (N)`."],
  [`${ROW} procedure P with Post => (if R (1) = 0 then R (K)'Old > 0) is begin null; end;`, "The assertion may never get to `R (K)`, so it cannot have `'Old`\nIt would be worked out on entry all the same. Save the whole object, as in `A'Old (I)`, or write `pragma Unevaluated_Use_Of_Old (Allow)`."],
  [`${ROW} procedure P with Post => (for all I in 1 .. 2 => R (K)'Old > I) is begin null; end;`, "The assertion may never get to `R (K)`, so it cannot have `'Old`\nIt would be worked out on entry all the same. Save the whole object, as in `A'Old (I)`, or write `pragma Unevaluated_Use_Of_Old (Allow)`."],
  [`${ROW} procedure P with Post => K'Old'Old > 0 is begin null; end;`, "The prefix of `'Old` cannot hold another `'Old`"],
  [`${ROW} procedure P is begin loop pragma Loop_Invariant (K = 1 or else R (K)'Loop_Entry = 0); end loop; end;`, "The assertion may never get to `R (K)`, so it cannot have `'Loop_Entry`\nIt would be worked out on entry all the same. Save the whole object, as in `A'Loop_Entry (I)`, or write `pragma Unevaluated_Use_Of_Old (Allow)`."],
  [`${BIG} A : Big_Integer := 1; N : Integer := Integer (A);`, "Ada cannot convert `Big_Integer` to `Integer`\nOnly numbers, arrays of like shape and types derived from one another convert. For enumerations there are `'Pos` and `'Val`."],
  ["package IO is new Integer_IO (Float);", "`Num` must be a signed integer type, and `Float` is not one"],
];

test.each(ILLEGAL)("%s is illegal", async (declarations, message) => {
  const { diagnostics } = await analyze(program(declarations, "null;"), { language: "spark" });
  expect(diagnostics.map((diagnostic) => diagnostic.message)).toEqual([message]);
});

// prettier-ignore
const LEGAL = [
  `${ROW} procedure P with Post => K = 1 and then R (2)'Old = R'Old (K) is begin null; end;`,
  `pragma Unevaluated_Use_Of_Old (Allow); ${ROW} procedure P with Post => K = 1 and then R (K)'Old = 0 is begin null; end;`,
  "type Grid (A, B : Positive) is null record; type Square (Side : Positive) is new Grid (Side, Side);",
  "package P is type Ref is access Integer; R : Ref := null; end P;",
];

test.each(LEGAL)("%s is legal", async (declarations) => {
  const { diagnostics } = await analyze(program(declarations, "null;"), {
    language: "spark",
    until: "check",
  });
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
});
