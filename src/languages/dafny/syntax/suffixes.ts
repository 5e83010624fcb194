import type { Operator } from "../../../syntax/operators";
import type { Token } from "../../../syntax/token";
import { argument, instantiation } from "./atoms";
import type { Context } from "./context";
import { postfixName } from "./operators";
import type { Parser } from "./parser";
import type { Expression, FieldUpdate, Index, Slice, Split, Update } from "./tree";
import { typeInExpression } from "./types";

type Unplaced<T> = T extends unknown ? Omit<T, "start" | "end" | "target"> : never;

/** Reads a postfix form, from its operator on. */
export function suffix(p: Parser, operator: Operator, target: Expression, context: Context): Expression {
  const mark = p.token;
  const { start } = target;
  const name = postfixName(operator);
  switch (name) {
    case "call": {
      const parts = p.bracketed(")", () => argument(p));
      return { kind: "call", start, end: p.end, operator, mark, callee: target, arguments: parts };
    }
    case "index": {
      p.advance();
      const parts = insideBrackets(p);
      p.close(mark, "]");
      return { ...parts, start, end: p.end, operator, mark, target };
    }
    case "as":
    case "is": {
      p.advance();
      const type = typeInExpression(p, context);
      const kind = name === "as" ? "conversion" : "type test";
      return { kind, start, end: p.end, operator, mark, subject: target, type };
    }
    case "member": {
      p.advance();
      if (p.at("(")) {
        const updates = fieldUpdates(p);
        return { kind: "field update", start, end: p.end, operator, mark, target, updates };
      }
      const member = memberName(p);
      const more = instantiation(p);
      return { kind: "member", start, end: p.end, operator, mark, target, name: member, ...more };
    }
  }
}

function memberName(p: Parser): Token {
  return p.at("requires") || p.at("reads") ? p.advance() : p.nameOrDigits("a member's name after `.`");
}

function fieldUpdates(p: Parser): FieldUpdate["updates"] {
  const open = p.advance();
  const updates = p.list(() => {
    const name = p.nameOrDigits("a field's name");
    return {
      name,
      value: p.acceptAssignment() ? p.expression() : p.expected("`:=` and the field's new value"),
    };
  });
  p.close(open, ")");
  return updates;
}

function insideBrackets(p: Parser): Unplaced<Index | Slice | Split | Update> {
  const first = p.at("..") ? undefined : p.expression();
  if (p.accept("..") || !first)
    return { kind: "slice", low: first, high: p.at("]") ? undefined : p.expression() };
  if (p.accept(":=")) return { kind: "update", index: first, value: p.expression() };
  const parts = [first];
  if (!p.at(":")) {
    while (p.accept(",")) parts.push(p.expression());
    return { kind: "index", indices: parts };
  }
  while (p.accept(":")) {
    if (p.at("]")) return { kind: "split", lengths: parts, takesRest: true };
    parts.push(p.expression());
  }
  return { kind: "split", lengths: parts, takesRest: false };
}
