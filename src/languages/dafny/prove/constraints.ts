import {
  allOf,
  and,
  apply,
  applyAll,
  bindingList,
  equals,
  implies,
  noEncoding,
  not,
  quantified,
  symbolsOf,
  type Term,
  TRUE,
} from "../../../solver/terms";
import { UNSETTLED } from "../../obligation";
import type { TypeSymbol } from "../check/names/symbols";
import {
  argument,
  declared,
  identical,
  INT,
  isReference,
  type Known,
  layersOf,
  mentions,
  shape,
  substitute,
  substitutionOf,
  type Type,
} from "../check/types";
import { quoted } from "../check/types/text";
import { isIndex, membership } from "./collections";
import { type Encoded, Encoder, total } from "./encoder";
import { familyOf, isAbstract, isCollection, isVariant, type Variant } from "./sorts";

/** Says that a value of the sort is one of the type. */
export function hasType(e: Encoder, value: Term, type: Type): Term {
  return allOf(layersOf(type).map((layer) => layerHolds(e, value, layer, true)));
}

/** Says that a value of one type is also one of another with the same sort. */
export function fits(e: Encoder, value: Term, from: Type, to: Type): Term {
  requireSameDomains(from, to);
  const known = layersOf(from);
  const layers = layersOf(to);
  const settled = layers.findIndex((layer) => known.some((own) => identical(own, layer)));
  return allOf(
    layers.slice(0, settled < 0 ? undefined : settled).map((layer) => layerHolds(e, value, layer, false)),
  );
}

/** A function's term does not tell which arguments it takes, so its type must. */
function requireSameDomains(from: Type, to: Type): void {
  if (identical(from, to) || !mentions(to, ({ tag }) => tag === "arrow")) return;
  const [given, wanted] = [shape(from), shape(to)];
  const isAlike = (part: Type, index: number): boolean =>
    identical(part, argument(given, index)) ||
    (index === wanted.args.length - 1 && !mentions(part, ({ tag }) => tag === "arrow"));
  if (wanted.tag !== "arrow" || !wanted.args.every(isAlike))
    noEncoding(`Fixity cannot show that a function has the type ${quoted(to)}`);
}

export function isCharacter(code: Term): Term {
  return and(apply("<=", "0", code, "1114111"), not(apply("<=", "55296", code, "57343")));
}

/** @param fromScratch Nothing is known of the value, not even that its characters are characters. */
function layerHolds(e: Encoder, value: Term, layer: Known, fromScratch: boolean): Term {
  const { tag, symbol } = layer;
  if (tag === "nat") return apply("<=", "0", value);
  if (tag === "char") return isCharacter(value);
  if (symbol?.base) {
    const constraint = encodeConstraint(e, value, layer);
    if (constraint.defined !== TRUE && !e.theory.isProved(symbol))
      noEncoding(`Fixity cannot show that the constraint of \`${symbol.name}\` is well-formed`);
    return constraint.value;
  }
  if (isReference(layer)) return e.theory.heap.hasType(value, layer);
  if (isAbstract(layer)) return e.theory.sorts.isInhabited(layer);
  if (!isRestricted(layer) || (!fromScratch && !layer.args.some(isRestricted))) return TRUE;
  if (tag === "arrow") return resultsHold(e, value, layer);
  return isCollection(layer) ? elementsHold(e.with([], false), value, layer) : datatypeHolds(e, value, layer);
}

/** The constraint of a subset type or a newtype itself, without those of its base. */
export function encodeConstraint({ theory }: Encoder, value: Term, type: Known): Encoded {
  const symbol = type.symbol as TypeSymbol;
  theory.sorts.noteDeclaration(symbol);
  const constraint = "constraint" in symbol.node ? symbol.node.constraint : undefined;
  if (!constraint || !symbol.variable) return total(TRUE);
  return new Encoder(theory, new Map([[symbol.variable, value]]), substitutionOf(type), false).encode(
    constraint,
  );
}

function elementsHold(e: Encoder, collection: Term, type: Known): Term {
  const family = familyOf(type);
  const key = e.variable({ name: "x", type: family === "list" ? INT : argument(type) });
  if (family === "list") {
    const element = e.operate("list.at", type, collection, key.symbol);
    const condition = hasType(e, element, argument(type));
    // A condition that is not about the element would leave Z3 without a pattern.
    return condition.includes(key.symbol)
      ? quantified("forall", [key], implies(isIndex(e, key.symbol, collection, type), condition))
      : implies(isIndex(e, "0", collection, type), condition);
  }
  const holdsAt = (element: Term): Term => {
    const image =
      family === "map"
        ? hasType(e, e.operate("map.get", type, collection, element), argument(type, 1))
        : TRUE;
    return implies(membership(e, element, collection, type), and(hasType(e, element, argument(type)), image));
  };
  // Z3 would get lost in the quantifier, and a run checks the rest.
  if (e.theory.scope?.hasRuns) return allOf(e.theory.collections.universe(key.sort).values.map(holdsAt));
  return quantified("forall", [key], holdsAt(key.symbol));
}

function resultsHold(e: Encoder, value: Term, type: Known): Term {
  const parameters = type.args.slice(0, -1);
  const bindings = parameters.map((parameter) => e.variable({ name: "x", type: parameter }));
  const operands = symbolsOf(bindings);
  const accepted = allOf(parameters.map((parameter, index) => hasType(e, operands[index] ?? "", parameter)));
  const result = hasType(e, apply("select", value, ...operands), argument(type, -1));
  return quantified("forall", bindings, implies(accepted, result));
}

export function isConstrained(type: Type): boolean {
  return mentions(type, ({ tag, symbol }) => tag === "nat" || symbol?.variable !== undefined);
}

/** Whether the sort has values that the type does not. */
function isRestricted(type: Type): boolean {
  return mentions(
    type,
    (part) =>
      part.tag === "nat" ||
      part.tag === "char" ||
      part.symbol?.variable !== undefined ||
      isAbstract(part) ||
      isReference(part),
  );
}

function datatypeHolds(e: Encoder, value: Term, type: Known): Term {
  const { theory } = e;
  const { query } = theory;
  const variants = theory.sorts.variantsOf(type);
  const fieldsHold = ({ origin }: Variant, fields: Term[]): Term => {
    const types = origin?.fields.map((field) => substitute(field.type, substitutionOf(type))) ?? type.args;
    return allOf(fields.map((field, index) => hasType(e, field, types[index] as Type)));
  };
  const someVariantHolds = (whole: Term): Term =>
    allOf(
      variants.map((variant) => {
        const fields = variant.fields.map(({ selector }) => apply(selector, whole));
        return implies(isVariant(variant, whole), fieldsHold(variant, fields));
      }),
    );
  const { symbol } = type;
  const fields = symbol?.constructors.flatMap((constructor) => constructor.fields) ?? [];
  if (!symbol || !fields.some((field) => mentions(field.type, (part) => part.symbol === symbol)))
    return someVariantHolds(value);

  const leadsBack = (part: Known): boolean =>
    part.symbol?.form === "datatype" &&
    part.symbol !== symbol &&
    mentions(declared(part.symbol), (inner) => inner.symbol === symbol);
  // Z3's own recursive definitions would have to be given together.
  if (!query.usesPatterns && mentions(type, leadsBack)) noEncoding(UNSETTLED);
  const whole = e.variable({ name: "value", type });
  const define = (valid: Term): void =>
    query.add(apply("define-fun-rec", valid, bindingList([whole]), "Bool", someVariantHolds(whole.symbol)));
  const stateLaws = (valid: Term): void => {
    for (const variant of variants) {
      const bindings = variant.fields.map((field) => e.variable(field));
      const isValid = apply(valid, applyAll(variant.symbol, symbolsOf(bindings)));
      const law = equals(isValid, fieldsHold(variant, symbolsOf(bindings)));
      query.assume(quantified("forall", bindings, law, [[isValid]]));
    }
  };
  const invariant = query.usesPatterns
    ? theory.once(symbol, substitutionOf(type), () => query.declare("valid", "Bool", [whole.sort]), stateLaws)
    : theory.once(symbol, substitutionOf(type), () => query.symbol("valid"), define);
  return apply(invariant, value);
}
