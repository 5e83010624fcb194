import type { Analyzed } from "./analyzed";
import { columnsOf } from "./characters";
import { type Label, labelOf } from "./label";
import type { Metrics } from "./metrics";
import { enclosed, type Group, isBare, type Piece, type Word } from "./pieces";
import { type Block, type BracketStyle, emptyBlock, put, type Shape, sideBySide } from "./shapes";

/** How much a drawing says. Each sheds something that the one before has. */
export const enum Detail {
  /** Every operator has a bracket with its whole label. */
  Full,
  /** A label that would widen its bracket keeps only its value, and goes if it has none. */
  ShortLabels,
  /** The innermost groups, which are the obvious ones, have no label. */
  OuterLabels,
  /** Of the other groups on a line, only those with a value have one. */
  OuterValues,
  /** Only groups of several rows have a label. A row has its value at its end. */
  Rows,
  /** Only the whole has a label. */
  Tight,
  /** Several operands share a row. */
  Packed,
}

/** What stands in an empty place where an operand should be. */
export const MISSING = "missing";

/** Places the pieces of one expression on a single line, with the brackets under it. */
export class LineLayout {
  private readonly lines = new Map<Piece, Block>();

  constructor(
    protected readonly analyzed: Analyzed,
    protected readonly root: Piece,
    protected readonly metrics: Metrics,
    protected readonly detail: Detail,
    /** What has labels at any detail: the selected step of a run, and the parts of one node. */
    private readonly favoured: { step?: number; explained?: number } = {},
  ) {}

  oneLine(piece: Piece): Block {
    const block = this.lines.get(piece) ?? (piece.kind === "group" ? this.flat(piece) : this.word(piece));
    this.lines.set(piece, block);
    return block;
  }

  protected widthOf(pieces: Piece[]): number {
    return pieces.reduce((sum, piece) => sum + this.oneLine(piece).width, 0);
  }

  private word(word: Word): Block {
    const { column, line, parenthesis } = this.metrics;
    const isMissing = word.kind === "error" && word.text === "";
    const isParenthesis = word.kind === "written" || word.kind === "inserted";
    const width = isParenthesis
      ? parenthesis
      : column * (isMissing ? MISSING.length + 2 : columnsOf(word.text));
    const shapes: Shape[] = [{ kind: "word", word, node: word.node, x: 0, y: 0, width, height: line }];
    return { ...emptyBlock(), width, bottom: line, shapes };
  }

  protected flat(group: Group, hasNote = false): Block {
    const content = sideBySide(enclosed(group).map((piece) => this.oneLine(piece)));
    const label = hasNote ? undefined : this.labelUnder(group, content.width);
    if (label) return this.bracketed(group, content, "under", label);
    return isBare(group) ? content : this.bracketed(group, content, "patch");
  }

  private labelUnder(group: Group, width: number): Label | undefined {
    if (group.form === "plain") return undefined;
    const label = labelOf(this.analyzed, group);
    if (this.detail === Detail.Full || group === this.root || group.node === this.favoured.step) return label;
    const hasOutcome = label.value + label.remark !== "";
    const mostDetail = label.value ? Detail.OuterValues : Detail.OuterLabels;
    const isOuter = this.detail <= mostDetail && group.form !== "evident" && holdsOperator(group);
    const { explained } = this.favoured;
    const isExplained =
      explained !== undefined && label.value !== "" && this.analyzed.outline.holds(explained, group.node);
    const isWanted = isOuter || isExplained || this.detail === Detail.ShortLabels;
    if (!isWanted && !this.insistsOnLabel(group)) return undefined;
    if (this.metrics.labelWidth(label) + 2 * this.metrics.label.margin <= width) return label;
    return hasOutcome ? { ...label, rule: "" } : undefined;
  }

  protected insistsOnLabel({ node, isFalseConjunct }: Group): boolean {
    const { kind, status } = this.analyzed.outline.node(node);
    return (
      isFalseConjunct === true || node === this.favoured.step || kind === "ambiguous" || status === "failed"
    );
  }

  protected bracketed(group: Group, content: Block, style: BracketStyle, label?: Label): Block {
    const { left, right, top, bottom } = this.metrics.padding[style];
    const { height, overhang, margin } = this.metrics.label;
    const { node, isFalseConjunct } = group;
    const labelWidth = label ? this.metrics.labelWidth(label) : 0;
    const width = Math.max(left + content.width + right, label ? labelWidth + 2 * margin : 0);
    const isCentered = style === "under";
    const [y, foot] = [content.top - top, content.bottom + bottom];
    const edge = label ? foot + height - overhang : foot;

    const block: Block = { ...emptyBlock(), width, top: y, bottom: label ? foot + height : foot };
    block.shapes.push({
      kind: "bracket",
      style,
      node,
      isFalseConjunct,
      x: 0,
      y,
      width,
      height: edge - y,
    });
    put(block, content, isCentered ? Math.floor((width - content.width) / 2) : left, 0);
    if (label) {
      const x = isCentered ? Math.floor((width - labelWidth) / 2) : margin;
      block.shapes.push({
        kind: "label",
        label,
        node,
        isFalseConjunct,
        x,
        y: foot,
        width: labelWidth,
        height,
      });
    }
    return block;
  }
}

function holdsOperator({ pieces }: Group): boolean {
  return pieces.some((piece) => piece.kind === "group" && (piece.form === "infix" || piece.form === "open"));
}
