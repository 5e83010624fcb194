import { allOf, and, not, type Term, TRUE } from "../../../solver/terms";
import type { Branch, Pattern } from "../syntax/tree";
import { cannotEncode, type Encoder, NOTHING, partsOf, type Symbolic } from "./encoder";
import { encode, literal } from "./expressions";

export function match(e: Encoder, subject: Symbolic, branches: Branch[]): Symbolic {
  const taken: [Term, Symbolic][] = [];
  let open = TRUE;
  for (const { patterns, guard, body } of branches) {
    for (const pattern of patterns) {
      const fits = narrowed(e, open, () => matches(e, pattern, subject));
      const chosen = guard ? narrowed(e, fits, () => e.termOf(encode(e, guard), "Bool")) : fits;
      taken.push([chosen, e.when(chosen, () => encode(e, body))]);
      open = e.bool(and(open, not(chosen))).term;
    }
  }
  e.need(not(open));
  return taken.reduceRight<Symbolic>(
    (otherwise, [chosen, value]) => e.choose(chosen, value, otherwise),
    NOTHING,
  );
}

/** Both conditions, of which the second is evaluated only if the first holds. */
function narrowed(e: Encoder, first: Term, second: () => Term): Term {
  return e.bool(and(first, e.when(first, second))).term;
}

/** Binds the pattern's names, and gives the condition under which it matches. */
export function matches(e: Encoder, pattern: Pattern, subject: Symbolic): Term {
  switch (pattern.kind) {
    case "name pattern": {
      const local = e.checker.bindings.get(pattern.name);
      if (local?.kind === "local") e.values.set(local, subject);
      return pattern.pattern ? matches(e, pattern.pattern, subject) : TRUE;
    }
    case "literal pattern":
      return e.equal(subject, literal(e, pattern.name, pattern.negative));
    case "constant pattern":
      return e.equal(subject, encode(e, pattern.constant));
    case "tuple pattern":
      return allOf(
        partsOf(subject, pattern.items.length).map((part, at) =>
          matches(e, pattern.items[at] as Pattern, part),
        ),
      );
    default:
      return cannotEncode("a class pattern");
  }
}
