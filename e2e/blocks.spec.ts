// Which code blocks of a page come alive, and what is read from them.
import { readFileSync } from "node:fs";
import { expect, viewsOf } from "./fixtures";
import { test } from "./host";

const CODE = "1 &lt; 2\n2 * 3\n";
const NUMBERS = "1\n2\n";
const lines = (write) => CODE.trim().split("\n").map(write).join("");

/** One block in the shape that each generator gives it. */
const SHAPES = [
  `<div class="highlight-dafny notranslate"><div class="highlight"><pre>${lines((line, n) => `<span class="linenos">${n + 1}</span>${line}\n`)}</pre><button>Copy</button></div></div>`,
  `<div class="highlight-default"><div class="highlight"><pre><span></span>${CODE}</pre></div></div>`,
  `<div class="codehilite"><pre><span></span><code>${CODE}</code></pre></div>`,
  `<div class="language-text highlight"><table class="highlighttable"><tr><td class="linenos"><pre>${NUMBERS}</pre><td class="code"><div><pre><button>Copy</button><code>${CODE}</code></pre></div></table></div>`,
  `<figure class="highlight"><pre><code class="language-dfy"><table class="rouge-table"><tr><td class="gutter"><pre class="lineno">${NUMBERS}</pre><td class="code"><pre>${CODE}</pre></table></code></pre></figure>`,
  `<pre class="dafny"><code>${CODE}</code></pre>`,
  `<div class="sourceCode"><pre class="sourceCode numberSource dafny numberLines"><code class="sourceCode">${lines((line) => `<span>${line}</span>\n`)}</code></pre></div>`,
  `<div class="language-dafny codeBlockContainer_x"><div>a.dfy</div><div><pre class="prism-code language-dafny"><code>${lines((line) => `<div>${line}<br></div>`)}</code></pre></div></div>`,
  `<p><fixity-snippet language="dafny">\n<pre><code>${CODE}</code></pre>\n</fixity-snippet></p>`,
];

const block = (code, attributes = "", name = "dafny") =>
  `<pre ${attributes}><code class="language-${name}">${code}</code></pre>`;

test("each generator's block is read to its text, and stays in sight", async ({ page, visit }) => {
  await visit(SHAPES.join(""), 'data-fixity-language="dafny"');
  await expect(page.locator(".rows")).toHaveText(SHAPES.map(() => "1 < 2 = true : bool2 * 3 = 6 : int"));
  await expect(page.locator("pre:not(:visible), button:not(:visible)")).toHaveCount(0);
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("button", { name: "Edit" })).toHaveCount(0);
});

test("names and marks decide which blocks are live, and how", async ({ page, visit }) => {
  await visit(`${block("x + Y", 'data-fixity-inputs="X = 1&#10;y = 2"', "ada")}
    <div data-fixity-language="sk">
      <pre>7 / 2</pre><div class="language-text language-python"><pre>1</pre></div>
      <pre class="python"><code>1</code></pre><pre>sum: <i>term</i></pre><pre>Sum ::= Term</pre>
    </div>
    <div class="fixity-off">${block("1 + 1")}${block("2 + 2", 'class="fixity-on fixity-readonly"')}</div>
    ${block('var a := 1; print "first";')}${block("var b := a + 1;", "data-fixity-continue")}
    <fixity-snippet language="dfy" continue>a + b</fixity-snippet>
    ${block("1 +")}${block("2 +", 'class="fixity-errors"')}`);
  await expect(page.locator(".rows")).toHaveText([
    /x \+ Y = 3/,
    "7 / 2 = 3 : Int",
    "2 + 2 = 4 : int",
    "first",
    "After a run: b = 2",
    "a + b = 3 : int",
    /^This does not parse/,
    /error: Expected/,
  ]);
  await expect(page.getByRole("button", { name: "Explore" })).toHaveCount(1);
  await expect(page.locator(".reason:visible")).toHaveCount(1);
  await page.locator("summary").click();
  await expect(page.locator(".reason:visible")).toHaveCount(2);

  await visit(
    `${block("1 + 1")}${block("2 + 2", 'data-fixity="on"')}<fixity-snippet language="b3">3 + 3</fixity-snippet>`,
    "data-fixity-marked",
  );
  await expect(page.locator(".value")).toHaveText(["4", "6"]);
});

test("a block gives way only while it is edited", async ({ page, visit }) => {
  await visit(block("function Twice(n: int): int { 2 * n }", 'data-fixity-inputs="n = 21"'));
  await expect(page.locator(".rows")).toHaveText("Twice(21) = 42");
  await page.getByRole("button", { name: "Edit" }).click();
  await expect(page.locator("pre")).toBeHidden();
  await viewsOf(page.frameLocator(".strip iframe")).button("Close").click();
  await expect(page.locator("pre")).toBeVisible();
  await expect(page.locator(".rows")).toHaveText("Twice(21) = 42");
});

// A file of samples from real builds: `[{ html, language, source }]`.
const SAMPLES = process.env.FIXITY_MARKUP;
if (SAMPLES) {
  test("every recorded sample is read to its exact text", async ({ page, site }) => {
    const samples = JSON.parse(readFileSync(SAMPLES, "utf8"));
    await page.addInitScript(() => {
      window.asked = [];
      addEventListener("message", ({ data }) => data.source !== undefined && window.asked.push(data));
    });
    // Only Dafny's go unnamed there, so every other language must come from the markup.
    const body = `<!doctype html><meta charset="utf-8"><script src="embed.js" data-fixity-language="dafny"></script>${samples.map(({ html }) => html).join("")}`;
    await page.route("**/samples.html", (route) => route.fulfill({ contentType: "text/html", body }));
    await page.goto(`${site.url}samples.html`);
    await expect(page.locator(".telling")).toHaveCount(samples.length);
    const asked = await page.frames()[1].evaluate(() => window.asked.sort((a, b) => a.id - b.id));
    expect(asked).toMatchObject(samples.map(({ language, source }) => ({ language, source })));
  });
}
