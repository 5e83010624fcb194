import { deflateRawSync } from "node:zlib";
import { expect, fragmentFor, playground, test } from "./fixtures";

const TEXT = '\ufeff// 日本語 🙂 %41 + & # \u2028\n1 + 1\n\t// tab\n"é" + "ß"';

test("a link restores the text exactly, and the view", async ({ app, page, browser }) => {
  await app.open(TEXT);
  await app.clickText('"é"');
  await page.getByRole("tab", { name: "Precedence" }).click();
  const link = await app.share();
  expect(link).toMatch(/#v=1&lang=dafny&z=[\w-]+&/);

  const other = playground(await browser.newPage(), link);
  await other.open();
  await expect(other.page.getByRole("tab", { selected: true })).toHaveText("Precedence");
  await expect.poll(other.grouped).toBe('"é" + "ß"');
  expect((await other.download()).text).toBe(TEXT);
  await other.page.close();
});

test("Share copies, tells the length and warns of a long link", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open("1 < 2");
  await app.button("Share").click();
  const dialog = page.getByRole("dialog", { name: "Share" });
  async function copy(form) {
    await app.button(`Copy ${form}`).click();
    await expect(app.button(`Copied ${form}`)).toBeVisible();
    return page.evaluate(() => navigator.clipboard.readText());
  }
  const link = await copy("Link");
  await expect(dialog).toContainText(`${link.length} characters`);
  await expect(dialog.getByRole("alert")).toHaveCount(0);
  expect(await copy("Markdown")).toBe(`[\`1 < 2\`](${link})`);
  expect(await copy("Embed HTML")).toContain("<code>1 &lt; 2</code>");

  await page.keyboard.press("Escape");
  await app.write(String(7n ** 5000n));
  await app.button("Share").click();
  await expect(dialog.getByRole("alert")).toContainText("2,000");
});

test("typing leaves the address alone, and a pasted link loads and can be undone", async ({
  app,
  page,
  site,
}) => {
  await app.open();
  const entries = await page.evaluate(() => history.length);
  await app.write("20 + 1");
  await expect(app.value).toHaveText("21");
  expect([page.url(), await page.evaluate(() => history.length)]).toEqual([site.url, entries]);

  await page.goto(`${site.url}#lang=dafny&src=1+2 == 3 && 7 % 4 == 3`);
  await expect(app.value).toHaveText("true");
  await page.goBack();
  await expect(app.value).toHaveText("21");
  await page.goForward();
  await expect(app.value).toHaveText("true");
  await app.button("Undo").click();
  await expect(app.value).toHaveText("21");
  await page.reload();
  await expect(app.value).toHaveText("21");
});

test("a bad link gets a message and leaves the text alone", async ({ app, page, site }) => {
  await app.open();
  await app.write("20 + 1");
  const deflated = (text) => deflateRawSync(text).toString("base64url");
  for (const [fragment, message] of [
    [`#v=1&lang=dafny&z=${deflated("1 + 2 * 3 - 4").slice(0, -5)}`, "cut off or damaged"],
    ["#v=2&lang=dafny&z=AAAA", "newer version"],
    [`#v=1&lang=dafny&z=${deflated(" ".repeat(30_000_000))}`, "larger than 4 MB"],
    ["#lang=<b>cobol&src=1", "no language <b>cobol"],
  ]) {
    await page.goto(site.url + fragment);
    await expect(app.alert).toContainText(message);
    await expect(app.value).toHaveText("21");
  }
  await page.reload();
  await expect(app.alert).toContainText("no language");
  await expect(app.value).toHaveText("21");

  await page.goto(`${site.url}#lang=dafny&src=100%42`);
  await expect(app.alert).toContainText("write %2542");
  await page.goto(site.url + fragmentFor("100%42"));
  await expect(app.value).toHaveText("16");
  await expect(app.alert).toHaveCount(0);
});
