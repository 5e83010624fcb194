import type { FrameMessage, HostMessage } from "./messages";

export const SCRIPT = document.currentScript as HTMLScriptElement;

/** The playground that this script came with. */
export const SITE = new URL("index.html", SCRIPT.src);

export function send(frame: HTMLIFrameElement, message: HostMessage): void {
  frame.contentWindow?.postMessage(message, SITE.origin);
}

/** Hears one frame, and only while it shows the playground. */
export function listen(
  frame: HTMLIFrameElement,
  hear: (message: FrameMessage) => void,
  signal?: AbortSignal,
): void {
  const onMessage = ({ source, origin, data }: MessageEvent<FrameMessage>): void => {
    if (source === frame.contentWindow && origin === SITE.origin) hear(data);
  };
  addEventListener("message", onMessage, { signal });
}
