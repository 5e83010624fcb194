import { expect, test } from "vitest";
import { analyze } from "../../../analysis";
import { Pipeline } from "../../../analysis/pipeline";
import { frontEnd } from "..";
import { EXAMPLES } from "../examples";

const DECLARATIONS = `
base class Shape uses Equality { children = Dot() | Disc(r: Int) }
class Point{x: Int, y: Int = 0} uses Orderable, Hashable
mutable class Cell(mutable at: Point)
class Oops(code: Int) extends Exception
fun count(n: Int): mutable Iterator<Int> { for (k in Range(0, n)) yield k }
`;

const run = (source: string) => analyze(DECLARATIONS + source, { language: "skip" });

// prettier-ignore
test.each([
  // Numbers and text
  ["(-9 / 2, -9 % 2, Int::max + 1, Int::max * 2, Int::min / -1)", "(-4, -1, -9223372036854775808, -2, -9223372036854775808)"],
  ["(0xFFFFFFFFFFFFFFFF, 1.shl(63) < 0, (-16).shr(2), (-16).ushr(60), 6.xor(3).and(7).or(8))", "(-1, true, -4, 15, 13)"],
  ["(0.1 + 0.2, 1e100, 1.0 / 0.0, -0.0, (-3.7).toInt(), Float::nan == Float::nan)", "(0.30000000000000004, 1e+100, Float::inf, -0.0, -3, false)"],
  ["`${5.42} ${1e16} ${1e17} ${0.0001} ${1e-5} ${-0.0} ${Float::nan}`", "\"5.4199999999999999 10000000000000000.0 1e+17 0.0001 1.0000000000000001e-05 -0.0 nan\""],
  ["(1125899906842624.25.toString(), 1125899906842624.75.toString())", "(\"1125899906842624.2\", \"1125899906842624.8\")"],
  ["(\"a\\U0001F680z\".length(), \"a\\U0001F680z\"[2], \"\\U0001F680\" > \"\\uFFFF\", \"\\n\\x01\" + '\"')", "(3, 'z', true, \"\\n\\x01\\\"\")"],
  ["(\"a,b\".split(\",\"), \"abc\".sub(1, 1), \"ab\".repeat(2), \"-12\".toInt(), \"1e2\".toFloat(), 97.chr().code())", "(Vector[\"a\", \"b\"], \"b\", \"abab\", -12, 100.0, 97)"],
  ["\"\" + (1, \"a\") + Some('c') + Array[1] + Map[1 => true] + Set[1, 1]", "\"(1, a)Some(c)Array[1]Map{1 => true}Set[1]\""],
  // Control
  ["(false && 1 / 0 == 0, true || 1 / 0 == 0)", "(false, true)"],
  ["{ n = 0; for (k in Range(0, 9)) !n = n + (1 + if (k == 5) break void else if (k % 2 == 0) continue else k); n }", "6"],
  ["{ for (_ in Array[1]) try { continue } catch { | _ -> void }; try { 1 / 0 } catch { | _ -> 2 } }", "2"],
  ["{ n = 9; do { !n = n + 1 } while (n < 5) else n }", "10"],
  ["fun f(n: Int): Int { for (k in count(9)) if (k == n) return k; -1 }\n(f(3), f(20))", "(3, -1)"],
  ["fun g(): mutable Iterator<Int> { try { yield 1; throw Oops(2) } catch { | Oops(n) -> yield n }; yield break }\ng().collect(Array)", "Array[1, 2]"],
  ["try { try { throw Oops(1) } catch { | Oops(2) -> 0 } } catch { | Oops(n) -> n }", "1"],
  ["async fun f(): ^Int { throw Oops(7) }\nawaitSynchronously(async { h = f(); try { await h } catch { | Oops(n) -> n } })", "7"],
  // Patterns
  ["Vector[Dot(), Disc(0), Disc(2)].map(s -> s match { | Dot() | Disc(0) -> 0 | d @ Disc _ -> d.r })", "Vector[0, 0, 2]"],
  ["(1, 2) match { | (n, _) | (_, n) if (n > 1) -> n | _ as t -> t.i0 }", "2"],
  ["class K() { const Red: String = \"r\"; }\n\"r\" match | K::Red -> 1 | _ -> 2", "1"],
  ["base class B { type T: B; fun has(b: B): Bool { b is this::T _ } }\nclass X() extends B { type T = X; }\nX().has(X())", "true"],
  // Calls and classes
  ["fun f{a: Int, b: Int = 2}: Int { a * 10 + b }\n{ n = 0; (f{b => { !n = n + 1; n }, a => { !n = n + 1; n }}, f{a => 1}) }", "(21, 12)"],
  ["{ fs = Array::fillBy(2, n -> () -> { !n = n + 10; n }); (fs[0](), fs[0](), fs[1]()) }", "(10, 20, 11)"],
  ["memoized fun fib(n: Int): Int { if (n < 2) n else fib(n - 1) + fib(n - 2) }\nfib(90)", "2880067194370816120"],
  ["trait T(b: Int)\nbase class B(c: Int)\nclass C(a: Int) extends B uses T\n{ o = C(1, 2, 3); (o.a, o.b, o.c) }", "(1, 2, 3)"],
  ["class P(n: Int) { fun next(): P { this(this.n + 1) } static fun one(): this { static(1) } }\nclass(P(0))::one().next()", "P(2)"],
  ["trait T { macro fun names(): String { s = #thisClassName; #forEachField (#f, #name) !s = s + #name + this.#f; s } }\nclass C(a: Int, b: Bool) uses T\nC(1, true).names()", "\"Ca1btrue\""],
  ["(Disc(1) == Disc(1), Dot() == Disc(1), Point{x => 1} < Point{x => 1, y => 1}, None() < Some(0), Vector[1] < Vector[1, 0])", "(true, false, true, true, true)"],
  ["extension class Int { fun twice(): Int { 2 * this } }\n21.twice()", "42"],
  ["(Point{x => 1}, Dot, 1.shl, n ~> n, async 1)", "(Point{x => 1, y => 0}, Dot, 1.shl, n ~> n, async 1)"],
  // Mutation
  ["{ p = Point{x => 1}; a = mutable Cell(p); b = a; c = freeze(a); a.!at.y = 5; (b.at.y, c.at.y, p.y) }", "(5, 0, 0)"],
  ["{ t = (1, (2, 3)); (!t.i1.i0, _) = (9, 0); !t.i0 =. shl(2) + 1; t }", "(5, (9, 3))"],
  ["{ v = mutable Vector[1, 2]; v![{ v.push(3); 0 }] =. negate(); (v.pop(), v) }", "(3, mutable Vector[-1, 2])"],
  ["{ m = mutable Map[\"a\" => 1, \"b\" => 2]; m.remove(\"a\"); m![\"a\"] = 3; m![\"b\"] = 4; freeze(m) }", "Map[\"b\" => 4, \"a\" => 3]"],
  ["(Map[Point{x => 1} => 2][Point{x => 1}], Set[1, 2] == Set[2, 1], Map[1 => 2] == Map[1 => 3], Vector[1, 2] == Vector[2, 1])", "(2, true, false, false)"],
  ["class W(s: String) { fun pushBack(c: Char): W { W(this.s + c) } }\n{ w = W(\"\"); !w[] = 'a'; w }", "W(\"a\")"],
])("%s", async (source, value) => {
  const { results, diagnostics } = await run(source);
  expect(diagnostics).toEqual([]);
  expect(results[0]?.value).toBe(value);
});

// prettier-ignore
test.each([
  ["1 + 12 / (3 - 3)", "runtime", "12 / (3 - 3)", "Cannot divide 12 by zero"],
  ["Vector[1].map(n -> n % 0)", "runtime", "n % 0", "Cannot divide 1 by zero"],
  ["Array[7, 8][2]", "runtime", "Array[7, 8][2]", "The index 2 is outside this `Array` of 2 elements"],
  ["Map[1 => 2][3]", "runtime", "Map[1 => 2][3]", "There is no key `3`"],
  ["(Dot() : Shape) as Disc _", "runtime", "(Dot() : Shape) as Disc _", "`Dot()` does not match `Disc _`"],
  ["invariant(false, \"no\")", "runtime", "invariant(false, \"no\")", "Invariant violation: no"],
  ["try { throw Oops(1) } catch { | Oops(2) -> 0 }", "runtime", "throw Oops(1)", "Nothing catches `Oops(1)`"],
  ["const a: Int = a + 1;\na", "runtime", "a", "The value of `a` depends on itself"],
  ["fun f<T>(x: T): Int { freeze(x) }\nf(\"a\")", "runtime", "freeze(x)", "`\"a\"` is not of the class `Int`"],
  ["fun f<T>(x: T): Int { freeze(x).size() }\nf(Dot())", "runtime", "freeze(x).size()", "`Dot()` has no `size`"],
  ["fun f<T>(x: T): Int { freeze(x)(1, 2) }\nf(n ~> n)", "runtime", "freeze(x)(1, 2)", "This lambda cannot be called with 2 positional arguments"],
  ["Vector[1].sample(2)", "unsupported", "Vector[1].sample(2)", "`Vector[1]` has no `sample` in Fixity's library for Skip"],
  ["{ s = \"a\"; loop !s = s + s }", "limit", "s + s", "A string can hold up to 10,000,000 characters in Fixity"],
  ["Array::fill(1000000000, 0)", "limit", "Array::fill(1000000000, 0)", "A collection can hold up to 10,000,000 elements in Fixity"],
])("%s fails", async (source, kind, place, message) => {
  const errors = (await run(source)).diagnostics.filter(({ severity }) => severity === "error");
  const found = errors.map((one) => [one.kind, (DECLARATIONS + source).slice(one.start, one.end), one.message.split("\n")[0]]);
  expect(found).toEqual([[kind, place, message]]);
});

test.each(["1.shl(64)", "Float::inf.toInt()"])("%s is left open", async (source) => {
  expect((await run(source)).results[0]?.outcome).toBe("unknown");
});

test("constants get their values in order, then main runs, then each expression", async () => {
  const constant = (name: string) => `const ${name}: Int = { print_raw("${name}"); 1 };\n`;
  const source = `${constant("a")}${constant("b")}print_raw("!")\nfun main(): void { print_string(b + a) }`;
  expect((await run(source)).output).toBe("ab2\n!");
});

test.each(EXAMPLES)("the example $title gets no message but hints", async ({ source }) => {
  const problems = new Pipeline(frontEnd, source).finish().diagnostics();
  expect(problems.filter(({ hint }) => !hint)).toEqual([]);
});
