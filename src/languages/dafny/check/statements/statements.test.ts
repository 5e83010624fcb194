import { expect, test } from "vitest";
import { staticProblems } from "../../../../testing";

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
  return staticProblems("dafny", source);
}

// Each row has a method's body, the part that makes it wrong, what mends it, and the message.
// prettier-ignore
test.each([
  ["out := true;", "true", "1", "type at «true»: The value for `out` must be `int`, but `true` gives `bool`"],
  ["return 0.5;", "0.5", "5", "type at «0.5»: The value for the result `out` must be `int`, but `0.5` gives `real`"],
  ["return 1, 2;", ", 2", "", "type at «1»: There are 2 values for 1 variable"],
  ["var a := Two();", "a :=", "a, b :=", "type at «Two()»: There are 2 values for 1 variable"],
  ["var a := 1; var a := 2;", "var a := 2;", "{ var a := 2; }", "type at «a»: `a` is already declared here"],
  ["{ var a := 1; } out := a;", "{ var a := 1; }", "var a := 1;", "type at «a»: `a` is not declared"],
  ["var a := a;", ":= a", ":| a == 1", "type at «a»: `a` is not declared"],
  ["var a: int :| a;", "| a", "| a == 1", "type at «a»: A condition must be `bool`, but `a` is `int`"],
  ["var t := s; t[0] := 1;", "t := s", "t := new int[1]", "type at «t[0]»: The elements of `seq<int>` cannot be assigned\nOnly arrays change in place. Write `s := s[i := v]`."],
  ["c.k := 2;", ".k", ".v", "type at «c.k»: `c.k` is a constant, so it cannot be assigned here"],
  ["var r := Ok(1); r.v := 2;", "r.v := 2", "r := r.(v := 2)", "type at «r.v»: `r.v` cannot be assigned"],
  ["for i := 0 to n { i := 1; }", "i := 1", "out := i", "type at «i»: `i` cannot be assigned: only local variables and out-parameters can"],
  ["F();", "F", "Act", "type at «F()»: `F()` is not the call of a method, so it is not a statement"],
  ["Two();", "Two", "var _, _ := Two", "type at «Two()»: `Two` returns 2 values, and nothing takes them"],
  ["out := (Act(); 1);", "Act", "Fact", "type at «Act()»: Only a lemma can be called inside an expression"],
  ["var a :- Ok(1);", ":-", ":- expect", "type at «Ok(1)»: A failure here would give `R`, but `out` is `int`"],
  ["var a :- expect n;", " n", " Ok(n)", "type at «n»: `:-` needs a member `IsFailure`, and `int` has none"],
  ["var (a, b) := n;", " n", " (n, n)", "type at «(a, b)»: This pattern is a tuple, but the matched value is `int`"],
  ["yield;", "yield", "return", "type at «yield»: `yield` belongs in an iterator"],

  ["var a := new Cell;", "Cell", "Plain", "type at «Cell»: `Cell` has constructors, so `new` must call one"],
  ["var a := new Plain();", "Plain", "Cell", "type at «Plain»: `Plain` has no constructor without a name"],
  ["var a := new Cell.From(1);", "From", "Of", "type at «From»: `Cell` has no constructor `From`"],
  ["var a := new Cell.Of(true);", "true", "1", "type at «true»: The argument for `v` must be `int`, but `true` is `bool`"],
  ["var a := new R;", "R", "object", "type at «R»: `new` needs a class, and `R` is not one"],
  ["c.Of(1);", "c.", "var a := new Cell.", "type at «c.Of»: A constructor can only be called through `new`"],
  ["var a := new int[0.5];", "0.5", "5", "type at «0.5»: An array's size must be an integer, but `0.5` is `real`"],
  ["var a := new int[1] [true];", "true", "1", "type at «true»: An element must be `int`, but `true` is `bool`"],
  ["var a := new int[1, 1](i => i);", "i =>", "(i, j) =>", "type at «i => i»: The function that gives the elements must be `(int, int) -> int`, but `i => i` is `? -> ?`"],

  ["if n { }", " n", " *", "type at «n»: A condition must be `bool`, but `n` is `int`"],
  ["while n { }", " n", " n < 0", "type at «n»: A condition must be `bool`, but `n` is `int`"],
  ["if { case n => }", " n", " true", "type at «n»: A condition must be `bool`, but `n` is `int`"],
  ["assert n;", " n", " n == n", "type at «n»: A condition must be `bool`, but `n` is `int`"],
  ["if k :| k in s { } else { out := k; }", "{ } else ", "", "type at «k»: `k` is not declared"],
  ["while false invariant n { }", "invariant", "decreases", "type at «n»: The `invariant` clause must be `bool`, but `n` is `int`"],
  ["while false modifies s { }", " s ", " {c} ", "type at «s»: `modifies` needs an object or a collection of objects, not `seq<int>`"],
  ["modify c`k;", "`k", "`v", "type at «k»: `Cell` has no changeable field `k`"],
  ["for i: int := 0 to true { }", "true", "*  decreases 9 - i", "type at «true»: A bound of the loop must be `int`, but `true` is `bool`"],
  ["for i: real := 0.0 to 1.0 { }", "real := 0.0 to 1.0", "nat := 0 to 1", "type at «i: real»: The index of a `for` loop must be an integer, but `i: real` is `real`"],
  ["break;", "break;", "while true { break; }", "type at «break;»: There is no loop here for `break` to leave"],
  ["while true { break break; }", "break ", "", "type at «break break;»: There is no loop here for `break` to leave"],
  ["label A: { } while true { break A; }", "{ } ", "", "type at «A»: No statement around this one has the label `A`"],
  ["label A: if true { continue A; }", "if", "while", "type at «continue A;»: `continue` needs the label of a loop"],
  ["label A: { label A: { } }", "A", "B", "type at «A»: The label `A` is already in use here"],
  ["while true { assert true by { break; } }", "break;", "", "type at «break;»: There is no loop here for `break` to leave"],
  ["reveal G;", "G", "F", "type at «G»: There is no function, constant or label `G` here"],
  ["calc { n; true; }", "true", "1", "type at «true»: `==` needs operands of one type, but these are `int` and `bool`"],
  ["calc { n; ==> n; }", "==>", "<=", "type at «n»: `==>` does not work on `int`"],
  ["match n { case 1 => var a := 1; case _ => out := a; }", "case _ =>", "", "type at «a»: `a` is not declared"],

  ["out := g;", "out", "c.g", "type at «g»: `g` is ghost, so it cannot be used in compiled code"],
  ["out := c.g;", ".g", ".v", "type at «c.g»: `g` is ghost, so it cannot be used in compiled code"],
  ["return g;", "g", "n", "type at «g»: `g` is ghost, so it cannot be used in compiled code"],
  ["out, c.v := Two();", "c.v", "c.g", "type at «c.v»: `c.v` is not ghost, so it cannot take a ghost result"],
  ["var a, b := Two(); print b;", "print b", "print a", "type at «b»: `b` is ghost, so it cannot be used in compiled code"],
  ["var (a, b) := (g, 1); print b;", "g,", "n,", "type at «b»: `b` is ghost, so it cannot be used in compiled code"],
  ["var a := (1, ghost 2); print a.1;", "a.1", "a.0", "type at «a.1»: `1` is ghost, so it cannot be used in compiled code"],
  ["expect g > 0;", "expect", "assert", "type at «g»: `g` is ghost, so it cannot be used in compiled code"],
  ["print old(c.v);", "print", "ghost var a :=", "type at «old(c.v)»: `old` is ghost, so it cannot be used in compiled code"],
  ["print Bad < Bad;", "<", "==", "type at «Bad < Bad»: This `<` is ghost, so it cannot be used in compiled code"],
  ["var f := (k: int) => k; print f.requires(1);", ".requires", "", "type at «f.requires»: `requires` is ghost, so it cannot be used in compiled code"],
  ["if g > 0 { print 1; }", "g", "n", "type at «print 1;»: Ghost code cannot `print`"],
  ["if g > 0 { } else { return; }", "g", "n", "type at «return;»: Ghost code cannot `return` from compiled code"],
  ["if { case g > 0 => Act(); }", "Act", "Fact", "type at «Act()»: Ghost code cannot call `Act`, which is not ghost"],
  ["while true { if g > 0 { break; } }", "g >", "n >", "type at «break;»: A `break` in ghost code cannot leave compiled code"],
  ["while g > 0 { c.v := 1; }", ".v", ".g", "type at «c.v»: `c.v` is not ghost, so it cannot change in ghost code"],
  ["for i := 0 to g { out := 1; }", " g ", " n ", "type at «out»: `out` is not ghost, so it cannot change in ghost code"],
  ["match g { case _ => out := 1; }", " g ", " n ", "type at «out»: `out` is not ghost, so it cannot change in ghost code"],
  ["for i := g to * { }", "*", "9", "type at «for i := g to * { }»: A ghost loop must end, so it needs a bound or a `decreases` clause"],
  ["var a := new int[9]; forall i | 0 <= i { a[i] := 1; }", "<= i", "<= i < 9", "type at «i | 0 <= i»: Nothing limits `i` to finitely many values, so this cannot be compiled"],
])("%j is refused until `%s` is mended", async (source, wrong, right, message) => {
  expect((await faultsIn(source))[0]).toBe(message);
  expect(await faultsIn(source.replace(wrong, right))).toEqual([]);
});
