import { charge } from "../../../machine/limits";
import type { Value } from "../../../machine/value";
import { type Component, discriminantsOf, isComposite, type RecordType, type Type } from "../ir/types";
import { ABSENT, type ArrayValue, type RecordValue } from ".";
import { slide } from "./arrays";
import { failCheck } from "./exceptions";
import { brief } from "./show";

/** "Kind => Disc" */
function showDiscriminants(type: Type, values: readonly Value[]): string {
  return discriminantsOf(type)
    .map(({ name, subtype }, at) => `${name} => ${brief(subtype.type, values[at])}`)
    .join(", ");
}

function checkPresent(type: RecordType, { fields }: RecordValue, position: number): void {
  if (fields[position] !== ABSENT) return;
  const { name } = type.components[position] as Component;
  failCheck(`A \`${type.name}\` with \`${showDiscriminants(type, fields)}\` has no component \`${name}\``);
}

export function fieldGetter(type: RecordType, position: number): (record: RecordValue) => Value {
  return (record) => {
    checkPresent(type, record, position);
    return record.fields[position];
  };
}

export function fieldSetter(
  type: RecordType,
  position: number,
): (record: RecordValue, value: Value) => undefined {
  return (record, value) => {
    checkPresent(type, record, position);
    record.fields[position] = value;
  };
}

export function hasDiscriminants({ fields }: RecordValue, values: readonly Value[]): boolean {
  return values.every((value, at) => fields[at] === value);
}

export function checkDiscriminants(type: Type, record: RecordValue, values: readonly Value[]): RecordValue {
  if (hasDiscriminants(record, values)) return record;
  const [found, wanted] = [record.fields, values].map((list) => showDiscriminants(type, list)) as [
    string,
    string,
  ];
  return failCheck(`This value has \`${found}\`, but must have \`${wanted}\``);
}

/** Assigns a composite value in place, so that parameters and renamings see it. Takes over `source`. */
export function overwrite(type: Type, target: Value, source: Value): Value {
  if (!isComposite(type) || target === ABSENT) return source;
  if (type.category === "array") {
    const { store, offset, bounds } = target as ArrayValue;
    const elements = slide(type, source as ArrayValue, bounds).elements();
    charge(elements.length);
    elements.forEach((element, at) => {
      store[offset + at] = overwrite(type.component.type, store[offset + at], element);
    });
    return target;
  }
  const { fields, constrained } = target as RecordValue;
  const record = source as RecordValue;
  const discriminants = discriminantsOf(type);
  const current = fields.slice(0, discriminants.length);
  if (constrained || !discriminants[0]?.initial) checkDiscriminants(type, record, current);
  const sameShape = hasDiscriminants(record, current);
  type.components.forEach(({ subtype }, at) => {
    fields[at] = sameShape ? overwrite(subtype.type, fields[at], record.fields[at]) : record.fields[at];
  });
  return target;
}
