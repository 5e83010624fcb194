import { Check, Copy, Share2 } from "lucide-react";
import { type ReactNode, useEffect, useId, useRef, useState } from "react";
import { type Link, LinkError } from "../../links";
import { embedHtml, markdownLink } from "../../links/markup";
import { playgroundUrl } from "../state/links";
import { useWorkspace } from "../state/workspace";
import { Popover } from "../ui/Popover";
import { ToneIcon } from "../ui/ToneIcon";
import { TABS, useTab } from "../views/Details";

/** Some chat and mail programs cut longer links. */
const SAFE_LENGTH = 2000;

export function ShareMenu(): ReactNode {
  return (
    <Popover title="Share" icon={Share2} primary>
      {() => <Share />}
    </Popover>
  );
}

/** The text, and the view where it is not the one that the text opens with anyway. */
function linkToWorkspace(): Link {
  const { language, source, cursor } = useWorkspace.getState();
  const { id } = useTab.getState();
  const extras = { ...(id !== TABS[0].id && { view: id }), ...(cursor && { at: String(cursor.start) }) };
  return { language, source, extras };
}

function Share(): ReactNode {
  const [link] = useState(linkToWorkspace);
  const [url, setUrl] = useState<string | LinkError>();
  useEffect(() => void playgroundUrl(link).then(setUrl, setUrl), [link]);

  if (url === undefined) return null;
  if (typeof url !== "string") return <Warning>{url.message} Download it instead.</Warning>;
  const script = new URL("embed.js", location.href).href;
  return (
    <div className="share">
      <Copyable title="Link" text={url} detail={`${url.length.toLocaleString("en")} characters`} />
      {url.length > SAFE_LENGTH && (
        <Warning>
          Some chat and mail programs cut links of more than {SAFE_LENGTH.toLocaleString("en")} characters.
        </Warning>
      )}
      <Copyable title="Markdown" text={markdownLink(url, link.source)} />
      <Copyable title="Embed HTML" text={embedHtml(script, link.language, link.source)} />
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
  const [isCopied, setCopied] = useState<boolean>();

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setCopied(true);
    } catch {
      field.current?.select();
      setCopied(false);
    }
  }
  return (
    <div className="copyable">
      <label htmlFor={id}>{title}</label>
      <small role="status">
        {isCopied === false ? "The browser will not copy it. Press Ctrl+C or ⌘C." : detail}
      </small>
      <textarea
        id={id}
        ref={field}
        readOnly
        rows={1}
        wrap="off"
        value={text}
        onFocus={({ target }) => target.select()}
      />
      <button
        className="button"
        onClick={() => void copy()}
        onBlur={() => setCopied((was) => (was ? undefined : was))}
      >
        {isCopied ? <Check /> : <Copy />} {isCopied ? "Copied" : "Copy"}
        <span className="unseen"> {title}</span>
      </button>
    </div>
  );
}
