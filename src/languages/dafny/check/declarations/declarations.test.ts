import { expect, test } from "vitest";
import { staticProblems } from "../../../../testing";

const overriding = (old, next) => `trait T { ${old} } class C extends T { ${next} }`;
const refining = (old, next) => `abstract module A { ${old} } abstract module B refines A { ${next} }`;
const needing = (characteristic, type) => `class C {} type Some = n: int | n > 0 witness *
  datatype Box<X> = Box(X) datatype Secret = Secret(ghost int) codatatype S = S(S)
  method Need<X(${characteristic})>() method M() { Need<${type}>(); }`;

const faultsIn = (source) => staticProblems("dafny", source);

// Each row has a text, the part that makes it wrong, what mends it, and the message.
// prettier-ignore
test.each([
  ["const a := 1 function a(): int", "const a", "const b", "type at «a»: `a` is already declared here"],
  ["datatype D = A | A", "| A", "| B", "type at «A»: `D` already has a constructor `A`"],
  ["class C { constructor () constructor (n: int) }", "(n", "Of(n", "type at «constructor»: A class can have only one constructor without a name"],
  ["type P<X, X>", "X,", "Y,", "type at «X»: `X` is already declared here"],
  ["method M(a: Thing)", "Thing", "int", "type at «Thing»: There is no type named `Thing`"],
  ["module A {} method M(a: A.T)", "{}", "{ type T }", "type at «T»: There is no type named `T` in `A`"],
  ["type P<X> method M(a: P<int, int>)", "int, ", "", "type at «P»: `P` takes 1 type argument, not 2"],
  ["class C { var s: seq }", "seq", "seq<int>", "type at «seq»: `seq` takes 1 type argument, not 0"],
  ["datatype D = A method M(d: D?)", "datatype D = A", "class D {}", "type at «D?»: `D` is not a class or a reference trait, so there is no `D?`"],
  ["datatype A = X datatype B = X const c := X", ":= X", ":= A.X", "type at «X»: `X` is declared in more than one place, so it needs a qualifier"],
  ["class C { var v: int static function F(): int { v } }", "static ", "", "type at «v»: `v` needs an object, and there is no `this` here"],
  ["class C { static method M() modifies `v var v: int }", "static ", "", "type at «`v»: There is no `this` here"],
  ["twostate predicate P() ghost predicate Q() { P() }", "ghost", "twostate", "type at «P»: `P` is `twostate`, and there is no earlier state here"],
  ["predicate P() method M() { label L: assert P@L(); }", "predicate", "twostate predicate", "type at «L»: Only `twostate` declarations take `@` and a label"],

  ["module A {} module A {}", "A", "B", "type at «A»: There is already a module named `A`"],
  ["module B { import A }", "module B", "module A {} module B", "type at «A»: There is no module named `A`"],
  ["module A {} module B { import A.C }", "{}", "{ module C {} }", "type at «C»: `A` has no module named `C`"],
  ["module A {} module B { import A const A := 1 }", "import A", "import I = A", "type at «A»: `A` is already declared in this module"],
  ["module A { const k := 1 } module B { import A const j := k }", "import", "import opened", "type at «k»: `k` is not declared"],
  ["module A {} const c := A.k", "{}", "{ const k := 1 }", "type at «k»: The module `A` has no `k`"],
  ["module A { type T } module B { type T } module C { import opened A import opened B method M(t: T) }", "t: T", "t: A.T", "type at «T»: `T` is declared in more than one place, so it needs a qualifier"],
  ["abstract module A {} module B { import A }", "module B", "abstract module B", "type at «A»: Only an abstract module can import the abstract module `A`"],
  ["module A { export E } module B { import A }", "import A", "import A`E", "type at «A»: `A` has no default export set, so the import must name one"],
  ["module A { export E } module B { import A`F }", "`F", "`E", "type at «F»: `A` has no export set named `F`"],
  ["module A { export E export E }", "E", "F", "type at «E»: There is already an export set with this name"],
  ["module A { export provides k }", "}", "const k := 1 }", "type at «k»: There is nothing named `k` to export"],
  ["module A { export reveals M method M() }", "reveals", "provides", "type at «M»: `M` has no definition to reveal. Use `provides`"],
  ["module A { export E provides k export F const k := 1 } module B { import A`F const j := A.k }", "export F", "export F extends E", "type at «k»: The module `A` does not export `k`"],
  ["module A { export provides * datatype D = X } module B { import A const d := A.X }", "provides", "reveals", "type at «X»: The module `A` does not export `X`"],

  ["function F(): int { true }", "true", "1", "type at «true»: The result of `F` must be `int`, but `true` is `bool`"],
  ["const c: bool := 1", "bool", "real := 1.0 const d: int", "type at «1»: The value of `c` must be `bool`, but `1` is `int`"],
  ["function F(n: int): int requires n", "requires", "decreases", "type at «n»: The `requires` clause must be `bool`, but `n` is `int`"],
  ["function F(n: int): int reads n", "n: int", "n: set<object>", "type at «n»: `reads` needs an object or a collection of objects, not `int`"],
  ["method M() returns (r: int) requires r > 0", "requires", "ensures", "type at «r»: `r` is not declared"],
  ["type T = n: int | n", "| n", "| n == 0", "type at «n»: A constraint must be `bool`, but `n` is `int`"],
  ["type T = n: int | n > 0 witness true", "true", "1", "type at «true»: The witness must be `int`, but `true` is `bool`"],
  ["newtype N = (int, int)", "(int, int)", "int", "type at «N»: A newtype cannot be made from `(int, int)`"],
  ["datatype D = A(x: int, x: int)", "x", "y", "type at «x»: `x` is already declared here"],
  ["datatype D = A(x: int) | B(x: real)", "real", "int", "type at «x»: `x` is `int` in `A`, so it must be that here too"],
  ["class C {} module A { class D {} const d: D }", "d: D", "d: D?", "type at «d»: `d` needs a value, because `D` has no default one"],
  ["function F(older s: set<object>): int", "int", "bool", "type at «older s: set<object>»: Only a predicate can have an `older` parameter"],
  ["function F(n: nat): int decreases F(0) { if n == 0 then 0 else F(n - 1) }", "F(0)", "n", "type at «F»: A `decreases` clause cannot use `F`, which is recursive with `F`"],
  ["function F(n: int): int { var f := F; 0 }", ":= F", ":= F(0)", "type at «F»: `F` is recursive with `F`, so here it can only be called"],
  ["method N() decreases * method M() { N(); }", "M()", "M() decreases *", "type at «N()»: This may never end, so `M` needs `decreases *` too"],
  ["least predicate P(n: int) { P(n) ==> n > 0 }", "==>", "||", "type at «P(n)»: A `least predicate` can call itself only in a positive position"],
  ["least predicate P(n: int) { n > 0 <== P(n) }", "<==", "&&", "type at «P(n)»: A `least predicate` can call itself only in a positive position"],
  ["least predicate P(n: int) { if P(n) then true else false }", "P(n) then true", "n > 0 then !!P(n)", "type at «P(n)»: A `least predicate` can call itself only in a positive position"],
  ["least predicate P(n: int) { forall k | P(k) :: k > n }", "forall", "exists", "type at «P(k)»: A `least predicate` can call itself only in a positive position"],

  [needing("==", "int -> int"), "int -> int", "set<int>", "type at «Need<int -> int>»: `X` needs a type that supports equality, and `int -> int` is not one"],
  [needing("==", "seq<S>"), "seq<S>", "seq<C>", "type at «Need<seq<S>>»: `X` needs a type that supports equality, and `seq<S>` is not one"],
  [needing("==", "map<int, Secret>"), "int, Secret", "int, Some", "type at «Need<map<int, Secret>>»: `X` needs a type that supports equality, and `map<int, Secret>` is not one"],
  [needing("==", "(int, Box<S>)"), "Box<S>", "Box<int>", "type at «Need<(int, Box<S>)>»: `X` needs a type that supports equality, and `(int, Box<S>)` is not one"],
  [needing("!new", "Box<C>"), "Box<C>", "Box<S>", "type at «Need<Box<C>>»: `X` needs a type that holds no references, and `Box<C>` is not one"],
  [needing("0", "C"), "<C>", "<C?>", "type at «Need<C>»: `X` needs a type that has a default value, and `C` is not one"],
  [needing("0", "Box<Some>"), "Box<Some>", "seq<Some>", "type at «Need<Box<Some>>»: `X` needs a type that has a default value, and `Box<Some>` is not one"],
  [needing("00", "Some"), "witness *", "ghost witness 1", "type at «Need<Some>»: `X` needs a type that is known not to be empty, and `Some` is not one"],
  ["method M(s: set<int -> int>)", "set", "seq", "type at «s: set<int -> int>»: `set<int -> int>` needs a type that supports equality, and `int -> int` is not one"],
  ["function F<X>(x: X, s: seq<X>): bool { x in s }", "<X>", "<X(==)>", "type at «x in s»: In compiled code, `in` needs a type that supports equality, and `X` is not one"],
  ["function F<X>(s: seq<X>): bool { s == s }", "== s", "== []", "type at «s == s»: In compiled code, `==` needs a type that supports equality, and `seq<X>` is not one"],
  ["function F<X>(m: map<int, X>): int { |m.Values| }", "Values", "Keys", "type at «m.Values»: `Values` needs a type that supports equality, and `X` is not one"],

  ["class A {} class C extends A {}", "class A", "trait A", "type at «A»: Only a trait can be extended, and `A` is not one"],
  ["trait A extends B {} trait B extends A {}", " extends B", "", "type at «A»: `B` extends itself"],
  ["trait A { method M() {} } trait B { method M() {} } class C extends A, B {}", "M", "N", "type at «C»: `C` inherits `M` from more than one trait"],
  ["module A { trait T {} } module B { import A class C extends A.T {} }", "trait", "trait {:termination false}", "type at «C»: `T` is in another module, so extending it needs `@AssumeCrossModuleTermination`, or `{:termination false}` on the trait"],
  [overriding("var v: int", "var v: int"), "var v", "var w", "type at «var»: `v` cannot override the one in `T`: that is a field"],
  [overriding("method M()", "static method M() {}"), "static ", "", "type at «M»: `M` cannot override the one in `T`: static members cannot take part in overriding"],
  [overriding("lemma M()", "ghost method M() {}"), "ghost method", "lemma", "type at «M»: `M` cannot override the one in `T`: they are different kinds of member"],
  [overriding("function F(): int { 1 }", "function F(): int { 2 }"), " { 1 }", "", "type at «F»: `F` cannot override the one in `T`: that one has a body already"],
  [overriding("method M()", "method M() decreases * {}"), "M()", "M() decreases *", "type at «M»: `M` cannot override the one in `T`: that one must end, and this one has `decreases *`"],
  [overriding("function F(): real", "function F(): int { 2 }"), "real", "int", "type at «F»: `F` cannot override the one in `T`: their results differ"],
  [overriding("method M<X>(x: X) returns (r: X)", "method M<Y>(y: Y) returns (r: int) { r := *; }"), "r: X", "r: int", "type at «M»: `M` cannot override the one in `T`: their results differ"],

  [refining("", "method M... {}"), "...", "()", "type at «M»: `M` has a `...`, but there is nothing of that name to refine"],
  [refining("const c := 1", "const c := 2"), " := 1", ": int", "type at «c»: A refinement cannot change the value of `c`"],
  [refining("const c: int", "const c: nat := 2"), "nat", "int", "type at «c»: A refinement cannot change how the type of `c` is written"],
  [refining("const c: int", "const c: int"), "const c: int }", "const d: int }", "type at «c»: A refinement cannot declare `c` again, except to give it a value or make it ghost"],
  [refining("class C { var v: int }", "class C ... { ghost var v: nat }"), "nat", "int", "type at «v»: `v` must keep its type, written as before"],
  [refining("class C {}", "class C { var v: int }"), "C { var", "C ... { var", "type at «C»: `C` is already defined in the module that this one refines. Write `...` to add to it"],
  [refining("type T { function F(): int }", "type T = int"), "{ function F(): int }", "", "type at «T»: `T` has members, so a synonym or a subset type cannot refine it"],
  [refining("type T", "const T := 1"), "const T := 1", "datatype T = X", "type at «T»: `T` is a type in the module that this one refines"],
  [refining("method M(n: int)", "method M(n: int) requires n > 0 {}"), "requires", "ensures", "type at «requires»: A refinement cannot add a `requires` clause"],
  [refining("method M() returns (r: int)", "method M() returns (s: int) { s := 1; }"), "(r:", "(s:", "type at «M»: `M` must keep the parameters and results of what it refines"],
  [`module X {} ${refining("import I : X", "import opened I = X")}`, "opened ", "", "type at «I»: `I` must be not opened, as in the module that this one refines"],
])("%j is refused until `%s` is mended", async (source, wrong, right, message) => {
  expect((await faultsIn(source))[0]).toBe(message);
  expect(await faultsIn(source.replace(wrong, right))).toEqual([]);
});
