import { readdirSync, readFileSync } from "node:fs";
import { expect, expectAccessible, fragmentFor, test } from "./fixtures";

test(
  "Help explains the labels, lists the keys and leads to the manual",
  { tag: "@long" },
  async ({ app, page, context }) => {
    await app.open("1 + 2");
    await app.editor.click();
    await expect(page.getByText("Ctrl+M, then Tab, leaves the editor")).toBeVisible();
    await page.keyboard.press("Control+m");
    await page.keyboard.press("Tab");
    await expect(app.button("Add all")).toBeFocused();

    await app.button("Help").click();
    const help = page.getByRole("dialog", { name: "Help" });
    await expect(help).toContainText(/level 3.*precedence.*Ctrl\+M/);
    await expectAccessible(page);
    const [manual] = await Promise.all([
      context.waitForEvent("page"),
      help.getByRole("link", { name: "The manual" }).click(),
    ]);
    await expect(manual.getByRole("heading", { name: "Using the playground" })).toBeVisible();
    await expectAccessible(manual);
  },
);

test("every link within the manual has its target", () => {
  const read = (name) => readFileSync(`dist/site/manual/${name}`, "utf8");
  const broken = readdirSync("dist/site/manual").flatMap((name) =>
    [...read(name).matchAll(/<a href="(?!https:|\.\.\/")([^"#]*)#?([^"]*)"/g)]
      .filter(([, file, anchor]) => !read(file || name).includes(anchor && `id="${anchor}"`))
      .map(([link]) => `${name}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 375, height: 700 } });

  test("the header takes two rows, every tab shows, and lines have their values", async ({ page, site }) => {
    await page.goto(site.url + fragmentFor("p && q\n6 * 7"));
    const value = page.locator(".inline-result", { hasText: "= 42" });
    await expect(value).toBeVisible();
    const area = await page.getByRole("textbox", { name: "Source text" }).boundingBox();
    expect(Math.floor(((await value.boundingBox()).y - area.y - 14) / 24)).toBe(1);
    expect((await page.getByRole("banner").boundingBox()).height).toBeLessThan(100);
    await expect(page.getByRole("tab", { name: "Truth table" })).toBeVisible();
    expect(await page.getByRole("tablist").evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
    await expectAccessible(page);
  });
});
