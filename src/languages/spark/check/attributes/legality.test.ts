import { expect, test } from "vitest";
import { staticProblems } from "../../../../testing";

const PRELUDE = `type Day is (Mon, Tue, Wed); type Byte is mod 256; type Vec is array (Positive range <>) of Integer;
type Point is record X, Y : Integer; end record; N : Integer := 1; F : Float := 1.0; D : Day := Mon; P : Point := (1, 2); V : Vec := (1, 2, 3);
`;

const check = (source) => staticProblems("spark", PRELUDE + source);

// prettier-ignore
test.each([
  ["Vec'First", "`Vec` has no bounds, because it is unconstrained"],
  ["Day'First (1)", "Only an array's `'First` takes a dimension"],
  ["V'Length (0)", "Expected a static dimension"],
  ["V'Length (N)", "Expected a static dimension"],
  ["Day'Succ (N)", "Expected `Day`, but `N` is of type `Integer`"],
  ["Day'Val (F)", "Expected an integer"],
  ["Day'Succ (Wed)", "Nothing comes after Wed in `Day`"],
  ["Day'Val (3)", "No value has the position 3"],
  ["Integer'Min (N, F)", "Expected `Integer`, but `F` is of type `Float`"],
  ["Integer'Value (N)", "Expected `String`"],
  ["P'Valid", "`'Valid` needs a scalar, not `Point`"],
  ["V'Reduce (\"+\")", "`'Reduce` takes a subprogram and an initial value"],
  ["subtype Odd is Integer with Predicate => Odd mod 2 = 1;\nOdd'First", "`Odd` has a predicate, so it has no `'First`"],
  ["procedure Q with Pre => N'Old = 1;", "`'Old` can stand only in"],
  ["procedure Q with Post => N'Old'Old = 1;", "The prefix of `'Old` cannot hold another `'Old`"],
  ["procedure Q is begin pragma Assert (N'Loop_Entry = 1); end;", "`'Loop_Entry` can stand only in"],
  ["procedure Q with Post => N > 0 and then V (N)'Old = 1;", "The assertion may never get to `V (N)`"],
  ["procedure Q with Post => (if N > 0 then V (N)'Old = 1);", "The assertion may never get to `V (N)`"],
  ["procedure Q with Post => (case D is when Mon => V (N)'Old = 1, when others => True);", "The assertion may never get to `V (N)`"],
  ["type T is limited null record; function Ok (A : T) return Boolean; procedure Q (A : T) with Post => Ok (A'Old);", "`'Old` saves a copy"],
])("%s says: %s", async (source, message) => {
  expect(await check(source)).toEqual([expect.stringContaining(`type: ${message}`)]);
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
