import { ArrowUpRight } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import type { Comparand, Version } from "../../../analysis/explain/comparison";
import { encodeLink, inputsAsExtras } from "../../../links";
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
      {(rows) => (
        <table className="comparison">
          <caption>
            Operator for operator, so each language groups in its own way. Declarations stay behind.
          </caption>
          <tbody>
            {rows.map((row, index) => (
              <Row key={index} row={row} isOriginal={row.language === analysis.language} />
            ))}
          </tbody>
        </table>
      )}
    </Answered>
  );
}

function Row({ row, isOriginal }: { row: Comparand; isOriginal: boolean }): ReactNode {
  const name = languageNamed(row.language)?.name ?? "";
  if ("reason" in row) {
    return (
      <tr>
        <th scope="row">{name}</th>
        <td colSpan={2} className="remark">
          <Message text={`${row.reason}.`} />
        </td>
      </tr>
    );
  }
  const { source, value, error, notes, difference } = row;
  const remark = [difference?.explanation ?? (error && `${error}.`), ...notes].filter(Boolean).join(" ");
  return (
    <tr aria-current={isOriginal} data-differs={difference !== undefined}>
      <th scope="row">{isOriginal ? name : <OpenLink version={row} name={name} />}</th>
      <td>
        <code>{shortened(source, TEXT_LIMIT)}</code>
        {(difference ?? remark) && (
          <p className="remark">
            {difference && <strong>{MARKS[difference.in] + (remark && ":")}</strong>}{" "}
            <Message text={remark} />
          </p>
        )}
      </td>
      <td data-unknown={value === "unknown"}>
        <code>{shortened(value, 40)}</code>
      </td>
    </tr>
  );
}

/** Like any link, it starts a new draft and offers Undo. An embed opens it in the playground. */
function OpenLink({ version, name }: { version: Version & { language: string }; name: string }): ReactNode {
  const [fragment, setFragment] = useState<string>();
  useEffect(() => {
    const { language, source, inputs } = version;
    const extras = { ...inputsAsExtras(inputs), view: "compare" };
    // A text that is too large for a link gets none.
    encodeLink({ language, source, extras }).then(setFragment, () => setFragment(undefined));
  }, [version]);
  if (!fragment) return name;
  const target = location.hash.startsWith("#embed") ? "_blank" : undefined;
  return (
    <a href={fragment} target={target} aria-label={`Open in ${name}`} title={`Open in ${name}`}>
      {name}
      <ArrowUpRight />
    </a>
  );
}
