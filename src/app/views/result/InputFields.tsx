import { type ReactNode, useId } from "react";
import type { InputField } from "../../../analysis/snapshot";
import { enter, entryFor } from "../../state/inputs";
import { useWorkspace } from "../../state/workspace";
import { Message } from "../../ui/Message";

const FIELD_LIMIT = 100;

/** A field for each free variable, which takes an expression. */
export function InputFields({ variables }: { variables: InputField[] }): ReactNode {
  if (variables.length === 0) return null;
  return (
    <div className="inputs" role="group" aria-label="Free variables" aria-live="off">
      {variables.slice(0, FIELD_LIMIT).map((variable) => (
        <Field key={variable.name} variable={variable} />
      ))}
      {variables.length > FIELD_LIMIT && <p className="remark">Only the first {FIELD_LIMIT} have a field.</p>}
    </div>
  );
}

function Field({ variable: { name, key, type, guessed, error } }: { variable: InputField }): ReactNode {
  const text = useWorkspace(({ inputs }) => entryFor(key, inputs) ?? "");
  const hint = type && guessed ? `perhaps ${type}` : type;
  return <TextField {...{ name, text, hint, error }} onChange={(next) => enter({ [key]: next })} />;
}

interface TextFieldProps {
  name: string;
  text: string;
  hint: string | undefined;
  error: string | undefined;
  onChange: (text: string) => void;
}

export function TextField({ name, text, hint, error, onChange }: TextFieldProps): ReactNode {
  const id = useId();
  return (
    <div className="input">
      <label htmlFor={id}>{name}</label>
      <input
        id={id}
        value={text}
        placeholder={hint}
        title={hint}
        aria-invalid={error !== undefined}
        aria-describedby={`${id}-error`}
        spellCheck={false}
        autoCapitalize="off"
        autoComplete="off"
        autoCorrect="off"
        onChange={({ target }) => onChange(target.value)}
      />
      <p id={`${id}-error`} className="input-error">
        {error && <Message text={error} />}
      </p>
    </div>
  );
}
