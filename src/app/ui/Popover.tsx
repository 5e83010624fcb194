import type { LucideIcon } from "lucide-react";
import { type ReactNode, useId, useState } from "react";
import "./popover.css";

interface Props {
  title: string;
  icon: LucideIcon;
  /** Of the button. With `icon` among them, it shows no title. */
  className?: string;
  children: (close: () => void) => ReactNode;
}

/** A toolbar button and its panel. The browser handles Escape, clicks outside and the order of focus. */
export function Popover({ title, icon: Icon, className = "button quiet", children }: Props): ReactNode {
  const id = useId();
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button className={className} popoverTarget={id} title={title}>
        <Icon />
        <span className="button-title">{title}</span>
      </button>
      <div
        id={id}
        className="popover"
        popover="auto"
        role="dialog"
        aria-label={title}
        onToggle={({ newState }) => setOpen(newState === "open")}
      >
        {isOpen && children(() => document.getElementById(id)?.hidePopover())}
      </div>
    </>
  );
}
