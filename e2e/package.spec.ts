import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { expect, playground, test } from "./fixtures";

let project;
const command = () => join(project, "node_modules/fixity/dist/lib/cli.js");
const node = (args, input?) =>
  spawnSync(process.execPath, args, { cwd: project, input, env: {}, encoding: "utf8" });
const fixity = (args, input?) => node([command(), ...args], input);

// The dependencies are packed from node_modules too, so that the install needs no network.
test.beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), "fixity-"));
  const npm = (args, cwd?) =>
    execFileSync("npm", args, { cwd, encoding: "utf8", stdio: "pipe" }).trim().split("\n");
  const folders = npm(["ls", "--omit=dev", "--all", "--parseable"]);
  const archives = folders.map((folder) =>
    npm(["pack", "--ignore-scripts", "--pack-destination", project, folder]).at(-1),
  );
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  npm(["install", "--offline", "--no-audit", ...archives.map((name) => `./${name}`)], project);
});

test.afterAll(() => rmSync(project, { recursive: true }));

test("the library works, with types and without browser packages", () => {
  const program = `import { analyze } from "fixity";
    const { results } = await analyze("-7 / 2", { language: "dafny" });
    console.log(results[0]?.value);`;
  expect(node(["--input-type=module", "-e", program]).stdout).toBe("-4\n");

  writeFileSync(join(project, "use.ts"), `${program}\nconst wrong: number = results[0]!.grouped;`);
  const { stdout } = node([
    resolve("node_modules/typescript/bin/tsc"),
    "--noEmit",
    "--strict",
    "--module",
    "nodenext",
    "use.ts",
  ]);
  expect(stdout.trim()).toMatch(/^use\.ts\(4,7\): .*'string' is not assignable to type 'number'\.$/);
  expect(
    ["react", "monaco-editor", "zustand"].filter((name) => existsSync(join(project, "node_modules", name))),
  ).toEqual([]);
});

test("fixity eval takes text, standard input or a file", () => {
  const expected = { status: 0, stdout: "(-7) / 2\n  = -4 : int\n", stderr: "" };
  writeFileSync(join(project, "a.dfy"), "\ufeff-7 / 2\r\n", "utf16le");
  expect(fixity(["eval", "-e", "-7 / 2"])).toMatchObject(expected);
  expect(fixity(["eval", "--language", "dafny"], "-7 / 2")).toMatchObject(expected);
  expect(fixity(["eval", "a.dfy"])).toMatchObject(expected);
  expect(JSON.parse(fixity(["eval", "--json", "a.dfy"]).stdout).results).toMatchObject([{ value: "-4" }]);
});

test("fixity eval shows an error in its line, goes on, and exits 1", () => {
  const { status, stdout, stderr } = fixity(["eval", "-e", "true && false || true\n1 + 1"]);
  expect(status).toBe(1);
  expect(stdout).toContain("= 2");
  expect(stderr).toContain("<text>:1:15: error: ");
  expect(stderr).toContain("  1 | true && false || true\n    |               ^^\n");
});

test("fixity eval gives free names their inputs", () => {
  const args = [
    "eval",
    "-l",
    "b3",
    "-e",
    "ensures n == old n + k",
    "--input",
    "n=3",
    "--input",
    "old(n) = 1",
  ];
  expect(fixity(args).stdout).toContain("unknown: `k` has no value");
  expect(fixity([...args, "--input=k=1 + 1"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("= true"),
  });
});

test("fixity says so when the disk is full", () => {
  // Only Linux has a device that is always full.
  if (!existsSync("/dev/full")) return;
  const stdio = ["ignore", openSync("/dev/full", "w"), "pipe"];
  expect(
    spawnSync(process.execPath, [command(), "eval", "-e", "1"], { stdio, env: {}, encoding: "utf8" }),
  ).toMatchObject({
    status: 2,
    stderr: "fixity: The output could not be written: the disk is full.\n",
  });
});

test("the library and the command prove", () => {
  const program = `import { prove } from "fixity";
    const { claims } = await prove("x + 1 > x", { language: "dafny" });
    console.log(claims[0].verdict);`;
  expect(node(["--input-type=module", "-e", program]).stdout).toBe("proved\n");
  expect(fixity(["prove", "-e", "x + 1 > x\nx != 3"])).toMatchObject({
    status: 1,
    stdout: "<text>:1:1: proved: x + 1 > x\n<text>:2:1: refuted: x != 3\n  counterexample: x = 3\n",
  });
  const contract = "function F(n: nat): int ensures F(n) > 0 { n }\nrequires x > 0\nassert x >= 1;";
  expect(fixity(["prove", "-e", contract])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/assumed: x > 0\n.*proved: x >= 1\n1 postcondition is left out/),
  });
  expect(fixity(["prove", "--contracts", "-e", contract])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("refuted: F(n) > 0\n  counterexample: n = 0"),
  });
  const { status, stdout } = fixity(["prove", "--json", "--longer"], "x + 1 > x");
  expect([status, JSON.parse(stdout).claims]).toEqual([0, [{ start: 0, end: 9, verdict: "proved" }]]);
  expect(fixity(["prove", "-e", "1 +"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("error"),
  });
});

test("fixity answers --help and --version, and names the cause of a misuse", () => {
  expect(execFileSync(join(project, "node_modules/.bin/fixity"), ["--help"]).toString()).toContain(
    "fixity eval",
  );
  expect(fixity(["--version"]).stdout.trim()).toBe(JSON.parse(readFileSync("package.json")).version);
  for (const [args, cause] of [
    [["evaluate"], 'no command "evaluate"'],
    [["eval", "missing.dfy"], 'no file "missing.dfy"'],
    [["eval", "package.json"], "cannot tell the language"],
    [["eval", "-l", "cobol", "-e", "1"], 'no language "cobol"'],
    [["eval", "--jsno"], "--jsno"],
    [["eval", "-e", "x", "--input", "x"], "--input takes NAME=TEXT"],
    [["eval", "-e", "x", "--input", "x=1", "--input", "x=2"], "gives x twice"],
    [["prove", "-e", "x", "--input", "x=1"], "--input does not go"],
    [["--port", "http"], "takes a number"],
    [["export"], "needs a folder"],
  ]) {
    expect(fixity(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(cause) });
  }
});

test("fixity export writes the site, but not over someone else's", async ({ app, site }) => {
  for (let round = 0; round < 2; round++) expect(fixity(["export", "out/site"]).status).toBe(0);
  site.folder = join(project, "out/site");
  await app.open("6 * 7");
  await expect(app.value).toHaveText("42");

  mkdirSync(join(project, "blog"));
  writeFileSync(join(project, "blog/index.html"), "mine");
  expect(fixity(["export", "blog"]).status).toBe(2);
  expect(readFileSync(join(project, "blog/index.html"), "utf8")).toBe("mine");
});

test("fixity serves the playground on loopback, and outlives a file that disappears", async ({ page }) => {
  const server = spawn(process.execPath, [command(), "--port", "0"], { env: {} });
  try {
    const [line] = await once(server.stdout, "data");
    const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(line);
    rmSync(join(project, "node_modules/fixity/dist/site/demo.css"));
    const [[complaint], { status }] = await Promise.all([
      once(server.stderr, "data"),
      fetch(`${url}demo.css`),
    ]);
    expect([status, String(complaint)]).toEqual([404, expect.stringContaining("demo.css has gone")]);

    const app = playground(page, url);
    await app.open("6 * 7");
    await expect(app.value).toHaveText("42");
  } finally {
    server.kill();
  }
});
