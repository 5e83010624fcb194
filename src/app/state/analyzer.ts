import { AnalysisClient } from "../../worker/client";
import { receive, useWorkspace } from "./workspace";

const { getState, setState, subscribe } = useWorkspace;

const client = new AnalysisClient({
  onAnalysis: receive,
  onProfile: (language, profile) => setState({ profiles: { ...getState().profiles, [language]: profile } }),
  onProgress: (progress) => setState({ progress }),
  onFailure: (failure) => setState({ failure, analysis: undefined }),
});

/** From now on, every change of the text is analysed. */
export function startAnalyzing(): void {
  analyze();
  subscribe((now, before) => {
    if (now.source !== before.source || now.language !== before.language || now.prelude !== before.prelude) {
      analyze();
    }
  });
}

export function analyze(): void {
  const { language, source, prelude } = getState();
  client.analyze({ language, source, prelude });
}

export function stopRun(): void {
  client.stop();
}
