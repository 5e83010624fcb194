import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { enumeration, record, variant } from "../../languages/shape";
import { Candidates } from "./candidates";
import { constantsIn } from "./constants";
import { fieldText, inputText } from "./input-text";
import { Random } from "./random";
import { readSample } from "./reading";
import { write } from "./realise";
import { isWellFormed, keyOf, numberOf, originOf } from "./samples";
import { shrink } from "./shrinking";
import { ordered } from "./style";

const number = (more = {}) => ({ kind: "number", meaning: "quantity", write: String, ...more });
const list = (element, more = {}) => ({ kind: "list", element, write: (parts) => `[${parts}]`, ...more });
const form = (name, ...fields) => ({
  fields,
  write: (parts) => (parts.length > 0 ? `${name}(${parts})` : name),
});
const INT = number();
const TREE = variant(() => [form("Fork", TREE, INT, TREE), form("Tip")]);
const SHAPES = {
  int: INT,
  nat: number({ low: 0n }),
  negative: number({ high: -1n }),
  digit: number({ low: 2n, high: 9n }),
  byte: number({ low: -128n, high: 127n }),
  real: number({ scale: 1000n, write: (value) => String(Number(value) / 1000) }),
  bool: enumeration(["false", "true"]),
  char: number({
    meaning: "character",
    low: 0n,
    high: 255n,
    write: (code) => `'${String.fromCharCode(Number(code))}'`,
  }),
  seq: list(INT),
  pair: list(INT, { minLength: 2, maxLength: 2 }),
  set: list(number({ low: 0n, high: 3n }), { distinct: "elements" }),
  map: list(record(form("", number({ low: 0n, high: 2n }), INT)), { distinct: "keys" }),
  tree: TREE,
  option: { ...variant(() => [form("None"), form("Some", INT)]), isOptional: true },
  array: {
    kind: "reference",
    type: "array",
    target: list(INT),
    declare: (name, text) => `${name} := ${text};`,
  },
};
SHAPES.string = list(SHAPES.char, {
  write: (parts) => `"${parts.map((part) => part.slice(1, -1)).join("")}"`,
});

const tokens = (text) => text.split(" ").map((word) => ({ text: word }));
const texts = (samples) =>
  write(
    samples.map((_, index) => ({ name: `x${index}` })),
    samples,
  )
    .map(fieldText)
    .join(" ");
const read = (name, text) => readSample(SHAPES[name], text);

// prettier-ignore
test.each([
  ["int", " -12 ", "-12"], ["int", "1_000", "1000"], ["int", "1x", undefined], ["int", "x1", undefined],
  ["real", "-1.25", "-1.25"], ["real", "3", "3"],
  ["bool", "false", "false"], ["bool", "true", "true"], ["bool", "maybe", undefined], ["char", "'z'", "'z'"],
  ["seq", "[]", "[]"], ["seq", "[1, -2]", "[1,-2]"], ["seq", "multiset{1, 1}", "[1,1]"], ["seq", "[1, x]", undefined],
  ["seq", "[[1]]", undefined], ["seq", "[1] + [2]", undefined], ["seq", "- [1]", undefined],
  ["string", '"a,b"', '"a,b"'], ["string", '""', '""'], ["string", '"a\\n"', undefined], ["string", '"a" x', undefined],
  ["array", "[3]", "[3]"], ["array", "3", undefined], ["tree", "Tip", undefined],
])("as a value of %s, the solver's %j is %j", (name, text, expected) => {
  const sample = read(name, text);
  expect(sample && texts([sample])).toBe(expected);
});

test("the constants of a text are its numbers, characters and strings, each once", () => {
  expect(
    constantsIn(tokens(`x1 1x 12 12 0xFf 1_0 2.5 0.12345 'a' "ba" "\\n" "" 'b" ${"9".repeat(300)}`)),
  ).toEqual({
    numbers: [
      [12n, 0n],
      [255n, 0n],
      [10n, 0n],
      [2n, 500n],
      [0n, 123n],
    ].map(([whole, thousandths]) => ({ whole, thousandths })),
    characters: [97n, 98n],
    strings: [[97n], [98n, 97n]],
  });
});

// prettier-ignore
test.each([
  [" 1 ", "", "1"],
  ["a := 1; b := 2; a", "a := 1; b := 2;", "a"],
  ["(var x := 1; x)", "", "(var x := 1; x)"],
  ["f([{1}]); [x; y]", "f([{1}]);", "[x; y]"],
  ['"a;\\";" + [\';\', \'\\\'\']', "", '"a;\\";" + [\';\', \'\\\'\']'],
  ["s := \"(\"; c := '('; s", "s := \"(\"; c := '(';", "s"],
])("the field %j splits at its last outer `;`", (field, setUp, expression) => {
  expect(inputText(field)).toEqual({ setUp, expression });
  expect(fieldText({ setUp, expression })).toBe(field.trim());
});

// prettier-ignore
test.each([
  ["any", "[3,1,3,2]"], ["ascending", "[1,2,3,3]"], ["descending", "[3,3,2,1]"],
  ["strictly ascending", "[1,2,3,4]"], ["distinct", "[3,1,4,2]"],
])("in the order %j a list becomes %s", (order, expected) => {
  expect(texts([ordered(read("seq", "[3, 1, 3, 2]"), order)])).toBe(expected);
});

// prettier-ignore
test.each([["int", 0n], ["negative", -1n], ["digit", 2n], ["byte", 0n], ["char", 97n]])("the simplest %s is %s", (name, origin) => {
  expect(originOf(SHAPES[name])).toBe(origin);
});

// prettier-ignore
test.each([
  ["pair", "[1]", false], ["pair", "[1, 1]", true], ["pair", "[1, 2, 3]", false], ["set", "[1, 2]", true], ["set", "[1, 1]", false],
])("as a %s, %s is well-formed: %s", (name, text, expected) => {
  expect(isWellFormed([read(name, text)])).toBe(expected);
});

const sum = ({ parts }) => parts.reduce((total, { choice }) => total + choice, 0n);
const fork = (left, key, right) => ({ shape: TREE, choice: 0n, parts: [left, numberOf(INT, key), right] });
const TIP = { shape: TREE, choice: 1n, parts: [] };

// prettier-ignore
test.each([
  ["a number to the edge", [read("int", "1000")], ([x]) => x.choice > 37n, "38"],
  ["a negative number", [read("int", "-1000")], ([x]) => x.choice < -37n, "-38"],
  ["a sign away", [read("int", "-5")], ([x]) => x.choice * x.choice === 25n, "5"],
  ["a number to its bound", [read("digit", "9")], () => true, "2"],
  ["a fraction away", [read("real", "7.625")], ([x]) => x.choice >= 1500n, "2"],
  ["equal numbers together", [read("int", "90"), read("int", "90")], ([x, y]) => x.choice === y.choice && x.choice > 2n, "3 3"],
  ["a list to what matters", [read("seq", "[5, 6, 70, 8, 9]")], ([s]) => s.parts.some(({ choice }) => choice > 50n), "[51]"],
  ["a list no further than it may", [read("pair", "[5, 6]")], () => true, "[0,0]"],
  ["a set without repeats", [read("set", "[3, 2]")], ([s]) => s.parts.length === 2, "[0,1]"],
  ["a list and its length", [read("seq", "[4, 4, 4]"), read("int", "3")], ([s, n]) => s.parts.length === Number(n.choice) && sum(s) > 0n, "[1] 1"],
  ["two lists of one length", [read("seq", "[1, 2, 3]"), read("seq", "[1, 2, 4]")], ([s, t]) => s.parts.length === t.parts.length && sum(s) !== sum(t), "[0] [1]"],
  ["a list and an index", [read("seq", "[0, 0, 9, 0]"), read("int", "2")], ([s, i]) => s.parts[Number(i.choice)]?.choice === 9n, "[9] 0"],
  ["a tree to a part", [fork(fork(TIP, 7n, TIP), 1n, fork(TIP, 2n, TIP))], (inputs) => texts(inputs).includes("7"), "Fork(Tip,7,Tip)"],
  ["a tree to its simplest form", [fork(TIP, 7n, TIP)], () => true, "Tip"],
])("shrinking takes %s", (_, start, fails, expected) => {
  expect(texts(shrink(start, fails))).toBe(expected);
});

const sampleOf = (shape, choice, ...parts) => ({ shape, choice, parts });
const BAG = variant(() => [
  form("Full", SHAPES.pair, SHAPES.option),
  form("Shared", SHAPES.array),
  form("Deep", TREE),
  form("None"),
]);

// prettier-ignore
test.each([
  ["a number", [read("int", "-11")], "0 / 1 / -1 / 2 / 11 / -6 / -9 / -10 / -5"],
  ["a fraction", [read("real", "3.125")], "0 / 1 / -1 / 2 / 0.5 / -0.5 / 3 / 0.125 / 2.125"],
  ["a half", [read("real", "-1.5")], "0 / 1 / -1 / 0.5 / -0.5 / 1.5"],
  ["a letter", [read("char", "'f'")], "'a' / 'b' / '`' / 'c' / 'd' / 'e'"],
  ["numbers of each kind", [read("int", "4"), read("int", "-3"), read("bool", "true"), read("real", "0.004")], "0 -3 true 0.004 / 1 -3 true 0.004 / -1 -3 true 0.004 / 2 -3 true 0.004 / 3 -3 true 0.004 / 4 0 true 0.004 / 4 1 true 0.004 / 4 -1 true 0.004 / 4 2 true 0.004 / 4 3 true 0.004 / 4 -2 true 0.004 / 4 -3 false 0.004 / 4 -3 true 0 / 4 -3 true 1 / 4 -3 true -1 / 4 -3 true 2 / 4 -3 true 0.5 / 4 -3 true -0.5 / 0 -3 true 0 / 1 -3 true 0.001 / -1 -3 true -0.001 / 2 -3 true 0.002 / 3 -3 true 0.003 / 1000 -3 true 1 / -1000 -3 true -1 / 2000 -3 true 2 / 500 -3 true 0.5 / -500 -3 true -0.5 / 2 -1 true 0.004 / 3 -2 true 0.004"],
  ["a list", [read("seq", "[0, 1, 0, 0]")], "[0,1,0] / [0,0,0] / [1,0,0] / [] / [0,0] / [0,1] / [0,0,0,0]"],
  ["lists and indices", [read("seq", "[0, 0]"), read("seq", "[0]"), read("nat", "1"), read("nat", "2"), read("nat", "3")], "[0] [0] 1 2 3 / [0] [0] 1 1 3 / [0] [0] 0 1 3 / [0,0] [] 1 2 3 / [0,0] [] 0 2 3 / [] [0] 1 2 3 / [0,0] [0] 0 2 3 / [0,0] [0] 1 0 3 / [0,0] [0] 1 1 3 / [0,0] [0] 1 2 0 / [0,0] [0] 1 2 1 / [0,0] [0] 1 2 2 / [0,0] [0] 0 1 1 / [0,0] [0] 0 1 2"],
  ["a variant", [sampleOf(BAG, 3n)], "Full([0,0],None)"],
])("shrinking tries the boldest first: %s", (_, start, expected) => {
  const tried = [];
  shrink(start, (inputs) => tried.push(texts(inputs)) < 0);
  expect(tried.join(" / ")).toBe(expected);
});

test("shrinking gives up after 3,000 tries", () => {
  let tries = 0;
  shrink([read("seq", `[${Array(50).fill(2n ** 64n)}]`)], () => ++tries < 0);
  expect(tries).toBe(3000);
});

test("a reference inside an input is declared before it, and shared by its name", () => {
  const { array } = SHAPES;
  const inner = sampleOf(
    list(array),
    0n,
    read("array", "[2]"),
    sampleOf(array, 1n),
    read("array", "[3]"),
    sampleOf(array, 2n),
  );
  expect(texts([read("array", "[1]"), inner])).toBe(
    "[1] object1 := [2]; object2 := [3]; [object1,x0,object2,object1]",
  );
  expect([isWellFormed([inner]), isWellFormed([sampleOf(array, 1n)])]).toEqual([true, false]);
});

/** What a search would try, if it grew the inputs slowly and accepted those that `admits`. */
function candidatesFor(names, count, admits = () => true) {
  const shapes = names.split(" ").map((name) => SHAPES[name]);
  const candidates = new Candidates(shapes, constantsIn(tokens("7 40 2.5 'q' \"key\"")), new Random(1));
  const all = [];
  for (
    let inputs;
    all.length < count && (inputs = candidates.next(Math.floor((6 * all.length) / count)));
    all.push(inputs)
  ) {
    if (admits(inputs)) candidates.accept(inputs);
    else candidates.refuse(inputs, Number(inputs[0].choice > 0n));
  }
  return all;
}

test.each(Object.keys(SHAPES))("each candidate for %s is new, and well-formed", (name) => {
  const all = candidatesFor(`${name} ${name}`, 200);
  expect(all.filter((inputs) => !isWellFormed(inputs))).toEqual([]);
  expect(new Set(all.map(keyOf)).size).toBe(all.length);
});

// prettier-ignore
test.each([["bool bool", 4], ["digit", 8], ["digit bool", 16]])("the candidates for %s run out after all %i", (names, count) => {
  expect(candidatesFor(names, 100).length).toBe(count);
});

// A seed must give the same inputs everywhere. Each depends on all before it, so every tenth stands for ten.
// prettier-ignore
test.each([
  ["int nat negative", ["1 3 -1", "-1 1 -1", "5 255 -1", "7 4 -1", "8 2 -1", "40 23 -1", "1 2 -1"]],
  ["byte digit real", ["1 2 1", "2 5 1", "2 4 1", "39 4 40", "4 6 6", "3 9 4294967296", "7 2 1"]],
  ["string char", ["\"q\" 'y'", "\"c\" 'b'", "\"\" 'c'", "\"0by\" 'b'", "\"kqjky\" 'e'", "\"aadad\" 'q'", "\"ekxyy\" 'y'"]],
  ["seq int", ["[1] 0", "[3,1] 0", "[2147483648] 4294967297", "[-18446744073709551616,-6,257] -4294967296", "[40,0] 0", "[5,5,-6] 6", "[4,4,4,4,3] -2"]],
  ["set map pair", ["[0] [(0,0)] [1,1]", "[3] [(2,1)] [1,3]", "[0] [(0,0),(2,1)] [5,0]", "[2] [(1,7)] [1,6]", "[0,1] [(1,0)] [1,1]", "[0,1] [(0,0),(2,0)] [0,1]", "[] [(2,0)] [-4,-1]"]],
  ["tree option", ["Tip Some(3)", "Tip Some(0)", "Fork(Fork(Tip,4,Tip),40,Tip) Some(1)", "Fork(Fork(Tip,-256,Tip),-256,Fork(Tip,-256,Tip)) None", "Tip Some(9)", "Fork(Tip,6,Fork(Fork(Tip,40,Tip),10,Fork(Tip,2,Tip))) Some(6)", "Fork(Fork(Fork(Tip,100,Tip),255,Fork(Tip,1001,Tip)),65535,Fork(Tip,2147483649,Fork(Tip,2147483649,Tip))) Some(11)"]],
  ["array array", ["[] [1]", "[0,1] [0,2]", "[1,5] [18446744073709551616,5]", "[18446744073709551615,3] x0", "[3,8,9,10] []", "[65536,1] [0,0]", "[0,0,0] [3,0,2]"]],
])("a seed fixes the candidates for %s", (names, expected) => {
  const isRare = (inputs) => texts(inputs).length % 5 === 0;
  const tenths = (all) => all.filter((_, index) => index % 10 === 9).map(texts);
  expect([...tenths(candidatesFor(names, 60)), tenths(candidatesFor(names, 150, isRare)).at(-1)]).toEqual(expected);
});

// The same for rare turns, which show only in many inputs.
// prettier-ignore
test.each([
  ["int nat negative byte", "fa15da98"], ["real digit bool", "685e6243"], ["string char string", "c204528f"], ["seq seq int", "365dd3cf"],
  ["set map pair", "3889961b"], ["tree option tree", "18691af4"], ["array array int array", "93c1bcaa"],
])("the first 400 candidates for %s have the digest %s", (names, expected) => {
  const all = candidatesFor(names, 400, (inputs) => texts(inputs).length % 7 === 0);
  expect(createHash("sha1").update(all.map(texts).join("\n")).digest("hex").slice(0, 8)).toBe(expected);
});
