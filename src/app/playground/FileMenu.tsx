import { Download, FolderOpen } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { Popover } from "../ui/Popover";
import { onDemand } from "../views/on-demand";
import { download, EXTENSIONS, openFiles } from "./files";

const EarlierDrafts = onDemand(async () => (await import("./EarlierDrafts")).EarlierDrafts);

export function FileMenu(): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <input
        ref={picker}
        type="file"
        hidden
        accept={EXTENSIONS.join(",")}
        onChange={({ target }) => void openFiles(target.files).finally(() => (target.value = ""))}
      />
      <Popover title="File" icon={FolderOpen}>
        {(close) => (
          <>
            <div className="menu" onClick={close}>
              <button className="menu-item" onClick={() => picker.current?.click()}>
                <FolderOpen /> Open a file… <small>{EXTENSIONS.join(" ")}</small>
              </button>
              <button className="menu-item" onClick={download}>
                <Download /> Download
              </button>
            </div>
            <EarlierDrafts close={close} />
          </>
        )}
      </Popover>
    </>
  );
}
