/** What the solver answers with. */
export type SExpression = string | SExpression[];

const TOKEN = /[()]|"(?:[^"]|"")*"|\|[^|]*\||[^\s()]+/g;

export function readAll(text: string): SExpression[] {
  const top: SExpression[] = [];
  const open = [top];
  for (const [token] of text.matchAll(TOKEN)) {
    const list = token === "(" ? [] : undefined;
    if (token === ")") open.pop();
    else open.at(-1)?.push(list ?? token);
    if (list) open.push(list);
  }
  return top;
}

/** Z3 abbreviates large values with `let`. */
export function withoutLets(
  value: SExpression,
  names: ReadonlyMap<string, SExpression> = new Map(),
): SExpression {
  if (typeof value === "string") return names.get(value) ?? value;
  const [head, bindings, body] = value;
  if (head !== "let" || !bindings || !body) return value.map((part) => withoutLets(part, names));
  const bound = (bindings as [string, SExpression][]).map(
    ([name, term]) => [name, withoutLets(term, names)] as const,
  );
  return withoutLets(body, new Map([...names, ...bound]));
}

/** An integer, or a bit-vector as an unsigned one. */
export function readInteger(value: SExpression | undefined): bigint | undefined {
  if (typeof value === "string")
    return /^(?:\d+|#x[\da-f]+|#b[01]+)$/.test(value) ? BigInt(value.replace("#", "0")) : undefined;
  const magnitude = value?.length === 2 && value[0] === "-" ? readInteger(value[1]) : undefined;
  return magnitude === undefined ? undefined : -magnitude;
}

/** A numerator and a denominator. Nothing for an irrational number. */
export function readFraction(value: SExpression | undefined): [bigint, bigint] | undefined {
  if (typeof value === "string")
    return /^\d+(?:\.0)?$/.test(value) ? [BigInt(value.replace(".0", "")), 1n] : undefined;
  const [head, ...operands] = value ?? [];
  const [first, second] = operands.map(readFraction);
  if (head === "-" && first && operands.length === 1) return [-first[0], first[1]];
  return head === "/" && first && second ? [first[0] * second[1], first[1] * second[0]] : undefined;
}
