/** What a character stands for when each language spells it differently. */
export type Meaning =
  "not equal" | "and" | "or" | "not" | "implies" | "equivalent" | "for all" | "exists" | "in";

export interface Lookalike {
  name: string;
  /** What to type instead, where all languages agree. */
  plain?: string;
  meaning?: Meaning;
}

const space = (name: string): Lookalike => ({ name, plain: " " });
const invisible = (name: string): Lookalike => ({ name, plain: "" });

/** Characters that come along when code is copied from a PDF or a web page. */
export const LOOKALIKES = new Map<string, Lookalike>([
  ["\u00a0", space("non-breaking space")],
  ["\u202f", space("narrow non-breaking space")],
  ["\u2002", space("en space")],
  ["\u2003", space("em space")],
  ["\u2007", space("figure space")],
  ["\u2009", space("thin space")],
  ["\u200a", space("hair space")],
  ["\u3000", space("ideographic space")],
  ["\u200b", invisible("zero-width space")],
  ["\u200c", invisible("zero-width non-joiner")],
  ["\u200d", invisible("zero-width joiner")],
  ["\u200e", invisible("left-to-right mark")],
  ["\u200f", invisible("right-to-left mark")],
  ["\u2060", invisible("word joiner")],
  ["\ufeff", invisible("zero-width non-breaking space")],
  ["\u00ad", invisible("soft hyphen")],
  ["\u2028", { name: "line separator", plain: "\n" }],
  ["\u2029", { name: "paragraph separator", plain: "\n" }],
  ["“", { name: "curly quote", plain: '"' }],
  ["”", { name: "curly quote", plain: '"' }],
  ["„", { name: "curly quote", plain: '"' }],
  ["‘", { name: "curly quote", plain: "'" }],
  ["’", { name: "curly quote", plain: "'" }],
  ["\u2010", { name: "typographic hyphen", plain: "-" }],
  ["\u2011", { name: "non-breaking hyphen", plain: "-" }],
  ["–", { name: "en dash", plain: "-" }],
  ["—", { name: "em dash", plain: "-" }],
  ["−", { name: "Unicode minus sign", plain: "-" }],
  ["×", { name: "multiplication sign", plain: "*" }],
  ["∗", { name: "asterisk operator", plain: "*" }],
  ["≤", { name: "less-or-equal sign", plain: "<=" }],
  ["≥", { name: "greater-or-equal sign", plain: ">=" }],
  ["≠", { name: "not-equal sign", meaning: "not equal" }],
  ["∧", { name: "logical-and sign", meaning: "and" }],
  ["∨", { name: "logical-or sign", meaning: "or" }],
  ["¬", { name: "not sign", meaning: "not" }],
  ["⇒", { name: "implication arrow", meaning: "implies" }],
  ["⟹", { name: "implication arrow", meaning: "implies" }],
  ["⇔", { name: "equivalence arrow", meaning: "equivalent" }],
  ["⟺", { name: "equivalence arrow", meaning: "equivalent" }],
  ["∀", { name: "for-all sign", meaning: "for all" }],
  ["∃", { name: "there-exists sign", meaning: "exists" }],
  ["∈", { name: "element-of sign", meaning: "in" }],
]);

/** "U+2264" */
export function codePointName(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
}
