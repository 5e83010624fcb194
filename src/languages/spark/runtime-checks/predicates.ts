import type { Value } from "../../../machine/value";
import type { Span } from "../../../syntax/span";
import { type IrNode, negation, operation, when } from "../ir/nodes";
import { STRING } from "../ir/standard-subtypes";
import { BOOLEAN, NOTHING, type Predicate } from "../ir/types";
import { type ArrayValue, textOf } from "../values";
import { ASSERTION_ERROR, raise } from "../values/exceptions";
import { brief } from "../values/show";

export function satisfies({ routine }: Predicate, value: IrNode): IrNode {
  return { kind: "call", routine, type: BOOLEAN, operands: [value], at: value.at };
}

export function predicateCheck(predicate: Predicate, value: IrNode, at: Span): IrNode {
  const refuse = (found: Value, message?: ArrayValue): never => {
    const wording = `${brief(value.type, found)} does not satisfy the predicate of \`${predicate.name}\``;
    return raise(ASSERTION_ERROR, message ? `${wording}: ${textOf(message)}` : wording);
  };
  const { failure: routine } = predicate;
  const message: IrNode[] = routine ? [{ kind: "call", routine, type: STRING, operands: [value], at }] : [];
  return when(
    negation(satisfies(predicate, value)),
    operation("fail", refuse, NOTHING, [value, ...message], at),
  );
}
