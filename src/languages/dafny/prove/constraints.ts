import {
  allOf,
  and,
  apply,
  bindingList,
  implies,
  noEncoding,
  not,
  quantified,
  type Term,
  TRUE,
} from "../../../solver/terms";
import {
  argument,
  identical,
  type Known,
  layersOf,
  mentions,
  shape,
  substitute,
  substitutionOf,
  type Type,
} from "../check/types";
import { quoted } from "../check/types/text";
import { Encoder } from "./encoder";
import { isVariant } from "./sorts";

/** Says that a value of the sort is one of the type. */
export function hasType(e: Encoder, value: Term, type: Type): Term {
  return allOf(layersOf(type).map((layer) => layerHolds(e, value, layer, true)));
}

/** Says that a value of one type is also one of another with the same sort. */
export function fits(e: Encoder, value: Term, from: Type, to: Type): Term {
  const known = layersOf(from);
  const layers = layersOf(to);
  const settled = layers.findIndex((layer) => known.some((own) => identical(own, layer)));
  return allOf(
    layers.slice(0, settled < 0 ? undefined : settled).map((layer) => layerHolds(e, value, layer, false)),
  );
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
    const constraint = "constraint" in symbol.node ? symbol.node.constraint : undefined;
    if (!constraint || !symbol.variable) return TRUE;
    const encoded = new Encoder(
      e.theory,
      new Map([[symbol.variable, value]]),
      substitutionOf(layer),
      false,
    ).encode(constraint);
    return and(encoded.defined, encoded.value);
  }
  if (tag === "arrow") noEncoding(`Fixity cannot show that a function has the type ${quoted(layer)}`);
  if (!isRestricted(layer) || (!fromScratch && !layer.args.some(isRestricted))) return TRUE;
  if (tag === "seq") {
    const index = e.theory.query.symbol("i");
    const inside = and(apply("<=", "0", index), apply("<", index, apply("seq.len", value)));
    return quantified(
      "forall",
      [{ symbol: index, sort: "Int" }],
      implies(inside, hasType(e, apply("seq.nth", value, index), argument(layer))),
    );
  }
  if (tag !== "set" && tag !== "iset") return datatypeHolds(e, value, layer);
  const element = e.variable({ name: "x", type: argument(layer) });
  return quantified(
    "forall",
    [element],
    implies(apply("select", value, element.symbol), hasType(e, element.symbol, argument(layer))),
  );
}

export function isConstrained(type: Type): boolean {
  return mentions(type, ({ tag, symbol }) => tag === "nat" || symbol?.variable !== undefined);
}

/** Whether the sort has values that the type does not. */
function isRestricted(type: Type): boolean {
  return mentions(
    type,
    ({ tag, symbol }) => tag === "nat" || tag === "char" || symbol?.variable !== undefined,
  );
}

function datatypeHolds(e: Encoder, value: Term, type: Known): Term {
  const { query, sorts, invariants } = e.theory;
  const fieldsHold = (whole: Term): Term =>
    allOf(
      sorts.variantsOf(type).map((variant) => {
        const types =
          variant.origin?.fields.map((field) => substitute(field.type, substitutionOf(type))) ?? type.args;
        const each = variant.fields.map(({ selector }, index) =>
          hasType(e, apply(selector, whole), types[index] as Type),
        );
        return implies(isVariant(variant, whole), allOf(each));
      }),
    );
  const fields = type.symbol?.constructors.flatMap((constructor) => constructor.fields) ?? [];
  if (!fields.some((field) => mentions(field.type, ({ symbol }) => symbol === type.symbol)))
    return fieldsHold(value);

  let invariant = invariants.find((known) => identical(known.type, type));
  if (!invariant) {
    const whole = e.variable({ name: "value", type: shape(type) });
    invariant = { type, symbol: query.symbol("valid") };
    invariants.push(invariant);
    query.add(
      apply("define-fun-rec", invariant.symbol, bindingList([whole]), "Bool", fieldsHold(whole.symbol)),
    );
  }
  return apply(invariant.symbol, value);
}
