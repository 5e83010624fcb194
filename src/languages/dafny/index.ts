import type { Parsed } from "../../syntax/document";
import type { Checked, FrontEnd, Inputs } from "../front-end";
import { summarize } from "../profile";
import { check } from "./check";
import type { Type } from "./check/types";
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
    contractWords: ["requires", "ensures", "invariant"],
    booleanType: "bool",
    isTestable: true,
    runNote: "Contracts are checked as the program runs. That tests this one run, and is not verification.",
  },
  table: OPERATORS,
  guide: GUIDE,
  parse,
  isExpression,
  check: checked,
};

function checked(parsed: Parsed, inputs: Inputs): Checked {
  const model = check(parsed as Parsed<Item>, inputs);
  return {
    problems: model.problems,
    typeOf: (node) =>
      model.guessed.has(node) ? undefined : textOf(model.types.get(node) ?? model.locals.get(node)?.type),
    freeVariables: (node) => {
      const facts = model.steps.get(node);
      return Array.from(facts?.free.keys() ?? [], (local) => {
        const guessed = model.guessed.has(local);
        return {
          name: local.name,
          type: guessed && facts?.isUntyped ? undefined : textOf(local.type),
          guessed,
        };
      });
    },
    footprint: (node) => model.steps.get(node)?.footprint,
    compile: (runtime) => compile(model, runtime),
    runnables: async () => (await import("./trials")).runnablesOf(model),
    navigator: async () => (await import("./navigation")).navigatorOf(model),
    obligations: async () => (await import("./prove")).obligationsOf(model, parsed.source),
  };
}

function textOf(type: Type | undefined): string | undefined {
  const text = type && typeText(type);
  return text === "?" ? undefined : text;
}
