import { FALSE, not } from "../../../solver/terms";
import { isOperatorNode } from "../../../syntax/fold";
import type { Token } from "../../../syntax/token";
import { INTEGER } from "../syntax/lexer";
import { integerOf } from "../syntax/literals";
import type { Expression, Form, MemberAccess, Name } from "../syntax/tree";
import { call, inline } from "./calls";
import { cannotEncode, type Encoder, NOTHING, OPAQUE, type Symbolic } from "./encoder";
import { encodeOperators } from "./operators";
import { match, matches } from "./patterns";

export function encode(e: Encoder, node: Expression): Symbolic {
  e.count();
  if (e.checker.unverified.has(node)) return cannotEncode("a value whose type is not known");
  if (isOperatorNode<Form>(node)) return encodeOperators(e, node);
  switch (node.kind) {
    case "literal":
      return literal(e, node.name, false);
    case "name":
    case "member":
      return named(e, node);
    case "call":
      return call(e, node);
    case "tuple":
      return node.items.map((item) => encode(e, item));
    case "annotated":
      return encode(e, node.subject);
    case "block":
      return node.items.map((item) => encode(e, item)).at(-1) ?? NOTHING;
    case "if": {
      const condition = e.termOf(encode(e, node.condition), "Bool");
      const then = e.when(condition, () => encode(e, node.then));
      const otherwise = e.when(not(condition), () => (node.else ? encode(e, node.else) : []));
      return e.choose(condition, then, otherwise);
    }
    case "match":
      return match(e, encode(e, node.target), node.branches);
    case "is":
      return e.bool(matches(e, node.pattern, encode(e, node.target)));
    case "jump":
      if (node.name.type !== "throw") return cannotEncode(`\`${node.name.text}\``);
      e.need(FALSE);
      return NOTHING;
    default:
      return cannotEncode(`${/^[aeiou]/.test(node.kind) ? "an" : "a"} \`${node.kind}\``);
  }
}

export function literal(e: Encoder, token: Token, negative: boolean): Symbolic {
  if (token.type === INTEGER) return e.int(integerOf(token, negative));
  if (token.type === "true" || token.type === "false") return e.bool(token.type);
  return token.type === "void" ? [] : OPAQUE;
}

function named(e: Encoder, node: Name | MemberAccess): Symbolic {
  const { bindings } = e.checker;
  const { text } = node.name;
  const owner = node.kind === "member" && node.static ? bindings.get(node.target) : undefined;
  const meaning = owner?.kind === "class" ? owner.member(text) : bindings.get(node);
  if (meaning?.kind === "constant" && meaning.node.value)
    return inline(e, meaning, meaning.node.value, new Map());
  const value = meaning?.kind === "local" ? e.values.get(meaning) : undefined;
  if (value !== undefined) return value;
  const whole = node.kind === "member" && /^i\d+$/.test(text) ? encode(e, node.target) : undefined;
  const part = Array.isArray(whole) ? whole[Number(text.slice(1))] : undefined;
  return part === undefined ? cannotEncode(`\`${text}\``) : part;
}
