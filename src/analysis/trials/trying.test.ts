import { describe, expect, test } from "vitest";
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
