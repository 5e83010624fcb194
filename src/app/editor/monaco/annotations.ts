import type { LocatedProblem } from "../../../analysis/snapshot";
import type { Span } from "../../../syntax/span";
import type { Analysis } from "../../../worker/client";
import { firstWhere } from "../../state/focus";
import { impliedParentheses, useShowsImplied } from "../../state/parentheses";
import { useVerdicts } from "../../state/verdicts";
import { caretAt, currentAnalysis, useWorkspace } from "../../state/workspace";
import { levelHue } from "../../ui/levels";
import { splitCode } from "../../ui/text";
import { type InlineText, inlineTextsIn } from "../inline-text";
import { type CodeEditor, type Model, monaco, rangeOf, spanOf } from "./monaco";

type Decoration = monaco.editor.IModelDeltaDecoration;

const LIMITS = { markers: 500, nodes: 2000 };

/** Draws the analysis into the editor. Returns a function to stop. */
export function annotate(editor: CodeEditor): () => void {
  const [inSight, highlights] = [editor.createDecorationsCollection(), editor.createDecorationsCollection()];

  /** A step that is skipped while the analysis is behind the text. */
  const drawing = (draw: (analysis: Analysis, model: Model) => void) => (): void => {
    const [analysis, model] = [currentAnalysis(), editor.getModel()];
    if (analysis && model) draw(analysis, model);
  };
  const drawMarkers = drawing(({ diagnostics }, model) => {
    const markers = diagnostics.slice(0, LIMITS.markers).map((problem) => markerFor(model, problem));
    monaco.editor.setModelMarkers(model, "fixity", markers);
  });
  const drawInSight = drawing((analysis, model) => {
    const [visible] = editor.getVisibleRanges();
    const sight = visible ? spanOf(model, visible) : { start: 0, end: 0 };
    inSight.set([impliedIn, resultsIn, operatorsIn].flatMap((decorate) => decorate(sight, analysis, model)));
  });
  const drawHighlights = drawing(({ outline }, model) => {
    const { selected, hovered } = useWorkspace.getState();
    const box = (node: number | undefined, className: string): Decoration[] =>
      node !== undefined && (node === hovered || outline.node(node).isExpression)
        ? [{ range: rangeOf(model, outline.span(node)), options: { className } }]
        : [];
    highlights.set([...box(selected, "selected-node"), ...box(hovered, "hovered-node")]);
  });
  function drawAll(): void {
    drawMarkers();
    drawInSight();
    drawHighlights();
    // An answer mostly arrives just after its key's frame. What is rendered while the page waits shortens the next one.
    setTimeout(() => editor.render());
  }

  function erase(): void {
    inSight.clear();
    highlights.clear();
    monaco.editor.removeAllMarkers("fixity");
  }

  // Monaco forbids changes to decorations from within its own events.
  editor.onDidScrollChange(({ scrollTopChanged }) => scrollTopChanged && requestAnimationFrame(drawInSight));
  editor.onDidLayoutChange(() => requestAnimationFrame(drawInSight));
  drawAll();
  const stopToggling = useShowsImplied.subscribe(drawInSight);
  const stopJudging = useVerdicts.subscribe(() => queueMicrotask(drawInSight));
  const stopFollowing = useWorkspace.subscribe((now, before) => {
    if (now.analysis !== before.analysis) (now.analysis ? drawAll : erase)();
    else if (now.selected !== before.selected || now.hovered !== before.hovered)
      queueMicrotask(drawHighlights);
  });
  return () => {
    stopToggling();
    stopJudging();
    stopFollowing();
  };
}

function markerFor(model: Model, problem: LocatedProblem): monaco.editor.IMarkerData {
  const range = (span: Span): monaco.IRange => rangeOf(model, span).toJSON();
  return {
    ...range(problem),
    severity:
      monaco.MarkerSeverity[problem.hint ? "Info" : problem.severity === "error" ? "Error" : "Warning"],
    // A marker is plain text.
    message: [problem.message, ...(problem.note ? [problem.note] : [])].map(quotingCode).join("\n"),
  };
}

function quotingCode(message: string): string {
  return splitCode(message)
    .map((part, index) => (index % 2 === 1 ? `“${part}”` : part))
    .join("");
}

function resultsIn(sight: Span, analysis: Analysis, model: Model): Decoration[] {
  return inlineTextsIn(sight, analysis, useVerdicts.getState()).flatMap((inline) =>
    atEndOfLine(model, inline),
  );
}

function atEndOfLine(model: Model, { end, outcome, text }: InlineText): Decoration[] {
  const line = model.getPositionAt(end).lineNumber;
  const range = new monaco.Range(line, 1, line, model.getLineMaxColumn(line));
  const cursorStops = monaco.editor.InjectedTextCursorStops.None;
  const gap = { content: " ", cursorStops };
  // With non-breaking spaces it wraps as a whole.
  const content = ` ${text} `.replace(/ |\s*\n\s*/g, "\u00a0");
  const result = { content, cursorStops, inlineClassName: `inline-result ${outcome}` };
  return [gap, result].map((after) => ({ range, options: { after } }));
}

function nodesIn(sight: Span, { outline }: Analysis): number[] {
  const first = firstWhere(outline.length, (node) => outline.span(node).start >= sight.start);
  const past = firstWhere(outline.length, (node) => outline.span(node).start > sight.end);
  const following = Array.from({ length: Math.min(past - first, LIMITS.nodes) }, (_, at) => first + at);
  return [...outline.path(first - 1), ...following];
}

function impliedIn(sight: Span, analysis: Analysis, model: Model): Decoration[] {
  if (!useShowsImplied.getState()) return [];
  const cursorStops = monaco.editor.InjectedTextCursorStops.None;
  return impliedParentheses(analysis, nodesIn(sight, analysis)).map(({ offset, text }) => ({
    range: rangeOf(model, caretAt(offset)),
    options: {
      showIfCollapsed: true,
      before: { content: text, cursorStops, inlineClassName: "implied-parenthesis" },
    },
  }));
}

/** Operators take the colour of their level, and the places that take part in a problem are underlined. */
function operatorsIn(sight: Span, analysis: Analysis, model: Model): Decoration[] {
  const { outline, diagnostics } = analysis;
  const isInSight = ({ start, end }: Span): boolean => start <= sight.end && sight.start <= end;
  const operators = nodesIn(sight, analysis).flatMap((node) => {
    const { level = 0, marks = [] } = outline.node(node).operator ?? {};
    return marks.filter(isInSight).map((span) => ({ span, inlineClassName: `level ${levelClass(level)}` }));
  });
  const related = diagnostics
    .slice(0, LIMITS.markers)
    .flatMap((problem) => problem.related?.filter(isInSight) ?? [])
    .map((span) => ({ span, inlineClassName: "related-place" }));
  const stickiness = monaco.editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges;
  return [...operators, ...related].map(({ span, inlineClassName }) => ({
    range: rangeOf(model, span),
    options: { inlineClassName, stickiness },
  }));
}

const levelSheet = new CSSStyleSheet();
document.adoptedStyleSheets = [...document.adoptedStyleSheets, levelSheet];

/** A decoration can carry a class but no style, so each level gets a rule on first use. */
function levelClass(level: number): string {
  for (let next = levelSheet.cssRules.length; next <= level; next++) {
    levelSheet.insertRule(`.level-${next} { --hue: ${levelHue(next)} }`, next);
  }
  return `level-${level}`;
}
