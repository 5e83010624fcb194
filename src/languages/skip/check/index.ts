import type { Parsed } from "../../../syntax/document";
import type { SyntaxNode } from "../../../syntax/node";
import type { Footprint, Inputs } from "../../front-end";
import type { Item } from "../syntax/tree";
import { Checker } from "./checker";
import { checkDefinition } from "./declarations";
import { checkClass } from "./declarations/classes";
import { checkConstantTypes } from "./declarations/type-constants";
import { Environment } from "./names/environment";
import { CheckedTopLevel } from "./top-level";
import { footprintsOf } from "./top-level/footprints";

export interface CheckedDocument {
  parsed: Parsed<Item>;
  checker: Checker;
  topLevel: CheckedTopLevel;
  footprints: Map<SyntaxNode, Footprint>;
}

export function checkDocument(parsed: Parsed<Item>, inputs: Inputs): CheckedDocument {
  const environment = new Environment(parsed.tree.items);
  const checker = new Checker(environment, parsed.source);
  for (const entity of [...environment.entities, ...environment.extended]) {
    const part = entity.kind === "class" ? entity.parts.find(({ scope }) => !scope.inLibrary) : undefined;
    environment.allowance.isolate((part ?? entity).node, environment.problems, () => {
      if (entity.kind === "class") checkClass(checker, entity);
      else checkDefinition(checker, entity);
    });
  }
  const topLevel = new CheckedTopLevel(checker, parsed, inputs);
  for (const problem of topLevel.problems) environment.problems.push(problem);
  checkConstantTypes(environment);
  return { parsed, checker, topLevel, footprints: footprintsOf(topLevel.facts) };
}
