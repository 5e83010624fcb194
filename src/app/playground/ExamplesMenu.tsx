import { BookOpen } from "lucide-react";
import type { ReactNode } from "react";
import { useWorkspace } from "../state/workspace";
import { Popover } from "../ui/Popover";
import { onDemand } from "../views/on-demand";

const Gallery = onDemand(async () => (await import("./Gallery")).Gallery);

export function ExamplesMenu(): ReactNode {
  const profile = useWorkspace(({ profiles, language }) => profiles[language]);
  return (
    <Popover title="Examples" icon={BookOpen}>
      {(close) => profile && <Gallery profile={profile} close={close} />}
    </Popover>
  );
}
