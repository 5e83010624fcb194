import type { InputText } from "../../languages/runnable";

/** As it stands in a field: any statements, and then the expression. */
export function fieldText({ setUp, expression }: InputText): string {
  return setUp ? `${setUp} ${expression}` : expression;
}

/** Splits a field's text at its last `;` outside brackets and quotes. */
export function inputText(field: string): InputText {
  let depth = 0;
  let split = 0;
  for (const { 0: piece, index } of field.matchAll(/"(?:[^"\\]|\\.)*"|'(?:[^\\]|\\.)'|[()[\]{};]/g)) {
    if ("([{".includes(piece)) depth++;
    if (")]}".includes(piece)) depth--;
    if (piece === ";" && depth === 0) split = index + 1;
  }
  return { setUp: field.slice(0, split).trim(), expression: field.slice(split).trim() };
}
