import type { ReactNode } from "react";
import type { RoutineRun } from "../../../analysis/trials/trying";
import { counted, excerpt } from "../../../worker/spans";
import { showCulprit } from "../../state/routine-run";
import { Message } from "../../ui/Message";
import { shortened } from "../../ui/text";
import { ToneIcon } from "../../ui/ToneIcon";

const TEXT_LIMIT = 300;

/** How the whole run ended. */
export function RunEnding({ run, source }: { run: RoutineRun; source: string }): ReactNode {
  const { ending, output, name } = run;
  const printed = output && (
    <p className="answer-remark">
      It printed <code className="routine-output">{shortened(output.trimEnd(), TEXT_LIMIT)}</code>
    </p>
  );
  if (ending.is === "returned" || ending.is === "unknown") {
    return (
      <>
        <p className="answer-remark">
          <Message
            text={
              ending.is === "returned"
                ? summaryOf(run, ending)
                : `\`${name}\` did not run to its end. ${ending.reason}.`
            }
          />
        </p>
        {printed}
      </>
    );
  }
  const { is, reason, culprit } = ending;
  const tone = is === "refused" ? "warning" : "error";
  const conjunct = culprit && `\`${excerpt(source, culprit, TEXT_LIMIT)}\``;
  return (
    <>
      <p className={`routine-failure ${tone}`}>
        <ToneIcon tone={tone} />
        <span>
          <Message
            text={
              is === "refused" && conjunct
                ? `These inputs break the precondition: ${conjunct} is false`
                : reason
            }
          />
        </span>
        {culprit && (
          <button className="button small" onClick={showCulprit}>
            Show
          </button>
        )}
      </p>
      {printed}
    </>
  );
}

function summaryOf(
  { name, held, skipped, fields }: RoutineRun,
  { value, changes }: { value: string; changes: string },
): string {
  const result =
    value === "" || value === "()" ? "ran to its end" : `returned \`${shortened(value, TEXT_LIMIT)}\``;
  return [
    `\`${name}\` ${result}${changes && `, with \`${shortened(changes, TEXT_LIMIT)}\``}.`,
    held.length > 0 &&
      `${counted(held.length, "check")} held${fields.length > 0 ? " for these inputs" : ""}.`,
    skipped.length > 0 && `${counted(skipped.length, "check")} could not be computed.`,
  ]
    .filter(Boolean)
    .join(" ");
}
