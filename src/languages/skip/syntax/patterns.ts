import { atMargin, ELISION, NAME } from "../../../syntax/token";
import { LITERALS } from "./atoms";
import { sequence } from "./blocks";
import { FLOAT, INTEGER } from "./lexer";
import { condition } from "./open-forms";
import type { Parser } from "./parser";
import type { Branch, ClassPattern, Expression, Pattern, TypeNode } from "./tree";
import { className } from "./types";

/** `{ | p -> … | q -> … }` */
export function bracedBranches(p: Parser, after: string): Branch[] {
  const open = p.token;
  if (!p.expect("{", `and the branches after \`${after}\``)) return [];
  const list = branches(p, sequence);
  p.close(open, "}");
  return list;
}

export function branches(p: Parser, body: (p: Parser) => Expression): Branch[] {
  const list: Branch[] = [];
  p.accept("|");
  do list.push(branch(p, body));
  while (p.accept("|") || (p.at(ELISION) && !atMargin(p.token) && !p.lost));
  return list;
}

function branch(p: Parser, readBody: (p: Parser) => Expression): Branch {
  const first = p.token;
  const patterns = [pattern(p, true)];
  while (p.accept("|")) patterns.push(pattern(p, true));
  const last = patterns.at(-1);
  if (last?.kind === "elision" && !p.at("->") && !p.at("if"))
    return {
      kind: "branch",
      ...p.from(first),
      patterns,
      body: { kind: "elision", start: p.end, end: p.end },
    };
  const guard = p.accept("if") || p.at("(") ? condition(p, "if") : undefined;
  const arrow = p.acceptDespite("->", "=>", "Skip writes `->` after a pattern");
  const body = arrow ? readBody(p) : p.expected("`->` after the pattern");
  return { kind: "branch", ...p.from(first), patterns, guard, body };
}

/** @param binds False after `is` and `as`, which give nothing a name. */
export function pattern(p: Parser, binds: boolean): Pattern {
  p.enter();
  const first = p.token;
  let node = plainPattern(p, binds);
  while (binds && p.accept("as")) {
    const name = p.name("a name after `as`");
    node = { kind: "name pattern", ...p.from(first), name, pattern: node };
  }
  return p.leave(node);
}

function plainPattern(p: Parser, binds: boolean): Pattern {
  const first = p.token;
  if (p.at(ELISION)) return p.elision();
  if (p.at(NAME)) return namePattern(p, binds);
  if (p.at("(")) {
    const items = p.commaList(")", () => pattern(p, binds));
    return items.length === 1 ? (items[0] as Pattern) : { kind: "tuple pattern", ...p.from(first), items };
  }
  const negative = p.accept("-");
  if (negative && !p.at(INTEGER) && !p.at(FLOAT)) return p.expected("a number after `-`");
  if (LITERALS.has(p.token.type)) {
    const name = p.advance();
    return { kind: "literal pattern", ...p.from(first), name, negative };
  }
  return classOrConstant(p, binds);
}

function namePattern(p: Parser, binds: boolean): Pattern {
  const name = p.name("the name of a field");
  if (!binds && name.text !== "_") {
    p.report(name, {
      message: `A pattern after \`is\` or \`as\` cannot bind \`${name.text}\``,
      note: "`_` matches any value. To use the value, write a `match`.",
    });
  }
  const inner = p.accept("@") ? pattern(p, binds) : undefined;
  return { kind: "name pattern", ...p.from(name), name, pattern: inner };
}

function classOrConstant(p: Parser, binds: boolean): Pattern {
  const type = className(p, "a pattern");
  if (type.kind === "error") return type;
  const named = p.at("{");
  let fields: ClassPattern["fields"];
  if (named) fields = p.commaList("}", () => namedField(p, binds));
  else if (p.at("(")) fields = p.commaList(")", () => ({ pattern: pattern(p, binds) }));
  else if (!p.acceptWord("_"))
    return { kind: "constant pattern", ...p.from(type), constant: constantOf(p, type) };
  return { kind: "class pattern", ...p.from(type), type, named, fields };
}

function namedField(p: Parser, binds: boolean): NonNullable<ClassPattern["fields"]>[number] {
  if (p.at(ELISION)) return { pattern: p.elision() };
  const name = p.token;
  if (p.peek().type !== "=>") return { name, pattern: namePattern(p, binds) };
  p.name("the name of a field");
  p.advance();
  return { name, pattern: pattern(p, binds) };
}

/** With no fields after it, what was read as a class is a constant. */
function constantOf(p: Parser, type: TypeNode): Expression {
  const { start, end } = type;
  if (type.kind === "constant type")
    return { kind: "member", start, end, target: constantOf(p, type.owner), name: type.name, static: true };
  if (type.kind !== "named type" || type.arguments) return p.expected("`(`, `{` or `_` after the class");
  const { global, module, name } = type;
  if (!module) return { kind: "name", start, end, name, global };
  return { kind: "member", start, end, target: { kind: "name", start, end: module.end, name: module }, name };
}
