import { counted } from "../../../syntax/diagnostic";
import { ELISION, NAME, type Token } from "../../../syntax/token";
import type { Context } from "./context";
import { INTEGER, TYPE_NAME } from "./lexer";
import { ARROWS, atTypeArguments, COLLECTION_TYPES } from "./lookahead";
import type { Parser } from "./parser";
import type { TypeNode, TypeParameter, TypeSegment } from "./tree";

export function type(p: Parser): TypeNode {
  return arrowType(p, undefined);
}

/** After `as` or `is`, where a `<` may be a comparison. */
export function typeInExpression(p: Parser, context: Context): TypeNode {
  return arrowType(p, context);
}

function arrowType(p: Parser, around: Context | undefined): TypeNode {
  p.enter();
  const domain = p.at("(") ? tupleType(p) : namedType(p, around);
  if (!ARROWS.has(p.token.type)) return p.leave(domain);
  if (domain.kind === "tuple type" && domain.items.some((item) => item.ghost)) {
    p.report(domain, "A function type cannot have ghost parameters");
  }
  const name = p.advance();
  const range = arrowType(p, around);
  return p.leave({ kind: "arrow type", ...p.from(domain), name, domain, range });
}

function tupleType(p: Parser): TypeNode {
  const first = p.token;
  const items = p.bracketed(")", () => ({ ghost: p.accept("ghost"), type: type(p) }));
  return { kind: "tuple type", ...p.from(first), items };
}

function namedType(p: Parser, around: Context | undefined): TypeNode {
  const first = p.token;
  const segment = (name: Token): TypeSegment => {
    const generic = name.type !== TYPE_NAME || name.text.startsWith("array");
    const opens =
      generic && (around === undefined ? p.at("<") && !p.atAdjacent("<", "-") : atTypeArguments(p));
    return { name, typeArguments: opens ? typeArguments(p) : undefined };
  };
  if (p.at(ELISION)) return p.elision();
  if (!p.at(NAME) && !p.at(TYPE_NAME) && !COLLECTION_TYPES.has(first.type)) return p.expected("a type");
  const head = segment(p.advance());
  const segments = [head];
  if (first.type !== NAME) checkArity(p, head);
  else while (p.accept(".")) segments.push(segment(p.nameOrDigits("a name after `.`")));
  return { kind: "named type", ...p.from(first), segments };
}

function checkArity(p: Parser, { name, typeArguments: given }: TypeSegment): void {
  const wanted = name.text.endsWith("map") ? 2 : 1;
  if (!given || given.length === wanted || !COLLECTION_TYPES.has(name.type)) return;
  p.report(p.from(name), `\`${name.text}\` takes ${counted(wanted, "type argument")}, not ${given.length}`);
}

export function typeArguments(p: Parser): TypeNode[] {
  const open = p.advance();
  const types = p.list(() => type(p));
  p.close(open, ">");
  return types;
}

/** @param owner Only the parameters of a type can have a variance. */
export function typeParameters(p: Parser, owner: "type" | "member"): TypeParameter[] {
  const open = p.token;
  if (!p.accept("<")) return [];
  const parameters = p.list((): TypeParameter => {
    const first = p.token;
    const variance = ["*", "+", "!", "-"].includes(first.type) ? p.advance().type : undefined;
    if (variance && owner === "member")
      p.report(first, "Only the type parameters of a type can have a variance");
    const name = p.declared(p.name("a type parameter's name"));
    const traits = characteristics(p);
    const bounds: TypeNode[] = [];
    while (p.accept("extends")) bounds.push(type(p));
    return { kind: "type parameter", ...p.from(first), name, variance, characteristics: traits, bounds };
  });
  p.close(open, ">");
  return parameters;
}

/** Such as `(==, !new)`. */
export function characteristics(p: Parser): string[] {
  const all: string[] = [];
  while (p.at("(") && !p.atNewLine()) {
    const open = p.advance();
    all.push(...p.list(() => characteristic(p)));
    p.close(open, ")");
  }
  return all;
}

function characteristic(p: Parser): string {
  if (p.at("==") || (p.at(INTEGER) && /^00?$/.test(p.token.text))) return p.advance().text;
  if (p.at("!") && p.peek().type === "new") return p.advance().text + p.advance().text;
  p.expected("`==`, `0`, `00` or `!new`");
  return "";
}
