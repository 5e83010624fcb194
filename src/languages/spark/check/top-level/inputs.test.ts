import { expect, test } from "vitest";
import { valueWith } from "../../../../testing";

// prettier-ignore
test.each([
  ["A (2) + A'Length", { A: "(5, 6, 7)" }, "9"], ["A'First", { A: "(0 => 5, 1 => 6)" }, "0"], ["A'First", { A: "(-1 .. 1 => 5)" }, "-1"],
  ["A (2, 1)", { A: "((1, 2), (3, 4))" }, "3"], ["A (2) (1)", { A: "((1, 2), (3, 4))" }, "3"], ["A (1) / 2.0", { A: "(1.5, 2.5)" }, "0.75"],
  ["A = B", { A: "(1, 2)", B: "(1, 2)" }, "True"], ["type Day is (Mon, Tue);\nA (Tue)", { A: "(Mon => 1, Tue => 2)" }, "2"],
  ["P.X - P.Y", { P: "(Y => 1, X => 3)" }, "2"], ["P = Q", { P: "(Y => 1, X => 3)", Q: "(X => 3, Y => 1)" }, "True"],
  ["X - X'Old", { X: "3", "X'Old": "1" }, "2"], ["N : Natural;\nN'Old + 1", { "N'Old": "1" }, "2"],
  ["function F return Boolean;\nnot F'Result", { "F'Result": "True" }, "False"],
])("%s with %j is %s", async (source, inputs, value) => {
  expect(await valueWith("spark", source, inputs)).toBe(value);
});
