import type { FrontEnd } from "../languages/front-end";
import { type Problem, warning } from "../syntax/diagnostic";
import type { Parsed } from "../syntax/document";
import { edgeOperand, isOperation, type Operation } from "../syntax/explanation";
import { marksOf, type SyntaxNode, walk } from "../syntax/node";
import { countWhile, excerpt, type Span } from "../syntax/span";

const MAX_HINTS = 100;

/** Warnings about legal groupings that are easy to misread. Parentheses silence each of them. */
export function hintsIn({ guide }: FrontEnd, parsed: Parsed): Problem[] {
  const hints: Problem[] = [];
  const hint = (at: Span | undefined, message: string, meant: Span): void => {
    const text = `(${parsed.source.slice(meant.start, meant.end)})`;
    const fix = {
      start: meant.start,
      end: meant.end,
      text,
      title: `Say so: \`${excerpt(text, { start: 0, end: text.length })}\``,
    };
    hints.push({ ...warning("syntax", at ?? meant, { message, fixes: [fix] }), hint: true });
  };
  walk(parsed.tree, (node) => {
    if (!isOperation(node) || node.kind === "ambiguous" || hints.length >= MAX_HINTS) return;
    const { symbol, fixity } = node.operator;
    const [left, right] = [edgeOperand(node, "start"), edgeOperand(node, "end")];
    for (const operand of [left, right].filter(isOperation)) {
      const trap = guide.traps.find(
        ({ outer, inner, prefix }) =>
          outer.includes(symbol) &&
          inner.includes(operand.operator.symbol) &&
          (!prefix || fixity === "prefix"),
      );
      if (trap) hint(marksOf(operand)[0], trap.message(symbol, operand.operator.symbol), operand);
    }
    const swallowed =
      fixity === "infix" && !node.operator.after && isOperation(right)
        ? swallowedBy(right, node, parsed)
        : undefined;
    if (swallowed && isOperation(right)) {
      const inside = excerpt(
        parsed.source,
        { start: marksOf(swallowed)[0]?.start ?? swallowed.start, end: swallowed.end },
        40,
      );
      hint(
        marksOf(swallowed)[0],
        `\`${inside}\` is inside the \`${right.operator.symbol}\`, which runs as far right as it can`,
        swallowed,
      );
    }
  });
  return hints;
}

/** The operation at the end of an open-ended form, if it looks like the continuation of the one around the form. */
function swallowedBy(form: Operation, around: Operation, { tokens }: Parsed): SyntaxNode | undefined {
  const tail = form.operator.fixity === "open" ? edgeOperand(form, "end") : undefined;
  if (
    !isOperation(tail) ||
    tail.operator.fixity !== "infix" ||
    tail.operator.level.rank > around.operator.level.rank
  )
    return undefined;
  if (form.kind === "if" || form.kind === "labelled") return tail;
  // Whoever uses the form's own variables there knows where they are.
  const between = (start: number, end: number): string[] =>
    tokens
      .slice(
        countWhile(tokens, (token) => token.start < start),
        countWhile(tokens, (token) => token.start < end),
      )
      .map(({ text }) => text);
  const own = new Set(between(form.start, tail.start).filter((text) => /^[A-Za-z]/.test(text)));
  return between(marksOf(tail)[0]?.end ?? tail.start, tail.end).some((text) => own.has(text))
    ? undefined
    : tail;
}
