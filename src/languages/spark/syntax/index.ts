import { type Parsed, parseDocument } from "../../../syntax/document";
import { atDeclaration, declaration } from "./declarations";
import { atExpression } from "./expressions";
import { scan } from "./lexer";
import { Parser } from "./parser";
import { stepsOf, withDeclarationSteps } from "./steps";
import { TopLevelCode } from "./top-level";
import type { Item } from "./tree";

export function parse(source: string, from?: number): Parsed<Item> {
  const p = new Parser(scan(source, from));
  const code = new TopLevelCode(p);
  const parsed = parseDocument<Item>(p, {
    atDeclaration: () => !code.atKeyword() && atDeclaration(p),
    declaration: () => declaration(p),
    atKeyword: () => code.atKeyword(),
    atCode: () => atExpression(p),
    code: () => code.read(),
    stepsOf,
  });
  return withDeclarationSteps(parsed);
}
