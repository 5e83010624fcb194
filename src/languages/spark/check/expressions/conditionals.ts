import type { Span } from "../../../../syntax/span";
import {
  conditional,
  constant,
  elided,
  type IrNode,
  isStatic,
  poisoned,
  sequence,
  sharing,
} from "../../ir/nodes";
import {
  BOOLEAN,
  describe,
  isDiscrete,
  isSpecific,
  isUnknown,
  NOTHING,
  plain,
  type Subtype,
  type Type,
  UNDECIDED,
  unify,
} from "../../ir/types";
import { isAmong } from "../../runtime-checks/membership";
import { Scope } from "../../scopes/scope";
import type { Alternative, Case, DeclareExpression, Expression, If, Statement } from "../../syntax/tree";
import type { Discrete } from "../../values";
import { includes, staticValue } from "../../values/bounds";
import type { Checker, Context } from "../checker";
import { declare } from "../declarations";
import { isName } from "../names";
import { coverage } from "../patterns/coverage";
import { intersect } from "../types/ranges";
import { condition, onlyType, resolveAlone, resolveExact, typesOf } from ".";
import { settle, unsettled, withWorking, workedOut } from "./statics";

function branchesOf(node: If | Case): Expression[] {
  if (node.kind === "case") return node.alternatives.map(({ body }) => body);
  return [...node.branches.map(({ body }) => body), ...(node.otherwise ? [node.otherwise] : [])];
}

export function branchTypes(c: Checker, node: If | Case): Type[] {
  if (node.kind === "if" && !node.otherwise) return [BOOLEAN];
  return branchesOf(node).reduce((types, branch) => intersect(types, typesOf(c, branch)), [UNDECIDED]);
}

/** What every branch must be. */
function branchSubtype(c: Checker, node: If | Case, expected: Subtype): Subtype {
  if (isSpecific(expected.type) || isUnknown(expected.type)) return expected;
  return plain(onlyType(c, node, intersect(typesOf(c, node), [expected.type])));
}

export function ifExpression(c: Checker, node: If, expected: Subtype): IrNode {
  const subtype = node.otherwise ? branchSubtype(c, node, expected) : plain(BOOLEAN);
  const lacksElse = node.otherwise
    ? undefined
    : branchesOf(node).find((body) => !typesOf(c, body).some((type) => unify(BOOLEAN, type)));
  if (lacksElse)
    return c.error(node, {
      message: `This \`if\` needs an \`else\`, because ${c.text(lacksElse)} is not a Boolean`,
      note: "A missing `else` means `else True`.",
    });
  const conditions = node.branches.map((branch) => condition(c, branch.condition));
  const branches = branchesOf(node).map((body) => resolveExact(c, body, subtype));
  if (!node.otherwise) branches.push(constant(true, BOOLEAN));

  const decisive = conditions.findIndex((test) => staticValue(test) === true);
  const firstOpen = conditions.findIndex((test) => staticValue(test) !== false);
  const isSkipped = (index: number): boolean =>
    staticValue(conditions[index]) === false || (decisive >= 0 && index > decisive);
  const ir = choose(
    c,
    conditions,
    branches,
    subtype.type,
    node,
    firstOpen === decisive ? decisive : undefined,
  );
  for (const [index, body] of branchesOf(node).entries()) if (isSkipped(index)) c.markUnevaluated(body);
  if (decisive >= 0)
    for (const later of node.branches.slice(decisive + 1)) c.markUnevaluated(later.condition);
  return ir;
}

/** @param taken The branch that is known to be taken. The last one is -1. */
function choose(
  c: Checker,
  conditions: IrNode[],
  branches: IrNode[],
  type: Type,
  at: Span,
  taken: number | undefined,
): IrNode {
  const join = (bodies: IrNode[]): IrNode =>
    conditional(
      bodies.flatMap((body, index) => (conditions[index] ? [conditions[index], body] : [body])),
      at,
      type,
    );
  if (isUnknown(type) && type !== NOTHING)
    return poisoned([type, ...branches.map((branch) => branch.type)], at);
  const result =
    taken !== undefined && [...conditions, ...branches].every(isStatic) ? branches.at(taken) : undefined;
  if (result?.kind === "constant") return workedOut(join(branches), staticValue(unsettled(result)));
  if (result) return { ...result, nodes: undefined };
  return {
    ...join(branches.map((branch) => settle(c, branch))),
    fresh: branches.every(({ fresh }) => fresh === true),
  };
}

export function caseExpression(c: Checker, node: Case, expected: Subtype): IrNode {
  const subtype = branchSubtype(c, node, expected);
  return caseOf(c, node, subtype.type, (body) => resolveExact(c, body, subtype));
}

/** A `case` expression or statement. */
export function caseOf<Body extends Expression | Statement[]>(
  c: Checker,
  node: Span & { selector: Expression; alternatives: Alternative<Body>[] },
  type: Type,
  check: (body: Body) => IrNode,
): IrNode {
  let selector = resolveAlone(c, node.selector, isDiscrete);
  // No particular type is expected of a selector, so a static one may lie outside its base range.
  if (node.alternatives.at(-1)?.choices[0]?.kind !== "others") selector = settle(c, selector);
  if (selector.type !== UNDECIDED && !isDiscrete(selector.type) && !isUnknown(selector.type))
    selector = c.error(
      node.selector,
      `A \`case\` needs a discrete selector, but this is of type ${describe(selector.type)}`,
    );
  // Only a name's subtype narrows what must be covered.
  const nominal = isName(node.selector) || node.selector.kind === "qualified" ? selector.subtype : undefined;
  const isElided = hasElidedAlternatives(node.alternatives);
  const covered = isElided
    ? undefined
    : coverage(c, nominal ?? plain(selector.type), node.alternatives, node.selector);
  const branches = node.alternatives.map(({ body }) => check(body));
  if (!covered || branches.length === 0)
    return { ...(isElided ? elided(node) : poisoned([selector.type], node)), type };

  const known = staticValue(selector) as Discrete | undefined;
  if (known === undefined)
    return sharing(selector, (value) =>
      choose(
        c,
        covered.slice(0, -1).map((values) => isAmong(value, values)),
        branches,
        type,
        node,
        undefined,
      ),
    );
  const found = covered.findIndex((values) => includes(values, known));
  const taken = found < 0 ? covered.length - 1 : found;
  const tests = covered.slice(0, -1).map((_, index) => {
    const test = constant(index === taken, BOOLEAN);
    return index === 0 ? withWorking(selector, test) : test;
  });
  const ir = choose(c, tests, branches, type, node, type === NOTHING ? undefined : taken);
  for (const [index, { body }] of node.alternatives.entries())
    if (index !== taken && !Array.isArray(body)) c.markUnevaluated(body);
  return ir;
}

/** An elision that ends the last statements may stand for more alternatives too. */
function hasElidedAlternatives(alternatives: Alternative<Expression | Statement[]>[]): boolean {
  const choices = alternatives.flatMap((alternative) => alternative.choices);
  if (
    alternatives.some((alternative) => alternative.choices.length === 0) ||
    choices.some(({ kind }) => kind === "elision")
  )
    return true;
  const last = alternatives.at(-1)?.body;
  return Array.isArray(last) && last.at(-1)?.kind === "elision" && choices.at(-1)?.kind !== "others";
}

/** Checks the declarations of a `declare` expression once, and gives the context of its body. */
export function declareRegion(c: Checker, node: DeclareExpression): Context {
  const known = c.cache.regions.get(node);
  if (known) return known;
  const region: Context = { ...c.context, scope: new Scope(c.scope), steps: [], library: undefined };
  c.cache.regions.set(node, region);
  for (const item of node.declarations) {
    const allowed =
      item.kind === "object"
        ? item.mode === "constant" || item.renames
        : item.kind === "pragma" || item.kind === "error" || item.kind === "elision";
    if (!allowed) c.error(item, "A `declare` expression can declare only constants and renamings");
    c.within(region, () => declare(c, item));
  }
  return region;
}

export function declareExpression(c: Checker, node: DeclareExpression, expected: Subtype): IrNode {
  const region = declareRegion(c, node);
  const body = c.within(region, () => resolveExact(c, node.body, expected));
  if (region.steps.length === 0) return body;
  const isAllStatic = region.steps.every(
    ({ kind, operands }) => kind === "define" && operands.every(isStatic),
  );
  if (isAllStatic && body.kind === "constant" && isStatic(body))
    return { ...constant(body.value, body.type, node), operands: [sequence([...region.steps, body])] };
  return sequence([...region.steps, settle(c, body)]);
}
