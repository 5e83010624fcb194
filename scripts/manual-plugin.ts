import { readdirSync, readFileSync } from "node:fs";
import MarkdownIt from "markdown-it";
import type { Plugin } from "vite";

const FOLDER = "manual";

/** Serves docs/ as pages of the site, so that the manual is wherever the playground is, offline too. */
export function manual(): Plugin {
  return {
    name: "manual",
    configureServer(server) {
      server.middlewares.use(`/${FOLDER}`, ({ url = "" }, response, next) => {
        const page = pages().get(url.slice(1));
        if (page === undefined) next();
        else response.setHeader("Content-Type", "text/html").end(page);
      });
    },
    generateBundle() {
      for (const [name, source] of pages())
        this.emitFile({ type: "asset", fileName: `${FOLDER}/${name}`, source });
    },
  };
}

/** The HTML of each page, by its file name. */
function pages(): Map<string, string> {
  const documents = readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => {
      const text = readFileSync(`docs/${name}`, "utf8");
      return { name: name.replace(/md$/, "html"), title: /^# (.*)/.exec(text)?.[1] ?? name, text };
    });
  const links = documents.map(({ name, title }) => `<a href="${name}">${title}</a>`).join("\n");
  return new Map(documents.map(({ name, title, text }) => [name, page(title, links, htmlOf(text))]));
}

function htmlOf(markdown: string): string {
  const html = new MarkdownIt({ html: true }).render(markdown);
  return html
    .replace(/href="([\w-]+)\.md/g, 'href="$1.html')
    .replace(
      /<h([23])>(.*)<\/h\1>/g,
      (_, rank: string, title: string) => `<h${rank} id="${anchorOf(title)}">${title}</h${rank}>`,
    )
    .replace(/<(pre|table)>/g, '<$1 tabindex="0">');
}

/** As GitHub makes it, so that a link works in both places. */
function anchorOf(title: string): string {
  return title
    .toLowerCase()
    .replace(/<[^>]*>|&[#\w]+;|[^\w -]/g, "")
    .replaceAll(" ", "-");
}

function page(title: string, links: string, body: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · Fixity</title>
<link rel="icon" href="../icon.svg">
<link rel="stylesheet" href="../manual.css">
<header><a href="../">Fixity</a></header>
<main>
${body}</main>
<nav aria-label="The manual">
${links}
</nav>
</html>
`;
}
