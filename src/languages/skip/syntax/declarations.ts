import { replacement } from "../../../syntax/diagnostic";
import type { ErrorNode } from "../../../syntax/node";
import type { Span } from "../../../syntax/span";
import { ELISION, NAME, type Token } from "../../../syntax/token";
import { block, sequence } from "./blocks";
import { classDeclaration } from "./classes";
import { VALUE } from "./context";
import { UPPER_NAME } from "./lexer";
import { literalClass } from "./literals";
import { atFieldModifier, checkModifiers, type Modified, modifiers } from "./modifiers";
import { METHOD_SYMBOLS } from "./operators";
import type { Parser } from "./parser";
import { branches } from "./patterns";
import {
  type Choice,
  type ConstantDeclaration,
  type Declared,
  type Expression,
  type FunctionDeclaration,
  isElision,
  type Item,
  type Parameter,
  type Parameters,
  type TypeDeclaration,
  type TypeNode,
  markStatements,
} from "./tree";
import { bound, className, conditions, type, typeParameters } from "./types";

/** What stands before the keyword of a declaration. */
export interface Lead {
  start: number;
  end: number;
  modifiers: Token[];
  inClass: boolean;
}

export function lead(p: Parser, inClass: boolean): Lead {
  const { start, end } = p.token;
  return { start, end, modifiers: modifiers(p), inClass };
}

export function declaration(p: Parser): Item {
  if (p.at("module")) return moduleDeclaration(p);
  const before = lead(p, false);
  if (p.at("class") || p.at("trait")) return classDeclaration(p, before);
  const node = commonDeclaration(p, before);
  return node.kind === "choice" ? { kind: "error", ...p.from(before) } : node;
}

/** What may stand both in a class and outside one. */
export function commonDeclaration(p: Parser, before: Lead): Common {
  if (p.at("fun")) return functionDeclaration(p, before);
  if (p.at("const")) return constant(p, before);
  if (p.atWord("type")) return typeDeclaration(p, before);
  const note = p.at(NAME) && p.peek().type === "(" ? { note: "A method starts with `fun`." } : {};
  p.expected(before.inClass ? "a member of the class" : "a declaration", note);
  return { kind: "error", ...p.from(before) };
}

type Common = FunctionDeclaration | ConstantDeclaration | TypeDeclaration | Choice | ErrorNode;

function moduleDeclaration(p: Parser): Item {
  const first = p.advance();
  const ends = p.acceptWord("end");
  const isAlias = !ends && p.acceptWord("alias");
  if (ends !== p.inModule) {
    const fault = isAlias
      ? "A module alias comes before any module"
      : "Modules cannot nest: `module end;` comes first";
    p.report(p.from(first), ends ? "There is no module to end here" : fault);
  }
  if (!isAlias) p.inModule = !ends;
  const name = ends ? undefined : p.name("the name of a module", UPPER_NAME);
  const module = isAlias && p.expect("=") ? p.name("the name of a module", UPPER_NAME) : undefined;
  if (p.at("{"))
    p.expected("`;`", { note: "A module runs from `module M;` to `module end;`, without braces." });
  p.expectTerminator(";", "after the module's heading");
  if (!name) return { kind: "module end", ...p.from(first) };
  return module
    ? { kind: "module alias", ...p.from(first), name, module }
    : { kind: "module", ...p.from(first), name };
}

/** Takes the keyword, then the name. */
export function declared(p: Parser, before: Lead, what: Modified, readName: () => Token): Declared {
  checkModifiers(p, before.modifiers, what);
  p.advance();
  const global = !before.inClass && p.accept(".");
  return { modifiers: before.modifiers, global, name: readName() };
}

function choice(p: Parser, before: Lead, head: Declared): Choice | undefined {
  if (!before.inClass || !p.acceptWord("from")) return undefined;
  const from = className(p, "a class after `from`");
  p.expectTerminator(";", "after the class");
  return { kind: "choice", ...p.from(before), ...head, from };
}

function functionDeclaration(p: Parser, before: Lead): FunctionDeclaration | Choice {
  const { inClass } = before;
  const head = declared(p, before, inClass ? "method" : "function", () =>
    inClass && METHOD_SYMBOLS.has(p.token.type)
      ? p.advance()
      : p.meaningful(p.name("the name of a function")),
  );
  const chosen = choice(p, before, head);
  if (chosen) return chosen;
  const heading = {
    typeParameters: typeParameters(p),
    conditions: inClass ? conditions(p) : [],
    ...parameters(p, "parameter"),
  };
  const lacksResult = p.at("{");
  const signature = { ...heading, result: lacksResult ? gap(p) : annotation(p, "the result") };
  const body = p.body((): Pick<FunctionDeclaration, "body" | "branches"> => {
    if (inClass && p.at("|")) return { branches: branches(p, sequence) };
    if (p.accept(";")) return { body: undefined };
    return { body: p.at(ELISION) ? p.elision() : block(p) };
  });
  markStatements(body.body, true);
  if (lacksResult) reportMissingType(p, signature.result, "the result", body.body);
  return { kind: "function", ...p.from(before), ...head, ...signature, ...body };
}

function annotation(p: Parser, what: string): TypeNode {
  if (p.acceptDespite(":", "->", "Skip writes `:` before a type")) return type(p);
  if (!p.at("{") && !p.at("=")) return p.expected(`\`:\` and the type of ${what}`);
  const missing = gap(p);
  reportMissingType(p, missing, what);
  return missing;
}

function gap(p: Parser): ErrorNode {
  return { kind: "error", start: p.end, end: p.end };
}

function reportMissingType(p: Parser, at: Span, what: string, body?: Expression): void {
  const evident = body && evidentType(body);
  p.report(at, {
    message: `Expected \`:\` and the type of ${what}`,
    note: "Skip infers the types of local variables only.",
    fixes: evident ? [replacement(at, `: ${evident}`)] : [],
  });
}

/** The type of a body that ends in a literal or in printing. */
function evidentType(body: Expression): string | undefined {
  const last = body.kind === "block" ? body.items.at(-1) : body;
  if (last?.kind === "literal") return last.name.type === "void" ? "void" : literalClass(last.name);
  const callee = last?.kind === "call" && last.target.kind === "name" ? last.target.name.text : "";
  return PRINTERS.has(callee) ? "void" : undefined;
}

const PRINTERS = new Set(["print_raw", "print_string", "print_newline", "debug"]);

export function parameters(p: Parser, what: "parameter" | "field"): Parameters {
  const named = p.at("{");
  if (!named && !p.at("(")) {
    p.expected("`(` and the parameters");
    return { named, parameters: [] };
  }
  const list = p.commaList(named ? "}" : ")", () =>
    p.at(ELISION) ? p.elision() : parameter(p, named, what),
  );
  return { named, parameters: list.filter((one) => one.kind === "parameter"), elision: list.find(isElision) };
}

function parameter(p: Parser, named: boolean, what: "parameter" | "field"): Parameter {
  const first = p.token;
  const list = modifiers(p, () => atFieldModifier(p));
  checkModifiers(p, list, what);
  const hasName = named || p.peek().type === ":" || (p.at(NAME) && !p.atWord("_") && !p.atWord("inst"));
  const name = hasName ? p.name(`the name of a ${what}`) : undefined;
  if (name && named) p.meaningful(name);
  const declaredType = name ? annotation(p, `\`${name.text}\``) : type(p);
  const value = p.accept("=") ? p.wholeExpression(VALUE) : undefined;
  return { kind: "parameter", ...p.from(first), modifiers: list, name, type: declaredType, default: value };
}

function constant(p: Parser, before: Lead): ConstantDeclaration | Choice {
  const what = before.inClass ? "class constant" : "constant";
  const head = declared(p, before, what, () => p.anyName("the name of a constant"));
  const chosen = choice(p, before, head);
  if (chosen) return chosen;
  const declaredType = annotation(p, "the constant");
  const value = p.accept("=") ? p.wholeExpression(VALUE) : undefined;
  p.expectTerminator(";", "after the constant");
  return { kind: "constant", ...p.from(before), ...head, type: declaredType, value };
}

function typeDeclaration(p: Parser, before: Lead): TypeDeclaration {
  const { inClass } = before;
  const head = declared(p, before, inClass ? "type constant" : "type alias", () =>
    p.name("a type", UPPER_NAME),
  );
  const parts = { typeParameters: typeParameters(p), bound: inClass && p.accept(":") ? bound(p) : undefined };
  const isDefault = inClass && p.acceptWord("default");
  const hasValue = isDefault || (inClass ? !parts.bound && p.accept("=") : p.expect("=", "and a type"));
  const value = hasValue ? type(p) : undefined;
  p.expectTerminator(";", "after the type");
  return { kind: "type", ...p.from(before), ...head, ...parts, value, isDefault };
}
