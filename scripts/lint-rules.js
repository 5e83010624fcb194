// What the linter holds besides its `correctness` category. The rules on imports are in oxlint.config.js.

const setTo = (level) => (names) => Object.fromEntries(names.map((name) => [name, level]));
const errors = setTo("error");

export const FOR_ALL_CODE = errors([
  "no-array-constructor",
  "no-case-declarations",
  "no-empty",
  "no-fallthrough",
  "no-prototype-builtins",
  "no-regex-spaces",
  "no-unexpected-multiline",
  "no-useless-assignment",
  "no-var",
  "prefer-const",
  "prefer-rest-params",
  "prefer-spread",
  "preserve-caught-error",
  "typescript/ban-ts-comment",
  "typescript/no-empty-object-type",
  "typescript/no-explicit-any",
  "typescript/no-namespace",
  "typescript/no-require-imports",
  "typescript/no-unnecessary-type-constraint",
  "typescript/no-unsafe-function-type",
]);

/** Tests need no types, so these are for the source alone. */
export const FOR_SOURCE = {
  ...errors([
    "no-new-func",
    "no-useless-constructor",
    "typescript/no-deprecated",
    "typescript/no-dynamic-delete",
    "typescript/no-extraneous-class",
    "typescript/no-generated-empty-object-type",
    "typescript/no-invalid-void-type",
    "typescript/no-misused-promises",
    "typescript/no-mixed-enums",
    "typescript/no-non-null-asserted-nullish-coalescing",
    "typescript/no-non-null-assertion",
    "typescript/no-unnecessary-boolean-literal-compare",
    "typescript/no-unnecessary-template-expression",
    "typescript/no-unnecessary-type-arguments",
    "typescript/no-unnecessary-type-assertion",
    "typescript/no-unnecessary-type-conversion",
    "typescript/no-unnecessary-type-parameters",
    "typescript/no-unsafe-argument",
    "typescript/no-unsafe-assignment",
    "typescript/no-unsafe-call",
    "typescript/no-unsafe-class-instance-assignment",
    "typescript/no-unsafe-enum-assignment",
    "typescript/no-unsafe-enum-comparison",
    "typescript/no-unsafe-member-access",
    "typescript/no-unsafe-return",
    "typescript/only-throw-error",
    "typescript/prefer-literal-enum-member",
    "typescript/prefer-promise-reject-errors",
    "typescript/prefer-reduce-type-parameter",
    "typescript/prefer-return-this-type",
    "typescript/related-getter-setter-pairs",
    "typescript/require-await",
    "typescript/restrict-plus-operands",
    "typescript/unified-signatures",
    "typescript/use-unknown-in-catch-callback-variable",
  ]),
  "no-sequences": ["error", { allowInParentheses: false }],
  "typescript/explicit-function-return-type": ["error", { allowExpressions: true }],
  "typescript/no-unnecessary-condition": ["error", { allowConstantLoopConditions: true }],
  "typescript/return-await": ["error", "error-handling-correctness-only"],
  "typescript/switch-exhaustiveness-check": ["error", { considerDefaultExhaustiveForUnions: true }],
};

export const FOR_REACT = errors(["react/rules-of-hooks", "react/unsupported-syntax"]);

/** Where nothing is annotated, these would judge by wrong guesses at the types. */
export const FOR_TESTS = setTo("off")([
  "typescript/no-base-to-string",
  "typescript/no-misused-spread",
  "typescript/no-unsafe-unary-minus",
  "typescript/restrict-template-expressions",
  "typescript/unbound-method",
]);
