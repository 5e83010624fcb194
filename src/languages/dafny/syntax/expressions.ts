import { respelling } from "../../../syntax/diagnostic";
import type { Operator } from "../../../syntax/operators";
import type { Grammar } from "../../../syntax/pratt";
import { INVALID, NAME } from "../../../syntax/token";
import { atom, atomStarts, finishGroup } from "./atoms";
import { ANYWHERE, BITWISE, type Context, DECREASES, LAMBDA, LEMMA } from "./context";
import { atLambda, atNameBefore } from "./lookahead";
import { openForm, openFormStarts } from "./open-forms";
import { isInfix, OPERATORS, SUFFIXES } from "./operators";
import type { Parser } from "./parser";
import { suffix } from "./suffixes";
import type { Expression, Form } from "./tree";

/** Tells the shared Pratt engine which operator stands at the cursor. The table does the rest. */
export function expressionGrammar(p: Parser): Grammar<Form, Context> {
  return {
    table: OPERATORS,
    enclosed: ANYWHERE,
    prefix: () => OPERATORS.prefix.get(p.token.type),
    operator: (context, operand) =>
      startsNextExpression(p, context) ? undefined : operatorAt(p, context, operand),
    operand: (context) => openForm(p, context) ?? atom(p),
    postfix: (operator, operand, context) => suffix(p, operator, operand, context),
    argument: (operator) =>
      isInfix(operator, "prefixEqual", "prefixUnequal") ? unrollingDepth(p) : undefined,
    opensGroup: (context) => opensGroup(p, context),
    finishGroup: (open, first) => finishGroup(p, open, first),
  };
}

export function atExpression(p: Parser): boolean {
  const { type } = p.token;
  return type === INVALID || OPERATORS.prefix.has(type) || atomStarts(type) || openFormStarts(type);
}

/** The `[k]` of `==#[k]` and `P#[k](…)`. */
export function unrollingDepth(p: Parser): Expression {
  const open = p.token;
  p.expect("[", "after `#`");
  const depth = p.expression();
  p.close(open, "]");
  return depth;
}

export function atDecreasesTo(p: Parser, ahead = 0): boolean {
  const { type } = p.peek(ahead);
  return (type === "decreases" || type === "nonincreases") && p.atWord("to", ahead + 1);
}

function startsNextExpression(p: Parser, context: Context): boolean {
  if (!p.atNewLine(context) || !atExpression(p)) return false;
  return (!p.at("&&") && !p.at("||")) || p.token.layout === "paragraph";
}

function operatorAt(p: Parser, context: Context, operand: Expression): Operator | undefined {
  const { type } = p.token;
  switch (type) {
    case "(":
    case "[":
    case ".":
      return takesSuffix(operand) ? SUFFIXES.get(type) : undefined;
    case "as":
    case "is":
      return OPERATORS.postfix.get(type);
    case "<":
    case ">":
    case "!":
      return OPERATORS.infix.get(p.atAdjacent(type, type) ? type + type : type);
    case "==":
    case "!=":
      return OPERATORS.infix.get(p.peek().type === "#" ? `${type}#` : type);
    case "&":
    case "|":
    case "^":
      return context & BITWISE ? OPERATORS.infix.get(type) : undefined;
    case ";":
      return context & LEMMA ? OPERATORS.infix.get(type) : undefined;
    case "decreases":
    case "nonincreases":
      return context & DECREASES && atDecreasesTo(p) && p.peek(2).type !== ")"
        ? OPERATORS.infix.get(`${type} to`)
        : undefined;
    case "=>":
      return context & LAMBDA ? borrowedOperator(p) : undefined;
    case "=":
    case NAME:
      return borrowedOperator(p);
    default:
      return OPERATORS.infix.get(type);
  }
}

function takesSuffix({ kind }: Expression): boolean {
  return kind !== "conversion" && kind !== "type test" && kind !== "match";
}

const BORROWED = new Map(
  Object.entries({ "=": "==", "=>": "==>", and: "&&", or: "||", mod: "%", implies: "==>" }),
);

/** An operator spelt as in another language is reported, then read as what it surely means. */
function borrowedOperator(p: Parser): Operator | undefined {
  const { token } = p;
  const symbol = BORROWED.get(token.text);
  if (!symbol || p.lost || token.layout !== "inline") return undefined;
  p.report(token, respelling("Dafny", token, symbol));
  return OPERATORS.infix.get(symbol);
}

function opensGroup(p: Parser, context: Context): boolean {
  const { type } = p.peek();
  if (type === ")" || type === "ghost" || atDecreasesTo(p, 1) || atNameBefore(p, ":=", 1)) return false;
  return !(context & LAMBDA && atLambda(p));
}
