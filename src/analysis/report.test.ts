import { inspect } from "node:util";
import { expect, test } from "vitest";
import { analyze } from ".";

const PLAIN = {
  start: 0,
  end: 11,
  grouped: "1 + (2 * 3)",
  minimal: "1 + 2 * 3",
  type: "int",
  outcome: "value",
  value: "7",
};
const result = async () => (await analyze("1 + (2 * 3)", { language: "dafny" })).results[0];

test.each([
  ["as it is", (it) => it],
  ["spread", (it) => ({ ...it })],
  ["cloned", (it) => structuredClone(it)],
  ["frozen", (it) => Object.freeze(it)],
  ["behind a proxy", (it) => ({ ...new Proxy(it, {}) })],
])("a result, %s, is like a plain object", async (_, copy) => {
  const copied = copy(await result());
  expect(copied).toStrictEqual(PLAIN);
  expect(JSON.stringify(copied)).toBe(JSON.stringify(PLAIN));
});

test("a spelling can be assigned", async () => {
  expect(Object.assign(await result(), { grouped: "7" })).toEqual({ ...PLAIN, grouped: "7" });
});

test("Node's console shows the spellings", async () => {
  expect(inspect(await result())).toContain("1 + (2 * 3)");
});
