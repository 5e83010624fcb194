import { createHash } from "node:crypto";
import { appendFileSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, type Plugin, type Rolldown, runnerImport } from "vite";

/** The first to have light-dark(), which the themes rest on. */
export const BROWSERS = ["chrome123", "firefox120", "safari17.5"];

/** Monaco needs inline styles, and Z3 is WebAssembly. */
const POLICY =
  "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; base-uri 'none'";

/** A larger file is cached when it is first used, not on the first visit. */
const PRECACHE_LIMIT = 5_000_000;

/** Has the browser itself refuse any request to another origin. */
export function contentSecurityPolicy(): Plugin {
  const attrs = { "http-equiv": "Content-Security-Policy", content: POLICY };
  return {
    name: "content-security-policy",
    apply: "build",
    transformIndexHtml: () => [{ tag: "meta", attrs, injectTo: "head-prepend" }],
  };
}

/** The page reads the registry for names alone. Only workers, which are built apart, need the languages' code. */
export function languageNamesOnly(): Plugin {
  const empty = "\0no-language";
  return {
    name: "language-names-only",
    apply: "build",
    enforce: "pre",
    resolveId: (id, importer) =>
      importer?.endsWith("/registry.ts") && id.includes("/languages/") ? empty : null,
    load: (id) => (id === empty ? "export {};" : null),
  };
}

export function embedScript(): Plugin {
  async function bundle(): Promise<string> {
    const { module } = await runnerImport<{ BLOCK_NAMES: object }>("./src/analysis/registry.ts");
    return classicScript("src/embed/main.ts", { BLOCK_NAMES: module.BLOCK_NAMES });
  }
  return {
    name: "embed-script",
    configureServer(server) {
      server.middlewares.use("/embed.js", (_, response, next) => {
        bundle().then((code) => response.setHeader("Content-Type", "text/javascript").end(code), next);
      });
    },
    async generateBundle() {
      this.emitFile({ type: "asset", fileName: "embed.js", source: await bundle() });
    },
  };
}

/** Vite lists the licences of the page's scripts, but not those of fonts or of what workers bundle. */
export function furtherLicenses(packages: string[]): Plugin {
  function section(name: string): string {
    const folder = join("node_modules", name);
    const file = readdirSync(folder).find((entry) => entry.startsWith("LICENSE")) ?? "LICENSE";
    return `\n## ${name}\n\n${readFileSync(join(folder, file), "utf8").trim()}\n`;
  }
  return {
    name: "further-licenses",
    writeBundle: ({ dir = "" }) => appendFileSync(join(dir, "licenses.md"), packages.map(section).join("")),
  };
}

/** Writes a service worker that knows the files of this release. Any change to one gives another worker. */
export function serviceWorker(): Plugin {
  return {
    name: "service-worker",
    async writeBundle({ dir = "" }) {
      const paths = readdirSync(dir, { recursive: true, encoding: "utf8" })
        .filter((path) => statSync(join(dir, path)).isFile())
        .sort();
      const addresses = paths.map((path) => path.replaceAll("\\", "/"));
      const hashes = Object.fromEntries(
        addresses.map((path) => [path, sha256(readFileSync(join(dir, path)))]),
      );
      const large = addresses.filter((path) => statSync(join(dir, path)).size > PRECACHE_LIMIT);
      const RELEASE = { id: sha256(JSON.stringify(hashes)).slice(0, 16), hashes, large };
      writeFileSync(
        join(dir, "service-worker.js"),
        await classicScript("src/offline/service-worker.ts", { RELEASE }),
      );
    },
  };
}

function sha256(content: string | Buffer): string {
  return createHash("sha256").update(content).digest("hex");
}

/** One module and its imports, as a script that needs no module loader. */
async function classicScript(input: string, define: Record<string, unknown>): Promise<string> {
  const { output } = (await build({
    configFile: false,
    publicDir: false,
    define,
    logLevel: "warn",
    build: {
      write: false,
      cssTarget: BROWSERS,
      modulePreload: false,
      rolldownOptions: { input, output: { format: "iife" } },
    },
  })) as Rolldown.RolldownOutput;
  // A host page may be in any encoding, and would read the script in it.
  return output[0].code.replace(
    /[\x80-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
