import { expect, test } from "vitest";
import { definitionAt, membersAt } from "../../testing/navigation";
import { explain } from ".";

const D = "datatype D = D(v: int) const d := D(1)\n";

// prettier-ignore
test.each([
  ["‸d", "const d: D @ d :="], ["d‸", "const d: D @ d :="], ["d‸.v", "const d: D @ d :="], ["d.‸v", "v: int @ v: in"], ["d ‸ ", "nothing"], ["1 + ‸1", "nothing"],
])("the name at %j is %j", async (marked, expected) => {
  expect(await definitionAt("dafny", D + marked)).toBe(expected);
});

// prettier-ignore
test.each([
  ["d.‸", "v D?"], ["[(1) + (d.‸", "v D?"], ["// d.‸", "no place for a member"], ["d.‸x", "no place for a member"], ["true.‸", ""],
  ["method M() {\n  var x := [(d.‸\n}", "v D?"], ["method M() {\n  if true { print {d.‸", "v D?"], ["function F(): int {\n  (d.‸", "v D?"],
])("the members at %j are %j", async (marked, expected) => {
  expect(await membersAt("dafny", D + marked)).toBe(expected);
});

test("the same text is read again for other inputs", async () => {
  const namesWith = async (x) =>
    (await explain("members", { language: "dafny", source: "x.", inputs: { x }, start: 2, end: 2 })).map(
      ({ name }) => name,
    );
  expect([await namesWith("1.5"), await namesWith("1")]).toEqual([["Floor"], []]);
});
