import type { Page } from "@playwright/test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { LANGUAGES } from "../src/analysis/registry";
import { percentile, report } from "./measure";
import { FOLDERS, linkTo, memoryOf, type Stage } from "./stage";

const EXPRESSION = "1 + 2 * 3";
const CONTRACT = "function Twice(n: nat): nat ensures Twice(n) >= n { 2 * n }";

/** The gzipped kilobytes that a link fetches until an element shows. What is `withheld` never arrives. */
async function kilobytes(stage: Stage, link: string, selector: string, withheld?: RegExp): Promise<number> {
  const paths = new Set<string>();
  const page = await stage.open(`/${link}`, (blank) =>
    blank.context().route(/./, async (route) => {
      const { pathname } = new URL(route.request().url());
      if (withheld?.test(pathname)) return;
      paths.add(pathname === "/" ? "index.html" : pathname);
      await route.continue();
    }),
  );
  await page.locator(selector).waitFor();
  if (!withheld) await page.waitForLoadState("networkidle");
  await page.close();
  return [...paths].reduce(
    (sum, path) => sum + gzipSync(readFileSync(join(FOLDERS.site, path))).length / 1000,
    0,
  );
}

async function manualCosts(stage: Stage, count: number): Promise<{ ms: number; MB: number }> {
  const page = await stage.open(`/manual/${count}`, (blank: Page) =>
    blank.setViewportSize({ width: 800, height: 3000 }),
  );
  const hasResults = (): number | false =>
    [...document.querySelectorAll("fixity-snippet")].every(({ shadowRoot }) =>
      shadowRoot?.querySelector(".value"),
    ) && performance.now();
  const ms = Number(await (await page.waitForFunction(hasResults)).jsonValue());
  const MB = await memoryOf(page);
  await page.close();
  return { ms, MB };
}

export async function loading(stage: Stage): Promise<void> {
  const budget = { beside: "the budget", unit: "kB", target: 1 };
  for (const { id } of LANGUAGES) {
    const ours = await kilobytes(stage, linkTo(id, EXPRESSION), ".answer-value", /\/views-|Monaco|woff2/);
    report({ ...budget, work: `${id}: bytes before a link's result`, ours, theirs: 200 });
  }
  report({
    ...budget,
    work: "dafny: bytes with React and the views",
    ours: await kilobytes(stage, linkTo("dafny", EXPRESSION), ".diagram", /Monaco|woff2/),
    theirs: 270,
  });
  report({
    ...budget,
    work: "dafny: bytes before a contract's example run",
    ours: await kilobytes(stage, linkTo("dafny", CONTRACT), ".routine-run .answer-value", /Monaco/),
    theirs: 380,
  });
  report({
    ...budget,
    work: "dafny: bytes with Monaco and fonts",
    ours: await kilobytes(stage, linkTo("dafny", EXPRESSION), ".inline-result"),
    theirs: 1300,
  });

  const rounds = [];
  for (let round = 0; round < 9; round++)
    rounds.push({ many: await manualCosts(stage, 20), one: await manualCosts(stage, 1) });
  for (const unit of ["ms", "MB"] as const) {
    const [ours, theirs] = [
      percentile(
        rounds.map(({ many }) => many[unit]),
        50,
      ),
      percentile(
        rounds.map(({ one }) => one[unit]),
        50,
      ),
    ];
    report({ work: "a page with 20 snippets", beside: "one snippet", ours, theirs, unit, target: 1.5 });
  }
}
