import type { Entity, Scope } from "../check/scope";
import { plain, type Subtype, type Type } from "../check/types";
import { bigIntegers, bigReals } from "./big-numbers";
import { characterHandling, latin1 } from "./characters";
import { assertions, exceptions } from "./exceptions";
import type { Generic } from "./instances";
import { interfaces, system } from "./interfaces";
import { integerIo, realIo } from "./number-io";
import { decimal, elementaryFunctions, GENERIC_ELEMENTARY_FUNCTIONS, numerics } from "./numerics";
import { Package } from "./package";
import { FLOAT_TYPES, INTEGER_TYPES, standard, STRING, WIDE_STRING, WIDE_WIDE_STRING } from "./standard";
import { strings } from "./strings/editing";
import { fixedStrings } from "./strings/fixed";
import { boundedStrings, unboundedStrings } from "./strings/varying";
import { textIo } from "./text-io";

type Fill = (unit: Package) => void;

function family(
  types: Record<string, Type>,
  name: (prefix: string) => string,
  fill: (unit: Package, subtype: Subtype) => void,
): [string, Fill][] {
  return Object.entries(types).map(([prefix, type]) => [name(prefix), (unit) => fill(unit, plain(type))]);
}

/** The library units that Fixity has. A parent that is not listed is an empty package. */
const UNITS = new Map<string, Fill | Generic>([
  ["Ada.Assertions", assertions],
  ["Ada.Characters.Handling", characterHandling],
  ["Ada.Characters.Latin_1", latin1],
  ["Ada.Decimal", decimal],
  ["Ada.Exceptions", exceptions],
  ["Ada.Numerics", numerics],
  ["Ada.Numerics.Big_Numbers.Big_Integers", bigIntegers],
  ["Ada.Numerics.Big_Numbers.Big_Reals", bigReals],
  ["Ada.Numerics.Generic_Elementary_Functions", GENERIC_ELEMENTARY_FUNCTIONS],
  ...family(FLOAT_TYPES, (prefix) => `Ada.Numerics.${prefix}Elementary_Functions`, elementaryFunctions),
  ["Ada.Strings", strings],
  ["Ada.Strings.Bounded", boundedStrings],
  ["Ada.Strings.Fixed", fixedStrings],
  ["Ada.Strings.Unbounded", unboundedStrings],
  ["Ada.Text_IO", (unit) => textIo(unit, STRING)],
  ["Ada.Wide_Text_IO", (unit) => textIo(unit, WIDE_STRING)],
  ["Ada.Wide_Wide_Text_IO", (unit) => textIo(unit, WIDE_WIDE_STRING)],
  ...family(INTEGER_TYPES, (prefix) => `Ada.${prefix}Integer_Text_IO`, integerIo),
  ...family(FLOAT_TYPES, (prefix) => `Ada.${prefix}Float_Text_IO`, realIo),
  ["Interfaces", interfaces],
  ["SPARK.Big_Integers", bigIntegers],
  ["SPARK.Big_Reals", bigReals],
  ["System", system],
]);

/** The packages that have child units which Fixity lacks. */
const PARENTS = new Set([
  "Ada",
  "Ada.Characters",
  "Ada.Numerics",
  "Ada.Strings",
  "Ada.Strings.Unbounded",
  "Ada.Text_IO",
  "Interfaces",
  "SPARK",
  "System",
]);

/** A fresh copy of the predefined environment, because a document may add child units to it. */
export function standardScope(): Scope {
  const unit = new Package("Standard");
  standard(unit);
  addChildren(unit.scope, "");
  // These two need no `with`.
  for (const key of ["ada", "interfaces"]) unit.scope.member(key);
  return unit.scope;
}

function addChildren(scope: Scope, prefix: string): void {
  for (const path of UNITS.keys()) {
    const [name = ""] = path.slice(prefix.length).split(".");
    if (path.startsWith(prefix)) scope.units.set(name.toLowerCase(), () => [name, load(prefix + name)]);
  }
}

function load(name: string): Entity {
  const content = UNITS.get(name);
  if (typeof content === "object") return content;
  const unit = new Package(name);
  content?.(unit);
  addChildren(unit.scope, `${name}.`);
  if (PARENTS.has(name)) unit.scope.parentUnit = name;
  return { is: "package", scope: unit.scope };
}
