import type { LucideIcon } from "lucide-react";
import { type ReactNode, useId, useState } from "react";
import "./popover.css";

interface Props {
  title: string;
  icon: LucideIcon;
  primary?: boolean;
  children: (close: () => void) => ReactNode;
}

/** A toolbar button and its panel. The browser handles Escape, clicks outside and the order of focus. */
export function Popover({ title, icon: Icon, primary = false, children }: Props): ReactNode {
  const id = useId();
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button className={primary ? "button primary" : "button quiet"} popoverTarget={id} title={title}>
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
