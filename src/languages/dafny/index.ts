import { Assembler } from "../../machine/assembler";
import { Code } from "../../machine/code";
import type { FrontEnd } from "../front-end";
import { summarize } from "../profile";
import { EXAMPLES } from "./examples";
import { parse } from "./syntax";
import { LEXICON } from "./syntax/lexer";
import { OPERATORS } from "./syntax/operators";
import { isExpression } from "./syntax/tree";

export const frontEnd: FrontEnd = {
  profile: { levels: summarize(OPERATORS), lexicon: LEXICON, examples: EXAMPLES },
  table: OPERATORS,
  parse,
  isExpression,
  check: () => ({
    problems: [],
    typeOf: () => undefined,
    freeVariables: () => [],
    compile: () => ({
      entry: () => undefined,
      expression: (node) => {
        const assembler = new Assembler(new Code("", node));
        assembler.fault("unknown", "Dafny is only parsed so far", node);
        return assembler.code;
      },
      show: () => ({ text: "", complete: true }),
    }),
  }),
};
