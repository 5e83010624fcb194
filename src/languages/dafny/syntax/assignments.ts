import { NAME } from "../../../syntax/token";
import { argument, atom, atomStarts } from "./atoms";
import { attributes } from "./attributes";
import { wildcard } from "./clauses";
import { ANYWHERE, BEFORE_SEMICOLON } from "./context";
import { SUFFIXES } from "./operators";
import type { Parser } from "./parser";
import { pattern, variable } from "./patterns";
import { block, endStatement } from "./statements";
import { suffix } from "./suffixes";
import type { Attribute, Block, Expression, Initializer, Statement } from "./tree";
import { type } from "./types";

export function assignmentOrCall(p: Parser, attached: Attribute[]): Statement {
  const first = p.token;
  if (!p.at(":-") && !atomStarts(first.type)) return p.expected("a statement");
  const targets = p.at(":-") ? [] : p.list(() => leftSide(p));
  attached.push(...attributes(p));
  const assigned = initializer(p);
  if (assigned) return { kind: "assignment", ...p.from(first), targets, ...assigned };

  const [call] = targets;
  if (!call || targets.length > 1) return p.expected("`:=` and the values");
  if (call.kind !== "call" && !p.at(";")) p.expected("`:=` or a call");
  const proof = proofOrEnd(p);
  return { kind: "call statement", ...p.from(first), call, proof };
}

function leftSide(p: Parser): Expression {
  let target = atom(p);
  if (!["name", "error"].includes(target.kind) && !SUFFIXES.has(p.token.type)) {
    p.fail(target, `\`${p.text(target)}\` is not a statement, and nothing can be assigned to it`);
  }
  for (let operator = SUFFIXES.get(p.token.type); operator; operator = SUFFIXES.get(p.token.type)) {
    target = suffix(p, operator, target, ANYWHERE);
  }
  return target;
}

export function variableStatement(p: Parser, attached: Attribute[]): Statement {
  const first = p.token;
  const ghost = p.accept("ghost");
  p.expect("var", "after `ghost`");
  if (p.at("(") || (p.at(NAME) && p.peek().type === "(")) {
    const bound = pattern(p, "binding");
    const value = p.acceptAssignment()
      ? p.expression(BEFORE_SEMICOLON)
      : p.expected("`:=` after the pattern");
    endStatement(p);
    return { kind: "destructuring", ...p.from(first), ghost, pattern: bound, value };
  }
  const variables = p.list(() => {
    attached.push(...attributes(p));
    return variable(p);
  });
  attached.push(...attributes(p));
  const assigned = initializer(p);
  // A field, which may be pasted alone, needs no `;`.
  const isField = p.atNewLine() && variables.every((one) => one.type);
  if (!assigned && !isField) endStatement(p);
  return { kind: "variables", ...p.from(first), ghost, variables, initializer: assigned };
}

/** From `:=`, `:|` or `:-` to the end of the statement. */
function initializer(p: Parser): Initializer | undefined {
  const binder = acceptBinder(p);
  if (!binder) return undefined;
  const keywords = { ":=": [], ":|": ["assume"], ":-": ["assume", "assert", "expect"] }[binder] as string[];
  const keyword = keywords.includes(p.token.type) ? p.advance() : undefined;
  const attached = keyword ? attributes(p) : [];
  const values = binder === ":|" ? [p.expression(BEFORE_SEMICOLON)] : rightSides(p, attached);
  return { binder, keyword, values, attributes: attached, proof: proofOrEnd(p) };
}

function acceptBinder(p: Parser): Initializer["binder"] | undefined {
  if (p.accept(":|")) return ":|";
  if (p.accept(":-")) return ":-";
  return p.acceptAssignment() ? ":=" : undefined;
}

export function proofOrEnd(p: Parser): Block | undefined {
  if (p.accept("by")) return block(p);
  endStatement(p);
  return undefined;
}

function rightSide(p: Parser): Expression {
  if (p.at("new")) return allocation(p);
  return p.at("*") ? wildcard(p) : p.expression(BEFORE_SEMICOLON);
}

export function rightSides(p: Parser, attached: Attribute[]): Expression[] {
  return p.list(() => {
    const value = rightSide(p);
    attached.push(...attributes(p));
    return value;
  });
}

function allocation(p: Parser): Expression {
  const first = p.advance();
  const allocated = p.at("[") ? undefined : type(p);
  if (allocated && !p.at("[")) {
    const values = p.at("(") ? p.bracketed(")", () => argument(p)) : undefined;
    return { kind: "new object", ...p.from(first), type: allocated, arguments: values };
  }
  const dimensions = p.bracketed("]", () => p.expression());
  const open = p.token;
  const fill = p.accept("(") ? p.expression() : undefined;
  if (fill) p.close(open, ")");
  const elements = !fill && p.at("[") ? p.bracketed("]", () => p.expression()) : undefined;
  if (elements && dimensions.length > 1)
    p.report(open, "Only an array of one dimension can list its elements");
  if (!elements && dimensions.length === 0)
    p.report(p.from(first), "An array needs a size or a list of elements");
  return { kind: "new array", ...p.from(first), type: allocated, dimensions, initializer: fill, elements };
}
