import type { Value } from "../../../../machine/value";
import { NATURAL, STRING } from "../../ir/standard-subtypes";
import { CHARACTER, plain } from "../../ir/types";
import { optional, type Package, type ParameterProfile, passed } from "../../scopes/package";
import { type ArrayValue, stringOf, textOf } from "../../values";
import { overwrite } from "../../values/records";
import {
  addSearches,
  ALIGNMENT,
  DROP,
  editsOf,
  ERROR,
  fit,
  LEFT,
  repeat,
  RIGHT,
  type Source,
  TRUNCATION,
  WITH_MAPS,
} from "./editing";

const TEXT = plain(STRING);
const PAD = optional(plain(CHARACTER), 32);

function sourceOf(string: ArrayValue): Source {
  return { text: textOf(string), first: Number(string.range.low) };
}

/** What `Move` does. Without a side to drop from, it drops only padding. */
function move(text: string, target: ArrayValue, drop: number, justify: number, code: number): Value {
  const { length } = target;
  const pad = String.fromCharCode(code);
  const room = Math.max(length - text.length, 0);
  const excess = justify === LEFT ? text.slice(length) : text.slice(0, Math.max(text.length - length, 0));
  const losesPadding = drop === ERROR && justify <= RIGHT && excess.replaceAll(pad, "") === "";
  const side = justify === LEFT ? RIGHT : LEFT;
  const before = [0, room, Math.floor(room / 2)][justify] as number;
  const moved =
    repeat(before, pad) + fit(text, length, losesPadding ? side : drop) + repeat(room - before, pad);
  return overwrite(STRING, target, stringOf(moved));
}

export function fixedStrings(unit: Package): void {
  const Source = passed("in out", TEXT);
  const Justify = optional(ALIGNMENT, LEFT);
  const Pad = PAD;
  const placing = { Drop: DROP, Justify, Pad };
  unit.procedure(
    "Move",
    { Source: TEXT, Target: passed("out", TEXT), ...placing },
    (source: ArrayValue, target: ArrayValue, drop: number, justify: number, pad: number) =>
      move(textOf(source), target, drop, justify, pad),
  );
  const inPlace: Record<string, ParameterProfile> = {
    Replace_Slice: placing,
    Insert: { Drop: DROP },
    Overwrite: { Drop: optional(TRUNCATION, RIGHT) },
    Delete: { Justify, Pad },
    Trim: { Justify, Pad },
  };
  for (const [name, { profile, apply }] of Object.entries(editsOf("Fixed", STRING))) {
    unit.function(name, { Source: TEXT, ...profile }, TEXT, (source: ArrayValue, ...values: never[]) =>
      stringOf(apply(sourceOf(source), ...values)),
    );
    const more = inPlace[name];
    if (!more) continue;
    const names = Object.keys({ ...profile, ...more });
    unit.procedure(name, { Source, ...profile, ...more }, (source: ArrayValue, ...values: never[]) => {
      const given = (parameter: string, usual: number): number =>
        (values as number[])[names.indexOf(parameter)] ?? usual;
      return move(
        apply(sourceOf(source), ...values),
        source,
        given("Drop", ERROR),
        given("Justify", LEFT),
        given("Pad", 32),
      );
    });
  }
  unit.function('"*"', { Left: NATURAL, Right: TEXT }, TEXT, (count: number, text: ArrayValue) =>
    stringOf(repeat(count, textOf(text))),
  );
  unit.function('"*"', { Left: NATURAL, Right: plain(CHARACTER) }, TEXT, (count: number, code: number) =>
    stringOf(repeat(count, String.fromCharCode(code))),
  );
  addSearches(unit, TEXT, TEXT, sourceOf);
  unit.lacks(`${WITH_MAPS} Head Tail`);
}
