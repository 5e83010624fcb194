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
  ["N + F", "`+` cannot combine `Integer` with `Float`"],
  ["Float'(1)", "Expected `Float`, but `1` is an integer"],
  ["6 and 3", "`and` is not defined for an integer"],
  ["Integer'(6 and 3)", "`and` is not defined for `Integer`"],
  ["Wed", "`Wed` could be of type `Day` or `Tint`"],
  ["Wed = Wed", "This could mean `Day = Day` or `Tint = Tint`"],
  ["(1, 2)", "Nothing here says which type `(1, 2)` has"],
  ["Integer + 1", "`Integer` is a type, not a value"],
  ["Integer (D)", "Ada cannot convert `Day` to `Integer`"],
  ["N'First", "needs an array or a scalar subtype"],
  ["G'Length (3)", "Expected a static dimension"],
  ["G (1)", "`G` has 2 dimensions"],
  ["P.Z", "`Point` has no component `Z`"],
  ["(if N > 0 then 1)", "This `if` needs an `else`"],
  ["(if N > 0 then N else F)", "Expected `Integer`, but `F` is of type `Float`"],
  ["N in 1 | True", "Expected `Integer`, but `True` is of type `Boolean`"],
  ["(for all E in V => E > 0)", "`V` is an array, not a range"],
  ["Positive'(0)", "0 is outside the range 1 .. 2147483647 of `Positive`"],
  ["Integer'(2 ** 40) / 2 ** 20", "1099511627776 is outside the range"],
  ["Positive ((declare K : constant Integer := 0; begin K))", "0 is outside the range"],
  ["N + 2 ** 31", "2147483648 does not fit `Integer`"],
  ["Byte'(256 - 1)", "256 does not fit `Byte`"],
  ["2 ** (-1)", "An integer cannot be raised to a negative power"],
  ["(if N > 0 then 1 / 0 else 1)", "Division by zero"],
  ["Float'(1.0E39)", "is outside the range"],
  ["(for all I in 1.0 .. 2.0 => True)", "Expected a discrete range"],
  ["type Money is delta 0.01 digits 4; M : Money := 0.001;", "`0.001` has more decimals than `Money` can hold"],
  ["K : constant := N;", "`N` is not static"],
  ["(case D is when Mon => 1, when Wed => 2)", "No choice covers `Tue`"],
  ["(case N is when 1 .. 5 => 1, when 5 => 2, when others => 3)", "Two choices cover `5`"],
  ["(case D is when others => 1, when Mon => 2)", "`others` must be the last choice"],
  ["(case Natural'(N) is when -1 => 1, when others => 2)", "The selector can never be `-1`"],
  ["Vec'(1 => 0, 3 => 0)", "This aggregate gives no value for `2`"],
  ["Vec'(N => 0, 2 => 0)", "`N` is not static"],
  ["Vec'(1, 2 => 0)", "An array aggregate is positional or named, but not both"],
  ["V = (others => 0)", "`others` needs bounds"],
  ["Point'(1, 2, 3)", "1 value too many"],
  ["Point'(1, X => 2, Y => 3)", "`X` already has a value"],
  ["Shape'(N > 0, 1)", "`Round` must be static here"],
  ["Shape'(Round => False, R => 1)", "is not part of this variant"],
  ["P'Update (1, Y => 2)", "`'Update` must name what each value is for"],
  ["V'Update (1 => <>)", "`'Update` needs a value, not `<>`"],
  ["V'Update (others => 0)", "`'Update` cannot have `others`"],
  ["P'Update (X | X => 0)", "`X` is updated twice"],
  ["G'Update ((1, 2, 1) => 0)", "Expected 2 indices in parentheses"],
  ["(declare N : constant Integer := N; begin N)", "`N` cannot be used in its own declaration"],
  ["T : Duration := 1.0;\nDuration (-T * T)", "needs a type before it can take a sign"],
  ["N : Float;", "`N` is already declared here"],
  ["type T is tagged record X : Integer; end record; type U is new T with record X : Float; end record;", "already has a component `X`"],
  ["K : Integer := Missing;", "`Missing` is not declared"],
  ["procedure Q (A : Integer) is begin A := 1; end;", "`A` cannot be changed, because it is an `in` parameter"],
  ["procedure Q (A : out Integer) is begin Q (1); end;", "`1` cannot be changed, because it is not a variable"],
  ["procedure Q (A : in out Vec) with Post => (for all I in A'Range => A (I)'Old = 0);", "`A (I)` has no value yet on entry"],
  ["function Q return Integer with Pre => Q'Result > 0;", "can stand only in the postcondition"],
  ["subtype Even is Integer with Static_Predicate => Even mod 2 = 0;", "This predicate is not static"],
  ["L : Ref := null;", "SPARK does not allow `null`\nLater editions"],
  ["package Q with SPARK_Mode is L : Ref := null; end Q;", "SPARK does not allow `null`"],
  ["L : Ref := new Point;", "SPARK does not allow allocators\nLater editions"],
  ["function Q (L : Ref) return Point is (L.all);", "SPARK does not allow dereferences\nLater editions"],
  ["function Q (L : Ref) return Integer is (L.X);", "dereferences, and this is an implicit one"],
  ["procedure B is begin N := 2; end; function Q return Integer is begin B; return 1; end;\nQ", "and `Q` changes `N`"],
  ["subtype S is Point with Predicate => S /= (1, Y => <>);", "In an assertion an aggregate must be fully defined"],
  ["Square : Shape (False);\nSquare.R", "This record never has a component `R`"],
])("%s says: %s", async (source, message) => {
  const problems = await check(PRELUDE + source);
  expect(problems.map(({ kind, message }) => `${kind}: ${message}`)).toEqual([expect.stringContaining(message)]);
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
