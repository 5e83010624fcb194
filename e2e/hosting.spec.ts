import { cpSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, fragmentFor, holdAnswers, isCached, playground, test } from "./fixtures";

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((path) => join(folder, path))
    .filter((path) => statSync(path).isFile());

test("no file is over 25 MB", () => {
  expect(Math.max(...filesIn("dist/site").map((path) => statSync(path).size))).toBeLessThanOrEqual(25e6);
});

test("a link's result takes at most 250 kB gzipped", async ({ app, context, page, site }) => {
  const paths = new Set();
  await page.addInitScript(holdAnswers, true);
  context.on("request", (request) => paths.add(request.url().slice(site.url.length) || "index.html"));
  await page.goto(site.url + fragmentFor("6 * 7"));
  await page.waitForFunction(() => window.held.some(({ data }) => data.type === "snapshot"));
  const sizes = [...paths].map((path) => gzipSync(readFileSync(join(site.folder, path))).length);
  expect([...paths].join()).toContain("dafny");
  expect([...paths].join()).not.toMatch(/prove|proof|z3[.-]/i);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(250_000);

  await context.route(/./, () => undefined);
  await page.evaluate(() => window.release());
  await expect(app.value).toHaveText("42");
});

test.describe("with its cache", () => {
  test.use({ serviceWorkers: "allow" });

  test("after one visit the site works offline", async ({ app, page, site }) => {
    await app.open();
    await isCached(page);
    site.close();
    await page.reload();
    await app.write("6 * 7");
    await expect(app.value).toHaveText("42");
  });

  test("a new release replaces the cached one, and spares drafts and open tabs", async ({
    app,
    page,
    context,
    site,
  }, info) => {
    await app.open();
    await isCached(page);
    await app.write("6 * 7");

    site.folder = nextRelease(info.outputPath("next"));
    const second = playground(await context.newPage(), site.url);
    await second.open();
    await second.page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await second.button("Reload").click();
    await expect(second.page).toHaveTitle("Next");
    await expect(second.value).toHaveText("42");

    // The first tab's new worker needs files that the server no longer has.
    await app.endWorker();
    await app.write("6 * 8");
    await expect(app.value).toHaveText("48");
    await expect(page).toHaveTitle("Fixity");

    await second.page.close();
    await page.reload();
    await expect(page).toHaveTitle("Next");
    await expect(app.value).toHaveText("48");
    await expect.poll(() => page.evaluate(async () => (await caches.keys()).length)).toBe(1);
  });
});

/** A copy of the site with another title and release id, in which every script has another name. */
function nextRelease(folder) {
  cpSync("dist/site", folder, { recursive: true });
  const scripts = readdirSync(join(folder, "assets")).filter((name) => name.endsWith(".js"));
  for (const path of filesIn(folder).filter((it) => /\.(js|html)$/.test(it))) {
    const renamed = scripts.reduce(
      (text, name) => text.replaceAll(name, `next-${name}`),
      readFileSync(path, "utf8"),
    );
    const isWorker = path.endsWith("service-worker.js");
    writeFileSync(
      path,
      isWorker
        ? renamed.replace(/\b[0-9a-f]{16}\b/g, "next")
        : renamed.replace("<title>Fixity", "<title>Next"),
    );
  }
  for (const name of scripts)
    renameSync(join(folder, "assets", name), join(folder, "assets", `next-${name}`));
  return folder;
}
