import type { Parsed } from "../../syntax/document";
import type { Checked, FrontEnd, Inputs } from "../front-end";
import { summarize } from "../profile";
import { checkDocument } from "./check";
import { known } from "./check/types";
import { restsOnGuess } from "./check/types/substitution";
import { typeText } from "./check/types/text";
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
    contractWords: [],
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
  const { checker, topLevel, footprints } = document;
  return {
    problems: checker.environment.problems,
    typeOf: (node) => {
      const type = checker.types.get(node);
      return type && known(type).kind !== "unknown" && !restsOnGuess(type) ? typeText(type) : undefined;
    },
    freeVariables: (step) => topLevel.freeVariables(step),
    footprint: (step) => footprints.get(step),
    runnables: async () => (await import("./trials")).runnablesOf(checker.environment),
    navigator: async () => (await import("./navigation")).navigatorOf(document),
    obligations: async () => (await import("./prove")).obligationsOf(document),
    compile: (runtime) => compile(document, runtime),
  };
}
