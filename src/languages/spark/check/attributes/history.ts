import { Fault } from "../../../../machine/fault";
import type { Value } from "../../../../machine/value";
import { findNode } from "../../../../syntax/node";
import { define, fault, type IrNode, operation, poisoned, read, temporary } from "../../ir/nodes";
import { isUnknown, NOTHING, plain, UNKNOWN } from "../../ir/types";
import type { Scope } from "../../scopes/scope";
import { type Attribute, type Expression, isAttribute, keyOf } from "../../syntax/tree";
import type { Checker, Entry } from "../checker";
import { resolveAlone } from "../expressions";
import { owned } from "../expressions/copies";
import { settle } from "../expressions/statics";
import { type Meaning, meaningOf } from "../names";
import type { Inference } from "../top-level/inference";

// `'Result`, `'Old` and `'Loop_Entry`.

/** At the top level, where no subprogram or loop gives them a meaning, they are free variables of their own. */
function asFreeVariable(c: Checker, node: Attribute, inference: Inference): Meaning {
  const { prefix } = node;
  const name = c.source.slice(node.start, node.end).replace(/\s+/g, " ").replace(/ ?' ?/g, "'");
  if (mentionsInner(c, prefix, c.document))
    return meaningOf(fault("unknown", `Fixity cannot tell what ${c.text(prefix)} was on entry`, node));
  if (prefix.kind !== "name") return inference.meaning(name, node);
  const [entity, other] = c.scope.lookUp(keyOf(prefix.name));
  if (!entity) return inference.meaning(name, node, prefix.name.text);
  if (entity.is === "value" && !isAttribute(node, "result"))
    return inference.meaning(name, node, entity.ir.subtype ?? plain(entity.ir.type));
  return inference.meaning(name, node, entity.is === "callable" && !other ? entity.result : undefined);
}

export function historyAttribute(c: Checker, node: Attribute, key: "result" | "old" | "loop_entry"): Meaning {
  const { olds, inference, subprogram, loops } = c.context;
  const { prefix } = node;
  const isBound = subprogram !== undefined || (key === "loop_entry" && loops.length > 0);
  if (inference && !isBound) return asFreeVariable(c, node, inference);
  if (key === "loop_entry") return meaningOf(saved(c, node, loops.at(-1)?.entry, "an assertion in a loop"));
  if (key === "old") return meaningOf(saved(c, node, olds, "a postcondition"));
  const named =
    (prefix.kind === "name" || prefix.kind === "selection" || prefix.kind === "literal") &&
    keyOf(prefix.name);
  if (olds && subprogram?.result && named === subprogram.routine.name.toLowerCase())
    return meaningOf({ ...read(subprogram.result, node), root: undefined });
  return meaningOf(
    c.error(node, `${c.text(node)} can stand only in the postcondition of a function ${c.text(prefix)}`),
  );
}

/** A value that is saved on entry to a subprogram or loop. */
function saved(c: Checker, node: Attribute, entry: Entry | undefined, place: string): IrNode {
  const name = `\`'${node.name.text}\``;
  if (!entry || !c.context.inAssertion) return c.error(node, `${name} can stand only in ${place}`);
  const nested =
    isAttribute(node, "old") && findNode(node.prefix, (part) => isAttribute(part as Expression, "old"));
  if (nested) return c.error(node, `The prefix of ${name} cannot hold another ${name}`);
  const value = settle(c, resolveAlone(c, node.prefix));
  if (isUnknown(value.type)) return poisoned([value.type], node);
  if (value.type.category === "record" && value.type.limited)
    return c.error(
      node,
      `${name} saves a copy, and a value of the limited type \`${value.type.name}\` cannot be copied`,
    );
  if (mentionsInner(c, node.prefix, entry.scope))
    return c.error(node, {
      message: `${c.text(node.prefix)} has no value yet on entry`,
      note: `Move ${name} to the array or record, as in \`A'Old (I)\`.`,
    });
  const variable = temporary(value);
  if (value.kind === "variable") {
    variable.name = c.source.slice(node.start, node.end);
    entry.steps.push(define(variable, owned(value)));
    return { ...read(variable, node), root: undefined };
  }
  // The contract may never get to it, so a failed check counts only if it does.
  const caught = temporary({ type: UNKNOWN });
  const operands = [define(variable, owned(value)), define(variable, read(caught))];
  entry.steps.push({ kind: "try", variable: caught, type: NOTHING, operands, at: node });
  const primitive = (outcome: Value): Value => {
    if (outcome instanceof Fault) throw outcome;
    return outcome;
  };
  return operation("saved", primitive, value.type, [read(variable)], node, { subtype: value.subtype });
}

/** Whether it names a result, or something that is declared further in than `outer`. */
function mentionsInner(c: Checker, root: Expression, outer: Scope): boolean {
  const scopes = c.scope.around();
  const inner = scopes.slice(0, scopes.indexOf(outer));
  const isInner = (node: Expression): boolean =>
    isAttribute(node, "result") ||
    (node.kind === "name" && inner.some((scope) => scope.own(keyOf(node.name)).length > 0));
  return findNode(root, (node) => isInner(node as Expression)) !== undefined;
}
