import { parseExpressionAt } from "acorn";
import fc from "fast-check";
import jsep from "jsep";
import { parse as meriyah } from "meriyah";
import { parse as subscript } from "subscript";
import type { Language } from "../src/analysis";
import { loadLanguage } from "../src/analysis/registry";
import { demand, race, report } from "./measure";

const PEERS: Record<string, (text: string) => unknown> = {
  acorn: (text) => parseExpressionAt(text, 0, { ecmaVersion: 2022 }),
  "meriyah with ranges": (text) => meriyah(text, { ranges: true }),
  jsep: (text) => jsep(text),
  subscript: (text) => subscript(text),
};

/** Texts that mean the same in all four languages and in JavaScript. B3 has no `/`. */
function expressions(): string[] {
  const atom = fc.oneof(fc.nat(9999).map(String), fc.constantFrom("a", "x", "count", "total", "n1"));
  const row = (operand: fc.Arbitrary<string>): fc.Arbitrary<string> =>
    fc
      .tuple(
        operand,
        fc.array(fc.tuple(fc.constantFrom(" + ", " - ", " * "), operand), { minLength: 1, maxLength: 5 }),
      )
      .map((parts) => parts.flat(2).join(""));
  const orGroup = (inner: fc.Arbitrary<string>): fc.Arbitrary<string> =>
    fc.oneof({ arbitrary: atom, weight: 2 }, { arbitrary: row(inner).map((text) => `(${text})`), weight: 1 });
  return fc.sample(row(orGroup(orGroup(atom))), { seed: 1, numRuns: 4000 });
}

/** Every parser is called once for each expression. */
export async function parsing(language: Language): Promise<void> {
  const texts = expressions();
  const { parse } = await loadLanguage(language);
  demand(texts.flatMap((text) => parse(text).problems).length, 0, "Counting the syntax errors");
  const tasks = [parse, ...Object.values(PEERS)].map((parser) => () => texts.forEach((text) => parser(text)));
  const [ours = NaN, ...theirs] = await race(tasks, 31);
  for (const [index, beside] of Object.keys(PEERS).entries())
    report({
      work: `${language}: parse 4,000 expressions`,
      beside,
      ours,
      theirs: theirs[index] ?? NaN,
      unit: "ms",
      target: 1,
    });
}
