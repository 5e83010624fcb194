import { Dices } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { RoutineField } from "../../../analysis/trials/trying";
import { entryFor } from "../../state/inputs";
import { drawAnother, enterField } from "../../state/routine-run";
import { useWorkspace } from "../../state/workspace";
import { TextField } from "../result/InputFields";
import type { RunProps } from "./RoutineResult";

const FIELD_LIMIT = 100;

export function RoutineFields({ run: { name, fields }, analysis, subject }: RunProps): ReactNode {
  if (fields.length === 0) return null;
  return (
    <div className="routine-fields" role="group" aria-label={`Inputs of ${name}`} aria-live="off">
      {fields.slice(0, FIELD_LIMIT).map((field) => (
        <Field
          key={field.key}
          field={field}
          onEnter={(text) => enterField(withEntries(fields), field.key, text)}
        />
      ))}
      <button
        className="button small"
        title="Draw another example"
        onClick={() => void drawAnother(analysis, subject)}
      >
        <Dices /> Another
      </button>
    </div>
  );
}

/** The user may be quicker than the run that the fields are from. */
function withEntries(fields: RoutineField[]): RoutineField[] {
  const { inputs } = useWorkspace.getState();
  return fields.map((field) => ({ ...field, text: entryFor(field.key, inputs) ?? field.text }));
}

function Field({ field, onEnter }: { field: RoutineField; onEnter: (text: string) => void }): ReactNode {
  const entry = useWorkspace(({ inputs }) => entryFor(field.key, inputs));
  // An empty field gets an example again, but not while the user is typing in it.
  const [isCleared, setCleared] = useState(false);
  const text = entry ?? (isCleared ? "" : field.text);
  function change(next: string): void {
    setCleared(next === "");
    onEnter(next);
  }
  return (
    <div
      style={{ "--characters": Math.max(text.length, field.isOptional ? 8 : 0) } as object}
      onBlur={() => setCleared(false)}
    >
      <TextField
        name={field.name}
        text={text}
        hint={field.isOptional ? "as it is" : field.type}
        error={field.error}
        onChange={change}
      />
    </div>
  );
}
