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
  worker: { code: ["analysis", "solver"], types: ["syntax", "languages"] },
  testing: { code: ["analysis", "solver"] },
  links: { code: [] },
  files: { code: [] },
  offline: { code: [] },
  app: { code: ["worker", "links", "files"], types: ["syntax", "languages", "analysis", "embed"] },
  embed: { code: ["links"] },
  cli: { code: ["analysis", "files", "links", "solver", "syntax"] },
};

function restrict(path, { code, types = [] }, strangers = []) {
  const [folder] = path.split("/");
  const banned = [
    ...foldersIn("src").filter((name) => name !== folder && !code.includes(name)),
    ...strangers,
  ];
  const patterns = banned.map((name) => ({
    regex: `^(\\.\\./)+(languages/)?${name}(/|$)`,
    allowTypeImports: types.includes(name),
    message: `See docs/architecture.md for what ${path}/ may import.`,
  }));
  return {
    files: [`src/${path}/**`],
    ignores: TESTS,
    rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
  };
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
      "no-new-func": "error",
    },
  },
  { files: ["src/app/**"], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ["*.js", "scripts/**"],
    languageOptions: { globals: { URL: true, process: true, console: true } },
  },
  Object.entries(LAYERS).map(([folder, layer]) => restrict(folder, layer)),
  languages.map((name) =>
    restrict(
      `languages/${name}`,
      LAYERS.languages,
      languages.filter((other) => other !== name),
    ),
  ),
);
