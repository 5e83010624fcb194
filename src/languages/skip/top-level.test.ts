import { expect, test, vi } from "vitest";
import { analyze } from "../../analysis";
import { Pipeline } from "../../analysis/pipeline";
import { frontEnd } from ".";
import { Checker } from "./check/checker";

const run = (source: string, inputs = {}) => analyze(source, { language: "skip", inputs });
const errorsIn = ({ diagnostics }) =>
  diagnostics.filter(({ severity }) => severity === "error").map(({ kind, line }) => `${kind} ${line}`);
const answers = ({ results }) => results.map(({ value, reason }) => value ?? reason);

// prettier-ignore
test.each([
  // Statements
  ["a = 2; b: Int = a * a;\n!a = a + b;\na", ["6"]],
  ["(a, b) = (1, 2);\n(!a, !b) = (b, a);\n(a, b)", ["(2, 1)"]],
  ["v = mutable Vector[];\nfor (n in Range(0, 3)) v.push(n);\nv.size()", ["3"]],
  ["  a = 1;\n  if (a > 0) {\n    !a = 5\n  };\n  a\n  -3", ["5", "-3"]],
  ["a = 1\na + 1\na = true\na", ["void", "2", "void", "true"]],
  ["a = 1;\na + 1;", ["2"]],
  ["n = 0;\nbump = () -> !n = n + 1;\nbump(); bump();\nn", ["2"]],
  ["!sum = 0;\nArray[1, 2].each(n -> !sum = sum + n);\nsum", ["3"]],
  ["a = 1;\nif (a > 0) return a;\n!a = 2;\na", ["1"]],
  ["a = await async 1;\na", ["1"]],
  ["a = 1;\nassert(a > 0);\ninvariant(a < 2, \"small\");", ["true", "true"]],
  ["fun assert(_: Bool): void { void }\nassert(false);\n1", ["1"]],
  // Free names
  ["a = b + 1;\nc = 2;\na\nc", ["`a` is not known: `b` has no value", "2"]],
  ["a = 1;\nif (a > 0) break void;\n!a = 2;\na", [expect.stringContaining("`a` is not known")]],
  ["this.size() > 0", ["`this` has no value"]],
  ["Tree(1).size\n(1 : Itn)\nM.Leaf()\nstatic::k", ["`Tree` is not declared", "`Itn` is not declared", "`M.Leaf` is not declared", "`static` is not declared"]],
  ["x + 1 == \"a1\"\nf(1) + f(\"a\")", ["`x` has no value", "`f` has no value"]],
  // Elisions
  ["1 + …\n1 + 2 ...\nVector[1, …]\nfalse && …", [...Array(3).fill("Something is left out"), "false"]],
  ["a = 1;\nb = …;\na", ["1"]],
  ["a = 1;\nif (a > 0) …;\na", ["`a` is not known: Something is left out"]],
  ["fun f(a: Int, …): Int { a + b }\nf(1, 2, 3)", ["Some parameters of `f` are left out"]],
  ["fun f(unused: Int): Int {\n  …\n  !sum = 1;\n  sum\n}\nf(…)", ["Something is left out"]],
  ["…\nfun f(): Int { g() }\nf()", ["`g` is not declared"]],
  ["class P(x: Int) uses Show { … }\nP(1).x\nP(1).y", ["1", "`y` may be among what `P` leaves out"]],
  ["base class B { overridable fun f(): Int { 1 } }\nclass C() extends B { … }\nC().f()", ["`f` may be among what `C` leaves out"]],
  ["fun f(): mutable Iterator<Int> { while (false) … }\nf()", ["Something is left out"]],
  ["base class B {…}\nclass C{y: Int} extends B\nC{x => 1, y => 2}", ["Some fields of `C` may be left out"]],
  ["xs match { | List.Cons(_, rest) -> List.Cons(1, rest) | _ -> List[] }", ["`xs` has no value"]],
  ["{ a = 1 … a }\n(1, 2) match { | (…, b) -> b }\nList.Cons(1, List[]) match { | List.Cons(…, t) -> t }", Array(3).fill("Something is left out")],
  ["class Q{…}\nQ{z => 1}", ["Some fields of `Q` may be left out"]],
  ["base class B { children = A() | … }\nfun f(b: B): Int { b match { | A() -> 1 | _ -> 2 } }\nf(A())", ["1"]],
  ["fun f(n: Int): Int { n match {\n  | 0 -> 1\n  …\n} }\nf(0)\nf(1)", ["1", "Something is left out"]],
  ["(Some(1) : ?Int) match { | None() -> 0 | Some(…) -> n }", ["`n` has no value"]],
])("%j gives %j", async (source, expected) => {
  const report = await run(source);
  expect(errorsIn(report)).toEqual([]);
  expect(answers(report)).toEqual(expected);
});

// prettier-ignore
test.each([
  ["a = 1;\na = 2;", "type 2"],
  ["a = 1;\n!a = true;", "type 2"],
  ["1 + 2;\n3", "type 1"],
  ["a = 1;\nf = () ~> a;\n!a = 2;", "type 2"],
  ["f(1 + true)", "type 1"],
  ["x + 1 > 0 && x", "type 1"],
  ["fun f(n: Int): Int { n }\nf(x) > 0 && x", "type 2"],
  ["fun f(): Thing { 1 }", "type 1"],
  ["base class B { children = A() | … }\nfun f(): Int { g() }", "type 2"],
  ["fun f(): Int { 1 + … + g }", "type 1"],
  ["() -> break 1", "type 1"],
  ["assert(1);", "type 1"],
  ["a = 0;\nassert(a > 0);", "runtime 2"],
])("%j is an error", async (source, error) => {
  expect(new Set(errorsIn(await run(source)))).toEqual(new Set([error]));
});

// prettier-ignore
test.each([
  ["a = 1; b = 2;\n!a = 1 / 0;\na\nb", [undefined, "2"]],
  ["v = mutable Vector[1]; w = v;\nw.push(1 / 0);\nv", [undefined]],
  ["v = mutable Vector[1];\nid(v).push(1 / 0);\nv", [undefined]],
  ["v = mutable Vector[1];\n_ = v[1];\nv.size()", ["1"]],
  ["v = Vector[mutable Ref(1)];\nv.each(r -> r.set(1 / 0));\nv", [undefined]],
  ["n = 0; get = () -> n;\n!n = 1 / 0;\nget()", [undefined]],
  ["n = 0; set = k -> !n = k;\nset(1 / 0);\nn", [undefined]],
  ["a = 1; b = 2;\na += 1;\na\nb", [undefined, "2"]],
  ["v = mutable Vector[1];\nprint_raw(`${v}${1 / 0}`);\nv.size()", ["1"]],
  ["v = mutable Vector[1];\nprint_string({ _ = 1 / 0; 1 }); assertEqual(v, v);\nv.size()", ["1"]],
  ["v = mutable Vector[1];\nfor (n in v) _ = n / 0;\nv.size()", ["1"]],
  ["v = mutable Vector[1];\n_ = v.size() / 0;\nv.size()", ["1"]],
  ["v = mutable Vector[1];\nv![0] = 1 / 0;\nv.size()", [undefined]],
  ["v = mutable Vector[1];\nfun f(_: mutable Vector<Int>): Int { 1 }\n_ = f(v) / 0;\nv.size()", [undefined]],
  ["r = mutable Ref(1);\n_ = r.value / 0;\nr.value", ["1"]],
  ["r = mutable Ref(1);\nr.!value = 1 / 0;\nr.value", [undefined]],
  ["r = mutable Ref(mutable Ref(1));\nr.value.set(1 / 0);\nr.value.value", [undefined]],
  ["t = (1, 2);\n!t.i0 = 1 / 0;\nt", [undefined]],
  ["n = 0; get = () -> n;\n!n = 1 / 0;\n!n = 2;\nn", ["2"]],
  ["a = 1;\nfor (n in 1 2) {\n  !a = n\n}\na", [undefined]],
])("in %j a failure hides what depends on it", async (source, values) => {
  expect((await run(source)).results.map(({ value }) => value)).toEqual(values);
});

// prettier-ignore
test.each([
  ["x + 1", { x: "\"a\"" }, "\"a1\""],
  ["n = v.size();\nv.push(n);\nv", { v: "mutable Vector[5]" }, "mutable Vector[5, 1]"],
  ["x: Float;\nx * x", { x: "1.5" }, "2.25"],
  ["this.i0", { this: "(1, 2)" }, "1"],
  ["times = n -> n * k;\nm = times(k);\nm", { k: "3" }, "9"],
  ["o match { | Some(n) -> n | None() -> 0 }", { o: "None()" }, "0"],
  ["x + 1", { x: "true" }, "The value entered for `x` has an error: `Bool` has no operator `+`"],
  ["y = x;\ny * 2.0", { x: "1" }, expect.stringContaining("The value entered for `x` has an error")],
])("%j with %j", async (source, inputs, answer) => {
  const report = await run(source, inputs);
  expect(errorsIn(report)).toEqual([]);
  expect(answers(report)).toEqual([answer]);
});

// prettier-ignore
test.each([
  ["x + 1", undefined, ["x: Int, guessed"]],
  ["1 + x", "Int", ["x: Int"]],
  ["x > 0", "Bool", ["x: Int, guessed"]],
  ["a && b", "Bool", ["a: Bool", "b: Bool"]],
  ["Some(x)", undefined, ["x: undefined, guessed"]],
  ["-x", undefined, ["x: Int, guessed"]],
  ["!x", "Bool", ["x: Bool, guessed"]],
  ["x * 1.5", undefined, ["x: Float, guessed"]],
  ["x + true", undefined, ["x: String, guessed"]],
  ["x.shl(1)", undefined, ["x: Int, guessed"]],
  ["x.size()", undefined, ["x: undefined, guessed"]],
  ["x is Some _", "Bool", ["x: ?_, guessed"]],
  ["x is (1, 'a')", "Bool", ["x: (Int, Char), guessed"]],
  ["f(1) && f(2)", "Bool", ["f: (Int) -> Bool, guessed"]],
  ["x + 1 == \"a\"", "Bool", ["x: undefined, guessed"]],
])("%s shows no guess as a fact", (source, type, variables) => {
  const [result] = new Pipeline(frontEnd, source).finish().snapshot().results;
  expect(result.type).toBe(type);
  expect(result.variables.map((one) => `${one.name}: ${one.type}${one.guessed ? ", guessed" : ""}`)).toEqual(variables);
});

test("declaring a free variable does not read it", async () => {
  const report = await run("x: Int;\nx + 1");
  expect(report.diagnostics).toEqual([]);
  expect(answers(report)).toEqual(["`x` has no value"]);
});

test("a crash costs only its own declaration or step", async () => {
  const { declare } = Checker.prototype;
  const spy = vi.spyOn(Checker.prototype, "declare").mockImplementation(function (name, ...rest) {
    if (name.text === "boom") throw new Error("planted");
    return declare.call(this, name, ...rest);
  });
  const report = await run(
    "fun f(boom: Int): Int { boom }\nfun g(): Int { 1 }\nf(1)\n{ boom = 1; boom }\ng()",
  );
  spy.mockRestore();
  expect(errorsIn(report)).toEqual(["unsupported 1", "unsupported 4"]);
  expect(report.results.map(({ value }) => value)).toEqual([undefined, undefined, "1"]);
});
