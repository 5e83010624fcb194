import { below, each, type Extremes, nest } from "./extremes";

const VECTORS = "type Vec is array (Positive range <>) of Integer;";

function program(statements: string): string {
  return `with Ada.Text_IO; use Ada.Text_IO;\nprocedure Main is begin ${statements} end Main;`;
}

export const SPARK: Extremes = {
  long: {
    declarations: (size) => [
      `function F0 (N : Integer) return Integer is (N);\n${each(size, (at) => `function F${at + 1} (N : Integer) return Integer is (F${at} (N) + 1);`)}\nF${size} (0)`,
      String(size),
    ],
    types: (size) => [
      `${each(size, (at) => `type T${at} is (A${at}, B${at}); X${at} : T${at} := A${at};`)}\nX0`,
      "A0",
    ],
    statements: (size) => [
      `function F return Integer is X : Integer := 0; begin\n${each(size, () => "  X := X + 1;")}\n  return X; end F;\nF`,
      String(size),
    ],
    "top-level statements": (size) => [
      `X : Integer := 0;\n${each(size, () => "X := X + 1;")}\nX`,
      String(size),
    ],
    "declarations among statements": (size) => [
      `X0 : Integer := 0;\n${each(size, (at) => `X${at} := X${at} + 1; X${at + 1} : Integer := X${at};`)}\nX${size}`,
      String(size),
    ],
    "undeclared variables": (size) => [
      `X0 := 0;\n${each(size, (at) => `X${at + 1} := X${at} + 1;`)}\nX${size}`,
      String(size),
    ],
    display: (size) => [
      `${VECTORS}\nV : constant Vec := (${each(size, String, ", ")});\nV'Length`,
      String(size),
    ],
    "joined strings": (size) => [`String'(${each(size, () => '"a"', " & ")})'Length`, String(size)],
    "else if": (size) => [
      `function F (X : Integer) return Integer is (if X < 0 then 0 ${each(size, (at) => `elsif X = ${at} then 0`)} else X);\nF (${size})`,
      String(size),
    ],
    "else if statements": (size) => [
      `X : Integer := ${size};\nif X < 0 then null; ${each(size, (at) => `elsif X = ${at} then X := 0;`)} end if;\nX`,
      String(size),
    ],
  },
  tangled: {
    "use clauses": (size) =>
      each(size, (at) => `package P${at} is C${at} : Integer := 1; end P${at}; use P${at};`),
    overloads: (size) =>
      each(size, (at) => `type T${at} is range 0 .. 9; function F (X : T${at}) return Integer is (1);`),
  },
  nested: {
    calls: below("function F (N : Integer) return Integer is (N);", nest("F (", "1", ")")),
    signs: nest("-(", "0", ")", "0"),
    conditions: nest("(if False then 0 else ", "1", ")"),
    cases: nest("(case True is when False => 0, when True => ", "1", ")"),
    declarations: nest("(declare X : constant Integer := 1; begin ", "X", ")"),
    qualifications: nest("Integer'(", "1", ")"),
    indices: below(`${VECTORS} V : constant Vec := (1, 2);`, nest("V (", "1", ")")),
    quantifiers: nest("(for some I in 1 .. 1 => ", "True", ")", "True"),
    blocks: (depth) => [
      program(`${"if True then ".repeat(depth)}Put ("1");${" end if;".repeat(depth)}`),
      "1",
    ],
    packages: (depth) => [`${"package P is ".repeat(depth)}${"end P; ".repeat(depth)}\n1`, "1"],
  },
  busy: {
    recursion: (size) => [
      `function F (N : Natural) return Natural is (if N = 0 then 0 else 1 + F (N - 1));\nF (${size})`,
      String(size),
    ],
    appending: (size) => [
      `function F (N : Natural) return String is (if N = 0 then "" else F (N - 1) & 'a');\nF (${size})'Length`,
      String(size),
    ],
    prepending: (size) => [
      `function F (N : Natural) return String is (if N = 0 then "" else 'a' & F (N - 1));\nF (${size})'Length`,
      String(size),
    ],
    accumulating: (size) => [
      `function F (S : String; N : Natural) return Natural is (if N = 0 then S'Length else F (S & 'a', N - 1));\nF ("", ${size})`,
      String(size),
    ],
    "accumulating in front": (size) => [
      `function F (S : String; N : Natural) return Natural is (if N = 0 then S'Length else F ('a' & S, N - 1));\nF ("", ${size})`,
      String(size),
    ],
    slicing: (size) => [
      `${VECTORS} function Sum (V : Vec) return Integer is (if V'Length = 0 then 0 else V (V'First) + Sum (V (V'First + 1 .. V'Last)));\nSum ((1 .. ${size} => 1))`,
      String(size),
    ],
  },
  hoarding: {
    "big frames": `${VECTORS}\nfunction F (N : Integer) return Integer is V : Vec (1 .. 1000) := (others => N); begin return F (N + 1) + V (1); end F;\nF (0)`,
    records:
      "type Pair is record A, B : Integer; end record;\nfunction F (P : Pair) return Integer is (F ((P.B, P.A)) + 1);\nF ((1, 2))",
  },
  runaway: {
    loop: program("loop null; end loop;"),
    recursion: "function F (N : Integer) return Integer is (F (N) + 1);\nF (0)",
    printing: program('loop Put ("again "); end loop;'),
    catching: program("loop begin raise Constraint_Error; exception when others => null; end; end loop;"),
    slicing: 'S : String := "abcd";\nloop S := S (2 .. 4) & S (1); end loop;',
    "mixing bits": "type Word is mod 2 ** 32; X : Word := 1;\nloop X := (X * 1664525) xor 5; end loop;",
    "a huge power": "2 ** (2 ** 30)",
    "a huge real": "1.0e999999999",
    "a huge integer": "1e999999999",
    "a huge array": `${VECTORS}\nVec'(1 .. 1_000_000_000 => 0)`,
    "a string that doubles": `function F (S : String) return String is (F (S & S));\nF ("a")`,
    "a huge printed form": `${VECTORS}\nVec'(1 .. 5_000_000 => 1234)`,
    "a top-level loop": "loop null; end loop;",
    "a huge repetition": 'with Ada.Strings.Fixed; use Ada.Strings.Fixed;\n2_000_000_000 * "ab"',
    "a huge big integer": "with SPARK.Big_Integers; use SPARK.Big_Integers;\nBig_Integer'(3) ** Integer'Last",
    "a huge extended float": "X : Long_Long_Float := 3.0;\nX ** Integer'Last",
    "nested calls": "F (".repeat(100_000),
  },
};
