import { explain } from "../analysis/explain";
import type { ExplainReply, ExplainRequest } from "./explain-client";

export function hear({ topic, question }: ExplainRequest): void {
  const reply = (message: ExplainReply): void => self.postMessage(message);
  explain(topic, question).then(
    (answer) => reply({ answer }),
    (error: unknown) => reply({ failure: error instanceof Error ? error.message : String(error) }),
  );
}
