import { type Integer, integer, power } from "../../../machine/integer";
import { LIMITS } from "../../../machine/limits";
import { Rational } from "../../../machine/rational";
import type { Output } from "../../../machine/text";
import { ASSERTION_ERROR, CONSTRAINT_ERROR, failCheck, PROGRAM_ERROR } from "../run/exceptions";
import { CONTROLS } from "../run/images";
import { type ArrayValue, textOf, valueAt } from "../run/values";
import { type Callable, type Parameter, Scope } from "./scope";
import { constant, operation, read, type Term, type Variable } from "./terms";
import {
  BOOLEAN,
  CHARACTER,
  type EnumerationType,
  FLOAT,
  INTEGER,
  modularType,
  NOTHING,
  plain,
  signedRange,
  type Subtype,
  type Type,
  UNKNOWN,
} from "./types";

// The predefined environment, as GNAT has it on a 64-bit machine.

function from(name: string, low: number): Subtype {
  return {
    ...plain(INTEGER),
    name,
    range: { low: constant(low, INTEGER), high: constant(2 ** 31 - 1, INTEGER) },
  };
}

const NATURAL = from("Natural", 0);
const POSITIVE = from("Positive", 1);

function stringType(name: string, character: Type): Type {
  return { category: "array", name, indices: [POSITIVE], component: plain(character), constrained: false };
}

export const STRING = stringType("String", CHARACTER);

export function literalOf(type: EnumerationType, name: string, position: number): Callable {
  const build: Callable["build"] = (_, at) => constant(valueAt(type, position), type, at);
  return { is: "callable", name, parameters: [], result: plain(type), exact: true, build };
}

BOOLEAN.operations = ["False", "True"].map((name, position) =>
  literalOf(BOOLEAN as EnumerationType, name, position),
);

/** Holds where `Ada.Text_IO` writes. */
export const OUTPUT: Variable = { name: "", subtype: plain(UNKNOWN), depth: 0 };

const signed = (name: string, bits: number): Type => ({ category: "integer", name, base: signedRange(bits) });
const NANOSECOND = Rational.of(1, 1e9);

function standardTypes(): Type[] {
  const wide = (prefix: string, high: number): Type[] => {
    const character: Type = { category: "enumeration", name: `${prefix}Character`, base: { low: 0, high } };
    return [character, stringType(`${prefix}String`, character)];
  };
  return [
    ...[
      BOOLEAN,
      INTEGER,
      FLOAT,
      CHARACTER,
      STRING,
      ...wide("Wide_", 0xffff),
      ...wide("Wide_Wide_", 2 ** 31 - 1),
    ],
    ...Object.entries({ Short_Short_: 8, Short_: 16, Long_: 64, Long_Long_: 64, Long_Long_Long_: 128 }).map(
      ([prefix, bits]) => signed(`${prefix}Integer`, bits),
    ),
    { category: "float", name: "Short_Float", width: 32, digits: 6 },
    { category: "float", name: "Long_Float", width: 64, digits: 15 },
    { category: "fixed", name: "Duration", small: NANOSECOND, delta: NANOSECOND, counts: signedRange(64) },
  ];
}

/** A fresh copy, because a document may add child units to it. */
export function standardScope(): Scope {
  const standard = new Scope();
  for (const type of standardTypes()) addType(standard, type);
  for (const subtype of [NATURAL, POSITIVE]) standard.add(subtype.name, { is: "subtype", subtype });
  for (const literal of BOOLEAN.operations ?? []) standard.add(literal.name, literal);
  for (const exception of [
    CONSTRAINT_ERROR,
    PROGRAM_ERROR,
    { name: "Storage_Error" },
    { name: "Tasking_Error" },
  ])
    standard.add(exception.name, { is: "exception", exception });
  addMissing(standard, "", "Long_Long_Float");
  standard.add("Standard", { is: "package", scope: standard });

  const ascii = addPackage(standard, "ASCII");
  for (const [code, name] of [...CONTROLS.entries(), [127, "DEL"] as const])
    ascii.add(name, { is: "value", term: constant(code, CHARACTER) });
  const ada = addPackage(standard, "Ada");
  ascii.incomplete = "Fixity has only the control characters of `ASCII`";
  ada.incomplete = "Fixity has little of the library `Ada` besides `Text_IO`";
  addPackage(ada, "Assertions").add("Assertion_Error", { is: "exception", exception: ASSERTION_ERROR });
  addTextOutput(addPackage(ada, "Text_IO"), addPackage(ada, "Integer_Text_IO"));
  addInterfaces(addPackage(standard, "Interfaces"));
  return standard;
}

function addType(scope: Scope, type: Type): Subtype {
  const subtype = { ...plain(type) };
  scope.add(type.name, { is: "subtype", subtype });
  return subtype;
}

function addPackage(parent: Scope, name: string): Scope {
  const scope = new Scope();
  parent.add(name, { is: "package", scope });
  return scope;
}

function addMissing(scope: Scope, prefix: string, names: string): void {
  for (const name of names.split(/\s+/))
    scope.add(name, { is: "unknown", type: UNKNOWN, warns: `Fixity does not have \`${prefix}${name}\`` });
}

function parameter(name: string, subtype: Subtype, initial?: number): Parameter {
  return {
    name,
    subtype,
    mode: "in",
    initial: initial === undefined ? undefined : constant(initial, subtype.type),
  };
}

function addPrinter(
  scope: Scope,
  name: string,
  parameters: Parameter[],
  text: (...values: never[]) => string,
): void {
  const primitive = (output: Output, ...values: never[]): undefined => {
    output.write(text(...values));
  };
  const build: Callable["build"] = (values, at) =>
    operation("print", primitive, NOTHING, [read(OUTPUT), ...values], at);
  scope.add(name, { is: "callable", name, parameters, build });
}

function addTextOutput(text: Scope, integers: Scope): void {
  const item = parameter("Item", plain(STRING));
  const repeated = (piece: string, count: number): string =>
    piece.repeat(Math.min(Math.max(count, 0), LIMITS.outputLength + 1));
  addPrinter(text, "Put", [item], textOf);
  addPrinter(text, "Put", [parameter("Item", plain(CHARACTER))], (code: number) =>
    String.fromCodePoint(code),
  );
  addPrinter(text, "Put_Line", [item], (line: ArrayValue) => `${textOf(line)}\n`);
  addPrinter(text, "New_Line", [parameter("Spacing", POSITIVE, 1)], (count: number) => repeated("\n", count));
  const formals = [
    parameter("Item", plain(INTEGER)),
    parameter("Width", NATURAL, 11),
    parameter("Base", POSITIVE, 10),
  ];
  addPrinter(integers, "Put", formals, (value: number, width: number, base: number) => {
    if (base < 2 || base > 16) failCheck(`A base lies between 2 and 16, but this one is ${base}`);
    const digits =
      base === 10 ? String(value) : value.toString(base).toUpperCase().replace(/\w+/, `${base}#$&#`);
    return repeated(" ", width - digits.length) + digits;
  });
  addMissing(
    text,
    "Ada.Text_IO.",
    `File_Type File_Mode In_File Out_File Append_File Count Positive_Count Field Number_Base Create Open Close Delete Reset
    Is_Open Flush Standard_Input Standard_Output Standard_Error Current_Input Current_Output Current_Error Set_Input
    Set_Output Set_Col Col Set_Line Line New_Page Skip_Line End_Of_Line End_Of_File Get Get_Line Get_Immediate Look_Ahead
    Integer_IO Modular_IO Float_IO Fixed_IO Decimal_IO Enumeration_IO Status_Error Mode_Error Name_Error Use_Error
    Device_Error End_Error Data_Error Layout_Error Line_Length Page_Length Set_Line_Length Set_Page_Length Page
    Skip_Page End_Of_Page File_Access Unbounded Type_Set Lower_Case Upper_Case`,
  );
  addMissing(integers, "Ada.Integer_Text_IO.", "Get Default_Width Default_Base");
}

const SHIFTS: Record<string, (value: bigint, amount: bigint, bits: bigint) => bigint> = {
  Shift_Left: (value, amount, bits) => (amount < bits ? value << amount : 0n),
  Shift_Right: (value, amount) => value >> amount,
  Shift_Right_Arithmetic: (value, amount, bits) => BigInt.asIntN(Number(bits), value) >> amount,
  Rotate_Left: (value, amount, bits) => (value << (amount % bits)) | (value >> (bits - (amount % bits))),
  Rotate_Right: (value, amount, bits) => (value >> (amount % bits)) | (value << (bits - (amount % bits))),
};

function addInterfaces(scope: Scope): void {
  for (const bits of [8, 16, 32, 64, 128]) {
    addType(scope, signed(`Integer_${bits}`, bits));
    const operations: Callable[] = [];
    const result = addType(scope, { ...modularType(power(2, bits)), name: `Unsigned_${bits}`, operations });
    for (const [name, shift] of Object.entries(SHIFTS)) {
      const primitive = (value: Integer, amount: number): Integer =>
        integer(BigInt.asUintN(bits, shift(BigInt(value), BigInt(amount), BigInt(bits))));
      const build = (values: Term[], at: Term["at"]): Term =>
        operation(name, primitive, result.type, values, at);
      operations.push({
        is: "callable",
        name,
        parameters: [parameter("Value", result), parameter("Amount", NATURAL)],
        result,
        build,
      });
    }
    for (const callable of operations) scope.add(callable.name, callable);
  }
  addMissing(scope, "Interfaces.", "IEEE_Float_32 IEEE_Float_64 IEEE_Extended_Float Unsigned_24");
}
