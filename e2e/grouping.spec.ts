import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, expectAccessible, test } from "./fixtures";

const INVARIANT = `invariant forall row, col :: 0 <= row < height && 0 <= col < width ==>
  (if row < done || (row == done && col < next) then grid[row][col] == seed[row][col] + 1
   else grid[row][col] == seed[row][col] && exists k :: 0 <= k < |marks| && marks[k] == row * width + col)`;

const CONJUNCTS = `var a := [3, 1, 4, 1, 5];
invariant
  && 0 <= 1 <= 4 < |a|
  && a[1] < a[4]
  && a[0] + a[1] == a[2]
  && (forall i :: 0 <= i < |a| ==> a[i] > 0)
  && |a| % 2 == 1
  && 4 in a
  && a[1] != a[1 + 2]
  && a[..2] == [3, 1]
  && a[4] - a[0] == 2
  && 9 !in a
  && a[2] * 2 > a[4]
  && a != []`;

const overflow = (app) =>
  app.grouping
    .locator(".pane-body")
    .evaluate((it) => [it.scrollWidth - it.clientWidth, it.scrollHeight - it.clientHeight]);

test.use({ viewport: { width: 1366, height: 768 } });

test("a three-line invariant and twelve conjuncts show whole, without scrolling", async ({ app, page }) => {
  await app.open(INVARIANT);
  await expect(app.grouping.locator(".label", { hasText: "forall" })).toBeInViewport({ ratio: 0.99 });
  await expect(app.grouping.locator(".fold")).toHaveCount(0);
  expect(await overflow(app)).toEqual([0, 0]);
  await expect(app.tree).toBeInViewport();

  await app.open(CONJUNCTS);
  const notes = app.grouping.locator(".note");
  await expect(notes).toHaveText([...Array(6).fill("true"), "false", ...Array(5).fill("skipped")]);
  await expect(app.grouping.locator(".note.false-conjunct")).toHaveText("false");
  await expect(app.grouping.getByText("groups to the left")).toHaveCount(1);
  expect(await overflow(app)).toEqual([0, 0]);
  await expectAccessible(page);

  await app.grouping.getByText("&&", { exact: true }).nth(2).click();
  await expect(app.grouping.locator('.label[data-highlight="selected"]')).toHaveText("&& true");
  await app.button("Switch to the dark theme").click();
  await expectAccessible(page);
});

test("a view can have the page to itself", async ({ app, page }) => {
  await app.open(INVARIANT);
  await app.button("Maximise the grouping").click();
  await expect(app.editor).toBeHidden();
  expect((await app.grouping.boundingBox()).width).toBeGreaterThan(1300);
  await page.keyboard.press("Escape");
  await app.button("Maximise this view").click();
  await expect(app.grouping).toBeHidden();
  await expect(app.tree).toBeVisible();
  await app.button("Show all views again").click();
  await expect(app.editor).toBeVisible();
});

test(
  "the diagram leaves the page as the text and the SVG of `fixity draw`, and as PNG",
  { tag: "@long" },
  async ({ app, page, context }) => {
    const source = `${CONJUNCTS} && "</text><script>alert(1)</script>\t日本" != ""`;
    const command = (...options) =>
      execFileSync("node", ["dist/lib/cli.js", "draw", "-e", source, ...options], { encoding: "utf8" });
    const saved = async (title) => {
      const [download] = await Promise.all([page.waitForEvent("download"), app.button(title).click()]);
      return readFileSync(await download.path());
    };
    await context.grantPermissions(["clipboard-read", "clipboard-write"]);
    await app.open(source);
    await app.button("Copy or save the diagram").click();
    await app.button("Copy as text").click();
    await expect(app.button("Copied")).toBeVisible();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(command());
    await expectAccessible(page);

    const svg = (await saved("Save as SVG")).toString();
    expect(svg).toBe(command("--svg"));
    const png = await saved("Save as PNG");
    expect(png.toString("latin1", 1, 4)).toBe("PNG");
    expect(png.readUInt32BE(16)).toBe(2 * Number(/width="(\d+)"/.exec(svg)[1]));
  },
);
