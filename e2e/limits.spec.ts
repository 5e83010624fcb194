// The sizes that docs/limits.md promises, in a real worker, whose stack is smaller than Node's.
import { LANGUAGES } from "../src/analysis/registry";
import { extremesOf } from "../src/testing/extremes";
import { expect, test } from "./fixtures";

const PATIENCE = { timeout: 120_000 };
let opened = 0;

/** Opens a text as a file, with the cursor on its last expression, and waits for the end of its run. */
async function open(app, extension, source) {
  const { page } = app;
  const name = `text${++opened}${extension}`;
  await page
    .locator("input[type=file]")
    .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(source) });
  await expect(page.locator(".notices")).toContainText(name, PATIENCE);
  await expect(app.result).toHaveAttribute("aria-busy", "false", PATIENCE);
  await expect(app.button("Stop")).toHaveCount(0, PATIENCE);
  await page.getByRole("textbox", { name: "Source text" }).press("ControlOrMeta+End");
}

async function expectAnswer(app, gives) {
  const output = app.page.getByRole("region", { name: "Output" }).locator("pre");
  await expect(app.value.or(output)).toHaveText(gives);
}

async function visitEveryView(app) {
  const { page } = app;
  await app.tree.focus();
  await page.keyboard.press("End");
  await expect(app.selectedRow).toBeInViewport();
  await expect(app.grouping.locator('[data-highlight="selected"]').first()).toBeInViewport();
  for (const name of ["Precedence", "Steps", "Compare", "Tree"]) {
    await page.getByRole("tab", { name }).click();
    await expect(page.getByRole("tabpanel")).toContainText(/\w/, PATIENCE);
    await expect(page.getByRole("tabpanel")).not.toContainText(/could not be|nested too|bug/);
    expect(await page.locator("main *").count()).toBeLessThan(10_000);
  }
}

test.describe.configure({ timeout: 600_000 });

for (const { id, name, extensions } of LANGUAGES) {
  const { long, nested, busy, runaway } = extremesOf(id);
  const [extension] = extensions;
  const declarations = Math.ceil(2_000_000 / (long.declarations(1000)[0].length / 1000));
  const large = {
    "1,000 operands": long.row(1000),
    "1,000 operands in parentheses": long["row in parentheses"](1000),
    "1,000 operands to the right": long["row to the right"](1000),
    "5,000 times else if": long["else if"](5000),
    "250 calls in each other": nested.calls(250),
    "recursion 100,000 deep": busy.recursion(100_000),
    ...(long.display && { "100,000 elements": long.display(100_000) }),
    "2 MB of source": long.declarations(declarations),
  };

  test(`every view copes with large ${name}`, async ({ app }) => {
    await app.open("0");
    for (const [title, [source, gives]] of Object.entries(large)) {
      await test.step(title, async () => {
        await open(app, extension, source);
        await expectAnswer(app, gives);
        await visitEveryView(app);
      });
    }
  });

  test(`${name} nests 250 deep`, async ({ app }) => {
    await app.open("0");
    for (const [title, shape] of Object.entries(nested)) {
      const [source, gives] = shape(250);
      await test.step(title, async () => {
        await open(app, extension, source);
        await expectAnswer(app, gives);
      });
    }
  });

  test(`${name} that runs away meets a limit`, async ({ app }) => {
    await app.open("0");
    for (const [title, source] of Object.entries(runaway)) {
      await test.step(title, async () => {
        await open(app, extension, source);
        await expect(app.problems).toContainText(/than Fixity|up to|deep|characters to show/);
      });
    }
  });
}
