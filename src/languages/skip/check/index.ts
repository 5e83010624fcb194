import type { Parsed } from "../../../syntax/document";
import type { SyntaxNode } from "../../../syntax/node";
import type { Footprint, Inputs } from "../../front-end";
import { isolated } from "../../isolation";
import type { Item } from "../syntax/tree";
import { Checker } from "./checker";
import { checkDefinition } from "./declarations";
import { checkClass } from "./declarations/classes";
import { checkConstantTypes } from "./declarations/type-constants";
import { World } from "./names/environment";
import { CheckedTopLevel } from "./top-level";
import { footprintsOf } from "./top-level/footprints";

export interface CheckedDocument {
  parsed: Parsed<Item>;
  checker: Checker;
  topLevel: CheckedTopLevel;
  footprints: Map<SyntaxNode, Footprint>;
}

export function checkDocument(parsed: Parsed<Item>, inputs: Inputs): CheckedDocument {
  const world = new World(parsed.tree.items);
  const checker = new Checker(world, parsed.source);
  for (const entity of [...world.entities, ...world.extended]) {
    const part = entity.kind === "class" ? entity.parts.find(({ scope }) => !scope.inLibrary) : undefined;
    isolated((part ?? entity).node, world.problems, () => {
      if (entity.kind === "class") checkClass(checker, entity);
      else checkDefinition(checker, entity);
    });
  }
  const topLevel = new CheckedTopLevel(checker, parsed, inputs);
  for (const problem of topLevel.problems) world.problems.push(problem);
  checkConstantTypes(world);
  return { parsed, checker, topLevel, footprints: footprintsOf(topLevel.facts) };
}
