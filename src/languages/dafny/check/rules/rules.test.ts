import { expect, test } from "vitest";
import { analyze } from "../../../../analysis";

const CELL = "class C { var v: int ghost var g: int }";
const SHAPE = "datatype D = Real(x: int) | ghost Imagined(y: int)";
const EVEN = "ghost predicate IsEven(n: int) { n % 2 == 0 } type Even = n: int | IsEven(n)";
const refined = (old, next) => `abstract module A { ${old} } abstract module B refines A { ${next} }`;

async function faultsIn(source) {
  const { diagnostics } = await analyze(source, { language: "dafny", until: "check" });
  return diagnostics.map(({ kind, message }) => `${kind}: ${message.split("\n")[0]}`);
}

// Each row has a text, the part that makes it wrong, what mends it, and a part of the message.
// prettier-ignore
test.each([
  ["method M() { ghost var x := 0; assert true by { x := 1; } }", "{ x", "{ var x", "cannot assign to `x`, which is declared outside it"],
  [`${CELL} method M(c: C) { calc { 1; { c.g := 1; } 1; } }`, "c.g :=", "assert c.g ==", "A hint cannot change the heap"],
  [`${CELL} lemma L() { var c := new C; }`, "lemma", "ghost method", "A lemma cannot allocate"],
  ["ghost method G() lemma L() { G(); }", "ghost method", "lemma", "cannot call `G`, which is not a lemma"],
  [`${CELL} lemma L(c: C) modifies c`, "lemma", "method", "A lemma cannot modify anything"],
  ["method M(a: array<int>) { ghost var k := 0; forall i | 0 <= i < 2 { k := i; } }", "{ k", "{ a[i]", "`forall` statement cannot assign to `k`"],

  ["class C { function F(): int { 1 } constructor() { var x := F(); } }", "{ var", "{ new; var", "`F` needs the object"],
  ["method Keep(c: C) class C { constructor() { Keep(this); } }", "{ Keep", "{ new; Keep", "`this` needs the object"],
  ["class C { constructor() { return; } }", "return", "new; return", "cannot `return` before `new;`"],
  ["class C { const k: int constructor() { new; k := 1; } }", "new;", "", "only before `new;`"],
  ["class A {} datatype Box = Box(a: A) trait T { var b: Box } class C extends T {}", "a: A", "a: A?", "`C` needs a constructor"],
  ["class C {} method M() { var c := new C?; }", "?", "", "takes no `?`"],

  ["type P<T> = T -> bool", "<T>", "<!T>", "must be declared as `!T`"],
  ["datatype D = D(f: D -> int) | E", "D -> int", "int -> D", "cannot contain itself"],
  ["class C<+T> {}", "+", "", "cannot be covariant or contravariant"],
  ["datatype D = D(x: int) { const x := 1 }", "const x", "const y", "also the name of a member"],
  ["iterator I(xs: int) yields (x: int)", "xs", "n", "two members named `xs`"],
  ["function F(a: int := b, b: int := 1 + a): int", " + a", "", "depends on itself"],
  ["trait T {} class Box<X extends T> {} method M(b: Box<int>)", "<int>", "<T>", "`X` must extend `T`"],
  ["ghost function F(): set<int> { set n: int | n > 0 }", "n > 0", "9 > n > 0", "finitely many"],
  [`${CELL} ghost predicate P(c: C) { allocated(c) }`, "C) {", "C) reads ** {", "cannot depend on what is allocated"],
  ["const one := 0 + 1 function F(n: int): int { match n case one => 1 case _ => 0 }", "0 + ", "", "is not a literal"],
  ["method N() method M() { reveal N; }", "method N()", "opaque function N(): int { 1 }", "no definition to reveal"],

  ["ghost const k := 1 type T = n: int | n > 0 witness k", "witness", "ghost witness", "`k` is ghost"],
  ["datatype D = D(ghost a: int, b: int := a)", "ghost ", "", "`a` is ghost"],
  ["method M(a: array<int>, ghost i: int) { a[i] := 1; }", "ghost ", "", "`i` is ghost"],
  [`${SHAPE} function F(d: D): int { d.y }`, "d.y", "d.x", "`y` is ghost"],
  [`${SHAPE} method M(d: D) { match d case Imagined(_) => print 1; case _ => }`, "case Imagined", "case Real", "Ghost code cannot `print`"],
  [`${EVEN} function F(n: int): bool { n is Even }`, "ghost ", "", "The constraint of `Even` is ghost"],
  [`${EVEN} function F(s: set<int>): bool { forall n: Even | n in s :: n > 0 }`, "set<int>", "set<Even>", "The constraint of `Even` is ghost"],
  ["method M() { if n: int :| n > 0 { print n; } }", "n > 0", "9 > n > 0", "Ghost code cannot `print`"],
  ["class C { constructor() {} } ghost method M() { var c := new C(); }", "{ constructor", "{ ghost constructor", "constructor that is not ghost"],
  ["class C { ghost constructor() {} } method M() returns (c: C) { c := new C(); }", "ghost ", "", "This constructor is ghost"],
  [`${CELL} ghost method M(c: C) modifies c\`v`, "`v", "`g", "cannot modify `v`"],
  ["datatype R = R { predicate IsFailure() function PropagateFailure(): R ghost function Extract(): int } method M() returns (r: R) { var x :- R; print x; }", "ghost ", "", "`x` is ghost"],

  [`${CELL} method M(c: C) { assert old(old(c.v)) == 0; }`, "old(old", "old(", "earlier state"],
  [`${CELL} twostate function F(c: C): int reads old(c)`, "old(c)", "c", "earlier state"],
  [`${CELL} iterator I(c: C) requires old(c.v) == 0`, "requires", "ensures", "earlier state"],

  ["ghost method M() decreases * {}", "ghost ", "", "Ghost code must end"],
  ["method M() { for i := 0 to * {} }", "M()", "M() decreases *", "needs `decreases *`"],
  ["least predicate P(n: int) { P(n) <==> true }", "<==>", "<==", "positive position"],
  ["least predicate P() ensures true", "ensures", "requires", "cannot have an `ensures`"],
  ["least lemma L() { M(); } lemma M() { L(); }", "} lemma", "} least lemma", "cannot be recursive with `M`"],

  ["trait T<X> {} trait U extends T<int> {} class C extends U, T<real> {}", "real", "int", "cannot extend both"],
  ["trait T { ghost function F(): int } class C extends T { function F(): int { 1 } }", "ghost ", "", "only one of them is ghost"],
  ["trait T { method M<X(0)>() } class C extends T { method M<X>() {} }", "(0)", "", "type parameters differ"],
  ["trait T { twostate lemma L(new o: object) } class C extends T { twostate lemma L(o: object) {} }", "new ", "", "`new`"],

  ["module A { export provides f type T = int function f(): T }", "provides f", "provides f, T", "must have `T` too"],
  ["module A { export reveals f const k := 1 function f(): int { k } }", "reveals", "provides", "must have `k` too"],
  ["module A { export provides C, C.v class C { var v: int } }", "provides C,", "reveals C provides", "must reveal `C`"],
  ["module A { export reveals C class C { var v: int } } method M(c: A.C) { print c.v; }", "reveals C", "reveals C provides C.v", "does not export `v`"],
  ["module A { export E extends E }", " extends E", "", "extends itself"],
  ["module {:extern \"M\"} A {} module {:extern \"M\"} B {}", "\"M\"", "\"N\"", "the external name \"M\""],
  ["module A {} module B { import I : A }", "module B", "abstract module B", "import with `:`"],
  ["abstract module A { method P() {} } method Main() { A.P(); }", "abstract ", "", "can use the abstract module `A`"],

  [refined("type T(==)", "type T = int -> int"), "(==)", "", "supports equality"],
  [refined("type T<X>", "type T<Y> = int"), "<Y>", "<X>", "must keep the type parameters"],
  [refined("method M(x: int)", "method M(x: real) {}"), "real", "int", "must keep the parameters"],
  [refined("method M(n: int)", "method M(ghost n: int) {}"), "ghost ", "", "must keep the parameters"],
  [refined("function F(): (r: int)", "function F(): (s: int) { 1 }"), "(s:", "(r:", "must keep the parameters"],
  [refined("method M(n: int)", "method M(n: int := 1) {}"), " := 1", "", "a default value"],
  [refined("method M(n: int)", "method M(n: int) decreases n {}"), " decreases n", "", "in place of `decreases *`"],
  [refined("ghost const c: int", "const c := 1"), "ghost ", "", "take `ghost` from `c`"],
  [refined("class C { var v: int }", "class C ... { var v: int }"), "... { var", "... { ghost var", "only to make it ghost"],
  [refined("type T(==)", "codatatype T = A"), "(==)", "", "supports equality"],
  ["module U { const k := 1 datatype U = A { static const k := 2 } } module B { import opened U const c := U.k }", "const k := 1", "", "Both the type"],
  ["function F(ghost n: int): int { 1 } function G(): int -> int { F }", "ghost ", "", "ghost as a value"],
  ["function K(v: int, ghost f: nat): int { if f == 0 then v else K(v + 1, f - 1) }", " + 1", "", "`f` is ghost"],
  ["datatype D = A | ghost B(c: int) function F(d: D): D { d.(c := 0) }", "ghost ", "", "Only a ghost constructor"],
  ["datatype P = Z | S(P) ghost const c := set n: P | n.S?", "(P)", "", "finitely many"],
  ["ghost function F(m: imap<int, int>): set<int> { set k | k in m }", "imap", "map", "finitely many"],
  ["function I<T>(t: T): T { t } ghost function F(o: ORDINAL): bool { I(o) == o }", "ORDINAL", "int", "cannot stand for `ORDINAL`"],
  ["method M() { print (expect true; 1); }", "expect", "assert", "cannot be an `expect`"],
  [refined("lemma M()", "method M() {}"), "lemma", "method", "is a lemma in the module"],
  [refined("function F(): int", "ghost function F(): int { 1 }"), "ghost ", "", "is not ghost in the module"],
  [refined("class C { static method M() }", "class C ... { method M() {} }"), "static ", "", "whether `M` is `static`"],
  [`module X {} ${refined("import I = X", "import I = X")}`, "I = X", "I : X", "a fixed import"],
])("%j is refused until `%s` is mended", async (source, wrong, right, message) => {
  const [fault] = await faultsIn(source);
  expect(fault).toMatch(/^type/);
  expect(fault).toContain(message);
  expect(await faultsIn(source.replace(wrong, right))).toEqual([]);
});
