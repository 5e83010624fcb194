import { expect, test } from "vitest";
import { transcript } from "../../../../testing/transcript";

const L =
  "module L { const k := 1 function F(): int { k } method M() class C { var v: int const c := 1 constructor () constructor Make() } type T = int";

const says = async (source, ...lines) => expect(await transcript("dafny", source)).toEqual(lines);

// prettier-ignore
test.each([
  [`${L} export provides k, M reveals F }`],
  [`${L} export reveals F }`, "type at «export reveals F»: This export set has `F`, so it must have `k` too"],
  [`${L} export provides F }`],
  [`${L} export reveals M }`, "type at «M»: `M` has no definition to reveal. Use `provides`"],
  [`${L} export provides Nothing }`, "type at «Nothing»: There is nothing named `Nothing` to export"],
  [`${L} export provides C.v }`, "type at «export provides C.v»: This export set has `C.v`, so it must have `C` too"],
  [`${L} export provides C, C.v }`, "type at «export provides C, C.v»: This export set has `C.v`, so it must reveal `C`"],
  [`${L} export reveals C provides C.v }`],
  [`${L} export provides C, C.Make }`, "type at «export provides C, C.Make»: This export set has `C.Make`, so it must reveal `C`"],
  [`${L} export reveals C, C.Make }`, "type at «Make»: `Make` has no definition to reveal. Use `provides`"],
  [`${L} export reveals C provides C.none }`, "type at «none»: There is nothing named `none` to export"],
  [`${L} export provides k.x }`, "type at «x»: There is nothing named `x` to export"],
  [`${L} export E provides k export E provides F }`, "type at «E»: There is already an export set with this name"],
  [`${L} export E provides k export F provides F }`],
  [`${L} export  provides k export E provides F }`],
  [`${L} export  provides k export F provides F }`],
  [`${L} export E extends E reveals F export D provides k }`, "type at «E»: This export set extends itself"],
  [`${L} export E extends G reveals F export D provides k }`, "type at «E»: This export set has `F`, so it must have `k` too", "type at «G»: `L` has no export set named `G`"],
  [`${L} export E  reveals F export D provides k }`, "type at «E»: This export set has `F`, so it must have `k` too"],
  [`${L} export E extends D reveals F export D provides k }`],
  [`${L} export reveals k provides k, F }`],
  ["module L { type T = int function F(t: T): int export provides F }", "type at «export provides F»: This export set has `F`, so it must have `T` too"],
  ["module L { type T = int function F(t: T): int export provides F, T }"],
  ["module L { type T = int function F<T>(t: T): int export provides F }"],
  ["module L { datatype D = X const k := D.X == D.X export reveals k }", "type at «export reveals k»: This export set has `k`, so it must have `D` too"],
  ["module L { datatype D = X const k := D.X == D.X export provides k }"],
  ["module L { lemma P() function F(): int { P(); 1 } export reveals F }", "type at «export reveals F»: This export set has `F`, so it must have `P` too"],
  ["module K { const k := 1 } module L { import K function F(): int { K.k } export reveals F }", "type at «export reveals F»: This export set has `F`, so it must have `K` too"],
  ["module K { const k := 1 } module L { import K function F(): int { K.k } export reveals F provides K }"],
  ["module K { const k := 1 } module L { import K function F(): int { K.k } export reveals K }", "type at «K»: `K` has no definition to reveal. Use `provides`"],
])("what an export set may list: %j", says);

// prettier-ignore
test.each([
  [`${L} export provides * } module U { import L const j := L.k }`],
  [`${L} export reveals * } module U { import L const j := L.k }`],
  [`${L} export provides k } module U { import L const j := L.k }`],
  [`${L} export provides F } module U { import L const j := L.k }`, "type at «k»: The module `L` does not export `k`"],
  [`${L} export E provides k } module U { import L const j := L.k }`, "type at «L»: `L` has no default export set, so the import must name one"],
  [`${L} export E provides k export G provides F } module U { import L\`E const j := L.k }`],
  [`${L} export E provides k export G provides F } module U { import L\`G const j := L.k }`, "type at «k»: The module `L` does not export `k`"],
  [`${L} export E provides k export G provides F } module U { import L\`{E, G} const j := L.k }`],
  [`${L} export E provides k export G provides F } module U { import L\`H const j := L.k }`, "type at «H»: `L` has no export set named `H`"],
  [`${L} } module U { import L\`E }`, "type at «E»: `L` has no export set named `E`"],
  [`${L} export reveals C provides C.v } module U { import L method P(c: L.C) { var x := c.v; } }`],
  [`${L} export reveals C provides C.c } module U { import L method P(c: L.C) { var x := c.v; } }`, "type at «c.v»: The module `L` does not export `v`"],
  [`${L} export reveals C provides C.v } module U { import L method P() { var c := new L.C(); } }`],
  [`${L} export reveals C provides C.v } module U { import L method P() { var c := new L.C.Make(); } }`, "type at «new L.C.Make()»: The module `L` does not export `Make`"],
  ["module L { datatype D = X export reveals D } module U { import opened L const d := X }"],
  ["module L { datatype D = X export provides D } module U { import opened L const d := X }", "type at «X»: `X` is not declared"],
  ["module L { trait T { const k := 1 } class C extends T { const k2 := 1 } export reveals T, C provides T.k } module U { import L function F(c: L.C): int { c.k } }"],
])("what an importer sees: %j", says);
