// Stands in for Vitest in the bundled tests. It collects them, and the thread runs those that it is asked for.
export { expect, vi } from "vitest";

let tests, hooks;

/** The tests of a file, each as a function that also runs the file's hooks. */
export async function collect(url) {
  [tests, hooks] = [[], { before: [], after: [] }];
  const { before, after } = hooks;
  await import(url);
  return tests.map((body) => async () => {
    for (const hook of before) await hook();
    try {
      await body();
    } finally {
      for (const hook of after) await hook();
    }
  });
}

function withTables(define) {
  const each = (rows) => (name, body) => {
    const spreads = rows.every(Array.isArray);
    for (const row of rows) define(name, () => (spreads ? body(...row) : body(row)));
  };
  return Object.assign(define, { each });
}

export const test = withTables((_, body) => tests.push(body));
export const describe = withTables((_, body) => body());
export const beforeEach = (hook) => hooks.before.push(hook);
export const afterEach = (hook) => hooks.after.push(hook);
