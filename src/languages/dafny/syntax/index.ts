import { type Parsed, parseDocument } from "../../../syntax/document";
import type { Observer } from "../../../syntax/observer";
import { atDeclaration, declaration } from "./declarations";
import { atExpression } from "./expressions";
import { scan } from "./lexer";
import { Parser } from "./parser";
import { stepsOf, TopLevelCode } from "./top-level";
import type { Item } from "./tree";

export function parse(source: string, from?: number, observer?: Observer): Parsed<Item> {
  const p = new Parser(scan(source, from));
  p.observer = observer;
  const code = new TopLevelCode(p);
  return parseDocument<Item>(p, {
    atDeclaration: () => atDeclaration(p),
    declaration: () => declaration(p),
    atKeyword: () => code.atKeyword(),
    atCode: () => atExpression(p),
    code: () => code.read(),
    stepsOf: (item) => stepsOf(item, p),
  });
}
