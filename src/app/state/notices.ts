import { create } from "zustand";

export interface Notice {
  tone: "info" | "warning" | "error";
  /** Code stands between backticks. */
  message: string;
  action?: { title: string; run: () => void };
}

/** A new notice replaces the one before it on the same topic. */
export type Topic = "opened" | "input" | "storage" | "release";

export const useNotices = create<Partial<Record<Topic, Notice>>>(() => ({}));

export function notify(topic: Topic, notice: Notice): void {
  useNotices.setState({ [topic]: notice });
}

export function dismiss(topic: Topic): void {
  if (useNotices.getState()[topic]) useNotices.setState({ [topic]: undefined });
}
