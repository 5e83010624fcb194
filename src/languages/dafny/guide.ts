import { COMMON_SPELLINGS, type Guide, IMPLICATIONS, LOGIC_TRAPS } from "../guide";
import type { Profile } from "../profile";
import type { Quantifier } from "./syntax/tree";

export const GUIDE: Guide = {
  spellings: { ...COMMON_SPELLINGS, ...IMPLICATIONS },
  behaviours: { "/": "rounds so that the remainder is never negative", "%": "is never negative" },
  phrasebook: async () => (await import("./phrasebook")).PHRASEBOOK,
  traps: [
    ...LOGIC_TRAPS,
    {
      outer: ["+", "-", "*", "/", "%", "<<", ">>"],
      inner: ["&", "|", "^"],
      message: (outer, inner) => `\`${inner}\` binds tighter than \`${outer}\` in Dafny, unlike in C`,
    },
  ],
  quantifier: (node) => {
    if (node.kind !== "quantifier") return undefined;
    const { name, variables } = node as Quantifier;
    return { names: variables.map((variable) => variable.name.text), decisive: name.text === "exists" };
  },
};

export const SCOPING: Profile["scoping"] = {
  declaring: `variable,parameter,type parameter,constant,function,predicate,method,lemma,class
    trait,datatype,codatatype,constructor,type,newtype,iterator,module,import`.split(/,|\n\s*/),
  between: [
    "variables",
    "destructuring",
    "fields",
    "constructor pattern",
    "binding guard",
    "datatype",
    "codatatype",
  ],
};
