import { expect, expectAccessible, test } from "./fixtures";

const inline = (page) => page.locator(".inline-result");

test("statements show their variables, and ask for what they need", async ({ app, page }) => {
  await app.open(
    "var total := 0;\nfor i := 0 to 4 { total := total + i; }\ntotal := total * rate;\ntotal + 1",
  );
  await expect(inline(page)).toHaveText(["total = 0", "total = 6", "unknown", "unknown"]);
  await expect(app.result).toContainText("rate has no value");
  await app.input("rate").fill("7");
  await expect(app.value).toHaveText("43");

  await app.clickText("rate;");
  await expect(app.result).toContainText("After this statement, total = 42");
  await expectAccessible(page);
});

test("a pasted clause has fields for an array and for `old`, which a link keeps", async ({ app, page }) => {
  await app.open("    ensures a.Length > 0 && n == old(n) + a[0]");
  await expect(app.input("n")).toHaveAttribute("placeholder", "perhaps int");
  for (const [name, text] of Object.entries({ a: "[3, 0]", n: "5", "old(n)": "2" }))
    await app.input(name).fill(text);
  await expect(app.value).toHaveText("true");

  const link = await app.share();
  await page.goto("about:blank");
  await page.goto(link);
  await expect(app.input("old(n)")).toHaveValue("2");
  await page.getByRole("tab", { name: "Steps" }).click();
  await expect(page.getByRole("tabpanel")).toContainText("a.Length");
});

test("one click repairs every typeset character, and another the fence", async ({ app }) => {
  await app.open("```dafny\n1 ≤ 2 ∧ 3 ∉ {1}\n\u00a0\u00a0⟹ “a” ≠ “b”\n```");
  await expect(app.problems.getByRole("button")).toHaveCount(2);
  await app.button("Replace all typeset characters").click();
  await expect(app.value).toHaveText("true");
  await app.problems.getByRole("button").click();
  await app.button("Remove the fence").click();
  await expect(app.problems).toHaveCount(0);
  expect((await app.download()).text).toBe('1 <= 2 && 3 !in {1}\n  ==> "a" != "b"\n');
});

test("Prove says which type it has guessed", async ({ app, page }) => {
  await app.open("invariant n + 1 > n");
  await app.button("Prove").click();
  await expect(app.verdicts).toHaveText("proved", { timeout: 90_000 });
  await expect(page.getByRole("tabpanel")).toContainText("Taking n: int, which is a guess");
});
