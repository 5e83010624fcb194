import { replacement } from "../../../syntax/diagnostic";
import { atMargin, ELISION, NAME, type Token } from "../../../syntax/token";
import { UPPER_NAME } from "./lexer";
import type { Parser } from "./parser";
import type { Condition, Parameter, TypeNode, TypeParameter } from "./tree";

export function type(p: Parser): TypeNode {
  p.enter();
  const first = p.token;
  const untracked = p.accept("untracked");
  const named = p.at("{");
  const listed = named || p.at("(");
  const parameters = listed ? typeList(p) : [parameterOf(simpleType(p))];
  if (p.atArrow()) {
    const pure = p.advance().type === "~>";
    const result = type(p);
    return p.leave({ kind: "lambda type", ...p.from(first), named, parameters, pure, untracked, result });
  }
  return p.leave(named || untracked ? p.expected("`->` or `~>`") : tupleOf(p, first, parameters));
}

function simpleType(p: Parser): TypeNode {
  const first = p.token;
  switch (first.type) {
    case "?":
    case "^":
    case "mutable":
    case "readonly": {
      p.advance();
      const inner = first.text.length === 1 ? type(p) : nestedType(p);
      return { kind: "modified type", ...p.from(first), modifier: first.type, inner };
    }
    case "(":
      return tupleOf(p, first, typeList(p));
    case ELISION:
      return p.elision();
    case "void":
      return word(p);
    case NAME:
      return p.atWord("inst") || p.atWord("_") ? word(p) : lowerCaseType(p);
    default:
      return className(p, "a type");
  }
}

function nestedType(p: Parser): TypeNode {
  p.enter();
  return p.leave(simpleType(p));
}

/** A name with its module, its type arguments and any `::Constant`s. */
export function className(p: Parser, what: string): TypeNode {
  const first = p.token;
  if (!p.at("this") && !p.at(".") && !p.at(UPPER_NAME)) return p.expected(what);
  let owner = p.at("this") ? word(p) : namedType(p);
  while (p.accept("::")) {
    const name = constantName(p);
    if (p.at("<")) typeArguments(p);
    owner = { kind: "constant type", ...p.from(first), owner, name };
  }
  return owner;
}

function namedType(p: Parser): TypeNode {
  const first = p.token;
  const global = p.accept(".");
  const head = p.name("a type", UPPER_NAME);
  const qualified = !atMargin(p.token) && p.accept(".");
  if (global || qualified) p.outsideModules(head);
  const name = qualified ? p.name("a type", UPPER_NAME) : head;
  const types = p.at("<") ? typeArguments(p) : undefined;
  const module = qualified ? head : undefined;
  return { kind: "named type", ...p.from(first), global, module, name, arguments: types };
}

function word(p: Parser): TypeNode {
  const token = p.advance();
  return { kind: "word type", ...p.from(token), word: token.text };
}

const HABITS = new Map(
  Object.entries({
    boolean: "Bool",
    integer: "Int",
    str: "String",
    double: "Float",
    number: "Float",
    unit: "void",
  }),
);
const COMMON_TYPES = new Set("void Bool Int Float Char String Array Vector List Map Set Option".split(" "));

function lowerCaseType(p: Parser): TypeNode {
  if (p.token.layout !== "inline") return p.expected("a type");
  const token = p.advance();
  const meant = HABITS.get(token.text) ?? token.text.charAt(0).toUpperCase() + token.text.slice(1);
  const exists = COMMON_TYPES.has(meant) || p.hasPair("class", meant) || p.hasPair("type", meant);
  p.report(token, {
    message: "In Skip, a type starts with an upper-case letter",
    fixes: exists ? [replacement(token, meant)] : [],
  });
  return { kind: "error", ...p.from(token) };
}

/** The parameters of a lambda type, which in parentheses may still turn out to be a tuple. */
function typeList(p: Parser): Parameter[] {
  const named = p.at("{");
  return p.commaList(named ? "}" : ")", () => {
    const first = p.token;
    const name = named || p.peek().type === ":" ? p.name("the name of a parameter") : undefined;
    if (name) p.expect(":", "after the name");
    return { ...parameterOf(type(p)), ...p.from(first), name };
  });
}

function parameterOf(node: TypeNode): Parameter {
  return { kind: "parameter", start: node.start, end: node.end, modifiers: [], type: node };
}

function tupleOf(p: Parser, open: Token, parts: Parameter[]): TypeNode {
  const span = p.from(open);
  const name = parts.find((part) => part.name)?.name;
  if (name) p.report(name, "The parts of a tuple have no names");
  if (parts.length === 0)
    p.report(span, { message: "Skip writes `void` for the empty tuple", fixes: [replacement(span, "void")] });
  const items = parts.map((part) => part.type as TypeNode);
  return items.length === 1 ? (items[0] as TypeNode) : { kind: "tuple type", ...span, items };
}

export function typeArguments(p: Parser): TypeNode[] {
  return p.commaList(">", () => type(p));
}

export function typeParameters(p: Parser): TypeParameter[] {
  return optionalList(p, "<", ">", "a type parameter", () => {
    const first = p.token;
    const variance = p.at("+") || p.at("-") || p.at("*") ? p.advance().type : "";
    const name = p.name("a type parameter", UPPER_NAME);
    const limits = p.accept(":") ? bounds(p) : [];
    return { kind: "type parameter", ...p.from(first), name, variance, bounds: limits };
  });
}

export function conditions(p: Parser): Condition[] {
  return optionalList(p, "[", "]", "a condition such as `T: Show`", () => {
    const subject = bound(p);
    const limits = p.expect(":", "and a bound") ? bounds(p) : [];
    return { kind: "condition", ...p.from(subject), subject, bounds: limits };
  });
}

function optionalList<T>(p: Parser, open: string, close: string, what: string, item: () => T): T[] {
  if (!p.at(open)) return [];
  if (p.peek().type === close) p.report(p.peek(), `Expected ${what}, but found \`${close}\``);
  return p.commaList(close, item);
}

function bounds(p: Parser): TypeNode[] {
  const limits = [bound(p)];
  while (p.accept("&")) limits.push(bound(p));
  return limits;
}

export function bound(p: Parser): TypeNode {
  return p.at("frozen") || p.atWord("nonNullable") ? word(p) : type(p);
}

/** Capitalizing is a repair only where the text declares that name, which it does not for `Int::max`. */
function constantName(p: Parser): Token {
  const { text } = p.token;
  const capitalized = text.charAt(0).toUpperCase() + text.slice(1);
  if (!p.at(NAME) || p.hasPair("type", capitalized) || p.hasPair("const", capitalized))
    return p.name("the name of a constant", UPPER_NAME);
  p.report(p.token, {
    message: "In a type or a pattern, the name of a constant starts with an upper-case letter",
    note: "A guard can compare with any other constant, as in `| n if (n == Int::max)`.",
  });
  return p.advance();
}
