import { expect, test } from "vitest";
import { isProvable, isProved, isRefuted, z3Verdict } from "../../../testing/proofs";

const CONSTANTS = `const m: map<int, int> const n: map<int, int> const u: multiset<int> const w: multiset<int>
const a: set<int> const b: set<int> const c: set<int> const s: seq<int> const t: seq<int>\n`;

// Each row has a true claim, a part of it, and a change that makes it false.
// prettier-ignore
test.each([
  ["j != k && j in m ==> m[k := v][j] == m[j]", "j != k && ", ""],
  ["k in m ==> m[k := m[k]] == m", "k in m ==> ", ""],
  ["k in n ==> (m + n)[k] == n[k]", "m + n", "n + m"],
  ["k !in m - {k}", "{k}", "{j}"],
  ["k !in m ==> |m[k := v]| == |m| + 1", "k !in m ==> ", ""],
  ["m.Keys !! n.Keys ==> m + n == n + m", "!!", "=="],
  ["k in m ==> m[k] in m.Values", "m[k] in", "k in"],
  ["k in m ==> (k, m[k]) in m.Items", "(k, m[k])", "(m[k], k)"],
  ["|m.Values| <= |m| == |m.Items|", "<=", "=="],
  ["map[k := 1, j := 2][j] == 2", "[j] == 2", "[k] == 1"],
  ["k in a ==> (map x | x in a :: x + 1)[k] > k", "x + 1", "x * x"],
  ["(map x | x in a :: x + 1).Keys == a", "x in a", "x in a && x > 0"],
  ["k in a ==> (map x | x in a :: x + 1 := x)[k + 1] == k", "x + 1 := x)[k + 1]", "0 := x)[0]"],
  ["(imap x: int | x >= 0 :: x + 1)[k * k] > 0", "k * k", "k"],

  ["w <= u ==> u - w + w == u", "w <= u ==> ", ""],
  ["u * w <= u", "*", "+"],
  ["u < w ==> |u| < |w|", "u < w", "u <= w"],
  ["u !! w ==> u * w == multiset{}", "!!", "!="],
  ["y >= 0 ==> u[x := y][x] == y", "y >= 0", "y >= -1"],
  ["x in u <==> u[x] > 0", "> 0", "== 1"],
  ["|multiset{x, y}| == 2", "multiset", ""],
  ["multiset(a)[x] <= 1 && |multiset(a)| == |a|", "(a)[x]", "(s)[x]"],
  ["multiset(s) == multiset(t) ==> |s| == |t|", "|s| == |t|", "s == t"],
  ["0 <= i < |s| ==> multiset(s[..i + 1]) == multiset(s[..i]) + multiset{s[i]}", "{s[i]}", "{s[0]}"],
  ["0 <= i < j < |s| ==> multiset(s[i := s[j]][j := s[i]]) == multiset(s)", "[j := s[i]]", ""],

  ["0 <= i <= |s| ==> s[..i] + s[i..] == s", "s[..i] + s[i..]", "s[i..] + s[..i]"],
  ["0 <= i < |s| ==> s[i:1:] == [s[..i], [s[i]], s[i + 1..]]", "< |s|", "<= |s|"],
  ["0 <= i <= |s| ==> s[i:0] == [s[..i], []]", "i:0", "0:i"],
  ["s <= s + t", "s + t", "t + s"],
  ["k >= 0 ==> |seq(k, i => i)| == k", ">= 0", ">= -1"],
  ["0 <= j < k ==> seq(k, i => i * 2)[j] == j + j", "i * 2", "i * i"],
  ["seq(|s|, i requires 0 <= i < |s| => s[i]) == s", "0 <= i", "0 < i"],

  ["|a + b + c| == |a| + |b| + |c| - |a * b| - |a * c| - |b * c| + |a * b * c|", " + |a * b * c|", ""],
  ["|a + b| == |a - b| + |b - a| + |a * b|", "|b - a|", "|a - b|"],
  ["a <= c && b <= c && |a| + |b| > |c| ==> a * b != {}", "> |c|", ">= |c|"],
  ["x in a && y in a && z in a && x < y < z ==> |a| >= 3", "y < z", "y <= z"],
  ["|a| >= 2 ==> exists x, y :: x in a && y in a && x != y", "2", "1"],
  ["|set x | x in s| <= |s|", "<=", "=="],
  ["|set x | x in a :: x + 1| == |a|", "x + 1", "x * x"],
  ["|set x | x in a && x > 0| + |set x | x in a && x <= 0| == |a|", "x <= 0", "x < 0"],
  ["|set x | x in u| <= |u|", "<=", "=="],
  ["|set x | x in a :: x / 2| <= |a|", "<=", "=="],
  ["k >= 0 ==> |set i | 0 <= i < k| == k", "i < k", "i < k && i != 2"],
  ["k >= 0 ==> |set i | 0 <= i < k :: i / 2| <= k", "| <= k", "| == k"],
  ["|set i | 0 <= i < k| >= k", ">= k", "== k"],
  ["(set x | x in a && x in b) == a * b", "a * b", "a"],
  ["|{a + b, b + a}| == 1", "b + a", "b - a"],
  ["(a + b, s) == (b + a, s + [])", "b + a", "b"],
])("%j is proved, and refuted with %j changed to %j", async (claim, part, change) => {
  expect(await isProved("dafny", CONSTANTS + claim)).toBe(true);
  expect(await isRefuted("dafny", CONSTANTS + claim.replace(part, change))).toBe(true);
});

// No search would come upon these.
// prettier-ignore
test.each([
  ["|a| != 100", /^refuted a = \{(-?\d+, ){99}-?\d+\}$/],
  ["|m| != 70", /^refuted m = map\[(-?\d+ := -?\d+, ){69}/],
  ["u != multiset{7 * 7 * 7, 343}", /^refuted u = multiset\{343, 343\}$/],
  ["m != map[7 * 7 * 7 := 9 * 9 * 9]", /^refuted m = map\[343 := 729\]$/],
  ["x != 7 * 7 * 7 || |u + multiset{x}| != 1", /^refuted .*x = 343/],
  ["x != 7 * 7 * 7 || multiset([x, x])[x] != 2", /^refuted x = 343$/],
  ["x != 7 * 7 * 7 || seq(2, i => x + i)[1] != 344", /^refuted x = 343$/],
  ["x != 7 * 7 * 7 || (map i | i in {x} :: i + 1)[x] != 344", /^refuted x = 343$/],
  ["forall p: (map<int, bool>, int) :: p != (map[7 * 7 * 7 := true], 1)", /^refuted p = \(map\[343 := true\], 1\)$/],
])("Z3 refutes %j", async (claim, expected) => {
  expect(await z3Verdict("dafny", CONSTANTS + claim)).toMatch(expected);
});

// prettier-ignore
test.each([
  "exists d: set<int> :: forall x :: x in d",
  "exists d: map<int, int> :: forall x :: x in d",
  "exists d: multiset<int> :: d[0] < 0",
  "forall d: iset<int> :: exists x :: x !in d",
  "forall d: imap<int, int> :: exists x :: x !in d",
  "x in (set i | i in (iset j: int | true))",
  "forall d: seq<nat> | |d| > 0 :: var e: seq<nat> := d[0 := -1]; true",
  "forall d: map<int, nat> :: var e: map<int, nat> := d[0 := -1]; true",
  "forall d: map<nat, int> :: var e: map<nat, int> := d[-1 := 0]; true",
  "forall d: multiset<nat> :: var e: multiset<nat> := d[-1 := 1]; true",
  "x == 0 ==> var e: seq<nat> := seq(1, i => -1); true",
  "x == 0 ==> |seq(1, i => 1 / x)| == 1",
  "x == 0 ==> |map i | 0 <= i < 1 :: 1 / x| == 1",
  "forall f: int -> int, g: int -> int | (forall x :: f(x) == g(x)) :: f == g",
  "forall f: int -> int, g: int -> int | (forall x :: f(x) == g(x)) :: f in [g]",
  "forall f: int -> int, g: int -> int | (forall x :: f(x) == g(x)) :: [f] <= [g]",
  "x == 0 ==> var f: int -> nat := i => i; true",
  "x == 0 ==> var f := (i: int) => 1 / i; true",
  "var y :| y > x; y == x + 1",
  "x == 0 ==> var y :| y > x && y < x; true",
  "x == 0 ==> var y :| 1 / y >= 0 && y == 1; true",
  "x == 0 ==> var y :| y == x; 1 / y == 1 / y",
  "x == 0 ==> (var y :| 0 <= y < 2; y) == (var y :| 0 <= y < 2; y)",
])("nothing proves %j", async (claim) => {
  expect(await isProvable("dafny", claim)).toBe(false);
});

// prettier-ignore
test.each([
  "forall d: map<nat, nat>, k | k in d :: k + d[k] >= 0",
  "forall d: multiset<nat> :: -1 !in d",
  "forall x :: forall d: set<int> | x in d :: d != {}",
  "var y :| y > x && y in {x + 1, x + 2}; y >= x + 1",
  "x == 0 ==> var f := (i: int) => i + x; var g: int -> int := f; g(1) == 1",
  "function Inc(i: int): int { i + 1 }\nvar f := Inc; f(x) > x && seq(1, Inc)[0] == 1",
  "function Len(s: seq<int>): int\nforall s: seq<int>, t: seq<int> | |s| == 1 == |t| && s[0] == t[0] :: Len(s) == Len(t)",
])("%j is proved", async (claim) => {
  expect(await isProved("dafny", claim)).toBe(true);
});
