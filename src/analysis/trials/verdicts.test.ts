import { expect, test } from "vitest";
import { lastTrial, tried } from "../../testing/trials";

const UNBOUNDED = "forall k: int :: k + n > k - 1";

// prettier-ignore
test.each([
  [`lemma L(n: nat) ensures n > 0 ==> ${UNBOUNDED} {}`, ["passed", "`n > 0 ==> forall k: int :: k + n > k - 1` could not be computed in 199 of the runs: Nothing limits `k` to finitely many values, so they cannot all be tried."]],
  [`lemma L(n: nat) { ${[1, 2, 3, 4, 5].map((k) => `assert forall k: int :: k + ${k} > k;`).join(" ")} }`, ["passed", "`forall k: int :: k + 1 > k` could not be computed: Nothing limits `k` to finitely many values, so they cannot all be tried. `forall k: int :: k + 2 > k` could not be computed: Nothing limits `k` to finitely many values, so they cannot all be tried. `forall k: int :: k + 3 > k` could not be computed: Nothing limits `k` to finitely many values, so they cannot all be tried. `forall k: int :: k + 4 > k` could not be computed: Nothing limits `k` to finitely many values, so they cannot all be tried. The same goes for 1 more place."]],
  [`lemma L(n: nat) requires ${UNBOUNDED} {}`, ["untested", "The precondition cannot be computed: Nothing limits `k` to finitely many values, so they cannot all be tried"]],
  ["function G(): int function F(b: bool): int { if b then G() else 0 }", ["passed", "1 more run could not be finished: `G` has no body."]],
  ["function G(): int function F(b: bool): int { G() }", ["untested", "`G` has no body"]],
  ["method M(b: bool) { var x :| 0 <= x < 2; }", ["passed", "At `var x :| 0 <= x < 2;` the language allows several outcomes, and only one was tried."]],
  ["function F(n: int): int { if n >= 3 || n < 0 then 0 else F(n + 1) }", ["passed", "`F(n + 1)` was not checked: `F` has no `decreases` clause, and the arguments of this call are not seen to fall towards a lower bound."]],
  ["lemma L(n: int) requires n * 0 == 1 {}", ["untested", "No input can meet the precondition"]],
  ["lemma L(b: bool) requires b && !b {}", ["untested", "No input can meet the precondition"]],
  ["method M(b: bool) { assume b && !b; }", ["untested", "None of the 2 inputs that were tried is known to meet what the routine assumes"]],
  ["lemma L(n: int, b: bool) requires n * 3 + 1 == 370_372 && b ensures n < 0 {}", ["failed", "L(123457, true)", { n: "123457", b: "true" }, "«n < 0»: The postcondition `n < 0` of `L` is false: `n` is `123457`\nIn `L`."]],
  ["lemma L(s: seq<int>) requires |s| == 1 && s[0] * 3 + 1 == 370_372 ensures |s| == 0 {}", ["failed", "L([123457])", { s: "[123457]" }, "«|s| == 0»: The postcondition `|s| == 0` of `L` is false: `s` is `[123457]`\nIn `L`."]],
  ["type Empty = n: int | false witness * lemma L(n: Empty) {}", ["untested", "Fixity could not make any input: None of the values that were tried meets its type's constraint"]],
  ["function F(b: bool): int { true }", ["untested", "It has an error: The result of `F` must be `int`, but `true` is `bool`"]],
  ["method M(a: array<int>, b: array<int>) requires a.Length == 1 == b.Length modifies a ensures b[0] == old(b[0]) { a[0] := a[0] + 1; }", ["failed", "var a := new int[] [0];\nM(a, a)", { a: "[0]", b: "a" }, "«b[0] == old(b[0])»: The postcondition `b[0] == old(b[0])` of `M` is false: `b` is `an array of [1]`\nIn `M`."]],
])("the trial of %j", async (source, expected) => {
  const { verdict, call, inputs, reason, diagnostic } = await lastTrial("dafny", source);
  const fault = diagnostic && `«${source.slice(diagnostic.start, diagnostic.end)}»: ${diagnostic.message}`;
  expect([verdict, call, inputs, reason, fault].filter(Boolean)).toEqual(expected);
});

// prettier-ignore
test.each([
  ["function F(n: int, b: bool): int { «n + 1» }", { "F/n": "2", b: "true" }, ["F(2, true)", "F/n: int = 2", "F/b: bool = true", "returned | 3", "1 × []"]],
  ["function F(n: int, b: bool): int { «n + 1» }", { n: "true", b: "true" }, ["F/n: int = true (The argument for `n` must be `int`, but `true` is `bool`)", "F/b: bool = true", "unknown | An input has an error"]],
  ["function F(n: int): int requires n > 0 { «n» }", { n: "0" }, ["F(0)", "F/n: int = 0", "refused | The precondition `n > 0` of `F` is false: `n` is `0` | n > 0", "1 × []"]],
  ["function F(n: int): int { «1 / n» }", { n: "0" }, ["F(0)", "F/n: int = 0", "failed | Division of `1` by zero | 1 / n", "1 × []"]],
  ["function F(n: int): int { «n» }", { n: "1 / 0" }, ["F(1 / 0)", "F/n: int = 1 / 0", "refused | Division of `1` by zero"]],
  ["function G(): int function F(n: int): int { «G() + n» }", { n: "1" }, ["F(1)", "F/n: int = 1", "unknown | `G` has no body", "1 × []"]],
  ["function F(n: int): int ensures n > 0 && F(n) > n { «n» }", { n: "1" }, ["F(1)", "F/n: int = 1", "failed | The postcondition `n > 0 && F(n) > n` of `F` is false: `n` is `1` | F(n) > n", "2 × []"]],
  ["method M(a: array<int>) modifies a { «a[0]» := 5; print 1; }", { a: "var a := new int[1]; a" }, ["var a := new int[1];\nM(a)", "M/a: array<int> = var a := new int[1]; a", "returned | () | a = [5]", "prints 1", "1 × []"]],
  ["method M(n: nat) { var i := 0; while i < n invariant «i <= n» { assert i < 5; i := i + 1; } }", { n: "2" }, ["M(2)", "M/n: nat = 2", "returned | ()", "1 × []", "3 × [i <= n]", "held i < 5"]],
  ["lemma L(n: nat) { assert «n >= 0»; assert forall k: int :: k + n >= k; }", { n: "1" }, ["L(1)", "L/n: nat = 1", "returned | ()", "1 × []", "held n >= 0", "skipped forall k: int :: k + n >= k: Nothing limits `k` to finitely many values, so they cannot all be tried"]],
  ["function F(n: int): int { «true» }", {}, ["unknown | It has an error: The result of `F` must be `int`, but `true` is `bool`"]],
])("the run of %j with %j", async (marked, inputs, expected) => {
  const { call, fields, ending, output, rounds, held, skipped } = await tried("dafny", marked, inputs);
  const textAt = ({ start, end }) => marked.replace(/[«»]/g, "").slice(start, end);
  const lines = [
    call,
    ...fields.map(({ key, type, text, error }) => `${key}: ${type} = ${text}${error ? ` (${error})` : ""}`),
    [ending.is, ending.value, ending.changes, ending.reason, ending.culprit && textAt(ending.culprit)].filter(Boolean).join(" | "),
    output && `prints ${output}`,
    ...rounds.map(({ count, invariants }) => `${count} × [${invariants.map(textAt)}]`),
    ...held.map((span) => `held ${textAt(span)}`),
    ...skipped.map((skip) => `skipped ${textAt(skip)}: ${skip.reason}`),
  ];
  expect(lines.filter(Boolean)).toEqual(expected);
});
