// Each row has a true text, a part of it, and a change after which no encoding may prove its last claim.
import { expect, test } from "vitest";
import { staticProblems } from "../../../testing";
import { isProvable, isProved } from "../../../testing/proofs";

const TITLE = "%j is proved, but not with %j changed to %j";

const pairsAfter = (declarations) => async (text, part, change) => {
  expect(text).toContain(part);
  const changed = text.replace(part, change);
  // An error would keep anything from being proved.
  const problems = await staticProblems("dafny", declarations + changed);
  expect(problems.filter((problem) => /^(?:type|name) /.test(problem))).toEqual([]);
  expect([
    await isProved("dafny", declarations + text),
    await isProvable("dafny", declarations + changed),
  ]).toEqual([true, false]);
};

// The heap.
// prettier-ignore
test.each([
  ["lemma L(c: C) ensures c != null {}", "c: C", "c: C?"],
  ["lemma L(o: object) ensures o != null {}", "object", "object?"],
  ["lemma L(c: C?) ensures c == null || c.v >= 0 {}", "c == null", "c != null"],
  ["lemma L(c: C?, d: C) requires c == d ensures c.v == d.v {}", "c == d", "c != null"],
  ["lemma L(b: Box<nat>, d: Box<int>) ensures b.t >= 0 {}", "b.t", "d.t"],
  ["lemma L(a: array<nat>, b: array<int>) requires 0 < a.Length == b.Length ensures a[0] >= 0 {}", "a[0]", "b[0]"],
  ["function F(c: C): int reads * ensures true { c.v }", "*", "{}"],
  ["function F(c: C, d: C): int reads c, d ensures true { d.v }", "c, d ensures", "c ensures"],
  ["function F(c: C): int ensures true { c.k }", "c.k", "c.v"],
  ["function F(a: array<int>): int ensures true { a.Length }", "a.Length", "|a[..]|"],
  ["function F(c: C, s: seq<C>): int reads s ensures true { if c in s then c.Get() else 0 }", "c in s", "s != []"],
  ["function G(c: C): int reads c requires c.v > 0 { 0 } function F(c: C): int reads c requires c.v > 1 ensures true { G(c) }", "> 1", ">= 0"],
  ["lemma L(a: array<int>, x: nat) ensures (if 1 / (x + 1) > 0 then a else a).Length >= 0 {}", "x + 1", "x"],
  ["lemma L(c: C, x: nat) ensures (if 1 / (x + 1) > 0 then c else c).v >= 0 {}", "x + 1", "x"],
  ["lemma L(c: C?) requires c != null ensures c.v >= 0 || true {}", "c != null", "true"],
  ["function G(c: C?): int reads c { 0 } function F(c: C?): int ensures true { if c == null then G(c) else 0 }", "==", "!="],
  ["function G(c: C): int { 0 } function F(c: C): int ensures true { G(c) }", "int { 0", "int reads c { 0"],
  ["function G(c: C): int reads * { 0 } function F(c: C): int reads * ensures true { G(c) }", "* ensures", "c ensures"],
  ["function F(c: C): int ensures c.v >= 0 decreases c.v { 0 }", "{ 0 }", "{ c.v }"],
  ["function F(s: seq<C>): int requires s != [] reads s[..0] ensures true { 0 }", "..0", "..2"],
  ["function F(c: C): int reads c ensures true { ((i: int) => i)(c.v) }", "=> i)", "=> c.v)"],
  ["class D { const n: int const q: nat := n * n }\nlemma L(d: D) ensures d.q == d.q {}", "n * n", "n"],
  ["datatype D = D(n: int) { const q := n + 1 }\nD(x).q > x", "D(x).q > x", "D(1 / x).q > 1 / x"],
  ["lemma L(s: seq<C>) ensures s != [] ==> s[0].v >= 0 {}", "<C>", "<C?>"],
  ["lemma L(s: seq<C>) ensures s != [] ==> s[0].k == s[0].k {}", "s != [] ==> ", ""],
])(TITLE, pairsAfter("class C { var v: nat const k: int function Get(): int reads this { v } } class Box<T(0)> { var t: T }\n"));

const recursion = (head, body) => `predicate F${head} ensures true { ${body} }`;

// Termination.
// prettier-ignore
test.each([
  [recursion("(s: set<int>) decreases s", "0 in s ==> F(s - {0})"), "0 in s", "1 in s"],
  [recursion("(s: set<int>) decreases s", "s == {1, 2} ==> F({1})"), "F({1})", "F({3})"],
  [recursion("(s: multiset<int>) decreases s", "s == multiset{1, 1} ==> F(multiset{1})"), "F(multiset{1})", "F(multiset{3})"],
  [recursion("(s: set<int>)", "s == {1, 2} ==> F({3})"), "F({3})", "F({1, 2})"],
  [recursion("(r: real)", "r == 1.0 ==> F(0.5)"), "0.5", "1.0"],
  [recursion("(s: seq<int>, n: nat) decreases s, n", "n > 0 ==> F(s, n - 1)"), "n - 1", "n"],
  [recursion("(s: seq<int>, n: nat)", "n > 0 && s == [1] ==> F([2], n - 1)"), "[2]", "[2, 3]"],
  [recursion("(s: iset<int>, n: nat)", "n > 0 ==> F(iset{}, n - 1)"), "n - 1", "n"],
  [recursion("(f: int -> int, n: nat) decreases f, n", "n > 0 ==> F(f, n - 1)"), "n - 1", "n"],
  [recursion("<T>(t: T, n: nat) decreases t, n", "n > 0 ==> F(t, n - 1)"), "n - 1", "n"],
  [recursion("(p: (Tree, int))", "p.0.Pair? ==> F(p.0.p)"), "p.0.p", "p"],
  [recursion("(t: Tree)", "t.Many? ==> forall u | u in t.bag :: F(u)"), "| u in t.bag", ": Tree | u == t"],
  [recursion("(t: Tree)", "t.Kids? && |t.kids| > 1 ==> F(t.kids[1])"), "t.kids[1]", "Kids(t.kids)"],
  [recursion("(s: seq<Tree>)", "s != [] ==> F(s[..|s| - 1])"), " - 1", ""],
  [recursion("(s: seq<Tree>)", "s != [] && s[0].Kids? ==> F(s[0].kids)"), "s[0].kids", "[Kids(s)]"],
  [recursion("(s: seq<List>)", "|s| == 2 ==> F([Link(s[0], [1])])"), "[Link(s[0], [1])]", "s"],
  [recursion("(s: seq<Rose>)", "s != [] ==> F(s[0].kids)"), "s[0].kids", "s"],
  [recursion("(s: seq<Tree>, i: int) decreases s", "0 <= i < |s| ==> F(s[i + 1..], i)"), "i + 1..", "i.."],
  ["predicate G(k: nat) decreases k { k > 0 ==> F(0) } predicate F(n: nat) ensures true decreases n { n > 1 ==> G(1) }", "decreases k", "decreases k > 0"],
  ["predicate G(s: seq<Rose>) decreases s { s != [] ==> F(s[0]) } predicate F(r: Rose) ensures true decreases r { G(r.kids) }", "G(r.kids)", "G([r])"],
  ["predicate G(n: nat) decreases n { F(n) } predicate F(n: nat) ensures true decreases n, 0 { n > 0 ==> G(n - 1) }", "n - 1", "n"],
  ["function F(n: nat): int requires n != 1 ensures F(n) == 0 { if n < 3 then 0 else F(n - 1) }", "n < 3", "n < 2"],
])(TITLE, pairsAfter("datatype Tree = Leaf | Pair(p: (Tree, int)) | Many(bag: multiset<Tree>) | Kids(kids: seq<Tree>)\n" +
 "datatype List = End | Link(rest: List, more: seq<int>) datatype Rose = Rose(n: int, kids: seq<Rose>)\n"));

// Types.
// prettier-ignore
test.each([
  ["x == 0 ==> var s: Some := [1, 2][x..]; true", "x..", "2.."],
  ["x == 0 ==> var s: Some := seq(x + 1, i => i); true", "x + 1", "x"],
  ["forall s: Some :: var t := s[0 := 1]; true", ":= 1", ":= 9"],
  ["x == 0 ==> var s: Held := set i | x <= i < 2; true", "< 2", "< 0"],
  ["x == 0 ==> var m: Keyed := map[x := 1]; true", "x := 1", "1 := x"],
  ["x == 0 ==> var m: Bag := multiset([x]); true", "[x]", "[1]"],
  ["forall b: Digit | b == 4 :: 1 < 2 < 3 && -(b - b) == 0", "b - b", "b"],
  ["x == 0 ==> var t: Truth := 0 <= x < 1; true", "< 1", "< 0"],
  ["x == 0 ==> var d: Digit := 9; true", "9", "10"],
  ["x == 0 ==> var s: seq<Digit> := [9]; true", "9", "10"],
  ["forall m: map<int, nat> :: 1 in m ==> m[1] >= 0", "int, nat", "nat, int"],
  ["forall f: (nat, int) -> nat :: f(0, -1) >= 0", "-> nat", "-> int"],
  ["forall p: (char, int) :: p.0 as int >= 0", ">= 0", "> 0"],
  ["forall p: (int, int) | p == (0, -1) :: var q: (nat, int) := p; true", "(nat, int)", "(nat, nat)"],
  ["datatype N = Z | S(v: nat, t: N)\nforall n: N, s: set<int> :: n.S? && n.t.S? ==> n.t.v >= 0", ">= 0", "> 0"],
  ["datatype N<T> = Z | S(v: T, t: N<T>)\nforall n: N<nat>, m: N<int> :: n.S? && m.S? ==> n.v >= 0", "n.v", "m.v"],
  ["datatype A = A(n: nat, b: B) datatype B = Z | B(a: A)\nforall a: A :: a.b.B? ==> a.b.a.n >= 0", ">= 0", "> 0"],
  ["lemma L<T>(s: seq<T>) requires s != [] ensures exists t: T :: true {}", "s != []", "true"],
  ["lemma L<T(00)>() ensures exists t: T :: true {}", "(00)", "(==)"],
  ["type A(0)\nexists a: A :: true", "(0)", ""],
  ["lemma L<T, U>(t: T, u: U) ensures (t, 1).0 == t && (u, 1).0 == u && exists v: U :: true {}", ", u: U) ensures (t, 1).0 == t && (u, 1).0 == u &&", ") ensures"],
  ["forall a: bv3 | a < 4 :: (a as bv2) as int == a as int", "< 4", "< 5"],
  ["x == 1 ==> match x case One => true case _ => false", "x == 1", "x == 2"],
  ["x == 1 ==> match x case Fine | 1 => true case _ => true", "Fine", "Broken"],
  ["x == 1 ==> match (x, x) case (1, Fine) => true case _ => true", "Fine", "Broken"],
])(
  TITLE,
  pairsAfter(`newtype Some = s: seq<int> | s != [] && s[0] != 9 witness [0] newtype Held = s: set<int> | 0 in s witness {0}
newtype Keyed = m: map<int, int> | 0 in m witness map[0 := 0] newtype Bag = b: multiset<int> | 0 in b witness multiset{0}
newtype Digit = d: int | 0 <= d < 10 newtype Truth = b: bool | b witness true
const One := 1 const Fine: nat := 2 const Broken: nat := -2\n`),
);

// Comprehensions, choices and functions as values.
// prettier-ignore
test.each([
  ["(map i | 0 <= i < 2 :: i := 0)[0] == 0", "i := 0)[0] == 0", "0 := i).Keys == {0}"],
  ["forall s: set<int> | 0 in s :: (map i | i in s :: 0 := 7)[0] == 7", "0 := 7)[0] == 7", "0 := i).Keys == {0}"],
  ["|map i | 0 <= i < 1 :: 1 / (i + 1) := 0| <= 1", "i + 1", "i + 0"],
  ["|set i | 3 <= i < 1| == 0", "3 <= i < 1", "1 <= i < 2"],
  ["x >= 0 ==> |set i | -x < i <= x| == 2 * x", "-x <", "-x <="],
  ["|set i: bv2 | 0 <= i < 2 :: i| >= 0", ">= 0", "> 2"],
  ["forall s: seq<int> :: |set i | i in s| <= |s|", "<= |s|", ">= |s|"],
  ["forall s: multiset<int> :: |set i | i in s| <= |s|", "<= |s|", ">= |s|"],
  ["(1, 0) in set i, j | 0 <= i < 2 && 0 <= j < 2 :: (i, j)", "(1, 0) in set i, j | 0 <= i < 2 && 0 <= j < 2 :: (i, j)", "|set i, j | 0 <= i < 1 && 0 <= j < 2 :: (i, j)| <= 1"],
  ["forall m: imap<int, int> :: 1 in m ==> m[1] in m.Values", "m[1] in", "1 in"],
  ["forall m: map<int, int> :: (1, 2) in m.Items ==> m[1] == 2", "== 2", "== 1"],
  ["forall m: map<int, int> :: |m.Values| <= |m|", "<=", ">="],
  ["forall a: set<int> :: |set i | i in a :: if i > 0 then 1 else 0| <= |a|", "| <= |a|", "| >= |a|"],
  ["forall a: set<int> :: |set i | i in a && i > 0| <= |a|", "<= |a|", ">= |a|"],
  ["|seq(x * x, (i: nat) => i)| >= 0", "x * x", "x"],
  ["type Low = i: int | i < 2\n|seq(2, (i: Low) => i)| == 2", "seq(2, (i: Low) => i)| == 2", "seq(3, (i: Low) => i)| == 3"],
  ["|seq(2, i requires 0 <= i < 2 => i)| == 2", "i < 2", "i < 1"],
  ["|seq(1 / 1, i => i)| >= 0", "1 / 1", "1 / 0 * 0"],
  ["var y: nat :| y < 1; y == 0", ": nat", ": int"],
  ["var y: nat :| y in {0, -1} && 1 / (y + 1) == 1; true", ": nat", ": int"],
  ["forall s: set<int> | 0 in s :: var y :| y in s; y in s", "0 in s", "true"],
  ["function F(n: int): int ensures true { var y :| y == n; y }", "y == n", "y in {n, n + 1}"],
  ["function F(s: set<int>): int requires 0 in s ensures true { ghost var y :| y in s; 0 }", "ghost ", ""],
  ["var f: nat -> int := (i: nat) => 1 / (i + 1); f(0) == 1", "i + 1); f(0) == 1", "i + 0); x == x"],
  ["((i: int) requires i > 0 => 1 / i)(x * x + 1) >= 0", "x * x + 1) >= 0", "x) == 1 / x"],
  ["((i: int) requires i > 0 requires 1 / i >= 0 => i)(1) == 1", "i > 0", "i >= 0"],
  ["function G(n: nat): int { 1 / (n + 1) }\nvar f: nat -> int := G; x == x", "n + 1", "n + 0"],
  ["datatype D = D(v: int) { function Add(n: int): int { v + n } }\nseq(1, D(x).Add)[0] == x", "seq(1, D(x).Add)[0] == x", "|seq(1, D(1 / x).Add)| == 1"],
  ["datatype D = D { static function Id(n: int): int { n } }\n|seq(1, (if 1 / 1 > 0 then D else D).Id)| == 1", "1 / 1", "1 / 0"],
  ["datatype D = D(v: int) { function S(): set<int> ensures v in S() { set i | v <= i <= v } }", "v in S", "0 in S"],
  ["datatype D = D(v: int) { function S(): set<int> ensures |S()| <= 1 { set i | v <= i <= v } }", "<= 1", "<= 0"],
  ["forall s: seq<int> | |s| == 2 :: s[1 as bv2 := 9][1] == 9", "[1] ==", "[0] =="],
  ["forall s: seq<int> :: var f := (i: int) => i + |s|; f(1) > |s|", "f(1)", "f(0)"],
  ["const f: int -> int\nforall s: seq<int> :: seq(1, f)[0] == f(0)", "f(0)", "f(1)"],
  ["datatype D = D(v: int) | E { predicate P() ensures P() == (this == E) { E? } }", "{ E? }", "{ D? }"],
  ["forall a: bv4, b: bv4 | b == 4 :: a << b == 0", "b == 4", "b == 5"],
  ["forall a: bv4, b: bv8 | b == 4 :: a << b == 0", "b == 4", "b == 20"],
  ["function Has(s: set<int>): bool\nforall a: set<int>, b: set<int> :: Has(a + b) == Has(b + a)", "b + a", "b"],
  ["datatype W = W(s: set<int>) predicate P(w: W)\nforall a: set<int>, b: set<int> :: P(W(a + b)) == P(W(b + a))", "b + a", "b"],
  ["function S(a: set<int>): set<int> { set i | i in a }\nforall a: set<int>, b: set<int> :: S(a + b) == S(b + a)", "S(a + b) == S(b + a)", "S(a + b) == S({1 / 0})"],
  ["forall s: seq<int> | |s| == 2 :: s[1:1][1] == s[1..]", "1:1", "1:0"],
  ["forall u: multiset<int> :: u[1 := 3 as bv2][1] == 3", "== 3", "== 2"],
  ["forall m: map<bv2, bv2> :: m[1 := 2][1] == 2 && 1 in multiset{1 as bv2}", "== 2", "== 1"],
  ["forall m: map<int, int> | 1 in m :: m[1] == m[1]", "1 in m", "2 in m"],
  ["forall u: multiset<int> :: |u[1 := 0]| >= 0", ":= 0", ":= -1"],
])(TITLE, pairsAfter(""));

// Functions, lemmas and exports.
// prettier-ignore
test.each([
  ["function F(n: int): (r: int) requires n > 0 ensures r > 0 { n }\nforall s: seq<int> :: F(|s| + 1) > 0", " + 1) > 0", ") >= 0"],
  ["function F(n: int): int { 1 / n }\nforall s: seq<int> :: F(|s| + 1) >= 0", " + 1", ""],
  ["function F(n: int): int requires n > 0\nforall s: seq<int> :: F(|s| + 1) == F(|s| + 1)", "F(|s| + 1) == F(|s| + 1)", "F(|s|) == F(|s|)"],
  ["function F(n: nat): int ensures F(n) > 0\nforall s: seq<int> :: F(|s|) > 0", "F(|s|) > 0", "F(|s|) > 1"],
  ["function R(n: nat): int requires n != 1 { if n < 3 then 0 else R(n - 1) }\nR(2) == R(2)", "R(2) == R(2)", "R(1) == R(1)"],
  ["function R(n: nat): int ensures R(n) == 0 { if n == 0 then 0 else R(n - 1) }\nR(99) == 0", "R(99) == 0", "R(99) == 1"],
  ["function R(n: nat): int ensures R(n) == (if n == 0 then 0 else 1) { if n == 0 then 0 else if n == 1 then 1 else R(n - 1) + R(0) }", "R(0)", "R(1)"],
  ["function P(n: int): bool function Q(n: int): bool ensures P(n)\nfunction F(n: int): int ensures P(n) { var _ := Q(n); assert Q(n) == Q(n); 0 }", "P(n) {", "P(n + 1) {"],
  ["lemma K(n: int) requires n > 0 {}\nx > 0 ==> (K(x); true)", "x > 0", "x >= 0"],
  ["lemma K(n: int) {}\nx > 0 ==> (K(1 / x); true)", "x > 0", "x >= 0"],
  ["lemma K(n: int) requires n >= 0 ensures n > 0 {}\nx > 0 ==> (K(x); true)", "x > 0", "x >= 0"],
  ["lemma K(n: int) requires n > 0 ensures n != 7 {}\nx == 1 ==> (K(x); true)", "x == 1", "x == 0"],
  ["function P(n: int): bool function Q(n: int): bool ensures Q(n) && P(n) lemma K(n: int) ensures P(n) { assert Q(n); }\nK(1); var _ := [1]; P(1)", "K(1); var _ := [1]; P(1)", "K(1); !P(1)"],
  ["lemma L(n: int) returns (a: int, b: int) ensures a < b { return n, n + 1; }", "a < b", "a < b < a"],
  ["function P(n: int): bool function Q(n: int): bool ensures Q(n) && P(n)\nlemma L(n: int) returns (a: int, b: int) ensures P(b) && b == n { assert Q(n); return 0, n; }", "0, n", "n, 0"],
  ["function P(n: int): bool function Q(n: int): bool ensures Q(n) && P(n)\nfunction F(n: int): int ensures P(n) { var _ := Q(n); 0 }\nforall s: seq<int> :: F(|s|) == 0 ==> P(|s|)", "P(|s|)", "P(1)"],
  ["function P(n: int): bool function Q(n: int): bool ensures Q(n) && P(n)\nlemma K(n: int) ensures P(n) { assert Q(n); }\nx > 0 ==> (K(x); true) && P(x)", "&& P(x)", "&& !P(x)"],
  ["function P(n: int): bool function Q(n: int): bool ensures Q(n) && P(n)\nlemma K(n: int) ensures P(n) { assert Q(n); }\ntrue ==> forall i | 0 <= i < 2 :: K(i); true", "K(i)", "K(1 / i)"],
  ["function P<T>(): bool function Q<T>(): bool ensures Q<T>() && P<T>() lemma K<T(00)>() ensures P<T>() { assert Q<T>(); } type A(00)\nlemma L() ensures P<A>() { K<A>(); }", "ensures P<A>", "ensures !P<A>"],
  ["module M { export reveals F, G function G(): int { 1 } function F(): int { G() } }\nM.F() == 1", "F, G", "F provides G"],
  ["function G(n: int): int ensures G(n) > 0 function F(n: int): int ensures F(n) > G(n)\nF(x) > 1", "F(x) > 1", "F(x) > 2"],
  ["module M { export reveals c, F const c := 1 function F(): int { 1 } }\nM.c == M.F()", "reveals c, F", "reveals F provides c"],
  ["module M { export reveals * function F(): int { 1 } }\nM.F() == 1", "reveals", "provides"],
  ["module M { export provides * reveals F function F(): int { 1 } }\nM.F() == 1", " reveals F", ""],
  ["module M { export reveals F export Other provides G function F(): int { 1 } function G(): int { 1 } }\nM.F() == 1", "provides G", "provides G, F"],
  ["module M { export reveals D, D.F datatype D = D { function F(): int { 1 } function G(): int { 1 } } }\nM.D.D.F() == 1", "D, D.F", "D, D.G provides D.F"],
])(TITLE, pairsAfter(""));

const doubled = (step) => Array(30).fill(step).join(" ");

// Statements and assumptions above a claim.
// prettier-ignore
test.each([
  ["var y := 0;\nmatch x { case 1 => y := 1; case n => y := n; }\nassert y == x + 0;", "y := n", "y := 1"],
  ["var y := 0;\nmatch x { case 1 => y := 1; case _ => }\nassert y < 2;", "case _", "case 2"],
  ["var y := 0;\nmatch x * x { case n: nat => y := 1; }\nassert y == 1;", "x * x", "x + x"],
  ["var y := 0;\nmatch 1 / 1 { case _ => y := 1; }\nassert y == 1;", "1 / 1", "1 / x"],
  ["var y := 0;\n{ var (a, b: nat) := (x + 0, 1); y := a; }\nassert y == x;", "(a, b: nat)", "(a: nat, b)"],
  ["var y := 0;\nif x > 0 { label here: y := 1; } else if x < 0 { y := 1; }\nassert y == 1 || x == 0;", "x < 0", "x < -1"],
  ["var y := 0;\nif x > 0 { assert x >= 1; y := 1; }\nassert y >= 0;", ">= 1", "> 1"],
  ["var y := 0;\nif x > 0 { assert x >= 1; y := 1; }\nassert y >= 0;", ">= 1;", ">= 1 by { assert false; }"],
  ["var y := 0;\nif x > 0 { assert x >= 1; y := 1; }\nassert y >= 0;", "assert x >= 1;", "assume x >= 1;"],
  ["var y := 0;\n{ y := x * x; label last: }\nassert y >= 0;", "y >= 0", "y > 0"],
  ["var y := 0;\nif x > 0 && 1 / x > 0 { y := 1; }\nassert y >= 0;", "x > 0 && ", ""],
  ["var y := 0;\nif x > 0 { y := 1; }\nassert y >= 0;", "x > 0", "i :| i == 1 / x"],
  ["lemma K(n: int) requires n > 0 {} opaque predicate P() { true }\nvar y := 0;\nif x > 0 { K(x); reveal P(); y := 1; }\nassert y >= 0;", "K(x)", "K(0)"],
  ["var y, z := 0, 0;\ny, z := x + 0, 1;\nassert y + z > x;", "y, z := x + 0, 1;\nassert y + z > x", "y, y := x + 0, 1;\nassert y == 1"],
  ["var y := 0;\ny := 1;\nassert y == 1;", ":= 1", ":| y >= 1"],
  ["var y := 0;\ny := 1;\nassert y == 1;", ":= 1", ":= *"],
  ["var y := 1 / 1;\ny > 0\ny == y", "1 / 1", "1 / x"],
  ["var y := x + 0;\ny > 0\ny >= x", ":= x + 0", ":| y < x + 0"],
  ["var y := 1 / 1; assume y > 0; y > 0", "1 / 1", "1 / x"],
  ["var y := x + 0; assume y > 0; x > 0", "assume y > 0", "assert y > 0"],
  ["const a: array<int>\nrequires a.Length > 0\ny := a[0] + 0;\nassert y == a[0];", "assert", "a[0] := 1;\nassert"],
  ["const a: array<int> const b: array<int>\nassume x > 0 && b.Length > 0;\nassert x >= 1;\nb[0] := 1;", ">= 1", "> 1"],
  ["const a: array<int>\nif a.Length > 0 { a[0] := 1; }\nassume x > 0;\nassert x >= 1;", ">= 1", "> 1"],
  [`x >= 0 ==> var y := x; ${doubled("var y := y + y;")} y >= x`, "x >= 0", "x >= -1"],
  [`var y := 0;\n{ y := x * x; ${doubled("y := y + y;")} }\nassert y >= 0;`, "y >= 0", "y > 0"],
  [`var y := 0;\n{ ${doubled("if b { y := 1; }")} }\nassert y >= 0;`, "y >= 0", "y > 0"],
])(TITLE, pairsAfter(""));
