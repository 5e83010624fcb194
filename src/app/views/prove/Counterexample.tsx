import { CornerRightUp } from "lucide-react";
import type { ReactNode } from "react";
import type { InputTexts } from "../../../analysis/inputs";
import type { InputField } from "../../../analysis/snapshot";
import type { Span } from "../../../syntax/span";
import { firstWhere } from "../../state/focus";
import { enter, entryFor } from "../../state/inputs";
import { currentAnalysis, moveCursor, useWorkspace } from "../../state/workspace";
import { shortened } from "../../ui/text";

const VALUE_LIMIT = 2000;

export function Counterexample({ claim, values }: { claim: Span; values: InputTexts }): ReactNode {
  const fields = useFieldsOf(claim);
  if (Object.keys(values).length === 0) return null;

  function use(): void {
    // A field that the counterexample does not name must not keep an earlier value.
    enter(Object.fromEntries(fields.map(({ name, key }) => [key, entryFor(name, values) ?? ""])));
    moveCursor(claim);
    document.querySelector(".result")?.scrollIntoView({ block: "nearest" });
  }
  return (
    <div className="counterexample" role="group" aria-label="Counterexample">
      {Object.entries(values).map(([name, value]) => (
        <code key={name}>
          {name} = <b>{shortened(value, VALUE_LIMIT)}</b>
        </code>
      ))}
      {fields.some(({ name }) => Object.hasOwn(values, name)) && (
        <button className="button small" onClick={use}>
          <CornerRightUp /> Use as inputs
        </button>
      )}
    </div>
  );
}

/** The free variables of the result that is this claim. Bound ones, and a procedure's, have no field. */
function useFieldsOf({ start, end }: Span): InputField[] {
  const results = useWorkspace((state) => currentAnalysis(state)?.results) ?? [];
  const answer = results[firstWhere(results.length, (at) => (results[at]?.end ?? 0) >= end)];
  return answer && answer.start <= start ? answer.variables : [];
}
