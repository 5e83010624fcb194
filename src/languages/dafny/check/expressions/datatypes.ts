import { listed } from "../../../../syntax/diagnostic";
import type { FieldUpdate } from "../../syntax/tree";
import type { Checker } from "../checker";
import { constructorsWith, fieldsNamed } from "../names/datatypes";
import { ANY, shape, substitute, substitutionOf, type Type } from "../types";
import { quoted } from "../types/text";

export function inferFieldUpdate(c: Checker, { target, updates }: FieldUpdate): Type {
  const type = c.infer(target);
  for (const { value } of updates) c.dependOn(type, c.infer(value));
  return c.once(type, target, () => {
    if (shape(type).tag === "any") return ANY;
    // The result's type arguments lose their constraints: a `Box<nat>` may become a `Box<int>`.
    const result = c.fresh();
    c.inference.fits(type, result);
    const known = shape(result);
    const updated = new Set<string>();
    for (const { name, value } of updates) {
      const field = fieldsNamed(known.symbol, name.text)[0]?.field;
      const wanted =
        known.tag === "tuple"
          ? known.args[Number(name.text)]
          : field && substitute(field.type, substitutionOf(known));
      if (!wanted) return c.error(name, `${quoted(type)} has no field \`${name.text}\` to update`);
      if (updated.has(name.text)) return c.error(name, `\`${name.text}\` is updated twice`);
      updated.add(name.text);
      c.assign(value, wanted, `The new \`${name.text}\``);
    }
    const names = [...updated];
    const possible = known.tag === "tuple" || constructorsWith(known.symbol, names).length > 0;
    return possible
      ? result
      : c.error(updates[0]?.name ?? target, `No constructor of ${quoted(type)} has all of ${listed(names)}`);
  });
}
