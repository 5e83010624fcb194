import type { Value } from "../../../machine/value";
import { type ListShape, record, type Shape } from "../../shape";
import { argument, type Known } from "../check/types";
import type { Compiler } from "../run/compiler";
import { topLevelType } from "./names";
import { integers } from "./numbers";

const MAX_SIDE = 4n;

/** An array is written as a sequence, or as a sequence of rows. */
export function arrayContents({ heap }: Compiler, type: Known, element: Shape): Shape {
  const rank = type.size ?? 1;
  const allocate = (dimensions: number[], elements: Value[]): Value =>
    Object.assign(heap.allocate(type), { dimensions, elements });
  const list: ListShape = {
    kind: "list",
    element,
    write: (items) => `[${items.join(", ")}]`,
    build: (items) => allocate([items.length], items),
  };
  if (rank === 1) return list;
  // The elements are taken in turn from a list of any length, so that rows cannot differ in theirs.
  const supply: ListShape = {
    ...list,
    minLength: 1,
    write: (items) => JSON.stringify(items),
    build: (items) => items,
  };
  return record({
    fields: [supply, ...Array.from({ length: rank }, () => integers(1n, MAX_SIDE))],
    write: ([items = "", ...sides]) =>
      rows(sides.map(Number), cycled(JSON.parse(items) as string[], sides.map(Number))),
    build: ([items, ...sides]) => allocate(sides as number[], cycled(items as Value[], sides as number[])),
  });
}

function cycled<T>(items: T[], sides: number[]): T[] {
  return Array.from(
    { length: sides.reduce((product, side) => product * side) },
    (_, index) => items[index % items.length] as T,
  );
}

function rows([side = 0, ...inner]: number[], items: string[]): string {
  if (inner.length === 0) return `[${items.join(", ")}]`;
  const width = items.length / side;
  return `[${Array.from({ length: side }, (_, row) => rows(inner, items.slice(row * width, (row + 1) * width))).join(", ")}]`;
}

/** The statements that make an array of a sequence's text. */
export function arrayDeclaration(type: Known, name: string, text: string): string {
  const element = topLevelType(argument(type));
  const rank = type.size ?? 1;
  if (rank === 1 && /^\[.*\]$/s.test(text)) return `var ${name} := new ${element}[] ${text};`;
  const axes = Array.from({ length: rank }, (_, axis) => axis);
  const contents = `${name}_elements`;
  const sizes = axes.map((axis) => `|${contents}${"[0]".repeat(axis)}|`);
  const indices = axes.map((axis) => `i${axis}`);
  const sequence = `${"seq<".repeat(rank)}${element}${">".repeat(rank)}`;
  return (
    `var ${contents}: ${sequence} := ${text}; ` +
    `var ${name} := new ${element}[${sizes.join(", ")}]((${indices.join(", ")}) => ${contents}[${indices.join("][")}]);`
  );
}
