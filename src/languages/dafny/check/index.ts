import { holdsStep, type Parsed } from "../../../syntax/document";
import { findNode } from "../../../syntax/node";
import { ELISION } from "../../../syntax/token";
import type { Inputs } from "../../front-end";
import { withLibrary } from "../library";
import type { Declaration, Item } from "../syntax/tree";
import { checkMember, checkType } from "./declarations";
import { resolveSignatures } from "./declarations/signatures";
import { Model } from "./model";
import { ModuleBuilder } from "./names/modules";
import { checkRules } from "./rules";
import { checkTopLevel } from "./top-level";

export function check(parsed: Parsed<Item>, inputs: Inputs): Model {
  const { tree, tokens } = parsed;
  const { source, library } = withLibrary(parsed);
  const model = new Model(source);
  model.libraryStart = library[0]?.start ?? Infinity;
  model.hasElisions =
    tokens.some(({ type }) => type === ELISION) &&
    findNode(tree, ({ kind }) => kind === "elision") !== undefined;
  const isDeclaration = (item: Item): boolean =>
    item.kind === "elision" || (item.kind !== "error" && item.kind !== "clause" && !holdsStep(parsed, item));
  const root = new ModuleBuilder(model).build([
    ...(tree.items.filter(isDeclaration) as Declaration[]),
    ...library,
  ]);
  resolveSignatures(model);
  for (const symbol of model.typeSymbols) checkType(model, symbol);
  for (const member of model.members) checkMember(model, member);
  checkRules(model);
  checkTopLevel(model, root, parsed, inputs);
  return model;
}
