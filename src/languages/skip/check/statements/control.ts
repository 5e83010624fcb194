import { withoutParentheses } from "../../../../syntax/node";
import type { FieldLoop, Form, Jump, Loop } from "../../syntax/tree";
import type { Checker } from "../checker";
import { check } from "../expressions";
import { send } from "../expressions/calls";
import { NEVER, type Type, TypeVariable, UNKNOWN, viewsOf, withMode } from "../types";
import { viewAs } from "../types/substitution";
import { typeText } from "../types/text";
import { store } from "./assignments";

export function loopType(c: Checker, node: Loop): Type {
  const { name, each, condition } = node;
  const result = node.else || name.type === "loop" ? new TypeVariable() : c.builtIn("Void");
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
  const receiver = new TypeVariable();
  check(c, collection, receiver);
  const iterator = send(c, { at: collection, receiver, name: keyed ? "items" : "values" }, []);
  const next = send(c, { at: collection, receiver: iterator, name: "next" }, []);
  const views = viewsOf(next);
  const option = views?.map((view) => viewAs(view, c.environment.builtIn("Option"))).find(Boolean);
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
    if (body.yields)
      return c.error(node.name, "A function that yields ends with `yield break`, not `return`");
    return body.result ?? outside("a function");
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
