import { parseSequence } from "../../../syntax/recovery";
import { ELISION, END, NAME, type Token } from "../../../syntax/token";
import { choiceList, iterator } from "./associations";
import { objectDeclaration, pragma, terminated } from "./declarations";
import { PRIMARY } from "./expressions";
import type { Parser } from "./parser";
import { taskingStatement } from "./tasking";
import type { Alternative, Body, Branch, ExceptionHandler, Statement, Unplaced } from "./tree";
import { body } from "./units";

const ENDS = ["end", "else", "elsif", "when", "exception", "or", "then"];
const TASKING = ["accept", "select", "delay", "abort", "requeue", "terminate"];
const STARTS = [
  NAME,
  ..."null if case for while loop declare begin exit return raise goto pragma <<".split(" "),
];

export function statements(p: Parser): Statement[] {
  if (p.atAny(...ENDS)) {
    const fixes = [{ start: p.end, end: p.end, title: "Add `null;`", text: " null;" }];
    p.report(p.token, { message: `Expected a statement, but found \`${p.token.text}\``, fixes });
  }
  return p.nested(() =>
    parseSequence(p, {
      atEnd: () => p.atAny(...ENDS),
      atItem: () => p.atAny(...STARTS, ...TASKING, ELISION),
      terminator: ";",
      item: () => statement(p),
    }),
  );
}

export function handledStatements(p: Parser): Omit<Body, "declarations"> {
  return { statements: statements(p), handlers: handlers(p) };
}

function handlers(p: Parser): ExceptionHandler[] {
  if (!p.accept("exception")) return [];
  while (p.at("pragma")) pragma(p);
  const all: ExceptionHandler[] = p.at(ELISION) ? [{ choices: [p.elidedItems()], body: [] }] : [];
  while (all.length === 0 || p.at("when")) {
    p.expect("when", "and an exception");
    const occurrence = p.acceptPair(NAME, ":") ? p.peek(-2) : undefined;
    all.push({ occurrence, ...alternative(p) });
  }
  return all;
}

export function statement(p: Parser): Statement {
  const first = p.token;
  if (p.at(ELISION)) return p.elidedItems();
  if (p.at("pragma")) return pragma(p);
  if (p.atAny(...TASKING)) return taskingStatement(p);
  if (p.accept("<<")) {
    const name = p.identifier("a label");
    p.close(first, ">>");
    return { kind: "label", name, ...p.from(first) };
  }
  if (p.atAny("begin", "exception") && p.isTopStatement(first)) return endOfBody(p);
  if (!p.atAny(...STARTS)) return p.expected("a statement");
  const name = p.acceptPair(NAME, ":") ? first : undefined;
  const parts = name || p.atAny("for", "while", "loop", "declare", "begin") ? compound(p, name) : simple(p);
  return { ...parts, ...terminated(p, first, "statement") };
}

function simple(p: Parser): Unplaced<Statement> {
  if (p.at(NAME)) {
    const target = p.name("a statement");
    return p.acceptAssignment()
      ? { kind: "assignment", target, value: p.expression() }
      : { kind: "call", callee: target };
  }
  const first = p.advance();
  switch (first.type) {
    case "if":
      return ifStatement(p, first);
    case "case":
      return caseStatement(p, first);
    case "exit":
      return {
        kind: "exit",
        name: p.at(NAME) ? p.advance() : undefined,
        condition: p.expressionAfter("when"),
      };
    case "goto":
      return { kind: "goto", name: p.identifier("a label") };
    case "return":
      return returnStatement(p, first);
    case "raise": {
      const exception = p.at(NAME) ? p.expression(PRIMARY) : undefined;
      return { kind: "raise statement", exception, message: p.expressionAfter("with") };
    }
    default:
      return { kind: "null statement" };
  }
}

/** A loop or a block, which may have a name. */
function compound(p: Parser, name: Token | undefined): Unplaced<Statement> {
  if (p.at("begin") || p.accept("declare")) return { kind: "block", name, body: body(p, name, true) };
  if (!p.atAny("for", "while", "loop"))
    return p.expected("a loop or a block after its name", { note: "Declarations stand before `begin`." });
  const first = p.token;
  const condition = p.expressionAfter("while");
  const loop = p.accept("for") ? iterator(p, first) : undefined;
  p.expect("loop");
  const inside = statements(p);
  p.expectEnd(first, "loop");
  p.acceptEndName(name);
  return { kind: "loop", name, condition, iterator: loop, body: inside };
}

/** At the top level: the rest of a body, from its `begin` or its handlers on. Its `end` may have a name, or be cut off. */
function endOfBody(p: Parser): Statement {
  const first = p.token;
  const inside = p.accept("begin") ? statements(p) : [];
  const body = { declarations: [], statements: inside, handlers: handlers(p) };
  if (first.type === "exception" && p.at(END)) return { kind: "block", body, ...p.from(first) };
  if (p.expect("end", "to close the block") && p.token.layout === "inline") p.accept(NAME);
  return { kind: "block", body, ...terminated(p, first, "statement") };
}

function ifStatement(p: Parser, first: Token): Unplaced<Statement> {
  const branches: Branch<Statement[]>[] = [];
  do {
    const condition = p.expression();
    p.expect("then", "after the condition");
    branches.push({ condition, body: statements(p) });
  } while (p.accept("elsif"));
  const otherwise = p.accept("else") ? statements(p) : undefined;
  p.expectEnd(first, "if");
  return { kind: "if statement", branches, otherwise };
}

function caseStatement(p: Parser, first: Token): Unplaced<Statement> {
  const selector = p.expression();
  p.expect("is", "after the selector");
  const alternatives: Alternative<Statement[]>[] = [];
  while (p.at("pragma")) pragma(p);
  if (p.at(ELISION)) alternatives.push({ choices: [p.elidedItems()], body: [] });
  while (p.accept("when")) alternatives.push(alternative(p));
  p.expectEnd(first, "case");
  return { kind: "case statement", selector, alternatives };
}

function alternative(p: Parser): Alternative<Statement[]> {
  const choices = choiceList(p);
  p.expect("=>", "after the choices");
  return { choices, body: statements(p) };
}

function returnStatement(p: Parser, first: Token): Unplaced<Statement> {
  if (!p.atPair(NAME, ":"))
    return { kind: "return", value: p.atAny(";", "end", END) ? undefined : p.expression() };
  const object = objectDeclaration(p, "variable");
  const inside = p.accept("do") ? handledStatements(p) : undefined;
  if (inside) p.expectEnd(first, "return");
  return {
    kind: "extended return",
    object,
    body: { declarations: [], statements: [], handlers: [], ...inside },
  };
}
