import { expect, test } from "vitest";
import { transcript } from "../../../../testing/transcript";

const says = async (source, ...lines) => expect(await transcript("spark", source)).toEqual(lines);

// prettier-ignore
test.each([
  ["A'First", { A: "(0 => 1.5, 1 => 2.5)" }, "0: Integer | A: array (Integer range <>) of Float"],
  ["A'Last", { A: "(0 => 1.5, 1 => 2.5)" }, "1: Integer | A: array (Integer range <>) of Float"],
  ["A (1)", { A: "(0 => 1.5, 1 => 2.5)" }, "2.5: Float | A: array (Integer range <>) of Float"],
  ["A", { A: "(1, 2)" }, "(1, 2): array (Positive range <>) of Integer | A: array (Positive range <>) of Integer"],
  ["A", { A: "(2 .. 3 => True)" }, "(2 => True, 3 => True): array (Positive range <>) of Boolean | A: array (Positive range <>) of Boolean"],
  ["A", { A: "(0 .. 1 => 0)" }, "(0, 0): array (Integer range <>) of Integer | A: array (Integer range <>) of Integer"],
  ["A", { A: "(False => 1, True => 2)" }, "(1, 2): array (Boolean range <>) of Integer | A: array (Boolean range <>) of Integer"],
  ["A", { A: "('a', 'b')" }, '"ab": String | A: String'],
  ["A", { A: "(Y => 1, X => True)" }, "(X => True, Y => 1): record X : Boolean; Y : Integer; end record | A: record X : Boolean; Y : Integer; end record"],
  ["A", { A: "(X => (1, 2))" }, "(X => (1, 2)): record X : array (Positive range <>) of Integer; end record | A: record X : array (Positive range <>) of Integer; end record"],
  ["A", { A: "(X => <>)" }, "unknown: The value entered for `A` has an error: Expected `Integer`, but `(X => <>)` is an aggregate | A: Integer (guessed) (Expected `Integer`, but `(X => <>)` is an aggregate)"],
  ["A", { A: "(others => 1)" }, "unknown: The value entered for `A` has an error: `others` needs bounds, and nothing here gives any | A: array (Positive range <>) of Integer (`others` needs bounds, and nothing here gives any)"],
  ["A", { A: "((1, 2), (3, 4))" }, "((1, 2), (3, 4)): array (Positive range <>) of array (Positive range <>) of Integer | A: array (Positive range <>) of array (Positive range <>) of Integer"],
  ["A", { A: "'c'" }, "'c': Character | A: Character"],
  ["A", { A: "1.5" }, "1.5: Float | A: Float"],
  ["A (2, 1)", { A: "((1, 2), (3, 4))" }, "3: Integer | A: array (Positive range <>, Positive range <>) of Integer"],
  ["A (2, 1)", { A: "(1, 2)" }, "unknown: Fixity cannot tell the type of `A` | A: ? (guessed)"],
  ["A (2) (1)", { A: "((1, 2), (3, 4))" }, "3: Integer | A: array (Positive range <>) of array (Positive range <>) of Integer"],
  ["X : Integer; Y : Integer;\nX + Y", { X: "1", Y: "2" }, "3: Integer | X: Integer | Y: Integer"],
  ["X : Integer; Y : Integer;\nX + Y", { X: "1", Y: "X" }, "2: Integer | X: Integer | Y: Integer"],
  ["X : Integer; Y : Integer;\nX + Y", { X: "Y", Y: "2" }, "unknown: The value entered for `X` has an error: `Y` has no value here | X: Integer (`Y` has no value here) | Y: Integer"],
  ["X : Integer; Y : Integer;\nX + Y", { X: "Y", Y: "X" }, "unknown: The value entered for `X` has an error: `Y` has no value here | X: Integer (`Y` has no value here) | Y: Integer"],
])("inputs: %j with %j", async (source, inputs, ...lines) => {
  expect(await transcript("spark", source, inputs)).toEqual(lines);
});

// prettier-ignore
test.each([
  ["A'Length > 0", "unknown: `A` has no value | A: array (Positive range <>) of Integer (guessed)"],
  ["A'First > 0", "unknown: `A` has no value | A: ? (guessed)"],
  ["A (A'First) > 0.5", "unknown: `A` has no value | A: array (Positive range <>) of Float (guessed)"],
  ["A (1) > 0", "unknown: `A` has no value | A: ? (guessed)"],
  ['A (1 .. 2) = "ab"', "unknown: `A` has no value | A: ? (guessed)"],
  ["A'Length = 1 and A = \"a\"", "unknown: `A` has no value | A: String"],
  ["A (A'First) = 'a'", "unknown: `A` has no value | A: String (guessed)"],
  ["A (A'First, 1) > 0", "unknown: `A` has no value | A: array (Positive range <>, Positive range <>) of Integer (guessed)"],
  ["F (X => 1) > 0", "unknown: `F` is not declared"],
  ["T'Succ (X) = X", "unknown: `T` is not declared, and `X` has no value | X: ? (guessed)"],
  ["T'Size > 1", "unknown: `T` has no value | T: ? (guessed)"],
  ["X ** 2 > 1", "unknown: `X` has no value | X: Integer (guessed)"],
  ["X and Y", "unknown: `X` and `Y` have no value | X: Boolean (guessed) | Y: Boolean (guessed)"],
  ["X + True", "type at «+»: `+` is not defined for `Boolean`"],
  ["X = (1, 2)", "unknown: `X` has no value | X: ? (guessed)"],
  ["X & 'a' = \"ba\"", "unknown: `X` has no value | X: String (guessed)"],
  ["X.Y > 1", "unknown: `X` has no value | X: ? (guessed)"],
  ["X in 1 .. N", "unknown: `X` and `N` have no value | X: Integer (guessed) | N: Integer (guessed)"],
  ["(for all I in 1 .. N => I > 0)", "unknown: `N` has no value | N: Integer (guessed)"],
  ["(for all E of A => E > 0)", "unknown: `A` has no value | A: array (Positive range <>) of Integer (guessed)"],
  ["X in T", "unknown: `T` is not declared, and `X` has no value | X: ? (guessed)"],
  ["(case X is when 1 => 2, when others => 3)", "unknown: `X` has no value | X: Integer (guessed)"],
  ["X * 2147483647 > 0", "unknown: `X` has no value | X: Integer (guessed)"],
  ["X := 2;\nX * 2147483647", "X = 2", "unknown: Overflow: 2 * 2147483647 is 4294967294, which does not fit `Integer`, whose base range is -2147483648 .. 2147483647, but that type of `X` is only a guess"],
  ["X := 2;\nX / (X - 2)", "runtime at «X / (X - 2)»: Division by zero: this is 2 / 0 | This raises `Constraint_Error`.", "X = 2"],
  ["X := 2;\nK : Integer := X;\nK", "X = 2", "K = 2", "2: Integer"],
  ["X := 2;\nK : Float := X;\nK", "X = 2", "unknown: Fixity cannot tell the type of `X`", "unknown: Fixity cannot tell the type of `X`"],
  ["X := Integer'(2);\nK : Integer := X + 1;\nK", "X = 2", "K = 3", "3: Integer"],
])("guesses: %j", says);

// prettier-ignore
test.each([
  ["N : Integer := 1;\nreturn;\nN", "1: Integer"],
  ["N : Integer := 1;\nreturn 5;\nN", "1: Integer"],
  ["N : Integer := 1;\nreturn (1, 2);\nN", "1: Integer"],
  ["N : Integer := 1;\nreturn null;\nN", "1: Integer"],
  ["N : Integer := 1;\nreturn 1 / (N - 1);\nN", "runtime at «1 / (N - 1)»: Division by zero: this is 1 / 0 | This raises `Constraint_Error`.", "1: Integer"],
  ["N : Integer := 1;\nexit;\nN", "unknown: `exit;` leads out of this text", "1: Integer"],
  ["N : Integer := 1;\ngoto Done;\nN", "unknown: `goto Done;` leads out of this text", "1: Integer"],
  ["N : Integer := 1; K : constant Integer := 2;\nUnseen;\nM : Integer := 3;\nN\nK\nM", "unknown: `Unseen` is not declared", "1: Integer", "2: Integer", "3: Integer"],
  ["N : Integer := 1; K : constant Integer := 2;\nUnseen (N);\nM : Integer := 3;\nN\nK\nM", "unknown: `Unseen` is not declared", "unknown: `N` is not known: `Unseen` is not declared", "2: Integer", "3: Integer"],
  ["N : Integer := 1; K : constant Integer := 2;\nUnseen (K);\nM : Integer := 3;\nN\nK\nM", "unknown: `Unseen` is not declared", "1: Integer", "2: Integer", "3: Integer"],
  ["N : Integer := 1; K : constant Integer := 2;\nUnseen (Integer (N));\nM : Integer := 3;\nN\nK\nM", "unknown: `Unseen` is not declared", "unknown: `N` is not known: `Unseen` is not declared", "2: Integer", "3: Integer"],
  ["N : Integer := 1; K : constant Integer := 2;\ndelay 1.0;\nM : Integer := 3;\nN\nK\nM", "warning at «delay 1.0;»: Fixity does not check tasks and protected objects", "unsupported at «delay 1.0;»: Fixity does not check tasks and protected objects", "unknown: `N` is not known: line 2 has an error", "2: Integer", "3: Integer"],
  ["N : Integer := 1; K : constant Integer := 2;\n...;\nM : Integer := 3;\nN\nK\nM", "warning at «...»: `...` stands for something that is left out | What needs it has no value.", "unknown: Something is left out", "unknown: `M` is not known: Something is left out", "unknown: `N` is not known: Something is left out", "2: Integer", "unknown: `M` is not known: Something is left out"],
  ["N : Integer := 1;\nN := 5;\nM : Integer := N; K : constant Integer := M + 1;\nN := 6;\nK", "N = 1", "N = 5", "M = 5", "K = 6", "N = 6", "6: Integer"],
  ["N : Integer := 1; procedure Q;\nQ;\nN", "unknown: `Q` has no body here", "unknown: `N` is not known: `Q` has no body here"],
  ["N : Integer := 1; K : constant Integer := 2; procedure Main is begin N := 2; N := N / (N - 2); end;\nN\nK", "runtime at «N / (N - 2)»: Division by zero: this is 2 / 0 | This raises `Constraint_Error`. In `Main`. | see «»", "unknown: The program that may change `N` did not run to its end", "2: Integer"],
])("statements: %j", says);
