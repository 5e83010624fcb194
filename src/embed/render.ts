import { element } from "./dom";
import type { Preview, PreviewWord } from "./messages";

export function renderPreview(preview: Preview, views: string[]): HTMLElement[] {
  const { results, inputs = [], problems, output, note } = preview;
  const given = inputs.map((input) => element("div", "", "With ", element("code", "", input)));
  const rows = results.map(({ grouping, value, type, reason }) => {
    const row = element("div", "row");
    if (views.includes("grouping")) row.append(element("code", "grouping", ...grouping.map(renderWord)), " ");
    if (!views.includes("result")) return row;
    if (value === undefined) row.append(prose("reason", reason));
    else row.append(element("code", "", "= ", element("b", "value", value), type ? ` : ${type}` : ""));
    return row;
  });
  const printed = output ? [element("code", "row", output)] : [];
  const notes = note ? [prose("note", note)] : [];
  return [...given, ...rows, ...printed, ...problems.map((problem) => prose("reason", problem)), ...notes];
}

function renderWord({ text, hue, inserted }: PreviewWord): Node | string {
  if (hue === undefined && !inserted) return text;
  const word = element("span", inserted ? "level inserted" : "level", text);
  if (hue !== undefined) word.style.setProperty("--hue", String(hue));
  return word;
}

/** Code stands between backticks. */
function prose(className: string, text: string): HTMLElement {
  const parts = text
    .split(/`(`|[^`]+)`/)
    .map((part, index) => (index % 2 ? element("code", "", part) : part));
  return element("div", className, ...parts);
}
