import type { HostMessage, Preview, PreviewRequest } from "./messages";
import { listen, send, SITE } from "./site";

type Question = Extract<HostMessage, { fixity: "preview" }>;
type Show = (preview: Preview) => void;

/** A frame that is blocked or missing raises no error, so all that can be noticed is its silence. */
const PATIENCE_MS = 15_000;
const SILENCE: Preview = { results: [], output: "", problems: [`Fixity has not loaded from ${SITE.href}`] };

const unanswered = new Map<number, { question: Question; place: Element; show: Show }>();
let ids = 0;
/** One hidden frame analyses all the snippets of a page. */
let frame: HTMLIFrameElement | undefined;
let isReady = false;

/** All are asked for at once, so that the page has its final height before the reader scrolls. */
export function requestPreview(request: PreviewRequest, place: Element, show: Show): void {
  const question: Question = { fixity: "preview", id: ++ids, ...request };
  unanswered.set(question.id, { question, place, show });
  // Some sites replace the whole body when they navigate.
  if (!frame?.isConnected) frame = startFrame();
  if (isReady) send(frame, question);
  else setTimeout(() => isReady || unanswered.get(question.id)?.show(SILENCE), PATIENCE_MS);
}

function startFrame(): HTMLIFrameElement {
  const started = document.createElement("iframe");
  started.src = `${SITE.href}#preview`;
  started.title = "Fixity";
  started.style.display = "none";
  isReady = false;
  listen(started, (message) => {
    if (message.fixity === "ready") {
      isReady = true;
      const nearestFirst = [...unanswered.values()].sort((a, b) => distanceTo(a.place) - distanceTo(b.place));
      for (const { question, place } of nearestFirst) if (place.isConnected) send(started, question);
    } else if (message.fixity === "preview") {
      unanswered.get(message.id)?.show(message.preview);
      unanswered.delete(message.id);
    }
  });
  return document.body.appendChild(started);
}

function distanceTo(place: Element): number {
  return Math.abs(place.getBoundingClientRect().top);
}
