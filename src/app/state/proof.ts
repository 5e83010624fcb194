import { create } from "zustand";
import { ProofClient } from "../../worker/proof-client";
import type { ListedClaim } from "../../worker/proof-protocol";
import type { Text } from "../../worker/protocol";
import { isSameText, useWorkspace } from "./workspace";

/** The last attempt at a proof. It says nothing about any text but its own. */
export interface ProofState {
  text: Text;
  status: "running" | "finished" | "stopped" | "failed";
  /** Absent until they have been found. */
  claims?: ListedClaim[];
  hasErrors?: boolean;
  /** The share of Z3 that has arrived, while it loads. */
  loading?: number;
  failure?: string;
}

export const useProof = create<ProofState | undefined>(() => undefined);

const { getState, setState } = useProof;

const client = new ProofClient({
  onClaims: (claims, hasErrors) => setState({ claims, hasErrors }),
  onVerdict: (index, claim) => setState({ claims: getState()?.claims?.with(index, claim) }),
  onLoading: (loading) => setState({ loading }),
  onEnd: (failure) => setState({ status: failure === undefined ? "finished" : "failed", failure }),
});

export function startProof(): void {
  if (getState()?.status === "running") return;
  const { language, source, prelude } = useWorkspace.getState();
  const text = { language, source, prelude };
  setState({ text, status: "running" }, true);
  client.prove(text);
}

export function stopProof(): void {
  if (getState()?.status !== "running") return;
  client.stop();
  setState({ status: "stopped" });
}

useWorkspace.subscribe((now, before) => {
  if (!isSameText(now, before)) stopProof();
});
