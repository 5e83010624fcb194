// A drawing as a file of its own, with no styles, scripts or fonts to fetch.
import type { Analyzed } from "./analyzed";
import { columnsOf, shortened, visible } from "./characters";
import { fit } from "./fit";
import type { Label } from "./label";
import { MISSING } from "./line-layout";
import { COLUMN, LABEL_FONT, partWidths } from "./metrics";
import { levelTone, PALETTES, type Theme, type Tone } from "./palette";
import type { Box, Shape } from "./shapes";

export const SVG_WIDTH = 880;

const MARGIN = 16;
const TITLE_LIMIT = 500;
const MONO = "'JetBrains Mono', Menlo, 'DejaVu Sans Mono', Consolas, monospace";
const SANS = "Figtree, 'Helvetica Neue', Arial, sans-serif";

interface Options {
  theme?: Theme;
  /** In pixels. The picture is only as wide as it needs to be. */
  width?: number;
}

/** The expressions stand one below the other. */
export function drawSvg(analyzed: Analyzed, subjects: number[], options: Options = {}): string {
  const { theme = "light", width: room = SVG_WIDTH } = options;
  const body: string[] = [];
  let [width, height] = [2 * MARGIN, MARGIN];
  for (const subject of subjects) {
    const drawing = fit({ analyzed, subject, width: room - 2 * MARGIN, height: Infinity });
    const painter = new Painter(analyzed, theme, drawing.fontSize);
    const { start, end } = analyzed.outline.span(subject);
    const title = shortened(analyzed.source.slice(start, end).replace(/\s+/g, " "), TITLE_LIMIT);
    const parts = [
      element("title", {}, escaped(visible(title))),
      ...drawing.shapes.flatMap((it) => painter.paint(it)),
    ];
    const attributes = { transform: `translate(${MARGIN} ${height})`, "font-size": drawing.fontSize };
    body.push(element("g", attributes, `\n${parts.join("\n")}\n`));
    width = Math.max(width, Math.ceil(drawing.width) + 2 * MARGIN);
    height += Math.ceil(drawing.height) + MARGIN;
  }
  const background = element("rect", { width, height, rx: 10, fill: PALETTES[theme].surface });
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    "font-family": MONO,
    style: "font-variant-ligatures: none",
  };
  return element("svg", attributes, `\n${[background, ...body].join("\n")}\n`);
}

type Attributes = Record<string, string | number | undefined>;
type Of<Kind> = Extract<Shape, { kind: Kind }>;

/** Gives each shape the look that it has in the page. */
class Painter {
  private readonly colors: (typeof PALETTES)[Theme];

  constructor(
    private readonly analyzed: Analyzed,
    private readonly theme: Theme,
    private readonly fontSize: number,
  ) {
    this.colors = PALETTES[theme];
  }

  paint(shape: Shape): string[] {
    switch (shape.kind) {
      case "word":
        return this.word(shape);
      case "bracket":
        return this.bracket(shape);
      case "label":
        return this.label(shape);
      case "note":
        return this.note(shape);
    }
  }

  private toneOf({ node, isFalseConjunct }: Shape): Tone {
    const { error, errorTint, muted, line, faint, raised } = this.colors;
    const { kind, operator, status } = this.analyzed.outline.node(node);
    if (isFalseConjunct || kind === "ambiguous")
      return { ink: error, line: error, chip: errorTint, tint: errorTint };
    if (!operator || status === "skipped") return { ink: muted, line, chip: faint, tint: raised };
    return levelTone(operator.level, this.theme);
  }

  private word(shape: Of<"word">): string[] {
    const { kind, text: spaced } = shape.word;
    const { status } = this.analyzed.outline.node(shape.node);
    const { ink, muted, error } = this.colors;
    const tone = this.toneOf(shape);
    const words = spaced.trim() || (kind === "error" ? MISSING : "");
    if (words === "") return [];
    const column = COLUMN * this.fontSize;
    const inset = (shape.width - column * columnsOf(spaced || words)) / 2;
    const x = shape.x + inset + column * (spaced.length - spaced.trimStart().length);
    const box = { ...shape, x, width: column * columnsOf(words) };
    const write = (style: Attributes): string => text(words, box, this.fontSize, style);
    if (kind === "operator") return [write({ fill: tone.ink, "font-weight": "bold" })];
    if (kind === "written") return [write({ fill: ink, "font-weight": "bold" })];
    if (kind === "inserted") {
      const chip = { ...shape, y: box.y + 1, height: box.height - 2 };
      return [rectangle(chip, { rx: 4, fill: tone.chip }), write({ fill: tone.ink })];
    }
    if (kind === "error" || status === "failed")
      return [write({ fill: error, "text-decoration": "underline" })];
    return [write({ fill: kind === "fold" || status === "skipped" ? muted : ink })];
  }

  private bracket(shape: Of<"bracket">): string[] {
    const { x, y, width, height, style, node } = shape;
    const tone = this.toneOf(shape);
    if (style === "patch")
      return [
        rectangle(shape, { rx: 5, fill: tone.tint, stroke: shape.isFalseConjunct ? tone.line : tone.chip }),
      ];
    const radius = 9;
    const [right, bottom] = [x + width, y + height];
    const turnTo = (toX: number, toY: number): string =>
      `A${radius} ${radius} 0 0 0 ${round(toX)} ${round(toY)}`;
    const start =
      style === "beside"
        ? `M${round(x + radius)} ${y}${turnTo(x, y + radius)}`
        : `M${round(x)} ${bottom - radius - 2}`;
    const end = style === "beside" ? "" : `H${round(right - radius)}${turnTo(right, bottom - radius)}v-2`;
    return [
      rectangle(shape, { rx: radius, fill: tone.tint }),
      element("path", {
        d: `${start}V${bottom - radius}${turnTo(x + radius, bottom)}${end}`,
        fill: "none",
        stroke: tone.line,
        "stroke-width": 1.5,
        "stroke-dasharray": this.analyzed.outline.node(node).status === "skipped" ? "4 3" : undefined,
      }),
    ];
  }

  private label(shape: Of<"label">): string[] {
    const tone = this.toneOf(shape);
    const { x, y, height, label } = shape;
    const chip = { x: x + 2, y: y + 2, width: partWidths(label).symbol, height: height - 4 };
    return [
      rectangle(shape, { rx: height / 2, fill: this.colors.surface, stroke: tone.line }),
      ...(label.symbol ? [rectangle(chip, { rx: chip.height / 2, fill: tone.chip })] : []),
      ...this.parts(shape, tone.ink, shape.isFalseConjunct ? tone.ink : this.colors.ink),
    ];
  }

  private note(shape: Of<"note">): string[] {
    const { x, y, height, leader, isFalseConjunct } = shape;
    const { line, error, surface, ink } = this.colors;
    const dots = { d: `M${round(x - leader + 6)} ${y + height / 2}H${round(x)}`, "stroke-dasharray": "1 3" };
    return [
      element("path", { ...dots, stroke: isFalseConjunct ? error : line }),
      ...(isFalseConjunct ? [rectangle(shape, { rx: height / 2, fill: error })] : []),
      ...(isFalseConjunct ? this.parts(shape, surface, surface, surface) : this.parts(shape, ink, ink)),
    ];
  }

  private parts(
    shape: Of<"label" | "note">,
    symbol: string,
    value: string,
    prose = this.colors.muted,
  ): string[] {
    const code = { "font-size": LABEL_FONT.code, "font-weight": "bold" };
    const sans = {
      "font-size": LABEL_FONT.prose,
      "font-family": SANS,
      lengthAdjust: "spacingAndGlyphs",
      fill: prose,
    };
    const styles: Record<keyof Label, Attributes> = {
      symbol: { ...code, fill: symbol },
      rule: sans,
      value: { ...code, fill: value },
      remark: { ...sans, "font-style": "italic" },
    };
    const widths = partWidths(shape.label);
    const painted: string[] = [];
    let x = shape.x + 2;
    for (const part of ["symbol", "rule", "value", "remark"] as const) {
      const box = { ...shape, x: x + 7, width: widths[part] - 14 };
      if (shape.label[part]) painted.push(text(shape.label[part], box, LABEL_FONT.code, styles[part]));
      x += widths[part];
    }
    return painted;
  }
}

function rectangle({ x, y, width, height }: Box, style: Attributes): string {
  return element("rect", { x, y, width, height, ...style });
}

/** With its length given, it keeps to its box in whatever font the reader has. */
function text(words: string, { x, y, width, height }: Box, fontSize: number, style: Attributes): string {
  const place = { x, y: y + height / 2 + 0.35 * fontSize, textLength: width };
  const spaces = { "xml:space": words.includes("  ") ? "preserve" : undefined };
  return element("text", { ...place, ...spaces, ...style }, escaped(words));
}

/** No attribute holds a user's text. */
function element(name: string, attributes: Attributes, content?: string): string {
  const pairs = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? "" : ` ${key}="${typeof value === "number" ? round(value) : value}"`,
  );
  return `<${name}${pairs.join("")}${content === undefined ? "/>" : `>${content}</${name}>`}`;
}

function escaped(words: string): string {
  return words.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

function round(length: number): number {
  return Math.round(100 * length) / 100;
}
