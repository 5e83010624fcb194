import { charge, LIMITS } from "../../../machine/limits";
import { Output } from "../../../machine/text";
import { OUTPUT } from "../ir/dependencies";
import { type IrPrimitive, operation, read } from "../ir/nodes";
import { integerSubtype, STRING } from "../ir/standard-subtypes";
import { type ArrayType, type Callable, NOTHING, plain } from "../ir/types";
import { enumeration, optional, Package, type ParameterProfile } from "../scopes/package";
import { type ArrayValue, textOf } from "../values";
import type { AdaException } from "../values/exceptions";
import { addNumberIo } from "./number-io";
import { signedType } from "./standard";

export const FIELD = integerSubtype("Field", 0, 255);
export const NUMBER_BASE = integerSubtype("Number_Base", 2, 16);
export const TYPE_SET = enumeration("Type_Set", ["Lower_Case", "Upper_Case"]);
export const LAYOUT_ERROR: AdaException = { name: "Layout_Error" };

const COUNT = signedType("Count", 32);
const POSITIVE_COUNT = integerSubtype("Positive_Count", 1, 2 ** 31 - 1, COUNT);

/** A file is the name of the function that gives it. */
const FILE = plain({ category: "private", name: "File_Type", show: (name: string) => name });
const FILES = ["Standard_Output", "Standard_Error"] as const;

/** Declares a procedure that prints, both with a `File` and without. What goes to `Standard_Error` is not output. */
export function printer(
  unit: Package,
  name: string,
  profile: ParameterProfile,
  text: (output: Output, ...values: never[]) => string,
): void {
  const print = (output: Output, ...values: never[]): undefined => {
    output.write(text(output, ...values));
  };
  const printTo = (output: Output, file: string, ...values: never[]): undefined => {
    print(file === FILES[0] ? output : new Output(), ...values);
  };
  const building =
    (primitive: IrPrimitive): Callable["build"] =>
    (values, at) =>
      operation("print", primitive, NOTHING, [read(OUTPUT), ...values], at);
  unit.subprogram(name, profile, undefined, building(print));
  unit.subprogram(name, { File: FILE, ...profile }, undefined, building(printTo));
}

function repeated(piece: string, count: number): string {
  return piece.repeat(Math.min(count, LIMITS.outputLength + 1));
}

function columnOf({ text }: Output): number {
  charge(text.length);
  return text.length - text.lastIndexOf("\n");
}

/** At the top level they need no `with`. */
export function printersNamed(key: string): Callable[] {
  const unit = new Package("Ada.Text_IO");
  textIo(unit, STRING);
  return unit.scope.own(key).filter((entity) => entity.is === "callable");
}

export function textIo(unit: Package, string: ArrayType): void {
  unit.subtypes(
    FIELD,
    NUMBER_BASE,
    TYPE_SET,
    FILE,
    POSITIVE_COUNT,
    integerSubtype("Count", 0, 2 ** 31 - 1, COUNT),
  );
  unit.exceptions(LAYOUT_ERROR);
  const Item = plain(string);
  printer(unit, "Put", { Item }, (_, item: ArrayValue) => textOf(item));
  printer(unit, "Put", { Item: string.component }, (_, code: number) =>
    String.fromCodePoint(Math.min(code, 0x10ffff)),
  );
  printer(unit, "Put_Line", { Item }, (_, item: ArrayValue) => `${textOf(item)}\n`);
  printer(unit, "New_Line", { Spacing: optional(POSITIVE_COUNT, 1) }, (_, count: number) =>
    repeated("\n", count),
  );
  printer(unit, "Flush", {}, () => "");
  printer(unit, "Set_Col", { To: POSITIVE_COUNT }, (output, to: number) => {
    const column = columnOf(output);
    return to >= column ? repeated(" ", to - column) : `\n${repeated(" ", to - 1)}`;
  });
  unit.subprogram("Col", {}, POSITIVE_COUNT, (_, at) =>
    operation("column", columnOf, COUNT, [read(OUTPUT)], at),
  );
  for (const file of FILES) {
    unit.function(file, {}, FILE, () => file);
    unit.function(file.replace("Standard", "Current"), {}, FILE, () => file);
  }
  if (string === STRING) addNumberIo(unit);
  else unit.lacks("Integer_IO Modular_IO Float_IO Fixed_IO Decimal_IO Enumeration_IO");
  unit.lacks(`File_Mode In_File Out_File Append_File Create Open Close Delete Reset Mode Name Form Is_Open Standard_Input
    Current_Input Set_Input Set_Output Set_Error Col Set_Line Line New_Page Skip_Line End_Of_Line End_Of_File Get Get_Line
    Get_Immediate Look_Ahead Status_Error Mode_Error Name_Error Use_Error Device_Error End_Error Data_Error Line_Length
    Page_Length Set_Line_Length Set_Page_Length Page Skip_Page End_Of_Page File_Access Unbounded`);
}
