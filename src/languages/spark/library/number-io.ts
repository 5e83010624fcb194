import type { Integer } from "../../../machine/integer";
import type { Rational } from "../../../machine/rational";
import { STRING } from "../ir/standard-subtypes";
import { isDiscrete, plain, type Subtype, type Type } from "../ir/types";
import { type Package, type ParameterProfile, passed } from "../scopes/package";
import { type ArrayValue, type Scalar, stringOf } from "../values";
import { raise } from "../values/exceptions";
import { formatFloat, formatInteger, formatReal } from "../values/formats";
import { decimalsOf, digitsOf, foreOf, image, widthOf } from "../values/images";
import { overwrite } from "../values/records";
import { FIELD, LAYOUT_ERROR, NUMBER_BASE, printer, TYPE_SET } from "./text-io";

// The generic packages inside `Ada.Text_IO`. They print, and do not read.

export function addNumberIo(unit: Package): void {
  const generic = (
    name: string,
    kind: string,
    accepts: (type: Type) => boolean,
    instantiate: (unit: Package, subtype: Subtype) => void,
  ): void =>
    unit.generic(name, {
      formals: [{ name: instantiate === enumerationIo ? "Enum" : "Num", type: { kind, accepts } }],
      instantiate,
    });
  generic("Integer_IO", "a signed integer type", ({ category }) => category === "integer", integerIo);
  generic("Modular_IO", "a modular type", ({ category }) => category === "modular", integerIo);
  generic("Float_IO", "a floating-point type", ({ category }) => category === "float", realIo);
  generic(
    "Fixed_IO",
    "an ordinary fixed-point type",
    (type) => type.category === "fixed" && !type.digits,
    realIo,
  );
  generic("Decimal_IO", "a decimal type", isDecimal, realIo);
  generic("Enumeration_IO", "a discrete type", isDiscrete, enumerationIo);
}

export function isDecimal(type: Type): boolean {
  return type.category === "fixed" && type.digits !== undefined;
}

/** The `Put` that fills a string. `pad` brings the text to the string's length. */
function putInto(
  unit: Package,
  profile: ParameterProfile,
  pad: "padStart" | "padEnd",
  text: (...values: never[]) => string,
): void {
  unit.procedure(
    "Put",
    { To: passed("out", plain(STRING)), ...profile },
    (to: ArrayValue, ...values: never[]) => {
      const written = text(...values);
      if (written.length > to.length)
        raise(LAYOUT_ERROR, `"${written}" does not fit a string of length ${to.length}`);
      return overwrite(STRING, to, stringOf(written[pad](to.length)));
    },
  );
  unit.lacks("Get");
}

export function integerIo(unit: Package, Item: Subtype): void {
  const Width = unit.setting("Default_Width", FIELD, widthOf(Item) ?? widthOf(plain(Item.type)));
  const Base = unit.setting("Default_Base", NUMBER_BASE, 10);
  printer(unit, "Put", { Item, Width, Base }, (_, value: Integer, width: number, base: number) =>
    formatInteger(value, base).padStart(width),
  );
  putInto(unit, { Item, Base }, "padStart", formatInteger);
}

export function realIo(unit: Package, Item: Subtype): void {
  const { type } = Item;
  const isFloat = type.category === "float";
  const Fore = unit.setting("Default_Fore", FIELD, isFloat ? 2 : (foreOf(Item) ?? foreOf(plain(type))));
  const Aft = unit.setting("Default_Aft", FIELD, isFloat ? digitsOf(Item) - 1 : decimalsOf(Item));
  const Exp = unit.setting("Default_Exp", FIELD, isFloat ? 3 : 0);
  const format = (value: Scalar, fore: number, aft: number, exp: number): string =>
    isFloat
      ? formatFloat(type, value, { fore, aft, exp })
      : formatReal(value as Rational, { fore, aft, exp });
  printer(unit, "Put", { Item, Fore, Aft, Exp }, (_, ...values: Parameters<typeof format>) =>
    format(...values),
  );
  putInto(unit, { Item, Aft, Exp }, "padStart", (value: Scalar, aft: number, exp: number) =>
    format(value, 1, aft, exp),
  );
}

function enumerationIo(unit: Package, Item: Subtype): void {
  const Width = unit.setting("Default_Width", FIELD, 0);
  const Set = unit.setting("Default_Setting", TYPE_SET, 1);
  const format = (value: Scalar, isUpperCase: number): string => {
    const text = image(Item, value);
    return isUpperCase || text.startsWith("'") ? text : text.toLowerCase();
  };
  printer(unit, "Put", { Item, Width, Set }, (_, value: Scalar, width: number, set: number) =>
    format(value, set).padEnd(width),
  );
  putInto(unit, { Item, Set }, "padEnd", format);
}
