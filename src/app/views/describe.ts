import type { OutlineNode } from "../../analysis/snapshot";
import type { Profile } from "../../languages/profile";

/** "7 : int", as far as it is known. */
export function valueAndType({ value, type }: OutlineNode): string {
  return [value, type && `: ${type}`].filter(Boolean).join(" ");
}

/** What there is to say about a node besides its value and type. */
export function factsAbout(
  { kind, operator, status, visits, value }: OutlineNode,
  profile: Profile,
): string[] {
  const level = operator && kind !== "ambiguous" ? profile.levels[operator.level] : undefined;
  return [
    level && (level.number ? `Level ${level.number}: ${level.name}.` : `Level: ${level.name}.`),
    status === "skipped" && "Not evaluated: the result did not need it.",
    status === "failed" && "The evaluation failed here.",
    visits > 1 &&
      value !== undefined &&
      `Evaluated ${visits.toLocaleString("en")} times. This is the last value.`,
  ].filter((fact) => typeof fact === "string");
}

export function describe(node: OutlineNode, profile: Profile): string {
  return [valueAndType(node), ...factsAbout(node, profile)].join("\n").trim();
}
