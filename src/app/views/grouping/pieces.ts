import type { OutlineNode } from "../../../analysis/snapshot";
import type { Span } from "../../../syntax/span";
import type { Analysis } from "../../../worker/client";
import { associativityOf } from "../../../worker/profile";
import { shortened } from "../../ui/text";
import type { Window } from "./window";

/** An expression as it is drawn: words, line breaks, and a group for each operator. */
export type Piece = Word | Group | { kind: "break" };

export interface Word {
  kind: "text" | "operator" | "inserted" | "comment" | "error" | "fold";
  /** With the space that follows it. */
  text: string;
  /** The node that a click selects. */
  node: number;
}

export interface Group {
  kind: "group";
  node: number;
  /** The group's operator. */
  operator: NonNullable<OutlineNode["operator"]>;
  parentheses?: "written" | "inserted";
  pieces: Piece[];
}

const TEXT_LIMIT = 400;
const FOLD_LIMIT = 24;

export function piecesOf({ outline, source, profile }: Analysis, { root, open }: Window): Piece[] {
  const { lineComment, blockComment } = profile.lexicon;

  function draw(index: number, written = false): Piece[] {
    const node = outline.node(index);
    const inserted = node.implied && index !== root;
    if (node.size > 1 && !open.has(index)) return parenthesized([fold(index, node)], index, inserted);
    if (node.kind === "parenthesized" && isDrawnAsGroup(index + 1) && isBare(index))
      return draw(index + 1, true);

    // A bracket under each `s[i]` would be noise, unless it has a value to show.
    const isPlainSuffix =
      associativityOf(node, profile) === "postfix" && !node.status && !written && !inserted && index !== root;
    if (!node.operator || isPlainSuffix) {
      return parenthesized(
        node.size === 1 ? [leaf(index, node)] : contents(index, node, []),
        index,
        inserted,
      );
    }
    const pieces = contents(index, node, node.operator.marks);
    const parentheses = written ? "written" : inserted ? "inserted" : undefined;
    return [{ kind: "group", node: index, operator: node.operator, parentheses, pieces }];
  }

  function isDrawnAsGroup(index: number): boolean {
    return open.has(index) && outline.node(index).operator !== undefined;
  }

  /** Both parentheses are there, and nothing stands beside what they hold. */
  function isBare(index: number): boolean {
    const [outer, inner] = [outline.span(index), outline.span(index + 1)];
    return source.slice(outer.start, inner.start).trim() + source.slice(inner.end, outer.end).trim() === "()";
  }

  function contents(index: number, node: Span, marks: Span[]): Piece[] {
    const pieces: Piece[] = [];
    let [offset, next] = [node.start, index + 1];
    for (const child of open.get(index) ?? []) {
      const { start, end } = outline.span(child);
      if (child === next) pieces.push(...between(index, marks, { start: offset, end: start }));
      else pieces.push(omission(next, outline.position(child) - outline.position(next)));
      pieces.push(...draw(child));
      [offset, next] = [Math.max(offset, end), outline.after(child)];
    }
    return [...pieces, ...between(index, marks, { start: offset, end: node.end })];
  }

  /** The node's own text between two children: its operator, keywords, punctuation and comments. */
  function between(index: number, allMarks: Span[], gap: Span): Piece[] {
    const marks = allMarks.filter(({ start, end }) => gap.start <= start && end <= gap.end);
    const pieces: Piece[] = [];
    let offset = gap.start;
    for (const { start, end } of marks) {
      pieces.push(...words(index, source.slice(offset, start)));
      pieces.push({ kind: "operator", text: source.slice(start, end), node: index });
      offset = end;
    }
    return [...pieces, ...words(index, source.slice(offset, gap.end))];
  }

  function words(node: number, text: string): Piece[] {
    const lines = shortened(text.replace(/\s*\n\s*/g, "\n").replace(/[ \t]+/g, " "), TEXT_LIMIT).split("\n");
    return lines.flatMap((line, index): Piece[] => {
      const comment = commentIn(line);
      const code = line.replace(comment, "").match(/\S+ ?| /g) ?? [];
      return [
        ...(index > 0 ? [{ kind: "break" } as const] : []),
        ...code.map((word): Word => ({ kind: "text", text: word, node })),
        ...(comment ? [{ kind: "comment", text: comment, node } as const] : []),
      ];
    });
  }

  /** The comment that ends a line, or nothing. */
  function commentIn(line: string): string {
    const isBlock = blockComment && line.trimEnd().endsWith(blockComment.close);
    const start = line.indexOf(isBlock ? blockComment.open : lineComment);
    return start < 0 ? "" : line.slice(start);
  }

  function leaf(index: number, { kind, start, end }: OutlineNode): Word {
    const text = shortened(source.slice(start, end), TEXT_LIMIT);
    return { kind: kind === "error" ? "error" : "text", text, node: index };
  }

  function fold(index: number, { start, end }: Span): Word {
    const text = shortened(shortened(source.slice(start, end), TEXT_LIMIT).replace(/\s+/g, " "), FOLD_LIMIT);
    return { kind: "fold", text, node: index };
  }

  return draw(root);
}

function omission(first: number, count: number): Word {
  return { kind: "fold", text: ` … ${count.toLocaleString("en")} more … `, node: first };
}

function parenthesized(pieces: Piece[], node: number, inserted: boolean): Piece[] {
  if (!inserted) return pieces;
  return [{ kind: "inserted", text: "(", node }, ...pieces, { kind: "inserted", text: ")", node }];
}
