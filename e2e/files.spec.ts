import { expect, test } from "./fixtures";

const pick = (page, name, buffer) =>
  page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer });

test("a file opens as it was saved, downloads under its name, and can be undone", async ({ app, page }) => {
  await app.open("1 + 1");
  await pick(page, "Notes.DFY", Buffer.from('\ufeff|"é€"|\r\n\t+ 40', "utf16le"));
  await expect(app.value).toHaveText("42");
  expect(await app.download()).toEqual({ name: "Notes.DFY", text: '|"é€"|\n\t+ 40' });
  await app.button("Undo").click();
  await expect(app.value).toHaveText("2");
  expect((await app.download()).name).toBe("fixity.dfy");
});

test("a dropped file opens, and a guessed encoding is mentioned", async ({ app, page }) => {
  await app.open("1 + 1");
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["'", new Uint8Array([0x80]), "' as int"], "<b>old.dfy"));
    return transfer;
  });
  await app.editor.dispatchEvent("drop", { dataTransfer });
  await expect(app.value).toHaveText("8364");
  await expect(app.alert).toContainText("<b>old.dfy is not UTF-8, so it was read as Windows-1252");
});

test("a file that cannot be opened gets a message and leaves the text alone", async ({ app, page }) => {
  await app.open("1 + 1");
  for (const [name, buffer, message] of [
    ["notes.txt", Buffer.from("3"), "cannot tell the language of notes.txt"],
    ["picture.dfy", Buffer.from([0x89, 0x50, 0, 0, 0, 0, 0xff, 1]), "is not text"],
    ["huge.dfy", Buffer.alloc(4_000_001, " "), "larger than 4 MB"],
  ]) {
    await pick(page, name, buffer);
    await expect(app.alert).toContainText(message);
    await expect(app.value).toHaveText("2");
  }
});
