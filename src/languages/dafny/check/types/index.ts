import { charge } from "../../../../machine/limits";
import type { Substitution, TypeSymbol } from "../names/symbols";

/** What it costs to go from a type to its definition, a parent or a part. Such chains may be as long as the text. */
const LAYER_STEPS = 10;

export type Type = Known | Unknown;

export type CollectionTag = "seq" | "set" | "iset" | "multiset" | "map" | "imap";

export interface Known {
  /** `any` stands in where there is an error or something unsupported, and fits everything. */
  tag:
    | "any"
    | "bool"
    | "char"
    | "int"
    | "nat"
    | "real"
    | "ORDINAL"
    | "bv"
    | "fp"
    | CollectionTag
    | "tuple"
    | "arrow"
    | "array"
    | "object"
    | "declared";
  /** An arrow's last one is its result. */
  args: Type[];
  /** The bits of `bv` and `fp`, the dimensions of an array. */
  size?: number;
  symbol?: TypeSymbol;
  nullable?: boolean;
  arrow?: string;
  /** Which components of a tuple are ghost. Missing if none is. */
  ghosts?: boolean[];
  /** Of a trait that was found for values of several types: the other traits that they all extend. */
  also?: Known[];
}

/** A type that inference has yet to find. */
export class Unknown {
  readonly tag = "unknown";
  solution?: Type;
  /** The solution is only the best so far: a class may still give way to one of its traits, or the reverse. */
  tentative = false;
  /** Overrides the default type when nothing decides: `~0.1` is a float. */
  preference?: Known;
  /** It depends on a free name, so whatever the text leaves open can only be guessed. */
  free = false;
  waiting: (() => void)[] = [];

  /** @param defaultType What a literal is, unless its context asks for another type that has such literals. */
  constructor(public defaultType?: Known) {}
}

export function make(tag: Known["tag"], ...args: Type[]): Known {
  return { tag, args };
}

export const ANY = make("any");
export const BOOL = make("bool");
export const CHAR = make("char");
export const INT = make("int");
export const NAT = make("nat");
export const REAL = make("real");
export const ORDINAL = make("ORDINAL");
export const STRING = make("seq", CHAR);
export const OBJECT: Known = { ...make("object"), nullable: true };

export function sized(tag: "bv" | "fp" | "array", size: number, ...args: Type[]): Known {
  return { tag, args, size };
}

export function arrow(parameters: Type[], result: Type, spelling = "->"): Known {
  return { tag: "arrow", args: [...parameters, result], arrow: spelling };
}

export function tuple(args: Type[], ghosts: boolean[] = []): Known {
  return { tag: "tuple", args, ghosts: ghosts.includes(true) ? ghosts : undefined };
}

/** With no arguments, the type as its own members see it. */
export function declared(
  symbol: TypeSymbol,
  args: Type[] = symbol.parameters.map((own) => declared(own)),
): Known {
  return { tag: "declared", args, symbol };
}

export function argument(type: Known, index = 0): Type {
  return type.args.at(index) ?? ANY;
}

export function resolved(type: Type): Type {
  const last = representative(type);
  return last.tag === "unknown" ? (last.solution ?? last) : last;
}

/** The last of a chain of unknowns that solve each other. It shortens the chain on the way. */
export function representative(type: Type): Type {
  while (type.tag === "unknown" && type.solution?.tag === "unknown") {
    if (type.solution.solution?.tag === "unknown") type.solution = type.solution.solution;
    type = type.solution;
  }
  return type;
}

export function substitutionOf({ symbol, args }: Known): Map<TypeSymbol, Type> {
  return new Map(symbol?.parameters.map((parameter, index) => [parameter, args[index] ?? ANY]));
}

export function substitute(type: Type, substitution: Substitution): Type {
  const known = resolved(type);
  if (known.tag === "unknown" || substitution.size === 0) return type;
  if (known.symbol?.form === "parameter") return substitution.get(known.symbol) ?? known;
  return known.args.length === 0
    ? known
    : { ...known, args: known.args.map((arg) => substitute(arg, substitution)) };
}

/** One step down from a synonym, subset type or newtype. */
export function definitionOf(type: Known): Type | undefined {
  if (type.tag === "nat") return INT;
  return type.symbol?.base && substitute(type.symbol.base, substitutionOf(type));
}

/** The type itself, then each type that it is defined from. */
export function layersOf(type: Type): Known[] {
  const layers: Known[] = [];
  descendWhile(type, (layer) => {
    layers.push(layer);
    return true;
  });
  return layers;
}

function descendWhile(type: Type, test: (type: Known) => boolean): Type {
  for (type = resolved(type); type.tag !== "unknown" && test(type);) {
    const next = definitionOf(type);
    if (!next) break;
    charge(LAYER_STEPS);
    type = resolved(next);
  }
  return type;
}

/** Without synonyms. */
export function expanded(type: Type): Type {
  return descendWhile(type, ({ symbol }) => symbol?.form === "synonym");
}

/** Without synonyms and subset types: the type in which operators compute. */
export function base(type: Type): Type {
  return descendWhile(type, ({ symbol }) => symbol?.form !== "newtype");
}

/** Without newtypes too: what the values are made of. While inference runs, a literal's default type stands in. */
export function shape(type: Type): Known {
  const found = descendWhile(type, () => true);
  if (found.tag !== "unknown") return found;
  return hasShape(found) ? (found.preference ?? found.defaultType ?? ANY) : ANY;
}

/** Whether the default type says what kind of value it is. Next to a free name, `null` may be of any class or array. */
export function hasShape({ defaultType, free }: Unknown): boolean {
  return defaultType !== undefined && !(free && defaultType.tag === "object");
}

export function isFree(type: Type): boolean {
  const found = base(type);
  return found.tag === "unknown" && found.free;
}

/** Whether it is free, or has been found only by what a free name was used with. */
export function wasFree(type: Type): boolean {
  const last = representative(type);
  return last.tag === "unknown" && last.free;
}

/** Says that what is still open in a type depends on a free name. */
export function markFree(type: Type, seen = new Set<Type>()): void {
  const found = resolved(type);
  if (seen.has(found)) return;
  seen.add(found);
  if (found.tag === "unknown") found.free = true;
  for (const arg of (found.tag === "unknown" ? found.defaultType : found)?.args ?? []) markFree(arg, seen);
}

/** Whether some part of a type is still to be found. */
export function isOpen(type: Type, seen = new Set<Type>()): boolean {
  const found = resolved(type);
  if (seen.has(found)) return false;
  seen.add(found);
  return found.tag === "unknown" || found.args.some((arg) => isOpen(arg, seen));
}

export function isOneOf(type: Type, ...tags: Known["tag"][]): boolean {
  const { tag } = shape(type);
  if (tag === "int" && isFree(type) && tags.includes("bv")) return true;
  return tag === "any" || tags.includes(tag);
}

/** Whether it is an `iset` or an `imap`. */
export function mayBeInfinite(type: Type): boolean {
  const { tag } = shape(type);
  return tag === "iset" || tag === "imap";
}

export function formOf(type: Type): TypeSymbol["form"] | undefined {
  return shape(type).symbol?.form;
}

export function isReference(type: Type): boolean {
  const known = shape(type);
  if (known.tag === "object" || known.tag === "array") return true;
  const { symbol } = known;
  return (
    symbol !== undefined &&
    (symbol.form === "class" || symbol.form === "iterator" || symbol.parents.some(isReference))
  );
}

/** The type itself, then the traits above it, nearest first. */
export function lineage(type: Known): Known[] {
  const all = [type];
  const seen = new Set([type.symbol ?? type.tag]);
  for (const next of all) {
    for (const parent of next.symbol?.parents ?? []) {
      charge(4 * LAYER_STEPS);
      if (seen.has(parent.symbol ?? parent.tag)) continue;
      seen.add(parent.symbol ?? parent.tag);
      all.push(substitute(parent, substitutionOf(next)) as Known);
    }
  }
  return all;
}

export function sameHead(a: Known, b: Known): boolean {
  return (
    a.tag === b.tag &&
    a.symbol === b.symbol &&
    a.size === b.size &&
    a.args.length === b.args.length &&
    a.ghosts?.join() === b.ghosts?.join()
  );
}

/** With every constraint. */
export function identical(a: Type, b: Type): boolean {
  const left = expanded(a);
  const right = expanded(b);
  if (left === right || left.tag === "any" || right.tag === "any") return true;
  if (left.tag === "unknown" || right.tag === "unknown" || !sameHead(left, right)) return false;
  const alike = Boolean(left.nullable) === Boolean(right.nullable) && left.arrow === right.arrow;
  return alike && left.args.every((arg, index) => identical(arg, argument(right, index)));
}

/** Looks through definitions, type arguments and the fields of datatypes. */
export function mentions(type: Type, test: (part: Known) => boolean, seen = new Set<object>()): boolean {
  const known = resolved(type);
  if (known.tag === "unknown" || seen.has(known)) return false;
  seen.add(known);
  charge(LAYER_STEPS);
  if (test(known) || known.args.some((arg) => mentions(arg, test, seen))) return true;
  const { symbol } = known;
  if (!symbol || seen.has(symbol)) return false;
  seen.add(symbol);
  const parts = symbol.base
    ? [symbol.base]
    : symbol.constructors.flatMap(({ fields }) => fields.map((field) => field.type));
  return parts.some((part) =>
    mentions(part, (inner) => !symbol.parameters.some((own) => own === inner.symbol) && test(inner), seen),
  );
}
