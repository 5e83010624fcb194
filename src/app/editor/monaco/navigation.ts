import type { Explanations, Topic } from "../../../analysis/explain";
import type { Reference } from "../../../analysis/explain/navigation";
import type { Span } from "../../../syntax/span";
import { leadIn, shifted } from "../../../worker/prelude";
import { explainer } from "../../state/explanations";
import { nodeAt } from "../../state/focus";
import { caretAt, currentAnalysis, useWorkspace } from "../../state/workspace";
import { factsAbout, valueAndType } from "../../views/describe";
import { type monaco, rangeOf } from "./monaco";

/** The worker may be busy with a long run, and a value should not wait for that. */
const HOVER_PATIENCE_MS = 2000;

/** Asks the explain worker about the text in the editor, which may be ahead of its analysis. */
export async function askAbout<T extends Topic>(
  topic: T,
  span: Span,
  cancellation: monaco.CancellationToken,
): Promise<Explanations[T] | undefined> {
  const interest = new AbortController();
  cancellation.onCancellationRequested(() => interest.abort());
  const reply = await explainer.ask(topic, useWorkspace.getState(), span, interest.signal);
  return reply && "answer" in reply ? reply.answer : undefined;
}

/** In the offsets of the editor. What a hidden prelude declares has no place there. */
async function referenceAt(
  span: Span,
  cancellation: monaco.CancellationToken,
): Promise<Reference | undefined> {
  const lead = leadIn(useWorkspace.getState().prelude);
  const reference = await askAbout("reference", span, cancellation);
  if (!reference) return undefined;
  const { at, ...definition } = reference.definition;
  const place = at && at.start >= lead.length ? shifted(at, lead) : undefined;
  return { ...shifted(reference, lead), definition: { ...definition, at: place } };
}

export const provideDefinition: monaco.languages.DefinitionProvider["provideDefinition"] = async (
  model,
  position,
  cancellation,
) => {
  const reference = await referenceAt(caretAt(model.getOffsetAt(position)), cancellation);
  const at = reference?.definition.at;
  return (
    at && [{ uri: model.uri, range: rangeOf(model, at), originSelectionRange: rangeOf(model, reference) }]
  );
};

/** How the name under the pointer is declared, and the value and type of the node there. */
export const provideHover: monaco.languages.HoverProvider["provideHover"] = async (
  model,
  position,
  cancellation,
) => {
  const start = model.getOffsetAt(position);
  const reference = await Promise.race([
    referenceAt({ start, end: start + 1 }, cancellation),
    new Promise<undefined>((resolve) => setTimeout(resolve, HOVER_PATIENCE_MS)),
  ]);
  const analysis = currentAnalysis();
  const index = analysis && nodeAt(analysis.outline, caretAt(start));
  if (!analysis || index === undefined) return undefined;
  const node = analysis.outline.node(index);
  const { signature, category } = reference?.definition ?? {};
  // A signature tells the type, and for a variable it tells no more than that.
  const isRedundant = category === "variable" && node.value !== undefined;
  const value = signature === undefined || node.value !== undefined ? valueAndType(node) : "";
  const code = [isRedundant ? "" : (signature ?? ""), value].filter((text) => text !== "");
  const facts = factsAbout(node, analysis.profile).map((fact) => ({
    value: fact.replace(/[^\w\s]/g, "\\$&"),
  }));
  return { range: rangeOf(model, reference ?? node), contents: [...code.map(codeBlock), ...facts] };
};

/** The fence is longer than any in the code, so that a user's string cannot end it. */
export function codeBlock(code: string): monaco.IMarkdownString {
  const fence = "`".repeat(Math.max(2, ...(code.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return { value: `${fence}${useWorkspace.getState().language}\n${code}\n${fence}` };
}
