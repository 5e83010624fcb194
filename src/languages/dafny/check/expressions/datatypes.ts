import { listed } from "../../../../syntax/diagnostic";
import type { FieldUpdate } from "../../syntax/tree";
import type { Checker } from "../checker";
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
    const constructors = known.symbol?.constructors ?? [];
    const names = updates.map(({ name }) => name.text);
    for (const [index, { name, value }] of updates.entries()) {
      const field = constructors
        .flatMap(({ fields }) => fields)
        .find((candidate) => candidate.name === name.text);
      const wanted =
        known.tag === "tuple"
          ? known.args[Number(name.text)]
          : field && substitute(field.type, substitutionOf(known));
      if (!wanted) return c.error(name, `${quoted(type)} has no field \`${name.text}\` to update`);
      if (names.indexOf(name.text) < index) return c.error(name, `\`${name.text}\` is updated twice`);
      c.assign(value, wanted, `The new \`${name.text}\``);
    }
    const possible =
      known.tag === "tuple" ||
      constructors.some(({ fields }) => names.every((name) => fields.some((field) => field.name === name)));
    return possible
      ? result
      : c.error(updates[0]?.name ?? target, `No constructor of ${quoted(type)} has all of ${listed(names)}`);
  });
}
