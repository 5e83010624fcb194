import { type Parsed, parseDocument } from "../../../syntax/document";
import { declaration } from "./declarations";
import { atExpression } from "./expressions";
import { scan } from "./lexer";
import { atDeclaration } from "./modifiers";
import { Parser } from "./parser";
import { code, stepsOf } from "./top-level";
import type { Item } from "./tree";

export function parse(source: string, from?: number): Parsed<Item> {
  const p = new Parser(scan(source, from));
  return parseDocument<Item>(p, {
    atDeclaration: () => atDeclaration(p),
    declaration: () => declaration(p),
    atKeyword: () => false,
    atCode: () => atExpression(p),
    code: () => code(p),
    stepsOf: (node) => stepsOf(p, node),
  });
}
