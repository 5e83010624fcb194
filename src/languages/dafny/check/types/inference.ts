import {
  argument,
  base,
  hasShape,
  isFree,
  isReference,
  type Known,
  lineage,
  markFree,
  OBJECT,
  representative,
  resolved,
  sameHead,
  shape,
  type Type,
  Unknown,
} from ".";
import { charge } from "../../../../machine/limits";

/** Types can double with each `var`, so inference pays for each part that it visits. */
const PART_STEPS = 50;

/** `into`: a value of the first type goes where the second is wanted. `beside`: the two are compared. */
type Relation = "into" | "beside";

/**
 * Finds the unknown types of one declaration by unification. It works on base types: whether a value fits a subset
 * type is a question for the run. What depends on a type that is not yet known waits for it.
 */
export class Inference {
  private readonly unknowns: Unknown[] = [];
  private readonly ready: (() => void)[] = [];
  private readonly lastChecks: (() => void)[] = [];
  private draining = false;

  fresh(defaultType?: Known): Unknown {
    const unknown = new Unknown(defaultType);
    this.unknowns.push(unknown);
    return unknown;
  }

  fits(from: Type, to: Type): boolean {
    return this.drained(this.relate(from, to, "into"));
  }

  comparable(a: Type, b: Type): boolean {
    return this.drained(this.relate(a, b, "beside"));
  }

  /** Whether one type is a kind of the other, as a cast requires. */
  related(a: Type, b: Type): boolean {
    const found = base(a);
    const to = base(b);
    if (found.tag === "unknown" || to.tag === "unknown") return this.comparable(a, b);
    // A cast needs one type to start from, so the other traits of a join do not count.
    const from = { ...found, also: undefined };
    const isAside = join(from, to) !== undefined || asKindOf(found, to) !== undefined;
    const apart = isAside && !asKindOf(from, to) && !asKindOf(to, from);
    return !apart && this.comparable(a, b);
  }

  /** Runs `action` once one of the types has a shape. */
  when(types: Type[], action: () => void): void {
    const open = types.map(base).filter((type) => type.tag === "unknown" && !hasShape(type)) as Unknown[];
    if (open.length < types.length) return action();
    let done = false;
    const once = (): void => {
      if (done) return;
      done = true;
      action();
    };
    for (const unknown of open) unknown.waiting.push(once);
  }

  /** For checks that must see the final type of a literal. */
  atEnd(check: () => void): void {
    this.lastChecks.push(check);
  }

  /** Settles for the default type now, because what comes next depends on it. */
  settle(type: Type): void {
    const found = base(type);
    if (found.tag === "unknown" && found.defaultType)
      this.drained(this.solve(found, found.preference ?? found.defaultType));
  }

  /** Gives each literal the type that it has unless something asks for another. */
  settleLiterals(which: "all" | "not next to free names"): void {
    for (const unknown of this.unknowns) if (which === "all" || !isFree(unknown)) this.settle(unknown);
  }

  /** Runs what `atEnd` was given. It may be run again once more is known. */
  runChecks(): void {
    for (const check of this.lastChecks) check();
  }

  /** The types that nothing has determined so far. */
  open(): Unknown[] {
    return this.unknowns.map(resolved).filter((type) => type.tag === "unknown");
  }

  private drained<T>(result: T): T {
    if (this.draining) return result;
    this.draining = true;
    for (const action of this.ready) action();
    this.ready.length = 0;
    this.draining = false;
    return result;
  }

  private relate(a: Type, b: Type, relation: Relation): boolean {
    charge(PART_STEPS);
    const from = base(a);
    const to = base(b);
    if (from === to) return true;
    if (from.tag === "unknown")
      return to.tag === "unknown" ? this.merge(from, to) : this.bind(from, to, relation);
    if (to.tag === "unknown") return this.bind(to, from, relation);
    if (from.tag === "any" || to.tag === "any") return true;

    if (from.tag === "arrow" && to.tag === "arrow") widenArrow(b, from);
    const above = asKindOf(from, to);
    if (above) return this.relateArguments(above, to, relation);
    const below = asKindOf(to, from);
    const loose = holder(b);
    const tight = holder(a);
    if (below && relation === "beside") return this.relateArguments(from, below, relation);
    const common = join(from, to);
    if (common && relation === "beside") return true;
    if (common && loose) loose.solution = common;
    else if (below && tight) tight.solution = to;
    else return false;
    return this.relate(a, b, relation);
  }

  /** Only what is plainly covariant is held to its direction. Elsewhere the checker would rather miss an error. */
  private relateArguments(from: Known, to: Known, relation: Relation): boolean {
    const inner = from.tag === "declared" || from.tag === "arrow" ? "beside" : relation;
    return from.args.every((arg, index) => this.relate(arg, argument(to, index), inner));
  }

  private merge(a: Unknown, b: Unknown): boolean {
    if (
      a.defaultType &&
      b.defaultType &&
      !(
        sameHead(a.defaultType, b.defaultType) && this.relateArguments(a.defaultType, b.defaultType, "beside")
      )
    ) {
      return false;
    }
    b.solution = a;
    a.defaultType ??= b.defaultType;
    a.preference ??= b.preference;
    if (a.free || b.free) markFree(a);
    for (const action of b.waiting) a.waiting.push(action);
    if (hasShape(a)) for (const action of a.waiting.splice(0)) this.ready.push(action);
    return true;
  }

  private bind(unknown: Unknown, type: Known, relation: Relation): boolean {
    const { defaultType } = unknown;
    if (defaultType && type.tag !== "any") {
      const target = shape(type);
      if (type.symbol?.form === "trait" && defaultType.tag !== "object") {
        this.solve(unknown, defaultType);
        return this.relate(defaultType, type, relation);
      }
      if (!takesLiteral(defaultType, target)) return false;
      if (!defaultType.args.every((arg, index) => this.relate(arg, argument(target, index), "beside")))
        return false;
    }
    return !this.occurs(unknown, type) && this.solve(unknown, this.loosened(type));
  }

  private solve(unknown: Unknown, type: Known): true {
    if (unknown.free) markFree(type);
    unknown.solution = type;
    unknown.tentative = true;
    for (const action of unknown.waiting.splice(0)) this.ready.push(action);
    return true;
  }

  /** A copy without subset types, in which each class or trait can still be revised. */
  private loosened(type: Known): Known {
    charge(PART_STEPS);
    const nullable = isReference(type) && type.symbol?.form !== "parameter";
    if (type.args.length === 0 && !nullable) return type;
    const args = type.args.map((arg) => {
      const part = base(arg);
      if (part.tag === "unknown" || (part.args.length === 0 && !part.symbol && part.tag !== "object"))
        return part;
      return Object.assign(new Unknown(), { solution: this.loosened(part), tentative: true });
    });
    return { ...type, args, nullable };
  }

  private occurs(unknown: Unknown, type: Type): boolean {
    charge(PART_STEPS);
    const found = resolved(type);
    if (found.tag === "unknown") return found === unknown;
    const definition = found.symbol?.base;
    return (
      found.args.some((arg) => this.occurs(unknown, arg)) ||
      (definition !== undefined && this.occurs(unknown, definition))
    );
  }
}

function takesLiteral(defaultType: Known, target: Known): boolean {
  if (target.tag === "any" || target.tag === defaultType.tag) return true;
  if (defaultType.tag === "int") return target.tag === "bv" || target.tag === "ORDINAL";
  if (defaultType.tag === "real") return target.tag === "fp";
  return defaultType.tag === "object" && isReference(target);
}

/** `type` seen as `wanted`, which is its own kind or a trait above it. */
function asKindOf(type: Known, wanted: Known): Known | undefined {
  if (sameHead(type, wanted)) return type;
  if (wanted.tag === "object") return isReference(type) ? wanted : undefined;
  return wanted.symbol?.form === "trait"
    ? [type, ...(type.also ?? [])].flatMap(lineage).find((above) => sameHead(above, wanted))
    : undefined;
}

function join(a: Known, b: Known): Known | undefined {
  const [common, ...also] = [a, ...(a.also ?? [])].flatMap(lineage).filter((above) => asKindOf(b, above));
  if (common) return { ...common, nullable: isReference(common), also };
  return isReference(a) && isReference(b) ? OBJECT : undefined;
}

/** The unknown whose tentative solution this type is, if any. */
function holder(type: Type): Unknown | undefined {
  const last = representative(type);
  return last.tag === "unknown" && last.tentative ? last : undefined;
}

/** Each admits the functions of those before it. */
const ARROWS: (string | undefined)[] = ["->", "-->", "~>"];

/** An inferred function type admits every function that meets it. */
function widenArrow(type: Type, { arrow }: Known): void {
  const inferred = holder(type);
  const solution = inferred?.solution;
  if (inferred && solution?.tag === "arrow" && ARROWS.indexOf(arrow) > ARROWS.indexOf(solution.arrow))
    inferred.solution = { ...solution, arrow };
}
