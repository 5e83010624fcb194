import type { FrontEnd } from "../../languages/front-end";
import type { Parsed } from "../../syntax/document";
import { PRUNE, type SyntaxNode, walk } from "../../syntax/node";
import type { Span } from "../../syntax/span";
import type { Outcome } from "../outcome";
import type { InputTexts } from "../inputs";

/** A part of a text that the user asks about. */
export interface Subject extends Span {
  frontEnd: FrontEnd;
  source: string;
  inputs: InputTexts;
}

/** Explanations come on every move of the cursor, so their runs are short. */
export const SLICES = 5;

/** Those that are part of no other, in source order. */
export function outermostExpressions({ isExpression }: FrontEnd, { tree }: Parsed): SyntaxNode[] {
  const found: SyntaxNode[] = [];
  walk(tree, (node) => {
    if (!isExpression(node)) return undefined;
    found.push(node);
    return PRUNE;
  });
  return found;
}

/** A value, or a word for its absence. */
export function valueOf(outcome: Outcome | undefined): string {
  return outcome?.outcome === "value" ? outcome.value : (outcome?.outcome ?? "unknown");
}

/** As the language spells them, the false one first. */
export function truthValues({ profile }: FrontEnd): string[] {
  const { constants } = profile.lexicon;
  return ["false", "true"].map((word) => constants.find((name) => name.toLowerCase() === word) ?? word);
}

/** Every way to give each name one of its values, the last name changing fastest. */
export function assignments(choices: [name: string, values: string[]][]): Record<string, string>[] {
  return choices.reduce<Record<string, string>[]>(
    (all, [name, values]) => all.flatMap((given) => values.map((value) => ({ ...given, [name]: value }))),
    [{}],
  );
}
