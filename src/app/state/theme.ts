import { create } from "zustand";

type Theme = "light" | "dark";

const system = matchMedia("(prefers-color-scheme: dark)");
const systemTheme = (): Theme => (system.matches ? "dark" : "light");
let chosen: Theme | undefined;

export const useTheme = create<Theme>(systemTheme);

/** Anything but the name of a theme means the system's. */
export function chooseTheme(name: unknown): void {
  chosen = name === "light" || name === "dark" ? name : undefined;
  apply();
}

function apply(): void {
  const theme = chosen ?? systemTheme();
  document.documentElement.dataset.theme = theme;
  useTheme.setState(theme, true);
}

system.addEventListener("change", apply);
