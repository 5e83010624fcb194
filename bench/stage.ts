import type { Browser, Page } from "@playwright/test";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import sirv from "sirv";
import { launchOptions } from "../scripts/browser.js";

export const FOLDERS = { site: "dist/site", bare: "node_modules/.cache/bench-bare" };

/** Only an isolated page may ask how much memory it and its workers use. */
const ISOLATION = {
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-embedder-policy": "require-corp",
};

/** A browser, and a server with the built site at `/`, a bare Monaco at `/bare/` and a manual at `/manual/COUNT`. */
export interface Stage {
  open: (path: string, prepare?: (page: Page) => unknown) => Promise<Page>;
  close: () => Promise<void>;
}

function manual(count: number): string {
  const snippet = (_: unknown, index: number): string =>
    `<fixity-snippet language="dafny">${index} + 2 * 3 > 4 ==> true</fixity-snippet>`;
  return `<!doctype html><script src="/embed.js"></script>${Array.from({ length: count }, snippet).join("")}`;
}

export async function setStage(): Promise<Stage> {
  const { chromium } = await import("@playwright/test");
  const [site, bare] = [sirv(FOLDERS.site), sirv(FOLDERS.bare)];
  const server = createServer((request, response) => {
    const [, first, rest = ""] = /^\/(bare|manual)(\/.*)/.exec(request.url ?? "") ?? [];
    response.setHeaders(new Map(Object.entries(ISOLATION)));
    if (first === "manual")
      response.setHeader("content-type", "text/html").end(manual(Number(rest.slice(1))));
    else if (first === "bare") bare(Object.assign(request, { url: rest }), response);
    else site(request, response);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const options = launchOptions({ measuresMemory: true });
  const browser: Browser = await chromium.launch({
    ...options,
    args: [...options.args, "--enable-blink-features=ForceEagerMeasureMemory"],
  });
  return {
    async open(path, prepare) {
      const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, serviceWorkers: "block" });
      await prepare?.(page);
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`);
      return page;
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}

/** In megabytes, with frames and workers, after a collection. */
export function memoryOf(page: Page): Promise<number> {
  return page.evaluate(async () => {
    const meter = performance as unknown as {
      measureUserAgentSpecificMemory: () => Promise<{ bytes: number }>;
    };
    return (await meter.measureUserAgentSpecificMemory()).bytes / 1e6;
  });
}

export function linkTo(language: string, source: string): string {
  return `#lang=${language}&src=${encodeURIComponent(source)}`;
}
