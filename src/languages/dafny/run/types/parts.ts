import type { Sequence } from "../../../../machine/sequence";
import type { Compound, Value } from "../../../../machine/value";
import { argument, type Known, mentions, substitute, substitutionOf, type Type } from "../../check/types";
import { elementsOf, listed } from "../values/collections";
import { type Collection, type Data, Lost } from "../values/data";

interface Part {
  type: Type;
  /** The values of that type inside a whole. */
  select: (whole: never) => Iterator<Value>;
}

/** The places in a value where its type arguments occur. */
export function typedParts(type: Known): Part[] {
  const only = (value: Value): Iterator<Value> => (value instanceof Lost ? [] : [value]).values();
  if (type.tag === "tuple")
    return type.args.map((arg, index) => ({
      type: arg,
      select: (whole: Compound) => only(whole.fields[index]),
    }));
  if (type.symbol) {
    return type.symbol.constructors.flatMap((constructor) =>
      constructor.fields.flatMap((field, index) => {
        if (!mentions(field.type, ({ symbol }) => symbol?.form === "parameter")) return [];
        const select = (whole: Data): Iterator<Value> =>
          whole.tag === constructor ? only(whole.fields[index]) : [].values();
        return [{ type: substitute(field.type, substitutionOf(type)), select }];
      }),
    );
  }
  const elements = {
    type: argument(type),
    select: (whole: Sequence | Collection) => elementsOf(whole)[Symbol.iterator](),
  };
  const values = {
    type: argument(type, 1),
    select: (whole: Collection) => Array.from(listed(whole).entries.entries(), ([, value]) => value).values(),
  };
  return type.tag === "map" || type.tag === "imap" ? [elements, values] : [elements];
}
