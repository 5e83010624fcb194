import { isUtf8 } from "node:buffer";
import { chmod, readFile, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { UsageError } from "../usage";

interface Update {
  /** From 0. */
  line: number;
  stated: string;
  value: string;
  isEscaped?: boolean;
}

/** Rewrites stated values, and leaves every other byte as it is. Gives the updates that it could not place. */
export async function applyUpdates<T extends Update>(path: string, updates: T[]): Promise<T[]> {
  const bytes = await readFile(path);
  if (!isUtf8(bytes) || bytes.includes(0))
    throw new UsageError(`--update rewrites only UTF-8, and "${path}" is not.`);
  // The line ends stay in the list, at the odd places.
  const pieces = bytes.toString().split(/(\r\n?|\n)/);
  const unplaced = updates.filter((update) => {
    const rewritten = withValue(pieces[2 * update.line] ?? "", update);
    if (rewritten !== undefined) pieces[2 * update.line] = rewritten;
    return rewritten === undefined;
  });
  if (unplaced.length < updates.length) await replaceFile(await realpath(path), pieces.join(""));
  return unplaced;
}

function withValue(line: string, { stated, value, isEscaped }: Update): string | undefined {
  const escape = (text: string): string =>
    isEscaped ? text.replaceAll("&", "&amp;").replaceAll("<", "&lt;") : text;
  const ending = isEscaped ? /\s*(<\/(code|pre|fixity-snippet)>\s*)*$/ : /\s*$/;
  const end = line.search(ending);
  const head = line.slice(0, end - escape(stated).length);
  if (!line.startsWith(escape(stated), head.length) || !/=(>|&gt;)\s*$/.test(head)) return undefined;
  return `${head}${stated === "" ? " " : ""}${escape(value)}${line.slice(end)}`;
}

/** A full disk must not leave half a manual behind. */
async function replaceFile(path: string, text: string): Promise<void> {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    await writeFile(draft, text);
    await chmod(draft, (await stat(path)).mode);
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
}
