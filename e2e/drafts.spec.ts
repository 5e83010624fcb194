import { expect, playground, test } from "./fixtures";

test(
  "drafts survive a reload and a closed tab, and two tabs keep their own",
  { tag: "@long" },
  async ({ app, context, site }) => {
    const newTab = async () => {
      const tab = playground(await context.newPage(), site.url);
      await tab.open();
      return tab;
    };
    await app.open();
    await app.write("100 + 1");
    const second = await newTab();
    await expect(second.value).toHaveText("101");
    await second.write("200 + 2");

    for (const [tab, value] of [
      [app, "101"],
      [second, "202"],
    ]) {
      await tab.page.reload();
      await expect(tab.value).toHaveText(value);
      await tab.page.close();
    }
    const third = await newTab();
    await expect(third.value).toHaveText("202");
    await third.button("File").click();
    await third.page.getByRole("button", { name: "100 + 1" }).click();
    await expect(third.value).toHaveText("101");
  },
);

test("a reloaded link brings back its edits, and the way back to the original", async ({ app, page }) => {
  await app.open("1 + 1");
  await app.write("5 + 5");
  await page.reload();
  await expect(app.value).toHaveText("10");
  await app.button("Back to the original").click();
  await expect(app.value).toHaveText("2");
  await app.button("Undo").click();
  await expect(app.value).toHaveText("10");

  await page.reload();
  await app.button("Back to the original").click();
  await page.reload();
  await expect(app.value).toHaveText("2");
  await app.button("File").click();
  await expect(page.getByRole("button", { name: "5 + 5" })).toBeVisible();
});

test("opening an example can be undone, by button or by key", async ({ app, page }) => {
  await app.open();
  await app.write("40 + 2");
  for (const undo of [
    () => app.button("Undo").click(),
    () => page.getByRole("textbox", { name: "Source text" }).press("ControlOrMeta+Z"),
  ]) {
    await app.button("Examples").click();
    await page.getByRole("dialog", { name: "Examples" }).getByRole("button").first().click();
    await expect(app.value).toHaveText("true");
    await undo();
    await expect(app.value).toHaveText("42");
  }
});

test("stored data carries a version, and what cannot be read is left alone", async ({ app, page }) => {
  await app.open();
  await app.write("40 + 2");
  const entries = await page.evaluate(() => Object.values(localStorage).map((entry) => JSON.parse(entry)));
  expect(entries).toContainEqual(expect.objectContaining({ version: 1, source: "40 + 2" }));
  expect(entries.filter(({ version }) => version !== 1)).toEqual([]);

  const strangers = {
    "fixity:draft:later": JSON.stringify({ version: 2, language: "dafny", source: "0", savedAt: 9e15 }),
    "fixity:draft:torn": '{"version":1,"lang',
  };
  await page.evaluate((items) => void Object.assign(localStorage, items), strangers);
  await page.evaluate(() => sessionStorage.clear());
  await page.reload();
  await expect(app.value).toHaveText("42");
  expect(await page.evaluate(() => ({ ...localStorage }))).toMatchObject(strangers);
});

function blockStorage() {
  for (const name of ["localStorage", "sessionStorage"]) {
    Object.defineProperty(window, name, {
      get() {
        throw new DOMException("Access is denied", "SecurityError");
      },
    });
  }
}

function fillStorage() {
  for (let size = 2 ** 22; size >= 1; size /= 2) {
    try {
      localStorage.setItem(String(size), "x".repeat(size));
    } catch {
      // A smaller one may fit.
    }
  }
}

for (const sabotage of [blockStorage, fillStorage]) {
  test(`${sabotage.name} costs only persistence, and the page says so`, async ({ app, page }) => {
    await page.addInitScript(sabotage);
    await app.open();
    await app.write("40 + 2");
    await expect(app.value).toHaveText("42");
    await expect(app.alert).toContainText("not being saved");
  });
}
