import { AGREEMENTS, type Verdict } from "./compare";
import { type Form, ILLEGAL, nameOf } from "./generate";
import type { Answer, Rule, Trial } from "./model";

type Judged = Trial & { verdict: Verdict };

const SHOWN_DIFFERENCES = 20;
const ORDER: Verdict["kind"][] = ["agreement", "no answer", "explained", "difference"];

const textOf = ({ declarations, expression = "" }: Trial): string => declarations + expression;
const describe = ({ kind, text }: Answer): string => `${kind}: ${text.replaceAll("\n", " ")}`;

export function printCounts(trials: Judged[], rules: Rule[]): void {
  for (const kind of ORDER) {
    const details = trials
      .filter(({ verdict }) => verdict.kind === kind)
      .map(({ verdict }) => verdict.detail);
    console.log(`${String(details.length).padStart(6)}  ${kind}`);
    for (const detail of [...new Set(details)].sort()) {
      const count = details.filter((one) => one === detail).length;
      const rule = rules.find(({ name }) => name === detail);
      console.log(`${String(count).padStart(12)}  ${detail}${rule ? `: ${rule.evidence}` : ""}`);
    }
  }
  const groupings = trials.filter(({ tool }) => tool.groupsAlike !== undefined).length;
  if (groupings > 0) console.log(`The grouping was compared too in ${groupings} cases.`);
}

/** A legal form counts only in a case that both sides ran: a type error elsewhere in the text tests nothing of it. */
export function countUses(trials: Judged[], forms: Form[]): Map<string, number> {
  const uses = new Map(forms.map((form) => [nameOf(form), 0]));
  const illegal = new Set(forms.filter(({ type }) => type === ILLEGAL).map(nameOf));
  for (const { verdict, forms: names } of trials) {
    if (verdict.kind === "no answer") continue;
    const ran = verdict.detail === AGREEMENTS.value || verdict.detail === AGREEMENTS.runtime;
    for (const name of names) if (ran || illegal.has(name)) uses.set(name, (uses.get(name) ?? 0) + 1);
  }
  return uses;
}

export function printUses(uses: Map<string, number>): void {
  const unused = [...uses].filter(([, count]) => count === 0).map(([name]) => name);
  console.log(
    `${uses.size - unused.length} of ${uses.size} forms were exercised: run by both sides or, if illegal, judged by both.`,
  );
  for (const name of unused.slice(0, SHOWN_DIFFERENCES)) console.log(`  not exercised: ${name}`);
}

export function printDifferences(trials: Judged[]): void {
  const differences = trials.filter(({ verdict }) => verdict.kind === "difference");
  differences.sort((a, b) => textOf(a).length - textOf(b).length);
  for (const trial of differences.slice(0, SHOWN_DIFFERENCES)) {
    const { id, verdict, fixity, tool } = trial;
    console.log(`\n${id} differs in its ${verdict.detail}\n  ${textOf(trial)}`);
    console.log(`  Fixity  ${verdict.detail === "grouping" ? (fixity.grouped ?? "") : describe(fixity)}`);
    console.log(`  tool    ${describe(tool)}`);
    if (tool.dissent) console.log(`  ${tool.dissent.route}  ${describe(tool.dissent)}`);
  }
}
