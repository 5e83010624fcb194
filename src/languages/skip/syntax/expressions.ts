import { replacement, respelling, warning } from "../../../syntax/diagnostic";
import { type SyntaxNode, withoutParentheses } from "../../../syntax/node";
import type { Operator } from "../../../syntax/operators";
import type { Grammar } from "../../../syntax/pratt";
import { INVALID, NAME } from "../../../syntax/token";
import { atom, atomStarts, finishGroup } from "./atoms";
import { type Context, KEY, MUTATES } from "./context";
import { atLambda } from "./lookahead";
import { openForm, openFormStarts } from "./open-forms";
import { isAssignment, OPERATORS } from "./operators";
import type { Parser } from "./parser";
import { suffix } from "./suffixes";
import { targetOf } from "./targets";
import type { Expression, Form } from "./tree";

/** Tells the shared Pratt engine which operator stands at the cursor. The table does the rest. */
export function expressionGrammar(p: Parser): Grammar<Form, Context> {
  return {
    table: OPERATORS,
    enclosed: MUTATES,
    prefix: () => OPERATORS.prefix.get(p.token.type),
    operator: (context, operand) => {
      const operator = startsNextExpression(p, context) ? undefined : operatorAt(p, context, operand);
      if (operator && "target" in operand) warnIfLoose(p, operand, operator);
      return operator;
    },
    operand: (context) => openForm(p, context) ?? atom(p, context),
    postfix: (operator, operand, context) => suffix(p, operator, operand, context),
    left: (operator, operand) => (isAssignment(operator) ? targetOf(p, operand) : operand),
    opensGroup: () => !atLambda(p),
    finishGroup: (open, first) => finishGroup(p, open, first),
  };
}

export function atExpression(p: Parser): boolean {
  const { type } = p.token;
  return type === INVALID || OPERATORS.prefix.has(type) || atomStarts(type) || openFormStarts(type);
}

function startsNextExpression(p: Parser, context: Context): boolean {
  if (!p.atNewLine(context) || !atExpression(p)) return false;
  return !((p.atWord("match") || p.atWord("with")) && p.peek().type === "{");
}

/** The spec lets any operator follow a `match` or a `with`, but the compiler only one that binds no tighter. */
function warnIfLoose(p: Parser, operand: SyntaxNode, next: Operator): void {
  const { operator, start, end } = operand;
  if (!operator || operator.level.rank >= next.level.rank || p.lost) return;
  const fixes = [{ start, end, text: `(${p.source.slice(start, end)})`, title: "Add parentheses" }];
  const message = `Skip's compiler needs parentheses around this \`${operator.symbol}\` before \`${p.token.text}\``;
  p.problems.push(warning("syntax", p.token, { message, fixes }));
}

const BRACKETS = new Map(Object.entries({ "(": "()", "[": "[]", "{": "{}" }));

function operatorAt(p: Parser, context: Context, operand: SyntaxNode): Operator | undefined {
  const { type, text } = p.token;
  switch (type) {
    case "(":
    case "[":
    case "{":
    case ".":
    case "::":
    case "as":
      return OPERATORS.postfix.get(BRACKETS.get(type) ?? type);
    case "!":
      return p.peek().type === "[" ? OPERATORS.postfix.get("[]") : undefined;
    case NAME:
      return OPERATORS.postfix.get(text) ?? borrowedOperator(p);
    case "=":
    case "=.":
      return context & MUTATES ? mutation(p) : borrowedOperator(p);
    case "=>":
      if (!(context & KEY))
        p.fail(p.token, {
          message: "Skip writes `->` or `~>` in a lambda",
          fixes: mayBeParameters(operand as Expression) ? [replacement(p.token, "->")] : [],
        });
      return undefined;
    case "===":
    case "!==":
      return borrowedOperator(p);
    default:
      return refuseForeignOperator(p) ? undefined : OPERATORS.infix.get(type);
  }
}

function mayBeParameters(written: Expression): boolean {
  const node = withoutParentheses<Form>(written);
  const parts = node.kind === "tuple" ? node.items : [node];
  return parts.every(
    (part) => part.kind === "annotated" || (part.kind === "name" && part.name.type === NAME),
  );
}

function mutation(p: Parser): Operator {
  if (p.at("=.") && p.peek().type !== NAME && p.peek().type !== "(")
    p.fail(p.token, "The name of a member must follow `=.`");
  return OPERATORS.get("infix", p.token.type);
}

const BORROWED = new Map(
  Object.entries({ "=": "==", "===": "==", "!==": "!=", and: "&&", or: "||", mod: "%" }),
);

/** An operator spelt as in another language is reported, then read as what it surely means. */
function borrowedOperator(p: Parser): Operator | undefined {
  const { token } = p;
  const symbol = BORROWED.get(token.text);
  if (!symbol || p.lost || token.layout !== "inline") return undefined;
  p.report(token, respelling("Skip", token, symbol));
  return OPERATORS.infix.get(symbol);
}

const FOREIGN = new Map(
  Object.entries({
    "<<": "Write `a.shl(b)`.",
    ">>": "Write `a.shr(b)`.",
    "&": "Write `a.and(b)` for bits, or `a && b` for Booleans.",
    "^": "Write `a.xor(b)`.",
    "?": "Write `if (condition) a else b`.",
    "++": "Write `!n = n + 1`.",
    ...Object.fromEntries(
      ["+", "-", "*", "/", "%"].map((sign) => [`${sign}=`, `Write \`!n = n ${sign} …\`.`]),
    ),
  }),
);

function refuseForeignOperator(p: Parser): boolean {
  const { token } = p;
  const next = p.peek();
  const symbol =
    next.start === token.end && FOREIGN.has(token.type + next.type) ? token.type + next.type : token.type;
  const note = FOREIGN.get(symbol);
  const span = { start: token.start, end: token.start + symbol.length };
  if (note) p.fail(span, { message: `Skip has no operator \`${symbol}\``, note });
  return note !== undefined;
}
