import { expect, test } from "vitest";
import { analyze } from "../../../../analysis";
import { summary } from "../../../../testing";

const DECLARATIONS = `
mutable base class Animal
mutable class Cat() extends Animal
mutable class Dog() extends Animal
class Out<+T>()
class In<-T>()
class Same<T>()
`;

// prettier-ignore
test.each([
  ["(Cat() : Animal)", "Cat()"],
  ["((Cat() : Animal) : Cat)", "type at «(Cat() : Animal)»: `(Cat() : Animal)` has the type `Animal`, but `Cat` is needed here"],
  ["(Out<Cat>() : Out<Animal>)", "Out()"],
  ["(Out<Animal>() : Out<Cat>)", "type at «Out<Animal>()»: `Out<Animal>()` has the type `Out<Animal>`, but `Out<Cat>` is needed here"],
  ["(In<Animal>() : In<Cat>)", "In()"],
  ["(In<Cat>() : In<Animal>)", "type at «In<Cat>()»: `In<Cat>()` has the type `In<Cat>`, but `In<Animal>` is needed here"],
  ["(Same<Cat>() : Same<Animal>)", "type at «Same<Cat>()»: `Same<Cat>()` has the type `Same<Cat>`, but `Same<Animal>` is needed here"],
  ["(Same<Animal>() : Same<Cat>)", "type at «Same<Animal>()»: `Same<Animal>()` has the type `Same<Animal>`, but `Same<Cat>` is needed here"],
  ["(Cat() : mutable Cat)", "type at «Cat()»: `Cat()` has the type `Cat`, but `mutable Cat` is needed here"],
  ["(mutable Cat() : Cat)", "type at «mutable Cat()»: `mutable Cat()` has the type `mutable Cat`, but `Cat` is needed here"],
  ["((Cat() : readonly Cat), (mutable Cat() : readonly Animal))", "(Cat(), mutable Cat())"],
  ["(mutable Vector<Cat>[] : mutable Vector<Animal>)", "type at «mutable Vector<Cat>[]»: `mutable Vector<Cat>[]` has the type `mutable Vector<Cat>`, but `mutable Vector<Animal>` is needed here"],
  ["(mutable Vector<Cat>[] : readonly Vector<Animal>)", "mutable Vector[]"],
  ["((1, 2) : (Int, Int, Int))", "type at «(1, 2)»: `(1, 2)` has the type `(Int, Int)`, but `(Int, Int, Int)` is needed here"],
  ["`${(1, Cat())}`", "type at «(1, Cat())»: `(1, Cat())` has the type `(Int, Cat)`, but a type that uses `Show` is needed in a template"],
  ["(((_: Animal) -> Cat()) : Cat -> Animal)(Cat())", "Cat()"],
  ["(((_: Cat) -> 1) : Animal -> Int)", "type at «((_: Cat) -> 1)»: `((_: Cat) -> 1)` has the type `(Cat) -> Int`, but `(Animal) -> Int` is needed here"],
  ["((() -> 1) : Int -> Int)", "type at «(() -> 1)»: `(() -> 1)` has the type `() -> Int`, but `(Int) -> Int` is needed here"],
  ["(((_: Int) -> 1) : () -> Int)", "type at «((_: Int) -> 1)»: `((_: Int) -> 1)` has the type `(Int) -> Int`, but `() -> Int` is needed here"],
  ["((() -> 1) : () ~> Int)", "type at «(() -> 1)»: `(() -> 1)` has the type `() -> Int`, but `() ~> Int` is needed here"],
  ["((untracked () -> 1) : () -> Int)", "type at «(untracked () -> 1)»: `(untracked () -> 1)` has the type `untracked () -> Int`, but `() -> Int` is needed here"],
  ["(({a: Int} -> a) : Int -> Int)", "type at «({a: Int} -> a)»: `({a: Int} -> a)` has the type `{a: Int} -> Int`, but `(Int) -> Int` is needed here"],
  ["(({a: Int} -> a) : {b: Int} -> Int)", "type at «({a: Int} -> a)»: `({a: Int} -> a)` has the type `{a: Int} -> Int`, but `{b: Int} -> Int` is needed here"],
  ["fun f(n: Int = 1): Int { n }\n(f : () -> Int)()", "1"],
  ["fun f<T>(x: T): Animal { x }", "type at «x»: `x` has the type `T`, but `Animal` is needed as the result"],
  ["fun f<T: Cat>(x: T): Animal { x }\nf(Cat())", "Cat()"],
  ["fun f<T: Cat>(): T { Cat() }", "type at «Cat()»: `Cat()` has the type `Cat`, but `T` is needed as the result"],
  ["fun f<T: frozen>(x: T): T { x }\nf(mutable Cat())", "type at «mutable Cat()»: `mutable Cat()` has the type `mutable Cat`, but a frozen value is needed for `f`"],
  ["fun f<T: frozen>(x: T): T { x }\nf(Some(mutable Cat()))", "type at «Some(mutable Cat())»: `Some(mutable Cat())` has the type `Some<mutable Cat>`, but a frozen value is needed for `f`"],
  ["fun f<T: frozen>(x: T): T { x }\nf((Cat, Cat()))", "(Cat, Cat())"],
  ["mutable class Pen(cat: mutable Cat)\nfun f(p: readonly Pen): mutable Cat { p.cat }", "type at «p.cat»: `p.cat` has the type `readonly Cat`, but `mutable Cat` is needed as the result"],
  ["mutable class Pen(cat: mutable Cat)\nfun f(p: Pen): Cat { p.cat }\nf(freeze(mutable Pen(mutable Cat())))", "Cat()"],
  ["if (true) () -> 1 else 1", "type at «1»: `1` has the type `Int`, but `() -> Int` is needed to go with the other branches"],
  ["fun f<T, U>(a: T, b: U): void { _ = if (true) a else b }", "type at «b»: `b` has the type `U`, but `T` is needed to go with the other branches"],
])("subtyping: %j", async (source, expected) => {
expect(await summary("skip", DECLARATIONS + source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["class A<T>(x: T) { fun f[T: Int](): Int { this.x } fun g(): Int { this.x } }", "type at «this.x»: `this.x` has the type `T`, but `Int` is needed as the result"],
  ["class A<T>(x: T) { fun f[T: Int](): Int { this.x } }\nA('a').f()", "type at «A('a').f»: `A('a').f` needs `Char: Int`, which does not hold"],
  ["class A<T>(x: T) { fun f[Out<T>: Out<Int>](): Int { this.x } }\nA(1).f()", "1"],
  ["class A<T>(x: T) { fun f[In<Int>: In<T>](): Int { this.x } }\nA(1).f()", "1"],
  ["class A<T>(x: T) { fun f[?T: Show](): String { this.x.toString() } }\nA(1).f()", "\"1\""],
  ["class A<T>(x: T) { fun f[(() -> T): (() -> Int)](): Int { this.x } }\nA(1).f()", "1"],
  ["class A<T>() { fun f[Int: T](): T { 1 } }\nA<Int>().f()", "1"],
])("conditions of a method: %j", async (source, expected) => {
expect(await summary("skip", DECLARATIONS + source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["if (true) Cat() else Dog()", "Animal"],
  ["if (true) mutable Cat() else mutable Dog()", "mutable Animal"],
  ["if (true) Cat() else mutable Cat()", "readonly Cat"],
  ["if (true) (Cat(), 1) else (Dog(), 2)", "(Animal, Int)"],
  ["if (true) Out<Cat>() else Out<Dog>()", "Out<Animal>"],
  ["if (true) throw OutOfBounds() else 1", "Int"],
  ["if (true) () ~> Cat() else () ~> Dog()", "() ~> Animal"],
  ["if (true) () ~> 1 else () -> 2", "() -> Int"],
  ["if (true) () -> 1 else untracked () -> 2", "untracked () -> Int"],
  ["fun f(a: Int, b: Int = 1): Int { a + b }\n(if (true) f else (n: Int) ~> n)(1)", "Int"],
  ["fun f<T: Cat, U: Dog>(a: T, b: U): Animal { c = if (true) a else b; c }\nf(Cat(), Dog())", "Animal"],
  ["fun f<T: Animal, U: T>(a: T, b: U): (T, T) { c = if (true) a else b; d = if (true) b else a; (c, d) }\nf(Cat(), Cat())", "(Cat, Cat)"],
  ["freeze((mutable Cat(), mutable Vector[mutable Dog()]))", "(Cat, Vector<Dog>)"],
])("type of a join: %j", async (source, expected) => {
const { diagnostics, results } = await analyze(DECLARATIONS + source, { language: "skip", until: "check" });
expect(diagnostics).toEqual([]);
expect(results.at(-1)?.type).toBe(expected);
});
