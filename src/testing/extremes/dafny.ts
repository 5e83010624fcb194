import { below, each, type Extremes, nest, type Shape } from "./extremes";

const looping =
  (start: string, step: string, result = "|s|"): Shape =>
  (size) => [
    `method Main() { var s${start}; for i := 0 to ${size} { ${step} } print ${result}; }`,
    String(size),
  ];

function forever(start: string, step: string, declarations = ""): string {
  return `${declarations}\nmethod Main() decreases * { var i := 0; ${start} while true decreases * { ${step} i := i + 1; } }`;
}

export const DAFNY: Extremes = {
  long: {
    declarations: (size) => [
      `function F0(n: int): int { n }\n${each(size, (at) => `function F${at + 1}(n: int): int { F${at}(n) + 1 }`)}\nF${size}(0)`,
      String(size),
    ],
    methods: (size) => [
      `${each(size, (at) => `method M${at}(a: array<int>) modifies a { var i := 0; while i < a.Length modifies a { label L: if i > 9 { break; } a[i] := 0; i := i + 1; } }`)}\nmethod Main() { var a := new int[1]; ${each(size, (at) => `M${at}(a);`)} print 1; }`,
      "1",
    ],
    statements: (size) => [
      `method Main() { var x0 := 0;\n${each(size, (at) => `  var x${at + 1} := x${at} + 1;`)}\n  print x${size}; }`,
      String(size),
    ],
    "top-level statements": (size) => [
      `x := 0;\n${each(size, (at) => `var y${at} := x + 1;\nx := y${at};\nassert x > 0;`)}\nx`,
      String(size),
    ],
    clauses: (size) => [`${each(size, (at) => `invariant 0 <= i < a.Length - ${at}`)}\n1`, "1"],
    display: (size) => [`|[${each(size, String, ", ")}]|`, String(size)],
    "set display": (size) => [`|{${each(size, String, ", ")}}|`, String(size)],
    chain: (size) => [each(size, String, " < "), "true"],
    implications: (size) => [each(size, () => "true", " ==> "), "true"],
    "joined sequences": (size) => [`|${each(size, () => "[1]", " + ")}|`, String(size)],
    "else if": (size) => [
      `function F(x: int): nat { ${each(size, (at) => `if x == ${at} then 0 else`)} x }\nF(${size})`,
      String(size),
    ],
    "else if statements": (size) => [
      `method Main() { var x := ${size}; ${each(size, (at) => `if x == ${at} { x := 0; } else`)} { print x; } }`,
      String(size),
    ],
    lets: (size) => [
      `function F(x0: int): int { ${each(size, (at) => `var x${at + 1} := x${at} + 1; assert x0 == 0;`)} x${size} }\nF(0)`,
      String(size),
    ],
    constants: (size) => [
      `const c0 := 0\n${each(size, (at) => `const c${at + 1} := c${at} + 1`)}\nc${size}`,
      String(size),
    ],
    "named arguments": (size) => [
      `function F(${each(size, (at) => `p${at}: int`, ", ")}): int { p1 }\nF(${each(size, (at) => `p${at} := ${at}`, ", ")})`,
      "1",
    ],
    "default values": (size) => [
      `function F(n: int, ${each(size, (at) => `p${at}: int := n`, ", ")}): int { p1 }\nF(1)`,
      "1",
    ],
    constructors: (size) => [
      `datatype D = ${each(size, (at) => `C${at}(f${at}: int)`, " | ")}\nfunction F(d: D): int { match d ${each(size, (at) => `case C${at}(_) => d.f${at}`)} }\nF(C1(1))`,
      "1",
    ],
    fields: (size) => [
      `datatype D = D(${each(size, (at) => `f${at}: int`, ", ")})\nconst d := D(${each(size, String, ", ")})\nd.(${each(size, (at) => `f${at} := d.f${at}`, ", ")}).f1`,
      "1",
    ],
    modules: (size) => [
      `module M0 { const c := 0 }\n${each(size, (at) => `module M${at + 1} { import M${at} const c := M${at}.c + 1 }`)}\nM${size}.c`,
      String(size),
    ],
  },
  tangled: {
    traits: (size) =>
      `trait T0 {}\n${each(size, (at) => `trait T${at + 1} extends T${at} { function F${at}(): int }`)}`,
    refinements: (size) =>
      `module M0 {}\n${each(size, (at) => `module M${at + 1} refines M${at} { const c${at} := 1 }`)}`,
    "constants that are declared later": (size) =>
      `${each(size, (at) => `const c${at} := c${at + 1}`)}\nconst c${size} := 0`,
  },
  nested: {
    calls: below("function F(n: int): int { n }", nest("F(", "1", ")")),
    signs: nest("-(-", "1", ")"),
    conditions: nest("if true then ", "1", " else 0"),
    lets: nest("var x := ", "1", "; x"),
    lambdas: nest("((x: int) => ", "x", ")(1)"),
    displays: (depth) => nest("|[", "1", "]|")(depth / 2),
    sequences: (depth) => [`|${"[".repeat(depth)}1${"]".repeat(depth)}|`, "1"],
    indices: below("const s := [0, 1]", nest("s[", "1", "]")),
    tuples: nest("(0, ", "1", ").1"),
    matches: nest("match 0 { case _ => ", "1", " }"),
    quantifiers: nest("exists b: bool :: ", "true", "", "true"),
    blocks: (depth) => [`method Main() { ${"if true { ".repeat(depth)}print 1;${" }".repeat(depth)} }`, "1"],
    types: (depth) => [`const s: ${"seq<".repeat(depth)}int${">".repeat(depth)} := []\n|s|`, "0"],
    modules: (depth) => [`${"module M { ".repeat(depth)}${"}".repeat(depth)}\n1`, "1"],
  },
  busy: {
    recursion: (size) => [
      `function F(n: nat): nat { if n == 0 then 0 else 1 + F(n - 1) }\nF(${size})`,
      String(size),
    ],
    appending: looping(": seq<nat> := []", "s := s + [i];"),
    prepending: looping(": seq<int> := []", "s := [i] + s;"),
    "a stack": looping(": seq<int> := []", "s := s + [i, i]; s := s[..|s| - 1];"),
    "adding to a set": looping(": set<int> := {}", "s := s + {i};"),
    "adding before a set": looping(": set<int> := {}", "s := {i} + s;"),
    "adding to a multiset": looping(": multiset<int> := multiset{}", "s := s + multiset{i}; assert |s| > i;"),
    "adding to a map": looping(": map<int, int> := map[]", "if i !in s { s := s[i := i]; }"),
    "adding to a string": looping(' := ""', 's := s + "a";'),
    "updating a sequence": (size) => looping(` := seq(${size}, _ => 0)`, "s := s[i := i];")(size),
    slicing: (size) => [
      `function Sum(s: seq<int>): int { if s == [] then 0 else s[0] + Sum(s[1..]) }\nSum(seq(${size}, _ => 1))`,
      String(size),
    ],
    mapping: (size) => [
      `function Up(s: seq<nat>): seq<nat> decreases s { if |s| == 0 then [] else [s[0] + 1] + Up(s[1..]) }\n|Up(seq(${size}, _ => 1))|`,
      String(size),
    ],
    "a list": (size) => [
      `datatype L = Nil | Cons(nat, L)\nfunction Make(n: nat): L { if n == 0 then Nil else Cons(n, Make(n - 1)) }\nfunction Size(l: L): nat decreases l { match l case Nil => 0 case Cons(_, t) => 1 + Size(t) }\nSize(Make(${size}))`,
      String(size),
    ],
  },
  hoarding: {
    "a list": forever("var l := Nil;", "l := Cons(i, l);", "datatype L = Nil | Cons(int, L)"),
    objects: forever(
      "var last: Link? := null;",
      "var link := new Link; link.next := last; last := link;",
      "class Link { var next: Link? }",
    ),
    arrays: forever("var s: seq<array<int>> := [];", "var a := new int[100_000]; s := s + [a];"),
    "a sequence": forever("var s := [];", "s := s + [(i, i)];"),
    "a map": forever("var m := map[];", "m := m[i := i];"),
    closures: forever("var f := (x: int) => x;", "var g := f; f := x => g(x);"),
    history: forever(
      "var a := new int[1];",
      "Bump(a);",
      "method Bump(a: array<int>) requires a.Length > 0 modifies a ensures a[0] > old(a[0]) { a[0] := a[0] + 1; }",
    ),
    "a set of sets": forever("var s := {};", "s := s + {{i, i + 1}};"),
    "versions of a set": "function F(s: set<int>, n: int): int { F(s + {n}, n + 1) + 1 }\nF({}, 0)",
    "a comprehension": "set x, y | 0 <= x < 100_000 && 0 <= y < 100_000 :: (x, y)",
    "a construction": "seq(10_000_000, i => (i, (i, i)))",
    "big frames": `function F(n: int): int { ${each(200, (at) => `var x${at} := n;`)} F(n + 1) + 1 }\nF(0)`,
  },
  runaway: {
    loop: "method Main() decreases * { while true decreases * {} }",
    recursion: "function F(n: int): int { F(n + 1) + 1 }\nF(0)",
    printing: 'method Main() decreases * { while true decreases * { print "again "; } }',
    "a recursive method":
      "method M(a: array<int>) modifies a decreases * { M(a); }\nmethod Main() decreases * { var a := new int[1]; M(a); }",
    contracts: forever(
      "",
      "var x := F(10);",
      "function F(n: nat): nat ensures F(n) >= n decreases n { if n == 0 then 0 else F(n - 1) + 1 }",
    ),
    "a queue": forever("var s := seq(1000, j => j);", "s := s[1..] + [i];"),
    "shifting bits": forever("var x: bv32 := 1;", "x := (x << 3) ^ (x >> 5);"),
    "a huge quantifier": "forall x | 0 <= x < 1_000_000_000_000 :: x % 7 < 7",
    "a huge sequence": "seq(1_000_000_000, i => i)",
    "a huge array": "method Main() { var a := new int[100_000, 100_000]; }",
    "a huge set": "set x | 0 <= x < 1_000_000_000_000",
    "a huge real": "1e999999999",
    "a huge bit-vector": "!(0 as bv99999999999)",
    squaring: "function F(n: int): int { F(n * n) }\nF(2)",
    "a string that doubles":
      'method Main() decreases * { var s := "a"; while true decreases * { s := s + s; } }',
    "a huge printed form":
      "datatype T = L | N(T, T)\nfunction F(n: nat): T { if n == 0 then L else var t := F(n - 1); N(t, t) }\nF(100)",
    "nested brackets": "[".repeat(100_000),
  },
};
