import { cannotTell } from "../../../../machine/fault";
import { charge, checkElements } from "../../../../machine/limits";
import { comparer } from "../../check/comparisons";
import { BOOLEAN, CHARACTER, INTEGER, plain, type Subtype } from "../../check/types";
import { brief } from "../../run/show";
import { ArrayValue, stringOf, textOf } from "../../run/values";
import { integerSubtype, type Package, passed, type Profile } from "../package";
import { NATURAL, POSITIVE } from "../standard";
import {
  addSearches,
  DROP,
  EDITS,
  ERROR,
  fit,
  offsetOf,
  repeat,
  type Source,
  TEXT,
  WITH_MAPS,
} from "./editing";

// Bounded and unbounded strings. Their values are the machine's own strings.

export function unboundedStrings(unit: Package): void {
  const string = varyingStrings(unit, "Unbounded", undefined);
  unit.function("To_Unbounded_String", { Length: NATURAL }, string, () =>
    cannotTell("The characters of this string have no values yet"),
  );
  unit.lacks("String_Access Free Set_Unbounded_String Unbounded_Slice");
}

export function boundedStrings(unit: Package): void {
  const instantiate = (instance: Package, most: number): void => {
    varyingStrings(instance, "Bounded", most);
    instance.constant("Max_Length", INTEGER, most);
    instance.subtypes(integerSubtype("Length_Range", 0, most));
    instance.lacks("Set_Bounded_String Bounded_Slice Replicate Append");
  };
  unit.generic("Generic_Bounded_Length", { formals: [{ name: "Max" }], instantiate });
}

/** A string of any kind, or a character. */
type Piece = string | ArrayValue | number;

function textIn(piece: Piece): string {
  if (piece instanceof ArrayValue) return textOf(piece);
  const text = typeof piece === "number" ? String.fromCharCode(piece) : piece;
  charge(text.length);
  return text;
}

function sourceOf(text: string): Source {
  return { text: textIn(text), first: 1 };
}

function varyingStrings(unit: Package, kind: string, most: number | undefined): Subtype {
  const name = `${kind}_String`;
  const show = (text: string): string => `To_${name} (${brief(TEXT.type, stringOf(text))})`;
  const Source = unit.type({ category: "private", name, show }, "");
  const changed = passed("in out", Source);
  const dropping: Profile = most === undefined ? {} : { Drop: DROP };
  const limited = (text: string, drop = ERROR): string => {
    checkElements(text.length);
    return fit(text, most ?? Infinity, drop);
  };
  const character = plain(CHARACTER);

  unit.constant(`Null_${name}`, Source.type, "");
  unit.function(`To_${name}`, { Source: TEXT, ...dropping }, Source, (text: ArrayValue, drop?: number) =>
    limited(textOf(text), drop),
  );
  unit.function("To_String", { Source }, TEXT, (text: string) => stringOf(textIn(text)));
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
    TEXT,
    (text: string, low: number, high: number) => {
      const source = sourceOf(text);
      const { store } = stringOf(text.slice(offsetOf(source, low, 1), offsetOf(source, high + 1, 1)));
      return new ArrayValue([{ low, high }], store);
    },
  );
  for (const [edit, { profile, grows, apply }] of Object.entries(EDITS)) {
    const all = { ...profile, ...(grows ? dropping : {}) };
    const result = (text: string, ...values: never[]): string =>
      limited(apply(sourceOf(text), ...values), values[Object.keys(profile).length]);
    unit.function(edit, { Source, ...all }, Source, result);
    unit.procedure(edit, { Source: changed, ...all }, (text: string, ...values: never[]) => [
      result(text, ...values),
    ]);
  }
  for (const other of [Source, TEXT, character]) {
    const join = (left: Piece, right: Piece, drop?: number): string =>
      limited((typeof left === "string" ? left : textIn(left)) + textIn(right), drop);
    unit.procedure(
      "Append",
      { Source: changed, New_Item: other, ...dropping },
      (...values: Parameters<typeof join>) => [join(...values)],
    );
    unit.function('"&"', { Left: Source, Right: other }, Source, join);
    if (other !== Source) unit.function('"&"', { Left: other, Right: Source }, Source, join);
    unit.function('"*"', { Left: NATURAL, Right: other }, Source, (count: number, piece: Piece) =>
      limited(repeat(count, textIn(piece))),
    );
  }
  addComparisons(unit, Source);
  addSearches(unit, Source, sourceOf);
  unit.lacks(WITH_MAPS);
  return Source;
}

function addComparisons(unit: Package, string: Subtype): void {
  const pairs = [
    [string, string],
    [string, TEXT],
    [TEXT, string],
  ] as const;
  for (const [Left, Right] of pairs) {
    for (const symbol of ["=", "/=", "<", "<=", ">", ">="]) {
      // JavaScript orders strings as Ada does.
      const test = comparer(symbol, INTEGER) as (a: string, b: string) => boolean;
      unit.function(`"${symbol}"`, { Left, Right }, plain(BOOLEAN), (a: Piece, b: Piece) =>
        test(textIn(a), textIn(b)),
      );
    }
  }
}
