import { expect, test } from "vitest";
import { staticProblems } from "../../../../testing";

const PRELUDE = `type Day is (Mon, Tue, Wed); type Byte is mod 256; type Vec is array (Positive range <>) of Integer;
type Point is record X, Y : Integer; end record; N : Integer := 1; F : Float := 1.0; D : Day := Mon; P : Point := (1, 2); V : Vec := (1, 2, 3);
`;

const check = (source) => staticProblems("spark", PRELUDE + source);

// prettier-ignore
test.each([
  ["procedure Q is W : Vec; begin null; end;", "type at «W»: `W` needs a constraint or an initial value, because `Vec` leaves its size open"],
  ["K : constant := Mon;", "type at «Mon»: A constant without a type must be a number, but this is of type `Day`\nWrite `constant Day`."],
  ["K : Integer := 1; k : Integer := 2;", "type at «k»: `k` is already declared here"],
  ["type N is range 1 .. 2;", "type at «N»: `N` is already declared here"],
  ["procedure Q (A : Integer := F) is null;", "type at «F»: Expected `Integer`, but `F` is of type `Float`\nAda never converts a number silently."],
  ["function Q return Integer is (F);", "type at «F»: Expected `Integer`, but `F` is of type `Float`\nAda never converts a number silently."],
  ["Oops : exception renames N;", "type at «N»: `N` is not an exception"],
  ["K : Float renames N;", "type at «N»: Expected `Float`, but `N` is of type `Integer`\nAda never converts a number silently."],
  ["C : constant Integer := 1; K : Integer renames C; procedure Q is begin K := 2; end;", "type at «K»: `K` cannot be changed, because it is a constant"],
  ["type T is record A : Integer := F; end record;", "type at «F»: Expected `Integer`, but `F` is of type `Float`\nAda never converts a number silently."],
  ["procedure Q with Pre => N;", "type at «N»: Expected `Boolean`, but `N` is of type `Integer`"],
  ["function Q return Integer is (1) with Post => Q'Result;", "type at «Q'Result»: Expected `Boolean`, but `Q'Result` is of type `Integer`"],
  ["function Q return Integer is (1) with Contract_Cases => True;", "type at «True»: Expected cases of the form `(Guard => Consequence, …)`"],
  ["subtype T is Integer with Predicate => T + 1;", "type at «T + 1»: Expected `Boolean`, but `T + 1` is of type `Integer`"],
  ["subtype T is Integer with Static_Predicate => T in 1 .. N;", "type at «Static_Predicate => T in 1 .. N»: This predicate is not static\nA `Static_Predicate` only compares the value with static ones. Write `Dynamic_Predicate`."],
  ["pragma Overflow_Mode (Loose);", "type at «Loose»: Expected `Strict`, `Minimized` or `Eliminated`"],
  ["function Q (A : in out Integer) return Integer is (A);\nQ (N)", "type at «Q (N)»: SPARK does not allow side effects in an expression, and `Q` changes its `in out` parameter `A`\nLater editions of SPARK allow a function with the aspect `Side_Effects`, called only as the whole right side of an assignment."],
])("%s says: %s", async (source, message) => {
  expect(await check(source)).toEqual([message]);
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
