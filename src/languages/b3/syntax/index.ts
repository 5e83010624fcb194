import { type Parsed, parseDocument } from "../../../syntax/document";
import type { Observer } from "../../../syntax/observer";
import { ELISION, NAME } from "../../../syntax/token";
import { atExpression } from "./expressions";
import { scan } from "./lexer";
import { Parser } from "./parser";
import { block, clauses } from "./statements";
import { stepsOf, TopLevelCode } from "./top-level";
import type { Declaration, Expression, Item, Signature } from "./tree";

const BY_WORD = new Map<string, (p: Parser) => Declaration>([
  ["type", typeDeclaration],
  ["tagger", tagger],
  ["function", functionDeclaration],
  ["axiom", axiom],
  ["procedure", procedure],
]);

export function parse(source: string, from?: number, observer?: Observer): Parsed<Item> {
  const p = new Parser(scan(source, from));
  p.observer = observer;
  const code = new TopLevelCode(p);
  return parseDocument<Item>(p, {
    atDeclaration: () => p.atDeclaration(),
    declaration: () => (BY_WORD.get(p.token.text) as (p: Parser) => Declaration)(p),
    atKeyword: () => code.atKeyword(),
    atCode: () => atExpression(p) || p.at("{"),
    code: () => code.read(),
    stepsOf: (item) => stepsOf(item, p),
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

function signature(p: Parser, modes: string[]): Signature {
  if (!p.at("(")) p.expected("`(` and the parameters");
  const items = p.at("(")
    ? p.bracketed(")", () => (p.at(ELISION) ? p.elision() : p.variable("typed", modes)))
    : [];
  return {
    parameters: items.filter((item) => item.kind === "variable"),
    elision: items.find((item) => item.kind === "elision"),
  };
}

function functionDeclaration(p: Parser): Declaration {
  const [first, name] = [p.advance(), p.name("the function's name")];
  const inputs = signature(p, ["injective"]);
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
  return { kind: "function", ...p.from(first), name, ...inputs, result, tagger: tag, when, body };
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
  const inputs = signature(p, ["inout", "out"]);
  const [requires, ensures] = [clauses(p, "requires", "top"), clauses(p, "ensures", "top")];
  if (p.atWord("requires")) p.fail(p.token, "Every `requires` must come before the first `ensures`");
  const body = p.at("{") ? block(p) : undefined;
  return { kind: "procedure", ...p.from(first), name, ...inputs, requires, ensures, body };
}
