import { expect, test } from "vitest";
import { unmarked } from "../../testing/marked";
import { explain } from ".";

const traceOf = (language, marked) => explain("parse", { language, inputs: {}, ...unmarked(marked) });

function drawn(parts, id) {
  const { label, children } = parts[id];
  return children.length > 0 ? `{${label} ${children.map((child) => drawn(parts, child)).join(" ")}}` : label;
}

const state = ({ parts }, { waiting, trees }) =>
  [waiting, trees].map((ids) => ids.map((id) => drawn(parts, id)).join(" ")).join(" | ");

test.each(["dafny", "b3", "skip", "spark"])("%s shows each decision", async (language) => {
  const trace = await traceOf(language, "1 + 2 * 3 - 4");
  // prettier-ignore
  expect(trace.moves.slice(1).map((move) => [state(trace, move), move.sentence])).toEqual([
    [" | 1", "`1` is an operand."],
    ["+ | 1", "`+` has no rival for `1`, so it takes it, and waits for its right operand."],
    ["+ | 1 2", "`2` is an operand."],
    ["+ * | 1 2", "`*` binds tighter than the waiting `+`, so it takes `2`."],
    ["+ * | 1 2 3", "`3` is an operand."],
    ["+ | 1 {* 2 3}", "`-` binds looser than the waiting `*`, so `*` takes `3`."],
    [" | {+ 1 {* 2 3}}", "`-` ranks equally with the waiting `+`. This level groups to the left, so the waiting one takes `2 * 3`."],
    ["- | {+ 1 {* 2 3}}", "`-` has no rival for `1 + 2 * 3`, so it takes it, and waits for its right operand."],
    ["- | {+ 1 {* 2 3}} 4", "`4` is an operand."],
    [" | {- {+ 1 {* 2 3}} 4}", "Nothing follows, so the waiting `-` takes `4`."],
    [" | {- {+ 1 {* 2 3}} 4}", "Nothing waits, and one tree is left. The expression is parsed."],
  ]);
});

// prettier-ignore
test.each([
  ["dafny", "a ==> b ==> c", "{==> a {==> b c}}", "the row is complete. It groups to the right."],
  ["dafny", "0 <= i < n && p", "{&& {<= < 0 i n} p}", "It forms one chain."],
  ["dafny", "2 * (a + b)", "{* 2 {( ) {+ a b}}}", "`)` is no operator here, so the waiting `+` takes `b`."],
  ["dafny", "-a.Length", "{- {.Length a}}", "The suffix `.Length` binds tighter than the waiting `-`, so it takes `a`."],
  ["dafny", "1 + if p then 2 else 3 * 4", "{+ 1 {if p 2 {* 3 4}}}", "`*` has no rival for `3`"],
  ["dafny", "method M(x: int) requires «x > |[x]|» { assert x > 0; }", "{> x {| | {[ ] x}}}", "`[` needs an expression"],
  ["dafny", "```\n«1 + 2»\n```", "{+ 1 2}", "Nothing follows"],
  ["b3", "check «!f(x) || y»", "{|| {! {f( ) x}} y}", "so it is a prefix"],
  ["skip", "f(1, 2) + 3", "{+ {() f 1 2} 3}", "`(1, 2)` is a suffix, so it takes `f` without waiting."],
  ["spark", "-A mod B", "{- {mod A B}}", "`mod` binds tighter than the waiting `-`, so it takes `A`."],
  ["spark", "A and then B and then C", "{and then {and then A B} C}", "It groups to the left."],
])("%s parses %s", async (language, source, tree, sentence) => {
  const trace = await traceOf(language, source);
  expect(state(trace, trace.moves.at(-1))).toBe(` | ${tree}`);
  expect(trace.moves.map((move) => move.sentence).join("\n")).toContain(sentence);
  expect(trace.moves.some((move) => move.isRefusal)).toBe(false);
});

test.each([
  ["dafny", "a && b || c ==> d", "`&&` and `||` need parentheses when mixed. Dafny ranks these equally"],
  ["b3", "a < b < c", "`<` and `<` cannot be chained"],
  ["spark", "2 ** 3 ** 2", "`**` cannot repeat without parentheses"],
  ["spark", "A * -B", "`-` cannot come directly after `*`"],
  ["skip", "1 +", "Expected an expression"],
])("%s ends %s at the refusal", async (language, source, sentence) => {
  const { moves } = await traceOf(language, source);
  expect(moves.at(-1)).toMatchObject({ isRefusal: true, sentence: expect.stringContaining(sentence) });
});

test("a long expression gives a bounded trace", async () => {
  const { moves, tokens } = await traceOf("dafny", "1 + ".repeat(20_000) + "1");
  expect([moves.length, moves.at(-1).sentence]).toEqual([
    501,
    "The parser goes on, but the trace ends here.",
  ]);
  expect(tokens.length).toBeLessThan(500);
});
