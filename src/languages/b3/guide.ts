import { COMMON_SPELLINGS, type Guide, IMPLICATIONS, LOGIC_TRAPS } from "../guide";
import type { Profile } from "../profile";
import type { Quantifier } from "./syntax/tree";

export const GUIDE: Guide = {
  spellings: { ...COMMON_SPELLINGS, ...IMPLICATIONS, divide: ["div"], remainder: ["mod"] },
  behaviours: { div: "rounds so that the remainder is never negative", mod: "is never negative" },
  phrasebook: async () => (await import("./phrasebook")).PHRASEBOOK,
  traps: LOGIC_TRAPS,
  quantifier: (node) => {
    if (node.kind !== "quantifier") return undefined;
    const { name, variables } = node as Quantifier;
    return { names: variables.map((variable) => variable.name.text), decisive: name.text === "exists" };
  },
};

export const SCOPING: Profile["scoping"] = {
  declaring: ["variable", "type", "tagger", "function", "procedure"],
  between: ["declaration"],
};
