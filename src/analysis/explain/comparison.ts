import type { FrontEnd } from "../../languages/front-end";
import { isError } from "../../syntax/diagnostic";
import { isOperation, whyItGroups } from "../../syntax/explanation";
import { childrenOf, descend, findNode, type SyntaxNode } from "../../syntax/node";
import { pathTo } from "../../syntax/path";
import { spell } from "../../syntax/parentheses";
import { excerpt } from "../../syntax/span";
import type { InputTexts } from "../inputs";
import type { Outcome } from "../outcome";
import { LANGUAGES, loadLanguage } from "../registry";
import { runAt, type SingleRun } from "../single-run";
import { StaticAnalysis } from "../static-analysis";
import type { Replay } from "../trials/trying";
import { valuesInRun } from "./run-values";
import { SLICES, type Subject, valueOf } from "./subject";
import { type Passage, type Translation, translationsOf } from "./translation";
import { operatorsOf } from "./translation/guards";

/** How a reading differs from the original. Code stands between backticks. */
export interface Difference {
  in: "legality" | "grouping" | "value";
  explanation?: string;
}

/** The expression in one language. */
export interface Version {
  source: string;
  inputs: InputTexts;
  /** Or else `error` or `unknown`. */
  value: string;
  error?: string;
  notes: string[];
  difference?: Difference;
}

export type Comparand = { language: string } & (Version | { reason: string });

/** What the others are held against. */
interface Baseline {
  outcome: Outcome | undefined;
  /** Missing if it has an error that only its surroundings cause, which the other languages do not see. */
  isLegal: boolean | undefined;
}

const PATIENT_SLICES = 40 * SLICES;

/** One or more rows for each language, in the registry's order. The original is judged where it stands. */
export async function comparisonAt(subject: Subject & { replay?: Replay }): Promise<Comparand[] | undefined> {
  const { frontEnd, source } = subject;
  const statics = new StaticAnalysis(frontEnd, source, { check: true, inputs: subject.inputs });
  const root = pathTo(statics.parsed, subject).find((node) => frontEnd.isExpression(node));
  if (!root) return undefined;
  const isTried = !statics.parsed.expressions.includes(root) && !statics.errorIn(root);
  const tried =
    isTried && subject.replay ? await valuesInRun(subject, subject.replay, root, statics) : undefined;
  const inputs = tried?.inputs ?? inputsOf(root, statics, subject.inputs);
  const passage = { frontEnd, statics, roots: [root], inputs };
  const baseline: Baseline =
    tried?.value === undefined
      ? baselineOf(root, passage, subject)
      : { outcome: { outcome: "value", value: tried.value }, isLegal: true };

  const rows: Comparand[] = [];
  for (const { id: language } of LANGUAGES) {
    const to = await loadLanguage(language);
    if (to === frontEnd) {
      const text = source.slice(root.start, root.end);
      rows.push({ language, source: text, inputs: passage.inputs, notes: [], ...endingOf(baseline.outcome) });
      continue;
    }
    const translations = await translationsOf(passage, to);
    if ("reason" in translations) rows.push({ language, ...translations });
    else rows.push(...translations.map((one) => ({ language, ...versionOf(to, one, baseline) })));
  }
  return rows;
}

/** Those of the expression's own free names. Any other name has its value from the text around it. */
function inputsOf(root: SyntaxNode, { checked, inputs }: StaticAnalysis, texts: InputTexts): InputTexts {
  const given = checked?.freeVariables(root).filter(({ name }) => inputs.has(name, root)) ?? [];
  return Object.fromEntries(given.map(({ name }) => [name, texts[inputs.keyFor(name, root)] ?? ""]));
}

function baselineOf(root: SyntaxNode, { statics }: Passage, { frontEnd, source, inputs }: Subject): Baseline {
  const alone = (): SingleRun | undefined =>
    runAt(frontEnd, source.slice(root.start, root.end), 0, { slices: PATIENT_SLICES });
  const problem = statics.errorIn(root);
  if (problem) {
    const isLegal = alone()?.statics.problems.some(isError) ? false : undefined;
    return { outcome: { outcome: "error", reason: problem.message }, isLegal };
  }
  if (statics.parsed.expressions.includes(root))
    return {
      outcome: runAt(frontEnd, source, root.start, { inputs, slices: PATIENT_SLICES })?.outcome,
      isLegal: true,
    };
  // Inside a declaration it has a value only if neither a name nor an expected type has a say in it.
  const run = findNode(root, ({ kind }) => kind === "name") ? undefined : alone();
  const isSame =
    run?.outcome.outcome === "value" &&
    run.statics.checked?.typeOf(run.node) === statics.checked?.typeOf(root);
  return { outcome: isSame ? run.outcome : undefined, isLegal: true };
}

function endingOf(outcome: Outcome | undefined): Pick<Version, "value" | "error"> {
  return { value: valueOf(outcome), error: outcome?.outcome === "error" ? outcome.reason : undefined };
}

function versionOf(frontEnd: FrontEnd, translation: Translation, baseline: Baseline): Version {
  const { source, inputs, notes } = translation;
  const run = runAt(frontEnd, source, 0, { inputs, slices: PATIENT_SLICES });
  const difference = run && differenceOf(frontEnd, run, translation, baseline);
  return { source, inputs, notes, difference, ...endingOf(run?.outcome) };
}

function differenceOf(
  frontEnd: FrontEnd,
  run: SingleRun,
  { faithful }: Translation,
  baseline: Baseline,
): Difference | undefined {
  const problem = run.statics.problems.find(isError);
  const isLegal = problem === undefined;
  const repair = problem?.fixes?.[0]?.title;
  if (baseline.isLegal === !isLegal)
    return { in: "legality", explanation: repair && `${problem.message}. ${repair}.` };
  if (!isLegal || !baseline.isLegal) return undefined;

  const regrouped = firstRegrouped(run.node, frontEnd.parse(faithful).expressions[0] ?? run.node);
  if (regrouped) return { in: "grouping", explanation: whyRegrouped(frontEnd, run, regrouped) };
  // Each language has its own way to print a sequence, so only numbers, booleans and errors are compared.
  const values = [baseline.outcome, run.outcome].map((outcome) => valueOf(outcome).toLowerCase());
  const differ =
    values[0] !== values[1] && values.every((value) => /^(?:-?\d+|true|false|error)$/.test(value));
  // What a guide says of an operator holds for integers.
  const hasReals = /\d\.\d/.test(faithful);
  return differ
    ? { in: "value", explanation: hasReals ? undefined : behavioursIn(frontEnd, run.node) }
    : undefined;
}

/** In preorder, without parentheses. */
function nodesOf(root: SyntaxNode): { node: SyntaxNode; key: string }[] {
  const nodes: { node: SyntaxNode; key: string }[] = [];
  descend(root, 0, (node, depth) => {
    if (node.kind === "parenthesized") return depth;
    nodes.push({ node, key: `${depth} ${node.operator?.symbol ?? ""}` });
    return depth + 1;
  });
  return nodes;
}

/** The outermost node that stands for something else than the node in its place in `meant`. */
function firstRegrouped(root: SyntaxNode, meant: SyntaxNode): SyntaxNode | undefined {
  const wanted = nodesOf(meant);
  return nodesOf(root).find(({ key }, index) => key !== wanted[index]?.key)?.node;
}

/** The node has become the outer one because an operand of its binds tighter. */
function whyRegrouped(
  frontEnd: FrontEnd,
  { statics: { parsed }, node: root }: SingleRun,
  outer: SyntaxNode,
): string {
  const { grouped } = spell(root, parsed, frontEnd.parse);
  const operand = childrenOf(outer)
    .map(({ node }) => node)
    .find(isOperation);
  const why = operand ? whyItGroups(operand, pathTo(parsed, operand).slice(0, -1), parsed) : "";
  return `It is \`${excerpt(grouped, { start: 0, end: grouped.length }, 120)}\`. ${why}`.trim();
}

function behavioursIn({ guide: { behaviours } }: FrontEnd, root: SyntaxNode): string | undefined {
  const symbols = new Set(nodesOf(root).flatMap(({ node }) => operatorsOf(node).map(({ symbol }) => symbol)));
  const sentences = [...symbols].flatMap((symbol) =>
    behaviours[symbol] ? [`\`${symbol}\` ${behaviours[symbol]}.`] : [],
  );
  return sentences.join(" ") || undefined;
}
