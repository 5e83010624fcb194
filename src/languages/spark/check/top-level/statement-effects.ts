import type { Span } from "../../../../syntax/span";
import { RETURNED } from "../../../front-end";
import {
  constant,
  define,
  fault,
  type IrLabel,
  type IrNode,
  place,
  read,
  sequence,
  SKIP,
  store,
  temporary,
  type Variable,
} from "../../ir/nodes";
import { ANY_COMPOSITE, UNKNOWN } from "../../ir/types";
import type { Expression } from "../../syntax/tree";
import type { Checker, Context } from "../checker";
import { checkWithoutType, resolveAlone, typesOf } from "../expressions";
import { settle } from "../expressions/statics";
import { jump } from "../statements";

/** What a top-level statement may do, gathered while it is checked. */
export class Effects {
  readonly writes = new Set<Variable>();
  /** What else it may change, because Fixity cannot see all that it does. */
  unknown: "anything" | "undeclared" | undefined;
  returns = false;
  /** Where a `return` goes, and what tells that there was one. */
  readonly exit: IrLabel = { guards: 0 };
  readonly outcome = temporary({ type: UNKNOWN });

  /** The statement as a step, which gives a value. */
  around(statement: IrNode): IrNode {
    return sequence([
      define(this.outcome, constant(undefined, UNKNOWN)),
      statement,
      place(this.exit),
      read(this.outcome),
    ]);
  }
}

export function noteUnknownEffect(c: Checker, reach: NonNullable<Effects["unknown"]>): void {
  const { effects } = c.context;
  if (effects && effects.unknown !== "anything") effects.unknown = reach;
}

/** Notes that the variable which a name is part of may be changed, although the name could not be checked. */
export function noteMayChange(c: Checker, name: Expression): void {
  const { effects, inference } = c.context;
  for (let node: Expression | undefined = name; node; node = "prefix" in node ? node.prefix : undefined) {
    const meaning = c.cache.meanings.get(node);
    const variable =
      (meaning?.is === "value" ? meaning.ir.root : undefined) ?? inference?.variableNamed(node);
    if (variable && !variable.readOnly) effects?.writes.add(variable);
    // A conversion passes its operand on.
    if (node.kind === "application" && c.cache.meanings.get(node.prefix)?.is === "subtype")
      noteUnknownEffect(c, "anything");
  }
}

/** Whether what is being checked stands in no subprogram and no package. */
export function isTopLevelStatement(context: Context): context is Context & { effects: Effects } {
  return context.effects !== undefined && !context.subprogram && !context.inPackage;
}

export function returnFromTop(c: Checker, effects: Effects, given: Expression | undefined, at: Span): IrNode {
  effects.returns = true;
  // What takes its type from the function cannot be worked out without it.
  const value = given?.kind === "null" ? undefined : given;
  const [type, other] = value ? typesOf(c, value) : [];
  const hasOwnType = value && !other && type !== ANY_COMPOSITE;
  if (value && !hasOwnType) checkWithoutType(c, value);
  const result = hasOwnType ? settle(c, resolveAlone(c, value)) : SKIP;
  return sequence([result, store(effects.outcome, constant(RETURNED, UNKNOWN)), jump(c, effects.exit, at)]);
}

/** An `exit` or `goto` of a top-level statement, whose loop or label was not copied with it. */
export function leaveText(c: Checker, at: Span): IrNode | undefined {
  if (!isTopLevelStatement(c.context)) return undefined;
  c.context.effects.returns = true;
  return fault("unknown", `${c.text(at)} leads out of this text`, at);
}
