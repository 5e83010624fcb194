import type { InputTexts } from "../../analysis/inputs";
import { allTabs, reportSaving, thisTab } from "./storage";

/** A text in the editor, with where it came from. */
export interface Draft {
  language: string;
  source: string;
  inputs?: InputTexts;
  /** The fragment of the link that it began as. */
  link?: string;
  fileName?: string;
  /** Given at the first edit. A text that was only opened has none. */
  id?: string;
  /** The tab that saved it. No other tab writes to it. */
  tab?: string;
  savedAt?: number;
}

/** Past this many, the oldest goes. */
const CAPACITY = 100;
const PREFIX = "draft:";

const newId = (): string => crypto.getRandomValues(new BigUint64Array(1)).join();
const TAB = claimTab();

/** A reload keeps the tab's name. A duplicated tab finds it still in use, and takes a new one. */
function claimTab(): string {
  const stored = thisTab.read("tab");
  const name = typeof stored?.name === "string" && stored.inUse === false ? stored.name : newId();
  thisTab.write("tab", { name, inUse: true });
  addEventListener("pageshow", () => thisTab.write("tab", { name, inUse: true }));
  addEventListener("pagehide", () => thisTab.write("tab", { name, inUse: false }));
  return name;
}

/** The draft after an edit. Editing another tab's draft begins a new one. */
export function edited(draft: Draft, change: Pick<Draft, "source" | "inputs"> = draft): Draft {
  if (draft.id !== undefined && draft.tab === TAB) return { ...draft, ...change };
  savedDrafts()
    .slice(CAPACITY - 1)
    .forEach(forget);
  allTabs.remove(keyOf({ ...draft, id: undefined, tab: TAB }));
  return { ...draft, ...change, id: newId(), tab: TAB };
}

/** A text that is not this tab's own work is noted too, so that a reload shows it again. */
export function save(draft: Draft): void {
  const own = draft.tab === TAB ? draft : { ...draft, id: undefined, tab: TAB };
  if (own.id === undefined && own.link !== undefined) return;
  const write = (): boolean => allTabs.write(keyOf(own), { ...own, savedAt: Date.now() });
  reportSaving(write() || (makeRoom() && write()));
}

/** Gives up the texts that were only opened, never one that was typed. Tells whether there were any. */
function makeRoom(): boolean {
  const opened = savedDrafts().filter(({ id }) => id === undefined);
  opened.forEach(forget);
  return opened.length > 0;
}

export function forget(draft: Draft): void {
  allTabs.remove(keyOf(draft));
}

/** Newest first. */
export function savedDrafts(): Draft[] {
  const entries = allTabs.keys().flatMap((key) => (key.startsWith(PREFIX) ? [allTabs.read(key)] : []));
  return entries.filter((entry) => isDraft(entry)).sort((a, b) => (b.savedAt ?? 0) - (a.savedAt ?? 0));
}

/** What this tab last had in a language, or else what any tab last had. */
export function latestDraft(language: string): Draft | undefined {
  const drafts = savedDrafts().filter((draft) => draft.language === language);
  const latest = drafts.find(({ tab, link }) => tab === TAB && link === undefined) ?? drafts[0];
  return latest && { ...latest, link: undefined };
}

/** What the user last made of a link. */
export function editsOf(link: string): Draft | undefined {
  const drafts = savedDrafts().filter((draft) => draft.link === link);
  return drafts.find(({ tab }) => tab === TAB) ?? drafts[0];
}

function keyOf({ id, tab = TAB, language }: Draft): string {
  return PREFIX + (id ?? `${tab}:${language}`);
}

function isDraft(entry: unknown): entry is Draft {
  const { language, source, inputs } = (entry ?? {}) as Record<string, unknown>;
  const texts = [language, source, ...Object.values((inputs ?? {}) as Record<string, unknown>)];
  return inputs !== null && texts.every((text) => typeof text === "string");
}
