import { expect, test } from "vitest";
import { Assembler } from "./assembler";
import { Budget } from "./budget";
import { Code } from "./code";
import { Machine } from "./machine";

const AT = { start: 0, end: 1 };

function run(write, budget = new Budget()) {
  const code = new Assembler(new Code("main", AT));
  write(code);
  code.return();
  const machine = new Machine(code.code, budget);
  for (;;) {
    // An odd slice makes it pause in the middle of everything.
    const ending = machine.run(7919);
    if (ending) return ending;
  }
}

function failing(kind, details) {
  const code = new Assembler(new Code("inner", AT));
  code.fault(kind, "no", { start: 5, end: 6 }, details);
  return code.code;
}

test("a fault names its place and the calls under way", () => {
  const { fault } = run((code) => code.call(failing("runtime"), 0, { start: 2, end: 3 }));
  expect(fault).toMatchObject({
    details: { at: { start: 5 } },
    calls: [{ name: "inner", at: { start: 2 } }],
  });
});

test("an exception unwinds to its handler and leaves the stack as it was", () => {
  const ending = run((code) => {
    code.constant(1);
    const caught = code.try();
    code.constant("left behind");
    code.call(failing("runtime", { exception: 41 }), 0, AT);
    code.place(caught);
    code.binary((one, fault) => one + fault.details.exception);
  });
  expect(ending).toEqual({ value: 42 });
});

test("an endless check is skipped at no cost to the program", () => {
  const budget = new Budget();
  const ending = run(
    (code) => code.attempt(AT, () => code.jump(code.place()), { otherwise: () => code.constant("skipped") }),
    budget,
  );
  expect(ending).toEqual({ value: "skipped" });
  expect([...budget.skipped.keys()]).toEqual([AT]);
  expect(budget.progress).toBeLessThan(0.001);
});

test("a check that fails still fails the run", () => {
  expect(run((code) => code.attempt(AT, () => code.call(failing("runtime"), 0, AT))).fault.kind).toBe(
    "runtime",
  );
});
