// What must hold of every language in the registry. The texts come from its operator table and its examples.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { analyze } from "../analysis";
import { Pipeline } from "../analysis/pipeline";
import { LANGUAGES, loadLanguage } from "../analysis/registry";
import { walk } from "../syntax/node";
import { shapeOf, spell } from "../syntax/parentheses";
import { cases } from "../testing";

const frontEnds = await Promise.all(LANGUAGES.map(async ({ id }) => [id, await loadLanguage(id)]));

describe.each(frontEnds)("%s", (language, frontEnd) => {
  const { parse, table, profile } = frontEnd;
  const sources = profile.examples.map(({ source }) => source);

  const read = (text) => {
    const parsed = parse(text);
    const sound =
      parsed.problems.length === 0 && parsed.tree.items.length === 1 && parsed.expressions.length === 1;
    return sound ? { parsed, node: parsed.expressions[0] } : undefined;
  };
  const shape = (text) => read(text) && shapeOf(read(text).node);
  const spellings = (text) => spell(read(text).node, read(text).parsed, parse);

  // Every short expression in the examples is an atom, and the open-ended ones take further operands.
  const pieces = new Set(["a", "b", "c", "1"]);
  for (const source of sources) {
    walk(parse(source).tree, (node) => {
      const text = source.slice(node.start, node.end);
      if (frontEnd.isExpression(node) && text.length < 60 && !text.includes("\n") && read(text))
        pieces.add(text);
    });
  }
  const symbols = (operators) =>
    fc.constantFrom(
      ...[...operators.keys()].filter((symbol) => read(`a ${symbol} b`) ?? read(`${symbol} a`)),
    );
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 5, depthSize: "medium" },
      fc.oneof(fc.constantFrom("a", "b", "c"), fc.constantFrom(...pieces)),
      {
        weight: 4,
        arbitrary: fc
          .tuple(tie("operand"), symbols(table.infix), tie("operand"))
          .map((parts) => parts.join(" ")),
      },
      fc.tuple(symbols(table.prefix), tie("operand")).map((parts) => parts.join(" ")),
    ),
    operand: fc
      .tuple(tie("expression"), fc.constantFrom(0, 0, 1, 1, 1, 2))
      .map(([text, count]) => "(".repeat(count) + text + ")".repeat(count)),
  }));
  const valid = expression.filter(read);

  test("grouped and minimal parse to the same tree", () => {
    fc.assert(
      fc.property(valid, (text) => {
        const { grouped, minimal } = spellings(text);
        expect(shape(grouped), grouped).toBe(shape(text));
        expect(shape(minimal), minimal).toBe(shape(text));
      }),
      cases(600),
    );
  });

  test("needless parentheses do not change grouped", () => {
    const squeezed = (text) => spellings(text).grouped.replaceAll(" ", "");
    fc.assert(
      fc.property(valid, (text) => {
        for (const variant of Object.values(spellings(text))) expect(squeezed(variant)).toBe(squeezed(text));
      }),
      cases(400),
    );
  });

  test("no parenthesis in minimal can go", () => {
    fc.assert(
      fc.property(valid, (text) => {
        const { minimal } = spellings(text);
        walk(read(minimal).node, ({ kind, start, end }) => {
          const without = `${minimal.slice(0, start)} ${minimal.slice(start + 1, end - 1)} ${minimal.slice(end)}`;
          if (kind === "parenthesized")
            expect(shape(without.trim()), `${minimal} as ${without}`).not.toBe(shape(minimal));
        });
      }),
      cases(400),
    );
  });

  test("each fix of a grouping error removes that error", () => {
    const clashing = expression.filter((text) => parse(text).problems[0]?.fixes?.length > 0);
    fc.assert(
      fc.property(clashing, (text) => {
        const { problems } = parse(text);
        const count = (list) => list.filter(({ message }) => message === problems[0].message).length;
        for (const fix of problems[0].fixes) {
          const fixed = text.slice(0, fix.start) + fix.text + text.slice(fix.end);
          expect(count(parse(fixed).problems), `${text} as ${fixed}`).toBeLessThan(count(problems));
        }
      }),
      cases(100),
    );
  });

  /** It gives a tree whose nodes nest, and Fixity never has to blame itself. */
  const survives = (text) => {
    const pipeline = new Pipeline(frontEnd, text);
    for (let slices = 0; slices < 3 && !pipeline.advance(); slices++);
    pipeline.stop();
    const { outline, diagnostics } = pipeline.snapshot();
    const strays = outline.filter(
      ({ parent, start, end }) =>
        parent >= 0 && !(outline[parent].start <= start && start <= end && end <= outline[parent].end),
    );
    expect(strays, text).toEqual([]);
    expect(
      diagnostics.filter(({ message }) => message.includes("has a bug")),
      text,
    ).toEqual([]);
  };

  test("every prefix of an example gives a tree", () => {
    for (const source of sources) {
      for (const { end } of parse(source).tokens) survives(source.slice(0, end - (end % 2)));
    }
  });

  test("no small mutation of an example does harm", () => {
    const words = [...new Set(sources.flatMap((source) => parse(source).tokens.map(({ text }) => text)))];
    const edit = fc.tuple(
      fc.nat(),
      fc.boolean(),
      fc.oneof(fc.constant(""), fc.constantFrom(...words), fc.string({ maxLength: 2, unit: "binary" })),
    );
    const mutate = (source, [position, replaces, text]) => {
      const { tokens } = parse(source);
      const { start, end } = tokens[position % tokens.length];
      return `${source.slice(0, start)}${text} ${source.slice(replaces ? end : start)}`;
    };
    fc.assert(
      fc.property(
        fc.constantFrom(...sources),
        fc.array(edit, { minLength: 1, maxLength: 3 }),
        (source, edits) => survives(edits.reduce(mutate, source)),
      ),
      cases(1500),
    );
  }, 3_600_000);

  test.each([
    ["1,000 operands in a row", Array(1000).fill("1").join(" + "), "1000"],
    ["the same in parentheses", `${"(".repeat(999)}1${" + 1)".repeat(999)}`, "1000"],
    ["the same to the right", `${"1 + (".repeat(999)}1${")".repeat(999)}`, "1000"],
  ])("evaluates %s", async (_, source, value) => {
    const { diagnostics, results } = await analyze(source, { language });
    expect(diagnostics).toEqual([]);
    expect(results[0].value).toBe(value);
  });

  test.each(profile.examples)("the example $title gives what it says", async ({ source, gives }) => {
    const { output, results } = await analyze(source, { language });
    expect([...(output ? [output] : []), ...results.map(({ value, outcome }) => value ?? outcome)]).toEqual(
      gives,
    );
  });

  test.each([
    ["indented", (source) => source.replace(/^/gm, "    ")],
    ["indented with tabs", (source) => source.replace(/^/gm, "\t\t").replaceAll("\n", "\r\n")],
    ["in a fence", (source) => `\`\`\`${language}\n${source}\n\`\`\``],
    [
      "numbered",
      (source) =>
        source
          .trimEnd()
          .split("\n")
          .map((line, at) => `${at + 8} ${line}`)
          .join("\n"),
    ],
  ])("an example reads the same %s", async (_, copy) => {
    const groupings = async (text) =>
      (await analyze(text, { language, until: "parse" })).results.map(({ grouped }) => grouped);
    for (const source of sources.filter((text) => text.trim().includes("\n")))
      expect(await groupings(copy(source)), source).toEqual(await groupings(source));
  });

  test("the greeting has no diagnostic", async () => {
    expect((await analyze(sources[0], { language })).diagnostics).toEqual([]);
  });

  test("an input that suits one expression is not held against it by another", () => {
    const [and] = frontEnd.guide.spellings.and;
    const { results } = new Pipeline(frontEnd, `x + 1 > 0\nx ${and} true`, { inputs: { x: "0" } })
      .finish()
      .snapshot();
    expect(results.map(({ outcome }) => outcome)).toEqual(["value", "unknown"]);
    expect(results.map(({ variables }) => variables[0].error)).toEqual([undefined, expect.any(String)]);
  });

  test("one broken expression does not hide the others", async () => {
    const { diagnostics, results } = await analyze("1 + 2\n3 * * 4\n5 - 1", { language });
    expect(diagnostics).toMatchObject([{ kind: "syntax", line: 2 }]);
    expect(results.map(({ outcome }) => outcome)).toEqual(["value", "error", "value"]);
  });
});
