import { type ReactNode, useState } from "react";
import type { Example, Profile } from "../../languages/profile";
import { useWorkspace } from "../state/workspace";
import { open } from "./session";
import { TextChoice } from "./TextChoice";

export function Gallery({ profile, close }: { profile: Profile; close: () => void }): ReactNode {
  const [query, setQuery] = useState("");
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const found = profile.examples.filter(({ title, source }) =>
    words.every((word) => `${title}\n${source}`.toLowerCase().includes(word)),
  );

  /** The line that was searched for, or else the first line of code, which says more than the comment above it. */
  function gist({ source }: Example): string {
    const lines = source.split("\n").map((line) => line.trim());
    const code = lines.filter((line) => line && !line.startsWith(profile.lexicon.lineComment));
    const isHit = (line: string): boolean => words.some((word) => line.toLowerCase().includes(word));
    return [...code, ...lines].find(isHit) ?? code[0] ?? "";
  }

  function choose({ title, source }: Example): void {
    open({ language: useWorkspace.getState().language, source }, `Opened “${title}”.`);
    close();
  }
  return (
    <>
      <input
        className="menu-search"
        type="search"
        aria-label="Search the examples"
        placeholder="Search by word or operator"
        autoFocus={matchMedia("(pointer: fine)").matches}
        value={query}
        onChange={({ target }) => setQuery(target.value)}
        onKeyUp={({ key }) => key === "Enter" && query && found[0] && choose(found[0])}
      />
      <ul className="menu">
        {found.map((example) => (
          <li key={example.title}>
            <TextChoice title={example.title} source={gist(example)} onChoose={() => choose(example)} />
          </li>
        ))}
      </ul>
      <p className="menu-status" role="status">
        {found.length === 0 && "No example has that."}
      </p>
    </>
  );
}
