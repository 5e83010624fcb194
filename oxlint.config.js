import { readdirSync } from "node:fs";
import { defineConfig } from "oxlint";
import { FOR_ALL_CODE, FOR_REACT, FOR_SOURCE, FOR_TESTS } from "./scripts/lint-rules.js";

const TESTS = ["**/*.test.{ts,tsx}", "e2e/**"];

const foldersIn = (path) =>
  readdirSync(new URL(path, import.meta.url), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name);

/** What each folder of `src/` may import. `types` lists the folders from which it may take types alone. */
const LAYERS = {
  syntax: { code: [] },
  machine: { code: ["syntax"] },
  solver: { code: ["syntax"] },
  languages: { code: ["syntax", "machine", "solver"] },
  analysis: { code: ["syntax", "machine", "solver", "languages"] },
  worker: { code: ["analysis", "solver", "syntax"], types: ["languages"] },
  drawing: { code: ["worker"], types: ["syntax", "languages", "analysis"] },
  testing: { code: ["analysis", "languages", "solver"], types: ["syntax"] },
  links: { code: [] },
  files: { code: [] },
  offline: { code: [] },
  app: { code: ["worker", "drawing", "links", "files"], types: ["syntax", "languages", "analysis", "embed"] },
  embed: { code: ["links"] },
  cli: { code: ["analysis", "drawing", "files", "links", "solver", "syntax"] },
};

/** The folders that a language may have. Each may import only from those before it. */
const PHASES = [
  "syntax",
  "ir",
  "values",
  "runtime-checks",
  "scopes",
  "library",
  "check",
  "navigation",
  "run",
  "trials",
  "prove",
];

function bannedLayers(path, { code, types = [] }, strangers = []) {
  const [folder] = path.split("/");
  const banned = [
    ...foldersIn("src").filter((name) => name !== folder && !code.includes(name)),
    ...strangers,
  ];
  return banned.map((name) => ({
    regex: `^(\\.\\./)+(languages/)?${name}(/|$)`,
    allowTypeImports: types.includes(name),
    message: `See docs/architecture.md for what ${path}/ may import.`,
  }));
}

function forbidImports(files, patterns) {
  return { files: [files], excludeFiles: TESTS, rules: { "no-restricted-imports": ["error", { patterns }] } };
}

/** A language imports no other, and its phases import in one direction. */
function languageRules(name, others) {
  const root = `src/languages/${name}`;
  const layer = bannedLayers(`languages/${name}`, LAYERS.languages, others);
  const phases = foldersIn(root).flatMap((phase) => {
    if (!PHASES.includes(phase)) throw new Error(`${root}/${phase} has no place in PHASES.`);
    const later = PHASES.slice(PHASES.indexOf(phase) + 1).join("|");
    const message = `${phase}/ may import only from the phases before it. See docs/architecture.md.`;
    return (later ? [1, 2] : []).map((depth) =>
      forbidImports(`${root}/${phase}/${"*/".repeat(depth - 1)}*.ts`, [
        ...layer,
        { regex: `^(\\.\\./){${depth}}(${later})(/|$)`, message },
      ]),
    );
  });
  return [forbidImports(`${root}/**`, layer), ...phases];
}

const languages = foldersIn("src/languages");

export default defineConfig({
  plugins: ["typescript", "react"],
  options: { typeAware: true, denyWarnings: true },
  categories: { correctness: "error" },
  // That rule does not see the use of a private method on another instance.
  rules: { ...FOR_ALL_CODE, "no-unused-private-class-members": "off" },
  overrides: [
    { files: ["src/**/*.{ts,tsx}", "bench/**/*.ts"], excludeFiles: TESTS, rules: FOR_SOURCE },
    { files: ["src/app/**"], rules: FOR_REACT },
    { files: TESTS, rules: FOR_TESTS },
    { files: ["*.js", "scripts/**/*.js"], env: { node: true }, rules: { "no-undef": "error" } },
    ...Object.entries(LAYERS).map(([folder, layer]) =>
      forbidImports(`src/${folder}/**`, bannedLayers(folder, layer)),
    ),
    ...languages.flatMap((name) =>
      languageRules(
        name,
        languages.filter((other) => other !== name),
      ),
    ),
  ],
});
