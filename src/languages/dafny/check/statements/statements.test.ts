import { expect, test } from "vitest";
import { analyze } from "../../../../analysis";

const DECLARATIONS = `
  class Plain {}
  class Cell { var v: int ghost var g: int const k := 1 constructor () constructor Of(v: int) }
  datatype R = Ok(v: int) | Bad {
    predicate IsFailure() { Bad? }
    function PropagateFailure(): R { this }
    function Extract(): int requires Ok? { v }
  }
  function F(): int
  method Act()
  method Two() returns (a: int, ghost b: int)
  lemma Fact()
`;

async function faultsIn(body) {
  const source = `${DECLARATIONS}method M(n: int, s: seq<int>, c: Cell, ghost g: int) returns (out: int) { ${body} }`;
  const { diagnostics } = await analyze(source, { language: "dafny", until: "check" });
  return diagnostics.map(({ message }) => message);
}

// Each row has a method's body, the part that makes it wrong, what mends it, and a part of the message.
// prettier-ignore
test.each([
  ["out := true;", "true", "1", "The value for `out` must be `int`"],
  ["return 0.5;", "0.5", "5", "the result `out` must be `int`"],
  ["return 1, 2;", ", 2", "", "There are 2 values for 1 variable"],
  ["var a := Two();", "a :=", "a, b :=", "There are 2 values for 1 variable"],
  ["var a := 1; var a := 2;", "var a := 2;", "{ var a := 2; }", "`a`"],
  ["{ var a := 1; } out := a;", "{ var a := 1; }", "var a := 1;", "`a` is not declared"],
  ["var a := a;", ":= a", ":| a == 1", "`a` is not declared"],
  ["var a: int :| a;", "| a", "| a == 1", "`bool`"],
  ["var t := s; t[0] := 1;", "t := s", "t := new int[1]", "The elements of `seq<int>` cannot be assigned"],
  ["c.k := 2;", ".k", ".v", "is a constant"],
  ["var r := Ok(1); r.v := 2;", "r.v := 2", "r := r.(v := 2)", "`r.v` cannot be assigned"],
  ["for i := 0 to n { i := 1; }", "i := 1", "out := i", "`i` cannot be assigned"],
  ["F();", "F", "Act", "is not the call of a method"],
  ["Two();", "Two", "var _, _ := Two", "returns 2 values, and nothing takes them"],
  ["out := (Act(); 1);", "Act", "Fact", "Only a lemma can be called inside an expression"],
  ["var a :- Ok(1);", ":-", ":- expect", "A failure here would give `R`, but `out` is `int`"],
  ["var a :- expect n;", " n", " Ok(n)", "needs a member `IsFailure`"],
  ["var (a, b) := n;", " n", " (n, n)", "This pattern is a tuple"],
  ["yield;", "yield", "return", "`yield` belongs in an iterator"],

  ["var a := new Cell;", "Cell", "Plain", "has constructors, so `new` must call one"],
  ["var a := new Plain();", "Plain", "Cell", "has no constructor without a name"],
  ["var a := new Cell.From(1);", "From", "Of", "has no constructor `From`"],
  ["var a := new Cell.Of(true);", "true", "1", "The argument for `v`"],
  ["var a := new R;", "R", "object", "`new` needs a class"],
  ["c.Of(1);", "c.", "var a := new Cell.", "only be called through `new`"],
  ["var a := new int[0.5];", "0.5", "5", "An array's size"],
  ["var a := new int[1] [true];", "true", "1", "An element"],
  ["var a := new int[1, 1](i => i);", "i =>", "(i, j) =>", "The function that gives the elements"],

  ["if n { }", " n", " *", "`bool`"], ["while n { }", " n", " n < 0", "`bool`"], ["if { case n => }", " n", " true", "`bool`"],
  ["assert n;", " n", " n == n", "`bool`"],
  ["if k :| k in s { } else { out := k; }", "{ } else ", "", "`k` is not declared"],
  ["while false invariant n { }", "invariant", "decreases", "The `invariant` clause"],
  ["while false modifies s { }", " s ", " {c} ", "`modifies` needs an object or a collection of objects"],
  ["modify c`k;", "`k", "`v", "has no changeable field `k`"],
  ["for i: int := 0 to true { }", "true", "*  decreases 9 - i", "A bound of the loop"],
  ["for i: real := 0.0 to 1.0 { }", "real := 0.0 to 1.0", "nat := 0 to 1", "The index of a `for` loop"],
  ["break;", "break;", "while true { break; }", "There is no loop here"],
  ["while true { break break; }", "break ", "", "There is no loop here"],
  ["label A: { } while true { break A; }", "{ } ", "", "has the label `A`"],
  ["label A: if true { continue A; }", "if", "while", "`continue` needs the label of a loop"],
  ["label A: { label A: { } }", "A", "B", "The label `A` is already in use"],
  ["while true { assert true by { break; } }", "break;", "", "There is no loop here"],
  ["reveal G;", "G", "F", "There is no function, constant or label `G`"],
  ["calc { n; true; }", "true", "1", "needs operands of one type"],
  ["calc { n; ==> n; }", "==>", "<=", "`==>` does not work on `int`"],
  ["match n { case 1 => var a := 1; case _ => out := a; }", "case _ =>", "", "`a` is not declared"],

  ["out := g;", "out", "c.g", "`g` is ghost"], ["out := c.g;", ".g", ".v", "`g` is ghost"], ["return g;", "g", "n", "`g` is ghost"],
  ["out, c.v := Two();", "c.v", "c.g", "cannot take a ghost result"],
  ["var a, b := Two(); print b;", "print b", "print a", "`b` is ghost"],
  ["var (a, b) := (g, 1); print b;", "g,", "n,", "`b` is ghost"],
  ["var a := (1, ghost 2); print a.1;", "a.1", "a.0", "`1` is ghost"],
  ["expect g > 0;", "expect", "assert", "`g` is ghost"],
  ["print old(c.v);", "print", "ghost var a :=", "`old` is ghost"],
  ["print Bad < Bad;", "<", "==", "This `<` is ghost"],
  ["var f := (k: int) => k; print f.requires(1);", ".requires", "", "`requires` is ghost"],
  ["if g > 0 { print 1; }", "g", "n", "Ghost code cannot `print`"],
  ["if g > 0 { } else { return; }", "g", "n", "Ghost code cannot `return`"],
  ["if { case g > 0 => Act(); }", "Act", "Fact", "Ghost code cannot call `Act`"],
  ["while true { if g > 0 { break; } }", "g >", "n >", "cannot leave compiled code"],
  ["while g > 0 { c.v := 1; }", ".v", ".g", "cannot change in ghost code"],
  ["for i := 0 to g { out := 1; }", " g ", " n ", "cannot change in ghost code"],
  ["match g { case _ => out := 1; }", " g ", " n ", "cannot change in ghost code"],
  ["for i := g to * { }", "*", "9", "A ghost loop must end"],
  ["var a := new int[9]; forall i | 0 <= i { a[i] := 1; }", "<= i", "<= i < 9", "so this cannot be compiled"],
])("%j is refused until `%s` is mended", async (source, wrong, right, message) => {
  expect((await faultsIn(source))[0]).toContain(message);
  expect(await faultsIn(source.replace(wrong, right))).toEqual([]);
});
