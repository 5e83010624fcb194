import { expect, test } from "vitest";
import { transcript } from "../../../testing/transcript";

const I = 'include "a.dfy"';

const says = async (source, ...lines) => expect(await transcript("dafny", source)).toEqual(lines);

// prettier-ignore
test.each([
  [`${I} datatype D = X method Main() { var x := Unseen() < Unseen(); print x; }`, 'warning at «include "a.dfy"»: Fixity cannot read included files | What they declare goes unchecked.', "unsupported at «Unseen»: Fixity cannot run `Unseen`, because it cannot see all that it uses | In `Main`. | see «Main»"],
  [`${I} datatype D = X method Main() { var x := Unseen() as int; print x; }`, 'warning at «include "a.dfy"»: Fixity cannot read included files | What they declare goes unchecked.', "unsupported at «Unseen»: Fixity cannot run `Unseen`, because it cannot see all that it uses | In `Main`. | see «Main»"],
  [`${I} datatype D = X method Main() { var x := 1 as Unseen; print x; }`, 'warning at «include "a.dfy"»: Fixity cannot read included files | What they declare goes unchecked.', "unsupported at «1 as Unseen»: Fixity cannot run `1 as Unseen`, because it cannot see all that it uses | In `Main`. | see «Main»"],
  [`${I} datatype D = X method Main() { var x := new Unseen; print x; }`, 'warning at «include "a.dfy"»: Fixity cannot read included files | What they declare goes unchecked.', "unsupported at «new Unseen»: Fixity cannot run `new Unseen`, because it cannot see all that it uses | In `Main`. | see «Main»"],
  [`${I} datatype D = X method Main() { var x := -Unseen(); print x; }`, 'warning at «include "a.dfy"»: Fixity cannot read included files | What they declare goes unchecked.', "unsupported at «Unseen»: Fixity cannot run `Unseen`, because it cannot see all that it uses | In `Main`. | see «Main»"],
  [`${I} datatype D = X method Main() { var x := Unseen()[0]; print x; }`, 'warning at «include "a.dfy"»: Fixity cannot read included files | What they declare goes unchecked.', "unsupported at «Unseen»: Fixity cannot run `Unseen`, because it cannot see all that it uses | In `Main`. | see «Main»"],
  [`${I} datatype D = X method Main() { var x := Unseen.Make(); print x; }`, 'warning at «include "a.dfy"»: Fixity cannot read included files | What they declare goes unchecked.', "unsupported at «Unseen.Make»: Fixity cannot run `Unseen.Make`, because it cannot see all that it uses | In `Main`. | see «Main»"],
  [`${I} datatype D = X method Main() { var x := match Unseen() case Some(y) => y; print x; }`, 'warning at «include "a.dfy"»: Fixity cannot read included files | What they declare goes unchecked.', "unsupported at «Unseen»: Fixity cannot run `Unseen`, because it cannot see all that it uses | In `Main`. | see «Main»"],
  [`${I} method Main() { reveal Unseen(); }`, 'warning at «include "a.dfy"»: Fixity cannot read included files | What they declare goes unchecked.'],
  [`${I} method Main() { var x :- Unseen(); }`, 'warning at «include "a.dfy"»: Fixity cannot read included files | What they declare goes unchecked.', "unsupported at «Unseen»: Fixity cannot run `Unseen`, because it cannot see all that it uses | In `Main`. | see «Main»"],
  [`${I} method Main() { var x := (var y :- Unseen(); y); print x; }`, 'warning at «include "a.dfy"»: Fixity cannot read included files | What they declare goes unchecked.', "unsupported at «var y :- Unseen(); y»: Fixity cannot run `var y :- Unseen(); y`, because it cannot see all that it uses | In `Main`. | see «Main»"],
  [`${I} module M { import opened Unseen const k := Unseen(1) }`, 'warning at «include "a.dfy"»: Fixity cannot read included files | What they declare goes unchecked.'],
  [`${I} trait T { function F(): Unseen } class C extends T { function F(): int { 1 } }`, 'warning at «include "a.dfy"»: Fixity cannot read included files | What they declare goes unchecked.'],
  ["datatype D = X(n: int) | ...\nD.Y", "warning at «...»: `...` stands for something that is left out | What needs it has no value.", "unknown: Something that this needs is left out"],
  ["datatype D = X(n: int) | ...\nmatch X(1) case Y(a) => a", "warning at «...»: `...` stands for something that is left out | What needs it has no value.", "unknown: Something that this needs is left out"],
  ["datatype D = X(n: int) | ...\nmatch X(1) case X(a, b) => a", "warning at «...»: `...` stands for something that is left out | What needs it has no value.", "1: int"],
  ["datatype D = X(n: int) | ...\nX(1).m", "warning at «...»: `...` stands for something that is left out | What needs it has no value.", "unknown: Something that this needs is left out"],
  ["datatype D = X(...)\nX", "warning at «...»: `...` stands for something that is left out | What needs it has no value.", "X: D"],
  ["datatype D = X(...)\nX(1)", "warning at «...»: `...` stands for something that is left out | What needs it has no value.", "unknown: Something that this needs is left out"],
  ["datatype D = X(...)\nmatch X(1) case X(a) => a", "warning at «...»: `...` stands for something that is left out | What needs it has no value.", "unknown: Something that this needs is left out"],
  ["class C { constructor (...) }\nvar c := new C(1);", "warning at «...»: `...` stands for something that is left out | What needs it has no value.", "unknown: Something that this needs is left out"],
  ["function F(n: int, m: int): int { n }\nF(1, ...)", "warning at «...»: `...` stands for something that is left out | What needs it has no value.", "unknown: Something that this needs is left out"],
  ["function F(n: int, m: int): int { n }\n((n: int) => n)(...)", "warning at «...»: `...` stands for something that is left out | What needs it has no value.", "unknown: Something that this needs is left out"],
  ["function F(n: int, m: int): int { n }\nmatch 1 case 2 => 3 ...", "warning at «...»: `...` stands for something that is left out | What needs it has no value.", "unknown: Something that this needs is left out"],
  ["function F(n: int, m: int): int { n }\nmatch 1 case 2 => ...", "warning at «...»: `...` stands for something that is left out | What needs it has no value.", "unknown: Something that this needs is left out"],
  ["var x := 1;\nif true { ... }\nx", "warning at «...»: `...` stands for something that is left out | What needs it has no value.", "x = 1", "unknown: Something that this needs is left out", "unknown: `x` is not known: Something that this needs is left out"],
])("what depends on an unseen declaration: %j", says);

// prettier-ignore
test.each([
  ["module A { const k := 1 } module B { import A. const j := 1 }", "syntax at «const»: Expected a module's name, but found `const` | `const` is a reserved word."],
  ["method M() { F(; } const k: int := true", "syntax at «;»: Expected an expression after `(`, but found `;`", "type at «true»: The value of `k` must be `int`, but `true` is `bool`"],
])("syntax errors beside the rest: %j", says);
