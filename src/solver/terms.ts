/** SMT-LIB text. Users' words enter it only through `Query.symbol`. */
export type Term = string;
export type Sort = string;

/** Thrown for what has no sound encoding. The claim is then unknown, with this message as its reason. */
export class NoEncoding extends Error {}

export function noEncoding(reason: string): never {
  throw new NoEncoding(reason);
}

/** Terms repeat their shared parts, so their size can grow exponentially. */
const MAX_LENGTH = 4_000_000;

export const TRUE = "true";
export const FALSE = "false";

export function apply(head: string, ...operands: Term[]): Term {
  return applyAll(head, operands);
}

export function applyAll(head: string, operands: readonly Term[]): Term {
  if (operands.length === 0) return head;
  const term = `${operands.reduce((text, operand) => `${text} ${operand}`, `(${head}`)})`;
  return term.length > MAX_LENGTH ? noEncoding("The claim is too large to give to the solver") : term;
}

export function and(...terms: Term[]): Term {
  return allOf(terms);
}

export function allOf(terms: readonly Term[]): Term {
  const open = terms.filter((term) => term !== TRUE);
  return open.length > 1 ? applyAll("and", open) : (open[0] ?? TRUE);
}

export function or(...terms: Term[]): Term {
  const open = terms.filter((term) => term !== FALSE);
  return open.length > 1 ? applyAll("or", open) : (open[0] ?? FALSE);
}

export function not(term: Term): Term {
  return apply("not", term);
}

export function implies(condition: Term, consequence: Term): Term {
  return condition === TRUE || consequence === TRUE ? consequence : apply("=>", condition, consequence);
}

export function equals(a: Term, b: Term): Term {
  return apply("=", a, b);
}

export function ite(condition: Term, then: Term, otherwise: Term): Term {
  return then === otherwise ? then : apply("ite", condition, then, otherwise);
}

export function numeral(value: bigint | number): Term {
  return value < 0 ? apply("-", String(-value)) : String(value);
}

export function fraction(numerator: bigint, denominator: bigint): Term {
  if (numerator < 0n) return apply("-", fraction(-numerator, denominator));
  return denominator === 1n
    ? `${String(numerator)}.0`
    : apply("/", `${String(numerator)}.0`, `${String(denominator)}.0`);
}

export function bitVector(value: bigint, width: number): Term {
  return `(_ bv${String(BigInt.asUintN(width, value))} ${width})`;
}

export function bitVectorSort(width: number): Sort {
  return `(_ BitVec ${width})`;
}

export interface Binding {
  symbol: Term;
  sort: Sort;
}

export function bindingList(bindings: readonly Binding[]): string {
  return `(${bindings.map(({ symbol, sort }) => `(${symbol} ${sort})`).join(" ")})`;
}

/**
 * @param patterns Each is a list of terms that together trigger an instantiation.
 * @param weight The higher, the later Z3 instantiates it, and the fewer times in a row.
 */
export function quantified(
  kind: "forall" | "exists",
  bindings: readonly Binding[],
  body: Term,
  patterns: Term[][] = [],
  weight?: number,
): Term {
  if (bindings.length === 0 || (kind === "forall" && body === TRUE)) return body;
  const attributes = patterns.map((terms) => `:pattern (${terms.join(" ")})`);
  if (weight !== undefined) attributes.push(`:weight ${weight}`);
  return apply(kind, bindingList(bindings), attributes.length > 0 ? apply("!", body, ...attributes) : body);
}

export function symbolsOf(bindings: readonly Binding[]): Term[] {
  return bindings.map(({ symbol }) => symbol);
}
