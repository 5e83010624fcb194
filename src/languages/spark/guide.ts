import { COMMON_SPELLINGS, type Guide } from "../guide";
import type { Profile } from "../profile";
import type { Quantifier } from "./syntax/tree";

export const GUIDE: Guide = {
  spellings: {
    ...COMMON_SPELLINGS,
    remainder: ["mod", "rem"],
    not: ["not"],
    and: ["and then", "and"],
    or: ["or else", "or"],
    equal: ["="],
    unequal: ["/="],
  },
  behaviours: {
    "/": "rounds toward zero",
    mod: "has the sign of its right operand",
    rem: "has the sign of its left operand",
  },
  phrasebook: async () => (await import("./phrasebook")).PHRASEBOOK,
  traps: [
    {
      outer: ["-"],
      prefix: true,
      inner: ["mod"],
      message: () => "The sign applies to the result of `mod`, not to its left operand",
    },
  ],
  quantifier: (node) => {
    if (node.kind !== "quantifier") return undefined;
    const { iterator, all } = node as Quantifier;
    return { names: [iterator.name.text], decisive: !all };
  },
};

export const SCOPING: Profile["scoping"] = {
  declaring: [
    "object",
    "iterator",
    "type declaration",
    "subtype declaration",
    "function",
    "procedure",
    "package",
  ],
  between: ["package"],
};
