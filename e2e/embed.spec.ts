import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, expectAccessible, MARKUP, viewsOf } from "./fixtures";
import { test } from "./host";

const snippet = (code, options = "") =>
  `<fixity-snippet language="dafny" ${options}>${code}</fixity-snippet>`;

async function openEditor(page, title = "Edit") {
  await page.getByRole("button", { name: title }).first().click();
  const frame = page.frameLocator(".strip iframe");
  await expect(viewsOf(frame).editor).toBeVisible();
  await expect(frame.locator("textarea.plain-editor")).toHaveCount(0);
  return viewsOf(frame);
}

test("embed.js is at most 6 kB gzipped", () => {
  expect(gzipSync(readFileSync("dist/site/embed.js")).length).toBeLessThanOrEqual(6000);
});

test("snippets show their answers through one hidden frame, without Monaco", async ({ page, visit }) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await visit(`${snippet("\n    1 + 2 * 3\n    -7 / 2\n  ")}
    <pre><code class="language-dafny">1 / 0</code></pre>
    <div class="language-dafny"><button>copy</button><pre><code><span>2 *</span><br> 4</code></pre></div>
    <pre><code class="language-python">1 + 1</code></pre>
    <pre data-fixity="off"><code class="language-dafny">1 + 1</code></pre>
    <fixity-snippet language="cobol">1</fixity-snippet>
    <div class="spacer"></div>${snippet("5 * 5")}`);
  const answers = page.locator(".rows");
  await expect(answers).toHaveText([
    /^1 \+ \(2 \* 3\) = 7 : int.*= -4/,
    /zero/,
    /= 8/,
    /no language cobol/,
    "5 * 5 = 25 : int",
  ]);
  // The last one is far below, and has its answer already. So scrolling moves nothing.
  await expect(page.locator("iframe")).toHaveCount(1);
  expect(requests.filter((url) => url.includes("Monaco"))).toEqual([]);
});

test("blocks that a page adds, changes and removes are followed", async ({ page, visit }) => {
  await visit("<main></main>");
  const answers = page.locator(".rows");
  await page.evaluate(() => {
    const code = Object.assign(document.createElement("code"), {
      className: "language-dafny",
      textContent: "1 + 1",
    });
    document.querySelector("main").appendChild(document.createElement("pre")).append(code);
  });
  await expect(answers).toContainText("= 2");
  await page.evaluate(() => (document.querySelector("code").firstChild.data = "2 + 2"));
  await expect(answers).toContainText("= 4");
  await page.evaluate(() => document.querySelector("main").removeChild(document.querySelector("pre")));
  await expect(answers).toHaveCount(0);
});

test("Edit swaps in a frame that fits, follows the theme, resets and traps nothing", async ({
  page,
  visit,
}) => {
  await visit(`${snippet("1 + 2 * 3")}<div class="spacer"></div>`);
  const embed = await openEditor(page);
  const frame = page.locator(".strip iframe");
  const root = frame.contentFrame().locator("html");
  const slack = () => root.evaluate(() => Math.abs(innerHeight - document.body.offsetHeight));
  await expect(embed.value).toHaveText("7");
  const { height } = await frame.boundingBox();

  await embed.editor.click();
  await page.keyboard.insertText("\n\n\n4 * 5");
  await expect(embed.value).toHaveText("20");
  await expect.poll(slack).toBeLessThanOrEqual(1);
  expect((await frame.boundingBox()).height).not.toBe(height);

  await page.keyboard.press("Tab");
  await expect(root.locator(".editor :focus")).toHaveCount(0);
  await embed.editor.hover();
  await page.mouse.wheel(0, 50);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);

  await expect(root).toHaveCSS("color-scheme", "light");
  await page.evaluate(() => document.documentElement.classList.add("dark"));
  await expect(root).toHaveCSS("color-scheme", "dark");

  await embed.button("Close").click();
  await expect(frame).toBeHidden();
  await page.getByRole("button", { name: "Resume editing" }).click();
  await expect(embed.value).toHaveText("20");
  await expect(embed.editor).toContainText("4 * 5");

  await embed.button("Reset").click();
  await expect(embed.value).toHaveText("7");
  await embed.button("Close").click();
  await expect(frame).toHaveCount(0);
  await expect(page.getByRole("button", { name: "Edit" })).toBeFocused();
});

test("options choose the views, forbid edits and hide a prelude", async ({ page, context, visit }) => {
  await visit(
    snippet("Twice(21)", 'readonly views="result tree" prelude="function Twice(n: int): int { 2 * n }"'),
  );
  await expect(page.locator(".rows")).toHaveText("= 42 : int");
  const embed = await openEditor(page, "Explore");
  await expect(embed.grouping).toHaveCount(0);
  await expect(embed.tree).toContainText("21");
  await expect(embed.tree).not.toContainText("function");
  await embed.editor.click();
  await page.keyboard.type("0");
  await expect(embed.editor).toHaveText(/^Twice\(21\)\s+=\s42\s$/);

  const link = page.frameLocator(".strip iframe").getByRole("link", { name: "Open in playground" });
  const [opened] = await Promise.all([context.waitForEvent("page"), link.click()]);
  await expect(viewsOf(opened).value).toHaveText("42");
});

test("inputs are shown, used and handed to the editor, and their mistakes are named", async ({
  page,
  visit,
}) => {
  await visit(`${snippet("x / y", 'views="result" inputs="x = -7&#10;y = 2&#10;unused = 1"')}
    <pre data-fixity-inputs="x = 1 +&#10;y"><code class="language-dafny">x + 1</code></pre>`);
  await expect(page.locator(".rows")).toHaveText([
    /^With x = -7With y = 2= -4 : int$/,
    /The input y should have the form.*The input for x: /,
  ]);
  const embed = await openEditor(page);
  await expect(embed.input("x")).toHaveValue("-7");
  await expect(embed.value).toHaveText("-4");
});

test("an embed proves one claim and refutes another, below a prelude", async ({ page, visit }) => {
  await visit(snippet("Twice(x) % 2 == 0\nTwice(x) != 6", 'prelude="function Twice(n: int): int { 2 * n }"'));
  const embed = await openEditor(page);
  await embed.editor.click();
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(embed.verdicts).toHaveText(["proved", "refuted"]);
  await expect(embed.button("refuted Twice(x) != 6")).toBeVisible();
  await embed.button("Use as inputs").click();
  await expect(embed.input("x")).toHaveValue("3");
  await expect(embed.value).toHaveText("false");
});

test("a plain frame works, fits on request, and frames hear only their own partner", async ({
  page,
  site,
  visit,
}) => {
  const frame = (id, options = "") =>
    `<iframe id="${id}" ${options} height="500" src="${site.url}#embed&lang=dafny&src=6*7"></iframe>`;
  await visit(snippet("1 + 1") + frame("plain", "data-fixity-fit") + frame("stranger"));
  await expect(viewsOf(page.frameLocator("#plain")).value).toHaveText("42");
  const slackIn = (id) =>
    page
      .frameLocator(id)
      .locator("body")
      .evaluate((body) => innerHeight - body.offsetHeight);
  await expect.poll(() => slackIn("#plain")).toBe(0);
  await expect(page.locator("#stranger")).toHaveCSS("height", "500px");
  await openEditor(page);

  // Messages arrive in order, so once the last has been heard the others have been too.
  const heard = (target) =>
    target.evaluate(() => addEventListener("message", ({ data }) => (window.heard ||= data === "last")));
  const plain = page.frameLocator("#plain").locator("html");
  await Promise.all([heard(page), heard(plain)]);
  await page
    .frameLocator("#stranger")
    .locator("html")
    .evaluate(() => {
      for (const message of [{ fixity: "height", height: 1 }, { fixity: "theme", theme: "dark" }, "last"]) {
        for (const target of [parent, parent.frames[0]]) target.postMessage(message, "*");
      }
    });
  for (const target of [page, plain]) await expect.poll(() => target.evaluate(() => window.heard)).toBe(true);
  await expect(plain).toHaveCSS("color-scheme", "light");
  expect((await page.locator(".strip iframe").boundingBox()).height).toBeGreaterThan(100);
});

test("the HTML that Share writes keeps markup as text", async ({ app, page, visit }) => {
  const source = `// </fixity-snippet>\n\n"${MARKUP}"`;
  await app.open(source);
  await visit(await app.share("Embed HTML"));
  await expect(page.locator("fixity-snippet .value")).toHaveText(`"${MARKUP}"`);
  expect(await page.locator("fixity-snippet").textContent()).toBe(source);
  await expect(page.locator("img")).toHaveCount(0);
});

test("an embed leaves the drafts of its origin alone", async ({ app, page, site }) => {
  await app.open();
  await app.write("40 + 2");
  await page.goto(`${site.url}demo.html`);
  const stored = () => page.evaluate(() => [{ ...localStorage }, { ...sessionStorage }]);
  const before = await stored();
  const embed = await openEditor(page);
  await embed.editor.click();
  await page.keyboard.insertText("\n5 * 5");
  await expect(embed.value).toHaveText("25");
  expect(await stored()).toEqual(before);
});

test("the demo has 20 snippets with answers, which read as text without scripts", async ({
  page,
  site,
  browser,
}) => {
  await page.goto(`${site.url}demo.html`);
  await expect(page.locator(".rows:not(:empty)")).toHaveCount(20);
  await expect(page.locator(".reason")).toHaveText([/parentheses/, /index 5/i]);
  await expectAccessible(page);

  const plain = await browser.newPage({ javaScriptEnabled: false });
  await plain.goto(page.url());
  await expect(plain.locator("pre:visible")).toHaveCount(20);
  await plain.close();
});
