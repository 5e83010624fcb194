import { test as base } from "./fixtures";
import { listen } from "./server";

const STYLES = ".dark { background: #111; color: #eee } .spacer { height: 4000px }";

export const test = base.extend({
  /** Shows HTML on another site, under a strict content security policy. `options` are attributes of the script. */
  visit: async ({ page, site }, use) => {
    const { origin } = new URL(site.url);
    const policy = `default-src 'none'; script-src ${origin}; frame-src ${origin}; style-src 'self'; img-src 'self'; require-trusted-types-for 'script'`;
    let html;
    const host = await listen((request, response) => {
      const isStyle = request.url === "/host.css";
      response.writeHead(200, {
        "content-type": isStyle ? "text/css" : "text/html",
        "content-security-policy": policy,
      });
      response.end(isStyle ? STYLES : html);
    });
    await use((body, options = "") => {
      html = `<!doctype html><link rel="stylesheet" href="/host.css"><script src="${site.url}embed.js" ${options}></script>${body}`;
      return page.goto(host.origin.replace("127.0.0.1", "localhost"));
    });
    host.close();
  },
});
