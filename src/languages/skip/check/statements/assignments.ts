import { type Binary, withoutParentheses } from "../../../../syntax/node";
import { infixName } from "../../syntax/operators";
import {
  type Expression,
  type Form,
  has,
  type Index,
  type MemberAccess,
  type Name,
  type Target,
} from "../../syntax/tree";
import type { Checker } from "../checker";
import { check, infer } from "../expressions";
import { send } from "../expressions/calls";
import { replacedField } from "../expressions/construction";
import { checkAccess } from "../expressions/members";
import { isGuarded, useLocal } from "../expressions/names";
import { fieldType, hasKnownMembers, lookUp } from "../names/members";
import { known, type Type, TypeVariable, UNKNOWN, viewsOf } from "../types";
import { restsOnGuess } from "../types/substitution";
import { subtype } from "../types/subtyping";
import { typeText } from "../types/text";

export function mutationType(c: Checker, { operator, left, right }: Binary<Form>): Type {
  const target = left as Target;
  const current = infixName(operator) === "assignByMethod" ? currentType(c, target) : c.context.current;
  const declared = "type" in target && target.type && c.resolveType(target.type);
  if (declared)
    c.nested(() => check(c, right, declared, `for ${c.quote("name" in target ? target.name : target)}`));
  const type = declared || c.nested(() => infer(c, right), { current });
  store(c, target, type, right);
  return c.builtIn("Void");
}

function currentType(c: Checker, target: Target): Type {
  if (target.kind === "place") return infer(c, target.path);
  return c.error(target, "`=.` assigns, so its target needs a `!`");
}

/** Binds or assigns a value of some type. `source` is blamed if it does not fit. */
export function store(c: Checker, target: Target, type: Type, source: Expression): void {
  c.types.set(target, type);
  if (target.kind === "binding") c.declareNew(target.name, type, !c.context.standsAlone);
  else if (target.kind === "place") assign(c, target.path, type, source);
  else if (target.kind === "tuple target") {
    const parts = partTypes(c, target, target.items.length, type);
    target.items.forEach((item, at) => store(c, item, parts[at] ?? UNKNOWN, item));
  }
}

function partTypes(c: Checker, target: Target, count: number, type: Type): Type[] {
  const parts = Array.from({ length: count }, () => new TypeVariable(restsOnGuess(type)));
  if (known(type) === UNKNOWN) return [];
  if (subtype(type, c.environment.type("Tuple", parts)))
    return viewsOf(type)?.find((view) => view.class.is("Tuple"))?.arguments ?? parts;
  const needed = `${c.quote(target)} takes a tuple of ${count} parts`;
  c.error(target, `${needed}, but the value has the type \`${typeText(type)}\``);
  return [];
}

function assign(c: Checker, written: Expression, type: Type, source: Expression): void {
  const path = withoutParentheses<Form>(written);
  if (path.kind === "name") assignLocal(c, path, type, source);
  else if (path.kind === "member") assignField(c, path, type, source);
  else if (path.kind === "index") assignElement(c, path, type, source);
}

function assignLocal(c: Checker, node: Name, type: Type, source: Expression): void {
  const { text } = node.name;
  const { locals, step, afterElision } = c.context;
  const local =
    locals.get(text) ?? (text === "_" ? undefined : step?.variable(node.name, new TypeVariable(true)).local);
  if (local) {
    if (isGuarded(c, local)) c.error(node, `A guard may change nothing, so it cannot assign to \`${text}\``);
    local.assigned = true;
    c.types.set(node, local.type);
    c.expect(source, type, useLocal(c, node, local), `for \`${text}\``);
  } else if (text !== "_" && !afterElision)
    c.error(node, {
      message: `There is no variable \`${text}\` to assign to`,
      note: `Without the \`!\`, \`${text} = …\` binds a new one.`,
    });
}

function assignField(c: Checker, path: MemberAccess, type: Type, source: Expression): void {
  const receiver = infer(c, path.target);
  const name = path.name.text;
  const expected = path.bang ? mutableField(c, path, receiver) : replacedField(c, path.name, receiver, name);
  c.expect(source, type, expected, `for the field \`${name}\``);
  if (!path.bang) assign(c, path.target, receiver, path.target);
}

function mutableField(c: Checker, { name, target }: MemberAccess, receiver: Type): Type {
  const found = lookUp(receiver, name.text);
  if (found?.member.kind !== "field")
    return hasKnownMembers(receiver)
      ? c.error(name, `\`${typeText(receiver)}\` has no field \`${name.text}\``)
      : UNKNOWN;
  const note = "With the `!` at the front, the variable gets a changed copy.";
  if (!has(found.member.node, "mutable"))
    return c.error(name, { message: `The field \`${name.text}\` is not \`mutable\``, note });
  if (found.view.mode !== "mutable")
    return c.error(target, {
      message: `${c.quote(target)} has the type \`${typeText(receiver)}\`, which is not mutable`,
      note,
    });
  checkAccess(c, name, found.member);
  return fieldType(found.view, found.member);
}

/** The method that assigning to an index calls. The names of the published spec count where there is no `set`. */
export function setterName(has: (name: string) => boolean, { bang, items }: Index): string {
  const copying = items.length > 0 ? "set" : "pushBack";
  const old = bang ? `m${copying}` : copying;
  return !has("set") && has(old) ? old : "set";
}

function assignElement(c: Checker, path: Index, type: Type, source: Expression): void {
  const receiver = infer(c, path.target);
  const name = setterName((one) => lookUp(receiver, one) !== undefined, path);
  const given = [...path.items.map((value) => ({ value, type: infer(c, value) })), { value: source, type }];
  const result = send(c, { at: path, receiver, name }, given);
  if (!path.bang) assign(c, path.target, result, path);
}
