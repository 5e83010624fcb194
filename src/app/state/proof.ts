import { create } from "zustand";
import { ProofClient } from "../../worker/proof-client";
import type { ListedClaim, Listing } from "../../worker/proof-protocol";
import type { Text } from "../../worker/protocol";
import { verdictsIn } from "./verdict-text";
import { useVerdicts } from "./verdicts";
import { isSameText, useWorkspace } from "./workspace";

/** The last attempt at a proof. It says nothing about any text but its own. */
export interface ProofState extends Partial<Listing> {
  text: Text;
  status: "running" | "finished" | "stopped" | "failed";
  /** The share of Z3 that has arrived, while it loads. */
  loading?: number;
  failure?: string;
  /** It has tried longer. */
  isPatient?: boolean;
}

export const useProof = create<ProofState | undefined>(() => undefined);

const { getState, setState } = useProof;

const client = new ProofClient({
  onListing: (listing) => setState(listing),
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

/** Gives more time to the claims that were left unknown for lack of it. */
export function tryLonger(): void {
  const { text, status, claims = [] } = getState() ?? {};
  if (!text || status === "running") return;
  const reopened = claims.map(({ start, end, title, mayTakeLonger }, index) =>
    mayTakeLonger ? { start, end, title } : (claims[index] as ListedClaim),
  );
  setState({ status: "running", claims: reopened, isPatient: true });
  client.prove(
    text,
    claims.flatMap(({ mayTakeLonger }, index) => (mayTakeLonger ? [index] : [])),
  );
}

export function stopProof(): void {
  stop(true);
}

function stop(endsLoading: boolean): void {
  if (getState()?.status !== "running") return;
  client.stop(endsLoading);
  setState({ status: "stopped" });
}

function publishVerdicts(): void {
  const proof = getState();
  useVerdicts.setState(
    verdictsIn(proof && isSameText(proof.text, useWorkspace.getState()) ? proof : {}),
    true,
  );
}

useProof.subscribe((now, before) => {
  if (now?.claims !== before?.claims) publishVerdicts();
});

useWorkspace.subscribe((now, before) => {
  if (isSameText(now, before)) return;
  stop(false);
  publishVerdicts();
});
