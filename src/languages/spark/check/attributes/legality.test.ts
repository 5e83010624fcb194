import { expect, test } from "vitest";
import { staticProblems } from "../../../../testing";

const PRELUDE = `type Day is (Mon, Tue, Wed); type Byte is mod 256; type Vec is array (Positive range <>) of Integer;
type Point is record X, Y : Integer; end record; N : Integer := 1; F : Float := 1.0; D : Day := Mon; P : Point := (1, 2); V : Vec := (1, 2, 3);
`;

const check = (source) => staticProblems("spark", PRELUDE + source);

// prettier-ignore
test.each([
  ["Vec'First", "type at «Vec'First»: `Vec` has no bounds, because it is unconstrained"],
  ["Day'First (1)", "type at «Day'First (1)»: Only an array's `'First` takes a dimension"],
  ["V'Length (0)", "type at «0»: Expected a static dimension: `Vec` has 1 dimension"],
  ["V'Length (N)", "type at «N»: Expected a static dimension: `Vec` has 1 dimension"],
  ["Day'Succ (N)", "type at «N»: Expected `Day`, but `N` is of type `Integer`"],
  ["Day'Val (F)", "type at «F»: Expected an integer, but `F` is of type `Float`"],
  ["Day'Succ (Wed)", "type at «Day'Succ (Wed)»: Nothing comes after Wed in `Day`\nAda works out a static expression while compiling, so the program is illegal."],
  ["Day'Val (3)", "type at «Day'Val (3)»: No value has the position 3 in `Day`, whose base range is Mon .. Wed\nAda works out a static expression while compiling, so the program is illegal."],
  ["Integer'Min (N, F)", "type at «F»: Expected `Integer`, but `F` is of type `Float`\nAda never converts a number silently."],
  ["Integer'Value (N)", "type at «N»: Expected `String`, but `N` is of type `Integer`"],
  ["P'Valid", "type at «P'Valid»: `'Valid` needs a scalar, not `Point`\n`'Valid_Scalars` takes any value."],
  ["V'Reduce (\"+\")", "type at «V'Reduce (\"+\")»: `'Reduce` takes a subprogram and an initial value"],
  ["subtype Odd is Integer with Predicate => Odd mod 2 = 1;\nOdd'First", "type at «Odd'First»: `Odd` has a predicate, so it has no `'First`"],
  ["procedure Q with Pre => N'Old = 1;", "type at «N'Old»: `'Old` can stand only in a postcondition"],
  ["procedure Q with Post => N'Old'Old = 1;", "type at «N'Old'Old»: The prefix of `'Old` cannot hold another `'Old`"],
  ["procedure Q is begin pragma Assert (N'Loop_Entry = 1); end;", "type at «N'Loop_Entry»: `'Loop_Entry` can stand only in an assertion in a loop"],
  ["procedure Q with Post => N > 0 and then V (N)'Old = 1;", "type at «V (N)»: The assertion may never get to `V (N)`, so it cannot have `'Old`\nIt would be worked out on entry all the same. Save the whole object, as in `A'Old (I)`, or write `pragma Unevaluated_Use_Of_Old (Allow)`."],
  ["procedure Q with Post => (if N > 0 then V (N)'Old = 1);", "type at «V (N)»: The assertion may never get to `V (N)`, so it cannot have `'Old`\nIt would be worked out on entry all the same. Save the whole object, as in `A'Old (I)`, or write `pragma Unevaluated_Use_Of_Old (Allow)`."],
  ["procedure Q with Post => (case D is when Mon => V (N)'Old = 1, when others => True);", "type at «V (N)»: The assertion may never get to `V (N)`, so it cannot have `'Old`\nIt would be worked out on entry all the same. Save the whole object, as in `A'Old (I)`, or write `pragma Unevaluated_Use_Of_Old (Allow)`."],
  ["type T is limited null record; function Ok (A : T) return Boolean; procedure Q (A : T) with Post => Ok (A'Old);", "type at «A'Old»: `'Old` saves a copy, and a value of the limited type `T` cannot be copied"],
])("%s says: %s", async (source, message) => {
  expect(await check(source)).toEqual([message]);
});

// prettier-ignore
test.each([
  "L : Integer := V'Length (1) + V'First + Day'Pos (Day'Val (Byte'(2)));",
  "procedure Q with Post => N > 0 and then V'Old (N) = 1;",
  "procedure Q with Post => V (N)'Old = 1 and then N > 0;",
  "procedure Q with Post => N > 0 and V (N)'Old = 1;",
  "procedure Q with Post => (if V (N)'Old = 1 then N'Old > 0);",
  "pragma Unevaluated_Use_Of_Old (Allow); procedure Q with Post => N > 0 and then V (N)'Old = 1;",
])("%s is legal", async (source) => {
  expect(await check(source)).toEqual([]);
});
