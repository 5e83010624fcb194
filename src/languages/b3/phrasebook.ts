import type { SyntaxNode } from "../../syntax/node";
import { type Idiom, integerBinder, type Phrasebook } from "../phrasebook";
import type { Expression } from "./syntax/tree";

export const PHRASEBOOK: Phrasebook = {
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
