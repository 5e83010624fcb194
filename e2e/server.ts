import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";

const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** A server on a free port of this machine, and so with an origin of its own. */
export async function listen(handler) {
  const server = createServer(handler).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

/**
 * The plainest static host: a folder under a sub-path, and no header but the content type. `rewrite` may name another
 * file to answer with.
 */
export async function hostSite(folder) {
  const prefix = "/some/path/";
  const site = { folder, url: "", rewrite: (file) => file, close: () => server.close() };
  const server = await listen(async (request, response) => {
    const { pathname } = new URL(request.url, "http://host");
    const file = site.rewrite(pathname.slice(prefix.length) || "index.html");
    const body =
      pathname.startsWith(prefix) && (await readFile(join(site.folder, file)).catch(() => undefined));
    response.writeHead(body ? 200 : 404, {
      "content-type": TYPES[extname(file)] ?? "application/octet-stream",
    });
    response.end(body || "");
  });
  site.url = server.origin + prefix;
  return site;
}
