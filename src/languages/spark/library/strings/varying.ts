import { cannotTell, Fault } from "../../../../machine/fault";
import { charge, checkElements } from "../../../../machine/limits";
import { integerSubtype, NATURAL, POSITIVE, STRING, WIDE_WIDE_STRING } from "../../ir/standard-subtypes";
import { type ArrayType, BOOLEAN, INTEGER, plain, type Subtype } from "../../ir/types";
import { type Package, type ParameterProfile, passed } from "../../scopes/package";
import type { Scope } from "../../scopes/scope";
import { spellingOf } from "../../syntax/operators";
import { ArrayValue, stringOf, textOf } from "../../values";
import { comparer, COMPARISONS } from "../../values/comparisons";
import { brief } from "../../values/show";
import { printer } from "../text-io";
import {
  addSearches,
  DROP,
  editsOf,
  ERROR,
  fit,
  offsetOf,
  repeat,
  type Source,
  type StringKind,
  WITH_MAPS,
} from "./editing";

// Bounded and unbounded strings. Their values are the machine's own strings.

export function unboundedStrings(unit: Package, characters: ArrayType): void {
  const string = varyingStrings(unit, "Unbounded", characters, undefined);
  unit.function(`To_${string.name}`, { Length: NATURAL }, string, () =>
    cannotTell("The characters of this string have no values yet"),
  );
  unit.lacks(`${characters.name}_Access Free Set_${string.name} Unbounded_Slice`);
}

/** `Ada.Text_IO.Unbounded_IO`, for the type that `strings` declares. */
export function unboundedIo(unit: Package, strings: Scope, characters: ArrayType): void {
  const [entity] = strings.own(`unbounded_${characters.name.toLowerCase()}`);
  if (entity?.is !== "subtype") return;
  printer(unit, "Put", { Item: entity.subtype }, (_, text: string) => text);
  printer(unit, "Put_Line", { Item: entity.subtype }, (_, text: string) => `${text}\n`);
  unit.lacks("Get_Line");
}

export function boundedStrings(unit: Package): void {
  const instantiate = (instance: Package, most: number): void => {
    varyingStrings(instance, "Bounded", STRING, most);
    instance.constant("Max_Length", INTEGER, most);
    instance.subtypes(integerSubtype("Length_Range", 0, most));
    instance.lacks("Set_Bounded_String Bounded_Slice Replicate Append");
  };
  unit.generic("Generic_Bounded_Length", { formals: [{ name: "Max" }], instantiate });
}

/** A string of any kind, or a character. */
type StringOperand = string | ArrayValue | number;

function textIn(piece: StringOperand): string {
  if (piece instanceof ArrayValue) return textOf(piece);
  const text = typeof piece === "number" ? String.fromCodePoint(Math.min(piece, 0x10ffff)) : piece;
  charge(text.length);
  return text;
}

function sourceOf(text: string): Source {
  return { text: textIn(text), first: 1 };
}

function varyingStrings(
  unit: Package,
  kind: StringKind,
  characters: ArrayType,
  most: number | undefined,
): Subtype {
  const name = `${kind}_${characters.name}`;
  const Text = plain(characters);
  const show = (text: string): string => `To_${name} (${brief(Text.type, stringOf(text))})`;
  const Source = unit.type({ category: "private", name, show }, "");
  const changed = passed("in out", Source);
  const dropping: ParameterProfile = most === undefined ? {} : { Drop: DROP };
  const limited = (text: string, drop = ERROR): string => {
    checkElements(text.length);
    // Such a character would count twice.
    if (characters === WIDE_WIDE_STRING && /[\ud800-\udfff]/.test(textIn(text)))
      throw new Fault("unsupported", "Fixity keeps no characters beyond U+FFFF in an unbounded string");
    return fit(text, most ?? Infinity, drop);
  };
  const character = characters.component;

  unit.constant(`Null_${name}`, Source.type, "");
  unit.function(`To_${name}`, { Source: Text, ...dropping }, Source, (text: ArrayValue, drop?: number) =>
    limited(textOf(text), drop),
  );
  unit.function(`To_${characters.name}`, { Source }, Text, (text: string) => stringOf(textIn(text)));
  unit.function("Length", { Source }, NATURAL, (text: string) => text.length);
  unit.function("Element", { Source, Index: POSITIVE }, character, (text: string, index: number) =>
    text.charCodeAt(offsetOf({ text, first: 1 }, index, 0)),
  );
  unit.procedure(
    "Replace_Element",
    { Source: changed, Index: POSITIVE, By: character },
    (text: string, index: number, by: number) => [
      text.slice(0, offsetOf(sourceOf(text), index, 0)) + textIn(by) + text.slice(index),
    ],
  );
  unit.function(
    "Slice",
    { Source, Low: POSITIVE, High: NATURAL },
    Text,
    (text: string, low: number, high: number) => {
      const source = sourceOf(text);
      const start = offsetOf(source, low, 1);
      const { store } = stringOf(text.slice(start, high === 0 ? 0 : offsetOf(source, high, 0) + 1));
      return new ArrayValue([{ low, high }], store);
    },
  );
  for (const [edit, { profile, grows, apply }] of Object.entries(editsOf(kind, characters))) {
    const all = { ...profile, ...(grows ? dropping : {}) };
    const result = (text: string, ...values: never[]): string =>
      limited(apply(sourceOf(text), ...values), values[Object.keys(profile).length]);
    unit.function(edit, { Source, ...all }, Source, result);
    unit.procedure(edit, { Source: changed, ...all }, (text: string, ...values: never[]) => [
      result(text, ...values),
    ]);
  }
  for (const other of [Source, Text, character]) {
    const join = (left: StringOperand, right: StringOperand, drop?: number): string =>
      limited((typeof left === "string" ? left : textIn(left)) + textIn(right), drop);
    unit.procedure(
      "Append",
      { Source: changed, New_Item: other, ...dropping },
      (...values: Parameters<typeof join>) => [join(...values)],
    );
    unit.function('"&"', { Left: Source, Right: other }, Source, join);
    if (other !== Source) unit.function('"&"', { Left: other, Right: Source }, Source, join);
    unit.function('"*"', { Left: NATURAL, Right: other }, Source, (count: number, piece: StringOperand) =>
      limited(repeat(count, textIn(piece))),
    );
  }
  addComparisons(unit, Source, Text);
  addSearches(unit, Source, Text, sourceOf);
  unit.lacks(WITH_MAPS);
  return Source;
}

function addComparisons(unit: Package, string: Subtype, Text: Subtype): void {
  const pairs = [
    [string, string],
    [string, Text],
    [Text, string],
  ] as const;
  for (const [Left, Right] of pairs) {
    for (const name of COMPARISONS) {
      // JavaScript orders strings as Ada does.
      const test = comparer(name, INTEGER) as (a: string, b: string) => boolean;
      unit.function(
        `"${spellingOf(name)}"`,
        { Left, Right },
        plain(BOOLEAN),
        (a: StringOperand, b: StringOperand) => test(textIn(a), textIn(b)),
      );
    }
  }
}
