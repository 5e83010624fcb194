import { describe, expect, test } from "vitest";
import { summary } from "../../../../testing";

async function expectValue(source, value) {
  expect(await summary("dafny", source)).toBe(value);
}

async function expectMessage(source, message) {
  expect(await summary("dafny", source)).toBe(message);
}

/** Spells out all six comparisons, as a tuple. */
const order = (a, b) => `var a, b := ${a}, ${b}; (a < b, a <= b, a == b, a != b, a >= b, a > b)`;
const LESS = "(true, true, false, true, false, false)";
const EQUAL = "(false, true, true, false, true, false)";
const GREATER = "(false, false, false, true, true, true)";
const APART = "(false, false, false, true, false, false)";

// prettier-ignore
test.each([
  ["-1", "0"], ["9007199254740992", "9007199254740993"], ["0.25", "0.5"], ["'a'", "'b'"], ["1 as bv8", "200 as bv8"],
  ["1 as ORDINAL", "2 as ORDINAL"], ["1.5 as fp64", "2.0 as fp64"], ["{1}", "{1, 2}"], ["iset{1}", "iset{1, 2}"],
  ["multiset{1}", "multiset{1, 1}"],
])("%s is below %s", async (low, high) => {
  await expectValue(order(low, high), LESS);
  await expectValue(order(low, low), EQUAL);
  await expectValue(order(high, low), GREATER);
});

describe("numbers", () => {
  // prettier-ignore
  test.each([
    ["(7 + 2, 7 - 9, -7 * 2, -(3 - 5), 0x1F, 1_000)", "(9, -2, -14, 2, 31, 1000)"],
    ["(7 / 2, -7 / 2, 7 / -2, -7 / -2, -8 / 2)", "(3, -4, -3, 4, -4)"],
    ["(7 % 2, -7 % 3, 7 % -3, -7 % -3, -8 % 2)", "(1, 2, 1, 2, 0)"],
    ["(-100000000000000000001 / 10, -100000000000000000001 % 10)", "(-10000000000000000001, 9)"],
    ["(7.5 + 2.0, 7.5 - 2.0, 7.5 * 2.0, 7.5 / -2.0, -(0.5 + 1.0))", "(9.5, 5.5, 15.0, -3.75, -1.5)"],
    ["(1.5.Floor, (-1.5).Floor, (-2.0).Floor)", "(1, -2, -2)"],
    ["('b' + '\\U{1}', 'b' - '\\U{1}')", "('c', 'a')"],
    ["var o: ORDINAL := 3; (o + 2, o - 3, o.IsLimit, o.IsSucc, o.IsNat, (o - 3).IsLimit, (o - 3).IsSucc)", "(5, 0, false, true, true, true, false)"],
    ["var x: bv8, y: bv8 := 200, 70; (x + y, y - x, x * y, x / y, x % y, -x, !x)", "(14, 126, 176, 2, 60, 56, 55)"],
    ["var x: bv8, y: bv8 := 12, 10; (x & y, x | y, x ^ y)", "(8, 14, 6)"],
    ["var x: bv8 := 0x93; (x << 2, x >> 2, x << 0, x << 8, x >> 8)", "(76, 36, 147, 0, 0)"],
    ["var x: bv8 := 0x93; (x.RotateLeft(2), x.RotateRight(2), x.RotateLeft(0), x.RotateLeft(8))", "(78, 228, 147, 147)"],
    ["var x: bv32 := 0xFFFF_FFFF; (x + 1, x * x, 0 - x)", "(0, 1, 1)"],
    ["var x: bv33 := 0xFFFF_FFFF; (x + 1, 0 - x)", "(4294967296, 4294967297)"],
    ["(97 as real, 97 as char, 'a' as int, 'a' as bv8, -3.0 as int, 255 as bv8, 0 as ORDINAL)", "(97.0, 'a', 97, 97, -3, 255, 0)"],
    ["((15 as bv8) as bv4, 0xD7FF as char as int, 0xE000 as char as int, 0x10FFFF as char as int)", "(15, 55295, 57344, 1114111)"],
    ["(0 is nat, -1 is nat)", "(true, false)"],
  ])("%j is %s", expectValue);

  // prettier-ignore
  test.each([
    ["1 / 0", "runtime at «1 / 0»: Division of `1` by zero"],
    ["1.5 / 0.0", "runtime at «1.5 / 0.0»: Division of `1.5` by zero"],
    ["(1 as bv8) / 0", "runtime at «(1 as bv8) / 0»: Division of `1` by zero"],
    ["(1 as bv8) % 0", "runtime at «(1 as bv8) % 0»: Division of `1` by zero"],
    ["(1 as bv8) << 9", "runtime at «(1 as bv8) << 9»: A `bv8` can be moved by 0 to 8 bits, not by `9`"],
    ["var n: int := -1; (1 as bv8) >> n", "runtime at «(1 as bv8) >> n»: A `bv8` can be moved by 0 to 8 bits, not by `-1`"],
    ["(1 as bv8).RotateLeft(9)", "runtime at «(1 as bv8).RotateLeft(9)»: A `bv8` can be moved by 0 to 8 bits, not by `9`"],
    ["(1 as ORDINAL) - 2", "runtime at «(1 as ORDINAL) - 2»: The ordinal `1` is less than `2`"],
    ["'a' - 'b'", "runtime at «'a' - 'b'»: No character has the code `-1`"],
    ["'\\U{D7FF}' + '\\U{1}'", "runtime at «'\\U{D7FF}' + '\\U{1}'»: No character has the code `55296`"],
    ["var n: int := 256; n as bv8", "runtime at «n as bv8»: `256` cannot be converted exactly to `bv8`"],
    ["var n: int := -1; n as bv8", "runtime at «n as bv8»: `-1` cannot be converted exactly to `bv8`"],
    ["var n: int := -1; n as ORDINAL", "runtime at «n as ORDINAL»: `-1` cannot be converted exactly to `ORDINAL`"],
    ["var n: int := 0xDFFF; n as char", "runtime at «n as char»: `57343` cannot be converted exactly to `char`"],
    ["var b: bv8 := 16; b as bv4", "runtime at «b as bv4»: `16` cannot be converted exactly to `bv4`"],
    ["0.5 as int", "runtime at «0.5 as int»: `0.5` cannot be converted exactly to `int`"],
  ])("%j fails with %j", expectMessage);
});

describe("floating point", () => {
  const CLASSES =
    "(f.IsNaN, f.IsFinite, f.IsInfinite, f.IsZero, f.IsPositive, f.IsNegative, f.IsNormal, f.IsSubnormal)";

  // prettier-ignore
  test.each([
    ["fp64.NaN", ["NaN"]], ["fp64.PositiveInfinity", ["Infinite", "Positive"]], ["fp32.NegativeInfinity", ["Infinite", "Negative"]],
    ["0.0 as fp64", ["Finite", "Zero", "Positive"]], ["fp64.Neg(0.0)", ["Finite", "Zero", "Negative"]],
    ["fp64.MinNormal", ["Finite", "Positive", "Normal"]], ["fp32.MinNormal", ["Finite", "Positive", "Normal"]],
    ["fp64.MinNormal / 2.0", ["Finite", "Positive", "Subnormal"]], ["fp32.MinNormal / -2.0", ["Finite", "Negative", "Subnormal"]],
  ])("%s is %j", async (float, classes) => {
    const flags = Array.from(CLASSES.matchAll(/Is(\w+)/g), ([, name]) => classes.includes(name));
    await expectValue(`var f := ${float}; ${CLASSES}`, `(${flags.join(", ")})`);
  });

  // prettier-ignore
  test.each([
    ["var a: fp64, b: fp64 := 7.5, 2.0; (a + b, a - b, a * b, a / b, -a, a / 0.0)", "(9.5, 5.5, 15.0, 3.75, -7.5, fp64.PositiveInfinity)"],
    ["(fp64.Add(7.5, 2.0), fp64.Sub(7.5, 2.0), fp64.Mul(7.5, 2.0), fp64.Div(-1.0, 0.0), fp64.Div(0.0, 0.0))", "(9.5, 5.5, 15.0, fp64.NegativeInfinity, fp64.NaN)"],
    ["(fp64.Less(1.0, 2.0), fp64.Less(1.0, 1.0), fp64.LessOrEqual(1.0, 1.0), fp64.LessOrEqual(2.0, 1.0))", "(true, false, true, false)"],
    ["(fp64.Greater(2.0, 1.0), fp64.Greater(1.0, 1.0), fp64.GreaterOrEqual(1.0, 1.0), fp64.GreaterOrEqual(1.0, 2.0))", "(true, false, true, false)"],
    ["(fp64.Equal(0.0, -0.0), fp64.Equal(fp64.NaN, fp64.NaN))", "(true, false)"],
    ["(fp64.Abs(-1.5), fp64.Floor(-1.5), fp64.Ceiling(-1.5), fp64.Min(1.0, 2.0), fp64.Max(1.0, 2.0), fp64.Sqrt(2.25), fp64.Sqrt(0.0))", "(1.5, -2.0, -1.0, 1.0, 2.0, 1.5, 0.0)"],
    ["(fp64.Round(2.5), fp64.Round(3.5), fp64.Round(-2.5), fp64.Round(-3.5), fp64.Round(2.75))", "(2.0, 4.0, -2.0, -4.0, 3.0)"],
    ["(fp64.ToInt(-2.75), fp64.FromReal(1.0 / 3.0), fp32.FromReal(1.0 / 3.0))", "(-2, ~0.3333333333333333, ~0.33333334)"],
    ["(fp64.Pi, fp64.E, fp32.Pi)", "(~3.141592653589793, ~2.718281828459045, ~3.1415927)"],
    ["(fp64.MaxValue, fp32.MinValue, fp32.MinNormal)", "(~1.7976931348623157e308, ~-3.4028235e38, ~1.1754944e-38)"],
    ["(fp64.MinSubnormal, fp32.MinSubnormal, fp64.Epsilon, fp32.Epsilon)", "(~5e-324, ~1e-45, ~2.220446049250313e-16, ~1.1920929e-7)"],
    ["var f: fp64 := 2.0; (f as int, f as real, f as fp32, (f as fp32) as fp64)", "(2, 2.0, 2.0, 2.0)"],
    ["(fp32.FromFp64(~0.1), fp64.FromFp32(0.5))", "(~0.1, 0.5)"],
  ])("%j is %s", expectValue);

  // prettier-ignore
  test.each([
    ["fp64.NaN + 1.0", "runtime at «fp64.NaN + 1.0»: The operand is NaN"],
    ["fp64.NaN < 1.0", "runtime at «fp64.NaN < 1.0»: The operand is NaN"],
    ["fp64.Abs(fp64.NaN)", "runtime at «fp64.Abs(fp64.NaN)»: The operand is NaN"],
    ["fp64.Sqrt(-1.0)", "runtime at «fp64.Sqrt(-1.0)»: `-1.0` is negative, so it has no square root"],
    ["fp64.ToInt(fp64.PositiveInfinity)", "runtime at «fp64.ToInt(fp64.PositiveInfinity)»: `fp64.PositiveInfinity` is not finite"],
    ["var f: fp64 := ~0.1; f as fp32", "runtime at «f as fp32»: `~0.1` cannot be converted exactly to `fp32`"],
    ["var r: real := 0.1; r as fp64", "runtime at «r as fp64»: `0.1` cannot be converted exactly to `fp64`"],
    ["var n: int := 16777217; n as fp32", "runtime at «n as fp32»: `16777217` cannot be converted exactly to `fp32`"],
  ])("%j fails with %j", expectMessage);
});

describe("collections", () => {
  const EVENS = "var evens := iset n: int | n % 2 == 0; ";
  const SQUARES = "var squares := imap n: int | n > 0 :: n * n; ";

  // prettier-ignore
  test.each([
    ["var s := [4, 5, 6]; (s[0], s[2], s[1..], s[..2], s[1..2], s[3..], s[0..3], s[2 := 9], |s|)", "(4, 6, [5, 6], [4, 5], [5], [], [4, 5, 6], [4, 5, 9], 3)"],
    ["var s := [4, 5]; (4 in s, 5 in s, 6 in s, 6 !in s, s + [] + [1])", "(true, true, false, true, [4, 5, 1])"],
    ["([1] < [1, 2], [1] < [1], [1] <= [1], [2] <= [1, 2], [1, 2] <= [1])", "(true, false, true, false, false)"],
    ["([4, 5, 6][1:1], [4, 5, 6][3:], seq(3, i => i * i), seq(0, i => i))", "([[4], [5]], [[4, 5, 6], []], [0, 1, 4], [])"],
    [order("{1}", "{2, 3}"), APART], [order("multiset{1, 1}", "multiset{1, 2}"), APART],
    ["var a, b := {1, 2}, {2, 3, 4}; (a + b, a - b, b - a, a * b, b * a, |a + b|)", "({1, 2, 3, 4}, {1}, {3, 4}, {2}, {2}, 4)"],
    ["({1} !! {2}, {1, 2} !! {2}, {1} !! {2} !! {3}, {1} !! {2} !! {1})", "(true, false, true, false)"],
    ["var a, b := multiset{1, 1, 2}, multiset{1, 2, 2, 3}; (a + b, a - b, a * b)", "(multiset{1, 1, 1, 2, 2, 2, 3}, multiset{1}, multiset{1, 2})"],
    ["var m := multiset{1, 1, 2}; (m[1], m[3], |m|, |m[1 := 5]|, |m - multiset{2, 2, 1}|, m[1 := 0], 1 in m[1 := 0])", "(2, 0, 3, 6, 1, multiset{2}, false)"],
    ["(multiset([2, 1, 2]), multiset({2, 1}))", "(multiset{1, 2, 2}, multiset{1, 2})"],
    ["var m := map[1 := 5, 2 := 5]; (m.Keys, m.Values, m.Items, |m|, m[2], 5 in m)", "({1, 2}, {5}, {(1, 5), (2, 5)}, 2, 5, false)"],
    ["var m := map[1 := 5, 2 := 6]; (m + map[2 := 0], map[2 := 0] + m, m[3 := 7] - {1})", "(map[1 := 5, 2 := 0], map[1 := 5, 2 := 6], map[2 := 6, 3 := 7])"],
    ["(map[1 := 5, 1 := 6], imap[1 := 2] + imap[3 := 4], iset{1, 2} * iset{2})", "(map[1 := 6], imap[1 := 2, 3 := 4], iset{2})"],
    [`${EVENS}var s := evens + iset{1}; (0 in s, 1 in s, 3 in s)`, "(true, true, false)"],
    [`${EVENS}var s := evens * iset{1, 2}; (0 in s, 1 in s, 2 in s)`, "(false, false, true)"],
    [`${EVENS}var s := evens - iset{1, 2}; (0 in s, 1 in s, 2 in s, 3 !in s)`, "(true, false, false, true)"],
    [`${EVENS}(iset{2} <= evens, evens >= iset{2, 3}, evens !! iset{1}, iset{1, 2} !! evens)`, "(true, false, true, false)"],
    [`${SQUARES}(squares[3], squares[3 := 0][3], squares[3 := 0][4], 0 in squares, 1 in squares.Keys)`, "(9, 0, 16, false, true)"],
    ["(-1 in (iset n: nat | true), 2 in (iset n <- (iset k: int | k > 0) | n != 3), 0 in (iset n <- (iset k: int | k > 0)))", "(false, true, false)"],
  ])("%j is %s", expectValue);

  // prettier-ignore
  test.each([
    ["[4, 5][2]", "runtime at «[4, 5][2]»: The index `2` is outside a sequence of length 2"],
    ["[4, 5][-1]", "runtime at «[4, 5][-1]»: The index `-1` is outside a sequence of length 2"],
    ["[4, 5][2 := 0]", "runtime at «[4, 5][2 := 0]»: The index `2` is outside a sequence of length 2"],
    ["[4, 5][..3]", "runtime at «[4, 5][..3]»: The slice from `0` to `3` is outside a length of 2"],
    ["[4, 5][3..]", "runtime at «[4, 5][3..]»: The slice from `3` to `2` is outside a length of 2"],
    ["[4, 5][-1..]", "runtime at «[4, 5][-1..]»: The slice from `-1` to `2` is outside a length of 2"],
    ["[4, 5][2..1]", "runtime at «[4, 5][2..1]»: The slice from `2` to `1` ends before it starts"],
    ["[4, 5][1:2]", "runtime at «[4, 5][1:2]»: The slice from `1` to `3` is outside a length of 2"],
    ["[4, 5][-1:]", "runtime at «[4, 5][-1:]»: A length cannot be negative, and this one is `-1`"],
    ["seq(-1, i => i)", "runtime at «seq(-1, i => i)»: A length cannot be negative, and this one is `-1`"],
    ["map[1 := 2][2]", "runtime at «map[1 := 2][2]»: The map has no key `2`"],
    [`${SQUARES}squares[0]`, "runtime at «squares[0]»: The map has no key `0`"],
    ["multiset{1}[1 := -1]", "runtime at «multiset{1}[1 := -1]»: A multiset cannot hold an element `-1` times"],
    [`${EVENS}evens <= iset{2}`, "unknown: An infinite set or map can only be asked about one element at a time"],
    [`${SQUARES}1 in squares.Values`, "unknown: An infinite set or map can only be asked about one element at a time"],
  ])("%j gives no value, but %j", expectMessage);
});

// prettier-ignore
test.each([
  ["{'b', 'a'}", "{'a', 'b'}"], ["{0.5, -1.0, 0.25}", "{-1.0, 0.25, 0.5}"], ["{true, false}", "{false, true}"],
  ["{[2], [1, 3], [1], []}", "{[], [1], [1, 3], [2]}"], ["{{2}, {1, 3}, {}}", "{{}, {1, 3}, {2}}"],
  ["{(2, 1), (1, 2), (1, 1)}", "{(1, 1), (1, 2), (2, 1)}"], ["{100000000000000000000, 3}", "{3, 100000000000000000000}"],
  ["datatype D = Z | A(int)\n{A(2), Z, A(1)}", "{Z, A(1), A(2)}"],
  ["datatype A = X datatype B = X | Y\n(A.X, Y)", "(A.X, Y)"], ["module M { datatype D = A }\nM.A", "M.A"],
  ["datatype D<T> = D(T, nameonly k: int)\nD(\"\", k := 1)", 'D("", k := 1)'], ["(1, ghost 2)", "(1, ghost 2)"],
  ["codatatype S = E | C(h: int, t: S) function F(n: nat): S { if n == 0 then E else C(n, F(n - 1)) }\nF(2)", "C(2, C(1, E))"],
])("%j is shown as %s", expectValue);

const printing = (values) => `
  datatype Color = Red | Mix(ghost g: int, a: char, s: string)
  datatype Name = Name(string)
  codatatype Stream = More(Stream) | End
  class Cell {}
  module M { datatype D = A | B }
  method Main() { var cell := new Cell; var none: Cell? := null; print ${values}; }`;

// prettier-ignore
test.each([
  ["true, -1, 5 as bv8, none, cell", "true-15null_module.Cell"],
  ["'\\n', '\\'', '\\\\', '\\0', '\\t', '\\r', \"a\\tb\"", "'\\n''\\'''\\\\''\\0''\\t''\\r'a\tb"],
  ["[1, 2], {1}, multiset{1, 1}, map[1 := 'a']", "[1, 2]{1}multiset{1, 1}map[1 := 'a']"],
  ["(), (1, 2), (ghost 1, 2, 3)", "()(1, 2)(2, 3)"],
  ["Red, Mix(1, 'a', \"b\\n\"), M.A, More(End)", "Color.RedColor.Mix('a', \"b\\n\")M.D.AStream.More"],
  ['Name("a")', "a"],
  ['0.0, " ", 2.0, " ", -0.5, " ", 1.0 / 3.0, " ", 1.0 / -4.0', "0.0 2.0 -0.5 (1.0 / 3.0) -0.25"],
  ['0.25 + 0.25, " ", 0.75 - 0.5, " ", 0.0 + 0.5, " ", -(0.5 * 0.2)', "0.50 0.25 0.5 -0.10"],
])("`print %s` writes %j", (values, output) => expectValue(printing(values), output));
