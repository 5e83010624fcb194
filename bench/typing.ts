import type { Page } from "@playwright/test";
import { extremesOf, type Shape } from "../src/testing/extremes";
import { percentile, report } from "./measure";
import { linkTo, memoryOf, type Stage } from "./stage";

const FRAME_MS = 1000 / 60;
const ONE_LINE = "7 * (3 + 4) - 2 * 10";
/** It ends in the middle of an invariant, where the routine runs again after each key. */
const IN_METHOD = `method Sum(a: array<int>) returns (total: int)
{ total := 0; for i := 0 to a.Length invariant i < 100`;
const REST_OF_METHOD = "\n{ total := total + a[i]; } }";
const EDITOR = ".view-lines";

declare const window: Window & { painted: Promise<number> };

/** Runs in the page. Times from the next key to the end of the frame that shows a change in an element's text. */
function watch(selector: string): void {
  const text = (): unknown => document.querySelector(selector)?.textContent;
  const before = text();
  let pressed = 0;
  addEventListener("keydown", ({ timeStamp }) => (pressed = timeStamp), { once: true, capture: true });
  window.painted = new Promise((resolve) => {
    function look(): void {
      const { port1, port2 } = new MessageChannel();
      // A message that is posted during a frame arrives after its paint.
      port1.onmessage = (): void =>
        text() === before ? void requestAnimationFrame(look) : resolve(performance.now() - pressed);
      port2.postMessage(null);
    }
    requestAnimationFrame(look);
  });
}

async function openAtEnd(stage: Stage, path: string, linesUp = 0): Promise<Page> {
  const page = await stage.open(path);
  await page.locator(EDITOR).click();
  await page.keyboard.press("ControlOrMeta+End");
  for (let line = 0; line < linesUp; line++) {
    await page.keyboard.press("Home");
    await page.keyboard.press("ArrowLeft");
  }
  await page.waitForTimeout(3000);
  return page;
}

/** Types a digit and takes it back, about six times a second. */
async function keystrokes(page: Page, selector: string, count: number): Promise<number[]> {
  const times: number[] = [];
  await page.bringToFront();
  for (let index = 0; index < count; index++) {
    await page.evaluate(watch, selector);
    await page.keyboard.press(index % 2 === 0 ? "1" : "Backspace");
    times.push(await page.evaluate(() => window.painted));
    await page.waitForTimeout(100 + (index % 7) * 9);
  }
  return times;
}

async function latencies(
  stage: Stage,
  source: string,
  selector: string,
  linesUp = 0,
): Promise<{ ours: number[]; theirs: number[] }> {
  const link = linkTo("dafny", source);
  const [fixity, bare] = [
    await openAtEnd(stage, `/${link}`, linesUp),
    await openAtEnd(stage, `/bare/${link}`, linesUp),
  ];
  const times = { ours: [] as number[], theirs: [] as number[] };
  for (let round = 0; round < 4; round++) {
    times.theirs.push(...(await keystrokes(bare, EDITOR, 40)));
    times.ours.push(...(await keystrokes(fixity, selector, 40)));
    await fixity.locator('.result[aria-busy="false"]').waitFor();
  }
  await Promise.all([fixity.close(), bare.close()]);
  return times;
}

export async function typing(stage: Stage): Promise<void> {
  const beside = "bare Monaco";
  const short = {
    "key to painted result, one line, 95%": await latencies(stage, ONE_LINE, ".answer-value"),
    "key to painted grouping, in a method, 95%": await latencies(
      stage,
      IN_METHOD + REST_OF_METHOD,
      ".diagram",
      1,
    ),
  };
  for (const [work, times] of Object.entries(short)) {
    const [ours, theirs] = [percentile(times.ours, 95), percentile(times.theirs, 95)];
    report({ work, beside, ours, theirs, unit: "ms", target: 1 + FRAME_MS / theirs });
  }

  const [file] = (extremesOf("dafny").long.declarations as Shape)(5000);
  const long = await latencies(stage, `${file} + 1`, EDITOR);
  for (const rank of [50, 95])
    report({
      work: `key to paint, 5,000 lines, ${rank}%`,
      beside,
      ours: percentile(long.ours, rank),
      theirs: percentile(long.theirs, rank),
      unit: "ms",
      target: 1.2,
    });

  const page = await openAtEnd(stage, `/${linkTo("dafny", ONE_LINE)}`);
  await keystrokes(page, ".answer-value", 200);
  const before = await memoryOf(page);
  await keystrokes(page, ".answer-value", 1000);
  report({
    work: "memory after 1,000 more edits",
    beside: "after 200",
    ours: await memoryOf(page),
    theirs: before,
    unit: "MB",
    target: 1.1,
  });
}
