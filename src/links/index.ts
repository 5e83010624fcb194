import { checksum, compress, decompress } from "./compression";
import { type ShareLink, LinkError, SIZE_LIMIT } from "./link";
import { type Decoded, decodePercents } from "./percent";

export { inputsAsExtras, inputsInExtras } from "./inputs";
export { type ShareLink, LinkError, plainFragment, SIZE_LIMIT } from "./link";

export interface OpenedLink extends ShareLink {
  /** Code stands between backticks. */
  warning?: string;
}

const VERSION = 1;
const OWN_KEYS = ["v", "lang", "z", "sum"];
const DAMAGED = "This link is cut off or damaged. Ask for it again, and copy it whole.";

/** The fragment that Share writes. */
export async function encodeLink({ language, source, extras }: ShareLink): Promise<string> {
  const bytes = new TextEncoder().encode(source);
  if (bytes.length > SIZE_LIMIT) throw tooLarge("This text is");
  const own = { v: String(VERSION), lang: language, z: await compress(bytes), sum: checksum(bytes) };
  return `#${new URLSearchParams({ ...own, ...extras }).toString()}`;
}

/** Returns nothing for a fragment that is not meant as a link, and throws a `LinkError` for a bad one. */
export async function decodeLink(fragment: string): Promise<OpenedLink | undefined> {
  const [, head = "", typed] = /^#?(.*?)(?:(?:&|(?<=^#?))src=(.*))?$/s.exec(fragment) ?? [];
  const keys = new URLSearchParams(head);
  if (typed === undefined && !OWN_KEYS.some((key) => keys.has(key))) return undefined;
  checkVersion(keys.get("v"));

  const content = typed === undefined ? { source: await inflate(keys) } : readTyped(typed);
  const language = keys.get("lang");
  if (!language) throw new LinkError("This link does not say which language it is in: it has no `lang=`.");
  const extras = Object.fromEntries([...keys].filter(([key]) => !OWN_KEYS.includes(key)));
  return { language, extras, ...content };
}

function checkVersion(version: string | null): void {
  if (version === null || version === String(VERSION)) return;
  if (!(Number(version) > VERSION)) throw new LinkError(DAMAGED);
  throw new LinkError(
    "This link was made by a newer version of Fixity. Reload the page to look for an update.",
  );
}

async function inflate(keys: URLSearchParams): Promise<string> {
  const data = keys.get("z");
  if (!data) throw new LinkError(DAMAGED);
  try {
    const bytes = await decompress(data, SIZE_LIMIT);
    if (!bytes) throw tooLarge("This link's text is");
    if (keys.has("sum") && keys.get("sum") !== checksum(bytes)) throw new LinkError(DAMAGED);
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch (error) {
    throw error instanceof LinkError ? error : new LinkError(DAMAGED, { cause: error });
  }
}

function readTyped(typed: string): Pick<OpenedLink, "source" | "warning"> {
  const { text, doubtful } = decodePercents(typed);
  return doubtful ? { source: text, warning: warnOf(doubtful) } : { source: text };
}

function warnOf({ escape, character }: NonNullable<Decoded["doubtful"]>): string {
  const reading = /\w/.test(character) ? `\`${character}\`` : "a control character";
  return `The link's \`${escape}\` was read as ${reading}. For the operator \`%\`, write \`%25${escape.slice(1)}\`.`;
}

function tooLarge(subject: string): LinkError {
  return new LinkError(`${subject} larger than ${SIZE_LIMIT / 1e6} MB, the most that a link may hold.`);
}
