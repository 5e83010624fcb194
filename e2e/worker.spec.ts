import { expect, holdAnswers, test } from "./fixtures";

const ENDLESS = "function Slow(n: nat): nat { if n == 0 then 0 else Slow(n - 1) + Slow(n - 1) }\nSlow(200)";

test("typing does not wait for the worker, and no stale answer shows", async ({ app, page }) => {
  await page.addInitScript(holdAnswers, false);
  await app.open("1 + 1");
  await expect(app.value).toHaveText("2");
  await page.evaluate(() => (window.held = []));
  await app.editor.click();
  await page.keyboard.type("00");
  await page.evaluate(() => {
    window.seen = new Set();
    const note = () =>
      window.seen.add(document.querySelector(".result[aria-busy=false] .answer-value")?.textContent);
    new MutationObserver(note).observe(document.body, {
      subtree: true,
      childList: true,
      characterData: true,
    });
  });
  await expect(app.editor).toContainText("1 + 100");
  await expect(app.result).toHaveAttribute("aria-busy", "true");
  await expect(page.locator(".inline-result").first()).toHaveCSS("opacity", "0");

  await page.evaluate(() => window.release());
  await expect(app.value).toHaveText("101");
  expect(await page.evaluate(() => [...window.seen].filter(Boolean))).toEqual(["101"]);
});

test("a broken keystroke does not blank the views", async ({ app, page }) => {
  await app.open("1 + 2 * 3");
  await app.editor.click();
  await page.keyboard.type(" - (");
  await expect(app.problems).toBeVisible();
  await expect.poll(app.grouped).toContain("(1 + (2 * 3)) - (");
  await expect(app.tree).toContainText("*");
});

test("a long run shows progress and can be stopped", async ({ app, page }) => {
  await app.open("");
  await app.write(`6 * 7\n${ENDLESS}`);
  await expect(page.getByRole("progressbar")).toBeVisible();
  await app.button("Stop").click();
  await expect(app.result).toContainText(/stopped/i);
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  await expect(app.editor).toContainText("= 42");
});

test("a dead worker is replaced", { tag: "@long" }, async ({ app }) => {
  await app.open("1 + 1");
  await expect(app.value).toHaveText("2");
  await app.endWorker();
  await app.write("2 + 2");
  await expect(app.value).toHaveText("4");
});

test("a worker that cannot load is reported, and can be tried again", async ({ app, page, context }) => {
  await context.route(/analysis\.worker/, (route) => route.abort());
  await app.open("1 + 1");
  await expect(app.result).toContainText("could not be loaded");
  await context.unrouteAll();
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(app.value).toHaveText("2");

  await context.route(/test-server/, (route) => route.abort(), { times: 1 });
  await app.button("Test").click();
  await expect(page.getByRole("tabpanel").getByRole("alert")).toContainText("Test could not be downloaded");
  await app.button("Test with other inputs").click();
  await expect(page.getByRole("tabpanel")).toContainText("no function");
});

test(
  "output appears during a run, which is not passed off as verification",
  { tag: "@long" },
  async ({ app, page }) => {
    await page.addInitScript(holdAnswers, false);
    await app.open();
    await page.evaluate(() => (window.held = []));
    await app.write(
      "method Main() decreases * { var i := 0; while true decreases * { i := i + 1; if i % 100000 == 0 { print [i]; } } }",
    );
    // Whatever the machine's speed, the page hears all but the end of the run.
    await page.waitForFunction(() => window.held.some(({ data }) => data.finished));
    await page.evaluate(() => {
      window.held = window.held.filter(({ data }) => !data.finished);
      window.release();
    });
    await expect(app.button("Stop")).toBeVisible();
    await expect(page.getByRole("region", { name: "Output" })).toContainText(/\[1000000\].*not verification/);
  },
);

test("a failed contract is not passed off as verification", async ({ app }) => {
  await app.open("function Half(n: int): int requires n % 2 == 0 { n / 2 }\nHalf(3)");
  await expect(app.result).toContainText("not verification");
  await app.write("1 / 0");
  await expect(app.result).toContainText("zero");
  await expect(app.result).not.toContainText("not verification");
});
