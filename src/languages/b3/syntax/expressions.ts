import { replacement } from "../../../syntax/diagnostic";
import type { SyntaxNode } from "../../../syntax/node";
import type { Operator } from "../../../syntax/operators";
import type { Grammar } from "../../../syntax/pratt";
import { type Begun, Tail } from "../../../syntax/tail";
import { atMargin, ELISION, INVALID, NAME, type Token } from "../../../syntax/token";
import { CUSTOM, NUMBER } from "./lexer";
import { OPERATORS } from "./operators";
import type { Context, Parser } from "./parser";
import type { Expression, Form, Quantifier } from "./tree";

type Reading = Begun<Context, Expression>;

export function expressionGrammar(p: Parser): Grammar<Form, Context> {
  return {
    table: OPERATORS,
    enclosed: "enclosed",
    prefix: () => OPERATORS.prefix.get(p.token.type),
    operator: (context) => (context === "top" && p.at("-") && atMargin(p.token) ? undefined : operatorAt(p)),
    operand: (context) => operand(p, context),
    postfix: (_, subject) => subject,
    opensGroup: () => true,
    finishGroup: (open, inner) => {
      p.close(open, ")");
      return { kind: "parenthesized", ...p.from(open), inner };
    },
  };
}

const STARTS = new Set([NAME, NUMBER, CUSTOM, INVALID, ELISION, "(", "!", "-"]);

export function atExpression(p: Parser): boolean {
  return STARTS.has(p.token.type) && !p.atWord("else");
}

const BORROWED = new Map(Object.entries({ "/": "div", "%": "mod", "=": "==", "=>": "==>" }));

function operatorAt(p: Parser): Operator | undefined {
  const { token } = p;
  const meant = p.lost ? undefined : BORROWED.get(token.type);
  if (meant) {
    const wouldFuse = /\w/.test(meant) && /\S/.test(p.source.charAt(token.start - 1));
    const padded = wouldFuse ? ` ${meant} ` : meant;
    p.report(token, {
      message: `B3 writes \`${meant}\` for \`${token.text}\``,
      fixes: [replacement(token, padded)],
    });
  }
  const isName = token.type === NAME && [":=", ":"].includes(p.peek().type);
  return isName ? undefined : OPERATORS.infix.get(meant ?? (token.type === NAME ? token.text : token.type));
}

function operand(p: Parser, context: Context): Reading {
  const first = p.token;
  if (first.type === INVALID) return { kind: "error", ...p.from(p.advance()) };
  if (first.type === ELISION) return p.elision();
  if (first.type === CUSTOM) return customLiteral(p);
  if (!atExpression(p))
    return p.expected(
      p.index > 0 && first.layout === "inline"
        ? `an expression after \`${p.peek(-1).text}\``
        : "an expression",
    );
  const next = p.peek();
  const continues = context !== "top" || !atMargin(next);
  if (first.type === NUMBER || first.text === "true" || first.text === "false")
    return { kind: "literal", start: first.start, end: first.end, name: p.advance() };
  if (first.text === "if") return conditional(p, context);
  if (next.type === NAME && continues && !OPERATORS.infix.has(next.text)) {
    if (first.text === "val" && [":=", ":", "="].includes(p.peek(2).type)) return letExpression(p, context);
    if (first.text === "forall" || first.text === "exists") return quantifier(p, context);
    if (first.text === "old" && next.text !== "else")
      return { kind: "old", start: p.advance().start, name: p.advance(), end: p.end };
  }
  const name = p.advance();
  if (p.accept(":"))
    return { kind: "labelled", label: name, body: p.expression(context), ...opened(p, first, next) };
  if (!p.at("(") || !continues) return { kind: "name", start: name.start, end: name.end, name };
  const values = p.bracketed(")", () => p.expression());
  return { kind: "call", ...p.from(name), name, arguments: values };
}

/** The fields that all open-ended forms share. Call it once the form has been read. */
function opened(p: Parser, first: Token, mark = first): Omit<SyntaxNode, "kind"> {
  return { ...p.from(first), mark, operator: OPERATORS.get("open", mark.text) };
}

function customLiteral(p: Parser): Expression {
  const open = p.advance();
  const type = p.name("the literal's type");
  p.close(open, "|");
  return { kind: "custom literal", ...p.from(open), name: { ...open, text: open.text.slice(1, -1) }, type };
}

const SIDE_BY_SIDE =
  "Two expressions stand side by side here, and the first takes all it can: a `-` subtracts, and a `(` after a name calls it.";

/** The second of two expressions that nothing separates. */
function adjacent(p: Parser, what: string, context: Context): Expression {
  return atExpression(p) ? p.expression(context) : p.expected(what, { note: SIDE_BY_SIDE });
}

function conditional(p: Parser, context: Context): Reading {
  const first = p.advance();
  const condition = p.expression();
  const next = p.peek();
  const isName =
    next.text === "else" || next.type === "(" || (OPERATORS.infix.has(next.text) && next.type !== "-");
  if (!isName) p.skipHabit("then", "B3 has no `then`");
  const then = adjacent(p, "a value after the condition", "enclosed");
  const finish = (otherwise: Expression): Expression => ({
    kind: "if",
    ...opened(p, first),
    condition,
    then,
    else: otherwise,
  });
  return p.acceptWord("else") ? new Tail(context, finish) : finish(p.expected("`else`"));
}

function letExpression(p: Parser, context: Context): Reading {
  const first = p.advance();
  const variable = p.variable("perhaps typed");
  p.expectAssignment();
  const value = p.expression();
  p.skipHabit(";", "B3 has no `;`: the body follows the value directly");
  const finish = (body: Expression): Expression => ({
    kind: "let",
    ...opened(p, first),
    variable,
    value,
    body,
  });
  return atExpression(p) ? new Tail(context, finish) : finish(adjacent(p, "a body after the value", context));
}

function quantifier(p: Parser, context: Context): Expression {
  const name = p.advance();
  const variables = p.list(() => p.variable("typed"));
  p.skipHabit("::", "B3 has no `::`: the body follows the type directly");
  const patterns: Quantifier["patterns"] = [];
  while (
    p.atWord("pattern") &&
    p.peek().type !== ")" &&
    !OPERATORS.infix.has(p.peek().text) &&
    p.accept(NAME)
  ) {
    patterns.push({ terms: p.list(() => p.expression()) });
  }
  const body = adjacent(p, "the quantifier's body", context);
  return { kind: "quantifier", ...opened(p, name), name, variables, patterns, body };
}
