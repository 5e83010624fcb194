import { type LanguageEntry, LANGUAGES } from "../../worker/languages";

export function languageNamed(id: string | null | undefined): LanguageEntry | undefined {
  return LANGUAGES.find((language) => language.id === id);
}

/** Says so if there is no such language. */
export function missingLanguage(id: string): string | undefined {
  if (languageNamed(id)) return undefined;
  const known = LANGUAGES.map((language) => `\`${language.id}\``).join(", ");
  return `This version of Fixity has no language \`${id.slice(0, 40)}\`. It has ${known}.`;
}
