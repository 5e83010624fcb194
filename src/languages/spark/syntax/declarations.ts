import type { SyntaxNode } from "../../../syntax/node";
import { parseSequence } from "../../../syntax/recovery";
import type { Span } from "../../../syntax/span";
import { ELISION, END, NAME } from "../../../syntax/token";
import { argumentList, rangeOrBox } from "./associations";
import { ANYWHERE, type Context, PRIMARY } from "./expressions";
import { atOpenForm } from "./open-forms";
import type { Parser } from "./parser";
import { concurrentUnit, entry } from "./tasking";
import type { Aspect, Declaration, ObjectDeclaration, Pragma, RepresentationClause } from "./tree";
import { subtypeDeclaration, subtypeIndication, typeDeclaration } from "./types";
import { generic, packageDeclaration, subprogram, subunit } from "./units";

const PRODUCTIONS = new Map<string, (p: Parser) => Declaration>(
  Object.entries({
    type: typeDeclaration,
    subtype: subtypeDeclaration,
    function: subprogram,
    procedure: subprogram,
    package: packageDeclaration,
    generic,
    separate: subunit,
    task: concurrentUnit,
    protected: concurrentUnit,
    entry,
    pragma,
    for: representationClause,
    with: clause,
    use: clause,
  }),
);

export function atDeclaration(p: Parser): boolean {
  const { type } = p.token;
  const next = p.peek().type;
  if (type === NAME) return next === ":" || (next === "," && p.peek(2).type === NAME);
  if (type === "for") return !atOpenForm(p);
  if (type === "not") return next === "overriding";
  return PRODUCTIONS.has(type) || type === "overriding" || type === "limited" || type === "private";
}

export function declaration(p: Parser): Declaration {
  if (p.at(ELISION)) return p.elidedItems();
  p.acceptPair("not", "overriding");
  p.acceptAll("overriding", "limited", "private");
  const production = PRODUCTIONS.get(p.token.type) ?? (p.at(NAME) ? objectOrException : undefined);
  return production ? production(p) : p.expected("a declaration");
}

export function declarations(p: Parser): Declaration[] {
  return p.nested(() =>
    parseSequence(p, {
      atEnd: () => p.atAny("begin", "end", "private"),
      atItem: () => atDeclaration(p) || p.at(ELISION),
      terminator: ";",
      item: () => declaration(p),
    }),
  );
}

/** Takes the `;` that ends what began at `first`, and gives the whole span. */
export function terminated(p: Parser, first: Span, what = "declaration"): Span {
  const endsText = p.at(END) && (p.isTopStatement(first) || p.peek(-1).type === ELISION);
  // `X := …` may stand for the rest of its line.
  const endsLine = p.peek(-1).type === ELISION && p.token.layout !== "inline" && !p.at(";");
  if (!endsText && !endsLine) p.expectTerminator(";", `after the ${what}`);
  return p.from(first);
}

function objectOrException(p: Parser): Declaration {
  let colon = 1;
  while (p.peek(colon).type === ",") colon += 2;
  if (p.peek(colon + 1).type !== "exception") {
    const object = objectDeclaration(p, "variable");
    return { ...object, ...terminated(p, object) };
  }
  const first = p.token;
  const names = p.list(() => p.identifier("a name"));
  if (!p.acceptPair(":", "exception")) p.expected("`:`");
  const renamed = p.expressionAfter("renames", PRIMARY);
  return { kind: "exception", names, renamed, aspects: aspects(p), ...terminated(p, first) };
}

/** Reads up to the `;`. */
export function objectDeclaration(p: Parser, usual: "variable" | "in"): ObjectDeclaration {
  const name = p.identifier("a name");
  const names = [name];
  while (p.accept(",")) names.push(p.identifier("a name"));
  const inferred = p.at("renames");
  if (!inferred) p.expect(":", "and a type after the name");
  const modifiers = p.acceptAll("aliased", ...(usual === "in" ? ["in", "out"] : ["constant"]));
  let mode: ObjectDeclaration["mode"] = modifiers.includes("constant") ? "constant" : usual;
  if (modifiers.includes("out")) mode = modifiers.includes("in") ? "in out" : "out";
  const subtype = inferred || (mode === "constant" && p.atAny(":=", "=")) ? undefined : subtypeIndication(p);
  const renames = p.accept("renames");
  const value = renames || p.acceptAssignment() ? p.expression() : undefined;
  return { kind: "object", name, names, mode, subtype, renames, value, aspects: aspects(p), ...p.from(name) };
}

export function aspects(p: Parser): Aspect[] {
  return p.accept("with") ? p.list(() => aspect(p, ANYWHERE)) : [];
}

export function aspect(p: Parser, context: Context): Aspect {
  if (p.at(ELISION)) return { ...p.elision(), kind: "aspect", name: p.peek(-1), classWide: false };
  const name = p.identifier("an aspect, such as `Pre`");
  const classWide = p.acceptPair("'", NAME);
  return { kind: "aspect", name, classWide, value: p.expressionAfter("=>", context), ...p.from(name) };
}

export function pragma(p: Parser): Pragma {
  const first = p.advance();
  const name = p.at("interface") ? p.advance() : p.identifier("the pragma's name");
  const parts = p.at("(") ? argumentList(p) : [];
  return { kind: "pragma", name, arguments: parts, ...terminated(p, first, "pragma") };
}

function clause(p: Parser): Declaration {
  const first = p.advance();
  let kind: (Declaration & { units: unknown })["kind"] = first.type === "with" ? "with clause" : "use clause";
  if (p.accept("type")) kind = "use type clause";
  else if (p.acceptPair("all", "type")) kind = "use all type clause";
  return { kind, units: p.list(() => p.name("a name")), ...terminated(p, first, "clause") };
}

export function representationClause(p: Parser): RepresentationClause {
  const first = p.advance();
  const parts: SyntaxNode[] = [p.name("a name after `for`")];
  p.expect("use");
  if (p.accept("record")) {
    if (p.acceptPair("at", "mod")) parts.push(p.expression());
    for (p.accept(";"); !p.lost && !p.atAny("end", END);) parts.push(...componentClause(p));
    p.expectEnd(first, "record");
  } else {
    p.accept("at");
    parts.push(p.expression());
  }
  return { kind: "representation clause", parts, ...terminated(p, first, "clause") };
}

function componentClause(p: Parser): SyntaxNode[] {
  if (p.at("pragma")) return [pragma(p)];
  const name = p.name("a component");
  p.expect("at");
  const position = p.expression();
  p.expect("range");
  const bits = rangeOrBox(p);
  terminated(p, name, "clause");
  return [name, position, bits];
}
