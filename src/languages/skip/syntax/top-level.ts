import type { Step } from "../../../syntax/document";
import { atMargin, END, NAME, type Token } from "../../../syntax/token";
import { item } from "./blocks";
import { IN_SEQUENCE, TOP } from "./context";
import { STRING } from "./lexer";
import type { Parser } from "./parser";
import { type Expression, isMutation, type Item } from "./tree";

/** An expression is a statement if `;` ends it, or if it may jump out of the top level. */
export function code(p: Parser): Item {
  const { expression, returns } = p.body(() => ({
    expression: item(p, IN_SEQUENCE | TOP),
    returns: p.returns,
  }));
  const unread = p.lost ? restOfStatement(p) : undefined;
  const isTerminated = !p.lost && p.accept(";");
  return isTerminated || returns || unread
    ? { kind: "statement", ...p.from(expression), expression, unread }
    : expression;
}

/** Passes over what follows a mistake, if that looks like part of a statement. It gives the names there, which may have been meant to change. */
function restOfStatement(p: Parser): Token[] | undefined {
  const rest: Token[] = [];
  const beginsItem = (token: Token): boolean => atMargin(token) && !CONTINUATIONS.has(token.type);
  for (let token = p.token; token.type !== END && !beginsItem(token); token = p.peek(rest.length))
    rest.push(token);
  if (!rest.some(({ type }) => type === ";" || type === "=" || type === "=.")) return undefined;
  return rest.map(() => p.advance()).filter(({ type }) => type === NAME || type === "this");
}

const CONTINUATIONS = new Set("} ) ] | else catch".split(" "));

/** Asked right after `code`. */
export function stepsOf(p: Parser, node: Item): Step[] {
  if (node.kind !== "statement") return [{ role: "expression", node }];
  if (node.unread) return [{ role: "statement", node }];
  const condition = assertedBy(p, node.expression);
  if (condition) return [{ role: "assertion", node: condition }];
  // As in a block, a last `;` keeps the value.
  if (p.at(END) && onlyComputes(node.expression)) return [{ role: "expression", node: node.expression }];
  return [{ role: "statement", node }];
}

const ASSERTIONS = new Set(["assert", "assertTrue", "invariant"]);

/** The condition of the library's `assert(c)` or `invariant(c, "message")`. */
function assertedBy(p: Parser, node: Expression): Expression | undefined {
  if (node.kind !== "call" || node.named || node.target.kind !== "name") return undefined;
  const { text } = node.target.name;
  if (!ASSERTIONS.has(text) || p.hasPair("fun", text) || p.hasPair(text, "=")) return undefined;
  const [condition, message, ...more] = node.arguments.map(({ value }) => value);
  const hasPlainMessage = text === "invariant" && message?.kind === "literal" && message.name.type === STRING;
  return more.length === 0 && (!message || hasPlainMessage) ? condition : undefined;
}

const VALUE_FORMS = new Set(
  "binary prefix parenthesized literal template name member index tuple with is as".split(" "),
);

function onlyComputes(node: Expression): boolean {
  return VALUE_FORMS.has(node.kind) && !isMutation(node);
}
