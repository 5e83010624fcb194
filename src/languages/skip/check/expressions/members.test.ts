import { expect, test } from "vitest";
import { transcript } from "../../../../testing/transcript";

const B = "base class B { static fun s(): Int; static fun t(): Int { 1 } }";
const M =
  "mutable class Cell(mutable n: Int) { readonly fun get(): Int { this.n } mutable fun bump(): void { this.!n = this.n + 1 } fun fixed(): Int { 1 } }";

const says = async (source, ...lines) => expect(await transcript("skip", source)).toEqual(lines);

// prettier-ignore
test.each([
  ["base class B private {x: Int} { static fun make(): C { C{x => 1} } } class C extends B\nC{x => 2}", "type at «C{x => 2}»: The constructor of `C` is private"],
  ["base class B protected {x: Int} { static fun make(): C { C{x => 1} } } class C extends B\nC{x => 2}", "type at «C{x => 2}»: The constructor of `C` is protected"],
  ["base class B {x: Int} { static fun make(): C { C{x => 1} } } class C extends B\nC{x => 2}", "C{x => 2}: C"],
  ["class C private (n: Int) { static fun make(): C { C(1) } }\nC::make()", "C(1): C"],
  ["class C private (n: Int) { static fun make(): C { C(1) } }\nC(1)", "type at «C(1)»: The constructor of `C` is private"],
  ["base class B final (n: Int) { deferred static fun make(): this { static(1) } } class C extends B\nC::make()", "C(1): C"],
  ["base class B(n: Int) { deferred static fun make(): this { static(1) } } class C extends B\nC::make()", "type at «static(1)»: A child of `B` may take other arguments, because its constructor is not `final`"],
  ["base class B(n: Int) { deferred static fun make(): this { static(1) } } class C extends B\nB::make()", "type at «static(1)»: A child of `B` may take other arguments, because its constructor is not `final`", "type at «B::make»: The base class `B` leaves `make` to its children"],
  ["base class B(n: Int) fun f(c: Concrete<B>): B { c(1) }", "type at «c(1)»: A child of `B` may take other arguments, because its constructor is not `final`"],
  ["base class B(n: Int) fun f(c: Base<B>): B { c(1) }", "type at «c(1)»: `B` is a base class, so only its children can be constructed"],
  ["base class B(n: Int) fun f(c: Class<B>): B { c(1) }", "type at «c(1)»: `B` is a base class, so only its children can be constructed"],
  ["mutable class C(f: Int -> Int)\n(mutable C(x -> x)).f(1)", "1: Int"],
  ["mutable class C(f: Int -> Int)\n(mutable C(x ~> x)).f(1)", "1: Int"],
  ["mutable class C(f: Int -> Int)\n(C(x -> x)).f(1)", "type at «(C(x -> x)).f»: `f` holds a `->` lambda, which only a mutable object can give out", "type at «x -> x»: `x -> x` has the type `(_) -> _`, but `(Int) ~> Int` is needed for `C`"],
  ["mutable class C(f: Int -> Int)\n(C(x ~> x)).f(1)", "type at «(C(x ~> x)).f»: `f` holds a `->` lambda, which only a mutable object can give out"],
  ["Int()", "type at «Int()»: `Int` has no constructor"],
  ["Vector()", "type at «Vector()»: `Vector` has no constructor"],
  ["mutable Some(1)", "type at «Some(1)»: `Some` is not a `mutable class`"],
  ["mutable 1[0]", "type at «1[0]»: `mutable` must be followed by a constructor call or a collection literal | To select from the new object, write `(mutable C(…)).x`.", "type at «1[0]»: `Int` has no member `get`"],
  ["(x -> x + 1)(2)", "3: Int"],
  ["(1, ...)", "warning at «...»: `...` stands for something that is left out | What needs it has no value.", "unknown: Something is left out"],
  ["class C(...)\nC(1) match { | C(a, _) -> a }", "warning at «...»: `...` stands for something that is left out | What needs it has no value.", "unknown: Some fields of `C` may be left out"],
  ["class C {...}\nC{x => 1}.y", "warning at «...»: `...` stands for something that is left out | What needs it has no value.", "unknown: Some fields of `C` may be left out"],
  ["module M; const k: Int = 1; module end; const M: Int = 2;\nM.k", "1: Int"],
  ["module M; const k: Int = 1; module end; const M: Int = 2;\nM.toString()", '"2": String'],
])("construction: %j", says);

// prettier-ignore
test.each([
  [`${B} class D() { static fun s(): Int { 1 } fun m(): Int { 2 } }\nB::t()`, "1: Int"],
  [`${B} class D() { static fun s(): Int { 1 } fun m(): Int { 2 } }\nB::s()`, "type at «B::s»: The base class `B` leaves `s` to its children"],
  [`${B} class D() { static fun s(): Int { 1 } fun m(): Int { 2 } }\nD::m()`, "type at «D::m»: `m` belongs to each object, not to the class `D`"],
  [`${B} class D() { static fun s(): Int { 1 } fun m(): Int { 2 } }\nD().s()`, "type at «D().s»: `s` belongs to the class, so it is written `D::s`"],
  [`${B} class D() { static fun s(): Int { 1 } fun m(): Int { 2 } }\nD()::s()`, "type at «D()::s»: `D()` is not a class, so `::` cannot follow it | `class(x)` gives the class of an object."],
  [`${B} class D() { static fun s(): Int { 1 } fun m(): Int { 2 } }\nD::S()`, "type at «D::S»: `D` has no static member `S` | Write `s`: «S» → «s»"],
  [`${B} class D() { static fun s(): Int { 1 } fun m(): Int { 2 } }\nD().M()`, "type at «D().M»: `D` has no member `M` | Write `m`: «M» → «m»"],
  [`${B} class D() { static fun s(): Int { 1 } fun m(): Int { 2 } }\nD() + 1`, "type at «D() + 1»: `D` has no operator `+` | In Skip, an operator is a method of its left operand."],
  [`${B} class D() { static fun s(): Int { 1 } fun m(): Int { 2 } }\n(1, 2).i2`, "type at «(1, 2).i2»: `(Int, Int)` has no member `i2`"],
  [`${B} class D() { static fun s(): Int { 1 } fun m(): Int { 2 } }\n(1, 2).i1`, "2: Int"],
  [`${B} class D() { static fun s(): Int { 1 } fun m(): Int { 2 } }\nVector[1].i0`, "type at «Vector[1].i0»: `Vector<Int>` has no member `i0`"],
  [`${M}\n(mutable Cell(1)).fixed()`, "type at «(mutable Cell(1)).fixed»: `fixed` needs an immutable object, but this one is `mutable Cell` | A `readonly` method takes any object."],
  [`${M}\nCell(1).bump()`, "type at «Cell(1).bump»: `bump` needs a mutable object, but this one is `Cell`"],
  [`${M}\nCell(1).get()`, "1: Int"],
  [`${M}\nCell(1).fixed()`, "1: Int"],
  ["base class B { protected fun f(): Int { 1 } } base class Top class C() extends B, Top { fun g(b: B): Int { b.f() } } class D() extends Top { fun g(c: C): Int { c.f() } }", "type at «c.f»: `f` is protected in `B`"],
  ["base class B { deferred fun f(): this; deferred fun g(): Int { _ = this.f(); 1 } } base class O { deferred fun h(b: B): Int { _ = b.f(); 1 } }"],
  ["base class B { deferred fun f(): this; deferred fun g(): Int { _ = this.f(); 1 } } base class O { fun h(b: B): Int { _ = b.f(); 1 } }", "type at «b.f»: `f` is `deferred`, so it can be called only on `this` or from a `deferred` method"],
  ["base class B { deferred fun f(): this; fun g(): Int { _ = this.f(); 1 } } base class O { deferred fun h(b: B): Int { _ = b.f(); 1 } }"],
  ["base class B { deferred fun f(): this; fun g(): Int { _ = this.f(); 1 } } base class O { fun h(b: B): Int { _ = b.f(); 1 } }", "type at «b.f»: `f` is `deferred`, so it can be called only on `this` or from a `deferred` method"],
  ["module M; private fun f(): Int { 1 } fun g(): Int { f() } module end;\nM.f()", "type at «f»: `M.f` is private to the module `M`"],
  ["module M; private fun f(): Int { 1 } fun g(): Int { f() } module end;\nM.g()", "1: Int"],
  ["module M; private fun f(): Int { 1 } fun g(): Int { f() } module end;\nM.g", "M.g: () ~> Int"],
  ["module M; private fun f(): Int { 1 } fun g(): Int { f() } module end;\nM.h()", "unknown: `M.h` is not declared"],
  ["fun f(): Int { this }", "type at «this»: `this` means something only in a method"],
  ["fun f(): Int { static }", "type at «static»: `static` means something only in a method"],
  ["fun f(): Int { _ }", "type at «_»: `_` ignores a value, so it has none to give"],
  ["fun f(): Int { Unknown }", "type at «Unknown»: There is no class or constant `Unknown`"],
  ["fun f(): Int { List.nothing }", "warning at «nothing»: Fixity's library for Skip has no `List.nothing`"],
  ["fun f(): Int { ...; x }", "warning at «...»: `...` stands for something that is left out | What needs it has no value."],
  ["fun f(): Int { ...; X }", "warning at «...»: `...` stands for something that is left out | What needs it has no value.", "type at «X»: There is no class or constant `X`"],
])("selection: %j", says);

// prettier-ignore
test.each([
  ["x.toFloat()", "unknown: `x` has no value | x: ? (guessed)"],
  ["x.chars()", "unknown: `x` has no value | x: String (guessed)"],
  ["x.size()", "unknown: `x` has no value | x: ? (guessed)"],
  ["x + 'a'", "unknown: `x` has no value | x: String (guessed)"],
  ["x + true", "unknown: `x` has no value | x: String (guessed)"],
  ["x + 1.5", "unknown: `x` has no value | x: Float (guessed)"],
  ["f(1) + f(2)", "unknown: `f` has no value | f: (Int) -> Int (guessed)"],
  ["x match { | Some(y) -> y + 1 | None() -> 0 }", "unknown: `x` has no value | x: ?Int (guessed)"],
  ["(x : Unseen)", "unknown: `Unseen` is not declared, and `x` has no value | x: ? (guessed)"],
  ["x match { | Unseen(y) -> y }", "unknown: `Unseen` is not declared, and `x` has no value | x: ? (guessed)"],
  ["class P(n: Int) class Q(n: Int)\nx.n + 1", "unknown: `x` has no value | x: ? (guessed)"],
  ["class P(n: Int) \nx.n + 1", "unknown: `x` has no value | x: P (guessed)"],
])("free names: %j", says);

// prettier-ignore
test.each([
  ["x + 1\n1 + true\ny + 1", { x: "1", y: "2" }, "type at «true»: `true` has the type `Bool`, but `Int` is needed for `+`", "2: Int | x: Int", "3: Int | y: Int"],
  ["x + 1\n1 + true\ny + 1", { x: "true", y: "2" }, "type at «true»: `true` has the type `Bool`, but `Int` is needed for `+`", "unknown: The value entered for `x` has an error: `Bool` has no operator `+` | x: Bool (`Bool` has no operator `+`)", "3: Int | y: Int"],
  ["x + true\n1", { x: "1.5" }, "unknown: The value entered for `x` has an error: `true` has the type `Bool`, but `Float` is needed for `+` | x: Float (`true` has the type `Bool`, but `Float` is needed for `+`)", "1: Int"],
])("free names: %j with %j", async (source, inputs, ...lines) => {
  expect(await transcript("skip", source, inputs)).toEqual(lines);
});

// prettier-ignore
test.each([
  ["1 + 1;\n2", "type at «1 + 1»: `1 + 1` has the type `Int`, but `void` is needed before `;` | On a line of its own and without the `;`, it gives a result. | Discard the value: «» → «_ = »", "2: Int"],
  ["(1 : Int);\n2", "type at «(1 : Int)»: `(1 : Int)` has the type `Int`, but `void` is needed before `;` | On a line of its own and without the `;`, it gives a result. | Discard the value: «» → «_ = »", "2: Int"],
  ["if (true) 1 else 2;\n2", "type at «1»: `1` has the type `Int`, but `void` is needed before `;`", "type at «2»: `2` has the type `Int`, but `void` is needed before `;`", "2: Int"],
  ["!_ = 1;\n2", "2: Int"],
  ["yield 1;\n2", "unknown: What this `yield` does depends on the code around it", "2: Int"],
  ["yield break;\n2", "unknown: What this `yield` does depends on the code around it", "2: Int"],
  ["break void;\n2", "unknown: What this `break` does depends on the code around it", "2: Int"],
  ["return 1;\n2", "2: Int"],
  ["fun f(): void { !x = 1 }", "type at «x»: There is no variable `x` to assign to | Without the `!`, `x = …` binds a new one."],
  ["fun f(): void { !_ = 1 }"],
  ["fun f(): void { x: Float = 1; _ = x }", "type at «1»: `1` has the type `Int`, but `Float` is needed for `x` | Skip never mixes `Int` and `Float`. Convert with `.toFloat()` or `.toInt()`. | Write `1.0`: «1» → «1.0»"],
  ["fun f(): void { x: Int = 1.5; _ = x }", "type at «1.5»: `1.5` has the type `Float`, but `Int` is needed for `x` | Skip never mixes `Int` and `Float`. Convert with `.toFloat()` or `.toInt()`."],
  ["fun f(): void { x: Float = 0x1; _ = x }", "type at «0x1»: `0x1` has the type `Int`, but `Float` is needed for `x` | Skip never mixes `Int` and `Float`. Convert with `.toFloat()` or `.toInt()`."],
  ["v = mutable Vector[1];\nv.push(n);\nv", "v = mutable Vector[1]", "unknown: `n` has no value | n: Int", "unknown: `v` is not known: `n` has no value | n: Int"],
  ["v = mutable Vector[1];\nprint_raw(`${v.size()}${n}`);\nv", "v = mutable Vector[1]", "unknown: `n` has no value | n: ? (guessed)", "mutable Vector[1]: mutable Vector<Int>"],
  ["v = mutable Vector[1];\nfor (_ in v) { _ = n + 1 };\nv", "v = mutable Vector[1]", "unknown: `n` has no value | n: Int (guessed)", "mutable Vector[1]: mutable Vector<Int>"],
  ["v = mutable Vector[1];\n_ = v[n];\nv", "v = mutable Vector[1]", "unknown: `n` has no value | n: Int", "mutable Vector[1]: mutable Vector<Int>"],
  ["v = mutable Vector[1];\n_ = max(v.size(), n);\nv", "v = mutable Vector[1]", "unknown: `n` has no value | n: Int", "mutable Vector[1]: mutable Vector<Int>"],
  ["v = mutable Vector[1];\nv![0] = n;\nv", "v = mutable Vector[1]", "unknown: `n` has no value | n: Int", "unknown: `v` is not known: `n` has no value | n: Int"],
  [`${M}\nc = mutable Cell(1);\n_ = c.n + k;\nc.n`, "c = mutable Cell(1)", "unknown: `k` has no value | k: Int", "1: Int"],
  [`${M}\nc = mutable Cell(1);\n_ = c.get() + k;\nc.n`, "c = mutable Cell(1)", "unknown: `k` has no value | k: Int", "1: Int"],
  [`${M}\nc = mutable Cell(1);\nc.!n = k;\nc.n`, "c = mutable Cell(1)", "unknown: `k` has no value | k: Int", "unknown: `c` is not known: `k` has no value | k: Int"],
  [`${M}\nc = mutable Cell(1);\nif (k) c.bump();\nc.n`, "c = mutable Cell(1)", "unknown: `k` has no value | k: Bool", "unknown: `c` is not known: `k` has no value | k: Bool"],
  ["x = 1;\n...;\nx", "warning at «...»: `...` stands for something that is left out | What needs it has no value.", "x = 1", "unknown: Something is left out", "unknown: `x` is not known: Something is left out"],
])("statements: %j", says);
