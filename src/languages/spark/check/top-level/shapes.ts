import { POSITIVE, STRING } from "../../ir/standard-subtypes";
import {
  ANY_COMPOSITE,
  ANY_TRUTH,
  BOOLEAN,
  CHARACTER,
  FLOAT,
  INTEGER,
  isDiscrete,
  isSpecific,
  isUniversal,
  isUnknown,
  plain,
  type Subtype,
  type Type,
  UNDECIDED,
  UNIVERSAL_INTEGER,
  UNKNOWN,
} from "../../ir/types";
import { type Aggregate, type Expression, keyOf } from "../../syntax/tree";
import { choicesOf } from "../aggregates/fills";
import type { Checker } from "../checker";
import { typesOf, withDefault } from "../expressions";
import { commonTypes } from "../types/ranges";
import type { FreeName } from "./free-names";

// The types that Fixity gives to undeclared names.

/** The type that people expect of a literal, or of what is used like one. */
function usualType(hint: Type): Type {
  if (hint.category === "wildcard" && hint.usual) return hint.usual;
  if (hint === ANY_TRUTH) return BOOLEAN;
  if (hint === UNIVERSAL_INTEGER || hint === UNDECIDED) return INTEGER;
  if (isUniversal(hint)) return FLOAT;
  return hint === ANY_COMPOSITE ? UNKNOWN : withDefault(hint);
}

/** What its uses suggest. With arguments alone it may as well be a function, and with bounds alone a type. */
export function guessedType(c: Checker, { subtype, hint, usages, element }: FreeName): Type {
  if (subtype.type !== UNDECIDED) return subtype.type;
  if (usages.has("type") || usages.has("subprogram")) return UNKNOWN;
  if (usages.has("array") || (usages.has("bounds") && element)) {
    if (hint && usualType(hint) === STRING) return STRING;
    const component = element
      ? guessedType(c, { ...element.name, hint: element.name.hint ?? UNDECIDED })
      : INTEGER;
    return arrayOf(c, Array<Subtype>(element?.count ?? 1).fill(POSITIVE), component);
  }
  return hint && usages.size === 0 && !element ? usualType(hint) : UNKNOWN;
}

/** Types of one shape are one type, so that `A = B` holds of two inputs. */
function shared(c: Checker, type: Type): Type {
  const known = c.freeNames.shapes.get(type.name) ?? type;
  c.freeNames.shapes.set(type.name, known);
  return known;
}

function arrayOf(c: Checker, indices: Subtype[], component: Type): Type {
  if (isUnknown(component)) return UNKNOWN;
  if (component === CHARACTER && indices.length === 1 && indices[0] === POSITIVE) return STRING;
  const name = `array (${indices.map((index) => `${index.name} range <>`).join(", ")}) of ${component.name}`;
  return shared(c, { category: "array", name, indices, component: plain(component), constrained: false });
}

/**
 * The type that an input has by itself. An aggregate gets a type of its shape.
 * @param use How the text indexes it.
 */
export function typeOfInput(c: Checker, node: Expression, use: FreeName["element"]): Type {
  if (node.kind !== "aggregate") {
    const [type = UNKNOWN, other] = node.kind === "box" ? [] : typesOf(c, node);
    return other ? UNKNOWN : usualType(type);
  }
  const choices = node.associations.flatMap((association) => association.choices);
  const isComponent = (choice: Expression): boolean =>
    choice.kind === "name" && c.scope.lookUp(keyOf(choice.name))[0]?.is !== "callable";
  if (!use && choices.length > 0 && choices.every(isComponent)) return recordOfInput(c, node);
  const indices: Subtype[] = [];
  let inner: Expression | undefined = node;
  while (indices.length < (use?.count ?? 1) && inner?.kind === "aggregate") {
    indices.push(indexOf(c, inner));
    inner = inner.associations[0]?.value;
  }
  return inner ? arrayOf(c, indices, typeOfInput(c, inner, use?.name.element)) : UNKNOWN;
}

/** An array counts from 1, unless its choices say otherwise. */
function indexOf(c: Checker, { associations }: Aggregate): Subtype {
  const choices = associations.flatMap(choicesOf).filter(({ kind }) => kind !== "others");
  const [type = UNDECIDED] = commonTypes(c, choices);
  if (isSpecific(type) && isDiscrete(type) && type !== INTEGER) return plain(type);
  const isPositive = (choice: Expression): boolean => {
    const low = choice.kind === "range" ? choice.low : choice;
    return low.kind === "literal" && !/^0+$/.test(low.name.text);
  };
  return choices.every(isPositive) ? POSITIVE : plain(INTEGER);
}

function recordOfInput(c: Checker, { associations }: Aggregate): Type {
  const components = associations
    .flatMap(({ choices, value }) => {
      const subtype = plain(typeOfInput(c, value, undefined));
      return choices.flatMap((choice) =>
        choice.kind === "name"
          ? [{ key: keyOf(choice.name), name: choice.name.text, subtype, conditions: [] }]
          : [],
      );
    })
    .sort((a, b) => (a.key < b.key ? -1 : 1));
  if (components.some(({ subtype }) => isUnknown(subtype.type))) return UNKNOWN;
  const name = `record ${components.map((part) => `${part.name} : ${part.subtype.name};`).join(" ")} end record`;
  return shared(c, { category: "record", name, components, tagged: false });
}
