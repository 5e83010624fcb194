import { below, each, type Extremes, nest, type Shape } from "./extremes";

const looping =
  (start: string, step: string, result = "s.size()"): Shape =>
  (size) => [`{ s = ${start}; for (i in Range(0, ${size})) { ${step} }; ${result} }`, String(size)];

export const SKIP: Extremes = {
  long: {
    declarations: (size) => [
      `fun f0(n: Int): Int { n }\n${each(size, (at) => `fun f${at + 1}(n: Int): Int { f${at}(n) + 1 }`)}\nf${size}(0)`,
      String(size),
    ],
    classes: (size) => [
      `${each(size, (at) => `base class B${at} { children = C${at}(Int) | D${at}() fun get(): Int | C${at}(n) -> n | D${at}() -> 0 }`)}\nC0(1).get()`,
      "1",
    ],
    statements: (size) => [
      `{ x0 = 0;\n${each(size, (at) => `  x${at + 1} = x${at} + 1;`)}\n  x${size} }`,
      String(size),
    ],
    "top-level statements": (size) => [
      `x0 = 0;\n${each(size, (at) => `x${at + 1} = x${at} + 1;`)}\nx${size}`,
      String(size),
    ],
    "top-level calls": (size) => [
      `v = mutable Vector[];\n${each(size, (at) => `v.push(${at});`)}\nv.size()`,
      String(size),
    ],
    display: (size) => [`Vector[${each(size, String, ", ")}].size()`, String(size)],
    suffixes: (size) => [`1${".or(0)".repeat(size)}`, "1"],
    "else if": (size) => [
      `fun f(x: Int): Int { ${each(size, (at) => `if (x == ${at}) 0 else`)} x }\nf(${size})`,
      String(size),
    ],
    "else if statements": (size) => [
      `x = ${size};\n${each(size, (at) => `if (x == ${at}) { !x = 0 } else`)} void;\nx`,
      String(size),
    ],
    "a match over many classes": (size) => [
      `base class B { children = ${each(size, (at) => `C${at}()`, " | ")} }\nfun f(b: B): Int { b match { ${each(size, (at) => `| C${at}() -> ${at}`)} } }\nf(C1())`,
      "1",
    ],
    "named arguments": (size) => [
      `fun f{${each(size, (at) => `p${at}: Int`, ", ")}}: Int { ${each(size, (at) => `p${at}`, " + ")} }\nf{${each(size, (at) => `p${at} => 1`, ", ")}}`,
      String(size),
    ],
    "branches of a method": (size) => [
      `base class B { children = ${each(size, (at) => `C${at}()`, " | ")}\nfun m(): Int ${each(size, (at) => `| C${at}() -> ${at}`)} }\nC1().m()`,
      "1",
    ],
  },
  tangled: {
    inheritance: (size) =>
      `base class B0 {}\n${each(size, (at) => `base class B${at + 1} extends B${at} { fun m${at}(): Int; }`)}`,
  },
  nested: {
    calls: below("fun f(n: Int): Int { n }", nest("f(", "1", ")")),
    signs: nest("-(-", "1", ")"),
    conditions: nest("if (true) ", "1", " else 0"),
    blocks: nest("{ ", "1", " }"),
    lambdas: nest("(() -> ", "1", ")()"),
    displays: nest("Vector[", "1", "][0]"),
    options: (depth) => [`${"Some(".repeat(depth)}1${")".repeat(depth)}.isSome()`, "true"],
    tuples: nest("(0, ", "1", ").i1"),
    matches: nest("0 match { | _ -> ", "1", " }"),
    templates: nest("`${", "1", "}`", '"1"'),
    handlers: nest("try { ", "1", " } catch { | _ -> 0 }"),
    types: (depth) => [`fun f(_: ${"Vector<".repeat(depth)}Int${">".repeat(depth)}): void { void }\n1`, "1"],
  },
  busy: {
    recursion: (size) => [`fun f(n: Int): Int { if (n == 0) 0 else 1 + f(n - 1) }\nf(${size})`, String(size)],
    appending: looping("mutable Vector[]", "s.push(i)"),
    "adding to a set": looping("mutable Set[]", "s.add(i)"),
    "adding to a map": looping("mutable Map[]", "s![i] = i"),
    "adding to a string": looping('""', "!s = s + i % 10", "s.length()"),
    "adding to a list": looping("(List[] : List<Int>)", "!s = List.Cons(i, s)"),
    slicing: (size) => [
      `fun count(s: String): Int { if (s.length() == 0) 0 else (if (s[0] == 'a') 1 else 0) + count(s.substring(1)) }\ncount("a".repeat(${size}))`,
      String(size),
    ],
  },
  hoarding: {
    "a list": "{ l = (List[] : List<Int>); loop !l = List.Cons(1, l) }",
    "a vector": "{ v = mutable Vector[]; loop v.push((1, 2)) }",
    arrays: "{ v = mutable Vector[]; loop v.push(Array::fill(100000, 0)) }",
    "a map": "{ m = mutable Map[]; loop m![m.size()] = 0 }",
    strings: '{ v = mutable Vector[]; s = "a".repeat(1000); loop v.push(s + v.size()) }',
    memos:
      "memoized fun f(n: Int): Array<Int> { Array::fill(10000, n) }\n{ i = 0; loop { _ = f(i); !i = i + 1 } }",
    closures: "{ f = () -> 0; loop { g = f; !f = () -> g() } }",
  },
  runaway: {
    loop: "loop void",
    recursion: "fun f(n: Int): Int { f(n + 1) + 1 }\nf(0)",
    printing: 'fun main(): void { loop print_raw("again ") }',
    catching: "loop try { _ = 1 / 0 } catch { | _ -> void }",
    yielding: "fun ones(): mutable Iterator<Int> { loop yield 1 }\nfor (x in ones()) _ = x",
    floats: "{ x = 1.5; loop !x = x * 0.5 + 1.0 }",
    "looking up": "{ m = Map[1 => 2]; loop _ = m[1] }",
    "a huge array": "Array::fill(1000000000, 0)",
    "a string that doubles": '{ s = "a"; loop !s = s + s }',
    "a huge printed form":
      "base class T { children = L() | N(T, T) }\nfun f(n: Int): T { if (n == 0) L() else { t = f(n - 1); N(t, t) } }\nf(100)",
    "nested blocks": "{".repeat(100_000),
  },
};
