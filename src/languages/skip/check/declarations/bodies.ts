import type { Span } from "../../../../syntax/span";
import type { Expression, Parameters } from "../../syntax/tree";
import type { Checker } from "../checker";
import { check } from "../expressions";
import { type FunctionType, type Type, TypeVariable, UNKNOWN, withMode } from "../types";
import { subtype } from "../types/subtyping";
import { typeText } from "../types/text";

/** Only positional parameters must be used, because the names of the others are part of the type. */
export function declareParameters(
  c: Checker,
  { named, parameters, elision }: Parameters,
  type: FunctionType,
  hasBody = true,
): void {
  const typeAt = (at: number): Type => type.parameters[at]?.type ?? UNKNOWN;
  // A default sees none of the parameters.
  for (const [at, { default: value }] of parameters.entries())
    if (value) c.nested(() => check(c, value, typeAt(at), "as the default"));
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
  if (!node.generator) {
    body.result = result;
    return result;
  }
  body.yields = new TypeVariable();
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
