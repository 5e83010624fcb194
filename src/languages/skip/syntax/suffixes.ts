import type { Operator } from "../../../syntax/operators";
import { ELISION } from "../../../syntax/token";
import { optionalTypeArguments } from "./atoms";
import { type Context, KEY, MUTATES } from "./context";
import { postfixName } from "./operators";
import type { Parser } from "./parser";
import { bracedBranches, branches, pattern } from "./patterns";
import {
  type Argument,
  type Call,
  type Expression,
  type Index,
  isElision,
  type Match,
  type MemberAccess,
  type Test,
  type With,
} from "./tree";

type Unplaced<T> = T extends unknown ? Omit<T, "start" | "end" | "target"> : never;
type Suffix = Unplaced<Call | Index | MemberAccess | Match | Test | With>;

/** Reads a postfix form, from its operator on. */
export function suffix(p: Parser, operator: Operator, target: Expression, context: Context): Expression {
  const mark = p.token;
  const parts = partsOf(p, operator, context);
  const node = { ...parts, start: target.start, end: p.end, operator, mark, target };
  if ("bang" in node && node.bang) p.bangs.push(node);
  return node;
}

function partsOf(p: Parser, operator: Operator, context: Context): Suffix {
  const name = postfixName(operator);
  switch (name) {
    case "call":
      return { kind: "call", named: false, arguments: p.commaList(")", () => ({ value: p.expression() })) };
    case "namedCall":
      return { kind: "call", named: true, arguments: namedArguments(p) };
    case "index":
      return { kind: "index", bang: p.accept("!"), items: bracketedItems(p) };
    case "match":
      p.advance();
      return {
        kind: "match",
        branches: p.at("{") ? bracedBranches(p, "match") : branches(p, () => p.expression(context | MUTATES)),
      };
    case "with":
      p.advance();
      return { kind: "with", arguments: namedArguments(p) };
    case "is":
    case "as":
      p.advance();
      return { kind: name, pattern: pattern(p, false) };
    case "member":
    case "staticMember":
      return memberParts(p, operator, name === "staticMember");
  }
}

function memberParts(p: Parser, { symbol }: Operator, isStatic: boolean): Suffix {
  p.advance();
  const bang = !isStatic && p.accept("!");
  const name = p.anyName(`a name after \`${symbol}\``);
  const typeArguments = optionalTypeArguments(p, name);
  return { kind: "member", name, static: isStatic, bang, typeArguments };
}

function namedArguments(p: Parser): Argument[] {
  if (!p.at("{")) return [{ value: p.expected("`{` and the fields after `with`") }];
  return p.commaList("}", () => {
    if (p.at(ELISION)) return { value: p.elision() };
    const name = p.name("the name of an argument");
    const message = "Skip writes `=>` between a name and its value";
    if (p.acceptDespite("=>", p.at(":") ? ":" : "=", message)) return { name, value: p.expression() };
    return { name, value: { kind: "name", start: name.start, end: name.end, name } };
  });
}

function bracketedItems(p: Parser): Expression[] {
  const items = p.commaList("]", (): Expression => {
    const key = p.expression(KEY);
    if (!p.acceptDespite("=>", ":", "Skip writes `=>` between a key and its value")) return key;
    const pair = [key, p.expression()];
    return { kind: "pair", ...p.from(key), items: pair };
  });
  const written = items.filter((item) => !isElision(item));
  const odd = written.find((item) => (item.kind === "pair") !== (written[0]?.kind === "pair"));
  if (odd) p.report(odd, "Either every item has the form `key => value`, or none has");
  return items;
}
