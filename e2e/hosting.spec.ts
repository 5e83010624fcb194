import { createHash } from "node:crypto";
import { cpSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, expectAccessible, fragmentFor, holdAnswers, isCached, playground, test } from "./fixtures";

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((path) => join(folder, path))
    .filter((path) => statSync(path).isFile());

async function updateWorker() {
  await (await navigator.serviceWorker.ready).update();
}

test("no file is over 25 MB", () => {
  expect(Math.max(...filesIn("dist/site").map((path) => statSync(path).size))).toBeLessThanOrEqual(25e6);
});

test("Jekyll would drop no file, and no chunk imports from a worker's entry", () => {
  const names = readdirSync("dist/site/assets");
  expect(names.filter((name) => /^[_.#~]/.test(name))).toEqual([]);
  const importsEntry = (name) =>
    /from"\.\/[\w]+\.worker-/.test(readFileSync(join("dist/site/assets", name), "latin1"));
  expect(names.filter(importsEntry)).toEqual([]);
});

/** The chunks that a link's result does not wait for: React and the views. */
const VIEWS = /assets\/views-/;

test("a link's result takes at most 166 kB gzipped", async ({ app, context, page, site }) => {
  const paths = new Set();
  await page.addInitScript(holdAnswers, true);
  context.on("request", (request) => paths.add(request.url().slice(site.url.length) || "index.html"));
  await page.goto(site.url + fragmentFor("6 * 7"));
  await page.waitForFunction(() => window.held.some(({ data }) => data.type === "snapshot"));
  const sizes = [...paths].map((path) => gzipSync(readFileSync(join(site.folder, path))).length);
  expect([...paths].join()).toContain("dafny");
  expect([...paths].join()).not.toMatch(/prove|proof|z3[.-]/i);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(166_000);

  await context.route(/./, (route) => route.abort());
  await page.evaluate(() => window.release());
  await expect(page.getByRole("banner")).toContainText("could not be downloaded");
  await expect(app.value).toHaveText("42");
});

for (const [width, source, selector] of [
  [1280, "x + 1", ".answer"],
  [375, "1 / 0", ".problem-message"],
]) {
  test(`the views leave the sketch of ${source} in its place`, async ({ app, page, site }) => {
    const look = () =>
      Promise.all([".languages", ".plain-text", selector].map((part) => page.locator(part).boundingBox()));
    const held = [];
    await page.route(/Monaco|woff2/, () => undefined);
    await page.route(VIEWS, (route) => held.push(route));
    await page.setViewportSize({ width, height: 800 });
    await page.goto(site.url + fragmentFor(source));
    const text = await page.locator(selector).textContent();
    const corners = (await look()).map(({ x, y }) => ({ x, y }));
    await expectAccessible(page);

    await page.route(VIEWS, (route) => route.continue());
    await Promise.all(held.map((route) => route.continue()));
    await expect(app.tree).toBeVisible();
    await expect(page.locator(selector)).toHaveText(text);
    expect(await look()).toMatchObject(corners);
  });
}

test("a click brings the views, without waiting for the result", async ({ app, page, site }) => {
  await page.addInitScript(holdAnswers, true);
  await page.goto(site.url + fragmentFor("6 * 7"));
  await page.getByText("6 * 7").waitFor();
  await page.mouse.click(200, 200);
  await page.getByRole("textbox", { name: "Source text" }).fill("6 * 8");
  await page.evaluate(() => window.release());
  await expect(app.value).toHaveText("48");
});

test.describe("with its cache", { tag: "@long" }, () => {
  test.use({ serviceWorkers: "allow" });

  test("after one visit the site works offline", async ({ app, page, site }) => {
    await app.open();
    await isCached(page);
    site.close();
    await page.reload();
    await app.write("6 * 7");
    await expect(app.value).toHaveText("42");
  });

  test("one missing file does not end offline use", async ({ app, page, site }) => {
    site.rewrite = (file) => (file === "licenses.md" ? "nowhere" : file);
    await app.open();
    await isCached(page);
    site.close();
    await page.reload();
    await app.write("6 * 7");
    await expect(app.value).toHaveText("42");
  });

  test("the home page in place of an asset is not kept, and the asset is once it is there", async ({
    app,
    page,
    site,
  }) => {
    site.rewrite = (file) => (file.startsWith("assets/skip-") ? "index.html" : file);
    await app.open();
    await isCached(page);
    expect(await cachedPaths(page)).not.toContain("assets/skip-");

    site.rewrite = (file) => file;
    await page.reload();
    const count = readdirSync("dist/site/assets").filter((name) => name.startsWith("skip-")).length;
    await expect.poll(async () => (await cachedPaths(page)).split("assets/skip-").length - 1).toBe(count);
    site.close();
    await page.goto(`${site.url}#lang=skip&src=6 * 7`);
    await expect(app.value).toHaveText("42");
  });

  test("a stale page during a deploy does not become the new release's", async ({
    app,
    page,
    site,
  }, info) => {
    await app.open("6 * 7");
    await isCached(page);
    site.folder = nextRelease(info.outputPath("next"));
    cpSync("dist/site/index.html", join(site.folder, "stale.html"));
    site.rewrite = (file) => (file === "index.html" ? "stale.html" : file);
    await page.evaluate(updateWorker);
    await expect(app.button("Reload")).toBeVisible();

    site.rewrite = (file) => file;
    for (let visit = 0; visit < 2; visit++) {
      await page.reload();
      await expect(page).toHaveTitle("Next");
      await expect(app.value).toHaveText("42");
    }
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
    await second.page.evaluate(updateWorker);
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

const cachedPaths = (page) =>
  page.evaluate(async () => {
    const all = await Promise.all(
      (await caches.keys()).map(async (name) => (await caches.open(name)).keys()),
    );
    return all
      .flat()
      .map(({ url }) => url)
      .join(" ");
  });

/** A copy of the site with another title and release id, in which every script has another name. */
function nextRelease(folder) {
  cpSync("dist/site", folder, { recursive: true });
  const scripts = readdirSync(join(folder, "assets")).filter((name) => name.endsWith(".js"));
  const renamed = (text) => scripts.reduce((sofar, name) => sofar.replaceAll(name, `next-${name}`), text);
  const sha256 = (text) => createHash("sha256").update(text).digest("hex");
  const workerPath = join(folder, "service-worker.js");
  let worker = renamed(readFileSync(workerPath, "utf8")).replace(/\b[0-9a-f]{16}\b/g, "next");
  for (const path of filesIn(folder).filter((it) => /\.(js|html)$/.test(it))) {
    const before = readFileSync(path, "utf8");
    const after = renamed(before).replace("<title>Fixity", "<title>Next");
    worker = worker.replaceAll(sha256(before), sha256(after));
    writeFileSync(path, after);
  }
  writeFileSync(workerPath, worker);
  for (const name of scripts)
    renameSync(join(folder, "assets", name), join(folder, "assets", `next-${name}`));
  return folder;
}
