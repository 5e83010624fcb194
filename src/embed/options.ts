import { SCRIPT } from "./site";

/** `data-fixity-NAME`, or the class `fixity-NAME`, on the nearest element that has it, or else on the script. */
export function optionAt(place: Element, name: string): string | undefined {
  const attribute = `data-fixity-${name}`;
  const holder = place.closest(`[${attribute}],.fixity-${name}`);
  return (holder ? (holder.getAttribute(attribute) ?? "") : SCRIPT.getAttribute(attribute)) ?? undefined;
}

/** Whether the nearest mark says on or off. Nothing if there is none. */
export function isMarkedLive(place: Element): boolean | undefined {
  const holder = place.closest("[data-fixity],.fixity-on,.fixity-off");
  return holder ? !holder.matches("[data-fixity=off],.fixity-off") : undefined;
}
