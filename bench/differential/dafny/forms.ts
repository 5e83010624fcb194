import { ENDLESS, type Form, forms, type Grammar, ILLEGAL, infix, PRIMARY } from "../generate";

const [
  DECREASES,
  EQUIVALENCE,
  IMPLICATION,
  LOGIC,
  RELATION,
  SHIFT,
  SUM,
  PRODUCT,
  BITWISE,
  CONVERSION,
  PREFIX,
] = [0.5, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10] as const;

const prelude = String.raw`
datatype Shape = Dot | Circle(r: int) | Rect(w: int, h: int)
datatype Option<T> = None | Some(value: T) {
  predicate IsFailure() { None? }
  function PropagateFailure<U>(): Option<U> { None }
  function Extract(): T requires Some? { value }
}
datatype Outcome = Pass | Fail {
  predicate IsFailure() { Fail? }
  function PropagateFailure(): Option<int> { None }
}
codatatype Stream = More(head: int, tail: Stream)
newtype Byte = b: int | 0 <= b < 256
type Even = n: int | n % 2 == 0
class Cell {
  var v: int
  constructor (a: int) ensures v == a { v := a; }
  function Plus(n: int): int reads this { this.v + n }
}
const seven: int := 7
function From(n: int): Stream { More(n, From(n + 1)) }
function Half(n: int): int requires n >= 0 { n / 2 }
function Scale(n: int, factor: int := 2): int { n * factor }
function Check(p: bool): Outcome { if p then Pass else Fail }
function Id<T>(x: T): T { x }
greatest predicate Positive(s: Stream) { s.head > 0 && Positive(s.tail) }
lemma Note(n: int) requires n != 0 {}`;

/** How Dafny spells the types that holes name. */
const SPELLING = {
  bool: "bool",
  int: "int",
  real: "real",
  char: "char",
  bv8: "bv8",
  Byte: "Byte",
  string: "string",
  seq: "seq<int>",
  set: "set<int>",
  multiset: "multiset<int>",
  map: "map<int, int>",
  pair: "(int, bool)",
  Shape: "Shape",
  Option: "Option<int>",
};
const TYPES = Object.keys(SPELLING);

/** For operators that do not mix with others of their level. */
const unmixed = (type: string, level: number, operators: string, left = type, right = left): Form[] =>
  infix(type, level, operators, `${left}^${level + 1}`, right);

const relations = (operators: string, left: string, right = left): Form[] =>
  unmixed("bool", RELATION, operators, left, right);

const literals = [
  ...forms("bool", PRIMARY, "true", "false"),
  ...forms("int", PRIMARY, "0", "1", "2", "3", "5", "seven", "0x1F", "1_000", "18446744073709551616"),
  ...forms("int", PREFIX, "-1", "-7"),
  ...forms("small", PRIMARY, "0", "1", "2", "3"),
  ...forms("real", PRIMARY, "0.0", "0.5", "2.0", "7.25", "1_0.1", "1.5e2", "3.", ".5"),
  ...forms("real", PREFIX, "-2.5"),
  ...forms("char", PRIMARY, "'a'", "'Z'", "'0'", String.raw`'\n'`, String.raw`'\''`, String.raw`'\U{1F600}'`),
  ...forms("bv8", CONVERSION, "0 as bv8", "3 as bv8", "0x80 as bv8", "255 as bv8"),
  ...forms("bv8", PRIMARY, "6"),
  ...forms("Byte", CONVERSION, "0 as Byte", "9 as Byte", "200 as Byte"),
  ...forms("Byte", PRIMARY, "2"),
  ...forms("string", PRIMARY, '""', '"ab"', '"abc"', String.raw`"\t\\"`, '@"a""\\"'),
  ...forms("seq", PRIMARY, "[1, 2, 3]", "[3, 0, 3, -4]", "[1, 2]", "[5][1..]"),
  ...forms("set", PRIMARY, "{1, 2, 3}", "{0, 2}", "{1}"),
  ...forms("multiset", PRIMARY, "multiset{1, 1, 2}", "multiset{1}", "multiset{0, 2, 3}"),
  ...forms("map", PRIMARY, "map[0 := 5, 1 := 5, 2 := 0]", "map[1 := 2, 3 := 1]"),
  ...forms("iset", PRIMARY, "iset{1, 2}", "iset{0}"),
  ...forms("imap", PRIMARY, "imap[0 := 1, 1 := 3]"),
  ...forms("pair", PRIMARY, "(1, true)", "(0, false)"),
  ...forms("Shape", PRIMARY, "Dot", "Shape.Circle(2)", "Rect(2, 3)"),
  ...forms("Option", PRIMARY, "Some(1)", "Option<int>.None"),
  ...forms("Stream", PRIMARY, "From(0)", "From(1)"),
  ...forms("function", PRIMARY, "Id<int>"),
  ...forms("function", ENDLESS, "(n: int) => n + 1"),
];

const logic = [
  ...infix("bool", EQUIVALENCE, "<==>"),
  ...unmixed("bool", IMPLICATION, "==> <=="),
  ...forms("bool", IMPLICATION, "$bool^3 ==> $bool^3 ==> $bool", "$bool^3 <== $bool^3 <== $bool"),
  ...unmixed("bool", LOGIC, "&& ||"),
  ...forms("bool", LOGIC, "&& $bool^4 && $bool", "|| $bool^4 || $bool^4 || $bool"),
  ...forms("bool", PREFIX, "!$bool^10"),
  ...[...TYPES, "iset", "imap"].flatMap((type) => relations("== !=", type)),
  ...["int", "real", "char", "bv8", "Byte", "set", "multiset"].flatMap((type) =>
    relations("< <= > >=", type),
  ),
  ...["seq", "string", "iset"].flatMap((type) => relations("< <=", type)),
  ...["seq", "set", "multiset", "map", "iset", "imap"].flatMap((type) => relations("in !in", "int", type)),
  ...["set", "multiset"].flatMap((type) => relations("!!", type)),
  ...relations("==#[$small] !=#[$small]", "Stream"),
  ...forms("bool", RELATION, "$int^5 <= $int^5 < $int", "$int^5 > $int^5 == $int^5 >= $int"),
  ...forms("bool", RELATION, "$int^5 < $int^5 != $int", "$set^5 !! $set^5 !! $set", "$char^5 in $string"),
  ...forms("bool", DECREASES, "$int^1 decreases to $int", "$set^1 nonincreases to $set"),
  ...forms("bool", PRIMARY, "($int^1, $bool^1 decreases to $int^1, $bool^1)", "Positive#[$small]($Stream)"),
];

const numbers = [
  ...["int", "real", "bv8", "Byte"].flatMap((type) => [
    ...infix(type, SUM, "+ -"),
    ...infix(type, PRODUCT, type === "real" ? "* /" : "* / %"),
    ...forms(type, PREFIX, `-$${type}^10`),
  ]),
  ...infix("char", SUM, "+ -"),
  ...unmixed("bv8", BITWISE, "& | ^"),
  ...infix("bv8", SHIFT, "<< >>", "bv8", "int"),
  ...infix("bv8", SHIFT, "<< >>"),
  ...forms("bv8", PREFIX, "!$bv8^10"),
  ...forms("bv8", PRIMARY, "($bv8^9 as bv8).RotateLeft($int)", "(3 as bv8 + $bv8^7).RotateRight($small)"),
  ...forms("int", PRIMARY, "$real.Floor"),
  ...forms("int", CONVERSION, "$real as int", "$char as int", "$bv8 as int", "$Byte as int"),
  ...forms("int", CONVERSION, "$int as nat", "$int as Even", "$bv8 as bv4 as int", "$int as ORDINAL as int"),
  ...forms("real", CONVERSION, "$int as real", "$Byte as real"),
  ...forms("char", CONVERSION, "$int as char", "$bv8 as char"),
  ...forms("bv8", CONVERSION, "$int as bv8", "$char as bv8", "$Byte as bv8", "($bv8^9 as bv64 * 3) as bv8"),
  ...forms("Byte", CONVERSION, "$int as Byte", "$real as Byte", "$bv8 as Byte"),
  ...forms("bool", CONVERSION, "$int is nat", "$int is Even", "$int is Byte"),
  ...forms("bool", PRIMARY, "($small^9 as ORDINAL).IsLimit", "($small^9 as ORDINAL + 1).IsSucc"),
];

const collections = [
  ...["seq", "string", "set", "multiset", "map"].flatMap((type) => [
    ...forms("int", PRIMARY, `|$${type}^1|`),
    ...infix(type, SUM, "+"),
  ]),
  ...["set", "multiset", "iset"].flatMap((type) => [...infix(type, SUM, "-"), ...infix(type, PRODUCT, "*")]),
  ...["seq", "string"].flatMap((type) =>
    forms(type, PRIMARY, `$${type}[$small..$int]`, `$${type}[$int..]`, `$${type}[..$small]`, `$${type}[..]`),
  ),
  ...forms("int", PRIMARY, "$seq[$int]", "$seq[$small]", "$map[$int]", "$multiset[$int]", "$imap[$small]"),
  ...forms("char", PRIMARY, "$string[$small]"),
  ...forms("string", PRIMARY, "[$char, $char]", "$string[$small := $char]"),
  ...forms(
    "seq",
    PRIMARY,
    "[$int]",
    "[$int, $int, $int]",
    "$seq[$small := $int]",
    "seq($small, i => $int<i>)",
  ),
  ...forms(
    "seq",
    PRIMARY,
    "$seq[$small:$small][1]",
    "$seq[$small:][1]",
    "($seq^6 + [])",
    "seq<int>($int^1 % 3, $function)",
  ),
  ...forms("set", PRIMARY, "{$int, $int}", "$map.Keys", "$map.Values", "($set^6 + {})"),
  ...forms("multiset", PRIMARY, "multiset{$int, $int}", "multiset($seq)", "multiset($set)"),
  ...forms("multiset", PRIMARY, "$multiset[$int := $small - 1]"),
  ...forms("map", PRIMARY, "map[$int := $int, $small := $int]", "$map[$int := $int]", "(map[] + $map^7)"),
  ...infix("map", SUM, "-", "map", "set"),
  ...forms("bool", RELATION, "($int, $int) in $map^20.Items", "$set^5 in {$set, $set}"),
  ...forms("iset", PRIMARY, "iset{$int, $int}", "$imap.Keys"),
  ...forms("imap", PRIMARY, "imap[$small := $int]", "$imap[$int := $int]"),
];

const binders = [
  ...forms("bool", ENDLESS, "forall i | 0 <= i < $small^5 :: $bool<i>", "exists i <- $seq^9 :: $bool<i>"),
  ...forms("bool", ENDLESS, "forall i: int :: i in $set^5 ==> $bool^2<i>", "exists p: bool :: $bool<p>"),
  ...forms("bool", ENDLESS, "exists i: nat, j <- $set^9 | i < 3 :: $bool<i,j>"),
  ...forms("set", ENDLESS, "set i <- $seq^9 | $bool^1<i>", "set i | -1 <= i <= $small^5 :: $int<i>"),
  ...forms("set", ENDLESS, "set i <- $set^9, j <- $multiset^9 :: $int<i,j>"),
  ...forms("iset", ENDLESS, "iset i: int | i % 2 == 0", "iset i <- $set^9 :: $int<i>"),
  ...forms("map", ENDLESS, "map i <- $set^9 :: $int<i>", "map i | 0 <= i < 3 :: $int<i> := $int<i>"),
  ...forms("imap", ENDLESS, "imap i: int | i >= 0 :: $int<i>"),
  ...forms("int", ENDLESS, "var i, j := $int^1, $int^1; $int<i,j>", "var (i, p) := $pair^1; $int<i,p>"),
  ...forms("int", ENDLESS, "var Rect(i, _) := $Shape^1; $int<i>", "var i: nat := $int^1; $int<i>"),
  ...forms("int", ENDLESS, "var i: int :| i in {$small}; $int<i>", "ghost var i := $int^1; $int"),
  ...forms("int", ENDLESS, "if i: int :| i in {$small} && $bool^4<i> then $int<i> else $int"),
  ...forms("Option", ENDLESS, "var i :- $Option^1; Some($int<i>)", ":- Check($bool); $Option"),
  ...forms("bool", ENDLESS, "forall i <- $set^9 {:trigger Id(i)} :: Id(i) < $int<i>"),
];

const datatypes = [
  ...forms("pair", PRIMARY, "($int, $bool)", "(1 := $bool, 0 := $int)", "$pair.(0 := $int)"),
  ...forms("int", PRIMARY, "$pair.0", "$Shape.r", "$Shape.w", "$Option.value", "$Stream.head"),
  ...forms("int", PRIMARY, "($int, ghost $bool).0", "$Option.Extract()"),
  ...forms("bool", PRIMARY, "$pair.1", "$Shape.Circle?", "$Option.None?"),
  ...forms("Shape", PRIMARY, "Circle($int)", "Rect($int, h := $int)", "$Shape.(h := $int, w := $int)"),
  ...forms("Option", PRIMARY, "Some($int)"),
  ...forms("Stream", PRIMARY, "More($int, $Stream)", "$Stream.tail"),
  ...forms(
    "int",
    ENDLESS,
    "match $Shape case Dot => $int^1 case Circle(i) => $int^1<i> case Rect(_, j) => $int<j>",
  ),
  ...forms("int", ENDLESS, "match $int case 0 | 1 => $int^1 case -7 => $int^1 case i => $int<i>"),
  ...forms("int", PREFIX, "match $Option { case Some(1) => $int^1 case Some(i) => $int<i> }"),
  ...forms("int", PREFIX, "match ($pair, $char) { case ((i, true), 'a') => $int^1<i> case _ => $int }"),
  ...forms("bool", PREFIX, 'match $string { case "ab" => $bool^1 case _ => $bool }'),
];

const functions = [
  ...forms(
    "int",
    PRIMARY,
    "Half($int)",
    "Scale($int)",
    "Scale(factor := $int, n := $int)",
    "$function($int)",
  ),
  ...forms("int", PRIMARY, "((i: int, p: bool) => $int<i,p>)($int, $bool)", "(() => $int)()"),
  ...forms("int", PRIMARY, "((i: int) requires i > 0 reads {} => $int<i>)($int)"),
  ...forms("function", ENDLESS, "(i: int) => $int<i>", "(_: int) => $int"),
  ...forms("bool", PRIMARY, "Half.requires($int)", "(Half.reads($small) == {})"),
  ...forms("int", ENDLESS, "assert $bool^1; $int", "assume {:axiom} true; $int", "assert true by { } $int"),
  ...forms("int", PRIMARY, "(Note($int); $int)", "(reveal Half(); $int)", "(calc { 2; <= $small; } $int)"),
  ...forms("int", PRIMARY, "(forall i | 0 <= i < 2 ensures i < $small { } $int)"),
  ...Object.entries(SPELLING).flatMap(([type, spelling]) => [
    ...forms(type, ENDLESS, `if $bool then $${type} else $${type}`, `var x: ${spelling} := $${type}^1; x`),
    ...forms(type, PRIMARY, `Id($${type})`, `(var x := $${type}^1; x)`),
  ]),
];

/** Bodies of `Main`, for the forms that need a heap. */
const programs = forms(
  "program",
  ENDLESS,
  "var c := new Cell($small); label L: c.v := $small; assert old@L(c.v) <= c.v; print c.Plus($int);",
  "var c := new Cell($small); label L: c.v := $small; assert unchanged@L(c); print c.v;",
  "var c := new Cell($int); label L: assert fresh(c) && allocated(c) && (fresh@L(c) || $bool^4); print c.v;",
  "var c := new Cell(1); assert old(allocated(c)) || $bool^4; print c is Cell;",
  "var c: Cell? := null; if $bool^1 { c := new Cell($int); } print c.v, c == null;",
  "var a := new int[3](i => $int<i>); print a[$small], a.Length, a[$small..];",
  "var a := new int[] [$int, $int]; a[$small] := $int^1; print a[..];",
  "var a := new int[2, 3]((i, j) => $int<i,j>); print a[$small, $small], a.Length1;",
  "var c := new Cell(1); label L: c.v := $small; assert unchanged@L(c`v) || old(1) == 2; print c.v;",
  "var n: int := *; n := $int^1; print n;",
);

const mistakes = forms(
  ILLEGAL,
  ENDLESS,
  ...["$bool^4 && $bool^4 || $bool^4", "$bool^3 ==> $bool^3 <== $bool^3", "$bv8^9 & $bv8^9 | $bv8^9"],
  ...["$int^5 < $int^5 > $int^5", "$int^5 != $int^5 != $int^5", "$int^5 in $set^5 == $bool^5"],
  ...["$bv8^9 as real", "$real^9 as bv8", "$char^9 as real", "$real^9 as char", "$bool^9 as int"],
  ...[
    "$real^7 % $real^8",
    "$seq^5 > $seq^5",
    "$map^5 <= $map^5",
    "|$iset^20|",
    "$int^9 & seven",
    "256 as bv8",
  ],
  ...[
    "$Shape^20.(r := 1, w := 2)",
    "Scale(n := 1, 2)",
    "[]",
    "null == $int^5",
    "$pair^20.2",
    "$Byte^6 + seven",
  ],
  ...["1 + (expect $bool^1; $int)", "(6).RotateLeft($small) as bv8"],
  // The manual has this, and the release does not.
  "var x: fp64 := ~0.1; x + x < 0.5",
);

/** What is asked of a value that has no finite spelling. */
const PROBES: Record<string, (text: string) => string> = {
  Stream: (text) => `(${text}).tail.head`,
  iset: (text) => `2 in (${text})`,
  imap: (text) => `(${text})[1]`,
  function: (text) => `(${text})(2)`,
};

export const grammar: Grammar = {
  prelude,
  forms: [literals, logic, numbers, collections, binders, datatypes, functions, programs, mistakes].flat(),
  types: TYPES,
  variables: { i: "int", j: "int", p: "bool" },
  frame: (text, type) =>
    type === "program"
      ? { declarations: `method Main() { ${text} }` }
      : { declarations: "", expression: PROBES[type]?.(text) ?? text },
};
