import { charge } from "../../../../machine/limits";
import type { Span } from "../../../../syntax/span";
import type { Pattern } from "../../syntax/tree";
import type { Checker } from "../checker";
import { type Class, CLASS_STEPS } from "../names/classes";
import type { Field } from "../names/definitions";
import type { Environment } from "../names/environment";
import { fieldType } from "../names/members";
import { type Type, UNKNOWN, viewsOf } from "../types";
import { isAlwaysPossible, narrow } from "./narrowing";

/** The values that a pattern matches. */
export interface Shape {
  /** Missing where any value matches. */
  class?: Class;
  /** One value of a primitive class, as a literal. */
  literal?: string;
  parts: Map<Field | number, Shape>;
  /** The value is known to be of the class. */
  total?: boolean;
}

export const ANYTHING: Shape = { parts: new Map() };
/** A pattern of which the checker cannot tell what it matches. It is taken to be whatever causes no message. */
export const OPAQUE: Shape = { parts: new Map() };

export interface Arm {
  pattern: Pattern;
  shape: Shape;
  guarded: boolean;
}

/** Reports patterns that nothing reaches, and at `exhaustive` a value that no pattern takes. */
export function checkCoverage(c: Checker, subject: Type, arms: Arm[], exhaustive?: Span): void {
  const search = new WitnessSearch(c.environment, "possible");
  const earlier: Shape[][] = [];
  for (const { pattern, shape, guarded } of arms) {
    const isShadowed =
      !search.witness(earlier, [shape], [subject]) && search.witness([], [shape], [subject]) !== undefined;
    if (search.gaveUp) break;
    if (isShadowed && pattern.kind !== "elision")
      c.error(
        pattern,
        `${c.quote(pattern)} is never reached: the patterns before it take all that it matches`,
      );
    if (!guarded) earlier.push([shape]);
  }
  const missing = exhaustive && unmatched(c.environment, subject, arms);
  if (!missing) return;
  const note = arms.some(({ guarded }) => guarded) ? "A branch with a guard covers nothing." : undefined;
  c.error(exhaustive, { message: `No branch of this \`match\` takes \`${missing}\``, note });
}

/** A pattern for values that surely exist and that no arm takes. */
export function unmatched(environment: Environment, subject: Type, arms: Arm[]): string | undefined {
  const search = new WitnessSearch(environment, "certain");
  const rows = arms.filter(({ guarded }) => !guarded).map(({ shape }) => [shape]);
  const example = search.witness(rows, [ANYTHING], [subject]);
  return search.gaveUp ? undefined : example?.[0];
}

/** One way in which a value can be built. */
interface Variant {
  class?: Class;
  literal?: string;
  parts: [Field | number, Type][];
}

/** Deciding coverage takes exponential time at worst. Past this much work the checker says nothing. */
const MAX_WORK = 2_000_000;
const MAX_COLUMNS = 400;

/** Maranget's search for a value that one row of patterns matches and none of the others does. */
class WitnessSearch {
  gaveUp = false;
  private work = 0;

  /** @param values Whether to count the values that may exist, or only those that surely do. */
  constructor(
    private readonly environment: Environment,
    private readonly values: "possible" | "certain",
  ) {}

  witness(rows: Shape[][], row: Shape[], types: Type[], depth = 0): string[] | undefined {
    const [head, ...rest] = row;
    const [type = UNKNOWN, ...later] = types;
    this.work += (rows.length + 1) * (row.length + 1);
    if (this.work > MAX_WORK || depth > MAX_COLUMNS) this.gaveUp = true;
    if (!head || this.gaveUp) return rows.length === 0 ? [] : undefined;
    if (rows.some((other) => other.every(takesAnything))) return undefined;

    const heads = [head, ...rows.map(([first]) => first as Shape)];
    for (const variant of this.variantsOf(type, heads)) {
      this.work += rows.length;
      if (this.work > MAX_WORK) break;
      if (head !== OPAQUE && !this.takes(head, variant)) continue;
      const spread = ([first, ...others]: Shape[]): Shape[] => [
        ...variant.parts.map(([key]) => first?.parts.get(key) ?? ANYTHING),
        ...others,
      ];
      const rivals = rows.filter(([first]) => this.takes(first as Shape, variant)).map(spread);
      const found = this.witness(
        rivals,
        spread([head, ...rest]),
        [...variant.parts.map(([, part]) => part), ...later],
        depth + 1,
      );
      if (found) return [textOf(variant, found.splice(0, variant.parts.length)), ...found];
    }
    if (this.work > MAX_WORK) this.gaveUp = true;
    return undefined;
  }

  private takes(shape: Shape, variant: Variant): boolean {
    if (shape === OPAQUE) return this.values === "certain";
    if (shape.literal !== undefined) return shape.literal === variant.literal;
    return !shape.class || variant.class?.ancestors.has(shape.class) === true;
  }

  private variantsOf(type: Type, heads: Shape[]): Variant[] {
    const [head] = heads as [Shape];
    if (head.literal !== undefined) return [{ class: head.class, literal: head.literal, parts: [] }];
    const mentioned = heads.filter((shape) => shape.class);
    if (mentioned.length === 0) return [{ parts: [] }];
    const mayWiden = this.values === "possible" && type.kind === "variable" && !type.settled;
    const views = mayWiden ? [] : (viewsOf(type) ?? []).filter((view) => view.class.sort !== "trait");
    const [view] = views;
    if (view?.class.is("Bool") || view?.class.is("Void"))
      return (view.class.is("Bool") ? ["true", "false"] : ["void"]).map((literal) => ({
        class: view.class,
        literal,
        parts: [],
      }));
    if (view?.class.is("Tuple")) return [{ class: view.class, parts: [...view.arguments.entries()] }];

    const below = view && this.environment.concreteBelow(view.class);
    if (below) {
      const exists = (one: Class): boolean =>
        views.every(
          (base) =>
            one.ancestors.has(base.class) && (this.values === "possible" || isAlwaysPossible(one, base)),
        );
      this.work += below.length;
      const wanted = below.filter((one) => this.takes(head, { class: one, parts: [] }) || head === OPAQUE);
      return wanted.filter(exists).map((one) => this.variantOf(one, type));
    }
    if ((!view || view.class.elidesChildren) && this.values === "certain") this.gaveUp = true;
    const named = new Map(mentioned.map((shape) => [shape.class as Class, shape]));
    const tupleOr = ([one, { parts }]: [Class, Shape]): Variant =>
      one.is("Tuple")
        ? { class: one, parts: [...parts.keys()].map((at) => [at, UNKNOWN]) }
        : this.variantOf(one, UNKNOWN);
    return [{ class: view?.class, parts: [] }, ...[...named].map(tupleOr)];
  }

  private variantOf(of: Class, subject: Type): Variant {
    charge(10 * CLASS_STEPS);
    const view = narrow(this.environment, subject, of);
    return { class: of, parts: of.fields.map((field) => [field, view ? fieldType(view, field) : UNKNOWN]) };
  }
}

function takesAnything(shape: Shape): boolean {
  return shape !== OPAQUE && !shape.class && shape.literal === undefined;
}

function textOf({ class: of, literal, parts }: Variant, texts: string[]): string {
  if (literal !== undefined || !of || of.isPrimitive || of.sort !== "concrete") return literal ?? "_";
  if (of.is("Tuple")) return `(${texts.join(", ")})`;
  if (!of.named) return `${of.name}(${texts.join(", ")})`;
  const fields = parts.flatMap(([field], at) =>
    texts[at] === "_" ? [] : `${(field as Field).name ?? ""} => ${texts[at] ?? ""}`,
  );
  return `${of.name}{${fields.join(", ")}}`;
}
