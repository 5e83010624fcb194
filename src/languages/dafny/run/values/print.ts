import { Fault } from "../../../../machine/fault";
import { Float } from "../../../../machine/float";
import { Rational } from "../../../../machine/rational";
import { Sequence } from "../../../../machine/sequence";
import { enclosed, type Pieces } from "../../../../machine/text";
import { Character, Compound, type Value } from "../../../../machine/value";
import type { Constructor, TypeSymbol } from "../../check/names/symbols";
import { argument, mentions, shape, type Type } from "../../check/types";
import { Collection, type Data, Unset } from "./data";
import { shortestDigits } from "./floats";
import { Instance } from "./heap";
import { printedReal } from "./reals";
import { repeated, sortedEntries } from "./show";

const ESCAPES = new Map(
  Object.entries({
    "\n": "\\n",
    "\r": "\\r",
    "\t": "\\t",
    "\0": "\\0",
    "'": "\\'",
    '"': '\\"',
    "\\": "\\\\",
  }),
);

function escaped({ text }: Character): string {
  return ESCAPES.get(text) ?? text;
}

function isString(type: Type): boolean {
  return shape(type).tag === "seq" && shape(argument(shape(type))).tag === "char";
}

/** What `print` writes for one argument, as Dafny's C# back end does. */
export function printed(value: Value, type: Type): Pieces {
  return isString(type)
    ? [Array.from(value as Sequence<Character>, ({ text }) => text).join("")]
    : pieces(value, type);
}

function* pieces(value: Value, type?: Type): Pieces {
  if (typeof value !== "object" || value === null) yield String(value);
  else if (value instanceof Character) yield `'${escaped(value)}'`;
  else if (value instanceof Rational) yield printedReal(value);
  else if (value instanceof Float) yield printedFloat(value);
  else if (value instanceof Sequence) yield enclosed("[", value as Sequence, (item) => pieces(item), "]");
  else if (value instanceof Collection) yield collection(value as Collection);
  else if (value instanceof Compound)
    yield typeof value.tag === "string" ? tuple(value as Compound<string>) : data(value as Data, type);
  else if (value instanceof Unset) yield pieces(value.fallback);
  else if (value instanceof Instance && value.type.symbol)
    yield `${value.type.symbol.module.path || "_module"}.${value.type.symbol.name}`;
  else throw new Fault("unsupported", "What Dafny prints for this value depends on the target language");
}

function printedFloat(float: Float): string {
  if (!Number.isFinite(float.value)) return String(float.value);
  if (float.value === 0) return Object.is(float.value, -0) ? "-0" : "0";
  const shortest = Number(shortestDigits(float));
  const [mantissa = "", exponent = ""] = shortest.toExponential().split("e");
  const plain = Number(exponent) > -5 && Number(exponent) < (float.width === 32 ? 7 : 15);
  return plain ? String(shortest) : `${mantissa}E${exponent.charAt(0)}${exponent.slice(1).padStart(2, "0")}`;
}

function collection(value: Collection): Pieces {
  const entries = sortedEntries(value);
  if (value.kind === "map")
    return enclosed("map[", entries, ([key, item]) => [pieces(key), " := ", pieces(item)], "]");
  return enclosed(value.kind === "set" ? "{" : "multiset{", repeated(entries), (item) => pieces(item), "}");
}

function tuple({ tag, fields }: Compound<string>): Pieces {
  const kept = fields.filter((_, index) => tag[index] !== "g");
  return kept.length === 1 ? pieces(kept[0]) : enclosed("(", kept, (item) => pieces(item), ")");
}

function data({ tag: constructor, fields }: Data, type: Type | undefined): Pieces {
  const { owner } = constructor;
  const kept = constructor.fields.flatMap((field, index) =>
    field.ghost ? [] : [{ type: field.type, value: fields[index] }],
  );
  const [only] = kept;
  if (only && isErased(owner, constructor)) return type ? printed(only.value, only.type) : pieces(only.value);
  const name = [owner.module.name, owner.name, constructor.name].filter(Boolean).join(".");
  if (kept.length === 0 || owner.form === "codatatype") return [name];
  const field = ({ type: declared, value }: (typeof kept)[number]): Pieces =>
    isString(declared) ? [`"${Array.from(value as Sequence<Character>, escaped).join("")}"`] : pieces(value);
  return enclosed(`${name}(`, kept, field, ")");
}

/** A datatype that only wraps one value is compiled away. */
function isErased(owner: TypeSymbol, constructor: Constructor): boolean {
  const [field, ...more] = constructor.fields.filter(({ ghost }) => !ghost);
  const alone = owner.constructors.every((other) => other === constructor || other.node.ghost);
  const plain =
    owner.parents.length === 0 &&
    [...owner.members.values()].every(
      ({ form, isStatic, ghost }) => form !== "constant" || isStatic || ghost,
    );
  return (
    owner.form === "datatype" &&
    alone &&
    plain &&
    more.length === 0 &&
    field !== undefined &&
    !mentions(field.type, ({ symbol }) => symbol === owner)
  );
}
