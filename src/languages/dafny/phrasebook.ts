import type { SyntaxNode } from "../../syntax/node";
import { type Domain, type Idiom, integerBinder, type Phrasebook, type TypeOf } from "../phrasebook";
import type { InfixName } from "./syntax/operators";
import type { Expression, Variable } from "./syntax/tree";

export const PHRASEBOOK: Phrasebook = {
  phrases: {
    call: (name, list) => `${name}(${list})`,
    conditional: (condition, then, otherwise) => `if ${condition} then ${then} else ${otherwise}`,
    reals: "A real is exact here.",
    sequences: {
      display: (list) => `[${list}]`,
      index: (sequence, index) => `${sequence}[${index}]`,
      length: (sequence) => `|${sequence}|`,
      slice: (sequence, low, high) => `${sequence}[${low}..${high}]`,
      membership: (element, sequence) => `(${element} in ${sequence})`,
      quantifier: (all, name, sequence, body) =>
        `${all ? "forall" : "exists"} ${name} <- ${sequence} :: ${body}`,
    },
    quantifier: { unbounded: (all, names, body) => `${integerBinder(all, names)} :: ${body}` },
  },
  contentsOf: (shown) => shown.replace(/^an array of /, ""),
  idiomOf,
};

function idiomOf(written: SyntaxNode, typeOf: TypeOf): Idiom | undefined {
  const node = written as Expression;
  const isKeyed = (part: SyntaxNode): boolean => /^(?:i?set|multiset|i?map)\b/.test(typeOf(part) ?? "");
  const isMap = (part: SyntaxNode): boolean => /^i?map\b/.test(typeOf(part) ?? "");
  const isSequence = (part: SyntaxNode): boolean => /^(?:seq|string)\b/.test(typeOf(part) ?? "");
  switch (node.kind) {
    case "call":
      if (node.callee.kind !== "name" || node.arguments.some(({ name }) => name)) return undefined;
      return { is: "call", name: node.callee, arguments: node.arguments.map(({ value }) => value) };
    case "display":
      return node.collection === "seq" ? { is: "sequence", items: node.elements } : undefined;
    case "index": {
      const [index, second] = node.indices;
      return index && !second && !isKeyed(node.target)
        ? { is: "index", sequence: node.target, index }
        : undefined;
    }
    case "slice":
      return { is: "slice", sequence: node.target, low: node.low, high: node.high, includesHigh: false };
    case "cardinality":
      return isKeyed(node.subject) ? undefined : { is: "length", sequence: node.subject };
    case "member":
      return node.name.text === "Length" && /^array\b/.test(typeOf(node.target) ?? "array")
        ? { is: "length", sequence: node.target }
        : undefined;
    case "if":
      return {
        is: "conditional",
        branches: [{ condition: node.condition, body: node.then }],
        otherwise: node.else,
      };
    case "quantifier":
      if (node.variables.some(({ domain }) => domain && isMap(domain))) return undefined;
      return {
        is: "quantifier",
        all: node.name.text === "forall",
        variables: node.variables.map((variable) => ({
          name: variable.name,
          domain: domainOf(variable, typeOf),
        })),
        guards: node.variables.flatMap(({ range }) => range ?? []),
        body: node.body,
      };
    case "prefix":
      // A leading `&&` or `||` says nothing.
      return node.operator.level.associativity === "prefix"
        ? undefined
        : { is: "group", inner: node.operand };
    case "binary":
    case "chain": {
      const [left, right] =
        node.kind === "binary" ? [node.left, node.right] : (node.operands as [Expression, Expression]);
      const name = node.operator.name as InfixName;
      if (name === "in" || name === "notIn")
        return isMap(right) ? { is: "unshared" } : membership(left, right, name === "notIn");
      const isOverloaded = name !== "equal" && name !== "unequal" && (isKeyed(left) || isSequence(left));
      return isOverloaded ? { is: "overloaded" } : undefined;
    }
    default:
      return undefined;
  }
}

function membership(element: Expression, collection: Expression, isNegated: boolean): Idiom {
  if (collection.kind !== "display" || collection.collection === "seq" || collection.elements.length === 0)
    return { is: "membership", element, sequence: collection, isNegated };
  return {
    is: "among",
    element,
    choices: collection.elements.map((value) => ({ is: "value", value })),
    isNegated,
  };
}

function domainOf(variable: Variable, typeOf: TypeOf): Domain {
  if (variable.domain) return { is: "elements", sequence: variable.domain };
  const type = typeOf(variable) ?? (variable.type ? "" : "int");
  if (type === "nat") return { is: "naturals" };
  return { is: type === "int" ? "integers" : "other" };
}
