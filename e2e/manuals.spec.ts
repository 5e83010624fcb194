// The recipes of docs/generators.md, on sites that the real generators build.
import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { expect, test, viewsOf } from "./fixtures";
import { hostSite } from "./server";

const MANUALS = {
  sphinx: {
    folder: "_static/fixity",
    build: ["sphinx-build", "-q", ".", "../built"],
    rows: [
      /^-\(7 \/ 2\) = -3.*2 \+ \(3 \* 4\) = 14/,
      /^Example: Fee \(\d+\) = \d+$/,
      /^Fee \(250\) = 25/,
      "(Amount > 0) and then ((Amount + 1) <= Balance)",
      /^This does not parse/,
    ],
    firstValue: "-3",
  },
  jekyll: {
    folder: "fixity",
    build: ["jekyll", "build", "--quiet", "--destination", "../built"],
    rows: [
      "(-7) / 2 = -4 : int2 + (3 * 4) = 14 : int",
      "(10 - 4) - 3 = 3 : int",
      "Refund() · 2 assertions hold in this run",
      "With amount = 250amount / 10 = 25 : int",
      /^This does not parse/,
    ],
    firstValue: "-4",
  },
};

for (const [name, { folder, build, rows, firstValue }] of Object.entries(MANUALS)) {
  test(
    `a manual built by ${name} comes alive, and keeps its blocks`,
    { tag: "@long" },
    async ({ page }, info) => {
      const source = info.outputPath("source");
      cpSync(`e2e/manuals/${name}`, source, { recursive: true });
      cpSync("dist/site", `${source}/${folder}`, { recursive: true });
      execFileSync(build[0], build.slice(1), { cwd: source, env: { ...process.env, LC_ALL: "C.UTF-8" } });
      const manual = await hostSite(info.outputPath("built"));

      await page.goto(manual.url);
      await expect(page.locator(".rows")).toHaveText(rows);
      await expect(page.locator("pre:not(:visible)")).toHaveCount(0);
      await expect(page.locator(".reason")).toBeHidden();

      await page.getByRole("button", { name: "Edit" }).first().click();
      const editor = viewsOf(page.frameLocator(".strip iframe"));
      await editor.editor.getByText("7").first().click();
      await expect(editor.value).toHaveText(firstValue);
      await expect(page.locator("pre").first()).toBeHidden();
      await editor.button("Close").click();
      await expect(page.locator("pre").first()).toBeVisible();
      manual.close();
    },
  );
}
