import { expect, test } from "vitest";
import { definitionAt, membersAt } from "../../../testing/navigation";

// prettier-ignore
test.each([
  ["fun twice(n: Int): Int { n * 2 }\n‸twice(1)", "fun twice(n: Int): Int @ twice(n:"],
  ["fun f(n: Int): Int { m = n; ‸m }", "m: Int @ m = n"],
  ["fun f{low: Int}: Int { low }\nf{‸low => 1}", "low: Int @ low: In"],
  ["class P(x: Int) { fun get(): Int { this.‸x } }", "x: Int @ x: In"],
  ["base class A { fun f(): Int; } class B() extends A { fun f(): Int { 1 } }\nB().‸f()", "fun f(): Int @ f():"],
  ["class P() { static fun make(): P { P() } }\nP::‸make()", "static fun make(): P @ make():"],
  ["base class S { children = Dot() | Box(w: Int) }\nfun f(s: S): Int { s match { | ‸Box(w) -> w | Dot() -> 0 } }", "Box(w: Int) @ Box(w:"],
  ["class T()\nfun f<T: Show>(x: ‸T): T { x }", "T: Show @ T: Sh"],
  ["Vector[1].‸map(x -> x)", "readonly fun map<U>(f: T -> U): Vector<U>"],
  ["Math.‸sqrt(2.0)", "fun sqrt(Float): Float"],
  ["‸Some(1)", "Some(value: T)"],
  ["‸free + 1", "nothing"],
])("the definition in %j", async (marked, expected) => {
  expect(await definitionAt("skip", marked)).toBe(expected);
});

// prettier-ignore
test.each([
  ["class P(x: Int, private y: Int) { fun get(): Int { 1 } static fun make(): Int { 1 } }\nfun f(p: P): Int {\n  p.‸\n}", "x get"],
  ["class P(private y: Int) { fun get(): Int { this.‸ } }", "y get"],
  ["class P() { fun get(): Int { 1 } static fun make(): Int { 1 } }\nP::‸", "make"],
  ["module M;\nfun f(): Int { 1 }\nprivate fun g(): Int { 1 }\nmodule end;\nM.‸", "f"],
  ["free.‸", ""],
  ["// a.‸", "no place for a member"],
])("the members in %j", async (marked, expected) => {
  expect(await membersAt("skip", marked)).toBe(expected);
});
