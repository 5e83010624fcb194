import { Play, RotateCw, Square } from "lucide-react";
import type { ReactNode } from "react";
import { startTest, stopTest, type TestState, useTest } from "../../state/testing";
import { isSameText, useWorkspace } from "../../state/workspace";
import "../prove/prove.css";
import { StatusBar } from "../prove/StatusBar";
import { TrialRow } from "./TrialRow";

const INVITATION = "Test runs each routine on many inputs, and looks for one that breaks a contract.";
const OUTDATED = "The text has changed since the last test.";

export function TestView(): ReactNode {
  const last = useTest();
  const test = useWorkspace((state) => last !== undefined && isSameText(last.request, state))
    ? last
    : undefined;
  const isRunning = test?.status === "running" || test?.status === "solving";
  const trials = test?.trials ?? [];
  const done = trials.filter(({ verdict }) => verdict).length;
  const Icon = isRunning ? Square : test ? RotateCw : Play;
  return (
    <div className="prove">
      <StatusBar status={test ? statusOf(test) : last ? OUTDATED : INVITATION} failure={test?.failure}>
        {isRunning && <progress value={done} max={trials.length || 1} aria-label="Routines tested" />}
        <button className="button small" onClick={isRunning ? stopTest : startTest}>
          <Icon /> {isRunning ? "Stop" : test ? "Test with other inputs" : "Test this text"}
        </button>
      </StatusBar>
      {trials.length > 0 && (
        <ul className="claims" aria-label="Routines">
          {trials.map((trial, index) => (
            <TrialRow key={index} trial={trial} isNext={isRunning && index === done} />
          ))}
        </ul>
      )}
    </div>
  );
}

function statusOf({ status, trials = [] }: TestState): string {
  if (status === "running") return "Testing…";
  if (status === "solving") return "Asking Z3 for an input that meets a precondition…";
  if (status === "finished" && trials.length === 0)
    return "This text has no function, method or subprogram with a body.";
  const tally = (
    [
      ["failed", "failed"],
      ["passed", "without a failure"],
      ["untested", "untested"],
      [undefined, "open"],
    ] as const
  )
    .map(([verdict, words]) => ({ words, count: trials.filter((trial) => trial.verdict === verdict).length }))
    .filter(({ count }) => count > 0)
    .map(({ words, count }) => `${count} ${words}`);
  return `${status === "stopped" ? "Stopped. " : ""}${tally.join(", ")}`;
}
