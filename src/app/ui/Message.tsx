import type { ReactNode } from "react";
import { splitCode } from "./text";

/** Prose with code between backticks. */
export function Message({ text }: { text: string }): ReactNode {
  return splitCode(text).map((part, index) => (index % 2 === 0 ? part : <code key={index}>{part}</code>));
}
