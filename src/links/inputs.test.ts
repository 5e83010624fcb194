import { expect, test } from "vitest";
import { inputsAsLines, inputsInLines } from "./inputs";

test("inputs come back from their lines", () => {
  const inputs = { "x'": "1 == 2", constructor: '"a = b"', m: "map[1 := 2]" };
  Object.assign(inputs, { "old n": "1", "old(a[i + 1] == b)": "true", "Sum (A, B)'Old": "(1 => 2)" });
  expect(inputsInLines(inputsAsLines(inputs))).toEqual({ inputs, mistakes: [] });
});

test("blank lines and indentation are ignored", () => {
  expect(inputsInLines("\n  x=1\r\n\n  y = -2 \n")).toEqual({ inputs: { x: "1", y: "-2" }, mistakes: [] });
});

test.each(["x", "x =", "= 1", "x == 1", "x := 1", "x:=1", "x y = 1"])("%j is named as a mistake", (line) => {
  expect(inputsInLines(`${line}\nz = 3`)).toEqual({
    inputs: { z: "3" },
    mistakes: [`The input \`${line}\` should have the form \`NAME = EXPRESSION\`.`],
  });
});

test("a name given twice keeps its first value", () => {
  expect(inputsInLines("x = 1\nx = 2")).toEqual({
    inputs: { x: "1" },
    mistakes: ["The inputs give `x` twice. The first is used."],
  });
});
