import {
  type ClassType,
  FROZEN,
  type FunctionType,
  known,
  type Requirement,
  type Type,
  TypeVariable,
  UNKNOWN,
  upperBounds,
} from ".";
import { join } from "./join";
import { viewAs } from "./substitution";

/** Past these, a question is answered with yes, because a missed error is better than a hang or a false one. */
const MAX_DEPTH = 100;
const MAX_STEPS = 20_000;
const work = { depth: 0, steps: 0 };

/** Whether a value of type `sub` may stand where `sup` is needed. Inference variables note what that takes. */
export function subtype(sub: Type, sup: Type): boolean {
  if (sub === sup) return true;
  if (work.depth === 0) work.steps = 0;
  work.steps++;
  if (work.depth > MAX_DEPTH || work.steps > MAX_STEPS) return true;
  work.depth++;
  try {
    return relate(sub, sup);
  } finally {
    work.depth--;
  }
}

export function holds({ subject, bound }: Requirement): boolean {
  return subtype(subject, bound);
}

function relate(sub: Type, sup: Type): boolean {
  if (sub.kind === "variable") return sub.settled ? subtype(known(sub), sup) : addUpper(sub, sup);
  if (sub.kind === "never") return true;
  if (sup.kind === "variable") return sup.settled ? subtype(sub, known(sup)) : addLower(sup, sub);
  if (isUndecided(sub) || isUndecided(sup)) return true;
  if (sup.kind === "frozen") return isFrozen(sub);
  if (sub.kind === "generic" && upperBounds(sub).some((bound) => subtype(bound, sup))) return true;
  if (sup.kind === "generic")
    return sup.name ? upperBounds(sup).includes(UNKNOWN) : sup.bounds.every((bound) => subtype(sub, bound));
  if (sub.kind === "function" && sup.kind === "function") return relateFunctions(sub, sup);
  return sub.kind === "class" && sup.kind === "class" && relateClasses(sub, sup);
}

export function isUndecided({ kind }: Type): boolean {
  return kind === "unknown" || kind === "this" || kind === "inst" || kind === "projection";
}

function isFrozen(type: Type): boolean {
  if (type.kind === "function") return type.pure;
  if (type.kind !== "class") return true;
  if (type.class.isClassOfClasses) return true;
  return !(type.mode && type.class.mutable) && type.arguments.every((part) => subtype(part, FROZEN));
}

function relateClasses(sub: ClassType, sup: ClassType): boolean {
  if (
    sup.class.mutable &&
    sub.mode !== sup.mode &&
    sup.mode !== "readonly" &&
    (sub.class.mutable || sup.mode)
  )
    return false;
  const view = viewAs(sub, sup.class, holds);
  if (!view) return sub.class.hasUnknownAncestor;
  if (sub.class.is("Tuple") && view !== sub) return sub.arguments.every((part) => subtype(part, sup));
  if (view.arguments.length !== sup.arguments.length) return false;
  return view.arguments.every((ours, at) => {
    const theirs = sup.arguments[at] as Type;
    const variance = sup.mode === "mutable" && sup.class.mutable ? "" : sup.class.varianceAt(at);
    if (variance === "*") return true;
    return (variance === "-" || subtype(ours, theirs)) && (variance === "+" || subtype(theirs, ours));
  });
}

function relateFunctions(sub: FunctionType, sup: FunctionType): boolean {
  if (sub.named !== sup.named || (sup.pure && !sub.pure) || (sub.untracked && !sup.untracked)) return false;
  if (sub.elided || sup.elided) return subtype(sub.result, sup.result);
  const pairs = sup.parameters.map((theirs, at) => ({
    theirs,
    ours: sub.named ? sub.parameters.find(({ name }) => name === theirs.name) : sub.parameters[at],
  }));
  if (sub.parameters.some((one) => !one.optional && !pairs.some(({ ours }) => ours === one))) return false;
  if (!pairs.every(({ ours, theirs }) => ours && subtype(theirs.type, ours.type))) return false;
  // The result comes first, so that a lambda that gives the wrong type is blamed inside its body.
  const fits = subtype(sub.result, sup.result);
  force(sub);
  return fits;
}

/** The body of a lambda asks questions of its own, each with the full allowance. */
function force(type: FunctionType): void {
  const outer = { ...work };
  work.depth = 0;
  try {
    type.force?.();
  } finally {
    Object.assign(work, outer);
  }
}

function addUpper(variable: TypeVariable, upper: Type): boolean {
  if (upper.kind === "variable" && upper.settled) upper = known(upper);
  if (variable.uppers.at(-1) === upper || upper.kind === "unknown") return true;
  if (variable.free && !variable.lower && isClosed(upper)) return addLower(variable, upper);
  if (upper.kind === "variable") {
    upper.sources.push(variable);
    upper.free ||= variable.free;
  }
  variable.uppers.push(upper);
  if (!variable.lower || subtype(variable.lower, upper)) return true;
  variable.uppers.pop();
  return false;
}

function addLower(variable: TypeVariable, lower: Type): boolean {
  if (variable.seen.has(lower)) return true;
  variable.seen.add(lower);
  const before = variable.lower;
  const joined = before ? join(before, lower) : lower;
  if (joined === before) return true;
  variable.lower = joined;
  if (
    !joined ||
    !variable.uppers.every((upper) => subtype(upper.kind === "variable" ? lower : joined, upper))
  ) {
    variable.lower = before;
    return false;
  }
  variable.settled = isClosed(joined);
  return !variable.settled || variable.sources.every((source) => subtype(source, joined));
}

/** Nothing lies above or below a primitive type. */
export function isClosed(type: Type): boolean {
  return type.kind === "class" && type.class.isPrimitive;
}
