/** What a link carries. */
export interface ShareLink {
  language: string;
  source: string;
  /** The further keys, such as `view`. */
  extras: Record<string, string>;
}

/** The most text that a link or a file may hold, in bytes. */
export const SIZE_LIMIT = 4_000_000;

/** Says, in words for the user, why a link cannot be opened. */
export class LinkError extends Error {}

/** The fragment of a link in the readable format, which needs no compression. */
export function plainFragment({ language, source, extras }: ShareLink): string {
  const keys = new URLSearchParams({ lang: language, ...extras });
  // Unlike encodeURIComponent, this survives half a surrogate pair.
  const text = new URLSearchParams({ src: source }).toString().replaceAll("+", "%20");
  return `#${keys.toString()}&${text}`;
}
