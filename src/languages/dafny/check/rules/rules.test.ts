import { expect, test } from "vitest";
import { staticProblems } from "../../../../testing";

const CELL = "class C { var v: int ghost var g: int }";
const SHAPE = "datatype D = Real(x: int) | ghost Imagined(y: int)";
const EVEN = "ghost predicate IsEven(n: int) { n % 2 == 0 } type Even = n: int | IsEven(n)";
const refined = (old, next) => `abstract module A { ${old} } abstract module B refines A { ${next} }`;

const faultsIn = (source) => staticProblems("dafny", source);

// Each row has a text, the part that makes it wrong, what mends it, and the message.
// prettier-ignore
test.each([
  ["method M() { ghost var x := 0; assert true by { x := 1; } }", "{ x", "{ var x", "type at «x»: A `by` block cannot assign to `x`, which is declared outside it"],
  [`${CELL} method M(c: C) { calc { 1; { c.g := 1; } 1; } }`, "c.g :=", "assert c.g ==", "type at «c.g»: A hint cannot change the heap"],
  [`${CELL} lemma L() { var c := new C; }`, "lemma", "ghost method", "type at «new C»: A lemma cannot allocate"],
  ["ghost method G() lemma L() { G(); }", "ghost method", "lemma", "type at «G()»: A lemma cannot call `G`, which is not a lemma"],
  [`${CELL} lemma L(c: C) modifies c`, "lemma", "method", "type at «modifies c»: A lemma cannot modify anything"],
  ["method M(a: array<int>) { ghost var k := 0; forall i | 0 <= i < 2 { k := i; } }", "{ k", "{ a[i]", "type at «k»: This `forall` statement cannot assign to `k`, which is declared outside it"],

  ["class C { function F(): int { 1 } constructor() { var x := F(); } }", "{ var", "{ new; var", "type at «F»: `F` needs the object, which does not exist yet\nWrite `new;` once the fields have their values. Until then a constructor can use only fields."],
  ["method Keep(c: C) class C { constructor() { Keep(this); } }", "{ Keep", "{ new; Keep", "type at «this»: `this` needs the object, which does not exist yet\nWrite `new;` once the fields have their values. Until then a constructor can use only fields."],
  ["class C { constructor() { return; } }", "return", "new; return", "type at «return;»: A constructor cannot `return` before `new;`"],
  ["class C { const k: int constructor() { new; k := 1; } }", "new;", "", "type at «k»: `k` is a constant, so it can be assigned only before `new;`"],
  ["class A {} datatype Box = Box(a: A) trait T { var b: Box } class C extends T {}", "a: A", "a: A?", "type at «C»: `C` needs a constructor, because `b` has no default value"],
  ["class C {} method M() { var c := new C?; }", "?", "", "type at «C?»: `new` never gives `null`, so its class takes no `?`"],

  ["type P<T> = T -> bool", "<T>", "<!T>", "type at «P»: `T` stands left of an arrow, or in an `iset` or the like, so it must be declared as `!T`"],
  ["datatype D = D(f: D -> int) | E", "D -> int", "int -> D", "type at «f»: `D` cannot contain itself left of an arrow, or in an `iset` or the like"],
  ["class C<+T> {}", "+", "", "type at «+T»: A type parameter of this class cannot be covariant or contravariant"],
  ["datatype D = D(x: int) { const x := 1 }", "const x", "const y", "type at «x»: `x` is also the name of a member"],
  ["iterator I(xs: int) yields (x: int)", "xs", "n", "type at «I»: This iterator would have two members named `xs`"],
  ["function F(a: int := b, b: int := 1 + a): int", " + a", "", "type at «a»: The default value of `a` depends on itself"],
  ["trait T {} class Box<X extends T> {} method M(b: Box<int>)", "<int>", "<T>", "type at «b: Box<int>»: `X` must extend `T`, and `int` does not"],
  ["ghost function F(): set<int> { set n: int | n > 0 }", "n > 0", "9 > n > 0", "type at «n»: Nothing limits `n` to finitely many values\nAn `iset` may be infinite."],
  [`${CELL} ghost predicate P(c: C) { allocated(c) }`, "C) {", "C) reads ** {", "type at «allocated»: The function `P` cannot depend on what is allocated"],
  ["const one := 0 + 1 function F(n: int): int { match n case one => 1 case _ => 0 }", "0 + ", "", "type at «one»: The value of the constant `one` is not a literal, so it cannot be a pattern"],
  ["method N() method M() { reveal N; }", "method N()", "opaque function N(): int { 1 }", "type at «N»: `N` is a method, so it has no definition to reveal"],

  ["ghost const k := 1 type T = n: int | n > 0 witness k", "witness", "ghost witness", "type at «k»: `k` is ghost, so it cannot be used in compiled code"],
  ["datatype D = D(ghost a: int, b: int := a)", "ghost ", "", "type at «a»: `a` is ghost, so it cannot be used in compiled code"],
  ["method M(a: array<int>, ghost i: int) { a[i] := 1; }", "ghost ", "", "type at «i»: `i` is ghost, so it cannot be used in compiled code"],
  [`${SHAPE} function F(d: D): int { d.y }`, "d.y", "d.x", "type at «d.y»: `y` is ghost, so it cannot be used in compiled code"],
  [`${SHAPE} method M(d: D) { match d case Imagined(_) => print 1; case _ => }`, "case Imagined", "case Real", "type at «print 1;»: Ghost code cannot `print`"],
  [`${EVEN} function F(n: int): bool { n is Even }`, "ghost ", "", "type at «n is Even»: The constraint of `Even` is ghost, so it cannot be used in compiled code"],
  [`${EVEN} function F(s: set<int>): bool { forall n: Even | n in s :: n > 0 }`, "set<int>", "set<Even>", "type at «forall n: Even | n in s :: n > 0»: The constraint of `Even` is ghost, so it cannot be used in compiled code"],
  ["method M() { if n: int :| n > 0 { print n; } }", "n > 0", "9 > n > 0", "type at «print n;»: Ghost code cannot `print`"],
  ["class C { constructor() {} } ghost method M() { var c := new C(); }", "{ constructor", "{ ghost constructor", "type at «new C()»: Ghost code cannot call a constructor that is not ghost"],
  ["class C { ghost constructor() {} } method M() returns (c: C) { c := new C(); }", "ghost ", "", "type at «new C()»: This constructor is ghost, so it cannot be used in compiled code"],
  [`${CELL} ghost method M(c: C) modifies c\`v`, "`v", "`g", "type at «c`v»: Ghost code cannot modify `v`, which is not ghost"],
  ["datatype R = R { predicate IsFailure() function PropagateFailure(): R ghost function Extract(): int } method M() returns (r: R) { var x :- R; print x; }", "ghost ", "", "type at «x»: `x` is ghost, so it cannot be used in compiled code"],

  [`${CELL} method M(c: C) { assert old(old(c.v)) == 0; }`, "old(old", "old(", "type at «old»: `old` needs an earlier state: it belongs in a method's body or postcondition, or in a `twostate` declaration"],
  [`${CELL} twostate function F(c: C): int reads old(c)`, "old(c)", "c", "type at «old»: `old` needs an earlier state: it belongs in a method's body or postcondition, or in a `twostate` declaration"],
  [`${CELL} iterator I(c: C) requires old(c.v) == 0`, "requires", "ensures", "type at «old»: `old` needs an earlier state: it belongs in a method's body or postcondition, or in a `twostate` declaration"],

  ["ghost method M() decreases * {}", "ghost ", "", "type at «M»: Ghost code must end, so it cannot have `decreases *`"],
  ["method M() { for i := 0 to * {} }", "M()", "M() decreases *", "type at «for i := 0 to * {}»: This may never end, so `M` needs `decreases *` too"],
  ["least predicate P(n: int) { P(n) <==> true }", "<==>", "<==", "type at «P(n)»: A `least predicate` can call itself only in a positive position"],
  ["least predicate P() ensures true", "ensures", "requires", "type at «true»: A `least predicate` cannot have an `ensures` clause"],
  ["least lemma L() { M(); } lemma M() { L(); }", "} lemma", "} least lemma", "type at «L»: `L` is `least`, so it cannot be recursive with `M`, which is not"],

  ["trait T<X> {} trait U extends T<int> {} class C extends U, T<real> {}", "real", "int", "type at «C»: `C` cannot extend both `T<real>` and `T<int>`"],
  ["trait T { ghost function F(): int } class C extends T { function F(): int { 1 } }", "ghost ", "", "type at «F»: `F` cannot override the one in `T`: only one of them is ghost"],
  ["trait T { method M<X(0)>() } class C extends T { method M<X>() {} }", "(0)", "", "type at «M»: `M` cannot override the one in `T`: their type parameters differ"],
  ["trait T { twostate lemma L(new o: object) } class C extends T { twostate lemma L(o: object) {} }", "new ", "", "type at «L»: `L` cannot override the one in `T`: they differ in which parameters are `new`"],

  ["module A { export provides f type T = int function f(): T }", "provides f", "provides f, T", "type at «export provides f»: This export set has `f`, so it must have `T` too"],
  ["module A { export reveals f const k := 1 function f(): int { k } }", "reveals", "provides", "type at «export reveals f»: This export set has `f`, so it must have `k` too"],
  ["module A { export provides C, C.v class C { var v: int } }", "provides C,", "reveals C provides", "type at «export provides C, C.v»: This export set has `C.v`, so it must reveal `C`"],
  ["module A { export reveals C class C { var v: int } } method M(c: A.C) { print c.v; }", "reveals C", "reveals C provides C.v", "type at «c.v»: The module `A` does not export `v`"],
  ["module A { export E extends E }", " extends E", "", "type at «E»: This export set extends itself"],
  ["module {:extern \"M\"} A {} module {:extern \"M\"} B {}", "\"M\"", "\"N\"", 'type at «"M"»: Another module has the external name "M"'],
  ["module A {} module B { import I : A }", "module B", "abstract module B", "type at «I»: Only an abstract module can have an import with `:`"],
  ["abstract module A { method P() {} } method Main() { A.P(); }", "abstract ", "", "type at «A»: Only an abstract module can use the abstract module `A`"],

  [refined("type T(==)", "type T = int -> int"), "(==)", "", "type at «T»: `T` needs a type that supports equality, and `int -> int` is not one"],
  [refined("type T<X>", "type T<Y> = int"), "<Y>", "<X>", "type at «T»: `T` must keep the type parameters of what it refines"],
  [refined("method M(x: int)", "method M(x: real) {}"), "real", "int", "type at «M»: `M` must keep the parameters and results of what it refines"],
  [refined("method M(n: int)", "method M(ghost n: int) {}"), "ghost ", "", "type at «M»: `M` must keep the parameters and results of what it refines"],
  [refined("function F(): (r: int)", "function F(): (s: int) { 1 }"), "(s:", "(r:", "type at «F»: `F` must keep the parameters and results of what it refines"],
  [refined("method M(n: int)", "method M(n: int := 1) {}"), " := 1", "", "type at «1»: A refinement cannot give a parameter a default value"],
  [refined("method M(n: int)", "method M(n: int) decreases n {}"), " decreases n", "", "type at «decreases»: A refinement can have a `decreases` clause only in place of `decreases *`"],
  [refined("ghost const c: int", "const c := 1"), "ghost ", "", "type at «c»: A refinement cannot take `ghost` from `c`"],
  [refined("class C { var v: int }", "class C ... { var v: int }"), "... { var", "... { ghost var", "type at «v»: `v` can be declared again only to make it ghost"],
  [refined("type T(==)", "codatatype T = A"), "(==)", "", "type at «T»: The abstract type that this refines needs a type that supports equality, and `T` is not one"],
  ["module U { const k := 1 datatype U = A { static const k := 2 } } module B { import opened U const c := U.k }", "const k := 1", "", "type at «k»: Both the type `U` and the module of that name have `k`. Import the module under another name"],
  ["function F(ghost n: int): int { 1 } function G(): int -> int { F }", "ghost ", "", "type at «F»: `F`, which has ghost parameters, is ghost as a value, so it cannot be used in compiled code"],
  ["function K(v: int, ghost f: nat): int { if f == 0 then v else K(v + 1, f - 1) }", " + 1", "", "type at «f»: `f` is ghost, so it cannot be used in compiled code"],
  ["datatype D = A | ghost B(c: int) function F(d: D): D { d.(c := 0) }", "ghost ", "", "type at «d.(c := 0)»: Only a ghost constructor has these fields, so it cannot be used in compiled code"],
  ["datatype P = Z | S(P) ghost const c := set n: P | n.S?", "(P)", "", "type at «n»: Nothing limits `n` to finitely many values\nAn `iset` may be infinite."],
  ["ghost function F(m: imap<int, int>): set<int> { set k | k in m }", "imap", "map", "type at «k»: Nothing limits `k` to finitely many values\nAn `iset` may be infinite."],
  ["function I<T>(t: T): T { t } ghost function F(o: ORDINAL): bool { I(o) == o }", "ORDINAL", "int", "type at «I»: `T` cannot stand for `ORDINAL`"],
  ["method M() { print (expect true; 1); }", "expect", "assert", "type at «expect»: A statement inside an expression is ghost, so it cannot be an `expect`"],
  [refined("lemma M()", "method M() {}"), "lemma", "method", "type at «M»: `M` is a lemma in the module that this one refines"],
  [refined("function F(): int", "ghost function F(): int { 1 }"), "ghost ", "", "type at «F»: `F` is not ghost in the module that this one refines"],
  [refined("class C { static method M() }", "class C ... { method M() {} }"), "static ", "", "type at «M»: A refinement cannot change whether `M` is `static`"],
  [`module X {} ${refined("import I = X", "import I = X")}`, "I = X", "I : X", "type at «I»: `I` is a fixed import in the module that this one refines"],
])("%j is refused until `%s` is mended", async (source, wrong, right, message) => {
  expect((await faultsIn(source))[0]).toBe(message);
  expect(await faultsIn(source.replace(wrong, right))).toEqual([]);
});
