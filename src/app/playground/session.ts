import { shallow } from "zustand/shallow";
import { inputsInExtras } from "../../links";
import type { Span } from "../../syntax/span";
import { LANGUAGES } from "../../worker/languages";
import { languageNamed } from "../state/languages";
import { readAddress } from "../state/links";
import { dismiss, notify } from "../state/notices";
import { showTab } from "../state/tabs";
import { caretAt, load, NO_INPUTS, useWorkspace, type Workspace } from "../state/workspace";
import { type Draft, edited, editsOf, latestDraft, save } from "./drafts";
import { allTabs, thisTab } from "./storage";

/** A text up to this long is saved at every keystroke, and a longer one when typing pauses. */
const SAVE = { length: 20_000, pauseMs: 400 };

/** The draft in the editor. */
let current: Draft = { language: "", source: "" };
/** The draft that each language had when the user left it, which holds even where nothing can be stored. */
const leftOff = new Map<string, Draft>();
/** Where the browser's Back button leads from a pasted link. */
let beforeLinks: Draft | undefined;
/** The editor waits for its language's first example. */
let awaitsGreeting = false;
let pendingSave: ReturnType<typeof setTimeout> | undefined;

export function currentDraft(): Draft {
  return current;
}

/** Shows the link in the address bar, or else the last draft, and from then on saves what is typed. */
export async function startSession(): Promise<void> {
  if (!(await openAddress())) {
    const remembered = [thisTab, allTabs].map((shelf) => languageNamed(String(shelf.read("language")?.id)));
    resume((remembered.find(Boolean) ?? LANGUAGES[0])?.id ?? "");
  }
  useWorkspace.subscribe(track);
  addEventListener("hashchange", () => void openAddress());
  addEventListener("pagehide", flush);
  document.addEventListener("visibilitychange", flush);
}

export function switchLanguage(language: string): void {
  if (language === current.language) return;
  resume(language);
  mirrorInAddress();
}

/** Replaces the text, and offers the way back. */
export function open(draft: Draft, message: string, cursor?: Span): void {
  const previous = current;
  const displaced = draft.language === previous.language ? undefined : draftIn(draft.language);
  function undo(): void {
    if (displaced) commit(displaced);
    commit(previous);
  }
  commit(draft, cursor);
  if (previous.source !== "")
    notify("opened", { tone: "info", message, action: { title: "Undo", run: undo } });
}

function draftIn(language: string): Draft | undefined {
  return leftOff.get(language) ?? latestDraft(language);
}

function resume(language: string): void {
  const draft = draftIn(language);
  show(draft ?? { language, source: "" });
  awaitsGreeting = !draft;
  track(useWorkspace.getState());
}

async function openAddress(): Promise<boolean> {
  const fragment = location.hash;
  if (fragment === "" && current.link !== undefined && beforeLinks) commit(beforeLinks);
  const link = await readAddress();
  if (!link || location.hash !== fragment) return false;
  flush();
  const inputs = inputsInExtras(link.extras);
  const original = { language: link.language, source: link.source, inputs, link: fragment };
  const edits = editsOf(fragment);
  const at = Number(link.extras.at);
  showTab(link.extras.view);
  if (edits && differ(edits, original)) openEdits(edits, original);
  else open(original, "Opened a link.", Number.isInteger(at) && at >= 0 ? caretAt(at) : undefined);
  return true;
}

function differ(a: Draft, b: Draft): boolean {
  return a.source !== b.source || !shallow(a.inputs ?? NO_INPUTS, b.inputs ?? NO_INPUTS);
}

function openEdits(edits: Draft, original: Draft): void {
  commit(edits);
  function revert(): void {
    // The edits stay among the drafts, but no longer stand for the link.
    const mine = edited(current);
    save({ ...mine, link: undefined });
    current = mine;
    open(edited(original), "Went back to the link's original text.");
  }
  const action = { title: "Back to the original", run: revert };
  notify("opened", { tone: "info", message: "This is the link with your edits.", action });
}

function commit(draft: Draft, cursor?: Span): void {
  show(draft, cursor);
  save(draft);
  mirrorInAddress();
}

function show(draft: Draft, cursor?: Span): void {
  flush();
  if (!awaitsGreeting) leftOff.set(current.language, current);
  if (current.link === undefined && current.source !== "") beforeLinks = current;
  current = draft;
  awaitsGreeting = false;
  dismiss("opened");
  for (const shelf of [thisTab, allTabs]) shelf.write("language", { id: draft.language });
  const { language, source, inputs = NO_INPUTS } = draft;
  load(language, source, inputs, cursor && caretAt(Math.min(cursor.start, source.length)));
}

/** A reload must not bring back a link that the user has left. */
function mirrorInAddress(): void {
  const fragment = current.link ?? "";
  if (location.hash !== fragment)
    history.replaceState(null, "", location.pathname + location.search + fragment);
}

function track({ language, source, inputs, profiles }: Workspace): void {
  if (differ({ language, source, inputs }, current)) return noteEdit(source, inputs);
  const greeting = awaitsGreeting ? profiles[language]?.examples[0] : undefined;
  if (greeting) show({ language, source: greeting.source });
}

function noteEdit(source: string, inputs: Draft["inputs"]): void {
  awaitsGreeting = false;
  current = edited(current, { source, inputs });
  clearTimeout(pendingSave);
  pendingSave = setTimeout(flush, SAVE.pauseMs);
  if (source.length <= SAVE.length) flush();
}

function flush(): void {
  if (pendingSave === undefined) return;
  clearTimeout(pendingSave);
  pendingSave = undefined;
  save(current);
}
