// A still picture of the playground with a link's text and result. It needs none of the views, which weigh more than
// a third of the whole. It borrows their styles, so that nothing moves when they take its place.
import { LANGUAGES } from "../../worker/languages";
import "../editor/editor.css";
import { entryFor } from "../state/inputs";
import { lineAround } from "../state/focus";
import type { Workspace } from "../state/workspace";
import "../ui/divider.css";
import "../ui/pane.css";
import { shortened, splitCode } from "../ui/text";
import "../views/console.css";
import { outcomeOf } from "../views/result/outcome";
import "../views/result/result.css";
import "./header.css";
import { gridFor, hasShortText, NARROW, sizeOfLargest } from "./layout";
import "./playground.css";
import "./sketch.css";

type Content = Node | string | undefined;

const OUTPUT_LIMIT = 5_000;

/** @param status Stands in the place of the toolbar. */
export function sketch(workspace: Workspace, status: string): HTMLElement {
  const cards = matchMedia(NARROW).matches ? stacked(workspace) : sideBySide(workspace);
  return tag("div", "playground sketch", header(workspace, status), tag("main", "", cards));
}

function header({ language }: Workspace, status: string): HTMLElement {
  const icon = Object.assign(new Image(26, 26), { src: "icon.svg", alt: "" });
  const names = LANGUAGES.map(({ id, name }) =>
    Object.assign(tag("button", "", name), { disabled: true, ariaPressed: String(id === language) }),
  );
  const parts = [
    tag("h1", "", icon, "Fixity"),
    tag("div", "languages", ...names),
    tag("p", "toolbar", status),
  ];
  return tag("header", "header", ...parts);
}

function stacked(workspace: Workspace): HTMLElement {
  const cards = [
    tag("div", "card", ...editor(workspace)),
    tag("div", "card", result(workspace), output(workspace)),
  ];
  return tag("div", "stacked", ...cards);
}

function sideBySide(workspace: Workspace): HTMLElement {
  const grid = tag(
    "div",
    "side-by-side",
    tag("div", "card source-card", ...editor(workspace), output(workspace)),
    tag("div", "divider columns"),
    tag("div", "card grouping-card", result(workspace), tag("div", "pane grouping")),
    tag("div", "divider rows"),
    tag("div", "card details-card"),
  );
  const isTall = sizeOfLargest(workspace) === "large";
  grid.dataset.tall = String(isTall);
  Object.assign(grid.style, gridFor({ isTall, isShortText: hasShortText(workspace) }).tracks);
  return grid;
}

function editor({ source }: Workspace): HTMLElement[] {
  return [tag("div", "editor", tag("pre", "plain-text", source)), tag("div", "parentheses-bar")];
}

function output({ analysis }: Workspace): Content {
  if (!analysis?.output) return undefined;
  const printed = tag("pre", "pane-body", shortened(analysis.output, OUTPUT_LIMIT));
  return pane("Output", "console", printed, note(analysis.profile.runNote));
}

function result(workspace: Workspace): HTMLElement {
  return pane("Result", "result", tag("div", "pane-body", ...outcome(workspace)));
}

function outcome({ analysis, subject, cursor, inputs }: Workspace): Content[] {
  if (!analysis) return [];
  const line = cursor && lineAround(analysis.source, cursor.start).start;
  const { needsRun, variables, headline, remark, problems, runNote } = outcomeOf(analysis, subject, line);
  if (needsRun) return [];
  const fields = variables.map(({ name, key }) => field(name, entryFor(key, inputs) ?? ""));
  return [
    fields.length > 0 ? tag("div", "inputs", ...fields) : undefined,
    headline &&
      tag(
        "p",
        headline.className,
        tag("span", "answer-value", headline.value),
        tag("span", "answer-type", headline.type),
      ),
    remark && prose("answer-remark", remark),
    ...problems.map(({ severity, message }) =>
      tag("div", `problem-card ${severity}`, prose("problem-message", message)),
    ),
    note(runNote),
  ];
}

function field(name: string, value: string): HTMLElement {
  const input = Object.assign(tag("input", ""), { value, disabled: true, ariaLabel: name });
  return tag("div", "input", tag("label", "", name), input);
}

function pane(title: string, className: string, ...body: Content[]): HTMLElement {
  const section = tag("section", `pane ${className}`, tag("div", "pane-bar", tag("h2", "", title)), ...body);
  return Object.assign(section, { ariaLabel: title });
}

function note(text: string | undefined): Content {
  return text && tag("p", "run-note", text);
}

function prose(className: string, message: string): HTMLElement {
  const parts = splitCode(message).map((part, index) => (index % 2 === 0 ? part : tag("code", "", part)));
  return tag("p", className, ...parts);
}

function tag(name: string, className: string, ...contents: Content[]): HTMLElement {
  const element = Object.assign(document.createElement(name), { className });
  element.append(...contents.filter((content) => content !== undefined));
  return element;
}
