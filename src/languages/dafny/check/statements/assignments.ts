import { checkProof } from ".";
import { counted } from "../../../../syntax/diagnostic";
import type { SyntaxNode } from "../../../../syntax/node";
import type { Assignment, Expression, Initializer, Statement, VariableStatement } from "../../syntax/tree";
import type { Checker } from "../checker";
import { failureProtocol, resultOf } from "../expressions/binders";
import { calledMethod, inferCallOrValue } from "../expressions/calls";
import { entitiesNamed } from "../names/lookup";
import { ANY, isFree, isOneOf, markFree, sized, substitute, type Type } from "../types";
import { quoted } from "../types/text";
import { inferAllocation } from "./allocations";

interface Target {
  type: Type;
  /** Such as "`x`". */
  name: string;
}

export function checkCallStatement(c: Checker, call: Expression, inExpression: boolean): void {
  const type = inferCallOrValue(c, call);
  const method = calledMethod(c.model, call)?.member;
  if (!method) {
    const unresolved = call.kind === "call" && !c.model.meanings.has(call.callee) && isOneOf(type);
    // At the top level, an undeclared name stands for some method or lemma.
    const free = call.kind === "call" && isFree(c.model.typeOf(call.callee));
    if (!unresolved && !free && call.kind !== "error")
      c.error(
        call,
        `${c.model.code(call)} is not the call of a ${inExpression ? "lemma" : "method"}, so it is not a statement`,
      );
  } else if (method.results.length > 0)
    c.error(
      call,
      `\`${method.name}\` returns ${counted(method.results.length, "value")}, and nothing takes ${method.results.length === 1 ? "it" : "them"}`,
    );
  else if (inExpression && method.node.kind !== "lemma")
    c.error(call, "Only a lemma can be called inside an expression");
}

export function checkVariables(c: Checker, node: VariableStatement): void {
  const { variables, ghost, initializer } = node;
  const unset = !initializer || initializer.values.some(({ kind }) => kind === "wildcard");
  const locals = variables.map((variable) => c.variable(variable, { ghost, mutable: true, unset }));
  const bring = (): void => locals.forEach((local) => c.declare(local));
  if (initializer?.binder === ":|") bring();
  if (initializer)
    checkInitializer(
      c,
      node,
      initializer,
      locals.map(({ name, type }) => ({ type, name: `\`${name}\`` })),
    );
  if (initializer?.binder !== ":|") bring();
  checkProof(c, initializer?.proof);
}

export function checkAssignment(c: Checker, node: Assignment): void {
  const targets = node.targets.map((target) => {
    if (target.kind === "name" && target.name.text === "_") return { type: c.fresh(), name: "`_`" };
    const type = inferTarget(c, target);
    c.inference.atEnd(() => checkAssignable(c, target));
    return { type, name: c.model.code(target) };
  });
  checkInitializer(c, node, node, targets);
  checkProof(c, node.proof);
}

function inferTarget(c: Checker, target: Expression): Type {
  const { step, module } = c;
  const name = target.kind === "name" ? target.name.text : undefined;
  const isShared =
    step &&
    name !== undefined &&
    !c.lookup(name) &&
    (step.isVisible(name) || entitiesNamed(module, name).length === 0);
  if (isShared) {
    const local = step.write(c, name, target);
    c.model.meanings.set(target, { is: "local", local });
    c.model.types.set(target, local.type);
    return local.type;
  }
  const type = c.infer(target);
  if (target.kind === "index")
    c.guess(c.model.typeOf(target.target), sized("array", target.indices.length, c.fresh()), "member");
  return type;
}

function checkAssignable(c: Checker, target: Expression): void {
  const meaning = c.model.meanings.get(target);
  const code = c.model.code(target);
  if (target.kind === "index") {
    const collection = c.model.typeOf(target.target);
    if (isOneOf(collection, "array")) return;
    c.error(target, {
      message: `The elements of ${quoted(collection)} cannot be assigned`,
      note: "Only arrays change in place. Write `s := s[i := v]`.",
    });
  } else if (meaning?.is === "local") {
    if (!meaning.local.mutable)
      c.error(target, `${code} cannot be assigned: only local variables and out-parameters can`);
  } else if (meaning?.is === "member use" && meaning.member.form === "constant") {
    const { node, isStatic } = meaning.member;
    const own = target.kind === "name" || (target.kind === "member" && target.target.kind === "this");
    const open =
      node.kind === "constant" && !node.value && !isStatic && own && c.place.member?.form === "constructor";
    if (!open) c.error(target, `${code} is a constant, so it cannot be assigned here`);
  } else if (
    meaning
      ? meaning.is !== "member use" || meaning.member.form !== "field"
      : target.kind !== "member" && !isOneOf(c.model.typeOf(target))
  ) {
    c.error(target, `${code} cannot be assigned`);
  }
}

export function checkReturn(c: Checker, node: Extract<Statement, { kind: "return" }>): void {
  const { name, values } = node;
  const { member, owner } = c.place;
  const iterator = !member && owner?.node.kind === "iterator" ? owner.node : undefined;
  if (c.step?.isStatement) {
    for (const value of values) valuesOf(c, value, values.length === 1);
    return;
  }
  if (name.type === "yield" && !iterator) {
    c.error(name, "`yield` belongs in an iterator");
    return;
  }
  if (values.length === 0) return;
  const results = iterator ? iterator.results.map((result) => c.model.local(result)) : c.results;
  const targets = results.map((result) => ({ type: result.type, name: `the result \`${result.name}\`` }));
  checkInitializer(c, node, { binder: ":=", values, attributes: [] }, targets);
}

function checkInitializer(
  c: Checker,
  node: SyntaxNode,
  { binder, values, keyword }: Initializer,
  targets: Target[],
): void {
  const [first] = values as [Expression];
  if (binder === ":|") return c.condition(first);
  let given = values.flatMap((value) => valuesOf(c, value, values.length === 1));
  if (binder === ":-") {
    const [outcome, ...rest] = given;
    if (!outcome) {
      c.error(first, `\`:-\` needs a value, and ${c.model.code(first)} gives none`);
      return;
    }
    const protocol = failureProtocol(c, node, first, outcome.type, undefined, !keyword);
    if (!protocol) return targets.forEach(({ type }) => c.inference.fits(resultOf(undefined), type));
    given = protocol.extract ? [{ at: first, type: resultOf(protocol.extract) }, ...rest] : rest;
    if (!keyword && !c.step) checkPropagation(c, first, resultOf(protocol.propagate));
  }
  if (values.length === 1 && hasUnknownResults(c, first)) {
    if (targets.length === 1) c.assign(first, (targets[0] as Target).type, "The value");
    else for (const { type } of targets) markFree(type);
    if (targets.length > 1 && c.step) c.step.facts.isUntyped = true;
    else if (targets.length > 1) for (const { type } of targets) c.inference.fits(ANY, type);
    return;
  }
  if (given.length !== targets.length) {
    c.error(
      first,
      `There ${given.length === 1 ? "is" : "are"} ${counted(given.length, "value")} for ${counted(targets.length, "variable")}`,
    );
    return;
  }
  given.forEach(({ at, type }, index) => {
    const target = targets[index] as Target;
    if (!c.inference.fits(type, target.type))
      c.error(
        at,
        `The value for ${target.name} must be ${quoted(target.type)}, but ${c.model.code(at)} gives ${quoted(type)}`,
      );
  });
}

/** Of a method that cannot be seen, nobody knows how many results it has. */
function hasUnknownResults({ model }: Checker, value: Expression): boolean {
  if (value.kind === "elision" || model.elidedCalls.has(value)) return true;
  if (value.kind !== "call" || calledMethod(model, value)) return false;
  return model.typeOf(value).tag === "any" || isFree(model.typeOf(value.callee));
}

function checkPropagation(c: Checker, at: Expression, passed: Type): void {
  const [result] = c.results;
  if (!result)
    c.error(at, "`:-` passes a failure on through the method's first result, and this method has none");
  else if (!c.inference.fits(passed, result.type))
    c.error(
      at,
      `A failure here would give ${quoted(passed)}, but \`${result.name}\` is ${quoted(result.type)}`,
    );
}

function valuesOf(c: Checker, at: Expression, alone: boolean): { at: Expression; type: Type }[] {
  if (at.kind === "wildcard" || at.kind === "new object" || at.kind === "new array") {
    const type = at.kind === "wildcard" ? c.fresh() : inferAllocation(c, at);
    c.model.types.set(at, type);
    return [{ at, type }];
  }
  const type = alone ? inferCallOrValue(c, at) : c.infer(at);
  const method = calledMethod(c.model, at);
  if (!method || !alone) return [{ at, type }];
  return method.member.results.map((result) => ({ at, type: substitute(result.type, method.substitution) }));
}
