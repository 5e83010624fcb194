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
  ["F mod F", "type at «mod»: `mod` is not defined for `Float`\nIt takes integers."],
  ["F rem F", "type at «rem»: `rem` is not defined for `Float`\nIt takes integers."],
  ["D + D", "type at «+»: `+` is not defined for `Day`"],
  ["-D", "type at «-»: `-` is not defined for `Day`"],
  ["abs P", "type at «abs»: `abs` is not defined for `Point`"],
  ["not N", "type at «not»: `not` is not defined for `Integer`\nIt takes Booleans, modular integers or arrays of Booleans."],
  ["N xor N", "type at «xor»: `xor` is not defined for `Integer`\nIt takes Booleans, modular integers or arrays of Booleans."],
  ["V or V", "type at «or»: `or` is not defined for `Vec`\nIt takes Booleans, modular integers or arrays of Booleans."],
  ["F ** F", "type at «**»: `**` is not defined for `Float`\nIt takes an integer or a float, and an exponent of type `Integer`."],
  ["F * N", "type at «*»: `*` cannot combine `Float` with `Integer`\nAda never converts a number silently. Write a conversion, as in `Float (N)`."],
  ["N / U", "type at «/»: `/` cannot combine `Integer` with `Volt`\nAda never converts a number silently. Write a conversion, as in `Float (N)`."],
  ["B + N", "type at «+»: `+` cannot combine `Byte` with `Integer`\nAda never converts a number silently. Write a conversion, as in `Float (N)`."],
  ["N = D", "type at «=»: `=` cannot combine `Integer` with `Day`"],
  ["P < P", "type at «<»: `<` is not defined for `Point`\nOnly scalars and one-dimensional arrays of discrete values have an order."],
  ["Fs < Fs", "type at «<»: `<` is not defined for `Floats`\nOnly scalars and one-dimensional arrays of discrete values have an order."],
  ["G <= G", "type at «<=»: `<=` is not defined for `Grid`\nOnly scalars and one-dimensional arrays of discrete values have an order."],
  ["V & F", "type at «&»: `&` cannot combine `Vec` with `Float`"],
  ["P in P .. P", "type at «P .. P»: A range needs scalars, but these are of type `Point`"],
  ["(if N then 1 else 2)", "type at «N»: Expected `Boolean`, but `N` is of type `Integer`"],
  ["(case F is when others => 1)", "type at «F»: A `case` needs a discrete selector, but this is of type `Float`"],
  ["(case N is when N => 1, when others => 2)", "type at «N»: `N` is not static\nThe choices of a `case` must be known without running the program."],
  ["(case B is when 0 .. 254 => 1)", "type at «B»: No choice covers `255`\nA `case` must cover every value. `when others` covers the rest."],
  ["(case B is when 1 .. 255 => 1)", "type at «B»: No choice covers `0`\nA `case` must cover every value. `when others` covers the rest."],
  ["(declare K : Integer := 1; begin K)", "type at «K : Integer := 1;»: A `declare` expression can declare only constants and renamings"],
  ["(for all E of N => True)", "type at «N»: Expected an array, but `N` is of type `Integer`\nA range follows `in`, not `of`."],
  ["(for all E of V => E)", "type at «E»: Expected `Boolean`, but `E` is of type `Integer`"],
  ["N > 0 or else raise N", "type at «N»: `N` is not an exception"],
  ["Integer (N, N)", "type at «Integer (N, N)»: A conversion to `Integer` takes one value"],
  ["Day (N)", "type at «Day (N)»: Ada cannot convert `Integer` to `Day`\nOnly numbers, arrays of like shape and types derived from one another convert. For enumerations there are `'Pos` and `'Val`."],
  ["Vec (Fs)", "type at «Vec (Fs)»: Ada cannot convert `Floats` to `Vec`\nOnly numbers, arrays of like shape and types derived from one another convert. For enumerations there are `'Pos` and `'Val`."],
  ["Vec (G)", "type at «Vec (G)»: Ada cannot convert `Grid` to `Vec`\nOnly numbers, arrays of like shape and types derived from one another convert. For enumerations there are `'Pos` and `'Val`."],
  ["Child (Base'(Id => 1))", "type at «Child (Base'(Id => 1))»: Ada cannot convert `Base` to `Child`\nAn extension aggregate adds the missing components: `(Base'(Id => 1) with …)`."],
  ["Integer'(1, 2)", "type at «(1, 2)»: Expected `Integer`, but `(1, 2)` is an aggregate"],
  ["type Roman is ('I', 'V'); type Number is array (1 .. 2) of Roman;\nNumber'(\"IX\")", "type at «\"IX\"»: `'X'` is not a value of `Roman`"],
  ["Vec'(null record)", "type at «(null record)»: `null record` is not an array\nAn empty array is `[]`."],
  ["Vec'(1 .. 2 => 0, 2 => 1)", "type at «2»: Two choices cover `2`"],
  ["Vec'(1 .. 0 => 0, 1 => 1)", "type at «1 .. 0»: An empty range must be an aggregate's only choice"],
  ["Vec'(V with 1)", "type at «(V with 1)»: Only a tagged record can be extended. To change an array, write `with delta`"],
  ["Grid'(1, others => (2, 3))", "type at «1»: `Grid` has 2 dimensions, so this must be an aggregate for the next one"],
  ["Point'[1, 2]", "type at «[1, 2]»: A record aggregate stands in parentheses, not in square brackets"],
  ["Point'(X => 1)", "type at «(X => 1)»: This aggregate gives `Y` no value"],
  ["Point'(X => 1, X => 2, Y => 3)", "type at «X»: `X` gets two values"],
  ["Point'(1, 2, others => 3)", "type at «3»: No component is left for `others`"],
  ["Mix'(others => 1)", "type at «1»: `1` cannot be the value of both `Integer` and `Float` components"],
  ["Child'(P with null record)", "type at «P»: `Child` does not extend `Point`\nTo change components, write `with delta`."],
  ["N'Update (1 => 2)", "type at «N'Update (1 => 2)»: `'Update` needs an array or a record, not `Integer`"],
  ["Grid'(G with delta 1 => 2)", "type at «(G with delta 1 => 2)»: A delta aggregate cannot change an array of several dimensions\n`X'Update ((I, J) => …)` can."],
  ["T : Text (1);\nText'(T with delta Size => 2)", "type at «Size»: `Size` is a discriminant, so it cannot be updated"],
  ["P'Update (Z => 1)", "type at «Z»: `Point` has no component `Z`\nIt has `X` and `Y`."],
])("%s says: %s", async (source, message) => {
  expect(await check(source)).toEqual([message]);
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
