/** The text entered for each free variable, by its name. */
export type Inputs = Readonly<Record<string, string>>;

const PREFIX = "in.";

/** As further keys of a link: `in.x=-1`. */
export function inputsAsExtras(inputs: Inputs): Record<string, string> {
  return Object.fromEntries(Object.entries(inputs).map(([name, text]) => [PREFIX + name, text]));
}

export function inputsInExtras(extras: Record<string, string>): Inputs {
  const entries = Object.entries(extras).filter(([key]) => key.startsWith(PREFIX));
  return Object.fromEntries(entries.map(([key, text]) => [key.slice(PREFIX.length), text]));
}
