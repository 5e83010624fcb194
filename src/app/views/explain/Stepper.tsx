import { ChevronLeft, ChevronRight } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useState } from "react";

interface Props {
  count: number;
  /** Draws one step, and may offer ways to others. */
  children: (index: number, goTo: (index: number) => void) => ReactNode;
}

/** Goes forwards and back through some steps, by buttons, a slider and keys. */
export function Stepper({ count, children }: Props): ReactNode {
  const [index, setIndex] = useState(0);
  const goTo = (to: number): void => setIndex(Math.max(0, Math.min(count - 1, to)));

  function onKeyDown(event: KeyboardEvent): void {
    const targets: Partial<Record<string, number>> = {
      ArrowLeft: index - 1,
      ArrowRight: index + 1,
      Home: 0,
      End: count - 1,
    };
    const target = targets[event.key];
    if (target === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    goTo(target);
  }

  const button = (title: string, key: string, icon: ReactNode, to: number): ReactNode => (
    <button
      className="button small icon"
      aria-label={title}
      title={`${title} (${key})`}
      aria-disabled={to < 0 || to >= count}
      onClick={() => goTo(to)}
    >
      {icon}
    </button>
  );
  return (
    <div className="walkthrough" tabIndex={-1} onKeyDown={onKeyDown}>
      <div className="step-controls">
        {button("Previous step", "←", <ChevronLeft />, index - 1)}
        {button("Next step", "→", <ChevronRight />, index + 1)}
        <input
          type="range"
          aria-label="Step"
          min={1}
          max={count}
          value={index + 1}
          onChange={({ target }) => goTo(target.valueAsNumber - 1)}
        />
        <span>
          {index + 1} of {count}
        </span>
      </div>
      {children(index, goTo)}
    </div>
  );
}
