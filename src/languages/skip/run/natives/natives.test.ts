import { expect, test } from "vitest";
import { summary } from "../../../../testing";

// prettier-ignore
test.each([
  ["(7 + 2, 7 - 2, 7 * 2, 7 / 2, 7 % 2)", "(9, 5, 14, 3, 1)"],
  ["(-7 / 2, 7 / -2, -7 / -2, -7 % 2, 7 % -2, -7 % -2)", "(-3, -3, 3, -1, 1, -1)"],
  ["(Int::min - 1, -Int::min, Int::min % -1, 4294967296 * 4294967296, 9007199254740992 + 1)", "(9223372036854775807, -9223372036854775808, 0, 0, 9007199254740993)"],
  ["7 % 0", "runtime at «7 % 0»: Cannot divide 7 by zero\nNothing catches this `DivisionByZeroException`."],
  ["Array[1, 2, 3].map(n -> (n < 2, n <= 2, n == 2, n != 2, n >= 2, n > 2))", "Array[(true, true, false, true, false, false), (false, true, true, false, true, false), (false, false, false, true, true, true)]"],
  ["Array[-1, 0, 1].map(d -> { n = 0x7FFFFFFFFFFFFFF0 + d; k = 0x7FFFFFFFFFFFFFF0; (n < k, n <= k, n == k, n != k, n >= k, n > k) })", "Array[(true, true, false, true, false, false), (false, true, true, false, true, false), (false, false, false, true, true, true)]"],
  ["fun all<T: Number>(a: T, b: T): (T, T, T, T, T) { (a + b, a - b, a * b, a / b, -a) }\n(all(7, 2), all(7.0, 2.0))", "((9, 5, 14, 3, -7), (9.0, 5.0, 14.0, 3.5, -7.0))"],
  ["(12.and(10), 12.or(10), 12.xor(10), 12.not(), (-1).and(Int::min))", "(8, 14, 6, -13, -9223372036854775808)"],
  ["(3.shl(0), 3.shl(2), 3.shl(63), (-8).shr(1), (-8).shr(63), (-8).ushr(1), (-8).ushr(0))", "(3, 12, -9223372036854775808, -4, -1, 9223372036854775804, -8)"],
  ["1.shl(-1)", "unknown: The spec does not say what a shift by -1 bits gives"],
  ["1.shr(64)", "unknown: The spec does not say what a shift by 64 bits gives"],
  ["1.ushr(64)", "unknown: The spec does not say what a shift by 64 bits gives"],
  ["(3.toFloat(), Int::max.toFloat(), 0x10FFFF.chr().code(), 0.chr())", "(3.0, 9223372036854776000.0, 1114111, '\\0')"],
  ["0xD800.chr()", "runtime at «0xD800.chr()»: 55296 is not the code of a character\nNothing catches this `InvariantViolation`."],
  ["0x110000.chr()", "runtime at «0x110000.chr()»: 1114112 is not the code of a character\nNothing catches this `InvariantViolation`."],
  ["(-1).chr()", "runtime at «(-1).chr()»: -1 is not the code of a character\nNothing catches this `InvariantViolation`."],
  ["`${0x1F680.chr()}`.length()", "1"],
])("Int: %j", async (source, expected) => {
expect(await summary("skip", source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["(2.9.toInt(), (-2.9).toInt(), (-9223372036854775808.0).toInt())", "(2, -2, -9223372036854775808)"],
  ["9223372036854775808.0.toInt()", "unknown: Skip does not say which `Int` `9223372036854776000.0` becomes"],
  ["Float::nan.toInt()", "unknown: Skip does not say which `Int` `Float::nan` becomes"],
  ["{ n = Float::nan; (n < 1.0, n <= 1.0, n == n, n != n, n >= 1.0, n > 1.0) }", "(false, false, false, true, false, false)"],
  ["(0.0 == -0.0, 1.5 < 2.5, 2.5 < 1.5, -1.0 / 0.0)", "(true, true, false, -Float::inf)"],
  ["`${Float::inf} ${-Float::inf} ${0.0} ${-1.5} ${100.0} ${0.5} ${1.5e20} ${1e100}`", "\"inf -inf 0.0 -1.5 100.0 0.5 1.5e+20 1e+100\""],
  ["(Math.pow(-1.0, Float::inf), Math.pow(-1.0, 3.0), Math.pow(2.0, Float::inf))", "(1.0, -1.0, Float::inf)"],
])("Float: %j", async (source, expected) => {
expect(await summary("skip", source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["(false < true, true < false, true <= true, false >= true, !false)", "(true, false, true, false, true)"],
  ["('a' < 'b', 'b' < 'a', 'a' == 'a', 'a' != 'a', 'b' > 'b', 'b' >= 'b')", "(true, false, true, false, false, true)"],
  ["(\"a\" < \"ab\", \"ab\" < \"a\", \"ab\" < \"ac\", \"b\" > \"ab\", \"\" == \"\", \"a\" <= \"a\")", "(true, false, true, true, true, true)"],
  ["(1.compare(2), 'a'.compare('a'), \"b\".compare(\"a\"))", "(LT(), EQ(), GT())"],
  ["(\"abc\"[0], \"abc\"[2])", "('a', 'c')"],
  ["\"abc\"[3]", "runtime at «\"abc\"[3]»: `\"abc\"` has no character at index 3\nNothing catches this `OutOfBounds`."],
  ["\"abc\"[-1]", "runtime at «\"abc\"[-1]»: `\"abc\"` has no character at index -1\nNothing catches this `OutOfBounds`."],
  ["(\"abc\".sub(0, 3), \"abc\".sub(3, 0), \"abc\".substring(1), \"a\\U0001F680z\".sub(1, 2).length())", "(\"abc\", \"\", \"bc\", 2)"],
  ["\"abc\".sub(1, 3)", "runtime at «\"abc\".sub(1, 3)»: `\"abc\"` has no 3 characters from index 1\nNothing catches this `OutOfBounds`."],
  ["\"abc\".sub(-1, 1)", "runtime at «\"abc\".sub(-1, 1)»: `\"abc\"` has no 1 characters from index -1\nNothing catches this `OutOfBounds`."],
  ["\"abc\".sub(1, -1)", "runtime at «\"abc\".sub(1, -1)»: `\"abc\"` has no -1 characters from index 1\nNothing catches this `OutOfBounds`."],
  ["(\"abc\".contains(\"bc\"), \"abc\".contains(\"ac\"), \"abc\".startsWith(\"ab\"), \"abc\".startsWith(\"bc\"), \"abc\".endsWith(\"bc\"), \"abc\".endsWith(\"ab\"))", "(true, false, true, false, true, false)"],
  ["(\",a,\".split(\",\"), \"ab\".chars(), \"-\".join(Array[1, 2]), \"\".isEmpty())", "(Vector[\"\", \"a\", \"\"], Vector['a', 'b'], \"1-2\", true)"],
  ["\"a\".split(\"\")", "runtime at «\"a\".split(\"\")»: A string cannot be split at nothing\nNothing catches this `InvariantViolation`."],
  ["(\"0\".toInt(), \"9223372036854775807\".toInt(), \"-9223372036854775808\".toInt())", "(0, 9223372036854775807, -9223372036854775808)"],
  ["\"9223372036854775808\".toInt()", "runtime at «\"9223372036854775808\".toInt()»: `\"9223372036854775808\"` does not spell an `Int`\nNothing catches this `InvariantViolation`."],
  ["\"01\".toInt()", "runtime at «\"01\".toInt()»: `\"01\"` does not spell an `Int`\nNothing catches this `InvariantViolation`."],
  ["\"1 \".toInt()", "runtime at «\"1 \".toInt()»: `\"1 \"` does not spell an `Int`\nNothing catches this `InvariantViolation`."],
  ["(\"-1.5\".toFloat(), \"2E-1\".toFloat(), \"inf\".toFloat(), \"-inf\".toFloat(), \"nan\".toFloat())", "(-1.5, 0.2, Float::inf, -Float::inf, Float::nan)"],
  ["\"1\".toFloat()", "runtime at «\"1\".toFloat()»: `\"1\"` does not spell a `Float`\nNothing catches this `InvariantViolation`."],
  ["\"1.\".toFloat()", "runtime at «\"1.\".toFloat()»: `\"1.\"` does not spell a `Float`\nNothing catches this `InvariantViolation`."],
  ["(Set['a', 'b', 'a'], Set[\"a\", \"b\", \"a\"], Set[true, true], Set[1.5, 1.5])", "(Set['a', 'b'], Set[\"a\", \"b\"], Set[true], Set[1.5])"],
])("Bool, Char and String: %j", async (source, expected) => {
expect(await summary("skip", source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["(Array[7, 8][0], Array[7, 8][1], Array[7].maybeGet(1), Array::fill(0, 1), Array::fill(2, 'a'))", "(7, 8, None(), Array[], Array['a', 'a'])"],
  ["Array[7][-1]", "runtime at «Array[7][-1]»: The index -1 is outside this `Array` of 1 element\nNothing catches this `OutOfBounds`."],
  ["Vector[7][Int::max]", "runtime at «Vector[7][Int::max]»: The index 9223372036854775807 is outside this `Vector` of 1 element\nNothing catches this `OutOfBounds`."],
  ["{ v = mutable Vector[7]; v![1] = 0 }", "runtime at «v![1]»: The index 1 is outside this `Vector` of 1 element\nNothing catches this `OutOfBounds`."],
  ["{ v = mutable Vector[7, 8]; v.set(1, 0); (v.get(1), v.size()) }", "(0, 2)"],
  ["(mutable Vector<Int>[]).pop()", "runtime at «(mutable Vector<Int>[]).pop()»: An empty `Vector` has nothing to pop\nNothing catches this `OutOfBounds`."],
  ["{ v = mutable Vector[7]; (v.pop(), v.size()) }", "(7, 0)"],
  ["Array::fill(-1, 0)", "runtime at «Array::fill(-1, 0)»: A size cannot be -1\nNothing catches this `InvariantViolation`."],
  ["{ v = mutable Vector[7]; for (n in v) v.push(n) }", "runtime at «v»: The `Vector` changed its size in the middle of a loop over it\nNothing catches this `ContainerChanged`."],
  ["{ i = Array[7].values(); (i.next(), i.next(), i.next()) }", "(Some(7), None(), None())"],
  ["{ i = (() -> yield 7)(); (i.next(), i.next(), i.next()) }", "(Some(7), None(), None())"],
  ["(Range(2, 4).collect(Array), Range(4, 2).collect(Array), Range(4, 2).size())", "(Array[2, 3], Array[], 0)"],
  ["{ m = mutable Map[(0, 31) => 'a', (1, 0) => 'b']; m.remove((0, 31)); (m[(1, 0)], m.containsKey((0, 31)), m.size()) }", "('b', false, 1)"],
  ["(mutable Map[1 => 2]).add(1, 3)", "runtime at «(mutable Map[1 => 2]).add(1, 3)»: Duplicate element\nNothing catches this `Duplicate`."],
  ["try { Map[1 => 2][3] } catch { | KeyNotFound() -> 0 }", "0"],
  ["try { _ = Array::fill(-1, 0); \"\" } catch { | InvariantViolation(text) -> text }", "\"A size cannot be -1\""],
])("collections: %j", async (source, expected) => {
expect(await summary("skip", source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["print_raw(\"a\"); print_error(\"b\"); print_newline(); print_error_ln(1); print_string('c');", "ab\n1\nc\n"],
  ["debug(('\\n', \"\\x7F\", Vector<Int>[], true, -1));", "(Char(10, <<unprintable>>), \"\\u007f\", Vector[], true, -1)\n"],
  ["debug(Array[1].values());", "unsupported at «debug(Array[1].values())»: Fixity does not know what `debug` prints for `<iterator>`"],
  ["debug(async 1);", "unsupported at «debug(async 1)»: Fixity does not know what `debug` prints for `async 1`"],
  ["class A() { fun inspect(): Int { 1 } }\ndebug(A());", "unsupported at «debug(A())»: Fixity does not know what `debug` prints for `A()`"],
  ["debug(Map[\"k\".repeat(40) => \"v\".repeat(40)]);", "Map[\n  \"kkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkk\" => \"vvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvv\",\n]\n"],
  ["class A{text: String}\ndebug(A{text => \"v\".repeat(70)});", "A{\n  text => \"vvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvv\",\n}\n"],
])("printing: %j", async (source, expected) => {
expect(await summary("skip", source)).toBe(expected);
});
