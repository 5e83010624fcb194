import type { ReactNode } from "react";

interface Props {
  title: string;
  source: string;
  onChoose: () => void;
}

/** A menu item that stands for a text, and shows a line of it. */
export function TextChoice({ title, source, onChoose }: Props): ReactNode {
  return (
    <button className="menu-item text-choice" onClick={onChoose}>
      <span>{title}</span> <code>{source.slice(0, 200)}</code>
    </button>
  );
}
