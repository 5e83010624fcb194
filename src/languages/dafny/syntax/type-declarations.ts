import type { Elision } from "../../../syntax/node";
import { atMargin, ELISION, NAME } from "../../../syntax/token";
import { attributes, leadingAttributes } from "./attributes";
import { clauses, wildcard } from "./clauses";
import { BEFORE_SEMICOLON } from "./context";
import { atMember, members } from "./members";
import { allowOnly, heading, preamble, type Preamble } from "./modifiers";
import { parameters } from "./parameters";
import type { Parser } from "./parser";
import { variable } from "./patterns";
import { optionalBlock } from "./statements";
import type { Constructor, Declaration, TypeDefinition, TypeNode } from "./tree";
import { characteristics, type, typeParameters } from "./types";

function parents(p: Parser): TypeNode[] {
  return p.accept("extends") ? p.list(() => type(p)) : [];
}

/** At the margin, `{1, 2}` after a type's declaration is a new expression. */
function optionalMembers(p: Parser): TypeDefinition["members"] {
  const opens = p.at("{") && (!p.atNewLine() || atMember(p, 1) || p.peek().type === "}");
  return opens ? members(p, "value type") : [];
}

export function classDeclaration(p: Parser, before: Preamble): Declaration {
  const kind = p.advance().type as "class" | "trait";
  const head = heading(p, before, `A ${kind}`);
  const name = p.declared(p.name(`the ${kind}'s name`));
  const header = {
    typeParameters: typeParameters(p, "type"),
    refining: p.accept("..."),
    parents: parents(p),
  };
  const body = members(p, "class");
  return { kind, ...p.from(before.first), ...head, name, ...header, members: body };
}

export function datatype(p: Parser, before: Preamble): Declaration {
  const kind = p.advance().type as "datatype" | "codatatype";
  const head = heading(p, before, `A ${kind}`);
  const name = p.declared(p.name(`the ${kind}'s name`));
  const header = {
    typeParameters: typeParameters(p, "type"),
    parents: parents(p),
    refining: p.accept("..."),
  };
  const constructors: Constructor[] = [];
  let elision: Elision | undefined;
  if (!header.refining && p.expect("=", "and the constructors")) {
    header.refining = !p.atElision() && p.accept("...");
    if (!header.refining) p.accept("|");
    for (let more = !header.refining; more; more = p.at("|") && !atCardinality(p) && p.accept("|")) {
      if (p.at(ELISION)) elision = p.elision();
      else constructors.push(constructor(p));
    }
  }
  const body = optionalMembers(p);
  p.accept(";");
  return { kind, ...p.from(before.first), ...head, name, ...header, constructors, elision, members: body };
}

/** At the margin, `| Case` continues a datatype and `|s| + 1` is a new expression. */
function atCardinality(p: Parser): boolean {
  if (!p.atNewLine()) return false;
  if (![NAME, ELISION, "ghost", "{:", "@"].includes(p.peek().type)) return true;
  if (p.peek().start > p.token.end) return false;
  const restOfLine = /[^\r\n]*/y;
  restOfLine.lastIndex = p.token.end;
  return /\S\|(?!\s*[A-Za-z])|\| (?:in|as)\b/.test(restOfLine.exec(p.source)?.[0] ?? "");
}

function constructor(p: Parser): Constructor {
  const first = p.token;
  const attached = [...leadingAttributes(p), ...attributes(p)];
  const { modifiers } = p.atWord("opaque") ? { modifiers: [] } : preamble(p);
  allowOnly(p, modifiers, "A constructor", ["ghost"]);
  attached.push(...attributes(p));
  const name = p.declared(p.nameOrDigits("a constructor's name"));
  const rules = { allowed: ["ghost", "nameonly"], defaults: true, namesOptional: true };
  const fields = p.at("(") && !p.atNewLine() ? parameters(p, rules) : undefined;
  return {
    kind: "constructor",
    ...p.from(first),
    name,
    ghost: modifiers.length > 0,
    attributes: attached,
    fields: fields?.parameters ?? [],
    elision: fields?.elision,
  };
}

export function typeDefinition(p: Parser, before: Preamble): Declaration {
  const kind = p.advance().type as "type" | "newtype";
  const head = heading(p, before, `A ${kind}`);
  const name = p.declared(p.name("the type's name"));
  const header = {
    characteristics: kind === "type" ? characteristics(p) : [],
    typeParameters: typeParameters(p, "type"),
    parents: parents(p),
    refining: p.accept("..."),
  };
  const defined =
    !header.refining && (kind === "newtype" ? p.expect("=", "and the base type") : p.accept("="));
  header.refining ||= defined && p.accept("...");
  const meaning = defined && !header.refining ? definition(p, kind) : {};
  const body = kind === "newtype" || !defined ? optionalMembers(p) : [];
  p.accept(";");
  return { kind, ...p.from(before.first), ...head, name, ...header, ...meaning, members: body };
}

function definition(
  p: Parser,
  kind: string,
): Pick<TypeDefinition, "base" | "variable" | "constraint" | "witness" | "hasGhostWitness"> {
  const next = p.peek();
  const constrained = p.at(NAME) && (next.type === ":" || (next.type === "|" && !(p.top && atMargin(next))));
  if (!constrained) return { base: type(p), ...(kind === "newtype" && witness(p)) };
  const bound = variable(p);
  const constraint = p.accept("|")
    ? p.expression(BEFORE_SEMICOLON | p.top)
    : p.expected("`|` and the constraint");
  return { variable: bound, constraint, ...witness(p) };
}

function witness(p: Parser): Pick<TypeDefinition, "witness" | "hasGhostWitness"> {
  const ghost = p.at("ghost") && p.peek().type === "witness" && p.accept("ghost");
  if (!p.accept("witness")) return {};
  const value = p.at("*") && !ghost ? wildcard(p) : p.expression(BEFORE_SEMICOLON | p.top);
  return { witness: value, hasGhostWitness: ghost };
}

export function iterator(p: Parser, before: Preamble): Declaration {
  p.advance();
  const head = heading(p, before, "An iterator");
  const name = p.declared(p.name("the iterator's name"));
  const refining = p.accept("...");
  const generics = typeParameters(p, "type");
  const inputs = refining
    ? { parameters: [] }
    : parameters(p, { allowed: ["ghost", "nameonly"], defaults: true });
  const yields = p.acceptDespite("yields", "returns", "An iterator declares its results with `yields`");
  const results = yields ? parameters(p, { allowed: ["ghost"], defaults: false }).parameters : [];
  const signature = {
    refining,
    typeParameters: generics,
    ...inputs,
    results,
    clauses: clauses(p, "iterator"),
  };
  const body = optionalBlock(p);
  return { kind: "iterator", ...p.from(before.first), ...head, name, ...signature, body };
}
