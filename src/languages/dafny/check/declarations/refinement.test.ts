import { expect, test } from "vitest";
import { transcript } from "../../../../testing/transcript";

const A = "abstract module A {";
const B = "} abstract module B refines A {";

const says = async (source, ...lines) => expect(await transcript("dafny", source)).toEqual(lines);

// prettier-ignore
test.each([
  [`${A} const k: int ${B} const k: int := 1 }`],
  [`${A} const k: int ${B} ghost const k: int }`],
  [`${A} const k: int ${B} const k: int }`, "type at «k»: A refinement cannot declare `k` again, except to give it a value or make it ghost"],
  [`${A} const k: int ${B} const k: nat := 1 }`, "type at «k»: A refinement cannot change how the type of `k` is written"],
  [`${A} const k: int ${B} const k := 1 }`],
  [`${A} const k: int ${B} function k(): int }`, "type at «k»: `k` is a constant in the module that this one refines"],
  [`${A} const k := 1 ${B} const k := 2 }`, "type at «k»: A refinement cannot change the value of `k`"],
  [`${A} const k := 1 ${B} ghost const k: int }`],
  [`${A} ghost const k: int ${B} ghost const k: int := 1 }`],
  [`${A} ghost const k: int ${B} const k: int := 1 }`, "type at «k»: A refinement cannot take `ghost` from `k`"],
  [`${A} ghost const k: int ${B} ghost const k: int }`, "type at «k»: A refinement cannot declare `k` again, except to give it a value or make it ghost"],
  [`${A} class C { static const k: int } ${B} class C ... { const k: int := 1 } }`, "type at «k»: A refinement cannot change whether `k` is `static`"],
  [`${A} class C { static const k: int } ${B} class C ... { static const k: int := 1 } }`],
  [`${A} class C { var x: int ghost var g: int } ${B} class C ... { const k := 1 ghost var x: int } }`],
  [`${A} class C { var x: int ghost var g: int } ${B} class C ... { const k := 1 ghost var g: int } }`, "type at «g»: `g` can be declared again only to make it ghost"],
  [`${A} class C { var x: int ghost var g: int } ${B} class C ... { const k := 1 ghost var x: nat } }`, "type at «x»: `x` must keep its type, written as before"],
  [`${A} class C { var x: int ghost var g: int } ${B} class C ... { const k := 1 var x: int } }`, "type at «x»: `x` can be declared again only to make it ghost"],
  [`${A} class C { var x: int ghost var g: int } ${B} class C ... { const k := 1 ghost var x: (int) /* again */ } }`],
])("constants and fields: %j", says);

// prettier-ignore
test.each([
  [`${A} function F(): int ${B} ghost function F(): int }`, "type at «F»: `F` is not ghost in the module that this one refines"],
  [`${A} function F(): int ${B} function F(): int }`],
  [`${A} ghost function F(): int ${B} ghost function F(): int }`],
  [`${A} ghost function F(): int ${B} function F(): int }`],
  [`${A} ghost function F(): int { 1 } ${B} ghost function F(): int }`],
  [`${A} ghost function F(): int { 1 } ${B} function F(): int }`, "type at «F»: `F` is ghost in the module that this one refines"],
  [`${A} ghost method M() ${B} method M() }`, "type at «M»: `M` is ghost in the module that this one refines"],
  [`${A} ghost method M() ${B} ghost method M() }`],
  [`${A} function F(): int { 1 } ${B} function F(): int { 2 } }`, "type at «F»: A refinement cannot change the body of `F`"],
  [`${A} function F(): int { 1 } ${B} function F(): int ensures F() > 0 }`],
  [`${A} function F(): (r: int) ${B} function F(): int { 1 } }`],
  [`${A} function F(): (r: int) ${B} function F(): (r: int) { 1 } }`],
  [`${A} function F(): (r: int) ${B} function F(): (s: int) { 1 } }`, "type at «F»: `F` must keep the parameters and results of what it refines"],
  [`${A} function F(): (r: int) ${B} function F(): nat { 1 } }`, "type at «F»: `F` must keep the parameters and results of what it refines"],
  [`${A} function F(): (r: int) ensures r > 0 ${B} function F(): int { 1 } }`],
  [`${A} method M(nameonly x: int) ${B} method M(x: int) }`],
  [`${A} method M(ghost x: int) ${B} method M(x: int) }`, "type at «M»: `M` must keep the parameters and results of what it refines"],
  [`${A} method M(x: int) returns (r: int) ${B} method M(x: int, y: int) returns (r: int) }`, "type at «M»: `M` must keep the parameters and results of what it refines"],
  [`${A} method M(x: int) returns (r: int) ${B} method M(x: int) }`, "type at «M»: `M` must keep the parameters and results of what it refines"],
  [`${A} method M(x: int) returns (r: int) ${B} method M(x: int) returns (s: int) }`, "type at «M»: `M` must keep the parameters and results of what it refines"],
  [`${A} method M(x: int) returns (r: int) ${B} method M(x: int := 1) returns (r: int) }`, "type at «1»: A refinement cannot give a parameter a default value"],
  [`${A} method M(x: int) returns (r: int) ${B} method M... }`],
  [`${A} method M(n: nat) decreases * ${B} method M(n: nat) decreases n + 1 { } }`],
  [`${A} method M(n: nat) decreases n ${B} method M(n: nat) decreases n + 1 { } }`, "type at «decreases»: A refinement can have a `decreases` clause only in place of `decreases *`"],
  [`${A} method M() ${B} method M() requires true }`, "type at «requires»: A refinement cannot add a `requires` clause"],
  [`${A} method M() ${B} method M() modifies {} }`, "type at «modifies»: A refinement cannot add a `modifies` clause"],
  [`${A} method M() ${B} method M() ensures true }`],
  [`${A} method M<T(0)>() ${B} method M<T>() }`, "type at «M»: `M` must keep the type parameters of what it refines"],
  [`${A} method M<T(0, !new)>() ${B} method M<T>() }`, "type at «M»: `M` must keep the type parameters of what it refines"],
  [`${A} method M<T(0, !new)>() ${B} method M<T(!new, 0)>() }`],
  [`${A} method M() { } ${B} method M() { var x := 1; } } abstract module C refines B { }`, "warning at «M»: Fixity does not merge the statements of a refining method with those it refines"],
  [`${A} ${B} method M... { } }`, "type at «M»: `M` has a `...`, but there is nothing of that name to refine"],
])("functions and methods: %j", says);

// prettier-ignore
test.each([
  [`${A} type T ${B} type T = int }`],
  [`${A} type T ${B} datatype T = X }`],
  [`${A} type T ${B} class T { } }`],
  [`${A} type T ${B} iterator T() }`],
  [`${A} type T ${B} const T := 1 }`, "type at «T»: `T` is a type in the module that this one refines"],
  [`${A} type T ${B} type T ... }`],
  [`${A} type T ${B} type T<X> = int }`, "type at «T»: `T` must keep the type parameters of what it refines"],
  [`${A} type T ${B} newtype T = x: int | x > 0 witness 1 }`],
  [`${A} type T = int ${B} type T = int }`, "type at «T»: `T` is already defined in the module that this one refines. Write `...` to add to it"],
  [`${A} type T = int ${B} type T ... }`, "type at «T»: `T` is no longer abstract in the module that this one refines"],
  [`${A} type T = x: int | true ${B} type T = int }`, "type at «T»: `T` is already defined in the module that this one refines. Write `...` to add to it"],
  [`${A} type T = x: int | true ${B} type T ... }`, "type at «T»: `T` is no longer abstract in the module that this one refines"],
  [`${A} type T(==) ${B} type T = int -> int }`, "type at «T»: `T` needs a type that supports equality, and `int -> int` is not one"],
  [`${A} type T(==) ${B} datatype T = X(f: int -> int) }`, "type at «T»: The abstract type that this refines needs a type that supports equality, and `T` is not one"],
  [`${A} type T(==) ${B} datatype T = X }`],
  [`${A} type T { const k: int } ${B} type T = int }`, "type at «T»: `T` has members, so a synonym or a subset type cannot refine it"],
  [`${A} type T { const k: int } ${B} type T = x: int | true }`, "type at «T»: `T` has members, so a synonym or a subset type cannot refine it"],
  [`${A} type T { const k: int } ${B} class T { } }`],
  [`${A} class C<T(==)> { } ${B} class C<T> ... { } }`, "type at «C»: `C` must keep the type parameters of what it refines"],
  [`${A} class C<T> { } ${B} class C<T> ... { } }`],
  [`${A} trait T { method M() } class C { } ${B} class C ... extends T { } }`],
  [`module L { const k := 1 } ${A} import opened L ${B} import opened L }`, "type at «L»: `L` is a fixed import in the module that this one refines"],
  [`module L { } ${A} import opened X : L ${B} import X = L }`, "type at «X»: `X` must be opened, as in the module that this one refines"],
  [`module L { } ${A} import X : L ${B} import X = L }`],
  [`${A} module Inner { const k := 1 } ${B} const j: int := Inner.k }`],
  [`${A} module Inner { const k := 1 } ${B} const j: bool := Inner.k }`, "type at «Inner.k»: The value of `j` must be `bool`, but `Inner.k` is `int`"],
  ["module B refines Missing { const j := Anything }", "type at «Missing»: There is no module named `Missing`"],
  ["module A refines B { } module B refines A { }", "type at «A»: The modules `B` and `A` depend on each other"],
  ["module A refines A { }", "type at «A»: There is no module named `A`"],
])("types, imports and submodules: %j", says);
