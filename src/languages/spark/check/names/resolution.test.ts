import { expect, test } from "vitest";
import { staticProblems } from "../../../../testing";

const PRELUDE = `type Day is (Mon, Tue, Wed); type Byte is mod 256; type Vec is array (Positive range <>) of Integer;
type Point is record X, Y : Integer; end record; N : Integer := 1; F : Float := 1.0; D : Day := Mon; P : Point := (1, 2); V : Vec := (1, 2, 3);
function Sum (A : Integer; B : Integer := 0) return Integer is (A + B); procedure Reset is null; Oops : exception;
function Pick (A : Integer) return Integer is (A); function Pick (A : Float) return Float is (A);
function Zero return Integer is (0); function Zero return Float is (0.0); package K is One : Integer := 1; end K;
`;

const check = (source) => staticProblems("spark", PRELUDE + source);

// prettier-ignore
test.each([
  ["Sum (1, 2, 3)", "type at «Sum (1, 2, 3)»: `Sum` takes 2 arguments, but gets 3"],
  ["Integer'Succ", "type at «Integer'Succ»: `Integer'Succ` needs 1 argument"],
  ["Integer'Max (1)", "type at «Integer'Max (1)»: `Integer'Max` needs 2 arguments"],
  ["Sum (B => 1)", "type at «Sum (B => 1)»: `Sum` needs a value for `A`"],
  ["Sum (1, C => 1)", "type at «Sum (1, C => 1)»: `Sum` has no parameter `C`\nIt has `A` and `B`."],
  ["Sum (1, A => 1)", "type at «Sum (1, A => 1)»: `A` gets two values"],
  ["Sum (F)", "type at «F»: Expected `Integer`, but `F` is of type `Float`\nAda never converts a number silently."],
  ["L : Integer := Pick (D);", "type at «Pick (D)»: No `Pick` takes `Day`"],
  ["Zero", "type at «Zero»: `Zero` could be of type `Integer` or `Float`\nName the type in front, as in `Integer'(…)`."],
  ["Zero = Zero", "type at «=»: This could mean `Integer = Integer` or `Float = Float`\nName an operand's type in front of it, as in `T'(…)`."],
  ["function Both (A : Integer) return Day is (Mon); function Both (A : Float) return Day is (Tue);\nBoth (Zero)", "type at «Both (Zero)»: `Both` has 2 meanings that fit here\nName a type, as in `T'(…)`."],
  ["L : Integer := Pick;", "type at «Pick»: `Pick` needs arguments"],
  ["L : Integer := Reset;", "type at «Reset»: `Reset` is a procedure, so it has no value"],
  ["procedure Q is begin Sum (1); end;", "type at «Sum (1)»: `Sum` gives a value, so it cannot be a statement"],
  ["K.Three", "type at «Three»: `K` declares no `Three`"],
  ["L : Integer := One;", "type at «One»: `One` is not declared"],
  ["L : Integer := K;", "type at «K»: `K` is a package, not a value"],
  ["L : Integer := Oops;", "type at «Oops»: `Oops` is an exception, not a value"],
  ["L : Integer := @ + 1;", "type at «@»: `@` can stand only on the right of an assignment"],
  ["use N;", "type at «N»: `N` is not a package"],
  ["package L renames N;", "type at «N»: `N` is not a package"],
  ["N.X", "type at «X»: `.X` needs a record, not `Integer`"],
  ["N (1)", "type at «N (1)»: `N` is neither an array nor a function, but of type `Integer`"],
  ["V (I => 1)", "type at «V (I => 1)»: An array's indices have no names"],
  ["V (D)", "type at «D»: Expected `Integer`, but `D` is of type `Day`"],
  ["P.all", "type at «P.all»: `.all` needs an access value, not `Point`"],
])("%s says: %s", async (source, message) => {
  expect(await check(source)).toEqual([message]);
});

// prettier-ignore
test.each([
  "L : Integer := sum (b => 1, a => 2) + Sum (1);",
  "L : Float := Pick (Zero); M : Integer := Pick (1) + Zero;",
  "L : Boolean := Zero = N and Pick (1.0) = Zero;",
  "use K; L : Integer := One + K.One;",
  "package L renames K; M : Integer := L.One;",
  "function Hide (N : Float) return Float is (N + F);",
  "function Own (A : Integer) return Integer is (Own.A);",
  "function \"+\" (A, B : Point) return Point is (A); L : Point := P + (1, 2) + \"+\" (A => P, B => P);",
  "package Q is type T is range 0 .. 9; end Q; use type Q.T; A : Q.T := 1; B : Q.T := A + Q.\"+\" (A, 1);",
  "package Q is type T is (Left, Right); end Q; use all type Q.T; A : Q.T := Left;",
])("%s is legal", async (source) => {
  expect(await check(source)).toEqual([]);
});
