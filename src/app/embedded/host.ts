import type { FrameMessage, HostMessage } from "../../embed/messages";

/** Hears the page that embeds this one, and no other window. Any origin may embed. */
export function listenToHost(hear: (message: HostMessage) => void): void {
  addEventListener("message", ({ source, data }: MessageEvent<Partial<HostMessage> | null>) => {
    if (source === parent && data?.fixity) hear(data as HostMessage);
  });
  tellHost({ fixity: "ready" });
}

/** A message holds only what follows from the host's own text, so it needs no target origin. */
export function tellHost(message: FrameMessage): void {
  if (parent !== window) parent.postMessage(message, "*");
}
