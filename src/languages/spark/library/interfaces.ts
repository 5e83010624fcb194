import { type Integer, integer, power } from "../../../machine/integer";
import { NATURAL } from "../ir/standard-subtypes";
import { modularType } from "../ir/types";
import type { Package } from "../scopes/package";
import { powerOf } from "../values/floats";
import { MACHINE_SIZES } from "../values/numbers";
import { signedType } from "./standard";

const SHIFTS: Record<string, (value: bigint, amount: bigint, bits: bigint) => bigint> = {
  Shift_Left: (value, amount, bits) => (amount < bits ? value << amount : 0n),
  Shift_Right: (value, amount) => value >> amount,
  Shift_Right_Arithmetic: (value, amount, bits) => BigInt.asIntN(Number(bits), value) >> amount,
  Rotate_Left: (value, amount, bits) => (value << (amount % bits)) | (value >> (bits - (amount % bits))),
  Rotate_Right: (value, amount, bits) => (value >> (amount % bits)) | (value << (bits - (amount % bits))),
};

export function interfaces(unit: Package): void {
  for (const bits of MACHINE_SIZES) {
    unit.type(signedType(`Integer_${bits}`, bits));
    const unsigned = unit.type({ ...modularType(power(2, bits)), name: `Unsigned_${bits}` });
    for (const [name, shift] of Object.entries(SHIFTS))
      unit.function(name, { Value: unsigned, Amount: NATURAL }, unsigned, (value: Integer, amount: number) =>
        integer(BigInt.asUintN(bits, shift(BigInt(value), BigInt(amount), BigInt(bits)))),
      );
  }
  unit.type({ ...modularType(2 ** 24), name: "Unsigned_24" });
  unit.type({ category: "float", name: "IEEE_Float_32", width: 32 });
  unit.type({ category: "float", name: "IEEE_Float_64", width: 64 });
  unit.type({ category: "float", name: "IEEE_Extended_Float", width: 80 });
}

export function system(unit: Package): void {
  unit.numbers({
    Min_Int: -(2n ** 127n),
    Max_Int: 2n ** 127n - 1n,
    Max_Binary_Modulus: 2n ** 128n,
    Max_Nonbinary_Modulus: 2 ** 32 - 1,
    Max_Base_Digits: 18,
    Max_Digits: 18,
    Max_Mantissa: 127,
    Fine_Delta: powerOf(2, -127),
    Storage_Unit: 8,
    Word_Size: 64,
    Memory_Size: 2n ** 64n,
  });
  unit.lacks(`Name System_Name System_Name_GNAT Tick Address Null_Address Bit_Order High_Order_First Low_Order_First Default_Bit_Order
    Any_Priority Priority Interrupt_Priority Default_Priority Max_Priority Max_Interrupt_Priority`);
}
