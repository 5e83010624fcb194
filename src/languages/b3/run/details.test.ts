import { expect, test } from "vitest";
import { transcript } from "../../../testing/transcript";

const says = async (source, ...lines) => expect(await transcript("b3", source)).toEqual(lines);

// prettier-ignore
test.each([
  ["var x := 1\nforall i: int { check i == i }\nx", "warning at «forall i: int { check i == i }»: This was not checked | A run cannot try all values.", "x = 1", "1: int"],
  ["var x := 1\nassert x > 1\nx", "runtime at «x > 1»: This assertion does not hold", "x = 1", "1: int"],
  ["var x := 1\nassert x >= 1\nx", "x = 1", "true: bool", "1: int"],
  ["var x := 1\nassume x > 0\nx", "x = 1", "true: bool", "1: int"],
  ["var x := 1\nassume x < 0\nx", "x = 1", "false: bool", "1: int"],
  ["var x := 1\nprobe x\nx", "x = 1", "1: int", "1: int"],
  ["var x := 1\nreach x > 5\nx", "x = 1", "false: bool", "1: int"],
  ["var x := 1\ncheck x < 1\nx", "runtime at «x < 1»: This assertion does not hold", "x = 1", "1: int"],
  ["var x := 1\ncheck x <= 0\nx", "runtime at «x <= 0»: This assertion does not hold", "x = 1", "1: int"],
  ["var x := 1\nif case x > 1 { x := 2 } case x > 2 { x := 3 }\nx", "x = 1", "unknown: No `case` holds, so no execution goes on from here", "unknown: `x` is not known: No `case` holds, so no execution goes on from here"],
  ["var x := 1\n...\nx", "warning at «...»: `...` stands for something that is left out | What needs it has no value.", "x = 1", "unknown: Something is left out", "unknown: `x` is not known: Something is left out"],
  ["var x: int\ncheck x > 0\nx", "x: int", "unknown: `x` has no value | x: int", "unknown: `x` has no value | x: int"],
  ["function f(): int\nvar x := 1\ncheck f() > x\nx", "x = 1", "unknown: `f` has no body. This comes down to `f() > 1`", "1: int"],
  ["1 < 1", "false: bool"],
  ["1 <= 0", "false: bool"],
  ["2 > 1", "true: bool"],
  ["1 > 1", "false: bool"],
  ["1 <= 1", "true: bool"],
  ["0 < 1", "true: bool"],
  ["1 >= 1", "true: bool"],
  ["0 >= 1", "false: bool"],
  ["procedure P(inout t: int) requires { check t > 0 } { t := t + 1 }\nvar x := 0\nP(inout x)\nP(inout x)\nx", "runtime at «t > 0»: This assertion does not hold | In `P`. | see «P(inout x)»", "x = 0", "unknown: `x` is not known: line 3 has an error", "unknown: `x` is not known: line 3 has an error"],
  ["procedure P(inout t: int) requires { check t > 0 } { t := t + 1 }\nvar x := 1\nP(inout x)\nP(inout x)\nx", "x = 1", "x = 2", "x = 3", "3: int"],
  ["procedure P(inout t: int) { t := true }\nvar x := 0\nP(inout x)\nx", "type at «true»: The value for `t` must be `int`, but `true` is `bool`", "x = 0", "unknown: `x` is not known: line 3 has an error"],
  ["procedure P(inout t: Unseen) { t := true }\nvar x := 0\nP(inout x)\nx", "type at «Unseen»: There is no type named `Unseen`", "x = 0", "unknown: `x` is not known: line 3 has an error"],
  ["procedure P(...) { check y }\nvar x := 0\nP(...)\nx", "warning at «...»: `...` stands for something that is left out | What needs it has no value.", "warning at «...»: `...` stands for something that is left out | What needs it has no value.", "x = 0", "unknown: Something is left out", "0: int"],
  ["procedure P(...) { check y }\nvar x := 0\nP(x)\nx", "warning at «...»: `...` stands for something that is left out | What needs it has no value.", "x = 0", "unknown: Something is left out", "0: int"],
  ["procedure P(n: int) { }\nP(...)", "warning at «...»: `...` stands for something that is left out | What needs it has no value.", "unknown: Something is left out"],
  ["val x := g(1)\nx\nx + 1", "unknown: `g` is not declared. This comes down to `g(1)`", "x = unspecified: g(1): int", "unknown: `g` is not declared. This comes down to `g(1) + 1`"],
  ["function f(): Unseen { 1 }", "type at «Unseen»: There is no type named `Unseen`"],
  ["tagger T for Unseen function f(): int tag T", "type at «Unseen»: There is no type named `Unseen`"],
  ["procedure P() { a: { exit } }", "type at «exit»: There is no loop here for `exit` to leave"],
  ["procedure P() { loop { a: { exit } } }"],
])("statements at the top level: %j", says);

// prettier-ignore
test.each([
  ["val x := n + 1\nval y := x + 1\ny\ny + x", { n: "1" }, "3: int | n: int", "x = 2: int | n: int", "y = 3: int | n: int", "5: int | n: int"],
])("statements at the top level: %j with %j", async (source, inputs, ...lines) => {
  expect(await transcript("b3", source, inputs)).toEqual(lines);
});
