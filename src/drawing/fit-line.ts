import type { Analyzed } from "./analyzed";
import { Detail, LineLayout } from "./line-layout";
import { type Metrics, pixelMetrics } from "./metrics";
import { pieceOf } from "./pieces";
import { type Drawing, finished } from "./shapes";
import { windowOn } from "./window";

/** What is to be drawn, and the room that there is for it. */
export interface Request {
  analyzed: Analyzed;
  subject: number;
  selected?: number;
  width: number;
  height: number;
  /** Default: pixels. */
  metrics?: Metrics;
}

const FONT_SIZES = [22, 20, 18, 16, 14];

/** A short expression in full, on one line, and as large as fits. It may not fit at all. */
export function fitLine(request: Request): Drawing {
  const { analyzed, subject, selected, metrics } = request;
  const window = windowOn(analyzed.outline, subject, {
    runs: "long",
    selected,
    showsSteps: selected !== undefined,
  });
  const piece = pieceOf(analyzed, window);
  const draw = (fontSize: number): Drawing => {
    const layout = new LineLayout(analyzed, piece, metrics ?? pixelMetrics(fontSize), Detail.Full);
    return finished(layout.oneLine(piece), window.root, fontSize);
  };
  const smallest = draw(Math.min(...FONT_SIZES));
  if (!fits(smallest, request)) return smallest;
  return FONT_SIZES.map(draw).find((drawing) => fits(drawing, request)) ?? smallest;
}

export function fits(drawing: Drawing, { width, height }: Request): boolean {
  return drawing.width <= width && drawing.height <= height;
}
