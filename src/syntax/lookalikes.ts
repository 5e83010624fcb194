import { error, type Problem, replacement } from "./diagnostic";

/** What a character stands for when each language spells it differently. */
// prettier-ignore
export type MathSign =
  | "not equal" | "and" | "or" | "not" | "implies" | "follows from" | "equivalent" | "for all" | "exists" | "such that"
  | "in" | "not in" | "arrow";

interface Lookalike {
  name: string;
  /** What to type instead, where all languages agree. */
  plain?: string;
  meaning?: MathSign;
}

const space = (name: string): Lookalike => ({ name, plain: " " });
const invisible = (name: string): Lookalike => ({ name, plain: "" });

/** Characters that come along when code is copied from a PDF or a web page. */
const LOOKALIKES = new Map<string, Lookalike>([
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
  ["⩽", { name: "less-or-equal sign", plain: "<=" }],
  ["⩾", { name: "greater-or-equal sign", plain: ">=" }],
  ["≔", { name: "colon-equals sign", plain: ":=" }],
  ["∷", { name: "double colon", plain: "::" }],
  ["′", { name: "prime", plain: "'" }],
  ["≠", { name: "not-equal sign", meaning: "not equal" }],
  ["∧", { name: "logical-and sign", meaning: "and" }],
  ["∨", { name: "logical-or sign", meaning: "or" }],
  ["¬", { name: "not sign", meaning: "not" }],
  ["⇒", { name: "implication arrow", meaning: "implies" }],
  ["⟹", { name: "implication arrow", meaning: "implies" }],
  ["⇐", { name: "reverse implication arrow", meaning: "follows from" }],
  ["⟸", { name: "reverse implication arrow", meaning: "follows from" }],
  ["→", { name: "arrow", meaning: "arrow" }],
  ["⇔", { name: "equivalence arrow", meaning: "equivalent" }],
  ["⟺", { name: "equivalence arrow", meaning: "equivalent" }],
  ["∀", { name: "for-all sign", meaning: "for all" }],
  ["∃", { name: "there-exists sign", meaning: "exists" }],
  ["∈", { name: "element-of sign", meaning: "in" }],
  ["∉", { name: "not-element-of sign", meaning: "not in" }],
  ["•", { name: "bullet", meaning: "such that" }],
  ["∙", { name: "bullet", meaning: "such that" }],
]);

const CURLY_QUOTED = /[“”„][^“”"\r\n]{0,1000}[“”"]|[‘’]\\?[^\r\n][‘’']/uy;
const BATCH = "Replace all typeset characters";

/** A look-alike in a text, and the plain text that it stands for. */
export interface FoundLookalike {
  problem: Problem;
  plain: string;
}

interface Spellings {
  language: string;
  spellings: Partial<Record<MathSign, string>>;
}

export function lookalikeAt(source: string, start: number, rules: Spellings): FoundLookalike | undefined {
  const character = source.charAt(start);
  const lookalike = LOOKALIKES.get(character);
  const spelling = lookalike?.meaning ? rules.spellings[lookalike.meaning] : lookalike?.plain;
  if (!lookalike || spelling === undefined) return undefined;
  const what = `${lookalike.name} (${codePointName(character)})`;
  if (lookalike.plain?.trim() === "") return invisibleRun(source, start, what, spelling);

  CURLY_QUOTED.lastIndex = start;
  const isQuoted = CURLY_QUOTED.test(source);
  const end = isQuoted ? CURLY_QUOTED.lastIndex : start + 1;
  const plain = isQuoted ? spelling + source.slice(start + 1, end - 1) + spelling : spelling;
  const written = spelling === "" ? "nothing" : `\`${spelling}\``;
  const fix = replacement({ start, end }, isQuoted ? plain : padded(plain, source, start));
  const message = `${rules.language} writes ${written} for the ${what} \`${character}\``;
  return { problem: error("syntax", fix, { message, fixes: [fix], batch: BATCH }), plain };
}

function invisibleRun(source: string, start: number, what: string, spelling: string): FoundLookalike {
  let end = start;
  while (source[end] === source[start]) end++;
  const plain = spelling.repeat(end - start);
  const fix = { start, end, text: plain, title: plain ? "Use plain white space" : "Remove it" };
  const message = `The text has an invisible character here: ${what}`;
  return { problem: error("syntax", fix, { message, fixes: [fix], batch: BATCH }), plain };
}

/** A word that replaces a sign must not run into its neighbours, and nor must they run into each other. */
function padded(word: string, source: string, at: number): string {
  if (word === "") return " ";
  if (!/\w$/.test(word)) return word;
  const before = /[^\s([{]/.test(source.charAt(at - 1)) ? " " : "";
  const after = /\S/.test(source.charAt(at + 1)) ? " " : "";
  return before + word + after;
}

/** "U+2264" */
export function codePointName(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
}
