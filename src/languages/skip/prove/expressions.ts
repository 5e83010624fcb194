import { and, FALSE, noEncoding, not, or } from "../../../solver/terms";
import { foldOperators, isOperatorNode, operandsOf } from "../../../syntax/fold";
import { type Binary, withoutParentheses } from "../../../syntax/node";
import type { Token } from "../../../syntax/token";
import type { Local } from "../check/checker";
import { checkOnDemand } from "../check/declarations";
import type { Constant, FunctionDefinition } from "../check/definitions";
import { INTEGER } from "../syntax/lexer";
import { integerOf } from "../syntax/literals";
import {
  type Argument,
  type Call,
  type Expression,
  type Form,
  has,
  type Member,
  type Name,
  type Target,
} from "../syntax/tree";
import { type Encoder, NOTHING, OPAQUE, outOfReach, partsOf, type Symbolic } from "./encoder";
import { operate } from "./operations";
import { match, matches } from "./patterns";

export function encode(e: Encoder, node: Expression): Symbolic {
  e.count();
  if (e.checker.unverified.has(node)) return outOfReach("a value whose type is not known");
  if (isOperatorNode<Form>(node)) return encodeOperators(e, node);
  switch (node.kind) {
    case "literal":
      return literal(e, node.name, false);
    case "name":
    case "member":
      return named(e, node);
    case "call":
      return call(e, node);
    case "tuple":
      return node.items.map((item) => encode(e, item));
    case "annotated":
      return encode(e, node.subject);
    case "block":
      return node.items.map((item) => encode(e, item)).at(-1) ?? NOTHING;
    case "if": {
      const condition = e.termOf(encode(e, node.condition), "Bool");
      const then = e.when(condition, () => encode(e, node.then));
      const otherwise = e.when(not(condition), () => (node.else ? encode(e, node.else) : []));
      return e.choose(condition, then, otherwise);
    }
    case "match":
      return match(e, encode(e, node.target), node.branches);
    case "is":
      return e.bool(matches(e, node.pattern, encode(e, node.target)));
    case "jump":
      if (node.name.type !== "throw") return outOfReach(`\`${node.name.text}\``);
      e.need(FALSE);
      return NOTHING;
    default:
      return outOfReach(`${/^[aeiou]/.test(node.kind) ? "an" : "a"} \`${node.kind}\``);
  }
}

export function literal(e: Encoder, token: Token, negative: boolean): Symbolic {
  if (token.type === INTEGER) return e.int(integerOf(token, negative));
  if (token.type === "true" || token.type === "false") return e.bool(token.type);
  return token.type === "void" ? [] : OPAQUE;
}

function encodeOperators(e: Encoder, root: Expression): Symbolic {
  const exits: (() => void)[] = [];
  const lefts = new Map<Expression, Symbolic>();
  const noted = (node: Expression, value: Symbolic): Symbolic => (lefts.set(node, value), value);
  return foldOperators<Form, Symbolic>(root, {
    operands: (node) =>
      node.kind === "binary" && IRREGULAR.has(node.operator.symbol) ? [] : operandsOf(node),
    leaf: (node) => noted(node, node.kind === "binary" ? irregular(e, node) : encode(e, node)),
    between: (node) => {
      if (node.kind !== "binary" || !LOGICAL.has(node.operator.symbol)) return;
      const left = e.termOf(lefts.get(node.left) ?? NOTHING, "Bool");
      exits.push(e.enter(node.operator.symbol === "&&" ? left : not(left)));
    },
    combine: (node, [first = NOTHING, ...rest]) => {
      e.count();
      if (node.kind === "parenthesized") return noted(node, first);
      const { symbol } = node.operator;
      const name = node.kind === "prefix" && symbol === "-" ? "negate" : symbol;
      if (!LOGICAL.has(symbol)) return noted(node, operate(e, name, first, rest));
      exits.pop()?.();
      const terms = [first, ...rest].map((value) => e.termOf(value, "Bool"));
      return noted(node, e.bool(symbol === "&&" ? and(...terms) : or(...terms)));
    },
  });
}

const LOGICAL = new Set(["&&", "||"]);
const IRREGULAR = new Set(["=", "=.", "|>"]);

function irregular(e: Encoder, { operator, left, right }: Binary<Form>): Symbolic {
  if (operator.symbol === "|>") return callFunction(e, right, [{ value: left }]);
  if (operator.symbol === "=.") return outOfReach("an assignment");
  bind(e, left as Target, encode(e, right));
  return [];
}

function bind(e: Encoder, target: Target, value: Symbolic): void {
  if (target.kind === "binding") e.values.set(e.checker.bindings.get(target.name) as Local, value);
  else if (target.kind !== "tuple target") outOfReach("an assignment");
  else partsOf(value, target.items.length).forEach((part, at) => bind(e, target.items[at] as Target, part));
}

function named(e: Encoder, node: Name | Member): Symbolic {
  const { bindings } = e.checker;
  const { text } = node.name;
  const owner = node.kind === "member" && node.static ? bindings.get(node.target) : undefined;
  const meaning = owner?.kind === "class" ? owner.member(text) : bindings.get(node);
  if (meaning?.kind === "constant" && meaning.node.value)
    return inline(e, meaning, meaning.node.value, new Map());
  const value = meaning?.kind === "local" ? e.values.get(meaning) : undefined;
  if (value !== undefined) return value;
  const whole = node.kind === "member" && /^i\d+$/.test(text) ? encode(e, node.target) : undefined;
  const part = Array.isArray(whole) ? whole[Number(text.slice(1))] : undefined;
  return part === undefined ? outOfReach(`\`${text}\``) : part;
}

function call(e: Encoder, node: Call): Symbolic {
  const target = withoutParentheses<Form>(node.target);
  if (target.kind !== "member" || e.checker.bindings.has(target))
    return callFunction(e, target, node.arguments);
  if (target.static) return outOfReach(`\`${target.name.text}\``);
  const receiver = encode(e, target.target);
  const values = node.arguments.map(({ value }) => encode(e, value));
  return operate(e, target.name.text, receiver, values);
}

function callFunction(e: Encoder, callee: Expression, given: Argument[]): Symbolic {
  const definition = e.checker.bindings.get(withoutParentheses<Form>(callee));
  const node = definition?.kind === "function" ? definition.node : undefined;
  if (definition?.kind !== "function" || !node?.body || node.generator || node.elision || has(node, "async"))
    return outOfReach("this call");
  checkOnDemand(e.checker, definition);
  const values = given.map(({ value }) => encode(e, value));
  const bound = node.parameters.map(({ name, default: fallback }, at) => {
    const value = values[node.named ? given.findIndex((argument) => argument.name?.text === name?.text) : at];
    const local = e.checker.bindings.get(name ?? node) as Local;
    if (value !== undefined) return [local, value] as const;
    return [local, inline(e, definition, fallback ?? outOfReach("this call"), new Map())] as const;
  });
  return inline(e, definition, node.body, new Map(bound));
}

function inline(
  e: Encoder,
  definition: FunctionDefinition | Constant,
  body: Expression,
  values: Map<Local, Symbolic>,
): Symbolic {
  if (e.active.has(definition)) noEncoding(`\`${definition.node.name.text}\` is recursive, and may not end`);
  checkOnDemand(e.checker, definition);
  const outer = e.values;
  e.values = values;
  e.active.add(definition);
  const result = encode(e, body);
  e.active.delete(definition);
  e.values = outer;
  return result;
}
