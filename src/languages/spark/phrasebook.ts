import type { SyntaxNode } from "../../syntax/node";
import type { Choice, Domain, Idiom, Phrasebook, TypeOf } from "../phrasebook";
import type { Application, Association, Expression, Iterator } from "./syntax/tree";

export const PHRASEBOOK: Phrasebook = {
  phrases: {
    call: (name, list) => (list ? `${name} (${list})` : name),
    conditional: (condition, then, otherwise) => `(if ${condition} then ${then} else ${otherwise})`,
    implication: (condition, then) => `(if ${condition} then ${then})`,
    reals: "Reals are exact here only in a static expression.",
    sequences: {
      display: (list) => `[${list}]`,
      index: (sequence, index) => `${sequence} (${index})`,
      length: (sequence) => `${sequence}'Length`,
      slice: (sequence, low, high) => `${sequence} (${low} .. ${high})`,
      firstIndex: (sequence) => `${sequence}'First`,
      quantifier: (all, name, sequence, body) => quantifier(all, `${name} of ${sequence}`, body),
    },
    quantifier: {
      bounded: (all, name, low, high, body) => quantifier(all, `${name} in ${low} .. ${high}`, body),
      includesHigh: true,
    },
  },
  idiomOf,
};

function quantifier(all: boolean, iterator: string, body: string): string {
  return `(for ${all ? "all" : "some"} ${iterator} => ${body})`;
}

const ATTRIBUTES = new Map<string, "length" | "first index" | "last index">([
  ["length", "length"],
  ["first", "first index"],
  ["last", "last index"],
]);

/** Only an object has a type. That tells an array from a function, and `A'First` from `Integer'First`. */
function idiomOf(written: SyntaxNode, typeOf: TypeOf): Idiom | undefined {
  const node = written as Expression;
  switch (node.kind) {
    case "application":
      return idiomOfApplication(node, typeOf);
    case "attribute": {
      const is = ATTRIBUTES.get(node.name.text.toLowerCase());
      return is && typeOf(node.prefix) ? { is, sequence: node.prefix } : undefined;
    }
    case "aggregate": {
      const items = positional(node.associations);
      return items && (node.square || !typeOf(node)) ? { is: "sequence", items } : undefined;
    }
    case "binary":
      return node.operator.name === "in" || node.operator.name === "notIn"
        ? membership(node.left, node.right, node.operator.name === "notIn", typeOf)
        : undefined;
    case "if":
      return { is: "conditional", branches: node.branches, otherwise: node.otherwise };
    case "quantifier": {
      const { all, iterator, predicate } = node;
      const variables = [{ name: iterator.name, domain: domainOf(iterator, typeOf) }];
      return {
        is: "quantifier",
        all,
        variables,
        guards: iterator.filter ? [iterator.filter] : [],
        body: predicate,
      };
    }
    default:
      return undefined;
  }
}

function idiomOfApplication(node: Application, typeOf: TypeOf): Idiom | undefined {
  const { prefix } = node;
  const values = positional(node.arguments);
  if (!values) return undefined;
  const [index, second] = values;
  if (typeOf(prefix) && index?.kind === "range" && !second)
    return { is: "slice", sequence: prefix, low: index.low, high: index.high, includesHigh: true };
  if (typeOf(prefix)) return index && !second ? { is: "index", sequence: prefix, index } : undefined;
  if (prefix.kind !== "name") return undefined;
  const isConversion = [typeOf(node)?.toLowerCase(), "natural", "positive"].includes(
    prefix.name.text.toLowerCase(),
  );
  return isConversion ? undefined : { is: "call", name: prefix, arguments: values };
}

function membership(element: Expression, right: Expression, isNegated: boolean, typeOf: TypeOf): Idiom {
  const written = right.kind === "choices" ? right.choices : [right];
  const choices = written.flatMap((choice) => rangeOf(choice, typeOf) ?? valueIn(choice, typeOf) ?? []);
  return choices.length === written.length
    ? { is: "among", element, choices, isNegated }
    : { is: "unshared" };
}

/** A name without a type may be that of a subtype. */
function valueIn(choice: Expression, typeOf: TypeOf): Choice | undefined {
  const mayBeSubtype = ["name", "selection", "attribute"].includes(choice.kind) && !typeOf(choice);
  return mayBeSubtype ? undefined : { is: "value", value: choice };
}

function positional(associations: Association[]): Expression[] | undefined {
  const isPositional = associations.every(({ choices, iterator }) => choices.length === 0 && !iterator);
  return isPositional ? associations.map(({ value }) => value) : undefined;
}

function domainOf({ domain, overElements }: Iterator, typeOf: TypeOf): Domain {
  if (overElements) return { is: "elements", sequence: domain };
  return rangeOf(domain, typeOf) ?? { is: "other" };
}

function rangeOf(domain: Expression, typeOf: TypeOf): Exclude<Choice, { is: "value" }> | undefined {
  if (domain.kind === "range") return { is: "range", low: domain.low, high: domain.high, includesHigh: true };
  return domain.kind === "attribute" && domain.name.text.toLowerCase() === "range" && typeOf(domain.prefix)
    ? { is: "indices", sequence: domain.prefix }
    : undefined;
}
