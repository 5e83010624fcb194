import type { SyntaxNode } from "../../../../syntax/node";
import type { Span } from "../../../../syntax/span";
import { isInfix } from "../../syntax/operators";
import type { Expression } from "../../syntax/tree";
import type { Model } from "../model";
import type { Local, Substitution, TypeSymbol } from "../names/symbols";
import {
  ANY,
  argument,
  isReference,
  type Known,
  layersOf,
  lineage,
  mentions,
  resolved,
  shape,
  substitute,
  substitutionOf,
  type Type,
} from "../types";
import { quoted } from "../types/text";

/** Whether compiled code can compare two values of a type. */
export function supportsEquality(type: Type, assumed: Set<TypeSymbol> = new Set()): boolean {
  if (layersOf(type).some(({ symbol }) => symbol?.characteristics.includes("=="))) return true;
  const known = shape(type);
  const { tag, symbol } = known;
  if (tag === "arrow" || known.ghosts) return false;
  if (tag === "seq" || tag === "map" || tag === "imap") return supportsEquality(argument(known, -1), assumed);
  if (tag === "tuple") return known.args.every((arg) => supportsEquality(arg, assumed));
  if (!symbol || isReference(known) || symbol.form === "trait") return true;
  if (symbol.form !== "datatype") return false;
  if (assumed.has(symbol)) return true;
  const inner = new Set([...assumed, symbol]);
  const fields = symbol.constructors
    .filter(({ node }) => !node.ghost)
    .flatMap((constructor) => constructor.fields);
  return (
    assumed.size > 8 ||
    fields.every(
      (field) => !field.ghost && supportsEquality(substitute(field.type, substitutionOf(known)), inner),
    )
  );
}

/** A type parameter that a signature uses as a set's element, or the like, supports equality without saying so. */
export function inferEquality(types: Type[], parameters: TypeSymbol[]): void {
  const need = (type: Type): void => {
    for (const parameter of parameters) {
      if (
        !parameter.characteristics.includes("==") &&
        !supportsEquality(type) &&
        mentions(type, ({ symbol }) => symbol === parameter)
      )
        parameter.characteristics.push("==");
    }
  };
  for (const type of types)
    visitDemands(type, (given, wanted) => {
      if (wanted === "==") need(given);
    });
}

/** Calls `demand` for each type argument and each characteristic that it must have. */
function visitDemands(type: Type, demand: (given: Type, characteristic: string, by: Known) => unknown): void {
  const known = resolved(type);
  if (known.tag === "unknown") return;
  if (["set", "iset", "multiset", "map", "imap"].includes(known.tag)) demand(argument(known), "==", known);
  known.args.forEach((arg, index) => {
    for (const characteristic of known.symbol?.parameters[index]?.characteristics ?? [])
      demand(arg, characteristic, known);
    visitDemands(arg, demand);
  });
}

export function mayHoldReferences(type: Type): boolean {
  return mentions(type, (part) => {
    const form = part.symbol?.form;
    if (form === "parameter" || form === "abstract") return !part.symbol?.characteristics.includes("!new");
    return part.arrow === "~>" || (!part.symbol?.base && isReference(part));
  });
}

/** Errs on the side of yes. @param ghost Whether a value that only the proof knows is enough. */
export function hasInitialValue(type: Type, ghost: boolean, seen = new Set<TypeSymbol>()): boolean {
  for (const layer of layersOf(type)) {
    const { symbol } = layer;
    if (symbol?.characteristics.some((word) => word === "0" || (ghost && word === "00"))) return true;
    if (symbol && "witness" in symbol.node && symbol.node.constraint)
      return symbol.node.witness?.kind !== "wildcard";
    if (symbol?.form === "parameter" || symbol?.form === "abstract") return false;
    if (!symbol?.base && isReference(layer) && layer.tag !== "array") return layer.nullable === true;
    if (layer.tag === "tuple") return layer.args.every((arg) => hasInitialValue(arg, true, seen));
    if (symbol?.form === "datatype" && !seen.has(symbol)) {
      seen.add(symbol);
      const canFill = (field: Local): boolean =>
        hasInitialValue(substitute(field.type, substitutionOf(layer)), ghost || field.ghost, seen);
      return (
        symbol.constructors.length === 0 || symbol.constructors.some(({ fields }) => fields.every(canFill))
      );
    }
  }
  return true;
}

const DEMANDS: Record<string, [test: (type: Type, ghost: boolean) => boolean, needs: string] | undefined> = {
  "==": [(type, ghost) => ghost || supportsEquality(type), "supports equality"],
  "!new": [(type) => !mayHoldReferences(type), "holds no references"],
  "0": [hasInitialValue, "has a default value"],
  "00": [(type) => hasInitialValue(type, true), "is known not to be empty"],
};

export function checkDemand(
  model: Model,
  at: Span,
  given: Type,
  characteristic: string,
  by: string,
  ghost: boolean,
): void {
  const [test, needs] = DEMANDS[characteristic] ?? [];
  if (test && !test(given, ghost))
    model.error(at, `${by} needs a type that ${needs ?? ""}, and ${quoted(given)} is not one`);
}

export function checkWellFormed(model: Model, at: Span, type: Type, ghost: boolean): void {
  visitDemands(type, (given, characteristic, by) =>
    checkDemand(model, at, given, characteristic, quoted(by), ghost),
  );
  const known = resolved(type);
  if (known.tag !== "unknown" && known.symbol)
    checkBounds(model, at, known.symbol.parameters, substitutionOf(known));
}

function checkBounds(model: Model, at: Span, parameters: TypeSymbol[], substitution: Substitution): void {
  for (const parameter of parameters) {
    const given = substitution.get(parameter) ?? ANY;
    const layers = layersOf(given).flatMap(lineage);
    if (layers.length === 0 || layers.some(({ tag }) => tag === "any")) continue;
    const unmet = parameter.parents.find(
      ({ symbol }) => symbol && !layers.some((layer) => layer.symbol === symbol),
    );
    if (unmet)
      model.error(at, `\`${parameter.name}\` must extend ${quoted(unmet)}, and ${quoted(given)} does not`);
  }
}

export function checkInstantiation(
  model: Model,
  at: SyntaxNode,
  parameters: TypeSymbol[],
  substitution: Substitution,
  ghost: boolean,
): void {
  checkBounds(model, at, parameters, substitution);
  for (const parameter of parameters) {
    const given = substitution.get(parameter);
    if (given && shape(given).tag === "ORDINAL")
      model.error(at, `\`${parameter.name}\` cannot stand for \`ORDINAL\``);
    if (given)
      for (const word of parameter.characteristics)
        checkDemand(model, at, given, word, `\`${parameter.name}\``, ghost);
  }
}

/** What one node of compiled code needs of its types. */
export function checkCompiledTypes(model: Model, node: Expression): void {
  const meaning = model.meanings.get(node);
  const comparable = (type: Type, by: string): void => checkDemand(model, node, type, "==", by, false);
  if (meaning?.is === "member use")
    checkInstantiation(model, node, meaning.member.typeParameters, meaning.substitution, false);
  else if (meaning?.is === "constructor") checkWellFormed(model, node, model.typeOf(node), false);
  else if (meaning?.is === "built-in" && ["Values", "Items"].includes(meaning.name))
    comparable(argument(meaning.owner, 1), `\`${meaning.name}\``);
  else if (
    ["display", "map display", "comprehension", "multiset conversion", "new object"].includes(node.kind)
  )
    checkWellFormed(model, node, model.typeOf(node), false);
  else if (node.kind === "binary") {
    const { operator } = node;
    const right = shape(model.typeOf(node.right));
    const by = `In compiled code, \`${operator.symbol}\``;
    const constant = [node.left, node.right].some((side) => isEmptyValue(model, side));
    if (isInfix(operator, "equal", "unequal") && !constant) comparable(model.typeOf(node.left), by);
    else if (isInfix(operator, "in", "notIn", "less", "atMost") && right.tag === "seq")
      comparable(argument(right), by);
  }
}

/** Anything can be compared with `[]`, or with a constructor whose own arguments can be compared. */
function isEmptyValue(model: Model, node: Expression): boolean {
  const meaning = model.meanings.get(node.kind === "call" ? node.callee : node);
  if (meaning?.is === "constructor")
    return (
      node.kind !== "call" ||
      node.arguments.every(({ value }) => supportsEquality(model.typeOf(value)) || isEmptyValue(model, value))
    );
  return (
    (node.kind === "display" && node.elements.length === 0) ||
    (node.kind === "map display" && node.entries.length === 0)
  );
}
