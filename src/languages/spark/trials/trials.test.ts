import { describe, expect, test } from "vitest";
import { summary } from "../../../testing";
import { lastTrial, tested, tried } from "../../../testing/trials";

const ROW = "type Row is array (Positive range <>) of Integer;";
const check = (parameters, condition) =>
  `procedure P (${parameters}) is begin pragma Assert (${condition}); end P;`;

describe("the smallest failing call", () => {
  test.each([
    ["function F (X : Integer) return Integer is (abs X);", "F (-2147483648)"],
    [
      "procedure Main is procedure P (A : in out Natural) is begin A := A - 1; end P; begin null; end Main;",
      "A : Natural := 0; Main.P (A);",
    ],
    ["function F (A, B : Integer) return Integer is (A / B) with Pre => B /= 0;", "F (-2147483648, -1)"],
    ["function F (X : Positive) return Positive is (X - 1);", "F (1)"],
    [`type Byte is mod 256; ${check("B : Byte", "B + 1 > B")}`, "P (255);"],
    [check("B : Boolean", "not B"), "P (True);"],
    [check("C : Character", "C /= 'Q'"), "P ('Q');"],
    [check("X : Float", "X >= 0.0"), "P (-0.5);"],
    [`type Unit is digits 6 range 0.0 .. 1.0; ${check("X : Unit", "X < 1.0")}`, "P (1.0);"],
    [
      `type Money is delta 0.01 digits 4; function F (M : Money) return Money is (M + M) with Pre => M > 0.0;`,
      "F (50.0)",
    ],
    [
      `subtype Odd is Positive with Dynamic_Predicate => Odd mod 2 = 1; ${check("X : Odd", "X < 2")}`,
      "P (3);",
    ],
    ["function F (S : String) return Character is (S (1)) with Pre => S'Length > 0;", "F ((2 => 'a'))"],
    [check("S : String", 'S /= "a b"'), 'P ("a b");'],
    [`${ROW} function F (R : Row) return Integer is (R (R'First));`, "F ((1 .. 0 => <>))"],
    [`type Pair is array (Boolean) of Natural; ${check("X : Pair", "X (False) <= X (True)")}`, "P ((1, 0));"],
    [`type Big is array (1 .. 99) of Boolean; ${check("X : Big", "not X (99)")}`, "P ((1 .. 99 => True));"],
    [
      `type Grid is array (1 .. 2, 0 .. 1) of Natural; ${check("G : Grid", "G (2, 0) = 0")}`,
      "P (((0, 0), (1, 0)));",
    ],
    [
      `type M is array (Positive range <>, Positive range <>) of Natural; ${check("X : M", "X'First (1) = 1")}`,
      "P ((3 => (3 => 0)));",
    ],
    [`type R is record A, B : Natural; end record; ${check("X : R", "X.A >= X.B")}`, "P ((A => 0, B => 1));"],
    [
      "type R (B : Boolean) is record case B is when False => N : Integer; when True => null; end case; end record; function F (X : R) return Integer is (X.N);",
      "F ((B => True))",
    ],
    [
      `type T (N : Natural) is record S : String (1 .. N); end record; ${check("X : T", "X.N < 2")}`,
      'P ((N => 2, S => "aa"));',
    ],
    [
      "procedure P (A : in out Natural; B : out Natural) with Post => B = A'Old is begin A := 0; B := A; end P;",
      "A : Natural := 1; B : Natural; P (A, B);",
    ],
    [
      "A : Integer := 0; procedure P (A : in out Natural) is begin A := A - 1; end P;",
      "A_1 : Natural := 0; P (A_1);",
    ],
    ["package K is type C is (R, G); function F (X : C) return C is (C'Succ (X)); end K;", "K.F (K.G)"],
    [
      "package K is procedure P; end K; package body K is N : Natural := 5; procedure P is begin N := N - 1; end P; end K;",
      "K.N := 0; K.P;",
    ],
    [
      "procedure Main is function F (X : Integer) return Integer is (1 / X); begin null; end Main;",
      "Main.F (0)",
    ],
    [
      "function F (X : Float) return Float is (X); function F (X : Natural) return Integer is (1 / X);",
      "Integer'(F (Natural'(0)))",
    ],
    ["function F (X : Natural) return Integer is (X) with Contract_Cases => (X > 0 => True);", "F (0)"],
    ["function F (X : Natural) return Integer is (X) with Pre => X /= 0 and 1 / X >= 0;", "F (0)"],
    [
      "function F (N : Integer) return Integer is (0) with Pre => N in 0 .. 9999 and then N * 13 = 16029, Post => F'Result = 1;",
      "F (1233)",
    ],
  ])("%s", async (source, expected) => {
    const trial = await lastTrial("spark", source);
    expect(trial.call?.replaceAll("\n", " ") ?? trial.reason).toBe(expected);
    expect(await summary("spark", `${source}\n\n${trial.call}`)).toContain(trial.diagnostic.message);
    expect(trial.diagnostic.end).toBeLessThanOrEqual(source.length);
  });
});

describe("no blame", () => {
  test.each([
    ["function F (X : Integer) return Natural is (abs X) with Pre => X /= Integer'First;", "passed"],
    [`${ROW} function F (R : Row) return Boolean is (for all I in R'Range => R (I) = R (I));`, "passed"],
    ["procedure P (X : Integer) is begin pragma Assume (X > 0); pragma Assert (X /= 0); end P;", "passed"],
    ["N : Natural := 5; function F return Natural is (N - 5);", "passed"],
    [
      "package K is N : Natural := 0; end K; package body K is begin N := 5; end K; procedure Main is begin K.N := K.N - 5; end Main;",
      "passed",
    ],
    [
      "package body K is function F (X : Integer) return Integer is (1 / X); end K;",
      /^untested: .* specification of `K`/,
    ],
    [
      "procedure Main is procedure P (X : Integer) is begin pragma Assert (X = 1); end P; begin P (1); end Main;",
      /^untested: .* It is local and has no contract/,
    ],
    ["N : Natural := 5; procedure Main is begin N := N - 5; end Main;", "passed"],
    [
      "function F (X : Integer) return Integer is (X) with Pre => X > 0 and X < 0;",
      "untested: No input can meet the precondition",
    ],
    [
      "procedure P (X : Integer) is pragma Precondition (X /= 0); Y : Integer := 1 / X; begin null; end P;",
      /^untested: `P \(0\);` fails, but that may be no fault/,
    ],
    [
      "procedure P (X : Integer) with Exit_Cases => (X < 0 => Exception_Raised) is begin if X < 0 then raise Program_Error; end if; end P;",
      /^untested: .* does not check `Exit_Cases`$/,
    ],
    [
      "procedure P (X : Integer) with No_Return is begin raise Program_Error; end P;",
      /^untested: .* It is `No_Return`$/,
    ],
    [
      "procedure P (X : out Integer) is begin null; end P;",
      "untested: An `out` parameter is read before it has a value",
    ],
    [
      "N : constant Integer; function F return Integer is (N);",
      "untested: It needs a value for `N`, which no call can give",
    ],
    [
      "type A is access Integer; procedure P (X : A) is begin null; end P;",
      "untested: Fixity cannot make up values of type `A`",
    ],
    [
      "procedure Main is N : Integer := 0; procedure P is begin N := N + 1; end P; begin P; end Main;",
      "untested: It uses `N` of the subprogram around it, so it only runs as part of that",
    ],
    [
      "procedure Main is begin declare procedure P is begin null; end P; begin P; end; end Main;",
      "untested: It is declared in a block, where the top level cannot name it",
    ],
    [
      "function F (N : Natural) return Natural is (0) with Subprogram_Variant => (Decreases => N);",
      "passed: `F` was not checked: Fixity does not check `Subprogram_Variant`.",
    ],
  ])("%s", async (source, expected) => {
    if (typeof expected === "string") expect(await tested("spark", source)).toBe(expected);
    else expect(await tested("spark", source)).toMatch(expected);
  });

  test("inside a subprogram, what another declares stays hidden", async () => {
    const source =
      "procedure A is procedure B is null; begin null; end A; procedure Main is begin A.B; end Main;";
    expect(await summary("spark", source)).toMatch(/^type/);
  });
});

describe("trying", () => {
  test("a round shows the variables as its invariant sees them", async () => {
    const source = `${ROW} procedure Sum (R : Row; S : out Integer) is begin S := 0;
      for E of R loop S := S + E; pragma Loop_Invariant («S > 0»); end loop; end Sum;`;
    const run = await tried("spark", source, { R: "(4, 5)" });
    expect(run.rounds.at(-1).rounds.map(({ variables }) => variables.join(" "))).toEqual([
      "E,4 S,4",
      "E,5 S,9",
    ]);
    expect(run.ending).toEqual({ is: "returned", value: "", changes: "S = 9" });
  });

  test("a contract on the declaration belongs to the body's run", async () => {
    const source =
      "package K is procedure P (X : in out Integer) with Post => «X > X'Old»; end K; package body K is procedure P (X : in out Integer) is begin X := X + 1; end P; end K;";
    const run = await tried("spark", source, { "K.P/X": "7" });
    const { nodes } = run.expressions[0].evaluations[0];
    expect([0, 1, 2].map((index) => nodes.get(index).value)).toEqual(["True", "8", "7"]);
  });

  test("a nested subprogram that needs its surroundings runs with them", async () => {
    const run = await tried(
      "spark",
      "procedure Main is N : Integer := 3; function F return Integer is («N + 1»); begin N := F; N := F; end Main;",
    );
    const { evaluations } = run.expressions.find(({ count }) => count === 2);
    expect([run.name, ...evaluations.map(({ nodes }) => nodes.get(0).value)]).toEqual(["Main", "4", "5"]);
  });
});
