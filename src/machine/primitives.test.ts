import { expect, test } from "vitest";
import { Dictionary, DictionaryBuilder } from "./dictionary";
import { Float } from "./float";
import * as integers from "./integer";
import { LIMITS } from "./limits";
import { Rational } from "./rational";
import { Sequence } from "./sequence";
import { shortcutFor, SMALL, takeShortcut } from "./shortcut";
import { enclosed, integerText, Output, render } from "./text";
import { Character, Compound, equal, hashOf } from "./value";

const SAFE = Number.MAX_SAFE_INTEGER;

// prettier-ignore
test.each([
  ["integer", [BigInt(SAFE)], SAFE], ["integer", [BigInt(-SAFE)], -SAFE], ["integer", [2n ** 53n], 2n ** 53n],
  ["add", [SAFE, 1], 2n ** 53n], ["subtract", [-SAFE, 1], -(2n ** 53n)], ["subtract", [2n ** 53n, 1], SAFE],
  ["multiply", [0, -1], 0], ["negate", [0], 0], ["absolute", [-3], 3], ["absolute", [3], 3],
  ["truncatedQuotient", [-1, 2], 0], ["truncatedRemainder", [-4, 2], 0], ["truncatedRemainder", [-7, 2], -1],
  ["truncatedRemainder", [-(2n ** 60n) - 1n, 2], -1],
  ["power", [0, 0], 1], ["power", [0, 5], 0], ["power", [-1, 2n ** 70n], 1], ["power", [-1, 3], -1],
  ["power", [1, 2n ** 70n], 1], ["power", [-2, 3], -8], ["power", [2, 64], 2n ** 64n],
  ["compare", [1, 2], -1], ["compare", [2, 2], 0], ["compare", [2n ** 60n, 2], 1],
  ["bitLength", [1n], 1], ["bitLength", [255n], 8], ["bitLength", [-256n], 9],
])("%s of %s is %s", (name, operands, expected) => {
  expect(integers[name](...operands)).toBe(expected);
});

test("an integer may not pass the limit of bits", () => {
  expect(() => integers.power(2, LIMITS.integerBits + 1)).toThrow("bits");
  expect(() => integers.integer(1n << BigInt(LIMITS.integerBits))).toThrow("bits");
});

test("a range leaves out its upper bound", () => {
  expect([[...integers.range(-1, 2)], [...integers.range(2, 2)]]).toEqual([[-1, 0, 1], []]);
});

// prettier-ignore
test.each([
  ["add", 2 ** 30 - 2, 1, 2 ** 30 - 1], ["add", 2 ** 30 - 1, 1, undefined], ["subtract", 2, 5, -3], ["multiply", 0, -3, 0], ["multiply", 2 ** 16, 2 ** 16, undefined],
  ["divide", 7, 2, 3], ["divide", 0, 2, 0], ["divide", -7, 2, undefined], ["divide", 7, 0, undefined], ["divide", 7, -2, undefined],
  ["remainder", 7, 2, 1], ["remainder", 0, 2, 0], ["remainder", -7, 2, undefined], ["remainder", 7, 0, undefined],
  ["less", 1, 1, false], ["less", 0, 1, true], ["atMost", 1, 1, true], ["atMost", 2, 1, false], ["greater", 1, 1, false], ["greater", 2, 1, true],
  ["atLeast", 1, 1, true], ["atLeast", 0, 1, false], ["equal", 1, 1, true], ["equal", 1, 2, false], ["unequal", 1, 1, false], ["unequal", 1, 2, true],
])("the shortcut for %s of %d and %d gives %s", (name, a, b, expected) => {
  expect(takeShortcut({ shortcut: shortcutFor(name), low: -SMALL, high: SMALL }, a, b)).toBe(expected);
});

const fraction = (text) => Rational.of(...text.split("/").map(BigInt));
const textOf = (value) => (value instanceof Rational ? `${value.numerator}/${value.denominator}` : value);

// prettier-ignore
test.each([
  ["6/-4", "negated", undefined, "3/2"], ["1/2", "plus", "1/3", "5/6"], ["1/2", "minus", "1/3", "1/6"],
  ["2/3", "times", "9/4", "3/2"], ["2/3", "over", "-4/9", "-3/2"],
  ["1/3", "compare", "1/2", -1], ["2/4", "compare", "1/2", 0], ["-1/3", "compare", "-1/2", 1],
  ["7/2", "floor", undefined, 3], ["-7/2", "floor", undefined, -4], ["-4/2", "floor", undefined, -2],
  ["-1/4", "toDecimal", undefined, "-0.25"], ["30/1", "toDecimal", undefined, "30.0"], ["0/1", "toDecimal", undefined, "0.0"],
  ["1/3", "toDecimal", undefined, undefined], ["-1/4", "toFloat", undefined, -0.25],
])("%s %s %s is %s", (left, method, right, expected) => {
  expect(textOf(fraction(left)[method](right && fraction(right)))).toBe(expected);
});

test.each([
  [2 ** 24 + 1, 2 ** 24],
  [2 ** 24 + 3, 2 ** 24 + 4],
])("the tie %d rounds to the even float %d", (exact, nearest) => {
  expect(Rational.of(exact).toFloat(32)).toBe(nearest);
});

test("a rational is read exactly", () => {
  const read = [Rational.fromDecimal("12.5E-2"), Rational.fromDecimal("2e3"), Rational.fromFloat(-0.375)];
  expect(read.map(textOf)).toEqual(["1/8", "2000/1", "-3/8"]);
});

const map = (entries) => Dictionary.of(Object.entries(entries));

// prettier-ignore
test.each([
  ["fractions", () => fraction("1/2"), () => [fraction("1/3"), fraction("3/2")]],
  ["floats", () => new Float(NaN), () => [new Float(0)]],
  ["zeros", () => new Float(0), () => [new Float(-0)]],
  ["short floats", () => new Float(0.1, 32), () => [new Float(0.1)]],
  ["sequences", () => Sequence.of([1, 2]), () => [Sequence.of([2, 1]), Sequence.of([1]), new Compound("", [1, 2])]],
  ["compounds", () => new Compound("a", [1]), () => [new Compound("b", [1]), new Compound("a", [2]), new Compound("a", [1, 2])]],
  ["maps", () => map({ a: 1, b: 2 }), () => [map({ a: 1 }), map({ a: 1, b: 3 }), map({ a: 1, c: 2 }), map({ a: 1, b: 2, c: 3 })]],
  ["characters", () => Character.of(0x1f389), () => [Character.of(97)]],
])("%s are compared by content", (_, make, others) => {
  expect([equal(make(), make()), hashOf(make())]).toEqual([true, hashOf(make())]);
  expect(others().filter((other) => equal(make(), other) || equal(other, make()))).toEqual([]);
});

test("a dictionary is never changed in place", () => {
  const before = map({ a: 1, b: 2 });
  const after = [before.with("a", 3), before.withoutAll(["a"]), before.filter((value) => value < 2), before];
  expect(after.map((one) => Object.fromEntries(one.entries()))).toEqual([
    { a: 3, b: 2 },
    { b: 2 },
    { a: 1 },
    { a: 1, b: 2 },
  ]);
  expect(equal(new DictionaryBuilder().add("b", 2).add("a", 1).finish(), before)).toBe(true);
});

// prettier-ignore
test.each([
  [["ab", ["c", ["d"]]], 4, "abcd", true],
  [["ab", ["c", ["d"]]], 3, "abc…", false],
  [["a🎉"], 2, "a…", false],
  [[...enclosed("[", [1, 2], String, "]")], 9, "[1, 2]", true],
  [[...enclosed("[", [1, 2], String, "]")], 4, "[1,…", false],
])("%j within %d characters is %s", (pieces, limit, text, complete) => {
  expect(render(pieces, limit)).toEqual({ text, complete });
});

test("a huge integer is described where it would not fit", () => {
  expect(integerText(10n ** 20_000n, 10)).toBe("an integer of about 20,000 digits");
  expect(integerText(10n ** 20_000n, 30_000)).toHaveLength(20_001);
});

test("output is kept up to its limit", () => {
  const output = new Output();
  output.write("a".repeat(LIMITS.outputLength));
  expect(() => output.write("b")).toThrow("can print up to");
  expect(output.text).toHaveLength(LIMITS.outputLength);
});
