import { Rational } from "../../../machine/rational";
import { NATURAL, POSITIVE, STRING, WIDE_STRING, WIDE_WIDE_STRING } from "../ir/standard-subtypes";
import {
  BOOLEAN,
  CHARACTER,
  type EnumerationType,
  FLOAT,
  INTEGER,
  LONG_LONG_FLOAT,
  plain,
  signedRange,
  type Type,
} from "../ir/types";
import { literalOf, Package } from "../scopes/package";
import { CONSTRAINT_ERROR, PROGRAM_ERROR } from "../values/exceptions";
import { CONTROLS } from "../values/images";

// The package `Standard`, as GNAT has it on a 64-bit machine.

BOOLEAN.operations = ["False", "True"].map((name, position) =>
  literalOf(BOOLEAN as EnumerationType, name, position),
);

export function signedType(name: string, bits: number): Type {
  return { category: "integer", name, base: signedRange(bits) };
}

export const INTEGER_TYPES = {
  Short_Short_: signedType("Short_Short_Integer", 8),
  Short_: signedType("Short_Integer", 16),
  "": INTEGER,
  Long_: signedType("Long_Integer", 64),
  Long_Long_: signedType("Long_Long_Integer", 64),
  Long_Long_Long_: signedType("Long_Long_Long_Integer", 128),
};

export const FLOAT_TYPES = {
  Short_: { category: "float", name: "Short_Float", width: 32 },
  "": FLOAT,
  Long_: { category: "float", name: "Long_Float", width: 64 },
  Long_Long_: LONG_LONG_FLOAT,
} satisfies Record<string, Type>;

const NANOSECOND = Rational.of(1, 1e9);
const DURATION: Type = {
  category: "fixed",
  name: "Duration",
  small: NANOSECOND,
  delta: NANOSECOND,
  counts: signedRange(64),
};

export function standard(unit: Package): void {
  const strings = [STRING, WIDE_STRING, WIDE_WIDE_STRING];
  const types = [
    BOOLEAN,
    DURATION,
    CHARACTER,
    WIDE_STRING.component.type,
    ...strings,
    ...Object.values(INTEGER_TYPES),
    ...Object.values(FLOAT_TYPES),
  ];
  unit.subtypes(...types.map((type) => ({ ...plain(type) })), NATURAL, POSITIVE);
  unit.subtypes({ ...WIDE_WIDE_STRING.component, size: 32 });
  unit.exceptions(
    CONSTRAINT_ERROR,
    PROGRAM_ERROR,
    ...["Storage_Error", "Tasking_Error"].map((name) => ({ name, fullName: name })),
  );
  unit.scope.add("Standard", { is: "package", scope: unit.scope });

  const ascii = new Package("ASCII");
  asciiNames(
    ascii,
    `Exclam=! Quotation=" Sharp=# Dollar=$ Percent=% Ampersand=& Colon=: Semicolon=; Query=? At_Sign=@
    L_Bracket=[ Back_Slash=\\ R_Bracket=] Circumflex=^ Underline=_ Grave=\` L_Brace={ Bar=| R_Brace=} Tilde=~`,
  );
  unit.scope.add("ASCII", { is: "package", scope: ascii.scope });
}

/** The control characters, the small letters, and the signs that are given as `Name=c`. */
export function asciiNames(unit: Package, signs: string): void {
  for (const [code, name] of [...CONTROLS.entries(), [127, "DEL"] as const])
    unit.constant(name, CHARACTER, code);
  for (const letter of "abcdefghijklmnopqrstuvwxyz")
    unit.constant(`LC_${letter}`, CHARACTER, letter.charCodeAt(0));
  for (const sign of signs.split(/\s+/))
    unit.constant(sign.slice(0, -2), CHARACTER, sign.charCodeAt(sign.length - 1));
}
