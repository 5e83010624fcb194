import { expect, test } from "vitest";
import { judgements } from "../../../testing";

// prettier-ignore
test.each([
  ["procedure P(n: int) { check n == n assert true assume true reach true probe n }", ["`check` «check n == n» proved", "`assert` «assert true» proved", "`reach` «reach true» proved"]],
  ["procedure P(out r: int) ensures r > 0 ensures r < 0 { r := 1 }", ["Postcondition «ensures r > 0» proved", "Postcondition «ensures r < 0» refuted"]],
  ["procedure Q(n: int) requires n > 0 requires n < 0 procedure P() { Q(1) }", ["Precondition `n > 0` «Q(1)» proved", "Precondition `n < 0` «Q(1)» refuted"]],
  ["procedure P() { var k := 0 loop invariant k == 0 { k := k + 1 } }", ["Invariant on entry «invariant k == 0» proved", "Invariant maintained «invariant k == 0» refuted"]],
  ["procedure P(n: int) requires { check n == n } ensures { check n != n }", ["`check` «check n == n» proved", "`check` «check n != n» refuted"]],
  ["procedure P(n: int) { loop invariant { check n == n } { exit } }", ["`check` «check n == n» proved"]],
  ["procedure P() { ... }", ["Procedure «P» unknown"]],
  ["1 + 1\ntrue", ["Result «true» proved"]],
])("the claims of %j", async (source, expected) => {
  const lineOf = ({ start, end, title, verdict }) => `${title ?? "Result"} «${source.slice(start, end)}» ${verdict}`;
  expect((await judgements("b3", source)).map(lineOf)).toEqual(expected);
});
