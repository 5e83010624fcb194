import {
  argument,
  arrow,
  BOOL,
  INT,
  type Known,
  make,
  NAT,
  OBJECT,
  REAL,
  sized,
  tuple,
  type Type,
} from "../types";

export const FLOAT_TESTS = [
  "IsNaN",
  "IsFinite",
  "IsInfinite",
  "IsZero",
  "IsPositive",
  "IsNegative",
  "IsNormal",
  "IsSubnormal",
];
export const FLOAT_CONSTANTS = [
  "NaN",
  "PositiveInfinity",
  "NegativeInfinity",
  "Pi",
  "E",
  "MaxValue",
  "MinValue",
  "MinNormal",
  "MinSubnormal",
  "Epsilon",
];

export type Rotation = "RotateLeft" | "RotateRight";

export function isRotation(name: string): name is Rotation {
  return name === "RotateLeft" || name === "RotateRight";
}

/** The type of a member that the language itself gives to values of a type. */
export function builtInMember(owner: Known, name: string): Type | undefined {
  switch (owner.tag) {
    case "real":
      return name === "Floor" ? INT : undefined;
    case "ORDINAL":
      if (name === "Offset") return NAT;
      return ["IsLimit", "IsSucc", "IsNat"].includes(name) ? BOOL : undefined;
    case "bv":
      return isRotation(name) ? arrow([INT], owner) : undefined;
    case "fp":
      return FLOAT_TESTS.includes(name) ? BOOL : undefined;
    case "array": {
      const dimension = /^Length(0|[1-9]\d*)?$/.exec(name);
      return dimension && (owner.size === 1 ? !dimension[1] : Number(dimension[1]) < (owner.size ?? 0))
        ? NAT
        : undefined;
    }
    case "map":
    case "imap": {
      const tag = owner.tag === "map" ? "set" : "iset";
      if (name === "Keys") return make(tag, argument(owner));
      if (name === "Values") return make(tag, argument(owner, 1));
      return name === "Items" ? make(tag, tuple(owner.args)) : undefined;
    }
    case "arrow":
      return name === "requires" || name === "reads"
        ? arrow(owner.args.slice(0, -1), name === "reads" ? make("set", OBJECT) : BOOL, "~>")
        : undefined;
    default:
      return undefined;
  }
}

/** The type of a member such as `fp64.Sqrt`. */
export function builtInStatic(float: Known, name: string): Type | undefined {
  if (float.tag !== "fp") return undefined;
  if (FLOAT_CONSTANTS.includes(name)) return float;
  if (["Neg", "Abs", "Floor", "Ceiling", "Round", "Sqrt"].includes(name)) return arrow([float], float);
  if (["Add", "Sub", "Mul", "Div", "Min", "Max"].includes(name)) return arrow([float, float], float);
  if (["Equal", "Less", "LessOrEqual", "Greater", "GreaterOrEqual"].includes(name))
    return arrow([float, float], BOOL);
  if (name === "ToInt") return arrow([float], INT);
  if (name === "FromReal") return arrow([REAL], float);
  const other = float.size === 32 ? 64 : 32;
  return name === `FromFp${other}` ? arrow([sized("fp", other)], float) : undefined;
}
