import { expect, test } from "vitest";
import { analyze } from "../../../analysis";
import { StaticAnalysis } from "../../../analysis/static-analysis";
import { frontEnd } from "..";

const PRELUDE = `type Day is (Mon, Tue, Wed); type Tint is (Red, Wed); type Byte is mod 256;
type Point is record X, Y : Integer; end record; type Vec is array (Positive range <>) of Integer;
type Grid is array (1 .. 2, 1 .. 2) of Integer; type Ref is access Point;
type Shape (Round : Boolean := True) is record case Round is when True => R : Natural; when False => null; end case; end record;
N : Integer := 1; F : Float := 1.0; D : Day := Mon; P : Point := (1, 2); V : Vec := (1, 2, 3); G : Grid := ((1, 2), (3, 4));
`;

const check = async (source: string) =>
  (await analyze(source, { language: "spark", until: "check" })).diagnostics;

// prettier-ignore
test.each([
  ["N + F", "type: `+` cannot combine `Integer` with `Float`\nAda never converts a number silently. Write a conversion, as in `Float (N)`."],
  ["Float'(1)", "type: Expected `Float`, but `1` is an integer\nAda never converts a number silently."],
  ["6 and 3", "type: `and` is not defined for an integer\nIt takes Booleans, modular integers or arrays of Booleans."],
  ["Integer'(6 and 3)", "type: `and` is not defined for `Integer`\nIt takes Booleans, modular integers or arrays of Booleans."],
  ["Wed", "type: `Wed` could be of type `Day` or `Tint`\nName the type in front, as in `Day'(…)`."],
  ["Wed = Wed", "type: This could mean `Day = Day` or `Tint = Tint`\nName an operand's type in front of it, as in `T'(…)`."],
  ["(1, 2)", "type: Nothing here says which type `(1, 2)` has\nName the type in front, as in `T'(…)`."],
  ["Integer + 1", "type: `Integer` is a type, not a value"],
  ["Integer (D)", "type: Ada cannot convert `Day` to `Integer`\nOnly numbers, arrays of like shape and types derived from one another convert. For enumerations there are `'Pos` and `'Val`."],
  ["N'First", "type: `'First` needs an array or a scalar subtype, but `N` is a value of type `Integer`"],
  ["G'Length (3)", "type: Expected a static dimension: `Grid` has 2 dimensions"],
  ["G (1)", "type: `G` has 2 dimensions, but this names 1"],
  ["P.Z", "type: `Point` has no component `Z`\nIt has `X` and `Y`."],
  ["(if N > 0 then 1)", "type: This `if` needs an `else`, because `1` is not a Boolean\nA missing `else` means `else True`."],
  ["(if N > 0 then N else F)", "type: Expected `Integer`, but `F` is of type `Float`\nAda never converts a number silently."],
  ["N in 1 | True", "type: Expected `Integer`, but `True` is of type `Boolean`"],
  ["(for all E in V => E > 0)", "type: `V` is an array, not a range\nWrite `of` for its elements, or `'Range` after it for its indices."],
  ["Positive'(0)", "type: 0 is outside the range 1 .. 2147483647 of `Positive`\nAda works out a static expression while compiling, so the program is illegal."],
  ["Integer'(2 ** 40) / 2 ** 20", "type: 1099511627776 is outside the range -2147483648 .. 2147483647 of `Integer`\nAda works out a static expression while compiling, so the program is illegal."],
  ["Positive ((declare K : constant Integer := 0; begin K))", "type: 0 is outside the range 1 .. 2147483647 of `Positive`\nAda works out a static expression while compiling, so the program is illegal."],
  ["N + 2 ** 31", "type: 2147483648 does not fit `Integer`, whose base range is -2147483648 .. 2147483647\nAda works out a static expression while compiling, so the program is illegal."],
  ["Byte'(256 - 1)", "type: 256 does not fit `Byte`, whose base range is 0 .. 255\nAda works out a static expression while compiling, so the program is illegal."],
  ["2 ** (-1)", "type: An integer cannot be raised to a negative power, and this one is -1\nAda works out a static expression while compiling, so the program is illegal."],
  ["(if N > 0 then 1 / 0 else 1)", "type: Division by zero: this is 1 / 0\nAda works out a static expression while compiling, so the program is illegal."],
  ["Float'(1.0E39)", "type: 1.00000000000000000000E+39 is outside the range -3.4028234663852885981E+38 .. 3.4028234663852885981E+38 of `Float`\nAda works out a static expression while compiling, so the program is illegal."],
  ["(for all I in 1.0 .. 2.0 => True)", "type: Expected a discrete range, but `1.0 .. 2.0` is of type a real number"],
  ["type Money is delta 0.01 digits 4; M : Money := 0.001;", "type: `0.001` has more decimals than `Money` can hold\nAda works out a static expression while compiling, so the program is illegal."],
  ["K : constant := N;", "type: `N` is not static, so the constant needs a type"],
  ["(case D is when Mon => 1, when Wed => 2)", "type: No choice covers `Tue`\nA `case` must cover every value. `when others` covers the rest."],
  ["(case N is when 1 .. 5 => 1, when 5 => 2, when others => 3)", "type: Two choices cover `5`"],
  ["(case D is when others => 1, when Mon => 2)", "type: `others` must be the last choice, and stand alone"],
  ["(case Natural'(N) is when -1 => 1, when others => 2)", "type: The selector can never be `-1`"],
  ["Vec'(1 => 0, 3 => 0)", "type: This aggregate gives no value for `2`"],
  ["Vec'(N => 0, 2 => 0)", "type: `N` is not static\nOnly an aggregate with a single choice may compute it."],
  ["Vec'(1, 2 => 0)", "type: An array aggregate is positional or named, but not both"],
  ["V = (others => 0)", "type: `others` needs bounds, and nothing here gives any\nName a constrained subtype in front, as in `T'(others => …)`."],
  ["Point'(1, 2, 3)", "type: This aggregate has 1 value too many for `Point`"],
  ["Point'(1, X => 2, Y => 3)", "type: `X` already has a value, or is not part of this variant"],
  ["Shape'(N > 0, 1)", "type: `Round` must be static here\nIt decides which components the aggregate has."],
  ["Shape'(Round => False, R => 1)", "type: `R` already has a value, or is not part of this variant"],
  ["P'Update (1, Y => 2)", "type: `'Update` must name what each value is for"],
  ["V'Update (1 => <>)", "type: `'Update` needs a value, not `<>`"],
  ["V'Update (others => 0)", "type: `'Update` cannot have `others`\nWhat it does not name keeps its value."],
  ["P'Update (X | X => 0)", "type: `X` is updated twice\nA record's components are updated in no particular order."],
  ["G'Update ((1, 2, 1) => 0)", "type: Expected 2 indices in parentheses, but found `(1, 2, 1)`"],
  ["(declare N : constant Integer := N; begin N)", "type: `N` cannot be used in its own declaration"],
  ["T : Duration := 1.0;\nDuration (-T * T)", "type: A fixed-point product needs a type before it can take a sign\nConvert the product alone, as in `-Duration (A * B)`."],
  ["N : Float;", "type: `N` is already declared here"],
  ["type T is tagged record X : Integer; end record; type U is new T with record X : Float; end record;", "type: This record already has a component `X`"],
  ["K : Integer := Missing;", "type: `Missing` is not declared"],
  ["procedure Q (A : Integer) is begin A := 1; end;", "type: `A` cannot be changed, because it is an `in` parameter"],
  ["procedure Q (A : out Integer) is begin Q (1); end;", "type: `1` cannot be changed, because it is not a variable"],
  ["procedure Q (A : in out Vec) with Post => (for all I in A'Range => A (I)'Old = 0);", "type: `A (I)` has no value yet on entry\nMove `'Old` to the array or record, as in `A'Old (I)`."],
  ["function Q return Integer with Pre => Q'Result > 0;", "type: `Q'Result` can stand only in the postcondition of a function `Q`"],
  ["subtype Even is Integer with Static_Predicate => Even mod 2 = 0;", "type: This predicate is not static\nA `Static_Predicate` only compares the value with static ones. Write `Dynamic_Predicate`."],
  ["L : Ref := null;", "type: SPARK does not allow `null`\nLater editions of SPARK allow it, under their rules of ownership."],
  ["package Q with SPARK_Mode is L : Ref := null; end Q;", "type: SPARK does not allow `null`\nLater editions of SPARK allow it, under their rules of ownership."],
  ["L : Ref := new Point;", "type: SPARK does not allow allocators\nLater editions of SPARK allow it, under their rules of ownership."],
  ["function Q (L : Ref) return Point is (L.all);", "type: SPARK does not allow dereferences\nLater editions of SPARK allow it, under their rules of ownership."],
  ["function Q (L : Ref) return Integer is (L.X);", "type: SPARK does not allow dereferences, and this is an implicit one\nLater editions of SPARK allow it, under their rules of ownership."],
  ["procedure B is begin N := 2; end; function Q return Integer is begin B; return 1; end;\nQ", "type: SPARK does not allow side effects in an expression, and `Q` changes `N`\nLater editions of SPARK allow a function with the aspect `Side_Effects`, called only as the whole right side of an assignment."],
  ["subtype S is Point with Predicate => S /= (1, Y => <>);", "type: In an assertion an aggregate must be fully defined, but `<>` leaves `Y` without a value\nToday's SPARK restricts this everywhere. A default in the type counts as a value."],
  ["Square : Shape (False);\nSquare.R", "type: This record never has a component `R`, because its `Round` is False\nAda raises `Constraint_Error` here. SPARK rejects it, because that is known without running."],
])("%s says: %s", async (source, message) => {
  const problems = await check(PRELUDE + source);
  expect(problems.map(({ kind, message }) => `${kind}: ${message}`)).toEqual([message]);
  expect(problems[0].kind).toBe("type");
});

// prettier-ignore
test.each([
  "D = Wed and Red < Wed",
  "False and then Integer (1 / 0) > 0",
  "(case Integer'Last + 1 is when 1 => 1, when others => 2)",
  "(case 2 is when 1 => 1 / 0, when others => 2)",
  "subtype Ends is Day with Static_Predicate => Ends in Mon | Wed;\n(case D is when Ends => 1, when Tue => 2)",
  "function Q return Integer is K : Integer := 0; procedure B is begin K := 1; end; begin B; return K; end;\nQ",
  "function A return Boolean with Post => B; function B return Boolean is (True);",
  "function Q (L : access Point) return Boolean; function R (L : Ref) return Boolean is (Q (L));",
])("%s is legal", async (source) => {
  expect(await check(PRELUDE + source)).toEqual([]);
});

// prettier-ignore
test.each([
  ["with Lists; use Lists; procedure P is L : List := Make (1) & 2; begin Add (L, Size (L) + 1); L.Head := (1, 2); end;", "`Lists`"],
  ["package body P is X : T := F (Y); procedure Q is begin R (X.A); end; end P;", "the specification of `P`"],
  ["package A.B is X : T := Zero; end A.B;", "`A`"],
  ["generic type T is private; package G is end; package I is new G (Integer); X : I.T := I.F (1);", "generic"],
  ["procedure P is task T; task body T is begin delay 1.0; end; begin T.Start; end;", "tasks"],
  ["package P is type T is tagged private; private type T is tagged record X : Integer; end record; end P; type U is new P.T with record X : Float; end record;", "a private component"],
  ["type T is tagged null record; function F (X : T'Class) return Integer is (X.Size + 1);", "class-wide"],
])("%s gets one warning", async (source, cause) => {
  expect(await check(source)).toMatchObject([{ kind: "unsupported", severity: "warning", message: expect.stringContaining(cause) }]);
});

// prettier-ignore
test.each([
  ["A + B * 2 > C", "A: Integer, B: Integer, C: Integer"],
  ["not A = B", "A: Boolean, B: Boolean"],
  ["X = Y and Y < 1.5", "X: Float, Y: Float"],
  ["S & \"!\"", "S: String"],
  ["type Day is (Mon, Tue);\nD /= Mon and d = E", "D: Day, E: Day"],
  ["A (I) > A'Last", "A: array (Positive range <>) of Integer, I: Integer"],
  ["N : Natural; K : Integer range 1 .. N; M : Integer := K + 1; Unused : Float;\nM", "N: Natural, K: Integer range 1 .. N"],
  ["Post => F'Result > X'Old", "F'Result: Integer, X'Old: Integer"],
])("%s has the free variables %s", (source, expected) => {
  const { checked, parsed, problems } = new StaticAnalysis(frontEnd, source, { check: true });
  const variables = checked?.freeVariables(parsed.expressions[0]).map(({ name, type }) => `${name}: ${type}`);
  expect([problems, variables?.join(", ")]).toEqual([[], expected]);
});

// prettier-ignore
test.each([
  ["package Q is type T is range 0 .. 9; end Q; K : Q.T := N;", ["Q.T (N)"]],
  ["with Interfaces; K : Interfaces.Unsigned_8 := N;", ["Interfaces.Unsigned_8 (N)"]],
  ["procedure Q (Float : Integer) is K : Standard.Float := N; begin null; end;", ["Standard.Float (N)"]],
  ["procedure Q is begin Put_Line (\"a\"); end;", ["Ada.Text_IO.Put_Line"]],
  ["procedure Q is begin Put_Line (N); end;", []],
  ["16#FG", []],
  ["Begin_", []],
])("%s is offered only repairs that work", async (source, repairs) => {
  const [{ fixes }] = await check(PRELUDE + source);
  expect(fixes.map(({ text }) => text)).toEqual(repairs);
});
