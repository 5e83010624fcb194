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

// Each move has what has been read, what waits, the trees, and the text of the part that it made.
// prettier-ignore
test.each([
  ["dafny", "0\n«-(a)[0]»\n1", ["- ( a ) [ 0 ]","2:  | . The parser reads from left to right, and looks for an operand first.","3: - |  «-» @12. `-` stands where an operand should, so it is a prefix. It waits for its operand.","4: - ( |  «(». `(` opens a group. No operator outside can reach into it.","5: - ( | a «a». `a` is an operand.","6: - | {( ) a} «(a)». `)` closes the group, and `(a)` is now one operand.","7: - [ | {( ) a} «[». `[` needs an expression, so the parser calls itself. No operator outside can reach into it.","8: - [ | {( ) a} 0 «0». `0` is an operand.","9: - | {[] {( ) a} 0} «[» @13. The suffix `[0]` binds tighter than the waiting `-`, so it takes `(a)`.","9:  | {- {[] {( ) a} 0}} «-» @12. Nothing follows, so the waiting `-` takes `(a)[0]`.","9:  | {- {[] {( ) a} 0}}. Nothing waits, and one tree is left. The expression is parsed."]],
  ["dafny", "if p then a else  b", ["if p then a else b","0:  | . The parser reads from left to right, and looks for an operand first.","2: if |  «if». `if` needs an expression, so the parser calls itself. No operator outside can reach into it.","4: if | p «p». `p` is an operand.","9: if then | p «then». `then` needs an expression, so the parser calls itself. No operator outside can reach into it.","11: if then | p a «a». `a` is an operand.","16: if then else | p a «else». `else` needs an expression, so the parser calls itself. No operator outside can reach into it.","19: if then else | p a b «b». `b` is an operand.","19:  | {if p a b} «if» @0. The `if` has run as far right as it can, and is now one operand.","19:  | {if p a b}. Nothing waits, and one tree is left. The expression is parsed."]],
  ["dafny", "-a as int < b < c", ["- a as int < b < c","0:  | . The parser reads from left to right, and looks for an operand first.","1: - |  «-» @12. `-` stands where an operand should, so it is a prefix. It waits for its operand.","2: - | a «a». `a` is an operand.","2:  | {- a} «-» @12. `as` binds looser than the waiting `-`, so `-` takes `a`.","9:  | {as int {- a}} «as int» @11. `as int` is a suffix, so it takes `-a` without waiting.","11: < | {as int {- a}} «<» @6. `<` has no rival for `-a as int`, so it takes it, and waits for its right operand.","13: < | {as int {- a}} b «b». `b` is an operand.","15: < < | {as int {- a}} b «<» @6. `<` ranks equally with the waiting `<`. It waits too, since this level judges a row as a whole.","17: < < | {as int {- a}} b c «c». `c` is an operand.","17:  | {< < {as int {- a}} b c} «< b <» @6. Nothing follows, so the row is complete. It forms one chain.","17:  | {< < {as int {- a}} b c}. Nothing waits, and one tree is left. The expression is parsed."]],
  ["dafny", "a && b || c", ["a && b || c","0:  | . The parser reads from left to right, and looks for an operand first.","1:  | a «a». `a` is an operand.","4: && | a «&&» @5. `&&` has no rival for `a`, so it takes it, and waits for its right operand.","6: && | a b «b». `b` is an operand.","9: && || | a b «||» @5. `||` ranks equally with the waiting `&&`. It waits too, since this level judges a row as a whole.","11: && || | a b c «c». `c` is an operand.","11:  | {&& || a b c} «&& b ||» @5 refused. `&&` and `||` need parentheses when mixed. Dafny ranks these equally and does not choose between them."]],
  ["dafny", "[a, ]", ["[ a , ]","0:  | . The parser reads from left to right, and looks for an operand first.","1: [ |  «[». `[` needs an expression, so the parser calls itself. No operator outside can reach into it.","2: [ | a «a». `a` is an operand.","3: [ , | a «,». `,` needs an expression, so the parser calls itself. No operator outside can reach into it.","3: [ , | a ? «» refused. Expected an expression after `,`, but found `]`."]],
  ["spark", "-A + B", ["- A + B","0:  | . The parser reads from left to right, and looks for an operand first.","1: - |  «-» @4. `-` stands where an operand should, so it is a prefix. It waits for its operand.","2: - | A «A». `A` is an operand.","2:  | {- A} «-» @4. `+` binds looser than the waiting `-`, so `-` takes `A`.","4: + | {- A} «+» @3. `+` has no rival for `-A`, so it takes it, and waits for its right operand.","6: + | {- A} B «B». `B` is an operand.","6:  | {+ {- A} B} «+» @3. Nothing follows, so the waiting `+` takes `B`.","6:  | {+ {- A} B}. Nothing waits, and one tree is left. The expression is parsed."]],
])("%s goes through %j", async (language, marked, expected) => {
  const { source } = unmarked(marked);
  const trace = await traceOf(language, marked);
  const textOf = ({ start, end, level, isRefused }) => `«${source.slice(start, end)}»${level === undefined ? "" : ` @${level}`}${isRefused ? " refused" : ""}`;
  const lineOf = (move) => `${move.offset}: ${state(trace, move)}${move.made === undefined ? "" : ` ${textOf(trace.parts[move.made])}`}. ${move.sentence}`;
  expect([trace.tokens.map(({ text }) => text).join(" "), ...trace.moves.map(lineOf)]).toEqual(expected);
});

test.each(["«function» F(): int { 1 }", "1 + «/* */» 2"])("%j has no trace", async (marked) => {
  expect(await traceOf("dafny", marked)).toBeUndefined();
});

test("forty tokens are shown after the place of a refusal", async () => {
  const { tokens } = await traceOf("b3", `a < b < c && ${"d + ".repeat(40)}e`);
  expect(tokens).toHaveLength(45);
});
