/**
 * What remains to be done for a form that ends in a part, such as an `else` or the body of a let. A phase returns
 * this instead of calling itself on the part, so that a chain of such forms may have any length.
 */
export class Tail<Part, Result> {
  /** @param finish Gives the form's result from the part's. */
  constructor(
    readonly part: Part,
    readonly finish: (result: Result) => Result = (result) => result,
  ) {}
}

export type Begun<Part, Result> = Result | Tail<Part, Result>;

/** Passes a result through `finish`, now or once it is there. */
export function whenDone<Part, Result>(
  begun: Begun<Part, Result>,
  finish: (result: Result) => Result,
): Begun<Part, Result> {
  return begun instanceof Tail
    ? new Tail(begun.part, (result) => finish(begun.finish(result)))
    : finish(begun);
}

/** The caller begins the first part itself, so that real nesting does not keep this function on the stack. */
export function followTails<Part, Result>(
  first: Begun<Part, Result>,
  begin: (part: Part) => Begun<Part, Result>,
): Result {
  let begun = first;
  if (!(begun instanceof Tail)) return begun;
  const open: Tail<Part, Result>[] = [];
  for (; begun instanceof Tail; begun = begin(begun.part)) open.push(begun);
  return open.reduceRight<Result>((result, tail) => tail.finish(result), begun);
}
