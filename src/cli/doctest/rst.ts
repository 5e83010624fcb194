// Finds the code blocks of reStructuredText, which go by indentation alone.
import { withHtml } from "./html";
import { type Marks, marksInClasses, type RawBlock } from "./marks";

const DIRECTIVE = /^\s*\.\. +([\w-]+)::\s*(.*)$/;
const CODE_DIRECTIVES = ["code", "code-block", "sourcecode"];
const OPTION = /^\s*:([\w-]+):\s*(.*)$/;

export function rstBlocks(text: string): RawBlock[] {
  const lines = text.split("\n");
  const prose = lines.map(() => "");
  const blocks: RawBlock[] = [];
  let containers: { past: number; marks: Marks }[] = [];
  let highlighted = "";
  let pending: Marks = {};
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? "";
    if (line.trim() === "") continue;
    const [, directive, argument = ""] = DIRECTIVE.exec(line) ?? [];
    const isComment = directive === undefined && /^\s*\.\.( |$)/.test(line);
    const isCode =
      directive === undefined
        ? !isComment && line.trimEnd().endsWith("::")
        : CODE_DIRECTIVES.includes(directive);
    const past = directive !== undefined || isComment || isCode ? endOfIndented(lines, at) : at + 1;
    containers = containers.filter((container) => at < container.past);
    if (isCode) {
      const { first, classes } =
        directive === undefined ? { first: at + 1, classes: [] } : optionsOf(lines, at + 1, past);
      const marks = { ...containers.at(-1)?.marks, ...pending, ...marksInClasses(classes) };
      const name = argument.split(/\s/)[0] || highlighted;
      if (first < past) blocks.push({ name, text: lines.slice(first, past).join("\n"), line: first, marks });
      pending = {};
    } else if (directive === "highlight") highlighted = argument.trim();
    else if (directive === "rst-class" || directive === "class")
      pending = marksInClasses(argument.split(/\s+/));
    else if (directive === "container")
      containers.push({
        past,
        marks: { ...containers.at(-1)?.marks, ...marksInClasses(argument.split(/\s+/)) },
      });
    else if (directive === "raw") prose.splice(at + 1, past - at - 1, ...lines.slice(at + 1, past));
    else if (line.trim() === ".. fixity-skip") pending = { skip: "" };
    if (isCode || isComment || directive === "raw") at = past - 1;
  }
  return withHtml(prose.join("\n"), blocks);
}

/** The line after all that is indented under one. A list item's text is what counts, not its bullet. */
function endOfIndented(lines: string[], at: number): number {
  const depth = /^\s*(?:(?:[-*+]|[\d#]+[.)]) +)*/.exec(lines[at] ?? "")?.[0].length ?? 0;
  let past = at + 1;
  for (let next = past; next < lines.length; next++) {
    const indent = (lines[next] ?? "").search(/\S/);
    if (indent >= 0 && indent <= depth) break;
    if (indent >= 0) past = next + 1;
  }
  return past;
}

function optionsOf(lines: string[], start: number, past: number): { first: number; classes: string[] } {
  const blank = lines.slice(start, past).findIndex((line) => line.trim() === "");
  const options = lines.slice(start, blank < 0 ? start : start + blank).map((line) => OPTION.exec(line));
  const classes = options.flatMap((option) =>
    option?.[1] === "class" ? (option[2] ?? "").split(/\s+/) : [],
  );
  return { first: start + options.length, classes };
}
