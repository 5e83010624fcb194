import { expect, test } from "vitest";
import { transcript } from "../../../testing/transcript";

const U = "with Unseen; N : Integer := 1; type Vec is array (1 .. 2) of Integer; V : Vec := (1, 2);";

const says = async (source, ...lines) => expect(await transcript("spark", source)).toEqual(lines);

// prettier-ignore
test.each([
  [`${U} type R is record A : Unseen.T; B : Integer; end record; X : R := (others => 1);`, "warning at «Unseen»: Fixity does not have `Unseen`, so what uses it goes unchecked"],
  [`${U} type R is record A : Unseen.T; B : Integer; end record; X : R := (Unseen.K with B => 1);`, "warning at «Unseen»: Fixity does not have `Unseen`, so what uses it goes unchecked"],
  [`${U} type R is record A : Unseen.T; B : Integer; end record; X : R := (Unseen.K, 1);`, "warning at «Unseen»: Fixity does not have `Unseen`, so what uses it goes unchecked"],
  [`${U} type S (K : Unseen.T) is null record; type A is array (Unseen.T) of Integer; X : A := (1, 2); subtype B is Unseen.T range 1 .. 2; subtype C is Unseen.T (1); subtype D is Unseen.T digits 3;`, "warning at «Unseen»: Fixity does not have `Unseen`, so what uses it goes unchecked"],
  [`${U} type S (K : Boolean) is record case K is when True => A : Integer; when False => null; end case; end record; X : S := (Unseen.K, 1);`, "warning at «Unseen»: Fixity does not have `Unseen`, so what uses it goes unchecked"],
  [`${U} procedure Q (K : in out Integer) with Post => (if K > 0 then Unseen.F (K)'Old > 0) is begin K := Unseen.K (K in 1 | True); end;`, "warning at «Unseen»: Fixity does not have `Unseen`, so what uses it goes unchecked", "type at «True»: Expected `Integer`, but `True` is of type `Boolean`"],
  [`${U} function F return Integer is begin return R : Unseen.T do null; end return; end;`, "warning at «Unseen»: Fixity does not have `Unseen`, so what uses it goes unchecked"],
  ["with Unseen; use Unseen; function F (K : Integer) return Integer is begin case K is when Limit => return 1; when others => return Twice (K) + K; end case; end;", "warning at «Unseen»: Fixity does not have `Unseen`, so what uses it goes unchecked"],
  ["with Ada.Text_IO; with Unseen; package IO is new Ada.Text_IO.Integer_IO (Unseen.T);", "warning at «Unseen»: Fixity does not have `Unseen`, so what uses it goes unchecked"],
  ["package body P is N : Integer := 1; end P; K : Integer := P.Other;", "warning at «P»: Fixity does not have the specification of `P`, so what uses it goes unchecked"],
  ["function F (K : Integer) return Integer is (K); generic function G return Integer; function F is new G; N : Integer := F (True);", "warning at «G»: Fixity does not check generic units and their instances"],
  ['function F (K : Integer) return Integer is (K); generic function G return Integer; function "+" is new G; N : Integer := F (True);', "warning at «G»: Fixity does not check generic units and their instances"],
  ["subtype S is String (...); type T is range ...;\n(declare ... begin 1)", "warning at «...»: `...` stands for something that is left out | What needs it has no value.", "warning at «...»: `...` stands for something that is left out | What needs it has no value.", "warning at «...»: `...` stands for something that is left out | What needs it has no value.", "1: universal_integer"],
  ["with Ada.Text_IO; use Ada.Text_IO; procedure Main is F : File_Type; N : Integer; begin Get (N); end;", "warning at «Get»: Fixity does not have `Ada.Text_IO.Get`", "unsupported at «Get (N)»: Fixity does not have `Ada.Text_IO.Get` | In `Main`. | see «»"],
  ["with Unseen; N : Integer := 1; K : constant Integer := 2; procedure Main is begin Unseen.Run; end;\nN\nK", "warning at «Unseen»: Fixity does not have `Unseen`, so what uses it goes unchecked", "unsupported at «Unseen.Run»: Fixity does not have `Unseen`, so what uses it goes unchecked | In `Main`. | see «»", "unknown: The program that may change `N` did not run to its end", "2: Integer"],
])("what depends on an unseen unit: %j", says);

// prettier-ignore
test.each([
  ["package P is type Ref is access String; type Other is access String; R : Ref; N : Integer := R'Length; end P;", "warning at «R'Length»: Fixity does not check access values, which this edition of SPARK rules out"],
  ["package P is type Ref is access String; type Other is access String; R : Ref; C : Character := R (1); end P;", "warning at «R (1)»: Fixity does not check access values, which this edition of SPARK rules out"],
  ["package P is type Ref is access String; type Other is access String; R : Ref; O : Other := Other (R); end P;", "warning at «Other (R)»: Fixity does not convert access values"],
  ["package P is type Ref is access String; type Other is access String; R : Ref; subtype S is Ref (1 .. 2); end P;"],
  ["package P is type Ref is access String; type Other is access String; R : Ref; type D (K : Ref) is null record; end P;"],
])("access values: %j", says);
