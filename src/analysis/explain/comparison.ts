import type { FrontEnd } from "../../languages/front-end";
import { isError } from "../../syntax/diagnostic";
import { holdsStep } from "../../syntax/document";
import { isOperation, whyItGroups } from "../../syntax/explanation";
import { childrenOf, descend, type SyntaxNode } from "../../syntax/node";
import type { Language, Reading, Report } from "../contract";
import type { InputTexts } from "../inputs";
import { Pipeline } from "../pipeline";
import { LANGUAGES, loadLanguage } from "../registry";
import { reportOf } from "../report";
import { conceptOf, NoCounterpart, operatorsOf, respell } from "./respelling";
import { pathTo } from "./subject";

/** How a reading differs from the original. Code stands between backticks. */
export interface Difference {
  in: "legality" | "grouping" | "value";
  explanation?: string;
}

export type Comparand = Reading & { difference?: Difference };

interface Read {
  frontEnd: FrontEnd;
  pipeline: Pipeline;
  report: Report;
}

/** One or more readings for each language, in the registry's order. */
export async function comparisonOf(
  language: string,
  source: string,
  inputs: InputTexts = {},
): Promise<Comparand[]> {
  const original = read(await loadLanguage(language), source, inputs);
  const all: Comparand[] = [];
  for (const { id } of LANGUAGES as { id: Language }[]) {
    if (id === language) {
      all.push({ language: id, source, report: original.report });
      continue;
    }
    const frontEnd = await loadLanguage(id);
    try {
      for (const text of respellings(original, frontEnd)) {
        const other = read(frontEnd, text, inputs);
        if (namesIn(other) < namesIn(original))
          throw new NoCounterpart("Names that differ only in letter case are one name there");
        all.push({
          language: id,
          source: text,
          report: other.report,
          difference: differenceOf(original, other),
        });
      }
    } catch (thrown) {
      if (!(thrown instanceof NoCounterpart)) throw thrown;
      all.push({ language: id, reason: thrown.message });
    }
  }
  return all;
}

function read(frontEnd: FrontEnd, source: string, inputs: InputTexts): Read {
  const pipeline = new Pipeline(frontEnd, source, { inputs }).finish();
  return { frontEnd, pipeline, report: reportOf(frontEnd, pipeline) };
}

/** How many free variables a text without errors has. */
function namesIn({ pipeline: { statics }, report }: Read): number {
  const count = statics.parsed.expressions.flatMap(
    (node) => statics.checked?.freeVariables(node) ?? [],
  ).length;
  return report.diagnostics.some(isError) ? NaN : count;
}

function respellings({ frontEnd: from, pipeline }: Read, to: FrontEnd): Set<string> {
  const { parsed } = pipeline.statics;
  if (parsed.expressions.length === 0) throw new NoCounterpart("There is no expression to compare");
  const isRespelt = (item: SyntaxNode): boolean => holdsStep(parsed, item);
  if (parsed.steps.length > parsed.expressions.length || !parsed.tree.items.every(isRespelt))
    throw new NoCounterpart("Only expressions and clauses can be respelt, and this text has more");
  const remainders = to.guide.spellings.remainder ?? [];
  return new Set(
    remainders.map((remainder) =>
      parsed.expressions.map((node) => respell(node, parsed, from, to, remainder)).join("\n"),
    ),
  );
}

function nodesOf({ pipeline }: Read): { node: SyntaxNode; depth: number }[] {
  const nodes: { node: SyntaxNode; depth: number }[] = [];
  for (const root of pipeline.statics.parsed.expressions) {
    descend(root, 0, (node, depth) => {
      nodes.push({ node, depth });
      return depth + 1;
    });
  }
  return nodes;
}

function differenceOf(original: Read, other: Read): Difference | undefined {
  const refusal = ({ pipeline }: Read): string | undefined =>
    pipeline.statics.problems.find(isError)?.message;
  if (Boolean(refusal(original)) !== Boolean(refusal(other))) return { in: "legality" };
  if (refusal(other)) return undefined;

  const values = ({ report }: Read): string =>
    report.results.map(({ value, outcome }) => value?.toLowerCase() ?? outcome).join();
  const regrouped = firstRegrouped(original, other);
  if (regrouped) return { in: "grouping", explanation: whyRegrouped(other, regrouped) };
  return values(original) === values(other) ? undefined : { in: "value", explanation: behavioursIn(other) };
}

/** The node has become the outer one because an operand of its binds tighter. */
function whyRegrouped({ pipeline }: Read, outer: SyntaxNode): string | undefined {
  const { parsed } = pipeline.statics;
  const operand = childrenOf(outer)
    .map(({ node }) => node)
    .find(isOperation);
  return operand && whyItGroups(operand, pathTo(parsed, operand).slice(0, -1), parsed);
}

/** The outermost node that stands for something else than the node in its place in the original. */
function firstRegrouped(original: Read, other: Read): SyntaxNode | undefined {
  const keys = (text: Read): string[] =>
    nodesOf(text).map(
      ({ node, depth }) =>
        `${depth} ${operatorsOf(node)
          .map((operator) => conceptOf(text.frontEnd.guide, operator))
          .join()}`,
    );
  const [ours, theirs] = [keys(original), keys(other)];
  return nodesOf(other)[theirs.findIndex((key, index) => key !== ours[index])]?.node;
}

function behavioursIn(text: Read): string | undefined {
  const { behaviours } = text.frontEnd.guide;
  const symbols = new Set(nodesOf(text).flatMap(({ node }) => operatorsOf(node).map(({ symbol }) => symbol)));
  const sentences = [...symbols].flatMap((symbol) =>
    behaviours[symbol] ? [`\`${symbol}\` ${behaviours[symbol]}.`] : [],
  );
  return sentences.join(" ") || undefined;
}
