import fc from "fast-check";
import { parse as meriyah } from "meriyah";
import { analyze, type Language } from "../src/analysis";
import { demand, race, report } from "./measure";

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

/** Each is called once for each expression, as a user of the library would. */
export async function parsing(language: Language): Promise<void> {
  const texts = expressions();
  const options = { language, until: "parse" } as const;
  const parse = async (): Promise<void> => {
    for (const text of texts) demand((await analyze(text, options)).diagnostics.length, 0, text);
  };
  const spell = async (): Promise<void> => {
    for (const text of texts) {
      const [result] = (await analyze(text, options)).results;
      demand(result && result.grouped.length >= result.minimal.length, true, text);
    }
  };
  const peer = (): void => texts.forEach((text) => meriyah(text, { ranges: true }));
  const [parsed = NaN, spelt = NaN, theirs = NaN] = await race([parse, spell, peer], 31);
  const common = { beside: "meriyah with ranges", theirs, unit: "ms" };
  report({ work: `${language}: analyze until parse`, ours: parsed, target: 1.2, ...common });
  report({ work: `${language}: with grouped and minimal`, ours: spelt, target: 3, ...common });
}
