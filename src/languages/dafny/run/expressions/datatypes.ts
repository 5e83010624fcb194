import { Routine } from "../../../../machine/code";
import { fail } from "../../../../machine/fault";
import { Compound, type Value } from "../../../../machine/value";
import { listed } from "../../../../syntax/diagnostic";
import type { Span } from "../../../../syntax/span";
import { fieldsNamed } from "../../check/names/datatypes";
import { positionAmong } from "../../check/names/lookup";
import type { Constructor, TypeSymbol } from "../../check/names/symbols";
import { ANY, substitute, substitutionOf } from "../../check/types";
import type { FieldUpdate } from "../../syntax/tree";
import type { Emitter } from "../emitter";
import { type Data, Thunk, unlessLost } from "../values/data";
import { brief } from "../values/show";

/** Makes a value of the fields on the stack. */
export function emitConstruct(e: Emitter, constructor: Constructor): void {
  const { name, node, fields } = constructor;
  e.unlessBroken(name, node, () => {
    if (fields.length === 0) e.code.constant(new Compound(constructor, []));
    else e.code.apply((values: Value[]) => new Compound(constructor, values), fields.length);
  });
}

export function emitDestructor(e: Emitter, owner: TypeSymbol, name: string, at: Span): void {
  e.code.unary((value: Data) => {
    const position = positionAmong(value.tag.fields, name);
    return position < 0
      ? fail(`${brief(value)} has no field \`${name}\``)
      : unlessLost(value.fields[position]);
  }, at);
  emitForce(e, owner, at);
}

/** Computes a codatatype's field, if that is still to be done. */
export function emitForce(e: Emitter, owner: TypeSymbol, at: Span): void {
  if (owner.form === "codatatype")
    e.code.native(([field]: [Value]) => (field instanceof Thunk ? new Routine(field.force()) : field), 1, at);
}

export function emitFieldUpdate(e: Emitter, node: FieldUpdate): void {
  const type = e.shapeOf(node);
  const names = node.updates.map(({ name }) => name.text);
  e.emit(node.target);
  for (const { name, value } of node.updates) {
    const field = fieldsNamed(type.symbol, name.text)[0]?.field;
    const wanted = substitute(field?.type ?? ANY, substitutionOf(type));
    if (field?.ghost) e.emitGhost(value, wanted);
    else e.emitAs(value, wanted);
  }
  const update = ([old, ...values]: [Compound<Constructor | string>, ...Value[]]): Value => {
    const { tag } = old;
    const positions = names.map((name) =>
      typeof tag === "string" ? Number(name) : positionAmong(tag.fields, name),
    );
    const missing = names.filter((_, index) => positions[index] === -1);
    if (missing.length > 0) fail(`${brief(old)} has no ${listed(missing, "or")} to update`);
    const fields = [...old.fields];
    positions.forEach((position, index) => (fields[position] = values[index]));
    return new Compound(tag, fields);
  };
  e.code.apply(update, names.length + 1, node);
}
