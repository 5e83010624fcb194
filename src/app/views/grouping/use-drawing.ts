import { useMemo } from "react";
import { create } from "zustand";
import { fitLine, fits, type Request } from "../../../drawing/fit-line";
import type { Drawing } from "../../../drawing/shapes";
import { firstAnswer } from "../../state/first-answer";

/** The layout in rows follows the first result, which mostly has no need of it. Failing that, one line must do. */
const useFit = create<{ fit?: (request: Request) => Drawing }>(() => ({}));
firstAnswer
  .then(() => import("../../../drawing/fit"))
  .then(
    ({ fit }) => useFit.setState({ fit }),
    () => useFit.setState({ fit: fitLine }),
  );

/** Nothing until the room is known, and the code that it takes has arrived. */
export function useDrawing({ analyzed, subject, selected, width, height }: Request): Drawing | undefined {
  const { fit } = useFit();
  return useMemo(() => {
    const request = { analyzed, subject, selected, width, height };
    if (width === 0) return undefined;
    if (fit) return fit(request);
    const line = fitLine(request);
    return fits(line, request) ? line : undefined;
  }, [fit, analyzed, subject, selected, width, height]);
}
