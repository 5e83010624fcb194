import { expect, test } from "vitest";
import { staticProblems } from "../../../../testing";

const PRELUDE = `type Day is (Mon, Tue, Wed); type Byte is mod 256; type Vec is array (Positive range <>) of Integer;
type Point is record X, Y : Integer; end record; N : Integer := 1; F : Float := 1.0; D : Day := Mon; P : Point := (1, 2); V : Vec := (1, 2, 3);
type Grid is array (1 .. 2, 1 .. 2) of Integer; type Mix is record A : Integer; B : Float; end record; G : Grid := ((1, 2), (3, 4)); B : Byte := 1;
type Text (Size : Natural) is null record; type Base is tagged record Id : Integer; end record; type Child is new Base with null record;
type Volt is delta 0.5 range 0.0 .. 9.0; U : Volt := 1.0; type Floats is array (1 .. 2) of Float; Fs : Floats := (1.0, 2.0);
`;

const check = (source) => staticProblems("spark", PRELUDE + source);

// prettier-ignore
test.each([
  ["F mod F", "`mod` is not defined for `Float`"],
  ["F rem F", "`rem` is not defined for `Float`"],
  ["D + D", "`+` is not defined for `Day`"],
  ["-D", "`-` is not defined for `Day`"],
  ["abs P", "`abs` is not defined for `Point`"],
  ["not N", "`not` is not defined for `Integer`"],
  ["N xor N", "`xor` is not defined for `Integer`"],
  ["V or V", "`or` is not defined for `Vec`"],
  ["F ** F", "`**` is not defined for `Float`"],
  ["F * N", "`*` cannot combine `Float` with `Integer`"],
  ["N / U", "`/` cannot combine `Integer` with `Volt`"],
  ["B + N", "`+` cannot combine `Byte` with `Integer`"],
  ["N = D", "`=` cannot combine `Integer` with `Day`"],
  ["P < P", "`<` is not defined for `Point`"],
  ["Fs < Fs", "`<` is not defined for `Floats`"],
  ["G <= G", "`<=` is not defined for `Grid`"],
  ["V & F", "`&` cannot combine `Vec` with `Float`"],
  ["P in P .. P", "A range needs scalars"],
  ["(if N then 1 else 2)", "Expected `Boolean`, but `N` is of type `Integer`"],
  ["(case F is when others => 1)", "A `case` needs a discrete selector"],
  ["(case N is when N => 1, when others => 2)", "`N` is not static"],
  ["(case B is when 0 .. 254 => 1)", "No choice covers `255`"],
  ["(case B is when 1 .. 255 => 1)", "No choice covers `0`"],
  ["(declare K : Integer := 1; begin K)", "A `declare` expression can declare only constants and renamings"],
  ["(for all E of N => True)", "Expected an array, but `N` is of type `Integer`"],
  ["(for all E of V => E)", "Expected `Boolean`, but `E` is of type `Integer`"],
  ["N > 0 or else raise N", "`N` is not an exception"],
  ["Integer (N, N)", "A conversion to `Integer` takes one value"],
  ["Day (N)", "Ada cannot convert `Integer` to `Day`"],
  ["Vec (Fs)", "Ada cannot convert `Floats` to `Vec`"],
  ["Vec (G)", "Ada cannot convert `Grid` to `Vec`"],
  ["Child (Base'(Id => 1))", "Ada cannot convert `Base` to `Child`"],
  ["Integer'(1, 2)", "Expected `Integer`, but `(1, 2)` is an aggregate"],
  ["type Roman is ('I', 'V'); type Number is array (1 .. 2) of Roman;\nNumber'(\"IX\")", "`'X'` is not a value of `Roman`"],
  ["Vec'(null record)", "`null record` is not an array"],
  ["Vec'(1 .. 2 => 0, 2 => 1)", "Two choices cover `2`"],
  ["Vec'(1 .. 0 => 0, 1 => 1)", "An empty range must be an aggregate's only choice"],
  ["Vec'(V with 1)", "Only a tagged record can be extended"],
  ["Grid'(1, others => (2, 3))", "`Grid` has 2 dimensions, so this must be an aggregate"],
  ["Point'[1, 2]", "A record aggregate stands in parentheses"],
  ["Point'(X => 1)", "This aggregate gives `Y` no value"],
  ["Point'(X => 1, X => 2, Y => 3)", "`X` gets two values"],
  ["Point'(1, 2, others => 3)", "No component is left for `others`"],
  ["Mix'(others => 1)", "`1` cannot be the value of both `Integer` and `Float` components"],
  ["Child'(P with null record)", "`Child` does not extend `Point`"],
  ["N'Update (1 => 2)", "`'Update` needs an array or a record, not `Integer`"],
  ["Grid'(G with delta 1 => 2)", "A delta aggregate cannot change an array of several dimensions"],
  ["T : Text (1);\nText'(T with delta Size => 2)", "`Size` is a discriminant, so it cannot be updated"],
  ["P'Update (Z => 1)", "`Point` has no component `Z`"],
])("%s says: %s", async (source, message) => {
  expect(await check(source)).toEqual([expect.stringContaining(`type: ${message}`)]);
});

// prettier-ignore
test.each([
  "L : Volt := N * U + U * N - U / N + Volt (U * U);",
  "L : Float := F ** N * (2.0 * 1.5);",
  "L : Boolean := V < V and (B and not B) = 0;",
  "L : Vec := N & V & N & (1, 2);",
  "L : Integer := (case B is when 0 => 1, when 1 .. 255 => 2);",
  "L : Integer := (declare K : Integer renames V (1); begin K);",
  "L : Integer := (if N > 0 then raise Program_Error with \"no\" else 1);",
  "L : Base := Base (Child'(Id => 1)); M : Child := (L with null record);",
  "L : Point := (1, 2, others => <>); M : Mix := (others => <>);",
  "L : Vec := (1 .. 0 => 0); M : Vec := (N .. 3 => 0); O : Vec (1 .. 2) := (if N > 0 then (others => 0) else (others => 1));",
])("%s is legal", async (source) => {
  expect(await check(source)).toEqual([]);
});
