import { expect, test } from "vitest";
import { analyze, compare, prove, testContracts } from ".";
import { transcript } from "../testing/transcript";
import { Pipeline } from "./pipeline";
import { BLOCK_NAMES, LANGUAGES, loadLanguage } from "./registry";
import { publicClaim } from "./report";

// prettier-ignore
test.each([
  [() => analyze(1, { language: "dafny" }), "TypeError: The source must be a string, not number."],
  [() => prove(null, { language: "dafny" }), "TypeError: The source must be a string, not object."],
  [() => compare(undefined, { language: "dafny" }), "TypeError: The source must be a string, not undefined."],
  [() => analyze("1", { language: "ada" }), 'RangeError: Fixity has no language "ada". It has: dafny, b3, skip, spark.'],
  [() => analyze("1", { language: "b3", until: "run" }), 'RangeError: "until" must be one of: parse, check, evaluate.'],
  [() => analyze("1", { language: "b3", inputs: [] }), 'TypeError: "inputs" must be an object with a source text for each name.'],
  [() => analyze("1", { language: "b3", inputs: { x: 1 } }), 'TypeError: The input for "x" must be source text, not number.'],
  [() => prove("", { language: "b3", contracts: 1 }), 'TypeError: "contracts" must be true or false.'],
  [() => testContracts(1, { language: "b3" }), "TypeError: The source must be a string, not number."],
  [() => testContracts("", { language: "b3", seed: 0.5 }), 'RangeError: "seed" must be an integer.'],
  [() => testContracts("", { language: "b3", runs: -1 }), 'RangeError: "runs" must be a positive integer.'],
])("a misuse is refused: %#", async (call, message) => {
  expect(await call().catch(String)).toBe(message);
});

// prettier-ignore
test.each([
  ["(1) + 2", "evaluate", [{ start: 0, end: 7, grouped: "1 + 2", minimal: "1 + 2", type: "int", outcome: "value", value: "3" }, ""]],
  ["1 + 2", "check", [{ start: 0, end: 5, grouped: "1 + 2", minimal: "1 + 2", type: "int", outcome: "unknown", reason: "It was not evaluated" }, ""]],
  ["1 + true", "parse", [{ start: 0, end: 8, grouped: "1 + true", minimal: "1 + true", outcome: "unknown", reason: "It was not evaluated" }, ""]],
  ["1 + true", "check", [{ start: 2, end: 3, kind: "type", severity: "error", line: 1, column: 3, message: "`+` needs operands of one type, but these are `int` and `bool`", fixes: [] }, { start: 0, end: 8, grouped: "1 + true", minimal: "1 + true", type: "int", outcome: "error", reason: "`+` needs operands of one type, but these are `int` and `bool`" }, ""]],
  ["\n 1 / 0", "evaluate", [{ start: 2, end: 7, kind: "runtime", severity: "error", line: 2, column: 2, message: "Division of `1` by zero", fixes: [] }, { start: 2, end: 7, grouped: "1 / 0", minimal: "1 / 0", type: "int", outcome: "error", reason: "Division of `1` by zero" }, ""]],
  ["(1) +", "evaluate", [{ start: 5, end: 5, kind: "syntax", severity: "error", line: 1, column: 6, message: "Expected an expression after `+`, but found the end of the text", fixes: [] }, { start: 0, end: 5, grouped: "(1) +", minimal: "(1) +", outcome: "error", reason: "Expected an expression after `+`, but found the end of the text" }, ""]],
  ["print x;", "evaluate", [{ start: 0, end: 8, kind: "unsupported", severity: "warning", line: 1, column: 1, message: "This statement did not run to its end: `x` has no value", fixes: [] }, ""]],
])("the report on %j after %s", async (source, until, expected) => {
  const { diagnostics, results, output } = await analyze(source, { language: "dafny", until });
  expect([...diagnostics, ...results, output]).toEqual(expected);
});

test("each language has its names and extensions", () => {
  expect(LANGUAGES.map(({ id, name, extensions }) => `${name} ${extensions}: ${BLOCK_NAMES[id]}`)).toEqual([
    "Dafny .dfy: dafny,dfy",
    "B3 .b3: b3,b3",
    "Skip .sk: skip,sk",
    "SPARK .adb,.ads: spark,ada,adb,ads",
  ]);
});

test("a claim has only the fields that it needs", () => {
  const claim = { start: 1, end: 2, verdict: "refuted" };
  const details = { counterexample: { x: "0" }, reason: "Why" };
  expect(publicClaim({ ...claim, title: "Private" })).toStrictEqual(claim);
  expect(publicClaim({ ...claim, ...details })).toStrictEqual({ ...claim, ...details });
});

// prettier-ignore
test.each([
  ["dafny", "false && (1 < 2 <= 3)", ["document in -1 of 8", "items binary && in 0 of 7 level 5 && bool evaluated false 1", "left literal false in 1 of 1 bool evaluated false 1", "right parenthesized in 1 of 5 bool skipped", "inner chain < <= in 3 of 4 level 6 <,<= bool skipped", "operands literal 1 in 4 of 1 int skipped", "operands literal 2 in 4 of 1 int skipped", "operands literal 3 in 4 of 1 int skipped"]],
  ["dafny", "-[1][0] + 2 / 0", ["document in -1 of 10", "items binary + in 0 of 9 level 8 + int", "left prefix - in 1 of 5 level 12 - implied int evaluated -1 1", "operand index [] in 2 of 4 level 13 [] int evaluated 1 1", "target display seq in 3 of 2 seq<int> evaluated [1] 1", "elements literal 1 in 4 of 1 int evaluated 1 1", "indices literal 0 in 3 of 1 int evaluated 0 1", "right binary / in 1 of 3 level 9 / implied int failed", "left literal 2 in 7 of 1 int evaluated 2 1", "right literal 0 in 7 of 1 int evaluated 0 1"]],
  ["dafny", "forall i: int | 0 <= i < 2 :: (i, 1).0 >= 0", ["document in -1 of 14", "items quantifier forall in 0 of 13 level 0 forall bool evaluated true 1", "variables variable i in 1 of 6 int", "type named type int in 2 of 1", "range chain <= < in 2 of 4 level 6 <=,< implied bool evaluated true 2", "operands literal 0 in 4 of 1 int evaluated 0 2", "operands name i in 4 of 1 int evaluated 1 2", "operands literal 2 in 4 of 1 int evaluated 2 2", "body binary >= in 1 of 6 level 6 >= implied bool evaluated true 2", "left member .0 in 8 of 4 level 13 . int evaluated 1 2", "target tuple in 9 of 3 (int, int) evaluated (1, 1) 2", "value name i in 10 of 1 int evaluated 1 2", "value literal 1 in 10 of 1 int evaluated 1 2", "right literal 0 in 8 of 1 int evaluated 0 2"]],
  ["dafny", "function F(n: nat): int { n + 1 }\nF(1)", ["document in -1 of 11", "items function F in 0 of 7", "parameters parameter n in 1 of 2 nat", "type named type nat in 2 of 1", "result named type int in 1 of 1", "body binary + in 1 of 3 level 8 + int", "left name n in 5 of 1 nat", "right literal 1 in 5 of 1 int", "items call () in 0 of 3 level 13 () int evaluated 2 1", "callee name F in 8 of 1 nat -> int", "value literal 1 in 8 of 1 int evaluated 1 1"]],
  ["spark", "N : Integer := 1;\n(if N > 0 then N else -N)", ["document in -1 of 12", "items object N in 0 of 3", "subtype name Integer in 1 of 1", "value literal 1 in 1 of 1 Integer evaluated 1 1", "items parenthesized in 0 of 8 Integer evaluated 1 1", "inner if if in 4 of 7 level 0 if Integer evaluated 1 1", "condition binary > in 5 of 3 level 2 > implied Boolean evaluated True 1", "left name N in 6 of 1 Integer evaluated 1 1", "right literal 0 in 6 of 1 Integer evaluated 0 1", "body name N in 5 of 1 Integer evaluated 1 1", "otherwise prefix - in 5 of 2 level 4 - implied Integer skipped", "operand name N in 10 of 1 Integer skipped"]],
  ["skip", "v = Vector[1, 2];\nv.map(x -> x * 2).size()", ["document in -1 of 18", "items statement in 0 of 7", "expression binary = in 1 of 6 level 1 = void evaluated void 1", "left binding v in 2 of 1 Vector<Int>", "right index [] in 2 of 4 level 12 [] Vector<Int> evaluated Vector[1, 2] 1", "target name Vector in 4 of 1 Concrete<Vector<Int>> evaluated Vector 1", "items literal 1 in 4 of 1 Int evaluated 1 1", "items literal 2 in 4 of 1 Int evaluated 2 1", "items call () in 0 of 10 level 12 () Int evaluated 2 1", "target member .size in 8 of 9 level 12 . () ~> Int", "target call () in 9 of 8 level 12 () Vector<Int> evaluated Vector[2, 4] 1", "target member .map in 10 of 2 level 12 . ((Int) -> Int) ~> Vector<Int>", "target name v in 11 of 1 Vector<Int> evaluated Vector[1, 2] 1", "value lambda -> in 10 of 5 level 0 -> (Int) -> Int evaluated x -> x * 2 1", "parameters parameter x in 13 of 1 Int", "body binary * in 13 of 3 level 9 * implied Int evaluated 4 2", "left name x in 15 of 1 Int evaluated 2 2", "right literal 2 in 15 of 1 Int evaluated 2 2"]],
  ["b3", "val k := 2 k > 1 || k == 0", ["document in -1 of 11", "items let val in 0 of 10 level 0 val bool evaluated true 1", "variable variable k in 1 of 1 int", "value literal 2 in 1 of 1 int evaluated 2 1", "body binary || in 1 of 7 level 3 || implied bool evaluated true 1", "left binary > in 4 of 3 level 4 > implied bool evaluated true 1", "left name k in 5 of 1 int evaluated 2 1", "right literal 1 in 5 of 1 int evaluated 1 1", "right binary == in 4 of 3 level 4 == implied bool skipped", "left name k in 8 of 1 int skipped", "right literal 0 in 8 of 1 int skipped"]],
])("in %s the outline of %j", async (language, source, expected) => {
  const { outline } = new Pipeline(await loadLanguage(language), source).finish().snapshot();
  const lineOf = ({ role, kind, label, parent, size, operator, implied, type, status, value, visits }) =>
    [role, kind, label, `in ${parent} of ${size}`, operator && `level ${operator.level} ${operator.symbols}`, implied && "implied", type, status, value, visits].filter(Boolean).join(" ");
  expect(outline.map(lineOf)).toEqual(expected);
});

// prettier-ignore
test.each([
  ["dafny", "a + b + c + d + e + f + g + h + i + j + k + l + m > 0", {}, ["unknown: 13 names have no value | a: int (guessed) | b: int (guessed) | c: int (guessed) | d: int (guessed) | e: int (guessed) | f: int (guessed) | g: int (guessed) | h: int (guessed) | i: int (guessed) | j: int (guessed) | k: int (guessed) | l: int (guessed) | m: int (guessed)"]],
  ["dafny", "a + b", { a: " ", b: " 1 " }, ["unknown: `a` has no value | a: int | b: int"]],
  ["dafny", "a + 1", { a: "1\n2" }, ["unknown: The value entered for `a` has an error: Enter one expression | a: int (guessed) (Enter one expression)"]],
  ["dafny", "a + 1", { a: "1 +" }, ["unknown: The value entered for `a` has an error: Expected an expression after `+`, but found the end of the text | a: int (guessed) (Expected an expression after `+`, but found the end of the text)"]],
  ["dafny", "a + 1", { a: "1 / 0" }, ["error: Division of `1` by zero | a: int (Division of `1` by zero)"]],
  ["dafny", "a + 1", { a: "var x :| 0 <= x < 2; x" }, ["1: int | a: int"]],
  ["dafny", "function F(): int { 1 / 0 }\nF()\nF() + 1", {}, ["runtime at «1 / 0»: Division of `1` by zero | In `F`. | see «F()»"]],
  ["dafny", "`1 + 2`", {}, ["syntax at «`»: This is a Markdown fence, which is no part of the code | Remove the fence: «`1 + 2`» → «1 + 2»", "3: int"]],
  ["dafny", "`1 +`", {}, ["syntax at «`»: Expected an expression, but found ```"]],
  ["dafny", "```dafny\n1 + 2\n```", {}, ["syntax at «```dafny»: This is a Markdown fence, which is no part of the code | Remove the fence: «```dafny\n1 + 2\n```» → «1 + 2\n»", "3: int"]],
  ["dafny", "1\n2\n3\n\n7\n8\n9", {}, ["warning at «3»: These are line numbers, which are no part of the code | Remove them: «1\n2\n3\n\n» → «»", "1: int", "2: int", "3: int", "7: int", "8: int", "9: int"]],
  ["dafny", "1\n2\n3\n7\n8", {}, ["1: int", "2: int", "3: int", "7: int", "8: int"]],
  ["dafny", "1 − 2 − 3", {}, ["syntax at «−»: Dafny writes `-` for the Unicode minus sign (U+2212) `−` | The text has 1 more place of this kind. | see «−» | Replace all typeset characters: «− 2 −» → «- 2 -»"]],
  ["dafny", "function method F(): int { 1 } function method G(): int { 1 }", {}, ["syntax at «method»: Dafny 4 writes `function` for `function method` | What Dafny 3 called `function` is now `ghost function`. | Write all functions as Dafny 4 does: « method F(): int { 1 } function method» → « F(): int { 1 } function»"]],
  ["dafny", "1 + if true then 2 else 3 + 4", {}, ["warning at «+»: `+ 4` is inside the `if`, which runs as far right as it can | Say so: `(3 + 4)`: «3 + 4» → «(3 + 4)»", "3: int"]],
  ["dafny", "1 as bv8 << 1 + 1", {}, ["4: bv8"]],
  ["spark", "-7 mod 2", {}, ["warning at «mod»: The sign applies to the result of `mod`, not to its left operand | Say so: `(7 mod 2)`: «7 mod 2» → «(7 mod 2)»", "-1: universal_integer"]],
  ["dafny", "var a := new int[1];\nvar b := a;\nb[0] := n;\na[0]", {}, ["a = [0]", "b = [0]", "unknown: `n` has no value | n: int", "unknown: `a` is not known: `n` has no value"]],
  ["dafny", "var x := 1;\nif b { return; }\nx := 2;\nx", {}, ["x = 1", "unknown: `b` has no value | b: bool", "unknown: line 2 may `return` first, and `b` has no value", "unknown: `x` is not known: line 2 may `return` first, and `b` has no value"]],
  ["dafny", "var x := 1;\nreturn;\nx := 2;\nx", {}, ["x = 1", "unknown: The `return` in line 2 comes first", "1: int"]],
  ["dafny", "var x := 1;\nx := x +;\nx", {}, ["syntax at «;»: Expected an expression after `+`, but found `;`", "x = 1", "unknown: `x` is not known: line 2 has an error"]],
  ["dafny", "a + b + c + d + e + f + g + h > 0", { a: "", b: "" }, ["unknown: `a`, `b`, `c`, `d`, `e`, `f`, `g` and `h` have no value | a: int (guessed) | b: int (guessed) | c: int (guessed) | d: int (guessed) | e: int (guessed) | f: int (guessed) | g: int (guessed) | h: int (guessed)"]],
  ["dafny", "forall s: S, t: T :: true", {}, ["unknown: `S` and `T` are not declared"]],
  ["dafny", "old(s [ 0 ]) + n", { "old( s[0] )": "1", n: "2" }, ["3: int | old( s[0] ): int | n: int"]],
  ["dafny", "function G(): int { 1 / 0 } function F(n: nat): int { if n == 0 then G() else F(n - 1) }\nF(2)", {}, ["runtime at «1 / 0»: Division of `1` by zero | In `G`, called from `F`. | see «G()» | see «F(n - 1)» | see «F(2)»"]],
  ["dafny", "function G(): int method Main() { print G(); }\n1", {}, ["unsupported at «G»: `G` has no body | In `G`, called from `Main`. | see «G()» | see «Main»","1: int"]],
  ["dafny", "var f := (n: int) => 1 / n; f(0)", {}, ["runtime at «1 / n»: Division of `1` by zero | see «f(0)»"]],
  ["dafny", "var x := 1;\nif b { return; }\nif c { return; }\nassert x == 1;\n2", {}, ["x = 1","unknown: `b` has no value | b: bool","unknown: line 2 may `return` first, and `b` has no value | c: bool","2: int"]],
  ["dafny", "var x := 1;\nreturn;\nassert x == 2;", {}, ["x = 1","unknown: The `return` in line 2 comes first"]],
  ["dafny", "var x := 1;\n...\nx := 2;\nx\nprint 3;", {}, ["warning at «...»: `...` stands for something that is left out | What needs it has no value.","prints 3","x = 1","unknown: Something is left out","x = 2","2: int"]],
  ["dafny", "var a := new int[1];\nvar n := 1;\nprint a[0] + n;\na[0] := n;", {}, ["warning at «a[0]»: This has not been given a value, so this run takes `0` | Dafny leaves this choice open, so a proof must hold for every choice.","prints 1","a = [0]","n = 1","a = [1]"]],
  ["dafny", "var x: int;\nvar y := x;\nx + y", {}, ["x: int","unknown: `x` has no value | x: int","unknown: `x` has no value | x: int"]],
  ["dafny", "x := x / 0;\nx", { x: "1" }, ["runtime at «x / 0»: Division of `1` by zero","unknown: `x` is not known: line 1 has an error | x: int"]],
  ["dafny", "function F(n: int): int requires forall k: int :: k + n > k { n }\nF(1)", {}, ["warning at «forall k: int :: k + n > k»: This was not checked | Nothing limits `k` to finitely many values, so they cannot all be tried.","1: int"]],
  ["dafny", "1 + true + ]\n2 + true", {}, ["syntax at «]»: Expected an expression after `+`, but found `]`","type at «+»: `+` needs operands of one type, but these are `int` and `bool`"]],
  ["dafny", "1 + if true then 2 else 3 + 4 + ]", {}, ["syntax at «]»: Expected an expression after `+`, but found `]`"]],
  ["dafny", "function F(): int { 1 + true + }\nF()", {}, ["syntax at «}»: Expected an expression after `+`, but found `}`"]],
  ["spark", "pragma Assert (1 > 2);\n1 > 2", {}, ["runtime at «1 > 2»: This assertion does not hold","False: Boolean"]],
])("in %s the document %j with %j", async (language, source, inputs, expected) => {
  expect(await transcript(language, source, inputs)).toEqual(expected);
});

test("a text beyond the limit is not read", async () => {
  const messages = async (length) =>
    (await analyze(" ".repeat(length), { language: "b3" })).diagnostics.map(
      ({ kind, message }) => `${kind}: ${message}`,
    );
  expect(await messages(4_000_000)).toEqual([]);
  expect(await messages(4_000_001)).toEqual([
    "limit: Fixity reads up to 4,000,000 characters, and this text is longer",
  ]);
});

// prettier-ignore
test.each([
  ["method Main() decreases * { print 1; while true decreases * { } }\n2", [0, "pending", true, true, "1", "The run was stopped", "limit 0-0 The run was stopped"]],
  ["print 1;\nwhile true decreases * { }\n2", [0, "pending", true, true, "1", "The run was stopped", "limit 9-35 The run was stopped"]],
])("stopping %j", async (source, expected) => {
  const pipeline = new Pipeline(await loadLanguage("dafny"), source);
  const before = [pipeline.progress, pipeline.snapshot().results[0].outcome];
  for (let slices = 0; slices < 4; slices++) pipeline.advance();
  pipeline.stop();
  const { diagnostics, results, output } = pipeline.snapshot();
  const places = diagnostics.map(({ kind, start, end, message }) => `${kind} ${start}-${end} ${message}`);
  expect([...before, pipeline.progress > 0, pipeline.advance(), output, results[0].reason, ...places]).toEqual(expected);
});
