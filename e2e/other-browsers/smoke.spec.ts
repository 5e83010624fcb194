import { expect, test } from "@playwright/test";
import { fragmentFor } from "../fixtures";
import { hostSite, listen } from "../server";
import { firefox, webKit } from "./drivers";

const CONTROL = "\ue009";

function tabOf({ send }) {
  const run = (script, ...args) =>
    send("ExecuteScript", { script: `return (${script})(...arguments)`, args });
  const press = (actions) => send("PerformActions", { actions: [{ type: "key", id: "keys", actions }] });
  const stroke = (value) => ["keyDown", "keyUp"].map((type) => ({ type, value }));
  const text = (selector) =>
    run(
      (it) => [...document.querySelectorAll(it)].map((element) => element.textContent).join(" | "),
      selector,
    );
  return {
    run,
    /** A change of the fragment alone would not load the page. */
    async open(url) {
      await send("Navigate", { url: "about:blank" });
      await send("Navigate", { url });
    },
    shows: (selector, pattern) => expect.poll(() => text(selector), { timeout: 90_000 }).toMatch(pattern),
    async click(selector, title) {
      await this.shows(selector, title);
      await run(
        (it, wanted) =>
          [...document.querySelectorAll(it)].find((e) => e.textContent.includes(wanted)).click(),
        selector,
        title,
      );
    },
    async replaceText(source) {
      await this.shows(".monaco-editor .view-lines", /\S/);
      await run(() =>
        document.querySelector(".monaco-editor :is(textarea.inputarea, .native-edit-context)").focus(),
      );
      await press([{ type: "keyDown", value: CONTROL }, ...stroke("a"), { type: "keyUp", value: CONTROL }]);
      await press([...source].flatMap(stroke));
    },
    // Firefox reads `element`, and WebKit `id`.
    enterFrame: (frame) => send("SwitchToFrame", { id: frame, element: Object.values(frame)[0] }),
  };
}

for (const [name, launch] of Object.entries({ Firefox: firefox, WebKit: webKit })) {
  test.describe(name, () => {
    let browser, site, tab;
    test.beforeAll(async () => {
      site = await hostSite("dist/site");
      browser = await launch(test.info().outputPath("profile"));
      tab = tabOf(browser);
    });
    test.afterAll(async () => {
      await browser?.quit();
      site.close();
    });

    test("typing gives a value, a grouping and a tree", async () => {
      await tab.open(site.url);
      await tab.replaceText("9 - 8 / 2");
      await tab.shows(".answer-value", /^5$/);
      await tab.shows(".diagram .inserted", /\(.*\)/);
      await tab.shows("[role=treeitem]", /binary/);
    });

    test("a link opens in each language, and a run-time error is the program's", async () => {
      for (const language of ["dafny", "skip", "spark"]) {
        await tab.open(
          `${site.url}#lang=${language}&src=${language === "spark" ? "X : Integer := 0;%0A1 / X" : "1 / 0"}`,
        );
        await tab.shows(".problem-message", /zero/i);
      }
      await tab.open(`${site.url}#lang=b3&src=-7 div 2`);
      await tab.shows(".answer-value", /^-4$/);
    });

    test("Share writes a link that opens", async () => {
      await tab.open(site.url + fragmentFor("6 * 7"));
      await tab.shows(".answer-value", /^42$/);
      await tab.click("button", "Share");
      const link = () =>
        tab.run(
          () =>
            [...document.querySelectorAll("input, textarea")].find(({ value }) => value.includes("#v=1"))
              ?.value,
        );
      await expect.poll(link).toContain("&z=");
      const url = await link();
      await tab.open(site.url + fragmentFor("1"));
      await tab.open(url);
      await tab.shows(".answer-value", /^42$/);
    });

    test("Steps and Prove answer", async () => {
      await tab.open(site.url + fragmentFor("1 + 2 < 4\nx + 1 > x\nx != 3"));
      await tab.shows(".answer-value", /^true$/);
      await tab.click("[role=tab]", "Steps");
      await tab.shows(".explanation", /1 \+ 2/);
      await tab.click("header button", "Prove");
      await tab.shows(".verdict", /proved.*proved.*refuted/);
      await tab.shows(".counterexample", /x = 3/);
    });

    test("a snippet on another site shows its answer, and opens", async () => {
      const html = `<!doctype html><script src="${site.url}embed.js"></script><fixity-snippet language="dafny">2 + 3 * 4</fixity-snippet>`;
      const host = await listen((_, response) =>
        response.writeHead(200, { "content-type": "text/html" }).end(html),
      );
      const inSnippet = (selector) =>
        tab.run((it) => document.querySelector("fixity-snippet").shadowRoot?.querySelector(it), selector);
      await tab.open(host.origin.replace("127.0.0.1", "localhost"));
      await expect
        .poll(() => tab.run(() => document.querySelector("fixity-snippet").shadowRoot?.textContent))
        .toContain("= 14");
      await tab.run((button) => button.click(), await inSnippet("button"));
      await expect.poll(() => inSnippet("iframe")).toBeTruthy();
      await tab.enterFrame(await inSnippet("iframe"));
      await tab.shows(".answer-value", /^14$/);
      host.close();
    });
  });
}
