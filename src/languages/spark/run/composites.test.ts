import { expect, test } from "vitest";
import { summary } from "../../../testing";

const PRELUDE = `type Day is (Mon, Tue, Wed); type Vec is array (Positive range <>) of Integer; subtype Row is Vec (2 .. 4);
type Triple is array (3 .. 5) of Integer; type Week is array (Day range <>) of Integer; type Digits_Of is array (Integer range <>) of Integer;
type Grid is array (Positive range <>, Positive range <>) of Integer; type Point is record X, Y : Integer := 9; end record;
type Shape (Round : Boolean := True) is record case Round is when True => R : Natural; when False => W, H : Natural; end case; end record;
type Text (Size : Natural) is record Data : String (1 .. Size); end record;
type Base is tagged record Id : Integer := 4; end record; type Child is new Base with record Extra : Integer; end record;
V : Row := (20, 30, 40); G : Grid := ((1, 2, 3), (4, 5, 6)); P : Point := (1, 2); C : Child := (1, 2); Q : Shape := (False, 2, 3); N : Integer := 3;
`;

const evaluate = (source) => summary("spark", PRELUDE + source);

// prettier-ignore
test.each([
  ["V (2) + V (4)", "60"], ["G (2, 1) * 10 + G (1, 3)", "43"], ["Vec'(G'Length (1), G'Length (2), G'First (2), G'Last (2))", "(2, 3, 1, 3)"],
  ["V (N .. 4)", "(3 => 30, 4 => 40)"], ["V (2 .. N)", "(2 => 20, 3 => 30)"], ["V (N .. N)", "(3 => 30)"], ["V (9 .. N)'Length", "0"],
  ["V (9 .. N)'First", "9"], ["V (N .. 4) (4 .. 4) (4)", "40"], ["V (Row'Range) = V", "True"],
  ["V & 1", "(2 => 20, 3 => 30, 4 => 40, 5 => 1)"], ["1 & V", "(1, 20, 30, 40)"], ["V (N .. 4) & V (9 .. N)", "(3 => 30, 4 => 40)"],
  ["T : Triple := (1, 2, 3);\nfunction Head (A : Triple) return Integer is (A (3));\nHead (T (5 .. 5) & T (3 .. 4))", "3"], ["Week'(1, 2)'Last", "Tue"],
  ["Row (Vec'(1, 2, N)) (4)", "3"], ["Triple (V) (3)", "20"], ["Digits_Of (V)'First", "2"],
  ["V (2 .. N) = (20, 30)", "True"], ["V = (20, 30, 41)", "False"], ["V (2 .. N) = V", "False"], ["G = ((1, 2), (3, 4), (5, 6))", "False"],
  ["V in Row and V (2 .. N) not in Row", "True"], ["Row'(2 | 4 => N, others => 0)", "(2 => 3, 3 => 0, 4 => 3)"],
  ["Week'(Wed => 1, Tue => 2)", "(Tue => 2, Wed => 1)"], ["Vec'(2 .. N => 7)", "(2 => 7, 3 => 7)"], ["Vec'[N]", "(1 => 3)"],
  ["Vec'[for E of V when E > 20 => E / 10]", "(3, 4)"], ["G'Update ((2, 1) => 0, (1, 2) | (1, 3) => 7)", "((1, 7, 7), (0, 5, 6))"],
  ["(V with delta N => V (4), 4 => V (N))", "(2 => 20, 3 => 40, 4 => 30)"], ["V'Update (9 .. N => 0) = V", "True"],
  ["V'Reduce (\"-\", 0)", "-90"], ["G'Reduce (Integer'Max, 0)", "6"], ["(for all E of G => E < 6)", "False"],
  ["(P with delta X => P.Y, Y => P.X)", "(X => 2, Y => 1)"], ["Point'(Y => 1, X => 2)", "(X => 2, Y => 1)"], ["Point'(1, others => <>)", "(X => 1, Y => 9)"],
  ["Point'(others => N)", "(X => 3, Y => 3)"], ["P = (1, 3) or P = (0, 2)", "False"], ["Q.W * Q.H", "6"], ["Q = (True, 2)", "False"],
  ["Q = (False, 2, 3)", "True"], ["Q'Update (H => 7)", "(Round => False, W => 2, H => 7)"], ["Q'Constrained", "False"],
  ["subtype Circle is Shape (Round => True);\nQ in Circle", "False"], ["subtype Two is Text (2);\nText'(2, \"ab\") in Two", "True"],
  ["Base (C)", "(Id => 1)"], ["Child'(Base (C) with 7)", "(Id => 1, Extra => 7)"], ["Child'(Base with Extra => 7)", "(Id => 4, Extra => 7)"],
  ["type Spot is new Point;\nSpot (P).Y", "2"], ["type None is null record;\nNone'(null record) = (null record)", "True"],
])("%s is %s", async (source, value) => {
  expect(await evaluate(source)).toBe(value);
});

// prettier-ignore
test.each([
  ["V (N - 2)", "runtime at «V (N - 2)»: The index 1 is outside the bounds 2 .. 4\nThis raises `Constraint_Error`."],
  ["V (N + 2)", "runtime at «V (N + 2)»: The index 5 is outside the bounds 2 .. 4\nThis raises `Constraint_Error`."],
  ["G (N, 1)", "runtime at «G (N, 1)»: The index 3 is outside the bounds 1 .. 2\nThis raises `Constraint_Error`."],
  ["G (1, N + 1)", "runtime at «G (1, N + 1)»: The index 4 is outside the bounds 1 .. 3\nThis raises `Constraint_Error`."],
  ["V (N .. 5)", "runtime at «V (N .. 5)»: The slice 3 .. 5 is outside the bounds 2 .. 4\nThis raises `Constraint_Error`."],
  ["V (1 .. N)", "runtime at «V (1 .. N)»: The slice 1 .. 3 is outside the bounds 2 .. 4\nThis raises `Constraint_Error`."],
  ["V (N + 2 .. 5)", "runtime at «V (N + 2 .. 5)»: The slice 5 .. 5 is outside the bounds 2 .. 4\nThis raises `Constraint_Error`."],
  ["V (2 .. N) (4)", "runtime at «V (2 .. N) (4)»: The index 4 is outside the bounds 2 .. 3\nThis raises `Constraint_Error`."],
  ["Row (V (2 .. N))", "runtime at «Row (V (2 .. N))»: The length is 2, but the bounds 2 .. 4 need 3\nThis raises `Constraint_Error`."],
  ["Row'(V (N .. 4))", "runtime at «Row'(V (N .. 4))»: The bounds are 3 .. 4, but must be 2 .. 4\nThis raises `Constraint_Error`."],
  ["Row'(V (2 .. N))", "runtime at «Row'(V (2 .. N))»: The bounds are 2 .. 3, but must be 2 .. 4\nThis raises `Constraint_Error`."],
  ["subtype Tall is Grid (1 .. 3, 1 .. 2);\nTall (G)", "runtime at «Tall (G)»: The length is 2 by 3, but the bounds 1 .. 3, 1 .. 2 need 3 by 2\nThis raises `Constraint_Error`."],
  ["Week'(1, 2, 3) & N", "runtime at «Week'(1, 2, 3) & N»: The indices must lie in Mon .. Wed, but this needs 4 from Mon on\nThis raises `Constraint_Error`."],
  ["Vec (Digits_Of'(N - 3 => 1))", "runtime at «Vec (Digits_Of'(N - 3 => 1))»: The indices must lie in 1 .. 2147483647, but this needs 1 from 0 on\nThis raises `Constraint_Error`."],
  ["V'Update (N + 2 => 0)", "runtime at «N + 2»: The index 5 is outside the bounds 2 .. 4\nThis raises `Constraint_Error`."],
  ["G'Update ((N, 1) => 0)", "runtime at «(N, 1)»: The index 3 is outside the bounds 1 .. 2\nThis raises `Constraint_Error`."],
  ["Q'Update (R => 1)", "runtime at «R»: A `Shape` with `Round => False` has no component `R`\nThis raises `Constraint_Error`."],
  ["Text'(N, \"ab\")", 'runtime at «"ab"»: The length is 2, but the bounds 1 .. 3 need 3\nThis raises `Constraint_Error`.'],
  ["subtype Circle is Shape (True);\nCircle (Q)", "runtime at «Circle (Q)»: This value has `Round => False`, but must have `Round => True`\nThis raises `Constraint_Error`."],
  ["Shape'(True, N - 4)", "runtime at «N - 4»: -1 is outside the range 0 .. 2147483647 of `Natural`\nThis raises `Constraint_Error`."],
])("%s fails: %s", async (source, message) => {
  const line = await evaluate(source);
  expect(line).toBe(message);
});
