import { parseSequence } from "../../../syntax/recovery";
import { atMargin } from "../../../syntax/token";
import { commonDeclaration, declared, lead, type Lead, parameters } from "./declarations";
import { UPPER_NAME } from "./lexer";
import { atDeclaration, atField, atMember, checkModifiers, modifiers } from "./modifiers";
import type { Parser } from "./parser";
import type { ClassDeclaration, ClassMember, Constructor, Parent } from "./tree";
import { className, conditions, typeParameters } from "./types";

export function classDeclaration(p: Parser, before: Lead): ClassDeclaration {
  const kind = p.at("trait") ? "trait" : "class";
  const head = declared(p, before, kind, () => p.name(`the name of a ${kind}`, UPPER_NAME));
  const parts = {
    typeParameters: typeParameters(p),
    fields: constructor(p),
    parents: parents(p),
    members: atBody(p) || (p.at("{") && (!atMargin(p.token) || p.peek().type === "}")) ? members(p) : [],
  };
  return { kind, ...p.from(before), ...head, ...parts };
}

function atBody(p: Parser): boolean {
  return p.at("{") && atMember(p, 1) && !atField(p, 1);
}

function constructor(p: Parser): Constructor | undefined {
  if (atMargin(p.token)) return undefined;
  const first = p.token;
  const list = p.at("@") ? [] : modifiers(p, () => atConstructorModifier(p));
  checkModifiers(p, list, "constructor");
  if (list.length === 0 && (atBody(p) || (!p.at("(") && !p.at("{")))) return undefined;
  const fields = parameters(p, "field");
  return { kind: "constructor", ...p.from(first), modifiers: list, ...fields };
}

function atConstructorModifier(p: Parser): boolean {
  return ["private", "protected", "final"].includes(p.token.type) && !atDeclaration(p);
}

function parents(p: Parser): Parent[] {
  const list: Parent[] = [];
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
    atItem: () => atMember(p),
    item: () => {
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
  const list = [child(p)];
  while (p.accept("|")) list.push(child(p));
  return { kind: "children", ...p.from(before), children: list };
}

function child(p: Parser): ClassDeclaration {
  const first = p.token;
  const head = {
    modifiers: modifiers(p, () => false),
    global: p.accept("."),
    name: p.name("the name of a class", UPPER_NAME),
  };
  const fields = p.at("(") || p.at("{") ? constructor(p) : undefined;
  return { kind: "child", ...p.from(first), ...head, typeParameters: [], fields, parents: [], members: [] };
}
