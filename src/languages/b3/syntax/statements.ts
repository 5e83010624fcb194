import { parseSequence } from "../../../syntax/recovery";
import { type Begun, followTails, Tail } from "../../../syntax/tail";
import { ELISION, NAME } from "../../../syntax/token";
import type { Context, Parser } from "./parser";
import type { Block, Branches, Clause, Expression, Statement } from "./tree";

const BY_WORD = new Map<string, (p: Parser, context: Context) => Statement>([
  ["var", declaration],
  ["val", declaration],
  ["reinit", reinit],
  ...["check", "assume", "assert", "reach", "probe"].map((word) => [word, predicate] as const),
  ["forall", forall],
  ["if", (p) => followTails(conditional(p), conditional)],
  ["choose", choose],
  ["loop", loop],
  ["exit", exit],
  ["return", exit],
]);

export function block(p: Parser): Block {
  const open = p.token;
  if (!p.expect("{")) return { kind: "block", start: p.end, end: p.end, statements: [] };
  const statements = parseSequence(p, {
    atEnd: () => p.at("}") || (p.atWord("procedure") && p.peek().type === NAME),
    atItem: () => p.at(NAME) || p.at("{") || p.at(ELISION),
    item: () => listedStatement(p, "enclosed"),
  });
  p.close(open, "}");
  return { kind: "block", ...p.from(open), statements };
}

export function listedStatement(p: Parser, context: Context): Statement {
  const node = statement(p, context);
  p.skipHabit(";", "B3 has no `;` after a statement");
  return node;
}

function statement(p: Parser, context: Context = "enclosed"): Statement {
  if (p.at(ELISION)) return p.elision();
  if (!p.at(NAME) && !p.at("{")) return p.expected("a statement");
  return p.nested(() => productionAt(p)(p, context));
}

function productionAt(p: Parser): (p: Parser, context: Context) => Statement {
  const { type } = p.peek();
  if (p.at("{")) return block;
  if (type === ":") return labelled;
  if (type === ":=") return assignment;
  return BY_WORD.get(p.token.text) ?? (type === "(" ? call : assignment);
}

function target(p: Parser): Expression {
  const name = p.name("a variable");
  return { kind: "name", ...p.from(name), name };
}

function assignment(p: Parser, context: Context): Statement {
  const assigned = target(p);
  p.expectAssignment();
  const value = p.expression(context);
  return { kind: "assignment", ...p.from(assigned), target: assigned, value };
}

function declaration(p: Parser, context: Context): Statement {
  if (p.peek().type !== NAME && p.accept(NAME)) return p.expected("the variable's name");
  const variable = p.variable("perhaps typed", ["var", "val"]);
  const value = p.accept(":=") ? p.expression(context) : undefined;
  return { kind: "declaration", ...p.from(variable), variable, value };
}

function reinit(p: Parser): Statement {
  const first = p.advance();
  const targets = p.list(() => target(p));
  return { kind: "reinit", ...p.from(first), targets };
}

function call(p: Parser): Statement {
  const name = p.advance();
  const values = p.bracketed(")", () => {
    const passesOut =
      (p.atWord("inout") || p.atWord("out")) &&
      p.peek().type === NAME &&
      !["div", "mod"].includes(p.peek().text);
    return passesOut ? { mode: p.advance().text, value: target(p) } : { value: p.expression() };
  });
  return { kind: "procedure call", ...p.from(name), name, arguments: values };
}

function predicate(p: Parser, context: Context): Statement {
  const name = p.advance();
  const condition = p.expression(context);
  return { kind: "predicate", ...p.from(name), name, condition };
}

function forall(p: Parser): Statement {
  const first = p.advance();
  const [variables, body] = [p.list(() => p.variable("typed")), block(p)];
  return { kind: "forall statement", ...p.from(first), variables, body };
}

function conditional(p: Parser): Begun<Parser, Statement> {
  const name = p.advance();
  const cases: Branches["cases"] = [];
  while (p.atWord("case") && ![":=", ":"].includes(p.peek().type) && p.accept(NAME))
    cases.push({ condition: p.expression(), body: block(p) });
  if (cases.length > 0) return { kind: "branches", ...p.from(name), name, cases, exhaustive: false };
  cases.push({ condition: p.expression(), body: block(p) });
  const finish = (otherwise?: Statement): Statement => ({
    kind: "branches",
    ...p.from(name),
    name,
    cases,
    exhaustive: true,
    otherwise,
  });
  if (!p.acceptWord("else")) return finish();
  return p.atWord("if") ? new Tail(p, finish) : finish(block(p));
}

function choose(p: Parser): Statement {
  const name = p.advance();
  const cases = [{ body: block(p) }];
  while (p.peek().type === "{" && p.acceptWord("or")) cases.push({ body: block(p) });
  return { kind: "branches", ...p.from(name), name, cases, exhaustive: false };
}

export function clauses(p: Parser, word: string, context: Context): Clause[] {
  const all: Clause[] = [];
  while (p.atWord(word)) all.push(clause(p, context));
  return all;
}

export function clause(p: Parser, context: Context): Clause {
  const name = p.advance();
  const content = p.at("{") ? block(p) : p.expression(context);
  return { kind: "clause", ...p.from(name), name, content };
}

function loop(p: Parser): Statement {
  const first = p.advance();
  const [invariants, body] = [clauses(p, "invariant", "enclosed"), block(p)];
  return { kind: "loop", ...p.from(first), invariants, body };
}

function labelled(p: Parser): Statement {
  const name = p.advance();
  p.advance();
  const body = p.at("{") || p.atWord("loop") ? statement(p) : p.expected("a block or a loop after the label");
  return { kind: "labelled statement", ...p.from(name), name, body };
}

function exit(p: Parser): Statement {
  const name = p.advance();
  const startsNext = BY_WORD.has(p.token.text) || [":=", ":", "("].includes(p.peek().type);
  const label = name.text === "exit" && p.at(NAME) && !startsNext ? p.advance() : undefined;
  return { kind: "exit", ...p.from(name), name, label };
}
