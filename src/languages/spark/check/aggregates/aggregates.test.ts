import { expect, test } from "vitest";
import { transcript } from "../../../../testing/transcript";

const V = "type Vec is array (Positive range <>) of Integer; N : Integer := 2; V : Vec := (1, 2, 3);";
const G = 'type Grid is array (Positive range <>, Positive range <>) of Character; G : Grid := ("ab", "cd");';
const P = "type Point is record X, Y : Integer; end record; P : Point := (1, 2);";
const S =
  "type Day is (Mon, Tue, Wed); type Shape (D : Day) is record case D is when Mon | Tue => A : Integer; when Wed => B : Boolean; end case; end record;";
const T =
  "type Base (K : Integer) is tagged record X : Integer; end record; type Child is new Base with record Y : Integer; end record; B : Base := (7, 1);";

const says = async (source, ...lines) => expect(await transcript("spark", source)).toEqual(lines);

// prettier-ignore
test.each([
  [`${V}\nVec'(null record)`, "type at «(null record)»: `null record` is not an array | An empty array is `[]`."],
  [`${V}\nVec'(1, 2 => 3)`, "type at «3»: An array aggregate is positional or named, but not both"],
  [`${V}\nVec'(others => 0)`, "type at «(others => 0)»: `others` needs bounds, and nothing here gives any | Name a constrained subtype in front, as in `T'(others => …)`."],
  [`${V}\nVec'(1 => 1, 3 => 3)`, "type at «(1 => 1, 3 => 3)»: This aggregate gives no value for `2`"],
  [`${V}\nVec'(1 => 1, 1 => 2)`, "type at «1»: Two choices cover `1` | see «1»"],
  [`${V}\nVec'(2 | 1 => 5)`, "(5, 5): Vec"],
  [`${V}\nVec'(N .. 3 => 7)`, "(2 => 7, 3 => 7): Vec"],
  [`${V}\nVec'(N => 1, 3 => 2)`, "type at «N»: `N` is not static | Only an aggregate with a single choice may compute it."],
  [`${V}\nVec'(1 .. 0 => 1)`, "(1 .. 0 => <>): Vec"],
  [`${V}\nVec'(1 .. 2 => 1, 3 .. 2 => 2)`, "type at «3 .. 2»: An empty range must be an aggregate's only choice"],
  [`${V}\nVec'(0 .. 1 => 1)`, "runtime at «(0 .. 1 => 1)»: The indices must lie in 1 .. 2147483647, but this needs 2 from 0 on | This raises `Constraint_Error`."],
  [`${V}\nVec'(for I in 2 .. 3 => I * I)`, "(2 => 4, 3 => 9): Vec"],
  [`${V}\nVec'(1 => <>)`, "(1 => <>): Vec"],
  [`${V}\nVec'[]`, "(1 .. 0 => <>): Vec"],
  [`${V}\nVec'[7]`, "(1 => 7): Vec"],
  [`${V}\nVec'[for I in 1 .. 5 when I mod 2 = 1 => I]`, "(1, 3, 5): Vec"],
  [`${V}\nVec'[for E of V => E + 1]`, "(2, 3, 4): Vec"],
  [`${V}\nVec'[for E of V => E, 9 => 1]`, "type at «1»: An aggregate that iterates over elements or filters can hold only such associations"],
  [`${V}\nVec'[for I in 1 | 2 => I]`, "(1, 2): Vec"],
  [`${V} subtype Three is Vec (2 .. 4);\nThree'(1, others => 0)`, "(2 => 1, 3 => 0, 4 => 0): Vec"],
  [`${V} subtype Three is Vec (2 .. 4);\nThree'(3 => 1, others => 0)`, "(2 => 0, 3 => 1, 4 => 0): Vec"],
  [`${V} subtype Three is Vec (2 .. 4);\nThree'(5 => 1, others => 0)`, "runtime at «5»: The index 5 is outside the bounds 2 .. 4 | This raises `Constraint_Error`."],
  [`${V} subtype Three is Vec (2 .. 4);\nThree'(1, 2, 3, 4, others => 0)`, "runtime at «(1, 2, 3, 4, others => 0)»: The indices must lie in 2 .. 4, but this needs 4 from 2 on | This raises `Constraint_Error`."],
  [`${V} subtype Three is Vec (2 .. 4);\nThree'(1, 2)`, "runtime at «Three'(1, 2)»: The bounds are 2 .. 3, but must be 2 .. 4 | This raises `Constraint_Error`."],
  [`${V} subtype Three is Vec (2 .. 4);\nThree'(1 .. 3 => 0)`, "runtime at «Three'(1 .. 3 => 0)»: The bounds are 1 .. 3, but must be 2 .. 4 | This raises `Constraint_Error`."],
  [`${V} subtype Three is Vec (2 .. 4);\nThree'(2 | others => 0)`, "type at «others»: `others` must be the last choice, and stand alone"],
  [`${V} subtype Three is Vec (2 .. 4);\nThree'(N => 1, others => 0)`, "type at «N»: `N` is not static | Only an aggregate with a single choice may compute it."],
  [`${G}\nGrid'("ab", "cd")`, '("ab", "cd"): Grid'],
  [`${G}\nGrid'("ab", "c")`, 'runtime at «("ab", "c")»: The rows of this aggregate have different bounds | This raises `Constraint_Error`.'],
  [`${G}\nGrid'('a', 'b')`, "type at «'a'»: `Grid` has 2 dimensions, so this must be an aggregate for the next one", "type at «'b'»: `Grid` has 2 dimensions, so this must be an aggregate for the next one"],
  [`${G}\nGrid'(1 => (2 => 'x'))`, '(1 => "x"): Grid'],
  [`${G}\nGrid'(1 .. 0 => "ab")`, "unknown: Fixity cannot tell the inner bounds of an aggregate without rows"],
  [`${G}\nGrid'((1 => 'a'), (2 => 'b'))`, "runtime at «((1 => 'a'), (2 => 'b'))»: The rows of this aggregate have different bounds | This raises `Constraint_Error`."],
  ["type Row is array (1 .. 2) of Integer with Default_Component_Value => 4; R : Row;\nR", "(4, 4): Row"],
  ["type Row is array (1 .. 2) of Integer with Default_Component_Value => 4; R : Row;\nRow'(1, others => <>)", "(1, 4): Row"],
])("arrays: %j", says);

// prettier-ignore
test.each([
  [`${P}\nPoint'(1)`, "type at «1»: Expected `Point`, but `1` is an integer"],
  [`${P}\nPoint'(1, 2, 3)`, "type at «3»: This aggregate has 1 value too many for `Point`"],
  [`${P}\nPoint'(1, X => 2)`, "type at «(1, X => 2)»: This aggregate gives `Y` no value"],
  [`${P}\nPoint'(X => 1, X => 2)`, "type at «X»: `X` gets two values"],
  [`${P}\nPoint'(X | Y => 3)`, "(X => 3, Y => 3): Point"],
  [`${P}\nPoint'(Z => 1, others => 2)`, "type at «Z»: `Point` has no component `Z` | It has `X` and `Y`."],
  [`${P}\nPoint'(1 => 1, 2 => 2)`, "type at «1»: Expected a component of `Point`, but found `1`"],
  [`${P}\nPoint'(for I in 1 .. 2 => I)`, "type at «I in 1 .. 2»: A record's components are named one by one, not with `for`"],
  [`${P}\nPoint'(1, 2, others => 3)`, "type at «3»: No component is left for `others`"],
  [`${P}\nPoint'(1, others => <>)`, "(X => 1, Y => <>): Point"],
  [`${P}\nPoint'[1, 2]`, "type at «[1, 2]»: A record aggregate stands in parentheses, not in square brackets"],
  ["type Mixed is record X : Integer; F : Float; end record;\nMixed'(others => 1)", "type at «1»: `1` cannot be the value of both `Integer` and `Float` components"],
  ["type Mixed is record X : Integer; F : Float; end record;\nMixed'(X | F => 1)", "type at «1»: `1` cannot be the value of both `Integer` and `Float` components"],
  [`${S} subtype Early is Day range Mon .. Tue; E : Early := Tue; Any : Day := Wed;\nShape'(Mon, 1)`, "(D => Mon, A => 1): Shape"],
  [`${S} subtype Early is Day range Mon .. Tue; E : Early := Tue; Any : Day := Wed;\nShape'(Wed, True)`, "(D => Wed, B => True): Shape"],
  [`${S} subtype Early is Day range Mon .. Tue; E : Early := Tue; Any : Day := Wed;\nShape'(Wed, 1)`, "type at «1»: Expected `Boolean`, but `1` is an integer"],
  [`${S} subtype Early is Day range Mon .. Tue; E : Early := Tue; Any : Day := Wed;\nShape'(D => Wed, A => 1)`, "type at «(D => Wed, A => 1)»: This aggregate gives `B` no value"],
  [`${S} subtype Early is Day range Mon .. Tue; E : Early := Tue; Any : Day := Wed;\nShape'(E, 1)`, "(D => Tue, A => 1): Shape"],
  [`${S} subtype Early is Day range Mon .. Tue; E : Early := Tue; Any : Day := Wed;\nShape'(Any, True)`, "type at «(Any, True)»: `D` must be static here | It decides which components the aggregate has."],
  [`${T}\nChild'(B with Y => 2)`, "(K => 7, X => 1, Y => 2): Child"],
  [`${T}\nChild'(B with 2)`, "(K => 7, X => 1, Y => 2): Child"],
  [`${T}\nChild'(B with X => 1, Y => 2)`, "type at «X»: `X` already has a value, or is not part of this variant"],
  [`${T}\nChild'(1 with Y => 2)`, "type at «1»: `Child` does not extend an integer | To change components, write `with delta`."],
  [`${T}\nChild'(Base'(3, 4) with Y => 2)`, "(K => 3, X => 4, Y => 2): Child"],
  [`${T}\nChild'(7, 1, 2)`, "(K => 7, X => 1, Y => 2): Child"],
  ["type Base is tagged record X : Integer; end record; type Child is new Base with null record;\nChild'(Base with null record)", "(X => <>): Child"],
  ["type Base is tagged record X : Integer := 5; end record; type Child is new Base with null record;\nChild'(Base with null record)", "(X => 5): Child"],
  [`${P}\nPoint'(P with X => 1)`, "type at «P»: `Point` does not extend `Point` | To change components, write `with delta`."],
  [`${V}\nVec'(V with 1 => 1)`, "type at «(V with 1 => 1)»: Only a tagged record can be extended. To change an array, write `with delta`"],
  ["N : Integer := (1, 2);", "type at «(1, 2)»: Expected `Integer`, but `(1, 2)` is an aggregate"],
  ["(1, 2) = (1, 2)", "type at «(1, 2) = (1, 2)»: Nothing here says which type `(1, 2) = (1, 2)` has | Name the type in front, as in `T'(…)`."],
  ["type None is null record; E : None;\nE", "(null record): None"],
  ["type None is null record; E : None;\nE.X", "type at «X»: `None` has no component `X`"],
  ["type None is null record; E : None;\nE'Image", '"(NULL RECORD)": String'],
])("records: %j", says);

// prettier-ignore
test.each([
  [`${P}\n(P with delta X => 5)`, "(X => 5, Y => 2): Point"],
  [`${P}\n(P with delta X => 5, X => 6)`, "type at «X»: `X` is updated twice | A record's components are updated in no particular order. | see «X»"],
  [`${P}\n(P with delta X | Y => P.Y)`, "(X => 2, Y => 2): Point"],
  [`${P}\n(P with delta Z => 1)`, "type at «Z»: `Point` has no component `Z` | It has `X` and `Y`."],
  [`${P}\n(P with delta others => 1)`, "type at «others»: A delta aggregate cannot have `others` | What it does not name keeps its value."],
  [`${P}\n(P with delta X => <>)`, "type at «<>»: A delta aggregate needs a value, not `<>`"],
  [`${P}\n(P with delta for I in 1 .. 2 => I)`, "type at «I in 1 .. 2»: A record's components are named one by one, not with `for`"],
  [`${S} S : Shape := (Mon, 1);\n(S with delta D => Tue)`, "type at «D»: `D` is a discriminant, so it cannot be updated"],
  [`${S} S : Shape := (Mon, 1);\n(S with delta B => True)`, "runtime at «B»: A `Shape` with `D => Mon` has no component `B` | This raises `Constraint_Error`."],
  [`${S} S : Shape := (Mon, 1);\n(S with delta A => 2)`, "(D => Mon, A => 2): Shape"],
  [`${V}\n(V with delta 1 => 5, 1 => 6)`, "(6, 2, 3): Vec"],
  [`${V}\n(V with delta 2 .. 3 => 0)`, "(1, 0, 0): Vec"],
  [`${V}\n(V with delta 4 => 0)`, "runtime at «4»: The index 4 is outside the bounds 1 .. 3 | This raises `Constraint_Error`."],
  [`${V}\n(V with delta 9 .. 8 => 0)`, "(1, 2, 3): Vec"],
  [`${V}\n(V with delta 1 | 3 => N)`, "(2, 2, 2): Vec"],
  [`${V}\n(V with delta for I in 1 .. 2 => I * 7)`, "(7, 14, 3): Vec"],
  [`${V}\n(N with delta 1 => 5)`, "type at «(N with delta 1 => 5)»: A delta aggregate needs an array or a record, not `Integer`"],
  [`${G}\nG'Update ((1, 2) => 'x')`, '("ax", "cd"): Grid'],
  [`${G}\nG'Update (1 => 'x')`, "type at «1»: Expected 2 indices in parentheses, but found `1`"],
  [`${G}\nG'Update ((1, 2, 3) => 'x')`, "type at «(1, 2, 3)»: Expected 2 indices in parentheses, but found `(1, 2, 3)`"],
  [`${G}\nG'Update ((1 => 1, 2 => 2) => 'x')`, "type at «(1 => 1, 2 => 2)»: Expected 2 indices in parentheses, but found `(1 => 1, 2 => 2)`"],
  [`${G}\n(G with delta (1, 2) => 'x')`, "type at «(G with delta (1, 2) => 'x')»: A delta aggregate cannot change an array of several dimensions | `X'Update ((I, J) => …)` can."],
  ["type Pair is record X, Y : Integer; end record with Predicate => Pair.X < Pair.Y; P : Pair := (1, 2); Q : Pair := (P with delta X => 0);\nQ", "(X => 0, Y => 2): Pair"],
  ["type Pair is record X, Y : Integer; end record with Predicate => Pair.X < Pair.Y; P : Pair := (1, 2); Q : Pair := (P with delta X => 5);\nQ", "runtime at «(P with delta X => 5)»: (X => 5, Y => 2) does not satisfy the predicate of `Pair` | This raises `Assertion_Error`. | see «»"],
])("updates: %j", says);
