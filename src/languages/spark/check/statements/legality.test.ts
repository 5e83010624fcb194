import { expect, test } from "vitest";
import { staticProblems } from "../../../../testing";

const PRELUDE = `type Day is (Mon, Tue, Wed); type Byte is mod 256; type Vec is array (Positive range <>) of Integer;
type Point is record X, Y : Integer; end record; N : Integer := 1; F : Float := 1.0; D : Day := Mon; P : Point := (1, 2); V : Vec := (1, 2, 3);
C : constant Point := P; procedure Set (A : out Integer) is null; function Get return Integer is (1);
`;

const check = (source) => staticProblems("spark", `${PRELUDE}procedure Main is begin ${source} end;`);

// prettier-ignore
test.each([
  ["N := F;", "type at «F»: Expected `Integer`, but `F` is of type `Float`\nAda never converts a number silently."],
  ["C.X := 1;", "type at «C.X»: `C.X` cannot be changed, because it is a constant"],
  ["Set (C.X);", "type at «C.X»: `C.X` cannot be changed, because it is a constant"],
  ["Set (N + 1);", "type at «N + 1»: `N + 1` cannot be changed, because it is not a variable"],
  ["for I in 1 .. 2 loop I := 1; end loop;", "type at «I»: `I` cannot be changed, because it is a loop's variable"],
  ["for I in 1 .. 2 loop null; end loop; N := I;", "type at «I»: `I` is not declared"],
  ["N;", "type at «N»: `N` is not a procedure"],
  ["Set;", "type at «Set»: `Set` needs a value for `A`"],
  ["if N then null; end if;", "type at «N»: Expected `Boolean`, but `N` is of type `Integer`"],
  ["while N loop null; end loop;", "type at «N»: Expected `Boolean`, but `N` is of type `Integer`"],
  ["loop exit when N; end loop;", "type at «N»: Expected `Boolean`, but `N` is of type `Integer`"],
  ["pragma Assert (N);", "type at «N»: Expected `Boolean`, but `N` is of type `Integer`"],
  ["exit;", "type at «exit;»: `exit` can stand only in a loop"],
  ["Outer : loop exit Inner; end loop Outer;", "type at «exit Inner;»: No loop around this is named `Inner`"],
  ["loop declare procedure Q is begin exit; end; begin null; end; end loop;", "type at «exit;»: `exit` can stand only in a loop"],
  ["goto Inside; if N > 0 then <<Inside>> null; end if;", "type at «Inside»: No label `Inside` can be reached from here"],
  ["return 1;", "type at «return 1;»: A procedure cannot return a value"],
  ["declare function Q return Integer is begin return; end; begin null; end;", "type at «return;»: A function must return a value"],
  ["declare function Q return Integer is begin return F; end; begin null; end;", "type at «F»: Expected `Integer`, but `F` is of type `Float`\nAda never converts a number silently."],
  ["raise;", "type at «raise;»: Only in a handler can `raise` stand without an exception"],
  ["raise Program_Error with N;", "type at «N»: Expected `String`, but `N` is of type `Integer`"],
  ["begin null; exception when N => null; end;", "type at «N»: `N` is not an exception"],
  ["case D is when Mon => null; end case;", "type at «D»: No choice covers `Tue .. Wed`\nA `case` must cover every value. `when others` covers the rest."],
  ["case D is when Mon .. Tue => null; when Tue .. Wed => null; end case;", "type at «Tue .. Wed»: Two choices cover `Tue`"],
])("%s says: %s", async (source, message) => {
  expect(await check(source)).toEqual([message]);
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
