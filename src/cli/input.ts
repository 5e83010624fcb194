import { readFile, stat } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import type { Language } from "../analysis";
import { LANGUAGES } from "../analysis/registry";
import { decodeFile, withPlainLineEnds } from "../files/decode";
import { languageOfFile } from "../files/extension";
import { UsageError } from "./usage";

export interface InputOptions {
  path?: string;
  expression?: string;
  language?: string;
}

export interface Input {
  /** For messages. */
  name: string;
  source: string;
  language: Language;
}

/** The text from `-e`, a file or standard input. */
export async function readInput({ path, expression, language: chosen }: InputOptions): Promise<Input> {
  if (path !== undefined && expression !== undefined)
    throw new UsageError("Give a file or -e TEXT, not both.");
  const file = path === "-" ? undefined : path;
  if (file !== undefined) await requireFile(file);
  const language = languageFor(file, chosen);
  if (expression !== undefined) return { name: "<text>", source: withPlainLineEnds(expression), language };

  const name = file ?? "<stdin>";
  if (file === undefined && process.stdin.isTTY) console.error("Reading standard input. End it with Ctrl+D.");
  const { text, warning } = decodeFile(
    name,
    await (file === undefined ? buffer(process.stdin) : readFile(file)),
  );
  if (warning) console.error(`fixity: ${warning}`);
  return { name, source: text, language };
}

async function requireFile(path: string): Promise<void> {
  const found = await stat(path).catch(() => undefined);
  if (!found) throw new UsageError(`There is no file "${path}". To give text instead, put -e before it.`);
  if (found.isDirectory()) throw new UsageError(`"${path}" is a folder, not a file.`);
}

function languageFor(file: string | undefined, chosen: string | undefined): Language {
  const fallback = (): string | undefined =>
    (file === undefined ? LANGUAGES[0] : languageOfFile(file, LANGUAGES))?.id;
  const id = chosen?.toLowerCase() ?? fallback();
  const ids = LANGUAGES.map((language) => language.id);
  if (id !== undefined && ids.includes(id)) return id as Language;
  throw new UsageError(`There is no language "${chosen ?? ""}". There is: ${ids.join(", ")}.`);
}
