import type { Fix } from "../../../syntax/diagnostic";
import type { Span } from "../../../syntax/span";
import type { Parser } from "./parser";

/** Takes the `method` of `function method`. Only the first is reported, with a repair for the whole text. */
export function refuseFunctionMethod(p: Parser): void {
  const kind = p.peek(-1).text;
  const word = p.advance();
  if (p.reportedFunctionMethod || p.lost) return;
  p.reportedFunctionMethod = true;
  p.report(word, {
    message: `Dafny 4 writes \`${kind}\` for \`${kind} method\``,
    note: `What Dafny 3 called \`${kind}\` is now \`ghost ${kind}\`.`,
    fixes: [translation(p)],
  });
}

const GHOST_ALREADY = new Set(["ghost", "twostate", "least", "greatest"]);

function translation({ tokens, source }: Parser): Fix {
  const isFunction = (index: number): boolean =>
    ["function", "predicate"].includes(tokens[index]?.type ?? "");
  // A text that says `ghost function` is Dafny 4 already.
  const isDafny3 = !tokens.some(({ type }, index) => type === "ghost" && isFunction(index + 1));
  const edits: (Span & { text: string })[] = [];
  let ghosted: Span | undefined;
  for (const [index, { type, start, end }] of tokens.entries()) {
    const next = tokens[index + 1];
    if (type === "by" && next?.type === "method" && ghosted && ghosted === edits.at(-1)) edits.pop();
    if (!isFunction(index)) continue;
    if (next?.type === "method") edits.push({ start: end, end: next.end, text: "" });
    else if (isDafny3 && !GHOST_ALREADY.has(tokens[index - 1]?.text ?? "")) {
      edits.push({ start, end: start, text: "ghost " });
      ghosted = edits.at(-1);
    }
  }
  const pieces = edits.map(
    (edit, index) => source.slice(edits[index - 1]?.end ?? edit.start, edit.start) + edit.text,
  );
  const span = { start: edits[0]?.start ?? 0, end: edits.at(-1)?.end ?? 0 };
  return { ...span, title: "Write all functions as Dafny 4 does", text: pieces.join("") };
}
