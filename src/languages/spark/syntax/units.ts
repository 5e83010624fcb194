import type { Elision, SyntaxNode } from "../../../syntax/node";
import { parseSequence } from "../../../syntax/recovery";
import type { Span } from "../../../syntax/span";
import { atMargin, ELISION, END, NAME, type Token } from "../../../syntax/token";
import {
  aspects,
  atDeclaration,
  declaration,
  declarations,
  objectDeclaration,
  terminated,
} from "./declarations";
import { atExpression, PRIMARY } from "./expressions";
import { STRING } from "./lexer";
import type { Parser } from "./parser";
import { handledStatements } from "./statements";
import type { Body, Declaration, ObjectDeclaration, SubprogramDeclaration, UnitName } from "./tree";
import { subtypeIndication } from "./types";

function unitName(p: Parser, what: string): UnitName {
  const parents: Token[] = [];
  const part = (): Token => (p.at(STRING) ? p.advance() : p.identifier(`the ${what}'s name`));
  let name = part();
  for (; p.accept("."); name = part()) parents.push(name);
  return { parents, name };
}

export function parameters(p: Parser): (ObjectDeclaration | Elision)[] {
  if (!p.at("(")) return [];
  const open = p.advance();
  const items: (ObjectDeclaration | Elision)[] = [];
  do items.push(p.at(ELISION) ? p.elision() : objectDeclaration(p, "in"));
  while (p.acceptDespite(";", ",", "Ada separates parameters with `;`"));
  p.close(open, ")");
  return items;
}

export function subprogram(p: Parser): Declaration {
  const first = p.advance();
  const kind = first.type as "function" | "procedure";
  const names = unitName(p, kind);
  if (p.acceptPair("is", "new")) return instance(p, first, names.name);
  const formals = parameters(p);
  const returns = kind === "function" && !p.at("renames") && p.expect("return", "and the result's type");
  const result = returns ? subtypeIndication(p) : undefined;
  const renamed = p.expressionAfter("renames", PRIMARY);
  const early = aspects(p);
  const rest = p.accept("is") ? completion(p, names.name, kind === "function") : {};
  const all = [...early, ...aspects(p)];
  return {
    kind,
    ...names,
    parameters: formals,
    result,
    renamed,
    ...rest,
    aspects: all,
    ...terminated(p, first),
  };
}

/** What follows a subprogram's `is`. */
function completion(
  p: Parser,
  name: Token,
  isFunction: boolean,
): Pick<SubprogramDeclaration, "body" | "expression" | "separate"> {
  if (p.atAny("(", "[")) return { expression: p.expression(PRIMARY) };
  if (p.accept("null")) return { body: { declarations: [], statements: [], handlers: [] } };
  if (p.atAny("abstract", "separate", "<>")) return { separate: p.advance().type === "separate" };
  if (p.at(ELISION) && endsAtElision(p))
    return { body: { declarations: [], statements: [p.elision()], handlers: [] } };
  if (!p.inFormals && !(isFunction && atBareValue(p))) return { body: body(p, name, true) };
  const expression = p.expression();
  if (!p.inFormals) {
    const text = `(${p.source.slice(expression.start, expression.end)})`;
    const fixes = [{ start: expression.start, end: expression.end, title: "Add parentheses", text }];
    p.report(expression, { message: "A function's expression stands in parentheses", fixes });
  }
  return { expression };
}

/** In `procedure P is …;` it stands for the whole body. */
function endsAtElision(p: Parser): boolean {
  const next = p.peek(p.peek().type === ";" ? 2 : 1);
  return (
    next.type === END || next.type === "with" || (atMargin(next) && !["begin", "end"].includes(next.type))
  );
}

/** Whether an expression that lacks its parentheses stands here, rather than the start of a body. */
function atBareValue(p: Parser): boolean {
  if (!atExpression(p) || p.at(ELISION) || atDeclaration(p) || p.atPair(NAME, NAME)) return false;
  let ahead = 0;
  while (![";", "with", ":", ":=", "is", "begin", "renames", END].includes(p.peek(ahead).type)) ahead++;
  return [";", "with", END].includes(p.peek(ahead).type);
}

/** Reads from after `is` to before the last `;`. */
export function body(p: Parser, name: Token | undefined, needsStatements: boolean): Body {
  const items = declarations(p);
  if (p.accept("private")) for (const item of declarations(p)) items.push(item);
  // An elision just before `end` may stand for the statements too.
  const elided =
    needsStatements && p.at("end") && items.at(-1)?.kind === "elision" ? [items.pop() as Elision] : [];
  const begins =
    needsStatements && elided.length === 0 ? p.expect("begin", "after the declarations") : p.accept("begin");
  const rest = begins ? handledStatements(p) : { statements: elided, handlers: [] };
  if (p.expect("end", name ? `to close \`${name.text}\`` : "to close the block")) p.acceptEndName(name);
  return { declarations: items, ...rest };
}

export function packageDeclaration(p: Parser): Declaration {
  const first = p.advance();
  const kind = p.accept("body") ? "package body" : "package";
  const names = unitName(p, "package");
  if (p.acceptPair("is", "new")) return instance(p, first, names.name);
  const renamed = p.expressionAfter("renames", PRIMARY);
  const early = aspects(p);
  const hasBody = !renamed && !p.acceptPair("is", "separate");
  if (hasBody) p.expect("is", "after the package's name");
  const inside = hasBody ? body(p, names.name, false) : { declarations: [], statements: [], handlers: [] };
  const all = [...early, ...aspects(p)];
  return { kind, ...names, renamed, aspects: all, body: inside, ...terminated(p, first) };
}

function instance(p: Parser, first: Span, name: Token): Declaration {
  return {
    kind: "instance",
    name,
    parts: [p.name("a generic unit"), ...aspects(p)],
    ...terminated(p, first),
  };
}

export function generic(p: Parser): Declaration {
  const first = p.advance();
  p.inFormals = true;
  const parts: SyntaxNode[] = parseSequence(p, {
    atEnd: () => p.atAny("package", "function", "procedure"),
    atItem: () => p.atAny(NAME, "type", "with", "use", "pragma"),
    terminator: ";",
    item: () => p.nested(() => formal(p)),
  });
  p.inFormals = false;
  const unit = p.nested(() => declaration(p));
  return {
    kind: "generic",
    ...p.from(first),
    name: "name" in unit ? unit.name : undefined,
    parts: [...parts, unit],
  };
}

function formal(p: Parser): Declaration {
  if (!p.at(NAME)) {
    p.accept("with");
    return declaration(p);
  }
  const object = objectDeclaration(p, "in");
  return { ...object, ...terminated(p, object) };
}

export function subunit(p: Parser): Declaration {
  const first = p.advance();
  const open = p.token;
  p.expect("(", "after `separate`");
  const parent = p.name("the parent unit");
  p.close(open, ")");
  return { kind: "subunit", parent, unit: p.nested(() => declaration(p)), ...p.from(first) };
}
