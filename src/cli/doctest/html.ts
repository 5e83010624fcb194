// The HTML in a Markdown or reStructuredText file: snippets, and the elements that give options to the blocks inside them.
import MarkdownIt from "markdown-it";
import { positionsIn } from "../../syntax/span";
import { attributesIn, type Marks, marksIn, type RawBlock } from "./marks";

const { unescapeAll } = new MarkdownIt().utils;

const TAG = /<!--([^]*?)-->|<(\/?)(div|section|details|fixity-snippet)\b((?:"[^"]*"|'[^']*'|[^<>"'])*)>/gi;

/**
 * Gives each block the options of the elements around it, and adds the snippets, in the order of the file.
 * @param prose The file with all its code blanked out.
 */
export function withHtml(prose: string, blocks: RawBlock[]): RawBlock[] {
  const positionAt = positionsIn(prose);
  const waiting = blocks.toReversed();
  const found: RawBlock[] = [];
  const open: Marks[] = [{}];
  let commented: Marks = {};
  const add = (block: RawBlock): void => {
    found.push({ ...block, marks: { ...open.at(-1), ...commented, ...block.marks } });
    commented = {};
  };
  const addBlocksBefore = (line: number): void => {
    while ((waiting.at(-1)?.line ?? Infinity) < line) add(waiting.pop() as RawBlock);
  };
  for (const { 0: tag, 1: comment, 2: closes, 3: name, 4: attributes = "", index } of prose.matchAll(TAG)) {
    addBlocksBefore(positionAt(index).line - 1);
    if (comment !== undefined) commented = comment.trim() === "fixity-skip" ? { skip: "" } : commented;
    else if (name?.toLowerCase() !== "fixity-snippet") {
      if (!closes) open.push({ ...open.at(-1), ...marksIn(attributesIn(attributes, decoded)) });
      else if (open.length > 1) open.pop();
    } else if (!closes)
      add(snippetAt(prose, index + tag.length, attributes, positionAt(index + tag.length).line - 1));
  }
  addBlocksBefore(Infinity);
  return found;
}

function snippetAt(prose: string, start: number, written: string, line: number): RawBlock {
  const end = prose.indexOf("</fixity-snippet", start);
  const attributes = attributesIn(written, decoded);
  const own = Object.fromEntries(
    [...attributes].filter(([name]) => ["prelude", "inputs", "continue"].includes(name)),
  );
  const text = decoded(prose.slice(start, end < 0 ? start : end).replace(/<\/?(pre|code)\b[^<>]*>/gi, ""));
  return {
    name: attributes.get("language") ?? "",
    text,
    line,
    marks: { live: "on", ...marksIn(attributes), ...own },
    isEscaped: true,
  };
}

function decoded(html: string): string {
  return html.replace(/&#?\w+;/g, (entity) => unescapeAll(entity));
}

export function blanked(text: string): string {
  return text.replace(/[^\n]/g, " ");
}
