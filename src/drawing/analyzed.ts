import type { Snapshot } from "../analysis/snapshot";
import type { FrontEnd } from "../languages/front-end";
import { Outline, packOutline } from "../worker/outline";
import { type PageProfile, pageProfile } from "../worker/profile";

/** An analysed text, as far as a drawing needs it. */
export interface Analyzed {
  source: string;
  outline: Outline;
  profile: PageProfile;
}

/** For a program that has no worker to send it one. */
export function analyzedFrom(frontEnd: FrontEnd, source: string, { outline }: Snapshot): Analyzed {
  return { source, outline: new Outline(packOutline(outline)), profile: pageProfile(frontEnd) };
}
