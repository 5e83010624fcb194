import { isError } from "../../syntax/diagnostic";
import type { Parsed } from "../../syntax/document";
import type { Checked, FrontEnd, Inputs } from "../front-end";
import { summarize } from "../profile";
import { check } from "./check";
import { ANY, isGuess, nameOf } from "./check/types";
import { EXAMPLES } from "./examples";
import { GUIDE, SCOPING } from "./guide";
import { compile } from "./run";
import { parse } from "./syntax";
import { LEXICON } from "./syntax/lexer";
import { OPERATORS } from "./syntax/operators";
import { isExpression, type Item } from "./syntax/tree";

export const frontEnd: FrontEnd = {
  profile: {
    levels: summarize(OPERATORS),
    lexicon: LEXICON,
    examples: EXAMPLES,
    scoping: SCOPING,
    contractWords: ["requires", "ensures", "invariant"],
    booleanType: "bool",
    runNote:
      "A call runs the procedure's body and checks its contract. That tests this one run, and is not verification.",
  },
  table: OPERATORS,
  guide: GUIDE,
  parse,
  isExpression,
  inputKey: (name) => name.replace(/^old\((.*)\)$/, "old $1"),
  check: checked,
};

function checked(parsed: Parsed, inputs: Inputs): Checked {
  const model = check(parsed as Parsed<Item>, inputs);
  const errors = [...parsed.problems, ...model.problems].filter(isError);
  return {
    problems: model.problems,
    typeOf: (node) => {
      const type = model.types.get(node) ?? ANY;
      return isGuess(type) || nameOf(type) === ANY ? undefined : nameOf(type);
    },
    freeVariables: (node) =>
      Array.from(model.steps.get(node)?.free.keys() ?? [], ({ name, type }) => ({
        name,
        type: nameOf(type),
        guessed: isGuess(type),
      })),
    footprint: (node) => model.steps.get(node)?.footprint,
    compile: (runtime) => compile(model, runtime),
    runnables: async () => (await import("./trials")).runnablesOf(model),
    navigator: async () => (await import("./navigation")).navigatorOf(model, parsed),
    obligations: async () => (await import("./prove")).obligationsOf(model, parsed, errors),
  };
}
