import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { localSolver } from "../../testing";
import { run } from "../run";

vi.mock("../../analysis/proving/node-solver", () => ({ solver: localSolver }));

const folders = [];
afterEach(() => {
  vi.restoreAllMocks();
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true });
});

async function command(args) {
  const lines = [];
  for (const stream of ["log", "error"])
    vi.spyOn(console, stream).mockImplementation((line) => lines.push(line));
  return { status: await run(["doctest", ...args]), lines };
}

/** Runs the command on a folder of these files. */
async function doctest(files, ...options) {
  const folder = mkdtempSync(join(tmpdir(), "fixity-doctest-"));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  const { status, lines } = await command([folder, ...options]);
  const said = lines.map((line) => line.replace(`${folder}/`, ""));
  return {
    status,
    misses: said.slice(0, -1),
    summary: said.at(-1),
    read: (name) => readFileSync(join(folder, name), "utf8"),
  };
}

const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n`;

test("Fixity's own docs pass", async () => {
  const { status, lines } = await command(["README.md", "docs"]);
  expect([status, lines.join("\n")]).toEqual([
    0,
    expect.stringMatching(/^[1-9]\d* blocks in \d+ files: 0 missed/),
  ]);
});

describe("what a comment states", () => {
  test.each([
    ["dafny", "-9 / 2 // => -5"],
    ["dfy", "[1,\n 2]\n// => [1,2]"],
    ["dafny", '"// => no" // => "// => no"'],
    ["dafny", "var x := 1;\nx := x + 2; // => x = 3"],
    ["dafny", "1 / 0 // => error\n1 + true // => error\ny // => unknown"],
    ["dafny", "function F(): int { true } // => error"],
    ["dafny", "function F(x: int): int { 1 / x }\nF(0) // => error"],
    ["dafny", "x + 1 > x // => proved\nx > 0 // => refuted"],
    ["dafny", "lemma L(x: int)\n  ensures x + 1 > x // => proved\n{}"],
    ["Ada", "1 < 2 -- => True"],
    ["sk", "-9 / 2 // => -4"],
    ["b3", "1 + 1 // => 2"],
    ["python", "1 / 0 // => 5"],
  ])("%s: %s holds", async (language, code) => {
    expect(await doctest({ "a.md": fence(language, code) })).toMatchObject({ status: 0, misses: [] });
  });

  test.each([
    ["-9 / 2 // => -4", "a.md:2: Expected `-4`, but got `-5`"],
    ['"a b" // => "ab"', 'a.md:2: Expected `"ab"`, but got `"a b"`'],
    ["1\n1 / 0", "a.md:3: Division of"],
    ["1 / 0 // => 1", "a.md:2: Expected `1`, but got an error: Division of"],
    ["1 // => error", "a.md:2: Expected `error`, but got `1`"],
    ["y // => 1", "a.md:2: Expected `1`, but it is unknown: `y` has no value"],
    ["x > 0 // => proved", "a.md:2: Expected `proved`, but it is refuted"],
    ["1 // => proved", "a.md:2: Expected `proved`, but no claim ends on this line"],
    ["const c := 1 // => 1", "a.md:2: Expected `1`, but nothing on this line has a value or an error"],
    ["method Main() {\n  assert false;\n}", "a.md:3: The assertion `false` is false"],
  ])("%s is a miss", async (code, miss) => {
    expect(await doctest({ "a.md": fence("dafny", code) })).toMatchObject({
      status: 1,
      misses: [expect.stringContaining(miss)],
    });
  });
});

describe("which blocks are found, and where", () => {
  const BAD = "1 // => 2";
  test.each([
    ["a.md", `- item\n\n  > ~~~dafny title="x"\n  > ${BAD}\n  > ~~~`, 4],
    ["a.md", fence("{.dafny #id}", BAD), 2],
    ["a.md", fence("{code-block} dafny", BAD), 2],
    ["a.md", `{% highlight dafny linenos %}\n${BAD}\n{% endhighlight %}`, 2],
    ["a.md", `!!! note\n\n    \`\`\`dafny\n    ${BAD}\n    \`\`\``, 4],
    ["a.md", `<div data-fixity-language="dafny">\n\n${fence("text", BAD)}\n</div>\n\n${fence("", BAD)}`, 4],
    [
      "a.md",
      `<fixity-snippet language="dafny">\n<pre><code>1 &lt; 2\n${BAD}</code></pre>\n</fixity-snippet>`,
      3,
    ],
    ["a.rst", `.. code-block:: dafny\n   :linenos:\n\n   ${BAD}\n\nText`, 4],
    ["a.rst", `.. highlight:: dafny\n\n- An item::\n\n    ${BAD}\n\n  More`, 5],
    ["a.rst", `.. note::\n\n   .. code:: dafny\n\n      1\n\n      ${BAD}`, 7],
  ])("%s: %j", async (name, text, line) => {
    expect((await doctest({ [name]: text })).misses).toEqual([
      `${name}:${line}: Expected \`2\`, but got \`1\``,
    ]);
  });

  test.each([
    ["a.md", `<!-- fixity-skip -->\n${fence("dafny", BAD)}`, "0 blocks in 1 file: 0 missed, 1 skipped"],
    ["a.md", fence("dafny {.fixity-skip}", BAD), "0 blocks in 1 file: 0 missed, 1 skipped"],
    ["a.md", `${fence("dafny", BAD)}{: data-fixity="off"}`, "0 blocks in 1 file: 0 missed"],
    ["a.md", `\`\`\`\`md\n${fence("dafny", BAD)}\`\`\`\``, "0 blocks in 1 file: 0 missed"],
    ["a.md", `Write \`<div data-fixity="off">\`.\n\n${fence("dafny", "1")}`, "1 block in 1 file: 0 missed"],
    ["a.rst", `.. fixity-skip\n\n.. code:: dafny\n\n   ${BAD}`, "0 blocks in 1 file: 0 missed, 1 skipped"],
    [
      "a.rst",
      `.. container:: fixity-off\n\n   .. code:: dafny\n\n      ${BAD}\n\n.. code:: dafny\n\n   1`,
      "1 block in 1 file: 0 missed",
    ],
    ["a.rst", `..\n   .. code:: dafny\n\n      ${BAD}`, "0 blocks in 1 file: 0 missed"],
    ["a.md", fence("b3", "Id ::=\n  [ old ] Identifier"), "0 blocks in 1 file: 0 missed"],
    ["node_modules/a.md", fence("dafny", BAD), "0 blocks in 0 files: 0 missed"],
  ])("%s: %j is left alone", async (name, text, summary) => {
    expect(await doctest({ [name]: text })).toMatchObject({ status: 0, summary });
  });

  test("the command's options name a language, and opt in", async () => {
    const files = { "deep/a.md": fence("", BAD) + fence("{.fixity-on}", "1") };
    expect((await doctest(files, "-l", "dfy")).summary).toBe("2 blocks in 1 file: 1 missed");
    expect((await doctest(files, "-l", "dfy", "--marked")).summary).toBe("1 block in 1 file: 0 missed");
  });
});

test("a block takes a prelude and inputs, and continues the one before it", async () => {
  const text = [
    '<div data-fixity-prelude="const k := 2" data-fixity-inputs="x = 3&#10;y = 4">\n',
    fence("dafny", "function F(n: int): int { k / n }\nk * x * y // => 24"),
    "</div>\n",
    fence("skip", "1"),
    fence("dafny {.fixity-continue}", "F(1) // => 2\nF(0)"),
  ].join("\n");
  expect((await doctest({ "a.md": text })).misses).toEqual([expect.stringMatching(/^a\.md:16: Division of/)]);
});

test("--update rewrites the stated values and nothing else", async () => {
  const page = (values) =>
    `\uFEFF# 5\r\n\r\n> \`\`\`dafny\r\n> 2 + 5 // =>  ${values[0]}  \r\n> "$&" // =>${values[1]}\r\n> 1 // => error\r\n> \`\`\`\n\n` +
    `<fixity-snippet language="dafny"><pre><code>"&lt;" // =&gt; ${values[2]}</code></pre></fixity-snippet>`;
  const { status, summary, read } = await doctest({ "a.md": page(["5", "", "0"]) }, "--update");
  expect([status, summary]).toEqual([1, "2 blocks in 1 file: 1 missed, 3 updated"]);
  expect(read("a.md")).toBe(page(["7", ' "$&"', '"&lt;"']));
});

test("--update leaves a file in another encoding as it is", async () => {
  const { status, summary } = await doctest(
    { "a.md": Buffer.from(`\uFEFF${fence("dafny", "1 // => 2")}`, "utf16le") },
    "--update",
  );
  expect([status, summary]).toEqual([2, expect.stringContaining("rewrites only UTF-8")]);
});

test.each([
  [[], "doctest needs a Markdown"],
  [["nowhere"], 'There is no file or folder "nowhere"'],
  [["package.json"], "doctest reads .md"],
  [["docs", "-l", "cobol"], 'There is no language "cobol"'],
])("%j is refused", async (args, cause) => {
  expect(await command(args)).toEqual({ status: 2, lines: [expect.stringContaining(cause)] });
});
