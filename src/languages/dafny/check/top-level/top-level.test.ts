import { expect, test } from "vitest";
import { transcript } from "../../../../testing/transcript";

const C = "class C { var v: int method Inc() modifies this { v := v + 1; } }";

const says = async (source, ...lines) => expect(await transcript("dafny", source)).toEqual(lines);

// prettier-ignore
test.each([
  ["var x := 1;\n...\nx", "warning at «...»: `...` stands for something that is left out | What needs it has no value.", "x = 1", "unknown: Something is left out", "unknown: `x` is not known: Something is left out"],
  ["var a := new int[1];\n...\na[0]", "warning at «...»: `...` stands for something that is left out | What needs it has no value.", "a = [0]", "unknown: Something is left out", "unknown: `a` is not known: Something is left out"],
  ["var x := 1;\nx := x + 1;\nvar y := x;\ny\ny + x", "x = 1", "x = 2", "2: int", "y = 2: int", "4: int"],
  ["var x := Color.Red;\nx\nx == x", "unknown: `Color` has no value | Color: ? (guessed)", "unknown: `Color` has no value | Color: ? (guessed)", "unknown: `x` is not known: `Color` has no value | Color: ? (guessed)"],
  ["var x := F<int>(1); var y := 2;\ny\ny + 1", "unknown: `F` is not declared", "unknown: `F` is not declared", "y = 2: int", "3: int"],
  ["expect 1 < 2; 3", "3: int"],
  ["assert 1 < 2 by { }", "warning at «{ }»: Outside a method, Fixity checks an assertion but not its proof", "true: bool"],
  ["break;\n1", "1: int"],
  ["new;\n1", "1: int"],
  ["return 1, 2;\n1", "1: int"],
  ["var x := 1;\nif b { break; }\nx", "x = 1", "unknown: `b` has no value | b: bool", "1: int"],
  ["var x := 1;\nvar a, b := Unseen();\nx\na", "x = 1", "unknown: `Unseen` has no value | Unseen: ? (guessed)", "1: int", "unknown: `a` is not known: `Unseen` has no value | Unseen: ? (guessed)"],
  ["var x := 0;\ncalc { 1; 1; }\nforall i | 0 <= i < 2 { assert i < 2; }\nx", "0: int", "x = 0: int"],
  [`${C}\nvar c := new C;\nmodify c;\nc.v`, "warning at «modify c;»: For `modify`, this run changes nothing | Dafny leaves this choice open, so a proof must hold for every choice.", "warning at «c.v»: `v` has not been given a value, so this run takes `0` | Dafny leaves this choice open, so a proof must hold for every choice.", "c = C(v := 0)", "c = C(v := 0)", "0: int"],
  [`${C}\nvar c := new C; var d := c;\nif b { d.Inc(); }\nc.v`, "c = C(v := 0)", "d = C(v := 0)", "unknown: `b` has no value | b: bool", "unknown: `c` is not known: `b` has no value"],
  ["var a := new int[1]; var f := () reads a => a[0];\na[0] := n;\nf()", "a = [0]", "f = () reads a => a[0]", "unknown: `n` has no value | n: int", "unknown: `f` is not known: `n` has no value"],
  ["assert old@L(x) == 1;", "unknown: `old@L(x)` has no value | old@L(x): int (guessed)"],
  ["const k: int\nold(k + 1) > k", "unknown: `old(k + 1)` and `k` have no value | old(k + 1): int | k: int"],
  ["F<a>(1)", "unknown: `a` and `F` are not declared"],
  ["x<int>", "unknown: `x` is not declared"],
  ["x<seq<a>>", "unknown: `a` and `x` are not declared"],
  ["x<a>", "type at «x<a>»: `x` takes no type arguments | Dafny reads `a < b > …` as a name with type arguments. Use parentheses to compare."],
])("steps: %j", says);

// prettier-ignore
test.each([
  ["var x := n + 1;\nvar y := x * 2;\nx + y", { n: "2" }, "9: int | n: int", "x = 3: int | n: int", "y = 6: int | n: int"],
  ["old(old(x) + 1) > 0", { "old(old(x) + 1)": "1" }, "true: bool | old(old(x) + 1): int"],
  ["a.Length > 0", { a: "[1]" }, "true: bool | a: array?<int>"],
  ["a.Length > 0", { a: "{1}" }, "unknown: The value entered for `a` has an error: `set<int>` has no member `Length` | a: ? (guessed) (`set<int>` has no member `Length`)"],
  ["a.Length > 0", { a: "1" }, "unknown: The value entered for `a` has an error: `int` has no member `Length` | a: int (`int` has no member `Length`)"],
  ["x.RotateLeft(1) == y", { x: "1", y: "2" }, "true: bool | x: bv32 (guessed) | y: bv32 (guessed)"],
  ["x + y", { x: "1.5" }, "unknown: `y` has no value | x: real | y: real"],
  ["s[0] > 0", { s: "[1]" }, "true: bool | s: seq<int>"],
  ["s[0] > 0", { s: "map[0 := 1]" }, "true: bool | s: map<int, int>"],
  ["s[0] > 0", { s: "1" }, "unknown: The value entered for `s` has an error: Indexing does not work on `s`, which is `int` | s: ? (guessed) (Indexing does not work on `s`, which is `int`)"],
])("steps: %j with %j", async (source, inputs, ...lines) => {
  expect(await transcript("dafny", source, inputs)).toEqual(lines);
});
