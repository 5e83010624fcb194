import type { FrontEnd } from "../../languages/front-end";
import { operandsIn } from "../../syntax/grouping";
import { type Parenthesized, type SyntaxNode, walk } from "../../syntax/node";
import { shapeOf, smallestSubset } from "../../syntax/parentheses";
import { outermostExpressions } from "./subject";

/** How many characters may be parsed again. Past it, doubtful parentheses stay. */
const REPARSE_BUDGET = 8_000_000;

/** The text without the parentheses that change nothing. Comments and layout stay. Nothing if it has a syntax error. */
export function withoutNeedlessParentheses(frontEnd: FrontEnd, source: string): string | undefined {
  const parsed = frontEnd.parse(source);
  const { tree, tokens, problems } = parsed;
  if (problems.some(({ severity }) => severity === "error")) return undefined;
  const optional: SyntaxNode[] = [];
  for (const root of outermostExpressions(frontEnd, parsed)) {
    const required = new Set(
      operandsIn(root, tokens).flatMap((operand) => (operand.required ? [operand.node] : [])),
    );
    walk(root, (node) => {
      if (node.kind === "parenthesized" && !required.has((node as Parenthesized<SyntaxNode>).inner))
        optional.push(node);
    });
  }

  const textWith = (kept: Set<SyntaxNode>): string =>
    without(
      source,
      optional.filter((node) => !kept.has(node)).flatMap(({ start, end }) => [start, end - 1]),
    );
  const shape = shapeOf(tree);
  let budget = REPARSE_BUDGET;
  const suffices = (kept: Set<SyntaxNode>): boolean => {
    const again = (budget -= source.length) < 0 ? undefined : frontEnd.parse(textWith(kept));
    return again?.problems.length === problems.length && shapeOf(again.tree) === shape;
  };
  return textWith(smallestSubset(optional, suffices));
}

/** Leaves a space where two words or two signs would otherwise run together. */
function without(source: string, offsets: number[]): string {
  const sorted = offsets.toSorted((a, b) => a - b);
  const pieces = [-1, ...sorted]
    .map((offset, index) => source.slice(offset + 1, sorted[index]))
    .filter((piece) => piece !== "");
  const wouldFuse = (last = "", next = ""): boolean => /^(?:\w\w|[-+*/<>=&|]{2})$/.test(last + next);
  return pieces
    .map((piece, index) => (wouldFuse(pieces[index - 1]?.at(-1), piece[0]) ? ` ${piece}` : piece))
    .join("");
}
