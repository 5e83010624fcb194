import { type Integer, integer } from "../../../machine/integer";
import { greatestCommonDivisor, Rational } from "../../../machine/rational";
import { constant, type IrNode, NOWHERE, operation, read, sharing, type Variable } from "../ir/nodes";
import { STRING } from "../ir/standard-subtypes";
import { BOOLEAN, INTEGER, plain, type Subtype, type Type } from "../ir/types";
import { withConstraint } from "../runtime-checks/constraints";
import { belongs, comparison } from "../runtime-checks/membership";
import { type Formal, optional, type Package } from "../scopes/package";
import { type ArrayValue, compareScalars, type Scalar, stringOf, textOf } from "../values";
import { failCheck } from "../values/exceptions";
import { formatBigReal, formatInteger, withSignColumn } from "../values/formats";
import { valueOf } from "../values/images";
import { convertNumber, exactly } from "../values/numbers";
import { brief } from "../values/show";
import { FIELD, NUMBER_BASE } from "./text-io";

// Big numbers are numeric types without a base range, so literals, operators and proofs need nothing of their own.

const BIG_INTEGER = plain({ category: "integer", name: "Big_Integer", big: true });
const BIG_REAL = plain({ category: "exact real", name: "Big_Real", big: true });
const TEXT = plain(STRING);

function atLeast(name: string, least: number): Subtype {
  const current: Variable = { name, subtype: BIG_INTEGER, depth: 1, current: true };
  const body = comparison("atLeast", read(current), constant(least, BIG_INTEGER.type), NOWHERE);
  const routine = { name: "", parameters: [current], spans: [], body, predicate: true };
  const refuse = (value: Integer): never =>
    failCheck(`${brief(BIG_INTEGER.type, value)} is not a \`${name}\``);
  const failure = { ...routine, body: operation("fail", refuse, STRING, [read(current)], NOWHERE) };
  return { ...BIG_INTEGER, name, predicates: [{ name, routine, failure, check: () => undefined }] };
}

/** What both packages have. */
function common(unit: Package, Arg: Subtype): void {
  unit.subtypes({ ...Arg }, { ...Arg, name: `Valid_${Arg.name}` });
  unit.function("Is_Valid", { Arg }, plain(BOOLEAN), () => true, "valid");
  unit.function(
    "Min",
    { L: Arg, R: Arg },
    Arg,
    (a: Scalar, b: Scalar) => (compareScalars(a, b) <= 0 ? a : b),
    "min",
  );
  unit.function(
    "Max",
    { L: Arg, R: Arg },
    Arg,
    (a: Scalar, b: Scalar) => (compareScalars(a, b) >= 0 ? a : b),
    "max",
  );
  unit.subprogram("In_Range", { Arg, Low: Arg, High: Arg }, plain(BOOLEAN), (values, at) => {
    const [subject, low, high] = values as [IrNode, IrNode, IrNode];
    return sharing(subject, (value) => belongs(value, { ...Arg, range: { low, high } }, at));
  });
  unit.function("From_String", { Arg: TEXT }, Arg, (text: ArrayValue) => {
    const written = textOf(text);
    if (Arg === BIG_REAL && !written.includes(".")) failCheck(`"${written.slice(0, 60)}" has no point`);
    return valueOf(Arg.type, written);
  });
  unit.lacks("Put_Image");
}

function conversions(unit: Package, big: Subtype, other: Subtype, names: [to: string, from: string]): void {
  const converter = (name: string, Arg: Subtype, result: Subtype): void =>
    unit.subprogram(name, { Arg }, result, (values, at) => {
      const converted = operation(
        "convert",
        (value: Scalar) => convertNumber(result.type, value),
        result.type,
        values,
        at,
      );
      return {
        ...withConstraint(converted, result, at, true),
        subtype: result.predicates.length > 0 ? undefined : result,
      };
    });
  converter(names[0], other, big);
  converter(names[1], big, other);
}

function genericConversions(unit: Package, name: string, formal: Formal, big: Subtype): void {
  const instantiate = (instance: Package, actual: Subtype): void =>
    conversions(instance, big, actual, [`To_${big.name}`, `From_${big.name}`]);
  unit.generic(name, { formals: [formal], instantiate });
}

function formalOf(name: string, kind: string, category: Type["category"]): Formal {
  return { name, type: { kind, accepts: (type) => type.category === category } };
}

export function bigIntegers(unit: Package): void {
  const Arg = BIG_INTEGER;
  common(unit, Arg);
  unit.subtypes(atLeast("Big_Natural", 0), atLeast("Big_Positive", 1));
  conversions(unit, Arg, plain(INTEGER), ["To_Big_Integer", "To_Integer"]);
  genericConversions(unit, "Signed_Conversions", formalOf("Int", "a signed integer type", "integer"), Arg);
  genericConversions(unit, "Unsigned_Conversions", formalOf("Int", "a modular type", "modular"), Arg);
  const layout = { Width: optional(FIELD, 0), Base: optional(NUMBER_BASE, 10) };
  unit.function("To_String", { Arg, ...layout }, TEXT, (value: Integer, width: number, base: number) =>
    stringOf(withSignColumn(formatInteger(value, base)).padStart(width)),
  );
  unit.function("Greatest_Common_Divisor", { L: Arg, R: Arg }, Arg, (a: Integer, b: Integer) =>
    integer(greatestCommonDivisor(BigInt(a), BigInt(b))),
  );
}

export function bigReals(unit: Package): void {
  const Arg = BIG_REAL;
  common(unit, Arg);
  const fraction = (top: Integer, bottom: Integer): Rational =>
    bottom === 0 ? failCheck("Division by zero: the denominator is 0") : Rational.of(top, bottom);
  unit.function('"/"', { Num: BIG_INTEGER, Den: BIG_INTEGER }, Arg, fraction);
  unit.function("Numerator", { Arg }, BIG_INTEGER, ({ numerator }: Rational) => integer(numerator));
  unit.function("Denominator", { Arg }, BIG_INTEGER, ({ denominator }: Rational) => integer(denominator));
  unit.function("To_Big_Real", { Arg: BIG_INTEGER }, Arg, exactly);
  unit.function("To_Real", { Arg: plain(INTEGER) }, Arg, exactly);
  genericConversions(unit, "Float_Conversions", formalOf("Num", "a floating-point type", "float"), Arg);
  genericConversions(unit, "Fixed_Conversions", formalOf("Num", "a fixed-point type", "fixed"), Arg);
  const layout = { Fore: optional(FIELD, 2), Aft: optional(FIELD, 3), Exp: optional(FIELD, 0) };
  unit.function(
    "To_String",
    { Arg, ...layout },
    TEXT,
    (value: Rational, fore: number, aft: number, exp: number) =>
      stringOf(formatBigReal(value, { fore, aft, exp })),
  );
  unit.function("To_Quotient_String", { Arg }, TEXT, ({ numerator, denominator }: Rational) =>
    stringOf(`${withSignColumn(String(numerator))} /  ${denominator}`),
  );
  unit.function("From_Quotient_String", { Arg: TEXT }, Arg, (text: ArrayValue) => {
    const [top = "", ...rest] = textOf(text).split("/");
    return fraction(
      valueOf(BIG_INTEGER.type, top) as Integer,
      valueOf(BIG_INTEGER.type, rest.join("/")) as Integer,
    );
  });
}
