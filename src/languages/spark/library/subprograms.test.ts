import { describe, expect, test } from "vitest";
import { summary } from "../../../testing";

// prettier-ignore
const PACKAGES = [
  { units: ["Strings", "Strings.Fixed"], declarations: "", cases: [
    ["Index (\"abcabc\", \"bc\", 3)'Image & Index (\"abcabc\", \"bc\", 5, Backward)'Image & Index (\"\", \"a\", 1)'Image & Index (\"abc\", \"x\")'Image", " 5 2 0 0"],
    ["Index_Non_Blank (\"  a b \")'Image & Index_Non_Blank (\"  a b \", Backward)'Image & Index_Non_Blank (\"  \")'Image", " 3 5 0"],
    ["Ada.Strings.Fixed.Count (\"aaaaa\", \"aa\")'Image", " 2"],
    ["Head (\"abc\", 2) & Head (\"abc\", 4, '*') & Tail (\"abc\", 2) & Tail (\"abc\", 4, '*')", "ababc*bc*abc"],
    ["Trim (\" a \", Left) & Trim (\" b \", Right) & Trim (\" c \", Both)", "a  bc"],
    ["Insert (\"abc\", 4, \"x\") & Overwrite (\"abc\", 3, \"xy\") & Delete (\"abc\", 2, 2) & Delete (\"abc\", 3, 2)", "abcxabxyacabc"],
    ["Replace_Slice (\"abcd\", 2, 3, \"x\") & Replace_Slice (\"abcd\", 3, 2, \"x\") & 2 * \"ab\"", "axdabxcdabab"],
  ] },
  { units: ["Strings.Unbounded"], declarations: "U : Unbounded_String := To_Unbounded_String (\"abc\");", cases: [
    ["To_String (U & 'd' & \"e\" & U) & Slice (U, 2, 3) & Slice (U, 4, 3) & Element (U, 3) & Length (U)'Image", "abcdeabcbcc 3"],
    ["Boolean'Image (U < \"abd\") & Boolean'Image (U >= U) & Boolean'Image (\"ab\" = U) & Boolean'Image (U > \"b\")", "TRUETRUEFALSEFALSE"],
  ] },
  { units: ["Numerics.Big_Numbers.Big_Integers", "Numerics.Big_Numbers.Big_Reals"], declarations: "I : Big_Integer := To_Big_Integer (-12); R : Big_Real := I / To_Big_Integer (8);", cases: [
    ["To_String (Min (I, -I)) & To_String (Max (I, -I)) & To_String (Greatest_Common_Divisor (I, To_Big_Integer (18)))", "-12 12 6"],
    ["To_String (Numerator (R)) & To_String (Denominator (R)) & To_String (R + To_Real (2))", "-3 2 0.500"],
    ["In_Range (I, I, I)'Image & In_Range (I, I + 1, -I)'Image & Is_Valid (I)'Image", "TRUEFALSETRUE"],
    ["To_Integer (I + From_String (\"20\"))'Image & Boolean'Image (R = From_Quotient_String (\"-3/2\"))", " 8TRUE"],
  ] },
  { units: ["Numerics.Elementary_Functions"], declarations: "X : Float := 4.0;", cases: [
    ["Sqrt (X)'Image & Log (X, 2.0)'Image & Float'Image (X ** 0.5) & Exp (X - X)'Image", " 2.00000E+00 2.00000E+00 2.00000E+00 1.00000E+00"],
    ["Sin (1.0, X)'Image & Cos (2.0, X)'Image & Arctan (X, X, 360.0)'Image & Arccos (0.0, 360.0)'Image", " 1.00000E+00-1.00000E+00 4.50000E+01 9.00000E+01"],
  ] },
  { units: ["Characters.Handling"], declarations: "", cases: [
    ["To_Upper (\"aZ1\") & To_Lower ('Q') & Is_Digit ('9')'Image & Is_Letter ('_')'Image & Is_Upper ('a')'Image", "AZ1qTRUEFALSEFALSE"],
  ] },
];

describe.each(PACKAGES)("$units", ({ units, declarations, cases }) => {
  const context = units.map((unit) => `with Ada.${unit}; use Ada.${unit};`).join(" ");
  test.each(cases)("%s is %j", async (expression, text) => {
    expect(await summary("spark", `${context} ${declarations}\nString'(${expression})`)).toBe(`"${text}"`);
  });
});

// prettier-ignore
test.each([
  ["Delete (\"abc\", 2, 4)", /index 4 is outside/],
  ["Delete (String'(2 => 'a'), 1, 2)", /index 1 is outside/],
  ["Delete (\"abc\", 4, 4)", /^"abc"$/],
  ["To_String (Delete (To_Unbounded_String (\"abc\"), 4, 4))", /index 4 is outside/],
  ["Five.To_String (Five.Delete (Five.To_Bounded_String (\"abc\"), 2, 9))", /^"a"$/],
])("%s gives %s", async (expression, expected) => {
  const context = ["Fixed", "Bounded", "Unbounded"].map((unit) => `with Ada.Strings.${unit}; use Ada.Strings.${unit};`).join(" ");
  expect(await summary("spark", `${context} package Five is new Generic_Bounded_Length (5);\nString'(${expression})`)).toMatch(expected);
});
