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

/** As an embed's `inputs` attribute: `x = -1`, one to a line. */
export function inputsAsLines(inputs: Inputs): string {
  return Object.entries(inputs)
    .map(([name, text]) => `${name} = ${text.replace(/[\r\n]+/g, " ")}`)
    .join("\n");
}

/** Code in `mistakes` stands between backticks. */
export function inputsInLines(lines: string): { inputs: Inputs; mistakes: string[] } {
  const inputs = new Map<string, string>();
  const mistakes: string[] = [];
  for (const line of lines.split("\n").map((text) => text.trim())) {
    const [name, text] = splitInput(line) ?? [];
    if (name && inputs.has(name)) mistakes.push(`The inputs give \`${name}\` twice. The first is used.`);
    else if (name && text) inputs.set(name, text);
    else if (line) mistakes.push(`The input \`${line}\` should have the form \`NAME = EXPRESSION\`.`);
  }
  return { inputs: Object.fromEntries(inputs), mistakes };
}

/** Reads `NAME = TEXT`. A name may be `old x`, or hold anything in parentheses, as in `old(a[i + 1])`. */
export function splitInput(line: string): [name: string, text: string] | undefined {
  let depth = 0;
  const outside = line.replace(/./gs, (character) => {
    if (character === "(") depth++;
    const isInside = depth > 0;
    if (character === ")") depth--;
    return isInside ? "(" : character;
  });
  const [head] = /^\s*(?:old\s+)?[^\s=:](?:[^\s=:]|\s+\()*\s*=(?!=)/.exec(outside) ?? [];
  const text = line.slice(head?.length).trim();
  return head && text ? [line.slice(0, head.length - 1).trim(), text] : undefined;
}
