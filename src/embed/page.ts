// Finds the page's examples, and keeps their strips in step with them.
import { blockLanguage, continuedPrelude, dedent, isExample } from "../links/blocks";
import { blockAround, codeIn, codePres, hasPlaceholders, nameOf } from "./generators";
import { isMarkedLive, optionAt } from "./options";
import { type Example, Strip } from "./strip";

/** From the registry, put here by the build. */
declare const BLOCK_NAMES: Record<string, string[]>;

const SNIPPET = "fixity-snippet";

/** Every `<fixity-snippet>`, those in other elements' shadow roots too. */
export const snippets = new Set<HTMLElement>();

/** By block. */
export const strips = new Map<HTMLElement, Strip>();

interface Place {
  block: HTMLElement;
  /** Missing in a snippet that holds bare text. */
  pre?: HTMLElement;
  snippet?: HTMLElement;
}

export function updateStrips(): void {
  const gone = new Map(strips);
  const last = new Map<string, Example>();
  for (const place of places()) {
    const example = exampleAt(place, last);
    if (!example) continue;
    const { block, pre } = place;
    const strip = strips.get(block) ?? new Strip(block);
    last.set(example.language, example);
    gone.delete(block);
    strips.set(block, strip);
    strip.show(example, pre);
  }
  for (const [block, strip] of gone) {
    strips.delete(block);
    strip.remove();
  }
}

/** In the order of the page. */
function places(): Place[] {
  const pres = new Set(codePres(document));
  const all = new Set([...document.querySelectorAll<HTMLElement>(`pre,${SNIPPET}`), ...snippets]);
  return [...all].flatMap((found): Place[] => {
    if (!found.matches(SNIPPET)) return pres.has(found) ? [{ block: blockAround(found), pre: found }] : [];
    const expelled = preExpelledFrom(found);
    const pre = expelled ?? codePres(found)[0];
    if (pre) pres.delete(pre);
    return [{ block: expelled ?? found, pre, snippet: found }];
  });
}

/** Markdown puts a snippet into a paragraph. Its `pre` then ends that paragraph, and so comes to stand after it. */
function preExpelledFrom(snippet: HTMLElement): HTMLElement | undefined {
  const isCutShort = snippet.matches("p>*") && !snippet.nextSibling && !snippet.textContent.trim();
  const next = snippet.parentElement?.nextElementSibling;
  return isCutShort && next instanceof HTMLPreElement ? next : undefined;
}

/** @param last The last example above, for each language. */
function exampleAt({ block, pre, snippet }: Place, last: Map<string, Example>): Example | undefined {
  const inner = pre?.querySelector("code") ?? pre ?? block;
  const option = (name: string): string | undefined => snippet?.getAttribute(name) ?? optionAt(inner, name);
  const name = snippet?.getAttribute("language") ?? (pre ? nameOf(pre, block) : "");
  const known = blockLanguage(name, option("language"), BLOCK_NAMES);
  if (!known && !snippet) return undefined;
  const source = codeIn(pre ?? block);
  const isLiveUnmarked =
    option("marked") === undefined && isExample(source) && (!!name || !hasPlaceholders(block));
  if (!snippet && !(isMarkedLive(inner) ?? isLiveUnmarked)) return undefined;
  const language = known ?? name;
  const above = option("continue") === undefined ? undefined : last.get(language);
  return {
    language,
    source,
    prelude: above ? continuedPrelude(above) : dedent(option("prelude") ?? ""),
    continues: !!above,
    inputLines: option("inputs") ?? "",
    views: (option("views") ?? "result grouping").split(/[\s,]+/),
    isReadOnly: option("readonly") !== undefined,
    brief: !snippet && option("errors") === undefined,
  };
}
