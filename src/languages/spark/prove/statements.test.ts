import { expect, test } from "vitest";
import { IS_LONG } from "../../../testing";
import { z3Verdict } from "../../../testing/proofs";

/** `N` comes through a free variable, so that Z3 has to find the value. */
const given = (declarations, n, claim) =>
  z3Verdict("spark", `type Byte is mod 256; N : Integer; ${declarations}\n(if N = ${n} then ${claim})`);

const around = (statements) =>
  `function F return Integer is R : Integer := 0; begin ${statements} return R; end;`;

const LADDER =
  "if N < 0 then R := 1; elsif N < 5 then R := 2; elsif N < 9 then return 7; end if; R := R + 10;";

// prettier-ignore
test.each([
  [LADDER, -1, 11], [LADDER, 0, 12], [LADDER, 5, 7], [LADDER, 9, 10],
  ["if True then R := N; else R := 1 / R; end if;", 3, 3], ["if False then R := 1 / R; end if;", 3, 0],
  ["if N > 0 then return 1; else return 2; end if;", 0, 2],
  ["case N is when 1 => R := 5; when 2 .. 3 => R := 6; when others => null; end case;", 3, 6],
  ["for I in 1 .. 3 loop R := 10 * R + I + N; end loop;", 1, 234], ["for I in reverse 1 .. 3 loop R := 10 * R + I; end loop;", 0, 321],
  ["for I in 1 .. 0 loop R := 1; end loop;", 0, 0], ["for I in -2 .. -2 loop R := I; end loop;", 0, -2],
  ["for B in Boolean loop R := 10 * R + (if B then 1 else 2); end loop;", 0, 21], ["for I in 1 .. 256 loop R := I; end loop;", 0, 256],
  ["for I in 1 .. 5 loop exit when I > N; R := R + I; end loop;", 3, 6],
  ["for I in 1 .. 4 when I /= N loop R := R + I; end loop;", 3, 7],
  ["for I in 1 .. 3 loop if I = N then goto Next; end if; R := R + I; <<Next>> null; end loop;", 2, 4],
  ["Outer : for I in 1 .. 3 loop for J in 1 .. 2 loop exit Outer when I = N; R := R + 1; end loop; end loop Outer;", 3, 4],
  ["declare K : Integer := N; begin K := K + 1; R := K; end;", 1, 2],
  ["declare K : Integer; begin if N > 0 then K := 1; else K := 2; end if; R := K; end;", 1, 1],
  ["if N = 0 then return 5; end if; R := 1 / N;", 0, 5],
  ["for I in Byte range 10 .. 11 loop R := R + Integer (I); end loop;", 0, 21],
  ["declare type Word is mod 2 ** 16; begin for I in Word range 300 .. 301 loop R := R + Integer (I); end loop; end;", 0, 601],
  ["for I in -12 .. -11 loop R := R + I; end loop;", 0, -23],
  ["for C in Character range 'a' .. 'b' loop R := R + 1; end loop;", 0, 2], ["for I in 5 .. 1 loop R := 1; end loop;", 0, 0],
  ["for I in 1 .. 2 loop for J in I - 12 .. I - 11 loop R := R + J; end loop; end loop;", 0, -40],
  ["for I in 1000 .. 1001 loop R := I; end loop;", 0, 1001], ["for I in 1 .. 2 loop for J in -I .. I + 0 loop R := R + 1; end loop; end loop;", 0, 8],
  ["for B in Boolean loop for C in Boolean range B .. True loop R := R + 1; end loop; end loop;", 0, 3],
  ["for B in Boolean loop if B then R := 1; else R := 2; end if; for I in 1 .. R loop null; end loop; end loop;", 0, 1],
  ["if N > 0 then return 1; end if; if N < 0 then R := 2; else return 3; end if;", -1, 2],
  ["if N > 0 then if N > 1 then return 1; end if; end if; R := 1 / (N - 2);", 2, 1],
  ["return 4; R := 1 / R; for I in 1 .. N loop null; end loop;", 0, 4],
  ["declare type T is array (1 .. 3) of Integer; A : T := (1, 2, 3); begin for I in 2 .. 3 loop A (I) := A (I - 1) * 5; end loop; R := A (3); end;", 0, 25],
])("%s at %s gives %s", async (statements, n, value) => {
  expect(await given(around(statements), n, `F = ${value}`)).toBe("proved");
  if (!IS_LONG) return;
  expect(await given(around(statements), n, `F /= ${value}`)).toBe(`refuted N = ${n}`);
});

// Beyond 16 values, or with a bound that is not fixed, Z3 gets a quantifier.
// prettier-ignore
test.each([
  ["for all I in 1 .. 3 => I < N", 4, "True"], ["for all I in 1 .. 3 => I < N", 3, "False"], ["for all I in 1 .. 0 => I < N", 0, "True"],
  ["for some I in 1 .. 3 => I = N", 1, "True"], ["for some I in 1 .. 3 => I = N", 4, "False"], ["for some I in 1 .. 0 => I = N", 0, "False"],
  ["for all I in 1 .. N => I < 50", 49, "True"], ["for all I in 1 .. N => I < 50", 50, "False"], ["for all I in N .. 50 => I > 0", 0, "False"],
  ["for some I in 1 .. N => I = 50", 50, "True"], ["for some I in 1 .. N => I = 50", 49, "False"],
  ["for all I in 1 .. N when I /= 2 => I mod 2 = 1", 3, "True"],
  ["for all I in 1 .. 16 => I < N", 16, "False"], ["for all I in 1 .. 17 => I < N", 18, "True"], ["for all I in 1 .. N => True", 3, "True"],
  ["for some I in Byte => Integer (I) = N", 255, "True"],
  ["for all I in 1 .. N => (for all J in 1 .. N => (if I + J + I + J + I + J + I + J + I + J + I + J > 0 then I >= 1 and J >= 1))", 2, "True"],
  ["for all I in 1 .. N => (for some J in 1 .. N => J > I)", 3, "False"], ["for all I in 1 .. N => (for some J in 1 .. N => J >= I)", 3, "True"],
])("%s at %s is %s", async (expression, n, value) => {
  expect(await given("", n, `(${expression}) = ${value}`)).toBe("proved");
  if (!IS_LONG) return;
  expect(await given("", n, `(${expression}) /= ${value}`)).toBe(`refuted N = ${n}`);
});

// prettier-ignore
test.each([
  [around("pragma Assert (N > 0);"), 1, 0, "N > 0"], [around("if N > 0 then raise Program_Error; end if;"), 0, 1, "Program_Error"],
  [around("for I in 1 .. 3 loop R := 1 / (I - N); end loop;"), 4, 3, "Division by zero"],
  [around("declare subtype T is Natural range 1 .. N; subtype U is T range 1 .. 3; begin null; end;"), 3, 2, "does not lie within"],
  [around("declare type T is array (1 .. 3) of Integer; A : T := (1, 2, 3); begin A := A (1 .. N); end;"), 3, 2, "The length"],
  [around("if N > 0 then for I in 1 .. (raise Program_Error) loop null; end loop; end if;"), 0, 1, "Program_Error"],
  [around("declare type T is array (1 .. 2) of Integer; A : T := (1, 2); begin if N > 0 then A (1) := (raise Program_Error); end if; end;"), 0, 1, "Program_Error"],
  ["function F return Boolean is (N = 0 or else ((raise Program_Error) and then N > 0));", 0, 1, "Program_Error"],
  ["function F return Integer is begin if N > 0 then return 1; end if; end;", 1, 0, "ends without returning"],
  ["function F return Natural is (N);", 0, -1, "-1 is outside"], ["function F return Integer is (N) with Post => F'Result > 0;", 1, 0, "postcondition"],
  ["function G return Integer is (raise Program_Error); function F return Integer is (if N > 0 then G else 0);", 0, 1, "Program_Error"],
  ["function F return Boolean is (for some I in 1 .. 3 => I = N or else 1 / (I - 2) = 9);", 1, 3, "Division by zero"],
  ["function F return Boolean is (for some I in 1 .. 99 => (if I = 50 then raise Program_Error else I = N));", 49, 51, "Program_Error"],
  ["function F return Boolean is (for some I in reverse 1 .. 99 => (if I = 50 then raise Program_Error else I = N));", 51, 49, "Program_Error"],
  ["function F return Boolean is (for all I in 1 .. 99 => (if I = 50 then raise Program_Error else I /= N));", 49, 50, "Program_Error"],
  ["function F return Boolean is (for all I in 1 .. N => raise Program_Error);", 0, 1, "Program_Error"],
])("%s passes its checks at %s and fails one at %s", async (declarations, good, bad, message) => {
  expect(await given(declarations, good, "F = F")).toBe("proved");
  expect(await given(declarations, bad, "F = F")).toMatch(
    new RegExp(`^refuted N = ${bad}: It is not well-formed: .*${message}`),
  );
});

const COUNT = "function G (K : Integer) return Integer is (if K = 0 then 0 else G (K - 1) + 1);";

// prettier-ignore
test.each([
  ["function G (A, B : Integer := 2) return Integer is (A - B);", 7, "G (N) = 5 and G (B => N) = -5", "proved"],
  ["K : constant Integer := N + 1;", 1, "K = 2", "proved"], ["K : Integer := 2; procedure Reset is begin K := 0; end;", 2, "K = N", "proved"],
  [COUNT, 12, "G (N) = 12", "proved"],
  [`function F0 return Integer is (N); ${Array.from({ length: 14 }, (_, at) => `function F${at + 1} return Integer is (F${at});`).join(" ")}`, 1, "F14 = 1", "proved"],
  [COUNT, 13, "G (N) = 13", "unknown: Fixity follows `G` only 12 calls deep. The claim may need induction"],
  [around("for I in 1 .. 257 loop R := I; end loop;"), 0, "F > 0", "unknown: Fixity cannot give a loop to Z3 unless it is short and its bounds are fixed"],
  [around("for I in N .. 2 loop R := I; end loop;"), 0, "F > 0", "unknown: Fixity cannot give a loop to Z3 unless it is short and its bounds are fixed"],
  [around("<<Again>> R := R + 1; if R < N then goto Again; end if;"), 2, "F > 0", "unknown: Fixity cannot give a loop without fixed bounds to Z3"],
  [around("begin R := 1 / N; exception when others => R := 1; end;"), 0, "F > 0", "unknown: Fixity cannot give exception handlers to Z3"],
  [around("declare K : Integer; begin if N > 0 then K := 1; end if; R := K; end;"), 0, "F > 0", "unknown: `K` may be read before it has a value"],
  [`procedure Up (K : in out Integer) is begin K := K + 1; end; ${around("Up (R);")}`, 0, "F > 0", "unknown: Fixity cannot give the procedure `Up` to Z3"],
  ["K : Integer := 1; procedure Main is begin K := 2; end;", 1, "K = N", "unknown: The program may change `K`"],
  ["function Twice (K : Integer) return Integer is (K + K); function Big return Integer is (Twice (Twice (Twice (Twice (N)))));", 1, "Big = 16", "proved"],
  ["function F return Integer;", 0, "F > 0", "unknown: `F` has no body here"],
])("%s at %s makes %s %s", async (declarations, n, claim, expected) => {
  expect(await given(declarations, n, claim)).toBe(expected);
});

test("a declaration's checks count for the claims that read it", async () => {
  expect(await given("K : constant Integer := 1 / N;", 0, "K = K")).toMatch(/^refuted N = 0/);
});
