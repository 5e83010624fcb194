import { expect, test } from "vitest";
import { transcript } from "../../../../testing/transcript";

const R =
  "datatype R = Ok(v: int) | No { predicate IsFailure() { No? } function PropagateFailure(): R { this } function Extract(): int requires Ok? { v } }";

const says = async (source, ...lines) => expect(await transcript("dafny", source)).toEqual(lines);

// prettier-ignore
test.each([
  ["method Main() { print 1; } method {:main} Other() { print 2; }", "prints 2"],
  ["method Main() { print 1; } method {:test} Other() { print 2; }", "prints 1"],
  ["method Main() { print 1; } method Other() { print 2; }", "prints 1"],
  ["method Main() { print 1; } class C { method Main() { print 2; } }", "unsupported at «Main»: There is more than one `Main`. Mark the one to run with `{:main}`"],
  ["class C { var v: int method Main() { v := 3; print v; } }", "prints 3"],
  ["method Main(args: seq<string>) { print 1; }", "prints 1"],
  ["method Main(n: int) { print 1; }", "unsupported at «Main»: To be run, `Main` can take no parameter but a `seq<string>`"],
  ["method Main(a: seq<string>, b: seq<string>) { print 1; }", "unsupported at «Main»: To be run, `Main` can take no parameter but a `seq<string>`"],
  ["method Main(ghost n: int) { print 1; }", "prints 1"],
  ["method Main(args: seq<string>) { print |args|; }", "prints 1"],
  ["ghost method Main() { assert false; }"],
  ["method Main()"],
  ["abstract module A { method Main() { print 1; } }"],
])("the main method: %j", says);

// prettier-ignore
test.each([
  ["method Main() decreases * { for i: int := 1 to * { print i; if i == 3 { break; } } } newtype Small = n: int | 0 <= n < 3", "prints 123"],
  ["method Main() decreases * { for i: Small := 1 to * { print i; if i == 3 { break; } } } newtype Small = n: int | 0 <= n < 3", "runtime at «3»: `3` is not a value of type `Small` | In `Main`. | see «Main»", "prints 1"],
  ["method Main() { for i := 2 to 1 { print i; } }", "runtime at «1»: The loop cannot count up from `2` to `1` | In `Main`. | see «Main»"],
  ["method Main() { for i := 1 downto 2 { print i; } }", "runtime at «2»: The loop cannot count down from `1` to `2` | In `Main`. | see «Main»"],
  ["method Main() { for i := 1 to 1 { print i; } }"],
  ["method Main() { var a := new int[2](_ => 7); forall i | 0 <= i < 2 { a[i] := *; } print a[..]; }", "prints [7, 7]"],
  ["method Main() { forall i | 0 <= i < 3 ensures i < 2 { } print 1; }", "runtime at «i < 2»: The postcondition `i < 2` of this `forall` is false: `i` is `2` | In `Main`. | see «Main»"],
  ["method Main() { forall i | 0 <= i < 3 ensures i < 3 { } print 1; }", "prints 1"],
  ["class C { var v: int } method Main() { var c := new C; c.v :| c.v == 1; }", "unsupported at «c.v :| c.v == 1;»: Fixity runs `:|` only for local variables | In `Main`. | see «Main»"],
  ["class C { var v: int }\nvar c := new C;\nc.v :| c.v == 1;", "c = C(v := 0)", "unknown: Fixity runs `:|` only for local variables"],
  ["method Main() { var x :| x == 2; print x; }", "prints 2"],
  ["method Main() { var x :| x > 2; print x; }", "warning at «var x :| x > 2;»: Other values may fit too, and this run takes `3` for `x` | Dafny leaves this choice open, so a proof must hold for every choice.", "prints 3"],
  ["method Main() { var x :| x < -2; print x; }", "warning at «var x :| x < -2;»: Other values may fit too, and this run takes `-3` for `x` | Dafny leaves this choice open, so a proof must hold for every choice.", "prints -3"],
  ["method Main() { var x: int :| x * x == 4; print x; }", "warning at «var x: int :| x * x == 4;»: Other values may fit too, and this run takes `2` for `x` | Dafny leaves this choice open, so a proof must hold for every choice.", "prints 2"],
  ["method Main() { var x :| x in [3, 1]; print x; }", "warning at «var x :| x in [3, 1];»: Other values may fit too, and this run takes `3` for `x` | Dafny leaves this choice open, so a proof must hold for every choice.", "prints 3"],
  ["method Main() { var x :| x in {3, 1}; print x; }", "warning at «var x :| x in {3, 1};»: Other values may fit too, and this run takes `1` for `x` | Dafny leaves this choice open, so a proof must hold for every choice.", "prints 1"],
  ["method Main() { var x :| 0 < x < 0; print x; }", "runtime at «0 < x < 0»: No value satisfies `0 < x < 0` | In `Main`. | see «Main»"],
  ["ghost const k := var x: real :| x * x == 4.0; x\nk", "unknown: Nothing limits `x` to finitely many values, so they cannot all be tried"],
  ["method Main() { print 1; ... print 2; }", "warning at «...»: `...` stands for something that is left out | What needs it has no value.", "unsupported at «...»: Something that this needs is left out | In `Main`. | see «Main»", "prints 1"],
  ["method Main() { expect 1 > 2; }", "runtime at «1 > 2»: The expectation `1 > 2` is false | In `Main`. | see «Main»"],
  ['method Main() { expect 1 > 2, "no"; }', "runtime at «1 > 2»: The expectation `1 > 2` is false: no | In `Main`. | see «Main»"],
  ["method Main() { expect 1 > 2, 5; }", "runtime at «1 > 2»: The expectation `1 > 2` is false: 5 | In `Main`. | see «Main»"],
  ['expect 1 > 2, "no";', "runtime at «1 > 2»: The expectation `1 > 2` is false: no"],
  ["method Main() { if { case true => print 1; case true => print 2; } }", "warning at «true»: Several cases hold, and this run takes the first | Dafny leaves this choice open, so a proof must hold for every choice.", "prints 1"],
  ["method Main() { if { case true => print 1; case false => print 2; } }", "prints 1"],
  ["method Main() { if { case true => print 1;  } }", "prints 1"],
  ["datatype D = X(n: int) | Y method Main() { var X(n) := Y; }", "runtime at «X(n)»: `Y` does not match `X(n)` | In `Main`. | see «Main»"],
  ["datatype D = X(n: int) | Y method Main() { match Y case X(n) => }", "runtime at «match Y case X(n) =>»: No case matches `Y` | In `Main`. | see «Main»"],
  [`${R} method Main() { var n :- expect No; print n; }`, "runtime at «No»: `:- expect` met the failure `No` | In `Main`. | see «Main»"],
  [`${R} method Main() { var n :- assert No; print n; }`, "runtime at «No»: `:- assert` met the failure `No` | In `Main`. | see «Main»"],
  [`${R} method Main() { var n :- assume No; print n; }`, "runtime at «No»: `:- assume` met the failure `No` | In `Main`. | see «Main»"],
  [`${R}\nvar n :- Ok(2);\nn := n + 1;`, "n = 2", "n = 3"],
  ['datatype O = Pass | Fail { predicate IsFailure() { Fail? } function PropagateFailure(): O { this } } method M(o: O) returns (r: O) { :- o; print "on"; return Pass; } method Main() { var r := M(Pass); print r; }', "prints onO.Pass"],
  ['datatype O = Pass | Fail { predicate IsFailure() { Fail? } function PropagateFailure(): O { this } } method M(o: O) returns (r: O) { :- o; print "on"; return Pass; } method Main() { var r := M(Fail); print r; }', "prints O.Fail"],
  ["datatype R = Ok { predicate IsFailure() { false } function PropagateFailure(): R { this } method Extract() returns (v: int) { v := 4; } } method Main() { var n :- expect Ok; print n; }", "prints 4"],
  ["iterator I() yields (x: int) method Main() { var i := new I(); var more := i.MoveNext(); assert i.Valid(); more := i.MoveNext(); print more; }", "unsupported at «I»: Fixity cannot run `I`, because it has no body | In `MoveNext`, called from `Main`. | see «I» | see «i.MoveNext()» | see «Main»"],
  ["iterator I() yields (x: int) { yield; } method Main() { var i := new I(); var more := i.MoveNext(); assert i.Valid(); more := i.MoveNext(); print more; }", "warning at «i.Valid()»: This was not checked | Dafny does not define what an iterator's `Valid` means.", "prints false"],
  ["iterator I() yields (x: int) { } method Main() { var i := new I(); var more := i.MoveNext(); assert i.Valid(); more := i.MoveNext(); print more; }", "warning at «i.Valid()»: This was not checked | Dafny does not define what an iterator's `Valid` means.", "runtime at «i.MoveNext()»: This iterator has ended, or is running already | In `Main`. | see «Main»"],
  ["class C { const f: int -> int var g: int -> int constructor () { f := x => x + 1; g := x => x + 2; } } method Main() { var c := new C(); print c.f(1), c.g(1); }", "prints 23"],
  ["const k: int method Main() { print k; }", "warning at «k»: `k` has not been given a value, so this run takes `0` | Dafny leaves this choice open, so a proof must hold for every choice.", "prints 0"],
  ["trait T { static function S(): int { 4 } function F(): int { 1 } } class C extends T { } method Main() { var t: T := new C; print t.S(), t.F(), t.F(); }", "prints 411"],
  ["trait T { function F(): int { 1 } } newtype N extends T = int method Main() { var t: T := 1 as N; print t.F(); }", "unsupported at «t.F()»: Fixity cannot tell which type this value had before it became one of a trait | In `Main`. | see «Main»"],
  ["trait T { function F(): int { 1 } } newtype N extends T = int method Main() { var t: T := 1 as N; print t is N; }", "unsupported at «t is N»: Fixity cannot tell which type this value had before it became one of a trait | In `Main`. | see «Main»"],
])("statements: %j", says);

// prettier-ignore
test.each([
  ["method Main() { var x: fp64; print x; } class C { } datatype D = Big(d: (D, int)) | Small(b: bool) type S = n: int | n > 0 witness * type W = n: int | n > 0 witness 5 datatype G = ghost Hidden | Shown(n: int, ghost c: C)", "warning at «x»: `x` has not been given a value, so this run takes `0.0` | Dafny leaves this choice open, so a proof must hold for every choice.", "prints 0"],
  ["method Main() { var x: imap<int, int>; print x; } class C { } datatype D = Big(d: (D, int)) | Small(b: bool) type S = n: int | n > 0 witness * type W = n: int | n > 0 witness 5 datatype G = ghost Hidden | Shown(n: int, ghost c: C)", "warning at «x»: `x` has not been given a value, so this run takes `imap[]` | Dafny leaves this choice open, so a proof must hold for every choice.", "prints map[]"],
  ["method Main() { var x: array<int>; print x; } class C { } datatype D = Big(d: (D, int)) | Small(b: bool) type S = n: int | n > 0 witness * type W = n: int | n > 0 witness 5 datatype G = ghost Hidden | Shown(n: int, ghost c: C)", "warning at «x»: `x` has not been given a value, so this run takes `an array of []` | Dafny leaves this choice open, so a proof must hold for every choice.", "unsupported at «x»: What Dafny prints for this value depends on the target language | In `Main`. | see «Main»"],
  ["method Main() { var x: (int, ghost int); print x; } class C { } datatype D = Big(d: (D, int)) | Small(b: bool) type S = n: int | n > 0 witness * type W = n: int | n > 0 witness 5 datatype G = ghost Hidden | Shown(n: int, ghost c: C)", "warning at «x»: `x` has not been given a value, so this run takes `(0, ghost …)` | Dafny leaves this choice open, so a proof must hold for every choice.", "prints 0"],
  ["method Main() { var x: (int, bool); print x; } class C { } datatype D = Big(d: (D, int)) | Small(b: bool) type S = n: int | n > 0 witness * type W = n: int | n > 0 witness 5 datatype G = ghost Hidden | Shown(n: int, ghost c: C)", "warning at «x»: `x` has not been given a value, so this run takes `(0, false)` | Dafny leaves this choice open, so a proof must hold for every choice.", "prints (0, false)"],
  ["method Main() { var x: D; print x; } class C { } datatype D = Big(d: (D, int)) | Small(b: bool) type S = n: int | n > 0 witness * type W = n: int | n > 0 witness 5 datatype G = ghost Hidden | Shown(n: int, ghost c: C)", "warning at «x»: `x` has not been given a value, so this run takes `Small(false)` | Dafny leaves this choice open, so a proof must hold for every choice.", "prints D.Small(false)"],
  ["method Main() { var x: S; print x; } class C { } datatype D = Big(d: (D, int)) | Small(b: bool) type S = n: int | n > 0 witness * type W = n: int | n > 0 witness 5 datatype G = ghost Hidden | Shown(n: int, ghost c: C)", "runtime at «x»: `x` is read before it has been given a value | In `Main`. | see «Main»"],
  ["method Main() { var x: W; print x; } class C { } datatype D = Big(d: (D, int)) | Small(b: bool) type S = n: int | n > 0 witness * type W = n: int | n > 0 witness 5 datatype G = ghost Hidden | Shown(n: int, ghost c: C)", "warning at «x»: `x` has not been given a value, so this run takes `5` | Dafny leaves this choice open, so a proof must hold for every choice.", "prints 5"],
  ["method Main() { var x: C; print x; } class C { } datatype D = Big(d: (D, int)) | Small(b: bool) type S = n: int | n > 0 witness * type W = n: int | n > 0 witness 5 datatype G = ghost Hidden | Shown(n: int, ghost c: C)", "runtime at «x»: `x` is read before it has been given a value | In `Main`. | see «Main»"],
  ["method Main() { var x: (int, C); print x; } class C { } datatype D = Big(d: (D, int)) | Small(b: bool) type S = n: int | n > 0 witness * type W = n: int | n > 0 witness 5 datatype G = ghost Hidden | Shown(n: int, ghost c: C)", "runtime at «x»: `x` is read before it has been given a value | In `Main`. | see «Main»"],
  ["method Main() { var x: G; print x; } class C { } datatype D = Big(d: (D, int)) | Small(b: bool) type S = n: int | n > 0 witness * type W = n: int | n > 0 witness 5 datatype G = ghost Hidden | Shown(n: int, ghost c: C)", "warning at «x»: `x` has not been given a value, so this run takes `Shown(0, …)` | Dafny leaves this choice open, so a proof must hold for every choice.", "prints 0"],
  ["datatype D<T> = A(t: T) | B(s: seq<T>) | C datatype E = E(d: D<int>, n: int) method Main() { var e: E; print e; }", "warning at «e»: `e` has not been given a value, so this run takes `E(B([]), 0)` | Dafny leaves this choice open, so a proof must hold for every choice.", "prints E.E(D.B([]), 0)"],
  ["datatype D<T, U> = A(t: (T, U)) | B(u: U) method Main() { var d: D<int, bool>; print d; }", "warning at «d»: `d` has not been given a value, so this run takes `B(false)` | Dafny leaves this choice open, so a proof must hold for every choice.", "prints D.B(false)"],
  ["class C<T(0)> { var t: T method Fresh() returns (u: T) { u := *; } } method Main() { var c := new C<char>; var u := c.Fresh(); print u; }", "warning at «u»: `u` has not been given a value, so this run takes `'D'` | Dafny leaves this choice open, so a proof must hold for every choice.", "warning at «*»: For `*`, this run keeps the value that the variable has | Dafny leaves this choice open, so a proof must hold for every choice.", "prints 'D'"],
])("default values: %j", says);

// prettier-ignore
test.each([
  ["module M { class C { } datatype D = X(n: int) | Y } class C { } method Main() { var c := new C; print c; }", "prints _module.C"],
  ["module M { class C { } datatype D = X(n: int) | Y } class C { } method Main() { var c := new M.C; print c; }", "prints M.C"],
  ["module M { class C { } datatype D = X(n: int) | Y } class C { } method Main() { var c := M.X(1); print c; }", "prints M.D.X(1)"],
  ["module M { class C { } datatype D = X(n: int) | Y } class C { } method Main() { var c := new int[1]; print c; }", "unsupported at «c»: What Dafny prints for this value depends on the target language | In `Main`. | see «Main»"],
  ["module M { class C { } datatype D = X(n: int) | Y } class C { } method Main() { var c := (x: int) => x; print c; }", "unsupported at «c»: What Dafny prints for this value depends on the target language | In `Main`. | see «Main»"],
  ["trait T { } datatype D extends T = X(n: int) method Main() { print X(5); }", "prints D.X(5)"],
  ["trait T { } datatype D = X(n: int) method Main() { print X(5); }", "prints 5"],
  ["trait T { } datatype D = X(n: int) { const k := 1 } method Main() { print X(5); }", "prints D.X(5)"],
  ["trait T { } datatype D = X(n: int) { static const k := 1 } method Main() { print X(5); }", "prints 5"],
  ["trait T { } datatype D = X(n: int) { function F(): int { 1 } } method Main() { print X(5); }", "prints 5"],
  ["datatype D = X(s: seq<D>) datatype U = U method Main() { print X([]), U; }", "prints D.X([])U.U"],
  ["method Main() { var f: fp64 := -0.0; print f; }", "prints -0"],
  ["method Main() { var f: fp64 := ~0.0001; print f; }", "prints 0.0001"],
  ["method Main() { var f: fp64 := ~0.00001; print f; }", "prints 1E-05"],
  ["method Main() { var f: fp64 := 1000000.0; print f; }", "prints 1000000"],
  ["method Main() { var f: fp64 := 10000000.0; print f; }", "prints 10000000"],
  ["method Main() { var f: fp64 := ~1e30; print f; }", "prints 1E+30"],
  ["method Main() { var f: fp32 := -0.0; print f; }", "prints -0"],
  ["method Main() { var f: fp32 := ~0.0001; print f; }", "prints 0.0001"],
  ["method Main() { var f: fp32 := ~0.00001; print f; }", "prints 1E-05"],
  ["method Main() { var f: fp32 := 1000000.0; print f; }", "prints 1000000"],
  ["method Main() { var f: fp32 := 10000000.0; print f; }", "prints 1E+07"],
  ["method Main() { var f: fp32 := ~1e30; print f; }", "prints 1E+30"],
  ['method Main() { print 0.5 + 0.0, " ", 0.0 + 0.25, " ", 0.5 + 0.25; }', "prints 0.5 0.25 0.75"],
])("printing: %j", says);
