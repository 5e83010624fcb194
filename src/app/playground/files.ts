import { decodeFile, FileError } from "../../files/decode";
import { languageOfFile } from "../../files/extension";
import { SIZE_LIMIT } from "../../links";
import { LANGUAGES } from "../../worker/languages";
import { languageNamed } from "../state/languages";
import { dismiss, notify } from "../state/notices";
import { saveFile } from "../ui/save-file";
import { currentDraft, open } from "./session";

export const EXTENSIONS = LANGUAGES.flatMap(({ extensions }) => extensions);

/** Opens the first of the files that were picked or dropped. */
export async function openFiles(files: FileList | null | undefined): Promise<void> {
  const [file, ...others] = files ?? [];
  if (!file) return;
  try {
    const { id } = languageOfFile(file.name, LANGUAGES);
    const { text, warning } = decodeFile(file.name, await bytesOf(file));
    open({ language: id, source: text, fileName: file.name }, `Opened \`${file.name}\`.`);
    const message = warning ?? (others.length > 0 && "Fixity opens one file at a time, and took the first.");
    if (message) notify("input", { tone: "warning", message });
    else dismiss("input");
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    notify("input", { tone: "error", message: error.message });
  }
}

async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size > SIZE_LIMIT) {
    throw new FileError(
      `\`${file.name}\` is larger than ${SIZE_LIMIT / 1e6} MB, the most that Fixity opens.`,
    );
  }
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch (cause) {
    throw new FileError(`The browser could not read \`${file.name}\`.`, { cause });
  }
}

export function download(): void {
  const { language, source, fileName } = currentDraft();
  const name = fileName ?? `fixity${languageNamed(language)?.extensions[0] ?? ".txt"}`;
  saveFile(name, new Blob([source], { type: "application/octet-stream" }));
}
