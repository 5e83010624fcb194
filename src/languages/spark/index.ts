import type { Parsed } from "../../syntax/document";
import type { Checked, FrontEnd, Inputs } from "../front-end";
import { summarize } from "../profile";
import { check } from "./check";
import { isUnknown } from "./check/types";
import { EXAMPLES } from "./examples";
import { GUIDE, SCOPING } from "./guide";
import { Linker } from "./run/linker";
import { parse } from "./syntax";
import { LEXICON } from "./syntax/lexer";
import { OPERATORS } from "./syntax/operators";
import { isExpression } from "./syntax/tree";

export const frontEnd: FrontEnd = {
  profile: {
    levels: summarize(OPERATORS),
    lexicon: LEXICON,
    examples: EXAMPLES,
    scoping: SCOPING,
    booleanType: "Boolean",
  },
  table: OPERATORS,
  guide: GUIDE,
  parse,
  isExpression,
  check: checked,
};

function checked(parsed: Parsed, inputs: Inputs, tracing: boolean): Checked {
  const model = check(parsed, inputs, tracing);
  return {
    problems: model.problems,
    typeOf: (node) => {
      const type = model.types.get(node);
      return !type || isUnknown(type) || type.category === "wildcard" ? undefined : type.name;
    },
    freeVariables: (node) =>
      (model.expressions.get(node)?.free ?? []).map(({ name, subtype, written }) => ({
        name,
        type: written ?? subtype.type.name,
      })),
    footprint: () => ({ uses: [], mutates: false, returns: false, undeclared: [] }),
    compile: (runtime) => new Linker(model, runtime),
    obligations: async () => (await import("./prove")).obligationsOf(model, parsed.source),
  };
}
