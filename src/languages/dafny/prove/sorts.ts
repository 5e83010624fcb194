import type { Collections, Contents, Family } from "../../../solver/collections";
import type { Query } from "../../../solver/query";
import { apply, bitVectorSort, noEncoding, type Sort, type Term, TRUE } from "../../../solver/terms";
import { type Constructor, isElided, type TypeSymbol } from "../check/names/symbols";
import {
  argument,
  identical,
  isReference,
  type Known,
  mayBeInfinite,
  mentions,
  sameHead,
  shape,
  substitute,
  substitutionOf,
  type Type,
} from "../check/types";
import { quoted } from "../check/types/text";

/** A constructor of an SMT datatype. A tuple has one, without an `origin`. */
export interface Variant {
  symbol: Term;
  origin?: Constructor;
  fields: { name: string; selector: Term; type: Type }[];
}

interface Datatype {
  type: Known;
  sort: Sort;
  variants: Variant[];
}

const MAX_DATATYPES = 100;

const FAMILIES: Partial<Record<Known["tag"], Family>> = {
  seq: "list",
  set: "set",
  iset: "set",
  multiset: "bag",
  map: "map",
  imap: "map",
};

export function isCollection({ tag }: Known): boolean {
  return FAMILIES[tag] !== undefined;
}

export function familyOf(type: Known): Family {
  return FAMILIES[type.tag] ?? refuseType(type);
}

/** A type parameter, or a type that is declared without a definition. */
export function isAbstract({ symbol }: Known): boolean {
  return symbol?.form === "parameter" || symbol?.form === "abstract";
}

export function isDeclaredInhabited({ characteristics }: TypeSymbol): boolean {
  return characteristics.some((one) => one === "0" || one === "00");
}

export function refuseType(type: Type): never {
  return noEncoding(`Fixity cannot give Z3 values of type ${quoted(type)}`);
}

/** Declares one SMT datatype for each instance of a Dafny one. Characters are their codes, and total functions are arrays. */
export class Sorts {
  private datatypes: Datatype[] = [];
  /** Those that are being worked out. They may refer to each other, so they are declared together. */
  private undeclared: Datatype[] = [];

  private readonly abstracts: { type: Known; sort: Sort; isInhabited: Term }[] = [];

  constructor(
    private readonly query: Query,
    private readonly collections: Collections,
    private readonly referenceSort: () => Sort,
  ) {}

  of(type: Type): Sort {
    const known = shape(type);
    const { tag, size = 0 } = known;
    if (tag === "bool") return "Bool";
    if (tag === "int" || tag === "char") return "Int";
    if (tag === "real") return "Real";
    if (tag === "bv" && size > 0) return bitVectorSort(size);
    if (isCollection(known)) return this.collections.sort(familyOf(known), this.contentsOf(known));
    if (isReference(known)) return known.symbol?.form === "trait" ? refuseType(type) : this.referenceSort();
    if (tag === "arrow") {
      if (known.arrow !== "->" || known.args.length < 2) refuseType(type);
      return apply("Array", ...known.args.map((part) => this.partSort(known, part)));
    }
    return (isAbstract(known) ? this.abstract(known) : this.datatype(known)).sort;
  }

  variantsOf(type: Type): Variant[] {
    return this.datatype(shape(type)).variants;
  }

  contentsOf(collection: Known): Contents {
    if (familyOf(collection) !== "list") requireEquality(argument(collection));
    const [element = "", value] = collection.args.map((part) => this.partSort(collection, part));
    return { element, value, mayBeInfinite: mayBeInfinite(collection) };
  }

  /** Z3's sorts are never empty, and an abstract type may be. */
  isInhabited(type: Known): Term {
    return this.abstract(type).isInhabited;
  }

  /** Notes that the query rests on a type's declaration, apart from its members. */
  noteDeclaration({ node }: TypeSymbol): void {
    const [first] = "members" in node ? node.members : [];
    this.query.declarations.add(first ? { start: node.start, end: first.start } : node);
  }

  private partSort(whole: Known, part: Type): Sort {
    // A sort that has only laws can be declared before what it holds.
    if (this.query.usesPatterns && whole.tag !== "arrow" && !mayBeInfinite(whole)) return this.of(part);
    if (mentions(part, ({ symbol }) => this.undeclared.some(({ type }) => symbol && type.symbol === symbol)))
      noEncoding(`Fixity cannot give Z3 a datatype that contains itself through ${quoted(whole)}`);
    const outer = this.undeclared;
    this.undeclared = [];
    const sort = this.of(part);
    this.undeclared = outer;
    return sort;
  }

  private abstract(type: Known): Sorts["abstracts"][number] {
    const found = this.abstracts.find((other) => identical(other.type, type));
    if (found) return found;
    const symbol = type.symbol as TypeSymbol;
    if (symbol.parents.length > 0) refuseType(type);
    this.noteDeclaration(symbol);
    const hasValues = isDeclaredInhabited(symbol);
    const sort = this.query.declareSort(symbol.name);
    const made = { type, sort, isInhabited: hasValues ? TRUE : this.query.declare("inhabited", "Bool") };
    this.abstracts.push(made);
    return made;
  }

  private datatype(type: Known): Datatype {
    const found = this.datatypes.find((datatype) => sameShape(datatype.type, type));
    if (found) return found;
    const { symbol, tag } = type;
    if (
      (tag !== "tuple" && symbol?.form !== "datatype") ||
      isElided(symbol) ||
      this.datatypes.length > MAX_DATATYPES
    ) {
      refuseType(type);
    }
    if (symbol) this.noteDeclaration(symbol);
    const datatype = {
      type,
      sort: this.query.symbol(symbol?.name ?? "Tuple"),
      variants: this.variants(type),
    };
    this.datatypes.push(datatype);
    const outermost = this.undeclared.push(datatype) === 1;
    try {
      for (const { fields } of datatype.variants) for (const field of fields) this.of(field.type);
    } catch (thrown) {
      const abandoned = new Set(this.undeclared.splice(0));
      this.datatypes = this.datatypes.filter((other) => !abandoned.has(other));
      throw thrown;
    }
    if (outermost) this.declare(this.undeclared.splice(0));
    return datatype;
  }

  private variants(type: Known): Variant[] {
    const field = (name: string, own: Type): Variant["fields"][number] => ({
      name,
      selector: this.query.symbol(name),
      type: own,
    });
    if (!type.symbol)
      return [
        {
          symbol: this.query.symbol("tuple"),
          fields: type.args.map((arg, index) => field(String(index), arg)),
        },
      ];
    return type.symbol.constructors.map((origin) => ({
      symbol: this.query.symbol(origin.name),
      origin,
      fields: origin.fields.map(({ name, type: own }) => field(name, substitute(own, substitutionOf(type)))),
    }));
  }

  private declare(group: Datatype[]): void {
    const list = (items: string[]): string => `(${items.join(" ")})`;
    const variant = ({ symbol, fields }: Variant): string =>
      list([symbol, ...fields.map(({ selector, type }) => list([selector, this.of(type)]))]);
    const heads = group.map(({ sort }) => list([sort, "0"]));
    const bodies = group.map(({ variants }) => list(variants.map(variant)));
    this.query.add(apply("declare-datatypes", list(heads), list(bodies)));
    for (const { symbol, fields } of group.flatMap(({ variants }) => variants))
      this.collections.compareArguments(
        symbol,
        fields.map(({ type }) => this.of(type)),
      );
  }
}

/** Whether two types have the same sort. */
export function sameShape(a: Type, b: Type): boolean {
  const left = shape(a);
  const right = shape(b);
  if (isAbstract(left)) return identical(left, right);
  return sameHead(left, right) && left.args.every((arg, index) => sameShape(arg, argument(right, index)));
}

export function isVariant({ symbol }: Variant, value: Term): Term {
  return apply(`(_ is ${symbol})`, value);
}

/** Z3 takes functions with the same values for equal, and Dafny leaves that open. */
export function requireEquality(type: Type): void {
  if (mentions(type, ({ tag }) => tag === "arrow"))
    noEncoding(`Fixity cannot have Z3 compare values of type ${quoted(type)}`);
}
