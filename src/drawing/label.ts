import type { OutlineNode } from "../analysis/snapshot";
import type { Associativity } from "../syntax/operators";
import { associativityOf } from "../worker/profile";
import type { Analyzed } from "./analyzed";
import { shortened, visible } from "./characters";
import type { Piece } from "./pieces";

/** What stands on a bracket, or at the end of a row. Any part may be empty. */
export interface Label {
  symbol: string;
  /** The level's number and its associativity. */
  rule: string;
  value: string;
  /** Said instead of a value, or after it. */
  remark: string;
}

const VALUE_LIMIT = 28;

/** In brief, and where there is room. */
const RULES: Record<Associativity, [string, string?]> = {
  left: ["left", "groups to the left"],
  right: ["right", "groups to the right"],
  none: ["no repeat", "does not repeat"],
  chaining: ["chains"],
  prefix: ["prefix"],
  postfix: ["postfix"],
  open: ["open-ended"],
};

export function labelOf({ outline, profile }: Analyzed, piece: Piece, hasRoom = false): Label {
  const node = outline.node(piece.node);
  const symbol = symbolOf(node, piece);
  const label = {
    symbol: visible(shortened(symbol, 16)),
    rule: "",
    value: visible(shortened(node.value ?? "", VALUE_LIMIT)),
    remark: remarkOn(node) ?? "",
  };
  if (node.kind === "ambiguous") return { ...label, value: "", remark: "not grouped" };
  const associativity = associativityOf(node, profile);
  if (!node.operator || !associativity) return label;
  const [brief, full = brief] = RULES[associativity];
  const number = profile.levels[node.operator.level]?.number;
  return { ...label, rule: (number ? `level ${number}, ` : "") + (hasRoom ? full : brief) };
}

function symbolOf({ kind, operator, label }: OutlineNode, piece: Piece): string {
  if (kind === "cardinality") return "|…|";
  if (!operator) return "";
  if (kind !== "binary" || piece.kind !== "group") return label || kind;
  // A run may mix the operators of its level.
  const symbols = new Set(piece.pieces.flatMap((it) => (it.kind === "operator" ? [it.text] : [])));
  return symbols.size > 1 ? [...symbols].join(" ") : label;
}

export function remarkOn({ status, visits, value }: OutlineNode): string | undefined {
  if (status === "skipped" || status === "failed") return status;
  return visits > 1 && value !== undefined ? `last of ${visits.toLocaleString("en")}` : undefined;
}
