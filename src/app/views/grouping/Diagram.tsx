import type { CSSProperties, ReactNode } from "react";

import type { Label } from "../../../drawing/label";
import type { Drawing, Shape } from "../../../drawing/shapes";
import type { Analysis } from "../../../worker/client";
import { useWorkspace } from "../../state/workspace";
import { levelStyle } from "../../ui/levels";
import { describe } from "../describe";
import { nodeEvents } from "../node-events";
import "./diagram.css";

/** An element for each shape, where the layout has put it. */
export function Diagram({ analysis, drawing }: { analysis: Analysis; drawing: Drawing }): ReactNode {
  const { width, height, fontSize, shapes } = drawing;
  const bracketed = new Set(shapes.filter(({ kind }) => kind === "bracket").map(({ node }) => node));
  return (
    <div className="diagram" style={{ width, height, fontSize }} {...nodeEvents}>
      {shapes.map((shape, index) => (
        <Part key={index} analysis={analysis} shape={shape} bracketed={bracketed} />
      ))}
    </div>
  );
}

interface PartProps {
  analysis: Analysis;
  shape: Shape;
  /** The nodes that have a bracket. */
  bracketed: Set<number>;
}

function Part({ analysis, shape, bracketed }: PartProps): ReactNode {
  const node = analysis.outline.node(shape.node);
  const highlight = useHighlight(analysis, shape.node);
  const isFold = shape.kind === "word" && shape.word.kind === "fold";
  const isWord = shape.kind === "word";
  // A bracket lights up for its whole group. What has none, such as a call, lights up its own words.
  const showsHighlight = isWord
    ? !bracketed.has(shape.node) && shape.word.text !== " "
    : shape.kind !== "note";
  const leader = shape.kind === "note" ? shape.leader : 0;
  const style: CSSProperties = {
    left: shape.x - leader,
    top: shape.y,
    width: shape.width + leader,
    height: shape.height,
    ...(node.operator && levelStyle(node.operator.level)),
  };
  const variant = isWord ? shape.word.kind : shape.kind === "bracket" ? shape.style : "";
  const tone = shape.isFalseConjunct ? "false-conjunct" : node.kind === "ambiguous" ? "ambiguous" : "";
  return (
    <span
      className={`${shape.kind} ${variant} ${node.operator ? "level" : ""} ${tone}`}
      style={style}
      data-node={shape.node}
      data-status={node.status}
      data-highlight={showsHighlight ? highlight : undefined}
      title={isFold ? "Show this part" : describe(node, analysis.profile)}
    >
      {isWord ? shape.word.text : shape.kind !== "bracket" && <LabelText {...shape.label} />}
    </span>
  );
}

function LabelText({ symbol, rule, value, remark }: Label): ReactNode {
  return (
    <span className="pill">
      {symbol && <span className="symbol">{symbol}</span>} {rule && <span className="rule">{rule}</span>}{" "}
      {value && <span className="value">{value}</span>} {remark && <span className="remark">{remark}</span>}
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
