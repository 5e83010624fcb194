import type { Parsed } from "../../syntax/document";
import type { Checked, FrontEnd, Inputs } from "../front-end";
import { summarize } from "../profile";
import { check } from "./check";
import { ANY, nameOf } from "./check/model";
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
    booleanType: "bool",
  },
  table: OPERATORS,
  guide: GUIDE,
  parse,
  isExpression,
  check: checked,
};

function checked(parsed: Parsed, inputs: Inputs): Checked {
  const model = check(parsed as Parsed<Item>, inputs);
  const sound = parsed.problems.length + model.problems.length === 0;
  return {
    problems: model.problems,
    typeOf: (node) => (model.typeOf(node) === ANY ? undefined : model.typeOf(node)),
    freeVariables: (node) =>
      Array.from(model.freeVariables.get(node as Expression)?.keys() ?? [], ({ name, type }) => ({
        name,
        type: nameOf(type),
      })),
    compile: (runtime) => compile(model, runtime),
    obligations: async () => (await import("./prove")).obligationsOf(model, sound),
  };
}
