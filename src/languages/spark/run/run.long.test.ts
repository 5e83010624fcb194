import { expect, test } from "vitest";
import { analyze } from "../../../analysis";

const PRELUDE = 'type Vec is array (Positive range <>) of Integer; S : String := "hello";\n';

// prettier-ignore
test.each([
  ["a long display", `Vec'(${Array(100_000).fill(1).join(",")})'Length`, "100000"],
  ["deep recursion that appends", "function B (K : Natural) return String is (if K = 0 then \"\" else B (K - 1) & 'x');\nB (100_000)'Length", "100000"],
  ["deep recursion that prepends to its argument", "function B (T : String; K : Natural) return Natural is (if K = 0 then T'Length else B ('x' & T, K - 1));\nB (\"\", 100_000)", "100000"],
  ["deep recursion that prepends to its result", "function B (K : Natural) return String is (if K = 0 then \"\" else 'x' & B (K - 1));\nB (100_000)'Length", "100000"],
  ["a string that doubles", "function D (T : String) return String is (D (T & T));\nD (S)", "limit"],
])("%s ends in time", async (_, source, expected) => {
  const { diagnostics, results } = await analyze(PRELUDE + source, { language: "spark" });
  expect(diagnostics[0]?.kind ?? results[0].value).toBe(expected);
});
