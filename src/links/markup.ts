import { type Inputs, inputsAsLines } from "./inputs";

const TITLE_LENGTH = 60;

/** A Markdown link whose text is the start of the code. */
export function markdownLink(url: string, code: string): string {
  const flat = code
    .slice(0, 20 * TITLE_LENGTH)
    .replace(/\s+/g, " ")
    .trim();
  const characters = Array.from(flat);
  const title = characters.length > TITLE_LENGTH ? `${characters.slice(0, TITLE_LENGTH).join("")}…` : flat;
  const target = url.replaceAll("(", "%28").replaceAll(")", "%29");
  return `[${title === "" ? "Open in Fixity" : codeSpan(title)}](${target})`;
}

/** Nothing is markup inside a code span, provided that its fence is longer than any run of backticks in it. */
function codeSpan(code: string): string {
  const runs = code.match(/`+/g) ?? [];
  const fence = "`".repeat(Math.max(0, ...runs.map((run) => run.length)) + 1);
  return runs.length === 0 ? fence + code + fence : `${fence} ${code} ${fence}`;
}

/** HTML that embeds the code, and shows it as plain text where scripts do not run. */
export function embedHtml(scriptUrl: string, language: string, code: string, inputs: Inputs): string {
  const lines = escapeHtml(inputsAsLines(inputs)).replaceAll("\n", "&#10;");
  const attributes = `language="${escapeHtml(language)}"${lines && ` inputs="${lines}"`}`;
  return [
    `<script src="${escapeHtml(scriptUrl)}" defer></script>`,
    // Without the `div`, Markdown would start a paragraph, which no `pre` can be in.
    `<div><fixity-snippet ${attributes}><pre><code>${escapeHtml(code)}</code></pre></fixity-snippet></div>`,
  ].join("\n");
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** In Markdown a blank line would end the HTML block, and the rest would be read as markup. */
function escapeHtml(text: string): string {
  return text
    .replace(/[&<>"]/g, (character) => ENTITIES[character] ?? "")
    .replace(/\n(?=[ \t]*\n)/g, "&#10;");
}
