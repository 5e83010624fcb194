import type { Expression, Lambda } from "../../syntax/tree";
import type { Body, Checker } from "../checker";
import { checkLast, declareParameters, enterBody } from "../declarations/bodies";
import { type FunctionType, type Type, TypeVariable } from "../types";
import { check } from ".";

export function lambdaType(c: Checker, node: Lambda): Type {
  const { context } = c;
  const written = c.inside(
    context.scope.functionType(node, new TypeVariable(), node.pure, node.untracked),
  ) as FunctionType;
  const body = {
    outer: context.body,
    untracked: node.untracked || context.body.untracked,
    pure: node.pure ? "A `~>` lambda" : undefined,
  };
  const force = (): void => {
    if (!c.waiting.delete(node)) return;
    c.within({ ...context, body, loop: undefined, standsAlone: false }, () => {
      declareParameters(c, node, written);
      checkLast(c, node.body, enterBody(c, node, written.result));
    });
  };
  c.waiting.set(node, force);
  if (node.parameters.every(({ type }) => type)) force();
  return { ...written, force };
}

export function asyncType(c: Checker, operand: Expression): Type {
  const { body: outer } = c.context;
  const result = new TypeVariable();
  const body: Body = {
    outer,
    result,
    async: true,
    untracked: outer.untracked,
    pure: outer.untracked ? undefined : "An `async` block",
  };
  c.nested(() => check(c, operand, result), { body, loop: undefined });
  return c.builtIn("Awaitable", result);
}
