import { type DragEvent, type ReactNode, useState } from "react";
import { EXTENSIONS, openFiles } from "./files";

/** Opens a file that is dropped anywhere on it. */
export function DropTarget({ className, children }: { className: string; children: ReactNode }): ReactNode {
  const [isOver, setOver] = useState(false);

  function onDrag(event: DragEvent): void {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    setOver(event.type === "dragover");
    if (event.type === "drop") void openFiles(event.dataTransfer.files);
  }

  return (
    <div className={className} onDragOverCapture={onDrag} onDropCapture={onDrag}>
      {children}
      {isOver && (
        <p className="drop-hint" onDragLeave={() => setOver(false)}>
          Drop a {EXTENSIONS.join(", ")} file to open it
        </p>
      )}
    </div>
  );
}
