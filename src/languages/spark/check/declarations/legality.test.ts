import { expect, test } from "vitest";
import { staticProblems } from "../../../../testing";

const PRELUDE = `type Day is (Mon, Tue, Wed); type Byte is mod 256; type Vec is array (Positive range <>) of Integer;
type Point is record X, Y : Integer; end record; N : Integer := 1; F : Float := 1.0; D : Day := Mon; P : Point := (1, 2); V : Vec := (1, 2, 3);
`;

const check = (source) => staticProblems("spark", PRELUDE + source);

// prettier-ignore
test.each([
  ["procedure Q is W : Vec; begin null; end;", "`W` needs a constraint or an initial value"],
  ["K : constant := Mon;", "A constant without a type must be a number"],
  ["K : Integer := 1; k : Integer := 2;", "`k` is already declared here"],
  ["type N is range 1 .. 2;", "`N` is already declared here"],
  ["procedure Q (A : Integer := F) is null;", "Expected `Integer`"],
  ["function Q return Integer is (F);", "Expected `Integer`"],
  ["Oops : exception renames N;", "`N` is not an exception"],
  ["K : Float renames N;", "Expected `Float`"],
  ["C : constant Integer := 1; K : Integer renames C; procedure Q is begin K := 2; end;", "`K` cannot be changed"],
  ["type T is record A : Integer := F; end record;", "Expected `Integer`"],
  ["procedure Q with Pre => N;", "Expected `Boolean`"],
  ["function Q return Integer is (1) with Post => Q'Result;", "Expected `Boolean`"],
  ["function Q return Integer is (1) with Contract_Cases => True;", "Expected cases of the form"],
  ["subtype T is Integer with Predicate => T + 1;", "Expected `Boolean`"],
  ["subtype T is Integer with Static_Predicate => T in 1 .. N;", "This predicate is not static"],
  ["pragma Overflow_Mode (Loose);", "Expected `Strict`, `Minimized` or `Eliminated`"],
  ["function Q (A : in out Integer) return Integer is (A);\nQ (N)", "SPARK does not allow side effects in an expression, and `Q` changes its `in out` parameter `A`"],
])("%s says: %s", async (source, message) => {
  expect(await check(source)).toEqual([expect.stringContaining(`type: ${message}`)]);
});

// prettier-ignore
test.each([
  "K : constant := 2 ** 100; L : constant := K * 0.5;",
  "function Q return Integer; function Q return Integer is (1);",
  "package Q is K : constant Integer; private K : constant Integer := 1; end Q;",
  "Oops : exception renames Constraint_Error; K : Integer renames P.X;",
  "function Next (A : Day) return Day renames Day'Succ; function First return Day renames Mon;",
  "subtype T is Integer with Static_Predicate => (T < 0 or T > 9) and not (T = 20);",
  "subtype T is Day with Static_Predicate => (case T is when Mon => False, when others => True);",
])("%s is legal", async (source) => {
  expect(await check(source)).toEqual([]);
});
