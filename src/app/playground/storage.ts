import { dismiss, notify } from "../state/notices";

/** Of the shape of stored data. Entries of another version are left alone. */
const VERSION = 1;
const PREFIX = "fixity:";

/** Browser storage that never throws. */
class SafeStorage {
  constructor(private readonly name: "localStorage" | "sessionStorage") {}

  read(key: string): Record<string, unknown> | undefined {
    const entry = this.attempt((storage): unknown => JSON.parse(storage.getItem(PREFIX + key) ?? "null"));
    const isOurs =
      typeof entry === "object" && entry !== null && "version" in entry && entry.version === VERSION;
    return isOurs ? entry : undefined;
  }

  /** Tells whether it worked. */
  write(key: string, entry: object): boolean {
    const json = JSON.stringify({ version: VERSION, ...entry });
    const isWritten = this.attempt((storage) => {
      storage.setItem(PREFIX + key, json);
      return true;
    });
    return isWritten ?? false;
  }

  remove(key: string): void {
    this.attempt((storage) => storage.removeItem(PREFIX + key));
  }

  keys(): string[] {
    const keys = this.attempt((storage) => Object.keys(storage)) ?? [];
    return keys.filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length));
  }

  private attempt<T>(act: (storage: Storage) => T): T | undefined {
    try {
      return act(window[this.name]);
    } catch {
      return undefined;
    }
  }
}

export const allTabs = new SafeStorage("localStorage");
export const thisTab = new SafeStorage("sessionStorage");

let wasSaved = true;

/** Tells the user when saving stops working, once, and takes that back when it works again. */
export function reportSaving(isSaved: boolean): void {
  if (isSaved === wasSaved) return;
  wasSaved = isSaved;
  const message =
    "Your text is not being saved: this browser's storage is blocked or full. Share or download it to keep it.";
  if (isSaved) dismiss("storage");
  else notify("storage", { tone: "warning", message });
}
