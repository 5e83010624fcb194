import { replacement, type Wording } from "../../../../syntax/diagnostic";
import type { Token } from "../../../../syntax/token";
import type { Expression } from "../../syntax/tree";
import { known, type Type } from ".";
import { subtype } from "./subtyping";
import { typeText } from "./text";

export function describeNeed(actual: Type, expected: Type): string {
  const unmet =
    expected.kind === "variable" &&
    expected.uppers.find((upper) => upper.kind !== "variable" && !subtype(actual, upper));
  const need = unmet || known(expected);
  if (need.kind === "frozen") return "a frozen value";
  const isTrait = need.kind === "class" && need.class.sort === "trait";
  return `${isTrait ? "a type that uses " : ""}\`${typeText(need)}\``;
}

export function conversionHint(
  node: Expression | Token,
  actual: Type,
  expected: Type,
): Omit<Wording, "message"> {
  const names = `${typeText(actual)} ${typeText(expected)}`;
  if (names !== "Int Float" && names !== "Float Int") return {};
  const digits =
    "kind" in node && node.kind === "literal" && /^\d+$/.test(node.name.text) ? node.name.text : "";
  return {
    note: "Skip never mixes `Int` and `Float`. Convert with `.toFloat()` or `.toInt()`.",
    fixes: digits ? [replacement(node, `${digits}.0`)] : [],
  };
}
