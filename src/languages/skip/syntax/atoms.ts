import { replacement } from "../../../syntax/diagnostic";
import { ELISION, INVALID, NAME, type Token } from "../../../syntax/token";
import { block, sequence } from "./blocks";
import { type Context, DECLARES } from "./context";
import {
  CHARACTER,
  FLOAT,
  INTEGER,
  STRING,
  TEMPLATE_HEAD,
  TEMPLATE_MIDDLE,
  TEMPLATE_TAIL,
  UPPER_NAME,
} from "./lexer";
import { atTypeArguments } from "./lookahead";
import { condition } from "./open-forms";
import type { Parser } from "./parser";
import { bracedBranches } from "./patterns";
import type { Expression, TypeNode } from "./tree";
import { type, typeArguments } from "./types";

export const LITERALS = new Set([INTEGER, FLOAT, CHARACTER, STRING, "true", "false", "void"]);
const OTHER_STARTS = new Set([
  NAME,
  UPPER_NAME,
  TEMPLATE_HEAD,
  ELISION,
  ..."this static class try . ( {".split(" "),
]);

export function atomStarts(tokenType: string): boolean {
  return OTHER_STARTS.has(tokenType) || LITERALS.has(tokenType);
}

/** An operand that ends by itself. */
export function atom(p: Parser, context: Context): Expression {
  const first = p.token;
  if (LITERALS.has(first.type))
    return { kind: "literal", start: first.start, end: first.end, name: p.advance() };
  switch (first.type) {
    case NAME:
      if (followsCompoundMutation(p)) return continuation(p);
      return context & DECLARES && p.peek().type === ":" ? typedName(p) : name(p);
    case UPPER_NAME:
    case "this":
    case "static":
    case ".":
      return name(p);
    case "{":
      return block(p);
    case TEMPLATE_HEAD:
      return template(p);
    case "try":
      return tryCatch(p);
    case "class": {
      p.advance();
      const subject = condition(p, "class");
      return { kind: "class of", ...p.from(first), subject };
    }
    case ELISION:
      return p.elision();
    case INVALID:
      return { kind: "error", ...p.from(p.advance()) };
    default:
      return notAnExpression(p, context);
  }
}

function notAnExpression(p: Parser, context: Context): Expression {
  const { token } = p;
  if (p.at("[")) {
    const fixes = [replacement(token, "Vector[")];
    return p.expected("an expression", {
      note: "A collection starts with its class, as in `Vector[1, 2]`.",
      fixes,
    });
  }
  if (p.at("|") && p.atNewLine(context))
    return p.expected("an expression", { note: "Branches stand between the braces of `value match { … }`." });
  const after = p.index > 0 && !p.atNewLine(context) ? ` after \`${p.text(p.peek(-1))}\`` : "";
  return p.expected(`an expression${after}`);
}

function name(p: Parser): Expression {
  const { start } = p.token;
  const global = p.accept(".");
  const token = global ? p.anyName("a name after `.`") : p.advance();
  if (global) p.outsideModules(token);
  else if (/^#[A-Z]/.test(token.text))
    p.report(token, `\`${token.text}\` is a type, so it cannot be an expression`);
  const types = optionalTypeArguments(p, token);
  return { kind: "name", start, end: p.end, name: token, global, typeArguments: types };
}

export function optionalTypeArguments(p: Parser, after: Token): TypeNode[] | undefined {
  return atTypeArguments(p, after.type === UPPER_NAME) ? typeArguments(p) : undefined;
}

/** `x: T` before `=` binds. Otherwise it is an annotation without its parentheses. */
function typedName(p: Parser): Expression {
  const token = p.advance();
  p.advance();
  const declared = type(p);
  if (p.at("=")) return { kind: "binding", ...p.from(token), name: token, type: declared };
  const subject: Expression = { kind: "name", start: token.start, end: token.end, name: token };
  return { kind: "annotated", ...p.from(token), subject, type: declared };
}

function followsCompoundMutation(p: Parser): boolean {
  let behind = -1;
  while (p.peek(behind).type === "(" && p.index + behind > 0) behind--;
  return p.peek(behind).type === "=.";
}

/** The `f` of `!x =. f()`, which is a member of `x`. */
function continuation(p: Parser): Expression {
  const token = p.advance();
  const target: Expression = { kind: "current", start: token.start, end: token.start };
  const types = optionalTypeArguments(p, token);
  return { kind: "member", ...p.from(token), target, name: token, typeArguments: types };
}

function template(p: Parser): Expression {
  const head = p.advance();
  const pieces = [head];
  const holes: Expression[] = [];
  for (let more = true; more;) {
    holes.push(sequence(p));
    more = p.at(TEMPLATE_MIDDLE);
    if (more || p.at(TEMPLATE_TAIL)) pieces.push(p.advance());
    else p.expected("`}` to close `${`");
  }
  return { kind: "template", ...p.from(head), pieces, holes };
}

function tryCatch(p: Parser): Expression {
  const first = p.advance();
  const body = block(p);
  const branches = p.expect("catch", "after the block of `try`") ? bracedBranches(p, "catch") : [];
  return { kind: "try", ...p.from(first), body, branches };
}

/** The rest of a `(` whose first expression is not followed by `)`: a tuple or an annotation. */
export function finishGroup(p: Parser, open: Token, first: Expression): Expression {
  if (p.accept(":")) {
    const annotation = type(p);
    p.close(open, ")");
    return { kind: "annotated", ...p.from(open), subject: first, type: annotation };
  }
  const items = [first];
  if (p.at(",") && p.peek().type === ")")
    p.report(p.token, { message: "A tuple has at least two parts", fixes: [replacement(p.token, "")] });
  while (p.accept(",") && !p.at(")")) items.push(p.expression());
  p.close(open, ")");
  const span = p.from(open);
  return items.length > 1
    ? { kind: "tuple", ...span, items }
    : { kind: "parenthesized", ...span, inner: first };
}
