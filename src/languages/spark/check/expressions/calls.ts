import type { Value } from "../../../../machine/value";
import type { Span } from "../../../../syntax/span";
import { constant, type IrNode, operation, poisoned, sequence, sharing } from "../../ir/nodes";
import {
  type Callable,
  isComposite,
  isUnknown,
  NOTHING,
  type Parameter,
  plain,
  type Type,
} from "../../ir/types";
import { predicateCheck } from "../../runtime-checks/predicates";
import { hasNoValue } from "../../values/exceptions";
import type { Checker } from "../checker";
import { assign, pin } from "../statements/assignments";
import { asType, convert } from "./conversions";

/** Whether the caller gets a parameter's value back. An array or record is changed in place instead. */
export function isCopiedBack({ mode, subtype }: Pick<Parameter, "mode" | "subtype">): boolean {
  return mode !== "in" && !isComposite(subtype.type);
}

export function invoke(c: Checker, callable: Callable, actuals: IrNode[], at: Span): IrNode {
  const { parameters, result, build } = callable;
  c.names.called.set(at, callable);
  if (callable.routine) c.calls.push({ caller: c.context.subprogram, callee: callable, at });
  if (callable.exact) {
    const unknown = actuals.find(({ type }) => isUnknown(type) || type.category === "wildcard");
    return unknown ? { ...poisoned([unknown.type], at), type: result?.type ?? NOTHING } : build(actuals, at);
  }
  const steps: IrNode[] = [];
  const targets: { target: IrNode; formal: Type }[] = [];
  const rechecks: IrNode[] = [];
  const values = parameters.map((parameter, position) => {
    const { mode, subtype } = parameter;
    let ir = actuals[position] as IrNode;
    const ownPredicates = (ir.subtype?.predicates ?? []).filter(
      (other) => !subtype.predicates.includes(other),
    );
    if (!result && mode !== "in" && (isCopiedBack(parameter) || ownPredicates.length > 0)) {
      const target = c.within({ steps, library: undefined }, () => pin(c, ir.converted ?? ir));
      ir = asType(c, target, ir.type);
      if (isCopiedBack(parameter)) targets.push({ target, formal: ir.type });
      else rechecks.push(...ownPredicates.map((predicate) => predicateCheck(predicate, ir, at)));
    }
    if (mode !== "out") return convert(c, ir, subtype);
    if (isCopiedBack(parameter)) return constant(undefined, ir.type);
    return ir.subtype === subtype ? ir : convert(c, ir, { ...subtype, predicates: [] });
  });
  if (result) return build(values, at);
  if (targets.length === 0) return sequence([...steps, { ...build(values, at), type: NOTHING }, ...rechecks]);
  const copyBack = (results: IrNode): IrNode[] =>
    targets.map(({ target, formal }, position) => {
      const value = operation(
        "result",
        (list: Value[]) => list[position] ?? hasNoValue("An `out` parameter"),
        formal,
        [results],
        at,
      );
      return assign(
        target,
        convert(c, asType(c, value, target.type), target.subtype ?? plain(target.type), target.at),
        at,
      );
    });
  return sequence([
    ...steps,
    sharing(build(values, at), (results) => sequence(copyBack(results))),
    ...rechecks,
  ]);
}
