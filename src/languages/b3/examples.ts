import type { Example } from "../profile";

export const EXAMPLES: Example[] = [
  {
    title: "Three surprises",
    gives: ["-4", "true", "unknown"],
    source: `// The minus sign binds first, and div never leaves a negative remainder.
-7 div 2

// && binds tighter than ==>.
false && true ==> true && false

// Dividing by zero is no error. The value is just not specified.
2 * 4 div 0 + 1
`,
  },
  {
    title: "else takes everything to its right",
    gives: ["2", "6"],
    source: `// There is no then, and the + 4 is part of the else branch.
2 * if true 1 else 3 + 4

2 * (if true 1 else 3) + 4
`,
  },
  {
    title: "Implication in both directions",
    gives: ["true", "true"],
    source: `// ==> groups to the right.
false ==> false ==> false

// <== groups to the left.
false <== false <== false
`,
  },
  {
    title: "Equivalence does not chain",
    gives: ["false"],
    source: `// This is (false <==> false) <==> false, not "all three agree".
false <==> false <==> false
`,
  },
  {
    title: "Expressions side by side",
    gives: ["9", "-1"],
    source: `// Nothing separates a val's value from its body.
val side := 3 side * side

// A negative branch needs parentheses, or the condition would subtract it.
val n := 5 if n > 0 (-1) else 1
`,
  },
  {
    title: "Labels reach to the right",
    gives: ["14"],
    source: `// A label changes no value, but it does change the grouping.
2 * total: 3 + 4
`,
  },
  {
    title: "Unspecified, but harmless",
    gives: ["false", "7", "42"],
    source: `// An unspecified value matters only where it is used.
1 div 0 > 5 && false
if true 7 else 1 div 0
val unused := 1 mod 0 42
`,
  },
  {
    title: "Functions with when",
    gives: ["9", "unknown"],
    source: `function half(n: int): int
  when n mod 2 == 0
{ n div 2 }

half(18)

// Outside its when clause a function has some value, but B3 does not say which.
half(7) + 1
`,
  },
  {
    title: "Custom literals",
    gives: ["true", "unknown"],
    source: `type Airport

// The same token is the same value.
|OSL: Airport| == |OSL: Airport|

// Different tokens may or may not be. Prove finds no proof.
|OSL: Airport| != |ARN: Airport|
`,
  },
  {
    title: "Prove or refute",
    gives: ["unknown", "unknown", "unknown"],
    source: `// Free variables stand for any value. Press Prove.
n div 3 * 3 + n mod 3 == n
-n div 2 == -(n div 2)
forall i: int exists j: int j > i
`,
  },
  {
    title: "Axioms and patterns",
    gives: ["unknown", "unknown"],
    source: `function weight(n: int): int
axiom explains weight
  forall n: int pattern weight(n) weight(n) > n

// Press Prove. The axiom settles the first claim, and leaves the second open.
weight(weight(1)) > 2
weight(1) == 2
`,
  },
  {
    title: "Tags and injective parameters",
    gives: ["unknown", "unknown"],
    source: `type Shape
tagger Form for Shape
function Dot(): Shape tag Form
function Ring(injective radius: int): Shape tag Form

// Press Prove.
Dot() != Ring(1)
Ring(a) == Ring(b) ==> a == b
`,
  },
  {
    title: "A procedure with a loop",
    gives: [],
    source: `// Press Prove. A loop forgets all but its invariants.
procedure Triple(n: int, inout total: int)
  requires n >= 0
  ensures total == old total + 3 * n
{
  var i := 0
  loop
    invariant i <= n && total == old total + 3 * i
  {
    if i == n { exit }
    total := total + 3
    i := i + 1
  }
}
`,
  },
  {
    title: "Statements and clauses",
    source: `// Statements run in order, and a clause stands alone.
var total := 0
var i := 1
loop invariant 2 * total == i * (i - 1) {
  if i > 4 { exit }
  total := total + i
  i := i + 1
}
check total == 10
ensures total == old total + 10
`,
    gives: ["true", "unknown"],
  },
];
