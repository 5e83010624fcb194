import { decodeLink, encodeLink, type ShareLink, LinkError, type OpenedLink } from "../../links";
import { withPlainLineEnds } from "../../files/decode";
import { missingLanguage } from "./languages";
import { dismiss, notify } from "./notices";

/** The link in the address bar, if there is a good one. The user is told about a bad one. */
export async function readAddress(): Promise<OpenedLink | undefined> {
  try {
    const link = await decodeLink(location.hash);
    if (!link) return undefined;
    const missing = missingLanguage(link.language);
    if (missing) throw new LinkError(`This link cannot be opened. ${missing}`);
    if (link.warning) notify("input", { tone: "warning", message: link.warning });
    else dismiss("input");
    return { ...link, source: withPlainLineEnds(link.source) };
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    notify("input", { tone: "error", message: error.message });
    return undefined;
  }
}

export async function playgroundUrl(link: ShareLink): Promise<string> {
  return location.origin + location.pathname + (await encodeLink(link));
}
