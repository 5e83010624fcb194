import type { Elision } from "../../../syntax/node";
import { parseSequence } from "../../../syntax/recovery";
import { atMargin, ELISION, type Token } from "../../../syntax/token";
import { commonDeclaration, declared, lead, type Lead, parameters } from "./declarations";
import { UPPER_NAME } from "./lexer";
import { atDeclaration, atField, atMember, checkModifiers, modifiers } from "./modifiers";
import type { Parser } from "./parser";
import {
  type ClassDeclaration,
  type ClassMember,
  type Constructor,
  isClass,
  isElision,
  type ParentClause,
} from "./tree";
import { className, conditions, typeParameters } from "./types";

export function classDeclaration(p: Parser, before: Lead): ClassDeclaration {
  const kind = p.at("trait") ? "trait" : "class";
  const head = declared(p, before, kind, () => p.name(`the name of a ${kind}`, UPPER_NAME));
  const parts = {
    typeParameters: typeParameters(p),
    fields: constructor(p),
    parents: parents(p),
    members: body(p),
  };
  return { kind, ...p.from(before), ...head, ...parts };
}

function body(p: Parser): ClassMember[] {
  if (p.at(ELISION) && p.token.layout === "inline") return [p.elision()];
  const opens = p.at("{") && (!atMargin(p.token) || p.peek().type === "}" || p.peek().type === ELISION);
  return opens || atBody(p) ? members(p) : [];
}

/** Braces with only an elision in them are a body, unless parents or another body follow. */
function atBody(p: Parser): boolean {
  if (!p.at("{")) return false;
  const first = p.peek().type === ELISION ? 2 : 1;
  if (first === 2 && p.peek(2).type === "}") return !["extends", "uses", "{"].includes(p.peek(3).type);
  return atMember(p, first) && !atField(p, first);
}

function constructor(p: Parser): Constructor | undefined {
  if (atMargin(p.token)) return undefined;
  const first = p.token;
  const list = p.at("@") ? [] : modifiers(p, () => atConstructorModifier(p));
  checkModifiers(p, list, "constructor");
  if (list.length === 0 && (atBody(p) || (!p.at("(") && !p.at("{")))) return undefined;
  return fieldList(p, first, list);
}

function fieldList(p: Parser, first: Token, list: Token[]): Constructor {
  const fields = parameters(p, "field");
  return { kind: "constructor", ...p.from(first), modifiers: list, ...fields };
}

function atConstructorModifier(p: Parser): boolean {
  return ["private", "protected", "final"].includes(p.token.type) && !atDeclaration(p);
}

function parents(p: Parser): ParentClause[] {
  const list: ParentClause[] = [];
  while (p.at("extends") || p.at("uses")) {
    const kind = p.advance().type === "uses" ? "uses" : "extends";
    do {
      const type = className(p, `a class after \`${kind}\``);
      const clauses = kind === "uses" ? conditions(p) : [];
      list.push({ kind, ...p.from(type), type, conditions: clauses });
    } while (p.accept(",") && (p.at(UPPER_NAME) || p.at(".")));
  }
  return list;
}

function members(p: Parser): ClassMember[] {
  const open = p.advance();
  const list = parseSequence(p, {
    atEnd: () => p.at("}") || (atMargin(p.token) && atDeclaration(p) && !atMember(p)),
    atItem: () => atMember(p) || p.at(ELISION),
    item: () => {
      if (p.at(ELISION)) return p.elision();
      const before = lead(p, true);
      return p.at("children") ? children(p, before) : commonDeclaration(p, before);
    },
  });
  p.close(open, "}");
  return list;
}

function children(p: Parser, before: Lead): ClassMember {
  checkModifiers(p, before.modifiers, "list of children");
  p.advance();
  p.expect("=", "after `children`");
  p.accept("|");
  const list: (ClassDeclaration | Elision)[] = [];
  do list.push(p.at(ELISION) ? p.elision() : child(p));
  while (p.accept("|"));
  return {
    kind: "children",
    ...p.from(before),
    children: list.filter(isClass),
    elision: list.find(isElision),
  };
}

function child(p: Parser): ClassDeclaration {
  const first = p.token;
  const head = {
    modifiers: modifiers(p, () => false),
    global: p.accept("."),
    name: p.name("the name of a class", UPPER_NAME),
  };
  const hasFields = (p.at("(") || p.at("{")) && !atMargin(p.token);
  const fields = hasFields ? fieldList(p, p.token, []) : undefined;
  return { kind: "child", ...p.from(first), ...head, typeParameters: [], fields, parents: [], members: [] };
}
