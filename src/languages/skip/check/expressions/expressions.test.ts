import { expect, test } from "vitest";
import { analyze } from "../../../../analysis";
import { summary } from "../../../../testing";

const DECLARATIONS = `
class P(x: Int, y: Bool = true) { fun m(): Int { 1 } static fun s(): Int { 2 } const k: Int = 3; }
fun named{a: Int, b: Int = 2}: Int { a - b }
mutable class Cell(mutable n: Int) { frozen fun cold(): Int { 1 } readonly fun peek(): Int { this.n } }
`;

// prettier-ignore
test.each([
  ["1 + true", "type at «true»: `true` has the type `Bool`, but `Int` is needed for `+`"],
  ["1 - 1.0", "type at «1.0»: `1.0` has the type `Float`, but `Int` is needed for `-`\nSkip never mixes `Int` and `Float`. Convert with `.toFloat()` or `.toInt()`."],
  ["1.0 * 2", "type at «2»: `2` has the type `Int`, but `Float` is needed for `*`\nSkip never mixes `Int` and `Float`. Convert with `.toFloat()` or `.toInt()`."],
  ["1.0 / (2)", "type at «(2)»: `(2)` has the type `Int`, but `Float` is needed for `/`\nSkip never mixes `Int` and `Float`. Convert with `.toFloat()` or `.toInt()`."],
  ["\"a\" - \"b\"", "type at «\"a\" - \"b\"»: `String` has no operator `-`\nIn Skip, an operator is a method of its left operand."],
  ["'a' + 'b'", "type at «'a' + 'b'»: `Char` has no operator `+`\nIn Skip, an operator is a method of its left operand."],
  ["1 < 2 < 3", "type at «3»: `3` has the type `Int`, but `Bool` is needed for `<`"],
  ["1 == 'a'", "type at «'a'»: `'a'` has the type `Char`, but `Int` is needed for `==`"],
  ["P(1) != P(1)", "type at «P(1) != P(1)»: `P` has no operator `!=`\nIn Skip, an operator is a method of its left operand."],
  ["1 && true", "type at «1»: `1` has the type `Int`, but `Bool` is needed for `&&`"],
  ["true && 1", "type at «1»: `1` has the type `Int`, but `Bool` is needed for `&&`"],
  ["false || \"a\"", "type at «\"a\"»: `\"a\"` has the type `String`, but `Bool` is needed for `||`"],
  ["!1", "type at «!1»: `Int` has no operator `!`\nIn Skip, an operator is a method of its left operand."],
  ["-true", "type at «-true»: `Bool` has no member `negate`"],
  ["1 |> 2", "type at «1 |> 2»: `2` has the type `Int`, so it cannot be called"],
  ["\"a\" |> (n: Int) -> n", "type at «\"a\"»: `\"a\"` has the type `String`, but `Int` is needed for `(n: Int) -> n`"],
  ["await 1", "type at «1»: `1` has the type `Int`, but `^_` is needed after `await`"],
  ["mutable 1", "type at «mutable 1»: `mutable` must be followed by a constructor call or a collection literal\nTo select from the new object, write `(mutable C(…)).x`."],
  ["mutable P(1).m()", "type at «P(1).m()»: `mutable` must be followed by a constructor call or a collection literal\nTo select from the new object, write `(mutable C(…)).x`."],
  ["mutable Array[1][0]", "type at «Array[1][0]»: `mutable` must be followed by a constructor call or a collection literal\nTo select from the new object, write `(mutable C(…)).x`."],
  ["mutable (Cell(1))", "mutable Cell(1)"],
  ["class V(n: Int) { fun +(k: Int): Int { this.n + k } fun negate(): Int { 7 } fun !(): Int { 8 } fun <(Int): Int { 9 } }\n(V(1) + 2, -V(1), !V(1), V(1) < 0)", "(3, 7, 8, 9)"],
])("operators: %j", async (source, expected) => {
expect(await summary("skip", DECLARATIONS + source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["1(2)", "type at «1(2)»: `1` has the type `Int`, so it cannot be called"],
  ["P()", "type at «P()»: `P` takes 1 to 2 arguments, not 0"],
  ["P(1, true, 3)", "type at «P(1, true, 3)»: `P` takes 1 to 2 arguments, not 3"],
  ["P(true)", "type at «true»: `true` has the type `Bool`, but `Int` is needed for `P`"],
  ["P{x => 1}", "type at «P{x => 1}»: `P` takes positional arguments, in parentheses"],
  ["named(1)", "type at «named(1)»: `named` takes named arguments, in braces"],
  ["named{b => 1}", "type at «named{b => 1}»: `named` also needs `a`"],
  ["named{a => 1, c => 2}", "type at «c»: `named` has no parameter `c`"],
  ["named{c => 2}", "type at «c»: `named` has no parameter `c`"],
  ["named{a => 1, a => 2}", "type at «a»: `a` is given twice"],
  ["named{a => true}", "type at «true»: `true` has the type `Bool`, but `Int` is needed for `named`"],
  ["named{b => 1, a => 5}", "4"],
  ["id<Int, Int>(1)", "type at «id<Int, Int>»: `id<Int, Int>` takes 1 type argument, not 2"],
  ["id<Bool>(1)", "type at «1»: `1` has the type `Int`, but `Bool` is needed for `id<Bool>`"],
  ["freeze(() -> 1)", "type at «() -> 1»: A `->` lambda cannot be frozen"],
  ["freeze(() ~> 1)()", "1"],
  ["untracked fun u(): Int { 1 }\nfun f(): Int { u() }", "type at «u()»: `u` is untracked, so only an `untracked` function can call it"],
  ["untracked fun u(): Int { 1 }\nuntracked fun f(): Int { (() -> u())() }\nf()", "1"],
  ["fun on<T>(f: T -> Int, x: T): Int { f(x) }\non(s -> s.length(), \"ab\")", "2"],
  ["fun f<T: Int -> Int>(g: T): Int { g(1) }\nf(n -> n + 1)", "2"],
])("calls: %j", async (source, expected) => {
expect(await summary("skip", DECLARATIONS + source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["base class B private (n: Int) { static fun make(): A { A(1) } }\nclass A extends B\nB::make()", "A(1)"],
  ["base class B protected (n: Int)\nclass A extends B { static fun make(): A { A(1) } }\nA::make()", "A(1)"],
  ["class A private ()\nclass B() { static fun make(): A { A() } }", "type at «A()»: The constructor of `A` is private"],
  ["Vector(1)", "type at «Vector(1)»: `Vector` has no constructor"],
  ["Int(1)", "type at «Int(1)»: `Int` has no constructor"],
  ["fun f(c: Class<P>): P { c(1) }", "type at «c(1)»: Only a `Concrete` class value can be called"],
  ["fun f(c: Concrete<P>): P { c(1) }\nf(P)", "P(1, true)"],
  ["base class B final (n: Int)\nclass A extends B\nfun f(c: Concrete<B>): B { c(1) }\nf(A)", "A(1)"],
  ["class A protected (n: Int)\nA(1)", "type at «A(1)»: The constructor of `A` is protected"],
  ["class A private (n: Int) { static fun make(): A { A(1) } }\nA::make()", "A(1)"],
  ["class A private (n: Int) { static fun make(): A { A(1) } }\nA::make() with {n => 2}", "type at «n»: The constructor of `A` is private, so a changed copy cannot be made here"],
  ["class A(private n: Int)\nA(1) with {n => 2}", "type at «n»: `n` is private in `A`"],
  ["P(1) with {x => 2, x => 3}", "type at «x»: `x` is given twice"],
  ["P(1) with {x => true}", "type at «true»: `true` has the type `Bool`, but `Int` is needed for the field `x`"],
  ["P(1) with {m => 2}", "type at «m»: `P` has no field `m`"],
  ["(1, 2) with {i1 => 3}", "(1, 3)"],
  ["(1, 2) with {i2 => 3}", "type at «i2»: `(Int, Int)` has no field `i2`"],
])("construction: %j", async (source, expected) => {
expect(await summary("skip", DECLARATIONS + source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["P(1).z", "type at «P(1).z»: `P` has no member `z`"],
  ["P(1).X", "type at «P(1).X»: `P` has no member `X`"],
  ["P(1).s()", "type at «P(1).s»: `s` belongs to the class, so it is written `P::s`"],
  ["P::m()", "type at «P::m»: `m` belongs to each object, not to the class `P`"],
  ["P::z", "type at «P::z»: `P` has no static member `z`"],
  ["P(1)::k", "type at «P(1)::k»: `P(1)` is not a class, so `::` cannot follow it\n`class(x)` gives the class of an object."],
  ["(P::s(), P::k, P(1).m())", "(2, 3, 1)"],
  ["(1, 2).i2", "type at «(1, 2).i2»: `(Int, Int)` has no member `i2`"],
  ["(1, 2).i01", "type at «(1, 2).i01»: `(Int, Int)` has no member `i01`"],
  ["Vector[1].Size()", "type at «Vector[1].Size»: `Vector<Int>` has no member `Size`"],
  ["Vector[1].isempty()", "type at «Vector[1].isempty»: `Vector<Int>` has no member `isempty`"],
  ["class A() { private fun f(): Int { 1 } }\nA().f()", "type at «A().f»: `f` is private in `A`"],
  ["class A() { private static fun f(): Int { 1 } }\nA::f()", "type at «A::f»: `f` is private in `A`"],
  ["class A() { private fun f(): Int { 1 } fun g(): Int { this.f() } }\nA().g()", "1"],
  ["base class B { protected fun f(): Int { 1 } }\nclass A() extends B\nA().f()", "type at «A().f»: `f` is protected in `B`"],
  ["base class B { protected fun f(): Int { 1 } }\nclass A() extends B { fun g(): Int { this.f() } }\nA().g()", "1"],
  ["base class B { private fun f(): Int { 1 } }\nclass A() extends B { fun g(): Int { this.f() } }", "type at «this.f»: `f` is private in `B`"],
  ["base class B { protected fun f(): Int { 1 } }\nclass A() { fun g(b: B): Int { b.f() } }", "type at «b.f»: `f` is protected in `B`"],
  ["(mutable Cell(1)).cold()", "type at «(mutable Cell(1)).cold»: `cold` needs an immutable object, but this one is `mutable Cell`"],
  ["(Cell(1).cold(), Cell(1).peek(), (mutable Cell(2)).peek())", "(1, 1, 2)"],
  ["fun f(c: mutable Cell): () ~> Int { c.peek }", "type at «c.peek»: `c.peek` has the type `() -> Int`, but `() ~> Int` is needed as the result"],
  ["fun f(c: Cell): () ~> Int { c.peek }\nf(Cell(4))()", "4"],
  ["mutable class A(f: () -> Int)\nfun g(a: readonly A): Int { a.f() }", "type at «a.f»: `f` holds a `->` lambda, which only a mutable object can give out"],
  ["mutable class A(f: () -> Int)\n(mutable A(() -> 1)).f()", "1"],
  ["Some(P(1)).compare(None())", "type at «Some(P(1)).compare»: `Some<P>` has `compare` only if it uses `Orderable`, and the conditions for that do not hold"],
  ["base class B { static fun f(): Int; }\nB::f()", "type at «B::f»: The base class `B` leaves `f` to its children"],
  ["base class B { static fun f(): Int { 1 } }\nB::f()", "1"],
  ["fun f<V: Orderable, T: V>(a: T, b: V): Bool { a < b }\nf(1, 2)", "true"],
])("members: %j", async (source, expected) => {
expect(await summary("skip", DECLARATIONS + source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["(1, 2)[0 + 1]", "type at «(1, 2)[0 + 1]»: The index of a tuple must be one integer literal"],
  ["(1, 2)[0, 1]", "type at «(1, 2)[0, 1]»: The index of a tuple must be one integer literal"],
  ["(1, 2)[1.0]", "type at «(1, 2)[1.0]»: The index of a tuple must be one integer literal"],
  ["(1, 'a')[1]", "'a'"],
  ["1[0]", "type at «1[0]»: `Int` has no member `get`"],
  ["Array[1][true]", "type at «true»: `true` has the type `Bool`, but `Int` is needed for `get`"],
  ["Array<Bool>[1]", "type at «1»: `1` has the type `Int`, but `Bool` is needed to go with the other items"],
  ["P[1]", "type at «P[1]»: `P` has no static member `createFromItems`"],
  ["class L(n: Int) { static fun fromItems(items: Array<Int>): L { L(items.size()) } }\nL[7, 8]", "L(2)"],
])("indexing: %j", async (source, expected) => {
expect(await summary("skip", DECLARATIONS + source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["_ + 1", "type at «_»: `_` ignores a value, so it has none to give"],
  ["fun f<T>(): Int { T }", "type at «T»: `T` is a type parameter, not a value"],
  ["fun f(): Int { K }", "type at «K»: There is no class or constant `K`"],
  ["fun f(): Int { this }", "type at «this»: `this` means something only in a method"],
  ["fun f(): Int { static::k }", "type at «static»: `static` means something only in a method"],
  ["type F = Int -> Int;\nF", "type at «F»: `F` is a type, not a value"],
  ["type Q = P;\nQ(1)", "P(1, true)"],
  ["Show", "type at «Show»: `Show` is a trait, so it is not a value"],
  ["class A<T: Show>(x: T)\nA<P>(P(1))", "type at «A<P>»: `A<P>` needs `P: Show`, which does not hold"],
  ["class A<T: Show>(x: T)\nA(P(1))", "type at «P(1)»: `P(1)` has the type `P`, but a type that uses `Show` is needed for `A`"],
  ["const k: Int = 1;\n{ k = 2; (k, .k) }", "(2, 1)"],
  ["module M;\nconst k: Int = 1;\nfun f(): Int { k * 10 + .k }\nmodule end;\nconst k: Int = 2;\nM.f()", "12"],
  ["const C: P = P(4);\nC.x", "4"],
  ["fun f(): Int { M.K }", "type at «K»: There is no declaration `M.K`"],
  ["fun f(): String { #thisClassName }", "type at «#thisClassName»: `#thisClassName` means something only in a `macro` method"],
  ["class A() { macro fun f(): String { #other } }", "type at «#other»: There is no macro `#other`"],
  ["class A() { macro fun f(): Int { this.#other } }", "type at «#other»: There is no macro `#other`"],
  ["{ n = 1; !n = 2; () ~> n }", "type at «n»: A `~>` lambda cannot capture `n`, which is assigned to"],
  ["{ n = 1; (() ~> n)() }", "1"],
  ["{ n = 1; f = () ~> () -> n; !n = 2; f }", "type at «n»: A `~>` lambda cannot capture `n`, which is assigned to"],
  ["fun f(c: mutable Cell): ^Int { async c.n }", "type at «c»: An `async` block cannot capture `c`, whose type `mutable Cell` is not frozen"],
  ["untracked fun f(c: mutable Cell): ^Int { async c.n }\nf(mutable Cell(1))", "async 1"],
])("names: %j", async (source, expected) => {
expect(await summary("skip", DECLARATIONS + source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["fun f(): Int { if (true) … }\nf()", "unknown: Something is left out"],
  ["fun f(): Int { ({ a = 1; a } + if (true) 1 else 2) }\nf()", "2"],
  ["fun f<T>(x: T): T { freeze(x) }\nf(1)", "1"],
  ["fun f<T: frozen>(x: T): Int { freeze(x) }", "type at «freeze(x)»: `freeze(x)` has the type `T`, but `Int` is needed as the result"],
  ["if (1) 2 else 3", "type at «1»: `1` has the type `Int`, but `Bool` is needed as a condition"],
  ["if (true) 1 else 'a'", "type at «'a'»: `'a'` has the type `Char`, but `Int` is needed to go with the other branches"],
  ["if (true) 1", "type at «1»: `1` has the type `Int`, but `void` is needed in an `if` without `else`"],
  ["try { 1 } catch { | _ -> 'a' }", "type at «'a'»: `'a'` has the type `Char`, but `Int` is needed to go with the other branches"],
  ["`${P(1)}`", "type at «P(1)»: `P(1)` has the type `P`, but a type that uses `Show` is needed in a template"],
  ["(1 : Bool)", "type at «1»: `1` has the type `Int`, but `Bool` is needed here"],
  ["class((1, 2))", "type at «(1, 2)»: A value of type `(Int, Int)` has no class"],
  ["class(void)", "type at «void»: A value of type `void` has no class"],
  ["class(() -> 1)", "type at «() -> 1»: A value of type `() -> Int` has no class"],
  ["(_a, _a) -> 1", "type at «_a»: There are two parameters called `_a`"],
  ["fun f(a: Int, b: Int = a): Int { a + b }", "type at «a»: There is no variable or function `a`"],
  ["fun f(a: Int = true): Int { a }", "type at «true»: `true` has the type `Bool`, but `Int` is needed as the default"],
])("other forms: %j", async (source, expected) => {
expect(await summary("skip", DECLARATIONS + source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["1 < 2", "Bool"],
  ["1.0 / 2.0", "Float"],
  ["\"a\" + 1", "String"],
  ["-1.5", "Float"],
  ["!true", "Bool"],
  ["async 'a'", "^Char"],
  ["await async 'a'", "Char"],
  ["1 |> n -> n > 0", "Bool"],
  ["mutable Cell(1)", "mutable Cell"],
  ["mutable Map[1 => 'a']", "mutable Map<Int, Char>"],
  ["class(mutable Cell(1))", "Concrete<Cell>"],
  ["untracked () -> 1", "untracked () -> Int"],
])("type of an operator: %j", async (source, expected) => {
const { diagnostics, results } = await analyze(DECLARATIONS + source, { language: "skip", until: "check" });
expect(diagnostics).toEqual([]);
expect(results.at(-1)?.type).toBe(expected);
});
