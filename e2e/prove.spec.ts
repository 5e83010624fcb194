import { expect, expectAccessible, isCached, playground, test } from "./fixtures";

const CLAIMS = "x + 1 > x\nx > 0 && y > 0 ==> x + y != 2";
const Z3_FILE = /z3-\w+\.bin$/;

const z3Workers = (page) => page.workers().filter((worker) => worker.url().includes("z3.worker"));

test("the shortcut proves and refutes, and a counterexample goes into the inputs", async ({ app, page }) => {
  await app.open(CLAIMS);
  await app.clickText("x");
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(app.verdicts).toHaveText(["proved", "refuted"]);

  await expect(app.value).toHaveText("proved");
  await expect(app.editor).toContainText(/refuted\sby\sx\s=\s1/);

  await app.button("Use as inputs").click();
  for (const name of ["x", "y"]) await expect(app.input(name)).toHaveValue("1");
  await expect(app.value).toHaveText("false");
  await expect(app.grouping).toContainText("false");
  await expect(app.editor).toContainText(/=\strue\sfor\sx\s=\s1/);

  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.button("SMT-LIB").last().click();
  await app.button("Copy SMT-LIB").click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain("(check-sat");
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    await expectAccessible(page);
  }

  await app.write("1 + 1");
  await expect(app.verdicts).toHaveCount(0);
  await app.button("Prove this text").click();
  await expect(page.getByRole("tabpanel")).toContainText("This text has no claims");
});

test("contracts are claims, methods are pointed out, and an edit keeps Z3's download", async ({
  app,
  page,
  context,
}) => {
  const downloads = [];
  await context.route(Z3_FILE, (route) => downloads.push(route));
  await app.open("x == x");
  await app.button("Prove").click();
  await expect.poll(() => downloads.length).toBe(1);
  await app.write("lemma L(n: nat) ensures n >= 0 {}\nmethod M() {}\nrequires x > 0\nassert x >= 1;");
  await app.button("Prove this text").click();
  await downloads[0].continue();
  await expect(app.verdicts).toHaveText(["proved", "assumed", "proved"]);
  expect(downloads).toHaveLength(1);
  await expect(app.editor).toContainText(/not\sverified/);
  await app.button("Look for a failing input").click();
  await expect(page.getByRole("tabpanel")).toContainText("no failure");
});

test("inputs take expressions, show their errors, and stay in drafts and links", async ({
  app,
  page,
  browser,
}) => {
  await app.open("x * toString + 1");
  await app.input("x").pressSequentially("2 +");
  await expect(app.input("x")).toHaveAccessibleDescription(/expression|operand/);
  await page.keyboard.type(" 4");
  await app.input("toString").fill("7");
  await expect(app.value).toHaveText("43");
  await page.reload();
  await expect(app.value).toHaveText("43");

  const other = playground(await browser.newPage({ serviceWorkers: "block" }), await app.share());
  await other.open();
  await expect(other.input("x")).toHaveValue("2 + 4");
  await expect(other.value).toHaveText("43");
  await other.page.close();
});

test(
  "a failed download and too little memory are explained, and can be retried",
  { tag: "@long" },
  async ({ app, page, context }) => {
    const alert = page.getByRole("tabpanel").getByRole("alert");
    await context.route(Z3_FILE, (route) => route.abort(), { times: 1 });
    await app.open(CLAIMS);
    await app.button("Prove").click();
    await expect(alert).toContainText("Z3 could not be downloaded");

    const refusal = `WebAssembly.Memory = function () { throw new RangeError("could not allocate memory"); };`;
    await context.route(
      /z3\.worker/,
      async (route) => {
        const response = await route.fetch();
        await route.fulfill({ response, body: refusal + (await response.text()) });
      },
      { times: 1 },
    );
    await app.button("Try again").click();
    await expect(alert).toContainText("too little memory");

    await app.button("Try again").click();
    await expect(app.verdicts).toHaveText(["proved", "refuted"]);
  },
);

test(
  "Stop, an edit and the deadline each end Z3's worker",
  { tag: "@long" },
  async ({ app, page, context }) => {
    // This Z3 starts, and then never answers.
    const body = `postMessage({ type: "ready" });`;
    await context.route(/z3\.worker/, (route) => route.fulfill({ contentType: "text/javascript", body }));
    await app.open(CLAIMS);
    for (const interrupt of [() => app.button("Stop").click(), () => app.write("x == x")]) {
      await app.button("Prove").click();
      await expect.poll(() => z3Workers(page).length).toBe(1);
      await expect(app.verdicts).toHaveText(["proving", "open"]);
      await interrupt();
      await expect(app.button("Stop")).toHaveCount(0);
      await expect.poll(() => z3Workers(page).length).toBe(0);
    }

    await app.button("Prove").click();
    await app.input("x").fill("1");
    await expect(app.value).toHaveText("true");
    await expect(page.getByRole("list", { name: "Claims" })).toContainText(/unknown.*no answer in/);
    await expect.poll(() => z3Workers(page).length).toBe(0);

    await context.unrouteAll();
    await app.button("Try longer").click();
    await expect(app.verdicts).toHaveText(["proved"]);
  },
);

test.describe("with its cache", { tag: "@long" }, () => {
  test.use({ serviceWorkers: "allow" });

  test("after its first use Prove works offline", async ({ app, page, site }) => {
    const hasZ3 = async (pattern) => {
      const requests = await (await caches.open((await caches.keys())[0])).keys();
      return requests.some(({ url }) => pattern.test(url));
    };
    await app.open(CLAIMS);
    await isCached(page);
    expect(await page.evaluate(hasZ3, Z3_FILE)).toBe(false);
    await app.button("Prove").click();
    await expect.poll(() => page.evaluate(hasZ3, Z3_FILE)).toBe(true);
    site.close();
    await page.reload();
    await app.button("Prove").click();
    await expect(app.verdicts).toHaveText(["proved", "refuted"]);
  });
});
