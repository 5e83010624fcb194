/** In pixels. The text area in editor.css matches them, so that nothing moves when Monaco takes over. */
export const METRICS = { fontSize: 14, lineHeight: 24, padding: 14 };
