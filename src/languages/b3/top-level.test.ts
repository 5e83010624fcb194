import { expect, test } from "vitest";
import { analyze } from "../../analysis";
import { summary, verdict } from "../../testing";

const STEP =
  "procedure Step(k: int, inout n: int, out was: int) requires k > 0 ensures n == old n + k { was := n n := n + k }\n";

// prettier-ignore
test.each([
  ["val n := 4\nn div 0\nn + 1", "5"],
  ["val n := 4\n-n", "-4"],
  ["val n := 4\nn := 5", "type at «n»: `n` cannot change"],
  ["check + 1", "unknown: `check` has no value"],
  ["function check(n: int): int { n }\ncheck(2)", "2"],
  ["probe 1 + 1", "2"],
  ["when 1 + 1", "type at «1 + 1»: This condition must be `bool`"],
  ["var i := 0\nvar s := 0\nloop invariant i <= 4 { if i == 4 { exit } s := s + i i := i + 1 }\ns", "6"],
  ["var i := 0\nloop invariant i < 2 { i := i + 1 }", "runtime at «i < 2»: This invariant does not hold"],
  ["var i := 0\nall: { loop { i := i + 1 if i > 2 { exit all } } i := 50 }\ni", "3"],
  ["var n := 1\nif case n > 0 { n := 7 } case n < 0 { n := 8 }\nn", "7"],
  ["var n := 1\nif case n > 0 { n := 7 } case n < 2 { n := 8 }\nn", "unknown: `n` is not known: B3 may take any"],
  ["var n := 1\nchoose { n := 2 } or { n := 3 }\nn", "unknown: `n` is not known: B3 may take any"],
  ["var n := 1\n{ assume n > 1 n := 2 }\nn", "unknown: `n` is not known: No execution"],
  ["var n := 1\n{ check n > 1 }", "runtime at «n > 1»: This assertion does not hold"],
  ["var a := 1\nvar b := 1\nreinit a, b\na == b", "unknown: After `reinit`"],
  [`${STEP}var n := 1\nvar w: int\nStep(2, inout n, out w)\n10 * n + w`, "31"],
  [`${STEP}var n := 1\nStep(0, inout n, out w)`, "runtime at «Step(0, inout n, out w)»: The precondition of `Step`"],
  ["procedure P(out n: int) ensures n > 0 { n := 0 }\nP(out r)", "runtime at «n > 0»: The postcondition of `P`"],
  ["procedure P(out n: int)\nP(out r)\nr", "unknown: `P` has no body"],
  ["var n := 1\nElsewhere(inout n)\nn", "unknown: `n` is not known: `Elsewhere` is not declared"],
  ["if 1 < 2 3 else …", "3"],
  ["function f(a: int, b: int): int { a }\nf(1, ...)", "unknown: Something is left out"],
  ["function f(...): int { a }\nf(1)", "unknown: Something is left out"],
  ["procedure P() { ... check later > 0 }\n1", "1"],
  ["procedure P() { check later > 0 }", "type at «later»"],
])("%j gives %j", async (source, expected) => {
  expect((await summary("b3", source)).slice(0, expected.length)).toBe(expected);
});

test("`val`s that end in an expression are one result", async () => {
  const { results } = await analyze("val a := 1\nval b := 2\na + b\nb", { language: "b3" });
  expect(results.map(({ start, value }) => [start, value])).toEqual([
    [0, "3"],
    [28, "2"],
  ]);
});

test("a type that nothing determines is not shown", async () => {
  const { results } = await analyze("x\nx + 1", { language: "b3" });
  expect(results.map(({ type }) => type)).toEqual([undefined, "int"]);
});

const PACK =
  "type Parcel tagger Form for Parcel function Pack(injective n: int): Parcel tag Form function Nil(): Parcel tag Form\n";

// prettier-ignore
test.each([
  [`${PACK}Pack(1) == Pack(2)`, "refuted"],
  [`${PACK}Pack(n) != Pack(5)`, "refuted n = 5"],
  [`${PACK}Pack(n) == Nil()`, "refuted"],
  [`${PACK}Pack(n) != Nil() && Pack..n(Pack(n)) == n`, "proved"],
  [`${PACK}exists p: Parcel Pack..n(p) == 7 || Pack(7) == p`, "proved"],
  [`${PACK}(forall p: Parcel p == Pack(1)) ==> Pack..n(Pack(2)) == 9`, "proved"],
  [`${PACK}!(forall k: int Pack(k) == Pack(0))`, "proved"],
  ["function f(n: int): int\naxiom forall n: int, k: int pattern f(n) f(n) > 0 || k != k\nf(1) > 0", "proved"],
  ["var n: int autoinv n > 0\nn > 0", "proved"],
  ["old n + 1 > old n", "proved"],
  ["procedure P() { ... check false }", "unknown: Something is left out"],
])("%j is %s", async (source, expected) => {
  expect((await verdict("b3", source)).slice(0, expected.length)).toBe(expected);
});
