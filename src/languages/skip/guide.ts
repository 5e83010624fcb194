import { COMMON_SPELLINGS, type Guide } from "../guide";
import type { Profile } from "../profile";

export const GUIDE: Guide = {
  spellings: COMMON_SPELLINGS,
  behaviours: { "/": "rounds toward zero", "%": "has the sign of its left operand" },
  phrasebook: async () => (await import("./phrasebook")).PHRASEBOOK,
  traps: [],
};

export const SCOPING: Profile["scoping"] = {
  declaring: `binding,parameter,name pattern,type parameter,function,constant,type,class,trait
    child,module`.split(/,|\n\s*/),
  between: [
    "statement",
    "binary",
    "tuple target",
    "tuple pattern",
    "class pattern",
    "constructor",
    "children",
  ],
};
