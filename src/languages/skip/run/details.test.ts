import { expect, test } from "vitest";
import { transcript } from "../../../testing/transcript";

const says = async (source, ...lines) => expect(await transcript("skip", source)).toEqual(lines);

// prettier-ignore
test.each([
  ["module M; fun f(): Int { 1 } class C(n: Int) { fun m(): Int { 1 } static fun s(): Int { 2 } } module end;\nM.f", "M.f: () ~> Int"],
  ["module M; fun f(): Int { 1 } class C(n: Int) { fun m(): Int { 1 } static fun s(): Int { 2 } } module end;\nM.C(1).m", "M.C(1).m: () ~> Int"],
  ["module M; fun f(): Int { 1 } class C(n: Int) { fun m(): Int { 1 } static fun s(): Int { 2 } } module end;\nM.C::s", "M.C::s: () ~> Int"],
  ["module M; fun f(): Int { 1 } class C(n: Int) { fun m(): Int { 1 } static fun s(): Int { 2 } } module end;\nM.C", "M.C: Concrete<M.C>"],
  ["module M; fun f(): Int { 1 } class C(n: Int) { fun m(): Int { 1 } static fun s(): Int { 2 } } module end;\nvoid", "void: void"],
  ["module M; fun f(): Int { 1 } class C(n: Int) { fun m(): Int { 1 } static fun s(): Int { 2 } } module end;\nclass(M.C(1)) == M.C", "true: Bool"],
  ["module M; fun f(): Int { 1 } class C(n: Int) { fun m(): Int { 1 } static fun s(): Int { 2 } } module end;\nclass(1.5)", "Float: Concrete<Float>"],
  ["module M; fun f(): Int { 1 } class C(n: Int) { fun m(): Int { 1 } static fun s(): Int { 2 } } module end;\nclass('a')", "Char: Concrete<Char>"],
  ["module M; fun f(): Int { 1 } class C(n: Int) { fun m(): Int { 1 } static fun s(): Int { 2 } } module end;\nclass(void)", "type at «void»: A value of type `void` has no class"],
  ["module M; fun f(): Int { 1 } class C(n: Int) { fun m(): Int { 1 } static fun s(): Int { 2 } } module end;\n1 with {}", "1: Int"],
  ["class A() class B()\nclass(A()) == class(A())", "true: Bool"],
  ["class A() class B()\nfreeze(freeze(mutable Vector[1]))", "Vector[1]: Vector<Int>"],
  ["class A() class B()\nVector[1][9223372036854775807]", "runtime at «Vector[1][9223372036854775807]»: The index 9223372036854775807 is outside this `Vector` of 1 element | Nothing catches this `OutOfBounds`."],
  ["class A() class B()\n1.5 match { | 1.5 -> 1 | _ -> 2 }", "1: Int"],
  ["class A() class B()\n(1, 2) match { | (_ @ 2, _) -> 1 | _ -> 2 }", "2: Int"],
  ["base class B { children = A() | C() }\n(A() : B) as C _", "runtime at «(A() : B) as C _»: `A()` does not match `C _` | Nothing catches this `InvalidCast`."],
  ['class Oops() extends Exception { fun getMessage(): String { "" } }\nthrow Oops()', "runtime at «throw Oops()»: Nothing catches `Oops()`"],
  ['class Oops() extends Exception { fun getMessage(): String { "two  words" } }\nthrow Oops()', "runtime at «throw Oops()»: two words | Nothing catches this `Oops`."],
  ['const k: Int; fun main(): void { print_raw("a") }', "prints a"],
  ["for (i in Range(0, 2)) { print_raw(`${i}`) };", "prints 01"],
  ["for (i => _ in Range(0, 2)) { print_raw(`${i}`) };", "type at «Range(0, 2)»: `Range` has no member `items`"],
  ["fun f(a: Int, b: Int = 5): Int { a + b }\n(x -> x(1))(f)", "type at «x(1)»: `x` takes 2 arguments, not 1"],
  ["fun f(a: Int, b: Int = 5): Int { a + b }\n(x -> x(1, 2))(f)", "3: Int"],
  ["fun f(a: Int, b: Int = 5): Int { a + b }\n(x -> x(1, 2, 3))(f)", "type at «x(1, 2, 3)»: `x` takes 2 arguments, not 3"],
  ["debug(Vector<Int>[]);", "prints Vector[]\n"],
  ["debug(Map<Int, Int>[]);", "prints Map[]\n"],
  ['debug(Map[1 => "a"]);', 'prints Map[1 => "a"]\n'],
  ["debug((1, 'a', 1.5));", 'prints (1, Char(97, "a"), 1.5)\n'],
  ["debug(None());", "prints None()\n"],
])("values: %j", says);
