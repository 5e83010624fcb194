import { createContext, type ReactNode, use, useMemo } from "react";
import type { Analysis } from "../../../worker/client";
import { useWorkspace } from "../../state/workspace";
import { useSize } from "../../ui/hooks";
import { levelStyle } from "../../ui/levels";
import { describe } from "../describe";
import { nodeEvents } from "../node-events";
import "./diagram.css";
import { hasBreak, labelOf, widthOf } from "./label";
import type { Group, Piece, Word } from "./pieces";

/** In pixels. A short expression is drawn large; a long one shrinks to the least size, then wraps. */
const FONT = { least: 13, most: 22, widthPerPixel: 0.6 };

/** How many characters fit on a line. */
const Room = createContext(Infinity);

interface Props {
  analysis: Analysis;
  pieces: Piece[];
}

/**
 * Each bracket is a box around its operands and its label, so the browser's layout keeps labels apart.
 * It lies under a group that fits on a line, and stands to the left of a taller one.
 */
export function Diagram({ analysis, pieces }: Props): ReactNode {
  const [ref, size] = useSize();
  const width = useMemo(() => widthOf(analysis, pieces), [analysis, pieces]);
  const room = (size?.width ?? 0) / FONT.widthPerPixel;
  const fontSize = Math.max(
    FONT.least,
    Math.min(hasBreak(pieces) ? 16 : FONT.most, Math.floor(room / width)),
  );
  return (
    <div ref={ref} className="diagram" style={{ fontSize }} {...nodeEvents}>
      <Room value={room / fontSize}>{size && <Lines analysis={analysis} pieces={pieces} />}</Room>
    </div>
  );
}

function Lines({ analysis, pieces }: Props): ReactNode {
  const lines: (Word | Group)[][] = [[]];
  for (const piece of pieces) {
    if (piece.kind === "break") lines.push([]);
    else lines.at(-1)?.push(piece);
  }
  return (
    <span className="lines">
      {lines.map((line, row) => (
        <span key={row} className="line">
          {line.map((piece, column) =>
            piece.kind === "group" ? (
              <Bracket key={column} analysis={analysis} group={piece} />
            ) : (
              <Token key={column} analysis={analysis} word={piece} />
            ),
          )}
        </span>
      ))}
    </span>
  );
}

function Token({ analysis, word: { kind, text, node } }: { analysis: Analysis; word: Word }): ReactNode {
  const details = analysis.outline.node(node);
  const isWhole = details.size === 1 || kind === "fold";
  const highlight = useHighlight(analysis, node);
  return (
    <span
      className={`word ${kind}`}
      data-node={node}
      data-status={details.status}
      data-highlight={isWhole || !details.operator ? highlight : undefined}
      title={kind === "fold" ? "Show this part" : describe(details, analysis.profile)}
    >
      {text}
    </span>
  );
}

function Bracket({ analysis, group }: { analysis: Analysis; group: Group }): ReactNode {
  const node = analysis.outline.node(group.node);
  const { symbol, rule, value, remark } = labelOf(analysis, group);
  const room = use(Room);
  const isTall = hasBreak(group.pieces) || widthOf(analysis, [group]) > room;
  const parenthesis = (text: string): ReactNode =>
    group.parentheses && <span className={`parenthesis ${group.parentheses}`}>{text}</span>;
  return (
    <span
      className={`group level ${isTall ? "tall" : ""} ${node.kind === "ambiguous" ? "ambiguous" : ""}`}
      style={levelStyle(group.operator.level)}
      data-node={group.node}
      data-status={node.status}
      data-highlight={useHighlight(analysis, group.node)}
    >
      <span className="operands">
        {parenthesis("(")}
        <Room value={room - 3}>
          <Lines analysis={analysis} pieces={group.pieces} />
        </Room>
        {!isTall && parenthesis(")")}{" "}
      </span>{" "}
      <span className="bracket" title={describe(node, analysis.profile)}>
        {isTall && parenthesis(")")}
        <span className="label">
          <span className="symbol">{symbol}</span> {rule && <span className="rule">{rule} </span>}
          {value && <span className="value">{value}</span>}{" "}
          {remark && <span className="remark">{remark}</span>}
        </span>
      </span>
    </span>
  );
}

/** Written parentheses share the box of what they hold. */
function useHighlight({ outline }: Analysis, node: number): "selected" | "hovered" | undefined {
  const parent = outline.parent(node);
  const is = (other?: number): boolean =>
    other === node || (other === parent && outline.kind(parent) === "parenthesized");
  return useWorkspace(({ selected, hovered }) =>
    is(selected) ? "selected" : is(hovered) ? "hovered" : undefined,
  );
}
