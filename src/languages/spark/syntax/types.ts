import type { Elision, SyntaxNode } from "../../../syntax/node";
import { parseSequence } from "../../../syntax/recovery";
import { ELISION, NAME, type Token } from "../../../syntax/token";
import { box, choiceList, rangeFrom, rangeOrBox } from "./associations";
import { aspects, objectDeclaration, pragma, representationClause, terminated } from "./declarations";
import { SIMPLE } from "./expressions";
import { CHARACTER } from "./lexer";
import type { Parser } from "./parser";
import type {
  ArrayType,
  Component,
  Declaration,
  Expression,
  ObjectDeclaration,
  TypeDefinition,
  VariantPart,
} from "./tree";
import { parameters } from "./units";

export function typeDeclaration(p: Parser): Declaration {
  const first = p.advance();
  const name = p.identifier("the type's name");
  const discriminants = discriminantPart(p);
  const definition = p.accept("is") && !skipsTagged(p) ? typeDefinition(p) : undefined;
  if (p.acceptPair("or", "use")) p.name("a type");
  const parts = { name, discriminants, definition, aspects: aspects(p) };
  return { kind: "type declaration", ...parts, ...terminated(p, first) };
}

/** `type T is tagged;` is as incomplete as `type T;`. */
function skipsTagged(p: Parser): boolean {
  return p.atPair("tagged", ";") && p.accept("tagged");
}

export function subtypeDeclaration(p: Parser): Declaration {
  const first = p.advance();
  const name = p.identifier("the subtype's name");
  p.expect("is", "after the subtype's name");
  const parts = { name, subtype: subtypeIndication(p), aspects: aspects(p) };
  return { kind: "subtype declaration", ...parts, ...terminated(p, first) };
}

export function discriminantPart(p: Parser): (ObjectDeclaration | Elision)[] {
  if (!p.acceptPair("(", "<>")) return parameters(p);
  p.expect(")");
  return [];
}

/** Also the anonymous array and access types that an object may have. */
export function subtypeIndication(p: Parser): Expression {
  p.acceptPair("not", "null");
  if (p.at("access")) return p.nested(() => accessType(p));
  if (p.at("array")) return p.nested(() => arrayType(p));
  const base = p.name("a type");
  const precision = p.expressionAfter("digits", SIMPLE) ?? p.expressionAfter("delta", SIMPLE);
  const range = p.accept("range") ? rangeOrBox(p) : undefined;
  return (precision ?? range) ? { kind: "constraint", ...p.from(base), base, precision, range } : base;
}

function accessType(p: Parser): Expression & TypeDefinition {
  const first = p.advance();
  p.acceptAll("all", "constant", "protected");
  const toSubprogram = p.accept("procedure") || p.accept("function");
  const parts: SyntaxNode[] = toSubprogram ? parameters(p) : [];
  if (!toSubprogram || p.accept("return")) parts.push(subtypeIndication(p));
  return { kind: "access type", ...p.from(first), parts };
}

function arrayType(p: Parser): ArrayType {
  const first = p.advance();
  const index = (): Expression => rangeFrom(p, p.simple());
  const indices =
    p.at("(") && p.peek().type !== ")" ? p.bracketed(")", index) : [p.expected("the indices in parentheses")];
  p.expect("of", "before the component type");
  p.accept("aliased");
  const component = subtypeIndication(p);
  return { kind: "array type", ...p.from(first), indices, component };
}

function typeDefinition(p: Parser): TypeDefinition {
  const first = p.token;
  const modifiers = p.acceptAll("abstract", "tagged", "limited", "synchronized", "task", "protected");
  p.acceptPair("not", "null");
  if (p.peek().type === "<>") return formalType(p);
  switch (p.token.type) {
    case "(": {
      const items = p.bracketed(")", () => (p.at(ELISION) ? p.elision() : literalName(p)));
      if (items.length === 0) p.report(p.from(first), "An enumeration needs at least one literal");
      const literals = items.filter((item) => "text" in item);
      return {
        kind: "enumeration type",
        literals,
        elision: items.find((item) => "kind" in item),
        ...p.from(first),
      };
    }
    case "range":
      p.advance();
      return { kind: "integer type", range: rangeOrBox(p), ...p.from(first) };
    case "mod":
      p.advance();
      return { kind: "modular type", modulus: p.expression(), ...p.from(first) };
    case "delta":
    case "digits": {
      const delta = p.expressionAfter("delta");
      const digits = p.expressionAfter("digits");
      const range = p.accept("range") ? rangeOrBox(p) : undefined;
      return { kind: "real type", delta, digits, range, ...p.from(first) };
    }
    case ELISION:
      return p.elision();
    case "array":
      return arrayType(p);
    case "access":
      return accessType(p);
    case "record":
    case "null":
      return {
        kind: "record type",
        tagged: modifiers.includes("tagged"),
        limited: modifiers.includes("limited"),
        components: record(p),
        ...p.from(first),
      };
    case "new":
      return derivedType(p);
    case "private":
    case "interface":
      return {
        kind: `${p.advance().type as "private" | "interface"} type`,
        parts: interfaces(p),
        ...p.from(first),
      };
    default:
      return p.expected("a type definition, such as `range 1 .. 9`", {
        note: p.at(NAME)
          ? `A new type starts with \`new ${p.token.text}\`. Another name for one is a \`subtype\`.`
          : undefined,
      });
  }
}

function literalName(p: Parser): Token {
  return p.at(CHARACTER) ? p.advance() : p.identifier("a literal");
}

/** `(<>)`, `range <>`, `delta <> digits <>` and the like. */
function formalType(p: Parser): TypeDefinition {
  const first = p.advance();
  const parts = [box(p)];
  if (first.type === "(") p.close(first, ")");
  else if (p.accept("digits")) parts.push(box(p));
  return { kind: "formal type", ...p.from(first), parts };
}

export function interfaces(p: Parser): Expression[] {
  const names: Expression[] = [];
  while (p.accept("and")) names.push(p.name("an interface"));
  return names;
}

function derivedType(p: Parser): TypeDefinition {
  const first = p.advance();
  const parent = subtypeIndication(p);
  const others = interfaces(p);
  if (p.acceptPair("with", "private"))
    return { kind: "private type", ...p.from(first), parts: [parent, ...others] };
  const extended = (p.atPair("with", "record") || p.atPair("with", "null")) && p.accept("with");
  const extension = extended ? record(p) : undefined;
  return { kind: "derived type", ...p.from(first), parent, interfaces: others, extension };
}

function record(p: Parser): Component[] {
  if (p.acceptPair("null", "record")) return [];
  const open = p.token;
  p.expect("record");
  const items = components(p);
  p.expectEnd(open, "record");
  if (p.atPair(NAME, ";")) p.advance();
  return items;
}

function components(p: Parser): Component[] {
  const items = p.nested(() =>
    parseSequence(p, {
      atEnd: () => p.atAny("end", "when"),
      atItem: () => p.atAny(NAME, "case", "null", "pragma", "for", ELISION),
      terminator: ";",
      item: () => (p.acceptPair("null", ";") ? undefined : component(p)),
    }),
  );
  return items.filter((item) => item !== undefined);
}

function component(p: Parser): Component {
  if (p.at(ELISION)) return p.elidedItems();
  if (p.at("pragma")) return pragma(p);
  if (p.at("for")) return representationClause(p);
  if (p.at("case")) return variantPart(p);
  const object = objectDeclaration(p, "variable");
  return { ...object, ...terminated(p, object) };
}

function variantPart(p: Parser): VariantPart {
  const first = p.advance();
  const selector = p.name("a discriminant");
  p.expect("is", "after the discriminant");
  const alternatives: VariantPart["alternatives"] = [];
  while (p.at("pragma")) pragma(p);
  while (p.accept("when")) {
    const choices = choiceList(p);
    p.expect("=>", "after the choices");
    alternatives.push({ choices, body: components(p) });
  }
  p.expectEnd(first, "case");
  return { kind: "variant part", selector, alternatives, ...terminated(p, first) };
}
