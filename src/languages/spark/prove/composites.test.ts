import fc from "fast-check";
import { expect, test } from "vitest";
import { cases, IS_LONG, summary } from "../../../testing";
import { z3Verdict } from "../../../testing/proofs";

const PRELUDE = `type Index is range 1 .. 9; type Vec is array (Positive range <>) of Integer; subtype Row is Vec (2 .. 4);
type Short is array (Index range <>) of Integer; type Triple is array (3 .. 5) of Integer; type Byte is mod 256;
type Flags is array (Boolean) of Integer; type Table is array (Byte range <>) of Byte;
type Grid is array (Positive range <>, Positive range <>) of Integer; type Point is record X, Y : Integer; end record;
type Line is array (1 .. 2) of Point; type Box is record Size : Integer; Data : Row; end record;
type Nested is array (1 .. 2) of Row;
V : constant Row := (20, 30, 40); S : constant String := "hello"; P : constant Point := (1, 2);
function Bounds (A : Vec) return Integer is (10 * A'First + A'Last);
function Id (A : Vec) return Vec is (A);
`;

/** `N` comes through a free variable, so that Z3 has to find the value. */
const given = (n, claim, more = "") =>
  z3Verdict("spark", `${PRELUDE}N : Integer; ${more}\n(if N = ${n} then ${claim})`);

async function expectValue(expression, n, value, more = "") {
  expect(await given(n, `(${expression}) = ${value}`, more)).toBe("proved");
  if (!IS_LONG) return;
  expect(await given(n, `(${expression}) /= ${value}`, more)).toBe(`refuted N = ${n}`);
}

// prettier-ignore
test.each([
  ["V (N)", 2, 20], ["V (N)", 4, 40], ["S (N)", 2, "'e'"], ["Flags'(5, 6) (N > 0)", 1, 6],
  ["V (N .. 4)", 3, "(30, 40)"], ["Bounds (V (N .. 4))", 3, 34], ["V (N .. 4)'Length", 3, 2], ["V (N .. 4)'Length", 4, 1],
  ["V (N .. 4)'Length", 9, 0], ["V (4 .. 2)'Length + N", 1, 1],
  ["Row (Vec'(N, 2, 3)) (2)", 7, 7], ["Vec'(N, 2) in Row", 7, "False"], ["V (2 .. N) in Row", 4, "True"], ["V (N .. 4) in Row", 3, "False"],
  ["V & N", 7, "(20, 30, 40, 7)"], ["Bounds (V & N)", 7, 25], ["N & V", 7, "(7, 20, 30, 40)"], ["Bounds (N & V)", 7, 14],
  ["V (N .. 3) & V (3 .. 4)", 3, "(30, 30, 40)"], ["Bounds (V (N .. 3) & V (3 .. 4))", 3, 35],
  ["V (N .. 3) & V (3 .. 4)", 9, "(30, 40)"], ["Bounds (V (N .. 3) & V (3 .. 4))", 9, 34],
  ["Triple'(Triple'(1, 2, 3) (4 .. 5) & N) (3)", 7, 2],
  ["V (2 .. N) = V (3 .. 4)", 3, "False"], ["V (2 .. N) = V", 3, "False"], ["V (2 .. N) = V (9 .. 3)", 1, "True"],
  ["V (2 .. N) = V (9 .. 3)", 2, "False"], ["V = (20, 30, N)", 41, "False"],
  ["Row'(N, others => 0)", 7, "(7, 0, 0)"], ["Row'(3 => N, others => 1)", 7, "(1, 7, 1)"], ["Row'(2 | 4 => N, 3 => 1)", 7, "(7, 1, 7)"],
  ["Vec'(for I in 2 .. N => I * I)", 3, "(4, 9)"], ["Bounds (Vec'(2 .. N => 0))", 5, 25],
  ["Table'(for I in 2 .. 3 => I - 3) (2) + Byte'Mod (N)", 0, 255],
  ["V'Update (N => 0)", 3, "(20, 0, 40)"], ["V'Update (2 .. N => 0, 2 => 1)", 3, "(1, 0, 40)"], ["(V with delta N => V (4), 4 => V (N))", 2, "(40, 30, 20)"],
  ["Point'(N, 2).X - Point'(3, N).Y", 7, 0], ["P = (1, N)", 3, "False"], ["P = (N, 2)", 3, "False"], ["P'Update (Y => N)", 7, "(1, 7)"],
  ["Line'((1, 2), (3, 4)) (N).Y", 2, 4], ["Line'(others => (N, 2))", 7, "((7, 2), (7, 2))"], ["Box'(N, V).Data (3)", 7, 30],
  ["Point'(if N > 0 then P else (3, 4))", 0, "(3, 4)"], ["Id (if N > 0 then V else V (3 .. 3))", 1, "(20, 30, 40)"],
  ["Bounds (if N > 0 then V else V (3 .. 3))", 0, 33], ["V'Update (2 => N)'Valid_Scalars", 0, "True"],
  ["Nested'(V, (N, 2, 3)) (2) (2)", 7, 7], ["Nested'(others => V'Update (3 => N)) = (V, V)", 30, "True"],
  ["V'Update (2 => N)'Reduce (\"-\", 0)", 7, -77],
  ["Vec'(N & 8)", 7, "(7, 8)"], ["Bounds (Vec'(1 .. 0 => 0) & N)", 7, 11], ["Bounds (V & V (N .. 3))", 9, 24],
  ["Vec'(V & V (N .. 4)) (5)", 3, 30], ["Vec'(V (N .. 2) & V) (2)", 3, 20], ["Short'(Short'(9 .. 8 => 0) & Short'(9 => N))'First", 0, 9],
  ["Triple'(Triple'(1, 2, 3) (4 .. 5) & N)'First", 7, 3], ["Flags'(others => N) (True)", 7, 7], ["Flags'(N, 6)'Last", 0, "True"],
  ["Table'(1, 2)'Last + Byte (N)", 1, 2], ["Line'((N, 2), P) = (P, (1, 3))", 1, "False"], ["Box'(N, V) = (0, (20, 30, 41))", 0, "False"],
  ["Vec'(2 .. N => 7) = (7, 7)", 3, "True"], ["Vec'(2 .. N => 7) = (7, 7)", 4, "False"], ["Vec'(5 .. 1 => N)'Length", 0, 0],
  ["Row'(for I in 2 .. 3 => I, others => N)", 7, "(2, 3, 7)"], ["Vec'(for I in 1 .. 999 => I + N) (999)", 1, 1000],
  ["Line'(for I in 1 .. 2 => (I, N)) (2).X", 7, 2], ["S (N .. 3)", 2, '"el"'], ["Vec'(V (N .. 4)) in Vec", 3, "True"],
])("%s at %s is %s", (expression, n, value) => expectValue(expression, n, value));

// prettier-ignore
test.each([
  ["A (N) := 0;", 3, "(20, 0, 40)"], ["A (N) := 0; A (4) := A (3) + 1;", 3, "(20, 0, 1)"], ["A := (N, 2, 3);", 7, "(7, 2, 3)"],
  ["B.Data (N) := 0; A := B.Data;", 4, "(20, 30, 0)"],
  ["B := (N, (1, 2, 3)); A := B.Data; A (2) := B.Size;", 7, "(7, 2, 3)"], ["B.Data (N) := 0;", 4, "(20, 30, 40)"],
  ["L (N).Y := 9; A := (L (1).Y, L (2).X, L (2).Y);", 2, "(2, 1, 9)"], ["if N > 0 then A (2) := 0; else A (3) := 0; end if;", 0, "(20, 0, 40)"],
  ["for I in 3 .. 4 loop A (I) := A (I - 1) + N; end loop;", 1, "(20, 21, 22)"],
  ["declare U : Vec := Id (V); begin U := Vec'(N, 2, 3); A := (U (2), U (3), U (4)); end;", 7, "(7, 2, 3)"],
])("after %s at %s, A is %s", (statements, n, value) => {
  const locals = "A : Row := V; B : Box := (0, V); L : Line := (P, P);";
  return expectValue("F", n, value, `function F return Row is ${locals} begin ${statements} return A; end;`);
});

// prettier-ignore
test.each([
  ["V (N)", 2, 1, "The index 1"], ["V (N)", 4, 5, "The index 5"],
  ["V (2 .. N)", 4, 5, "The slice 2 .. 5"], ["V (N .. 4)", 2, 1, "The slice 1 .. 4"], ["V (9 .. N)", 8, 9, "The slice 9 .. 9"],
  ["Row (V (2 .. N))", 4, 3, "The length is 2"], ["Row'(V (2 .. N))", 4, 3, "The bounds are 2 .. 3"], ["Row'(V (N .. 4))", 2, 3, "The bounds are 3 .. 4"],
  ["Vec'(N .. 3 => 0)", 1, 0, "The indices must lie"], ["Short'(Short'(Index (N) => 0) & 1)", 8, 9, "The indices must lie"],
  ["V'Update (N => 0)", 4, 5, "5"], ["V'Update (3 .. N => 0)", 4, 5, "5"], ["V'Update (N .. 3 => 0)", 2, 1, "1"],
  ["Vec'(for I in 1 .. N => 1 / (3 - I))", 2, 3, "Division by zero"], ["Row'(2 | 4 => 0, others => 1 / N)", 1, 0, "Division by zero"],
  ["Short'(Short'(8 .. Index (N) => 0) & 1)", 8, 9, "The indices must lie"], ["Row'(Vec'(2 .. N => 0))", 4, 5, "The bounds are 2 .. 5"],
  ["Row'(Vec'(N .. 4 => 0))", 2, 1, "The bounds are 1 .. 4"], ["Vec'(for I in 1 .. N => (raise Program_Error))", 0, 1, "Program_Error"],
  ["(if N > 0 then Point'(raise Program_Error) else P)", 0, 1, "Program_Error"], ["(if N > 0 then Row'(raise Program_Error) else V)", 0, 1, "Program_Error"],
])("%s passes its checks at %s and fails one at %s", async (expression, good, bad, message) => {
  const claim = `${expression} = ${expression}`;
  expect(await given(good, claim)).toBe("proved");
  expect(await given(bad, claim)).toMatch(new RegExp(`^refuted N = ${bad}: It is not well-formed: .*${message}`));
});

// prettier-ignore
test.each([
  ["G : Grid (1 .. 2, 3 .. 5);\nG'Length (1) = 2 and G'First (2) = 3 and G'Last (2) = 5", "proved"],
  ["G : Grid (1 .. 2, 1 .. 2);\nG'Update ((1, 2) => 7) (1, 2) = 7 and G'Update ((1, 2) => 7) (1, 1) = G (1, 1)", "proved"],
  ["G : Grid (1 .. 2, 1 .. 2); H : Grid (3 .. 4, 5 .. 6);\n(if G = H then G (1, 2) = H (3, 6))", "proved"],
  ["G : Grid (1 .. 2, 1 .. 3); H : Grid (1 .. 2, 1 .. 2);\nG /= H", "proved"],
  ["G : Grid (1 .. 2, 1 .. 0); H : Grid (1 .. 0, 1 .. 3);\nG = H", "proved"],
  ["G : Grid (1 .. 2, 1 .. 0); H : Grid (1 .. 2, 1 .. 1);\nG /= H", "proved"],
  ["G : Grid (1 .. 2, 1 .. 2); N : Integer;\n(if N in 2 .. 3 and G (1, 1) = 1 and G (1, 2) = 2 and G (2, 1) = 3 and G (2, 2) = 4 then G (1, N) = 2)", "refuted G = ((1, 2), (3, 4)), N = 3: It is not well-formed: The index 3 is outside the bounds 1 .. 2"],
  ["N : Integer; function F return Row is A : Row := V; begin A (2 .. 2) := (2 => N); return A; end;\nF = F", "unknown: Fixity cannot give Z3 an assignment to something that has a second name"],
  ["A : Vec;\nA <= A", "unknown: Fixity cannot give the operation `<=` to Z3"],
  ["type T (D : Boolean) is null record; A : T;\nA.D = A.D", "unknown: Fixity cannot give values of type `T` to Z3"],
  ["type T (D : Boolean) is null record; B : Boolean;\nT'(D => B).D = B", "unknown: Fixity cannot give values of type `T` to Z3"],
  ["N : Integer; function F return Integer is Q : Point; begin Q.X := N; return Q.Y; end;\nF = 0", "unknown: A component may have no value"],
])("%s is %s", async (source, expected) => {
  expect(await z3Verdict("spark", PRELUDE + source)).toBe(expected);
});

const { row, int, point } = fc.letrec<{ row: string; int: string; point: string }>((tie) => {
  const form = (build, ...kinds) => fc.tuple(...kinds.map((kind) => tie(kind))).map(build);
  return {
    int: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom("N", "7"),
      form(([a]) => `Id (${a}) (N)`, "row"),
      form(([p]) => `${p}.Y`, "point"),
    ),
    row: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom("V", "Row'(for I in 2 .. 4 => I * N)"),
      form(([a, x]) => `Row'(${a} with delta 2 .. N => ${x})`, "row", "int"),
      form(([a, x]) => `Row (Vec'(${x} & Id (${a}) (3 .. 4)))`, "row", "int"),
      form(([a, b]) => `Row'(if N > 2 then ${a} else ${b})`, "row", "row"),
    ),
    point: fc.oneof(
      { maxDepth: 2 },
      fc.constant("P"),
      form(([x, y]) => `Point'(${x}, ${y})`, "int", "int"),
      form(([p, y]) => `Point'(${p} with delta Y => ${y})`, "point", "int"),
    ),
  };
});

test.each([
  ["element", int],
  ["array", row],
  ["record", point],
])("Z3 and the machine agree on a random %s", async (_, expressions) => {
  const property = fc.asyncProperty(expressions, fc.constantFrom(2, 3, 4), async (text, n) => {
    const value = await summary("spark", `${PRELUDE}N : Integer := ${n};\n${text}`);
    expect(await given(n, `${text} = ${value}`)).toBe("proved");
  });
  await fc.assert(property, cases(15));
});
