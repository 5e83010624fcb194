import { afterEach, expect, test, vi } from "vitest";
import { run } from "./run";

afterEach(() => vi.restoreAllMocks());

const FUNCTION = "function F(n: int): int\n  requires n > 0\n{ n * 2 }";

test.each([
  [["-e", "x + 1", "--input", "x=2"], 0, "+ level 6, left · 3"],
  [["-e", FUNCTION, "--line", "2"], 0, "> level 4, chains"],
  [["-e", "1 + 2", "--svg", "--dark"], 0, 'fill="#17171f"'],
  [["-e", "true && false || true"], 1, "not grouped"],
  [["-e", FUNCTION], 2, "give --line N"],
  [["-e", FUNCTION, "--line", "9"], 2, "no expression on line 9"],
  [["-e", "1", "--width", "3"], 2, "--width takes a whole number from 24 up"],
  [["-e", "1", "--dark"], 2, "--dark goes with --svg"],
])("draw %j ends with %i and says %j", async (args, status, said) => {
  const lines = [];
  for (const stream of ["log", "error"])
    vi.spyOn(console, stream).mockImplementation((line) => lines.push(line));
  expect(await run(["draw", ...args])).toBe(status);
  expect(lines.join("\n")).toContain(said);
});
