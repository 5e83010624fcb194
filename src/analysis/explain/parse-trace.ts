import type { FrontEnd } from "../../languages/front-end";
import type { Cursor } from "../../syntax/cursor";
import { isError, type Problem } from "../../syntax/diagnostic";
import { foldTree } from "../../syntax/fold";
import { childrenOf, marksOf, PRUNE, type SyntaxNode, walk } from "../../syntax/node";
import type { ParseEvent } from "../../syntax/observer";
import { pathTo } from "../../syntax/path";
import { contains, excerpt, type Span, spanOf } from "../../syntax/span";
import { END } from "../../syntax/token";
import { parseUnwrapped } from "../wrappings";
import { type Situation, sentenceFor } from "./parse-sentences";
import type { Subject } from "./subject";

/** A node of a tree, or something that waits. Its span is that of the tokens which it stands for. */
export interface Part extends Span {
  label: string;
  /** The rank of its operator. */
  level?: number;
  children: number[];
  isRefused?: boolean;
}

/** The parser's state after one decision. Numbers in lists are indices of parts, in source order. */
export interface Move {
  /** Code stands between backticks. */
  sentence: string;
  /** Where the unread text begins. */
  offset: number;
  waiting: number[];
  trees: number[];
  /** The part that this move made. */
  made?: number;
  isRefusal?: boolean;
}

export interface ParseTrace {
  tokens: (Span & { text: string })[];
  parts: Part[];
  moves: Move[];
}

const MAX_MOVES = 500;
const MAX_UNREAD_TOKENS = 40;
const MAX_LABEL = 24;

/** Reads the whole text again, and notes what the engine does inside the expression. */
export function parseTraceOf(subject: Subject): ParseTrace | undefined {
  const { frontEnd } = subject;
  const { source } = parseUnwrapped(subject.source, frontEnd.parse).parsed;
  const recorder = new Recorder(frontEnd, source, subject);
  const parsed = frontEnd.parse(source, 0, (event, cursor) => recorder.hear(event, cursor));
  const root = pathTo(parsed, subject).find((node) => frontEnd.isExpression(node));
  const tokens = parsed.tokens.filter((token) => token.type !== END && contains(subject, token));
  if (!root || tokens.length === 0) return undefined;
  recorder.finish(root, parsed.problems.filter(isError));

  const { parts, moves } = recorder;
  const read = tokens.filter(({ start }) => start < (moves.at(-1)?.offset ?? 0)).length;
  const shown = tokens.slice(0, read + MAX_UNREAD_TOKENS);
  return { parts, moves, tokens: shown.map((token) => ({ ...spanOf(token), text: recorder.text(token) })) };
}

interface Entry extends Span {
  part: number;
}

/** Mirrors the engine's stacks: a new node takes the place of all that lies inside it. */
class Recorder {
  readonly parts: Part[] = [];
  readonly moves: Move[] = [];
  private readonly known = new Map<SyntaxNode, number>();
  private waiting: Entry[] = [];
  private trees: Entry[] = [];
  private offset: number;
  private problemsHeard = 0;
  private hasEnded = false;

  constructor(
    private readonly frontEnd: FrontEnd,
    private readonly source: string,
    private readonly subject: Span,
  ) {
    this.offset = subject.start;
    this.record("The parser reads from left to right, and looks for an operand first.");
  }

  hear(event: ParseEvent, cursor: Cursor): void {
    const problem = cursor.problems.slice(this.problemsHeard).find(isError);
    this.problemsHeard = cursor.problems.length;
    const isInside = this.subject.start < cursor.end && cursor.end <= this.subject.end;
    if (this.hasEnded || !isInside || ("node" in event && !contains(this.subject, event.node))) return;

    const situation = this.situation(cursor);
    const made = this.apply(event, situation.taken);
    this.offset = cursor.end;
    if (problem) this.refuse(problem, made);
    else if (this.moves.length >= MAX_MOVES) this.end("The parser goes on, but the trace ends here.");
    else if (made !== undefined) this.record(sentenceFor(event, situation, this.waitingOperators()), made);
  }

  finish(root: SyntaxNode, errors: Problem[]): void {
    if (this.hasEnded) return;
    const made = this.build(root);
    this.offset = root.end;
    const problem = errors.find((error) => contains(root, error));
    if (problem) this.refuse(problem, made);
    else this.end("Nothing waits, and one tree is left. The expression is parsed.");
  }

  text(span: Span): string {
    return excerpt(this.source, span, MAX_LABEL).trim();
  }

  private situation({ token, end }: Cursor): Situation {
    const gap = /^\s*/.exec(this.source.slice(this.offset, end))?.[0].length ?? 0;
    return {
      code: (span) => `\`${excerpt(this.source, span, 40)}\``,
      taken: { start: this.offset + gap, end },
      operand: this.trees.at(-1),
      waiting: this.waitingOperators(),
      next: token.start < this.subject.end ? token : undefined,
    };
  }

  private waitingOperators(): number {
    return this.waiting.filter(({ part }) => this.parts[part]?.level !== undefined).length;
  }

  /** The part that an event makes. Nothing if it changes nothing. */
  private apply(event: ParseEvent, taken: Span): number | undefined {
    switch (event.kind) {
      case "begin":
      case "open":
        return taken.start < taken.end ? this.wait(taken) : undefined;
      case "wait":
        return this.wait(event.mark, event.operator.level.rank);
      default:
        return this.known.has(event.node) ? undefined : this.build(event.node);
    }
  }

  private wait(span: Span, level?: number): number {
    const part = this.parts.push({ ...spanOf(span), label: this.text(span), level, children: [] }) - 1;
    this.waiting.push({ ...spanOf(span), part });
    return part;
  }

  private build(root: SyntaxNode): number {
    const part = foldTree<SyntaxNode, number>(root, {
      operands: (node) => (this.known.has(node) ? [] : this.operandsOf(node)),
      combine: (node, children) => this.known.get(node) ?? this.add(node, children),
    });
    const isBefore = ({ start }: Span): boolean => start < root.start;
    this.waiting = this.waiting.filter(isBefore);
    this.trees = [...this.trees.filter(isBefore), { ...spanOf(root), part }];
    return part;
  }

  /** The nearest expressions below a node. */
  private operandsOf(parent: SyntaxNode): SyntaxNode[] {
    const operands: SyntaxNode[] = [];
    walk(parent, (node) => {
      if (node === parent || !(this.known.has(node) || this.frontEnd.isExpression(node))) return undefined;
      if (node.start < node.end) operands.push(node);
      return PRUNE;
    });
    return operands;
  }

  private add(node: SyntaxNode, children: number[]): number {
    const head =
      children.length === 0 ? { ...spanOf(node), label: this.text(node) || "?" } : this.headOf(node);
    const isRefused = node.kind === "ambiguous" || node.kind === "error";
    const part = this.parts.push({ ...head, level: node.operator?.level.rank, children, isRefused }) - 1;
    this.known.set(node, part);
    return part;
  }

  /** What stands for a node above its operands: its operators, or else the words and signs around them. */
  private headOf(node: SyntaxNode): Span & { label: string } {
    const marks = marksOf(node);
    const [mark, lastMark] = [marks[0], marks.at(-1)];
    const children = childrenOf(node).map((child) => child.node);
    if (mark && node.operator?.fixity === "postfix" && this.operandsOf(node).length === 1) {
      const suffix = { start: mark.start, end: node.end };
      return { ...suffix, label: this.text(suffix) };
    }
    if (mark && lastMark) {
      const symbols =
        marks.length > 1 ? marks.map((each) => this.text(each)).join(" ") : node.operator?.symbol;
      return { start: mark.start, end: lastMark.end, label: symbols ?? "" };
    }
    const opening = this.text({ start: node.start, end: children[0]?.start ?? node.end });
    const closing = this.text({ start: children.at(-1)?.end ?? node.end, end: node.end });
    return { ...spanOf(node), label: `${opening} ${closing}`.trim() || node.kind };
  }

  private refuse({ message, note }: Problem, made: number | undefined): void {
    this.record(`${message}. ${note ?? ""}`.trim(), made, true);
    this.hasEnded = true;
  }

  private end(sentence: string): void {
    this.record(sentence);
    this.hasEnded = true;
  }

  private record(sentence: string, made?: number, isRefusal?: boolean): void {
    const partsOf = (entries: Entry[]): number[] => entries.map(({ part }) => part);
    const [waiting, trees] = [partsOf(this.waiting), partsOf(this.trees)];
    this.moves.push({ sentence, offset: this.offset, waiting, trees, made, isRefusal });
  }
}
