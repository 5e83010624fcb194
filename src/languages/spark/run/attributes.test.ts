import { expect, test } from "vitest";
import { summary } from "../../../testing";

const PRELUDE = `type Day is (Mon, Tue, Wednesday); subtype Early is Day range Mon .. Tue; type Byte is mod 256; type Small is range -9 .. 99;
type Volt is delta 0.1 range -9.0 .. 9.0; type Money is delta 0.01 digits 6; type Code is (Low, High); for Code use (Low => 2, High => 8);
type Vec is array (Positive range <>) of Integer; type Point is record X, Y : Integer; end record;
D : Day := Tue; N : Integer := 3; B : Byte := 255; F : Float := 2.5; M : Money := 1.25; Yes : Boolean := True;
`;

const evaluate = (source) => summary("spark", PRELUDE + source);

// prettier-ignore
test.each([
  ["Early'Succ (D)", "Wednesday"], ["Day'Pred (D)", "Mon"], ["Byte'Succ (B)", "0"], ["Byte'Pred (B - B)", "255"], ["Integer'Pred (N)", "2"],
  ["Boolean'Pred (Yes)", "False"], ["Money'Succ (M)", "1.26"], ["Money'Pred (M)", "1.24"], ["Float'Pred (F) < F", "True"],
  ["Day'Pos (D)", "1"], ["Early'Val (N - 1)", "Wednesday"], ["Boolean'Val (N - 2)", "True"], ["Character'Val (62 + N)", "'A'"],
  ["Day'Min (D, Mon)", "Mon"], ["Day'Max (D, Mon)", "Tue"], ["Float'Min (F, 3.0)", "2.5"], ["Money'Max (M, 1.5)", "1.5"],
  ["Byte'Mod (-N)", "253"], ["Byte'Modulus", "256"], ["Early'Last", "Tue"], ["Early'Base'Last", "Wednesday"], ["Small'Range_Length", "109"],
  ["Code'Enum_Rep (High)", "8"], ["Code'Enum_Val (N - 1)", "Low"], ["Code'Pos (High)", "1"], ["Code'Size", "4"],
  ["Day'Size", "2"], ["Small'Size", "8"], ["Boolean'Size", "1"], ["N'Size", "32"], ["Vec'Component_Size", "32"], ["Point'Size", "64"],
  ["Day'Width", "9"], ["Early'Width", "3"], ["Small'Width", "3"], ["Boolean'Width", "5"], ["N'Valid", "True"],
  ["Volt'Small", "0.0625"], ["Volt'Delta", "0.1"], ["Volt'Aft", "1"], ["Money'Scale", "2"], ["Money'Digits", "6"], ["Money'Last", "9999.99"], ["Money'Fore", "5"],
  ["Float'Digits", "6"], ["Long_Float'Digits", "15"], ["Float'Machine_Mantissa", "24"], ["Long_Float'Machine_Emax", "1024"], ["Float'Machine_Emin", "-125"],
  ["Float'Machine_Radix", "2"], ["Float'Model_Epsilon = 2.0 ** (-23)", "True"], ["Float'Model_Small = 2.0 ** (-126)", "True"],
  ["Float'Floor (-F)", "-3.0"], ["Float'Ceiling (-F)", "-2.0"], ["Float'Floor (F)", "2.0"], ["Float'Ceiling (F)", "3.0"], ["Float'Truncation (-F)", "-2.0"],
  ["Float'Rounding (F)", "3.0"], ["Float'Unbiased_Rounding (-F)", "-2.0"], ["Float'Unbiased_Rounding (F + 1.0)", "4.0"], ["Float'Unbiased_Rounding (F + 0.25)", "3.0"],
  ["Float'Exponent (F)", "2"], ["Float'Exponent (F - F)", "0"], ["Float'Fraction (F)", "0.625"], ["Float'Compose (F, N)", "5.0"], ["Float'Scaling (F, -N)", "0.3125"],
  ["Float'Copy_Sign (F, -1.0)", "-2.5"], ["Float'Copy_Sign (-F, 1.0)", "2.5"], ["Float'Leading_Part (F, 2)", "2.0"], ["Float'Remainder (F, 1.0)", "0.5"],
  ["Float'Remainder (F + 1.0, 1.0)", "-0.5"], ["Float'Adjacent (F, 9.0) = Float'Succ (F)", "True"], ["Float'Adjacent (F, 0.0) = Float'Pred (F)", "True"],
  ["Float'Adjacent (F, F)", "2.5"], ["Float'Machine (F)", "2.5"],
  ["Float'Safe_First = Float'First and Float'Safe_Last = Float'Last", "True"], ["Float'Denorm and Float'Signed_Zeros and Float'Machine_Rounds", "True"],
  ["Float'Machine_Overflows", "False"], ["Float'Mantissa", "21"], ["Float'Emax", "84"], ["Float'Epsilon = 2.0 ** (-20)", "True"],
  ["Float'Small = 2.0 ** (-85)", "True"], ["Float'Large = 2.0 ** 84 - 2.0 ** 63", "True"], ["N'Alignment", "4"], ["D'Enum_Rep", "1"],
  ["C : Code := High;\nC'Enum_Rep", "8"], ["V : Vec := (1, 2);\nV'Component_Size + V'Size", "96"],
  ["type Bits is array (1 .. 8) of Boolean; pragma Pack (Bits);\nBits'Size", "8"], ["Character'Image (Character'Val (127))", '"DEL"'],
  ["N'Image & Integer'Image (-N)", '" 3-3"'], ["Yes'Image & D'Img", '"TRUETUE"'], ["Character'Image ('a')", "\"'a'\""], ["M'Image", '" 1.25"'],
  ["Long_Float'Image (-0.125)", '"-1.25000000000000E-01"'], ["Float'Image (F - F)", '" 0.00000E+00"'], ["Float'Image (9.999999)", '" 1.00000E+01"'],
  ["Integer'Value (\" -1_2 \")", "-12"], ["Integer'Value (\"+16#F#\")", "15"], ["Integer'Value (\"1E2\")", "100"], ["Boolean'Value (\"tRUE\")", "True"],
  ["Character'Value (\"'a'\")", "'a'"], ["Character'Pos (Character'Value (\"LF\"))", "10"], ["Float'Value (\"-.5\")", "-0.5"], ["Money'Value (\"1.5\")", "1.5"],
])("%s is %s", async (source, value) => {
  expect(await evaluate(source)).toBe(value);
});

// prettier-ignore
test.each([
  ["Day'Succ (Day'Succ (D))", "Nothing comes after Wednesday in `Day`\nThis raises `Constraint_Error`."],
  ["Day'Pred (Day'Pred (D))", "Nothing comes before Mon in `Day`\nThis raises `Constraint_Error`."],
  ["Boolean'Succ (Yes)", "Nothing comes after True in `Boolean`\nThis raises `Constraint_Error`."],
  ["Integer'Succ (Integer'Last - 3 + N)", "Nothing comes after 2147483647 in `Integer`\nThis raises `Constraint_Error`."],
  ["Day'Val (N)", "No value has the position 3 in `Day`, whose base range is Mon .. Wednesday\nThis raises `Constraint_Error`."],
  ["Day'Val (N - 4)", "No value has the position -1 in `Day`, whose base range is Mon .. Wednesday\nThis raises `Constraint_Error`."],
  ["Code'Enum_Val (N)", "No value of `Code` has the code 3\nThis raises `Constraint_Error`."],
  ["Float'Leading_Part (F, N - 3)", "`'Leading_Part` keeps at least one digit, but this asks for 0\nThis raises `Constraint_Error`."],
  ["Float'Remainder (F, F - F)", "Division by zero: the divisor of `'Remainder` is 0.0\nThis raises `Constraint_Error`."],
  ["Integer'Value (\"1.5\")", '"1.5" is not a value of `Integer`\nThis raises `Constraint_Error`.'],
  ["Integer'Value (\"2147483648\")", "2147483648 does not fit `Integer`, whose base range is -2147483648 .. 2147483647\nThis raises `Constraint_Error`."],
  ["Day'Value (\"Thu\")", '"Thu" is not a value of `Day`\nThis raises `Constraint_Error`.'],
  ["Float'Value (\"x1\")", '"x1" is not a value of `Float`\nThis raises `Constraint_Error`.'],
])("%s fails: %s", async (source, message) => {
  const [place, text] = (await evaluate(source)).split("»: ");
  expect(place).toBe(`runtime at «${source}`);
  expect(text).toBe(message);
});
