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
  ["r % r", "type error: `%` does not work on `real`"],
  ["-p", "type error: `-` does not work on `bool`"],
  ["!i", "type error: `!` does not work on `int`"],
  ["~b", "type error: `~` goes directly before a real literal, as in `~0.1`. The complement of a bit-vector is `!`"],
  ["b << r", "type error: The shift amount must be an integer or a bit-vector, but `r` is `real`"],
  ["i && p", "type error: An operand of `&&` must be `bool`, but `i` is `int`"],
  ["i + r", "type error: `+` needs operands of one type, but these are `int` and `real`\nDafny never converts by itself. Use `as`."],
  ["i == p", "type error: `==` needs operands of one type, but these are `int` and `bool`"],
  ["i < i < r", "type error: `<` needs operands of one type, but these are `int` and `real`\nDafny never converts by itself. Use `as`."],
  ["m - s", "type error: `-` takes a set of keys from a map, not `seq<int>`"],
  ["i in i", "type error: `in` needs a collection on its right, not `int`"],
  ["p in s", "type error: `seq<int>` cannot hold a value of type `bool`"],
  ["i ==#[1] i", "type error: `==#` compares codatatypes, not `int`"],
  ["z ==#[r] z", "type error: The depth must be an integer or an `ORDINAL`, but `r` is `real`"],
  ["b + 256", "type error: `256` does not fit in `bv8`"],
  ["o + -1", "type error: An `ORDINAL` cannot be negative"],
  ["r + ~0.1", "type error: `~` makes a floating-point number, but `real` is wanted here"],
  ["fp64.Abs(~0.5)", "type error: `0.5` is exact in `fp64`, so it takes no `~`"],
  ["p as int", "type error: A value of type `bool` cannot be converted to `int`"],
  ["d is Cell", "type error: A value of type `Shape` cannot be `Cell`"],

  ["[i, p]", "type error: Like the first element, this one must be `int`, but `p` is `bool`"],
  ["map[i := i, p := i]", "type error: Like the first key, this one must be `int`, but `p` is `bool`"],
  ["map[i := i, i := p]", "type error: Like the first value, this one must be `int`, but `p` is `bool`"],
  ["|u|", "type error: `|…|` does not work on `u`, which is `iset<int>`"],
  ["|a|", "type error: `|…|` does not work on `a`, which is `array<int>`"],
  ["t[0]", "type error: Indexing does not work on `t`, which is `set<int>`"],
  ["s[r]", "type error: An index must be an integer, but `r` is `real`"],
  ["m[p]", "type error: The key must be `int`, but `p` is `bool`"],
  ["s[0, 1]", "type error: `seq<int>` takes 1 index, not 2"],
  ["grid[0]", "type error: `array2<int>` takes 2 indices, not 1"],
  ["m[..]", "type error: Slicing does not work on `m`, which is `map<int, bool>`"],
  ["s[p..]", "type error: A slice's bound must be an integer, but `p` is `bool`"],
  ["grid[..]", "type error: Only an array of one dimension can be sliced"],
  ["a[0 := 1]", "type error: `[… := …]` does not work on `a`, which is `array<int>`"],
  ["s[r := 1]", "type error: An index must be an integer, but `r` is `real`"],
  ["s[0 := p]", "type error: The new element must be `int`, but `p` is `bool`"],
  ["m[p := p]", "type error: The key must be `int`, but `p` is `bool`"],
  ["ms[0 := p]", "type error: A multiplicity must be an integer, but `p` is `bool`"],
  ["multiset(m)", "type error: `multiset` does not work on `m`, which is `map<int, bool>`"],
  ["seq(r, f)", "type error: The length must be an integer, but `r` is `real`"],
  ["seq(1, i)", "type error: The function that gives the elements must be `int -> ?`, but `i` is `int`"],

  ["if i then 1 else 2", "type error: A condition must be `bool`, but `i` is `int`"],
  ["if p then i else r", "type error: Like the first branch, this one must be `int`, but `r` is `real`"],
  ["forall k <- i :: p", "type error: `<-` needs a collection, not `int`"],
  ["forall k: bool <- s :: k", "type error: `seq<int>` holds no `bool`"],
  ["forall k <- s | k :: p", "type error: A range must be `bool`, but `k` is `int`"],
  ["exists k <- s :: k", "type error: The body of a quantifier must be `bool`, but `k` is `int`"],
  ["var x, y := 1; x", "type error: There is 1 value for 2 variables"],
  ["var x: bool := i; x", "type error: `x` is declared as `bool`, but its value is `int`"],
  ["var k :- d; d", "type error: `:-` needs a member `IsFailure`, and `Shape` has none"],
  ["var k :- Ok(1); k", "type error: A failure here would give `Result`, but what follows gives `int`"],
  [":- Ok(1); Bad", "type error: `Result` has a value to extract, so `:-` needs a variable for it"],
  ["(0 := i, 0 := i)", "type error: The components of this tuple are numbered 0 to 1, each once"],
  ["fresh(s)", "type error: `fresh` needs objects, not `seq<int>`"],
  ["old@L(i)", "type error: No label `L` comes before this on every path"],
  ["this", "type error: There is no `this` here: only instance members have one"],

  ["d.(x := 1)", "type error: `Shape` has no field `x` to update"],
  ["d.(r := 1, r := 2)", "type error: `r` is updated twice"],
  ["d.(r := p)", "type error: The new `r` must be `int`, but `p` is `bool`"],
  ["d.(r := 1, w := 2)", "type error: No constructor of `Shape` has all of `r` and `w`"],
  ["d.x", "type error: `Shape` has no member `x`"],
  ["(i, r).2", "type error: `(int, real)` has no member `2`"],
  ["grid.Length", "type error: `array2<int>` has no member `Length`"],
  ["grid.Length2", "type error: `array2<int>` has no member `Length2`"],
  ["i.Floor", "type error: `int` has no member `Floor`"],
  ["s.Keys", "type error: `seq<int>` has no member `Keys`"],
  ["Cell.v", "type error: `v` is not static, so it needs an object before the dot"],
  ["Cell.w", "type error: `Cell` has no member `w`"],
  ["Cell", "type error: `Cell` is a type, not a value"],
  ["Act", "type error: `Act` is a method, so it can only be called as a statement"],
  ["i<int>(1)", "type error: `i` takes no type arguments\nDafny reads `a < b > …` as a name with type arguments. Use parentheses to compare."],
  ["Add#[1](1, 2)", "type error: Only `least` and `greatest` declarations take `#[…]`"],

  ["i(1)", "type error: `i` is `int`, not a function"],
  ["f(1, 2)", "type error: `f` takes 1 argument, not 2"],
  ["f(p)", "type error: The argument must be `int`, but `p` is `bool`"],
  ["f(k := 1)", "type error: The parameters of `f` have no names"],
  ["Add(1)", "type error: `Add` needs a value for `b`"],
  ["Add(1, p)", "type error: The argument for `b` must be `int`, but `p` is `bool`"],
  ["Add(1, 2, 3)", "type error: `c` must be passed by name: `c := …`"],
  ["Add(a := 1, 2)", "type error: An argument without a name cannot follow one with a name"],
  ["Add(1, k := 2)", "type error: `Add` has no parameter `k`"],
  ["Add(1, a := 2)", "type error: `a` is given twice"],
  ["Circle(1, 2)", "type error: `Circle` takes 1 argument, not 2"],
  ["Pair.Pair(1)", "type error: `Pair` needs 2 arguments"],
  ["Circle", "type error: `Circle` needs a value for `r`"],

  ["match d case Dot => i case _ => p", "type error: Like the first case, this one must be `int`, but `p` is `bool`"],
  ["match i case true => 1", "type error: The pattern must be `int`, but `true` is `bool`"],
  ["match d case Rect(w) => w", "type error: This pattern needs 2 parts, not 1"],
  ["match d case Ok(v) => 1", "type error: `Ok` is not a constructor of `Shape`"],
  ["match d case (x, y) => 1", "type error: This pattern is a tuple, but the matched value is `Shape`"],
  ["match d case Circle(k) | Dot => 1", "type error: A pattern with alternatives cannot bind variables"],
  ["match d case Circle(1 | 2) => 1", "type error: Alternatives cannot stand inside another pattern"],
  ["match p case One => 1", "type error: `One` is `int`, but the matched value is `bool`"],
  ["match b case -1 => 1", "type error: A pattern for a bit-vector cannot be negative"],
])("%s is refused with %j", async (expression, message) => {
  const found = await typeOf(expression);
  expect(found).toBe(message);
});
