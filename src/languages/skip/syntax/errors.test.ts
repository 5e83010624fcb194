import { expect, test } from "vitest";
import { summary } from "../../../testing";

// prettier-ignore
test.each([
  ["1 /* a", "syntax at «/*»: This comment has no closing `*/`"],
  ["\"a", "syntax at «\"a»: This string has no closing quote"],
  ["`a${1", "syntax at «»: Expected `}` to close `${`, but found the end of the text"],
  ["'ab'", "syntax at «'ab'»: Single quotes hold exactly one character"],
  ["''", "syntax at «''»: Single quotes hold exactly one character"],
  ["\"\\u12\"", "syntax at «\\u12»: `\\u` takes 4 hexadecimal digits"],
  ["\"\\uD800\"", "syntax at «\\uD800»: `\\uD800` is not a Unicode character"],
  ["9223372036854775809", "syntax at «9223372036854775809»: This number does not fit in an `Int`\nAn `Int` has 64 bits, so the largest is 9223372036854775807."],
  ["0x10000000000000000", "syntax at «0x10000000000000000»: This number does not fit in an `Int`\nAn `Int` has 64 bits, so the largest is 9223372036854775807."],
  ["1.5e", "syntax at «e»: Expected an operator, but found `e`"],
  ["1 @ 2", "syntax at «2»: Expected the name of an annotation, but found `2`"],
])("tokens: %j", async (source, expected) => {
expect(await summary("skip", source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["1 ? 2 : 3", "syntax at «?»: Skip has no operator `?`\nWrite `if (condition) a else b`."],
  ["1 << 2", "syntax at «<<»: Skip has no operator `<<`\nWrite `a.shl(b)`."],
  ["f(1,, 2)", "syntax at «,»: Expected an expression after `,`, but found `,`"],
  ["if true 1 else 2", "syntax at «true»: Expected `(` after `if`, but found `true`"],
  ["{ 1 = 2 }", "syntax at «1»: `1` cannot be bound or assigned"],
  ["{ m![1].x = 2 }", "syntax at «m![1].x»: `m![1].x` cannot be bound or assigned"],
  ["{ !f() = 2 }", "syntax at «!f()»: `!f()` cannot be bound or assigned"],
  ["1 is n", "syntax at «n»: A pattern after `is` or `as` cannot bind `n`\n`_` matches any value. To use the value, write a `match`."],
  ["1 match { }", "syntax at «}»: Expected a pattern, but found `}`"],
  ["1 match { | -> 1 }", "syntax at «->»: Expected a pattern, but found `->`"],
  ["for (1 in xs) void", "syntax at «1»: Expected the name of a variable, but found `1`"],
  ["try { 1 }", "syntax at «»: Expected `catch` after the block of `try`, but found the end of the text"],
])("expressions: %j", async (source, expected) => {
expect(await summary("skip", source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["fun f(n): Int { n }", "syntax at «)»: Expected `:` and the type of `n`, but found `)`"],
  ["const k = 1;", "syntax at «»: Expected `:` and the type of the constant\nSkip infers the types of local variables only."],
  ["private private class A()", "syntax at «private»: `private` is written twice"],
  ["static fun f(): Int { 1 }", "syntax at «static»: A function cannot be `static`"],
  ["class a()", "syntax at «a»: In Skip, the name of a class starts with an upper-case letter"],
  ["fun f(): Int { 1", "syntax at «»: Expected `}` to close `{`, but found the end of the text"],
  ["module m;", "syntax at «m»: In Skip, the name of a module starts with an upper-case letter"],
])("declarations: %j", async (source, expected) => {
expect(await summary("skip", source)).toBe(expected);
});
