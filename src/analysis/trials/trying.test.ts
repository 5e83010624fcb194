import { describe, expect, test } from "vitest";
import { unmarked } from "../../testing/marked";
import { tried } from "../../testing/trials";
import { explain } from "../explain";
import { inputText } from "./input-text";

const textAt = (marked, { start, end }) => marked.replace(/[«»]/g, "").slice(start, end);
const valuesOf = ({ evaluations }) => evaluations.map(({ nodes }) => nodes.get(0)?.value);

describe("the example", () => {
  test("meets the precondition and reaches the cursor", async () => {
    const run = await tried(
      "dafny",
      "method M(x: int, y: int) returns (r: int) requires y == x + 1 { if x < 0 { r := «x»; } else { r := y; } }",
    );
    const [x, y] = run.fields.map(({ text }) => Number(text));
    expect([x < 0, y - x, run.ending.value]).toEqual([true, 1, String(x)]);
  });

  test("is the same each time, until another is drawn", async () => {
    const source = "function F(s: seq<int>): int { «|s|» }";
    const calls = await Promise.all(
      [undefined, undefined, 1].map(async (draw) => (await tried("dafny", source, {}, draw)).call),
    );
    expect(calls[0]).toMatch(/^F\(\[\d, \d, \d\]\)$/);
    expect([calls[1] === calls[0], calls[2] === calls[0]]).toEqual([true, false]);
  });

  test("gives way to an input for this routine, and then to one by its bare name", async () => {
    const run = await tried("dafny", "function F(a: int, b: int, c: int): int { «a» }", {
      "F/a": "70",
      a: "1",
      b: "80",
      "G/c": "90",
    });
    expect(run.fields.map(({ key, text, isEntered }) => [key, isEntered && text])).toEqual([
      ["F/a", "70"],
      ["F/b", "80"],
      ["F/c", false],
    ]);
  });
});

describe("the ending", () => {
  test.each([
    ["function F(x: int): int requires x > 0 && (x < 9 && x != 5) { «x» }", "20", "refused", "x < 9"],
    ["method M(x: int) ensures «x > 0 && x > 5» {}", "1", "failed", "x > 5"],
    ["method M(x: int) ensures «x > 0 ==> x > 5» {}", "1", "failed", "x > 0 ==> x > 5"],
    ["method M(x: int) { var y := «1 + 1 / x»; }", "0", "failed", "1 + 1 / x"],
  ])("%s", async (source, x, is, culprit) => {
    const { ending } = await tried("dafny", source, { x });
    expect([ending.is, textAt(source, ending.culprit)]).toEqual([is, culprit]);
  });

  test("blames the field whose text has an error", async () => {
    const run = await tried("dafny", "function F(a: int, b: int): int { «a» }", { a: "1", b: "true" });
    expect(run.fields.map(({ error }) => error !== undefined)).toEqual([false, true]);
    expect(run.ending).toEqual({ is: "unknown", reason: "An input has an error" });
  });

  test("of an endless run is unknown, and nothing counts as unreached", async () => {
    const run = await tried("dafny", "method M() decreases * { while «true» decreases * {} assert true; }");
    expect([run.ending.is, run.isCut]).toEqual(["unknown", true]);
  });

  test("there is none outside a routine", async () => {
    expect(await tried("dafny", "const c := «1» function F(): int { c }")).toBeUndefined();
  });
});

describe("the recording", () => {
  test("has an evaluation for each call of a recursion, outermost first", async () => {
    const run = await tried("dafny", "function F(n: nat): nat { «if n == 0 then 1 else n * F(n - 1)» }", {
      n: "3",
    });
    expect(valuesOf(run.expressions[0])).toEqual(["6", "2", "1", "1"]);
    const statuses = [...run.expressions[0].evaluations[3].nodes.values()].map(({ status }) => status);
    expect(statuses.filter((status) => status === "skipped")).toHaveLength(6);
  });

  test("tells code that was not reached from what has no value of its own", async () => {
    const source = "method M(b: bool) { var x := 0; if «b» { x := 7; } }";
    const run = await tried("dafny", source, { b: "false" });
    expect(run.expressions.map((record) => [textAt(source, record), record.count])).toEqual([
      ["0", 1],
      ["b", 1],
      ["7", 0],
    ]);
  });

  test("keeps the first visits of a long loop, and the last", async () => {
    const source = "method M() { for i := 0 to 500 invariant «i < 499» {} }";
    const record = (await tried("dafny", source)).expressions.find(({ count }) => count > 1);
    expect([record.count, record.evaluations.length, valuesOf(record).at(-1)]).toEqual([500, 201, "false"]);
  });

  test("counts a lambda's body as part of the expression around it", async () => {
    const run = await tried("dafny", "function F(): seq<int> { «seq(3, i => i * 2)» }");
    expect(run.expressions.map(({ count }) => count)).toEqual([1]);
  });

  test("marks only the assertions that held, and names what it could not compute", async () => {
    const source =
      "method M() { assert «1 < 2»; assert forall x: int :: x * x >= 0; assert 2 < 1; assert true; }";
    const run = await tried("dafny", source);
    expect([run.held, run.skipped].map((spans) => spans.map((span) => textAt(source, span)))).toEqual([
      ["1 < 2"],
      ["forall x: int :: x * x >= 0"],
    ]);
  });

  test("lets Steps replay one visit", async () => {
    const source =
      "function Twice(n: int): int { n + n } method M() { for i := 0 to 3 { var x := «Twice(i) + 1»; } }";
    const run = await tried("dafny", source);
    const record = run.expressions.at(-1);
    const { time, until } = record.evaluations[2];
    const question = {
      language: "dafny",
      source: source.replace(/[«»]/g, ""),
      inputs: {},
      start: record.start,
      end: record.end,
    };
    const { steps } = await explain("trace", {
      ...question,
      replay: { call: run.call, from: time, to: until },
    });
    expect(steps.map(({ redex, value }) => `${redex} → ${value}`).slice(-3)).toEqual([
      "2 + 2 → 4",
      "Twice(2) → 4",
      "4 + 1 → 5",
    ]);
  });
});

test.each([
  ["1 + 2", "", "1 + 2"],
  ["var a := 1; var b := 2; [a, b]", "var a := 1; var b := 2;", "[a, b]"],
  ["(var a := 1; a)", "", "(var a := 1; a)"],
  ["\"a;b\" + [';']", "", "\"a;b\" + [';']"],
])("a field's text %s", (text, setUp, expression) => {
  expect(inputText(text)).toEqual({ setUp, expression });
});

// prettier-ignore
test.each([
  ["dafny", "function F(s: seq<int>, t: set<int>, n: int): int { «n» }", "F: F([1, 2, 4], {3, 4, 1}, 3) returned"],
  ["dafny", "function F(n: int): int { if n == 40 then «1» else 0 }", "F: F(40) returned"],
  ["dafny", "function G(): int function F(n: int): int { «if n > 0 then G() else 0» }", "F: F(0) returned"],
  ["dafny", "function F(m: int, n: int): int requires m == 3 requires n < 0 requires false { «n» }", "F: F(3, -5) refused"],
  ["dafny", "function F(s: seq<int>): int requires s == [] { «0» }", "F: F([]) returned"],
  ["skip", "fun f(n: Int): Int { if (n < 1) «1» else 0 }", "f: f(-3) returned"],
  ["skip", "fun f(n: Int): Int { «1 / (n - n % 3)» }", "f: f(3) returned"],
  ["skip", "fun f(): Int { «1» }", "f: f() returned"],
  ["spark", "procedure P (N : Integer) is function G return Integer is («N»); K : Integer := G; begin null; end;", "P: P (1); returned"],
])("in %s, the example for %j is %j", async (language, marked, expected) => {
  const { name, call, ending } = await tried(language, marked);
  expect(`${name}: ${call} ${ending.is}`).toBe(expected);
});

// prettier-ignore
test.each([
  ["function F(n: int): int { n } function G(b: bool, n: nat): int requires n < 2 { n }", {}, "F(4) G(true, 1)"],
  ["function F(n: int): int { n }", { n: "1" }, "F(1)"],
  ["function F(n: int): int { 1 / (n - n) }", {}, "F(1)"],
  ["function F(): int { 1 } «function G(): int { 1 }» function H(): int { 1 }", {}, "G()"],
  [[..."ABCDEFGHI"].map((name) => `function ${name}(): int { 1 }`).join(" "), {}, "A() B() C() D() E() F() G() H()"],
])("the routines of %j with %j are run as %j", async (marked, inputs, expected) => {
  const runs = await explain("routineRuns", { language: "dafny", inputs, ...unmarked(marked) });
  expect(runs.map(({ call }) => call).join(" ")).toBe(expected);
});

// prettier-ignore
test.each([
  ["dafny", "function F(n: nat): nat { «if n == 0 then 0 else F(n - 1)» }", { n: "1" }, ["F/n = 1","«if n == 0 then 0 else F(n - 1)» call 0 at 2-14: 0 false 1 0 skipped 0 0 1 1 | call 1 at 8-12: 0 true 0 0 0 skipped skipped skipped skipped","rounds call 0 at 1.5: n = 1 | call 1 at 7.5: n = 0","returned, 0 held"]],
  ["dafny", "method M(a: array<int>) modifies a { for i := 0 to 2 { «a[i]» := 1 / (1 - i); } }", { a: "new int[2]" }, ["M/a = new int[2]","«a» call 0 at 2-2: an array of [0, 0]","«0» call 0 at 3-3: 0","«2» call 0 at 4-4: 2","«a[i]» call 0 at 5-6: an array of [0, 0] 0 | call 0 at 13-14: an array of [1, 0] 1","«1 / (1 - i)» call 0 at 7-12: 1 1 1 1 1 0 | call 0 at 15-19: failed 1 0 0 1 1","rounds call 0 at 1.5: a = [0, 0]","rounds call 0 at 4.5: i = 0, a = [0, 0] | call 0 at 12.5: i = 1, a = [1, 0]","failed at «1 / (1 - i)», 0 held"]],
  ["dafny", "method M() { for i := 0 to 2 { assert «i < 1»; } }", {}, ["","«0» call 0 at 1-1: 0","«2» call 0 at 2-2: 2","«i < 1» call 0 at 3-5: true 0 1 | call 0 at 6-8: false 1 1","rounds call 0 at 0.5: ","rounds call 0 at 2.5: i = 0 | call 0 at 5.5: i = 1","failed at «i < 1», 0 held"]],
  ["dafny", "class C { var v: int  method M(n: int) { assert «v + n > 0»; } }", { n: "1" }, ["C.M/this = new C, C.M/this.v? = , C.M/n = 1","«v + n > 0» call 0 at 3-7: true 1 0 1 0","rounds call 0 at 2.5: n = 1","returned, 1 held"]],
  ["spark", "procedure P (N : in out Integer) is begin while N < 2 loop N := N + 1; pragma Loop_Invariant («N > 0»); end loop; pragma Assert (N > 0 and then N > 5); end;", { n: "0" }, ["P/N = 0","«N < 2» call 0 at 1-3: True 0 2 | call 0 at 10-12: True 1 2 | call 0 at 19-21: False 2 2","«N + 1» call 0 at 4-6: 1 0 1 | call 0 at 13-15: 2 1 1","«N > 0» call 0 at 7-9: True 1 0 | call 0 at 16-18: True 2 0","«N > 0 and then N > 5» call 0 at 22-28: False True 2 0 False 2 5","rounds call 0 at 0.5: N = 0","rounds call 0 at 3.5: N = 1 | call 0 at 12.5: N = 2","failed at «N > 5», 0 held"]],
])("in %s, the recording of %j with %j", async (language, marked, inputs, expected) => {
  const { fields, expressions, rounds, held, ending, isCut } = await tried(language, marked, inputs);
  const nodesOf = ({ nodes }) => [...nodes].sort(([a], [b]) => a - b).map(([, { value, status }]) => value ?? status).join(" ");
  const evaluationOf = (one) => `call ${one.call} at ${one.time}-${one.until}: ${nodesOf(one)}`;
  const roundOf = ({ call, time, variables }) => `call ${call} at ${time}: ${variables.map((pair) => pair.join(" = ")).join(", ")}`;
  expect([
    fields.map(({ key, text, isOptional }) => `${key}${isOptional ? "?" : ""} = ${text}`).join(", "),
    ...expressions.map((record) => `«${textAt(marked, record)}» ${record.evaluations.map(evaluationOf).join(" | ")}`),
    ...rounds.map((record) => `rounds ${record.rounds.map(roundOf).join(" | ")}`),
    `${ending.is}${ending.culprit ? ` at «${textAt(marked, ending.culprit)}»` : ""}, ${held.length} held${isCut ? ", cut" : ""}`,
  ]).toEqual(expected);
});
