import type { Example } from "../profile";

export const EXAMPLES: Example[] = [
  {
    title: "Three surprises",
    gives: ["15", "0", "1"],
    source: `// match binds tighter than +, so it tests only the 1.
10 + 1 match { | 1 -> 5 | _ -> 0 }

// A method call binds tighter than the minus sign.
-1.shr(1)

// else takes everything to its right, even after a block.
if (true) { 1 } else { 2 } + 3
`,
  },
  {
    title: "Integers wrap at 64 bits",
    gives: ["-9223372036854775808", "(-3, -1)", "(-4, 15, 8)"],
    source: `Int::max + 1

// Division rounds toward zero, and the remainder follows the dividend.
(-7 / 2, -7 % 2)

// Shifts and bit operations are methods.
((-16).shr(2), (-16).ushr(60), 12.and(10))
`,
  },
  {
    title: "Floats and their text",
    gives: ["false", '"5.4199999999999999"', "1.5"],
    source: `0.1 + 0.2 == 0.3

// toString always works out 17 digits.
5.42.toString()

// Int and Float never mix without a conversion.
3.toFloat() / 2.0
`,
  },
  {
    title: "+ on a string takes anything that shows",
    gives: ['"sum: 12"', '"sum: 3"', '"Some(3) and Vector[a, b]"'],
    source: `// + groups to the left, so each number is appended by itself.
"sum: " + 1 + 2

"sum: " + (1 + 2)

\`\${Some(3)} and \${Vector['a', 'b']}\`
`,
  },
  {
    title: "Pipes and lambdas",
    gives: ["6", "12"],
    source: `fun double(n: Int): Int { 2 * n }

// |> binds more loosely than arithmetic.
1 + 2 |> double

// The body of a lambda takes the rest, the second |> included.
5 |> n -> n + 1 |> double
`,
  },
  {
    title: "Matching on classes",
    gives: ["Vector[0, 12, 10]"],
    source: `base class Shape {
  children = Dot() | Disc(radius: Int) | Slab(width: Int, height: Int)
}

// Remove a branch, and the checker names the missing pattern.
fun area(shape: Shape): Int {
  shape match {
  | Dot() -> 0
  | Disc(r) -> 3 * r * r
  | Slab(w, h) if (w == h) -> w * w
  | Slab(w, h) -> w * h
  }
}

Vector[Dot(), Disc(2), Slab(2, 5)].map(area)
`,
  },
  {
    title: "with copies the whole sum",
    gives: ['Money{cents => 350, currency => "CHF"}'],
    source: `class Money{cents: Int, currency: String = "EUR"} {
  fun +(other: Money): Money { this with {cents => this.cents + other.cents} }
}

// with binds more loosely than every operator but =.
Money{cents => 250} + Money{cents => 100} with {currency => "CHF"}
`,
  },
  {
    title: "Operators are methods",
    gives: ['"(a + (-b * c))"'],
    source: `class Term(text: String) {
  fun +(other: Term): Term { Term(\`(\${this.text} + \${other.text})\`) }
  fun *(other: Term): Term { Term(\`(\${this.text} * \${other.text})\`) }
  fun negate(): Term { Term("-" + this.text) }
}

// A class chooses what an operator does, but not how tightly it binds.
(Term("a") + -Term("b") * Term("c")).text
`,
  },
  {
    title: "Where the ! goes",
    gives: ["1", "(1, 0)", "12"],
    source: `mutable class Counter(mutable count: Int)

// a.!count changes the object, so every alias sees it.
{ a = mutable Counter(0); b = a; a.!count = 1; b.count }

// !a.count gives the variable a changed copy.
{ a = Counter(0); b = a; !a.count = 1; (a.count, b.count) }

// !n =. f() is short for !n = n.f().
{ n = 3; !n =. shl(2); n }
`,
  },
  {
    title: "A loop has a value",
    gives: ["(Some(8), None())"],
    source: `// It is that of its break, or else that of its else.
fun firstOver(limit: Int): ?Int {
  for (n in Vector[3, 8, 12]) {
    if (n > limit) break Some(n)
  } else None()
}

(firstOver(5), firstOver(20))
`,
  },
  {
    title: "Generators are lazy",
    gives: ["Vector[0, 2, 8, 34, 144, 610]"],
    source: `fun fibonacci(): mutable Iterator<Int> {
  (a, b) = (0, 1);
  loop {
    yield a;
    (!a, !b) = (b, a + b)
  }
}

fibonacci().filter(n -> n % 2 == 0).take(6).collect(Vector)
`,
  },
  {
    title: "An exception waits for its await",
    gives: ["-1"],
    source: `async fun share(total: Int, people: Int): ^Int { total / people }

awaitSynchronously(async {
  pending = share(12, 0);
  try { await pending } catch { | DivisionByZeroException() -> -1 }
})
`,
  },
  {
    title: "Traits derive comparisons",
    gives: ["true", 'Vector["new", "old"]'],
    source: `class Version(major: Int, minor: Int) uses Orderable, Hashable

Version(1, 10) > Version(1, 9)

// A map keeps the order in which its keys came.
Map[Version(2, 0) => "new", Version(1, 0) => "old"].values().collect(Vector)
`,
  },
  {
    title: "A whole program",
    gives: ["2 3 5 7 11 13 17 19 23 29\n"],
    source: `module Primes;

fun below(limit: Int): Vector<Int> {
  crossed = Array::mfill(limit, false);
  found = mutable Vector[];
  for (n in Range(2, limit)) {
    if (!crossed[n]) found.push(n);
    for (k in Range(2, (limit - 1) / n + 1)) crossed![k * n] = true
  };
  freeze(found)
}

module end;

fun main(): void {
  print_string(Primes.below(30).join(" "))
}
`,
  },
  {
    title: "Statements",
    gives: ["14", "Vector[4, 9]", "true"],
    source: `// Lines from the middle of a function run as they are.
squares = mutable Vector[];
total = 0;
for (n in Range(1, 4)) {
  squares.push(n * n);
  !total = total + n * n
};

total
squares.filter(square -> square > 1)
assert(total == squares.sumInt());
`,
  },
  {
    title: "Claims to prove",
    gives: ["unknown", "unknown", "unknown"],
    source: `// Prove finds the one Int for which this is false.
x + 1 > x

// A division by zero makes a claim false too, so it is guarded.
y == 0 || x / y * y + x % y == x

!(p && q) == (!p || !q)
`,
  },
];
