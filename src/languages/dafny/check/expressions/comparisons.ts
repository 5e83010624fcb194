import { comparisonName } from "../../syntax/operators";
import type { Expression } from "../../syntax/tree";
import type { Checker } from "../checker";
import { argument, formOf, INT, isOneOf, make, shape, type Type } from "../types";
import { quoted } from "../types/text";
import { type Applied, mismatch, OPERANDS, requireOperand, SETS, type Tags, type Written } from "./operators";

export function checkComparison(
  c: Checker,
  link: Written & { argument?: Expression },
  left: Type,
  right: Type,
): void {
  const { operator, mark } = link;
  const applied = { operator, mark, left, right };
  const name = comparisonName(operator);
  switch (name) {
    case "in":
    case "notIn":
      return checkMembership(c, applied);
    case "equal":
    case "unequal":
    case "prefixEqual":
    case "prefixUnequal":
      c.guess(left, INT);
      if (link.argument) checkDepth(c, applied, link.argument);
      return requireComparable(c, applied);
    case "disjoint":
      c.guess(left, make("set", INT));
      return requireComparable(c, applied, OPERANDS[name]);
    case "atMost":
    case "atLeast":
      c.guess(left, INT);
      return requireComparable(c, applied, OPERANDS[name]);
    case "less":
    case "greater":
      c.guess(left, INT);
      return c.inference.when([left, right], () => checkStrictOrder(c, applied, name));
  }
}

function requireComparable(c: Checker, applied: Applied, tags?: Tags): void {
  if (!c.inference.comparable(applied.left, applied.right)) mismatch(c, applied);
  else if (tags) requireOperand(c, applied, applied.left, tags);
}

/** For `==#[depth]`. */
function checkDepth(c: Checker, { operator, mark, left }: Applied, depth: Expression): void {
  c.infer(depth);
  c.requireKind(depth, INT, "The depth", "an integer or an `ORDINAL`", "int", "ORDINAL");
  c.inference.atEnd(() => {
    if (shape(left).tag !== "any" && formOf(left) !== "codatatype")
      c.error(mark, `\`${operator.symbol}\` compares codatatypes, not ${quoted(left)}`);
  });
}

/** `<` and `>` also compare the ranks of datatypes and tuples, whose types may differ. */
function checkStrictOrder(c: Checker, applied: Applied, name: "less" | "greater"): void {
  const { left, right } = applied;
  const [smaller, larger] = name === "less" ? [left, right] : [right, left];
  const byRank =
    formOf(larger) === "datatype" &&
    (shape(smaller).tag === "any" || ["datatype", "parameter"].includes(formOf(smaller) ?? ""));
  const tuples =
    (shape(larger).tag === "tuple" && ["tuple", "declared", "any"].includes(shape(smaller).tag)) ||
    (shape(smaller).tag === "tuple" && formOf(larger) === "datatype");
  if (!byRank && !tuples) requireComparable(c, applied, OPERANDS[name]);
  else if (shape(smaller).tag === "any") {
    c.inference.atEnd(() => {
      if (shape(smaller).tag === "any") c.inference.comparable(left, right);
    });
  }
}

function checkMembership(c: Checker, { operator: { symbol }, mark, left, right }: Applied): void {
  c.dependOn(right, left);
  c.guess(right, make("set", left));
  c.guess(left, INT);
  c.inference.when([right], () => {
    const collection = shape(right);
    if (!isOneOf(collection, ...SETS, "seq", "map", "imap"))
      c.error(mark, `\`${symbol}\` needs a collection on its right, not ${quoted(right)}`);
    else if (!c.inference.comparable(left, argument(collection)))
      c.error(mark, `${quoted(right)} cannot hold a value of type ${quoted(left)}`);
  });
}
