import type { Token } from "../../../syntax/token";
import type { Context } from "./expressions";
import { atOpenForm } from "./open-forms";
import type { Parser } from "./parser";
import { type Aggregate, type Association, type Expression, isPositional, type Iterator } from "./tree";
import { subtypeIndication } from "./types";

/** Whether the `(` at the cursor is followed by an expression. */
export function opensGroup(p: Parser): boolean {
  const { type } = p.peek();
  if (type === "for") return atOpenForm(p, 1);
  return type !== "others" && !(type === "null" && p.peek(2).type === "record");
}

export function aggregate(p: Parser): Expression {
  const open = p.advance();
  const startsWithExpression = open.type === "[" && !p.atAny("]", "others", "for");
  return finishAggregate(p, open, startsWithExpression ? p.expression() : undefined);
}

/** Reads on after an aggregate's bracket, and after its first expression if it starts with one. */
export function finishAggregate(p: Parser, open: Token, first: Expression | undefined): Expression {
  const square = open.type === "[";
  const closer = square ? "]" : ")";
  if (first && !square && !p.atAny(",", "=>", "|", "..", "range", "with")) {
    p.close(open, closer);
    return { kind: "parenthesized", ...p.from(open), inner: first };
  }
  const base = first && p.accept("with") ? first : undefined;
  let kind: Aggregate["kind"] = "aggregate";
  if (base) kind = p.accept("delta") ? "delta aggregate" : "extension aggregate";
  const empty = p.acceptPair("null", "record") || (square && !first && p.at("]"));
  const associations = empty ? [] : associationList(p, base ? undefined : first);
  for (const { value } of associations.filter(isPositional)) {
    if (value.kind === "range" || value.kind === "constraint")
      p.report(value, {
        message: "A range is not a value",
        note: "In an aggregate it needs `=>` and a value.",
      });
  }
  p.close(open, closer);
  return { kind, ...p.from(open), base, associations, square };
}

export function argumentList(p: Parser): Association[] {
  const open = p.advance();
  if (p.at(")")) {
    const span = { start: p.peek(-2).end, end: p.token.end };
    const fixes = [{ ...span, title: "Remove them", text: "" }];
    p.report(open, { message: "Ada writes no parentheses when there are no arguments", fixes });
  }
  const associations = p.at(")") ? [] : associationList(p, undefined);
  p.close(open, ")");
  return associations;
}

function associationList(p: Parser, first: Expression | undefined): Association[] {
  const associations = [association(p, first)];
  let named = false;
  while (p.accept(",")) {
    named ||= !isPositional(associations.at(-1) as Association);
    const next = association(p, undefined);
    if (named && isPositional(next) && next.value.kind !== "elision" && p.atAny(",", ")", "]"))
      p.report(next.value, "A value without a name cannot follow one with a name");
    associations.push(next);
  }
  return associations;
}

function association(p: Parser, first: Expression | undefined): Association {
  const iterated = !first && p.at("for") && !atOpenForm(p);
  const loop = iterated ? iterator(p, p.advance()) : undefined;
  const key = loop && p.expressionAfter("use");
  const choices = loop ? [key ?? []].flat() : choiceList(p, first);
  const [only] = choices;
  if (!loop && only && choices.length === 1 && only.kind !== "others" && !p.at("=>"))
    return { choices: [], value: only };
  if (!p.expect("=>", "and a value")) return { iterator: loop, choices, value: p.expected("a value") };
  return { iterator: loop, choices, value: p.at("<>") ? box(p) : rangeFrom(p, p.expression()) };
}

export function box(p: Parser): Expression {
  return { kind: "box", ...p.from(p.advance()) };
}

export function choiceList(p: Parser, first?: Expression): Expression[] {
  const choices = [first ? rangeFrom(p, first) : choice(p)];
  while (p.accept("|")) choices.push(choice(p));
  return choices;
}

function choice(p: Parser): Expression {
  if (p.at("others")) return { kind: "others", ...p.from(p.advance()) };
  return p.at("<>") ? box(p) : rangeFrom(p, p.expression());
}

/** `A .. B`, `T range A .. B`, or just the expression that has been read. */
export function rangeFrom(p: Parser, first: Expression): Expression {
  if (p.accept("range")) {
    const range = rangeOrBox(p);
    return { kind: "constraint", ...p.from(first), base: first, range };
  }
  if (!p.accept("..")) return first;
  const high = p.simple();
  return { kind: "range", ...p.from(first), low: first, high };
}

/** What follows the word `range`. */
export function rangeOrBox(p: Parser): Expression {
  return p.at("<>") ? box(p) : p.nested(() => rangeFrom(p, p.simple()));
}

export function membershipChoices(p: Parser, context: Context): Expression {
  const choices: Expression[] = [];
  do {
    const low = p.expression(context);
    const high = p.expressionAfter("..", context);
    choices.push(high ? { kind: "range", ...p.from(low), low, high } : low);
  } while (p.accept("|"));
  return joined(p, choices);
}

function joined(p: Parser, choices: Expression[]): Expression {
  const first = choices[0] as Expression;
  return choices.length === 1 ? first : { kind: "choices", ...p.from(first), choices };
}

/** Reads `I in reverse 1 .. N when P`, after the words that lead to it. */
export function iterator(p: Parser, lead: Token): Iterator {
  const name = p.identifier(`a variable after \`${lead.text}\``);
  const subtype = p.accept(":") ? subtypeIndication(p) : undefined;
  const overElements = p.accept("of");
  if (!overElements && !p.accept("in")) p.expected("`in` or `of`");
  const reverse = p.accept("reverse");
  const domain = joined(p, choiceList(p));
  const filter = p.expressionAfter("when");
  return { kind: "iterator", ...p.from(name), name, subtype, overElements, reverse, domain, filter };
}
