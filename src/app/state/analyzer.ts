import { AnalysisClient } from "../../worker/client";
import { isSameText, receive, useWorkspace } from "./workspace";

const { getState, setState, subscribe } = useWorkspace;

const client = new AnalysisClient({
  onAnalysis: receive,
  onProfile: (language, profile) => setState({ profiles: { ...getState().profiles, [language]: profile } }),
  onProgress: (progress, output = getState().output) => setState({ progress, output }),
  onFailure: (failure) => setState({ failure, analysis: undefined, output: undefined }),
});

/** From now on, every change of the text or its inputs is analysed. */
export function startAnalyzing(): void {
  analyze();
  subscribe((now, before) => {
    if (!isSameText(now, before) || now.inputs !== before.inputs) analyze();
  });
}

export function analyze(): void {
  const { language, source, prelude, inputs } = getState();
  client.analyze({ language, source, prelude, inputs });
}

export function stopRun(): void {
  client.stop();
}
