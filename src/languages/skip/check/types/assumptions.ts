import { type Generic, type Requirement, type Type, UNKNOWN } from ".";
import { viewAs } from "./substitution";

/** Runs a check as if the requirements held. */
export function assuming(requirements: readonly Requirement[], check: () => void): void {
  const facts = requirements.flatMap(({ subject, bound }) => consequences(subject, bound));
  for (const [generic, bound] of facts) generic.assumed.push(bound);
  try {
    check();
  } finally {
    for (const [generic] of facts) generic.assumed.pop();
  }
}

/** The bounds that type parameters get if `sub` lies below `sup`. */
function consequences(sub: Type, sup: Type): [Generic, Type][] {
  if (sub.kind === "generic") return [[sub, sup]];
  // A lower bound cannot be recorded, so nothing is claimed about such a parameter.
  if (sup.kind === "generic") return [[sup, UNKNOWN]];
  if (sub.kind === "function" && sup.kind === "function")
    return [
      ...sub.parameters.flatMap(({ type }, at) => consequences(sup.parameters[at]?.type ?? UNKNOWN, type)),
      ...consequences(sub.result, sup.result),
    ];
  if (sub.kind !== "class") return [];
  // A tuple has a trait, and any object is frozen, only if its parts are.
  if (sup.kind === "frozen" || (sub.class.is("Tuple") && sup.kind === "class" && sup.class !== sub.class))
    return sub.arguments.flatMap((part) => consequences(part, sup));
  if (sup.kind !== "class") return [];
  const facts: [Generic, Type][] = [];
  const view = viewAs(sub, sup.class, ({ subject, bound }) => {
    facts.push(...consequences(subject, bound));
    return true;
  });
  view?.arguments.forEach((ours, at) => {
    const theirs = sup.arguments[at] ?? UNKNOWN;
    if (sup.class.varianceAt(at) !== "-") facts.push(...consequences(ours, theirs));
    if (sup.class.varianceAt(at) !== "+") facts.push(...consequences(theirs, ours));
  });
  return facts;
}
