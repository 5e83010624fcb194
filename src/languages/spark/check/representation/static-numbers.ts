import { constant, partsOf, poisoned } from "../../ir/nodes";
import { plain, type Subtype, type Type, UNIVERSAL_REAL } from "../../ir/types";
import type { Expression } from "../../syntax/tree";
import type { Scalar } from "../../values";
import { staticValue } from "../../values/bounds";
import { exactly } from "../../values/numbers";
import type { Checker } from "../checker";
import { resolve } from "../expressions";

/** Ends a definition that has no meaning. */
class Refusal extends Error {
  constructor(readonly type: Type) {
    super();
  }
}

/** What `define` gives, or an unknown subtype if it calls `refuse`. */
export function unlessRefused(define: () => Subtype): Subtype {
  try {
    return define();
  } catch (thrown) {
    if (thrown instanceof Refusal) return plain(thrown.type);
    throw thrown;
  }
}

export function refuse(c: Checker, node: Expression, message: string): never {
  throw new Refusal(c.error(node, message).type);
}

export function staticNumber(c: Checker, node: Expression, type: Type): Scalar {
  const ir = resolve(c, node, plain(type));
  const unknown = [...partsOf(ir)].find(({ kind }) => kind === "fault");
  if (unknown) throw new Refusal(poisoned([unknown.type], node).type);
  const value =
    staticValue(ir) ?? refuse(c, node, `${c.text(node)} is not static, as a type's definition must be`);
  return type === UNIVERSAL_REAL ? exactly(value) : value;
}

export function ranged(type: Type, low: Scalar, high: Scalar): Subtype {
  return { ...plain(type), range: { low: constant(low, type), high: constant(high, type) } };
}
