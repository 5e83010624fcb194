import type { OutlineNode } from "../analysis/snapshot";
import type { Span } from "../syntax/span";
import { associativityOf } from "../worker/profile";
import type { Analyzed } from "./analyzed";
import { shortened, visible } from "./characters";
import { withoutComments } from "./comments";
import { isStep } from "./runs";
import type { Part, Window } from "./window";

/** An expression as it is drawn, before it is broken into rows. */
export type Piece = Word | Group;

export interface Word {
  /** A `break` is a space where the source has a line break. `written` and `inserted` are parentheses. */
  kind: "text" | "break" | "operator" | "written" | "inserted" | "error" | "fold";
  /** With the space that follows it. */
  text: string;
  /** The node that a click selects. */
  node: number;
}

export interface Group {
  kind: "group";
  node: number;
  /** An `evident` form, such as `f(x)` or `|s|`, has brackets of its own. A `plain` one, such as `[1, 2]`, gets none. */
  form: "infix" | "open" | "unary" | "evident" | "plain";
  parentheses?: "written" | "inserted";
  /** It is an operand of a conjunction, and makes that false. */
  isFalseConjunct?: boolean;
  pieces: Piece[];
}

const TEXT_LIMIT = 400;
const FOLD_LIMIT = 24;
const INFIX_KINDS = ["binary", "chain", "ambiguous"];

export function pieceOf({ outline, source, profile }: Analyzed, { root, open }: Window): Piece {
  /** A false conjunct is something to look for only where the whole is false, or has no value. */
  const seeksCause = outline.node(root).value === undefined || isFalse(outline.node(root));

  function draw(index: number, written = false): Piece {
    const node = outline.node(index);
    const parts = open.get(index);
    const parentheses = written ? "written" : node.implied && index !== root ? "inserted" : undefined;
    if (node.size === 1 || !parts) {
      const word = node.size === 1 ? leaf(index, node) : fold(index, node);
      return parentheses ? { kind: "group", node: index, form: "plain", parentheses, pieces: [word] } : word;
    }
    if (node.kind === "parenthesized" && isDrawnAsGroup(index + 1) && holdsNothingElse(index))
      return draw(index + 1, true);
    const form = formOf(node, parentheses !== undefined || index === root);
    const pieces = contents(index, node, parts).map((piece) =>
      form === "plain" || form === "evident" ? unmarked(piece) : piece,
    );
    return { kind: "group", node: index, form, parentheses, pieces };
  }

  function formOf(node: OutlineNode, standsAlone: boolean): Group["form"] {
    if (node.kind === "cardinality") return "evident";
    if (!node.operator) return "plain";
    if (INFIX_KINDS.includes(node.kind)) return "infix";
    const associativity = associativityOf(node, profile);
    if (associativity === "open") return "open";
    if (associativity !== "postfix" || standsAlone) return "unary";
    // A bracket under each `s[i]` would be noise, unless it has a value to show.
    return node.status ? "evident" : "plain";
  }

  function isDrawnAsGroup(index: number): boolean {
    return open.has(index) && outline.node(index).operator !== undefined;
  }

  /** Both parentheses are there, and nothing stands beside what they hold. */
  function holdsNothingElse(index: number): boolean {
    const [outer, inner] = [outline.span(index), outline.span(index + 1)];
    return source.slice(outer.start, inner.start).trim() + source.slice(inner.end, outer.end).trim() === "()";
  }

  function contents(index: number, node: OutlineNode, parts: Part[]): Piece[] {
    const culprits = falseConjuncts(node, parts);
    const pieces: Piece[] = [];
    let [offset, next] = [node.start, index + 1];
    for (const { first, last, count } of parts) {
      // In a run, the text before an operand belongs to the step that joins it on, and to those that start there.
      const owners = [outline.parent(next), ...Array.from({ length: first - next }, (_, at) => next + at)];
      pieces.push(...between(owners, { start: offset, end: outline.span(first).start }));
      const piece = count > 1 ? omission(first, count) : draw(first);
      pieces.push(count === 1 && culprits.includes(first) ? asFalseConjunct(piece) : piece);
      [offset, next] = [Math.max(offset, outline.span(last).end), outline.after(last)];
    }
    return [...pieces, ...between([index], { start: offset, end: node.end })];
  }

  /** In a quantifier, an operand after the first false one may still hold its value from an earlier round. */
  function falseConjuncts(node: OutlineNode, parts: Part[]): number[] {
    if (!seeksCause || !profile.conjunctions.includes(node.label) || !isFalse(node)) return [];
    return parts
      .map(({ first }) => first)
      .filter((operand) => isFalse(outline.node(operand)))
      .filter((operand, place) => place === 0 || outline.node(operand).visits === node.visits)
      .filter((operand) => !isStep(outline, operand));
  }

  /** The owners' own text between two parts: operators, keywords and punctuation. */
  function between(owners: number[], gap: Span): Word[] {
    if (gap.start >= gap.end) return [];
    const [owner = root] = owners;
    const pieces: Word[] = [];
    let offset = gap.start;
    for (const node of owners) {
      for (const { start, end } of outline.node(node).operator?.marks ?? []) {
        if (start < offset || end > gap.end) continue;
        pieces.push(...words(owner, source.slice(offset, start)));
        const symbol = words(node, source.slice(start, end)).map(({ text }) => text);
        pieces.push({ kind: "operator", text: symbol.join(""), node });
        offset = end;
      }
    }
    return [...pieces, ...words(owner, source.slice(offset, gap.end))];
  }

  function words(node: number, text: string): Word[] {
    if (outline.kind(node) === "template") return [{ kind: "text", text: literally(text), node }];
    const code = withoutComments(text, profile.lexicon).replace(/\s+/g, (it) =>
      it.includes("\n") ? "\n" : " ",
    );
    return (shortened(code, TEXT_LIMIT).match(/\S+ ?|\s/g) ?? []).map((word) =>
      word === "\n" ? { kind: "break", text: " ", node } : { kind: "text", text: visible(word), node },
    );
  }

  function leaf(index: number, { kind, start, end }: OutlineNode): Word {
    return {
      kind: kind === "error" ? "error" : "text",
      text: literally(source.slice(start, end)),
      node: index,
    };
  }

  function fold(index: number, { start, end }: Span): Word {
    const text = shortened(shortened(source.slice(start, end), TEXT_LIMIT).replace(/\s+/g, " "), FOLD_LIMIT);
    return { kind: "fold", text: visible(text), node: index };
  }

  return draw(root);
}

/** A group's pieces between its parentheses. */
export function enclosed({ node, parentheses, pieces }: Group): Piece[] {
  if (!parentheses) return pieces;
  return [{ kind: parentheses, text: "(", node }, ...pieces, { kind: parentheses, text: ")", node }];
}

/** Whether it goes without a bracket, unless there is room for its label. */
export function isBare({ form, isFalseConjunct }: Group): boolean {
  return form === "plain" || (form === "evident" && !isFalseConjunct);
}

export function isFalse({ value }: OutlineNode): boolean {
  return value?.toLowerCase() === "false";
}

/** It gets a bracket, even if it is a single name. */
function asFalseConjunct(piece: Piece): Group {
  const group: Group =
    piece.kind === "group" ? piece : { kind: "group", node: piece.node, form: "plain", pieces: [piece] };
  return { ...group, form: group.form === "plain" ? "evident" : group.form, isFalseConjunct: true };
}

function unmarked(piece: Piece): Piece {
  return piece.kind === "operator" ? { ...piece, kind: "text" } : piece;
}

function literally(text: string): string {
  return visible(shortened(text, TEXT_LIMIT));
}

function omission(first: number, count: number): Word {
  return { kind: "fold", text: `… ${count.toLocaleString("en")} more …`, node: first };
}
