import { LANGUAGES } from "../src/analysis/registry";
import { expect, test } from "./fixtures";

const chosen = (page) => page.getByRole("group", { name: "Language" }).getByRole("button", { pressed: true });

test("each language greets with an answer, and keeps a draft of its own", async ({ app, page }) => {
  await app.open();
  for (const [index, { name }] of LANGUAGES.entries()) {
    await app.button(name).click();
    await expect(page.locator(".result[aria-busy=false] .answer.value")).toBeVisible();
    await expect(app.editor.locator(".level").first()).toBeVisible();
    await app.write(`100 + ${index}`);
    await expect(app.value).toHaveText(`10${index}`);
  }
  await page.reload();
  await expect(chosen(page)).toHaveText(LANGUAGES.at(-1).name);
  for (const [index, { name }] of LANGUAGES.entries()) {
    await app.button(name).click();
    await expect(app.value).toHaveText(`10${index}`);
  }
});

test("a file's extension picks the language, and a link keeps it", async ({ app, page }) => {
  await app.open("1");
  for (const { id, name, extensions } of LANGUAGES) {
    for (const extension of extensions) {
      const file = { name: `six${extension}`, mimeType: "text/plain", buffer: Buffer.from("2 * 3") };
      await page.locator("input[type=file]").setInputFiles(file);
      await expect(page.getByRole("status")).toContainText(file.name);
      await expect(chosen(page)).toHaveText(name);
    }
    expect(await app.share()).toContain(`&lang=${id}&`);
  }
});
