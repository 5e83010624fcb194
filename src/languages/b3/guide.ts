import type { SyntaxNode } from "../../syntax/node";
import { COMMON_SPELLINGS, type Guide, type Idiom, IMPLICATIONS, integerBinder, LOGIC_TRAPS } from "../guide";
import type { Profile } from "../profile";
import type { Expression, Quantifier } from "./syntax/tree";

export const GUIDE: Guide = {
  spellings: { ...COMMON_SPELLINGS, ...IMPLICATIONS, divide: ["div"], remainder: ["mod"] },
  behaviours: { div: "rounds so that the remainder is never negative", mod: "is never negative" },
  phrases: {
    call: (name, list) => `${name}(${list})`,
    // No word ends the condition, so it would take a `(` or `-` after it.
    conditional: (condition, then, otherwise) =>
      /^[-(]/.test(then)
        ? `if (${condition}) (${then}) else ${otherwise}`
        : `if ${condition} ${then} else ${otherwise}`,
    quantifier: { unbounded: (all, names, body) => `${integerBinder(all, names)} ${body}` },
  },
  idiomOf,
  traps: LOGIC_TRAPS,
  quantifier: (node) => {
    if (node.kind !== "quantifier") return undefined;
    const { name, variables } = node as Quantifier;
    return { names: variables.map((variable) => variable.name.text), decisive: name.text === "exists" };
  },
};

function idiomOf(written: SyntaxNode): Idiom | undefined {
  const node = written as Expression;
  switch (node.kind) {
    case "call":
      return { is: "call", name: node.name, arguments: node.arguments };
    case "if":
      return {
        is: "conditional",
        branches: [{ condition: node.condition, body: node.then }],
        otherwise: node.else,
      };
    case "quantifier":
      return {
        is: "quantifier",
        all: node.name.text === "forall",
        variables: node.variables.map(({ name, type }) => ({
          name,
          domain: { is: type?.text === "int" ? "integers" : "other" },
        })),
        guards: [],
        body: node.body,
      };
    default:
      return undefined;
  }
}

export const SCOPING: Profile["scoping"] = {
  declaring: ["variable", "type", "tagger", "function", "procedure"],
  between: ["declaration"],
};
