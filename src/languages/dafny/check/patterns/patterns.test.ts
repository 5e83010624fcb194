import { expect, test } from "vitest";
import { transcript } from "../../../../testing/transcript";

const D = "datatype D = X | Y(n: int) | Z(a: int, ghost g: int)";

const says = async (source, ...lines) => expect(await transcript("dafny", source)).toEqual(lines);

// prettier-ignore
test.each([
  [`${D} function F(d: D): int { match d case X => 0 case _ => 1 }`],
  [`${D} function F(d: D): int { match d case Y => 0 case _ => 1 }`, "type at «Y»: The pattern `Y` needs 1 part in parentheses"],
  [`${D} function F(d: D): int { match d case Y(1, 2) => 0 case _ => 1 }`, "type at «Y(1, 2)»: This pattern needs 1 part, not 2"],
  [`${D} function F(d: D): int { match d case Y(...) => 0 case _ => 1 }`, "warning at «...»: `...` stands for something that is left out | What needs it has no value."],
  [`${D} function F(d: D): int { match d case W(n) => 0 case _ => 1 }`, "type at «W»: `W` is not a constructor of `D`"],
  [`${D} function F(d: D): int { match d case Y(n) | X => 0 case _ => 1 }`, "type at «n»: A pattern with alternatives cannot bind variables"],
  [`${D} function F(d: D): int { match d case Y(_) | X => 0 case _ => 1 }`],
  [`${D} function F(d: D): int { match d case Y(1 | 2) => 0 case _ => 1 }`, "type at «1 | 2»: Alternatives cannot stand inside another pattern"],
  [`${D} function F(d: D): int { match d case (X) => 0 case _ => 1 }`, "type at «(X)»: A pattern cannot stand in parentheses"],
  [`${D} function F(d: D): int { match d case (X, X) => 0 case _ => 1 }`, "type at «(X, X)»: This pattern is a tuple, but the matched value is `D`"],
  [`${D} function F(d: D): int { match d case 1 => 0 case _ => 1 }`, "type at «1»: The pattern must be `D`, but `1` is `int`"],
  [`${D} function F(d: D): int { match d case e: int => 0 case _ => 1 }`, "type at «e: int»: `e` is declared as `int`, but its value is `D`"],
  [`${D} function F(d: D): int { match d case Z(a, _) => a case _ => 1 }`],
  [`${D} function F(d: D): int { match d case Z(_, a) => a case _ => 1 }`, "type at «a»: `a` is ghost, so it cannot be used in compiled code"],
  [`${D} const f := d => match d case Y(n) => n case _ => 0 const k: bool := f(X)`, "type at «f(X)»: The value of `k` must be `bool`, but `f(X)` is `int`"],
  ["const K := 1 function F(n: int): int { match n case K => 0 case _ => 1 }"],
  ["const K := 1 + 1 function F(n: int): int { match n case K => 0 case _ => 1 }", "type at «K»: The value of the constant `K` is not a literal, so it cannot be a pattern"],
  ["const K := true function F(n: int): int { match n case K => 0 case _ => 1 }", "type at «K»: `K` is `bool`, but the matched value is `int`"],
  ["class C { static const K := true function F(n: int): int { match n case K => 0 case _ => 1 } }", "type at «K»: `K` is `bool`, but the matched value is `int`"],
  ["class C { const K := true function F(n: int): int { match n case K => 0 case _ => 1 } }"],
  ["const K: int function F(n: int): int { match n case K => K }"],
  ["function K(): int function F(n: int): int { match n case K => K }"],
  ["function F(b: bv8): int { match b case -1 => 0 case _ => 1 }", "type at «-1»: A pattern for a bit-vector cannot be negative"],
  ["function F(b: bv8): int { match b case 1 => 0 case _ => 1 }"],
  ["function F(b: bv8): int { match b case 256 => 0 case _ => 1 }", "type at «256»: `256` does not fit in `bv8`"],
  ["trait T { } class C extends T { } method M(t: T) { match t case c: C => }"],
  ["trait T { } class C extends T { } method M(t: T) { var (c: C, n) := (t, 1); }", "type at «c: C»: `c` is declared as `C`, but its value is `T`"],
  ["function F(u: Unseen): int { match u case Pair(Nil, Nil) | Nil => 0 }", "type at «Unseen»: There is no type named `Unseen`"],
])("patterns: %j", says);
