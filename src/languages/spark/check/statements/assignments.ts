import type { Value } from "../../../../machine/value";
import { findNode } from "../../../../syntax/node";
import type { Span } from "../../../../syntax/span";
import { fault, hasFault, type IrNode, operation, poisoned, sequence, SKIP, store } from "../../ir/nodes";
import { isComposite, isUnknown, NOTHING, plain, type Subtype, UNDECIDED } from "../../ir/types";
import type { Expression } from "../../syntax/tree";
import { overwrite } from "../../values/records";
import type { Checker } from "../checker";
import { checkWithoutType, resolveAlone, resolveExact, typesOf, valueFor } from "../expressions";
import { convert } from "../expressions/conversions";
import { owned } from "../expressions/copies";
import { denote, isName } from "../names";
import { arrayBounds } from "../names/components";
import { noteWrite } from "../rules/side-effects";
import { noteMayChange } from "../top-level/statement-effects";

/** What a value for a target is checked against. An array's own bounds serve for `others`. */
export function targetSubtype(target: IrNode): Subtype {
  const { type, subtype = plain(type) } = target;
  if (type.category !== "array" || subtype.indices) return subtype;
  return { ...subtype, indices: type.indices.map((_, dimension) => arrayBounds(target, dimension)) };
}

export function assignment(c: Checker, left: Expression, right: Expression, at: Span): IrNode {
  const meaning = isName(left) ? denote(c, left) : undefined;
  if (meaning?.is === "undecided") {
    const [type = UNDECIDED, other] = c.within({ target: poisoned([], left) }, () => typesOf(c, right));
    meaning.decide(other ? UNDECIDED : type);
  }
  const written = resolveAlone(c, left);
  if (isUnknown(written.type)) {
    noteMayChange(c, left);
    const check = meaning?.is === "undecided" ? resolveAlone : checkWithoutType;
    c.within({ target: poisoned([written.type], left) }, () => check(c, right));
    return poisoned([written.type], left);
  }
  checkAssignable(c, written, left);
  // An undeclared array takes the bounds of what it is given.
  if (written.kind === "variable" && written.variable.free && !written.variable.global) {
    const { variable } = written;
    return store(
      variable,
      owned(
        c.within({ target: { ...written, nodes: undefined } }, () => valueFor(c, right, variable.subtype)),
      ),
    );
  }
  const steps: IrNode[] = [];
  const isRepeated =
    written.type.category === "array" || findNode(right, ({ kind }) => kind === "target name");
  const target = isRepeated ? c.within({ steps, library: undefined }, () => pin(c, written)) : written;
  const value = c.within({ target }, () => resolveExact(c, right, targetSubtype(target)));
  return sequence([
    ...steps,
    assign(target, convert(c, value, target.subtype ?? plain(target.type), right), at),
  ]);
}

/** The statement that stores a value, already checked against the target's subtype. */
export function assign(target: IrNode, value: IrNode, at: Span): IrNode {
  const { type } = target;
  if (isComposite(type)) {
    const primitive = (old: Value, source: Value): Value => overwrite(type, old, source);
    return operation("overwrite", primitive, NOTHING, [target, owned(value)], at);
  }
  if (target.kind === "variable") return store(target.variable, value);
  if (target.kind !== "operation" || !target.setter)
    return fault("unsupported", "Fixity cannot assign to a scalar through a conversion", at);
  const { name, setter: primitive, operands, position } = target;
  return operation(`set ${name}`, primitive, NOTHING, [...operands, value], target.at, { position });
}

/** Checks that something can be assigned, and notes that it is. */
export function checkAssignable(c: Checker, target: IrNode, node: Expression): void {
  const { root } = target;
  if (!root && hasFault(target)) return;
  if (root && !root.readOnly) noteWrite(c, root);
  else
    c.error(node, `${c.text(node)} cannot be changed, because it is ${root?.readOnly ?? "not a variable"}`);
}

/** Works out which object a name means, so that it can be used repeatedly without being worked out again. */
export function pin(c: Checker, ir: IrNode): IrNode {
  if (ir.kind === "variable") return { ...ir, nodes: undefined };
  if (isComposite(ir.type)) return c.hold(ir);
  if (ir.kind !== "operation" || !ir.setter) {
    const value = c.hold(ir);
    return value.kind === "variable"
      ? { ...sequence([SKIP, value]), root: ir.root }
      : { ...value, root: ir.root };
  }
  const pinned = { ...ir, nodes: undefined, operands: ir.operands.map((operand) => c.hold(operand)) };
  // The indices are checked now, although the component need not have a value yet.
  c.context.steps.push({ ...pinned, unset: undefined });
  return pinned;
}
