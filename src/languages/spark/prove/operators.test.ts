import fc from "fast-check";
import { expect, test } from "vitest";
import { cases, IS_LONG, summary } from "../../../testing";
import { z3Verdict } from "../../../testing/proofs";

// Byte and Nibble are encoded as bit-vectors, and the other modular types as integers.
const PRELUDE = `with Interfaces; use Interfaces; with SPARK.Big_Integers; use SPARK.Big_Integers;
subtype Byte is Unsigned_8; type Nibble is mod 16; type Ten is mod 10; type Five is mod 5; type Six is mod 6; type Tiny is range -128 .. 127;
subtype Low is Byte range 0 .. 9; type Day is (Mon, Tue, Wed); subtype Late is Day range Tue .. Wed;
`;

/** The operands come through free variables, so that Z3 has to find the value. */
function given(types, a, b, claim) {
  const [first, second = first] = types.split(", ");
  return z3Verdict(
    "spark",
    `${PRELUDE}X : ${first}; Y : ${second};\n(if X = ${a} and Y = ${b} then ${claim})`,
  );
}

async function expectValue(types, expression, a, b, value) {
  expect(await given(types, a, b, `(${expression}) = ${value}`)).toBe("proved");
  if (!IS_LONG) return;
  expect(await given(types, a, b, `(${expression}) /= ${value}`)).toBe(`refuted X = ${a}, Y = ${b}`);
}

// prettier-ignore
test.each([
  ["X + Y", 7, 2, 9], ["X - Y", 7, 2, 5], ["X * Y", -7, 2, -14], ["X + 0 - 0", 7, 0, 7],
  ["-X", 7, 0, -7], ["+X", -7, 0, -7], ["abs X + 10 * abs Y", -7, 1, 17],
  ["X / Y", 7, 2, 3], ["X / Y", -7, 2, -3], ["X / Y", 7, -2, -3], ["X / Y", -7, -2, 3],
  ["X rem Y", 7, 3, 1], ["X rem Y", -7, 3, -1], ["X rem Y", 7, -3, 1], ["X rem Y", -7, -3, -1],
  ["X mod Y", 7, 3, 1], ["X mod Y", -7, 3, 2], ["X mod Y", 7, -3, -2], ["X mod Y", -7, -3, -1], ["X mod Y", 6, -3, 0],
  ["X mod 3", -7, 0, 2], ["X mod (-3)", 7, 0, -2],
  ["X ** 0", 0, 0, 1], ["X ** 3", -2, 0, -8], ["2 ** Y", 0, 0, 1], ["(-2) ** Y", 0, 5, -32], ["(-1) ** Y", 0, 128, 1],
  ["Integer'Min (X, Y)", 7, 2, 2], ["Integer'Max (X, Y)", 7, 2, 7],
  ["Integer'Succ (X)", 7, 0, 8], ["Integer'Pred (X)", 7, 0, 6],
  ["Byte'Mod (X)", -1, 0, 255], ["Ten'Mod (X)", -1, 0, 9], ["Nibble (X)", 15, 0, 15], ["Ten (X)", 9, 0, 9],
  ["Day'Val (X)", 2, 0, "Wed"], ["Boolean'Val (X) > Boolean'Val (Y)", 1, 0, "True"], ["X'Valid", 1, 0, "True"],
  ["X in 1 .. 3 and Y not in 1 .. 3", 3, 4, "True"], ["X in Positive | Y", 0, 1, "False"], ["X in Positive | Y", 0, 0, "True"],
  ["case X is when 1 | 3 .. 4 => 1, when 2 => Y, when others => 3", 4, 9, 1],
  ["case X is when 1 | 3 .. 4 => 1, when 2 => Y, when others => 3", 2, 9, 9],
  ["case X is when 1 | 3 .. 4 => 1, when 2 => Y, when others => 3", 5, 9, 3],
  ["declare K : constant Integer := X - Y; begin K * K", 7, 2, 25],
])("%s at %s and %s is %s", (...row) => expectValue("Integer", ...row));

// prettier-ignore
test.each([
  ["Byte", "X + Y", 200, 57, 1], ["Byte", "X - Y", 1, 2, 255], ["Byte", "X * Y", 16, 17, 16],
  ["Byte", "X / Y", 200, 7, 28], ["Byte", "X rem Y", 200, 7, 4], ["Byte", "X mod Y", 200, 7, 4],
  ["Byte", "-X", 1, 0, 255], ["Byte", "+X", 200, 0, 200], ["Byte", "abs X", 200, 0, 200], ["Byte", "not X", 12, 0, 243],
  ["Byte", "X and Y", 12, 10, 8], ["Byte", "X or Y", 12, 10, 14], ["Byte", "X xor Y", 12, 10, 6],
  ["Byte", "Byte'Succ (X)", 255, 0, 0], ["Byte", "Byte'Pred (X)", 0, 0, 255], ["Byte", "Byte'Max (X, Y)", 200, 1, 200],
  ["Byte", "X ** 3", 7, 0, 87], ["Byte", "Integer (X)", 200, 0, 200], ["Byte", "Nibble (X)", 15, 0, 15],
  ["Byte", "Nibble'Mod (X)", 200, 0, 8], ["Byte", "Unsigned_16 (X) * 2", 200, 0, 400], ["Byte", "Ten'Mod (X)", 203, 0, 3],
  ["Byte, Natural", "Byte'(3) ** Y", 0, 6, 217], ["Byte, Natural", "Byte'(2) ** Y", 0, 7, 128], ["Byte, Natural", "Byte'(2) ** Y", 0, 1000, 0],
  ["Byte, Natural", "Byte'(255) ** Y", 0, 26, 1], ["Byte, Natural", "Byte'(3) ** Y", 0, 127, 171],
  ["Byte, Natural", "Shift_Left (X, Y)", 129, 1, 2], ["Byte, Natural", "Shift_Left (X, Y)", 129, 256, 0],
  ["Byte, Natural", "Shift_Right (X, Y)", 129, 7, 1], ["Byte, Natural", "Shift_Right (X, Y)", 129, 8, 0],
  ["Byte, Natural", "Shift_Right_Arithmetic (X, Y)", 129, 1, 192], ["Byte, Natural", "Shift_Right_Arithmetic (X, Y)", 129, 9, 255],
  ["Byte, Natural", "Rotate_Left (X, Y)", 129, 9, 3], ["Byte, Natural", "Rotate_Right (X, Y)", 129, 9, 192],
  ["Ten", "X + Y", 7, 5, 2], ["Ten", "X - Y", 1, 2, 9], ["Ten", "X * Y", 7, 3, 1], ["Ten", "X / Y", 9, 2, 4],
  ["Ten", "-X", 3, 0, 7], ["Ten", "not X", 3, 0, 6], ["Ten", "X ** 3", 7, 0, 3], ["Ten", "Ten'Succ (X)", 9, 0, 0],
  ["Ten", "X and Y", 9, 5, 1], ["Ten", "X or Y", 9, 5, 3], ["Ten", "X xor Y", 9, 5, 2],
  ["Ten, Natural", "Ten'(2) ** Y", 0, 127, 8], ["Ten, Natural", "Ten'(2) ** Y", 0, 128, 6],
  ["Day", "Day'Succ (X)", "Tue", "Mon", "Wed"], ["Day", "Day'Pred (X)", "Tue", "Mon", "Mon"], ["Day", "Day'Pos (X)", "Wed", "Mon", 2],
  ["Boolean", "Boolean'Succ (X)", "False", "False", "True"], ["Boolean", "Boolean'Pos (X) - Boolean'Pos (Y)", "True", "False", 1],
  ["Character", "Character'Pos (X) - Character'Pos (Y)", "'a'", "'A'", 32],
  ["Byte", "Byte'Min (X, Y)", 200, 1, 1], ["Byte", "Byte'Mod (X)", 200, 0, 200], ["Byte", "Unsigned_16'Mod (X)", 200, 0, 200], ["Byte", "Byte'Pos (X)", 200, 0, 200],
  ["Byte", "X ** 0", 7, 0, 1], ["Nibble", "X ** 128", 3, 0, 1], ["Byte, Natural", "Byte'(3) ** Y", 0, 128, 1],
  ["Boolean", "Boolean'Pred (X)", "True", "False", "False"], ["Boolean", "Boolean'Max (X, Y)", "False", "True", "True"],
  ["Ten", "+X", 9, 0, 9], ["Ten", "X mod Y", 9, 4, 1], ["Integer", "X mod 1 + X mod (Y - 0)", -7, 4, 1],
  ["Five", "X + Y", 4, 3, 2], ["Six", "X + Y", 5, 4, 3], ["Integer", "X mod (-3) + X mod 3", -7, 0, 1],
  ["Big_Integer", "X * Y - X / Y", 4000000000, -3, "(-10666666667)"],
])("in %s, %s at %s and %s is %s", expectValue);

/** Several truth values as the digits of one number. */
const digits = (...tests) =>
  tests.map((text, at) => `${10 ** (tests.length - 1 - at)} * Boolean'Pos (${text})`).join(" + ");

// prettier-ignore
test.each([
  ["Integer", -1, 1, "110100"], ["Integer", 1, 1, "011010"], ["Integer", 1, -1, "000111"],
  ["Byte", 1, 200, "110100"], ["Byte", 1, 1, "011010"], ["Day", "Wed", "Tue", "000111"],
  ["Boolean", "False", "True", "110100"], ["Boolean", "True", "True", "011010"],
])("in %s, %s and %s compare as %s", (type, a, b, values) =>
  expectValue(type, digits("X < Y", "X <= Y", "X = Y", "X /= Y", "X >= Y", "X > Y"), a, b, values),
);

test.each([
  ["False", "False", "0000011"],
  ["False", "True", "0011111"],
  ["True", "False", "0011100"],
  ["True", "True", "1111001"],
])("the logical operators at %s and %s give %s", (a, b, values) => {
  const all = digits("X and Y", "X and then Y", "X or Y", "X or else Y", "X xor Y", "not X", "if X then Y");
  return expectValue("Boolean", all, a, b, values);
});

// prettier-ignore
test.each([
  ["Tiny", "X + 1", 126, 127, "Overflow"], ["Tiny", "X - 1", -127, -128, "Overflow"], ["Tiny", "X * 2", 63, 64, "Overflow"],
  ["Tiny", "-X", -127, -128, "Overflow"], ["Tiny", "abs X", -127, -128, "Overflow"], ["Tiny", "X / (-1)", -127, -128, "Overflow"],
  ["Tiny", "X ** 2", 11, 12, "Overflow"], ["Integer", "Tiny'(2) ** X", 6, 7, "Overflow"], ["Integer", "Tiny'(2) ** X", 0, 200, "Overflow"],
  ["Integer", "Byte'(2) ** X", 0, -1, "-1"],
  ["Integer", "Tiny'(-2) ** X", 7, 200, "Overflow"], ["Integer", "(for all I in Positive range X .. 0 => I > 0)", 1, 0, "does not lie within"],
  ["Integer", "1 / X", 1, 0, "Division by zero"], ["Integer", "1 rem X", -1, 0, "Division by zero"],
  ["Integer", "1 mod X", 1, 0, "Division by zero"], ["Byte", "1 / X", 1, 0, "Division by zero"],
  ["Integer", "Positive (X)", 1, 0, "0 is outside"], ["Integer", "Tiny (X)", 127, 128, "128"], ["Integer", "Tiny (X)", -128, -129, "-129"],
  ["Integer", "Byte (X)", 255, 256, "256"], ["Integer", "Byte (X)", 0, -1, "-1"], ["Integer", "Ten (X)", 9, 10, "10"],
  ["Byte", "Nibble (X)", 15, 16, "16"], ["Integer", "Day'Val (X)", 2, 3, "3"], ["Integer", "Boolean'Val (X)", 1, 2, "2"],
  ["Day", "Late'(X)", "Tue", "Mon", "Mon is outside"], ["Day", "Day'Succ (X)", "Tue", "Wed", "Wed"], ["Day", "Day'Pred (X)", "Tue", "Mon", "Mon"],
  ["Integer", "(for all I in Positive range X .. 3 => I > 0)", 1, 0, "does not lie within"],
  ["Integer", "(for all I in Positive range X .. -1 => I > 0)", 0, -1, "does not lie within"],
  ["Byte", "(for all I in Low range 1 .. X => I > 0)", 9, 10, "does not lie within"],
  ["Integer", "(X = 0 or else 1 / (X * (X - 1)) = 0)", 0, 1, "Division by zero"],
  ["Integer", "(X /= 0 and then 1 / (X * (X - 1)) = 0)", 0, 1, "Division by zero"],
  ["Integer", "(X = 0 or 1 / X = 0)", 1, 0, "Division by zero"],
  ["Integer", "(if X > 0 then raise Program_Error with X'Image else X)", 0, 1, "Program_Error"],
])("in %s, %s passes its checks at %s and fails one at %s", async (type, expression, good, bad, message) => {
  const claim = `(${expression}) = (${expression})`;
  const at = (value) => z3Verdict("spark", `${PRELUDE}X : ${type};\n(if X = ${value} then ${claim})`);
  expect(await at(good)).toBe("proved");
  expect(await at(bad)).toMatch(new RegExp(`^refuted X = ${bad}: It is not well-formed: .*${message}`));
});

// prettier-ignore
test.each([
  ["(if X in 0 .. 1 and Y in 0 .. 1 then X ** Y >= 0)", "Fixity cannot give a power to Z3 unless its base or its exponent is fixed"],
  ["(if Y = 129 then 1 ** Y = X - X + 1)", "Fixity gives Z3 only the powers up to 128"],
  ["(if Y = 129 then Byte'(3) ** Y = 3)", "Fixity gives Z3 only the powers up to 128"],
  ["(if Y = 129 then Ten'(2) ** Y = 2)", "Fixity gives Z3 only the powers up to 128"],
  ["(if Y = 129 then (-1) ** Y = X - X - 1)", "Fixity gives Z3 only the powers up to 128"],
  ["(if Y = 129 then To_Big_Integer (2) ** Y > 0)", "Fixity gives Z3 only the powers up to 128"],
  ["(if X = 1 then X ** 129 = 1)", "Fixity cannot give a power to Z3 unless its base or its exponent is fixed"],
  ["Float (X) >= 0.0", "Fixity cannot give values of type `Float` to Z3"],
  ["X'Image /= \"\"", "Fixity cannot give the operation `image` to Z3"],
])("%s is unknown", async (claim, reason) => {
  expect(await z3Verdict("spark", `${PRELUDE}X, Y : Natural;\n${claim}`)).toBe(`unknown: ${reason}`);
});

/** Expressions of one type, from its operators that cannot fail on the operands below. */
function expressions(infixes, prefixes) {
  const { tree } = fc.letrec<{ tree: string }>((tie) => ({
    tree: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom("X", "Y"),
      fc.tuple(tie("tree"), fc.constantFrom(...infixes)).map(([a, rest]) => `(${a} ${rest})`),
      fc.tuple(fc.constantFrom(...prefixes), tie("tree")).map(([prefix, a]) => `(${prefix} (${a}))`),
      fc.tuple(tie("tree"), tie("tree")).map(([a, b]) => `(if X < Y then ${a} else ${b})`),
    ),
  }));
  return fc.tuple(tree, fc.constantFrom(...infixes)).map((parts) => parts.join(" "));
}

const ARITHMETIC = ["+ X", "- Y", "* X", "/ Y", "rem Y", "mod Y", "** 2"];
const LOGIC = ["and X", "or Y", "xor Y"];

test.each([
  ["Integer", ARITHMETIC, ["-", "abs"], [-7, -2, 3, 5]],
  ["Big_Integer", ARITHMETIC, ["-", "abs"], [-7, 3, 5000000000]],
  ["Byte", [...ARITHMETIC, ...LOGIC], ["-", "not", "Byte'Succ"], [1, 7, 128, 255]],
  ["Ten", ARITHMETIC, ["-", "not", "Ten'Pred"], [1, 4, 7, 9]],
  ["Boolean", [...LOGIC, "and then Y", "or else X", "< Y", "= X"], ["not"], ["False", "True"]],
  ["Day", [""], ["Day'", "Day"], ["Mon", "Tue", "Wed"]],
  ["Character", [""], ["Character'"], ["'0'", "'A'", "'z'"]],
])("Z3 and the machine agree on a random %s", async (type, infixes, prefixes, operands) => {
  const operand = fc.constantFrom(...operands);
  const property = fc.asyncProperty(expressions(infixes, prefixes), operand, operand, async (text, a, b) => {
    const value = await summary("spark", `${PRELUDE}X : ${type} := ${a}; Y : ${type} := ${b};\n${text}`);
    expect(await given(type, a, b, `(${text}) = ${value}`)).toBe("proved");
  });
  await fc.assert(property, cases(10));
});
