import type { Definition, Navigator, Occurrence } from "../../languages/navigation";
import type { Parsed } from "../../syntax/document";
import { pathTo } from "../../syntax/path";
import { countWhile, type Span, spanOf } from "../../syntax/span";
import type { Token } from "../../syntax/token";
import { StaticAnalysis } from "../static-analysis";
import type { Subject } from "./subject";

/** A name in the text, and what it stands for. */
export interface Reference extends Span {
  definition: Definition;
}

/** Stands for the member that is being typed. No checker can guess a type from it. */
const PLACEHOLDER = "memberBeingTyped";

const CLOSERS: Partial<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

/** What the name at `start` stands for. A caret just after a name counts too. */
export async function referenceAt(subject: Subject): Promise<Reference | undefined> {
  const { parsed, navigator } = await navigable(subject);
  const touching = countWhile(parsed.tokens, ({ start }) => start <= subject.start);
  for (const token of parsed.tokens.slice(Math.max(0, touching - 2), touching).reverse()) {
    if (token.end < subject.end || token.text === "") continue;
    const definition = navigator?.definitionOf(occurrenceOf(parsed, token));
    if (definition) return { ...spanOf(token), definition: portable(definition, subject.source) };
  }
  return undefined;
}

/** What could stand in the place of the subject, which is a word after a dot or is empty. Nothing, if no member can. */
export async function membersAt(subject: Subject): Promise<Definition[] | undefined> {
  let members: Definition[] | undefined;
  for (const source of completedTexts(subject)) {
    const { parsed, navigator } = await navigable({ ...subject, source });
    const token = parsed.tokens.find(({ start }) => start === subject.start);
    // It is in a comment or a string, or is part of a longer word.
    if (token?.text !== PLACEHOLDER) return undefined;
    members = navigator?.membersAt(occurrenceOf(parsed, token)) ?? members;
    if (members?.length) break;
  }
  return members?.map((member) => portable(member, subject.source));
}

/** The text with a member in its place, and then with more and more of what an unfinished line lacks. */
function* completedTexts({ frontEnd, source, start, end }: Subject): Generator<string> {
  const [before, after] = [source.slice(0, start) + PLACEHOLDER, source.slice(end)];
  yield before + after;
  const { tokens } = frontEnd.parse(before);
  const lineStart = before.lastIndexOf("\n") + 1;
  const [onLine, all] = [closersFor(tokens.filter((it) => it.start >= lineStart)), closersFor(tokens)];
  const endings = [onLine, `${onLine};`, all, `${all};`].filter((ending) => ending !== "");
  for (const ending of new Set(endings)) yield before + ending + after;
}

function closersFor(tokens: Token[]): string {
  const missing: string[] = [];
  for (const { type } of tokens) {
    const closer = CLOSERS[type];
    if (closer) missing.push(closer);
    else if (type === missing.at(-1)) missing.pop();
  }
  return missing.reverse().join("");
}

export function occurrenceOf(parsed: Parsed, name: Token): Occurrence {
  const [node = parsed.tree, ...ancestors] = pathTo(parsed, name).reverse();
  return { name, node, ancestors };
}

/** Without the tree behind its place. A library or an input may be laid out after the text, and is no place in it. */
function portable({ at, ...rest }: Definition, source: string): Definition {
  return at && at.start < source.length ? { ...rest, at: spanOf(at) } : rest;
}

interface Navigable {
  parsed: Parsed;
  navigator: Navigator | undefined;
}

/** The pointer asks about one text again and again. */
let last: (Navigable & { subject: Subject }) | undefined;

async function navigable(subject: Subject): Promise<Navigable> {
  const { frontEnd, source, inputs } = subject;
  const isSameText = last?.subject.frontEnd === frontEnd && last.subject.source === source;
  if (last && isSameText && JSON.stringify(last.subject.inputs) === JSON.stringify(inputs)) return last;
  const { parsed, checked } = new StaticAnalysis(frontEnd, source, { check: true, inputs });
  const navigator = await checked?.navigator();
  last = { subject, parsed, navigator };
  return last;
}
