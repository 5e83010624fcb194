// The playground's build of Monaco at the same size, with no language and nothing listening.
import { monaco } from "../../src/app/editor/monaco/monaco";

monaco.editor.create(document.getElementById("editor") as HTMLElement, {
  value: decodeURIComponent(location.hash.replace(/^.*?src=/, "")),
  minimap: { enabled: false },
  fontSize: 14,
  lineHeight: 24,
});
