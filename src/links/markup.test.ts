import { expect, test } from "vitest";
import { embedHtml, markdownLink } from "./markup";

test.each([
  ["1 +\n  2", "[`1 + 2`](url)"],
  ['"](evil) <b>"', '[`"](evil) <b>"`](url)'],
  ['"`` <b> `"', '[``` "`` <b> `" ```](url)'],
  ["🙂".repeat(61), `[\`${"🙂".repeat(60)}…\`](url)`],
  [" ", "[Open in Fixity](url)"],
])("%j stays code in Markdown", (code, markdown) => {
  expect(markdownLink("url", code)).toBe(markdown);
});

test("embed HTML escapes markup, and has no blank line that would end it in Markdown", () => {
  expect(embedHtml("x.js", "dafny", 'a < b && "</code>"\n\n \n*c*', {})).toContain(
    "<code>a &lt; b &amp;&amp; &quot;&lt;/code&gt;&quot;&#10;&#10; \n*c*</code>",
  );
});

test("embed HTML carries the inputs as text", () => {
  expect(embedHtml("x.js", "dafny", "s", { s: '"<a>"', n: "-1" })).toContain(
    '<fixity-snippet language="dafny" inputs="s = &quot;&lt;a&gt;&quot;&#10;n = -1">',
  );
});
