import { Check, Copy, FileCode, Image } from "lucide-react";
import { type ReactNode, useState } from "react";
import { drawSvg } from "../../../drawing/svg";
import { drawText } from "../../../drawing/text";
import type { Analysis } from "../../../worker/client";
import { useTheme } from "../../state/theme";
import { useWorkspace } from "../../state/workspace";
import { COPY_BY_HAND } from "../../ui/CopyButton";
import { saveFile } from "../../ui/save-file";
import "./export.css";
import { pngOf } from "./png";

/** Takes the diagram out of the page. It is laid out afresh, so the size of the pane does not matter. */
export function ExportMenu({ analysis }: { analysis: Analysis }): ReactNode {
  const subject = useWorkspace((state) => state.subject);
  const theme = useTheme();
  const [isCopied, setCopied] = useState(false);
  const [problem, setProblem] = useState("");
  if (subject === undefined) return null;
  const text = drawText(analysis, subject);
  const svg = (): string => drawSvg(analysis, [subject], { theme });

  function copy(): void {
    const write = async (): Promise<void> => navigator.clipboard.writeText(`${text}\n`);
    write().then(
      () => setCopied(true),
      () => {
        const preview = document.querySelector(".export-preview");
        if (preview) getSelection()?.selectAllChildren(preview);
        setProblem(COPY_BY_HAND);
      },
    );
  }

  function savePng(): void {
    pngOf(svg()).then(
      (png) => saveFile("grouping.png", png),
      () => setProblem("The browser could not make a PNG of it. Save it as SVG."),
    );
  }

  return (
    <>
      <pre className="export-preview" tabIndex={0} role="group" aria-label="The diagram as text">
        {text}
      </pre>
      <button className="menu-item" onClick={copy} onBlur={() => setCopied(false)}>
        {isCopied ? <Check /> : <Copy />} {isCopied ? "Copied" : "Copy as text"}
      </button>
      <button
        className="menu-item"
        onClick={() => saveFile("grouping.svg", new Blob([svg(), "\n"], { type: "image/svg+xml" }))}
      >
        <FileCode /> Save as SVG
      </button>
      <button className="menu-item" onClick={savePng}>
        <Image /> Save as PNG
      </button>
      <p className="menu-status" role="status">
        {problem}
      </p>
    </>
  );
}
