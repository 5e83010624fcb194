import type { SyntaxNode } from "../../syntax/node";
import type { Domain, Idiom, Phrasebook, TypeOf } from "../phrasebook";
import type { Call, Expression } from "./syntax/tree";

export const PHRASEBOOK: Phrasebook = {
  phrases: {
    // A capital begins the name of a class.
    name: (text) => text.replace(/^[A-Z]+/, (capitals) => capitals.toLowerCase()),
    call: (name, list) => `${name}(${list})`,
    conditional: (condition, then, otherwise) => `if (${condition}) ${then} else ${otherwise}`,
    reals: "A real is a 64-bit float here, so results are rounded.",
    sequences: {
      display: (list) => `Array[${list}]`,
      index: (sequence, index) => `${sequence}[${index}]`,
      length: (sequence) => `${sequence}.size()`,
      slice: (sequence, low, high) => `${sequence}.slice(${low}, ${high})`,
      membership: (element, sequence) => `${sequence}.contains(${element})`,
      quantifier,
    },
    quantifier: {
      bounded: (all, name, low, high, body) => quantifier(all, name, `Range(${low}, ${high})`, body),
      includesHigh: false,
    },
  },
  idiomOf,
};

function quantifier(all: boolean, name: string, sequence: string, body: string): string {
  // A name that is never used must begin with `_`.
  const parameter = body.split(/\W+/).includes(name) ? name : `_${name}`;
  return `${sequence}.${all ? "all" : "any"}(${parameter} -> ${body})`;
}

function idiomOf(written: SyntaxNode, typeOf: TypeOf): Idiom | undefined {
  const node = written as Expression;
  switch (node.kind) {
    case "call":
      return node.named ? undefined : idiomOfCall(node, typeOf);
    case "index": {
      const [index, second] = node.items;
      if (isName(node.target, /^(?:Array|Vector|List)$/)) return { is: "sequence", items: node.items };
      return index && !second && !node.bang && isSequence(node.target, typeOf)
        ? { is: "index", sequence: node.target, index }
        : undefined;
    }
    case "if":
      return (
        node.else && {
          is: "conditional",
          branches: [{ condition: node.condition, body: node.then }],
          otherwise: node.else,
        }
      );
    case "block": {
      const [inner, second] = node.items;
      return inner && !second ? { is: "group", inner } : undefined;
    }
    default:
      return undefined;
  }
}

function idiomOfCall({ target, arguments: given }: Call, typeOf: TypeOf): Idiom | undefined {
  const values = given.map(({ value }) => value);
  if (isName(target, /^[a-z]/)) return { is: "call", name: target, arguments: values };
  if (target.kind !== "member" || target.static) return undefined;
  const [method, [first]] = [target.name.text, values];
  const domain = domainOf(target.target, typeOf);
  if (method === "size" && !first && domain?.is === "elements")
    return { is: "length", sequence: domain.sequence };
  if (method === "contains" && values.length === 1 && first && domain?.is === "elements")
    return { is: "membership", element: first, sequence: domain.sequence, isNegated: false };
  if ((method !== "all" && method !== "any") || !domain || first?.kind !== "lambda") return undefined;
  const name = first.parameters.length === 1 ? first.parameters[0]?.name : undefined;
  return (
    name && {
      is: "quantifier",
      all: method === "all",
      variables: [{ name, domain }],
      guards: [],
      body: first.body,
    }
  );
}

function domainOf(node: Expression, typeOf: TypeOf): Domain | undefined {
  if (node.kind === "call" && isName(node.target, /^Range$/)) {
    const [low, high] = node.arguments;
    return low && high && { is: "range", low: low.value, high: high.value, includesHigh: false };
  }
  return isSequence(node, typeOf) ? { is: "elements", sequence: node } : undefined;
}

function isSequence(node: SyntaxNode, typeOf: TypeOf): boolean {
  return /^(?:mutable |readonly )?(?:Array|Vector|List)\b/.test(typeOf(node) ?? "Array");
}

function isName(node: Expression, pattern: RegExp): boolean {
  return node.kind === "name" && pattern.test(node.name.text);
}
