import { Check, Copy } from "lucide-react";
import { type ReactNode, useState } from "react";

export const COPY_BY_HAND = "The browser will not copy it. Press Ctrl+C or ⌘C.";

interface Props {
  /** Names the text for screen readers. */
  title: string;
  text: string;
  className: string;
  onRefusal: () => void;
}

export function CopyButton({ title, text, className, onRefusal }: Props): ReactNode {
  const [isCopied, setCopied] = useState(false);
  async function copy(): Promise<void> {
    await navigator.clipboard.writeText(text);
    setCopied(true);
  }
  return (
    <button
      className={className}
      onClick={() => void copy().catch(onRefusal)}
      onBlur={() => setCopied(false)}
    >
      {isCopied ? <Check /> : <Copy />} {isCopied ? "Copied" : "Copy"}
      <span className="unseen"> {title}</span>
    </button>
  );
}
