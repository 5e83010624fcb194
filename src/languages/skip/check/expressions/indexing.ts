import { INTEGER } from "../../syntax/lexer";
import type { Index } from "../../syntax/tree";
import type { Checker } from "../checker";
import { instanceType, lookUp, tuplePart } from "../names/members";
import { isBuiltIn, type Mode, type Type, TypeVariable, viewsOf, withMode } from "../types";
import { typeText } from "../types/text";
import { check, infer } from ".";
import { apply, send } from "./calls";
import { MISPLACED_MUTABLE } from "./construction";
import { inferClass, staticType } from "./members";

export function indexType(c: Checker, node: Index, mode: Mode): Type {
  const receiver = inferClass(c, node.target);
  const collection = instanceType(receiver);
  if (collection) return collectionType(c, node, receiver, collection, mode);
  if (mode && viewsOf(receiver)) c.error(node, MISPLACED_MUTABLE);
  if (isBuiltIn(receiver, "Tuple")) return tupleIndexType(c, node, receiver);
  const indices = node.items.map((value) => ({ value }));
  return send(c, { at: node, receiver, name: "get" }, indices);
}

function tupleIndexType(c: Checker, node: Index, tuple: Type): Type {
  const [index] = node.items;
  for (const item of node.items) infer(c, item);
  if (node.items.length !== 1 || index?.kind !== "literal" || index.name.type !== INTEGER)
    return c.error(node, "The index of a tuple must be one integer literal");
  return (
    tuplePart(tuple, `i${Number(index.name.text)}`) ??
    c.error(index, `\`${typeText(tuple)}\` has no part ${index.name.text}`)
  );
}

/** The factory that a collection literal calls. The published spec has another name for it. */
export function factoryName(has: (name: string) => boolean, mutable: boolean): string {
  const name = mutable ? "mcreateFromItems" : "createFromItems";
  return !has(name) && has("fromItems") ? "fromItems" : name;
}

function collectionType(c: Checker, node: Index, literal: Type, collection: Type, mode: Mode): Type {
  const name = factoryName((one) => lookUp(collection, one) !== undefined, mode === "mutable");
  const factory = staticType(c, { at: node, receiver: literal, name }, node.target);
  const element = new TypeVariable();
  const items = { value: node, type: c.builtIn("Array", element) };
  const result = apply(c, factory, {
    at: node,
    name: c.quote(node.target),
    named: false,
    arguments: [items],
  });
  const isAnnotated = "typeArguments" in node.target && node.target.typeArguments !== undefined;
  if (isAnnotated) c.expect(node, result, withMode(collection, mode));
  for (const item of node.items) check(c, item, element, "to go with the other items");
  return isAnnotated ? withMode(collection, mode) : result;
}
