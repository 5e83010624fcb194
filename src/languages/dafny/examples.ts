import type { Example } from "../profile";

export const EXAMPLES: Example[] = [
  {
    title: "Three surprises",
    gives: ["true", "-4", "true"],
    source: `// && binds tighter than ==>, so the right side never runs.
false && true ==> true && false

// Division rounds so that the remainder is never negative.
-7 / 2

// & binds tighter than ==, unlike in C.
6 as bv8 & 3 == 2
`,
  },
  {
    title: "else takes everything to its right",
    gives: ["2", "6"],
    source: `// The + 4 is part of the else branch.
2 * if true then 1 else 3 + 4

2 * (if true then 1 else 3) + 4
`,
  },
  {
    title: "Chains of comparisons",
    gives: ["true", "false", "false"],
    source: `// A chain compares neighbours.
0 <= 3 < 5 <= 5

// !! is different: no two of the sets may meet.
{1} !! {2} !! {1}

// <==> does not chain. This is (false <==> false) <==> false.
false <==> false <==> false
`,
  },
  {
    title: "Bit-vectors",
    gives: ["7", "44", "8", "3"],
    source: `// & binds tighter than + and *, unlike in C.
var b: bv8 := 6; b + 1 & 3

// Arithmetic wraps, and << is looser than +.
var b: bv8 := 200; b + 100
var b: bv8 := 1; b << 2 + 1
var b: bv4 := 9; b.RotateLeft(1)
`,
  },
  {
    title: "Exact reals and floats",
    gives: ["true", "5.0 / 6.0", "-8", "~0.30000000000000004"],
    source: `// Reals are exact fractions.
0.1 + 0.2 == 0.3
1.0 / 3.0 + 0.5
(-7.25).Floor

// Floats are not, and a literal that rounds must say so with ~.
var f: fp64 := ~0.1; f + ~0.2
`,
  },
  {
    title: "Conversions and tests",
    gives: ["0.5", "'b'", "false", "400"],
    source: `type Even = n: int | n % 2 == 0
newtype Byte = b: int | 0 <= b < 256

// as binds tighter than any arithmetic, and never rounds.
1 as real / 2 as real
('a' as int + 1) as char
7 is Even
var b: Byte := 200; b as int * 2
`,
  },
  {
    title: "Sequences and strings",
    gives: ["[2, 3, 5]", '"Fixity"', "[0, 1, 4, 9]", "[[1], [2, 3], [4]]", "false"],
    source: `[1, 2, 3, 4][1..3] + [5]
"fixity"[0 := 'F']
seq(4, i => i * i)

// The numbers are lengths, not positions.
[1, 2, 3, 4][1:2:]

// < means "is a proper prefix of".
"ab" < "b"
`,
  },
  {
    title: "Sets, multisets and maps",
    gives: ["{1, 2, 3}", "{0, 9, 36, 81}", "3", "{1, 2}", 'map["a" := 1, "bcd" := 3]', "true"],
    source: `{1, 2} + {2, 3} * {3, 4}
set n | 0 <= n < 10 && n % 3 == 0 :: n * n
multiset("banana")['a']
map[1 := "one"][2 := "two"].Keys
map word <- ["a", "bcd"] :: |word|

// An infinite set can still be asked.
1001 in iset n: int | n % 7 == 0
`,
  },
  {
    title: "Quantifiers",
    gives: ["true", "false", "unknown"],
    source: `const s := [2, 3, 5, 7]

// The body runs as far right as it can.
forall i, j | 0 <= i < j < |s| :: s[i] < s[j]
exists n <- s :: n % 2 == 0 && n > 2

// With no bounds, evaluation cannot tell. Press Prove.
forall n: int :: n * n >= 0
`,
  },
  {
    title: "Datatypes and match",
    gives: ["Rect(2, 5)", "false", '"a"', "0", "1"],
    source: `datatype Shape = Dot | Circle(r: int) | Rect(w: int, h: int)

Rect(2, 3).(h := 5)
Circle(1).Dot?
(1, "a").1

// Without braces, the last case takes the + 1.
match Dot case Dot => 0 case _ => 10 + 1
match Dot { case Dot => 0 case _ => 10 } + 1
`,
  },
  {
    title: "Let, such-that and or-fail",
    gives: ["12", "13", "None", "42"],
    source: `datatype Option<T> = None | Some(value: T) {
  predicate IsFailure() { None? }
  function PropagateFailure<U>(): Option<U> { None }
  function Extract(): T requires Some? { value }
}
function Half(n: int): Option<int> { if n % 2 == 0 then Some(n / 2) else None }

var (a, b) := (3, 4); a * b
var n :| 0 <= n < 20 && n * n == 169; n
var h :- Half(6); Half(h)
assert 1 < 2; 42
`,
  },
  {
    title: "Functions and lambdas",
    gives: ["9", "26", "false"],
    source: `function Twice<T>(f: T -> T, x: T): T { f(f(x)) }
function Scale(n: int, nameonly factor: int := 10): int { n * factor }

Twice(x => x * 3, 1)
Scale(2) + Scale(2, factor := 3)
((n: int) requires n > 0 => 10 / n).requires(0)
`,
  },
  {
    title: "Infinite streams",
    gives: ["7", "true", "true"],
    source: `codatatype Stream = Next(head: int, tail: Stream)
function From(n: int): Stream { Next(n, From(n + 1)) }
greatest predicate Positive(s: Stream) { s.head > 0 && Positive(s.tail) }

From(5).tail.tail.head
From(0) ==#[2] Next(0, Next(1, From(9)))
Positive#[3](From(1))
`,
  },
  {
    title: "Prove or refute",
    gives: ["unknown", "unknown", "unknown", "true"],
    source: `// Free variables stand for any value. Press Prove.
(p ==> q ==> r) <==> (p && q ==> r)
-x / 2 == -(x / 2)

// A claim must also be well-formed.
x / x == 1
forall a: bv8, b: bv8 :: a & b + a | b == a + b
`,
  },
  {
    title: "Statements and pasted clauses",
    gives: ["[0, 1, 4, 9]", "true", "unknown", "unknown"],
    source: `// Statements run in order, and their variables stay visible.
var squares := new int[4];
for i := 0 to squares.Length { squares[i] := i * i; }
squares[..]
assert forall i | 0 <= i < 4 :: squares[i] >= i;

// A clause may be pasted as it is. Its names get input fields.
invariant forall k :: 0 <= k < n ==> a[k] <= a[a.Length - 1]
ensures count == old(count) + 1
`,
  },
  {
    title: "Homework to test",
    gives: [],
    source: `// Click into a contract, or press Test to find the bug.
method Reverse(a: array<int>)
  modifies a
  ensures forall k :: 0 <= k < a.Length ==>
    a[k] == old(a[a.Length - 1 - k])
{
  var i, j := 0, a.Length - 1;
  while i + 1 < j
    invariant 0 <= i && i + j == a.Length - 1
  {
    a[i], a[j] := a[j], a[i];
    i, j := i + 1, j - 1;
  }
}

function Sum(s: seq<int>): int {
  if s == [] then 0 else Sum(s[..|s| - 1]) + s[|s| - 1]
}

method Total(a: array<int>) returns (total: int)
  ensures total == Sum(a[..])
{
  total := 0;
  for i := 0 to a.Length invariant total == Sum(a[..i]) {
    total := total + a[i];
  }
}

method Find(s: seq<int>, key: int) returns (at: nat)
  requires forall i, j :: 0 <= i < j < |s| ==> s[i] <= s[j]
  ensures key in s ==> at < |s| && s[at] == key
{
  var past := |s|;
  at := 0;
  while at < past invariant at <= past <= |s| {
    var middle := (at + past) / 2;
    if s[middle] < key { at := middle + 1; } else { past := middle; }
  }
}
`,
  },
  {
    title: "A program with contracts",
    gives: ["[0, 1, 4, 9] add up to 14\n"],
    source: `class Counter {
  var count: nat
  constructor () ensures count == 0 { count := 0; }
  method Add(n: nat) modifies this ensures count == old(count) + n {
    count := count + n;
  }
}

// The contracts are checked as this runs. That tests one run: it is no proof.
method Main() {
  var counter := new Counter();
  var squares := new int[4](i => i * i);
  assert fresh(counter) && allocated(squares);
  label Before:
  for i := 0 to squares.Length invariant unchanged@Before(squares) {
    counter.Add(squares[i]);
  }
  print squares[..], " add up to ", counter.count, "\\n";
}
`,
  },
];
