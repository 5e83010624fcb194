import { expect, test } from "vitest";
import { analyze } from "../../../../analysis";

const overriding = (old, next) => `trait T { ${old} } class C extends T { ${next} }`;
const refining = (old, next) => `abstract module A { ${old} } abstract module B refines A { ${next} }`;
const needing = (characteristic, type) => `class C {} type Some = n: int | n > 0 witness *
  datatype Box<X> = Box(X) datatype Secret = Secret(ghost int) codatatype S = S(S)
  method Need<X(${characteristic})>() method M() { Need<${type}>(); }`;

async function faultsIn(source) {
  const { diagnostics } = await analyze(source, { language: "dafny", until: "check" });
  return diagnostics.map(({ message }) => message);
}

// Each row has a text, the part that makes it wrong, what mends it, and a part of the message.
// prettier-ignore
test.each([
  ["const a := 1 function a(): int", "const a", "const b", "`a` is already declared here"],
  ["datatype D = A | A", "| A", "| B", "already has a constructor `A`"],
  ["class C { constructor () constructor (n: int) }", "(n", "Of(n", "only one constructor without a name"],
  ["type P<X, X>", "X,", "Y,", "`X` is already declared"],
  ["method M(a: Thing)", "Thing", "int", "There is no type named `Thing`"],
  ["module A {} method M(a: A.T)", "{}", "{ type T }", "There is no type named `T` in `A`"],
  ["type P<X> method M(a: P<int, int>)", "int, ", "", "takes 1 type argument, not 2"],
  ["class C { var s: seq }", "seq", "seq<int>", "takes 1 type argument, not 0"],
  ["datatype D = A method M(d: D?)", "datatype D = A", "class D {}", "there is no `D?`"],
  ["datatype A = X datatype B = X const c := X", ":= X", ":= A.X", "needs a qualifier"],
  ["class C { var v: int static function F(): int { v } }", "static ", "", "`v` needs an object"],
  ["class C { static method M() modifies `v var v: int }", "static ", "", "There is no `this` here"],
  ["twostate predicate P() ghost predicate Q() { P() }", "ghost", "twostate", "there is no earlier state here"],
  ["predicate P() method M() { label L: assert P@L(); }", "predicate", "twostate predicate", "Only `twostate` declarations"],

  ["module A {} module A {}", "A", "B", "already a module named `A`"],
  ["module B { import A }", "module B", "module A {} module B", "There is no module named `A`"],
  ["module A {} module B { import A.C }", "{}", "{ module C {} }", "`A` has no module named `C`"],
  ["module A {} module B { import A const A := 1 }", "import A", "import I = A", "`A` is already declared"],
  ["module A { const k := 1 } module B { import A const j := k }", "import", "import opened", "`k` is not declared"],
  ["module A {} const c := A.k", "{}", "{ const k := 1 }", "The module `A` has no `k`"],
  ["module A { type T } module B { type T } module C { import opened A import opened B method M(t: T) }", "t: T", "t: A.T", "needs a qualifier"],
  ["abstract module A {} module B { import A }", "module B", "abstract module B", "can import the abstract module `A`"],
  ["module A { export E } module B { import A }", "import A", "import A`E", "has no default export set"],
  ["module A { export E } module B { import A`F }", "`F", "`E", "has no export set named `F`"],
  ["module A { export E export E }", "E", "F", "already an export set"],
  ["module A { export provides k }", "}", "const k := 1 }", "nothing named `k` to export"],
  ["module A { export reveals M method M() }", "reveals", "provides", "has no definition to reveal"],
  ["module A { export E provides k export F const k := 1 } module B { import A`F const j := A.k }", "export F", "export F extends E", "does not export `k`"],
  ["module A { export provides * datatype D = X } module B { import A const d := A.X }", "provides", "reveals", "does not export `X`"],

  ["function F(): int { true }", "true", "1", "`int`"], ["const c: bool := 1", "bool", "real := 1.0 const d: int", "`bool`"],
  ["function F(n: int): int requires n", "requires", "decreases", "The `requires` clause"],
  ["function F(n: int): int reads n", "n: int", "n: set<object>", "`reads` needs an object"],
  ["method M() returns (r: int) requires r > 0", "requires", "ensures", "`r` is not declared"],
  ["type T = n: int | n", "| n", "| n == 0", "`bool`"], ["type T = n: int | n > 0 witness true", "true", "1", "`int`"],
  ["newtype N = (int, int)", "(int, int)", "int", "A newtype cannot be made from"],
  ["datatype D = A(x: int, x: int)", "x", "y", "`x` is already declared here"],
  ["datatype D = A(x: int) | B(x: real)", "real", "int", "so it must be that here too"],
  ["class C {} module A { class D {} const d: D }", "d: D", "d: D?", "`d` needs a value"],
  ["function F(older s: set<object>): int", "int", "bool", "Only a predicate can have an `older`"],
  ["function F(n: nat): int decreases F(0) { if n == 0 then 0 else F(n - 1) }", "F(0)", "n", "A `decreases` clause cannot use"],
  ["function F(n: int): int { var f := F; 0 }", ":= F", ":= F(0)", "here it can only be called"],
  ["method N() decreases * method M() { N(); }", "M()", "M() decreases *", "needs `decreases *` too"],
  ["least predicate P(n: int) { P(n) ==> n > 0 }", "==>", "||", "positive position"],
  ["least predicate P(n: int) { n > 0 <== P(n) }", "<==", "&&", "positive position"],
  ["least predicate P(n: int) { if P(n) then true else false }", "P(n) then true", "n > 0 then !!P(n)", "positive position"],
  ["least predicate P(n: int) { forall k | P(k) :: k > n }", "forall", "exists", "positive position"],

  [needing("==", "int -> int"), "int -> int", "set<int>", "supports equality"],
  [needing("==", "seq<S>"), "seq<S>", "seq<C>", "supports equality"],
  [needing("==", "map<int, Secret>"), "int, Secret", "int, Some", "supports equality"],
  [needing("==", "(int, Box<S>)"), "Box<S>", "Box<int>", "supports equality"],
  [needing("!new", "Box<C>"), "Box<C>", "Box<S>", "holds no references"],
  [needing("0", "C"), "<C>", "<C?>", "has a default value"],
  [needing("0", "Box<Some>"), "Box<Some>", "seq<Some>", "has a default value"],
  [needing("00", "Some"), "witness *", "ghost witness 1", "is known not to be empty"],
  ["method M(s: set<int -> int>)", "set", "seq", "supports equality"],
  ["function F<X>(x: X, s: seq<X>): bool { x in s }", "<X>", "<X(==)>", "`in` needs a type that supports equality"],
  ["function F<X>(s: seq<X>): bool { s == s }", "== s", "== []", "`==` needs a type that supports equality"],
  ["function F<X>(m: map<int, X>): int { |m.Values| }", "Values", "Keys", "supports equality"],

  ["class A {} class C extends A {}", "class A", "trait A", "Only a trait can be extended"],
  ["trait A extends B {} trait B extends A {}", " extends B", "", "extends itself"],
  ["trait A { method M() {} } trait B { method M() {} } class C extends A, B {}", "M", "N", "from more than one trait"],
  ["module A { trait T {} } module B { import A class C extends A.T {} }", "trait", "trait {:termination false}", "is in another module"],
  [overriding("var v: int", "var v: int"), "var v", "var w", "that is a field"],
  [overriding("method M()", "static method M() {}"), "static ", "", "static members cannot"],
  [overriding("lemma M()", "ghost method M() {}"), "ghost method", "lemma", "different kinds of member"],
  [overriding("function F(): int { 1 }", "function F(): int { 2 }"), " { 1 }", "", "has a body already"],
  [overriding("method M()", "method M() decreases * {}"), "M()", "M() decreases *", "that one must end"],
  [overriding("function F(): real", "function F(): int { 2 }"), "real", "int", "their results differ"],
  [overriding("method M<X>(x: X) returns (r: X)", "method M<Y>(y: Y) returns (r: int) { r := *; }"), "r: X", "r: int", "their results differ"],

  [refining("", "method M... {}"), "...", "()", "there is nothing of that name to refine"],
  [refining("const c := 1", "const c := 2"), " := 1", ": int", "change the value of `c`"],
  [refining("const c: int", "const c: nat := 2"), "nat", "int", "change how the type of `c` is written"],
  [refining("const c: int", "const c: int"), "const c: int }", "const d: int }", "declare `c` again"],
  [refining("class C { var v: int }", "class C ... { ghost var v: nat }"), "nat", "int", "must keep its type"],
  [refining("class C {}", "class C { var v: int }"), "C { var", "C ... { var", "Write `...` to add to it"],
  [refining("type T { function F(): int }", "type T = int"), "{ function F(): int }", "", "has members"],
  [refining("type T", "const T := 1"), "const T := 1", "datatype T = X", "is a type in the module"],
  [refining("method M(n: int)", "method M(n: int) requires n > 0 {}"), "requires", "ensures", "cannot add a `requires` clause"],
  [refining("method M() returns (r: int)", "method M() returns (s: int) { s := 1; }"), "(r:", "(s:", "must keep the parameters and results"],
  [`module X {} ${refining("import I : X", "import opened I = X")}`, "opened ", "", "must be not opened"],
])("%j is refused until `%s` is mended", async (source, wrong, right, message) => {
  expect((await faultsIn(source))[0]).toContain(message);
  expect(await faultsIn(source.replace(wrong, right))).toEqual([]);
});
