import { cannotTell } from "../../../machine/fault";
import { integer } from "../../../machine/integer";
import type { Value } from "../../../machine/value";
import { type Form, type ListShape, type NumberShape, record, type Shape, variant } from "../../shape";
import { type ArrayType, isCharacter, type Subtype } from "../ir/types";
import { ArrayValue, copy, filled } from "../values";
import type { Names } from "./names";
import { discreteText, scalars } from "./scalars";

/** The positions of one dimension's indices. */
interface Extent {
  first: bigint;
  length: number;
}

/** A longer array gets a few elements of its own, and one for all others. */
const MAX_LISTED = 40;
const MAX_ELEMENTS = 20_000;

/** The values of one array type. */
export class Arrays {
  private readonly indices: NumberShape[];

  constructor(
    private readonly type: ArrayType,
    private readonly element: Shape,
    private readonly names: Names,
  ) {
    this.indices = type.indices.map((index) => scalars(index, names));
  }

  withBounds(extents: Extent[]): Shape {
    const count = extents.reduce((product, { length }) => product * length, 1);
    if (count > MAX_ELEMENTS) cannotTell(`The arrays of type \`${this.type.name}\` are too large to make up`);
    if (count <= MAX_LISTED)
      return {
        ...this.list(count, count),
        write: (items: string[]) => this.text(extents, items),
        build: (items: Value[]) => new ArrayValue(boundsOf(extents), items),
      };
    return record({
      fields: [this.list(0, extents.length === 1 ? MAX_LISTED : 0), this.element],
      write: ([listed = "", other = ""]) => this.sparseText(extents, JSON.parse(listed) as string[], other),
      build: ([listed, other]) => {
        const items = (listed as Value[]).values();
        return filled(boundsOf(extents), () => items.next().value ?? copy(this.type.component.type, other));
      },
    });
  }

  /** Most start at the usual index, but a subprogram must not count on that. */
  withAnyBounds(): Shape {
    const [index, ...more] = this.indices as [NumberShape, ...NumberShape[]];
    if (more.length > 0) return variant(() => this.smallMatrices());
    const { low = 0n, high = 0n } = index;
    const items = this.list(0, Number(high - low + 1n));
    const anyStart: NumberShape = { ...index, write: String, build: (position) => position };
    const startingAt = (starts: NumberShape[]): Form => ({
      fields: [items, ...starts],
      write: ([listed = "", first]) => {
        const texts = JSON.parse(listed) as string[];
        return this.text(
          [this.extent(0, texts.length, first === undefined ? undefined : BigInt(first))],
          texts,
        );
      },
      build: ([listed, first]) =>
        new ArrayValue(
          boundsOf([this.extent(0, (listed as Value[]).length, first as bigint | undefined)]),
          listed as Value[],
        ),
    });
    return variant(() => [startingAt([]), startingAt([anyStart])]);
  }

  private smallMatrices(): Form[] {
    const sizes = [
      [1, 1],
      [1, 2],
      [2, 1],
      [2, 2],
      [2, 3],
      [3, 2],
      [3, 3],
      [2, 0],
    ];
    return [0n, 2n].flatMap((shift) =>
      sizes.map((size): Form => {
        const extents = this.indices.map(({ low = 0n, high = 0n }, axis) =>
          this.extent(
            axis,
            Math.min(size[axis] ?? 2, Number(high - low + 1n)),
            this.extent(axis, 1).first + shift,
          ),
        );
        return {
          fields: [this.withBounds(extents)],
          write: ([text = ""]) => text,
          build: ([value]) => value,
        };
      }),
    );
  }

  /** As near to the wanted start as the index type allows. An empty range needs a value below its start. */
  private extent(axis: number, length: number, wanted?: bigint): Extent {
    const { low = 0n, high = 0n } = this.indices[axis] as NumberShape;
    const { type } = this.type.indices[axis] as Subtype;
    const start = wanted ?? (low < 0n && high > 0n ? 1n : low);
    const isLowest = "base" in type && type.base && BigInt(type.base.low) === start;
    if (length === 0) return { first: isLowest ? start + 1n : start, length };
    const latest = high - BigInt(length - 1);
    return { first: start < latest ? start : latest, length };
  }

  /** Its texts go on as JSON, since only the bounds tell how to join them. */
  private list(minLength: number, maxLength: number): ListShape {
    return {
      kind: "list",
      element: this.element,
      minLength,
      maxLength,
      write: (items) => JSON.stringify(items),
      build: (items) => items,
    };
  }

  private text(extents: Extent[], items: string[], axis = 0): string {
    const { first, length } = extents[axis] as Extent;
    const isLast = axis === extents.length - 1;
    const startsUsually = first === this.indices[axis]?.low;
    if (
      isLast &&
      startsUsually &&
      isCharacter(this.type.component.type) &&
      items.every((item) => item.startsWith("'"))
    )
      return `"${items.map((item) => item.slice(1, -1).replace('"', '""')).join("")}"`;
    const width = items.length / Math.max(length, 1);
    const part = (at: number): string =>
      isLast ? (items[at] ?? "<>") : this.text(extents, items.slice(at * width, (at + 1) * width), axis + 1);
    if (length === 0) return `(${this.index(axis, first)} .. ${this.index(axis, first - 1n)} => ${part(0)})`;
    const choice = (at: number): string =>
      startsUsually && length > 1 ? "" : `${this.index(axis, first + BigInt(at))} => `;
    return `(${Array.from({ length }, (_, at) => choice(at) + part(at)).join(", ")})`;
  }

  private sparseText(extents: Extent[], listed: string[], other: string): string {
    const ranges = extents.map(({ first, length }, axis) => {
      const from = first + BigInt(listed.length);
      return `${this.index(axis, from)} .. ${this.index(axis, first + BigInt(length - 1))} => `;
    });
    const own = listed.map(
      (item, at) => `${this.index(0, (extents[0] as Extent).first + BigInt(at))} => ${item}, `,
    );
    return `(${own.join("")}${ranges.join("(")}${other}${")".repeat(ranges.length)}`;
  }

  private index(axis: number, position: bigint): string {
    return discreteText((this.type.indices[axis] as Subtype).type, position, this.names);
  }
}

function boundsOf(extents: Extent[]): ArrayValue["bounds"] {
  return extents.map(({ first, length }) => ({
    low: integer(first),
    high: integer(first + BigInt(length - 1)),
  }));
}
