import { expect, test } from "vitest";
import { transcript } from "../../../../testing/transcript";

const says = async (source, ...lines) => expect(await transcript("dafny", source)).toEqual(lines);

// prettier-ignore
test.each([
  ["predicate P(a: (int, ghost int)) { a == a }", "type at «a == a»: In compiled code, `==` needs a type that supports equality, and `(int, ghost int)` is not one"],
  ["predicate P(a: imap<int, int -> int>) { a == a }", "type at «a == a»: In compiled code, `==` needs a type that supports equality, and `imap<int, int -> int>` is not one"],
  ["predicate P(a: imap<int, int>) { a == a }"],
  ["predicate P(a: map<int, int -> int>) { a == a }", "type at «a == a»: In compiled code, `==` needs a type that supports equality, and `map<int, int -> int>` is not one"],
  ["predicate P(a: seq<int -> int>) { a == a }", "type at «a == a»: In compiled code, `==` needs a type that supports equality, and `seq<int -> int>` is not one"],
  ["predicate P(a: (int, int -> int)) { a == a }", "type at «a == a»: In compiled code, `==` needs a type that supports equality, and `(int, int -> int)` is not one"],
  ["datatype D<T> = N | C(t: T) predicate P(d: D<int -> int>, f: int -> int) { d == N }"],
  ["datatype D<T> = N | C(t: T) predicate P(d: D<int -> int>, f: int -> int) { d == C(f) }", "type at «d == C(f)»: In compiled code, `==` needs a type that supports equality, and `D<int -> int>` is not one"],
  ["datatype D = N(n: int) | F(f: int -> int) predicate P(d: D) { d == N(1) }"],
  ["predicate P(m: map<int, int -> int>, f: int -> int) { m == map[] }"],
  ["predicate P(m: map<int, int -> int>, f: int -> int) { m == map[1 := f] }", "type at «m == map[1 := f]»: In compiled code, `==` needs a type that supports equality, and `map<int, int -> int>` is not one"],
  ["predicate P<T, U>(s: set<T>, t: T, u: U) { t == t }"],
  ["predicate P<T, U>(s: set<T>, t: T, u: U) { u == u }", "type at «u == u»: In compiled code, `==` needs a type that supports equality, and `U` is not one"],
  ["datatype Box<T(0)> = Box(t: T) predicate P<T(0)>(b: Box<T>, t: T) { t == t }", "type at «t == t»: In compiled code, `==` needs a type that supports equality, and `T` is not one"],
])("equality: %j", says);

// prettier-ignore
test.each([
  ["method M<T(0)>() method N<U(0)>() { M<U>(); }"],
  ["method M<T(0)>() method N<U(00)>() { M<U>(); }", "type at «M<U>»: `T` needs a type that has a default value, and `U` is not one"],
  ["method M<T(0)>() method N<U>() { M<U>(); }", "type at «M<U>»: `T` needs a type that has a default value, and `U` is not one"],
  ["method M<T(00)>() type A(00) method N() { M<A>(); }"],
  ["method M<T(00)>() type A(0) method N() { M<A>(); }"],
  ["method M<T(00)>() type A method N() { M<A>(); }", "type at «M<A>»: `T` needs a type that is known not to be empty, and `A` is not one"],
  ["class C { } type S = c: C? | true witness * method M<T(0)>() method N() { M<C>(); }", "type at «M<C>»: `T` needs a type that has a default value, and `C` is not one"],
  ["class C { } type S = c: C? | true witness * method M<T(0)>() method N() { M<C?>(); }"],
  ["class C { } type S = c: C? | true witness * method M<T(0)>() method N() { M<array<int>>(); }"],
  ["class C { } type S = c: C? | true witness * method M<T(0)>() method N() { M<S>(); }", "type at «M<S>»: `T` needs a type that has a default value, and `S` is not one"],
  ["class C { } type S = c: C? | true witness * method M<T(0)>() method N() { M<(int, C)>(); }", "type at «M<(int, C)>»: `T` needs a type that has a default value, and `(int, C)` is not one"],
  ["class C { } type S = c: C? | true witness * method M<T(0)>() method N() { M<ORDINAL>(); }", "type at «M<ORDINAL>»: `T` cannot stand for `ORDINAL`"],
  ["class A { } class C { const a: A }", "type at «C»: `C` needs a constructor, because `a` has no default value"],
  ["class A { } class C { const a: A? := null }"],
  ["class A { } class C { ghost var a: A }", "type at «C»: `C` needs a constructor, because `a` has no default value"],
  ["class A { } class C { var a: A? }"],
  ["class A { } module L { class A { } const {:extern} k: A }"],
  ["class A { } module L { class A { } const k: A }", "type at «k»: `k` needs a value, because `A` has no default one"],
])("default values: %j", says);

// prettier-ignore
test.each([
  ["class C { var v: int method P() function F(): int static function S(): int constructor (o: C) { P(); } }", "type at «P»: `P` needs the object, which does not exist yet | Write `new;` once the fields have their values. Until then a constructor can use only fields."],
  ["class C { var v: int method P() function F(): int static function S(): int constructor (o: C) { var x := this.F(); } }", "type at «this.F»: `this.F` needs the object, which does not exist yet | Write `new;` once the fields have their values. Until then a constructor can use only fields."],
  ["class C { var v: int method P() function F(): int static function S(): int constructor (o: C) { var x := o.F(); } }"],
  ["class C { var v: int method P() function F(): int static function S(): int constructor (o: C) { var x := S(); } }"],
  ["class C { var v: int method P() function F(): int static function S(): int constructor (o: C) { var c := new C(this); } }", "type at «this»: `this` needs the object, which does not exist yet | Write `new;` once the fields have their values. Until then a constructor can use only fields."],
  ["class C { var v: int method P() function F(): int static function S(): int constructor (o: C) { var c := new C(o); } }"],
  ["class C { var v: int method P() function F(): int static function S(): int constructor (o: C) { new; v := 1; var x := 0; x := 1; } }"],
  ["trait T { constructor () }", "type at «constructor ()»: A trait cannot have a constructor"],
])("constructors: %j", says);

// prettier-ignore
test.each([
  ["class C { } datatype D = X newtype N = C", "type at «N»: A newtype cannot be made from `C`"],
  ["class C { } datatype D = X newtype N = int -> int", "type at «N»: A newtype cannot be made from `int -> int`"],
  ["class C { } datatype D = X newtype N = D", "type at «N»: A newtype cannot be made from `D`"],
  ["class C { } datatype D = X newtype N = (int, int)", "type at «N»: A newtype cannot be made from `(int, int)`"],
  ["class C { } datatype D = X newtype N = seq<int>"],
  ["datatype D = X { var v: int }", "type at «var v: int»: `D` is a type of values, so it cannot have a `var` field"],
  ["datatype D = X(n: int) | Y(n: int) | Z(int, int)"],
  ["datatype D = X(n: int) | Y(n: nat) | Z(int, int)", "type at «n»: `n` is `int` in `X`, so it must be that here too"],
  ['module {:extern "a"} A { } module {:extern "a"} B { }', 'type at «"a"»: Another module has the external name "a"'],
  ['module {:extern "a"} A { } module {:extern "b"} B { }'],
  ['module {:extern "a"} A { } abstract module {:extern "a"} B { }'],
  ['module {:extern "a"} A { } module {:extern "a"} {:compile false} B { }'],
  ['module {:extern "a"} A { } module {:extern "a"} B refines A { }'],
  ["type N = n: int | n < k const k: N := 5", "type at «N»: `N` is defined in terms of itself", "type at «k»: `k` is defined in terms of itself"],
  ["type N = n: int | n < k const k: int := 5"],
])("types: %j", says);

// prettier-ignore
test.each([
  ["datatype D<+T> = X(f: T -> int)", "type at «f»: `T` is used against its declared variance"],
  ["datatype D<+T> = X(f: int -> T)"],
  ["datatype D<+T> = X(f: iset<T>)", "type at «f»: `T` stands left of an arrow, or in an `iset` or the like, so it must be declared as `*T`"],
  ["datatype D<-T> = X(f: T -> int)"],
  ["datatype D<-T> = X(f: int -> T)", "type at «f»: `T` is used against its declared variance"],
  ["datatype D<-T> = X(f: iset<T>)", "type at «f»: `T` is used against its declared variance"],
  ["datatype D<*T> = X(f: T -> int)", "type at «f»: `T` is used against its declared variance"],
  ["datatype D<*T> = X(f: int -> T)"],
  ["datatype D<*T> = X(f: iset<T>)"],
  ["datatype D<!T> = X(f: T -> int)"],
  ["datatype D<!T> = X(f: int -> T)"],
  ["datatype D<!T> = X(f: iset<T>)"],
  ["datatype D<T> = X(f: T -> int)", "type at «f»: `T` stands left of an arrow, or in an `iset` or the like, so it must be declared as `!T`"],
  ["datatype D<T> = X(f: int -> T)"],
  ["datatype D<T> = X(f: iset<T>)", "type at «f»: `T` stands left of an arrow, or in an `iset` or the like, so it must be declared as `!T`"],
  ["datatype D<+T> = X(f: array<T>)", "type at «f»: `T` is used against its declared variance"],
  ["datatype D<+T> = X(f: imap<T, int>)", "type at «f»: `T` stands left of an arrow, or in an `iset` or the like, so it must be declared as `*T`"],
  ["datatype D<+T> = X(f: imap<int, T>)"],
  ["datatype D<+T> = X(f: seq<T> -> int)", "type at «f»: `T` is used against its declared variance"],
  ["datatype D<*T> = X(f: array<T>)", "type at «f»: `T` is used against its declared variance"],
  ["datatype D<*T> = X(f: imap<T, int>)"],
  ["datatype D<*T> = X(f: imap<int, T>)"],
  ["datatype D<*T> = X(f: seq<T> -> int)", "type at «f»: `T` is used against its declared variance"],
])("variance: %j", says);

// prettier-ignore
test.each([
  ["trait T { function F(): int } class C extends T { }", "type at «C»: `C` must implement `F` of `T`"],
  ["trait T { method F() } class C extends T { }", "type at «C»: `C` must implement `F` of `T`"],
  ["trait T { static method F() } class C extends T { }"],
  ["trait T { method {:extern} F() } class C extends T { }"],
  ["trait T { const F: int } class C extends T { }"],
  ["trait T { method F() { } } class C extends T { }"],
  ["trait T { method F() } trait U extends T { }"],
  ["trait T { method F() } class U extends T { ... }", "warning at «...»: `...` stands for something that is left out | What needs it has no value."],
  ["trait T { const F: int } class C extends T { function F(): int { 1 } }", "type at «F»: `F` cannot override the one in `T`: that is a constant"],
  ["trait T { static function F(): int } class C extends T { function F(): int { 1 } }", "type at «F»: `F` cannot override the one in `T`: static members cannot take part in overriding"],
  ["trait T { method F() returns (r: int) } class C extends T { function F(): int { 1 } }", "type at «F»: `F` cannot override the one in `T`: they are different kinds of member"],
  ["trait T { twostate function F(): int } class C extends T { function F(): int { 1 } }", "type at «F»: `F` cannot override the one in `T`: they are different kinds of member"],
  ["trait T { function F(x: int): int } class C extends T { function F(): int { 1 } }", "type at «F»: `F` cannot override the one in `T`: their parameters differ"],
  ["trait T { function F(): nat } class C extends T { function F(): int { 1 } }", "type at «F»: `F` cannot override the one in `T`: their results differ"],
  ["trait T { function F<X>(): int } class C extends T { function F(): int { 1 } }", "type at «F»: `F` cannot override the one in `T`: their type parameters differ"],
  ["trait T { method M<X(0)>() } class C extends T { method M<X>() { } }", "type at «M»: `M` cannot override the one in `T`: their type parameters differ"],
  ["trait T { method M() } trait U extends T { method M() { } } trait V extends T { } class C extends U, V { }"],
  ["trait T { method M() } trait U extends T { method M() { } } trait V extends T { method M() { } } class C extends U, V { }", "type at «C»: `C` inherits `M` from more than one trait"],
  ["module L { trait {:termination false} T { } } module M { import L @AssumeCrossModuleTermination class C extends L.T { } }"],
  ["module L { trait {:termination false} T { } } module M { import L class C extends L.T { } }"],
  ["module L { trait T { } } module M { import L @AssumeCrossModuleTermination class C extends L.T { } }"],
  ["module L { trait T { } } module M { import L class C extends L.T { } }", "type at «C»: `T` is in another module, so extending it needs `@AssumeCrossModuleTermination`, or `{:termination false}` on the trait"],
])("inheritance: %j", says);

// prettier-ignore
test.each([
  ["least predicate P(n: int) { (P(n)) }"],
  ["least predicate P(n: int) { !(P(n)) }", "type at «P(n)»: A `least predicate` can call itself only in a positive position"],
  ["least predicate P(n: int) { !!P(n) }"],
  ["least predicate P(n: int) { match n case 0 => true case _ => P(0) }"],
  ["least predicate P(n: int) { var m := n; P(m) }"],
  ["least predicate P(n: int) { forall m: int | P(m) :: true }", "type at «P(m)»: A `least predicate` can call itself only in a positive position"],
  ["least predicate P(n: int) { exists m: int | P(m) :: true }"],
  ["least predicate P(n: int) { forall m: int :: P(m) }"],
  ["least predicate P(n: int) { P(n) ==> true }", "type at «P(n)»: A `least predicate` can call itself only in a positive position"],
  ["least predicate P(n: int) { P(n) <==> true }", "type at «P(n)»: A `least predicate` can call itself only in a positive position"],
  ["least predicate P(n: int) { if P(n) then true else false }", "type at «P(n)»: A `least predicate` can call itself only in a positive position"],
  ["least predicate Q() ghost predicate R() least predicate P() { !Q() && !R() }"],
  ["least predicate P() { Q() } ghost predicate Q() { P() }", "type at «P»: `P` is `least`, so it cannot be recursive with `Q`, which is not"],
  ["least predicate P() { Q() } least predicate Q() { P() }"],
  ["least predicate P() { Q() } greatest predicate Q() { P() }", "type at «P»: `P` is `least`, so it cannot be recursive with `Q`, which is not", "type at «Q»: `Q` is `greatest`, so it cannot be recursive with `P`, which is not"],
  ["least predicate P() { true } least lemma L() requires P() { K(); } lemma K() { L(); }", "type at «L»: `L` is `least`, so it cannot be recursive with `K`, which is not"],
])("recursion: %j", says);
