import { firstAnswer } from "../../state/first-answer";
import { useWorkspace } from "../../state/workspace";
import { isCached } from "../../ui/page";
import { outcomeOf } from "./outcome";

const PATIENCE_MS = 3000;

let waiting: Promise<void> | undefined;

/** Like `firstAnswer`, but inside a routine it also waits for the example run, which has files of its own to fetch. */
export function firstResult(): Promise<void> {
  return (waiting ??= firstAnswer.then(exampleRun));
}

async function exampleRun(): Promise<void> {
  const { analysis, subject } = useWorkspace.getState();
  if (isCached() || !analysis || !outcomeOf(analysis, subject, undefined).needsRun) return;
  await new Promise((resolve) => {
    setTimeout(resolve, PATIENCE_MS);
    import("../../state/routine-run").then(({ useRoutineRun }) => useRoutineRun.subscribe(resolve), resolve);
  });
}
