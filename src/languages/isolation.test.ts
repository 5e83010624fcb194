import { expect, test } from "vitest";
import { isolated } from "./isolation";

const AT = { start: 3, end: 9 };

test("a crash becomes an error in its own declaration", () => {
  const problems = [];
  const endless = () => endless() + 1;
  const results = [() => null.name, endless, () => 7].map((check) => isolated(AT, problems, check));
  expect(results).toEqual([undefined, undefined, 7]);
  expect(problems).toMatchObject([
    { ...AT, kind: "unsupported", severity: "error", message: expect.stringContaining("has a bug") },
    { ...AT, kind: "limit", severity: "error" },
  ]);
});
