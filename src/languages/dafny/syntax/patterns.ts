import type { Elision } from "../../../syntax/node";
import { ELISION, NAME } from "../../../syntax/token";
import { literal, LITERALS } from "./atoms";
import { attributes } from "./attributes";
import { BITWISE, type Context } from "./context";
import { INTEGER, REAL } from "./lexer";
import { atBindingGuard } from "./lookahead";
import { OPERATORS } from "./operators";
import type { Parser } from "./parser";
import type { Case, Guard, Pattern, Variable } from "./tree";
import { type } from "./types";

export function variable(p: Parser): Variable {
  const name = p.name("a variable's name");
  if (name.text !== "_") p.declared(name);
  const annotation = p.accept(":") ? type(p) : undefined;
  return { kind: "variable", ...p.from(name), name, type: annotation };
}

/** `x: T <- s {:trigger} | range, …` */
export function quantifiedVariables(p: Parser, context: Context): Variable[] {
  const variables = [quantifiedVariable(p, context)];
  while (p.at(",") && [NAME, ELISION].includes(p.peek().type)) {
    p.advance();
    variables.push(quantifiedVariable(p, context));
  }
  return variables;
}

function quantifiedVariable(p: Parser, context: Context): Variable {
  if (p.at(ELISION)) {
    const name = { ...p.token, text: "_" };
    const gap = p.elision();
    return { ...gap, kind: "variable", name, range: gap };
  }
  const plain = variable(p);
  const domain =
    p.atAdjacent("<", "-") && p.accept("<") && p.accept("-") ? p.expression(context & ~BITWISE) : undefined;
  const attached = attributes(p);
  // In `|set x <- s|` the last bar closes the cardinality.
  const range =
    p.at("|") && (context & BITWISE || !domain || startsRange(p)) && p.accept("|")
      ? p.expression(context)
      : undefined;
  return { ...plain, ...p.from(plain), domain, attributes: attached, range };
}

function startsRange(p: Parser): boolean {
  const { type: next } = p.peek();
  return (
    next === NAME ||
    LITERALS.has(next) ||
    ["(", "!", "|", "forall", "exists", "&&", "var", "if"].includes(next)
  );
}

export function guard(p: Parser, context: Context): Guard {
  if (!atBindingGuard(p)) return p.expression(context);
  const first = p.token;
  const variables = p.list(() => variable(p));
  const attached = attributes(p);
  const condition = p.accept(":|") ? p.expression(context) : p.expected("`:|` and a condition");
  return { kind: "binding guard", ...p.from(first), variables, attributes: attached, condition };
}

/** The cases of a `match`, with or without braces. */
export function cases<Body>(p: Parser, body: () => Body, elided: (gap: Elision) => Body): Case<Body>[] {
  return caseList(p, (): Case<Body> => {
    if (p.at(ELISION)) {
      const gap = p.elision();
      return { ...gap, kind: "case", attributes: [], pattern: gap, body: elided({ ...gap }) };
    }
    const first = p.advance();
    const attached = attributes(p);
    const tested = pattern(p, "case");
    p.expect("=>", "after the pattern");
    const result = body();
    return { kind: "case", ...p.from(first), attributes: attached, pattern: tested, body: result };
  });
}

export function caseList<T>(p: Parser, item: () => T): T[] {
  const open = p.token;
  const braced = p.accept("{");
  const items: T[] = [];
  while (p.at("case") || (p.at(ELISION) && (braced || !p.atNewLine() || p.peek().type === "case")))
    items.push(item());
  if (braced) p.close(open, "}");
  return items;
}

/** Literals and alternatives can fail to match, so only a `case` has them. */
export function pattern(p: Parser, place: "case" | "binding"): Pattern {
  if (place === "binding") return singlePattern(p, place);
  p.accept("|");
  const first = singlePattern(p, place);
  if (!p.at("|")) return first;
  const alternatives = [first];
  while (p.accept("|")) alternatives.push(singlePattern(p, place));
  return { kind: "or-pattern", ...p.from(first), alternatives };
}

function singlePattern(p: Parser, place: "case" | "binding"): Pattern {
  const first = p.token;
  if (p.at(ELISION)) return p.elision();
  if (p.at("(") || (p.at(NAME) && p.peek().type === "(")) {
    const name = p.at(NAME) ? p.advance() : undefined;
    p.enter();
    const parts = p.leave(p.bracketed(")", () => pattern(p, place)));
    return { kind: "constructor pattern", ...p.from(first), name, parts };
  }
  if (place === "binding" || p.at(NAME)) return variable(p);
  if (LITERALS.has(first.type)) return { kind: "literal pattern", value: literal(p), ...p.from(first) };
  if (!p.at("-") || (p.peek().type !== INTEGER && p.peek().type !== REAL)) return p.expected("a pattern");
  const mark = p.advance();
  const operand = literal(p);
  const value = {
    kind: "prefix",
    ...p.from(first),
    operator: OPERATORS.get("prefix", "-"),
    mark,
    operand,
  } as const;
  return { kind: "literal pattern", ...p.from(first), value };
}
