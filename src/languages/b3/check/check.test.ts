import { expect, test } from "vitest";
import { analyze } from "../../../analysis";

async function errors(source) {
  const { diagnostics } = await analyze(source, { language: "b3", until: "check" });
  const found = diagnostics.filter(({ severity }) => severity === "error");
  return found.map(({ start, end, message }) => `«${source.slice(start, end)}» ${message}`).join("; ");
}

const body = (statements, before = "") =>
  `${before}procedure P(n: int, inout t: int, out r: bool) { ${statements} }`;

// prettier-ignore
test.each([
  ...["<==>", "==>", "<==", "&&", "||"].map((symbol) => [symbol, "true", "1", "bool"]),
  ...["<", "<=", ">", ">="].map((symbol) => [symbol, "1", "true", "bool"]),
  ...["+", "-", "*", "div", "mod"].map((symbol) => [symbol, "1", "true", "int"]),
])("`%s` takes %s and not %s, and gives %s", async (symbol, good, bad, type) => {
  const { results } = await analyze(`${good} ${symbol} ${good}`, { language: "b3" });
  expect(results).toMatchObject([{ type, outcome: "value" }]);
  for (const source of [`${bad} ${symbol} ${good}`, `${good} ${symbol} ${bad}`])
    expect(await errors(source)).toContain(`«${bad}» An operand of \`${symbol}\``);
});

// prettier-ignore
test.each([
  ["1 == true", "«true» An operand of `==` must be `int`, but `true` is `bool`"],
  ["true != 1", "«1» An operand of `!=` must be `bool`"],
  ["!1", "«1» An operand of `!`"],
  ["-true", "«true» An operand of `-`"],
  ["x + 1 > 0 && x", "«x» An operand of `&&`"],
  ["x == y && x && y > 0", "«y» An operand of `>`"],
  ["old x > 0 && x", "«x» An operand of `&&`"],
  ["x > 0 && old x", "«old x» An operand of `&&`"],
  ["if 1 2 else 3", "«1» A condition"],
  ["if true 2 else false", "«false» Like the first branch"],
  ["val n: bool := 1 n", "«1» The value of `n`"],
  ["forall n: int n", "«n» The body of a quantifier"],
  ["forall n: int, n: bool true", "«n» `n` is already in this list"],
  ["forall n: int pattern (n + true) true", "«true» An operand"],
  ["(l: 1) && true", "«(l: 1)» An operand"],
  ["|a: bool|", "«bool» `bool` has literals of its own"],
  ["f(1) + f(1, 2)", "«f(1, 2)» `f` takes 1 argument, not 2"],
  ["f(1) + f(true)", "«true» The argument"],
  ["type T type T", "«T» There is already a type named `T`"],
  ["function f(): int function f(): int", "«f» There is already a function"],
  ["procedure P() procedure P()", "«P» There is already a procedure"],
  ["function f(): T", "«T» There is no type named `T`"],
  ["function f(): int { true }", "«true» The result of `f`"],
  ["function f(): int { n }", "«n» There is no variable named `n`"],
  ["function f(): int { f }", "«f» `f` is a function, so it needs"],
  ["function f(): int { g() }", "«g» There is no function named `g`"],
  ["procedure P() function f(): int { P() }", "«P» `P` is a procedure"],
  ["function f(n: int): int when n { 1 }", "«n» A `when` clause"],
  ["function f(n: int): int { old n }", "«old n» `old` belongs in a procedure"],
  ["function f(): int tag G", "«G» There is no tagger named `G`"],
  ["function G(n: int): int function f(): int tag G", "«G» There is no tagger"],
  ["tagger G for bool function f(): int tag G", "«G» `G` is for `bool`, but `f` gives `int`"],
  ["function f(n: int): int axiom f..n(1) == 1", "«f..n» There is no function"],
  ["function f(injective p: bool): int axiom f..p(1) == 1", "«1» An operand of `==` must be `bool`"],
  ["axiom 1", "«1» An axiom"],
  ["axiom explains f true", "«f» There is no function named `f`"],
  ["procedure P(out r: int) requires r > 0", "«r» There is no variable"],
  ["procedure P(inout t: int) requires old t > 0", "«old t» `old` belongs"],
  ["procedure P() ensures 1", "«1» The `ensures` clause"],
  ["procedure P(inout t: int autoinv t)", "«t» An `autoinv`"],
  ["procedure P() requires { var n := 1 }", "«var n := 1» Only `check`"],
  ["procedure P() requires { val n: int }", "«val n: int» Only `check`"],
  ["procedure P() requires { reach true }", "«reach true» Only `check`"],
  ["procedure P() requires { return }", "«return» Only `check`"],
  [body("var k"), "«var k» `k` needs a type or a value"],
  [body("var k: bool := 1"), "«1» The value of `k`"],
  [body("var k: int autoinv k"), "«k» An `autoinv`"],
  [body("t := true"), "«true» The value for `t`"],
  [body("val k := 1 reinit k"), "«k» `k` cannot change"],
  [body("{ var k := 1 } k := 2"), "«k» There is no variable"],
  [body("check 1"), "«1» What follows `check`"],
  [body("check old r"), "«old r» `old` needs an inout-parameter"],
  [body("if n { }"), "«n» A condition"],
  [body("if true { } else { check 1 }"), "«1» What follows"],
  [body("loop invariant 1 { }"), "«1» The `invariant` clause"],
  [body("exit"), "«exit» There is no loop here"],
  [body("loop { } exit"), "«exit» There is no loop here"],
  [body("a: { exit b }"), "«exit b» No statement around this one has the label `b`"],
  [body("a: { a: { } }"), "«a» A statement around this one already has the label"],
  [body("Q()"), "«Q» There is no procedure named `Q`"],
  [body("P(1)"), "«P(1)» `P` takes 3 arguments, not 1"],
  [body("P(true, inout t, out r)"), "«true» The argument for `n`"],
  [body("Q(inout n)", "procedure Q(inout a: int)\n"), "«n» `n` cannot change"],
  [body("Q(inout t, out t)", "procedure Q(inout a: int, out b: int)\n"), "«t» `t` is written by two arguments"],
])("%j has the error %s", async (source, expected) => {
  expect((await errors(source)).slice(0, expected.length)).toBe(expected);
});

test.each([
  "val n := true (val n := 1 n > 0) && n",
  "function f(n: int): int { g(n) } function g(n: int): int",
  "tagger G for int function f(injective p: bool): int tag G axiom G(1) == f..tag() && f..p(1)",
  "procedure P() requires { val n := 1 probe n if n > 0 { check true } forall k: int { assume k > n } }",
  body("probe n var n := true r := n t := old t"),
  body("a: loop { b: { exit a } exit } a: { exit a }"),
  body("Q(t, inout t)", "procedure Q(a: int, inout b: int)\n"),
])("%j has no error", async (source) => {
  expect(await errors(source)).toBe("");
});
