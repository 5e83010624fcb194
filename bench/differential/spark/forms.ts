import { ENDLESS, forms, type Grammar, ILLEGAL, infix, PRIMARY } from "../generate";

const [LOGIC, RELATION, SUM, SIGN, PRODUCT, FACTOR] = [1, 2, 3, 4, 5, 6] as const;

/** `Same` makes a name of an array. A qualification would too, but GNAT drops index checks on one. */
const prelude = `
type Color is (Red, Green, Blue);
type Byte is mod 256;
type Clock is mod 12;
type Tiny is range -100 .. 100;
type Volt is delta 0.125 range -1000.0 .. 1000.0;
type Money is delta 0.01 digits 8;
subtype Digit is Integer range 0 .. 9;
subtype Even is Integer with Dynamic_Predicate => Even mod 2 = 0;
type Vector is array (Positive range <>) of Integer;
subtype Triple is Vector (1 .. 3);
type Flags is array (Color) of Boolean;
type Grid is array (1 .. 2, 1 .. 2) of Integer;
type Point is record X, Y : Integer := 1; end record;
type Figure (Round : Boolean := False) is record
   case Round is when True => Radius : Integer; when False => Side : Integer; end case;
end record;
type Base is tagged record Id : Integer; end record;
type Child is new Base with record Extra : Boolean; end record;
Ten : constant := 10;
Third : constant := 1.0 / 3.0;
Zero : Integer := 0;
Two : Integer := 2;
Debt : Integer := -7;
Huge : Integer := Integer'Last;
Yes : Boolean := True;
No : Boolean := False;
Hue : Color := Green;
Letter : Character := 'q';
Mask : Byte := 200;
Hour : Clock := 7;
Score : Tiny := 90;
Ratio : Float := 2.5;
Tenth : Long_Float := 0.1;
Level : Volt := 1.625;
Price : Money := 19.99;
Word : String := "hello";
Row : Vector (1 .. 3) := (4, 0, -2);
Tail : Vector (2 .. 5) := (1, 2, 3, 2);
Lights : Flags := (True, False, True);
Board : Grid := ((1, 2), (3, 4));
Spot : Point := (3, -4);
Disc : Figure := (True, 5);
Square : constant Figure (False) := (False, 2);
Kid : Child := (Id => 1, Extra => True);
function Same (V : Vector) return Vector is (V);
function Same (S : String) return String is (S);
function Half (N : Integer) return Integer is (N / 2) with Pre => N >= 0;
function Scale (N : Integer; By : Integer := 2) return Integer is (N * By);`;

const INTEGERS = ["Integer", "Tiny", "Byte", "Clock"];
const FLOATS = ["Float", "Long_Float"];
const FIXED = ["Volt", "Money"];
const NUMBERS = [...INTEGERS, ...FLOATS, ...FIXED];
const DISCRETE = [...INTEGERS, "Boolean", "Color", "Character"];
const SCALARS = [...DISCRETE, ...FLOATS, ...FIXED];
const TYPES = [...SCALARS, "String", "Vector", "Flags", "Grid", "Point", "Figure", "Child"];

/** Holes for these hold only a few short texts, of the type named here. */
const NARROW: Record<string, string> = { small: "Integer", static: "Integer" };

const literals = [
  ...forms("Boolean", PRIMARY, "True", "False", "Yes", "No"),
  ...forms(
    "Integer",
    PRIMARY,
    "0",
    "1",
    "3",
    "Ten",
    "16#1F#",
    "1E3",
    "2#1#E4",
    "Zero",
    "Two",
    "Debt",
    "Huge",
  ),
  ...forms("Integer", PRIMARY, "(-1)", "(-Ten)"),
  ...forms("Tiny", PRIMARY, "(-7)", "(-Score)"),
  ...["Float", "Volt", "Money"].flatMap((type) => forms(type, PRIMARY, "(-2.5)")),
  ...forms("small", PRIMARY, "1", "2", "3", "Two", "Zero"),
  ...forms("static", PRIMARY, "0", "2", "5"),
  ...forms("Tiny", PRIMARY, "2", "100", "Score"),
  ...forms("Byte", PRIMARY, "0", "3", "16#F0#", "Mask"),
  ...forms("Clock", PRIMARY, "5", "11", "Hour"),
  ...forms("Float", PRIMARY, "0.0", "0.1", "1.5E3", "2#1.1#", "Third", "Ratio"),
  ...forms("Long_Float", PRIMARY, "3.5", "1.0E-3", "Tenth"),
  ...forms("Volt", PRIMARY, "0.5", "12.375", "Level"),
  ...forms("Money", PRIMARY, "0.05", "250.0", "Price"),
  ...forms("Color", PRIMARY, "Red", "Blue", "Hue"),
  ...forms("Character", PRIMARY, "Character'('a')", "Character'(''')", "Letter"),
  ...forms("String", PRIMARY, `String'("")`, `String'("a""b")`, "Word"),
  ...forms("Vector", PRIMARY, "Row", "Tail", "Vector'(1, 2, 3)"),
  ...forms("Flags", PRIMARY, "Lights", "Flags'(others => False)"),
  ...forms("Grid", PRIMARY, "Board"),
  ...forms("Point", PRIMARY, "Spot", "Point'(0, 1)"),
  ...forms("Figure", PRIMARY, "Disc", "Figure'(False, 3)"),
  ...forms("Child", PRIMARY, "Kid"),
];

const logic = [
  ...["Boolean", "Byte", "Clock", "Flags"].flatMap((type) => [
    ...infix(type, LOGIC, "and or xor", `${type}^2`, type),
    ...forms(type, FACTOR, `not $${type}`),
  ]),
  ...forms(
    "Boolean",
    LOGIC,
    "$Boolean^2 and then $Boolean",
    "$Boolean^2 or else $Boolean^2 or else $Boolean",
  ),
  ...TYPES.flatMap((type) => infix("Boolean", RELATION, "= /=", `${type}^3`, type)),
  ...["Integer", "Byte", "Float", "Volt", "Color", "Boolean", "String", "Vector"].flatMap((type) =>
    infix("Boolean", RELATION, "< <= > >=", `${type}^3`, type),
  ),
  ...["Integer", "Color", "Float", "Character"].flatMap((type) =>
    forms(
      "Boolean",
      RELATION,
      `$${type}^3 in $${type}^3 .. $${type}`,
      `$${type}^3 not in $${type}^3 | $${type}`,
    ),
  ),
  ...forms(
    "Boolean",
    RELATION,
    "$Integer^3 in Digit | Even",
    "$Integer^3 in Tail'Range",
    "$Vector^3 in Triple",
  ),
  ...forms("Boolean", RELATION, "$String^3 in $String^3 | $String"),
];

const arithmetic = [
  ...NUMBERS.flatMap((type) => [
    ...infix(type, SUM, "+ -", type, `${type}^5`),
    ...forms(type, SIGN, `-$${type}`, `+$${type}`),
    ...forms(type, FACTOR, `abs $${type}`),
  ]),
  ...INTEGERS.flatMap((type) => infix(type, PRODUCT, "* / mod rem")),
  ...FLOATS.flatMap((type) => infix(type, PRODUCT, "* /")),
  ...[...INTEGERS, ...FLOATS].flatMap((type) => infix(type, FACTOR, "**", `${type}^7`, "small")),
  ...forms("Integer", FACTOR, "$small ** (-$small)"),
  ...forms("Float", FACTOR, "$Float^7 ** (-$small)"),
  ...FIXED.flatMap((type) => [
    ...infix(type, PRODUCT, "* /", type, "small"),
    ...infix(type, PRODUCT, "*", "small", type),
    ...forms(type, PRIMARY, `${type} ($Volt^5 * $Money^6)`, `${type} ($${type}^5 / $${type}^6)`),
  ]),
  ...forms("Integer", PRIMARY, `"-" ($Integer, $Integer)`, `"abs" (Right => $Integer)`),
];

const conversions = [
  ...["Integer", "Tiny", "Byte", "Float", "Long_Float", "Volt", "Money"].flatMap((type, _, sources) =>
    sources.flatMap((source) => (source === type ? [] : forms(type, PRIMARY, `${type} ($${source})`))),
  ),
  ...TYPES.flatMap((type) => forms(type, PRIMARY, `${type}'($${type})`)),
  ...forms(
    "Integer",
    PRIMARY,
    "Digit ($Integer)",
    "Natural'($Integer)",
    "Even'($Integer)",
    "Base ($Child).Id",
  ),
  ...forms("Vector", PRIMARY, "Triple ($Vector)", "Triple'($Vector)"),
];

const attributes = [
  ...SCALARS.flatMap((type) => [
    ...forms(type, PRIMARY, `${type}'Min ($${type}, $${type})`, `${type}'Max ($${type}, $${type})`),
    ...forms(type, PRIMARY, `${type}'Succ ($${type})`, `${type}'Pred ($${type})`),
    ...forms("String", PRIMARY, `${type}'Image ($${type})`),
  ]),
  ...DISCRETE.flatMap((type) => [
    ...forms(type, PRIMARY, `${type}'First`, `${type}'Last`, `${type}'Val ($Integer)`),
    ...forms(type, PRIMARY, `${type}'Value (${type}'Image ($${type}))`),
    ...forms("Integer", PRIMARY, `${type}'Pos ($${type})`),
  ]),
  ...["Floor", "Ceiling", "Rounding", "Unbiased_Rounding", "Truncation"].flatMap((attribute) =>
    forms("Float", PRIMARY, `Float'${attribute} ($Float)`),
  ),
  ...forms("Float", PRIMARY, "Float'Remainder ($Float, $Float)", "Float'Last", "Volt'Small", "Money'Delta"),
  ...forms("Integer", PRIMARY, "Same ($Vector)'First", "Same ($Vector)'Last", "Same ($String)'Length"),
  ...forms(
    "Integer",
    PRIMARY,
    "Board'Length (2)",
    "Color'Width",
    "Clock'Modulus",
    "Tiny'Size",
    "Money'Digits",
  ),
  ...forms("Integer", PRIMARY, "Integer'Value ($String)", `Vector'($Vector)'Reduce ("+", $Integer)`),
  ...forms("Byte", PRIMARY, "Byte'Mod ($Integer)"),
  ...forms("Tiny", PRIMARY, "Tiny'Base'Last"),
  ...forms("String", PRIMARY, "Hue'Image"),
  ...forms("Boolean", PRIMARY, "Score'Valid", "Spot'Valid_Scalars"),
];

const names = [
  ...forms("Integer", PRIMARY, "Row ($Integer)", "Same ($Vector) ($small)", "Grid'($Grid) ($small, $small)"),
  ...forms("Integer", PRIMARY, "Point'($Point).X", "Figure'($Figure).Radius", "Disc.Side"),
  ...forms(
    "Integer",
    PRIMARY,
    "Half ($Integer)",
    "Scale ($Integer)",
    "Scale (By => $Integer, N => $Integer)",
  ),
  ...forms("Boolean", PRIMARY, "Flags'($Flags) ($Color)", "Figure'($Figure).Round", "Child'($Child).Extra"),
  ...forms("Character", PRIMARY, "Same ($String) ($small)"),
  ...forms("String", PRIMARY, "Word ($small .. $Integer^3)"),
  ...forms("Vector", PRIMARY, "Same ($Vector) ($small .. $small)", "Tail (Row'Range)"),
  ...infix("String", SUM, "&", "String", "String^5"),
  ...infix("String", SUM, "&", "Character", "String^5"),
  ...infix("Vector", SUM, "&", "Vector", "Vector^5"),
  ...infix("Vector", SUM, "&", "Vector", "Integer^5"),
];

const aggregates = [
  ...forms(
    "Vector",
    PRIMARY,
    "Vector'($Integer, $Integer)",
    "Vector'[$Integer]",
    "Triple'($Integer, others => 0)",
  ),
  ...forms(
    "Vector",
    PRIMARY,
    "Vector'($small .. $small => $Integer)",
    "Vector'(2 | 4 => $Integer, 3 => $Integer)",
  ),
  ...forms("Vector", PRIMARY, "Vector'(for I in 1 .. $small => $Integer<I>)"),
  ...forms("Vector", PRIMARY, "Vector'(Vector'($Vector) with delta $small => $Integer)"),
  ...forms("Vector", PRIMARY, "Row'Update ($small .. $small => $Integer, 1 | 3 => $Integer)"),
  ...forms(
    "Flags",
    PRIMARY,
    "Flags'(Red => $Boolean, others => $Boolean)",
    "Lights'Update ($Color => $Boolean)",
  ),
  ...forms("Grid", PRIMARY, "Grid'(($Integer, 0), (others => $Integer))"),
  ...forms("Grid", PRIMARY, "Board'Update (($small, $small) | (1, 1) => $Integer)"),
  ...forms("Point", PRIMARY, "Point'($Integer, Y => $Integer)", "Point'(X | Y => $Integer)"),
  ...forms(
    "Point",
    PRIMARY,
    "Point'(X => $Integer, others => <>)",
    "Point'($Point^3 with delta Y => $Integer)",
  ),
  ...forms("Point", PRIMARY, "Spot'Update (X => $Integer, Y => Spot.X)"),
  ...forms("Figure", PRIMARY, "Figure'(Round => True, Radius => $Integer)"),
  ...forms("Figure", PRIMARY, "Figure'($Figure^3 with delta Side => $Integer)"),
  ...forms("Child", PRIMARY, "Child'(Base'(Id => $Integer) with Extra => $Boolean)"),
];

const conditionals = [
  ...TYPES.flatMap((type) => forms(type, PRIMARY, `(if $Boolean then $${type} else $${type})`)),
  ...forms(
    "Boolean",
    PRIMARY,
    "(if $Boolean then $Boolean)",
    "(for all I in $small .. $small => $Boolean<I>)",
  ),
  ...forms("Boolean", PRIMARY, "(for some J of Same ($Vector) => $Boolean<J>)"),
  ...forms("Boolean", PRIMARY, "(for all I in reverse Tail'Range when $Boolean<I> => $Boolean<I>)"),
  ...forms("Integer", PRIMARY, "(if $Boolean then $Integer elsif $Boolean then $Integer else $Integer)"),
  ...forms(
    "Integer",
    PRIMARY,
    "(case Color'($Color) is when Red | Blue => $Integer, when Green => $Integer)",
  ),
  ...forms("Integer", PRIMARY, "(case $Integer is when 1 .. $static => $Integer, when others => $Integer)"),
  ...forms("Integer", PRIMARY, "(declare K : constant Integer := $Integer; begin $Integer<K>)"),
  ...forms("Integer", PRIMARY, "(if $Boolean then $Integer else raise Program_Error with $String^3)"),
];

/** Each would be a Boolean. */
const mistakes = forms(
  ILLEGAL,
  ENDLESS,
  ...[
    "$Boolean^2 and $Boolean^2 or $Boolean^2",
    "$Boolean^2 and $Boolean^2 and then $Boolean^2",
    "not not Yes",
  ],
  ...["$Integer^3 < $Integer^3 < 3", "$Integer^5 * -2 = 0", "2 ** $small ** 2 = 0", "abs -$Integer^7 = 0"],
  ...["(Row & Row) (1) = 0", "(Two and $Integer^2) = 0", "Ratio mod $Float^6 = 0.0", "Ratio + 1 = $Float^3"],
  ...["Two + Score = 0", "Two = 1 / 0", "Two = Positive'(0)", "Mask = 256", "Square.Radius = $Integer^3"],
  ...[
    "Spot'Update (X => 1, X => 2) = Spot",
    "Row'Update (others => $Integer) = Row",
    "Point'(X => 1) = Spot",
  ],
  ...["Disc'Update (Round => False) = Disc", "(case Hue is when Red => $Boolean)", "Two = null"],
  ...["Vector'(others => $Integer) = Row", "Two = new Integer'(1)", "Vector'(1 => 0, 3 => 0) = Row"],
);

export const grammar: Grammar = {
  prelude,
  forms: [
    literals,
    logic,
    arithmetic,
    conversions,
    attributes,
    names,
    aggregates,
    conditionals,
    mistakes,
  ].flat(),
  types: TYPES,
  variables: { I: "Integer", J: "Integer", K: "Integer" },
  frame(text, root) {
    const type = root === ILLEGAL ? "Boolean" : (NARROW[root] ?? root);
    return { declarations: "", expression: `${type}'(${text})`, type };
  },
};
