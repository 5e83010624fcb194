import type { Parsed } from "../../../syntax/document";
import type { Inputs } from "../../front-end";
import type { Declaration, Expression, Item } from "../syntax/tree";
import { checkBareExpression, checkMember, checkType } from "./declarations";
import { Model } from "./model";
import { ModuleBuilder } from "./modules";
import { checkRules } from "./rules";
import { resolveSignatures } from "./signatures";

export function check({ source, tree, expressions }: Parsed<Item>, inputs: Inputs): Model {
  const model = new Model(source);
  const bare = new Set(expressions);
  const root = new ModuleBuilder(model).build(
    tree.items.filter((item) => !bare.has(item) && item.kind !== "error") as Declaration[],
  );
  resolveSignatures(model);
  for (const symbol of model.typeSymbols) checkType(model, symbol);
  for (const member of model.members) checkMember(model, member);
  checkRules(model);
  for (const expression of expressions) checkBareExpression(model, root, expression as Expression, inputs);
  return model;
}
