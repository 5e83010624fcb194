import { withoutParentheses } from "../../../syntax/node";
import type { Span } from "../../../syntax/span";
import type { Expression, FieldLoop, Form, Jump, Lambda, Loop, Parameters } from "../syntax/tree";
import { send } from "./calls";
import type { Body, Checker } from "./checker";
import { check } from "./expressions";
import { store } from "./mutation";
import { subtype } from "./subtyping";
import { typeText } from "./type-text";
import { type FunctionType, NEVER, type Type, UNKNOWN, Variable, viewAs, viewsOf, withMode } from "./types";

export function lambdaType(c: Checker, node: Lambda): Type {
  const { context } = c;
  const written = c.inside(
    context.scope.functionType(node, new Variable(), node.pure, node.untracked),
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

/** Only positional parameters must be used, because the names of the others are part of the type. */
export function declareParameters(
  c: Checker,
  { named, parameters, elision }: Parameters,
  type: FunctionType,
  hasBody = true,
): void {
  const typeAt = (at: number): Type => type.parameters[at]?.type ?? UNKNOWN;
  // A default sees none of the parameters.
  parameters.forEach(
    ({ default: value }, at) => value && c.nested(() => check(c, value, typeAt(at), "as the default")),
  );
  if (elision) c.allowElidedNames();
  const seen = new Set<string>();
  parameters.forEach((parameter, at) => {
    const { name } = parameter;
    const declared = typeAt(at);
    c.types.set(parameter, declared);
    if (!name) return;
    const repeats = name.text !== "_" && seen.has(name.text);
    if (repeats) c.error(name, `There are two parameters called \`${name.text}\``);
    seen.add(name.text);
    c.declare(name, declared, hasBody && !named && !repeats);
  });
}

/** Tells the context's body what it returns or yields, and gives the type that its last expression must have. */
export function enterBody(c: Checker, node: Span & { generator: boolean }, result: Type): Type {
  const { body } = c.context;
  if (!node.generator) return (body.result = result);
  body.yields = new Variable();
  if (!subtype(withMode(c.builtIn("Iterator", body.yields), "mutable"), result))
    c.error(node, `A function that yields gives a \`mutable Iterator\`, not \`${typeText(result)}\``);
  return c.builtIn("Void");
}

/** Checks an expression whose value is the function's. */
export function checkLast(c: Checker, node: Expression, result: Type): void {
  check(c, node, result, "as the result");
  refuseLastReturns(c, node);
}

function refuseLastReturns(c: Checker, node: Expression): void {
  const pending = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.kind === "jump" && next.name.type === "return" && next.value) {
      const fixes = [{ start: next.start, end: next.value.start, text: "", title: "Remove it" }];
      c.error(next.name, { message: "Skip refuses a `return` where the function ends anyway", fixes });
    } else if (next.kind === "block") pending.push(...next.items.slice(-1));
    else if (next.kind === "match") for (const branch of next.branches) pending.push(branch.body);
    else if (next.kind === "try") pending.push(next.body, ...next.branches.map(({ body }) => body));
    else if (next.kind === "if" && next.else) pending.push(next.then, next.else);
    else if (next.kind === "loop" && next.else) pending.push(next.else);
  }
}

export function asyncType(c: Checker, operand: Expression): Type {
  const { body: outer } = c.context;
  const result = new Variable();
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

export function loopType(c: Checker, node: Loop): Type {
  const { name, each, condition } = node;
  const result = node.else || name.type === "loop" ? new Variable() : c.builtIn("Void");
  if (condition) c.nested(() => check(c, condition, c.builtIn("Bool"), "as a condition"));
  const test = condition && withoutParentheses<Form>(condition);
  if (name.type === "while" && test?.kind === "literal" && test.name.type === "true") {
    const fixes = node.else
      ? []
      : [{ start: node.start, end: node.body.start, text: "loop ", title: "Write `loop`" }];
    c.error(test, { message: "Skip writes `loop` for `while (true)`", fixes });
  }
  c.nested(() => {
    if (name.type === "for" && !each) c.allowElidedNames();
    if (each) store(c, each.variable, elementType(c, each), each.collection);
    c.nested(() => check(c, node.body, c.builtIn("Void"), "as the body of a loop"), {
      loop: { node, result },
    });
  });
  const last = node.else;
  if (last) c.nested(() => check(c, last, result, "to go with the loop's `break`"));
  return result;
}

function elementType(c: Checker, { collection, keyed }: NonNullable<Loop["each"]>): Type {
  const receiver = new Variable();
  check(c, collection, receiver);
  const iterator = send(c, { at: collection, receiver, name: keyed ? "items" : "values" }, []);
  const next = send(c, { at: collection, receiver: iterator, name: "next" }, []);
  const views = viewsOf(next);
  const option = views?.map((view) => viewAs(view, c.world.builtIn("Option"))).find(Boolean);
  if (views && !option)
    c.error(collection, `A loop needs \`next\` to give an option, not \`${typeText(next)}\``);
  return option?.arguments[0] ?? UNKNOWN;
}

export function jumpType(c: Checker, node: Jump): Type {
  const { body, loop, step } = c.context;
  const word = node.name.type;
  const outside = (what: string): Type => {
    if (!step || body.outer) return c.error(node.name, `\`${word}\` needs ${what} around it`);
    // The text may have been taken out of one.
    step.returns ||= word !== "yield" || !node.value;
    return UNKNOWN;
  };
  const expected = (): Type => {
    if (word === "throw") return withMode(c.builtIn("Exception"), "readonly");
    if (word === "yield") return body.yields ?? outside("a function");
    if (word !== "return") return loop?.result ?? outside("a loop");
    return (
      body.result ??
      (body.yields
        ? c.error(node.name, "A function that yields ends with `yield break`, not `return`")
        : outside("a function"))
    );
  };
  const type = expected();
  const purpose =
    word === "break" && loop && type.kind === "class" ? "in a loop without `else`" : `after \`${word}\``;
  if (node.value) check(c, node.value, type, purpose);
  return word === "yield" && node.value ? c.builtIn("Void") : NEVER;
}

export function fieldLoopType(c: Checker, node: FieldLoop): Type {
  if (!c.context.scope.isIn("macro"))
    c.error(node, "`#forEachField` means something only in a `macro` method");
  c.nested(() => {
    node.names.forEach((name, at) => {
      if (name.text === "#thisClassName") c.error(name, "`#thisClassName` is already bound");
      c.declareNew(name, at === 0 ? UNKNOWN : c.builtIn("String"), false);
    });
    check(c, node.body, c.builtIn("Void"), "as the body of a loop");
  });
  return c.builtIn("Void");
}
