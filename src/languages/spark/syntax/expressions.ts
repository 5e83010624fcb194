import { replacement } from "../../../syntax/diagnostic";
import type { Operator } from "../../../syntax/operators";
import type { Grammar } from "../../../syntax/pratt";
import { atMargin, ELISION, INVALID, NAME } from "../../../syntax/token";
import { aggregate, argumentList, finishAggregate, membershipChoices, opensGroup } from "./associations";
import { CHARACTER, NUMBER, STRING } from "./lexer";
import { atOpenForm, openForm } from "./open-forms";
import { isIn, OPERATORS, postfixName, RELATION } from "./operators";
import type { Parser } from "./parser";
import type { Expression, Form } from "./tree";

/** What ends an expression at its own top level, as a set of flags. Brackets allow everything again. */
export type Context = number;

export const ANYWHERE = 0;
/** Relations and logic end it. */
export const SIMPLE = 1;
/** Every infix operator ends it. */
export const PRIMARY = 2;
/** So do suffixes. */
const ATOM = 4;
/** A line that is not indented starts a new expression. */
export const TOP = 8;

/** Tells the shared Pratt engine which operator stands at the cursor. The table does the rest. */
export function expressionGrammar(p: Parser): Grammar<Form, Context> {
  return {
    table: OPERATORS,
    enclosed: ANYWHERE,
    prefix: () => OPERATORS.prefix.get(p.at("!") ? borrowed(p) : p.token.type),
    operator: (context, operand) =>
      context & TOP && atMargin(p.token) && atExpression(p) ? undefined : operatorAt(p, context, operand),
    operand: (context) => (atOpenForm(p) ? openForm(p, context) : primary(p)),
    postfix: (operator, operand) => suffix(p, operator, operand),
    right: ({ name }, context) =>
      isIn(name, "membership") ? membershipChoices(p, context | SIMPLE) : undefined,
    opensGroup: () => opensGroup(p),
    finishGroup: (open, first) => finishAggregate(p, open, first),
  };
}

const STARTS = new Set([
  NAME,
  NUMBER,
  CHARACTER,
  STRING,
  INVALID,
  "(",
  "[",
  "null",
  "new",
  "@",
  "!",
  ELISION,
]);

export function atExpression(p: Parser): boolean {
  const { type } = p.token;
  return STARTS.has(type) || (OPERATORS.prefix.has(type) && !p.atPair("not", "in")) || atOpenForm(p);
}

function operatorAt(p: Parser, context: Context, operand: Expression): Operator | undefined {
  const { type } = p.token;
  if (type === "(" || type === "." || type === "'")
    return context & ATOM || !takesSuffix(p, operand)
      ? undefined
      : OPERATORS.postfix.get(type === "(" ? "()" : type);
  if (context & PRIMARY) return undefined;
  const pair = type === "and" || type === "or" || type === "not";
  const operator =
    (pair ? OPERATORS.infix.get(`${type} ${p.peek().type}`) : undefined) ??
    OPERATORS.infix.get(BORROWED.get(type) ?? type);
  if (type === "==>" && !(context & SIMPLE))
    p.fail(p.token, { message: "Ada has no `==>`", note: "It writes an implication as `(if A then B)`." });
  if (!operator || (context & SIMPLE && operator.level.rank <= RELATION.rank)) return undefined;
  if (operand.kind === "raise" && operator.level.rank >= RELATION.rank) return undefined;
  if (!BORROWED.has(type)) return operator;
  borrowed(p);
  return operator;
}

const BORROWED = new Map(
  Object.entries({ "==": "=", "!=": "/=", "&&": "and", "||": "or", "%": "rem", "!": "not" }),
);

/** An operator spelt as in another language is reported, then read as what it surely means. */
function borrowed(p: Parser): string {
  const { token, source } = p;
  const symbol = BORROWED.get(token.type) ?? "";
  const choices = symbol === "rem" ? ["rem", "mod"] : [{ and: "and then", or: "or else" }[symbol] ?? symbol];
  const pad = (at: number): string => (/^\w/.test(symbol) && /[^\s(]/.test(source[at] ?? " ") ? " " : "");
  p.report(token, {
    message: `Ada writes \`${choices.join("` or `")}\` for \`${token.text}\``,
    fixes: choices.map((text) => ({
      ...replacement(token, text),
      text: pad(token.start - 1) + text + pad(token.end),
    })),
  });
  return symbol;
}

function takesSuffix(p: Parser, operand: Expression): boolean {
  if (operand.kind === "literal")
    return operand.name.type === STRING || (operand.name.type === CHARACTER && p.at("'"));
  if (operand.kind === "aggregate" && operand.square && p.at("'")) return true;
  if (operand.kind !== "parenthesized" && !("associations" in operand)) return NAMES.has(operand.kind);
  if (p.token.layout !== "inline") return false;
  p.report(p.token, {
    message: `\`${p.token.text}\` can follow only a name, and \`${p.text(operand)}\` is not one`,
    note: `With its type in front it is a name: \`T'${p.text(operand)}\`.`,
  });
  return true;
}

const NAMES = new Set([
  "name",
  "selection",
  "application",
  "attribute",
  "qualified",
  "dereference",
  "target name",
]);

function primary(p: Parser): Expression {
  const { token } = p;
  const { start, end } = token;
  switch (token.type) {
    case NAME:
      return { kind: "name", start, end, name: p.advance() };
    case NUMBER:
    case CHARACTER:
    case STRING:
      return { kind: "literal", start, end, name: p.advance() };
    case "(":
    case "[":
      return aggregate(p);
    case "null":
    case "@":
      return { kind: p.advance().type === "@" ? "target name" : "null", start, end };
    case "new": {
      p.advance();
      const subject = p.name("a type after `new`");
      return { kind: "allocator", start, end: p.end, subject };
    }
    case ELISION:
      return p.elision();
    case INVALID:
      p.advance();
      return { kind: "error", start, end };
    default:
      return p.expected("an expression");
  }
}

/** Reads a postfix form, from its operator on. */
function suffix(p: Parser, operator: Operator, prefix: Expression): Expression {
  const mark = p.token;
  const { start } = prefix;
  if (postfixName(operator) === "apply") {
    const parts = argumentList(p);
    return { kind: "application", start, end: p.end, operator, mark, prefix, arguments: parts };
  }
  p.advance();
  if (postfixName(operator) === "member") {
    if (p.accept("all")) return { kind: "dereference", start, end: p.end, operator, mark, prefix };
    const name = p.atAny(STRING, CHARACTER) ? p.advance() : p.identifier("a name after `.`");
    return { kind: "selection", start, end: p.end, operator, mark, prefix, name };
  }
  if (p.atAny("(", "[")) {
    // These parentheses belong to the qualification. They group nothing.
    const operand = p.expression(PRIMARY | ATOM);
    const subject = operand.kind === "parenthesized" ? operand.inner : operand;
    return { kind: "qualified", start, end: p.end, operator, mark, prefix, subject };
  }
  const reserved = p.atAny("range", "delta", "digits", "mod", "access");
  const name = reserved ? p.advance() : p.identifier("an attribute's name after `'`");
  return { kind: "attribute", start, end: p.end, operator, mark, prefix, name };
}
