import { type Parsed, parseDocument } from "../../../syntax/document";
import { ANYWHERE, TOP } from "./context";
import { atDeclaration, declaration } from "./declarations";
import { atExpression } from "./expressions";
import { scan } from "./lexer";
import { Parser } from "./parser";
import type { Item } from "./tree";

export function parse(source: string, from?: number): Parsed<Item> {
  const p = new Parser(scan(source, from));
  return parseDocument<Item>(p, {
    atDeclaration: () => atDeclaration(p),
    declaration: () => declaration(p),
    atKeyword: () => false,
    atCode: () => atExpression(p),
    code: () => p.expression(ANYWHERE | TOP),
    stepsOf: (node) => [{ role: "expression", node }],
  });
}
