import { element } from "./dom";
import type { Finding, Preview, PreviewResult, PreviewWord } from "./messages";

/** @param isQuiet The problems are folded away. */
export function renderPreview(preview: Preview, views: string[], isQuiet: boolean): HTMLElement[] {
  const { results, findings = [], inputs = [], problems, problemsTitle = "Note", output, note } = preview;
  const rows = [
    ...inputs.map((input) => element("div", "row", "With ", element("code", "", input))),
    ...results.map((result) => renderResult(result, views)),
    element("code", "row output", output),
    ...(views.includes("result") ? findings.map(renderFinding) : []),
  ].filter((row) => row.textContent.trim());
  const remarks = [
    ...problems.map((problem) => prose("reason", problem)),
    ...(note ? [prose("note", note)] : []),
  ];
  const isFolded = isQuiet && problems.length > 0;
  return [
    ...rows,
    ...(isFolded ? [element("details", "", element("summary", "", problemsTitle), ...remarks)] : remarks),
  ];
}

function renderResult({ grouping, value, type, reason }: PreviewResult, views: string[]): HTMLElement {
  const row = element("div", "row result");
  if (views.includes("grouping")) row.append(element("code", "grouping", ...grouping.map(renderWord)), " ");
  if (!views.includes("result")) return row;
  const equals = value === undefined ? [] : ["= ", element("b", "value", value)];
  const isExplained = value === undefined && reason;
  row.append(
    isExplained ? prose("reason", reason) : element("code", "", ...equals, type ? ` : ${type}` : ""),
  );
  return row;
}

function renderFinding(finding: Finding): HTMLElement {
  const parts = finding.map((part) => {
    if (typeof part === "string") return part;
    return "code" in part ? element("code", "grouping", part.code) : element("code", "value", part.value);
  });
  return element("div", "row", ...parts);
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
