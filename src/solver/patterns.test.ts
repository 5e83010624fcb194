import { expect, test } from "vitest";
import { patternsFor } from "./patterns";

const BINDINGS = ["x", "y"].map((symbol) => ({ symbol, sort: "Int" }));

// prettier-ignore
test.each([
  ["(= (f (g x y)) (g y x))", [["(g x y)"], ["(g y x)"]]],
  ["(< (f x) (f (+ y 1)) (f 0))", [["(f x)", "(f (+ y 1))"]]],
  ["(< (f x) (g x x) (f y))", [["(f x)", "(f y)"]]],
  ["(< (f x) (other x y))", []],
  ["(< (f x) (f (ite (< x y) x y)))", []],
  ["(forall ((z Int)) (< (g x (+ y z)) (g x y)))", [["(g x y)"]]],
  ["(exists ((z Int)) (< 0 (g x (+ y z))))", []],
])("the patterns for %s are %j", (fact, patterns) => {
  expect(patternsFor(BINDINGS, fact, (symbol) => symbol === "f" || symbol === "g")).toEqual(patterns);
});
