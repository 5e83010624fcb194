import { expect, test } from "vitest";
import { staticProblems } from "../../../../testing";

const PRELUDE = `type Day is (Mon, Tue, Wed); type Byte is mod 256; type Vec is array (Positive range <>) of Integer;
type Point is record X, Y : Integer; end record; N : Integer := 1; F : Float := 1.0; D : Day := Mon; P : Point := (1, 2); V : Vec := (1, 2, 3);
type Text (Size : Natural) is record Data : String (1 .. Size); end record; type Base is tagged null record;
`;

const check = (source) => staticProblems("spark", PRELUDE + source);

// prettier-ignore
test.each([
  ["type T is range 1 .. N;", "type at «N»: `N` is not static, as a type's definition must be"],
  ["type T is mod 0;", "type at «0»: A modulus lies between 1 and `2 ** 128`"],
  ["type T is mod 2 ** 129;", "type at «2 ** 129»: A modulus lies between 1 and `2 ** 128`"],
  ["type T is digits 0;", "type at «0»: A floating-point type has at least one digit"],
  ["type T is digits 19;", "type at «19»: No floating-point type of the machine has more than 18 digits or such a range"],
  ["type T is delta 0.0 range 0.0 .. 1.0;", "type at «0.0»: A delta must be positive"],
  ["type T is delta 0.5 digits 4;", "type at «0.5»: A decimal type's delta is a power of ten"],
  ["type T is delta 0.1 digits 39;", "type at «39»: A decimal type has between 1 and 38 digits"],
  ["type T is delta 0.1 digits 0;", "type at «0»: A decimal type has between 1 and 38 digits"],
  ["type T is delta 1.0E-30 range 0.0 .. 1.0E30;", "type at «1.0E-30»: This needs more than 128 bits"],
  ["subtype T is Integer digits 3;", "type at «3»: `Integer` is not a real type, so it has no `digits` or `delta`"],
  ["type T is delta 0.5 range 0.0 .. 9.0 with Small => 1.0;", "type at «1.0»: A small must be positive, and no greater than the delta"],
  ["type T is range 0 .. 9 with Small => 1.0;", "type at «1.0»: Only an ordinary fixed-point type can be given a `Small`"],
  ["type T is range 0 .. 256 with Size => 8;", "type at «8»: The values of `T` need 9 bits"],
  ["type T is (A, B); for T use (1, 1);", "type at «(1, 1)»: Each literal needs a code of its own"],
  ["subtype T is N;", "type at «N»: `N` is not a type"],
  ["subtype T is Point range 1 .. 2;", "type at «Point range 1 .. 2»: `Point` is not a scalar type, so it has no range"],
  ["subtype T is Integer (1 .. 2);", "type at «Integer (1 .. 2)»: `Integer` takes no constraint"],
  ["subtype T is Vec (1 .. 2, 1 .. 2);", "type at «Vec (1 .. 2, 1 .. 2)»: `Vec` takes 1 range, but gets 2"],
  ["subtype T is Vec (1 .. 2); subtype U is T (1 .. 2);", "type at «T (1 .. 2)»: `T` takes no constraint"],
  ["subtype T is Text (1, 2);", "type at «Text (1, 2)»: `Text` takes 1 discriminant, but gets 2"],
  ["subtype T is Vec (Day);", "type at «Day»: Expected a range of `Integer`, but `Day` is one of `Day`"],
  ["type T is array (Float) of Integer;", "type at «Float»: Expected a discrete range, but `Float` is of type `Float`"],
  ["type T is array (1 .. 2) of Vec;", "type at «Vec»: An array's components need a constraint, and `Vec` has none"],
  ["subtype Odd is Integer with Predicate => Odd mod 2 = 1; type T is array (Odd range <>) of Integer;", "type at «Odd range <>»: An array's index cannot have a predicate"],
  ["type T is record A : Vec; end record;", "type at «Vec»: A component needs a constraint, and `Vec` has none"],
  ["type T is record A : Integer; a : Float; end record;", "type at «a»: This record already has a component `a`"],
  ["type T (A : Float) is null record;", "type at «Float»: A discriminant must be of a discrete type"],
  ["type T is record A : Boolean; case A is when others => null; end case; end record;", "type at «A»: `A` is not a discriminant of this record"],
  ["type T (A : Day) is record case A is when Mon .. Tue => null; end case; end record;", "type at «A»: No choice covers `Wed`\nA `case` must cover every value. `when others` covers the rest."],
  ["type T is new Base;", "type at «new Base»: A type derived from a tagged one needs `with null record` or new components"],
  ["type T is new Point with null record;", "type at «new Point with null record»: Only a tagged type can be extended, and `Point` is not one"],
  ["type T is new Integer; K : T := N;", "type at «N»: Expected `T`, but `N` is of type `Integer`\nAda never converts a number silently."],
])("%s says: %s", async (source, message) => {
  expect(await check(source)).toEqual([message]);
});

// prettier-ignore
test.each([
  "type T is mod 1; type U is mod 2 ** 128;",
  "type T is digits 1; type U is digits 18; subtype W is Float digits 6;",
  "type T is delta 0.1 digits 1; type U is delta 0.1 digits 38;",
  "type T is delta 0.5 range 0.0 .. 9.0 with Small => 0.5; subtype U is T delta 0.5;",
  "type T is range 0 .. 255 with Size => 8; type U is range -128 .. 0; for U'Size use 8;",
  "type T is (A, B); for T use (1, 2);",
  "subtype T is Text (Size => N); subtype U is Vec (V'Range); type Row is new Vec (1 .. 2);",
  "type T is new Day range Mon .. Tue; K : T := Mon;",
  "type T (A : Day) is record case A is when Mon .. Tue => null; when Wed => B : Integer; end case; end record;",
  "type T is array (Day, Boolean) of Vec (1 .. 2);",
])("%s is legal", async (source) => {
  expect(await check(source)).toEqual([]);
});
