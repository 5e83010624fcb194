import type { Conversion } from "../../syntax/tree";
import type { Checker } from "../checker";
import { BOOL, INT, type Known, shape, type Type } from "../types";
import { quoted } from "../types/text";

/** What each kind of number converts to, besides its own kind. */
const TARGETS: Partial<Record<Known["tag"], Known["tag"][]>> = {
  int: ["real", "bv", "char", "ORDINAL", "fp"],
  real: ["int", "ORDINAL", "fp"],
  bv: ["int", "char", "ORDINAL"],
  char: ["int", "bv", "ORDINAL"],
  ORDINAL: ["int", "real", "bv", "char"],
  fp: ["int", "real"],
};

const THROUGH_INTEGER =
  "Convert through `int`. Dafny 4.11.0 accepts this with its default options, but its newer type system does not.";

function needsInteger(a: Known, b: Known): boolean {
  const tags = [a.tag, b.tag];
  return tags.includes("real") && (tags.includes("bv") || tags.includes("char"));
}

export function inferConversion(c: Checker, node: Conversion): Type {
  const from = c.infer(node.subject);
  const to = c.resolve(node.type);
  c.model.types.set(node.type, to);
  const target = shape(to);
  c.guess(from, INT);
  c.inference.when([from], () => {
    const relate = (): void => {
      if (!converts(c, from, to)) {
        const note = needsInteger(shape(from), target) ? THROUGH_INTEGER : undefined;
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
  const source = shape(from);
  const target = shape(to);
  const targets = TARGETS[source.tag];
  if (targets && (source.tag === target.tag || targets.includes(target.tag))) return true;
  return c.inference.related(from, to) || c.inference.related(source, target);
}
