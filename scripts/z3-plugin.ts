import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import type { Plugin } from "vite";

/** Ships Z3 gzipped, since its WebAssembly is larger than some hosts allow a file to be. */
export function z3File(): Plugin {
  const wasm = readFileSync(createRequire(import.meta.url).resolve("z3-solver/build/z3-built.wasm"));
  // Some servers would declare a `.gz` file's compression as the transfer's, and the browser would undo it.
  const name = `z3-${createHash("sha256").update(wasm).digest("hex").slice(0, 8)}.bin`;
  let compressed: Promise<Buffer> | undefined;
  const contents = (): Promise<Buffer> => (compressed ??= promisify(gzip)(wasm));
  return {
    name: "z3-file",
    config: () => ({ define: { Z3_FILE: { name, size: wasm.length } } }),
    configureServer(server) {
      server.middlewares.use(`/src/worker/${name}`, (_, response, next) => {
        contents().then((bytes) => response.end(bytes), next);
      });
    },
    async generateBundle() {
      this.emitFile({ type: "asset", fileName: `assets/${name}`, source: await contents() });
    },
  };
}
