import { expect, test } from "vitest";
import { analyze } from "../../../analysis";
import { Pipeline } from "../../../analysis/pipeline";
import { frontEnd } from "..";

const DECLARATIONS = `
base class Shape { children = Dot() | Disc(r: Int) | Slab{w: Int, square: Bool} }
mutable class Cell(mutable n: Int, fixed: Int = 0) { mutable fun bump(): void { this.!n = this.n + 1 } }
class Secret private (private code: Int)
base class Expr<T>
class Num() extends Expr<Int>
class Flag() extends Expr<Bool>
`;

const check = (source: string) => analyze(DECLARATIONS + source, { language: "skip", until: "check" });

// prettier-ignore
test.each([
  ["(1, 2.0, 'c', \"s\", true, void)", "(Int, Float, Char, String, Bool, void)"],
  ["if (true) Some(1) else None()", "?Int"],
  ["Vector[Dot(), Disc(1)]", "Vector<Shape>"],
  ["Vector[1].map(n -> (n, n > 0))", "Vector<(Int, Bool)>"],
  ["Range(0, 2).collect(Set)", "Set<Int>"],
  ["Vector[1].foldl((best, n) -> best match { | None() -> Some(n) | _ -> best }, None())", "?Int"],
  ["{ v = mutable Vector[]; v.push(None()); v.push(Some(1)); v }", "mutable Vector<?Int>"],
  ["{ m = mutable Map[1 => mutable Cell(1)]; freeze(m) }", "Map<Int, Cell>"],
  ["{ f = n -> n + 1; _ = f(1); f }", "(Int) -> Int"],
  ["{ f = s -> s match { | Dot() -> 0 | Disc(r) -> r | Slab _ -> 2 }; f(Dot()) + f(Disc(1)) }", "Int"],
  ["{w: Int} ~> async w", "{w: Int} ~> ^Int"],
  ["(Shape, Dot, class(1))", "(Base<Shape>, Concrete<Dot>, Concrete<Int>)"],
  ["(Dot() : Shape) as Disc _", "Disc"],
  ["(Num() : Expr<Int>) match { | Num() -> 1 }", "Int"],
  ["(1, None()) == (1, Some(2))", "Bool"],
  ["for (n in Array[1]) { if (n > 0) break Some(n) } else None()", "?Int"],
  ["base class L\nbase class R\nclass A() extends L, R\nclass B() extends L, R\nif (true) A() else B()", "L & R"],
  ["base class B { type T; }\nclass C() extends B { type T = Int; fun f(): this::T { 1 } }\nC().f()", "Int"],
  ["{ Some(1): ?Int }", "?Int"],
  ["{ n = 1; n: Int }", "Int"],
  ["{ (a, b): (Int, ?Int) = (1, None()); !b = Some(a); b }", "?Int"],
  ["List.Cons(1, List[]).sorted()", "List<Int>"],
  ["Set[1].map(n -> n > 0)", "Sequence<Bool>"],
])("%s has the type %s", async (source, type) => {
  const { results, diagnostics } = await check(source);
  expect(diagnostics).toEqual([]);
  expect(results[0]?.type).toBe(type);
});

// prettier-ignore
test.each([
  ["2.5 * 2", "2", "`2` has the type `Int`, but `Float` is needed for `*`"],
  ["7.5 % 2.0", "7.5 % 2.0", "`Float` has no operator `%`"],
  ["\"\" + Dot()", "Dot()", "`Dot()` has the type `Dot`, but a type that uses `Show` is needed for `+`"],
  ["Vector[1, \"a\"]", "\"a\"", "`\"a\"` has the type `String`, but `Int` is needed to go with the other items"],
  ["Vector[1].filter(n -> n + 1)", "n + 1", "`n + 1` has the type `Int`, but `Bool` is needed as the result"],
  ["{ 1; 2 }", "1", "`1` has the type `Int`, but `void` is needed before `;`"],
  ["fun f(): Int { if (true) 1 }", "if (true) 1", "An `if` without `else` has the type `void`, but `Int` is needed here"],
  ["fun f(): Int { n }", "n", "There is no variable or function `n`"],
  ["{ n = 1; 2 }", "n", "`n` is never used"],
  ["fun f(n: Int): Int { n = 1; n }", "n", "`n` is already bound"],
  ["fun f(): Int { return 1 }", "return", "Skip refuses a `return` where the function ends anyway"],
  ["Disc(1, 2)", "Disc(1, 2)", "`Disc` takes 1 argument, not 2"],
  ["Slab{w => 1}", "Slab{w => 1}", "`Slab` also needs `square`"],
  ["Slab(1, true)", "Slab(1, true)", "`Slab` takes named arguments, in braces"],
  ["Shape()", "Shape()", "`Shape` is a base class, so only its children can be constructed"],
  ["Secret(1)", "Secret(1)", "The constructor of `Secret` is private"],
  ["mutable Dot()", "Dot()", "`Dot` is not a `mutable class`"],
  ["Disc(1) with {w => 2}", "w", "`Disc` has no field `w`"],
  ["(1, 2)[2]", "2", "`(Int, Int)` has no part 2"],
  ["Cell(1).bump()", "Cell(1).bump", "`bump` needs a mutable object, but this one is `Cell`"],
  ["(mutable Cell(1)).!fixed = 2", "fixed", "The field `fixed` is not `mutable`"],
  ["{ c = mutable Cell(1); () ~> c.n }", "c", "A `~>` lambda cannot capture `c`, whose type `mutable Cell` is not frozen"],
  ["fun f(a: ^Int): Int { await a }", "await", "`await` needs an `async` function or block around it"],
  ["throw 1", "1", "`1` has the type `Int`, but `Exception` is needed after `throw`"],
  ["fun f(s: Shape): Int { s match { | Dot() | Disc _ -> 0 | Slab{square => true} -> 1 } }", "s match { | Dot() | Disc _ -> 0 | Slab{square => true} -> 1 }", "No branch of this `match` takes `Slab{square => false}`"],
  ["fun f(t: (Bool, ?Int)): Int { t match { | (true, _) | (_, Some _) -> 0 } }", "t match { | (true, _) | (_, Some _) -> 0 }", "No branch of this `match` takes `(false, None())`"],
  ["1 match { | n if (n > 0) -> n }", "1 match { | n if (n > 0) -> n }", "No branch of this `match` takes `_`"],
  ["1 match { | 16 -> 0 | 0x10 -> 1 | _ -> 2 }", "0x10", "`0x10` is never reached: the patterns before it take all that it matches"],
  ["Dot() match { | Disc _ -> 0 | _ -> 1 }", "Disc _", "`Disc _` can never match a value of type `Dot`"],
  ["fun f(s: Shape): Int { s match { | Disc(r) | Dot() -> r | _ -> 0 } }", "Dot()", "`Dot()` does not bind `r`, as another pattern of its branch does"],
  ["base class B { children = X() | Y()\n  fun f(): Int | X() -> 1 }", "f", "No branch of `f` takes `Y()`"],
  ["class A() uses Show", "A", "`A` must define `toString`"],
  ["base class B { fun f(): Int { 1 } }\nclass A() extends B { fun f(): Int { 2 } }", "f", "`f` in `B` is not `overridable`"],
  ["base class A extends A", "A", "`A` inherits from itself"],
  ["class Sink<+T>() { fun put(T): void { void } }", "put", "`+T` may only be given out, and here it is not"],
  ["module M;\nprivate const k: Int = 1;\nmodule end;\nM.k", "k", "`M.k` is private to the module `M`"],
  ["{ 1: Bool }", "1", "`1` has the type `Int`, but `Bool` is needed here"],
  ["Math::abs(1)", "Math", "`Math` is a module, so `.` and a name must follow it"],
  ["Math.abs('c')", "'c'", "`'c'` has the type `Char`, but a type that uses `Number` is needed for `abs`"],
  ["List[1] match { | List.Cons(n, _) -> n }", "List[1] match { | List.Cons(n, _) -> n }", "No branch of this `match` takes `List.Nil()`"],
])("%s is refused", async (source, place, message) => {
  const { diagnostics } = await check(source);
  const found = diagnostics.map((one) => [one.kind, (DECLARATIONS + source).slice(one.start, one.end), one.message.split("\n")[0]]);
  expect(found).toEqual([["type", place, message]]);
});

test.each([
  "Vector[1].sample(2)",
  "SortedMap[1 => 2]",
  "Math.tan(2.0)",
  "class A() extends Result<Int, Int>\nA().x",
])("%s needs more of the library, which is no type error", async (source) => {
  const { diagnostics } = await check(source);
  expect(diagnostics.map(({ kind, severity }) => [kind, severity])).toEqual([["unsupported", "warning"]]);
});

// prettier-ignore
test.each([
  ["x + y * z", { x: "1", y: "2", z: "3" }, "x: Int, y: Int, z: Int", "7"],
  ["x + y", { x: "1.5", y: "2.0" }, "x: Float, y: Float", "3.5"],
  ["!p || x.shl(1) > 1", { p: "true", x: "1" }, "p: Bool, x: Int", "true"],
  ["s + 'c'", { s: "\"ab\"" }, "s: String", "\"abc\""],
  ["f(2) + 1", { f: "n -> n * n" }, "f: (Int) -> Int", "5"],
  ["o match { | Some(n) -> n + 1 | None() -> 0 }", { o: "Some(1)" }, "o: Some<Int>", "2"],
  ["const k: Int;\nk + 1", { k: "1" }, "k: Int", "2"],
  ["x + 1", {}, "x: Int", undefined],
])("%s takes values for its free variables", (source, inputs, variables, value) => {
  const [result] = new Pipeline(frontEnd, source, { inputs }).finish().snapshot().results;
  expect(result.variables.map(({ name, type }) => `${name}: ${type}`).join(", ")).toBe(variables);
  expect(result.value).toBe(value);
});

// prettier-ignore
test.each([
  ["fun f(s: Shape): Int { s match { | Slab{w} -> 1 | _ -> 2 } }", 1],
  ["fun f(n: Int): Int { 1 }", 1],
  ["fun f() { print_string(1) }", 1],
  ["{ c = mutable Cell(1); c.n = 2; c }", 2],
  ["{ c = Cell(1); c.fixed = 2; c }", 1],
  ["{ v = mutable Vector[1]; v[0] = 2; v }", 1],
  ["fun f(_s: shape): Int { 1 }", 1],
  ["'a", 1],
  ["fun f(s: Shape): Int { s match { | Disc(n) | Slab{w => n} -> 1 | _ -> 2 } }", 0],
  ["fun f(n: Int, _n: Int): Int { 1 }", 0],
  ["fun f(_s: thing): Int { 1 }", 0],
  ["fun f() { Dot() }", 0],
  ["fun f(): Int {}", 0],
  ["fun If(): Int { 1 }", 0],
  ["Cell(1 => 2)", 0],
  ["Cell::Bump()", 0],
  ["1 is Int::max", 0],
  ["class A() { const K: Int = 1; }\n1 is A::k", 1],
  ["class A() { type T = Int; }\n(1 : A::t)", 1],
  ["'\\q'", 0],
  ["'abc", 0],
])("%s has %i repairs, each of which is accepted", async (source, count) => {
  const text = DECLARATIONS + source;
  const [{ fixes }] = (await check(source)).diagnostics;
  expect(fixes).toHaveLength(count);
  for (const fix of fixes) {
    const repaired = text.slice(0, fix.start) + fix.text + text.slice(fix.end);
    expect((await check(repaired.slice(DECLARATIONS.length))).diagnostics).toEqual([]);
  }
});
