import { childrenOf, type SyntaxNode } from "../../syntax/node";
import type { ParseEvent } from "../../syntax/observer";
import type { Operator } from "../../syntax/operators";
import type { Span } from "../../syntax/span";

/** What the parser had before an event. */
export interface Situation {
  code: (span: Span) => string;
  /** The text that it has read since the last event. */
  taken: Span;
  /** The last tree, which the operators on either side of it compete for. */
  operand: Span | undefined;
  /** How many operators were waiting. */
  waiting: number;
  /** The token after the event, if the expression has one. */
  next: Span | undefined;
}

type Event<Kind> = Extract<ParseEvent, { kind: Kind }>;

/** Why the parser did what it did. Code stands between backticks. */
export function sentenceFor(event: ParseEvent, situation: Situation, stillWaiting: number): string {
  const { code, taken } = situation;
  switch (event.kind) {
    case "begin":
      return `${code(taken)} needs an expression, so the parser calls itself. No operator outside can reach into it.`;
    case "open":
      return "`(` opens a group. No operator outside can reach into it.";
    case "operand":
      return operandRead(event.node, situation);
    case "wait":
      return waits(event, situation);
    case "suffix":
      return suffixApplied(event, situation);
    case "reduce":
      return reduced(event, situation, situation.waiting - stillWaiting);
  }
}

function quoted({ symbol }: Operator): string {
  return `\`${symbol}\``;
}

function operandRead(node: SyntaxNode, { code, taken }: Situation): string {
  if (node.kind === "parenthesized") return `\`)\` closes the group, and ${code(node)} is now one operand.`;
  if (node.start >= taken.start) return `${code(node)} is an operand.`;
  return node.operator?.fixity === "open"
    ? `The ${quoted(node.operator)} has run as far right as it can, and is now one operand.`
    : `${code(node)} is complete, and is now one operand.`;
}

function waits({ operator, rival }: Event<"wait">, { code, operand, taken }: Situation): string {
  const symbol = quoted(operator);
  if (operator.fixity === "prefix")
    return `${symbol} stands where an operand should, so it is a prefix. It waits for its operand.`;
  const left = code(operand ?? taken);
  if (!rival) return `${symbol} has no rival for ${left}, so it takes it, and waits for its right operand.`;
  if (rival.level === operator.level)
    return `${symbol} ranks equally with the waiting ${quoted(rival)}. It waits too, since this level judges a row as a whole.`;
  return `${symbol} binds tighter than the waiting ${quoted(rival)}, so it takes ${left}.`;
}

function suffixApplied({ node, rival }: Event<"suffix">, { code }: Situation): string {
  const operand = childrenOf(node)[0]?.node ?? node;
  const suffix = code({ start: node.mark?.start ?? operand.end, end: node.end });
  return rival
    ? `The suffix ${suffix} binds tighter than the waiting ${quoted(rival)}, so it takes ${code(operand)}.`
    : `${suffix} is a suffix, so it takes ${code(operand)} without waiting.`;
}

/** @param count How many operators got their operands. */
function reduced({ node, operator, next }: Event<"reduce">, situation: Situation, count: number): string {
  const { code, operand } = situation;
  const takes = `takes ${code(operand ?? node)}`;
  const waiting = `the waiting ${quoted(operator)}`;
  if (next?.level === operator.level) {
    const rule = operator.fixity === "prefix" ? "A prefix goes first" : "This level groups to the left";
    return `${quoted(next)} ranks equally with ${waiting}. ${rule}, so the waiting one ${takes}.`;
  }
  const ending = situation.next ? `${code(situation.next)} is no operator here` : "Nothing follows";
  const cause = next ? `${quoted(next)} binds looser than ${waiting}` : ending;
  if (count > 1) return `${cause}, so the row is complete. ${rowGrouped(node, operator)}.`;
  return next ? `${cause}, so ${quoted(operator)} ${takes}.` : `${cause}, so ${waiting} ${takes}.`;
}

function rowGrouped({ kind }: SyntaxNode, { associativity }: Operator): string {
  if (kind === "ambiguous") return "The language does not say how it groups";
  return kind === "chain" ? "It forms one chain" : `It groups to the ${associativity}`;
}
