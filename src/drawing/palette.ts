// The page's colours (app/styles/tokens.css) in plain sRGB, which every program that shows an SVG understands.
import { levelHue } from "./hues";

export type Theme = "light" | "dark";

/** The colours of a bracket. */
export interface Tone {
  ink: string;
  line: string;
  chip: string;
  tint: string;
}

export const PALETTES = {
  light: {
    surface: "#ffffff",
    raised: "#f6f6f9",
    faint: "#e3e3ea",
    line: "#c4c4d1",
    ink: "#1c1c28",
    muted: "#5e5e70",
    error: "#c01c28",
    errorTint: "#fdf0f0",
  },
  dark: {
    surface: "#17171f",
    raised: "#20202b",
    faint: "#2f2f3d",
    line: "#4a4a5e",
    ink: "#e9e9f1",
    muted: "#a3a3b7",
    error: "#ff9393",
    errorTint: "#321d23",
  },
};

/** Lightness and chroma. */
const LEVELS = {
  light: { ink: [0.47, 0.14], line: [0.62, 0.15], chip: [0.925, 0.05], tint: [0.975, 0.016] },
  dark: { ink: [0.82, 0.12], line: [0.7, 0.13], chip: [0.34, 0.06], tint: [0.245, 0.025] },
} as const;

export function levelTone(level: number, theme: Theme): Tone {
  const color = (part: keyof Tone): string => {
    const [lightness, chroma] = LEVELS[theme][part];
    return fromOklch(lightness, chroma, levelHue(level));
  };
  return { ink: color("ink"), line: color("line"), chip: color("chip"), tint: color("tint") };
}

/** By the matrices that define Oklab. What lies outside sRGB is clipped. */
function fromOklch(lightness: number, chroma: number, hue: number): string {
  const angle = (hue * Math.PI) / 180;
  const [a, b] = [chroma * Math.cos(angle), chroma * Math.sin(angle)];
  const long = (lightness + 0.3963377774 * a + 0.2158037573 * b) ** 3;
  const medium = (lightness - 0.1055613458 * a - 0.0638541728 * b) ** 3;
  const short = (lightness - 0.0894841775 * a - 1.291485548 * b) ** 3;
  const linear = [
    4.0767416621 * long - 3.3077115913 * medium + 0.2309699292 * short,
    -1.2684380046 * long + 2.6097574011 * medium - 0.3413193965 * short,
    -0.0041960863 * long - 0.7034186147 * medium + 1.707614701 * short,
  ];
  return `#${linear.map(hexOf).join("")}`;
}

function hexOf(linear: number): string {
  const clipped = Math.min(1, Math.max(0, linear));
  const encoded = clipped <= 0.0031308 ? 12.92 * clipped : 1.055 * clipped ** (1 / 2.4) - 0.055;
  return Math.round(255 * encoded)
    .toString(16)
    .padStart(2, "0");
}
