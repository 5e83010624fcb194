import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";
import type { Analysis } from "../../../worker/client";
import { useWorkspace } from "../../state/workspace";
import { levelStyle } from "../../ui/levels";
import { shortened } from "../../ui/text";
import { describe } from "../describe";
import { remarkOn } from "../../../drawing/label";
import { ROW_HEIGHT } from "./virtual-rows";

const TEXT_LIMIT = 200;

interface Props {
  analysis: Analysis;
  index: number;
  top: number;
  indent: number;
  isSelected: boolean;
  isCollapsed: boolean;
  onToggle: (node: number) => void;
}

export function TreeRow({
  analysis,
  index,
  top,
  indent,
  isSelected,
  isCollapsed,
  onToggle,
}: Props): ReactNode {
  const { outline, profile, source } = analysis;
  const node = outline.node(index);
  const isHovered = useWorkspace((state) => state.hovered === index);

  const label = node.label || (node.size === 1 ? source.slice(node.start, node.end) : "");
  const remark = remarkOn(node);
  return (
    <div
      id={`node-${index}`}
      className="tree-row"
      role="treeitem"
      aria-level={outline.depth(index)}
      aria-posinset={outline.position(index)}
      aria-setsize={outline.childCount(node.parent)}
      aria-expanded={node.size > 1 ? !isCollapsed : undefined}
      aria-selected={isSelected}
      data-node={index}
      data-kind={node.kind}
      data-status={node.status}
      data-highlight={isHovered ? "hovered" : undefined}
      title={describe(node, profile)}
      style={{ top, height: ROW_HEIGHT }}
    >
      <span className="tree-node">
        <span className="tree-guides" style={{ width: indent }} />
        <span className="tree-toggle">
          {node.size > 1 && <ChevronDown onClick={() => onToggle(index)} />}
        </span>
        {node.parent > 0 && <span className="tree-role">{node.role}: </span>}
        {label && (
          <code
            className={node.operator ? "symbol level" : "tree-label"}
            style={node.operator && levelStyle(node.operator.level)}
          >
            {shortened(label, TEXT_LIMIT)}
          </code>
        )}{" "}
        <span className="tree-kind">{node.kind}</span>
      </span>{" "}
      <code className="tree-type">{node.type}</code>{" "}
      <code className="tree-value">
        {node.value} {remark && <span className="remark">{remark}</span>}
      </code>
    </div>
  );
}
