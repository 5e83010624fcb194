import { create } from "zustand";

export interface Notice {
  tone: "info" | "warning" | "error";
  /** Code stands between backticks. */
  message: string;
  action?: { title: string; run: () => void };
}

/** A new notice replaces the one before it on the same topic. */
export type NoticeTopic = "opened" | "input" | "storage" | "release";

export const useNotices = create<Partial<Record<NoticeTopic, Notice>>>(() => ({}));

export function notify(topic: NoticeTopic, notice: Notice): void {
  useNotices.setState({ [topic]: notice });
}

export function dismiss(topic: NoticeTopic): void {
  if (useNotices.getState()[topic]) useNotices.setState({ [topic]: undefined });
}
