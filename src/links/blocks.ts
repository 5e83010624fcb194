// What the marks on a manual's code blocks mean, to `embed.js` and to `fixity doctest` alike.

/** What a generator calls a block whose author has named no language. */
const UNNAMED = ["", "text", "default", "plaintext", "txt", "none"];

export function isLanguageName(name: string): boolean {
  return !UNNAMED.includes(name.toLowerCase());
}

/**
 * The id of a block's language, or nothing if Fixity does not have it.
 * @param name What the block says itself.
 * @param fallback What `data-fixity-language` says around it.
 */
export function blockLanguage(
  name: string,
  fallback: string | null | undefined,
  names: Record<string, string[]>,
): string | undefined {
  const wanted = (isLanguageName(name) ? name : (fallback ?? "")).toLowerCase();
  return Object.keys(names).find((id) => names[id]?.includes(wanted));
}

/** An empty block or a grammar's rule is no example, whatever language a manual gives it. It is live only if marked so. */
export function isExample(source: string): boolean {
  return source !== "" && !/^\S+\s*::=/.test(source);
}

/** What a block that continues another is read below. */
export function continuedPrelude(before: { prelude: string; source: string }): string {
  return before.prelude ? `${before.prelude}\n\n${before.source}` : before.source;
}

/** Without the indentation that code has from the markup around it. */
export function dedent(text: string): string {
  const lines = text
    .replace(/^\s*\n/, "")
    .trimEnd()
    .split("\n");
  const indents = lines.map((line) => line.search(/[^ \t]/)).filter((indent) => indent >= 0);
  const indent = indents.reduce((least, next) => Math.min(least, next), Infinity);
  return lines.map((line) => line.slice(indent)).join("\n");
}
