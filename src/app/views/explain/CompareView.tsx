import type { ReactNode } from "react";
import type { Comparand } from "../../../analysis/explain/comparison";
import type { Analysis } from "../../../worker/client";
import { languageNamed } from "../../state/languages";
import { Message } from "../../ui/Message";
import { shortened } from "../../ui/text";
import { Answered } from "./Answered";

const TEXT_LIMIT = 600;
const MARKS = {
  legality: "differs in what is legal",
  grouping: "groups differently",
  value: "has another value",
};

export function CompareView({ analysis }: { analysis: Analysis }): ReactNode {
  return (
    <Answered
      topic="comparison"
      analysis={analysis}
      otherwise="Type an expression to see it in the other languages."
    >
      {(readings) => (
        <table className="comparison">
          <caption>
            The same tokens in each language, with no parentheses added. Declared names count as free.
          </caption>
          <tbody>
            {readings.map((reading, index) => (
              <tr
                key={index}
                aria-current={reading.language === analysis.language}
                data-differs={reading.difference !== undefined}
              >
                <th scope="row">{languageNamed(reading.language)?.name}</th>
                <Cells reading={reading} />
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </Answered>
  );
}

function Cells({ reading }: { reading: Comparand }): ReactNode {
  if ("reason" in reading)
    return (
      <td colSpan={2} className="remark">
        <Message text={`${reading.reason}.`} />
      </td>
    );
  const { report, source, difference } = reading;
  const [result] = report.results;
  const error = report.diagnostics.find(({ severity }) => severity === "error")?.message.split("\n")[0];
  const explanation = difference?.explanation ?? (error && `${error}.`);
  return (
    <>
      <td>
        <code>{shortened(error ? source : (result?.grouped ?? source), TEXT_LIMIT)}</code>
        {(difference ?? explanation) && (
          <p className="remark">
            {difference && <strong>{MARKS[difference.in]}</strong>}{" "}
            {explanation && <Message text={explanation} />}
          </p>
        )}
      </td>
      <td>
        <code>{error ? "error" : shortened(result?.value ?? "unknown", 40)}</code>
      </td>
    </>
  );
}
