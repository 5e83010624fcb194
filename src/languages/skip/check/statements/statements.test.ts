import { expect, test } from "vitest";
import { summary } from "../../../../testing";

const DECLARATIONS = `
mutable class Cell(mutable n: Int, private mutable hidden: Int = 0)
`;

// prettier-ignore
test.each([
  ["{ n = 1; !n = true; n }", "type at «true»: `true` has the type `Bool`, but `Int` is needed for `n`"],
  ["{ n: Bool = 1; n }", "type at «1»: `1` has the type `Int`, but `Bool` is needed for `n`"],
  ["fun f(): void { !n = 1 }", "type at «n»: There is no variable `n` to assign to\nWithout the `!`, `n = …` binds a new one."],
  ["{ (a, b) = 1; a + b }", "type at «(a, b)»: `(a, b)` takes a tuple of 2 parts, but the value has the type `Int`"],
  ["{ (a, b) = (1, 2, 3); a + b }", "type at «(a, b)»: `(a, b)` takes a tuple of 2 parts, but the value has the type `(Int, Int, Int)`"],
  ["{ (a, a) = (1, 2); a }", "type at «a»: `a` is already bound\nA name cannot hide another. To assign to it, write `!a = …`."],
  ["{ n = 1; !n =. toString(); n }", "type at «toString()»: `toString()` has the type `String`, but `Int` is needed for `n`"],
  ["{ n = 1; n =. negate(); n }", "type at «n»: `=.` assigns, so its target needs a `!`"],
  ["{ c = mutable Cell(1); c.!n = true }", "type at «true»: `true` has the type `Bool`, but `Int` is needed for the field `n`"],
  ["{ c = mutable Cell(1); c.!m = 1 }", "type at «m»: `mutable Cell` has no field `m`"],
  ["{ c = mutable Cell(1); c.!hidden = 1 }", "type at «hidden»: `hidden` is private in `Cell`"],
  ["{ c = Cell(1); c.!n = 1 }", "type at «c»: `c` has the type `Cell`, which is not mutable\nWith the `!` at the front, the variable gets a changed copy."],
  ["{ c = Cell(1); !c.n = true; c }", "type at «true»: `true` has the type `Bool`, but `Int` is needed for the field `n`"],
  ["{ c = Cell(1); !c.n = 2; c.n }", "2"],
  ["{ v = mutable Vector[1]; v![0] = true }", "type at «true»: `true` has the type `Bool`, but `Int` is needed for `set`"],
  ["{ v = Vector[1]; v![0] = 2 }", "type at «v![0]»: `set` needs a mutable object, but this one is `Vector<Int>`"],
  ["{ v = mutable Vector[1]; !v[0] = 2; v }", "type at «v[0]»: `v[0]` has the type `void`, but `mutable Vector<Int>` is needed for `v`"],
  ["mutable class W(mutable n: Int) { mutable fun mset(i: Int, v: Int): void { this.!n = i - v } }\n{ w = mutable W(0); w![5] = 1; w.n }", "4"],
  ["mutable class W(mutable n: Int) { mutable fun mpushBack(v: Int): void { this.!n = v } }\n{ w = mutable W(0); w![] = 3; w.n }", "3"],
  ["class W(n: Int) { fun set(v: Int): W { W(v) } fun pushBack(Int): W { W(0) } }\n{ w = W(1); !w[] = 3; w }", "W(3)"],
])("assignments: %j", async (source, expected) => {
expect(await summary("skip", DECLARATIONS + source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["while (1) void", "type at «1»: `1` has the type `Int`, but `Bool` is needed as a condition"],
  ["while (true) void", "type at «true»: Skip writes `loop` for `while (true)`"],
  ["while ((true)) break 1 else 2", "type at «true»: Skip writes `loop` for `while (true)`"],
  ["while (false) void", "void"],
  ["do break void while (true)", "void"],
  ["while (false) 1", "type at «1»: `1` has the type `Int`, but `void` is needed as the body of a loop"],
  ["while (false) break 1", "type at «1»: `1` has the type `Int`, but `void` is needed in a loop without `else`"],
  ["while (false) break 1 else 'a'", "type at «'a'»: `'a'` has the type `Char`, but `Int` is needed to go with the loop's `break`"],
  ["loop break 'a'", "'a'"],
  ["for (_ in 1) void", "type at «1»: `Int` has no member `values`"],
  ["for (n in Array[1]) void", "type at «n»: `n` is never used\nSkip refuses an unused name unless it starts with `_`."],
  ["for (k => v in Map[1 => 'a']) _ = k + v", "type at «v»: `v` has the type `Char`, but `Int` is needed for `+`"],
  ["class I() { fun values(): I { this } fun next(): Int { 1 } }\nfor (_ in I()) void", "type at «I()»: A loop needs `next` to give an option, not `Int`"],
])("loops: %j", async (source, expected) => {
expect(await summary("skip", DECLARATIONS + source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["fun f(): void { break void }", "type at «break»: `break` needs a loop around it"],
  ["fun f(): void { continue }", "type at «continue»: `continue` needs a loop around it"],
  ["fun f(): void { loop _ = () -> break void }", "type at «break»: `break` needs a loop around it"],
  ["const k: Int = return 1;", "type at «return»: `return` needs a function around it"],
  ["fun f(): Int { if (true) return 'a'; 1 }", "type at «'a'»: `'a'` has the type `Char`, but `Int` is needed after `return`"],
  ["fun f(): Int { if (true) return 1 else 2 }", "type at «return»: Skip refuses a `return` where the function ends anyway"],
  ["fun f(): Int { if (true) 1 else return 2 }", "type at «return»: Skip refuses a `return` where the function ends anyway"],
  ["fun f(): Int { 1 match { | _ -> return 1 } }", "type at «return»: Skip refuses a `return` where the function ends anyway"],
  ["fun f(): Int { try { 1 } catch { | _ -> return 1 } }", "type at «return»: Skip refuses a `return` where the function ends anyway"],
  ["fun f(): Int { while (false) break 1 else return 2 }", "type at «return»: Skip refuses a `return` where the function ends anyway"],
  ["fun f(): Int { yield 1 }", "type at «Int»: A function that yields gives a `mutable Iterator`, not `Int`"],
  ["fun f(): mutable Iterator<Int> { yield 'a' }", "type at «'a'»: `'a'` has the type `Char`, but `Int` is needed after `yield`"],
  ["fun f(): mutable Iterator<Int> { yield 1; 2 }", "type at «2»: `2` has the type `Int`, but `void` is needed as the result"],
  ["fun f(): mutable Iterator<Int> { if (true) return 1; yield 1 }", "type at «return»: A function that yields ends with `yield break`, not `return`"],
])("jumps: %j", async (source, expected) => {
expect(await summary("skip", DECLARATIONS + source)).toBe(expected);
});

// prettier-ignore
test.each([
  ["class A() { fun f(): void { #forEachField (#f) void } }", "type at «#forEachField (#f) void»: `#forEachField` means something only in a `macro` method"],
  ["class A() { macro fun f(): void { #forEachField (#thisClassName) void } }", "type at «#thisClassName»: `#thisClassName` is already bound"],
  ["class A() { macro fun f(): void { #forEachField (#f) 1 } }", "type at «1»: `1` has the type `Int`, but `void` is needed as the body of a loop"],
  ["class A() { macro fun f(): void { #forEachField (#f, #name) _ = 1 + #name } }", "type at «#name»: `#name` has the type `String`, but `Int` is needed for `+`"],
])("macros: %j", async (source, expected) => {
expect(await summary("skip", DECLARATIONS + source)).toBe(expected);
});
