import { foldTree } from "../../../../syntax/fold";
import { childrenOf, findNode } from "../../../../syntax/node";
import { contains } from "../../../../syntax/span";
import { hasFault, type IrNode, isStatic } from "../../ir/nodes";
import { isIn } from "../../syntax/operators";
import { type Attribute, type Expression, isAttribute } from "../../syntax/tree";
import type { Checker } from "../checker";

// The prefix of `'Old` or `'Loop_Entry` is worked out on entry, also where the assertion would never get to it. So Ada
// allows only a plain name there, unless it is known on entry whether the assertion gets to it.

/** The parts of a form that may go unevaluated, and those that decide it. */
interface Guard {
  guarded: Expression[];
  /** Missing if the parts are evaluated repeatedly. */
  deciders?: Expression[];
}

function guardOf(node: Expression): Guard | undefined {
  switch (node.kind) {
    case "if": {
      const [, ...guarded] = node.branches.flatMap(({ condition, body }) => [condition, body]);
      if (node.otherwise) guarded.push(node.otherwise);
      return { guarded, deciders: node.branches.map(({ condition }) => condition) };
    }
    case "case":
      return { guarded: node.alternatives.map(({ body }) => body), deciders: [node.selector] };
    case "quantifier":
      return { guarded: [node.predicate] };
    case "binary":
      if (node.right.kind === "choices")
        return { guarded: node.right.choices.slice(1), deciders: [node.left] };
      return isIn(node.operator.name, "short circuit")
        ? { guarded: [node.right], deciders: [node.left] }
        : undefined;
    default:
      return undefined;
  }
}

type Knowledge = "evaluated" | "known on entry" | "unknown on entry";

/** Reports each saved value of an assertion that breaks the rule. */
export function checkUnevaluatedUses(c: Checker, assertion: Expression): void {
  if (c.scope.around().find(({ allowsAnyOld }) => allowsAnyOld !== undefined)?.allowsAnyOld) return;
  if (!findNode(assertion, (node) => isSaved(node as Expression))) return;
  const varying = varyingParts(c, assertion);
  const pending: [Expression, Knowledge][] = [[assertion, "evaluated"]];
  for (const [node, knowledge] of pending) {
    const isAllowed =
      knowledge === "evaluated" || (knowledge === "known on entry" && isAttribute(node, "old"));
    if (node.kind === "attribute" && isSaved(node) && !isAllowed) checkPrefix(c, node);
    const guard = guardOf(node);
    for (const child of partsIn(node).flatMap((part) => (part.kind === "choices" ? part.choices : [part]))) {
      if (knowledge === "unknown on entry" || !guard?.guarded.some((part) => contains(part, child)))
        pending.push([child, knowledge]);
      else {
        const isUnknown =
          guard.deciders?.some((decider) => decider.end <= child.start && varying.has(decider)) ?? true;
        pending.push([child, isUnknown ? "unknown on entry" : "known on entry"]);
      }
    }
  }
}

function partsIn(parent: Expression): Expression[] {
  return childrenOf(parent).map(({ node }) => node as Expression);
}

function isSaved(node: Expression): boolean {
  return isAttribute(node, "old") || isAttribute(node, "loop_entry");
}

/** The expressions that surely have no value yet on entry: they read a result or a variable, or call a function. */
function varyingParts(c: Checker, root: Expression): Set<Expression> {
  const varying = new Set<Expression>();
  foldTree<Expression, boolean>(root, {
    operands: (node) => (node.kind === "attribute" ? [] : partsIn(node)),
    combine: (node, operands) => {
      const meaning = c.cache.meanings.get(node);
      const variable = meaning?.is === "value" ? meaning.ir.root : undefined;
      const varies =
        operands.includes(true) ||
        isAttribute(node, "result") ||
        (variable !== undefined && variable.readOnly === undefined) ||
        (meaning?.is === "overloads" && meaning.candidates.every(({ routine }) => routine !== undefined));
      if (varies) varying.add(node);
      return varies;
    },
  });
  return varying;
}

function checkPrefix(c: Checker, node: Attribute): void {
  const { prefix, name } = node;
  if (c.cache.meanings.get(node)?.is !== "value" || mayBePlainName(c, prefix)) return;
  c.error(prefix, {
    message: `The assertion may never get to ${c.text(prefix)}, so it cannot have \`'${name.text}\``,
    note: `It would be worked out on entry all the same. Save the whole object, as in \`A'${name.text} (I)\`, or write \`pragma Unevaluated_Use_Of_Old (Allow)\`.`,
  });
}

/** Whether it names an object, or a part of one at static indices. What Fixity does not know may do so. */
function mayBePlainName(c: Checker, node: Expression): boolean {
  const meaning = c.cache.meanings.get(node);
  if (meaning?.is === "overloads") return node.kind !== "application";
  if (meaning?.is !== "value") return true;
  let { ir } = meaning;
  while (ir.kind === "operation" && (ir.name === "field" || ir.name === "element")) {
    const [whole, ...indices] = ir.operands as [IrNode, ...IrNode[]];
    if (!indices.every(isStatic)) return false;
    ir = whole;
  }
  return node.kind === "name" || ir.kind === "variable" || ir.kind === "constant" || hasFault(ir);
}
