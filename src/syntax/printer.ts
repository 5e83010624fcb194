import type { Parsed } from "./document";
import { marksOf, type SyntaxNode, walk } from "./node";
import { countWhile, type Span } from "./span";
import type { Token } from "./token";

// An apostrophe on its own is no word: `T'Last`.
const WORD_END = /(?:[\w"?]|.')$/;
const WORD_START = /^(?:[\w"?]|'.)/;
const SIGN = /^[-+*/%<>=!&|^~:.]+$/;

/**
 * Prints an expression on one line, without comments, with parentheses around just the given nodes. The spacing does
 * not depend on which parentheses were written.
 */
export function printerFor(expression: SyntaxNode, { tokens }: Parsed): (wrapped: readonly Span[]) => string {
  const indexAt = (offset: number): number => countWhile(tokens, (token) => token.start < offset);
  const own = tokens.slice(indexAt(expression.start), indexAt(expression.end));
  const { parentheses, spacing } = survey(expression);

  return (wrapped) => {
    const opens = tally(wrapped.map((span) => span.start));
    const closes = tally(wrapped.map((span) => span.end));
    const parts: string[] = [];
    let printed: Token | undefined;
    let between = { closing: "", space: false, opening: "" };
    own.forEach((token, index) => {
      const dropped = parentheses.has(token.start);
      const previous = own[index - 1];
      const padsParenthesis =
        (dropped && token.type === ")") || (previous?.type === "(" && parentheses.has(previous.start));
      if (previous && previous.end < token.start && !padsParenthesis) between.space = true;
      between.opening += "(".repeat(opens.get(token.start) ?? 0);
      if (!dropped) {
        const space = printed && needsSpace(printed, token, between, spacing);
        parts.push(between.closing, space ? " " : "", between.opening, token.text);
        between = { closing: "", space: false, opening: "" };
        printed = token;
      }
      between.closing += ")".repeat(closes.get(token.end) ?? 0);
    });
    return parts.join("") + between.closing;
  };
}

/** Offsets at which an operator demands a space (true) or prefers none (false). */
type Spacing = Map<number, boolean>;

function survey(expression: SyntaxNode): { parentheses: Set<number>; spacing: Spacing } {
  const parentheses = new Set<number>();
  const spacing: Spacing = new Map();
  walk(expression, (node) => {
    if (node.kind === "parenthesized") parentheses.add(node.start).add(node.end - 1);
    const { operator } = node;
    for (const mark of marksOf(node)) {
      if (operator?.fixity === "prefix") spacing.set(mark.end, operator.level.associativity !== "prefix");
      else if (operator?.fixity === "infix") spacing.set(mark.start, !operator.after).set(mark.end, true);
    }
  });
  return { parentheses, spacing };
}

function needsSpace(
  left: Token,
  right: Token,
  between: { closing: string; space: boolean; opening: string },
  spacing: Spacing,
): boolean {
  const [endsInWord, startsWithWord] = [WORD_END.test(left.text), WORD_START.test(right.text)];
  if ((endsInWord && (startsWithWord || between.opening)) || (between.closing && startsWithWord)) return true;
  const wouldFuse = !between.opening && !between.closing && SIGN.test(left.text) && SIGN.test(right.text);
  if (wouldFuse && left.end < right.start) return true;
  if (right.type === "#") return between.space;
  return spacing.get(left.end) ?? spacing.get(right.start) ?? between.space;
}

function tally(offsets: number[]): Map<number, number> {
  const counts = new Map<number, number>();
  for (const offset of offsets) counts.set(offset, (counts.get(offset) ?? 0) + 1);
  return counts;
}
