import { expect, test } from "vitest";
import { analyze } from "../../../analysis";

const run = (source: string) => analyze(source, { language: "skip" });

// prettier-ignore
test.each([
  // List
  ["(List[1, 2], List.Cons(1, List.Nil()), List<Int>[], List::of(1), List[1, 2].toString())", "(List[1, 2], List[1], List[], List[1], \"List[1, 2]\")"],
  ["mutable List.Cons(1, mutable List.Nil())", "mutable List.Cons(1, mutable List.Nil())"],
  ["List[4, 5, 6] match { | List.Cons(n, rest) -> (n, rest.size()) | List.Nil() -> (0, 0) }", "(4, 2)"],
  ["{ l = List[4, 5, 6]; (l.getHead(), l.getTail(), l.getNth(2), l.last(), l.contains(5), l.isEmpty()) }", "(4, List[5, 6], 6, 6, true, false)"],
  ["{ l = List<Int>[]; (l.maybeHead(), l.maybeTail(), l.maybeLast(), l.isEmpty()) }", "(None(), None(), None(), true)"],
  ["(List[1, 2].concat(List[3]), List[1, 2].revAppend(List[3]), List[1, 2].reversed())", "(List[1, 2, 3], List[2, 1, 3], List[2, 1])"],
  ["(List[5, 6].mapWithIndex((at, n) -> at * n), List[1, 2].filter(n -> n > 1), List[Some(1), None()].filterNone(), List[List[1], List[2]].flatten())", "(List[0, 6], List[2], List[1], List[1, 2])"],
  ["(List[1, 2].foldl((s, n) -> s + n, \"\"), List[1, 2].foldr((n, s) -> s + n, \"\"))", "(\"12\", \"21\")"],
  ["(List[1, 2, 3].partition(n -> n != 2), List[1, 2].split(-1), List[1, 2].takeAndDrop(-1), List[1, 2].split(1))", "((List[1, 3], List[2]), (List[], List[1, 2]), (List[1, 2], List[]), (List[1], List[2]))"],
  ["{ s = \"\"; l = List::tabulate(3, n -> { !s = s + n; n }); (l, s) }", "(List[0, 1, 2], \"210\")"],
  ["(List[1] == List[1], List[1] != List[1, 1], List[1, 9] < List[2], List[] < List[0], Set[List[1], List[1]].size())", "(true, true, true, true, 1)"],
  // Math
  ["(Math.abs(-3), Math.abs(-1.5), Math.abs(-0.0), Math.abs(Int::min))", "(3, 1.5, -0.0, -9223372036854775808)"],
  ["Array[2.5, -2.5, -0.4, 0.49999999999999994].map(Math.round)", "Array[3.0, -3.0, -0.0, 0.0]"],
  ["(Math.floor(-1.5), Math.ceil(-1.5), Math.sqrt(9.0), Math.sqrt(-1.0), Math.pow(2.0, 3.0), Math.pow(1.0, Float::nan))", "(-2.0, -1.0, 3.0, Float::nan, 8.0, 1.0)"],
  ["(Math.sin(0.0), Math.cos(0.0), Math.asin(1.0) * 2.0 == Math.PI, Math.acos(1.0))", "(0.0, 1.0, true, 0.0)"],
  ["module alias M = Math;\nM.abs(-1)", "1"],
  // Sorting
  ["(Vector[9, 2, 5].sorted(), Array[\"b\", \"a\"].sorted(), List[2, 1].sorted(), Set[2, 1].sorted(), Vector<Int>[].sorted())", "(Vector[2, 5, 9], Array[\"a\", \"b\"], List[1, 2], Vector[1, 2], Vector[])"],
  ["Vector[1, 3, 2].sorted((a, b) ~> b.compare(a))", "Vector[3, 2, 1]"],
  ["Vector[21, 10, 20, 11, 22].sortedBy(n ~> n / 10)", "Vector[10, 11, 21, 20, 22]"],
  ["Vector[1, 2].sortedBy(n ~> Orderable.create(n, (a, b) ~> b.compare(a)))", "Vector[2, 1]"],
  ["{ v = mutable Vector[3, 1, 2]; v.sort(); up = freeze(v); v.sortBy(n ~> -n); (up, freeze(v)) }", "(Vector[1, 2, 3], Vector[3, 2, 1])"],
  ["(Range(0, 3).max(), Range(0, 0).min(), Array[10, 11, 5].maxBy(n ~> n / 10), Array[1, 2].minBy(_ ~> 0))", "(Some(2), None(), Some(10), Some(1))"],
  // Other collections
  ["(Vector[1, 2, 3].slice(-2), Array[1, 2, 3].slice(1, -1), Array[1].take(-1), Vector[1, 2].drop(1), Range(0, 5).drop(3))", "(Vector[2, 3], Array[2], Array[], Vector[2], Vector[3, 4])"],
  ["(Set[1, 2].map(_ -> 0), Map[1 => 2].any((k, v) -> k < v), Map[1 => 2, 3 => 4].reduce((sum, k, v) -> sum + k * v, 0))", "(Vector[0, 0], true, 14)"],
  ["(Box(1).map(n -> n + 1), Null().default(2), Box(1) == Null())", "(Box(2), 2, false)"],
  // Assertions
  ["{ assertEqual(1, 1); assertNotEqual(1, 2); assertTrue(true); assertFalse(false); assertEqualOption(Some(1), Some(1)) }", "void"],
  ["{ assertThrows(() -> 1 / 0); assertDoesNotThrow(() -> 1) }", "void"],
])("%s", async (source, value) => {
  const { results, diagnostics } = await run(source);
  expect(diagnostics).toEqual([]);
  expect(results[0]?.value).toBe(value);
});

// prettier-ignore
test.each([
  ["assertEqual(1, 2)", "AssertionFailure: values are not equal expected: 2 actual: 1"],
  ["assertNotEqual(1, 1)", "AssertionFailure: values are equal expected: 1 actual: 1"],
  ["assertTrue(false)", "AssertionFailure: values are not equal expected: true actual: false"],
  ["assertEqualOption(Some(1), None())", "AssertionFailure: values are not equal expected: None actual: Some(1)"],
  ["assertThrows(() -> 1)", "AssertionFailure: expected an exception, but none were thrown expected: an exception actual: no exception"],
  ["assertDoesNotThrow(() -> 1 / 0)", "AssertionFailure: an exception was thrown expected: no exception actual: Division by zero"],
  ["List[1].getNth(1)", "Out of bounds"],
  ["List<Int>[].getHead()", "Invariant violation: An empty list has no head"],
  ["Vector[1].take(-1)", "Invariant violation: A count cannot be -1"],
  ["debug(() -> 1)", "Fixity does not know what `debug` prints for `() -> 1`"],
])("%s fails", async (source, message) => {
  const { diagnostics } = await run(source);
  expect(diagnostics.map((one) => one.message.split("\n")[0])).toEqual([message]);
});

const word = (length: number) => `"${"a".repeat(length)}"`;

// prettier-ignore
test.each([
  ["(void, 0.1, \"é\\n\", 'c', mutable Vector[None()])", "(void, 0.10000000000000001, \"\\u00e9\\n\", Char(99, \"c\"), Vector[None()])"],
  ["Map[P{x => 1} => List[Set[2]]]", "Map[P{x => 1} => List[Set[2]]]"],
  [`Some(${word(72)})`, `Some(${word(72)})`],
  [`Some(${word(73)})`, `Some(\n  ${word(73)},\n)`],
  [`(Some(${word(69)}), Some(${word(70)}))`, `(\n  Some(${word(69)}),\n  Some(\n    ${word(70)},\n  ),\n)`],
  ["Array::fill(600, Some(1))", `Array[\n${"  Some(\n    1,\n  ),\n".repeat(600)}]`],
])("debug prints %s", async (source, text) => {
  expect((await run(`class P{x: Int} uses Hashable, Equality\ndebug(${source})`)).output).toBe(`${text}\n`);
});
