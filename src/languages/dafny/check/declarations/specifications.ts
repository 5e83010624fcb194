import type { SyntaxNode } from "../../../../syntax/node";
import type { Token } from "../../../../syntax/token";
import type { Clause, Expression } from "../../syntax/tree";
import type { Checker } from "../checker";
import { memberUse } from "../expressions/names";
import { findMember } from "../names/lookup";
import {
  ANY,
  argument,
  base,
  declared,
  isFree,
  isOneOf,
  isReference,
  OBJECT,
  shape,
  type Type,
} from "../types";
import { quoted } from "../types/text";

export function checkClauses(c: Checker, clauses: Clause[]): void {
  for (const clause of clauses) {
    const { type: keyword } = clause.name;
    for (const part of clause.expressions) {
      if (keyword === "reads" || keyword === "modifies") checkFrame(c, part, keyword);
      else if (keyword === "decreases") c.infer(part);
      else c.condition(part, `The \`${keyword}\` clause`);
    }
    if (clause.label) declareLabel(c, clause.label, clause);
  }
}

export function checkFrame(c: Checker, node: Expression, keyword: string): void {
  if (node.kind === "wildcard") return;
  const target = node.kind === "frame" ? node.target : node;
  const type = target ? c.infer(target) : receiverType(c, node);
  c.inference.atEnd(() => {
    const element = objectsIn(type, keyword === "reads");
    if (base(element).tag === "unknown" && !isFree(element)) c.inference.fits(OBJECT, element);
    const object = shape(element);
    if (object.tag === "any") return;
    if (!isReference(object)) {
      c.error(node, `\`${keyword}\` needs an object or a collection of objects, not ${quoted(type)}`);
      return;
    }
    if (node.kind !== "frame") return;
    const found = findMember(object, node.name.text);
    if (found?.member.form === "field")
      c.model.meanings.set(node, memberUse(c, found.member, "target", found.holder, node));
    else c.error(node.name, `${quoted(object)} has no changeable field \`${node.name.text}\``);
  });
}

function receiverType(c: Checker, at: Expression): Type {
  const { owner, hasReceiver } = c.place;
  if (owner && hasReceiver) return declared(owner);
  return c.step ? ANY : c.error(at, "There is no `this` here");
}

function objectsIn(type: Type, throughFunctions: boolean): Type {
  const known = shape(type);
  if (known.tag === "arrow" && throughFunctions) {
    return isOneOf(argument(known, -1), "set", "iset", "seq", "multiset")
      ? objectsIn(argument(known, -1), false)
      : known;
  }
  return isOneOf(known, "set", "iset", "seq", "multiset") ? argument(known) : type;
}

export function declareLabel(c: Checker, name: Token, node: SyntaxNode): void {
  if (c.labels.get(name.text)) c.error(name, `The label \`${name.text}\` is already in use here`);
  c.labels.set(name.text, node);
}

/** For `old@L` and the like. */
export function checkLabel(c: Checker, user: SyntaxNode, name: Token | undefined): void {
  if (!name) return;
  const target = c.labels.get(name.text);
  if (target) {
    c.model.targets.set(user, target);
    c.model.lookedBackAt.add(target);
  } else if (!c.step && !c.afterElision)
    c.error(name, `No label \`${name.text}\` comes before this on every path`);
}
