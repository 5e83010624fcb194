import { expect, test } from "vitest";
import { staticProblems } from "../../../../testing";

const PRELUDE = `type Day is (Mon, Tue, Wed); type Byte is mod 256; type Vec is array (Positive range <>) of Integer;
type Point is record X, Y : Integer; end record; N : Integer := 1; F : Float := 1.0; D : Day := Mon; P : Point := (1, 2); V : Vec := (1, 2, 3);
type Text (Size : Natural) is record Data : String (1 .. Size); end record; type Base is tagged null record;
`;

const check = (source) => staticProblems("spark", PRELUDE + source);

// prettier-ignore
test.each([
  ["type T is range 1 .. N;", "`N` is not static"],
  ["type T is mod 0;", "A modulus lies between 1 and `2 ** 128`"],
  ["type T is mod 2 ** 129;", "A modulus lies between 1 and `2 ** 128`"],
  ["type T is digits 0;", "A floating-point type has at least one digit"],
  ["type T is digits 19;", "No floating-point type of the machine has more than 18 digits"],
  ["type T is delta 0.0 range 0.0 .. 1.0;", "A delta must be positive"],
  ["type T is delta 0.5 digits 4;", "A decimal type's delta is a power of ten"],
  ["type T is delta 0.1 digits 39;", "A decimal type has between 1 and 38 digits"],
  ["type T is delta 0.1 digits 0;", "A decimal type has between 1 and 38 digits"],
  ["type T is delta 1.0E-30 range 0.0 .. 1.0E30;", "This needs more than 128 bits"],
  ["subtype T is Integer digits 3;", "`Integer` is not a real type"],
  ["type T is delta 0.5 range 0.0 .. 9.0 with Small => 1.0;", "A small must be positive, and no greater than the delta"],
  ["type T is range 0 .. 9 with Small => 1.0;", "Only an ordinary fixed-point type can be given a `Small`"],
  ["type T is range 0 .. 256 with Size => 8;", "The values of `T` need 9 bits"],
  ["type T is (A, B); for T use (1, 1);", "Each literal needs a code of its own"],
  ["subtype T is N;", "`N` is not a type"],
  ["subtype T is Point range 1 .. 2;", "`Point` is not a scalar type, so it has no range"],
  ["subtype T is Integer (1 .. 2);", "`Integer` takes no constraint"],
  ["subtype T is Vec (1 .. 2, 1 .. 2);", "`Vec` takes 1"],
  ["subtype T is Vec (1 .. 2); subtype U is T (1 .. 2);", "`T` takes no constraint"],
  ["subtype T is Text (1, 2);", "`Text` takes 1"],
  ["subtype T is Vec (Day);", "Expected a range of `Integer`, but `Day` is one of `Day`"],
  ["type T is array (Float) of Integer;", "Expected a discrete range"],
  ["type T is array (1 .. 2) of Vec;", "An array's components need a constraint, and `Vec` has none"],
  ["subtype Odd is Integer with Predicate => Odd mod 2 = 1; type T is array (Odd range <>) of Integer;", "An array's index cannot have a predicate"],
  ["type T is record A : Vec; end record;", "A component needs a constraint, and `Vec` has none"],
  ["type T is record A : Integer; a : Float; end record;", "This record already has a component `a`"],
  ["type T (A : Float) is null record;", "A discriminant must be of a discrete type"],
  ["type T is record A : Boolean; case A is when others => null; end case; end record;", "`A` is not a discriminant of this record"],
  ["type T (A : Day) is record case A is when Mon .. Tue => null; end case; end record;", "No choice covers `Wed`"],
  ["type T is new Base;", "A type derived from a tagged one needs `with null record`"],
  ["type T is new Point with null record;", "Only a tagged type can be extended, and `Point` is not one"],
  ["type T is new Integer; K : T := N;", "Expected `T`, but `N` is of type `Integer`"],
])("%s says: %s", async (source, message) => {
  expect(await check(source)).toEqual([expect.stringContaining(`type: ${message}`)]);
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
