import { charge, checkElements } from "../../../../machine/limits";
import { NATURAL, POSITIVE, WIDE_STRING, WIDE_WIDE_STRING } from "../../ir/standard-subtypes";
import { type ArrayType, CHARACTER, plain, type Subtype } from "../../ir/types";
import { enumeration, optional, type Package, type ParameterProfile } from "../../scopes/package";
import { type ArrayValue, textOf } from "../../values";
import { type AdaException, raise } from "../../values/exceptions";

// What fixed, bounded and unbounded strings have in common, on texts whose first character has the index `first`.

const LENGTH_ERROR: AdaException = { name: "Length_Error" };
const PATTERN_ERROR: AdaException = { name: "Pattern_Error" };
const INDEX_ERROR: AdaException = { name: "Index_Error" };

export const ALIGNMENT = enumeration("Alignment", ["Left", "Right", "Center"]);
export const TRUNCATION = enumeration("Truncation", ["Left", "Right", "Error"]);
const DIRECTION = enumeration("Direction", ["Forward", "Backward"]);
const TRIM_END = enumeration("Trim_End", ["Left", "Right", "Both"]);
export const LEFT = 0;
export const RIGHT = 1;
export const ERROR = 2;
const FORWARD = 0;

export const DROP = optional(TRUNCATION, ERROR);

export function strings(unit: Package): void {
  unit.subtypes(ALIGNMENT, TRUNCATION, DIRECTION, TRIM_END, enumeration("Membership", ["Inside", "Outside"]));
  unit.exceptions(LENGTH_ERROR, PATTERN_ERROR, INDEX_ERROR, { name: "Translation_Error" });
  unit.constant("Space", CHARACTER, 32);
  unit.constant("Wide_Space", WIDE_STRING.component.type, 32);
  unit.constant("Wide_Wide_Space", WIDE_WIDE_STRING.component.type, 32);
}

export interface Source {
  text: string;
  first: number;
}

/** The place of an index, which may be one past the end if `slack` is 1. */
export function offsetOf({ text, first }: Source, index: number, slack: 0 | 1): number {
  if (index >= first && index < first + text.length + slack) return index - first;
  return raise(
    INDEX_ERROR,
    `The index ${index} is outside the string's bounds ${first} .. ${first + text.length - 1}`,
  );
}

export function repeat(count: number, text: string): string {
  checkElements(count * text.length);
  charge(count * text.length);
  return text.repeat(count);
}

/** Cuts a text down to a length, on the side that `drop` names. */
export function fit(text: string, length: number, drop: number): string {
  if (text.length <= length) return text;
  if (drop === ERROR)
    raise(LENGTH_ERROR, `A text of length ${text.length} does not fit a string of length ${length}`);
  return drop === LEFT ? text.slice(text.length - length) : text.slice(0, length);
}

function replaceSlice(source: Source, low: number, high: number, by: string): string {
  const { text, first } = source;
  const start = offsetOf(source, high >= first - 1 ? Math.max(low, first) : high, 1);
  return text.slice(0, start) + by + text.slice(Math.max(start, high - first + 1));
}

function trim(text: string, side: number): string {
  let start = 0;
  let end = text.length;
  while (side !== RIGHT && text[start] === " ") start++;
  while (side !== LEFT && end > start && text[end - 1] === " ") end--;
  return text.slice(start, end);
}

function padding({ text }: Source, count: number, pad: number): string {
  return repeat(Math.max(count - text.length, 0), String.fromCharCode(pad));
}

interface Edit {
  /** The parameters after `Source`. */
  profile: ParameterProfile;
  /** Whether its result may be longer than the source. */
  grows: boolean;
  apply: (source: Source, ...values: never[]) => string;
}

export type StringKind = "Fixed" | "Bounded" | "Unbounded";

/** As in GNAT, each kind of string has its own rule for a range that reaches outside it. */
function deleteSlice(kind: StringKind, source: Source, from: number, through: number): string {
  if (from > through) return source.text;
  const isJustPastEnd = from === through && from === source.first + source.text.length;
  if (kind === "Unbounded" || (kind === "Fixed" && !isJustPastEnd))
    for (const index of [from, through]) offsetOf(source, index, 0);
  return replaceSlice(source, from, through, "");
}

export function editsOf(kind: StringKind, string: ArrayType): Record<string, Edit> {
  const Text = plain(string);
  const Pad = optional(string.component, 32);
  return {
    Replace_Slice: {
      profile: { Low: POSITIVE, High: NATURAL, By: Text },
      grows: true,
      apply: (source, low: number, high: number, by: ArrayValue) =>
        replaceSlice(source, low, high, textOf(by)),
    },
    Insert: {
      profile: { Before: POSITIVE, New_Item: Text },
      grows: true,
      apply: (source, before: number, item: ArrayValue) =>
        replaceSlice(source, before, before - 1, textOf(item)),
    },
    Overwrite: {
      profile: { Position: POSITIVE, New_Item: Text },
      grows: true,
      apply: (source, position: number, item: ArrayValue) => {
        const start = offsetOf(source, position, 1);
        return source.text.slice(0, start) + textOf(item) + source.text.slice(start + item.length);
      },
    },
    Delete: {
      profile: { From: POSITIVE, Through: NATURAL },
      grows: false,
      apply: (source, from: number, through: number) => deleteSlice(kind, source, from, through),
    },
    Trim: { profile: { Side: TRIM_END }, grows: false, apply: ({ text }, side: number) => trim(text, side) },
    Head: {
      profile: { Count: NATURAL, Pad },
      grows: true,
      apply: (source, count: number, pad: number) =>
        source.text.slice(0, count) + padding(source, count, pad),
    },
    Tail: {
      profile: { Count: NATURAL, Pad },
      grows: true,
      apply: (source, count: number, pad: number) =>
        padding(source, count, pad) + fit(source.text, count, LEFT),
    },
  };
}

function patternOf(pattern: ArrayValue): string {
  return textOf(pattern) || raise(PATTERN_ERROR, "The pattern is empty");
}

/** Declares `Index`, `Index_Non_Blank` and `Count`. */
export function addSearches(
  unit: Package,
  Source: Subtype,
  Text: Subtype,
  sourceOf: (value: never) => Source,
): void {
  const Going = optional(DIRECTION, FORWARD);
  const search = (
    name: string,
    profile: ParameterProfile,
    find: (source: Source, ...values: never[]) => number,
  ): void =>
    unit.function(name, { Source, ...profile }, NATURAL, (value: never, ...values: never[]) => {
      const source = sourceOf(value);
      const offset = find(source, ...values);
      return offset < 0 ? 0 : source.first + offset;
    });
  search("Index", { Pattern: Text, Going }, ({ text }, pattern: ArrayValue, going: number) =>
    going === FORWARD ? text.indexOf(patternOf(pattern)) : text.lastIndexOf(patternOf(pattern)),
  );
  search(
    "Index",
    { Pattern: Text, From: POSITIVE, Going },
    (source, pattern: ArrayValue, from: number, going: number) => {
      const { text, first } = source;
      if (text === "") return -1;
      if (going === FORWARD)
        return text.indexOf(patternOf(pattern), from < first ? offsetOf(source, from, 0) : from - first);
      return text.slice(0, from < first ? 0 : offsetOf(source, from, 0) + 1).lastIndexOf(patternOf(pattern));
    },
  );
  search("Index_Non_Blank", { Going }, ({ text }, going: number) =>
    going === FORWARD ? text.search(/[^ ]/) : trim(text, RIGHT).length - 1,
  );
  unit.function(
    "Count",
    { Source, Pattern: Text },
    NATURAL,
    (value: never, pattern: ArrayValue) => sourceOf(value).text.split(patternOf(pattern)).length - 1,
  );
}

/** What needs `Ada.Strings.Maps`. */
export const WITH_MAPS = "Index Index_Non_Blank Count Trim Find_Token Translate";
