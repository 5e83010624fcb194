import { parseSequence } from "../../../syntax/recovery";
import { type Begun, followTails, Tail, whenDone } from "../../../syntax/tail";
import { ELISION, END, NAME, type Token } from "../../../syntax/token";
import { assignmentOrCall, rightSides, variableStatement } from "./assignments";
import { atomStarts } from "./atoms";
import { attributes, leadingAttributes } from "./attributes";
import { clauses, frame, wildcard } from "./clauses";
import { ANYWHERE, BEFORE_ARROW, BEFORE_SEMICOLON, IN_CLAUSE } from "./context";
import { atReveal } from "./lookahead";
import type { Parser } from "./parser";
import { caseList, cases, guard, variable } from "./patterns";
import { assertion, calculation, forallStatement, opaqueBlock, reveal } from "./proofs";
import type { Attribute, Attributed, Block, Clause, Expression, GuardedCase, Statement } from "./tree";

/** Each reads a statement from its keyword on, and adds the attributes that follow the keyword to `attached`. */
/** An `else if` is left to the caller. */
type Reading = Begun<Parser, Attributed<Statement>>;

const BY_KEYWORD = new Map<string, (p: Parser, attached: Attribute[]) => Reading>([
  ["{", block],
  ["label", labelled],
  ["break", jump],
  ["continue", jump],
  ["return", returnOrYield],
  ["yield", returnOrYield],
  ["var", variableStatement],
  ["ghost", variableStatement],
  ["if", ifStatement],
  ["while", whileLoop],
  ["for", forLoop],
  ["match", matchStatement],
  ["assert", assertion],
  ["assume", assertion],
  ["expect", assertion],
  ["print", print],
  ["forall", forallStatement],
  ["modify", modify],
  ["calc", calculation],
  ["new", marker],
  ["...", marker],
]);

export function statement(p: Parser): Attributed<Statement> {
  p.enter();
  return p.leave(followTails(beginStatement(p), beginStatement));
}

function beginStatement(p: Parser): Reading {
  const first = p.token;
  const attached = leadingAttributes(p);
  const opaque = p.atWord("opaque") && ["{", "ensures", "modifies"].includes(p.peek().type);
  const plain = opaque ? opaqueBlock : assignmentOrCall;
  const parse = BY_KEYWORD.get(p.token.type) ?? (atReveal(p) ? reveal : plain);
  return whenDone(parse(p, attached), (node: Attributed<Statement>) => {
    if (attached.length > 0)
      Object.assign(node, { start: first.start, attributes: [...attached, ...(node.attributes ?? [])] });
    return node;
  });
}

export function block(p: Parser): Block {
  const open = p.token;
  if (!p.expect("{")) return { kind: "block", start: p.end, end: p.end, statements: [] };
  const body = p.inBody(() => statements(p, false));
  p.close(open, "}");
  return { kind: "block", ...p.from(open), statements: body };
}

export function optionalBlock(p: Parser): Block | undefined {
  return p.at("{") ? block(p) : undefined;
}

/** These start declarations, so they tell of a missing `}`. */
const AFTER_BODY = new Set([
  "method",
  "function",
  "predicate",
  "lemma",
  "class",
  "trait",
  "datatype",
  "module",
  "constructor",
]);

function statements(p: Parser, inCase: boolean): Statement[] {
  return parseSequence(p, {
    atEnd: () =>
      p.at("}") || (inCase && p.at("case")) || (AFTER_BODY.has(p.token.type) && p.token.layout !== "inline"),
    atItem: () => BY_KEYWORD.has(p.token.type) || p.at(NAME) || atomStarts(p.token.type),
    item: () => statement(p),
    terminator: ";",
  });
}

/** The last statement of a text may have been copied without its `;`. */
export function endStatement(p: Parser): void {
  if (p.top && p.at(END)) return;
  p.expectTerminator(";", "at the end of the statement");
}

function labelled(p: Parser): Statement {
  const first = p.advance();
  const name = p.declared(p.nameOrDigits("the label's name"));
  p.expect(":", "after the label");
  const body = p.at("}") ? undefined : statement(p);
  return { kind: "labelled statement", ...p.from(first), name, body };
}

function jump(p: Parser): Statement {
  const first = p.advance();
  const label = p.atNameOrDigits() ? p.advance() : undefined;
  let name = first;
  let breaks = 1;
  for (; !label && name.type === "break" && (p.at("break") || p.at("continue")); breaks++) name = p.advance();
  endStatement(p);
  return { kind: "jump", ...p.from(first), name, label, breaks };
}

function returnOrYield(p: Parser, attached: Attribute[]): Statement {
  const name = p.advance();
  attached.push(...attributes(p));
  const values = p.at(";") || p.at("}") ? [] : rightSides(p, attached);
  endStatement(p);
  return { kind: "return", ...p.from(name), name, values };
}

function marker(p: Parser): Statement {
  if (p.atElision()) {
    const gap = p.elision();
    p.accept(";");
    return gap;
  }
  const name = p.advance();
  endStatement(p);
  return { kind: "marker", ...p.from(name), name };
}

/** `*` leaves the choice open, and `...` keeps the guard of a refined module. */
function wildGuard(p: Parser): Expression | undefined {
  if (p.at("*") || (p.at("...") && !p.atElision())) return wildcard(p);
  if (!p.at("(") || p.peek().type !== "*") return undefined;
  const open = p.advance();
  p.advance();
  p.close(open, ")");
  return { kind: "wildcard", ...p.from(open) };
}

function atGuardedCases(p: Parser): boolean {
  return (
    p.at("case") || (p.at("{") && (p.peek().type === "case" || (p.peek().type === "}" && !continuesSet(p))))
  );
}

/** In `if {} == s { … }` the braces are an empty set. */
function continuesSet(p: Parser): boolean {
  return /^(?:[=!<>+*-]|in$)/.test(p.peek(2).type) && !p.peek(2).type.endsWith(">");
}

function guardedCases(p: Parser, name: Token, specification: Clause[]): Statement {
  const all = caseList(p, (): GuardedCase => {
    if (p.at(ELISION)) {
      const gap = p.elision();
      return { ...gap, kind: "guarded case", attributes: [], condition: gap, body: [] };
    }
    const first = p.advance();
    const attached = attributes(p);
    const condition = name.type === "if" ? guard(p, BEFORE_ARROW) : p.expression(BEFORE_ARROW);
    p.expect("=>", "after the condition");
    const body = statements(p, true);
    return { kind: "guarded case", ...p.from(first), attributes: attached, condition, body };
  });
  return { kind: "guarded cases", ...p.from(name), name, clauses: specification, cases: all };
}

function ifStatement(p: Parser, attached: Attribute[]): Reading {
  const first = p.advance();
  attached.push(...attributes(p));
  if (atGuardedCases(p)) return guardedCases(p, first, []);
  const condition = wildGuard(p) ?? guard(p, ANYWHERE);
  if (p.at("then")) p.fail(p.token, "An `if` statement has braces in place of `then`");
  const then = block(p);
  const finish = (otherwise?: Statement): Statement => ({
    kind: "if statement",
    ...p.from(first),
    condition,
    then,
    else: otherwise,
  });
  if (!p.accept("else")) return finish();
  attached.push(...attributes(p));
  return p.at("if") ? new Tail(p, finish) : finish(block(p));
}

function whileLoop(p: Parser, attached: Attribute[]): Statement {
  const first = p.advance();
  attached.push(...attributes(p));
  if (atGuardedCases(p) || ["invariant", "decreases", "modifies"].includes(p.token.type)) {
    const specification = clauses(p, "loop");
    if (!p.at("case") && !p.at("{")) p.expected("the loop's cases");
    return guardedCases(p, first, specification);
  }
  const condition = wildGuard(p) ?? p.expression();
  const specification = clauses(p, "loop");
  const body = !p.atElision() && p.accept("...") ? undefined : loopBody(p);
  return { kind: "while loop", ...p.from(first), condition, clauses: specification, body };
}

function loopBody(p: Parser): Block | undefined {
  if (!p.at(ELISION)) return optionalBlock(p);
  const gap = p.elision();
  return { ...gap, kind: "block", statements: [gap] };
}

function forLoop(p: Parser, attached: Attribute[]): Statement {
  const first = p.advance();
  attached.push(...attributes(p));
  const index = variable(p);
  const from = p.acceptAssignment() ? p.expression(IN_CLAUSE) : p.expected("`:=` and the first value");
  const descends = p.atWord("downto");
  if (descends || p.atWord("to")) p.advance();
  else p.expected("`to` or `downto`");
  const to = p.at("*") ? wildcard(p) : p.expression(IN_CLAUSE);
  const specification = clauses(p, "loop");
  const body = loopBody(p);
  return {
    kind: "for loop",
    ...p.from(first),
    variable: index,
    from,
    descends,
    to,
    clauses: specification,
    body,
  };
}

function matchStatement(p: Parser, attached: Attribute[]): Statement {
  const first = p.advance();
  attached.push(...attributes(p));
  const subject = p.expression();
  const all = cases(
    p,
    () => statements(p, true),
    () => [],
  );
  return { kind: "match statement", ...p.from(first), subject, cases: all };
}

function print(p: Parser): Statement {
  const first = p.advance();
  const values = p.list(() => p.expression(BEFORE_SEMICOLON));
  endStatement(p);
  return { kind: "print", ...p.from(first), values };
}

function modify(p: Parser, attached: Attribute[]): Statement {
  const first = p.advance();
  attached.push(...attributes(p));
  const frames = p.at("...") && !p.atElision() ? [wildcard(p)] : p.list(() => frame(p, BEFORE_SEMICOLON));
  const body = optionalBlock(p);
  if (!body) endStatement(p);
  return { kind: "modify", ...p.from(first), frames, body };
}
