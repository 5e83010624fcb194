import type { SyntaxNode } from "../../../syntax/node";
import { NAME, type Token } from "../../../syntax/token";
import { argumentList, iterator } from "./associations";
import { aspects, terminated } from "./declarations";
import type { Parser } from "./parser";
import { handledStatements, statements } from "./statements";
import type { Body, Declaration, Statement } from "./tree";
import { discriminantPart, interfaces } from "./types";
import { body, parameters } from "./units";

// Tasks and protected objects are read only for the expressions inside them.

function partsOf({
  declarations = [],
  statements,
  handlers,
}: Partial<Body> & Omit<Body, "declarations">): SyntaxNode[] {
  return [
    ...declarations,
    ...statements,
    ...handlers.flatMap((handler) => [...handler.choices, ...handler.body]),
  ];
}

export function concurrentUnit(p: Parser): Declaration {
  const first = p.advance();
  p.acceptAll("type", "body");
  const name = p.identifier("a name");
  const parts: SyntaxNode[][] = [discriminantPart(p), aspects(p)];
  if (p.acceptPair("is", "separate")) parts.push(aspects(p));
  else if (p.accept("is")) {
    if (p.accept("new")) {
      parts.push([p.name("an interface")], interfaces(p));
      p.expect("with");
    }
    parts.push(partsOf(body(p, name, false)));
  }
  return { kind: first.type as "task" | "protected", name, parts: parts.flat(), ...terminated(p, first) };
}

export function entry(p: Parser): Declaration {
  const first = p.advance();
  const name = p.identifier("the entry's name");
  const parts = [entryProfile(p), aspects(p)];
  const barrier = p.expressionAfter("when");
  if (barrier && p.expect("is", "after the barrier")) parts.push([barrier], partsOf(body(p, name, true)));
  return { kind: "entry", name, parts: parts.flat(), ...terminated(p, first) };
}

/** The index of an entry family, if any, and the parameters. */
function entryProfile(p: Parser): SyntaxNode[] {
  const parts: SyntaxNode[] = [];
  if (p.acceptPair("(", "for")) {
    parts.push(iterator(p, p.peek(-1)));
    p.expect(")");
  } else if (p.at("(") && !(p.peek().type === NAME && [":", ","].includes(p.peek(2).type)))
    parts.push(...argumentList(p).map(({ value }) => value));
  return [...parts, ...parameters(p)];
}

export function taskingStatement(p: Parser): Statement {
  const first = p.advance();
  return { kind: "tasking statement", parts: taskingParts(p, first), ...terminated(p, first, "statement") };
}

function taskingParts(p: Parser, first: Token): SyntaxNode[] {
  if (first.type === "terminate") return [];
  if (first.type === "select") return selectParts(p, first);
  if (first.type === "accept") {
    const name = p.identifier("an entry");
    const profile = entryProfile(p);
    if (!p.accept("do")) return profile;
    const inside = partsOf(handledStatements(p));
    if (p.expect("end")) p.acceptEndName(name);
    return [...profile, ...inside];
  }
  p.accept("until");
  const operands = p.list(() => p.expression());
  p.acceptPair("with", "abort");
  return operands;
}

function selectParts(p: Parser, first: Token): SyntaxNode[] {
  const parts: SyntaxNode[][] = [];
  do {
    const guard = p.expressionAfter("when");
    if (guard && p.expect("=>")) parts.push([guard]);
    parts.push(statements(p));
  } while (p.accept("or") || p.accept("else") || p.acceptPair("then", "abort"));
  p.expectEnd(first, "select");
  return parts.flat();
}
