/** A type is its name. That of a free variable is found by unification. */
export type Type = string | { solution?: Type };

function resolved(type: Type): Type {
  let last = type;
  while (typeof last !== "string" && last.solution) last = last.solution;
  if (typeof type !== "string" && last !== type) type.solution = last;
  return last;
}

/** What nothing determines is an `int`. */
export function nameOf(type: Type): string {
  const found = resolved(type);
  return typeof found === "string" ? found : "int";
}

export function isGuess(type: Type): boolean {
  return typeof resolved(type) !== "string";
}

/** Stands in where there is an error, and fits everything. */
export const ANY = "?";

export function unify(a: Type, b: Type): boolean {
  const [left, right] = [resolved(a), resolved(b)];
  if (left === right || left === ANY || right === ANY) return true;
  if (typeof left !== "string") left.solution = right;
  else if (typeof right !== "string") right.solution = left;
  return typeof left !== "string" || typeof right !== "string";
}
