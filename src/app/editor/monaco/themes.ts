import { monaco } from "./monaco";

/** Monaco takes no CSS variables. These go with styles/tokens.css, and stay quiet so that operators stand out. */
const PALETTES = {
  light: {
    base: "vs",
    surface: "#ffffff",
    raised: "#f6f6f9",
    line: "#e3e3ea",
    ink: "#1c1c28",
    muted: "#5e5e70",
    accent: "#4338ca",
    literal: "#25507a",
    error: "#c01c28",
  },
  dark: {
    base: "vs-dark",
    surface: "#17171f",
    raised: "#20202b",
    line: "#2f2f3d",
    ink: "#e9e9f1",
    muted: "#a3a3b7",
    accent: "#a9b1ff",
    literal: "#a9cbea",
    error: "#ff9393",
  },
} as const;

export function defineThemes(): void {
  for (const [name, palette] of Object.entries(PALETTES)) {
    const { base, surface, raised, line, ink, muted, accent, literal, error } = palette;
    monaco.editor.defineTheme(`fixity-${name}`, {
      base,
      inherit: false,
      rules: [
        { token: "", foreground: ink, background: surface },
        { token: "comment", foreground: muted },
        { token: "keyword", foreground: ink, fontStyle: "bold" },
        { token: "type", foreground: accent },
        ...["constant", "number", "string"].map((token) => ({ token, foreground: literal })),
      ],
      colors: {
        focusBorder: accent,
        "editor.background": surface,
        "editor.foreground": ink,
        "editor.lineHighlightBackground": raised,
        "editor.selectionBackground": `${accent}33`,
        "editor.inactiveSelectionBackground": `${accent}22`,
        "editorCursor.foreground": accent,
        "editorError.foreground": error,
        "editorLineNumber.foreground": muted,
        "editorLineNumber.activeForeground": ink,
        "editorBracketMatch.background": `${accent}22`,
        "editorBracketMatch.border": `${accent}00`,
        "editorWidget.background": raised,
        "editorWidget.border": line,
        foreground: ink,
        descriptionForeground: muted,
        "widget.border": line,
        "input.background": surface,
        "input.border": line,
        "menu.background": raised,
        "menu.foreground": ink,
        "menu.border": line,
        "menu.separatorBackground": line,
        "list.activeSelectionBackground": `${accent}33`,
        "list.activeSelectionForeground": ink,
        "list.hoverBackground": `${accent}22`,
        "list.highlightForeground": accent,
        "list.focusHighlightForeground": accent,
        "editorLink.activeForeground": accent,
        "peekView.border": accent,
        "peekViewTitle.background": raised,
        "peekViewEditor.background": raised,
        "peekViewEditor.matchHighlightBackground": `${accent}33`,
        "peekViewResult.background": surface,
        "peekViewResult.matchHighlightBackground": `${accent}33`,
      },
    });
  }
}
