import { integer } from "../../../machine/integer";
import { Rational } from "../../../machine/rational";
import { Sequence } from "../../../machine/sequence";
import { Character, Compound, type Value } from "../../../machine/value";
import { readFraction, readInteger, type SExpression } from "../../../solver/s-expression";
import { apply, equals, ite, noEncoding, type Term } from "../../../solver/terms";
import { isScalarValue } from "../../../syntax/unicode";
import type { Local } from "../check/names/symbols";
import { argument, expanded, mentions, shape, type Type } from "../check/types";
import { quoted } from "../check/types/text";
import { setOf } from "../run/values/collections";
import { ghostMask } from "../run/values/data";
import { show } from "../run/values/show";
import { hasType } from "./constraints";
import type { Encoder } from "./encoder";
import { emptySet } from "./operators";

/** A counterexample's sets have at most this many elements. */
const SET_SIZE = 4;
const MAX_LITERAL_LENGTH = 10_000;

/** Declares a variable that the claim must hold for, whatever its value. */
export function declareWitness(e: Encoder, { name, type }: Pick<Local, "name" | "type">): Term {
  const { query } = e.theory;
  const known = shape(type);
  if (known.tag === "arrow") {
    if (known.arrow !== "->" || expanded(type).tag !== "arrow")
      noEncoding(`Fixity cannot give Z3 values of type ${quoted(type)}`);
    noteInfiniteSets(e, name, argument(known, -1));
    query.witnesses.push({ name, terms: [], read: () => undefined });
    query.approximation ??= known.args.some((arg) => hasType(e, "x", arg) !== "true")
      ? `Z3 is not told the constraints on \`${name}\``
      : undefined;
    return query.declare(
      name,
      e.sortOf(argument(known, -1)),
      known.args.slice(0, -1).map((arg) => e.sortOf(arg)),
    );
  }
  const term = query.declare(name, e.sortOf(type));
  query.assume(hasType(e, term, type));
  const text = (value: Value): string | undefined => {
    const shown = value === undefined ? undefined : show(value, type, MAX_LITERAL_LENGTH, "");
    return shown?.complete ? shown.text : undefined;
  };
  if (known.tag !== "set" && known.tag !== "iset") {
    noteInfiniteSets(e, name, type);
    query.witnesses.push({ name, terms: [term], read: ([value]) => text(valueOf(e, value, type)) });
    return term;
  }

  // Z3 would as soon answer with an infinite set, so a counterexample is built from a few elements.
  noteInfiniteSets(e, name, argument(known));
  const count = query.declare("count", "Int");
  const elements = Array.from({ length: SET_SIZE }, () =>
    query.declare("element", e.sortOf(argument(known))),
  );
  const listed = elements.reduce(
    (set, element, index) => ite(apply("<", String(index), count), apply("store", set, element, "true"), set),
    emptySet(e, known),
  );
  query.narrowings.push(equals(term, listed));
  const read = ([size, ...values]: SExpression[]): string | undefined => {
    const members = all(
      values
        .slice(0, Math.max(0, Number(readInteger(size))))
        .map((value) => valueOf(e, value, argument(known))),
    );
    return members && text(setOf(members));
  };
  query.witnesses.push({ name, terms: [count, ...elements], read });
  return term;
}

/** Z3's sets may be infinite, so it may find a value of this type that Dafny does not have. */
export function noteInfiniteSets({ theory }: Encoder, name: string, type: Type): void {
  if (mentions(type, ({ tag }) => tag === "set"))
    theory.query.approximation ??= `Z3's counterexample may put an infinite set into \`${name}\``;
}

function all(values: Value[]): Value[] | undefined {
  return values.includes(undefined) ? undefined : values;
}

/** Nothing, if it is no value that Dafny can write. */
function valueOf(e: Encoder, value: SExpression | undefined, type: Type): Value {
  const known = shape(type);
  const whole = readInteger(value);
  switch (known.tag) {
    case "bool":
      return value === "true";
    case "int":
    case "bv":
      return whole === undefined ? undefined : integer(whole);
    case "char":
      return isScalarValue(Number(whole)) ? Character.of(Number(whole)) : undefined;
    case "real": {
      const parts = readFraction(value);
      return parts && Rational.of(...parts);
    }
    case "seq": {
      const elements = all(unitsOf(value).map((unit) => valueOf(e, unit, argument(known))));
      return elements && Sequence.of(elements);
    }
    case "set":
    case "iset": {
      const elements = all(storedIn(value).map((element) => valueOf(e, element, argument(known))));
      return elements && setOf(elements);
    }
    default: {
      const [head, ...operands] = typeof value === "string" ? [value] : (value ?? []);
      const variant = e.theory.sorts.variantsOf(known).find(({ symbol }) => symbol === head);
      const fields =
        variant && all(variant.fields.map((field, index) => valueOf(e, operands[index], field.type)));
      return fields && new Compound(variant.origin ?? ghostMask(known.ghosts), fields);
    }
  }
}

function unitsOf(sequence: SExpression | undefined): (SExpression | undefined)[] {
  const [head, ...operands] = Array.isArray(sequence) ? sequence : [];
  if (head === "seq.++") return operands.flatMap(unitsOf);
  if (head === "seq.unit") return operands;
  return head === "as" ? [] : [undefined];
}

function storedIn(set: SExpression | undefined): (SExpression | undefined)[] {
  const [head, first, element, present] = Array.isArray(set) ? set : [];
  if (head === "store" && present === "true") return [...storedIn(first), element];
  return Array.isArray(head) && first === "false" ? [] : [undefined];
}
