import { expect, test } from "vitest";
import { transcript } from "../../../../testing/transcript";

const V =
  "type Vec is array (1 .. 3) of Integer; type Point is record X : Integer; end record; function Next (K : Integer) return Integer is (K + 1);";

const says = async (source, ...lines) => expect(await transcript("spark", source)).toEqual(lines);

// prettier-ignore
test.each([
  [`${V} procedure Q (A : in out Vec; P : in out Point; K : Integer; B : in out Boolean) with Post => A (K)'Old > 0 is begin null; end;`],
  [`${V} procedure Q (A : in out Vec; P : in out Point; K : Integer; B : in out Boolean) with Post => (if B then A (K)'Old > 0) is begin null; end;`, "type at «A (K)»: The assertion may never get to `A (K)`, so it cannot have `'Old` | It would be worked out on entry all the same. Save the whole object, as in `A'Old (I)`, or write `pragma Unevaluated_Use_Of_Old (Allow)`."],
  [`${V} procedure Q (A : in out Vec; P : in out Point; K : Integer; B : in out Boolean) with Post => (if K > 0 then A (K)'Old > 0) is begin null; end;`],
  [`${V} procedure Q (A : in out Vec; P : in out Point; K : Integer; B : in out Boolean) with Post => (if B then True else A (K)'Old > 0) is begin null; end;`, "type at «A (K)»: The assertion may never get to `A (K)`, so it cannot have `'Old` | It would be worked out on entry all the same. Save the whole object, as in `A'Old (I)`, or write `pragma Unevaluated_Use_Of_Old (Allow)`."],
  [`${V} procedure Q (A : in out Vec; P : in out Point; K : Integer; B : in out Boolean) with Post => (if B then A (1)'Old > 0) is begin null; end;`],
  [`${V} procedure Q (A : in out Vec; P : in out Point; K : Integer; B : in out Boolean) with Post => (if B then P.X'Old > 0) is begin null; end;`],
  [`${V} procedure Q (A : in out Vec; P : in out Point; K : Integer; B : in out Boolean) with Post => (if B then Next (K)'Old > 0) is begin null; end;`, "type at «Next (K)»: The assertion may never get to `Next (K)`, so it cannot have `'Old` | It would be worked out on entry all the same. Save the whole object, as in `A'Old (I)`, or write `pragma Unevaluated_Use_Of_Old (Allow)`."],
  [`${V} procedure Q (A : in out Vec; P : in out Point; K : Integer; B : in out Boolean) with Post => (A (K)'Old > 0 and then B) is begin null; end;`],
  [`${V} procedure Q (A : in out Vec; P : in out Point; K : Integer; B : in out Boolean) with Post => (B or else A (K)'Old > 0) is begin null; end;`, "type at «A (K)»: The assertion may never get to `A (K)`, so it cannot have `'Old` | It would be worked out on entry all the same. Save the whole object, as in `A'Old (I)`, or write `pragma Unevaluated_Use_Of_Old (Allow)`."],
  [`${V} procedure Q (A : in out Vec; P : in out Point; K : Integer; B : in out Boolean) with Post => (B or A (K)'Old > 0) is begin null; end;`],
  [`${V} procedure Q (A : in out Vec; P : in out Point; K : Integer; B : in out Boolean) with Post => (A (1) in 0 | A (K)'Old) is begin null; end;`, "type at «A (K)»: The assertion may never get to `A (K)`, so it cannot have `'Old` | It would be worked out on entry all the same. Save the whole object, as in `A'Old (I)`, or write `pragma Unevaluated_Use_Of_Old (Allow)`."],
  [`${V} procedure Q (A : in out Vec; P : in out Point; K : Integer; B : in out Boolean) with Post => (A (1) in A (K)'Old | 0) is begin null; end;`],
  [`${V} procedure Q (A : in out Vec; P : in out Point; K : Integer; B : in out Boolean) with Post => (case B is when others => A (K)'Old > 0) is begin null; end;`, "type at «A (K)»: The assertion may never get to `A (K)`, so it cannot have `'Old` | It would be worked out on entry all the same. Save the whole object, as in `A'Old (I)`, or write `pragma Unevaluated_Use_Of_Old (Allow)`."],
  [`${V} procedure Q (A : in out Vec; P : in out Point; K : Integer; B : in out Boolean) with Post => (for all I in 1 .. 3 => A (K)'Old > 0) is begin null; end;`, "type at «A (K)»: The assertion may never get to `A (K)`, so it cannot have `'Old` | It would be worked out on entry all the same. Save the whole object, as in `A'Old (I)`, or write `pragma Unevaluated_Use_Of_Old (Allow)`."],
  [`${V} procedure Q (A : in out Vec; P : in out Point; K : Integer; B : in out Boolean) with Post => (for all I in 1 .. 3 => A (I)'Old > 0) is begin null; end;`, "type at «A (I)'Old»: `A (I)` has no value yet on entry | Move `'Old` to the array or record, as in `A'Old (I)`."],
  [`${V} procedure Q (A : in out Vec; P : in out Point; K : Integer; B : in out Boolean) with Post => (if Next (K) > 0 then A (K)'Old > 0) is begin null; end;`, "type at «A (K)»: The assertion may never get to `A (K)`, so it cannot have `'Old` | It would be worked out on entry all the same. Save the whole object, as in `A'Old (I)`, or write `pragma Unevaluated_Use_Of_Old (Allow)`."],
  [`${V} procedure Q (A : in out Vec; P : in out Point; K : Integer; B : in out Boolean) with Post => A'Old'Old (1) > 0 is begin null; end;`, "type at «A'Old'Old»: The prefix of `'Old` cannot hold another `'Old`"],
  [`${V} procedure Q (A : in out Vec; P : in out Point; K : Integer; B : in out Boolean) with Post => Q'Result is begin null; end;`, "type at «Q'Result»: `Q'Result` can stand only in the postcondition of a function `Q`"],
  [`${V} procedure Q (A : in out Vec; P : in out Point; K : Integer; B : in out Boolean) with Post => K'Loop_Entry > 0 is begin null; end;`, "type at «K'Loop_Entry»: `'Loop_Entry` can stand only in an assertion in a loop"],
  [`${V} pragma Unevaluated_Use_Of_Old (Allow); procedure Q (A : in out Vec; K : in out Integer) with Post => (if K > 0 then A (K)'Old > 0) is begin null; end;`],
  [`${V} pragma Unevaluated_Use_Of_Old (Error); procedure Q (A : in out Vec; K : in out Integer) with Post => (if K > 0 then A (K)'Old > 0) is begin null; end;`, "type at «A (K)»: The assertion may never get to `A (K)`, so it cannot have `'Old` | It would be worked out on entry all the same. Save the whole object, as in `A'Old (I)`, or write `pragma Unevaluated_Use_Of_Old (Allow)`."],
  [`${V} function F (A : Vec; K : Integer) return Integer is (1) with Post => (if F'Result > 0 then A (K)'Old > 0);`, "type at «A (K)»: The assertion may never get to `A (K)`, so it cannot have `'Old` | It would be worked out on entry all the same. Save the whole object, as in `A'Old (I)`, or write `pragma Unevaluated_Use_Of_Old (Allow)`."],
  [`${V} function F (A : Vec; K : Integer) return Integer is (1) with Post => F'Result'Old > 0;`, "type at «F'Result'Old»: `F'Result` has no value yet on entry | Move `'Old` to the array or record, as in `A'Old (I)`."],
  [`${V} function F (A : Vec; K : Integer) return Integer is (1) with Post => Next'Result > 0;`, "type at «Next'Result»: `Next'Result` can stand only in the postcondition of a function `Next`"],
  [`${V} function F (A : Vec; K : Integer) return Integer is (1) with Pre => F'Result > 0;`, "type at «F'Result»: `F'Result` can stand only in the postcondition of a function `F`"],
  [`${V} function F (A : Vec; K : Integer) return Integer is (1) with Pre => K'Old > 0;`, "type at «K'Old»: `'Old` can stand only in a postcondition"],
  ["function \"-\" (B : Boolean) return Integer is (1) with Post => \"-\"'Result = 1;\n-True", "1: Integer"],
  ["function \"-\" (B : Boolean) return Integer is (1) with Post => \"-\"'Result = 2;\n-True", "runtime at «\"-\"'Result = 2»: The postcondition `\"-\"'Result = 2` is false, with `\"-\"'Result` = 1 | This raises `Assertion_Error`. In `\"-\"`. | see «-True»"],
  ["type Lock is limited record N : Integer; end record; procedure Q (L : in out Lock) with Post => L'Old.N = 0 is begin null; end;", "type at «L'Old»: `'Old` saves a copy, and a value of the limited type `Lock` cannot be copied"],
  ["type Lock is record N : Integer; end record; procedure Q (L : in out Lock) with Post => L'Old.N = 0 is begin null; end;"],
  [`${V} pragma Unevaluated_Use_Of_Old (Allow); A : Vec := (1, 2, 3); procedure Q (K : Integer; B : Boolean) with Post => (if B then A (K)'Old > 0) is begin null; end;\nQ (1, True);`],
  [`${V} pragma Unevaluated_Use_Of_Old (Allow); A : Vec := (1, 2, 3); procedure Q (K : Integer; B : Boolean) with Post => (if B then A (K)'Old > 0) is begin null; end;\nQ (4, False);`],
  [`${V} pragma Unevaluated_Use_Of_Old (Allow); A : Vec := (1, 2, 3); procedure Q (K : Integer; B : Boolean) with Post => (if B then A (K)'Old > 0) is begin null; end;\nQ (4, True);`, "runtime at «A (K)»: The index 4 is outside the bounds 1 .. 3 | This raises `Constraint_Error`. In `Q`. | see «Q (4, True)»"],
  ["N : Integer := 0;\nfor I in 1 .. 2 loop pragma Loop_Invariant (N = N'Loop_Entry + I - 1); N := N + 1; end loop;", "N = 0", "N = 2"],
  ["N : Integer := 0;\nfor I in 1 .. 2 loop N := N'Loop_Entry; N := N + 1; end loop;", "type at «N'Loop_Entry»: `'Loop_Entry` can stand only in an assertion in a loop", "N = 0"],
])("saved values: %j", says);

// prettier-ignore
test.each([
  ["function F return Boolean;\nF'Result", "unknown: `F'Result` has no value | F'Result: Boolean"],
  ["function F return Boolean; function F return Integer;\nF'Result", "unknown: `F'Result` has no value | F'Result: Integer (guessed)"],
  ["F : Float := 1.0;\nF'Old", "unknown: `F'Old` has no value | F'Old: Float"],
  ["F : Float := 1.0;\nF'Result", "unknown: `F'Result` has no value | F'Result: Integer (guessed)"],
  ["F : Float := 1.0;\nP.X'Old > 1", "unknown: `P.X'Old` has no value | P.X'Old: Integer (guessed)"],
  ["F : Float := 1.0;\n(for all I in 1 .. 2 => A (I)'Old > 0)", "unknown: Fixity cannot tell what `A (I)` was on entry"],
])("at the top level: %j", says);
