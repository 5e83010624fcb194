import { expect, test } from "vitest";
import { analyze } from "../../../analysis";
import { Pipeline } from "../../../analysis/pipeline";
import { frontEnd } from "..";

const PRELUDE = `type Day is (Mon, Tue, Wed); type Byte is mod 256; type Ten is mod 10; type Small is range -9 .. 9;
type Volt is delta 0.125 range -9.0 .. 9.0; type Money is delta 0.01 digits 6;
type Point is record X, Y : Integer; end record; type Vec is array (Positive range <>) of Integer;
type Grid is array (Positive range <>, Day range <>) of Integer; subtype Row is Vec (2 .. 4);
type Text (Size : Natural) is record Data : String (1 .. Size) := (others => '-'); end record;
type Shape (Round : Boolean := True) is record case Round is when True => R : Natural := 1; when False => null; end case; end record;
N : Integer := 7; Z : Integer := 0; F : Float := 2.5; P : Point := (1, 2); V : Vec := (1, 2, 3); S : String := "hello";
`;

const run = (source: string) => analyze(source, { language: "spark" });

// prettier-ignore
test.each([
  ["-(N mod 3)", "-1"],
  ["(-N) mod 3 * 10 + (-N) rem 3", "19"],
  ["16#F.8#E1", "248.0"],
  ["1.0 / 3.0", "1.0 / 3.0"],
  ["F / 3.0", "0.8333333"],
  ["F ** (-2)", "0.16"],
  ["Float'Last", "3.4028234E+38"],
  ["Float'Succ (F) - F", "2.3841858E-7"],
  ["Float'Unbiased_Rounding (F) + Float'Rounding (-F)", "-1.0"],
  ["Byte'(255 + 1) - 1", "255"],
  ["Ten'Mod (-N) xor 9", "0"],
  ["Small'Base'Last", "127"],
  ["Natural'Size + Integer'Width + Day'Enum_Rep (Tue)", "43"],
  ["Float'Remainder (F, 0.75)", "0.25"],
  ["subtype Odd is Small with Static_Predicate => Odd in 3 | 5 .. 7;\nOdd'Last_Valid - Odd'First_Valid", "4"],
  ["Volt'(0.24 + 0.24)", "0.25"],
  ["Volt (F / 10.5)", "0.25"],
  ["Money (F) / 3", "0.83"],
  ["Money'Image (-0.5) & F'Image & Day'Image (Tue) & Character'Image (ASCII.LF)", '"-0.50 2.50000E+00TUELF"'],
  ["Day'Pos (Day'Value (\" wed \")) + Integer (Float'Value (\"1e1\"))", "12"],
  ["with Interfaces; use Interfaces;\nRotate_Left (Unsigned_8'(129), 1) + Shift_Right (255, N)", "4"],
  ["V (2 .. 3) & V", "(2 => 2, 3 => 3, 4 => 1, 5 => 2, 6 => 3)"],
  ["V (3 .. 2) & V (2 .. 2)", "(2 => 2)"],
  ["Vec'(N & Z)", "(7, 0)"],
  ["Vec'[]", "(1 .. 0 => <>)"],
  ["Row'(5, others => N)", "(2 => 5, 3 => 7, 4 => 7)"],
  ["Row'(3 => 0, for I in others => I)", "(2 => 2, 3 => 0, 4 => 4)"],
  ["Vec'(for I in 1 | 2 .. 3 => I * I)", "(1, 4, 9)"],
  ["Point'(X | Y => Boolean'Pos (P.X = 1) + (if (for some I in 1 .. 3 => V (I) = 2) then 1 else 0))", "(X => 2, Y => 2)"],
  ["A, B : Boolean := (for all E of V => E < 3);\nA or B", "False"],
  ["Vec'[for E of reverse V when E /= 2 => E * E]", "(9, 1)"],
  ["Grid'(1 .. 2 => (for D in Tue .. Wed => Day'Pos (D)))", "((Tue => 1, Wed => 2), (Tue => 1, Wed => 2))"],
  ["(for some E of Grid'((1, 2), (3, 4)) => E = 4)", "True"],
  ["[for I in 1 .. N => I]'Reduce (\"*\", 1)", "5040"],
  ["Text'(Size => N - 4, others => <>)", '(Size => 3, Data => "---")'],
  ["Text'(2, \"ab\")'Update (Data => (others => 'x')).Data", '"xx"'],
  ["Shape'(others => <>)", "(Round => True, R => 1)"],
  ["Point'(X => 1, Y => <>)", "(X => 1, Y => <>)"],
  ["V'Update (1 .. 3 => 0, 2 => V (3))", "(0, 3, 0)"],
  ["(V with delta for I in 2 .. 3 => V (I - 1))", "(1, 1, 2)"],
  ["P in (0, 0) | (1, 2) and S in \"a\" | \"hello\" and V not in Row", "True"],
  ["N > 0 or else raise Program_Error", "True"],
  ["\"+\" (N, 1) + Standard.\"abs\" (-1)", "9"],
  ["type Week is new Day;\nWeek'Pos (Wed) + Day'Pos (Day (Week'First))", "2"],
  ["type Cents is new Integer with Default_Value => 5; type Till is array (1 .. 2) of Cents; T : Till;\nT", "(5, 5)"],
  ["function \"=\" (A, B : Point) return Boolean is (A.X = B.X);\nP /= (1, 0) or P not in (1, 5)", "False"],
  ["function Plus (A, B : Integer) return Integer renames \"+\";\nV'Reduce (Plus, 0)", "6"],
  ["function Name return String is (S);\nName (2) & Name (S'Last .. 5)", '"eo"'],
  ["type A is tagged record X : Integer; end record; function Twice (O : A) return Integer is (2 * O.X);\ntype B is new A with record Y : Integer; end record; O : B := (3, 4);\nO.Twice + Twice (A (O))", "12"],
])("%s is %s", async (source, value) => {
  const { diagnostics, results } = await run(PRELUDE + source);
  expect([diagnostics, results.at(-1)?.value]).toEqual([[], value]);
});

// prettier-ignore
test.each([
  ["1 + N * 1_000_000_000", "N * 1_000_000_000", "Overflow: 7 * 1000000000 is 7000000000, which does not fit `Integer`, whose base range is -2147483648 .. 2147483647\nThis raises `Constraint_Error`."],
  ["N ** 1_000_000_000", "N ** 1_000_000_000", "Overflow: 7 ** 1000000000 does not fit `Integer`, whose base range is -2147483648 .. 2147483647\nThis raises `Constraint_Error`."],
  ["Small (N) * 9 * 9 / 81", "Small (N) * 9 * 9", "Overflow: 63 * 9 is 567, which does not fit `Small`, whose base range is -128 .. 127\nThis raises `Constraint_Error`."],
  ["1 + N mod Z", "N mod Z", "Division by zero: this is 7 mod 0\nThis raises `Constraint_Error`."],
  ["Float'Last * F", "Float'Last * F", "Overflow: 3.4028234E+38 * 2.5 does not fit `Float`, whose base range is -3.4028234E+38 .. 3.4028234E+38\nSPARK demands that this cannot happen. GNAT goes on with an infinity or a NaN. This raises `Constraint_Error`."],
  ["type Unit is delta 0.5 range 0.0 .. 10.0;\nUnit (F * 4.2)", "Unit (F * 4.2)", "10.5 is outside the range 0.0 .. 10.0 of `Unit`\nThis raises `Constraint_Error`."],
  ["V (N) + 1", "V (N)", "The index 7 is outside the bounds 1 .. 3\nThis raises `Constraint_Error`."],
  ["Z in 1 .. V (N)", "V (N)", "The index 7 is outside the bounds 1 .. 3\nThis raises `Constraint_Error`."],
  ["Row'(V)", "Row'(V)", "The bounds are 1 .. 3, but must be 2 .. 4\nThis raises `Constraint_Error`."],
  ["Row (V & 1)", "Row (V & 1)", "The length is 4, but the bounds 2 .. 4 need 3\nThis raises `Constraint_Error`."],
  ["Vec'(Z .. 1 => 0)", "(Z .. 1 => 0)", "The indices must lie in 1 .. 2147483647, but this needs 2 from 0 on\nThis raises `Constraint_Error`."],
  ["Grid'((1, 2), (3, 4, 5))", "((1, 2), (3, 4, 5))", "The rows of this aggregate have different bounds\nThis raises `Constraint_Error`."],
  ["Q : Shape := (Round => False);\nQ.R", "Q.R", "A `Shape` with `Round => False` has no component `R`\nThis raises `Constraint_Error`."],
  ["K : Natural := -1;\n1", "-1", "-1 is outside the range 0 .. 2147483647 of `Natural`\nThis raises `Constraint_Error`."],
  ["subtype T is Positive range Z .. N;", "Z .. N", "0 .. 7 does not lie within 1 .. 2147483647, the range of `Positive`\nThis raises `Constraint_Error`."],
  ["subtype Up is Point with Predicate => Up.X < Up.Y; procedure Zero (A : in out Up) is begin A.Y := 0; end;\nprocedure Main is begin Zero (P); end;", "procedure Zero (A : in out Up) is begin A.Y := 0; end;", "(X => 1, Y => 0) does not satisfy the predicate of `Up`\nThis raises `Assertion_Error`. In `Zero`, called from `Main`."],
  ["E : Integer renames V (N);", "V (N)", "The index 7 is outside the bounds 1 .. 3\nThis raises `Constraint_Error`."],
  ["function H (K : Integer) return Integer is (K) with Pre => K > 0;\n1 + H (Z)", "H (Z)", "The precondition `K > 0` is false, with `K` = 0\nThis raises `Assertion_Error`."],
  ["function H return Integer is (N) with Contract_Cases => (N > 0 => H'Result = 0, others => True);\nH", "H'Result = 0", "The contract case `H'Result = 0` is false, with `H'Result` = 7\nThis raises `Assertion_Error`. In `H`."],
  ["function H return Integer is begin if Z > 0 then return 1; end if; end;\nH", "H", "`H` ends without returning a value\nThis raises `Program_Error`. In `H`."],
])("%s fails at %s", async (text, place, message) => {
  const source = PRELUDE + text;
  const { diagnostics } = await run(source);
  expect(diagnostics.map(({ kind, start, end }) => [kind, source.slice(start, end)])).toEqual([["runtime", place]]);
  expect(diagnostics[0].message).toBe(message);
});

// prettier-ignore
test.each([
  ["procedure Swap (A, B : in out Integer) is T : Integer := A; begin A := B; B := T; end;", "Swap (V (1), P.Y); Put (V (1)'Image & P.Y'Image);", " 2 1"],
  ["procedure Fill (A : out String) is begin A := (others => '*'); end;", "Fill (S (2 .. 3)); Put (S);", "h**lo"],
  ["C : Integer := 0; procedure Up (K : Natural) is begin C := @ + K; if K > 0 then Up (K - 1); end if; end;", "Up (4); Put (C'Image);", " 10"],
  ["W : Vec := V; E : Integer renames W (N - 5);", "N := 0; W := (7, 8, 9); E := E + 1; Put (W (2)'Image & V (2)'Image);", " 9 2"],
  ["Q : Shape; Fixed : Shape (True);", "Q := (Round => False); Put (Q.Round'Image); Fixed := Q; exception when Constraint_Error => Put (\"!\");", "FALSE!"],
  ["Oops : exception;", "for D in reverse Day loop begin exit when D = Mon; raise Oops; exception when Oops => Put (D'Image); end; end loop;", "WEDTUE"],
  ["", "<<Again>> Z := Z + 1; if Z < 3 then goto Again; end if; case Z is when 3 => Put ('y'); when others => Put ('n'); end case;", "y"],
  ["function Made return Point is begin return R : Point := P do R.X := 5; end return; end;", "Put (Made.X'Image & P.X'Image);", " 5 1"],
  ["procedure Set (I : Integer) with Post => (if I in V'Range then V (I)'Old < V (I)) is begin null; end;", "Set (9); Put (\"ok\");", "ok"],
  ["", "while N > 5 loop pragma Loop_Invariant (N <= N'Loop_Entry); N := N - 1; end loop; Ada.Integer_Text_IO.Put (N, 3);", "  5"],
  ["package K is type T is private; Zero : constant T; function Get (X : T) return Integer; private type T is new Integer; Zero : constant T := 4; end;\npackage body K is function Get (X : T) return Integer is (Integer (X)); begin N := 1; end;", "Put (Integer'Image (K.Get (K.Zero) + N));", " 5"],
])("%s %s prints %j", async (declarations, statements, output) => {
  const report = await run(`with Ada.Text_IO; use Ada.Text_IO;\nprocedure Main is ${PRELUDE} ${declarations} begin ${statements} end Main;`);
  expect([report.diagnostics, report.output]).toEqual([[], output]);
});

// prettier-ignore
test.each([
  ["X + 1", "`X` has no value"],
  ["K : Integer; L : Integer := K + 1;\nL", "`K` has no value"],
  ["function H return Integer;\nH", "`H` has no body here"],
  ["function H return Integer is K : Integer; begin return K; end;\nH", "`K` is read before it has a value"],
  ["Point'(X => 1, Y => <>)'Valid_Scalars", "A component is read before it has a value"],
  ["procedure Main is begin V (Z) := 1; N := 1; end;\nN", "The program that may change `N` did not run to its end"],
])("%s is unknown", async (source, reason) => {
  expect((await run(PRELUDE + source)).results.at(-1)).toMatchObject({ outcome: "unknown", reason });
});

// prettier-ignore
test.each([
  ["K : Natural; L : Integer := K + 1;\nL * X", { K: "2", X: "-3" }, "-9"],
  ["A (A'Last) & B", { A: '"abc"', B: "'d'" }, '"cd"'],
  ["X = Y", { X: "1.5", Y: "3.0 / 2.0" }, "True"],
])("%s with %j is %s", (source, inputs, value) => {
  const { results } = new Pipeline(frontEnd, source, { inputs }).finish().snapshot();
  expect(results[0].value).toBe(value);
});

test("an update leaves the value that its prefix shows alone", () => {
  const { outline } = new Pipeline(frontEnd, `${PRELUDE}Vec'(1, 2)'Update (1 => 3)`).finish().snapshot();
  expect(outline.findLast(({ kind }) => kind === "qualified")?.value).toBe("(1, 2)");
});

test("the parts of a static expression have values too, and skipped ones none", () => {
  const source = "1 + 2 > 3 and then 1 + 1 = 0";
  const { outline } = new Pipeline(frontEnd, source).finish().snapshot();
  const parts = outline.filter(({ kind }) => kind === "binary");
  expect(parts.map(({ value, status }) => value ?? status)).toEqual([
    "False",
    "False",
    "3",
    "skipped",
    "skipped",
  ]);
});

const nested = (count: number, open: string, core: string, close: string) =>
  open.repeat(count) + core + close.repeat(count);

// prettier-ignore
test.each([
  ["a long row", Array(1000).fill("N").join(" + "), "7000"],
  ["its grouped form", nested(1000, "(", "N", " + N)"), "7007"],
  ["nested calls", nested(250, "Integer'Max (1, ", "N", ")"), "7"],
  ["nested conditions", nested(250, "(if N > 0 then ", "S", " else S)"), '"hello"'],
  ["a huge power", "2 ** (2 ** 40)", "limit"],
  ["a huge literal", "1.0e999999999", "limit"],
  ["a huge array", "Vec'(1 .. 1_000_000_000 => 0)", "limit"],
  ["aggregates that double", nested(100, "Vec'(1 | 2 => ", "1", ") (1)"), "limit"],
])("%s ends in time", async (_, source, expected) => {
  const { diagnostics, results } = await run(PRELUDE + source);
  expect(diagnostics[0]?.kind ?? results[0].value).toBe(expected);
});

test("arrays that `&` builds from one another stay apart", async () => {
  const { results } = await run(`
    function Change (S : String) return String is
      A : String := S & "1";
      B : String := S & "2";
      C : String := '<' & A;
    begin
      A (1) := 'x'; C (2) := 'y';
      return S & "|" & A & "|" & B & "|" & C;
    end Change;
    function Count (N : Natural) return String is (if N = 0 then "." else Character'Val (48 + N) & Count (N - 1));
    function Both (S : String) return String is (Change (S & "b") & " " & Change (S & "c"));
Both (Count (0) & "a") & " " & Count (5)`);
  expect(results[0].value).toBe('".ab|xab1|.ab2|<yab1 .ac|xac1|.ac2|<yac1 54321."');
});

test("values that grow from one value, at either end, stay apart", async () => {
  const tree = (s, n) =>
    n === 0
      ? s
      : tree(`a${s}`, n - 1) +
        tree(`${s}b`, n - 1) +
        tree(`c${s.slice(1)}`, n - 1) +
        tree(`d${s}e`, n - 1) +
        s;
  const source = `function T (S : String; N : Natural) return String is
      V : String := 'x' & S;
    begin
      V (V'Last) := '!';
      return (if N = 0 then S else T ('a' & S, N - 1) & T (S & 'b', N - 1)
        & T ('c' & S (S'First + 1 .. S'Last), N - 1) & T ('d' & S & 'e', N - 1) & S);
    end T;
T ("123456", 4)`;
  expect((await run(source)).results[0].value).toBe(`"${tree("123456", 4)}"`);
});
