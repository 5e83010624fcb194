import type { Example } from "../profile";

export const EXAMPLES: Example[] = [
  {
    title: "Three surprises",
    source: `// && binds tighter than ==>, so the right side never runs.
false && true ==> true && false

// Division rounds so that the remainder is never negative.
-7 / 2

// else takes everything to its right.
2 * if true then 1 else 3 + 4
`,
  },
];
