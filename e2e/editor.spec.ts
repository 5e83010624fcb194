import { expect, fragmentFor, MARKUP, test } from "./fixtures";

test("the first visit makes its point without a click", async ({ app, page }) => {
  await app.open();
  await expect(app.value).toHaveText("true");
  await expect.poll(app.grouped).toBe("(false && true) ==> (true && false)");
  // A pane's edge may lie between two pixels, and the browser counts that part of a pixel as clipped.
  for (const view of [app.result, app.grouping, app.tree]) await expect(view).toBeInViewport({ ratio: 0.99 });
  await expect(page.locator(".view-line", { hasText: "-7 / 2" })).toContainText("= -4");
});

test("the editor highlights, and tells a node's value and type on hover", async ({ app, page }) => {
  await app.open('/* a /* b */ c */ if true then 6 * 7 else |"text"|');
  const colour = (text) =>
    app.editor
      .getByText(text)
      .first()
      .evaluate((span) => getComputedStyle(span).color);
  await expect
    .poll(async () => new Set(await Promise.all(["c */", "then", '"text"'].map(colour))).size)
    .toBe(3);
  await app.editor.getByText("*", { exact: true }).hover();
  await expect(page.locator(".monaco-hover:visible")).toContainText("42 : int");
});

test("a mistake gets a marker, a note and repairs", async ({ app, page }) => {
  await app.open("true || false && false");
  await expect(page.locator(".squiggly-error")).toHaveCount(1);
  await expect(app.result.locator("mark")).toHaveText(["||", "&&"]);
  await expect(app.result.locator(".problem-note")).toContainText("Dafny");
  await expect(app.problems.getByRole("listitem")).toHaveCount(1);
  await expect.poll(app.grouped).toBe("true || false && false");

  await app.result.getByRole("button", { name: "(true || false) && false" }).click();
  await expect(app.value).toHaveText("false");

  await app.editor.click();
  await page.keyboard.press("ControlOrMeta+Z");
  await expect(page.locator(".squiggly-error")).toHaveCount(1);
  await app.problems.getByRole("button").click();
  await page.getByRole("textbox", { name: "Source text" }).focus();
  await page.keyboard.press("ControlOrMeta+.");
  await expect(page.locator(".action-widget").first()).toContainText("true || (false && false)");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(app.value).toHaveText("true");
});

test("characters from a PDF are named and repaired", async ({ app }) => {
  await app.open("");
  for (const [text, name, value] of [
    ["1\u00a0+ 2", "non-breaking space", "3"],
    ["1 +\u200b 3", "zero-width space", "4"],
    ["7 − 2", "Unicode minus", "5"],
    ["8 – 2", "en dash", "6"],
    ["|“quoted!”|", "curly quote", "7"],
    ["1 ≤ 2", "less-or-equal", "true"],
    ["true ⇒ false", "implication arrow", "false"],
  ]) {
    await app.write(text);
    await expect(app.result).toContainText(name);
    await app.result.locator(".problem-fixes button").first().click();
    await expect(app.value).toHaveText(value);
  }
});

test("markup in strings and comments stays text", async ({ app, page }) => {
  await app.open(`"${MARKUP} \`\`\`" + /* ${MARKUP} */ ""`);
  for (const view of [app.result, app.grouping, app.tree]) await expect(view).toContainText("<img src=x");
  await app.editor.getByText("+", { exact: true }).hover();
  await expect(page.locator(".monaco-hover:visible")).toContainText("<img src=x");
  await app.write(`1 + "${MARKUP}" "${MARKUP}"`);
  await expect(app.problems).toBeVisible();
  await expect(page.locator("main :is(img, b, a[href], a[data-href])")).toHaveCount(0);
});

test("a text area edits until Monaco is there, and hands over text and focus", async ({
  app,
  page,
  site,
}) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route(/MonacoEditor.*\.js$/, (route) => held.then(() => route.continue()));
  await page.goto(site.url + fragmentFor("6 * 7"));
  await expect(app.value).toHaveText("42");
  await page.locator("textarea.plain-editor").fill("1 + 2");
  await expect(app.value).toHaveText("3");
  release();
  await app.ready();
  await page.keyboard.type("0");
  await expect(app.value).toHaveText("21");
});

test.describe("on a touch device", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 800 } });

  test("the text area stays, and Monaco is not fetched", async ({ app, page, site }) => {
    const requests = [];
    page.on("request", (request) => requests.push(request.url()));
    await page.goto(site.url + fragmentFor("1 + 1\n2 + 2"));
    await expect(app.value).toHaveText("2");
    await app.button("Next expression").tap();
    await expect(app.value).toHaveText("4");
    await page.getByRole("textbox", { name: "Source text" }).fill("3 + 3");
    await expect(app.value).toHaveText("6");
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await page.evaluate(() => navigator.clipboard.writeText("4 + 4\n5 + 5"));
    await page.keyboard.press("ControlOrMeta+A");
    await page.keyboard.press("ControlOrMeta+V");
    await expect(app.value).toHaveText("8");
    await page.keyboard.press("ArrowLeft");
    await expect(app.value).toHaveText("10");
    expect(requests.filter((url) => url.includes("Monaco"))).toEqual([]);
  });
});

test("a shortcut's keys type their character where the keyboard has one", async ({ app, page, context }) => {
  await app.open("{1 + 2 * 3");
  await app.editor.click();
  await page.keyboard.press("End");
  const session = await context.newCDPSession(page);
  const altAndShift = 9;
  const key = { modifiers: altAndShift, key: "}", code: "Digit9", windowsVirtualKeyCode: 57 };
  await session.send("Input.dispatchKeyEvent", { ...key, type: "keyDown", text: "}" });
  await session.send("Input.dispatchKeyEvent", { ...key, type: "keyUp" });
  await expect(app.value).toHaveText("{7}");
  expect((await app.download()).text).toBe("{1 + 2 * 3}");
});

test("a pasted method opens on its contract, and its names can be followed", async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open("");
  const source = `const none := -1
function Half(n: nat): nat
  requires n % 2 == 0 && "${MARKUP} \`\`\`" != ""
{ n / 2 }
method M(m: map<int, int>) { var k :=
Half(2);
}`;
  await page.evaluate((text) => navigator.clipboard.writeText(text), source);
  await app.editor.click();
  await page.keyboard.press("ControlOrMeta+V");
  await expect(app.result).toContainText("No syntax or type errors.");
  await expect.poll(app.grouped).toContain("n % 2");

  const call = app.editor.locator(".view-line", { hasText: "Half(2)" });
  const position = { x: 12, y: 10 };
  await call.hover({ position });
  const hover = page.locator(".monaco-hover:visible");
  await expect(hover).toContainText(/function\sHalf\(n:\snat\):\snat\s*requires\sn\s%.*<img\ssrc=x/);
  await expect(hover.locator("img, b, a")).toHaveCount(0);

  const line = page.locator(".active-line-number");
  await call.click({ position, modifiers: ["ControlOrMeta"] });
  await expect(line).toHaveText("2");
  await call.click({ position });
  await expect(line).toHaveText("6");
  await page.keyboard.press("F12");
  await expect(line).toHaveText("2");
  await call.click({ position, button: "right" });
  await expect(page.getByRole("menuitem", { name: "Go to Definition" })).toBeVisible();
  await expect(page.locator(".monaco-menu-container .monaco-scrollable-element")).toHaveCSS(
    "background-color",
    "rgb(246, 246, 249)",
  );
  await page.keyboard.press("Escape");

  await page.keyboard.press("End");
  await page.keyboard.type(" if (0 in m.");
  await expect(page.locator(".suggest-widget .label-name")).toHaveText(["Items", "Keys", "Values"]);
  await page.keyboard.type("K");
  await expect(page.locator(".suggest-widget .label-name")).toHaveText(["Keys"]);
  await page.keyboard.press("Tab");
  await expect(call).toContainText("m.Keys");
});
