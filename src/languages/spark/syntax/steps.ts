import type { Parsed, Role, Step } from "../../../syntax/document";
import type { SyntaxNode } from "../../../syntax/node";
import {
  type Aspect,
  type Expression,
  isExpression,
  isPositional,
  type Item,
  keyOf,
  type Pragma,
} from "./tree";

/** What the expressions of these pragmas and aspects are when they stand alone. */
const ROLES = new Map<string, Role>([
  ["assert", "assertion"],
  ["assert_and_cut", "assertion"],
  ["check", "assertion"],
  ["assume", "assumption"],
  ["pre", "assumption"],
  ["precondition", "assumption"],
]);

const CLAUSES =
  /^((refined_)?post(condition)?|contract_cases|\w*(invariant|_variant|predicate|initial_condition))$/;

export function roleOf(key: string): Role | undefined {
  return ROLES.get(key) ?? (CLAUSES.test(key) ? "clause" : undefined);
}

export function stepsOf(item: Item): Step[] {
  if (item.kind === "contract") return item.aspects.flatMap(conditionsOf);
  if (item.kind === "pragma") return conditionsOf(item);
  return [{ role: isExpression(item) ? "expression" : "statement", node: item }];
}

function conditionsOf(clause: Aspect | Pragma): Step[] {
  const key = keyOf(clause.name);
  const role = roleOf(key);
  // With a subtype in front, it is a declaration.
  if (!role || (key === "predicate" && clause.kind === "pragma" && clause.arguments.length > 1)) return [];
  const values =
    clause.kind === "aspect" ? [clause.value ?? []].flat() : clause.arguments.map(({ value }) => value);
  // What follows a pragma's condition is a message.
  const first = key === "check" ? 1 : 0;
  const conditions = key.endsWith("_variant") ? values : values.slice(first, first + 1);
  return conditions.flatMap((value) => expressionsIn(key, value)).map((node) => ({ role, node }));
}

/** Takes apart `(Guard => Consequence, …)`, `(Decreases => N, …)` and `(Level => Condition, …)`. */
function expressionsIn(key: string, node: Expression): Expression[] {
  if (node.kind !== "aggregate" || node.associations.some(isPositional)) return [node];
  return node.associations.flatMap(({ choices, value }) => {
    const guards = key === "contract_cases" && value.kind !== "aggregate" ? choices.filter(isExpression) : [];
    return [...guards, ...expressionsIn(key, value)];
  });
}

const ELABORATED = new Set([
  "object",
  "type declaration",
  "subtype declaration",
  "package",
  "package body",
  "instance",
]);

/** Whether a top-level declaration may work out values. */
export function isElaborated({ kind }: SyntaxNode): boolean {
  return ELABORATED.has(kind);
}

/** Among statements it matters when a declaration is worked out, so there it is a step too. */
export function withDeclarationSteps(parsed: Parsed<Item>): Parsed<Item> {
  if (!parsed.steps.some(({ role }) => role === "statement")) return parsed;
  const declarations = parsed.tree.items
    .filter(isElaborated)
    .map((node): Step => ({ role: "statement", node }));
  return { ...parsed, steps: [...parsed.steps, ...declarations].sort((a, b) => a.node.start - b.node.start) };
}
