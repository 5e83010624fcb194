import { once } from "node:events";
import { cpSync, existsSync, readdirSync } from "node:fs";
import { createServer, type RequestListener, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import sirv from "sirv";
import { UsageError } from "./usage";

/** Drafts belong to an origin, so the playground keeps to one port where it can. */
const USUAL_PORT = 4747;
const HOST = "127.0.0.1";

/** The command is in dist/lib, beside dist/site. */
function siteFolder(): string {
  const folder = fileURLToPath(new URL("../site/", import.meta.url));
  if (!existsSync(join(folder, "index.html")))
    throw new UsageError("The site is not built. Run: npm run build");
  return folder;
}

export async function serveSite(port: string | undefined): Promise<void> {
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 65536)) {
    throw new UsageError(`--port takes a number from 0 to 65535, not "${port}".`);
  }
  const server = createServer(serving(siteFolder()));
  if (!(await listen(server, Number(port ?? USUAL_PORT)))) {
    if (port !== undefined) throw new UsageError(`Port ${port} is in use.`);
    await listen(server, 0);
  }
  console.log(`Fixity is at http://${HOST}:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it)`);
}

/** The files may change while they are served, as when the package is built or installed again. */
function serving(folder: string): RequestListener {
  const atStart = new Set(
    readdirSync(folder, { recursive: true, encoding: "utf8" }).map((path) => join(folder, path)),
  );
  const serve = sirv(folder, { etag: true, dev: true });
  return (request, response) => {
    const fail = (status: number, message: string): void => {
      if (response.headersSent) response.destroy();
      else response.writeHead(status, { "content-type": "text/plain; charset=utf-8" }).end(message);
    };
    const report = (status: number, cause: string): void => {
      console.error(`fixity: ${cause}`);
      fail(status, cause);
    };
    response.on("pipe", (file) =>
      file.on("error", ({ message }) => report(500, `A file could not be read: ${message}`)),
    );
    serve(request, response, () => {
      const path = join(folder, request.url?.replace(/\?.*/s, "").replace(/\/$/, "/index.html") ?? "");
      if (atStart.has(path) && !existsSync(path))
        report(404, `${path} has gone. Build or install Fixity again.`);
      else fail(404, "Not found");
    });
  };
}

/** Tells whether the port was free. */
async function listen(server: Server, port: number): Promise<boolean> {
  try {
    await once(server.listen(port, HOST), "listening");
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EADDRINUSE") return false;
    throw error;
  }
}

/** An earlier export is written over, and keeps the files that its open tabs may still ask for. */
export function exportSite(folder: string | undefined): void {
  if (!folder) throw new UsageError("export needs a folder: fixity export DIR");
  const site = siteFolder();
  const present = existsSync(folder) ? readdirSync(folder) : [];
  const clash = readdirSync(site).find((name) => present.includes(name));
  if (clash && !(present.includes("embed.js") && present.includes("service-worker.js"))) {
    throw new UsageError(
      `${join(folder, clash)} is there already, and is not Fixity's. Choose another folder.`,
    );
  }
  cpSync(site, folder, { recursive: true });
  console.log(`Wrote the site to ${folder}`);
}
