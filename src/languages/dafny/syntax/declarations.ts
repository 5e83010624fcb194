import { parseSequence } from "../../../syntax/recovery";
import { ELISION, type Token } from "../../../syntax/token";
import { STRING } from "./lexer";
import { atMemberKeyword, member } from "./members";
import { atModifier, heading, preamble, type Preamble } from "./modifiers";
import type { Parser } from "./parser";
import type { Declaration, ExportClause } from "./tree";
import { classDeclaration, datatype, iterator, typeDefinition } from "./type-declarations";

const BY_KEYWORD = new Map<string, (p: Parser, before: Preamble) => Declaration>([
  ["include", include],
  ["module", moduleDeclaration],
  ["import", importDeclaration],
  ["export", exportDeclaration],
  ["class", classDeclaration],
  ["trait", classDeclaration],
  ["datatype", datatype],
  ["codatatype", datatype],
  ["type", typeDefinition],
  ["newtype", typeDefinition],
  ["iterator", iterator],
]);

/** At the top of a document, `var` and `ghost var` start expressions. */
export function atDeclaration(p: Parser): boolean {
  let ahead = 0;
  while (atModifier(p, ahead)) ahead++;
  const { type } = p.peek(ahead);
  if (type === "var" && p.top) return ahead > 0 && !p.at("ghost");
  return BY_KEYWORD.has(type) || atMemberKeyword(p, ahead) || p.at("@") || (ahead > 0 && !p.atWord("opaque"));
}

export function declaration(p: Parser): Declaration {
  const before = preamble(p);
  const parse = BY_KEYWORD.get(p.token.type);
  return parse ? parse(p, before) : member(p, before, "module");
}

function include(p: Parser): Declaration {
  const first = p.advance();
  const previous = p.tokenAt(p.index - 3);
  if (p.index > 1 && previous.type !== "include")
    p.report(first, "`include` must come before everything else in the file");
  if (!p.at(STRING)) return p.expected("a file's name in quotes");
  const name = p.advance();
  return { kind: "include", ...p.from(first), name };
}

function modulePath(p: Parser): Token[] {
  const path = [p.declared(p.name("a module's name"))];
  while (p.accept(".")) path.push(p.declared(p.name("a module's name")));
  return path;
}

function moduleDeclaration(p: Parser, before: Preamble): Declaration {
  p.advance();
  const head = heading(p, before, "A module", ["abstract", "replaceable"]);
  const outer = modulePath(p);
  const name = outer.pop() as Token;
  const refines = p.accept("refines") || p.accept("replaces") ? modulePath(p) : undefined;
  const open = p.token;
  let declarations: Declaration[] = [];
  if (p.expect("{", "or `refines` after the module's name")) {
    const sequence = {
      atEnd: () => p.at("}"),
      atItem: () => atDeclaration(p) || p.at(ELISION),
      item: () => (p.at(ELISION) ? p.elision() : declaration(p)),
    };
    const around = p.refines;
    p.refines ||= refines !== undefined;
    declarations = p.nested(() => p.inBody(() => parseSequence(p, sequence)));
    p.refines = around;
    p.close(open, "}");
  }
  return { kind: "module", ...p.from(before.first), ...head, name, outer, refines, declarations };
}

function importDeclaration(p: Parser, before: Preamble): Declaration {
  p.advance();
  const opened = p.accept("opened");
  const head = heading(p, before, "An import");
  const alias =
    p.peek().type === "=" || p.peek().type === ":" ? p.declared(p.name("a module's name")) : undefined;
  const abstract = alias !== undefined && p.advance().type === ":";
  const path = modulePath(p);
  const exportName = (): Token => p.nameOrDigits("an export set's name");
  let exports: Token[] = [];
  if (p.accept("`")) exports = p.at("{") ? p.bracketed("}", exportName) : [exportName()];
  p.accept(";");
  const name = alias ?? path.reduce((_, last) => last);
  return { kind: "import", ...p.from(before.first), ...head, name, opened, abstract, path, exports };
}

function exportDeclaration(p: Parser, before: Preamble): Declaration {
  const keyword = p.advance();
  if (p.top) p.report(keyword, "Only a module can have an export set");
  const head = heading(p, before, "An export set");
  const name = p.atNameOrDigits() ? p.declared(p.advance()) : keyword;
  p.accept("...");
  const parents: Token[] = [];
  const clauses: ExportClause[] = [];
  const qualified = (): { name: Token; member?: Token } => ({
    name: p.nameOrDigits("a name to export"),
    member: p.accept(".") ? p.nameOrDigits("a member's name") : undefined,
  });
  while (["provides", "reveals", "extends"].includes(p.token.type)) {
    const { type } = p.advance();
    if (type === "extends") parents.push(...p.list(() => p.nameOrDigits("an export set's name")));
    else clauses.push({ reveals: type === "reveals", names: p.accept("*") ? undefined : p.list(qualified) });
  }
  const isDefault = name === keyword;
  return { kind: "export", ...p.from(before.first), ...head, name, isDefault, extends: parents, clauses };
}
