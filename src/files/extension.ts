import { FileError } from "./decode";

/** The language that a file's extension names. */
export function languageOfFile<Language extends { extensions: string[] }>(
  name: string,
  languages: Language[],
): Language {
  const lower = name.toLowerCase();
  const language = languages.find(({ extensions }) => extensions.some((end) => lower.endsWith(end)));
  if (language) return language;
  const known = languages.flatMap(({ extensions }) => extensions).join(", ");
  throw new FileError(`Fixity cannot tell the language of \`${name}\`. It opens ${known} files.`);
}
