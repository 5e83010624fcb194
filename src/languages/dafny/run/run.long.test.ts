import { expect, test } from "vitest";
import { summary } from "../../../testing";

// prettier-ignore
test.each([
  ["function Sum(n: nat): nat { if n == 0 then 0 else n + Sum(n - 1) }\nSum(100_000)", "5000050000"],
  ["method M(n: nat) returns (r: nat) { if n == 0 { return 7; } r := M(n - 1); }\nvar x := M(1_000_000);\nx", "7"],
  ["|set x | 0 <= x < 1_000_000|", "1000000"],
  ["function Up(n: nat): seq<nat> { if n == 0 then [] else [n] + Up(n - 1) + [n] }\n|Up(100_000)|", "200000"],
  ["datatype L = N | C(nat, L) function B(n: nat): L { if n == 0 then N else C(n, B(n - 1)) }\n|{B(100_000), B(100_000)}|", "1"],
])("%j is %s", async (source, value) => {
  expect(await summary("dafny", source)).toBe(value);
});

// prettier-ignore
test.each([
  ["function F(n: nat): nat { 1 + F(n + 1) }\nF(0)", "limit at «F(n + 1)»"],
  ["function D(s: string): string { D(s + s) }\nD(\"a\")", "limit at «s + s»"],
])("%j meets a limit", async (source, message) => {
  expect(await summary("dafny", source)).toContain(message);
});
