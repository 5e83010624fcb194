import { expect, expectAccessible, holdAnswers, MARKUP, test } from "./fixtures";

const tab = (page, name) => page.getByRole("tab", { name, exact: true });
const panel = (page) => page.getByRole("tabpanel");

async function expectAccessibleInBothThemes(page) {
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    await expectAccessible(page);
  }
}

test("an operator says why it groups, and what else it could mean", async ({ app, page }) => {
  await app.open("false && true ==> true && false");
  await app.clickText("&&");
  const why = page.getByRole("note", { name: "Why it groups this way" });
  await expect(why).toContainText("&& (level 3) binds tighter than ==> (level 2), so it takes true.");
  await expect(why).toContainText("As false && (true ==> true) && false it would be false, not true.");
  await tab(page, "Precedence").click();
  await expect(panel(page).locator("mark")).toHaveText(["==>", "&&"]);
  await expectAccessibleInBothThemes(page);
});

test("a truth table is offered where there are boolean variables", async ({ app, page }) => {
  await app.open("1 + x");
  await expect(app.input("x")).toBeVisible();
  await expect(tab(page, "Truth table")).toHaveCount(0);
  await app.write("a ==> !b");
  await tab(page, "Truth table").click();
  await expect(panel(page).getByRole("columnheader")).toHaveText(["a", "b", "!b", "a ==> !b"]);
  await expect(panel(page).locator("td:last-child")).toHaveText(["true", "true", "true", "false"]);
  await expectAccessibleInBothThemes(page);
});

test("steps go forwards and backwards, and users' text stays text", async ({ app, page }) => {
  await app.open(`1 + 2 * 3 < |"${MARKUP}"|`);
  await tab(page, "Steps").click();
  const marks = panel(page).locator("mark");
  await expect(marks).toHaveText(["2 * 3", "6"]);
  await app.button("Next step").click();
  await expect(marks).toHaveText(["1 + 6", "7"]);
  await app.button("Previous step").click();
  await expect(marks).toHaveText(["2 * 3", "6"]);
  await expect(panel(page)).toContainText("<img src=x");
  const overview = page.getByRole("list", { name: "All steps" });
  await overview.getByRole("button", { name: "1 + 6 → 7" }).click();
  await expect(marks).toHaveText(["1 + 6", "7"]);
  await page.keyboard.press("End");
  await expect(overview.locator("[aria-current=step]")).toContainText("→ true");
  await expectAccessibleInBothThemes(page);
});

test("Parse steps through the parser, to the tree or to a refusal", async ({ app, page }) => {
  await app.open("1 + 2 * 3");
  await expect(app.value).toHaveText("7");
  await expect(tab(page, "Parse")).toHaveCount(0);
  await app.clickText("*");
  await tab(page, "Parse").click();
  const state = panel(page).getByRole("img");
  await expect(state).toHaveAccessibleName("Next token: 1. Waiting: none. Trees: none.");
  await app.button("Next step").click();
  for (const key of ["ArrowRight", "ArrowRight", "ArrowRight"]) await page.keyboard.press(key);
  await expect(panel(page)).toContainText("* binds tighter than the waiting +, so it takes 2.");
  await expect(state).toHaveAccessibleName("Next token: 3. Waiting: +, *. Trees: 1, 2.");
  await expectAccessibleInBothThemes(page);
  await app.button("Previous step").click();
  await expect(state).toHaveAccessibleName("Next token: *. Waiting: +. Trees: 1, 2.");
  await page.keyboard.press("End");
  await expect(state).toHaveAccessibleName("Next token: none. Waiting: none. Trees: +.");

  await page.goto(page.url().replace(/#.*/, "#lang=spark&view=parse&src=A and B or C"));
  await expect(state).toHaveAccessibleName(/^Next token: A\./);
  await state.press("End");
  await expect(panel(page)).toContainText("Refused: and and or need parentheses when mixed.");
});

test("the tree's folds outlast an edit", async ({ app, page }) => {
  await app.open("(1 + 2) * 3");
  const folded = app.tree.getByRole("treeitem", { expanded: false });
  await app.tree.getByRole("treeitem").nth(1).click();
  await app.tree.press("ArrowLeft");
  await expect(folded).toHaveCount(1);
  await app.editor.click();
  await page.keyboard.press("ControlOrMeta+Home");
  await page.keyboard.type("10 + ");
  await expect(app.value).toHaveText("19");
  await expect(folded).toContainText("parenthesized");
});

test("Compare shows the four languages, a link keeps it open, and a row opens", async ({ app, page }) => {
  await app.open("-7 / 2");
  await tab(page, "Compare").click();
  const link = await app.share();
  await page.goto("about:blank");
  await page.goto(link);
  await expect(panel(page).locator("td:last-child")).toHaveText(["-4", "-4", "-3", "-3"]);
  await expect(panel(page)).toContainText("rounds toward zero");
  await expectAccessibleInBothThemes(page);

  await app.write("forall i | 0 <= i < |s| :: s[i] > 0");
  await app.input("s").fill("[1, 2]");
  await expect(panel(page).locator("td:last-child")).toHaveText([
    "true",
    /no built-in sequences/,
    "true",
    "True",
  ]);
  await page.getByRole("link", { name: "Open in Skip" }).click();
  await expect(app.editor).toContainText("Range(0, s.size())");
  await expect(app.input("s")).toHaveValue("Array[1, 2]");
  await app.button("Undo").click();
  await expect(app.editor).toContainText("forall");
  await expect(app.input("s")).toHaveValue("[1, 2]");
});

test("parentheses are added, removed and shown, around comments and layout", async ({ app, page }) => {
  const text = "1 + 2 * 3 // six\n  - (4 - 5)";
  await app.open(text);
  await expect(app.value).toHaveText("8");
  await app.button("Show implied").click();
  await expect(page.locator(".implied-parenthesis")).toHaveCount(4);
  await app.button("Add all").click();
  expect((await app.download()).text).toBe("(1 + (2 * 3)) // six\n  - (4 - 5)");
  await expect(page.locator(".implied-parenthesis")).toHaveCount(0);

  await app.clickText("six");
  await page.keyboard.press("Alt+Shift+Digit0");
  await expect(page.locator(".implied-parenthesis")).toHaveCount(4);
  expect((await app.download()).text).toBe(text);

  await app.write("true && false || true");
  await expect(app.problems).toBeVisible();
  await app.button("Add all").click();
  await expect(page.locator(".notices")).toContainText("syntax error");
});

test("completion offers keywords and the names in scope", async ({ app, page }) => {
  await app.open("function Other(former: int): int { 0 }\nconst forty := 40\n");
  await app.editor.click();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type("function F(fore: int): int { fo");
  const offers = page.locator(".suggest-widget .label-name");
  await expect(offers).toContainText(["fore", "forty", "forall"]);
  await expect(offers.getByText("former")).toHaveCount(0);
  await page.keyboard.press("Tab");
  await page.keyboard.type(" + forty }\nF(2)");
  await expect(app.value).toHaveText("42");
});

test("completion is for the word at the cursor, though the worker answers words later", async ({
  app,
  page,
}) => {
  await page.addInitScript(holdAnswers, false);
  await app.open("const forty := 40\n");
  await app.editor.click();
  await page.keyboard.press("ControlOrMeta+End");
  await page.evaluate(() => (window.held = []));
  // Slowly enough for Monaco to ask about the first word.
  await page.keyboard.type("true && 1 < fort", { delay: 50 });
  await page.evaluate(() => window.release());
  await expect(page.locator(".suggest-widget .label-name")).toHaveText(["forty"]);
  await page.keyboard.press("Tab");
  await expect(app.value).toHaveText("true");
});

test("the examples can be searched", async ({ app, page }) => {
  await app.open();
  await app.button("Examples").click();
  const gallery = page.getByRole("dialog", { name: "Examples" });
  await gallery.getByRole("searchbox").fill("no such thing anywhere");
  await expect(gallery).toContainText("No example has that.");
  await gallery.getByRole("searchbox").fill("CODATATYPE");
  await expect(gallery.getByRole("listitem")).toHaveCount(1);
  await page.keyboard.press("Enter");
  await expect(app.editor).toContainText("codatatype");
});
