import type { DOMAttributes, SyntheticEvent } from "react";
import { hover, select } from "../state/workspace";

function nodeUnder({ target }: SyntheticEvent): number | undefined {
  const node = (target as Element).closest<HTMLElement>("[data-node]")?.dataset.node;
  return node === undefined ? undefined : Number(node);
}

/** For a view whose elements name their nodes in `data-node`. */
export const nodeEvents: DOMAttributes<HTMLElement> = {
  onPointerOver: (event) => hover(nodeUnder(event)),
  onPointerLeave: () => hover(undefined),
  onClick(event) {
    const node = nodeUnder(event);
    if (node !== undefined) select(node);
  },
};
