import { expect, test } from "vitest";
import { judgements, verdict } from "../../../testing";

const judge = async (source: string) => (await judgements("skip", source))[0];

// prettier-ignore
test.each([
  ["!(p && q) == (!p || !q)", "proved", undefined],
  ["x / 10 * 10 + x % 10 == x", "proved", undefined],
  ["x.shl(1) == x + x", "proved", undefined],
  ["x == 0 || 0 / x == 0", "proved", undefined],
  ["max(a, b) >= a", "proved", undefined],
  ["{ (a, b) = (x, 1); a.and(b) match { | 0 | 1 -> true | _ -> false } }", "proved", undefined],
  ["fun f(n: Int): Int { if (n == 0) 0 else f(n - 1) }\nf(3) == 0", "proved", undefined],
  ["x + 1 > x", "refuted", { x: "9223372036854775807" }],
  ["0 / x == 0", "refuted", { x: "0" }],
  ["fun abs(n: Int): Int { if (n < 0) -n else n }\nabs(x) >= 0", "refuted", { x: "-9223372036854775808" }],
  ["{ invariant(p, \"p\"); true }", "refuted", { p: "false" }],
  ["module M;\nconst k: Int = 2;\nx != k\nmodule end;\nconst k: Int = 1;", "refuted", { x: "2" }],
  ["fun f(n: Int): Int { f(n) + 1 }\nf(x) == f(x)", "unknown", undefined],
  ["x.shl(n) == x.shl(n)", "unknown", undefined],
  ["x + 0.0 == x", "unknown", undefined],
  ["(if (p) \"a\" else \"b\") == \"a\"", "unknown", undefined],
  ["{ n = x; !n = n + 1; n == x + 1 }", "proved", undefined],
  ["Vector[2, 1].sorted() == Vector[1, 2]", "proved", undefined],
  ["Math.sqrt(4.0) == 2.0", "proved", undefined],
  ["\"a\".hash() == \"a\".hash()", "unknown", undefined],
  ["1.hash() == 1", "unknown", undefined],
  ["fun h<T: Hashable>(x: T): Int { x.hash() }\nh(1) != 1", "unknown", undefined],
  ["fun h(): Int { 1.hash() }\nx == x", "proved", undefined],
  ["Math.sin(1.0) < 0.8414709848078966", "unknown", undefined],
  ["true || 1.nonsense()", "unknown", undefined],
  ["try { List<Bool>[].getHead() } catch { | InvariantViolation(text) -> text != \"\" }", "unknown", undefined],
])("%s is %s", async (source, expected, counterexample) => {
  const claim = await judge(source);
  expect([claim.verdict, claim.counterexample]).toEqual([expected, counterexample]);
});

// prettier-ignore
test.each([
  ["assert(x + 0 == x);", "proved"],
  ["assert(x + 1 > x);", "refuted"],
  ["print_string(x + 1);\nx * 0 == 0", "proved"],
  ["x = 1;\nx == 1", "proved"],
  ["x > … || true", "unknown"],
  ["Thing(1) == Thing(1)", "unknown"],
])("%j is %s", async (source, expected) => {
  expect((await judgements("skip", source)).map((claim) => claim.verdict)).toEqual([expected]);
});

// prettier-ignore
test.each([
  ["x == x || (throw OutOfBounds()) == 1", "proved"],
  ["x == x || (throw OutOfBounds()) < true", "proved"],
  ["x == x || (1, 2) == (throw OutOfBounds())", "proved"],
  ["x == 3 || (if (x != 3) (x, 1) else throw OutOfBounds()).i1 == 1", "proved"],
  ["x != 0 || 1 / x == 0", "refuted x = 0: It is not well-formed: Cannot divide 1 by zero"],
  ["x != 0 || 1 % x == 0", "refuted x = 0: It is not well-formed: Cannot divide 1 by zero"],
  ["x != 1 || 1 / x == 1", "proved"],
  ["x != 0 || (1 / x).or(0) == -1", "refuted x = 0: It is not well-formed: Cannot divide 1 by zero"],
  ["!(x != 0 && 0 / x != 0)", "proved"],
  ["x != 0 || (x == 0 && 0 / x == 0)", "refuted x = 0: It is not well-formed: Cannot divide 0 by zero"],
  ["(x == 0 || true) && 0 / x == 0", "refuted x = 0: It is not well-formed: Cannot divide 0 by zero"],
  ["if (x == 0) true else 0 / x == 0", "proved"],
  ["if (x == 0) 0 / x == 0 else true", "refuted x = 0: It is not well-formed: Cannot divide 0 by zero"],
  ["x match { | 0 -> true | _ if (0 / x == 0) -> 0 % x == 0 | _ -> false }", "proved"],
  ["(x + 0) match { | 0 if (0 / x == 0) -> true | _ -> true }", "refuted x = 0: It is not well-formed: Cannot divide 0 by zero"],
  ["x != 0 || 1.shl(x) == 1", "proved"],
  ["x != 63 || 1.shl(x) < 0", "proved"],
  ["x != 64 || 1.shl(x) == 0", "unknown: It may shift by less than 0 or more than 63 bits, which the spec leaves open"],
  ["x != -1 || 1.shl(x) == 0", "unknown: It may shift by less than 0 or more than 63 bits, which the spec leaves open"],
  ["x != 64 || 1.shr(x) == 0", "unknown: It may shift by less than 0 or more than 63 bits, which the spec leaves open"],
  ["x != 64 || 1.ushr(x) == 0", "unknown: It may shift by less than 0 or more than 63 bits, which the spec leaves open"],
  ["x != 3 || 1.shl(x) == 0", "refuted x = 3"],
  ["x != 3 || (throw OutOfBounds())", "refuted x = 3: It is not well-formed: Out of bounds"],
  ["x == x || (throw OutOfBounds())", "proved"],
  ["(if (x == 3) throw OutOfBounds() else x) != 3", "refuted x = 3: It is not well-formed: Out of bounds"],
  ["(if (x != 3) x else throw OutOfBounds()) != 3", "refuted x = 3: It is not well-formed: Out of bounds"],
  ["x == 3 || (if (x == 3) throw OutOfBounds() else x) == x", "proved"],
  ["x == x || { (a, b) = throw OutOfBounds(); a.shl(b) == b }", "proved"],
  ["x == x || 1 + (throw OutOfBounds()) == 1", "proved"],
  ["{ if (x == 3) throw OutOfBounds(); true }", "refuted x = 3: It is not well-formed: Out of bounds"],
  ["{ assert(x + 0 != 3); true }", "refuted x = 3: It is not well-formed: Invariant violation: assert"],
])("well-formedness: %j", async (source, expected) => {
expect(await verdict("skip", source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["fun f{a: Int, b: Int = 2}: Int { a - b }\nf{a => x} == x - 2 && f{b => x, a => 1} == 1 - x", "proved"],
  ["fun f(a: Int, b: Int = 2): Int { a - b }\nf(x) == x - 2 && f(1, x) == 1 - x", "proved"],
  ["fun f(a: Int, b: Int = 1 / 0): Int { a + b }\nx != 1 || f(x) == 0", "refuted x = 1: It is not well-formed: Cannot divide 1 by zero"],
  ["fun f(a: Int): Int { a + 1 }\nf(f(x)) - f(x) == 1", "proved"],
  ["fun f(Int): Int { 1 }\nf(x) == 1", "proved"],
  ["module M;\nfun f(a: Int): Int { -a }\nconst K: Int = 1;\nmodule end;\nM.f(x) + x + M.K == 1", "proved"],
  ["class A() { const K: Int = 1; }\nx + A::K != x", "proved"],
  ["const K: Int = 4;\n(x is K) == (x == 4)", "proved"],
  ["x / 1 <= Int::max && x >= Int::min", "proved"],
  ["x / 1 != Int::max", "refuted x = 9223372036854775807"],
  ["x / 1 != Int::min", "refuted x = -9223372036854775808"],
  ["{ _ = (\"a\", 'b', 1.5, void); x + 0 == x }", "proved"],
  ["{ _ = if (p) \"a\" else \"b\"; p || !p }", "proved"],
])("calls and constants: %j", async (source, expected) => {
expect(await verdict("skip", source)).toBe(expected);
});

const cannotEncode = (what) =>
  `unknown: Fixity proves Skip's claims about \`Int\` and \`Bool\` only, and cannot encode ${what}`;

// prettier-ignore
test.each([
  ["fun f0(n: Int): Int { n }\nfun f1(n: Int): Int { f0(f0(f0(f0(f0(f0(n)))))) }\nfun f2(n: Int): Int { f1(f1(f1(f1(f1(f1(n)))))) }\nfun f3(n: Int): Int { f2(f2(f2(f2(f2(f2(n)))))) }\nfun f4(n: Int): Int { f3(f3(f3(f3(f3(f3(n)))))) }\nfun f5(n: Int): Int { f4(f4(f4(f4(f4(f4(n)))))) }\nfun f6(n: Int): Int { f5(f5(f5(f5(f5(f5(n)))))) }\nf6(x) == x", "unknown: The claim is too large to give to the solver"],
  ["fun f(v: …): Int { v }\nf(1 + x) == 1 + x", cannotEncode("a value whose type is not known")],
  ["{ y = x; y.i0 == 0 || 1 + x == 0 }", cannotEncode("`i0`")],
  ["class A(n: Int)\nA(x).n == x", cannotEncode("`n`")],
  ["fun f(n: Int): Int { f(n) }\nf(x) == 0", "unknown: `f` is recursive, and may not end"],
  ["const K: Int = K;\nx == K", "unknown: `K` is recursive, and may not end"],
  ["fun f(n: Int): Int { if (n > 0) return 1; 0 }\nf(x) >= 0", cannotEncode("`return`")],
  ["fun f(n: Int): mutable Iterator<Int> { yield n }\n{ _ = f(x); true }", cannotEncode("this call")],
  ["async fun f(n: Int): ^Int { n }\n{ _ = f(x); true }", cannotEncode("this call")],
  ["fun f(n: Int, …): Int { n }\nf(x + 0) == x", cannotEncode("this call")],
  ["native fun f(Int): Int;\nf(x) == f(x)", cannotEncode("this call")],
  ["class A() { static fun f(n: Int): Int { n } }\nA::f(x) == x", cannotEncode("`f`")],
  ["{ _ = async (x + 0); true }", cannotEncode("`async`")],
  ["{ n = x + 0; !n =. negate(); n == n }", cannotEncode("an assignment")],
  ["{ _ = () -> x + 0; true }", cannotEncode("a `lambda`")],
  ["{ t = (1 + x, 0); t[1] == 0 }", cannotEncode("an `index`")],
  ["(1 + x) match { | Int _ -> true }", cannotEncode("a class pattern")],
  ["(1 + x).toInt() == x", cannotEncode("`toInt`")],
  ["(1 + x).toFloat() < 0.0 || true", cannotEncode("`toFloat`")],
  ["{ y = x; y.shl() == x && 1 + x != 0 }", cannotEncode("`shl`")],
  ["{ y = x; y.shl(0, 0) == x || 1 + x == 0 }", cannotEncode("`shl`")],
  ["{ y = x; y.negate(0) == -x || 1 + x == 0 }", cannotEncode("`negate`")],
  ["s == \"a\" || true", cannotEncode("`s`, whose type is `String`")],
  ["x == x || \"a\" == \"a\"", cannotEncode("this claim")],
  ["(1 + x, 0) < (2, 0) || true", cannotEncode("this claim")],
  ["x + 0 == x && Math.sin(0.0) == 0.0", "unknown: Evaluating it settles nothing: `sin` may give a slightly different result in Fixity than in Skip's own library"],
  ["x + 1", "no claim"],
])("out of reach: %j", async (source, expected) => {
expect(await verdict("skip", source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["x != 7 || ((x + 0) match { | 7 -> 1 | _ -> 1 / 0 }) == 1", "proved"],
  ["x != 7 || ((x + 0) match { | 7 if (x < 0) -> 1 / 0 | _ -> 1 }) == 1", "proved"],
  ["(x + 0, 1) match { | (7, 2) -> false | _ -> true }", "proved"],
  ["(x > 0) match { | true -> x > 0 | false -> x <= 0 }", "proved"],
  ["x != 7 || { _ = x != 7 && 1 / 0 == 0; 1 / 0 == 0 }", "refuted x = 7: It is not well-formed: Cannot divide 1 by zero"],
  ["x != 7 || { _ = x == 7 || 1 / 0 == 0; true }", "proved"],
  ["x != 7 || (x == 7) == (1 / 0 == 0)", "refuted x = 7: It is not well-formed: Cannot divide 1 by zero"],
  ["{ y = 0; _ = x > 0 && { !y = 1; true }; (y == 1) == (x > 0) }", "proved"],
  ["{ (y, z) = (0, 0); (!y, !z) = (x + 0, 1); y + z == x + 1 }", "proved"],
  ["{ t = (x + 0, 1); !t.i0 = 2; t.i0 == 2 }", "unknown: Fixity proves Skip's claims about `Int` and `Bool` only, and cannot encode this assignment"],
  ["(x + 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10).i10 == 10", "proved"],
  ["{ _ = if (x > 0) void; true }", "proved"],
  ["x == x || (throw OutOfBounds() : (Int, Int)) == (1, 2)", "proved"],
  ["x == x || !(throw OutOfBounds() : Bool)", "proved"],
  ["(x + 0).hash() == x", "unknown: Fixity proves Skip's claims about `Int` and `Bool` only, and cannot encode `hash`"],
  ["fun f(a: Int): Int { a }\nfun g(a: Int): Int { f(1) + a }\ng(x) == x + 1", "proved"],
  ["fun f(a: Int): Int { a }\n(f)(x) == x", "proved"],
  ["fun f(a: Int): Int { a + true }\nf(x) == x", "unknown: It needs a declaration that has an error, in line 1"],
  ["const K: Int = true;\nx + K != 7", "unknown: It needs a declaration that has an error, in line 1"],
  ["native const K: Int;\nx + K != 7", "unknown: Fixity proves Skip's claims about `Int` and `Bool` only, and cannot encode `K`"],
  ["y = 1 / x;\ny * 0 == 0", "refuted x = 0: A statement above fails: Cannot divide 1 by zero"],
  ["y = x + 0;\nz = y + 1;\nz != 7", "refuted x = 6"],
  ["x / 1 + 1 > x || x == Int::max", "proved"],
  ["x / 1 - 1 < x || x == Int::min", "proved"],
  ["x / 1 + 1 > x", "refuted x = 9223372036854775807"],
  ["x % 7 < 7 && x % 7 > -7 && (x < 0 || x % 7 >= 0)", "proved"],
  [`{ y = x > 0; ${"!y = y == y; ".repeat(30)} y }`, "proved"],
  ["Math.sin(0.0) == 0.0\nVector[1].size() == 1", "proved: It was evaluated"],
  ["fun f(): Float { Math.sin(0.0) }\nVector[1].size() == 1", "unknown: Evaluating it settles nothing: `sin` may give a slightly different result in Fixity than in Skip's own library"],
  ["1 + 1 == 3", "refuted"],
  ["y = Math.sin(1.0);\ny < 0.8414709848078966", "unknown: Evaluating it settles nothing: `sin` may give a slightly different result in Fixity than in Skip's own library"],
  ["y = 1.hash();\ny == 1", "unknown: Evaluating it settles nothing: `hash` gives another number in Fixity than in Skip's own library"],
  ["z = 1.hash();\ny = Vector[1];\ny.size() == 1", "proved: It was evaluated"],
  ["!p", "refuted p = true"],
  ["{ y = 0; if (x > 0) { !y = 1 } else void; y >= 0 }", "proved"],
  ["class A(i0x: Int)\nA(x).i0x == x", "unknown: Fixity proves Skip's claims about `Int` and `Bool` only, and cannot encode `i0x`"],
  ["class A(xi0: Int)\nA(x).xi0 == x", "unknown: Fixity proves Skip's claims about `Int` and `Bool` only, and cannot encode `xi0`"],
  ["fun f(): Int { true }\nVector[1].size() == 1", "proved: It was evaluated"],
  ["(x + 0, \"a\") match { | (_, \"a\") -> true | _ -> false }", "unknown: Fixity proves Skip's claims about `Int` and `Bool` only, and cannot encode this claim"],
])("%j is %s", async (source, expected) => {
  expect(await verdict("skip", source)).toBe(expected);
});
