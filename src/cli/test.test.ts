import { afterEach, expect, test, vi } from "vitest";
import { run } from "./run";

afterEach(() => vi.restoreAllMocks());

const BROKEN = "function F(n: int): int { 1 / n }";

test.each([
  [["-e", BROKEN], 1, "<text>:1:1: F: failed\n  F(0)\n  <text>:1:27: error: "],
  [["-e", BROKEN, "--json"], 1, '"call":"F(0)"'],
  [["-e", "lemma L(s: seq<int>) {}", "--runs", "5", "--seed", "3"], 0, "L: no failure in 5 runs"],
  [["-e", "method N() method M() { N(); }"], 0, "M: untested\n  Fixity cannot run `N`"],
  [["-e", "function F(): int { true }"], 1, "It has an error"],
  [["-e", "1 + 1"], 0, "There is no routine with a body to test."],
  [["-e", BROKEN, "--seed", "x"], 2, "--seed takes a whole number"],
  [["-e", BROKEN, "--runs", "0"], 2, "--runs takes a whole number from 1"],
])("test %j ends with %i and says %j", async (args, status, said) => {
  const lines = [];
  for (const stream of ["log", "error"])
    vi.spyOn(console, stream).mockImplementation((line) => lines.push(line));
  expect(await run(["test", ...args])).toBe(status);
  expect(lines.join("\n")).toContain(said);
});
