import { cannotTell } from "../../../machine/fault";
import { Rational } from "../../../machine/rational";
import { enumeration, type Form, type NumberShape, record, type Shape, variant } from "../../shape";
import type { Class } from "../check/names/classes";
import type { Environment } from "../check/names/environment";
import { type ClassType, type FunctionType, known, type Type, typeOfClass } from "../check/types";
import { substitute, substitutionOf } from "../check/types/substitution";
import { typeText } from "../check/types/text";
import { quoted, unescape } from "../syntax/escapes";
import { has } from "../syntax/tree";

const INT: NumberShape = {
  kind: "number",
  meaning: "quantity",
  low: 1n - 2n ** 63n,
  high: 2n ** 63n - 1n,
  write: String,
};
const CHAR: NumberShape = {
  kind: "number",
  meaning: "character",
  low: 32n,
  high: 126n,
  write: (code) => quoted(String.fromCodePoint(Number(code)), "'"),
};

const PRIMITIVES: Record<string, Shape | undefined> = {
  Int: INT,
  Float: {
    kind: "number",
    meaning: "quantity",
    scale: 4n,
    write: (quarters) => Rational.of(quarters, 4).toDecimal() ?? "",
  },
  Bool: enumeration(["false", "true"]),
  Void: enumeration(["void"]),
  Char: CHAR,
  String: {
    kind: "list",
    element: CHAR,
    write: (characters) => quoted(characters.map((one) => unescape(one.slice(1, -1))).join(""), '"'),
  },
};

/** The collections, and the class that stands for each abstract one. */
const COLLECTIONS: Record<string, string | undefined> = {
  Array: "Array",
  Vector: "Vector",
  List: "List",
  Set: "Set",
  Map: "Map",
  Sequence: "Array",
};

export function qualified({
  scope,
  node,
}: Pick<Class, "scope"> & { node: { name: { text: string }; global?: boolean } }): string {
  return scope.module && !node.global ? `${scope.module}.${node.name.text}` : node.name.text;
}

/** The shapes of one document's types. They are only written, never built. */
export class Shapes {
  private readonly byText = new Map<string, Shape>();

  constructor(private readonly environment: Environment) {}

  readonly of = (written: Type): Shape => {
    const type = known(written);
    if (type.kind === "function") return this.lambdas(type);
    if (type.kind !== "class")
      return cannotTell(`Fixity cannot make up values of type \`${typeText(type)}\``);
    const key = `${qualified(type.class)} ${typeText(type)}`;
    const shape = this.byText.get(key) ?? this.objects(type);
    this.byText.set(key, shape);
    return shape;
  };

  private lambdas({ parameters, result, named }: FunctionType): Shape {
    if (named) cannotTell("Fixity cannot make up a function with named parameters");
    const head = (first: string): string =>
      `(${parameters.map((_, index) => (index === 0 ? first : "_")).join(", ")}) ~> `;
    const [first] = parameters;
    const keepsType = first !== undefined && typeText(first.type) === typeText(result);
    const step = keepsType && typeText(result) === "Int" ? "x + 1" : "x";
    return variant(() => [
      { fields: [this.of(result)], write: ([value = ""]) => head("_") + value },
      ...(keepsType ? [{ fields: [], write: () => head("x") + step }] : []),
    ]);
  }

  private objects(type: ClassType): Shape {
    const { class: of, arguments: types, mode } = type;
    const mutable = mode === "mutable" && of.mutable ? "mutable " : "";
    const primitive = of.isPrimitive ? PRIMITIVES[of.name] : undefined;
    const collection = of.scope.inLibrary ? COLLECTIONS[of.name] : undefined;
    if (primitive) return primitive;
    if (of.is("Tuple"))
      return record({ fields: types.map(this.of), write: (items) => `(${items.join(", ")})` });
    if (!collection)
      return variant(() =>
        this.kindsOf(of).map((kind) => this.construction(typeOfClass(kind, types), mutable)),
      );
    return {
      kind: "list",
      element: record({ fields: types.map(this.of), write: (parts) => parts.join(" => ") }),
      distinct: collection === "Set" || collection === "Map" ? "keys" : undefined,
      write: (items) => `${mutable}${collection}[${items.join(", ")}]`,
    };
  }

  /** The concrete classes at or below one, those without fields first. */
  private kindsOf(of: Class): Class[] {
    const { environment } = this;
    const candidates = of.is("Option")
      ? ["None", "Some"].map((name) => environment.builtIn(name))
      : [of, ...environment.entities];
    const isUsable = (kind: Class): boolean =>
      kind.sort === "concrete" &&
      kind.ancestors.has(of) &&
      kind.generics.length === of.generics.length &&
      !has(kind.node, "native") &&
      !kind.constructors.some((list) => has(list, "private") || has(list, "protected"));
    const kinds = [...new Set(candidates)].filter((entity) => entity.kind === "class").filter(isUsable);
    return kinds.sort((a, b) => a.fields.length - b.fields.length);
  }

  private construction(type: ClassType, mutable: string): Form {
    const { fields, named } = type.class;
    const labelled = (text: string, index: number): string => `${fields[index]?.name ?? ""} => ${text}`;
    return {
      fields: fields.map((field) => this.of(substitute(field.type, substitutionOf(type)))),
      write: (texts) =>
        mutable +
        qualified(type.class) +
        (named ? `{${texts.map(labelled).join(", ")}}` : `(${texts.join(", ")})`),
    };
  }
}
