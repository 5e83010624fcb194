import type { Lexicon } from "../../../languages/profile";
import type { monaco } from "./monaco";

type Rule = monaco.languages.IMonarchLanguageRule;

/** Monarch reads `@name` in a pattern as a reference. */
const pattern = ({ source }: RegExp): string => source.replace(/@(?=[\w@])/g, "\\x40");
const literally = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

/** A Monarch tokenizer for any language. Words ignore case if the pattern for types does. */
export function tokenizerFor(lexicon: Lexicon): monaco.languages.IMonarchLanguage {
  const { keywords, constants, types, name, number, strings, longString, lineComment, blockComment } =
    lexicon;
  const words = {
    "@constants": "constant",
    [`$#~(?:${pattern(types)})`]: "type",
    "@keywords": "keyword",
    "@default": "identifier",
  };
  const root: Rule[] = [
    [`${literally(lineComment)}.*`, "comment"],
    ...when(blockComment, ({ open }) => [[literally(open), "comment", "@comment"]]),
    ...when(longString, ({ open }) => [[pattern(open), "string", "@string"]]),
    ...strings.map((string): Rule => [pattern(string), "string"]),
    [pattern(name), { cases: words }],
    // Both dots at once, or the `.2` of `1..2` would pass for a number.
    [/\.\.+/, ""],
    [pattern(number), "number"],
  ];
  const comment = when(blockComment, ({ open, close, nests }) => [
    [literally(close), "comment", "@pop"],
    [literally(open), nests ? { token: "comment", next: "@push" } : { token: "comment" }],
    [/[\w ]+|./, "comment"],
  ]);
  const string = when(longString, ({ content, close }) => [
    [pattern(content), "string"],
    [pattern(close), "string", "@pop"],
  ]);
  return {
    defaultToken: "",
    ignoreCase: types.ignoreCase,
    unicode: [name, number, ...strings].some((regex) => regex.unicode),
    keywords,
    constants,
    tokenizer: { root, comment, string },
  };
}

function when<T>(feature: T | undefined, rules: (feature: T) => Rule[]): Rule[] {
  return feature ? rules(feature) : [];
}
