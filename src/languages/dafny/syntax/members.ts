import { respelling, warning } from "../../../syntax/diagnostic";
import type { Elision, ErrorNode } from "../../../syntax/node";
import { parseSequence } from "../../../syntax/recovery";
import { ELISION, NAME, type Token } from "../../../syntax/token";
import { clauses } from "./clauses";
import { BEFORE_SEMICOLON } from "./context";
import { refuseFunctionMethod } from "./dafny3";
import { atModifier, heading, preamble, type Preamble } from "./modifiers";
import { parameters } from "./parameters";
import type { Parser } from "./parser";
import { block, optionalBlock } from "./statements";
import type { Flavour, FunctionDeclaration, MemberDeclaration, Signature, TypeNode, Variable } from "./tree";
import { type, typeParameters } from "./types";

/** Only classes and traits have fields and constructors. */
type Owner = "module" | "class" | "value type";

const KEYWORDS = new Set([
  "var",
  "const",
  "function",
  "predicate",
  "method",
  "lemma",
  "constructor",
  "twostate",
]);

export function atMemberKeyword(p: Parser, ahead = 0): boolean {
  if (KEYWORDS.has(p.peek(ahead).type)) return true;
  if (p.atWord("copredicate", ahead) || p.atWord("colemma", ahead))
    return [NAME, "{:"].includes(p.peek(ahead + 1).type);
  const extreme = ["least", "greatest", "inductive"].some((word) => p.atWord(word, ahead));
  return extreme && ["predicate", "lemma"].includes(p.peek(ahead + 1).type);
}

export function atMember(p: Parser, ahead = 0): boolean {
  return atModifier(p, ahead) || atMemberKeyword(p, ahead) || p.peek(ahead).type === "@";
}

export function members(p: Parser, owner: Owner): (MemberDeclaration | Elision | ErrorNode)[] {
  const open = p.token;
  if (!p.expect("{", "and the members")) return [];
  const all = p.inBody(() =>
    parseSequence(p, {
      atEnd: () => p.at("}"),
      atItem: () => atMember(p) || p.at(ELISION),
      item: () => (p.at(ELISION) ? p.elision() : member(p, preamble(p), owner)),
    }),
  );
  p.close(open, "}");
  return all;
}

export function member(p: Parser, before: Preamble, owner: Owner): MemberDeclaration | ErrorNode {
  if (!atMemberKeyword(p)) return p.expected(owner === "module" ? "a declaration" : "a member's declaration");
  if (p.at("var")) return fields(p, before, owner);
  if (p.at("const")) return constant(p, before);
  const flavour = flavourOf(p);
  if (p.atWord("copredicate") || p.at("function") || p.at("predicate"))
    return functionDeclaration(p, before, flavour);
  if (flavour && !p.atWord("colemma") && !p.at("lemma"))
    return p.expected("`function`, `predicate` or `lemma`");
  return method(p, before, flavour, owner);
}

/** The older spellings that Dafny still reads. */
const DEPRECATED = new Map<string, [Flavour, string]>([
  ["inductive", ["least", "least"]],
  ["copredicate", ["greatest", "greatest predicate"]],
  ["colemma", ["greatest", "greatest lemma"]],
]);

/** Leaves the cursor at the declaration's keyword. */
function flavourOf(p: Parser): Flavour | undefined {
  const { token } = p;
  if (!p.at("twostate") && !p.at(NAME)) return undefined;
  const [flavour, current] = DEPRECATED.get(token.text) ?? [token.text as Flavour];
  if (current) p.problems.push(warning("syntax", token, respelling("Dafny 4", token, current)));
  if (token.text !== "copredicate" && token.text !== "colemma") p.advance();
  return flavour;
}

function fields(p: Parser, before: Preamble, owner: Owner): MemberDeclaration {
  const name = p.advance();
  if (owner === "module")
    p.report(name, {
      message: "Only a class or a trait can have a `var` field",
      note: "Use `const` for a value that never changes.",
    });
  const head = heading(p, before, "A field", ["ghost"]);
  const all = p.list((): Variable => {
    const field = p.declared(p.nameOrDigits("the field's name"));
    const annotation = p.accept(":") ? type(p) : p.expected("`:` and the field's type");
    return { kind: "variable", ...p.from(field), name: field, type: annotation };
  });
  if (p.at(":=") || p.at("="))
    p.fail(p.token, { message: "A field cannot have an initial value", note: "A constructor gives it one." });
  p.accept(";");
  return { kind: "fields", ...p.from(before.first), ...head, name, fields: all };
}

function constant(p: Parser, before: Preamble): MemberDeclaration {
  p.advance();
  const head = heading(p, before, "A constant", ["ghost", "static", "opaque"]);
  const name = p.declared(p.nameOrDigits("the constant's name"));
  const annotation = p.accept(":") ? type(p) : undefined;
  const refining = p.accept("...");
  const value = p.acceptAssignment() ? p.expression(BEFORE_SEMICOLON | p.top) : undefined;
  if (!annotation && !value && !refining)
    p.report(name, `The constant \`${name.text}\` needs a type or a value`);
  p.accept(";");
  return { kind: "constant", ...p.from(before.first), ...head, name, type: annotation, value };
}

/** From the type parameters to the `)` after the parameters. */
function signature(p: Parser, flavour: Flavour | undefined, modifiers: string[]): Omit<Signature, "clauses"> {
  if (p.accept("...")) return { typeParameters: [], parameters: [], refining: true };
  const generics = typeParameters(p, "member");
  const open = p.token;
  if (p.accept("[")) {
    if (!isExtreme(flavour))
      p.report(open, "Only `least` and `greatest` declarations have a type in brackets");
    if (["nat", "ORDINAL"].includes(p.token.text)) p.advance();
    else p.expected("`nat` or `ORDINAL`");
    p.close(open, "]");
  }
  const allowed = [...modifiers, "nameonly", ...(flavour === "twostate" ? ["new"] : [])];
  return {
    typeParameters: generics,
    ...parameters(p, { allowed, defaults: true }),
    refining: false,
  };
}

function isExtreme(flavour: Flavour | undefined): boolean {
  return flavour === "least" || flavour === "greatest";
}

function functionDeclaration(p: Parser, before: Preamble, flavour: Flavour | undefined): MemberDeclaration {
  const kind = p.advance().type === "function" ? "function" : "predicate";
  if (p.at("method")) refuseFunctionMethod(p);
  const what = flavour ? `A \`${flavour} ${kind}\` is always ghost, and` : `A ${kind}`;
  const head = heading(p, before, what, ["static", "opaque", ...(flavour ? [] : ["ghost"])]);
  const ghost = flavour !== undefined || head.modifiers.some(({ type: word }) => word === "ghost");
  const name = p.declared(p.nameOrDigits(`the ${kind}'s name`));
  const inputs = signature(p, flavour, [
    ...(ghost ? [] : ["ghost"]),
    ...(isExtreme(flavour) ? [] : ["older"]),
  ]);
  const output = inputs.refining ? {} : functionResult(p, kind);
  const specification = clauses(p, "function");
  const decreases = specification.find((clause) => clause.name.type === "decreases");
  if (decreases && isExtreme(flavour))
    p.report(decreases.name, `A \`${String(flavour)} predicate\` has no \`decreases\` clause`);
  const bodies = functionBody(p, ghost);
  return {
    kind,
    ...p.from(before.first),
    ...head,
    name,
    flavour,
    ...inputs,
    ...output,
    clauses: specification,
    ...bodies,
  };
}

function functionResult(
  p: Parser,
  kind: FunctionDeclaration["kind"],
): { resultName?: Token; result?: TypeNode } {
  if (!p.accept(":"))
    return kind === "predicate" ? {} : { result: p.expected("`:` and the function's result type") };
  const open = p.token;
  const named = p.at("(") && p.peek().type === NAME && p.peek(2).type === ":";
  const resultName = named && p.accept("(") ? p.declared(p.advance()) : undefined;
  if (named) p.advance();
  const result = type(p);
  if (named) p.close(open, ")");
  if (kind === "predicate" && p.text(result) !== "bool")
    p.report(result, "A predicate's result type is always `bool`");
  return { resultName, result };
}

function functionBody(p: Parser, ghost: boolean): Pick<FunctionDeclaration, "body" | "byMethod"> {
  const open = p.token;
  if (!p.accept("{")) return {};
  const body = p.inBody(() => p.expression());
  p.close(open, "}");
  const by = p.token;
  if (!p.accept("by")) return { body };
  if (ghost) p.report(by, "A ghost function cannot have a `by method` body");
  p.expect("method", "after `by`");
  return { body, byMethod: block(p) };
}

function method(p: Parser, before: Preamble, flavour: Flavour | undefined, owner: Owner): MemberDeclaration {
  const keyword = p.advance();
  const plain = keyword.type === "method" ? "method" : "lemma";
  const kind = keyword.type === "constructor" ? "class constructor" : plain;
  const constructs = kind === "class constructor";
  if (constructs && owner !== "class") p.report(keyword, "Only a class can have a constructor");
  const allowed = { method: ["ghost", "static"], lemma: ["static"], "class constructor": ["ghost"] }[kind];
  const head = heading(p, before, `A ${keyword.text}`, allowed);
  const ghost = kind === "lemma" || head.modifiers.some(({ type: word }) => word === "ghost");
  const name =
    constructs && !p.atNameOrDigits()
      ? { ...keyword, text: "" }
      : p.declared(p.nameOrDigits(`the ${kind}'s name`));
  const modifiers = ghost ? [] : ["ghost"];
  const inputs = signature(p, flavour, modifiers);
  if (constructs && p.at("returns")) p.report(p.token, "A constructor cannot return values");
  if (p.at(":")) p.fail(p.token, `A ${keyword.text} names its results, as in \`returns (r: int)\``);
  const outputs = p.accept("returns") ? parameters(p, { allowed: modifiers, defaults: false }) : undefined;
  const specification = clauses(p, "method");
  const body = optionalBlock(p);
  return {
    kind,
    ...p.from(before.first),
    ...head,
    name,
    flavour,
    ...inputs,
    elision: inputs.elision ?? outputs?.elision,
    results: outputs?.parameters ?? [],
    clauses: specification,
    body,
  };
}
