import type { OutlineNode } from "../analysis/snapshot";
import type { Span } from "../syntax/span";

/**
 * An outline in a few flat buffers. Cloning an object for each node would stall the page on a large file;
 * these change threads without a copy, and the page unpacks only the nodes that it shows.
 */
export interface PackedOutline {
  /** One row of `FIELDS` for each node. */
  cells: Int32Array<ArrayBuffer>;
  /** The starts and ends of all operator marks. */
  marks: Int32Array<ArrayBuffer>;
  /** The expressions that are part of no other, in source order. */
  expressions: Int32Array<ArrayBuffer>;
  /** Every distinct string, joined. A cell holds an index into `textBounds`. */
  text: string;
  textBounds: Int32Array<ArrayBuffer>;
}

const NUMBERS = ["start", "end", "parent", "size", "visits"] as const;
const FLAGS = ["isExpression", "implied"] as const;
const TEXTS = ["kind", "role", "label", "type", "value", "status"] as const;
const DERIVED = ["depth", "position", "children", "level", "symbols", "firstMark", "lastMark"] as const;
const FIELDS = [...NUMBERS, ...FLAGS, ...TEXTS, ...DERIVED];

type Field = (typeof FIELDS)[number];
const COLUMN = Object.fromEntries(FIELDS.map((field, column) => [field, column])) as Record<Field, number>;
const ABSENT = -1;

export function packOutline(nodes: OutlineNode[]): PackedOutline {
  const cells = new Int32Array(nodes.length * FIELDS.length);
  const cell = (index: number, field: Field): number => index * FIELDS.length + COLUMN[field];
  const strings = new StringTable();
  const marks: number[] = [];

  nodes.forEach((node, index) => {
    for (const field of NUMBERS) cells[cell(index, field)] = node[field];
    for (const field of FLAGS) cells[cell(index, field)] = Number(node[field]);
    for (const field of TEXTS) cells[cell(index, field)] = strings.add(node[field]);
    cells[cell(index, "level")] = node.operator?.level ?? ABSENT;
    cells[cell(index, "symbols")] = strings.add(node.operator?.symbols.join("\n"));
    cells[cell(index, "firstMark")] = marks.length;
    for (const { start, end } of node.operator?.marks ?? []) marks.push(start, end);
    cells[cell(index, "lastMark")] = marks.length;
    if (node.parent < 0) return;
    const position = (cells[cell(node.parent, "children")] ?? 0) + 1;
    cells[cell(index, "position")] = cells[cell(node.parent, "children")] = position;
    cells[cell(index, "depth")] = (cells[cell(node.parent, "depth")] ?? 0) + 1;
  });
  return {
    cells,
    marks: Int32Array.from(marks),
    expressions: outermostExpressions(nodes),
    ...strings.pack(),
  };
}

export function buffersOf({ cells, marks, expressions, textBounds }: PackedOutline): ArrayBuffer[] {
  return [cells.buffer, marks.buffer, expressions.buffer, textBounds.buffer];
}

function outermostExpressions(nodes: OutlineNode[]): Int32Array<ArrayBuffer> {
  const found: number[] = [];
  for (let index = 0, node = nodes[0]; node; node = nodes[index]) {
    if (node.isExpression) found.push(index);
    index += node.isExpression ? node.size : 1;
  }
  return Int32Array.from(found);
}

class StringTable {
  private readonly indices = new Map<string, number>();

  add(text: string | undefined): number {
    if (text === undefined) return ABSENT;
    const index = this.indices.get(text) ?? this.indices.size;
    this.indices.set(text, index);
    return index;
  }

  pack(): Pick<PackedOutline, "text" | "textBounds"> {
    const strings = [...this.indices.keys()];
    let end = 0;
    const textBounds = Int32Array.from(["", ...strings], (text) => (end += text.length));
    return { text: strings.join(""), textBounds };
  }
}

/** Reads a packed outline. A node is its index in preorder, and the root is 0. */
export class Outline {
  readonly length: number;
  readonly expressions: Int32Array;

  constructor(
    private readonly packed: PackedOutline,
    private readonly overrides?: ReadonlyMap<number, Partial<OutlineNode>>,
  ) {
    this.length = packed.cells.length / FIELDS.length;
    this.expressions = packed.expressions;
  }

  /** The same tree, with the values of another run. */
  with(overrides: ReadonlyMap<number, Partial<OutlineNode>>): Outline {
    return new Outline(this.packed, overrides);
  }

  node(index: number): OutlineNode {
    const level = this.cell(index, "level");
    return {
      ...this.span(index),
      parent: this.parent(index),
      size: this.cell(index, "size"),
      visits: this.cell(index, "visits"),
      isExpression: this.cell(index, "isExpression") === 1,
      implied: this.cell(index, "implied") === 1,
      kind: this.kind(index),
      role: this.text(index, "role") ?? "",
      label: this.text(index, "label") ?? "",
      type: this.text(index, "type"),
      value: this.text(index, "value"),
      status: this.text(index, "status") as OutlineNode["status"],
      operator:
        level === ABSENT
          ? undefined
          : { level, marks: this.marks(index), symbols: this.text(index, "symbols")?.split("\n") ?? [] },
      ...this.overrides?.get(index),
    };
  }

  kind(index: number): string {
    return this.text(index, "kind") ?? "";
  }

  span(index: number): Span {
    return { start: this.cell(index, "start"), end: this.cell(index, "end") };
  }

  parent(index: number): number {
    return this.cell(index, "parent");
  }

  depth(index: number): number {
    return this.cell(index, "depth");
  }

  /** The level of its operator, if it has one. */
  level(index: number): number | undefined {
    const level = this.cell(index, "level");
    return level === ABSENT ? undefined : level;
  }

  /** Its place among its siblings, from 1. */
  position(index: number): number {
    return this.cell(index, "position");
  }

  childCount(index: number): number {
    return this.cell(index, "children");
  }

  /** The first node past this subtree. */
  after(index: number): number {
    return index + this.cell(index, "size");
  }

  /** Whether `inner` is `index` or lies below it. */
  holds(index: number, inner: number): boolean {
    return index <= inner && inner < this.after(index);
  }

  children(index: number): number[] {
    const children: number[] = [];
    for (let child = index + 1; child < this.after(index); child = this.after(child)) children.push(child);
    return children;
  }

  /** From the root down to the node itself. */
  path(index: number): number[] {
    const path: number[] = [];
    for (let node = index; node >= 0; node = this.parent(node)) path.push(node);
    return path.reverse();
  }

  /** Tells whether a node's kind, role, label, type, value or status contains `query`, in either case. */
  matcher(query: string): (index: number) => boolean {
    const wanted = query.toLowerCase();
    const hits = this.packed.textBounds.map((_, id) =>
      Number(this.string(id).toLowerCase().includes(wanted)),
    );
    return (index) => TEXTS.some((field) => hits[this.cell(index, field)] === 1);
  }

  private marks(index: number): Span[] {
    const marks: Span[] = [];
    for (let at = this.cell(index, "firstMark"); at < this.cell(index, "lastMark"); at += 2) {
      marks.push({ start: this.packed.marks[at] ?? 0, end: this.packed.marks[at + 1] ?? 0 });
    }
    return marks;
  }

  private cell(index: number, field: Field): number {
    return this.packed.cells[index * FIELDS.length + COLUMN[field]] ?? ABSENT;
  }

  private text(index: number, field: Field): string | undefined {
    const id = this.cell(index, field);
    return id === ABSENT ? undefined : this.string(id);
  }

  private string(id: number): string {
    return this.packed.text.slice(this.packed.textBounds[id], this.packed.textBounds[id + 1]);
  }
}
