import { expect, test } from "vitest";
import { analyze } from "../../../../analysis";

const DECLARATIONS = `
  datatype Shape = Dot | Circle(r: int) | Rect(w: int, h: int)
  datatype Pair = Pair(int, int)
  codatatype Stream = More(rest: Stream)
  datatype Result = Ok(v: int) | Bad {
    predicate IsFailure() { Bad? }
    function PropagateFailure(): Result { this }
    function Extract(): int requires Ok? { v }
  }
  class Cell { var v: int static const zero := 0 function Get(): int reads this { v } }
  const One := 1
  function Add(a: int, b: int, nameonly c: int := 0): int
  method Act()
`;
const VARIABLES = `i: int, r: real, p: bool, c: char, b: bv8, o: ORDINAL, s: seq<int>, t: set<int>, u: iset<int>,
  ms: multiset<int>, m: map<int, bool>, im: imap<int, bool>, a: array<int>, grid: array2<int>, d: Shape, z: Stream,
  f: int -> bool, cell: Cell`;

/** The type of an expression over the variables above, or else its first error. */
async function typeOf(expression) {
  const source = `${DECLARATIONS}ghost method M(${VARIABLES}) { var result := (${expression}); }`;
  const [fault] = (await analyze(source, { language: "dafny", until: "check" })).diagnostics;
  if (fault) return `${fault.kind} error: ${fault.message}`;
  const lambda = `${DECLARATIONS}(${VARIABLES}) => (${expression})`;
  const { results } = await analyze(lambda, { language: "dafny", until: "check" });
  return results.at(-1).type.replace(/^.*?Cell\) -> /, "");
}

const OPERANDS = ["i", "r", "p", "c", "b", "o", "s", "t", "u", "ms", "m", "im", "d", "cell"];

// prettier-ignore
test.each([
  ["+", "i r c b o s t u ms m im"], ["-", "i r c b o t u ms"], ["*", "i r b t u ms"], ["/", "i r b"], ["%", "i b"],
  ["&", "b"], ["|", "b"], ["^", "b"], ["<<", "b"], [">>", "b"],
  ["<", "i r c b o s t u ms d"], ["<=", "i r c b o s t u ms"], [">", "i r c b o t u ms d"], [">=", "i r c b o t u ms"],
  ["!!", "t u ms"], ["==", OPERANDS.join(" ")], ["!=", OPERANDS.join(" ")],
  ["&&", "p"], ["||", "p"], ["==>", "p"], ["<==", "p"], ["<==>", "p"],
])("`%s` works on just %s", async (symbol, expected) => {
  const lines = OPERANDS.map((name) => `var _ := ${name} ${symbol} ${name};`);
  const source = `${DECLARATIONS}ghost method M(${VARIABLES}) { ${lines.join("\n")} }`;
  const { diagnostics } = await analyze(source, { language: "dafny", until: "check" });
  const isAccepted = (_, index) => {
    const from = source.indexOf(lines[index]);
    return !diagnostics.some(({ start }) => from <= start && start < from + lines[index].length);
  };
  expect(OPERANDS.filter(isAccepted).join(" ")).toBe(expected);
});

// prettier-ignore
test.each([
  ["(-i, -r, -b, !p, !b, b << i, m - t)", "(int, real, bv8, bool, bv8, bv8, map<int, bool>)"],
  ["(i in s, i in t, i in u, i !in ms, i in m, i in im, z ==#[i] z, i < 2 <= i)", "(bool, bool, bool, bool, bool, bool, bool, bool)"],
  ["(s[b], a[i], grid[i, i], m[i], im[i], s[i..], a[..], s[1:2])", "(int, int, int, bool, bool, seq<int>, seq<int>, seq<seq<int>>)"],
  ["(s[0 := 1], m[0 := p], ms[0 := 2], multiset(s), |m|, seq(2, f))", "(seq<int>, map<int, bool>, multiset<int>, multiset<int>, int, seq<bool>)"],
  ["(m.Keys, m.Values, im.Keys, a.Length + 1, grid.Length1 + 1, r.Floor, o.IsNat, b.RotateLeft(1))", "(set<int>, set<bool>, iset<int>, int, int, int, bool, bv8)"],
  ["(i as real, r as int, c as bv8, b as char, o as int, cell is Cell)", "(real, int, bv8, char, int, bool)"], ["i as ORDINAL", "ORDINAL"],
  ["(set k <- s :: k > 0, map k <- t :: c, map k <- t :: r := k, iset k | f(k))", "(set<bool>, map<int, char>, map<real, int>, iset<int>)"],
  ["(d.r, d.Dot?, d.(w := 1), Shape.Dot, Cell.zero, (i, r).1, f.requires(1))", "(int, bool, Shape, Shape, int, real, bool)"],
  ["(cell.Get, (k: int) requires p => k, Ok(1).Extract)", "(() ~> int, int --> int, () --> int)"],
  ["match d case Dot | Circle(One) => 0.5 case Rect(_, h) => r case _ => r", "real"],
  ["var k :- Ok(1); Ok(k)", "Result"],
])("%s is %s", async (expression, type) => {
  expect(await typeOf(expression)).toBe(type);
});

// prettier-ignore
test.each([
  ["r % r", "`%` does not work on `real`"], ["-p", "`-` does not work on `bool`"], ["!i", "`!` does not work on `int`"],
  ["~b", "The complement of a bit-vector is `!`"], ["b << r", "The shift amount"], ["i && p", "An operand of `&&`"],
  ["i + r", "these are `int` and `real`"], ["i == p", "needs operands of one type"], ["i < i < r", "needs operands of one type"],
  ["m - s", "takes a set of keys from a map"], ["i in i", "needs a collection on its right"], ["p in s", "cannot hold a value of type `bool`"],
  ["i ==#[1] i", "compares codatatypes"], ["z ==#[r] z", "The depth"],
  ["b + 256", "`256` does not fit in `bv8`"], ["o + -1", "An `ORDINAL` cannot be negative"],
  ["r + ~0.1", "`~` makes a floating-point number"], ["fp64.Abs(~0.5)", "so it takes no `~`"],
  ["p as int", "`bool` cannot be converted to `int`"], ["d is Cell", "`Shape` cannot be `Cell`"],

  ["[i, p]", "Like the first element"], ["map[i := i, p := i]", "Like the first key"], ["map[i := i, i := p]", "Like the first value"],
  ["|u|", "does not work on `u`"], ["|a|", "does not work on `a`"], ["t[0]", "Indexing does not work on `t`"],
  ["s[r]", "An index"], ["m[p]", "The key"], ["s[0, 1]", "takes 1 index, not 2"], ["grid[0]", "takes 2 indices, not 1"],
  ["m[..]", "Slicing does not work"], ["s[p..]", "A slice's bound"], ["grid[..]", "Only an array of one dimension"],
  ["a[0 := 1]", "does not work on `a`"], ["s[r := 1]", "An index"], ["s[0 := p]", "The new element"],
  ["m[p := p]", "The key"], ["ms[0 := p]", "A multiplicity"], ["multiset(m)", "`multiset` does not work"],
  ["seq(r, f)", "The length"], ["seq(1, i)", "The function that gives the elements"],

  ["if i then 1 else 2", "`bool`"], ["if p then i else r", "Like the first branch"],
  ["forall k <- i :: p", "`<-` needs a collection"], ["forall k: bool <- s :: k", "holds no `bool`"],
  ["forall k <- s | k :: p", "A range"], ["exists k <- s :: k", "The body of a quantifier"],
  ["var x, y := 1; x", "There is 1 value for 2 variables"], ["var x: bool := i; x", "`x` is declared as `bool`"],
  ["var k :- d; d", "needs a member `IsFailure`"], ["var k :- Ok(1); k", "A failure here would give `Result`"],
  [":- Ok(1); Bad", "needs a variable for it"], ["(0 := i, 0 := i)", "numbered 0 to 1, each once"],
  ["fresh(s)", "`fresh` needs objects"], ["old@L(i)", "No label `L`"], ["this", "There is no `this` here"],

  ["d.(x := 1)", "has no field `x` to update"], ["d.(r := 1, r := 2)", "`r` is updated twice"],
  ["d.(r := p)", "The new `r`"], ["d.(r := 1, w := 2)", "No constructor of `Shape` has all of"],
  ["d.x", "`Shape` has no member `x`"], ["(i, r).2", "has no member `2`"], ["grid.Length", "has no member `Length`"],
  ["grid.Length2", "has no member `Length2`"], ["i.Floor", "has no member `Floor`"], ["s.Keys", "has no member `Keys`"],
  ["Cell.v", "`v` is not static"], ["Cell.w", "has no member `w`"], ["Cell", "`Cell` is a type, not a value"],
  ["Act", "can only be called as a statement"], ["i<int>(1)", "`i` takes no type arguments"],
  ["Add#[1](1, 2)", "Only `least` and `greatest`"],

  ["i(1)", "is `int`, not a function"], ["f(1, 2)", "takes 1 argument, not 2"], ["f(p)", "The argument"], ["f(k := 1)", "have no names"],
  ["Add(1)", "needs a value for `b`"], ["Add(1, p)", "The argument for `b`"], ["Add(1, 2, 3)", "`c` must be passed by name"],
  ["Add(a := 1, 2)", "cannot follow one with a name"], ["Add(1, k := 2)", "has no parameter `k`"], ["Add(1, a := 2)", "`a` is given twice"],
  ["Circle(1, 2)", "takes 1 argument, not 2"], ["Pair.Pair(1)", "needs 2 arguments"], ["Circle", "needs a value for `r`"],

  ["match d case Dot => i case _ => p", "Like the first case"], ["match i case true => 1", "The pattern"],
  ["match d case Rect(w) => w", "needs 2 parts, not 1"],
  ["match d case Ok(v) => 1", "`Ok` is not a constructor of `Shape`"], ["match d case (x, y) => 1", "This pattern is a tuple"],
  ["match d case Circle(k) | Dot => 1", "cannot bind variables"], ["match d case Circle(1 | 2) => 1", "inside another pattern"],
  ["match p case One => 1", "`One` is `int`, but the matched value is `bool`"], ["match b case -1 => 1", "cannot be negative"],
])("%s is refused with %j", async (expression, message) => {
  const found = await typeOf(expression);
  expect(found).toMatch(/^type error/);
  expect(found).toContain(message);
});
