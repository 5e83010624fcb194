import { type ReactNode, useEffect, useId, useRef, useState } from "react";
import { inputsAsExtras, inputsInExtras, type ShareLink, LinkError } from "../../links";
import { embedHtml, markdownLink } from "../../links/markup";
import { inputsInUse } from "../state/inputs";
import { playgroundUrl } from "../state/links";
import { useTab } from "../state/tabs";
import { useWorkspace } from "../state/workspace";
import { COPY_BY_HAND, CopyButton } from "../ui/CopyButton";
import { ToneIcon } from "../ui/ToneIcon";
import { TABS } from "../views/Details";
import "./share.css";

/** Some chat and mail programs cut longer links. */
const SAFE_LENGTH = 2000;

/** The text, its inputs, and the view where it is not the one that the text opens with anyway. */
function linkToWorkspace(): ShareLink {
  const { language, source, cursor } = useWorkspace.getState();
  const { id } = TABS.find((tab) => tab.id === useTab.getState().id) ?? TABS[0];
  const extras = { ...(id !== TABS[0].id && { view: id }), ...(cursor && { at: String(cursor.start) }) };
  return { language, source, extras: { ...extras, ...inputsAsExtras(inputsInUse()) } };
}

export function Share(): ReactNode {
  const [link] = useState(linkToWorkspace);
  const [url, setUrl] = useState<string | LinkError>();
  useEffect(() => void playgroundUrl(link).then(setUrl, setUrl), [link]);

  if (url === undefined) return null;
  if (typeof url !== "string") return <Warning>{url.message} Download it instead.</Warning>;
  const script = new URL("embed.js", location.href).href;
  const inputs = inputsInExtras(link.extras);
  return (
    <div className="share">
      <Copyable title="Link" text={url} detail={`${url.length.toLocaleString("en")} characters`} />
      {url.length > SAFE_LENGTH && (
        <Warning>
          Some chat and mail programs cut links of more than {SAFE_LENGTH.toLocaleString("en")} characters.
        </Warning>
      )}
      <Copyable title="Markdown" text={markdownLink(url, link.source)} />
      <Copyable title="Embed HTML" text={embedHtml(script, link.language, link.source, inputs)} />
      <p className="share-note">The text travels inside the link. Nothing is uploaded.</p>
    </div>
  );
}

function Warning({ children }: { children: ReactNode }): ReactNode {
  return (
    <p className="share-warning warning" role="alert">
      <ToneIcon tone="warning" />
      <span>{children}</span>
    </p>
  );
}

function Copyable({ title, text, detail }: { title: string; text: string; detail?: string }): ReactNode {
  const id = useId();
  const field = useRef<HTMLTextAreaElement>(null);
  const [isRefused, setRefused] = useState(false);

  function selectInstead(): void {
    field.current?.select();
    setRefused(true);
  }
  return (
    <div className="copyable">
      <label htmlFor={id}>{title}</label>
      <small role="status">{isRefused ? COPY_BY_HAND : detail}</small>
      <textarea
        id={id}
        ref={field}
        readOnly
        rows={1}
        wrap="off"
        value={text}
        onFocus={({ target }) => target.select()}
      />
      <CopyButton className="button" title={title} text={text} onRefusal={selectInstead} />
    </div>
  );
}
