import fc from "fast-check";
import { expect, test } from "vitest";
import { cases, IS_LONG, summary, verdict } from "../../../testing";
import { z3Verdict } from "../../../testing/proofs";

const DECLARATIONS = `
  datatype Shape = Dot | Circle(r: int) | Rect(w: nat, h: int) | Ring(h: int, r: int)
  datatype Box<T> = Box(item: T, spare: T := item)
  newtype Byte = b: int | 0 <= b < 256
  type Even = n: int | n % 2 == 0
  const Seven := 7
`;

/** The operands come through variables, so that Z3 has to find the value. `types` is that of both, or one for each. */
function verdictAt(types, a, b, claim, judge = z3Verdict) {
  const [left, right = left] = types.split(" and ");
  return judge("dafny", `${DECLARATIONS}forall x: ${left}, y: ${right} | x == ${a} && y == ${b} :: ${claim}`);
}

async function expectValue(types, expression, a, b, value) {
  expect(await verdictAt(types, a, b, `(${expression}) == ${value}`)).toBe("proved");
  if (!IS_LONG) return;
  const twin = await verdictAt(types, a, b, `(${expression}) != ${value}`, verdict);
  expect(twin).toMatch(/^refuted x = /);
  expect(twin).not.toContain("well-formed");
}

const ORDER = "(x < y, x <= y, x == y, x != y, x >= y, x > y)";
const LESS = "(true, true, false, true, false, false)";
const EQUAL = "(false, true, true, false, true, false)";
const GREATER = "(false, false, false, true, true, true)";
const APART = "(false, false, false, true, false, false)";
const LOGIC = "(x && y, x || y, x ==> y, x <== y, x <==> y, !x)";
const MATCH =
  "match x case Dot | Circle(0) => 1 case Rect(Seven, _) => 2 case Rect(w, h) => w - h case _ => 4";

// prettier-ignore
test.each([
  ["int", "(x + y, x - y, x * y, -x, x / y, x % y)", 7, 2, "(9, 5, 14, -7, 3, 1)"],
  ["int", "(x / y, x % y, -x / -y, -x % -y, x / -y, x % -y)", -7, 2, "(-4, 1, -3, 1, 4, 1)"],
  ["int and bool", "(x == 1) == true && y == false", 1, false, true],
  ["int", "x + 0x1F + 1_000", 1, 0, 1032],
  ["real", "(x + y, x - y, x * y, x / y, -x)", "7.5", "2.0", "(9.5, 5.5, 15.0, 3.75, -7.5)"],
  ["real", "(x.Floor, y.Floor, x + 2.5)", "-1.5", "1.5", "(-2, 1, 1.0)"],
  ["char", "(x + y, x - y)", "'b'", "'\\U{1}'", "('c', 'a')"],
  ["bv8", "(x + y, y - x, x * y, x / y, x % y, -x)", 200, 70, "(14, 126, 176, 2, 60, 56)"],
  ["bv8", "(x & y, x | y, x ^ y, !x, x + -1)", 12, 10, "(8, 14, 6, 243, 11)"],
  ["bv8", "(x << y, x >> y)", 0x93, 2, "(0x4C, 0x24)"],
  ["bv8 and bv3", "(x << y, x >> y)", 0x93, 2, "(0x4C, 0x24)"],
  ["bv8 and int", "(x << y, x >> y, x.RotateLeft(y), x.RotateRight(y))", 0x93, 2, "(0x4C, 0x24, 0x4E, 0xE4)"],
  ["bv8 and int", "(x << y, x >> y, x.RotateLeft(y), x.RotateRight(y))", 0x93, 8, "(0, 0, 0x93, 0x93)"],

  ["bool", LOGIC, false, false, "(false, false, true, true, true, true)"],
  ["bool", LOGIC, false, true, "(false, true, true, false, false, true)"],
  ["bool", LOGIC, true, false, "(false, true, false, true, false, false)"],
  ["bool", LOGIC, true, true, "(true, true, true, true, true, false)"],
  ["bool", "((&& x), (|| y), (&& x && y))", true, false, "(true, false, false)"],

  ["int", ORDER, -1, 1, LESS], ["int", ORDER, 1, 1, EQUAL], ["int", ORDER, 1, -1, GREATER],
  ["real", ORDER, "0.25", "0.5", LESS], ["real", ORDER, "0.5", "0.5", EQUAL],
  ["char", ORDER, "'a'", "'b'", LESS], ["char", ORDER, "'a'", "'a'", EQUAL],
  ["bv8", ORDER, 1, 200, LESS], ["bv8", ORDER, 200, 200, EQUAL],
  ["set<int>", ORDER, "{1}", "{1, 2}", LESS], ["set<int>", ORDER, "{1}", "{1}", EQUAL], ["set<int>", ORDER, "{1}", "{2, 3}", APART],
  ["iset<int>", ORDER, "iset{1, 2}", "iset{1}", GREATER], ["iset<int>", ORDER, "iset{1}", "iset{1}", EQUAL],
  ["seq<int>", "(x < y, x <= y, x < x, x <= x, y <= x, [2] <= y)", "[1]", "[1, 2]", "(true, true, false, true, false, false)"],
  ["int", "(x < y < 3, x < y < 2, y < x < 3, 0 < x <= 1 < y, 3 > y > x)", 1, 2, "(true, false, false, true, true)"],

  ["set<int>", "(x + y, x - y, x * y)", "{1, 2}", "{2, 3}", "({1, 2, 3}, {1}, {2})"],
  ["iset<int>", "(x + y, x - y, x * y)", "iset{1, 2}", "iset{2, 3}", "(iset{1, 2, 3}, iset{1}, iset{2})"],
  ["set<int>", "(x !! y, x !! x, x !! y !! {3}, x !! y !! {1}, x !! y !! {2})", "{1}", "{2}", "(true, false, true, false, false)"],
  ["set<int> and int", "(y in x, y !in x, 3 in x, 3 !in x)", "{1, 2}", 2, "(true, false, false, true)"],
  ["int", "(|{x, y, 1}|, |{x, x}|, |{x} + {y}|, |{x} + {x}|, |{x} - {x}|, |{x} - {y}|)", 1, 2, "(2, 1, 2, 1, 0, 1)"],
  ["int", "(x in (set i | 0 <= i < y), y in (set i | 0 <= i < y), -x in (iset i | i < y))", 1, 2, "(true, false, true)"],
  ["int", "(x in (set i | 0 <= i < y :: 3 * i), 6 in (set i | 0 <= i < y :: 3 * i))", 3, 2, "(true, false)"],
  ["multiset<int>", "(x + y, x - y, x * y, |x|, x[1], x[3])", "multiset{1, 1, 2}", "multiset{1, 2, 2}", "(multiset{1, 1, 1, 2, 2, 2}, multiset{1}, multiset{1, 2}, 3, 2, 0)"],
  ["multiset<int>", ORDER, "multiset{1}", "multiset{1, 1}", LESS], ["multiset<int>", ORDER, "multiset{1, 1}", "multiset{1, 2}", APART],
  ["map<int, int>", "(x + y, x - y.Keys, x[2], |x|, 1 in y)", "map[1 := 4, 2 := 5]", "map[2 := 6]", "(map[1 := 4, 2 := 6], map[1 := 4], 5, 2, false)"],
  ["seq<int>", "(x + y, |x|, |y|, y + x + y)", "[1, 2]", "[]", "([1, 2], 2, 0, [1, 2])"],
  ["string", "x + y", '"a\\n"', '"😀"', "['a', '\\n', '\\U{1F600}']"],
  ["seq<int> and int", "(y in x, y !in x, 3 in x, 3 !in x)", "[1, 2]", 2, "(true, false, false, true)"],
  ["seq<int> and int", "(x[y], x[y..], x[..y], x[y..3], x[..])", "[4, 5, 6, 7]", 1, "(5, [5, 6, 7], [4], [5, 6], [4, 5, 6, 7])"],
  ["seq<int> and int", "x[y := 9]", "[4, 5, 6]", 1, "[4, 9, 6]"],
  ["seq<int> and bv2", "(x[y], x[y..])", "[4, 5, 6]", 2, "(6, [6])"],

  ["int", "(x as real, x as char, x as bv8, x as Byte, x as int)", 97, 0, "(97.0, 'a', 97, 97, 97)"],
  ["real and char", "(x as int, y as int, x as real)", "-3.0", "'a'", "(-3, 97, -3.0)"],
  ["bv8", "(x as int, x as bv9, y as bv4, y as bv8)", 200, 9, "(200, 200, 9, 9)"],
  ["int", "(x is nat, y is nat, x is Even, y is Even)", -2, 1, "(false, true, true, false)"],

  ["int", "(if x < y then x else y, if x > y then x else y)", 1, 2, "(1, 2)"],
  ["int", "((x, y).0, (x, y).1, (1 := x, 0 := y))", 1, 2, "(1, 2, (2, 1))"],
  ["int", "var a, (b, _) := x, (y, 0); var x := a - b; x", 7, 2, 5],
  ["int", "((a: int, b: int) => a - b)(x, y)", 7, 2, 5],
  ["int", "assert x > y; x + Seven", 7, 2, 14],
  ["int", "(forall i | x <= i <= y :: i > 0, forall i | x <= i <= y :: i > 1)", 1, 2, "(true, false)"],
  ["int", "(exists i | x <= i <= y :: i > 1, exists i | x <= i <= y :: i > 2)", 1, 2, "(true, false)"],
  ["int", "(exists i <- {x, y} :: i == 2, exists i <- {x, y} :: i == 3, exists n: nat :: n < x && n != 0)", 1, 2, "(true, false, false)"],
  ["int", "(Box(x), Box(spare := x, item := y), Box(x).(item := y))", 1, 2, "(Box(1, 1), Box(2, 1), Box(2, 1))"],
  ["Shape", "(x.Circle?, x.Ring?, x.r, y.r, y.h)", "Circle(1)", "Ring(2, 3)", "(true, false, 1, 3, 2)"],
  ["Shape", "(x.(h := 9), y.(h := 9), y.(r := 8, h := 9))", "Rect(1, 2)", "Ring(2, 3)", "(Rect(1, 9), Ring(9, 3), Ring(9, 8))"],
  ["Shape and int", MATCH, "Dot", 0, 1], ["Shape and int", MATCH, "Circle(0)", 0, 1], ["Shape and int", MATCH, "Circle(1)", 0, 4],
  ["Shape and int", MATCH, "Rect(7, 1)", 0, 2], ["Shape and int", MATCH, "Rect(9, 1)", 0, 8],
])("for %s, %s at %s and %s is %s", expectValue);

// Each row has the last `y` at which the expression is well-formed, and the first at which it is not.
// prettier-ignore
test.each([
  ["int", "x / y", 1, 1, 0], ["int", "x % y", 1, -1, 0], ["real", "x / y", "1.0", "0.5", "0.0"],
  ["bv8", "x / y", 1, 1, 0], ["bv8", "x % y", 1, 1, 0],
  ["bv8", "x << y", 1, 8, 9], ["bv8 and bv4", "x >> y", 1, 8, 9], ["bv8 and int", "x << y", 1, 0, -1],
  ["bv8 and int", "x.RotateLeft(y)", 1, 8, 9], ["bv8 and int", "x.RotateRight(y)", 1, 0, -1],
  ["char", "x - y", "'a'", "'a'", "'b'"], ["char", "x + y", "'\\U{1}'", "'\\U{D7FE}'", "'\\U{D7FF}'"],
  ["Byte", "x + y - y", 200, 55, 56], ["Byte", "-y", 0, 0, 1],

  ["seq<int> and int", "x[y]", "[4, 5]", 1, 2], ["seq<int> and int", "x[y]", "[4, 5]", 0, -1],
  ["seq<int> and int", "x[y := 0]", "[4, 5]", 1, 2],
  ["seq<int> and int", "x[..y]", "[4, 5]", 2, 3], ["seq<int> and int", "x[y..]", "[4, 5]", 0, -1],
  ["seq<int> and int", "x[y..]", "[4, 5]", 2, 3], ["seq<int> and int", "x[1..y]", "[4, 5]", 1, 0],

  ["int", "y as nat", 0, 0, -1], ["int", "y as Even", 0, 2, 1], ["int", "y as Byte", 0, 255, 256],
  ["int", "y as bv8", 0, 255, 256], ["int", "y as bv8", 0, 0, -1], ["bv8", "y as bv4", 0, 15, 16],
  ["real", "y as int", "0.0", "2.0", "2.5"],
  ["int", "y as char", 0, 0, -1], ["int", "y as char", 0, 0xd7ff, 0xd800],
  ["int", "y as char", 0, 0xe000, 0xdfff], ["int", "y as char", 0, 0x10ffff, 0x110000],
  ["int", "var s: seq<nat> := [y, 1]; s", 0, 0, -1], ["int", "var s: seq<nat> := [1] + [y]; s", 0, 0, -1],
  ["int", "var s: set<nat> := {y}; s", 0, 0, -1],
  ["int", "var p: (int, nat) := (x, y); p", -1, 0, -1], ["int", "var b: Box<nat> := Box(y); b", 0, 0, -1],

  ["Shape", "y.r", "Dot", "Ring(1, 2)", "Dot"], ["Shape", "y.(r := 1, h := 2)", "Dot", "Ring(1, 2)", "Circle(1)"],
  ["Shape and int", "x.(w := y)", "Rect(1, 2)", 0, -1], ["int", "Rect(y, x)", -1, 0, -1],
  ["Shape", "var Circle(r) := y; r", "Dot", "Circle(1)", "Dot"],
  ["int", "match y case 1 => 0 case 2 => 1", 0, 2, 3],
  ["int", "((n: nat) => n)(y)", 0, 0, -1], ["int", "assert y > 0; x", 0, 1, 0],

  // What is not evaluated need not be well-formed.
  ["int", "y > 0 && 1 / x > 0", 0, 0, 1], ["int", "y <= 0 || 1 / x > 0", 0, 0, 1],
  ["int", "y > 0 ==> 1 / x > 0", 0, 0, 1], ["int", "1 / x > 0 <== y > 0", 0, 0, 1],
  ["int", "0 < y < 1 / x", 0, 0, 1], ["int", "0 < 1 < y < 1 / x", 0, 1, 2],
  ["int", "if y > 0 then 1 / x else 0", 0, 0, 1], ["int", "if y > 0 then 0 else 1 / x", 0, 1, 0],
  ["int", "match y case 0 => 0 case _ => 1 / x", 0, 0, 1], ["int", "match y case 0 => 1 / x case _ => 0", 0, 1, 0],
  ["int", "forall i | y <= i < 3 :: 1 / i >= 0", 0, 1, 0], ["int", "forall i | y <= i < 3 && 1 / i >= 0 :: true", 0, 1, 0],
  ["int", "x in (set i | y <= i < 3 :: 1 / i)", 0, 1, 0], ["int", "x in (set i | y <= i < 3 && 1 / i > 0)", 0, 1, 0],
])("for %s, %s at %s is well-formed at %s and not at %s", expectEdge);

async function expectEdge(types, expression, a, good, bad) {
  const claim = `var _ := (${expression}); true`;
  expect(await verdictAt(types, a, good, claim)).toBe("proved");
  expect(await verdictAt(types, a, bad, claim)).toMatch(/^refuted x = .*: It is not well-formed/);
}

// prettier-ignore
test.each([
  "-#", "# + 1", "1 + #", "# < 1", "1 < #", "# < 1 < 2", "0 < # < 2", "# > 0 && true", "# > 0 || true", "# > 0 ==> true",
  "true <== # > 0", "# > 0 <==> true", "true <==> # > 0", "{#} !! {2} !! {3}", "# as real", "# is nat", "(# as real).Floor",
  "(# as bv8) << 1", "(1 as bv8) << #", "(# as bv8) << (1 as bv8)", "(1 as bv8) << (# as bv8)",
  "|[#]|", "|{#}|", "|{1} + {#}|", "|{1} * {#}|", "[#][0]", "[4, 5][#]", "[4, 5][# as bv2]", "[#][..]", "[4][#..]", "[4][..#]",
  "[#][0 := 1]", "[4, 5][# := 1]", "[4][0 := #]", "(#, 1).1", "Circle(#).Dot?", "Circle(#).(r := 1)", "Circle(1).(r := #)",
  "if # > 0 then 1 else 2", "match # case _ => 1", "var a := 1; #", "assert # == 0; 1", "assert true; #",
  "((a: int) => 1)(#)", "!(# > 0)", "# / 1", "1 / (# + 1)",
  "(# + 1) as char + '\\0'", "multiset([#])", "[4][#:]", "seq(#, i => i)", "map[# := 1].Keys", "map[1 := #].Values", "forall i <- {#} :: true",
])("%s is ill-formed if # is", async (form) => {
  // Z3 takes this for 0, so nothing else about the form is wrong.
  const claim = `var _ := (${form.replace("#", "(1 / y * 0)")}); true`;
  expect(await verdictAt("int", 0, 0, claim)).toMatch(/^refuted x = 0, y = 0: It is not well-formed: Division/);
});

const infix = (...symbols) => symbols.map((symbol) => (a, b) => `(${a} ${symbol} ${b})`);
const choice = (a, b) => `(if ${a} == x then ${b} else y)`;

// Each type has some values, and total operations on two of them.
// prettier-ignore
test.each([
  ["bool", ["true", "false"], infix("&&", "||", "==>", "<==", "<==>", "!=")],
  ["int", ["-7", "-1", "2", "9007199254740993"], [...infix("+", "-", "*"), (a) => `(${a} / y)`, (a) => `(${a} % y)`]],
  ["real", ["-1.5", "0.1", "3.0"], [...infix("+", "-", "*"), (a) => `(${a} / y)`, (a) => `(${a}.Floor as real)`]],
  ["char", ["'a'", "'\\n'", "'😀'"], [choice, (a, b) => `(if ${a} < ${b} then ${b} - ${a} else ${a})`]],
  ["bv5", ["1", "6", "19", "31"], [...infix("+", "-", "*", "&", "|", "^"), (a) => `(${a} % y)`, (a) => `${a}.RotateLeft(2)`]],
  ["seq<int>", ["[]", "[1]", "[1, 2]"], [...infix("+"), choice, (a) => `(${a} + [3])[1..]`, (a) => `([3] + ${a})[0 := |x|]`]],
  ["string", ['""', '"a"', '"ab"'], [...infix("+"), (a, b) => `(if ${a} < ${b} then ${a} else ${b})`]],
  ["set<int>", ["{}", "{1}", "{1, 2}", "{2, 3}"], infix("+", "-", "*")],
  ["multiset<int>", ["multiset{}", "multiset{1, 1}", "multiset{1, 2}"], [...infix("+", "-", "*"), (a) => `${a}[1 := |y|]`, (a) => `multiset([|${a}|, x[1]])`]],
  ["map<int, int>", ["map[]", "map[1 := 2]", "map[1 := 3, 2 := 3]"], [...infix("+"), (a, b) => `(${a} - ${b}.Keys)`, (a) => `${a}[2 := |y|]`, (a) => `(map k | k in ${a} :: ${a}[k] + k)`]],
  ["iset<bool>", ["iset{}", "iset{true}", "iset{false, true}"], infix("+", "-", "*")],
  ["(int, bool)", ["(1, true)", "(-2, false)"], [choice, (a, b) => `(${a}.0 - ${b}.0, ${a}.1 && ${b}.1)`]],
  ["Shape", ["Dot", "Circle(1)", "Ring(2, 3)"], [choice, (a, b) => `(match ${a} case Ring(h, _) => Circle(h) case _ => ${b})`]],
  ["Byte", ["1", "7", "255"], [choice, (a) => `(${a} / y)`, (a) => `(255 - ${a})`]],
])("Z3 and the machine agree on a random %s", async (type, values, forms) => {
  const variable = fc.constantFrom("x", "y");
  const applied = (operand) => fc.tuple(fc.constantFrom(...forms), operand, operand).map(([form, a, b]) => form(a, b));
  const operand = fc.constantFrom(...values);
  const expressions = applied(fc.oneof(variable, applied(variable)));
  const property = fc.asyncProperty(expressions, operand, operand, async (expression, a, b) => {
    const value = await summary("dafny", `${DECLARATIONS}var x: ${type}, y: ${type} := ${a}, ${b}; ${expression}`);
    expect(await verdictAt(type, a, b, `${expression} == ${value}`)).toBe("proved");
  });
  await fc.assert(property, cases(10));
});
