import type { Example } from "../profile";

export const EXAMPLES: Example[] = [
  {
    title: "Three surprises",
    gives: ["-12", "-3", "False"],
    source: `-- A sign takes the whole term, so this is -(2 ** 2 * 3).
-2 ** 2 * 3

-- Division rounds toward zero.
(-7) / 2

-- not binds tighter than a comparison.
not False < False
`,
  },
  {
    title: "A sign takes the whole term",
    gives: ["-1", "1"],
    source: `-- This is -(7 mod 2).
-7 mod 2

(-7) mod 2
`,
  },
  {
    title: "mod and rem",
    gives: ["1", "-1", "-2", "2"],
    source: `-- mod takes the sign of the divisor.
(-11) mod 3
11 mod (-3)

-- rem takes the sign of the dividend.
(-11) rem 3
11 rem (-3)
`,
  },
  {
    title: "and then stops early",
    gives: ["False"],
    source: `Count : Integer := 0;

-- Write a plain "and", and both sides run.
Count /= 0 and then 100 / Count > 5
`,
  },
  {
    title: "Static expressions are exact",
    gives: ["1267650600228229401496703205376", "True", "0.30000000000000004"],
    source: `-- Literals are worked out without any limit or rounding.
2 ** 100
0.1 + 0.2 = 0.3

-- Variables hold machine numbers.
A : Long_Float := 0.1;
B : Long_Float := 0.2;
A + B
`,
  },
  {
    title: "Modular types wrap",
    gives: ["44", "55", "2"],
    source: `type Byte is mod 256;
B : Byte := 200;

B + 100
not B
(B and 16#0F#) xor 2#1010#
`,
  },
  {
    title: "Slices keep their indices",
    gives: ['"cede"', "4", "9"],
    source: `Word : constant String := "precedence";

Word (4 .. 7)
Word (4 .. 7)'First

-- A concatenation starts where its left operand does.
String'(Word (4 .. 7) & "nt")'Last
`,
  },
  {
    title: "Aggregates",
    gives: ["(8, 8, 8, 8, 6, 0, 0)", "(1, 4, 9, 16, 25)"],
    source: `type Day is (Mon, Tue, Wed, Thu, Fri, Sat, Sun);
type Hours is array (Day) of Natural;
type Squares is array (1 .. 5) of Positive;

Hours'(Sat | Sun => 0, Fri => 6, others => 8)
Squares'[for I in 1 .. 5 => I * I]
`,
  },
  {
    title: "'Update and delta aggregates",
    gives: ["(X => 4, Y => 3)", "(10, 0, 1, 0, 50)"],
    source: `type Point is record
   X, Y : Integer;
end record;
type Row is array (1 .. 5) of Integer;

P : constant Point := (X => 3, Y => 4);
R : constant Row := (10, 20, 30, 40, 50);

-- The new values read the original.
P'Update (X => P.Y, Y => P.X)

-- In an array the later association wins.
(R with delta 2 .. 4 => 0, 3 => 1)
`,
  },
  {
    title: "Quantifiers and reductions",
    gives: ["True", "True", "29"],
    source: `type Scores is array (Positive range <>) of Natural;
S : constant Scores := (3, 5, 8, 13);

(for all I in S'First .. S'Last - 1 => S (I) < S (I + 1))
(for some Score of S => Score mod 4 = 0)
S'Reduce ("+", 0)
`,
  },
  {
    title: "The result type picks an overload",
    gives: ["43"],
    source: `function Answer return Integer is (42);
function Answer return Boolean is (True);

(if Answer then Answer + 1 else 0)
`,
  },
  {
    title: "Variants",
    gives: ["8"],
    source: `type Form is (Disc, Tile);
type Shape (Kind : Form := Disc) is record
   case Kind is
      when Disc => Radius : Natural;
      when Tile => Side   : Natural;
   end case;
end record;

function Width (S : Shape) return Natural is
  (case S.Kind is
      when Disc => 2 * S.Radius,
      when Tile => S.Side);

Width ((Disc, Radius => 4))
`,
  },
  {
    title: "Predicates",
    gives: ["True", "False"],
    source: `subtype Even is Integer with Dynamic_Predicate => Even mod 2 = 0;

6 in Even
7 in Even | 1 .. 5
`,
  },
  {
    title: "Contracts run",
    gives: ["9"],
    source: `-- Change the >= in the body to <=, and the postcondition fails.
function Larger (A, B : Integer) return Integer
  with Post => Larger'Result >= A and Larger'Result >= B
is
begin
   if A >= B then
      return A;
   end if;
   return B;
end Larger;

Larger (2, 9)
`,
  },
  {
    title: "Homework to test",
    gives: [],
    source: `--  Click into a contract, or press Test to find the bug.
type Row is array (Positive range <>) of Integer;

function Peak (R : Row) return Integer
  with Pre  => R'Length > 0,
       Post => (for all E of R => E <= Peak'Result)
is
   Best : Integer := R (1);
begin
   for I in R'Range loop
      Best := Integer'Max (Best, R (I));
      pragma Loop_Invariant (for all K in R'First .. I => R (K) <= Best);
   end loop;
   return Best;
end Peak;

procedure Swap (A, B : in out Integer)
  with Post => A = B'Old and B = A'Old
is
   Was : constant Integer := A;
begin
   A := B;
   B := Was;
end Swap;

function Middle (Low, High : Natural) return Natural is (Low + (High - Low) / 2)
  with Pre => Low <= High, Post => Middle'Result in Low .. High;
`,
  },
  {
    title: "A contract on its own",
    gives: ["unknown", "unknown"],
    source: `-- Undeclared names are free variables. Give them values.
with Pre  => Low <= High and then High - Low < 100,
     Post => Middle'Result in Low .. High;
`,
  },
  {
    title: "Prove it does not overflow",
    gives: ["unknown", "unknown"],
    source: `Low, High : Natural;

-- Prove refutes this one: the sum can overflow.
(if Low <= High then (Low + High) / 2 in Low .. High)

-- This one holds.
(if Low <= High then Low + (High - Low) / 2 in Low .. High)
`,
  },
  {
    title: "Lines from a body",
    gives: ["True", "True", "55"],
    source: `Sum : Natural := 0;
for I in 1 .. 10 loop
   Sum := Sum + I;
end loop;

-- An assertion and a contract may stand alone.
pragma Assert (2 * Sum = 10 * 11);
Post => Sum in 1 .. 100

Sum
`,
  },
  {
    title: "A main procedure",
    gives: [" 2 3 5 7 11 13 17 19 23 29\n"],
    source: `with Ada.Text_IO; use Ada.Text_IO;

procedure Main is
   Is_Prime : array (2 .. 30) of Boolean := (others => True);
begin
   for N in Is_Prime'Range loop
      if Is_Prime (N) then
         Put (N'Image);
         for K in N .. Is_Prime'Last / N loop
            Is_Prime (K * N) := False;
         end loop;
      end if;
   end loop;
   New_Line;
end Main;
`,
  },
];
