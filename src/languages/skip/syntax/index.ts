import { type Parsed, parseDocument } from "../../../syntax/document";
import type { Observer } from "../../../syntax/observer";
import { declaration } from "./declarations";
import { atExpression } from "./expressions";
import { scan } from "./lexer";
import { atDeclaration } from "./modifiers";
import { Parser } from "./parser";
import { code, stepsOf } from "./top-level";
import type { Item } from "./tree";

export function parse(source: string, from?: number, observer?: Observer): Parsed<Item> {
  const p = new Parser(scan(source, from));
  p.observer = observer;
  return parseDocument<Item>(p, {
    atDeclaration: () => atDeclaration(p),
    declaration: () => declaration(p),
    atKeyword: () => false,
    atCode: () => atExpression(p),
    code: () => code(p),
    stepsOf: (node) => stepsOf(p, node),
  });
}
