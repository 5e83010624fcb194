import { below, each, type Extremes, nest } from "./extremes";

export const B3: Extremes = {
  long: {
    declarations: (size) => [
      `function F0(n: int): int { n }\n${each(size, (at) => `function F${at + 1}(n: int): int { F${at}(n) + 1 }`)}\nF${size}(0)`,
      String(size),
    ],
    statements: (size) => [
      `procedure P(x0: int) {\n${each(size, (at) => `  val x${at + 1} := x${at} + 1`)}\n}\n1`,
      "1",
    ],
    implications: (size) => [each(size, () => "true", " ==> "), "true"],
    "else if": (size) => [
      `function F(x: int): int { ${each(size, (at) => `if x == ${at} 0 else`)} x }\nF(${size})`,
      String(size),
    ],
    "else if statements": (size) => [
      `var x := ${size}\n${each(size, (at) => `if x == ${at} { x := 0 } else`)} { }\nx`,
      String(size),
    ],
    lets: (size) => [
      `function F(x0: int): int { ${each(size, (at) => `val x${at + 1} := x${at} + 1 + x0`)} x${size} }\nF(0)`,
      String(size),
    ],
    parameters: (size) => [
      `function F(${each(size, (at) => `p${at}: int`, ", ")}): int { ${each(size, (at) => `p${at}`, " + ")} }\nF(${each(size, () => "1", ", ")})`,
      String(size),
    ],
    "out arguments": (size) => [
      `procedure P(${each(size, (at) => `out p${at}: int`, ", ")}) {}\nprocedure Q() {\n${each(size, (at) => `var x${at}: int`)}\nP(${each(size, (at) => `out x${at}`, ", ")}) }\n1`,
      "1",
    ],
  },
  tangled: {},
  nested: {
    calls: below("function F(n: int): int { n }", nest("F(", "1", ")")),
    signs: nest("-(-", "1", ")"),
    conditions: nest("if true ", "1", " else 0"),
    lets: nest("val x := ", "1", " x"),
    labels: nest("here: ", "1"),
    quantifiers: nest("exists b: bool ", "true", "", "true"),
    blocks: (depth) => [`procedure P() { ${"if true { ".repeat(depth)}${" }".repeat(depth)} }\n1`, "1"],
  },
  busy: {
    recursion: (size) => [
      `function F(n: int): int { if n == 0 0 else 1 + F(n - 1) }\nF(${size})`,
      String(size),
    ],
  },
  hoarding: {
    integers: `function F(n: int): int { F(n + 1) + n }\nF(1${"0".repeat(10_000)})`,
    "big frames": `function F(n: int): int { ${each(200, (at) => `val x${at} := n`)} F(n + 1) + 1 }\nF(0)`,
  },
  runaway: {
    loop: "loop { }",
    recursion: "function F(n: int): int { F(n + 1) + 1 }\nF(0)",
    squaring: "function F(n: int): int { F(n * n) }\nF(2)",
    "many cases": `${"forall b: bool ".repeat(60)}true`,
    "nested calls": "F(".repeat(100_000),
  },
};
