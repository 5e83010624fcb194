import { listen, send } from "./site";

const fitted = new WeakSet<HTMLIFrameElement>();

/** Gives each plain frame that asks for it the height of its content. */
export function fitPlainFrames(): void {
  for (const frame of document.querySelectorAll<HTMLIFrameElement>("iframe[data-fixity-fit]")) {
    if (fitted.has(frame)) continue;
    fitted.add(frame);
    listen(frame, (message) => {
      if (message.fixity !== "height" || !message.height) return;
      frame.style.boxSizing = "content-box";
      frame.style.height = `${message.height}px`;
    });
    // It may have reported before this script ran. One that is still blank has no document of its own to hear this.
    if (!frame.contentDocument?.URL.startsWith("about:")) send(frame, { fixity: "measure" });
  }
}
