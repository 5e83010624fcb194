import { expect, test } from "vitest";
import { summary } from "../../../../testing";

const DECLARATIONS = `
base class Shape { children = Dot() | Disc(r: Int) | Slab{w: Int, h: Int} }
const ONE: Int = 1;
const ALSO_ONE: Int = (ONE);
const MINUS_ONE: Int = -1;
const TWO: Int = 1 + 1;
`;

// prettier-ignore
test.each([
  ["1 match { | 'a' -> 0 | _ -> 1 }", "type at «'a'»: `'a'` can never match a value of type `Int`"],
  ["'a' match { | ONE -> 0 | _ -> 1 }", "type at «ONE»: `ONE` can never match a value of type `Char`"],
  ["Dot() match { | Dot -> 0 }", "type at «Dot»: `Dot` is a class, so its fields or `_` must follow"],
  ["1 match { | (_, _) -> 0 }", "type at «(_, _)»: `(_, _)` can never match a value of type `Int`"],
  ["(1, 2) match { | (_, _, _) -> 0 }", "type at «(_, _, _)»: `(_, _, _)` can never match a value of type `(Int, Int)`"],
  ["(1, 2) match { | (a, a) -> a }", "type at «a»: This pattern binds `a` twice"],
  ["1 match { | Int(_) -> 0 }", "type at «Int(_)»: `Int` has no fields, so its pattern is `Int _`"],
  ["1 match { | Int _ -> 0 }", "0"],
  ["1 match { | Show _ -> 0 }", "type at «Show»: A pattern cannot test for a trait"],
  ["Disc(1) match { | Disc(_, _) -> 0 }", "type at «Disc(_, _)»: `Disc` has 1 field, not 2"],
  ["Disc(1) match { | Disc() -> 0 }", "type at «Disc()»: `Disc` has 1 field, not 0"],
  ["Disc(1) match { | Disc{r} -> r }", "type at «Disc{r}»: `Disc` has positional fields, in parentheses"],
  ["Slab{w => 1, h => 2} match { | Slab(_, _) -> 0 }", "type at «Slab(_, _)»: `Slab` has named fields, in braces"],
  ["Slab{w => 1, h => 2} match { | Slab{d} -> d }", "type at «d»: `Slab` has no field `d`"],
  ["Slab{w => 1, h => 2} match { | Slab{h} -> h }", "2"],
  ["fun f<T: Shape>(s: Shape): Bool { s is T _ }", "type at «T»: A pattern cannot test for a type parameter"],
  ["class A(private n: Int)\nA(1) match { | A(n) -> n }", "type at «n»: `n` is private in `A`"],
  ["class A(private n: Int)\nA(1) match { | A(_n) -> 0 }", "0"],
  ["(1, 'a') match { | (n, 'a') | (_, n) -> n }", "type at «n»: `n` has the type `Char`, but `Int` is needed to go with the other patterns"],
  ["1 match { | _ if (1) -> 0 | _ -> 1 }", "type at «1»: `1` has the type `Int`, but `Bool` is needed as a guard"],
  ["(Disc(4) : Shape) match { | d @ Disc _ -> d.r | _ -> 0 }", "4"],
  ["base class L\nbase class R\nclass A() extends L\nclass B() extends R\nfun f(l: L): Bool { l is R _ }", "type at «R _»: `R _` can never match a value of type `L`"],
  ["base class T\nbase class L extends T\nbase class R extends T\nclass A() extends L\nclass B() extends R\nfun f(l: L): Bool { l is R _ }", "type at «R _»: `R _` can never match a value of type `L`"],
  ["base class T\nbase class L extends T\nbase class R extends T\nclass A() extends L, R\n(A() : L) is R _", "true"],
  ["base class B\nclass A<T>(x: T) extends B\nfun f(b: B): Int { b match { | a @ A _ -> { _ = a; 1 } } }", "type at «a @ A _»: `B` does not tell what `T` is in `A`\nOnly `A _` can match it."],
  ["base class B\nclass A<T: Int>(x: T) extends B\n(A(1) : B) match { | A(x) -> x + 1 }", "2"],
  ["base class E<T>\nclass N(n: Int) extends E<Int>\nfun f<T>(e: E<T>): T { e match { | N(n) -> n } }\nf(N(1))", "1"],
  ["base class E<T>\nclass A<U>(u: U) extends E<Array<U>>\nfun f(e: E<Array<Int>>): Bool { e match { | A(u) -> u } }", "type at «u»: `u` has the type `Int`, but `Bool` is needed as the result"],
])("fit: %j", async (source, expected) => {
expect(await summary("skip", DECLARATIONS + source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["1 is _", "type at «1 is _»: Every `Int` matches `_`, so Skip refuses the `is`"],
  ["Disc(1) is Disc _", "type at «Disc(1) is Disc _»: Every `Disc` matches `Disc _`, so Skip refuses the `is`"],
  ["Disc(1) as Disc(_)", "type at «Disc(1) as Disc(_)»: Every `Disc` matches `Disc(_)`, so Skip refuses the `as`"],
  ["(1, 2) is (_, _)", "type at «(1, 2) is (_, _)»: Every `(Int, Int)` matches `(_, _)`, so Skip refuses the `is`"],
  ["((1, 2) is (_, 2), Disc(1) is Disc(0), (Dot() : Shape) is Disc _)", "(true, false, false)"],
])("tests: %j", async (source, expected) => {
expect(await summary("skip", DECLARATIONS + source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["fun f(t: (Bool, Bool)): Int { t match { | (true, _) | (_, true) -> 0 | (true, true) -> 1 | _ -> 2 } }", "type at «(true, true)»: `(true, true)` is never reached: the patterns before it take all that it matches"],
  ["Array[1].map(n -> n match { | 1 -> 'a' | _ -> 'b' })", "Array['a']"],
  ["fun f<T>(x: T): Int { freeze(x) match { | (1, _) -> 0 | (1, 2) -> 1 | _ -> 2 } }", "type at «(1, 2)»: `(1, 2)` is never reached: the patterns before it take all that it matches"],
  ["base class E<T>\nclass A<T: Show>() extends E<T>\nclass B<T>() extends E<T>\nfun f<T>(e: E<T>): Int { e match { | B _ -> 0 } }\nf(B())", "0"],
  ["true match { | true -> 0 }", "type at «true match { | true -> 0 }»: No branch of this `match` takes `false`"],
  ["true match { | false -> 0 }", "type at «true match { | false -> 0 }»: No branch of this `match` takes `true`"],
  ["true match { | false -> 0 | true -> 1 }", "1"],
  ["true match { | false -> 0 | true -> 1 | _ -> 2 }", "type at «_»: `_` is never reached: the patterns before it take all that it matches"],
  ["void match { | void -> 0 }", "0"],
  ["\"a\" match { | \"a\" -> 0 }", "type at «\"a\" match { | \"a\" -> 0 }»: No branch of this `match` takes `_`"],
  ["1 match { | _ -> 0 | 1 -> 1 }", "type at «1»: `1` is never reached: the patterns before it take all that it matches"],
  ["1 match { | 1 if (false) -> 0 | 1 -> 1 | _ -> 2 }", "1"],
  ["1 match { | ONE -> 0 | 1 -> 1 | _ -> 2 }", "type at «1»: `1` is never reached: the patterns before it take all that it matches"],
  ["1 match { | 1 -> 0 | ALSO_ONE -> 1 | _ -> 2 }", "type at «ALSO_ONE»: `ALSO_ONE` is never reached: the patterns before it take all that it matches"],
  ["1 match { | -1 -> 0 | MINUS_ONE -> 1 | _ -> 2 }", "type at «MINUS_ONE»: `MINUS_ONE` is never reached: the patterns before it take all that it matches"],
  ["1 match { | MINUS_ONE -> 0 | 1 -> 1 | _ -> 2 }", "1"],
  ["2 match { | TWO -> 0 | 2 -> 1 | _ -> 2 }", "0"],
  ["'a' match { | 'a' -> 0 | '\\x61' -> 1 | _ -> 2 }", "type at «'\\x61'»: `'\\x61'` is never reached: the patterns before it take all that it matches"],
  ["1.0 match { | 1.0 -> 0 | 1.00 -> 1 | _ -> 2 }", "type at «1.00»: `1.00` is never reached: the patterns before it take all that it matches"],
  ["fun f(s: Shape): Int { s match { | Dot() | Slab _ | Disc(1) -> 0 } }", "type at «s match { | Dot() | Slab _ | Disc(1) -> 0 }»: No branch of this `match` takes `Disc(_)`"],
  ["fun f(s: Shape): Int { s match { | Dot() | Disc _ -> 0 } }", "type at «s match { | Dot() | Disc _ -> 0 }»: No branch of this `match` takes `Slab{}`"],
  ["fun f(s: Shape): Int { s match { | Shape _ -> 0 | Dot() -> 1 } }", "type at «Dot()»: `Dot()` is never reached: the patterns before it take all that it matches"],
  ["fun f(s: ?Bool): Int { s match { | None() | Some(true) -> 0 } }", "type at «s match { | None() | Some(true) -> 0 }»: No branch of this `match` takes `Some(false)`"],
  ["try { 1 } catch { | OutOfBounds() -> 0 | OutOfBounds() -> 2 }", "type at «OutOfBounds()»: `OutOfBounds()` is never reached: the patterns before it take all that it matches"],
  ["try { 1 } catch { | OutOfBounds() -> 0 | KeyNotFound() -> 2 | _ -> 3 }", "1"],
  ["base class E<T>\nclass N() extends E<Int>\nclass A<T>() extends E<T>\nfun f(e: E<Bool>): Int { e match { | A _ -> 0 } }\nf(A())", "0"],
  ["base class E<T>\nclass N() extends E<Int>\nclass A<T>() extends E<T>\nfun f(e: E<Int>): Int { e match { | A _ -> 0 } }", "type at «e match { | A _ -> 0 }»: No branch of this `match` takes `N()`"],
])("coverage: %j", async (source, expected) => {
expect(await summary("skip", DECLARATIONS + source)).toBe(expected);
});
