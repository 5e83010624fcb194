import { expect, test } from "vitest";
import { summary } from "../../../testing";

const program = (
  declarations,
  statements,
) => `with Ada.Text_IO; use Ada.Text_IO; with Ada.Assertions; with Ada.Exceptions; use Ada.Exceptions;
procedure Main is
type Day is (Mon, Tue, Wed); type Vec is array (Positive range <>) of Integer; type Point is record X, Y : Integer; end record;
N : Integer := 3; V : Vec := (1, 2, 3); P : Point := (1, 2); Oops : exception;
begin declare ${declarations} begin ${statements} end;
exception when Constraint_Error => Put ("constraint"); when Ada.Assertions.Assertion_Error => Put ("assertion"); when Program_Error => Put ("program");
end Main;`;

// prettier-ignore
test.each([
  ["", "if N < 3 then Put ('a'); elsif N = 3 then Put ('b'); else Put ('c'); end if;", "b"],
  ["", "for I in reverse 1 .. N when I /= 2 loop Put (I'Image); end loop;", " 3 1"],
  ["", "for I in 1 .. N loop N := 0; Put (I'Image); end loop;", " 1 2 3"],
  ["", "for I in Integer'Last - 1 .. Integer'Last loop Put ('x'); end loop;", "xx"],
  ["", "for E of reverse V loop E := N; N := N + 1; end loop; Put (V (1)'Image);", " 5"],
  ["", "Outer : loop while N > 0 loop N := N - 1; exit Outer when N = 1; end loop; end loop Outer; Put (N'Image);", " 1"],
  ["", "V (2 .. 3) := V (1 .. 2); Put (V (2)'Image & V (3)'Image);", " 1 2"],
  ["", "V (1 .. 2) := V (2 .. 3); Put (V (1)'Image & V (2)'Image);", " 2 3"],
  ["", "V := V (2 .. N);", "constraint"],
  ["Q : Point := P;", "Q.X := 9; Put (P.X'Image);", " 1"],
  ["", "begin raise Oops with \"why\"; exception when E : Oops => Put (Exception_Message (E)); end;", "why"],
  ["", "raise Program_Error; exception when E : others => Put (Exception_Name (E));", "PROGRAM_ERROR"],
  ["", "begin N := V (N + 1); exception when Oops => null; when others => Put ('a'); raise; end;", "aconstraint"],
  ["", "begin raise Program_Error; exception when E : others => Reraise_Occurrence (E); end;", "program"],
  ["Alias : exception renames Oops;", "raise Alias; exception when Oops => Put ('a');", "a"],
  ["", "Ada.Assertions.Assert (N = 3); Put ('a'); Ada.Assertions.Assert (N = 4, \"no\");", "aassertion"],
  ["", "pragma Assume (N = 4);", "assertion"],
  ["", "for I in 1 .. 3 loop pragma Loop_Invariant (I < N); Put ('a'); end loop;", "aaassertion"],
  ["procedure Q (A : in out Integer) with Post => A = A'Old + 1 is begin A := 4; end;", "Q (N); Put ('a'); Q (N);", "aassertion"],
  ["procedure Q (A : Integer) with Contract_Cases => (A > 0 => True, A > 3 => True) is begin null; end;", "Q (N); Put ('a'); Q (N + 1);", "aassertion"],
  ["procedure Q (A : Integer) with Contract_Cases => (A > 3 => True) is begin null; end;", "Q (N);", "assertion"],
  ["procedure Q (A : in out Integer) with Contract_Cases => (A = 3 => A = 0, others => False) is begin A := 0; end;", "Q (N); Put ('a'); Q (N);", "aassertion"],
  ["procedure Q (A : out Integer) is begin A := -1; end; K : Natural := 0;", "Q (K);", "constraint"],
  ["procedure Q (A : in out Integer) is begin A := 9; raise Oops; end;", "Q (N); exception when Oops => Put (N'Image);", " 3"],
  ["function F (A : Integer := N) return Integer is (A);", "N := 5; Put (F'Image & F (1)'Image);", " 5 1"],
  ["subtype Odd is Integer with Dynamic_Predicate => Odd mod 2 = 1; K : Odd := N;", "K := K + 1;", "assertion"],
  ["subtype Ends is Day with Static_Predicate => (case Ends is when Tue => False, when others => True);", "for D in Ends loop Put (D'Image); end loop;", "MONWED"],
  ["subtype Few is Integer range 1 .. 9 with Static_Predicate => Few < 3 or else Few > 7; subtype Less is Few with Static_Predicate => Less /= 2 and then Less in Few;", "for I in reverse Less loop Put (I'Image); end loop;", " 9 8 1"],
  ["subtype Upto is Integer range 1 .. N;", "N := 9; Put (Upto'Last'Image); N := Upto'(N);", " 3constraint"],
  ["package K is C : Integer := 1; end K; package body K is begin C := C + N; end K;", "Put (K.C'Image);", " 4"],
])("%s %s prints %j", async (declarations, statements, output) => {
  expect(await summary("spark", program(declarations, statements))).toBe(output);
});
