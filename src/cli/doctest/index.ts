import { readdir, readFile, stat } from "node:fs/promises";
import { extname, join } from "node:path";
import { BLOCK_NAMES } from "../../analysis/registry";
import { decodeFile } from "../../files/decode";
import { blockLanguage } from "../../links/blocks";
import { counted } from "../../syntax/diagnostic";
import { printable } from "../format";
import { UsageError } from "../usage";
import { liveBlocks, type PageOptions } from "./blocks";
import { type Miss, missesIn } from "./check";
import { markdownBlocks } from "./markdown";
import type { RawBlock } from "./marks";
import { rstBlocks } from "./rst";
import { applyUpdates } from "./update";

const READERS: Record<string, ((text: string) => RawBlock[]) | undefined> = {
  ".md": markdownBlocks,
  ".markdown": markdownBlocks,
  ".mdx": markdownBlocks,
  ".rst": rstBlocks,
};

const readerFor = (path: string): ((text: string) => RawBlock[]) | undefined =>
  READERS[extname(path).toLowerCase()];

interface DoctestOptions extends PageOptions {
  update?: boolean;
}

interface Tally {
  checked: number;
  skipped: number;
  missed: number;
  updated: number;
}

/** `fixity doctest`. Returns the exit status. */
export async function doctest(paths: string[], options: DoctestOptions): Promise<number> {
  if (paths.length === 0)
    throw new UsageError("doctest needs a Markdown or reStructuredText file, or a folder of them.");
  if (options.language !== undefined && !blockLanguage("", options.language, BLOCK_NAMES))
    throw new UsageError(
      `There is no language "${options.language}". There is: ${Object.keys(BLOCK_NAMES).join(", ")}.`,
    );
  const files = new Set((await Promise.all(paths.map(filesAt))).flat());
  const tally = { checked: 0, skipped: 0, missed: 0, updated: 0 };
  for (const path of files) await checkFile(path, options, tally);
  const { checked, skipped, missed, updated } = tally;
  const counts = [
    `${missed} missed`,
    skipped > 0 && `${skipped} skipped`,
    updated > 0 && `${updated} updated`,
  ];
  console.log(
    `${counted(checked, "block")} in ${counted(files.size, "file")}: ${counts.filter(Boolean).join(", ")}`,
  );
  return missed > 0 ? 1 : 0;
}

async function filesAt(path: string): Promise<string[]> {
  const found = await stat(path).catch(() => undefined);
  if (!found) throw new UsageError(`There is no file or folder "${path}".`);
  if (found.isDirectory()) return filesIn(path);
  if (!readerFor(path))
    throw new UsageError(`doctest reads ${Object.keys(READERS).join(", ")} files, and "${path}" is none.`);
  return [path];
}

/** It follows no link to a folder, and leaves out hidden ones and installed packages. */
async function filesIn(folder: string): Promise<string[]> {
  const entries = (await readdir(folder, { withFileTypes: true })).filter(
    ({ name }) => !name.startsWith(".") && name !== "node_modules",
  );
  const files: string[] = [];
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) files.push(...(await filesIn(path)));
    else if (readerFor(path)) files.push(path);
  }
  return files;
}

async function checkFile(path: string, options: DoctestOptions, tally: Tally): Promise<void> {
  const { text, warning } = decodeFile(path, await readFile(path));
  if (warning) console.error(`fixity: ${warning}`);
  const blocks = liveBlocks(readerFor(path)?.(text) ?? [], options);
  const misses: (Miss & { isEscaped?: boolean })[] = [];
  for (const block of blocks) {
    tally[block.isSkipped ? "skipped" : "checked"]++;
    if (!block.isSkipped)
      misses.push(...(await missesIn(block)).map((miss) => ({ ...miss, isEscaped: block.isEscaped })));
  }
  const updates = misses.flatMap((miss) =>
    options.update && miss.update ? [{ ...miss, ...miss.update, miss }] : [],
  );
  const unplaced = updates.length > 0 ? await applyUpdates(path, updates) : [];
  const updated = new Set(updates.filter((update) => !unplaced.includes(update)).map(({ miss }) => miss));
  for (const miss of misses) {
    tally[updated.has(miss) ? "updated" : "missed"]++;
    console.log(
      printable(
        `${path}:${miss.line + 1}: ${updated.has(miss) ? `Updated to \`${miss.update?.value ?? ""}\`` : miss.message}`,
      ),
    );
  }
}
