import { infer } from ".";
import { findNode, type SyntaxNode } from "../../../../syntax/node";
import type { Expression, HeapQuery, Name } from "../../syntax/tree";
import type { Checker } from "../checker";
import { checkFrame, checkLabel } from "../declarations/specifications";
import type { StepScope } from "../top-level/step-scope";
import { ANY, BOOL, isReference, shape, type Type } from "../types";
import { quoted } from "../types/text";

/**
 * The top level has no earlier state, so `old(e)` is a free variable. If `e` holds variables that may change, each
 * undeclared name in it has an `old` of its own instead.
 */
function inferFreeOld(c: Checker, step: StepScope, node: HeapQuery, subject: Expression): Type {
  const varies = (part: SyntaxNode): boolean => {
    const name = part.kind === "name" ? (part as Name).name.text : "";
    return c.lookup(name) !== undefined || (part === subject ? step.isDeclared(name) : step.isVisible(name));
  };
  const around = step.past;
  const isWhole = !around && !findNode(subject, varies);
  step.past ??= isWhole ? "whole" : "each name";
  const type = infer(c, subject);
  step.past = around;
  if (!isWhole) return type;
  const local = step.fixed(c.model.source.slice(node.start, node.end).replace(/\s+/g, " "), node, type);
  c.inference.comparable(type, local.type);
  c.model.meanings.set(node, { is: "local", local });
  return local.type;
}

export function inferHeapQuery(c: Checker, node: HeapQuery): Type {
  const { type: keyword } = node.name;
  if (keyword !== "allocated" && keyword !== "assigned") {
    if (!c.twoState)
      c.error(
        node.name,
        `\`${keyword}\` needs an earlier state: it belongs in a method's body or postcondition, or in a \`twostate\` declaration`,
      );
    checkLabel(c, node, node.label);
  }
  if (keyword === "unchanged") {
    for (const subject of node.subjects) checkFrame(c, subject, "unchanged");
    return BOOL;
  }
  const subject = node.subjects[0] as Expression;
  if (keyword === "old" && c.step) return inferFreeOld(c, c.step, node, subject);
  const type = c.inOneState(keyword === "old", () => infer(c, subject));
  if (keyword === "fresh") {
    c.inference.atEnd(() => {
      const { tag, args } = shape(type);
      const element = ["set", "iset", "seq"].includes(tag) ? shape(args[0] ?? ANY) : shape(type);
      if (element.tag !== "any" && !isReference(element))
        c.error(subject, `\`fresh\` needs objects, not ${quoted(type)}`);
    });
  }
  return keyword === "old" ? type : c.literalOf(BOOL);
}
