import { ELISION, INVALID, NAME, type Token } from "../../../syntax/token";
import { frame } from "./clauses";
import { ANYWHERE, BITWISE, type Context, DECREASES } from "./context";
import { atDecreasesTo, unrollingDepth } from "./expressions";
import { CHARACTER, INTEGER, REAL, STRING, TYPE_NAME } from "./lexer";
import { atNameBefore, atTypeArguments } from "./lookahead";
import { isInfix } from "./operators";
import type { Parser } from "./parser";
import type { Argument, Display, Expression, Instantiation, Literal } from "./tree";
import { typeArguments } from "./types";

export const LITERALS = new Set([INTEGER, REAL, CHARACTER, STRING, "true", "false", "null"]);
const HEAP_QUERIES = new Set(["old", "fresh", "allocated", "unchanged", "assigned"]);
const OTHER_STARTS = new Set([NAME, TYPE_NAME, ELISION, "this", "(", "[", "{", "|", "seq", "multiset"]);

export function atomStarts(type: string): boolean {
  return OTHER_STARTS.has(type) || LITERALS.has(type) || HEAP_QUERIES.has(type);
}

/** An operand that ends by itself. */
export function atom(p: Parser): Expression {
  const first = p.token;
  if (LITERALS.has(first.type)) return literal(p);
  if (HEAP_QUERIES.has(first.type)) return heapQuery(p);
  switch (first.type) {
    case NAME:
      return name(p);
    case TYPE_NAME:
      return /^fp\d/.test(first.text) && p.peek().type === "." ? name(p) : p.expected("an expression");
    case "this":
      return { kind: "this", ...p.from(p.advance()) };
    case "(":
      return finishGroup(p, p.advance());
    case "[":
      return display(p, first, "seq");
    case "{":
      return display(p, first, "set");
    case "iset":
      return display(p, p.advance(), "iset");
    case "multiset":
      return multiset(p);
    case "map":
    case "imap":
      return mapDisplay(p);
    case "seq":
      return sequenceConstruction(p);
    case "|":
      return cardinality(p);
    case "new":
      return p.expected("an expression", {
        note: "`new` can only be the whole right side of an assignment.",
      });
    case ELISION:
      return p.elision();
    case INVALID:
      return { kind: "error", ...p.from(p.advance()) };
    default:
      return p.expected(
        p.index > 0 && !p.atNewLine() ? `an expression after \`${p.peek(-1).text}\`` : "an expression",
      );
  }
}

export function literal(p: Parser): Literal {
  const token = p.advance();
  return { kind: "literal", start: token.start, end: token.end, name: token };
}

function name(p: Parser): Expression {
  const token = p.advance();
  const more = instantiation(p);
  return { kind: "name", start: token.start, end: p.end, name: token, ...more };
}

export function instantiation(p: Parser): Instantiation | undefined {
  if (p.accept("#")) {
    const parts = { typeArguments: p.at("<") ? typeArguments(p) : undefined, depth: unrollingDepth(p) };
    if (!p.at("(")) p.expected("`(` and the arguments");
    return parts;
  }
  const types = atTypeArguments(p) ? typeArguments(p) : undefined;
  // On a new line, `@` starts the attribute of whatever comes next.
  const label = p.at("@") && p.token.layout === "inline" && p.peek(2).type === "(" ? atLabel(p) : undefined;
  return types || label ? { typeArguments: types, label } : undefined;
}

function atLabel(p: Parser): Token | undefined {
  return p.accept("@") ? p.nameOrDigits("a label after `@`") : undefined;
}

export function argument(p: Parser, context: Context = ANYWHERE): Argument {
  if (!atNameBefore(p, ":=")) return { value: p.expression(context) };
  const token = p.advance();
  p.advance();
  return { name: token, value: p.expression(context) };
}

/** Whatever starts with `(` and is not one plain expression: a tuple, or `decreases to` between lists. */
export function finishGroup(p: Parser, open: Token, first?: Expression): Expression {
  const item = (): Argument => {
    const ghost = p.at("ghost") && p.peek().type !== "var" && p.accept("ghost");
    return { ghost, ...argument(p, ANYWHERE & ~DECREASES) };
  };
  const items: Argument[] = [];
  if (first) items.push({ value: first });
  else if (!p.at(")") && !atDecreasesTo(p)) items.push(item());
  while (p.accept(",")) items.push(item());
  if (
    atDecreasesTo(p) ||
    (items.length > 1 && first?.kind === "binary" && isInfix(first.operator, "decreasesTo", "nonincreasesTo"))
  ) {
    return finishDecreases(p, open, items);
  }
  p.close(open, ")");
  const [only] = items;
  if (!only || items.length > 1 || only.ghost) return { kind: "tuple", ...p.from(open), items };
  if (only.name) p.report(only.name, "A name and `:=` in parentheses need a call or a tuple around them");
  return { kind: "parenthesized", ...p.from(open), inner: only.value };
}

function finishDecreases(p: Parser, open: Token, items: Argument[]): Expression {
  if (items.some((item) => item.ghost === true || item.name)) {
    p.report(p.token, "The values around `decreases to` cannot be ghost or named");
  }
  const values = items.map((item) => item.value);
  const [first, ...rest] = values;
  if (first?.kind === "binary" && !atDecreasesTo(p)) {
    p.close(open, ")");
    const keyword = { ...open, ...first.mark, text: first.operator.symbol };
    return {
      kind: "decreases",
      ...p.from(open),
      name: keyword,
      strictly: isInfix(first.operator, "decreasesTo"),
      before: [first.left],
      after: [first.right, ...rest],
    };
  }
  const word = p.advance();
  const keyword = { ...word, end: p.advance().end, text: `${word.text} to` };
  const after = p.at(")") ? [] : p.list(() => p.expression());
  p.close(open, ")");
  const strictly = word.text === "decreases";
  return { kind: "decreases", ...p.from(open), name: keyword, strictly, before: values, after };
}

function display(p: Parser, first: Token, collection: Display["collection"]): Expression {
  const elements = p.bracketed(collection === "seq" ? "]" : "}", () => p.expression());
  return { kind: "display", ...p.from(first), name: { ...first, text: collection }, collection, elements };
}

function multiset(p: Parser): Expression {
  const first = p.advance();
  if (p.at("{")) return display(p, first, "multiset");
  const open = p.token;
  if (!p.accept("(")) return p.expected("`{` or `(` after `multiset`");
  const subject = p.expression();
  p.close(open, ")");
  return { kind: "multiset conversion", ...p.from(first), subject };
}

function mapDisplay(p: Parser): Expression {
  const first = p.advance();
  const entries = p.bracketed("]", () => {
    const key = p.expression();
    if (key.kind === "elision" && !p.at(":=")) return { key, value: { ...key } };
    if (p.acceptDespite(":=", ":", "Dafny writes `:=` between a key and its value"))
      return { key, value: p.expression() };
    return { key, value: p.expected("`:=` and a value after the key") };
  });
  return {
    kind: "map display",
    ...p.from(first),
    collection: first.type === "map" ? "map" : "imap",
    entries,
  };
}

function sequenceConstruction(p: Parser): Expression {
  const first = p.advance();
  const types = p.at("<") ? typeArguments(p) : undefined;
  if (types && types.length > 1) p.report(p.from(first), "`seq` takes 1 type argument");
  const open = p.token;
  if (!p.accept("("))
    return p.expected("`(` after `seq`", { note: "A sequence is written `[1, 2]` or `seq(2, i => i + 1)`." });
  const length = p.expression();
  p.expect(",", "and a function after the length");
  const initializer = p.expression();
  p.close(open, ")");
  return { kind: "sequence construction", ...p.from(first), typeArguments: types, length, initializer };
}

function cardinality(p: Parser): Expression {
  const open = p.advance();
  const subject = p.expression(ANYWHERE & ~BITWISE);
  p.close(open, "|");
  return { kind: "cardinality", ...p.from(open), subject };
}

function heapQuery(p: Parser): Expression {
  const keyword = p.advance();
  const label = keyword.type === "allocated" || keyword.type === "assigned" ? undefined : atLabel(p);
  const open = p.token;
  p.expect("(", `after \`${keyword.text}\``);
  const subjects = keyword.type === "unchanged" ? p.list(() => frame(p, ANYWHERE)) : [p.expression()];
  p.close(open, ")");
  return { kind: "heap query", ...p.from(keyword), name: keyword, label, subjects };
}
