import { isError } from "./diagnostic";
import type { Parsed } from "./document";
import { type Operand, operandsIn } from "./grouping";
import { descend, findNode, type SyntaxNode } from "./node";
import { printerFor } from "./printer";

export interface Spellings {
  /** Every grouping made explicit. */
  grouped: string;
  /** Only the parentheses that are needed. */
  minimal: string;
}

/** How many characters may be parsed again for one spelling. Past it, doubtful parentheses stay. */
const REPARSE_BUDGET = 4_000_000;

/**
 * The operator table says which parentheses are surely needed. Whether the others can go depends on corners of the
 * grammar (`a < (b >> c)` would become a type argument list), and only the parser knows them all. So it is asked.
 */
export function spell(expression: SyntaxNode, parsed: Parsed, parse: (source: string) => Parsed): Spellings {
  const operands = operandsIn(expression, parsed.tokens);
  const print = printerFor(expression, parsed);
  let shape: string | undefined;
  let isPlain: boolean | undefined;

  const prune = (fixed: Operand[], optional: Operand[]): string => {
    let budget = REPARSE_BUDGET;
    const printWith = (kept: Iterable<Operand>): string => print([...fixed, ...kept].map(({ node }) => node));
    const suffices = (kept: Iterable<Operand>): boolean => {
      if ((isPlain ??= !findNode(expression, mayHaveCorners))) return true;
      if (budget < 0) return false;
      const text = printWith(kept);
      budget -= text.length;
      const { problems, tree } = parse(text);
      shape ??= shapeOf(expression);
      return !problems.some(isError) && tree.items.map(shapeOf).join() === shape;
    };
    return printWith(smallestSubset(optional, suffices));
  };

  const written = operands.filter((operand) => operand.written);
  return {
    grouped: prune(
      operands.filter((operand) => operand.shown),
      written.filter((operand) => !operand.shown),
    ),
    minimal: prune(
      written.filter((operand) => operand.required),
      written.filter((operand) => !operand.required),
    ),
  };
}

const ARITHMETIC = new Set(["add", "subtract", "multiply", "divide"]);

/** In plain arithmetic the table is the whole truth. */
function mayHaveCorners({ kind, operator }: SyntaxNode): boolean {
  if (kind === "binary") return !ARITHMETIC.has(operator?.name ?? "");
  return kind !== "name" && kind !== "literal" && kind !== "parenthesized";
}

/** Drops items in halves until no single one can go. Usually the first try drops them all. */
export function smallestSubset<T>(items: T[], suffices: (kept: Set<T>) => boolean): Set<T> {
  const kept = new Set(items);
  const drop = (batch: T[]): void => {
    for (const item of batch) kept.delete(item);
    if (suffices(kept)) return;
    for (const item of batch) kept.add(item);
    if (batch.length === 1) return;
    drop(batch.slice(0, batch.length >> 1));
    drop(batch.slice(batch.length >> 1));
  };
  for (let size = Infinity; kept.size > 0 && kept.size < size;) {
    size = kept.size;
    drop(items.filter((item) => kept.has(item)));
  }
  return kept;
}

/** Equal for two parses of the same tokens exactly when they group alike. */
export function shapeOf(root: SyntaxNode): string {
  const parts: string[] = [];
  descend(root, 0, (node, depth) => {
    if (node.kind === "parenthesized") return depth;
    parts.push(`${depth} ${node.kind} ${node.operator?.symbol ?? ""}`);
    return depth + 1;
  });
  return parts.join();
}
