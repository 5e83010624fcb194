import { expect, test } from "vitest";
import { analyze } from "../../../analysis";

const parse = (source: string) => analyze(source, { language: "skip", until: "parse" });

// prettier-ignore
test.each([
  ["a + b * c - d", "(a + (b * c)) - d"],
  ["-a * b", "(-a) * b"],
  ["!a == b < c", "(!a) == (b < c)"],
  ["a || b && c |> f |> g", "((a || (b && c)) |> f) |> g"],
  ["-7.shr(a)", "-7.shr(a)"],
  ["await a.f() + b", "(await a.f()) + b"],
  ["a < b > (c)", "(a < b) > c"],
  ["a < Int::max && b > c", "(a < Int::max) && (b > c)"],
  ["f<Int>(a) < b", "f<Int>(a) < b"],
  ["a * b match { | _ -> c } * d", "(a * (b match { | _ -> c })) * d"],
  ["-a is Some _ || b", "((-a) is Some _) || b"],
  ["a match | _ -> b + c", "a match | _ -> (b + c)"],
  ["a + b with {x => c} with {y}", "((a + b) with {x => c}) with {y}"],
  ["if (a) { b } else { c } + d", "if (a) { b } else ({ c } + d)"],
  ["if (a) if (b) c else d", "if (a) (if (b) c else d)"],
  ["a + b -> b * c", "a + (b -> (b * c))"],
  ["{a, b} ~> a + b", "{a, b} ~> (a + b)"],
  ["a || throw b && c", "a || (throw (b && c))"],
  ["try { a } catch { | _ -> b } + c * d", "try { a } catch { | _ -> b } + (c * d)"],
  ["{ (!a.b, c) = d + e; !f =. g() + h }", "{ (!a.b, c) = (d + e); !f =. (g() + h) }"],
  ["`a${b + c * d}`", "`a${(b + (c * d))}`"],
])("%s groups as %s", async (source, grouped) => {
  const { results, diagnostics } = await parse(source);
  expect(diagnostics).toEqual([]);
  expect(results.map((result) => result.grouped)).toEqual([grouped]);
});

// prettier-ignore
test.each([
  ["((a * b)) + (c)", "a * b + c"],
  ["(a match | _ -> b) + c", "(a match | _ -> b) + c"],
  ["(A < B) > (c)", "(A < B) > c"],
  ["if (a) (if (b) c) else d", "if (a) (if (b) c) else d"],
])("%s needs only %s", async (source, minimal) => {
  expect((await parse(source)).results[0]?.minimal).toBe(minimal);
});

// prettier-ignore
test.each([
  ["1 + 2\n-3\n(4)\n  + 5\n* 2", ["1 + 2", "-3", "(4)\n  + 5\n* 2"]],
  ["if (a) 1\nelse 2\nb\nmatch { | _ -> 3 }", ["if (a) 1\nelse 2", "b\nmatch { | _ -> 3 }"]],
  ["class A()\n(1, 2)\nbase class B\n{ 1 }", ["(1, 2)", "{ 1 }"]],
  ["class A() uses Show\n{\n  fun toString(): String { \"\" }\n}\nA()", ["A()"]],
  ["class(1)\nmutable Vector[1]\ntype\nvalue\nclass A()", ["class(1)", "mutable Vector[1]", "type", "value"]],
])("%j has its own expressions", async (source, texts) => {
  const { results, diagnostics } = await parse(source);
  expect(diagnostics).toEqual([]);
  expect(results.map(({ start, end }) => source.slice(start, end))).toEqual(texts);
});

// prettier-ignore
test.each([
  ["1 +", "Expected an expression after `+`, but found the end of the text"],
  ["if a 1 else 2", "Expected `(` after `if`, but found `a`"],
  ["a match { | ", "Expected a pattern, but found the end of the text"],
  ["`a${1", "Expected `}` to close `${`, but found the end of the text"],
  ["a << 2", "Skip has no operator `<<`"],
  ["a ? b : c", "Skip has no operator `?`"],
  ["a.!b", "`a.!b` marks a place to assign to, so `=` must follow"],
  ["!!a = 1", "`!!a` cannot be bound or assigned"],
  ["a is Some(b)", "A pattern after `is` or `as` cannot bind `b`"],
  ["(a: Int, b) -> a", "Either all the parameters of a lambda have types, or none has"],
  ["Map[1 => 2, 3]", "Either every item has the form `key => value`, or none has"],
  ["\"\\udc00\"", "`\\udc00` is not a Unicode character"],
  ["static fun f(): void { void }", "A function cannot be `static`"],
  ["class A() { private", "Expected a member of the class, but found the end of the text"],
  ["module A; module B;", "Modules cannot nest: `module end;` comes first"],
])("%s gives one message", async (source, message) => {
  const { diagnostics } = await parse(source);
  expect(diagnostics.map((one) => one.message.split("\n")[0])).toEqual([message]);
});

// prettier-ignore
test.each([
  ["f(a = 1)", "f(a == 1)"],
  ["a === b", "a == b"],
  ["v.map(a => a)", "v.map(a -> a)"],
  ["[1, 2]", "Vector[1, 2]"],
  ["{ var a = 1; a }", "{ a = 1; a }"],
  ["{ a = 1\n  a }", "{ a = 1;\n  a }"],
  ["{ if (a) 1; else 2 }", "{ if (a) 1 else 2 }"],
  ["a.b = 1", "!a.b = 1"],
  ["class A(mutable b: Int)\na.b = 1", "class A(mutable b: Int)\na.!b = 1"],
  ["fun f() { 1 }", "fun f(): Int { 1 }"],
  ["fun f(): unit { void }", "fun f(): void { void }"],
  ["v[0] = 1", "v![0] = 1"],
  ["a with {b} == c", "(a with {b}) == c"],
  ["{}", "{ void }"],
  ["'ab'", "\"ab\""],
  ["9223372036854775809", "9223372036854775809.0"],
  ["fun f(a: int): Int { a }", "fun f(a: Int): Int { a }"],
  ["fun f() { void }", "fun f(): void { void }"],
])("%j is repaired to %j", async (source, repaired) => {
  const { diagnostics } = await parse(source);
  expect(diagnostics).toHaveLength(1);
  const { start, end, text } = diagnostics[0].fixes[0];
  expect(source.slice(0, start) + text + source.slice(end)).toBe(repaired);
  expect((await parse(repaired)).diagnostics).toEqual([]);
});

test("a form that only the spec has still runs, with a warning", async () => {
  const { results, diagnostics } = await analyze("1 match { | n -> (n, 2) }.i1", { language: "skip" });
  expect(diagnostics.map(({ severity }) => severity)).toEqual(["warning"]);
  expect(results[0]?.value).toBe("2");
});

test("a broken function does not hide what follows", async () => {
  const source = "fun f(): Int { 1 + }\nfun g(): Int { 2 }\ng()\nf()";
  const { results, diagnostics } = await analyze(source, { language: "skip" });
  expect(diagnostics.map(({ kind, line }) => [kind, line])).toEqual([["syntax", 1]]);
  expect(results.map(({ outcome }) => outcome)).toEqual(["value", "error"]);
});
