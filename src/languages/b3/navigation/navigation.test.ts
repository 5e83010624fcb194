import { expect, test } from "vitest";
import { definitionAt, membersAt } from "../../../testing/navigation";

// prettier-ignore
test.each([
  ["function F(x: int): int when x > 0 { x }\n‸F(1)", "function F(x: int): int when x > 0 @ F(x:"],
  ["procedure P(inout x: int)\n  ensures x > old x\n{ x := x + 1 }\nprocedure Q() { var y := 1 ‸P(inout y) }", "procedure P(inout x: int)\n  ensures x > old x @ P(ino"],
  ["procedure P(inout x: int) ensures x > old ‸x", "x: int @ x: in"],
  ["function F(x: int): bool { val x := true ‸x }", "x: bool @ x :="],
  ["type T\nfunction T(t: ‸T): int", "type T @ T\nfun"],
  ["type T\nfunction F(injective x: int): T\n‸F..x(F(1))", "function F..x(T): int @ F(inj"],
  ["‸free + 1", "nothing"],
])("the definition in %j", async (marked, expected) => {
  expect(await definitionAt("b3", marked)).toBe(expected);
});

// prettier-ignore
test.each([
  ["x.‸", "no place for a member"],
])("the members in %j", async (marked, expected) => {
  expect(await membersAt("b3", marked)).toBe(expected);
});
