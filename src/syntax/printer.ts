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
  const words = wordsOf(own, survey(expression));
  const wordAt = (offset: number): number => countWhile(words, ({ token }) => token.start < offset);

  return (wrapped) => {
    const opens = words.map(() => "");
    const closes = words.map(() => "");
    for (const { start, end } of wrapped) {
      const [first, last] = [wordAt(start), wordAt(end) - 1];
      opens[first] = `${opens[first] ?? ""}(`;
      closes[last] = `${closes[last] ?? ""})`;
    }
    let text = "";
    let before: Token | undefined;
    let closing = "";
    words.forEach(({ token, isSpaced }, index) => {
      const opening = opens[index] ?? "";
      if (before && (isSpaced || mustPart(before, closing, opening, token))) text += " ";
      closing = closes[index] ?? "";
      text += opening + token.text + closing;
      before = token;
    });
    return text;
  };
}

/** A token other than a parenthesis that groups. */
interface Word {
  token: Token;
  /** A space stands before it, whichever parentheses do. */
  isSpaced: boolean;
}

function wordsOf(tokens: Token[], { parentheses, spacing }: Survey): Word[] {
  const words: Word[] = [];
  let previous: Token | undefined;
  let followsOpening = false;
  let hasGap = false;
  for (const token of tokens) {
    const isDropped = (token.type === "(" || token.type === ")") && parentheses.has(token.start);
    const padsParenthesis = followsOpening || (isDropped && token.type === ")");
    hasGap ||= previous !== undefined && previous.end < token.start && !padsParenthesis;
    previous = token;
    followsOpening = isDropped && token.type === "(";
    if (isDropped) continue;
    const demanded = spacing.get(words.at(-1)?.token.end ?? -1) ?? spacing.get(token.start);
    words.push({ token, isSpaced: token.type === "#" ? hasGap : (demanded ?? hasGap) });
    hasGap = false;
  }
  return words;
}

interface Survey {
  /** Where the parentheses that group stand. */
  parentheses: Set<number>;
  /** Offsets at which an operator demands a space (true) or prefers none (false). */
  spacing: Map<number, boolean>;
}

function survey(expression: SyntaxNode): Survey {
  const parentheses = new Set<number>();
  const spacing = new Map<number, boolean>();
  walk(expression, (node) => {
    if (node.kind === "parenthesized") parentheses.add(node.start).add(node.end - 1);
    const { operator } = node;
    if (!operator) return;
    for (const mark of marksOf(node)) {
      if (operator.fixity === "prefix") spacing.set(mark.end, operator.level.associativity !== "prefix");
      else if (operator.fixity === "infix") spacing.set(mark.start, !operator.after).set(mark.end, true);
    }
  });
  return { parentheses, spacing };
}

/** Whether two tokens, with these parentheses between them, would run together or read badly without a space. */
function mustPart(left: Token, closing: string, opening: string, right: Token): boolean {
  const [endsInWord, startsWithWord] = [WORD_END.test(left.text), WORD_START.test(right.text)];
  if ((endsInWord && (startsWithWord || opening)) || (closing && startsWithWord)) return true;
  return !opening && !closing && SIGN.test(left.text) && SIGN.test(right.text) && left.end < right.start;
}
