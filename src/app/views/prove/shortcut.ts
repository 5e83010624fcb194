import { IS_MAC } from "../../editor/shortcuts";

export const SHORTCUT = {
  name: IS_MAC ? "⌘ Enter" : "Ctrl+Enter",
  matches: ({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): boolean =>
    key === "Enter" && (ctrlKey || metaKey) && !shiftKey && !altKey,
};
