/** Painting a colour reads it in any notation. */
const canvas = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });

/** Sites mark their theme in many ways, but all give text a light colour on a dark page. */
export function themeAround(element: Element): "light" | "dark" {
  if (!canvas) return "light";
  canvas.fillStyle = getComputedStyle(element).color;
  canvas.clearRect(0, 0, 1, 1);
  canvas.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0] = canvas.getImageData(0, 0, 1, 1).data;
  return 0.3 * red + 0.6 * green + 0.1 * blue > 140 ? "dark" : "light";
}

/** Calls back whenever the page may have changed its theme. */
export function watchTheme(onChange: () => void): void {
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", onChange);
  const observer = new MutationObserver(onChange);
  for (const root of [document.documentElement, document.body]) observer.observe(root, { attributes: true });
  addEventListener("transitionend", ({ propertyName }) => propertyName === "color" && onChange());
}
