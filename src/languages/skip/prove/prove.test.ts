import { expect, test } from "vitest";
import { judgements } from "../../../testing";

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
  ["{ n = x; !n = n + 1; n == x }", "unknown", undefined],
  ["Vector[2, 1].sorted() == Vector[1, 2]", "proved", undefined],
  ["Math.sqrt(4.0) == 2.0", "proved", undefined],
  ["\"a\".hash() == \"a\".hash()", "unknown", undefined],
  ["1.hash() == 1", "unknown", undefined],
  ["fun h<T: Hashable>(x: T): Int { x.hash() }\nh(1) != 1", "unknown", undefined],
  ["fun h(): Int { 1.hash() }\nx == x", "proved", undefined],
  ["Math.sin(1.0) < 0.8414709848078966", "unknown", undefined],
  ["true || 1.nonsense()", "unknown", undefined],
  ["try { List<Bool>[].getHead() } catch { | InvariantViolation(text) -> text != \"\" }", "unknown", undefined],
])("%s is %s", async (source, verdict, counterexample) => {
  const claim = await judge(source);
  expect([claim.verdict, claim.counterexample]).toEqual([verdict, counterexample]);
});
