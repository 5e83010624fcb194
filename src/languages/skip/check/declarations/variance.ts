import type { Span } from "../../../../syntax/span";
import type { Checker } from "../checker";
import type { Type } from "../types";

/** 1 where a value is given out, -1 where one is taken in, 0 for both. */
const SIGNS = new Map(Object.entries({ "+": 1, "-": -1, "": 0 }));

const MAX_PARTS = 1000;

/** Checks the type of something that a class gives out. */
export function checkVariance(c: Checker, at: Span, root: Type): void {
  const pending: [Type, number][] = [[root, 1]];
  for (const [type, sign] of pending) {
    if (pending.length > MAX_PARTS) return;
    if (type.kind === "function")
      pending.push([type.result, sign], ...type.parameters.map((one): [Type, number] => [one.type, -sign]));
    else if (type.kind === "class") {
      type.arguments.forEach((part, index) => {
        const factor = SIGNS.get(type.class.varianceAt(index));
        if (factor !== undefined) pending.push([part, sign * factor]);
      });
    } else if (type.kind === "generic" && (SIGNS.get(type.variance) || sign) !== sign) {
      const verb = type.variance === "+" ? "given out" : "taken in";
      c.error(at, `\`${type.variance}${type.name}\` may only be ${verb}, and here it is not`);
    }
  }
}
