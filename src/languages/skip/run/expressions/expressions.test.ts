import { expect, test } from "vitest";
import { summary } from "../../../../testing";

const DECLARATIONS = `
class P(x: Int)
fun say<T>(text: String, value: T): T { print_raw(text); value }
fun hide<T, U>(value: T): U { freeze(value) }
`;

// prettier-ignore
test.each([
  ["_ = say(\"a\", 1) + say(\"b\", 2) * say(\"c\", 3);", "abc"],
  ["_ = say(\"a\", true) && say(\"b\", false) && say(\"c\", true) || say(\"d\", true) || say(\"e\", true);", "abd"],
  ["_ = say(\"a\", 1) |> say(\"b\", id);", "ab"],
  ["_ = say(\"a\", P(1)) with {x => say(\"b\", 2)};", "ab"],
  ["_ = (say(\"a\", 1), `${say(\"b\", 2)}`, Array[say(\"c\", 3)]);", "abc"],
  ["say(\"a\", mutable Vector[0])![say(\"b\", 0)] = say(\"c\", 1);", "cab"],
  ["const k: Int = say(\"k\", 1);\n_ = k + k;", "k"],
  ["memoized fun f(n: Int): Int { say(\"f\", n) }\n_ = f(1) + f(1) + f(2);", "ff"],
  ["module M;\nfun main(): void { print_raw(\"a\") }\nmodule end;\nprint_raw(\"b\");", "b"],
])("order of evaluation: %j", async (source, expected) => {
expect(await summary("skip", DECLARATIONS + source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["{ n = 0; while (n < 3) { !n = n + 1; _ = (1, 2, if (n < 3) continue else 0) }; n }", "3"],
  ["1 + (loop _ = 2 * (3 |> id) + Array[4, break 5].size())", "6"],
  ["1 + (loop _ = `a${id(1) + (if (true) break 5 else 0)}`)", "6"],
  ["1 + (loop _ = ((a, b) -> a + b)(1, break 5))", "6"],
  ["try { loop try { break void } catch { | _ -> void }; 1 / 0 } catch { | _ -> 2 }", "2"],
  ["for (a in Range(0, 3)) { for (_ in Range(0, 3)) break void; if (a == 1) break a } else 9", "1"],
  ["{ n = 0; do { !n = n + 1; continue } while (n < 3); n }", "3"],
  ["async fun f(): ^Int { if (true) return 1; 2 }\nf()", "async 1"],
])("jumps out of an expression: %j", async (source, expected) => {
expect(await summary("skip", DECLARATIONS + source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["const k: Int;\nfun f(): Int { k }\nf()", "unknown: `k` is declared, but has no definition"],
  ["class A() { fun f(): Int { 1 } }\n(A().f, (A().f)())", "(A().f, 1)"],
  ["SortedMap[1 => 2]", "unsupported at «SortedMap»: Fixity's library for Skip has no `SortedMap`"],
  ["fun f(n: Int): Int { g = () -> !n = n + 1; g(); n }\nf(1)", "2"],
  ["fun f(a: Int, b: Int = 2): Int { a - b }\n(f(5), f(5, 1))", "(3, 4)"],
  ["class A(n: Int) { fun bump(): A { g = () -> !this.n = this.n + 1; g(); this } }\nA(1).bump()", "A(2)"],
  ["class A(f: Int ~> Int)\nA(n ~> -n).f(1)", "-1"],
  ["class A() { const f: Int ~> Int = n ~> -n; }\nA::f(1)", "-1"],
  ["base class B { deferred const k: Int = static::j + 1; const j: Int; }\nclass X() extends B { const j: Int = 1; }\nclass Y() extends B { const j: Int = 5; }\n(X::k, Y::k)", "(2, 6)"],
  ["class A() { fun toString(): String { \"a\" } }\nextension class A uses Show\n`<${A()}>`", "\"<a>\""],
  ["(class(P(1)) == P, class(1.5), class('a'), class(\"a\"), class(true), class(P), class(Exception))", "(true, Float, Char, String, Bool, Concrete, Base)"],
  ["(P, Math.abs, Array::fill, id, Array[1].values(), async 1)", "(P, Math.abs, Array::fill, id, <iterator>, async 1)"],
  ["async (1 / 0)", "<failed async>"],
  ["{ a = mutable Ref(1); b = a with {value => 2}; b.set(3); (a, b) }", "(mutable Ref(1), mutable Ref(3))"],
  ["{ r = mutable Ref(1); t = freeze((r, r)); r.set(2); t }", "(Ref(1), Ref(1))"],
  ["{ v = mutable Vector[mutable Vector[1]]; v[0]![0] =. shl(2); r = mutable Ref(P(1)); r.!value.x =. negate(); (v[0][0], r.value) }", "(4, P(-1))"],
  ["native fun f(): Int;\nf()", "unsupported at «f()»: Fixity cannot run `f`, whose code is not in the document"],
])("functions and classes: %j", async (source, expected) => {
expect(await summary("skip", DECLARATIONS + source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["class A(n: Int) uses Equality\n(A(1) == A(1), A(1) == A(2))", "(true, false)"],
  ["module M;\nconst K: Int = 1;\nmodule end;\n(1 is M.K, 2 is M.K)", "(true, false)"],
  ["base class B { type T: B; fun has(b: B): Bool { b is this::T _ } }\nclass X() extends B { type T = Y; }\nclass Y() extends B { type T = Y; }\n(X().has(X()), X().has(Y()))", "(false, true)"],
  ["Array[0.0, -1.5, 2.0].map(f -> f match { | -0.0 -> 'z' | -1.5 -> 'm' | _ -> 'o' })", "Array['z', 'm', 'o']"],
  ["Array[-1, 1].map(n -> n is -1)", "Array[true, false]"],
  ["const K: P = P(1);\n(P(1) is K, P(2) is K)", "(true, false)"],
  ["class A(n: Int) { fun ==(A): Bool { true } }\nconst K: A = A(1);\nA(2) is K", "true"],
  ["((Some(1) : ?Int) as Some _).value", "1"],
  ["try { _ = (None() : ?Int) as Some _; \"\" } catch { | InvalidCast(from, to) -> `${from} ${to}` }", "\"None Some _\""],
])("patterns: %j", async (source, expected) => {
expect(await summary("skip", DECLARATIONS + source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["class E() extends Exception { fun getMessage(): String { \"a\\n  b\" } }\nthrow E()", "runtime at «throw E()»: a b\nNothing catches this `E`."],
  ["class E() extends Exception { fun getMessage(): String { \"\" } }\nthrow E()", "runtime at «throw E()»: Nothing catches `E()`"],
])("exceptions: %j", async (source, expected) => {
expect(await summary("skip", DECLARATIONS + source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["fun f<T>(x: T): Int { Array[1][freeze(x)] }\nf('a')", "runtime at «freeze(x)»: `'a'` is not of the class `Int`\nThis is a type error that shows only now. In `f`."],
  ["fun f<T>(x: T): Int { 1 + freeze(x) }\nf('a')", "runtime at «freeze(x)»: `'a'` is not of the class `Int`\nThis is a type error that shows only now. In `f`."],
  ["fun f<T>(x: T): ^Int { async await freeze(x) }\nawaitSynchronously(f(P))", "runtime at «freeze(x)»: `P` is not of the class `Awaitable`\nThis is a type error that shows only now. In `f`."],
  ["fun f<T>(x: T): void { throw freeze(x) }\nf(1)", "runtime at «freeze(x)»: `1` is not of the class `Exception`\nThis is a type error that shows only now. In `f`."],
  ["fun f<T>(x: T): void { for (_ in freeze(x)) void }\nf(P(1))", "runtime at «freeze(x)»: `P(1)` has no `values`\nThis is a type error that shows only now. In `f`."],
  ["if (freeze(hide(1))) 1 else 2", "runtime at «freeze(hide(1))»: `1` is not a `Bool`\nThis is a type error that shows only now."],
  ["fun f<T>(x: T): Bool { !freeze(x) }\nf(1)", "runtime at «!freeze(x)»: `1` has no `!`\nThis is a type error that shows only now. In `f`."],
  ["fun f<T>(x: T): Bool { true && freeze(x) + 1 }\nf(1)", "runtime at «freeze(x) + 1»: `2` is not of the class `Bool`\nThis is a type error that shows only now. In `f`."],
  ["fun f<T>(x: T): Bool { freeze(x) < 'a' }\nf(1.0)", "runtime at «freeze(x) < 'a'»: `'a'` is not of the class `Float`\nThis is a type error that shows only now. In `f`."],
  ["fun f<T>(x: T): Int { freeze(x)() }\nf(1)", "runtime at «freeze(x)()»: `1` is not a function\nThis is a type error that shows only now. In `f`."],
  ["fun f<T>(x: T): Int { freeze(x){n => 1} }\nf(P)", "runtime at «freeze(x){n => 1}»: `P` cannot be called with these names\nIn `f`."],
  ["fun f<T>(x: T): Int { freeze(x)() }\nf(Exception)", "runtime at «freeze(x)()»: `Exception` cannot be constructed\nIn `f`."],
  ["fun f<T>(x: T): Int { freeze(x)::k }\nf(1)", "runtime at «freeze(x)::k»: `1` is not a class\nThis is a type error that shows only now. In `f`."],
  ["fun f<T>(x: T): Int { (a, _) = freeze(x); a }\nf((1, 2, 3))", "runtime at «(a, _)»: `(1, 2, 3)` is not a tuple of 2 parts\nThis is a type error that shows only now. In `f`."],
  ["fun f<T>(x: T): Int { freeze(x).i2 }\nf((1, 2))", "runtime at «freeze(x).i2»: `(1, 2)` has no `i2`\nThis is a type error that shows only now. In `f`."],
  ["fun f<T>(x: T): void { freeze(x).push(1) }\nf(Vector[1])", "runtime at «freeze(x).push(1)»: `Vector[1]` is not mutable\nThis is a type error that shows only now. In `f`."],
  ["fun f<T>(x: T): void { _ = freeze(x) with {y => 1} }\nf(P(1))", "runtime at «freeze(x) with {y => 1}»: `P(1)` is not an object with a field `y`\nThis is a type error that shows only now. In `f`."],
  ["fun f<T>(x: T): void { _ = freeze(x) with {y => 1} }\nf(1)", "runtime at «freeze(x) with {y => 1}»: `1` is not an object with fields\nThis is a type error that shows only now. In `f`."],
  ["fun f<T>(x: T): Int { freeze(x) match { | 1 -> 1 } }\nf(2)", "runtime at «freeze(x) match { | 1 -> 1 }»: No branch takes `2`\nIn `f`."],
  ["fun f<T>(x: T): void { _ = class(freeze(x)) }\nf(() ~> 1)", "runtime at «class(freeze(x))»: `() ~> 1` is not an object\nThis is a type error that shows only now. In `f`."],
])("mistakes that the checker cannot see: %j", async (source, expected) => {
expect(await summary("skip", DECLARATIONS + source)).toBe(expected);
});
