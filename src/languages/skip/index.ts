import type { Parsed } from "../../syntax/document";
import type { Checked, FrontEnd, Inputs } from "../front-end";
import { summarize } from "../profile";
import { checkDocument } from "./check";
import { typeText } from "./check/type-text";
import { known } from "./check/types";
import { EXAMPLES } from "./examples";
import { GUIDE, SCOPING } from "./guide";
import { compile } from "./run";
import { parse } from "./syntax";
import { LEXICON } from "./syntax/lexer";
import { OPERATORS } from "./syntax/operators";
import { type Expression, isExpression, type Item } from "./syntax/tree";

export const frontEnd: FrontEnd = {
  profile: {
    levels: summarize(OPERATORS),
    lexicon: LEXICON,
    examples: EXAMPLES,
    scoping: SCOPING,
    booleanType: "Bool",
  },
  table: OPERATORS,
  guide: GUIDE,
  parse,
  isExpression,
  check,
};

function check(parsed: Parsed, inputs: Inputs): Checked {
  const document = checkDocument(parsed as Parsed<Item>, inputs);
  const { types, world } = document.checker;
  return {
    problems: world.problems,
    typeOf: (node) => {
      const type = types.get(node);
      return type && known(type).kind !== "unknown" ? typeText(type) : undefined;
    },
    freeVariables: (node) =>
      (document.free.get(node as Expression) ?? []).map(({ local }) => ({
        name: local.name.text,
        type: typeText(local.type),
      })),
    obligations: async () => (await import("./prove")).obligationsOf(document, parsed.source),
    footprint: () => ({ uses: [], mutates: false, returns: false, undeclared: [] }),
    compile: (runtime) => compile(document, parsed.source, runtime),
  };
}
