import type { Parsed } from "../../../syntax/document";
import type { Inputs } from "../../front-end";
import { isolated } from "../../isolation";
import type { Item } from "../syntax/tree";
import { checkDeclaration, declareNames } from "./declarations";
import { Model } from "./model";
import { checkTopLevel } from "./top-level";

export function check(parsed: Parsed<Item>, inputs: Inputs): Model {
  const model = new Model(parsed.source);
  const { items } = parsed.tree;
  declareNames(model, items);
  for (const item of items) isolated(item, model.problems, () => checkDeclaration(model, item));
  checkTopLevel(model, parsed, inputs);
  return model;
}
