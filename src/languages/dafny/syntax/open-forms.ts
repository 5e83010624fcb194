import type { SyntaxNode } from "../../../syntax/node";
import type { Span } from "../../../syntax/span";
import { type Begun, Tail } from "../../../syntax/tail";
import { NAME, type Token } from "../../../syntax/token";
import { attributes } from "./attributes";
import { lambdaClauses } from "./clauses";
import { ANYWHERE, BEFORE_SEMICOLON, BITWISE, type Context, LAMBDA, TOP } from "./context";
import { atLambda, atReveal } from "./lookahead";
import { OPERATORS } from "./operators";
import type { Parser } from "./parser";
import { cases, guard, pattern, quantifiedVariables, variable } from "./patterns";
import { finishForall } from "./proofs";
import { statement } from "./statements";
import type { Binder, Comprehension, Expression, Pattern, Statement } from "./tree";

type Reading = Begun<Context, Expression>;

export function openFormStarts(type: string): boolean {
  return type === "ghost" || (type !== "=>" && OPERATORS.open.has(type));
}

/** An operand that runs as far to the right as it can, if one starts at the cursor. */
export function openForm(p: Parser, context: Context): Reading | undefined {
  const { type } = p.token;
  switch (type) {
    case NAME:
    case "(":
      if (context & LAMBDA && atLambda(p)) return lambda(p, context);
      return atReveal(p) ? statementExpression(p, context) : undefined;
    case "if":
      return conditional(p, context);
    case "match":
      return match(p, context);
    case "forall":
    case "exists":
      return quantifier(p, context);
    case "set":
    case "iset":
    case "map":
    case "imap":
      return type !== "set" && p.peek().type === (type === "iset" ? "{" : "[")
        ? undefined
        : comprehension(p, type, context);
    case "ghost":
    case "var":
    case ":-":
      return letExpression(p, context);
    case "assert":
    case "assume":
    case "expect":
    case "calc":
      return statementExpression(p, context);
    default:
      return undefined;
  }
}

/** The fields that all open-ended forms share. Call it once the form has been read. */
function opened(p: Parser, first: Span, mark: Token): Omit<SyntaxNode, "kind"> {
  return { ...p.from(first), mark, operator: OPERATORS.open.get(mark.type === NAME ? mark.text : mark.type) };
}

function conditional(p: Parser, context: Context): Reading {
  const first = p.advance();
  const condition = guard(p, ANYWHERE);
  const then = p.accept("then") ? p.expression() : p.expected("`then` after the condition");
  const finish = (otherwise: Expression): Expression => ({
    kind: "if",
    ...opened(p, first, first),
    condition,
    then,
    else: otherwise,
  });
  return p.accept("else")
    ? new Tail(context, finish)
    : finish(p.expected("`else`", { note: "An `if` expression needs a value for both outcomes." }));
}

function match(p: Parser, context: Context): Expression {
  const first = p.advance();
  const subject = p.expression(context & ~TOP);
  const braced = p.at("{");
  const inside = braced ? (ANYWHERE & ~LAMBDA) | (context & LAMBDA) : context;
  const all = cases(
    p,
    () => p.expression(inside),
    (gap) => gap,
  );
  return { kind: "match", ...(braced ? p.from(first) : opened(p, first, first)), subject, cases: all };
}

function quantifier(p: Parser, context: Context): Reading {
  const first = p.advance();
  const variables = quantifiedVariables(p, ANYWHERE);
  if (first.type === "forall" && (p.at("ensures") || p.at("{"))) {
    return finishStatementExpression(p, first, finishForall(p, first, variables), context);
  }
  const body = p.acceptDespite("::", ":", "Dafny writes `::` before a quantifier's body")
    ? p.expression(context | BITWISE)
    : p.expected("`::` and the quantifier's body");
  return { kind: "quantifier", ...opened(p, first, first), name: first, variables, body };
}

function comprehension(p: Parser, collection: Comprehension["collection"], context: Context): Expression {
  const first = p.advance();
  const isMap = collection.endsWith("map");
  const variables = quantifiedVariables(p, context);
  let key: Expression | undefined;
  let term = p.accept("::") ? p.expression(context) : undefined;
  if (isMap && term && p.accept(":=")) [key, term] = [term, p.expression(context)];
  if (isMap && !term) term = p.expected("`::` and the map's value");
  else if (variables.length > 1 && !(isMap ? key : term)) {
    const needed = isMap ? ":: key := value" : ":: element";
    p.report(p.from(first), `With several variables, a \`${collection}\` comprehension needs \`${needed}\``);
  }
  return { kind: "comprehension", ...opened(p, first, first), collection, variables, key, term };
}

function letExpression(p: Parser, context: Context): Reading {
  const first = p.token;
  const ghost = p.accept("ghost");
  const mark = p.token;
  const hasPatterns = (ghost || !p.at(":-")) && p.expect("var", "after `ghost`");
  const patterns = hasPatterns ? p.list(() => pattern(p, "binding")) : [];
  const attached = attributes(p);
  const binder = letBinder(p);
  const values = p.list(() => p.expression(BEFORE_SEMICOLON));
  checkLet(p, patterns, binder, values);
  p.expectTerminator(";", "after the variable's value");
  return new Tail<Context, Expression>(context, (body) => ({
    kind: "let",
    ...opened(p, first, mark),
    ghost,
    patterns,
    attributes: attached,
    binder,
    values,
    body,
  }));
}

function letBinder(p: Parser): Binder {
  if (p.accept(":|")) return ":|";
  if (p.accept(":-")) return ":-";
  if (!p.acceptAssignment()) {
    const note =
      "Outside methods and classes, `var` starts an expression such as `var x := 1; x + 1`. Use `const` to declare a name.";
    p.expected("`:=` and a value", p.top ? { note } : {});
  }
  return ":=";
}

function checkLet(p: Parser, patterns: Pattern[], binder: Binder, values: Expression[]): void {
  const compound = patterns.find(({ kind }) => kind !== "variable");
  if (binder === ":|" && compound) p.report(compound, "`:|` binds plain variables, not patterns");
  const second = patterns[1] ?? values[1];
  if (binder === ":-" && second) p.report(second, "In an expression, `:-` binds one variable to one value");
}

function statementExpression(p: Parser, context: Context): Reading {
  const first = p.token;
  return finishStatementExpression(p, first, statement(p), context);
}

function finishStatementExpression(p: Parser, first: Token, proof: Statement, context: Context): Reading {
  return new Tail<Context, Expression>(context, (body) => ({
    kind: "statement expression",
    ...opened(p, first, first),
    statement: proof,
    body,
  }));
}

function lambda(p: Parser, context: Context): Expression {
  const first = p.token;
  const parameters = p.at("(") ? p.bracketed(")", () => variable(p)) : [variable(p)];
  const clauses = lambdaClauses(p);
  const arrow = p.token;
  const body = p.accept("=>") ? p.expression(context) : p.expected("`=>` and the function's body");
  return {
    kind: "lambda",
    ...(arrow.type === "=>" ? opened(p, first, arrow) : p.from(first)),
    parameters,
    clauses,
    body,
  };
}
