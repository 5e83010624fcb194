import { BookOpen } from "lucide-react";
import type { ReactNode } from "react";
import type { Example } from "../../languages/profile";
import { useWorkspace } from "../state/workspace";
import { Popover } from "../ui/Popover";
import { open } from "./session";
import { TextChoice } from "./TextChoice";

export function ExamplesMenu(): ReactNode {
  const language = useWorkspace((state) => state.language);
  const profile = useWorkspace((state) => state.profiles[language]);

  /** Its first line of code says more than the comment above it. */
  const gist = ({ source }: Example): string =>
    source.split("\n").find((line) => line.trim() && !line.startsWith(profile?.lexicon.lineComment ?? "")) ??
    "";

  return (
    <Popover title="Examples" icon={BookOpen}>
      {(close) => (
        <ul className="menu" onClick={close}>
          {profile?.examples.map((example) => (
            <li key={example.title}>
              <TextChoice
                title={example.title}
                source={gist(example)}
                onChoose={() => open({ language, source: example.source }, `Opened “${example.title}”.`)}
              />
            </li>
          ))}
        </ul>
      )}
    </Popover>
  );
}
