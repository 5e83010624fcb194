import { expect, test } from "vitest";
import { Pipeline } from "../analysis/pipeline";
import { loadLanguage } from "../analysis/registry";
import { leadIn, withoutLead } from "./prelude";

const dafny = await loadLanguage("dafny");

function snapshotOf(source, prelude = "") {
  const lead = leadIn(prelude);
  return withoutLead(new Pipeline(dafny, lead + source).finish().snapshot(), lead);
}

test.each(["1 + 2 * 3\ntrue && false || true", "-1", "|[1]|", "{1} + {2}", "(1, 2)"])(
  "an unused prelude leaves no trace in %j",
  (source) => {
    for (const prelude of ["const k := 1\n5", "datatype D = A | B"]) {
      const [hidden, plain] = [snapshotOf(source, prelude), snapshotOf(source)];
      expect(hidden.outline.slice(1)).toEqual(plain.outline.slice(1));
      expect([hidden.results, hidden.diagnostics]).toEqual([plain.results, plain.diagnostics]);
    }
  },
);

test.each(["var a := 1;", "var c := 0; assert c == 0;\nvar a := 1; // one", "var a := 1; assert a > 0;"])(
  "the statements of the prelude %j do not show as part of a let",
  (prelude) => {
    const { outline, results } = snapshotOf("a + 2\n5", prelude);
    expect(outline.map(({ label, parent, implied }) => [label, parent, implied])).toEqual(
      snapshotOf("a + 2\n5").outline.map(({ label, parent, implied }) => [label, parent, implied]),
    );
    expect(results).toMatchObject([
      { start: 0, end: 5, node: 1, value: "3" },
      { node: 4, value: "5" },
    ]);
  },
);

test("a mistake in the prelude is told, with its place", () => {
  expect(snapshotOf("1", "\nconst k := 1 + * 2").diagnostics).toMatchObject([
    { start: 0, end: 0, message: expect.stringContaining("In line 2 of the hidden prelude") },
  ]);
});
