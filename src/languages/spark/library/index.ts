import { STRING, WIDE_STRING, WIDE_WIDE_STRING } from "../ir/standard-subtypes";
import { type ArrayType, plain, type Subtype, type Type } from "../ir/types";
import { type Generic, Package } from "../scopes/package";
import { type Entity, Scope } from "../scopes/scope";
import { bigIntegers, bigReals } from "./big-numbers";
import { characterHandling, latin1 } from "./characters";
import { assertions, exceptions } from "./exceptions";
import { interfaces, system } from "./interfaces";
import { integerIo, realIo } from "./number-io";
import { decimal, elementaryFunctions, GENERIC_ELEMENTARY_FUNCTIONS, numerics } from "./numerics";
import { FLOAT_TYPES, INTEGER_TYPES, standard } from "./standard";
import { strings } from "./strings/editing";
import { fixedStrings } from "./strings/fixed";
import { boundedStrings, unboundedIo, unboundedStrings } from "./strings/varying";
import { textIo } from "./text-io";

/** @param needed Gives the scope of another unit, by its full name. */
type Fill = (unit: Package, needed: (name: string) => Scope) => void;

function family(
  types: Record<string, Type>,
  name: (prefix: string) => string,
  fill: (unit: Package, subtype: Subtype) => void,
): [string, Fill][] {
  return Object.entries(types).map(([prefix, type]) => [name(prefix), (unit) => fill(unit, plain(type))]);
}

function textUnits(string: ArrayType): [string, Fill][] {
  const wide = string.name.replace("String", "");
  const unbounded = `Ada.Strings.${wide}Unbounded`;
  return [
    [unbounded, (unit) => unboundedStrings(unit, string)],
    [`Ada.${wide}Text_IO`, (unit) => textIo(unit, string)],
    [
      `Ada.${wide}Text_IO.${wide}Unbounded_IO`,
      (unit, needed) => unboundedIo(unit, needed(unbounded), string),
    ],
  ];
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
  ...[STRING, WIDE_STRING, WIDE_WIDE_STRING].flatMap(textUnits),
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
  addChildren(unit.scope, "", unit.scope);
  // These two need no `with`.
  for (const key of ["ada", "interfaces"]) unit.scope.member(key);
  return unit.scope;
}

function addChildren(scope: Scope, prefix: string, root: Scope): void {
  for (const path of UNITS.keys()) {
    const [name = ""] = path.slice(prefix.length).split(".");
    if (path.startsWith(prefix)) scope.units.set(name.toLowerCase(), () => [name, load(prefix + name, root)]);
  }
}

function load(name: string, root: Scope): Entity {
  const content = UNITS.get(name);
  if (typeof content === "object") return content;
  const unit = new Package(name);
  content?.(unit, (other) => other.split(".").reduce(childOf, root));
  addChildren(unit.scope, `${name}.`, root);
  if (PARENTS.has(name)) unit.scope.parentUnit = name;
  return { is: "package", scope: unit.scope };
}

function childOf(scope: Scope, name: string): Scope {
  const [entity] = scope.member(name.toLowerCase());
  return entity?.is === "package" ? entity.scope : new Scope();
}
