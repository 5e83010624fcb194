import { replacement } from "../../../syntax/diagnostic";
import { parseSequence } from "../../../syntax/recovery";
import { atMargin, ELISION, END, NAME } from "../../../syntax/token";
import { type Context, IN_SEQUENCE, TOP } from "./context";
import { atExpression } from "./expressions";
import { UPPER_NAME } from "./lexer";
import { atDeclaration, atMember } from "./modifiers";
import { OPERATORS } from "./operators";
import type { Parser } from "./parser";
import { targetOf } from "./targets";
import type { Expression, Target } from "./tree";
import { type } from "./types";

export function block(p: Parser): Expression {
  const open = p.token;
  if (!p.at("{")) return p.expected("`{`");
  p.advance();
  if (p.at("}")) {
    const colon = p.peek(-3);
    const before = p.peek(-2);
    const needsValue = colon.type === ":" && before.type === UPPER_NAME;
    const fixes = needsValue
      ? []
      : [{ start: open.end, end: p.token.start, text: " void ", title: "Write `{ void }`" }];
    p.report(p.token, { message: "A block cannot be empty", fixes });
  }
  const atEnd = (): boolean => p.at("}") || (atMargin(p.token) && atDeclaration(p));
  const items = parseSequence(p, {
    atEnd,
    atItem: () => atExpression(p),
    terminator: ";",
    item: () => {
      const node = continued(p, item(p));
      if (!p.accept(";") && !atEnd() && !p.at(END) && p.peek(-1).type !== ELISION) missingSemicolon(p);
      return node;
    },
  });
  p.close(open, "}");
  return { kind: "block", ...p.from(open), items };
}

/** The body of a branch, or the hole of a template: a block without braces. */
export function sequence(p: Parser): Expression {
  const first = item(p);
  const items = [first];
  const atItem = (): boolean => atExpression(p) && !atMember(p);
  while ((p.accept(";") || p.peek(-1).type === ELISION) && atItem()) items.push(item(p));
  // An elision on a line of its own stands for more branches.
  if (atItem() && !p.at(ELISION) && p.token.layout !== "inline") missingSemicolon(p);
  return items.length === 1 ? first : { kind: "block", ...p.from(first), items };
}

const DECLARING_WORDS = new Set(["var", "let", "val", "const"]);

/** One item of a block or of the top level. */
export function item(p: Parser, context: Context = IN_SEQUENCE): Expression {
  if (p.at(ELISION) && p.peek().layout !== "inline") return p.elision();
  skipDeclaringWord(p);
  const node = p.wholeExpression(context);
  if (p.accept(":")) return typedItem(p, node, context);
  return p.token.layout === "inline" ? continued(p, node) : node;
}

function continued(p: Parser, subject: Expression): Expression {
  if (!p.at(ELISION) || subject.kind === "elision") return subject;
  const rest = p.elision();
  return { kind: "continued", ...p.from(subject), subject, rest };
}

/** The rest of `e: T`, or of `(a, b): T = e`. */
function typedItem(p: Parser, subject: Expression, context: Context): Expression {
  const declared = type(p);
  if (subject.kind !== "tuple" || !p.at("="))
    return { kind: "annotated", ...p.from(subject), subject, type: declared };
  const items = subject.items.map((part) => targetOf(p, part));
  const left: Target = { kind: "tuple target", ...p.from(subject), items, type: declared };
  const link = { operator: OPERATORS.get("infix", "="), mark: p.advance() };
  const right = p.wholeExpression(context & TOP);
  return { kind: "binary", ...p.from(subject), ...link, left, right };
}

function skipDeclaringWord(p: Parser): void {
  const { token } = p;
  if (!DECLARING_WORDS.has(token.text) || p.peek().type !== NAME || !["=", ":"].includes(p.peek(2).type))
    return;
  const fixes = [replacement({ start: token.start, end: p.peek().start }, "")];
  p.report(p.advance(), { message: `Skip binds a name without \`${token.text}\``, fixes });
}

function missingSemicolon(p: Parser): void {
  if (atExpression(p)) p.expectTerminator(";", "between two expressions");
  else p.expected("an operator, `;` or `}`");
}
