import type { Query } from "../../../solver/query";
import { apply, bitVectorSort, noEncoding, type Sort, type Term } from "../../../solver/terms";
import { type Constructor, isElided } from "../check/names/symbols";
import {
  argument,
  type Known,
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

/** Declares one SMT datatype for each instance of a Dafny one. Characters are their codes, and sets are arrays. */
export class Sorts {
  private readonly datatypes: Datatype[] = [];
  /** Those that are being worked out. They may refer to each other, so they are declared together. */
  private undeclared: Datatype[] = [];

  constructor(private readonly query: Query) {}

  of(type: Type): Sort {
    const known = shape(type);
    const { tag, size = 0 } = known;
    if (tag === "bool") return "Bool";
    if (tag === "int" || tag === "char") return "Int";
    if (tag === "real") return "Real";
    if (tag === "bv" && size > 0) return bitVectorSort(size);
    if (tag === "seq") return apply("Seq", this.elementSort(known));
    if (tag === "set" || tag === "iset") return apply("Array", this.elementSort(known), "Bool");
    return this.datatype(known).sort;
  }

  variantsOf(type: Type): Variant[] {
    return this.datatype(shape(type)).variants;
  }

  private elementSort(collection: Known): Sort {
    const element = argument(collection);
    if (
      mentions(element, ({ symbol }) => this.undeclared.some(({ type }) => symbol && type.symbol === symbol))
    ) {
      noEncoding(`Fixity cannot give Z3 a datatype that contains itself through ${quoted(collection)}`);
    }
    if (this.undeclared.length === 0) return this.of(element);
    const outer = this.undeclared;
    this.undeclared = [];
    const sort = this.of(element);
    this.undeclared = outer;
    return sort;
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
      noEncoding(`Fixity cannot give Z3 values of type ${quoted(type)}`);
    }
    const datatype = {
      type,
      sort: this.query.symbol(symbol?.name ?? "Tuple"),
      variants: this.variants(type),
    };
    this.datatypes.push(datatype);
    const outermost = this.undeclared.push(datatype) === 1;
    for (const { fields } of datatype.variants) for (const field of fields) this.of(field.type);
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
  }
}

/** Whether two types have the same sort. */
export function sameShape(a: Type, b: Type): boolean {
  const left = shape(a);
  const right = shape(b);
  return sameHead(left, right) && left.args.every((arg, index) => sameShape(arg, argument(right, index)));
}

export function isVariant({ symbol }: Variant, value: Term): Term {
  return apply(`(_ is ${symbol})`, value);
}
