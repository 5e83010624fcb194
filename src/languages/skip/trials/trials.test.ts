import { expect, test } from "vitest";
import { tried } from "../../../testing/trials";

test.each([
  ["fun f(x: Int, _b: Bool, _c: Char, _y: Float): Int { «x» }", /^f\(\d, (true|false), '\w', \d\.\d+\)$/],
  ["fun f{s: String, _p: (Int, Int)}: String { «s» }", /^f\{s => "\w{3}", _p => \(\d, \d\)\}$/],
  [
    "fun f<T>(_a: Array<T>, _m: Map<Int, T>, _s: Sequence<T>): Int { «1» }",
    /^f\(Array\[\d, \d, \d\], Map\[\d => \d.*\], Array\[.*\]\)$/,
  ],
  ["fun f(v: mutable Vector<Int>): void { «v.push(1)» }", /^v = mutable Vector\[\d, \d, \d\];\nf\(v\)$/],
  ["fun f(o: ?Int): Int { o match { | None() -> 0 | Some(x) -> «x» } }", /^f\(Some\(\d\)\)$/],
  ["fun f(g: Int -> Int): Int { «g(1)» }", /^f\(\(.\) ~> .*\)$/],
  [
    "base class T { children = Leaf() | Node(T, Int) fun f(): Int | Leaf() -> 0 | Node(_, x) -> «x» }",
    /^\(Node\(.*\)\)\.f\(\)$/,
  ],
  ["module M; class P{x: Int} { static fun f(p: P): Int { «p.x» } }", /^M\.P::f\(M\.P\{x => \d\}\)$/],
  ["module M; private fun f(): Int { «1» } module end;", /^module M;\nM\.f\(\)$/],
])("%s", async (source, call) => {
  const run = await tried("skip", source);
  expect(run.call || run.ending.reason).toMatch(call);
  expect(run.ending.is).toBe("returned");
});

test("each statement of a loop has its visits, and each round its variables", async () => {
  const run = await tried("skip", "fun f(v: Array<Int>): Int { s = 0; for (x in v) { «!s = s + x» }; s }", {
    v: "Array[4, 5]",
  });
  expect(run.expressions.map(({ count }) => count)).toEqual([1, 1, 2, 1]);
  expect(run.rounds.at(-1).rounds.map(({ variables }) => variables.join(" "))).toEqual([
    "s,0 x,4",
    "s,4 x,5",
  ]);
});

test("a mutable input is shown as the call has left it", async () => {
  const run = await tried("skip", "fun f(v: mutable Vector<Int>): void { «v.push(1)» }", {
    v: "mutable Vector[7]",
  });
  expect(run.ending.changes).toBe("v = mutable Vector[7, 1]");
});
