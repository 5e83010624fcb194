import { expect, test } from "vitest";
import { summary } from "../../../testing";

const PRELUDE = `type Byte is mod 256; type Ten is mod 10; type Wide is mod 2 ** 64; type Day is (Mon, Tue, Wed);
type Volt is delta 0.125 range -16.0 .. 15.875; type Money is delta 0.01 digits 6; subtype Extended is Long_Long_Float;
type Bits is array (Positive range <>) of Boolean;
`;

/** The operands are variables, so that the checker cannot work the value out. */
function evaluate(types, a, b, expression) {
  const [first, second = first] = types.split(", ");
  return summary("spark", `${PRELUDE}X : ${first} := ${a}; Y : ${second} := ${b};\n${expression}`);
}

// prettier-ignore
const SIGNED = [
  [7, "+", 2, 9], [7, "-", 9, -2], [-7, "*", 2, -14],
  [7, "/", 2, 3], [-7, "/", 2, -3], [7, "/", -2, -3], [-7, "/", -2, 3],
  [7, "rem", 3, 1], [-7, "rem", 3, -1], [7, "rem", -3, 1], [-7, "rem", -3, -1], [-6, "rem", 3, 0],
  [7, "mod", 3, 1], [-7, "mod", 3, 2], [7, "mod", -3, -2], [-7, "mod", -3, -1], [6, "mod", -3, 0],
  [0, "**", 0, 1], [-2, "**", 31, -2147483648], [-1, "**", 1001, -1], [0, "**", 1000, 0],
  [2147483646, "+", 1, 2147483647], [-2147483647, "+", -1, -2147483648], [-2147483647, "-", 1, -2147483648], [2147483646, "-", -1, 2147483647],
];

test.each(SIGNED)("(%s) %s (%s) is %s, whether static or not", async (a, operator, b, value) => {
  expect(await evaluate("Integer", a, b, `X ${operator} Y`)).toBe(String(value));
  expect(await summary("spark", `(${a}) ${operator} (${b})`)).toBe(String(value));
});

// prettier-ignore
test.each([
  ["Integer", -7, 1, "abs X + (+Y) - (-Y)", "9"], ["Long_Integer", "2 ** 53", 1, "X + Y", "9007199254740993"],
  ["Long_Integer", "-2 ** 62", 2, "X * Y", "-9223372036854775808"], ["Long_Integer", "-2 ** 62", 10, "X mod Y", "6"],
  ["Byte", 200, 57, "X + Y", "1"], ["Byte", 1, 2, "X - Y", "255"], ["Byte", 16, 17, "X * Y", "16"], ["Byte", 200, 7, "X / Y", "28"],
  ["Byte", 12, 10, "X and Y", "8"], ["Byte", 12, 10, "X or Y", "14"], ["Byte", 12, 10, "X xor Y", "6"], ["Byte", 12, 0, "not X", "243"],
  ["Byte", 1, 0, "-X", "255"], ["Byte, Integer", 3, 6, "X ** Y", "217"], ["Byte, Integer", 0, 0, "X ** Y", "1"],
  ["Ten", 9, 5, "X or Y", "3"], ["Ten", 3, 0, "not X", "6"], ["Wide", 0, 1, "X - Y", "18446744073709551615"],
  ["Float", 1.5, 0.25, "X + Y", "1.75"], ["Float", 1.5, 0.25, "X - Y", "1.25"], ["Float", 1.5, 0.25, "X * Y", "0.375"], ["Float", 1.5, 0.25, "X / Y", "6.0"],
  ["Float", -1.5, 0.25, "abs X + (+Y)", "1.75"], ["Float", "16777216.0", "1.0", "X + Y = X", "True"], ["Long_Float", 0.1, 0.2, "X + Y", "0.30000000000000004"],
  ["Float, Integer", 1.5, 3, "X ** Y", "3.375"], ["Float, Integer", 1.5, 4, "X ** Y", "5.0625"], ["Float, Integer", 0.5, -3, "X ** Y", "8.0"],
  ["Extended", "2.0 ** 63", "1.0", "X + Y - X", "1.0"], ["Extended", "2.0 ** 64", "1.0", "X + Y - X", "0.0"],
  ["Extended, Integer", 1.5, 5, "X ** Y", "7.59375"], ["Extended, Integer", 0.5, -2, "X ** Y", "4.0"], ["Extended", -1.5, 0.5, "abs X / (+Y) * (-Y)", "-1.5"],
  ["Volt", 1.5, 0.25, "X - Y + X", "2.75"], ["Volt, Integer", 1.5, 3, "X * Y + Y * X", "9.0"], ["Volt, Integer", "-1.0", 3, "X / Y", "-0.25"],
  ["Volt", 1.5, 0.5, "Volt (X * Y)", "0.75"], ["Volt", 1.5, 0.5, "Integer (X / Y)", "3"], ["Volt", -1.5, 0.5, "abs X + (-Y)", "1.0"],
  ["Money", 0.99, 0.5, "Money (X * Y)", "0.49"], ["Money", 0.99, 0.5, "Money'Round (X * Y)", "0.5"],
  ["Bits", "(2 => True, 3 => True)", "(True, False)", "X and Y", "(2 => True, 3 => False)"],
  ["Bits", "(False, False)", "(True, False)", "X or Y", "(True, False)"], ["Bits", "(True, True)", "(True, False)", "X xor Y", "(False, True)"],
  ["Bits", "(True, False)", "(True, False)", "not X", "(False, True)"],
])("in %s, at %s and %s, %s is %s", async (types, a, b, expression, value) => {
  expect(await evaluate(types, a, b, expression)).toBe(value);
});

const LESS = "(True, True, False, True, False, False)";
const EQUAL = "(False, True, True, False, True, False)";
const GREATER = "(False, False, False, True, True, True)";

// prettier-ignore
test.each([
  ["Integer", -1, 1, LESS], ["Integer", 1, 1, EQUAL], ["Integer", 2, 1, GREATER], ["Wide", "2 ** 63", "2 ** 63", EQUAL], ["Wide", "2 ** 63", 1, GREATER],
  ["Float", 0.5, 1.5, LESS], ["Float", "0.0", "-0.0", EQUAL], ["Volt", 0.5, 1.5, LESS], ["Volt", 0.5, 0.5, EQUAL], ["Volt", 0.5, -1.5, GREATER],
  ["Boolean", "False", "True", LESS], ["Boolean", "True", "True", EQUAL], ["Day", "Wed", "Tue", GREATER], ["Character", "'Z'", "'a'", LESS],
  ["String", '"ab"', '"abc"', LESS], ["String", '"b"', '"abc"', GREATER], ["String", '"ab"', '"ac"', LESS], ["String", '""', '""', EQUAL],
  ["String", '"ab"', "(5 => 'a', 6 => 'b')", EQUAL], ["Bits", "(True, False)", "(False, True)", GREATER],
])("in %s, %s and %s compare as %s", async (type, a, b, values) => {
  expect(await evaluate(type, a, b, "Bits'(X < Y, X <= Y, X = Y, X /= Y, X >= Y, X > Y)")).toBe(values);
});

test.each([
  ["False", "False", "(False, False, False, False, False, True)"],
  ["False", "True", "(False, False, True, True, True, True)"],
  ["True", "False", "(False, False, True, True, True, False)"],
  ["True", "True", "(True, True, True, True, False, False)"],
])("the logical operators at %s and %s give %s", async (a, b, values) => {
  const all = "Bits'(X and Y, X and then Y, X or Y, X or else Y, X xor Y, not X)";
  expect(await evaluate("Boolean", a, b, all)).toBe(values);
});

// prettier-ignore
test.each([
  ["Float", 0.5, "Integer", "1"], ["Float", 2.5, "Integer", "3"], ["Float", -2.5, "Integer", "-3"], ["Float", 1.5, "Integer", "2"],
  ["Float", 2.4, "Integer", "2"], ["Float", -2.6, "Integer", "-3"], ["Long_Float", "0.49999999999999994", "Integer", "0"],
  ["Extended", 2.5, "Integer", "3"], ["Volt", 2.5, "Integer", "3"], ["Money", -0.5, "Integer", "-1"], ["Float", 254.5, "Byte", "255"],
  ["Integer", 3, "Volt", "3.0"], ["Long_Float", 0.1, "Float", "0.1"], ["Integer", 16777217, "Long_Float", "16777217.0"],
  ["Volt", 0.375, "Money", "0.37"], ["Volt", -0.375, "Money", "-0.37"], ["Volt", 0.375, "Float", "0.375"], ["Byte", 255, "Integer", "255"],
])("the %s %s converts to the %s %s, whether static or not", async (from, a, to, value) => {
  expect(await evaluate(from, a, a, `${to} (X)`)).toBe(value);
  expect(await summary("spark", `${PRELUDE}${to} (${from}'(${a}))`)).toBe(value);
});

// prettier-ignore
test.each([
  ["Integer", "Integer'Last", 1, "X + Y", "runtime at «X + Y»: Overflow: 2147483647 + 1 is 2147483648, which does not fit `Integer`, whose base range is -2147483648 .. 2147483647\nThis raises `Constraint_Error`."],
  ["Integer", "Integer'First", -1, "X + Y", "runtime at «X + Y»: Overflow: (-2147483648) + (-1) is -2147483649, which does not fit `Integer`, whose base range is -2147483648 .. 2147483647\nThis raises `Constraint_Error`."],
  ["Integer", "Integer'First", 1, "X - Y", "runtime at «X - Y»: Overflow: (-2147483648) - 1 is -2147483649, which does not fit `Integer`, whose base range is -2147483648 .. 2147483647\nThis raises `Constraint_Error`."],
  ["Integer", "Integer'Last", -1, "X - Y", "runtime at «X - Y»: Overflow: 2147483647 - (-1) is 2147483648, which does not fit `Integer`, whose base range is -2147483648 .. 2147483647\nThis raises `Constraint_Error`."],
  ["Integer", "Integer'First", -1, "X / Y", "runtime at «X / Y»: Overflow: (-2147483648) / (-1) is 2147483648, which does not fit `Integer`, whose base range is -2147483648 .. 2147483647\nThis raises `Constraint_Error`."],
  ["Integer", "Integer'First", 0, "-X", "runtime at «-X»: Overflow: -(-2147483648) is 2147483648, which does not fit `Integer`, whose base range is -2147483648 .. 2147483647\nThis raises `Constraint_Error`."],
  ["Integer", "Integer'First", 0, "abs X", "runtime at «abs X»: Overflow: abs (-2147483648) is 2147483648, which does not fit `Integer`, whose base range is -2147483648 .. 2147483647\nThis raises `Constraint_Error`."],
  ["Integer", 2, 31, "X ** Y", "runtime at «X ** Y»: Overflow: 2 ** 31 is 2147483648, which does not fit `Integer`, whose base range is -2147483648 .. 2147483647\nThis raises `Constraint_Error`."],
  ["Long_Integer", "Long_Integer'Last", 1, "X + Y", "runtime at «X + Y»: Overflow: 9223372036854775807 + 1 is 9223372036854775808, which does not fit `Long_Integer`, whose base range is -9223372036854775808 .. 9223372036854775807\nThis raises `Constraint_Error`."],
  ["Integer", 2, -1, "X ** Y", "runtime at «X ** Y»: An integer cannot be raised to a negative power, and this one is -1\nThis raises `Constraint_Error`."],
  ["Integer", 1, 0, "X / Y", "runtime at «X / Y»: Division by zero: this is 1 / 0\nThis raises `Constraint_Error`."],
  ["Integer", 1, 0, "X rem Y", "runtime at «X rem Y»: Division by zero: this is 1 rem 0\nThis raises `Constraint_Error`."],
  ["Byte", 1, 0, "X mod Y", "runtime at «X mod Y»: Division by zero: this is 1 mod 0\nThis raises `Constraint_Error`."],
  ["Float", 1.5, "0.0", "X / Y", "runtime at «X / Y»: Division by zero: this is 1.5 / 0.0\nSPARK demands that this cannot happen. GNAT goes on with an infinity or a NaN. This raises `Constraint_Error`."],
  ["Volt, Integer", 1.5, 0, "X / Y", "runtime at «X / Y»: Division by zero: this is 1.5 / 0\nThis raises `Constraint_Error`."],
  ["Volt", 15.875, 0.125, "X + Y", "runtime at «X + Y»: Overflow: 15.875 + 0.125 is 16.0, which does not fit `Volt`, whose base range is -16.0 .. 15.875\nThis raises `Constraint_Error`."],
  ["Long_Float", "1.0E300", "0.0", "Float (X)", "runtime at «Float (X)»: This number does not fit `Float`, whose base range is -3.4028234E+38 .. 3.4028234E+38\nThis raises `Constraint_Error`."],
  ["Float", 255.5, "0.0", "Byte (X)", "runtime at «Byte (X)»: 256 does not fit `Byte`, whose base range is 0 .. 255\nThis raises `Constraint_Error`."],
  ["Integer", -1, 0, "Byte (X)", "runtime at «Byte (X)»: -1 does not fit `Byte`, whose base range is 0 .. 255\nThis raises `Constraint_Error`."],
  ["Float", 0.4, "0.0", "Positive (X)", "runtime at «Positive (X)»: 0 is outside the range 1 .. 2147483647 of `Positive`\nThis raises `Constraint_Error`."],
  ["Integer", 16, 0, "Volt (X)", "runtime at «Volt (X)»: 16.0 does not fit `Volt`, whose base range is -16.0 .. 15.875\nThis raises `Constraint_Error`."],
  ["Bits", "(True, True)", "(1 => True)", "X and Y", "runtime at «X and Y»: The operands' lengths differ: they are 2 and 1\nThis raises `Constraint_Error`."],
])("in %s, at %s and %s, %s fails: %s", async (types, a, b, expression, message) => {
  const line = await evaluate(types, a, b, expression);
  expect(line).toBe(message);
});
