import { expect, test } from "vitest";
import { transcript } from "../../../../testing/transcript";

const B = "base class B class C() extends B class D() extends B trait T class E() uses T class F() uses T";

const says = async (source, ...lines) => expect(await transcript("skip", source)).toEqual(lines);

// prettier-ignore
test.each([
  [`${B}\nif (true) C() else D()`, "C(): B"],
  [`${B}\nif (true) E() else F()`, "type at «F()»: `F()` has the type `F`, but `E` is needed to go with the other branches"],
  [`${B}\nif (true) C() else E()`, "type at «E()»: `E()` has the type `E`, but `C` is needed to go with the other branches"],
  [`${B}\nif (true) (1, C()) else (1, D())`, "(1, C()): (Int, B)"],
  [`${B}\nif (true) (1, 2) else (1, 2, 3)`, "type at «(1, 2, 3)»: `(1, 2, 3)` has the type `(Int, Int, Int)`, but `(Int, Int)` is needed to go with the other branches"],
  [`${B}\nif (true) Some(Some(Some(Some(Some(C()))))) else Some(Some(Some(Some(Some(D())))))`, "Some(Some(Some(Some(Some(C()))))): Some<Some<Some<Some<Some<B>>>>>"],
  [`${B}\nif (true) mutable Vector[1] else Vector[1]`, "mutable Vector[1]: readonly Vector<Int>"],
  [`${B}\nif (true) (_: Int) ~> C() else (_: Int) -> D()`, "(_: Int) ~> C(): (Int) -> B"],
  [`${B}\nif (true) 1 else () -> 1`, "type at «() -> 1»: `() -> 1` has the type `() -> Int`, but `Int` is needed to go with the other branches"],
  [`${B} fun f<U: C>(u: U, d: D): B { x = if (true) u else d; x }`],
  [`${B} fun f<U: C>(u: U, d: D): B { x = if (true) d else u; x }`],
  [`${B} fun f<U: T>(u: U, d: D): B { x = if (true) u else d; x }`, "type at «d»: `d` has the type `D`, but `U` is needed to go with the other branches", "type at «x»: `x` has the type `U`, but `B` is needed as the result"],
  [`${B} fun f<U: T>(u: U, d: D): B { x = if (true) d else u; x }`, "type at «u»: `u` has the type `U`, but `D` is needed to go with the other branches"],
  [`${B} fun f<U: frozen>(u: U, d: D): B { x = if (true) u else d; x }`, "type at «d»: `d` has the type `D`, but `U` is needed to go with the other branches", "type at «x»: `x` has the type `U`, but `B` is needed as the result"],
  [`${B} fun f<U: frozen>(u: U, d: D): B { x = if (true) d else u; x }`, "type at «u»: `u` has the type `U`, but `D` is needed to go with the other branches"],
  ["fun f(a: Int = 1): Int { a } fun g(a: Int): Int { a } untracked fun h(a: Int): Int { a }\nif (true) f else g", "f: (Int) ~> Int"],
  ["fun f(a: Int = 1): Int { a } fun g(a: Int): Int { a } untracked fun h(a: Int): Int { a }\nif (true) f else h", "f: untracked (Int) ~> Int"],
  ["fun f(a: Int = 1): Int { a } fun g(a: Int = 2): Int { a } untracked fun h(a: Int): Int { a }\nif (true) f else g", "f: (Int) ~> Int"],
  ["fun f(a: Int = 1): Int { a } fun g(a: Int = 2): Int { a } untracked fun h(a: Int): Int { a }\nif (true) f else h", "f: untracked (Int) ~> Int"],
  [`${B} base class G class H() extends B, G class I() extends B, G fun f(_g: G): Int { 1 }\nf(if (true) H() else I())`, "1: Int"],
  ["fun f<T: frozen>(_t: T): Int { 1 }\nf(mutable Vector[1])", "type at «mutable Vector[1]»: `mutable Vector[1]` has the type `mutable Vector<Int>`, but a frozen value is needed for `f`"],
  ["fun f<T: frozen>(_t: T): Int { 1 }\nf(Vector[1])", "1: Int"],
  ["fun f<T: frozen>(_t: T): Int { 1 }\nf(() -> 1)", "type at «() -> 1»: `() -> 1` has the type `() -> Int`, but a frozen value is needed for `f`"],
  ["fun f<T: frozen>(_t: T): Int { 1 }\nf(() ~> 1)", "1: Int"],
  ["fun f<T: frozen>(_t: T): Int { 1 }\nf((1, mutable Vector[1]))", "type at «(1, mutable Vector[1])»: `(1, mutable Vector[1])` has the type `(Int, mutable Vector<Int>)`, but a frozen value is needed for `f`"],
  ["fun f<T: frozen>(_t: T): Int { 1 }\nf(Int)", "1: Int"],
  ["class Box<T>(t: T) { fun f[T: Show](): String { this.t.toString() } }"],
  ["class Box<T>(t: T) { fun f[Box<T>: frozen](): String { this.t.toString() } }", "type at «this.t.toString»: `T` has no member `toString`"],
  ["class Box<T>(t: T) { fun f[(T, Int): Show](): String { this.t.toString() } }"],
  ["class Box<T>(t: T) { fun f[T: Int](): String { this.t.toString() } }"],
  ["class Box<T>(t: T) { fun f[Int: T](): String { this.t.toString() } }"],
  ["class Box<T>(t: T) { fun f[() -> T: () -> Int](): Int { this.t } }"],
  ["fun f(...): Int { 1 } fun g(_h: (Int, Int) -> Int): Int { 1 }\ng(f)", "warning at «...»: `...` stands for something that is left out | What needs it has no value.", "1: Int"],
  ["fun f(...): Int { 1 } fun g(_h: (Int, Int) -> String): Int { 1 }\ng(f)", "warning at «...»: `...` stands for something that is left out | What needs it has no value.", "type at «f»: `f` has the type `() ~> Int`, but `(Int, Int) -> String` is needed for `g`"],
])("joins: %j", says);

// prettier-ignore
test.each([
  ["const K: Int = -1; const J: Int = .K; const U: Int = K + 0;\n1 match { | K -> 1 | -1 -> 2 | _ -> 3 }", "type at «-1»: `-1` is never reached: the patterns before it take all that it matches"],
  ["const K: Int = -1; const J: Int = .K; const U: Int = K + 0;\n1 match { | J -> 1 | -1 -> 2 | _ -> 3 }", "type at «-1»: `-1` is never reached: the patterns before it take all that it matches"],
  ["const K: Int = -1; const J: Int = .K; const U: Int = K + 0;\n1 match { | U -> 1 | -1 -> 2 | _ -> 3 }", "3: Int"],
  [`${B} const K: B = C();\nC() match { | K -> 1 | _ -> 2 }`, "1: Int"],
  [`${B} fun f<U: T>(u: U): Int { u match { | C() -> 1 | _ -> 2 } }`, "type at «C()»: `U` needs a class as its bound before a pattern can look into it"],
  [`${B} fun f<U: B>(u: U): Int { u match { | C() -> 1 | _ -> 2 } }`],
  [`${B} fun f<U>(u: U): Int { u match { | C() -> 1 | _ -> 2 } }`, "type at «C()»: `U` needs a class as its bound before a pattern can look into it"],
  [`${B}\nC() match { | D() -> 1 | _ -> 2 }`, "type at «D()»: `D()` can never match a value of type `C`"],
  [`${B}\nC() match { | 1 -> 1 | _ -> 2 }`, "type at «1»: `1` can never match a value of type `C`"],
  [`${B}\nC() match { | C -> 1 | _ -> 2 }`, "type at «C»: `C` is a class, so its fields or `_` must follow | Add `_`: «» → « _»"],
  [`${B}\n1 match { | 1 -> 1 | _ -> 2 }`, "1: Int"],
  [`${B}\n(C() : B) match { | D() -> 1 | _ -> 2 }`, "2: Int"],
  ["class P(private n: Int)\nP(1) match { | P(_) -> 1 }", "1: Int"],
  ["class P(private n: Int)\nP(1) match { | P(_n) -> 1 }", "1: Int"],
  ["class P(private n: Int)\nP(1) match { | P(_ @ 1) -> 1 }", "type at «_ @ 1»: `n` is private in `P`"],
  ["class P{n: Int} class U()\nP{n => 1} match { | P(n) -> n }", "type at «P(n)»: `P` has named fields, in braces"],
  ["class P{n: Int} class U()\nP{n => 1} match { | P{m} -> m }", "type at «m»: `P` has no field `m`"],
  ["class P{n: Int} class U()\nU() match { | U{} -> 1 }", "1: Int"],
  ["class P{n: Int} class U()\n1 match { | Int() -> 1 }", "type at «Int()»: `Int` has no fields, so its pattern is `Int _`"],
  ["base class E<T> class N() extends E<Int> class S() extends E<String> class P<A>(a: A) extends E<(A, A)> fun f(e: E<Int>): Int { e match { | N() -> 1 } }"],
  ["base class E<T> class N() extends E<Int> class S() extends E<String> class P<A>(a: A) extends E<(A, A)> fun f(e: E<Int>): Int { e match { | P(a) -> a } }", "type at «e match { | P(a) -> a }»: No branch of this `match` takes `N()`"],
  ["base class E<T> class N() extends E<Int> class S() extends E<String> class P<A>(a: A) extends E<(A, A)> fun f(e: E<(Int, Int)>): Int { e match { | P(a) -> a } }"],
  ["true match { | true -> 1 | false -> 2 | _ -> 3 }", "type at «_»: `_` is never reached: the patterns before it take all that it matches"],
  ["true match { | true -> 1 | false -> 2 | ... -> 3 }", "warning at «...»: `...` stands for something that is left out | What needs it has no value.", "1: Int"],
  ["(1, 2) match { | (a, _) if (a > 1) -> 1 }", "type at «(1, 2) match { | (a, _) if (a > 1) -> 1 }»: No branch of this `match` takes `_` | A branch with a guard covers nothing."],
])("patterns: %j", says);
