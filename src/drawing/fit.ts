// Chooses how much of an expression to say, and how large, for the room that there is.
import { fitLine, fits, type Request } from "./fit-line";
import { Detail } from "./line-layout";
import { pixelMetrics } from "./metrics";
import { isFalse, type Piece, pieceOf } from "./pieces";
import { RowLayout } from "./row-layout";
import { isStep } from "./runs";
import { type Drawing, finished } from "./shapes";
import { windowOn } from "./window";

/** One way to draw an expression. */
interface Plan {
  detail: Detail;
  fontSize: number;
  /** It is no use unless the whole fits on one line. */
  isOneLine?: boolean;
  /** Why a check is false shows only in the values of its parts, so those of the false conjunct all have labels. */
  explainsFalsehood?: boolean;
  /** More labels than this are noise, however much room there is. */
  mostLabels?: number;
}

/** In nodes. Nothing larger fits on a line with all its labels. */
const SHORT = 100;
/** In pixels. */
const NARROW = 480;
const TIGHT: Plan = { detail: Detail.Tight, fontSize: 12 };

/** The fullest first. */
function plansFor({ width, metrics }: Request): Plan[] {
  const fontSize = Math.max(13, Math.min(18, Math.floor(width / 46)));
  // In a narrow room even small groups take several rows, and their labels would bury the text.
  const isNarrow = width < NARROW && !metrics;
  const mostLabels = isNarrow ? 3 : Infinity;
  return [
    { detail: Detail.Full, fontSize, mostLabels: 4 },
    { detail: Detail.ShortLabels, fontSize: fontSize + 3, isOneLine: true },
    { detail: Detail.ShortLabels, fontSize, isOneLine: true },
    ...(metrics
      ? []
      : [{ detail: Detail.Rows, fontSize, explainsFalsehood: true, mostLabels: Math.min(14, mostLabels) }]),
    { detail: Detail.OuterLabels, fontSize, isOneLine: true },
    { detail: Detail.OuterValues, fontSize, mostLabels: Math.min(8, mostLabels) },
    { detail: Detail.Rows, fontSize, mostLabels },
    { detail: Detail.Rows, fontSize: 13, mostLabels },
    ...(isNarrow ? [] : [{ detail: Detail.Tight, fontSize: 13 }]),
    TIGHT,
    { detail: Detail.Packed, fontSize: 12 },
  ];
}

/** The fullest drawing that fits the room. If none does, it is as wide as the room, and higher. */
export function fit(request: Request): Drawing {
  const { analyzed, subject, selected } = request;
  const line = analyzed.outline.node(subject).size <= SHORT ? fitLine(request) : undefined;
  if (line && fits(line, request)) return line;

  // The plan is chosen without the selection, so that the picture keeps its look while that moves.
  const plans = plansFor(request).filter(
    ({ explainsFalsehood }) => !explainsFalsehood || isFalse(analyzed.outline.node(subject)),
  );
  const draw = drawer(request, false);
  const plan = plans.find((it) => suits(draw(it), it, request)) ?? TIGHT;
  if (selected === undefined) return draw(plan);
  const drawSteps = drawer(request, true);
  const smaller = plans.slice(plans.indexOf(plan), plans.indexOf(TIGHT) + 1);
  return drawSteps(smaller.find((it) => fits(drawSteps(it), request)) ?? plan);
}

function drawer(
  { analyzed, subject, selected, width, metrics }: Request,
  showsSteps: boolean,
): (plan: Plan) => Drawing {
  const { outline } = analyzed;
  const window = windowOn(outline, subject, { runs: "all", selected, showsSteps });
  const piece = pieceOf(analyzed, window);
  const step = showsSteps && selected !== undefined && isStep(outline, selected) ? selected : undefined;
  return ({ detail, fontSize, explainsFalsehood }) => {
    const sizes = metrics ?? pixelMetrics(fontSize, detail >= Detail.Tight);
    const explained = explainsFalsehood ? (falseConjunctIn(piece) ?? piece).node : undefined;
    return finished(
      new RowLayout(analyzed, piece, sizes, detail, { step, explained }).within(width),
      window.root,
      fontSize,
    );
  };
}

/** The innermost one. */
function falseConjunctIn(piece: Piece): Piece | undefined {
  if (piece.kind !== "group") return undefined;
  return piece.pieces.map(falseConjunctIn).find(Boolean) ?? (piece.isFalseConjunct ? piece : undefined);
}

function suits(drawing: Drawing, { isOneLine, mostLabels = Infinity }: Plan, request: Request): boolean {
  const labels = drawing.shapes.filter(({ kind }) => kind === "label").length;
  const hasRows = drawing.shapes.some((shape) => shape.kind === "bracket" && shape.style === "beside");
  return fits(drawing, request) && labels <= mostLabels && !(isOneLine && hasRows);
}
