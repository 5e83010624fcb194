import type { Parsed } from "../../syntax/document";
import type { Checked, FrontEnd, Inputs } from "../front-end";
import { summarize } from "../profile";
import { check } from "./check";
import { EXAMPLES } from "./examples";
import { GUIDE, SCOPING } from "./guide";
import { isUnknown, type Type } from "./ir/types";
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
    contractWords: ["pre", "post", "contract_cases", "loop_invariant"],
    booleanType: "Boolean",
    isTestable: true,
  },
  table: OPERATORS,
  guide: GUIDE,
  parse,
  isExpression,
  inputKey: (name) => name.toLowerCase(),
  check: checked,
};

function checked(parsed: Parsed, inputs: Inputs, tracing: boolean): Checked {
  const model = check(parsed, inputs, tracing);
  return {
    problems: model.problems,
    typeOf: (node) => {
      const type = model.guessed.has(node) ? undefined : model.types.get(node);
      return type && nameOf(type);
    },
    freeVariables: (node) => {
      const { free = [], guessed } = model.steps.get(node) ?? {};
      return free.map((variable) => ({
        name: variable.name,
        type: variable.written ?? nameOf(variable.subtype.type),
        guessed: guessed?.has(variable),
      }));
    },
    footprint: (node) => model.steps.get(node)?.footprint,
    compile: (runtime) => new Linker(model, runtime),
    runnables: async () => (await import("./trials")).runnablesOf(model, parsed.source),
    navigator: async () => new (await import("./navigation")).SparkNavigator(model, parsed),
    obligations: async () => (await import("./prove")).obligationsOf(model, parsed),
  };
}

function nameOf(type: Type): string | undefined {
  return isUnknown(type) || type.category === "wildcard" ? undefined : type.name;
}
