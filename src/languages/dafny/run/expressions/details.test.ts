import { expect, test } from "vitest";
import { transcript } from "../../../../testing/transcript";

const S = "codatatype S = C(h: int, t: S) | End function From(n: int): S { C(n, From(n + 1)) }";

const says = async (source, ...lines) => expect(await transcript("dafny", source)).toEqual(lines);

// prettier-ignore
test.each([
  [`${S} function F(n: int): S { C(n, (F(n + 1))) }\nF(0).t.t.h`, "2: int"],
  [`${S} function F(n: int): S { C(n, if n > 0 then F(n + 1) else F(n + 2)) }\nF(0).t.t.h`, "3: int"],
  [`${S} function F(n: int): S { C(n, match n case 0 => F(5) case _ => F(n + 1)) }\nF(0).t.t.h`, "6: int"],
  [`${S} function F(n: int): S { C(n, var m := n + 1; F(m)) }\nF(0).t.t.h`, "2: int"],
  [`${S} function F(n: int): S { C(n, assert true; F(n + 1)) }\nF(0).t.t.h`, "2: int"],
  [`${S}\nC(1, End) == C(1, End)`, "true: bool"],
  [`${S}\nC(1, End) == C(2, End)`, "false: bool"],
  [`${S}\nC(1, End) == End`, "false: bool"],
  [`${S}\nC(1, C(2, End)) ==#[1] C(1, End)`, "true: bool"],
  [`${S}\nC(1, C(2, End)) ==#[2] C(1, End)`, "false: bool"],
  [`${S}\nFrom(0) ==#[0] End`, "true: bool"],
  [`${S}\nFrom(0) !=#[1] From(1)`, "true: bool"],
  [`${S}\n{From(0)} == {From(0)}`, "unknown: Values that may be infinite cannot be compared here"],
  ["codatatype S = C(p: (int, int), t: S) | End\nC((1, 2), End) ==#[1] C((1, 2), End)", "true: bool"],
  ["codatatype S = C(p: (int, int), t: S) | End\nC((1, 2), End) ==#[1] C((1, 3), End)", "false: bool"],
])("codata: %j", says);

// prettier-ignore
test.each([
  ["(iset n: int | n > 0) + iset{-1}", "unknown: The value is infinite, so it cannot be written out"],
  ["iset{-1} + (iset n: int | n > 0)", "unknown: The value is infinite, so it cannot be written out"],
  ["iset n | 0 <= n < 2", "iset{0, 1}: iset<int>"],
  ["iset n: int | n > 0", "iset n: int | n > 0: iset<int>"],
  ["imap n | 0 <= n < 2 :: n + 1", "imap[0 := 1, 1 := 2]: imap<int, int>"],
  ["var all := imap n: int :: n; (all + imap[1 := 5])[1]", "5: int"],
  ["var all := imap n: int :: n; (imap[1 := 5] + all)[1]", "1: int"],
  ["var all := imap n: int :: n; (all - {2})[1]", "1: int"],
  ["var all := imap n: int :: n; 2 in all - {2}", "false: bool"],
  ["var m := 7; 3 in iset n: int | n > 0 :: m", "unknown: Nothing limits `n` to finitely many values, so they cannot all be tried"],
  ["var a := new int[3](i => i);\na[1:1:]", "a = [0, 1, 2]", "[[0], [1], [2]]: seq<seq<int>>"],
  ["var a := new int[3](i => i);\na[2..1]", "runtime at «a[2..1]»: The slice from `2` to `1` ends before it starts", "a = [0, 1, 2]"],
  ["var a := new int[3](i => i);\na[1..-1]", "runtime at «a[1..-1]»: The slice from `1` to `-1` is outside a length of 3", "a = [0, 1, 2]"],
  ["var a := new int[3](i => i);\na[4..1]", "runtime at «a[4..1]»: The slice from `4` to `1` is outside a length of 3", "a = [0, 1, 2]"],
  ["{(1, 'b'), (1, 'a'), (0, 'z')}", "{(0, 'z'), (1, 'a'), (1, 'b')}: set<(int, char)>"],
  ["{[2], [1, 5], [1]}", "{[1], [1, 5], [2]}: set<seq<int>>"],
  ["{{2}, {1, 3}}", "{{1, 3}, {2}}: set<set<int>>"],
  ["{2.5, 1.0}", "{1.0, 2.5}: set<real>"],
  ["{true, false}", "{false, true}: set<bool>"],
  ["var a: fp64 := 2.0; {a, 1.0}", "{1.0, 2.0}: set<fp64>"],
  ["class C { var v: int }\nvar a, b := new C, new C;\nvar s: set<C?> := {b, null, a};", "a = C(v := 0), b = C(v := 0)", "s = {null, an instance of C, an instance of C}"],
])("collections: %j", says);

// prettier-ignore
test.each([
  ["a[1, 0] + a.Length1", { a: "[[1, 2], [3, 4]]" }, "5: int | a: array2?<int>"],
  ["a[1, 0] + a.Length1", { a: "[[1, 2], [3]]" }, "error: The rows of an array must all have one length | a: array2?<int> (The rows of an array must all have one length)"],
])("collections: %j with %j", async (source, inputs, ...lines) => {
  expect(await transcript("dafny", source, inputs)).toEqual(lines);
});

// prettier-ignore
test.each([
  ["1.5 is int", "false: bool"],
  ["2.0 is int", "true: bool"],
  ["300 is bv8", "false: bool"],
  ["-1 is nat", "false: bool"],
  ["3 is real", "true: bool"],
  ["0xD800 is char", "false: bool"],
  ["1e400 as fp64 == 1.0", "runtime at «1e400 as fp64»: `100000000000000000000000000000000000000000000000000000000000…` cannot be converted exactly to `fp64`"],
  ["var f: int -> int := x => x; f is int --> int", "true: bool"],
  ["var f: int -> int := x => x; f is nat -> int", "unknown: What a function takes and gives for all arguments cannot be computed"],
  ["var f: int -> int := x => x; f is int -> nat", "unknown: What a function takes and gives for all arguments cannot be computed"],
  ["trait T extends object { } trait U extends T { } class A extends U { } class B extends T { }\nvar t: T? := new A;\n(t is U, t is U?, t is A, t is object)", "t = A()", "(true, true, true, true): (bool, bool, bool, bool)"],
  ["trait T extends object { } trait U extends T { } class A extends U { } class B extends T { }\nvar t: T? := new B;\n(t is U, t is U?, t is A, t is object)", "t = B()", "(false, false, false, true): (bool, bool, bool, bool)"],
  ["trait T extends object { } trait U extends T { } class A extends U { } class B extends T { }\nvar t: T? := null;\n(t is U, t is U?, t is A, t is object)", "(false, true, false, false): (bool, bool, bool, bool)", "t = null: T?"],
  ["var o: object := new int[1];\no is array<int>", "o = [0]", "true: bool"],
  ["var o: object := new int[1];\no is array2<int>", "o = [0]", "false: bool"],
  ["var o: object := new int[1];\n(o as array<int>).Length", "o = [0]", "1: nat"],
  ["trait T { } datatype D<X> extends T = P(x: X) datatype E extends T = Q\nvar t: T := Q; t is E", "true: bool"],
  ["trait T { } datatype D<X> extends T = P(x: X) datatype E extends T = Q\nvar t: T := P(1); t is E", "false: bool"],
])("conversions and type tests: %j", says);

// prettier-ignore
test.each([
  ["var s: seq<nat> := [1] + [-1]; s", "runtime at «-1»: `-1` is not a value of type `nat`"],
  ["var s: set<nat> := {1, -1} - {-1}; s", "{1}: set<nat>"],
  ["var s: set<nat> := {-1} * {-1}; s", "runtime at «{-1} * {-1}»: `{-1}` is not a value of type `set<nat>`"],
  ["var s: map<nat, nat> := map[1 := 1][-1 := 1]; s", "runtime at «-1»: `-1` is not a value of type `nat`"],
  ["var s: map<nat, nat> := map[1 := 1][1 := -1]; s", "runtime at «-1»: `-1` is not a value of type `nat`"],
  ["var s: multiset<nat> := multiset{1}[-1 := 1]; s", "runtime at «multiset{1}[-1 := 1]»: `multiset{-1, 1}` is not a value of type `multiset<nat>`"],
  ["var s: imap<int, nat> := imap[1 := -1]; s", "runtime at «imap[1 := -1]»: `imap[1 := -1]` is not a value of type `imap<int, nat>`"],
  ["var s: nat := (assert true; -1); s", "runtime at «-1»: `-1` is not a value of type `nat`"],
  ["var s: nat := (var n := 1; -n); s", "runtime at «-n»: `-1` is not a value of type `nat`"],
  ["var s: (nat, ghost nat) := (1, ghost -1); s", "runtime at «(1, ghost -1)»: `(1, ghost -1)` is not a value of type `(nat, ghost nat)`"],
  ["datatype D<T> = D(n: int, t: T) | E function Id(d: D<int>): D<int> { d }\nvar d: D<nat> := Id(D(-1, 1)); d", "D(-1, 1): D<nat>"],
  ["datatype D<T> = D(n: int, t: T) | E function Id(d: D<int>): D<int> { d }\nvar d: D<nat> := Id(D(1, -1)); d", "runtime at «Id(D(1, -1))»: `D(1, -1)` is not a value of type `D<nat>`"],
  ["datatype D<T> = D(n: int, t: T) | E function Id(d: D<int>): D<int> { d }\nvar d: D<nat> := Id(E); d", "E: D<nat>"],
  ["var f: bool -> int := (b: bool) requires b => 1; f(true)", "runtime at «(b: bool) requires b => 1»: This function is not defined for all arguments, so it is not a value of type `bool -> int`"],
  ["var f: bool -> int := (b: bool) requires b || !b => 1; f(true)", "1: int"],
  ["var f: bool --> int := (b: bool) requires b => 1; f(true)", "1: int"],
  ["var f: bool --> int := (b: bool) requires b || !b => 1; f(true)", "1: int"],
  ["var f: bool ~> int := (b: bool) requires b => 1; f(true)", "1: int"],
  ["var f: bool ~> int := (b: bool) requires b || !b => 1; f(true)", "1: int"],
  ["var f: char -> int := x requires false => 1; 0", "warning at «x requires false => 1»: This was not checked | Whether this function's precondition holds for all arguments cannot be computed.", "0: int"],
  ["var f: int -> int := x requires false => 1; 0", "runtime at «x requires false => 1»: This function is not defined for all arguments, so it is not a value of type `int -> int`"],
  ["var f: int -> int := x requires true => 1; 0", "warning at «x requires true => 1»: This was not checked | Whether this function's precondition holds for all arguments cannot be computed.", "0: int"],
  ["var f: nat -> int := x requires false => 1; 0", "runtime at «x requires false => 1»: This function is not defined for all arguments, so it is not a value of type `nat -> int`"],
  ["var f: real -> int := x requires false => 1; 0", "runtime at «x requires false => 1»: This function is not defined for all arguments, so it is not a value of type `real -> int`"],
  ["var f: seq<int> -> int := x requires false => 1; 0", "runtime at «x requires false => 1»: This function is not defined for all arguments, so it is not a value of type `seq<int> -> int`"],
  ["var f: set<int> -> int := x requires false => 1; 0", "runtime at «x requires false => 1»: This function is not defined for all arguments, so it is not a value of type `set<int> -> int`"],
  ["class C { var v: int }\nvar c := new C;\nvar f: () --> int := () reads c => 1;", "warning at «() reads c => 1»: This was not checked | Whether this function ever reads the heap cannot be computed.", "c = C(v := 0)", "f = () reads c => 1"],
  ["class C { var v: int }\nvar c := new C;\nvar f: () ~> int := () reads c => 1;", "c = C(v := 0)", "f = () reads c => 1"],
  ["var f: int ~> int := x => x; f.reads(1)", "unknown: Fixity does not compute what a function value reads"],
  ["var f: int ~> int := x => x; f.requires(1)", "true: bool"],
  ["function F(n: int): int requires n > 0 { n }\nvar f := F; (f.requires(0), f.requires(1))", "(false, true): (bool, bool)"],
  ["var f := fp64.Abs; var g := (1 as bv8).RotateLeft; (f(-1.0), g(1))", "(1.0, 2): (fp64, bv8)"],
  ["module Std { module Wrappers { const k := 1 } }\nStd.Wrappers.k", "1: int"],
  ["module Other { }\nStd.Wrappers.Some(1)", "Std.Wrappers.Some(1): Option<int>"],
])("constraints: %j", says);
