import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";
import { hostSite } from "./server";

export { expect };

export const MARKUP = "<img src=x onerror=alert(1)></code></pre><b>[a](https://example.org)";

export const fragmentFor = (source) => `#lang=dafny&src=${encodeURIComponent(source)}`;

/** The playground, or an embed, as a user finds their way around it. */
export function viewsOf(root) {
  const region = (name) => root.getByRole("region", { name, exact: true });
  return {
    result: region("Result"),
    value: region("Result").locator(".answer-value"),
    grouping: region("Grouping"),
    problems: region("Problems"),
    verdicts: root.getByRole("list", { name: "Claims" }).locator(".verdict"),
    input: (name) => region("Result").getByRole("textbox", { name, exact: true }),
    tree: root.getByRole("tree", { name: "Syntax tree" }),
    selectedRow: root.getByRole("treeitem", { selected: true }),
    editor: root.locator(".monaco-editor .view-lines"),
    alert: root.locator(".notices").getByRole("alert"),
    button: (name) => root.getByRole("button", { name, exact: true }),
    /** The expression with all its parentheses, as drawn. */
    grouped: async () => (await root.locator(".diagram .word").allTextContents()).join(""),
  };
}

export function playground(page, url) {
  const views = viewsOf(page);
  return {
    ...views,
    page,
    async open(source?) {
      await page.goto(source === undefined ? url : url + fragmentFor(source));
      await this.ready();
    },
    async ready() {
      await expect(views.editor).toBeVisible();
      await expect(page.locator("textarea.plain-editor")).toHaveCount(0);
    },
    async write(text) {
      await this.ready();
      await views.editor.click();
      await page.keyboard.press("ControlOrMeta+A");
      await page.keyboard.insertText(text);
    },
    /** Clicks just inside the first occurrence of a text in the editor. */
    async clickText(text) {
      await views.editor
        .getByText(text)
        .first()
        .click({ position: { x: 2, y: 8 } });
    },
    async endWorker() {
      const workers = page.workers();
      const names = await Promise.all(workers.map((it) => it.evaluate(() => self.name)));
      const worker = workers[names.indexOf("analysis")];
      await Promise.all([
        worker.waitForEvent("close"),
        worker.evaluate(() => void setTimeout(() => close())),
      ]);
    },
    async download() {
      await views.button("File").click();
      const [download] = await Promise.all([page.waitForEvent("download"), views.button("Download").click()]);
      const text = Buffer.concat(await (await download.createReadStream()).toArray()).toString();
      return { name: download.suggestedFilename(), text };
    },
    async share(form = "Link") {
      await views.button("Share").click();
      const text = await page.getByRole("textbox", { name: form }).inputValue();
      await page.keyboard.press("Escape");
      return text;
    },
  };
}

/** Runs in the page. While `window.held` is an array, what workers say waits there for `window.release()`. */
export function holdAnswers(fromTheStart) {
  const { set } = Object.getOwnPropertyDescriptor(Worker.prototype, "onmessage");
  Object.defineProperty(Worker.prototype, "onmessage", {
    set(handler) {
      const hear = ({ data }) => (window.held ? window.held.push({ data, handler }) : handler({ data }));
      set.call(this, handler && hear);
    },
  });
  window.held = fromTheStart ? [] : undefined;
  window.release = () => {
    const { held } = window;
    window.held = undefined;
    for (const { data, handler } of held) handler({ data });
  };
}

export const isCached = (page) => page.waitForFunction(() => navigator.serviceWorker.controller !== null);

export async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}

export const test = base.extend({
  siteFolder: "dist/site",
  site: async ({ siteFolder }, use) => {
    const site = await hostSite(siteFolder);
    await use(site);
    site.close();
  },
  app: ({ page, site }, use) => use(playground(page, site.url)),

  /** Every test fails on an uncaught error, a dialog, a blocked resource or a request that leaves this machine. */
  context: async ({ context }, use) => {
    const faults = [];
    context.on("weberror", (error) => faults.push(error.error().stack));
    context.on("dialog", (dialog) => faults.push(`dialog: ${dialog.message()}`) && dialog.dismiss());
    context.on("console", (line) => /Content Security Policy/i.test(line.text()) && faults.push(line.text()));
    context.on("request", (request) => {
      if (!/^(blob:)?http:\/\/(127\.0\.0\.1|localhost):/.test(request.url())) faults.push(request.url());
    });
    await use(context);
    expect(faults).toEqual([]);
  },
});
