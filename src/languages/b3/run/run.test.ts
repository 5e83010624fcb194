import { expect, test } from "vitest";
import { analyze } from "../../../analysis";
import { summary, verdict } from "../../../testing";

const BIG = "10000000000000000000";
const INTEGERS = [
  ["-7", "2"],
  ["7", "-2"],
  ["-7", "-2"],
  ["7", "7"],
  [`-${BIG}`, "3"],
];
const BOOLEANS = [
  ["false", "false"],
  ["false", "true"],
  ["true", "false"],
  ["true", "true"],
];

// prettier-ignore
const TABLE = [
  ["+", INTEGERS, "-5 5 -9 14 -9999999999999999997"],
  ["-", INTEGERS, "-9 9 -5 0 -10000000000000000003"],
  ["*", INTEGERS, "-14 -14 14 49 -30000000000000000000"],
  ["div", INTEGERS, "-4 -3 4 1 -3333333333333333334"],
  ["mod", INTEGERS, "1 1 1 0 2"],
  ["<", INTEGERS, "true false true false true"],
  ["<=", INTEGERS, "true false true true true"],
  [">", [...INTEGERS, [BIG, BIG]], "false true false false false false"],
  [">=", [...INTEGERS, [BIG, BIG]], "false true false true false true"],
  ["==", [...INTEGERS, [BIG, BIG]], "false false false true false true"],
  ["!=", [...INTEGERS, [BIG, BIG]], "true true true false true false"],
  ["&&", BOOLEANS, "false false false true"],
  ["||", BOOLEANS, "false true true true"],
  ["==>", BOOLEANS, "true true false true"],
  ["<==", BOOLEANS, "true false true true"],
  ["<==>", BOOLEANS, "true false false true"],
];

test.each(TABLE)("`%s` has these values on the machine", async (symbol, pairs, values) => {
  const source = pairs.map(([a, b]) => `${a} ${symbol} ${b}`).join("\n");
  const { results } = await analyze(source, { language: "b3" });
  expect(results.map(({ value }) => value).join(" ")).toBe(values);
});

test.each(TABLE)("`%s` has the same values in Z3", async (symbol, pairs, values) => {
  const cases = pairs.map(
    ([a, b], at) => `(x == ${a} && y == ${b} ==> (x ${symbol} y) == ${values.split(" ")[at]})`,
  );
  expect(await verdict("b3", cases.join(" && "))).toBe("proved");
});

const OPEN = "function u(): int function p(): bool\n";

// prettier-ignore
test.each([
  ["p() && false", "false"],
  ["p() || true", "true"],
  ["p() ==> true", "true"],
  ["p() <== false", "true"],
  ["p() && true", "`p() && true`"],
  ["false || p()", "`false || p()`"],
  ["p() <==> p()", "`p() <==> p()`"],
  ["!p()", "`!p()`"],
  ["-u() * 2", "`(-u()) * 2`"],
  ["u() + 1 == u() + 1", "true"],
  ["u() != u()", "false"],
  ["u() == 1", "`u() == 1`"],
  ["1 < u()", "`1 < u()`"],
  ["5 mod 0", "`5 mod 0`"],
  ["if p() 1 else 2", "`if p() … else …`"],
  ["val unused := u() 3", "3"],
  ["exists a: bool, b: bool a && !b", "true"],
  ["exists a: bool a && !a", "false"],
  ["forall a: bool a", "false"],
  ["forall a: bool a || p()", "`(true && (false || p())) && true`"],
  ["exists n: int n > 0", "`exists n …`"],
  ["l: 007", "7"],
])("%s comes down to %s", async (source, expected) => {
  expect((await summary("b3", OPEN + source)).replace(/^unknown: .* down to /, "")).toBe(expected);
});

test("an error in a function blocks only its callers", async () => {
  const source = "function bad(): int { true } function good(): int { 2 }\nbad()\nif false bad() else good()";
  const { results } = await analyze(source, { language: "b3" });
  expect(results.map(({ value, outcome }) => value ?? outcome)).toEqual(["error", "2"]);
});
