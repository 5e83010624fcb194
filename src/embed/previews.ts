import type { HostMessage, Preview } from "./messages";
import { listen, send, SITE } from "./site";

type Question = Extract<HostMessage, { fixity: "preview" }>;

const unanswered = new Map<number, { question: Question; resolve: (preview: Preview) => void }>();
let ids = 0;
/** One hidden frame analyses all the snippets of a page. */
let frame: HTMLIFrameElement | undefined;
let isReady = false;

export function previewOf(code: Pick<Question, "language" | "source" | "prelude">): Promise<Preview> {
  const question: Question = { fixity: "preview", id: ++ids, ...code };
  // Some sites replace the whole body when they navigate.
  if (!frame?.isConnected) frame = startFrame();
  if (isReady) send(frame, question);
  return new Promise((resolve) => unanswered.set(question.id, { question, resolve }));
}

function startFrame(): HTMLIFrameElement {
  const started = document.createElement("iframe");
  started.src = `${SITE.href}?preview`;
  started.title = "Fixity";
  started.style.display = "none";
  isReady = false;
  listen(started, (message) => {
    if (message.fixity === "ready") {
      isReady = true;
      for (const { question } of unanswered.values()) send(started, question);
    } else if (message.fixity === "preview") {
      unanswered.get(message.id)?.resolve(message.preview);
      unanswered.delete(message.id);
    }
  });
  return document.body.appendChild(started);
}
