import { expect, test } from "vitest";
import { Assembler } from "./assembler";
import { Budget } from "./budget";
import { Code, newProbe } from "./code";
import { fail } from "./fault";
import { add, subtract } from "./integer";
import { LIMITS } from "./limits";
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
  const budget = new Budget({ ...LIMITS, stepsPerCheck: 500_000 });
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

test("a watcher can tell two calls of one function apart", () => {
  const calls = [];
  const inner = new Assembler(new Code("inner", AT));
  inner.constant(1);
  for (let count = 0; count < 2; count++) inner.record({ ...newProbe(), watch: (call) => calls.push(call) });
  inner.return();
  run((code) => [1, 2].forEach(() => code.call(inner.code, 0, AT)));
  expect(calls.map((call) => calls.indexOf(call))).toEqual([0, 0, 2, 2]);
});

const SUM = { start: 2, end: 3 };

test.each([
  ["the operator", SUM],
  ["another place", { start: 4, end: 5 }],
])("a check of a sum is blamed on %s", (_, at) => {
  const checked = (a) =>
    run((code) => {
      code.constant(a);
      code.constant(1);
      code.binary(add, SUM, "add");
      code.check(0, 9, (value) => fail(String(value)), at);
    });
  expect(checked(8)).toEqual({ value: 9 });
  expect(checked(9).fault).toMatchObject({ message: "10", details: { at } });
});

test.each([true, false])("the check of a result holds for the branch taken on %s", (condition) => {
  const { fault } = run((code) => {
    code.constant(10);
    const ten = code.save();
    code.constant(condition);
    code.choose(
      () => code.load(ten),
      () => code.load(ten),
    );
    code.check(0, 9, (value) => fail(String(value)), SUM);
  });
  expect(fault).toMatchObject({ message: "10", details: { at: SUM } });
});

test("code that was never finished gives no value", () => {
  expect(run((code) => code.call(new Code("inner", AT), 0, AT)).fault.kind).toBe("unsupported");
});

test("a comparison does not take over a check", () => {
  const ending = run((code) => {
    code.constant(1);
    code.constant(0);
    code.binary((a, b) => a < b, SUM, "less");
    code.check(1, 1, (value) => fail(String(value)), SUM);
  });
  expect(ending.fault.message).toBe("false");
});

/** Applies a primitive to a variable and a constant, for which the machine has instructions of their own. */
function withConstant(name, primitive, a, b, after = () => {}) {
  return run((code) => {
    code.constant(a);
    code.load(code.save());
    code.constant(b);
    code.binary(primitive, SUM, name);
    after(code);
  }).value;
}

const OPERANDS = [-(2 ** 30), -1, 0, 1, 2 ** 30 - 1, 2 ** 53 - 1, 2n ** 64n];

test.each(
  Object.entries({
    less: (a, b) => a < b,
    atMost: (a, b) => a <= b,
    greater: (a, b) => a > b,
    atLeast: (a, b) => a >= b,
    equal: (a, b) => a === b,
    unequal: (a, b) => a !== b,
  }),
)("a jump on %s agrees with the primitive", (name, primitive) => {
  const jumpsOn = (outcome) => (code) => {
    const jumped = code.jumpIf(outcome);
    code.constant(!outcome);
    code.return();
    code.place(jumped);
    code.constant(outcome);
  };
  for (const a of OPERANDS)
    for (const b of OPERANDS)
      for (const outcome of [true, false])
        expect(withConstant(name, primitive, a, b, jumpsOn(outcome))).toBe(primitive(a, b));
});

test.each(Object.entries({ add, subtract }))(
  "to %s a constant agrees with the primitive",
  (name, primitive) => {
    for (const a of OPERANDS)
      for (const b of OPERANDS) expect(withConstant(name, primitive, a, b)).toBe(primitive(a, b));
  },
);
