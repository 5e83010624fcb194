import type { Value } from "../../../../machine/value";
import { operation, type Term } from "../../ir/nodes";
import { discriminantsOf, isComposite, isVector, type Subtype } from "../../ir/types";
import { type ArrayValue, copy, type RecordValue } from "../../values";
import { adopt } from "../../values/concatenation";

/** A value that nothing else refers to, fit to be stored in an object of this subtype. */
export function owned(term: Term, subtype?: Subtype): Term {
  const { type, at, operands } = term;
  if (!isComposite(type)) return term;
  if (term.kind === "if" && !term.fresh && !term.nodes) {
    const isBranch = (index: number): boolean => index % 2 === 1 || index === operands.length - 1;
    return {
      ...term,
      fresh: true,
      operands: operands.map((part, index) => (isBranch(index) ? owned(part, subtype) : part)),
    };
  }
  const own = unshared(term);
  const constrained = subtype?.discriminants !== undefined;
  const mark = (record: RecordValue): Value => Object.assign(record, { constrained });
  const result = discriminantsOf(type)[0]?.initial ? operation("copy", mark, type, [own], at) : own;
  return { ...result, subtype: term.subtype, root: undefined, fresh: true };
}

function unshared(term: Term): Term {
  const { type, at } = term;
  if (!term.fresh) return operation("copy", (value: Value) => copy(type, value), type, [term], at);
  return isVector(type)
    ? operation("copy", (array: ArrayValue) => adopt(type, array), type, [term], at)
    : term;
}
