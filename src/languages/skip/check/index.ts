import type { Parsed } from "../../../syntax/document";
import type { Inputs } from "../../front-end";
import type { Expression, Item } from "../syntax/tree";
import { Checker, type Local } from "./checker";
import { checkDefinition } from "./declarations";
import { check, infer } from "./expressions";
import { checkClass } from "./hierarchy";
import type { Scope } from "./scope";
import { subtype } from "./subtyping";
import { checkConstantTypes } from "./type-constants";
import { World } from "./world";

export interface Free {
  local: Local;
  /** What the user has entered for it. */
  input: Expression | undefined;
}

export interface CheckedDocument {
  checker: Checker;
  /** For each bare expression. */
  free: Map<Expression, Free[]>;
}

export function checkDocument({ source, tree, expressions }: Parsed<Item>, inputs: Inputs): CheckedDocument {
  const world = new World(tree.items.filter((item) => item.kind !== "elision"));
  const checker = new Checker(world, source);
  for (const entity of [...world.entities, ...world.extended]) {
    if (entity.kind === "class") checkClass(checker, entity);
    else checkDefinition(checker, entity);
  }
  const bare = expressions as Expression[];
  const free = new Map(bare.map((node) => [node, checkBare(checker, node, inputs)]));
  checkConstantTypes(world);
  return { checker, free };
}

function checkBare(c: Checker, node: Expression, inputs: Inputs): Free[] {
  const scope = c.world.scopes.get(node) as Scope;
  const variables = new Map<string, Local>();
  c.alone(scope, { free: variables, standsAlone: true, body: { untracked: true } }, () => infer(c, node));
  const free = [...variables].map(([name, local]) => {
    const input = inputs(name, node) as Expression | undefined;
    if (input) c.alone(scope, {}, () => check(c, input, local.type, `for \`${name}\``));
    return { local, input };
  });
  for (const operand of c.operands.splice(0)) if (!operand.lower) subtype(c.builtIn("Int"), operand);
  return free;
}
