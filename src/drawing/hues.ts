/** By level, loosest first. Neighbours lie far apart on the colour wheel, and red is kept for errors. */
const HUES = [228, 120, 45, 160, 305, 188, 62, 335, 262, 142, 82, 208, 352, 102, 283, 174];

export function levelHue(level: number): number {
  return HUES[level % HUES.length] ?? 0;
}
