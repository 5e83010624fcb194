/** A text of any size, and what its last expression or else its program gives. */
export type Shape = (size: number) => [source: string, gives: string];

/** Texts that strain one language. */
export interface Extremes {
  /** The text grows with the size. `declarations` and `display` are there for each language that has them. */
  long: Record<string, Shape>;
  /** The work would grow faster than the text, so at some size it ends in a `limit`. */
  tangled: Record<string, (size: number) => string>;
  /** The size is the depth. */
  nested: Record<string, Shape>;
  /** The text stays short, and the run grows. `recursion` goes as many calls deep. */
  busy: Record<string, Shape>;
  /** Each must end in a `limit` diagnostic. `loop` is the plainest endless run. */
  runaway: Record<string, string>;
  /** So must these, which keep all that they allocate. */
  hoarding: Record<string, string>;
}

export function each(count: number, item: (index: number) => string, separator = "\n"): string {
  return Array.from({ length: count }, (_, index) => item(index)).join(separator);
}

export function nest(open: string, core: string, close = "", gives = "1"): Shape {
  return (depth) => [open.repeat(depth) + core + close.repeat(depth), gives];
}

/** The same below some declarations. */
export function below(declarations: string, shape: Shape): Shape {
  return (size) => {
    const [source, gives] = shape(size);
    return [`${declarations}\n${source}`, gives];
  };
}

/** What all languages write alike. */
export const COMMON: Extremes["long"] = {
  expressions: (size) => [each(size, (index) => `${index} + 2 * 3`), String(size + 5)],
  row: (size) => [each(size, () => "1", " + "), String(size)],
  "row in parentheses": (size) => [`${"(".repeat(size - 1)}1${" + 1)".repeat(size - 1)}`, String(size)],
  "row to the right": (size) => [`${"1 + (".repeat(size - 1)}1${")".repeat(size - 1)}`, String(size)],
  parentheses: nest("(", "1", ")"),
  "free variables": (size) => [`${each(size, (index) => `x${index} + 1`)}\n1`, "1"],
  "syntax errors": (size) => [`${each(size, () => "1 + * 2")}\n1`, "1"],
  "type errors": (size) => [`${each(size, () => "1 + true")}\n1`, "1"],
};
