import { AnalysisClient } from "../../worker/client";
import { isSameText, receive, useWorkspace } from "./workspace";

const { getState, setState, subscribe } = useWorkspace;

/** A long text takes a while to analyse, and a busy worker slows the editor too. So it waits for a pause in the typing. */
const LONG = { length: 30_000, pauseMs: 300 };
let pause: ReturnType<typeof setTimeout> | undefined;

const client = new AnalysisClient({
  onAnalysis: (analysis) => pause === undefined && receive(analysis),
  onProfile: (language, profile) => setState({ profiles: { ...getState().profiles, [language]: profile } }),
  onProgress: (progress, output = getState().output) => setState({ progress, output }),
  onFailure: (failure) => setState({ failure, analysis: undefined, output: undefined }),
});

/** From now on, every change of the text or its inputs is analysed. */
export function startAnalyzing(): void {
  analyze();
  subscribe((now, before) => {
    if (isSameText(now, before) && now.inputs === before.inputs) return;
    clearTimeout(pause);
    if (now.source.length > LONG.length) pause = setTimeout(analyze, LONG.pauseMs);
    else analyze();
  });
}

export function analyze(): void {
  pause = undefined;
  const { language, source, prelude, inputs } = getState();
  client.analyze({ language, source, prelude, inputs });
}

export function stopRun(): void {
  client.stop();
}
