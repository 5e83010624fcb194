import type { CSSProperties } from "react";
import { levelHue } from "../../drawing/hues";

export { levelHue };

/** Goes with the class `level`, which derives its colours from the hue. */
export function levelStyle(level: number): CSSProperties {
  return { "--hue": levelHue(level) } as CSSProperties;
}
