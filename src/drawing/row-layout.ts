import { type Label, labelOf } from "./label";
import { Detail, LineLayout } from "./line-layout";
import { enclosed, type Group, isBare, type Piece, type Word } from "./pieces";
import { clustersOf, isSpace, type Row, rowsOf } from "./rows";
import { isStep } from "./runs";
import { type Block, emptyBlock, put, putBelow, type Shape, sideBySide } from "./shapes";

/** In columns. With less room than this, a group is not squeezed any further. */
const LEAST_ROOM = 16;
/** In columns. With less room than this beside its operator, an operand of several rows goes below it. */
const LEAST_ROOM_BESIDE = 19;

/** In columns: what is kept free for a comma or the like, so that it is not left alone on a line. */
const PUNCTUATION = 2;

/** A group stays on one line if it fits, and else takes a row for each operand. */
export class RowLayout extends LineLayout {
  within(room: number): Block {
    return this.fill([this.root], room);
  }

  /** A bracket beside the rows. It takes the place of inserted parentheses. `closers` end its last row. */
  private tall(group: Group, room: number, closers: Piece[]): Block {
    const { left, right } = this.metrics.padding.beside;
    const inside = Math.max(room - left - right, LEAST_ROOM * this.metrics.column);
    const rows = rowsOf(group);
    const [first, last] = [rows[0], rows.at(-1)];
    if (group.parentheses === "written" && first && last) {
      const opening: Word = { kind: "written", text: "(", node: group.node };
      if (group.form === "infix" && !first.operator) first.operator = opening;
      else first.pieces.unshift(opening);
      last.pieces.push({ ...opening, text: ")" });
    }
    last?.pieces.push(...closers);
    const isPacked = this.detail === Detail.Packed && group.form === "infix";
    const content = this.stack(isPacked ? this.packed(rows, inside) : rows, inside);
    const hasLabel = this.detail < Detail.Tight || group === this.root || this.insistsOnLabel(group);
    return this.bracketed(
      group,
      content,
      "beside",
      hasLabel ? this.labelBeside(group, content.width) : undefined,
    );
  }

  private labelBeside(group: Group, width: number): Label {
    const full = labelOf(this.analyzed, group, true);
    // The run has told its rule.
    if (group !== this.root && this.isShownStep(group)) return { ...full, rule: "" };
    return this.metrics.labelWidth(full) < width - this.metrics.label.margin
      ? full
      : labelOf(this.analyzed, group);
  }

  private packed(rows: Row[], room: number): Row[] {
    const packed: Row[] = [];
    for (const { operator, pieces } of rows) {
      const previous = packed.at(-1);
      const spaced = operator ? [{ ...operator, text: ` ${operator.text} ` }] : [];
      const joined = [...(previous?.pieces ?? []), ...spaced, ...pieces];
      if (previous && this.widthOf([...spaced, ...joined]) <= room) previous.pieces = joined;
      else packed.push({ operator, pieces });
    }
    return packed;
  }

  /** Operators hang in a gutter on the left, and the values of the rows line up on the right. */
  private stack(rows: Row[], room: number): Block {
    const { column, line, rowGap, labelWidth } = this.metrics;
    const gutter = Math.max(
      ...rows.map(({ operator }) => (operator ? this.widthOf([operator]) + column : 0)),
    );
    const block = emptyBlock();
    const notes: Extract<Shape, { kind: "note" }>[] = [];
    for (const row of rows) {
      const hasRoom =
        room - gutter >= LEAST_ROOM_BESIDE * column || this.widthOf(row.pieces) <= room - gutter;
      const isBeside = hasRoom && (row.operator !== undefined || !this.isShownStep(row.pieces[0]));
      const { content, note } = this.row(row, isBeside ? room - gutter : room);
      const whole = emptyBlock();
      if (row.operator) put(whole, this.oneLine(row.operator), 0, 0);
      if (isBeside) put(whole, content, gutter, 0);
      else putBelow(whole, content, 0, rowGap);
      const y = putBelow(block, whole, 0, rowGap);
      if (!note) continue;
      const box = { x: whole.width, y: y + whole.lastLine, width: labelWidth(note.label), height: line };
      const shape = { kind: "note" as const, ...note, ...box, leader: 0 };
      notes.push(shape);
      block.shapes.push(shape);
    }
    const noteColumn = Math.max(0, ...notes.map(({ x }) => x)) + 2 * column;
    for (const note of notes) {
      const x = Math.min(noteColumn, room - note.width);
      note.leader = x - note.x;
      note.x = x;
      block.width = Math.max(block.width, x + note.width);
    }
    return block;
  }

  private row({ pieces }: Row, room: number): { content: Block; note?: Note } {
    const [first, ...closers] = pieces;
    // It keeps the rows that it had before it was selected.
    if (hasBracket(first) && this.isShownStep(first)) return { content: this.tall(first, room, closers) };
    const isOneOperand = first && !this.isPunctuation(first) && closers.every((it) => this.isPunctuation(it));
    if (!isOneOperand || this.detail === Detail.Full) return { content: this.fill(pieces, room) };

    // The row itself shows how far the operand reaches.
    const isImplied = first.kind === "group" && first.parentheses === "inserted";
    const operand = isImplied ? { ...first, parentheses: undefined } : first;
    const note = this.noteOn(operand);
    if (note) {
      const unlabelled = operand.kind === "group" ? this.flat(operand, true) : this.oneLine(operand);
      const content = sideBySide([unlabelled, ...closers.map((piece) => this.oneLine(piece))]);
      const noteWidth = this.metrics.labelWidth(note.label) + 2 * this.metrics.column;
      if (content.width + noteWidth <= room) return { content, note };
    }
    return { content: this.fill([operand, ...closers], room) };
  }

  private isShownStep(piece: Piece | undefined): boolean {
    return hasBracket(piece) && piece.form === "infix" && isStep(this.analyzed.outline, piece.node);
  }

  /** A keyword, comma or the like, as opposed to an operand. */
  private isPunctuation({ kind, node }: Piece): boolean {
    return kind !== "group" && kind !== "fold" && this.analyzed.outline.childCount(node) > 0;
  }

  private noteOn(piece: Piece): Note | undefined {
    const label = { ...labelOf(this.analyzed, piece), symbol: "", rule: "" };
    const isEvident = piece.kind !== "group" && (piece.kind === "fold" || piece.text === label.value);
    if (isEvident || label.value + label.remark === "") return undefined;
    return { label, node: piece.node, isFalseConjunct: piece.kind === "group" && piece.isFalseConjunct };
  }

  /** Sets pieces like a paragraph. A group that is too wide for a line gets rows of its own. */
  private fill(pieces: Piece[], room: number): Block {
    if (this.widthOf(pieces) <= room) return sideBySide(pieces.map((piece) => this.oneLine(piece)));
    const { column, rowGap } = this.metrics;
    const indent = 2 * column;
    const block = emptyBlock();
    let line = emptyBlock();
    const endLine = (): void => {
      if (line.shapes.length > 0) putBelow(block, line, 0, rowGap);
      line = { ...emptyBlock(), width: block.shapes.length > 0 ? indent : 0 };
    };

    const overflows = (run: Piece[]): boolean => line.width + this.widthOf(run) > room;
    const hasShortLead = (): boolean => line.width <= room / 4;

    const loose = pieces.flatMap((piece) => this.loosened(piece, room - indent - PUNCTUATION * column));
    for (const cluster of clustersOf(loose)) {
      const fitsBelow = (run: Piece[]): boolean => indent + this.widthOf(run) <= room;
      if (line.lastLine > 0 || (overflows(cluster) && (fitsBelow(cluster) || !hasShortLead()))) endLine();
      const endsLine = cluster.some((piece) => this.isOwnBreak(piece));
      // The punctuation after the last operand goes with it, into its last row if it has several.
      const at = cluster.findLastIndex((piece) => !this.isPunctuation(piece));
      const last = cluster[at];
      const closers =
        last && (hasBracket(last) || fitsBelow(cluster.slice(at))) ? cluster.splice(at + 1) : [];
      for (const piece of cluster) {
        if (isSpace(piece) && line.shapes.length === 0) continue;
        const own = piece === last ? closers : [];
        const mayStay = isSpace(piece) || (hasBracket(piece) && hasShortLead());
        if (overflows([piece, ...own]) && !mayStay) endLine();
        const part =
          hasBracket(piece) && overflows([piece, ...own])
            ? this.tall(piece, room - line.width, own)
            : sideBySide([piece, ...own].map((it) => this.oneLine(it)));
        put(line, part, line.width, line.lastLine);
      }
      if (endsLine) endLine();
    }
    endLine();
    return block;
  }

  /** A block or a list keeps the user's line breaks. Around an operator the layout knows better. */
  private isOwnBreak({ kind, node }: Piece): boolean {
    return kind === "break" && !this.analyzed.outline.node(node).operator;
  }

  /** Takes apart what is too wide and has no bracket to lose: a call, a list, a long literal. */
  private loosened(piece: Piece, room: number): Piece[] {
    if (this.oneLine(piece).width <= room) return [piece];
    if (piece.kind === "group")
      return isBare(piece) ? enclosed(piece).flatMap((it) => this.loosened(it, room)) : [piece];
    // Half as many characters as there are columns, since some take two.
    const length = Math.floor(Math.max(room / this.metrics.column, LEAST_ROOM) / 2);
    const texts = piece.text.match(new RegExp(`(?:.\\p{M}*){1,${length}}`, "gu")) ?? [piece.text];
    return texts.map((text) => ({ ...piece, text }));
  }
}

interface Note {
  label: Label;
  node: number;
  isFalseConjunct?: boolean;
}

function hasBracket(piece: Piece | undefined): piece is Group {
  return piece?.kind === "group" && !isBare(piece);
}
