import { expect, test } from "vitest";
import { summary } from "../../../../testing";

// prettier-ignore
test.each([
  ["class A", "type at «A»: `A` needs a constructor, even an empty one"],
  ["class A() { children = B() }", "type at «B»: Only a `base class` has children, and `A` is none"],
  ["class A()\nextension class A<T>", "type at «T»: An extension cannot add type parameters"],
  ["class A()\nextension class A(n: Int)", "type at «(n: Int)»: An extension can add only named fields"],
  ["class A{m: Int}\nextension class A{n: Int = 2}\nA{m => 1}", "A{m => 1, n => 2}"],
  ["trait T final ()", "type at «final ()»: The constructor of a trait cannot be `final`"],
  ["trait T\ntrait U uses T", "type at «T»: A trait can only extend other traits"],
  ["base class B\ntrait T extends B", "type at «B»: A trait can only extend other traits"],
  ["base class B\nclass A() uses B", "type at «B»: `B` is not a trait, so it goes after `extends`"],
  ["trait T\nclass A() extends T", "type at «T»: `T` is a trait, so it goes after `uses`"],
  ["class B()\nclass A() extends B", "type at «B»: `B` is not a `base class`"],
  ["base class B\nvalue class A() extends B", "type at «B»: A `value class` cannot extend anything"],
  ["base class B<T: Show>\nclass P()\nclass A() extends B<P>", "type at «B<P>»: `B<P>` needs `P: Show`, which does not hold"],
  ["base class B final (n: Int)\nclass A(m: Int) extends B", "type at «A»: The constructor of `B` is `final`, so `A` cannot have one of its own"],
  ["base class B final (n: Int)\nclass A() extends B", "type at «A»: The constructor of `B` is `final`, so `A` cannot have one of its own"],
  ["base class B(n: Int)\nclass A(n: Int) extends B", "type at «A»: `A` has two fields called `n`"],
  ["class A(n: Int, n: Int)", "type at «n»: `n` is declared twice in `A`"],
  ["class A(m: Int = 1, n: Int)", "type at «A»: A positional parameter without a default cannot follow one that has a default"],
  ["base class B(n: Int)\nclass A(m: Int = 1) extends B", "type at «A»: A positional parameter without a default cannot follow one that has a default"],
  ["class A{m: Int = 1, n: Int}\nA{n => 2}", "A{m => 1, n => 2}"],
  ["base class B private (n: Int)\nclass A(m: Int) extends B\nA(1, 2)", "A(1, 2)"],
  ["base class B(n: Int)\nclass A protected (m: Int) extends B", "type at «protected (m: Int)»: A constructor cannot be less visible than one that it inherits"],
  ["class A(n: Int = 'a')", "type at «'a'»: `'a'` has the type `Char`, but `Int` is needed as the default"],
  ["class A()\nclass A()", "type at «A»: `A` is declared twice"],
  ["private class A()", "type at «A»: Only a declaration in a module can be private"],
  ["const K: Int = 1;\nextension class K", "type at «K»: `K` is not a class"],
  ["extension class A", "type at «A»: There is no class `A`"],
])("classes: %j", async (source, expected) => {
expect(await summary("skip", source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["class A() { fun f(): Int { 1 } fun f(): Int { 2 } }", "type at «f»: `f` is declared twice in `A`"],
  ["class A() { overridable fun f(): Int { 1 } }", "type at «f»: Nothing can extend `A`, so nothing in it is `overridable`"],
  ["base class B { private fun f(): Int; }", "type at «f»: A private member cannot be left to the children or overridden"],
  ["base class B { private overridable fun f(): Int { 1 } }", "type at «f»: A private member cannot be left to the children or overridden"],
  ["class A() { fun f(): Int | A() -> 1 }", "type at «f»: Only a method of a base class can have branches as its body"],
  ["base class B { macro fun f(): Int; }", "type at «f»: A `macro` method needs a block as its body"],
  ["class A() { readonly fun f(): Int { 1 } }", "type at «f»: `A` is not a `mutable class`, so it has no `readonly` methods"],
  ["class A(a: ^Int)", "type at «a»: `A` is not a `mutable class`, so it cannot hold a `^Int`"],
  ["class A(f: (mutable Vector<Int>) ~> Int)\nA(v ~> v.size()).f(mutable Vector[1])", "1"],
])("members: %j", async (source, expected) => {
expect(await summary("skip", source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["class A<-T>(x: T)", "type at «x: T»: `-T` may only be taken in, and here it is not"],
  ["class A<+T>(f: T ~> Int)", "type at «f: T ~> Int»: `+T` may only be given out, and here it is not"],
  ["class A<-T>(f: T ~> Int)\nA((n: Int) ~> n).f(1)", "1"],
  ["class Same<T>()\nclass A<+T>(x: Same<T>)", "type at «x: Same<T>»: `+T` may only be given out, and here it is not"],
  ["class In<-T>()\nclass A<+T>(x: In<T>)", "type at «x: In<T>»: `+T` may only be given out, and here it is not"],
  ["class In<-T>()\nclass A<+T>(x: In<In<T>>)\nA<Int>(In())", "A(In())"],
  ["base class B<T>\nclass A<+T>() extends B<T>", "type at «B<T>»: `+T` may only be given out, and here it is not"],
  ["mutable class A<+T>() { mutable fun put(T): Int { 1 } static fun make(T): Int { 2 } }\nA::make(1)", "2"],
])("variance: %j", async (source, expected) => {
expect(await summary("skip", source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["fun f(): Int;", "type at «f»: `f` needs a body"],
  ["fun chill(): Int { 1 }", "type at «chill»: `chill` is predefined"],
  ["module M;\nfun main(): Int { 1 }\nmodule end;\nM.main()", "1"],
  ["module M;\nfun .main(): Int { 1 }", "type at «main»: `main` must give `void`"],
  ["fun f(a: Int = 1, b: Int): Int { a + b }", "type at «b: Int»: A positional parameter without a default cannot follow one that has a default"],
  ["fun f{a: Int = 1, b: Int}: Int { 0 }\nf{b => 1}", "0"],
  ["fun f(_s: Set<() -> Int>): Int { 1 }", "type at «_s: Set<() -> Int>»: `_s: Set<() -> Int>` needs `() -> Int: Hashable`, which does not hold"],
  ["async fun f(): Int { 1 }", "type at «Int»: An `async` function gives `^Int`, not `Int`"],
  ["async fun f(): ^Int { 'a' }", "type at «'a'»: `'a'` has the type `Char`, but `Int` is needed as the result"],
  ["async fun f(_v: mutable Vector<Int>): ^Int { 1 }", "type at «_v: mutable Vector<Int>»: A function that is `async` takes and gives only frozen values, and `mutable Vector<Int>` is not frozen"],
  ["untracked async fun f(v: mutable Vector<Int>): ^Int { v[0] }\nf(mutable Vector[1])", "async 1"],
  ["memoized fun f(): () -> Int { () -> 1 }", "type at «() -> Int»: A function that is `memoized` takes and gives only frozen values, and `() -> Int` is not frozen"],
  ["untracked memoized fun f(): Int { 1 }", "type at «f»: A `memoized` function cannot be `untracked`"],
  ["mutable class A() { memoized mutable fun f(): Int { 1 } }", "type at «f»: A `mutable` method cannot be `memoized`"],
  ["const k: Int = 'a';", "type at «'a'»: `'a'` has the type `Char`, but `Int` is needed for `k`"],
  ["const k: mutable Vector<Int> = mutable Vector[];", "type at «mutable Vector<Int>»: A constant must be frozen, and `mutable Vector<Int>` is not"],
  ["const k: Array<() -> Int> = Array[];", "type at «Array<() -> Int>»: A constant must be frozen, and `Array<() -> Int>` is not"],
])("functions and constants: %j", async (source, expected) => {
expect(await summary("skip", source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["base class B { fun f<T>(T): Int; }\nclass A() extends B { fun f(Int): Int { 1 } }", "type at «f»: `f` in `B` has the type `(T) ~> Int`, which this one does not fit"],
  ["base class B { fun f{a: Int = 1}: Int; }\nclass A() extends B { fun f{a: Int}: Int { a } }", "type at «f»: `f` in `B` has defaults for other parameters than this one"],
  ["base class B { const k: Int = 1; }\nclass A() extends B { const k: Int = 2; }", "type at «k»: `k` in `B` is not `overridable`"],
  ["base class B { overridable const k: Int = 1; }\nclass A() extends B { const k: Int = 2; }\nA::k", "2"],
  ["base class B { fun f(): Int; fun g(): Int; }\nclass A() extends B", "type at «A»: `A` must define `f` and `g`"],
  ["base class B { fun f(): Int; }\nclass A() extends B { fun f(): Bool { true } }", "type at «f»: `f` in `B` has the type `() ~> Int`, which this one does not fit"],
  ["base class B { fun f(Int): Int; }\nclass A() extends B { fun f(Bool): Int { 1 } }", "type at «f»: `f` in `B` has the type `(Int) ~> Int`, which this one does not fit"],
  ["base class B { fun f(): ?Int; }\nclass A() extends B { fun f(): Some<Int> { Some(1) } }\nA().f().value", "1"],
  ["base class B { fun f(): Int; }\nclass A() extends B { static fun f(): Int { 1 } }", "type at «f»: `f` in `B` is not `static`, so this cannot be"],
  ["base class B { fun f(): Int; }\nclass A() extends B { untracked fun f(): Int { 1 } }", "type at «f»: `f` in `B` is not `untracked`, so this cannot be"],
  ["base class B { fun f(): Int; }\nclass A() extends B { protected fun f(): Int { 1 } }", "type at «f»: `f` in `B` is public, so this must be"],
  ["mutable base class B { readonly fun f(): Int; }\nmutable class A() extends B { mutable fun f(): Int { 1 } }", "type at «f»: `f` in `B` is `readonly`, so this must be"],
  ["base class B { fun f{a: Int = 1}: Int; }\nclass A() extends B { fun f{a: Int = 2}: Int { a } }\nA().f{}", "2"],
  ["base class B { deferred fun f(): Int; }\nclass A() extends B { fun f(): Bool { true } }\nA().f()", "true"],
  ["base class B { private fun f(): Int { 1 } }\nclass A() extends B { fun f(): Int { 2 } }\nA().f()", "2"],
  ["class A() uses Show { fun toString(): Int { 1 } }", "type at «toString»: `toString` in `Show` has the type `() ~> String`, which this one does not fit"],
  ["trait L { overridable fun f(): Int { 1 } }\ntrait R { overridable fun f(): Int { 2 } }\nclass A() uses L, R", "type at «A»: `A` inherits `f` from both `L` and `R`\nChoose one with `from`."],
  ["trait L { overridable fun f(): Int { 1 } }\ntrait R { overridable fun f(): Int { 2 } }\nclass A() uses L, R { fun f from R; }\nA().f()", "2"],
  ["trait L { fun f(): Int { 1 } }\ntrait R { fun f(): Int { 2 } }\nclass A() uses L, R { fun f from R; }", "type at «A»: `f` is not `overridable` in `L`, so `A` cannot take another"],
  ["trait L { fun f(): Int; }\ntrait R { fun f(): Int { 2 } }\nclass A() uses L, R\nA().f()", "2"],
  ["trait L\nclass A() uses L { fun f from L; }", "type at «L»: `A` inherits no `f` from `L`"],
  ["base class B<T> { fun f[T: Show](): Int; }\nclass A() extends B<Int>", "type at «A»: `A` must define `f`"],
  ["base class B<T> { fun f[T: Show](): Int; }\nclass A() extends B<A>\nA()", "A()"],
  ["trait T<X> { fun f(X): String; }\nclass A<X>() uses T<X>[X: Show] { fun f[X: Show](x: X): String { `${x}` } }\nA().f(1)", "\"1\""],
])("overriding: %j", async (source, expected) => {
expect(await summary("skip", source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["type T = Array<T>;", "type at «T»: `T` is defined in terms of itself"],
  ["class A() { type T default Int; }", "type at «T»: Only a base class can give a type constant a `default`"],
  ["base class B { type T: Int default Bool; }", "type at «T»: `T` must be within `Int`, and `Bool` is not"],
  ["base class B { type T: Int; fun f(): this::T; }\nclass A() extends B { type T = Int; fun f(): Int { 1 } }\nA().f()", "1"],
  ["base class B { type T default Int; }\nclass A() extends B { fun f(): this::T { 'a' } }", "type at «'a'»: `'a'` has the type `Char`, but `Int` is needed as the result"],
  ["base class B { type T default Int; }\nclass A() extends B { type T = Char; fun f(): this::T { 'a' } }\nA().f()", "'a'"],
  ["class I() { type U = Int; }\nclass A() { type T = I; fun f(): this::T::U { 'a' } }", "type at «'a'»: `'a'` has the type `Char`, but `Int` is needed as the result"],
  ["class I()\nbase class B { type T: I; fun f(): this::T::U; }", "type at «this::T::U»: `I` has no type constant `U`"],
])("type-level constants: %j", async (source, expected) => {
expect(await summary("skip", source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["fun f(_x: Array): Int { 1 }", "type at «Array»: `Array` takes 1 type argument, not 0"],
  ["fun f(_x: Int<Int>): Int { 1 }", "type at «Int<Int>»: `Int` takes 0 type arguments, not 1"],
  ["fun f(_x: Boolean): Int { 1 }", "type at «Boolean»: There is no type `Boolean`"],
  ["fun f(_x: this): Int { 1 }", "type at «this»: The type `this` means something only in a class"],
  ["class A() { fun f(_x: inst): Int { 1 } }", "type at «inst»: The type `inst` means something only in a trait"],
  ["fun f(_x: mutable Int): Int { 1 }", "type at «mutable Int»: `Int` has no mutable form"],
  ["const K: Int = 1;\nfun f(_x: K): Int { 1 }", "type at «K»: `K` is a constant, not a type"],
  ["class A() { fun f(_x: #ThisClass): Int { 1 } }", "type at «#ThisClass»: There is no macro `#ThisClass` here"],
  ["type Two<T> = (T, T);\n((1, 'a') : Two<Int>)", "type at «(1, 'a')»: `(1, 'a')` has the type `(Int, Char)`, but `(Int, Int)` is needed here"],
  ["fun f<T: nonNullable>(x: T): T { x }\nf(1)", "1"],
])("written types: %j", async (source, expected) => {
expect(await summary("skip", source)).toBe(expected);
});
