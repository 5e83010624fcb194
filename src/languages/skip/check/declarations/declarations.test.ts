import { expect, test } from "vitest";
import { analyze } from "../../../../analysis";

const CELL =
  "mutable class Cell(mutable n: Int) { fun plain(): Int { 1 } readonly fun peek(): Int { this.n } }";
const OPEN = "base class B { type T; }";

async function faultsIn(source) {
  const { diagnostics } = await analyze(source, { language: "skip", until: "check" });
  return diagnostics.map(({ kind, message }) => `${kind}: ${message.split("\n")[0]}`);
}

// Each row has a text, the part that makes it wrong, what mends it, and the message.
// prettier-ignore
test.each([
  ["fun f(_x: Show): void { void }", "Show", "Int", "`Show` is a trait, so it is not a type"],
  ["fun f<T: Array<Show>>(_x: T): void { void }", "Array<Show>", "Show", "`Show` is a trait, so it is not a type"],
  ["class A(x: _)", "_", "Int", "The type `_` can stand only in a function's parameters and result"],
  ["fun f(x: _): _ { x }", "{ x }", "{ _ = x; throw OutOfBounds() }", "`x` has the type `_1`, but `_2` is needed as the result"],
  ["fun f<T>(_x: mutable T): void { void }", "mutable ", "", "Only a class can be `mutable`"],
  ["type V = mutable Vector<Int>;\nfun f(_x: readonly V): void { void }", "readonly ", "", "This type is already `mutable`"],
  ["fun f<T>(_x: T<Int>): void { void }", "<Int>", "", "The type parameter `T` takes no type arguments"],
  ["fun f<+T>(_x: T): void { void }", "+", "", "Only a type parameter of a class can have `+` or `-`"],
  ["type P<T: Show> = (T, T);", ": Show", "", "A parameter of a `type` cannot have a bound"],
  ["base class A<T: Array<this>>", "this", "Int", "The bound of a class's type parameter cannot mention the class's own type"],
  ["class A<T>() { const k: ?T = None(); }", "?T", "?Int", "A constant of a class cannot use the type parameter `T`"],
  ["native fun f(): Int { 1 }", "native ", "", "A `native` function cannot have a body"],
  ["fun freeze(): Int { 1 }", "freeze", "thaw", "`freeze` is predefined"],
  ["fun main(): Int { 1 }", "main", "other", "`main` must give `void`"],
  ["fun f(): Int { try { return 1 } catch { | _ -> 2 } }", "return ", "", "Skip refuses a `return` where the function ends anyway"],
  ["fun f(n: Int = 1): Int { n }\n{ g = f; g() }", "g()", "g(2)", "`g` takes 1 argument, not 0"],

  ["class A() { mutable fun f(): Int { 1 } }", "class", "mutable class", "`A` is not a `mutable class`, so it has no `mutable` methods"],
  ["class A(f: ?(() -> Int))", "->", "~>", "`A` is not a `mutable class`, so it cannot hold a `() -> Int`"],
  ["class A(v: mutable Vector<Int>)", "mutable ", "", "`A` is not a `mutable class`, so it cannot hold a `mutable Vector<Int>`"],
  ["mutable value class A(mutable n: Int)", "value ", "", "A `value class` cannot have a `mutable` field"],
  ["value base class A", "value ", "", "A `base class` cannot be a `value class`"],
  ["base class B\nmutable class A() extends B", "base", "mutable base", "`B` is not a `mutable` class, so a `mutable` one cannot extend it"],
  ["mutable class A(f: () -> Int)\nA(() -> 1)", "A(() ->", "mutable A(() ->", "`() -> 1` has the type `() -> Int`, but `() ~> Int` is needed for `A`"],
  [`${CELL}\n(mutable Cell(1)).plain()`, ").plain", ").peek", "`plain` needs an immutable object, but this one is `mutable Cell`"],

  ["base class B { overridable fun f(): Int; }", "overridable ", "", "A member without a body must be overridden, so it is not `overridable`"],
  ["base class B { protected fun f(): Int; }\nclass A() extends B { fun f(): Int { 1 } }", "protected ", "", "`f` in `B` is protected, so this must be"],
  ["base class B { static fun f(): Int; }\nclass A() extends B { fun f(): Int { 1 } }", "static ", "", "`f` in `B` is `static`, so this must be"],
  ["mutable base class B { fun f(): Int; }\nmutable class A() extends B { mutable fun f(): Int { 1 } }", "mutable fun", "readonly fun", "`f` in `B` is not `mutable`, so this cannot be"],
  ["base class B { fun f(): Int; }\nbase class A extends B { deferred fun f(): Int; }", "deferred ", "", "`f` in `B` is not `deferred`, so this cannot be"],
  ["base class B { overridable fun f(): Int { 1 } }\nbase class A extends B { fun f(): Int; }", "Int;", "Int { 2 }", "`f` in `B` has a body, so this needs one too"],
  ["base class B { fun f(n: Int): Int; }\nclass A() extends B { fun f(n: Int = 1): Int { n } }", " = 1", "", "`f` in `B` has defaults for other parameters than this one"],
  ["base class B { fun f<T>(T): Int; }\nclass A() extends B { fun f<U: Show>(U): Int { 1 } }", ": Show", "", "`f` in `B` has weaker conditions than this one"],
  ["base class B { const k: Int; }\nclass A() extends B { const k: Bool = true; }", "Int", "Bool", "`k` in `B` has the type `Int`, which this one does not fit"],
  ["base class B(n: Int)\nclass A() extends B { fun n(): Int { 1 } }", "fun n", "fun m", "`n` is both a function of `A` and a field of `B`"],
  ["base class B{n: Int}\nclass A() extends B", "A()", "A", "`A` has both named and positional fields"],
  ["trait K { const k: Int = 1; }\nclass A<T>() uses K[T: Show]", "[T: Show]", "", "`K` has constants, so it cannot be used under a condition"],
  ["base class B { fun f(): Int { 1 } }\nbase class M extends B\nclass A() extends M { fun f from B; }", "from B", "from M", "`B` is not a direct parent of `A`"],
  ["class A() { fun f[Int: String](): Int; }", "Int;", "Int { 1 }", "`A` must define `f`"],

  ["base class B { static fun f(): Int; static fun g(): Int { static::f() } }", "static fun g", "fun g", "The base class `B` leaves `f` to its children"],
  ["base class B { deferred fun f(): Int; }\nfun g(b: B): Int { b.f() }", "deferred ", "", "`f` is `deferred`, so it can be called only on `this` or from a `deferred` method"],
  ["base class B { deferred fun f(): Int { 1 } }\nbase class M extends B\nfun g(m: M): Int { m.f() }", "extends B", "extends B { fun f from B; }", "`f` is `deferred`, so it can be called only on `this` or from a `deferred` method"],
  ["base class B(n: Int)\nfun f(c: Concrete<B>): B { c(1) }", "B(n", "B final (n", "A child of `B` may take other arguments, because its constructor is not `final`"],

  [`${OPEN}\nclass A() extends B { type T = Int; fun f(): this::U { 1 } }`, "::U", "::T", "`A` has no type constant `U`"],
  [`${OPEN}\nfun f(_x: B::T): void { void }`, "T;", "T = Int;", "`B` leaves `T` to its children, so it can only be written `this::T`"],
  ["base class B { type T; fun f(): this::T; }", "fun", "deferred fun", "`B` leaves `T` to its children without a bound, so only a `deferred` member can use it"],
  ["base class B { type T; type U = this::T; }", "T;", "T = Int;", "`B` leaves `T` to its children, so it cannot define another type"],
  ["base class B { type T = Int; }\nclass A() extends B { type T = Bool; }", " = Int", "", "`T` in `B` is already defined"],
  ["base class B { type T: Int; }\nclass A() extends B { type T = Bool; }", "Bool", "Int", "`T` must be within `Int`, and `Bool` is not"],
  ["base class B { type T: Int; }\nbase class A extends B { type T; }", "T;", "T: Int;", "`T` in `B` has a bound, so this needs one too"],

  ["base class B\nclass A<T>(x: T) extends B\nfun f(b: B): Int { b match { | A(_) -> 1 } }", "A(_)", "A _", "`B` does not tell what `T` is in `A`"],
  ["fun f<T>(x: T): Bool { x is Some _ }", "<T>", "<T: ?Int>", "`T` needs a class as its bound before a pattern can look into it"],
  ["{ n = 0; 1 match { | _ if ({ !n = 1; true }) -> n | _ -> 2 } }", "!n = 1;", "", "A guard may change nothing, so it cannot assign to `n`"],
  ["fun f(p: () -> Bool): Int { 1 match { | _ if (p()) -> 1 | _ -> 2 } }", "() ->", "() ~>", "A guard may change nothing, so it cannot use the `->` lambda `p`"],
  [`${CELL}\nfun f(c: mutable Cell): Int { 1 match { | _ if ({ c.!n = 1; c.peek() > 0 }) -> 1 | _ -> 2 } }`, "c.!n = 1;", "", "`c` has the type `readonly Cell`, which is not mutable"],
  ["base class B { children = X()\n  fun f(): Int | X() if (true) -> 1 | _ -> 2 }", "if (true) -> 1 | _ ", "", "A branch of a method cannot have a guard"],
])("%s is refused until `%s` is mended", async (source, wrong, right, message) => {
  expect(await faultsIn(source)).toEqual([`type: ${message}`]);
  expect(await faultsIn(source.replace(wrong, right))).toEqual([]);
});

// prettier-ignore
test.each([
  "class A(@key private n: Int)\nclass B{private @key n: Int}\nclass C{@key(\"n\") n: Int}\nclass D() { @key fun f(): Int { 1 } }",
  "base class Bag<T> { fun present<U>[T: ?U](): Bag<U>; }\nclass Words() extends Bag<String>",
  "class Bag<T>(x: T) { fun widen<U>[T: U & Show](y: U): Bag<U> { Bag(y) } }",
  "base class B<T> { fun f<U>[T: U](Ref<U>): Int; }\nclass A<T>() extends B<T> { fun f(Ref<T>): Int { 1 } }",
  "base class B<T> { fun f[T: Int](): Int; }\nclass A() extends B<String> { fun f[String: Int](): Int { 1 } }",
  "class A<T>() { fun f[(T, Int): Show](x: T): String { x.toString() } fun g[?T: frozen](x: T): () ~> T { () ~> x } }",
  "class A<T>() { fun f[(T -> Int): (Int -> Int)](g: T -> Int): Int { g(1) } }",
  "base class E<T> { fun get(): T | N(n) -> n | F(b) -> b }\nclass N(Int) extends E<Int>\nclass F(Bool) extends E<Bool>",
])("%j is accepted", async (source) => {
  expect(await faultsIn(source)).toEqual([]);
});
