import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import { readdirSync } from "node:fs";
import tseslint from "typescript-eslint";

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
  testing: { code: ["analysis", "solver"], types: ["syntax"] },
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
  return {
    files: [files],
    ignores: TESTS,
    rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
  };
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

export default defineConfig(
  { ignores: ["dist", "test-results", "playwright-report"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ["src/**/*.{ts,tsx}", "bench/**/*.ts"],
    ignores: TESTS,
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-confusing-void-expression": "off",
      "@typescript-eslint/no-unnecessary-condition": ["error", { allowConstantLoopConditions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/switch-exhaustiveness-check": [
        "error",
        { considerDefaultExhaustiveForUnions: true },
      ],
      "no-eval": "error",
      "no-sequences": ["error", { allowInParentheses: false }],
      "no-restricted-syntax": [
        "error",
        {
          selector: "ReturnStatement > UnaryExpression[operator='void']",
          message: "Call it, and then return.",
        },
      ],
      "no-new-func": "error",
    },
  },
  { files: ["src/app/**"], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ["*.js", "scripts/**"],
    languageOptions: { globals: { URL: true, process: true, console: true } },
  },
  Object.entries(LAYERS).map(([folder, layer]) =>
    forbidImports(`src/${folder}/**`, bannedLayers(folder, layer)),
  ),
  languages.flatMap((name) =>
    languageRules(
      name,
      languages.filter((other) => other !== name),
    ),
  ),
);
