import type { Conversion } from "../syntax/tree";
import type { Checker } from "./checker";
import { quoted } from "./type-text";
import { BOOL, INT, type Known, shape, type Type } from "./types";

/** What each kind of number converts to, besides its own kind. */
const TARGETS: Partial<Record<Known["tag"], Known["tag"][]>> = {
  int: ["real", "bv", "char", "ORDINAL", "fp"],
  real: ["int", "ORDINAL", "fp"],
  bv: ["int", "char", "ORDINAL"],
  char: ["int", "bv", "ORDINAL"],
  ORDINAL: ["int", "real", "bv", "char"],
  fp: ["int", "real"],
};

export function inferConversion(c: Checker, node: Conversion): Type {
  const from = c.infer(node.subject);
  const to = c.resolve(node.type);
  c.model.types.set(node.type, to);
  const target = shape(to);
  c.guess(from, INT);
  c.inference.when([from], () => {
    const relate = (): void => {
      if (!converts(c, from, to)) {
        const note =
          ["bv", "char"].includes(shape(from).tag) || ["bv", "char"].includes(target.tag)
            ? "Some conversions must go through `int`."
            : undefined;
        c.error(node, {
          message: `A value of type ${quoted(from)} cannot ${node.kind === "conversion" ? "be converted to" : "be"} ${quoted(to)}`,
          note,
        });
      }
    };
    if (target.args.length > 0) relate();
    else c.inference.atEnd(relate);
  });
  return node.kind === "conversion" ? to : c.literalOf(BOOL);
}

function converts(c: Checker, from: Type, to: Type): boolean {
  const [source, target] = [shape(from), shape(to)];
  const targets = TARGETS[source.tag];
  if (targets && (source.tag === target.tag || targets.includes(target.tag))) return true;
  return c.inference.related(from, to) || c.inference.related(source, target);
}
