import { type Parsed, parseDocument } from "../../../syntax/document";
import { NAME } from "../../../syntax/token";
import { atExpression } from "./expressions";
import { scan } from "./lexer";
import { OPERATORS } from "./operators";
import { Parser } from "./parser";
import { block, clauses } from "./statements";
import type { Declaration, Expression, Item, Variable } from "./tree";

const BY_WORD = new Map<string, (p: Parser) => Declaration>([
  ["type", typeDeclaration],
  ["tagger", tagger],
  ["function", functionDeclaration],
  ["axiom", axiom],
  ["procedure", procedure],
]);

export function parse(source: string, from?: number): Parsed<Item> {
  const p = new Parser(scan(source, from));
  return parseDocument<Item>(p, {
    atDeclaration: () =>
      p.at(NAME) &&
      BY_WORD.has(p.token.text) &&
      (p.peek().type === "-" || !OPERATORS.infix.has(p.peek().text)),
    declaration: () => (BY_WORD.get(p.token.text) as (p: Parser) => Declaration)(p),
    atExpression: () => atExpression(p),
    expression: () => p.expression("top"),
  });
}

function typeDeclaration(p: Parser): Declaration {
  const [first, name] = [p.advance(), p.name("the type's name")];
  return { kind: "type", ...p.from(first), name };
}

function tagger(p: Parser): Declaration {
  const [first, name] = [p.advance(), p.name("the tagger's name")];
  if (!p.acceptWord("for")) p.expected("`for` and a type");
  const subject = p.name("a type");
  return { kind: "tagger", ...p.from(first), name, subject };
}

function parameters(p: Parser, modes: string[]): Variable[] {
  if (p.at("(")) return p.bracketed(")", () => p.variable("typed", modes));
  p.expected("`(` and the parameters");
  return [];
}

function functionDeclaration(p: Parser): Declaration {
  const [first, name] = [p.advance(), p.name("the function's name")];
  const inputs = parameters(p, ["injective"]);
  p.expect(":", "and the function's result type");
  const result = p.name("a type");
  const tag = p.peek().type === NAME && p.acceptWord("tag") ? p.advance() : undefined;
  const when: Expression[] = [];
  while (p.acceptWord("when")) when.push(p.expression());
  const open = p.token;
  const body = (when.length > 0 ? p.expect("{", "and the body that `when` is about") : p.accept("{"))
    ? p.expression()
    : undefined;
  if (body) p.close(open, "}");
  return { kind: "function", ...p.from(first), name, parameters: inputs, result, tagger: tag, when, body };
}

function axiom(p: Parser): Declaration {
  const first = p.advance();
  const explains =
    p.peek().type === NAME && p.acceptWord("explains") ? p.list(() => p.name("a function's name")) : [];
  const fact = p.expression("top");
  return { kind: "axiom", ...p.from(first), explains, fact };
}

function procedure(p: Parser): Declaration {
  const [first, name] = [p.advance(), p.name("the procedure's name")];
  const inputs = parameters(p, ["inout", "out"]);
  const [requires, ensures] = [clauses(p, "requires", "top"), clauses(p, "ensures", "top")];
  if (p.atWord("requires")) p.fail(p.token, "Every `requires` must come before the first `ensures`");
  const body = p.at("{") ? block(p) : undefined;
  return { kind: "procedure", ...p.from(first), name, parameters: inputs, requires, ensures, body };
}
