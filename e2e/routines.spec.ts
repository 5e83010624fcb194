import { expect, expectAccessible, MARKUP, playground, test } from "./fixtures";

const SUM = `method Sum(a: array<int>) returns (total: int)
  requires a.Length > 0 && a[0] > 0
  ensures a.Length > 0 && total >= a[0]
{
  total := 0;
  for i := 0 to a.Length
    invariant 0 <= i
  {
    if a[i] < 0 { total := total - 100; }
    total := total + a[i];
  }
}
method Demo() {
  assert 1 + 1 == 2;
  print "${MARKUP}";
}`;

test("the routine at the cursor runs, on an example or on inputs that travel", async ({
  app,
  page,
  browser,
}) => {
  await app.open(SUM);
  await app.clickText("invariant");
  await expect(app.input("a")).toHaveValue(/^\[\d, \d, \d\]$/);
  const example = await app.input("a").inputValue();
  await app.button("Another").click();
  await expect(app.input("a")).not.toHaveValue(example);

  await app.input("a").fill("[4, 5]");
  const rounds = page.getByRole("group", { name: "Iterations" }).locator("tbody tr");
  await expect(rounds).toHaveText([/^100✓$/, /^214✓$/, /^329✓$/]);
  await app.button("Next visit").click();
  await expect(app.result).toContainText("visit 2 of 3");
  await expect(rounds.nth(1)).toHaveAttribute("aria-current", "true");
  await page.getByRole("tab", { name: "Steps" }).click();
  await expect(page.getByRole("tabpanel")).toContainText("0 <= 1");
  await expectAccessible(page);

  await app.clickText("100");
  await expect(app.value).toHaveText("not reached");
  await app.input("a").fill("[0]");
  await expect(app.result).toContainText("These inputs break the precondition: a[0] > 0 is false");
  await app.input("a").fill("[true]");
  await expect(app.input("a")).toHaveAccessibleDescription(/bool/);

  await app.input("a").fill("[7]");
  await expect(app.result).toContainText("Sum returned 7");
  const other = playground(await browser.newPage({ serviceWorkers: "block" }), await app.share());
  await other.open();
  await expect(other.input("a")).toHaveValue("[7]");
  await other.page.close();

  await app.clickText("assert");
  await expect(app.editor).toContainText(/✓\sheld/);
  await expect(app.result).toContainText(MARKUP);
});

test("Test finds the smallest failing input, and one click shows its false conjunct", async ({
  app,
  page,
}) => {
  await app.open(SUM);
  await app.button("Test").click();
  const routines = page.getByRole("list", { name: "Routines" }).getByRole("listitem");
  await expect(routines).toHaveText([/failed Sum.*a = \[1, -1\]/, /Demo no failure in 1 run$/]);

  await app.button("Show this run").click();
  await expect(app.input("a")).toHaveValue("[1, -1]");
  await expect(app.value).toHaveText("false");
  await expect(app.grouping).toContainText("false");
  await page.getByRole("tab", { name: "Tree" }).click();
  await expect(app.selectedRow).toContainText(">=");
  await page.getByRole("tab", { name: "Test" }).click();
  await expectAccessible(page);

  await app.write("lemma L(n: int) requires n * 13 == 16029 ensures false {}");
  await expect(routines).toHaveCount(0);
  await app.button("Test this text").click();
  await expect(routines).toContainText("n = 1233", { timeout: 60_000 });
});

test("Test can be stopped", { tag: "@long" }, async ({ app, page }) => {
  await app.open(
    Array.from(
      { length: 300 },
      (_, index) => `method M${index}() decreases * { while true decreases * {} }`,
    ).join("\n"),
  );
  await app.button("Test").click();
  await expect(page.getByRole("progressbar", { name: "Routines tested" })).not.toHaveAttribute("value", "0");
  await app.button("Stop").click();
  await expect(page.getByRole("tabpanel").getByRole("status")).toHaveText(
    /^Stopped\. \d+ untested, \d+ open$/,
  );
});
