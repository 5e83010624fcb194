import { invoke, type Steps } from "../../../machine/code";
import { cannotTell } from "../../../machine/fault";
import { Sequence } from "../../../machine/sequence";
import { Compound, type Value } from "../../../machine/value";
import { enumeration, type Form, type ListShape, record, type Shape, variant } from "../../shape";
import { inherits } from "../check/names/lookup";
import type { Constructor, TypeSymbol } from "../check/names/symbols";
import {
  argument,
  declared,
  type Known,
  layersOf,
  shape,
  substitute,
  substitutionOf,
  type Type,
} from "../check/types";
import { quoted } from "../check/types/text";
import type { Compiler } from "../run/compiler";
import { emitTest } from "../run/types/constraints";
import { mapOf, multisetOf, setOf } from "../run/values/collections";
import { ghostMask, tupleOf } from "../run/values/data";
import { unquote, quote } from "../syntax/escapes";
import { arrayContents, arrayDeclaration } from "./arrays";
import { closureOf } from "./calls";
import { functions } from "./functions";
import { argumentList, qualified, topLevelType } from "./names";
import { boundedIntegers, CHARACTER, integers, reals } from "./numbers";
import { objectDeclaration, Objects } from "./objects";

const BOOLEAN = enumeration(["false", "true"], [false, true]);
const NULL: Form = { fields: [], write: () => "null", build: () => null };

/** The shapes of one document's types. */
export class Shapes {
  readonly objects: Objects;
  private readonly known = new Map<string, Shape>();

  constructor(private readonly compiler: Compiler) {
    this.objects = new Objects(compiler, this.of);
  }

  readonly of = (type: Type): Shape => {
    const key = topLevelType(type);
    const found = this.known.get(key) ?? this.constrained(type, this.unconstrained(type));
    this.known.set(key, found);
    return found;
  };

  /** An object that is not `null`. */
  reference(type: Known, assignable = true): Shape {
    const key = topLevelType({ ...type, nullable: false });
    if (type.tag === "array") {
      const target = arrayContents(this.compiler, type, this.of(argument(type)));
      return {
        kind: "reference",
        type: key,
        target,
        declare: (name, text) => arrayDeclaration(type, name, text),
      };
    }
    if (type.symbol?.form === "class")
      return {
        kind: "reference",
        type: key,
        target: this.objects.shape({ ...type, nullable: false }, assignable),
        declare: objectDeclaration,
      };
    const classes = this.compiler.model.typeSymbols
      .filter((symbol) => symbol.form === "class" && symbol.parameters.length === 0)
      .map((symbol) => declared(symbol))
      .filter(
        (candidate) => type.tag === "object" || (type.args.length === 0 && inherits(candidate, type.symbol)),
      );
    return variant(() => classes.map((implementation) => wrapping(this.of(implementation))));
  }

  private constrained(type: Type, plain: Shape): Shape {
    const layer = layersOf(type).find(
      ({ symbol }) => symbol && "constraint" in symbol.node && symbol.node.constraint,
    );
    if (!layer?.symbol) return plain;
    const value = {};
    const test = closureOf(this.compiler, layer.symbol, [value], (e) =>
      emitTest(e, value, shape(type), type, e.code.code.source),
    );
    return { ...plain, admits: (candidate) => invoke(test, candidate) as Steps<boolean> };
  }

  private unconstrained(type: Type): Shape {
    const known = shape(type);
    switch (known.tag) {
      case "bool":
        return BOOLEAN;
      case "char":
        return CHARACTER;
      case "int":
      case "bv":
      case "ORDINAL":
        return boundedIntegers(this.compiler.model, type);
      case "real":
      case "fp":
        return reals(known);
      case "seq":
        return this.sequences(argument(known));
      case "set":
      case "iset":
        return {
          ...this.list(argument(known), known.tag === "set" ? "{" : "iset{", "}", setOf),
          distinct: "elements",
        };
      case "multiset":
        return this.list(argument(known), "multiset{", "}", multisetOf);
      case "map":
      case "imap":
        return this.maps(known);
      case "tuple":
        return this.tuples(known);
      case "arrow":
        return functions(known, this.of);
      default:
        return this.named(known);
    }
  }

  private named(type: Known): Shape {
    const { symbol, tag } = type;
    if (symbol && symbol.constructors.length > 0) {
      return variant(() => simplestFirst(symbol).map((constructor) => this.constructed(constructor, type)));
    }
    // No text can name a value of an abstract type, but a run can only compare such values anyway.
    if (symbol?.form === "abstract") return { ...integers(), write: () => "…" };
    const isObject =
      tag === "array" || tag === "object" || symbol?.form === "class" || symbol?.form === "trait";
    if (!isObject) return cannotTell(`Fixity cannot make up values of type ${quoted(type)}`);
    if (!type.nullable) return this.reference(type);
    return variant(() => [NULL, wrapping(this.of({ ...type, nullable: false }))]);
  }

  private constructed(constructor: Constructor, type: Known): Form {
    const { owner, name, fields } = constructor;
    const isUnique = owner.module.constructors.get(name)?.length === 1 && !owner.module.entities.has(name);
    const written = isUnique && !owner.module.path ? name : `${qualified(owner)}.${name}`;
    return {
      fields: fields.map((field) => this.of(substitute(field.type, substitutionOf(type)))),
      write: (texts) => (fields.length > 0 ? written + argumentList(fields, texts) : written),
      build: (values) => new Compound(constructor, values),
    };
  }

  private list(element: Type, open: string, close: string, build: (values: Value[]) => Value): ListShape {
    return {
      kind: "list",
      element: this.of(element),
      write: (items) => open + items.join(", ") + close,
      build,
    };
  }

  private sequences(element: Type): ListShape {
    const list = this.list(element, "[", "]", (values) => Sequence.of(values));
    if (shape(element).tag !== "char") return list;
    return { ...list, write: (characters) => quote(characters.map(unquote).join(""), '"') };
  }

  private maps(type: Known): ListShape {
    return {
      kind: "list",
      distinct: "keys",
      element: record({
        fields: type.args.map(this.of),
        write: (pair) => pair.join(" := "),
        build: (pair) => pair,
      }),
      write: (entries) => `${type.tag}[${entries.join(", ")}]`,
      build: (entries) => mapOf(entries as [Value, Value][]),
    };
  }

  private tuples({ args, ghosts }: Known): Shape {
    return record({
      fields: args.map(this.of),
      write: (items) =>
        `(${items.map((item, index) => (ghosts?.[index] ? `ghost ${item}` : item)).join(", ")})`,
      build: (items) => tupleOf(items, ghostMask(ghosts)),
    });
  }
}

function wrapping(inner: Shape): Form {
  return { fields: [inner], isTransparent: true, write: ([text = ""]) => text, build: ([value]) => value };
}

const MAX_HEIGHT = 5;

/** By how many constructors must nest in the smallest value that begins with each. Recursive ones come last. */
function simplestFirst(owner: TypeSymbol): Constructor[] {
  const known = Array.from({ length: MAX_HEIGHT }, () => new Map<TypeSymbol, number>());
  const heightOf = ({ fields }: Constructor, depth: number): number =>
    fields.reduce((most, { type }) => Math.max(most, 1 + leastHeight(shape(type).symbol, depth)), 0);
  const leastHeight = (symbol: TypeSymbol | undefined, depth: number): number => {
    if (!symbol || symbol.constructors.length === 0) return 0;
    const atDepth = known[depth];
    if (symbol === owner || !atDepth) return MAX_HEIGHT;
    const height =
      atDepth.get(symbol) ??
      symbol.constructors.reduce((least, one) => Math.min(least, heightOf(one, depth + 1)), Infinity);
    atDepth.set(symbol, height);
    return height;
  };
  return owner.constructors.toSorted((a, b) => heightOf(a, 1) - heightOf(b, 1));
}
