import fc from "fast-check";
import { expect, test } from "vitest";
import { Pipeline } from "../../../analysis/pipeline";
import { Prover } from "../../../analysis/proving/prover";
import { cases, localSolver } from "../../../testing";
import { frontEnd } from "..";

async function judge(source: string) {
  const prover = new Prover(frontEnd, source, localSolver);
  expect(prover.diagnostics().filter(({ severity }) => severity === "error")).toEqual([]);
  return prover.judge((await prover.agenda(false)).claims[0]);
}

const PRELUDE = `with Interfaces; use Interfaces; type Day is (Mon, Tue, Wed); type Ten is mod 10;
type Vec is array (Positive range <>) of Natural; type Point is record X, Y : Natural; end record;
N : Natural; U : Unsigned_32; T : Ten; D : Day; V : Vec; W : Vec (1 .. 3); Big : Vec (1 .. 1000); P : Point; S : String;
`;

// prettier-ignore
test.each([
  ["X + 1 > X", "refuted", { X: "2147483647" }],
  ["abs X >= 0", "refuted", { X: "-2147483648" }],
  ["pragma Overflow_Mode (Eliminated);\nX + 1 > X", "proved"],
  ["with Ada.Numerics.Big_Numbers.Big_Integers; use Ada.Numerics.Big_Numbers.Big_Integers; B : Big_Natural;\nB + To_Big_Integer (N) + 1 > 0", "proved"],
  ["with SPARK.Big_Integers; use SPARK.Big_Integers; B : Big_Integer;\nIn_Range (B, 0, 2 ** 31) = False or else To_Integer (B) >= 0", "refuted", { B: "2147483648" }],
  ["subtype Up is Point with Predicate => Up.X <= Up.Y; function F (A : Up) return Boolean is (True);\nfunction G return Boolean is Q : Up := (0, 0); begin Q.X := N mod 2; return F (Q); end;\nN > 1 or else G", "refuted", { N: "1" }],
  ["X / X = 1", "refuted", { X: "0" }],
  ["X = 0 or else X / X = 1", "proved"],
  ["Positive (N) > 0", "refuted", { N: "0" }],
  ["(if N < 31 then 2 ** N > N)", "proved"],
  ["(U xor U) = 0 and Shift_Left (U, 1) = U + U and Rotate_Left (U, 32) = U", "proved"],
  ["2 ** (N mod 8) <= 128", "proved"],
  ["2 ** N > 0", "unknown"],
  ["U + 1 > U", "refuted", { U: "4294967295" }],
  ["(T or 0) = T and (not T) = 9 - T", "proved"],
  ["Day'Succ (D) > D", "refuted", { D: "Wed" }],
  ["subtype Even is Integer with Predicate => Even mod 2 = 0; E : Even;\nE /= 1", "proved"],
  ["(for all I in Integer => I * 0 = I - I and I /= 77)", "refuted", { I: "77" }],
  ["(for some I in 0 .. N => I = N)", "proved"],
  ["(for some I in 0 .. N => 1 / (1 - I) = 1)", "proved"],
  ["(for all E of V => E >= 0)", "proved"],
  ["(if (for all I in V'Range => V (I) = 0) and V'Length > 0 then V (V'Last) = 0)", "proved"],
  ["(if S'Length = 1 and then S'First = 5 then S /= \"a\")", "refuted", { S: "(5 => 'a')" }],
  ["W /= (1, 2, 3)", "refuted", { W: "(1, 2, 3)" }],
  ["W'Update (1 .. 2 => N, 2 => 0) = (N, 0, W (3))", "proved"],
  ["Vec'(W (2 .. 3) & N) (4) = N", "proved"],
  ["(if N in Big'Range then Big'Update (Big'Range => 5) (N) = 5)", "proved"],
  ["subtype Long is Vec (1 .. 9999);\n(if N in 2 .. 9999 then Long'(1 => 1, others => 0) (N) = 0)", "proved"],
  ["W'Reduce (Natural'Max, 0) >= W (2)", "proved"],
  ["P'Update (X => P.Y, Y => P.X) /= (1, 2)", "refuted", { P: "(X => 2, Y => 1)" }],
  ["function H (K : Natural) return Natural is (K) with Pre => K /= 4;\nH (N) = N", "refuted", { N: "4" }],
  ["function H (K : Natural) return Boolean is begin for E of W loop if E = K then return True; end if; end loop; return False; end;\nH (W (2))", "proved"],
  ["function H (K : Natural) return Natural is (if K = 0 then 0 else H (K - 1) + 1);\n(if N < 9 then H (N) = N)", "proved"],
  ["function H (K : Natural) return Natural is (H (K) + 1); Huge : Vec (1 .. 9999);\nH (Huge (1)) = H (Huge (1))", "unknown"],
  ["function H (K : Natural) return Natural with Post => False;\nH (N) = 0", "unknown"],
  ["function H return Natural is K : Natural := N; begin while K > 0 loop K := K - 1; end loop; return K; end;\nH = 0", "unknown"],
  ["function H return Boolean is A : Vec := W; B : Vec renames A (1 .. 2); begin A (1) := N; return B (1) = N; end;\nH", "unknown"],
  ["K : Integer := 1; procedure Main is begin K := 2; end;\nK + X - X = 1", "unknown"],
  ["K : Integer; procedure Main is begin K := 2; end;\nK = 2", "unknown"],
  ["K : Integer := 1; procedure Set; function G return Integer is (K); procedure Main is begin Set; end;\nG = 1", "unknown"],
  ["K : Integer := 1; subtype Above is Integer with Predicate => Above > K; Y : Above;\nK := -5;\nY > 1", "unknown"],
  ["function H (K : Natural) return Boolean is (K = 0 or else H (K - 1)); subtype Any is Natural with Predicate => H (Any); Y : Any;\nY < 111 * 111", "unknown"],
  ["function H (K : Natural) return Natural is (if K = 0 then 0 else H (K - 1) + 1);\n(for all I in 1 .. H (20) => I > 0)", "proved"],
  ["function H (K : Natural) return Natural is (K) with Precondition => K > 0;\nH (N) = N", "unknown"],
  ["function H (K : Natural) return Natural is (if K = 3 then 0 else H (K + 1)) with Subprogram_Variant => (Decreases => K);\nH (0) = 0", "unknown"],
  ["package Q is type Id is private; function H (K : Integer) return Id; private type Id is new Integer with Type_Invariant => Id > 0; function H (K : Integer) return Id is (Id (K)); end Q;\nQ.H (N) = Q.H (N)", "unknown"],
  ["Y : Integer range 0 .. 0 / N;\nY = 0 and N > 0", "refuted", { N: "0", Y: expect.any(String) as string }],
  ["type B is tagged record Z : Natural; end record; type C is new B with record Y : Natural; end record;\nfunction H return Natural is L : C := (1, N); R : C := (0, 0); begin B (L) := B (R); return L.Y; end;\nH = N", "proved"],
  ["with Ada.Numerics.Elementary_Functions; use Ada.Numerics.Elementary_Functions; C : constant Float := Exp (1.0);\nC = 2.7182817", "unknown"],
  ["with Ada.Numerics.Elementary_Functions; use Ada.Numerics.Elementary_Functions;\nSqrt (4.0) = 2.0", "proved"],
  ["K : Integer := 1; J : Integer with Address => K'Address;\nJ := 2;\nK = 1", "unknown"],
  ["K : Integer := 1; J : Integer; for J'Address use K'Address;\nJ := 2;\nK = 1", "unknown"],
  ["None : Integer range 1 .. 0;\nNone /= None", "unknown"],
  ["X + 0.0 = X", "unknown"],
  ["0.1 + 0.2 = 0.3", "proved"],
])("%s is %s", async (source, verdict, counterexample?) => {
  const claim = await judge(PRELUDE + source);
  expect([claim.verdict, claim.counterexample], claim.reason).toEqual([verdict, counterexample]);
});

const RANDOM = `type Tiny is range -3 .. 3; type Bits is mod 4; type Odd is mod 3; type Pair is array (Tiny range 0 .. 1) of Tiny;
function Id (K : Tiny'Base) return Tiny'Base is (K); X : Tiny; B : Bits; C : Odd;\n`;

const { claim } = fc.letrec<Record<"int" | "bits" | "odd" | "claim", string>>((tie) => {
  type Kind = Parameters<typeof tie>[0];
  const form = (build: (parts: string[]) => string, ...kinds: (Kind | string[])[]) =>
    fc
      .tuple(...kinds.map((kind) => (Array.isArray(kind) ? fc.constantFrom(...kind) : tie(kind))))
      .map((parts) => build(parts as string[]));
  const infix = (kind: Kind, symbols: string) =>
    form((parts) => `(${parts.join(" ")})`, kind, symbols.split(","), kind);
  const modular = (kind: Kind, name: string, variable: string) =>
    fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(variable, `(${variable} * 2)`),
      infix(kind, "+,-,*,/,mod,and,or,xor"),
      form(([sign, a]) => `(${sign} ${a})`, ["not", "-"], kind),
      form(([how, a]) => `${name}${how} (${a})`, ["", "'Mod"], "int"),
    );
  return {
    int: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom("X", "X", "Id (-2)", "Id (3)", "Id (100)", "Id (-128)"),
      infix("int", "+,-,*,/,mod,rem"),
      form(([sign, a]) => `(${sign} (${a}))`, ["abs", "-", "Tiny"], "int"),
      form(([a, b, c]) => `Pair'(${a}, others => 1)'Update (${b} => 2) (${c})`, "int", "int", "int"),
      form(([a]) => `Tiny'Base (${a})`, "bits"),
    ),
    bits: modular("bits", "Bits", "B"),
    odd: modular("odd", "Odd", "C"),
    claim: fc.oneof(
      { maxDepth: 2 },
      ...(["int", "bits", "odd"] as const).map((kind) => infix(kind, "=,/=,<,>=")),
      infix("claim", "and,or else,xor,<="),
      form(
        ([word, order, a, b]) => `(for ${word} I in ${order} X .. ${a} => Tiny (I) > ${b})`,
        ["all", "some"],
        ["", "reverse"],
        "int",
        "int",
      ),
    ),
  };
});

test("Z3 agrees with trying every value", async () => {
  const everywhere = "(for all X in Tiny => (for all B in Bits => (for all C in Odd => CLAIM)))";
  const verdicts = { proved: 0, refuted: 0, unknown: 0 };
  const agrees = async (text: string) => {
    const [run] = new Pipeline(frontEnd, RANDOM + everywhere.replace("CLAIM", text))
      .finish()
      .snapshot().results;
    const { verdict, reason } = await judge(RANDOM + text);
    expect(verdict, reason).not.toBe(run.value === "True" ? "refuted" : "proved");
    verdicts[verdict]++;
  };
  const either = claim.chain((text) =>
    fc.constantFrom(text, `(X < 1 or else ${text})`, `(${text} in Boolean)`),
  );
  await fc.assert(fc.asyncProperty(either, agrees), { ...cases(60), endOnFailure: true });
  expect(Math.min(verdicts.proved, verdicts.refuted)).toBeGreaterThan(2 * verdicts.unknown);
});
