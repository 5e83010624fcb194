export const SHORTCUT = {
  name: navigator.userAgent.includes("Mac") ? "⌘ Enter" : "Ctrl+Enter",
  matches: ({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): boolean =>
    key === "Enter" && (ctrlKey || metaKey) && !shiftKey && !altKey,
};
