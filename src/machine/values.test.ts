import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded } from "../testing";
import { Dictionary } from "./dictionary";
import { add, euclideanQuotient, euclideanRemainder, integer, multiply, truncatedQuotient } from "./integer";
import { Rational } from "./rational";
import { Sequence } from "./sequence";
import { Compound, equal } from "./value";

const nearLimit = fc.oneof(
  fc.bigInt(-5n, 5n),
  fc.bigInt(-(2n ** 27n), 2n ** 27n),
  fc.bigInt(-(2n ** 54n), 2n ** 54n),
);

test("integers agree with BigInt on both sides of the safe range", () => {
  fc.assert(
    fc.property(
      nearLimit,
      nearLimit.filter((b) => b !== 0n),
      (a, b) => {
        const [x, y] = [integer(a), integer(b)];
        expect([add(x, y), multiply(x, y), truncatedQuotient(x, y)]).toEqual(
          [a + b, a * b, a / b].map(integer),
        );
        const remainder = BigInt(euclideanRemainder(x, y));
        expect(BigInt(euclideanQuotient(x, y)) * b + remainder).toBe(a);
        expect(remainder >= 0n && remainder < (b < 0n ? -b : b)).toBe(true);
      },
    ),
    seeded(2000),
  );
});

test("a decimal rounds to the float that JavaScript reads it as", () => {
  fc.assert(
    fc.property(fc.bigInt(1n, 10n ** 25n), fc.integer({ min: -350, max: 310 }), (digits, exponent) => {
      expect(Rational.fromDecimal(`${digits}e${exponent}`).toFloat()).toBe(Number(`${digits}e${exponent}`));
    }),
    seeded(1000),
  );
});

test("sequences that share a store never see each other's changes", () => {
  const step = fc.tuple(fc.boolean(), fc.nat(), fc.nat(), fc.nat());
  fc.assert(
    fc.property(fc.array(step, { maxLength: 25 }), (steps) => {
      const pairs = [[1], [2, 3], []].map((array) => [Sequence.of([...array]), array]);
      for (const [joins, i, j, k] of steps) {
        const [[a, left], [b, right]] = [pairs[i % pairs.length], pairs[j % pairs.length]];
        const [from, to] = [j, k].map((index) => index % (left.length + 1)).sort((x, y) => x - y);
        pairs.push(joins ? [a.concat(b), [...left, ...right]] : [a.slice(from, to), left.slice(from, to)]);
      }
      for (const [sequence, array] of pairs)
        expect([sequence.toArray(), [...sequence]]).toEqual([array, array]);
    }),
    seeded(500),
  );
});

test("a list far deeper than the host's stack can be compared and hashed", () => {
  const list = (last) =>
    Array.from({ length: 200_000 }).reduce((tail) => new Compound("cons", [0, tail]), last);
  expect([equal(list(1), list(1)), equal(list(1), list(2))]).toEqual([true, false]);
  expect(Dictionary.setOf([list(1), list(1), list(2)]).size).toBe(2);
});

test.each([
  [600, 700],
  [700, 600],
  [512, 513],
])("sequences of %d and %d elements are joined in order", (left, right) => {
  const all = Array.from({ length: left + right }, (_, index) => index);
  expect(
    Sequence.of(all.slice(0, left))
      .concat(Sequence.of(all.slice(left)))
      .toArray(),
  ).toEqual(all);
});
