import { replacement } from "../../../syntax/diagnostic";
import type { Operator } from "../../../syntax/operators";
import type { Span } from "../../../syntax/span";
import { ELISION, NAME, type Token } from "../../../syntax/token";
import { choiceList, iterator } from "./associations";
import { declarations } from "./declarations";
import { type Context, PRIMARY, SIMPLE } from "./expressions";
import { OPERATORS, RELATION } from "./operators";
import type { Parser } from "./parser";
import type { Case, DeclareExpression, Expression, If, Quantifier, Unplaced } from "./tree";

export function atOpenForm(p: Parser, ahead = 0): boolean {
  const { type } = p.peek(ahead);
  if (type !== "for") return OPERATORS.open.has(type);
  const next = p.peek(ahead + 1).type;
  return next === "all" || next === "some" || (next === NAME && p.peek(ahead + 2).type === NAME);
}

export function openForm(p: Parser, context: Context): Expression {
  if (p.at("raise")) return raise(p, context);
  const opened = p.index > 0 && p.peek(-1).type === "(";
  const keyword = p.advance();
  const symbol = keyword.type === "for" ? `for ${quantifierWord(p)}` : keyword.type;
  const mark = p.from(keyword);
  const operator = OPERATORS.get("open", symbol);
  const parts = partsOf(p, operator, keyword);
  const span = p.from(keyword);
  if (opened && p.atPair("end", keyword.type)) skipEnd(p, symbol);
  else if (!opened || p.atAny(",", "=>", "with", "|", "..")) demandParentheses(p, symbol, span, mark);
  return { ...parts, ...span, operator, mark };
}

function partsOf(
  p: Parser,
  { name, symbol }: Operator,
  keyword: Token,
): Unplaced<If | Case | Quantifier | DeclareExpression> {
  if (name === "if") return ifParts(p);
  if (name === "case") return caseParts(p);
  if (name === "declare") {
    const items = declarations(p);
    p.expect("begin", "after the declarations");
    return { kind: "declare", declarations: items, body: p.expression() };
  }
  const loop = iterator(p, { ...keyword, text: symbol });
  p.expect("=>", "before the predicate");
  return { kind: "quantifier", all: name === "forAll", iterator: loop, predicate: p.expression() };
}

function quantifierWord(p: Parser): string {
  const word = p.advance();
  if (word.type !== NAME) return word.type;
  const fixes = [replacement(word, "some"), replacement(word, "all")];
  p.report(word, { message: "Ada's quantifiers are `for all` and `for some`", fixes });
  return "all";
}

function ifParts(p: Parser): Unplaced<If> {
  const branches: If["branches"] = [];
  do {
    const condition = p.expression();
    p.expect("then", "after the condition");
    branches.push({ condition, body: p.expression() });
  } while (p.accept("elsif") || acceptElseIf(p));
  return { kind: "if", branches, otherwise: p.expressionAfter("else") };
}

function acceptElseIf(p: Parser): boolean {
  const first = p.token;
  if (!p.acceptPair("else", "if")) return false;
  const span = p.from(first);
  p.report(span, { message: "Ada writes `elsif` for `else if`", fixes: [replacement(span, "elsif")] });
  return true;
}

function caseParts(p: Parser): Unplaced<Case> {
  const selector = p.expression();
  p.expect("is", "after the selector");
  const alternatives: Case["alternatives"] = [];
  do {
    if (p.at(ELISION)) {
      const elision = p.elision();
      alternatives.push({ choices: [], body: elision });
      continue;
    }
    p.expect("when", "and some choices");
    const choices = choiceList(p);
    p.expect("=>", "after the choices");
    alternatives.push({ choices, body: p.expression() });
    if (p.at("when")) p.expectTerminator(",", "between the alternatives");
  } while (p.at("when") || ((p.atPair(",", "when") || p.atPair(",", ELISION)) && p.accept(",")));
  return { kind: "case", selector, alternatives };
}

function skipEnd(p: Parser, symbol: string): void {
  const start = p.end;
  const end = p.peek().end;
  const message = `The \`${symbol}\` expression has no \`end ${symbol}\``;
  p.report({ start: p.token.start, end }, { message, fixes: [replacement({ start, end }, "")] });
  p.acceptPair("end", symbol);
}

function demandParentheses(p: Parser, symbol: string, span: Span, mark: Span): void {
  p.report(mark, {
    message: `This \`${symbol}\` expression needs parentheses of its own`,
    fixes: [{ ...span, title: "Add parentheses", text: `(${p.source.slice(span.start, span.end)})` }],
  });
}

/** It ranks with the relations, so only logic may take it as an operand. */
function raise(p: Parser, context: Context): Expression {
  const before =
    p.index > 0 && p.token.layout !== "margin" && p.token.layout !== "paragraph" ? p.peek(-1).type : "";
  const outer = OPERATORS.infix.get(before) ?? OPERATORS.prefix.get(before);
  const mark = p.advance();
  const exception = p.at(NAME) ? p.expression(context | PRIMARY) : p.expected("an exception after `raise`");
  const message = p.atPair("with", "delta") ? undefined : p.expressionAfter("with", context | SIMPLE);
  const span = p.from(mark);
  if (context & SIMPLE || (outer && outer.level.rank >= RELATION.rank))
    demandParentheses(p, "raise", span, mark);
  return { kind: "raise", ...span, operator: OPERATORS.get("open", "raise"), mark, exception, message };
}
