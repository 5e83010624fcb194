import { Hourglass, Play, RotateCw, Square } from "lucide-react";
import type { ReactNode } from "react";
import type { ListedClaim } from "../../../worker/proof-protocol";
import { type ProofState, startProof, stopProof, tryLonger, useProof } from "../../state/proof";
import { isSameText, useWorkspace } from "../../state/workspace";
import { ToneIcon } from "../../ui/ToneIcon";
import { ClaimRow } from "./ClaimRow";
import "./prove.css";
import { SHORTCUT } from "./shortcut";
import { StatusBar } from "./StatusBar";
import { Unverified } from "./Unverified";

const INVITATION = "Z3 proves each claim for all values of its variables, or looks for a counterexample.";
const OUTDATED = "The text has changed since the last proof.";
const NO_CLAIMS =
  "This text has no claims. Write a boolean expression on a line of its own, or give a function a postcondition.";
const ERRORS = "The text has errors. An expression with an error is left out.";

export function ProveView(): ReactNode {
  const last = useProof();
  const proof = useWorkspace((state) => last !== undefined && isSameText(last.text, state))
    ? last
    : undefined;
  const running = proof?.status === "running";
  const next = running
    ? proof.claims?.findIndex(({ verdict, isAssumed }) => !verdict && !isAssumed)
    : undefined;
  const mayTakeLonger =
    proof?.status === "finished" && !proof.isPatient && proof.claims?.some((claim) => claim.mayTakeLonger);
  return (
    <div className="prove">
      <StatusBar status={proof ? statusOf(proof) : last ? OUTDATED : INVITATION} failure={proof?.failure}>
        {running && proof.loading !== undefined && <progress value={proof.loading} aria-label="Loading Z3" />}
        {mayTakeLonger && (
          <button
            className="button small"
            title="Give what is unknown twenty times the work"
            onClick={tryLonger}
          >
            <Hourglass /> Try longer
          </button>
        )}
        <Action status={proof?.status} />
      </StatusBar>
      {proof?.hasErrors && (
        <p className="prove-warning warning">
          <ToneIcon tone="warning" /> {ERRORS}
        </p>
      )}
      {proof?.claims && proof.claims.length > 0 && (
        <ul className="claims" aria-label="Claims">
          {proof.claims.map((claim, index) => (
            <ClaimRow key={index} claim={claim} source={proof.text.source} isNext={index === next} />
          ))}
        </ul>
      )}
      {proof?.unverified && <Unverified parts={proof.unverified} source={proof.text.source} />}
    </div>
  );
}

const ACTIONS = {
  none: { title: "Prove this text", Icon: Play, run: startProof },
  running: { title: "Stop", Icon: Square, run: stopProof },
  finished: { title: "Prove again", Icon: RotateCw, run: startProof },
  stopped: { title: "Prove again", Icon: RotateCw, run: startProof },
  failed: { title: "Try again", Icon: RotateCw, run: startProof },
};

/** One button throughout, so that it keeps the keyboard's focus. */
function Action({ status }: { status: ProofState["status"] | undefined }): ReactNode {
  const { title, Icon, run } = ACTIONS[status ?? "none"];
  return (
    <button className="button small" title={run === startProof ? SHORTCUT.name : undefined} onClick={run}>
      <Icon /> {title}
    </button>
  );
}

function statusOf({ status, claims, loading, hasErrors }: ProofState): string {
  if (status === "running") return loading === undefined ? "Proving…" : "Loading Z3…";
  if (status === "stopped") return `Stopped. ${tally(claims ?? [])}`;
  if (claims?.length) return tally(claims);
  return hasErrors ? "There is no claim to prove." : NO_CLAIMS;
}

function tally(claims: ListedClaim[]): string {
  return ["proved", "refuted", "unknown", undefined]
    .map((verdict) => ({
      verdict,
      count: claims.filter((claim) => claim.verdict === verdict && !claim.isAssumed).length,
    }))
    .filter(({ count }) => count > 0)
    .map(({ verdict, count }) => `${count} ${verdict ?? "open"}`)
    .join(", ");
}
