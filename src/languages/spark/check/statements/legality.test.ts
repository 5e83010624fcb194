import { expect, test } from "vitest";
import { staticProblems } from "../../../../testing";

const PRELUDE = `type Day is (Mon, Tue, Wed); type Byte is mod 256; type Vec is array (Positive range <>) of Integer;
type Point is record X, Y : Integer; end record; N : Integer := 1; F : Float := 1.0; D : Day := Mon; P : Point := (1, 2); V : Vec := (1, 2, 3);
C : constant Point := P; procedure Set (A : out Integer) is null; function Get return Integer is (1);
`;

const check = (source) => staticProblems("spark", `${PRELUDE}procedure Main is begin ${source} end;`);

// prettier-ignore
test.each([
  ["N := F;", "Expected `Integer`, but `F` is of type `Float`"],
  ["C.X := 1;", "`C.X` cannot be changed, because it is a constant"],
  ["Set (C.X);", "`C.X` cannot be changed"],
  ["Set (N + 1);", "`N + 1` cannot be changed, because it is not a variable"],
  ["for I in 1 .. 2 loop I := 1; end loop;", "`I` cannot be changed"],
  ["for I in 1 .. 2 loop null; end loop; N := I;", "`I` is not declared"],
  ["N;", "`N` is not a procedure"],
  ["Set;", "`Set` needs a value for `A`"],
  ["if N then null; end if;", "Expected `Boolean`"],
  ["while N loop null; end loop;", "Expected `Boolean`"],
  ["loop exit when N; end loop;", "Expected `Boolean`"],
  ["pragma Assert (N);", "Expected `Boolean`"],
  ["exit;", "`exit` can stand only in a loop"],
  ["Outer : loop exit Inner; end loop Outer;", "No loop around this is named `Inner`"],
  ["loop declare procedure Q is begin exit; end; begin null; end; end loop;", "`exit` can stand only in a loop"],
  ["goto Inside; if N > 0 then <<Inside>> null; end if;", "No label `Inside` can be reached from here"],
  ["return 1;", "A procedure cannot return a value"],
  ["declare function Q return Integer is begin return; end; begin null; end;", "A function must return a value"],
  ["declare function Q return Integer is begin return F; end; begin null; end;", "Expected `Integer`"],
  ["raise;", "Only in a handler can `raise` stand without an exception"],
  ["raise Program_Error with N;", "Expected `String`"],
  ["begin null; exception when N => null; end;", "`N` is not an exception"],
  ["case D is when Mon => null; end case;", "No choice covers `Tue .. Wed`"],
  ["case D is when Mon .. Tue => null; when Tue .. Wed => null; end case;", "Two choices cover `Tue`"],
])("%s says: %s", async (source, message) => {
  expect(await check(source)).toEqual([expect.stringContaining(`type: ${message}`)]);
});

// prettier-ignore
test.each([
  "V (1 .. 2) := (others => @'Length); P.X := @ + 1; Set (A => V (1));",
  "for E of V loop E := 0; end loop;",
  "Outer : loop loop exit Outer when N > 0; end loop; end loop Outer;",
  "if N > 0 then goto Done; end if; <<Done>> return;",
  "begin null; exception when Program_Error | Constraint_Error => raise; when E : others => null; end;",
  "declare N : Float := F; begin N := 2.0; end; N := 2;",
])("%s is legal", async (source) => {
  expect(await check(source)).toEqual([]);
});
