import { PRUNE, walk } from "../../../../syntax/node";
import type { Block, Expression, Statement } from "../../syntax/tree";
import type { Model } from "../model";
import { isAbstract } from "../names/modules";
import { isElided, type Member, type TypeSymbol } from "../names/symbols";
import { declared, lineage, substitute, substitutionOf } from "../types";
import { hasInitialValue } from "./characteristics";

export function checkHasConstructor(model: Model, symbol: TypeSymbol): void {
  const { node, name, members } = symbol;
  if (node.kind !== "class" || node.attributes.length > 0 || isAbstract(symbol.module) || isElided(symbol))
    return;
  if ([...members.values()].some(({ form }) => form === "constructor")) return;
  for (const holder of lineage(declared(symbol)))
    for (const member of holder.symbol?.members.values() ?? [])
      if (isStored(member) && !hasInitialValue(substitute(member.type, substitutionOf(holder)), member.ghost))
        model.error(
          node.name,
          `\`${name}\` needs a constructor, because \`${member.name}\` has no default value`,
        );
}

function isStored({ form, node, isStatic }: Member): boolean {
  return form === "field" || (node.kind === "constant" && !node.value && !isStatic);
}

/** Until `new;`, or to its end without one, a constructor only fills in the fields of an object to be. */
export function checkConstructorBody(model: Model, { statements }: Block): void {
  let isBorn = false;
  for (const statement of statements) {
    isBorn ||= statement.kind === "marker" && statement.name.type === "new";
    walk(statement, (node) => {
      if (node.kind === "attribute") return PRUNE;
      if (isBorn) checkAfterNew(model, node as Statement);
      else checkBeforeNew(model, node as Statement | Expression);
      return undefined;
    });
  }
}

function checkBeforeNew(model: Model, node: Statement | Expression): void {
  if (node.kind === "return") model.error(node, "A constructor cannot `return` before `new;`");
  const given = node.kind === "call" || node.kind === "new object" ? (node.arguments ?? []) : [];
  const early = callsOwnMember(model, node) ? node : given.find(({ value }) => value.kind === "this")?.value;
  if (early)
    model.error(early, {
      message: `${model.code(early)} needs the object, which does not exist yet`,
      note: "Write `new;` once the fields have their values. Until then a constructor can use only fields.",
    });
}

function callsOwnMember(model: Model, node: Statement | Expression): boolean {
  const meaning = model.meanings.get(node);
  if (meaning?.is !== "member use" || meaning.member.isStatic) return false;
  const isOwn = meaning.receiver === "this" || (node.kind === "member" && node.target.kind === "this");
  return isOwn && (meaning.member.form === "function" || meaning.member.form === "method");
}

function checkAfterNew(model: Model, node: Statement): void {
  for (const target of node.kind === "assignment" ? node.targets : []) {
    const meaning = model.meanings.get(target);
    if (meaning?.is === "member use" && meaning.member.form === "constant")
      model.error(target, `${model.code(target)} is a constant, so it can be assigned only before \`new;\``);
  }
}
