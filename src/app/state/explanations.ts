import { useEffect, useState } from "react";
import type { Topic } from "../../analysis/explain";
import type { Analysis } from "../../worker/client";
import { ExplainClient, type ExplainReply } from "../../worker/explain-client";

export const explainer = new ExplainClient();

/** Typing and moving the cursor ask again and again, and only the last question matters. */
const PAUSE_MS = 200;

interface Known<T extends Topic> {
  analysis: Analysis;
  node: number;
  reply: ExplainReply<T> | undefined;
}

/** The reply about a node of this very analysis. Nothing until it is there. */
export function useExplanation<T extends Topic>(
  topic: T,
  analysis: Analysis,
  node: number | undefined,
): ExplainReply<T> | undefined {
  const [known, setKnown] = useState<Known<T>>();
  useEffect(() => {
    if (node === undefined) return;
    const interest = new AbortController();
    const ask = async (): Promise<void> => {
      const reply = await explainer.ask(topic, analysis, analysis.outline.span(node), interest.signal);
      if (!interest.signal.aborted) setKnown({ analysis, node, reply });
    };
    const timer = setTimeout(() => void ask(), PAUSE_MS);
    return () => {
      clearTimeout(timer);
      interest.abort();
    };
  }, [topic, analysis, node]);
  return known?.analysis === analysis && known.node === node ? known.reply : undefined;
}
