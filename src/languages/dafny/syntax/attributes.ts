import { NAME } from "../../../syntax/token";
import { argument } from "./atoms";
import type { Parser } from "./parser";
import type { Attribute } from "./tree";

/** Any number of `{:name arguments}`. */
export function attributes(p: Parser): Attribute[] {
  const all: Attribute[] = [];
  while (p.at("{:")) {
    const open = p.advance();
    const name = /^\w/.test(p.token.text) ? p.declared(p.advance()) : p.name("the attribute's name");
    const values = p.at("}") ? [] : p.list(() => ({ value: p.expression() }));
    p.close(open, "}");
    all.push({ kind: "attribute", ...p.from(open), name, arguments: values });
  }
  return all;
}

/** Any number of `@Name(arguments)`, which stand before what they describe. */
export function leadingAttributes(p: Parser): Attribute[] {
  const all: Attribute[] = [];
  while (p.at("@")) {
    const first = p.advance();
    const name = p.name("the attribute's name");
    const values = p.at("(") ? p.bracketed(")", () => argument(p)) : [];
    all.push({ kind: "attribute", ...p.from(first), name, arguments: values });
  }
  return all;
}

/** How many tokens the leading attributes at the cursor take. */
export function leadingAttributesLength(p: Parser): number {
  let ahead = 0;
  while (p.peek(ahead).type === "@" && p.peek(ahead + 1).type === NAME) {
    ahead += 2;
    if (p.peek(ahead).type !== "(") continue;
    let depth = 0;
    do {
      const { type } = p.peek(ahead++);
      if (type === "(") depth++;
      else if (type === ")") depth--;
    } while (depth > 0 && p.index + ahead < p.tokens.length);
  }
  return ahead;
}
