import type { Language } from "../../analysis";
import { BLOCK_NAMES } from "../../analysis/registry";
import { blockLanguage, continuedPrelude, dedent, isExample } from "../../links/blocks";
import type { RawBlock } from "./marks";

/** A block as `embed.js` would run it. */
export interface Block extends Pick<RawBlock, "line" | "isEscaped"> {
  language: Language;
  source: string;
  prelude: string;
  /** One `NAME = EXPRESSION` to a line. */
  inputs: string;
  isSkipped: boolean;
}

export interface PageOptions {
  /** That of the blocks which name none. */
  language?: string;
  /** Only the blocks that are marked as live count. */
  marked?: boolean;
}

/** Those of one page that are live. */
export function liveBlocks(all: RawBlock[], page: PageOptions): Block[] {
  const last = new Map<string, Block>();
  return all.flatMap(({ name, text, line, marks, isEscaped }) => {
    const language = blockLanguage(name, marks.language ?? page.language, BLOCK_NAMES) as
      Language | undefined;
    const source = dedent(text);
    const isLive = marks.live === undefined ? !page.marked && isExample(source) : marks.live !== "off";
    if (!language || !isLive) return [];
    const before = marks.continue === undefined ? undefined : last.get(language);
    const blankLines = /^\s*\n/.exec(text)?.[0].split("\n").length ?? 1;
    const block: Block = {
      language,
      source,
      prelude: before ? continuedPrelude(before) : dedent(marks.prelude ?? ""),
      inputs: marks.inputs ?? "",
      line: line + blankLines - 1,
      isEscaped,
      isSkipped: marks.skip !== undefined,
    };
    last.set(language, block);
    return [block];
  });
}
