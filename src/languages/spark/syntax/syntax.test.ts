import { expect, test } from "vitest";
import { analyze } from "../../../analysis";

const parse = (source: string) => analyze(source, { language: "spark", until: "parse" });

// prettier-ignore
test.each([
  ["-A mod B + C", "(-(A mod B)) + C"],
  ["not A = B", "(not A) = B"],
  ["abs A * B ** 2", "(abs A) * (B ** 2)"],
  ["A & B + C & D", "((A & B) + C) & D"],
  ["P AND THEN Q and then X /= 0", "(P AND THEN Q) and then (X /= 0)"],
  ["X not in -1 .. N + 1 | T or P", "(X not in (-1) .. (N + 1) | T) or P"],
  ["-T'Last ** 2", "-(T'Last ** 2)"],
  ["Character'('(') < C", "Character'('(') < C"],
  ["T'((A + B * C))", "T'(A + (B * C))"],
  ["F ((if P then 1 else 2 + 3))", "F (if P then 1 else (2 + 3))"],
  ["(for all I in reverse A'Range when I > 1 => P or Q)", "(for all I in reverse A'Range when (I > 1) => (P or Q))"],
  ["P or else raise E with \"a\" & S", "P or else (raise E with (\"a\" & S))"],
  ["[1 | 2 => A + B, others => <>]", "[1 | 2 => (A + B), others => <>]"],
])("%s groups as %s", async (source, grouped) => {
  const { results, diagnostics } = await parse(source);
  expect([diagnostics, results.map((result) => result.grouped)]).toEqual([[], [grouped]]);
});

// prettier-ignore
test.each([
  ["(A) + ((-B)) + (C * D)", "A + (-B) + C * D"],
  ["((abs A)) ** (2)", "(abs A) ** 2"],
  ["(A and B) and (C or D)", "A and B and (C or D)"],
  ["(X in (1) .. (2)) = (P)", "(X in 1 .. 2) = P"],
  ["G (((if P then 1 else 2)), (3))", "G ((if P then 1 else 2), 3)"],
])("%s needs only %s", async (source, minimal) => {
  expect((await parse(source)).results[0].minimal).toBe(minimal);
});

// prettier-ignore
test.each([
  ["A / -B * C", "`-` cannot come directly after `/`", "A / (-B) * C"],
  ["A + -1", "`-` cannot come directly after `+`", "A + (-1)"],
  ["not not P", "`not` cannot come directly after `not`", "not (not P)"],
  ["abs A ** B ** 2", "`abs` and `**` need parentheses when mixed", "((abs A) ** B) ** 2"],
  ["abs A ** 2", "`abs` and `**` need parentheses when mixed", "(abs A) ** 2"],
  ["2 ** 3 ** 2", "`**` cannot repeat without parentheses", "(2 ** 3) ** 2"],
  ["A and B or C", "`and` and `or` need parentheses when mixed", "(A and B) or C"],
  ["0 <= N < 9", "`<=` and `<` cannot be chained", "0 <= N and N < 9"],
  ["A = B in C", "`=` and `in` cannot follow each other without parentheses", "(A = B) in C"],
  ["A == B", "Ada writes `=` for `==`", "A = B"],
  ["A%B", "Ada writes `rem` or `mod` for `%`", "A rem B"],
  ["if P then 1 else 2", "This `if` expression needs parentheses of its own", "(if P then 1 else 2)"],
  ["1 + raise E", "This `raise` expression needs parentheses of its own", "1 + (raise E)"],
  ["(if P then 1 else 2 end if)", "The `if` expression has no `end if`", "(if P then 1 else 2)"],
  ["(if P then 1 else if Q then 2 else 3)", "Ada writes `elsif` for `else if`", "(if P then 1 elsif Q then 2 else 3)"],
  ["(for any I in T => P)", "Ada's quantifiers are `for all` and `for some`", "(for some I in T => P)"],
  ["F ()", "Ada writes no parentheses when there are no arguments", "F"],
  ["1__0", "In a number, each `_` stands between two digits", "1_0"],
  ["0xFF", "Ada writes a base before the digits", "16#FF#"],
  ["5E-1", "An integer cannot have a negative exponent", "5.0E-1"],
  [".5 + X", "A real number needs digits on both sides of the point", "0.5 + X"],
  ["X : Integer = 1;", "Ada writes `:=` to give a value", "X : Integer := 1;"],
  ["X : Integer := 1\nY : Integer;", "Expected `;` after the declaration", "X : Integer := 1;\nY : Integer;"],
  ["function F return T is 1;", "A function's expression stands in parentheses", "function F return T is (1);"],
  ["procedure P is begin null; end Q;", "This closes `P`, not `Q`", "procedure P is begin null; end P;"],
])("%s says: %s", async (source, message, repaired) => {
  const { diagnostics } = await parse(source);
  expect(diagnostics.map((problem) => problem.message.split("\n")[0])).toEqual([message]);
  const [{ start, end, text }] = diagnostics[0].fixes;
  expect(source.slice(0, start) + text + source.slice(end)).toBe(repaired);
});

// prettier-ignore
test.each([
  "(1 +", "F (1, ", "(if P then", "(case X is when 1 =>", "(for all I in", "T'", "R.", "(A & B) (1)", "(1 .. 3) = X",
  "F (X => 1, 2)", "F (X => 1, Y 2)", "procedure P is\n   X T := 0;\nbegin\n   null;\nend P;", "2#102#", "type T is", "type R is record X : Integer end record;", "package P is X : ; end P;",
  "procedure P is\nbegin\n   X := ;\n   Y := 1;\nend P;", "procedure P is\nbegin\n   if X then\n      null;\nend P;",
  "procedure P is\nbegin\n   while X loop\n      X := F (1;\n   end loop;\nend P;\n1 + 1",
])("%j has one mistake", async (source) => {
  expect((await parse(source)).diagnostics).toHaveLength(1);
});

// prettier-ignore
test.each([
  "generic type T (<>) is private; with function \"<\" (L, R : T) return Boolean is <>; package G is end G;",
  "task body T is begin select accept E (X : T) do null; end E; or delay 1.0; end select; end T;",
  "protected body P is entry E (for I in T) when Ready is begin requeue F with abort; end E; end P;",
  "limited private with A.B; separate (A) procedure P is begin <<L>> goto L; end P;",
  "for R use record at mod 2; X at 0 range 0 .. 7; end record;",
  "procedure P with Depends => (A =>+ B, null => C), Pre'Class => True, Global => null;",
  "type A is not null access protected function (X : access constant T) return T;",
  "function F return T is begin return R : T do R.X := @ + 1; end return; exception when E : others => raise; end;",
])("%s parses", async (source) => {
  expect((await parse(source)).diagnostics).toEqual([]);
});

// prettier-ignore
test.each([
  ["1 + 2\n-3\n(4)\n'a'", ["1 + 2", "-3", "(4)", "'a'"]],
  ["P\nand Q\nX\nnot in T", ["P\nand Q", "X\nnot in T"]],
  ["with Pre => X > 0, Global => null,\nPost => F'Result = X;", ["X > 0", "F'Result = X"]],
])("%j has its own bare expressions", async (source, texts) => {
  const { results } = await parse(source);
  expect(results.map(({ start, end }) => source.slice(start, end))).toEqual(texts);
});
