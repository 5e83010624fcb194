import { CircleX, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";

const ICONS = { info: Info, warning: TriangleAlert, error: CircleX };

export function ToneIcon({ tone }: { tone: keyof typeof ICONS }): ReactNode {
  const Icon = ICONS[tone];
  return <Icon className="tone-icon" role="img" aria-label={tone} />;
}
