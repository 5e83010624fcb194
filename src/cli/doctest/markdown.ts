import MarkdownIt from "markdown-it";
import { blanked, withHtml } from "./html";
import { attributesIn, classesIn, marksIn, type RawBlock } from "./marks";

const parser = new MarkdownIt({ html: true });

/** Jekyll's and MyST's ways to name a language, and the lines that indent their content in MkDocs. */
const LIQUID = /^(\s*)\{%-?\s*(?:highlight\s+(\S+).*|endhighlight\s*)%\}\s*$/;
const MYST = /^\{(?:code|code-block|sourcecode)\}\s*/;
const ADMONITION = /^\s*(!!!|\?\?\?\+?|===) /;
const KRAMDOWN_ATTRIBUTES = /^[\s>]*\{:(.*)\}\s*$/;

export function markdownBlocks(text: string): RawBlock[] {
  const lines = text.split("\n").map((line) => line.replace(LIQUID, "$1```$2"));
  const prose = [...lines];
  const blocks = blocksIn(lines.join("\n"), 0, lines, prose);
  // A code span that shows a tag is no tag.
  return withHtml(
    prose.join("\n").replace(/(`+)[^`\n]+\1/g, (span) => (span.includes("<") ? blanked(span) : span)),
    blocks,
  );
}

/** Also blanks out the blocks' lines in `prose`. @param offset The line of the file on which `text` begins. */
function blocksIn(text: string, offset: number, lines: string[], prose: string[]): RawBlock[] {
  return parser.parse(text, {}).flatMap(({ type, map, info, content }): RawBlock[] => {
    if (!map || (type !== "fence" && type !== "code_block")) return [];
    const [first, past] = [offset + map[0], offset + map[1]];
    const heading = lines.slice(Math.max(0, first - 2), first).findLast((line) => line.trim() !== "") ?? "";
    if (type === "code_block" && ADMONITION.test(heading)) return blocksIn(content, first, lines, prose);
    prose.fill("", first, past);
    const listed = [lines[first - 1], lines[past]].map(
      (line) => KRAMDOWN_ATTRIBUTES.exec(line ?? "")?.[1] ?? "",
    );
    const [, word = "", rest = ""] = /^([^\s{]*)(.*)$/.exec(info.trim().replace(MYST, "")) ?? [];
    const attributes = attributesIn(`${rest} ${listed.join(" ")}`);
    const name =
      word ||
      (classesIn(attributes).find((one) => !one.startsWith("fixity-")) ?? "").replace(/^language-/, "");
    return [{ name, text: content, line: type === "fence" ? first + 1 : first, marks: marksIn(attributes) }];
  });
}
