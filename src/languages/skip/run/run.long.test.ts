import { expect, test } from "vitest";
import { summary } from "../../../testing";

// prettier-ignore
test.each([
  ["operands", Array(1000).fill("1").join(" + "), "1000"],
  ["parentheses", `${"(".repeat(999)}1${" + 1)".repeat(999)}`, "1000"],
  ["calls in a row", `1${".negate()".repeat(1000)}`, "1"],
  ["blocks", `${"{".repeat(250)}1${"}".repeat(250)}`, "1"],
  ["branches", `${"1 match { | _ -> ".repeat(250)}1${"}".repeat(250)}`, "1"],
  ["templates", `${"`${".repeat(250)}1${"}`".repeat(250)}`, "\"1\""],
  ["elements", `Vector[${Array(100_000).fill("1").join(", ")}].size()`, "100000"],
  ["calls deep", "fun f(n: Int): Int { if (n == 0) 0 else 1 + f(n - 1) }\nf(1000000)", "1000000"],
])("many %s are no trouble", async (_, source, value) => {
  expect(await summary("skip", source)).toBe(value);
});

test("printing a cycle stops at the limit on output", async () => {
  const source =
    "mutable class N(mutable next: ?mutable N)\n{ n = mutable N(None()); n.!next = Some(n); debug(n) }";
  expect(await summary("skip", source)).toContain("A program can print up to 2,000,000 characters in Fixity");
});
