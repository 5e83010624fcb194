import { NAME, type Token } from "../../../../syntax/token";
import { has } from "../../syntax/tree";
import type { Checker } from "../checker";
import { check } from "../expressions";
import { type Constant, type Field, type Member, ownerOf } from "../names/definitions";
import { FROZEN, withMode } from "../types";
import { subtype } from "../types/subtyping";
import { typeText } from "../types/text";
import { checkFunction } from "./functions";
import { checkTypeDefinition } from "./type-constants";

/** Checks a function, a constant, a type or a field, with any expressions in it. */
export function checkDefinition(c: Checker, definition: Member): void {
  const { node, scope } = definition;
  const body = { async: has(node, "async"), untracked: has(node, "untracked") };
  c.checked.add(definition);
  c.inFreshContext(scope, { body }, () => {
    if (scope.owner) declareReceiver(c, definition);
    if (definition.kind === "function") checkFunction(c, definition);
    else if (definition.kind === "constant") checkConstant(c, definition);
    else if (definition.kind === "field") checkField(c, definition);
    else checkTypeDefinition(c, definition);
  });
}

/** The library is checked only as far as it is run or encoded. */
export function checkOnDemand(c: Checker, definition: Member): void {
  if (!c.checked.has(definition)) checkDefinition(c, definition);
}

function declareReceiver(c: Checker, member: Member): void {
  const { type } = ownerOf(member);
  const name: Token = {
    type: NAME,
    text: "this",
    layout: "inline",
    start: member.node.start,
    end: member.node.start,
  };
  const isObject = member.kind === "function" && !member.isStatic;
  c.receivers.set(
    member,
    c.declare(name, isObject ? withMode(type, member.receiverMode) : c.builtIn("Concrete", type), false),
  );
}

function checkConstant(c: Checker, { node, type: declared }: Constant): void {
  const type = c.inside(declared);
  if (!subtype(type, FROZEN))
    c.error(node.type, `A constant must be frozen, and \`${typeText(type)}\` is not`);
  if (node.value) check(c, node.value, type, `for \`${node.name.text}\``);
}

function checkField(c: Checker, { node, type }: Field): void {
  if (node.default) check(c, node.default, c.inside(type), "as the default");
}
