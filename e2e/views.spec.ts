import { expect, expectAccessible, test } from "./fixtures";

const CROWDED = `var s := [1, -2, 3];
  && (forall i :: 0 <= i < |s| ==> -s[i] * -s[i] + 1 > -1 - -2 * -3 || s[i] % 2 == -1 + 1000000 / 7)
  && (false ==> "日本語日本語" < "日本語" + "🙂🙂🙂")`;

test("brackets tell operator, level, associativity and value", async ({ app }) => {
  await app.open("(1 + 2) * 3 < 4 * 5 || 1 / 0 == 0\ntrue <== false");
  await expect(app.grouping.locator(".label")).toHaveText([
    "+ 3",
    /^\s*\* .*9/,
    "* 20",
    "< level 4, chains true",
    "/ skipped",
    "== skipped",
    "|| level 3, left true",
  ]);
  await expect(app.grouping.locator(".diagram .written")).toHaveCount(2);
  await expect(app.grouping.locator(".diagram .inserted")).toHaveCount(10);
  await expect(app.grouping.locator('.word.text[data-status="skipped"]').first()).toHaveCSS(
    "font-weight",
    "300",
  );

  await app.clickText("<==");
  await expect(app.grouping.locator(".label")).toHaveText(["<== level 2, left true"]);
});

test("the views follow the cursor, into declarations too", async ({ app }) => {
  await app.open("function F(n: int): int\n  requires n > 0 && n < 9\n{ n * 2 + 1 }\nF(3)");
  await expect(app.value).toHaveText("7");
  await app.clickText("&&");
  await expect.poll(app.grouped).toBe("(n > 0) && (n < 9)");
  await app.clickText("+");
  await expect.poll(app.grouped).toBe("(n * 2) + 1");
  await expect(app.result).toContainText("int");
  await expect(app.value).toHaveCount(0);
});

test("editor, grouping and tree select and highlight each other", async ({ app, page }) => {
  await app.open("1 + 2 * 3 - 4");
  const bracket = (symbol) => app.grouping.locator(".label", { hasText: new RegExp(`^\\${symbol}`) });
  const marked = (how) => app.grouping.locator(`.label[data-highlight="${how}"] .symbol`);
  const row = (symbol) => app.tree.getByRole("treeitem").filter({ hasText: symbol });

  await app.clickText("*");
  await expect(marked("selected")).toHaveText("*");
  await expect(app.selectedRow).toContainText("*");

  await row("+").hover();
  await expect(marked("hovered")).toHaveText("+");
  await expect(page.locator(".hovered-node")).toHaveCount(1);
  await bracket("-").hover();
  await expect(row("-")).toHaveAttribute("data-highlight", "hovered");
  await app.editor.getByText("+").hover();
  await expect(row("+")).toHaveAttribute("data-highlight", "hovered");

  await row("+").click();
  await expect(marked("selected")).toHaveText("+");
  await bracket("*").click();
  await expect(app.selectedRow).toContainText("*");
  await page.getByRole("textbox", { name: "Source text" }).focus();
  await page.keyboard.type("9");
  await expect.poll(app.grouped).toBe("(1 + 9) - 4");
});

test("the tree folds, filters and follows the keyboard", async ({ app, page }) => {
  await app.open("1 + 2 * 3\n[40]");
  const rows = app.tree.getByRole("treeitem");
  await expect(rows).toHaveCount(7);
  await app.tree.focus();
  for (const [key, text, count] of [
    ["ArrowDown", "+", 7],
    ["ArrowLeft", "+", 3],
    ["ArrowRight", "+", 7],
    ["ArrowRight", "1", 7],
    ["ArrowDown", "*", 7],
    ["Enter", "*", 5],
    ["ArrowLeft", "+", 5],
    ["End", "40", 5],
  ]) {
    await page.keyboard.press(key);
    await expect(app.selectedRow.locator("code").first()).toHaveText(text);
    await expect(rows).toHaveCount(count);
  }
  await expect(app.value).toHaveText("[40]");

  await page.getByRole("searchbox").fill("*");
  await expect(rows.locator(".symbol")).toHaveText(["+", "*"]);
  await expect(rows).toHaveCount(2);
});

test("panes can be resized", async ({ app, page }) => {
  await app.open("1");
  const before = await app.result.boundingBox();
  await page.getByRole("separator", { name: "Width of the editor" }).press("ArrowLeft");
  await expect.poll(async () => (await app.result.boundingBox()).width).toBeGreaterThan(before.width);
});

test("the chosen theme survives a reload", async ({ app, page }) => {
  await app.open("1");
  await app.button("Switch to the dark theme").click();
  await page.reload();
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
  await expect(page.locator(".monaco-editor.vs-dark")).toBeVisible();
});

for (const [colorScheme, width, tag] of [
  ["light", 1280, []],
  ["dark", 1280, ["@long"]],
  ["light", 390, ["@long"]],
]) {
  test.describe(`${colorScheme}, ${width} px`, { tag }, () => {
    test.use({ colorScheme, viewport: { width, height: 800 } });

    test("nothing overlaps or overflows, and axe finds no fault", async ({ app, page }) => {
      await app.open(`${CROWDED}\n\ntrue && false || true`);
      await expect(app.value).toHaveText("true");
      const boxes = await app.grouping
        .locator(".diagram :is(.label, .word, .note)")
        .evaluateAll((all) => all.map((it) => it.getBoundingClientRect().toJSON()));
      const overlap = (a, b) =>
        a !== b &&
        a.left + 1 < b.right &&
        b.left + 1 < a.right &&
        a.top + 1 < b.bottom &&
        b.top + 1 < a.bottom;
      expect(boxes.length).toBeGreaterThan(80);
      expect(boxes.filter((a) => a.right > width || boxes.some((b) => overlap(a, b)))).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
      const [editor, result] = [await page.locator(".editor").boundingBox(), await app.result.boundingBox()];
      expect(result.y > editor.y + editor.height).toBe(width === 390);
      await expectAccessible(page);

      await app.button("Next expression").click();
      await page.getByRole("tab", { name: "Precedence" }).click();
      await app.button("Share").click();
      await expect(page.getByRole("textbox", { name: "Link" })).toBeVisible();
      await expectAccessible(page);
    });
  });
}

test("the bar between two panes can be dragged, up to the least size of a pane", async ({ app, page }) => {
  await app.open("1 + 2");
  const bar = page.getByRole("separator", { name: "Height of the grouping" });
  const dragTo = async (y) => {
    await bar.hover();
    await page.mouse.down();
    await page.mouse.move(900, y);
    await page.mouse.up();
    return (await bar.boundingBox()).y;
  };
  expect(Math.abs((await dragTo(300)) - 300)).toBeLessThan(12);
  expect(await dragTo(0)).toBeGreaterThan(160);
  await expect(app.value).toBeInViewport();
});
