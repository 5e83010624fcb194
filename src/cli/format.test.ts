import { expect, test } from "vitest";
import { analyze } from "../analysis";
import { formatDiagnostics, printable, reportAsJson } from "./format";

const parse = (source) => analyze(source, { language: "dafny", until: "parse" });

test("the JSON is the library's report", async () => {
  const report = await parse('f(1, "}") + [2]\n3 +');
  expect(JSON.parse(reportAsJson(report))).toEqual(report);
});

test("a tree too deep for JSON.stringify is written too", () => {
  let tree = { kind: "leaf", children: [] };
  for (let depth = 0; depth < 50_000; depth++) tree = { kind: "node", children: [tree] };
  expect(reportAsJson({ tree, output: "" }).match(/"node"/g)).toHaveLength(50_000);
});

test("carets stand under their place, after a tab and in a long line", async () => {
  const source = `${"1 + ".repeat(100)}\t* 2`;
  const [text] = formatDiagnostics({ name: "a.dfy", source }, (await parse(source)).diagnostics);
  const [heading, code, carets] = text.split("\n");
  expect(heading).toMatch(/^a\.dfy:1:402: error: /);
  expect(code.length).toBeLessThan(80);
  expect(carets.indexOf("\t^")).toBe(code.indexOf("\t*"));
});

test("a user's text cannot command the terminal", () => {
  expect(printable("a\x1b[2J\tb\n")).toBe("a\ufffd[2J\tb\n");
});
