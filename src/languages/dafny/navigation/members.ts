import type { Definition } from "../../navigation";
import { builtInMember, builtInStatic, FLOAT_CONSTANTS, FLOAT_TESTS } from "../check/expressions/built-ins";
import type { Model } from "../check/model";
import { exported, exportedConstructors, findMember } from "../check/names/lookup";
import type { Member, ModuleView } from "../check/names/symbols";
import { type Known, layersOf, lineage, shape, substitute, substitutionOf, type Type } from "../check/types";
import { ofBuiltIn, ofConstructor, ofDiscriminator, ofEntity, ofLocal, ofMember } from "./definitions";

// The checker says which of these a type has.
const BUILT_INS = [
  ..."Length Keys Values Items Floor Offset IsLimit IsSucc IsNat RotateLeft RotateRight requires reads".split(
    " ",
  ),
  ...FLOAT_TESTS,
];
const STATIC_BUILT_INS = [
  ...`Neg Abs Floor Ceiling Round Sqrt Add Sub Mul Div Min Max Equal Less LessOrEqual Greater GreaterOrEqual
    ToInt FromReal FromFp32 FromFp64`.split(/\s+/),
  ...FLOAT_CONSTANTS,
];
const MAX_DIMENSIONS = 32;

export function membersOfModule(model: Model, view: ModuleView): Definition[] {
  const { entities, constructors } = view.module;
  return [
    ...[...entities.keys()].flatMap((name) => {
      const entity = exported(view, name);
      return entity ? { ...ofEntity(model, entity), name } : [];
    }),
    ...[...constructors.keys()]
      .flatMap((name) => exportedConstructors(view, name))
      .map((constructor) => ofConstructor(model, constructor)),
  ];
}

/** What follows the name of a type. */
export function membersOfType(model: Model, type: Known): Definition[] {
  const known = shape(type);
  return [
    ...(known.symbol?.constructors ?? []).map((constructor) => ofConstructor(model, constructor)),
    ...declaredMembers(type)
      .filter(({ isStatic }) => isStatic)
      .map((member) => ofMember(model, member)),
    ...builtIns(STATIC_BUILT_INS, (name) => builtInStatic(known, name)),
  ];
}

export function membersOfValue(model: Model, type: Type): Definition[] {
  const known = shape(type);
  const constructors = known.symbol?.constructors ?? [];
  // Constructors may share a destructor. A field without a name has none.
  const fields = new Map(constructors.flatMap((one) => one.fields).map((field) => [field.name, field]));
  const destructors = [...fields.values()].filter(({ at }) => "text" in at);
  const dimensions = known.tag === "array" ? Math.min(known.size ?? 0, MAX_DIMENSIONS) : 0;
  const lengths = Array.from({ length: dimensions }, (_, index) => `Length${index}`);
  return [
    ...destructors.map((field) =>
      ofLocal({ ...field, type: substitute(field.type, substitutionOf(known)) }, "field"),
    ),
    ...constructors.map(ofDiscriminator),
    ...declaredMembers(type)
      .filter(({ form }) => form !== "constructor")
      .map((member) => ofMember(model, member)),
    ...(known.tag === "tuple" ? known.args.map((part, index) => ofBuiltIn(String(index), part)) : []),
    ...builtIns([...BUILT_INS, ...lengths], (name) => builtInMember(known, name)),
  ];
}

/** What follows `new C.` */
export function constructorsOfClass(model: Model, type: Known): Definition[] {
  return declaredMembers(type)
    .filter(({ form, name }) => form === "constructor" && name !== "")
    .map((member) => ofMember(model, member));
}

function declaredMembers(type: Type): Member[] {
  const layers = layersOf(type);
  const [outermost] = layers;
  if (!outermost) return [];
  const names = layers.flatMap(lineage).flatMap(({ symbol }) => [...(symbol?.members.keys() ?? [])]);
  return [...new Set(names)].flatMap((name) => findMember(outermost, name)?.member ?? []);
}

function builtIns(names: string[], typeOf: (name: string) => Type | undefined): Definition[] {
  return names.flatMap((name) => {
    const type = typeOf(name);
    return type ? ofBuiltIn(name, type) : [];
  });
}
