import { expect, test } from "vitest";
import { explain } from ".";

/** Asks about the part between « and », or else about the last line. */
function ask(topic, language, marked, inputs = {}) {
  const source = marked.replace(/[«»]/g, "");
  const start = marked.includes("«") ? marked.indexOf("«") : source.lastIndexOf("\n") + 1;
  const end = marked.includes("»") ? marked.indexOf("»") - 1 : source.length;
  return explain(topic, { language, source, inputs, start, end });
}

// prettier-ignore
test.each([
  ["dafny", "1", {}],
  ["dafny", "«function» F(): int { 1 }", {}],
  ["dafny", "function F(): int { «1 + 2» * 3 }", { why: "`+` (level 6) is applied last, to `1` and `2 * 3`.", otherwise: "For the nearest other reading, write `(1 + 2) * 3`." }],
  ["dafny", "function F(): int { 1 + «2 * 3» }", { why: "`*` (level 7) binds tighter than `+` (level 6), so it takes `2`.", otherwise: "For the nearest other reading, write `(1 + 2) * 3`." }],
  ["dafny", "«1 + 2» + 3", { why: "Level 6 groups to the left here, so the earlier `+` takes `2`.", otherwise: "As `1 + (2 + 3)` it would be `6` too." }],
  ["dafny", "«8 / 2» - 2", { why: "`/` (level 7) binds tighter than `-` (level 6), so it takes `2`.", otherwise: "As `8 / (2 - 2)` it would be an error, not `2`." }],
  ["dafny", "«8 / 0» + 2", { why: "`/` (level 7) binds tighter than `+` (level 6), so it takes `0`.", otherwise: "As `8 / (0 + 2)` it would be `4`, not an error." }],
  ["dafny", "1 + «2 * 3» + ]", { why: "`*` (level 7) binds tighter than `+` (level 6), so it takes `2`." }],
  ["dafny", "]\n1 + «2 * 3»", { why: "`*` (level 7) binds tighter than `+` (level 6), so it takes `2`.", otherwise: "As `(1 + 2) * 3` it would be `9`, not `7`." }],
  ["dafny", "1 + «true * 3»", { why: "`*` (level 7) binds tighter than `+` (level 6), so it takes `true`.", otherwise: "As `(1 + true) * 3` it would not pass the type checker." }],
  ["dafny", "«1 + 2» == 3", { why: "`+` (level 6) binds tighter than `==` (level 4), so it takes `2`.", otherwise: "As `1 + (2 == 3)` it would not pass the type checker." }],
  ["dafny", "function F(): int\nF() + «2 * 3»", { why: "`*` (level 7) binds tighter than `+` (level 6), so it takes `2`.", otherwise: "For the nearest other reading, write `(F() + 2) * 3`." }],
  ["dafny", "«a && b» && c", { why: "Level 3 groups to the left here, so the earlier `&&` takes `b`.", otherwise: "As `a && (b && c)` it would always have the same value." }],
  ["dafny", "«a && b» ==> c", { why: "`&&` (level 3) binds tighter than `==>` (level 2), so it takes `b`.", otherwise: "As `a && (b ==> c)` it would be `false`, not `true`, when `a` is `false`, `b` is `false`, `c` is `false`." }],
  ["dafny", "«a + b» + c", { why: "Level 6 groups to the left here, so the earlier `+` takes `b`.", otherwise: "As `a + (b + c)` it has the same value for the 64 sets of small values that were tried." }],
  ["dafny", "«a - b» + c", { why: "Level 6 groups to the left here, so `-` takes `b`.", otherwise: "As `a - (b + c)` it would be `-1`, not `1`, when `a` is `1`, `b` is `1`, `c` is `1`." }],
  ["dafny", "function F(): int\n«a - F()» + c", { why: "Level 6 groups to the left here, so `-` takes `F()`.", otherwise: "For the nearest other reading, write `a - (F() + c)`." }],
  ["dafny", "«a + b» + c + d + e + f + g + h + i + j + k + l + m", { why: "Level 6 groups to the left here, so the earlier `+` takes `b`.", otherwise: "For the nearest other reading, write `a + (b + c) + d + e + f + g + h + i + j + k + l + m`." }],
  ["dafny", "(«1 + 2»)", { why: "`+` (level 6) has no rival here: it takes `1` and `2`." }],
  ["dafny", "«1 < 2» < 3", { why: "These 2 operators form one chain, so `2` takes part in more than one comparison." }],
  ["dafny", "«-2» * 3", { why: "`-` (level 10) binds tighter than `*` (level 7), so it takes `2`.", otherwise: "As `-(2 * 3)` it would be `-6` too." }],
  ["dafny", "!«a» && b", { why: "`!` (level 10) binds tighter than `&&` (level 3), so it takes `a`.", otherwise: "As `!(a && b)` it would be `true`, not `false`, when `a` is `false`, `b` is `false`." }],
  ["dafny", "«[1, 2] + [3]» + [4]", { why: "Level 6 groups to the left here, so the earlier `+` takes `[3]`.", otherwise: "As `[1, 2] + ([3] + [4])` it would be `[1, 2, 3, 4]` too." }],
  ["dafny", "1 + «if true then 2 else 3» * 4", { why: "`else` runs as far right as it can, so `* 4` is inside it.", otherwise: "As `1 + (if true then 2 else 3) * 4` it would be `9`, not `3`." }],
  ["dafny", "forall i | 0 <= i < 2 :: «i > 0» || true", { why: "`>` (level 4) binds tighter than `||` (level 3), so it takes `0`.", otherwise: "As `(forall i | 0 <= i < 2 :: i > 0) || true` it would be `true` too." }],
  ["dafny", "«1 + 2 as real»", { why: "`+` (level 6) is applied last, to `1` and `2 as real`.", otherwise: "As `(1 + 2) as real` it would pass the type checker." }],
  ["b3", "«false <== true» <== false", { why: "Level 2 groups to the left here, so the earlier `<==` takes `true`.", otherwise: "As `false <== (true <== false)` it would be `false`, not `true`." }],
  ["skip", "«true || false» && false", { why: "`||` (level 9) is applied last, to `true` and `false && false`.", otherwise: "As `(true || false) && false` it would be `false`, not `true`." }],
  ["spark", "«2 ** 3» * 2", { why: "`**` (level 6) binds tighter than `*` (level 5), so it takes `3`.", otherwise: "As `2 ** (3 * 2)` it would be `64`, not `16`." }],
  ["spark", "«not True» and False", { why: "`not` (level 6) binds tighter than `and` (level 1), so it takes `True`.", otherwise: "As `not (True and False)` it would be `True`, not `False`." }],
])("in %s the rationale of %j", async (language, source, expected) => {
  expect(await ask("rationale", language, source)).toEqual(expected);
});

// prettier-ignore
test.each([
  ["dafny", "2 * (1 - 4) + 1", ["2 * («1 - 4 → -3») + 1", "«2 * (-3) → -6» + 1", "«(-6) + 1 → -5»", "end"]],
  ["dafny", "[1 - 4, 2 * 2][0] * 2", ["[«1 - 4 → -3», 2 * 2][0] * 2", "[-3, «2 * 2 → 4»][0] * 2", "«[-3, 4][0] → -3» * 2", "«(-3) * 2 → -6»", "end"]],
  ["dafny", "-(1 - 4)", ["-(«1 - 4 → -3»)", "«-(-3) → 3»", "end"]],
  ["dafny", "1.0 / 3.0 * 3.0", ["«(1.0 / 3.0) * 3.0 → 1.0»", "end"]],
  ["dafny", "2 < 1 < 3 < 4", ["«2 < 1 < 3 < 4 → false» | `3` and `4` are not evaluated.", "end"]],
  ["dafny", "true || 1 / 0 == 0", ["«true || 1 / 0 == 0 → true» | `1 / 0 == 0` is not evaluated.", "end"]],
  ["dafny", "«if 1 < 2 then 3 + 4\n  else 5»", ["if «1 < 2 → true» then 3 + 4 else 5", "if true then «3 + 4 → 7» else 5", "«if true then 7 else 5 → 7» | `5` is not evaluated.", "end"]],
  ["dafny", "1 + 2 / (1 - 1)", ["1 + 2 / («1 - 1 → 0»)", "Division of `2` by zero"]],
  ["dafny", "x + 1", ["`x` has no value"]],
  ["dafny", "exists i | 0 <= i < 2 :: i > 0", ["exists i | 0 <= «i → 1» < 2 :: i > 0", "exists i | «0 <= 1 < 2 → true» :: i > 0", "exists i | true :: «i → 1» > 0", "exists i | true :: «1 > 0 → true»", "«exists i | true :: true → true» | The witness: `i` is `1`.", "end"]],
  ["dafny", "exists i | 0 <= i < 1 :: i > 0", ["«exists i | 0 <= i < 1 :: i > 0 → false»", "end"]],
  ["dafny", "forall i, j | i == 0 && j == 1 :: i == j", ["forall i, j | «i → 0» == 0 && j == 1 :: i == j", "forall i, j | «0 == 0 → true» && j == 1 :: i == j", "forall i, j | true && «j → 1» == 1 :: i == j", "forall i, j | true && «1 == 1 → true» :: i == j", "forall i, j | «true && true → true» :: i == j", "forall i, j | true :: «i → 0» == j", "forall i, j | true :: 0 == «j → 1»", "forall i, j | true :: «0 == 1 → false»", "«forall i, j | true :: false → false» | The counterexample: `i` is `0`, `j` is `1`.", "end"]],
  ["dafny", "var n := 1;\nn := n + 1;\nn * 3", ["«n → 2» * 3", "«2 * 3 → 6»", "end"]],
  ["dafny", "function F(n: int): int { n + 1 }\nF(F(1))", ["«n → 1» + 1 | 1 deep in F", "«1 + 1 → 2» | 1 deep in F", "F(«F(1) → 2»)", "«n → 2» + 1 | 1 deep in F", "«2 + 1 → 3» | 1 deep in F", "«F(2) → 3»", "end"]],
  ["dafny", "«function» F(): int { 1 }", undefined],
  ["spark", "(for some I in 1 .. 2 => I > 1)", ["(for some I in 1 .. 2 => «I → 1» > 1)", "(for some I in 1 .. 2 => «1 > 1 → False»)", "(for some I in 1 .. 2 => «I → 2» > 1)", "(for some I in 1 .. 2 => «2 > 1 → True»)", "(«for some I in 1 .. 2 => True → True») | The witness: `I` is `2`.", "end"]],
  ["skip", '"a" + "b c" + "d"', ["«\"a\" + \"b c\" → \"ab c\"» + \"d\"", "«\"ab c\" + \"d\" → \"ab cd\"»", "end"]],
  ["b3", "val k := 2 k * k", ["val k := 2 «k → 2» * k", "val k := 2 2 * «k → 2»", "val k := 2 «2 * 2 → 4»", "«val k := 2 4 → 4»", "end"]],
])("in %s the steps of %j", async (language, source, expected) => {
  const trace = await ask("trace", language, source);
  const lines = trace?.steps.map(({ before, redex, value, after, depth, callee, note }) =>
    [`${before}«${redex} → ${value}»${after}`, depth > 0 && `${depth} deep in ${callee}`, note].filter(Boolean).join(" | "));
  expect(trace && [...lines, trace.ending ?? "end"]).toEqual(expected);
});

// prettier-ignore
test.each([
  ["!a ==> b && !b", {}, ["a,b", "!a @12 | !b @12 | b && !b @5 | !a ==> b && !b @4", "false,false: true |  | false | false", "false,true: true | false | false | false", "true,false: false |  |  | true", "true,true: false |  |  | true"]],
  ["a && n > 0", { n: "1" }, ["a", "n > 0 @6 | a && n > 0 @5", "false:  | false", "true: true | true"]],
  ["a && n > 0", {}, ["a", "n > 0 @6 | a && n > 0 @5", "false:  | unknown", "true:  | unknown"]],
  ["a && 1 / 0 == 0", {}, ["a", "1 / 0 @9 | 1 / 0 == 0 @6 | a && 1 / 0 == 0 @5", "false:  |  | false", "true:  |  | error"]],
  ["n > 0", {}, undefined],
  ["a && b && c && d && e && f && g && h && i", {}, undefined],
  ["«function» F(): int { 1 }", {}, undefined],
])("the truth table of %j with %j", async (source, inputs, expected) => {
  const table = await ask("truthTable", "dafny", source, inputs);
  const heading = table?.columns.map(({ text, level }) => `${text} @${level}`).join(" | ");
  const rows = table?.rows.map(({ inputs, cells }) => `${Object.values(inputs)}: ${cells.join(" | ")}`);
  expect(table && [table.variables.join(), heading, ...rows]).toEqual(expected);
});
