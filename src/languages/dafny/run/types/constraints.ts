import { Label } from "../../../../machine/assembler";
import { type Code, Routine } from "../../../../machine/code";
import { fail, Fault, type FaultDetails } from "../../../../machine/fault";
import type { Integer } from "../../../../machine/integer";
import { Compound, type Value } from "../../../../machine/value";
import type { Span } from "../../../../syntax/span";
import { inherits } from "../../check/names/lookup";
import type { TypeSymbol } from "../../check/names/symbols";
import { isTotal } from "../../check/rules/bounds";
import {
  ANY,
  argument,
  base,
  expanded,
  identical,
  isReference,
  type Known,
  layersOf,
  resolved,
  sameHead,
  shape,
  STRING,
  substitute,
  substitutionOf,
  type Type,
} from "../../check/types";
import { quoted } from "../../check/types/text";
import { isInfix } from "../../syntax/operators";
import type { Expression } from "../../syntax/tree";
import type { Compiler } from "../compiler";
import type { Emitter } from "../emitter";
import type { Data } from "../values/data";
import { fitsArrow, PartialFunction } from "../values/functions";
import { Instance } from "../values/heap";
import { brief } from "../values/show";
import { typedParts } from "./parts";

function constraintOf({ symbol }: Known): Expression | undefined {
  return symbol && "constraint" in symbol.node ? symbol.node.constraint : undefined;
}

function refusesNull(layer: Known): boolean {
  return !layer.nullable && !layer.symbol?.base && layer.symbol?.form !== "parameter" && isReference(layer);
}

/** Whether some values of the base type are not values of this one. */
function isConstrained(type: Type): boolean {
  return layersOf(type).some(
    (layer) =>
      layer.tag === "nat" ||
      constraintOf(layer) !== undefined ||
      refusesNull(layer) ||
      limitsFunctions(layer) ||
      (hasParts(layer) && layer.args.some(isConstrained)),
  );
}

function limitsFunctions({ tag, arrow }: Known): boolean {
  return tag === "arrow" && arrow !== "~>";
}

function hasParts(layer: Known): boolean {
  return layer.tag === "declared"
    ? layer.symbol?.form === "datatype"
    : !["arrow", "array"].includes(layer.tag);
}

/**
 * Asks that the value of `node` be checked against `type`. The check moves down to the parts that are new, which
 * blames the right one, and keeps `[x] + rest` from going through all of `rest` again.
 */
export function demand(compiler: Compiler, root: Expression, rootType: Type): void {
  const { model, demands } = compiler;
  if (!isConstrained(rootType)) return;
  const pending: [Expression, Type][] = [[root, rootType]];
  for (const [node, type] of pending) {
    if (identical(model.typeOf(node), type) && node.kind !== "literal") continue;
    const parts = partsToCheck(compiler, node, type);
    const known = demands.get(node) ?? [];
    if (parts) for (const part of parts) pending.push(part);
    else if (!known.some((other) => identical(other, type))) demands.set(node, [...known, type]);
  }
}

function partsToCheck({ model }: Compiler, node: Expression, type: Type): [Expression, Type][] | undefined {
  if (node.kind === "parenthesized") return [[node.inner, type]];
  if (node.kind === "if")
    return [
      [node.then, type],
      [node.else, type],
    ];
  if (node.kind === "match") return node.cases.map(({ body }) => [body, type]);
  if (node.kind === "statement expression" || (node.kind === "let" && node.binder !== ":-"))
    return [[node.body, type]];
  const known = expanded(type);
  if (known.tag === "unknown" || !hasParts(known) || known.args.length === 0) return undefined;
  if (node.kind === "display") return node.elements.map((element) => [element, argument(known)]);
  if (node.kind === "binary" && isInfix(node.operator, "add"))
    return [
      [node.left, type],
      [node.right, type],
    ];
  if (node.kind === "update" && known.tag === "seq")
    return [
      [node.target, type],
      [node.value, argument(known)],
    ];
  if (node.kind === "update" && known.tag === "map")
    return [
      [node.target, type],
      [node.index, argument(known)],
      [node.value, argument(known, 1)],
    ];
  const meaning = node.kind === "call" ? model.meanings.get(node.callee) : undefined;
  if (meaning?.is !== "constructor" || meaning.constructor.owner !== known.symbol) return undefined;
  return meaning.constructor.fields.flatMap((field, index): [Expression, Type][] => {
    const given = model.bindings.get(node)?.[index];
    return given ? [[given, substitute(field.type, substitutionOf(known))]] : [];
  });
}

export function checkDemands(e: Emitter, node: Expression): void {
  for (const type of e.compiler.demands.get(node) ?? []) emitFit(e, e.model.typeOf(node), type, node);
}

export function checkNewtype(e: Emitter, node: Expression): void {
  const type = base(e.model.typeOf(node));
  if (type.tag === "declared" && type.symbol?.form === "newtype") emitFit(e, ANY, type, node);
  else if (node.kind === "literal" && shape(type).tag === "seq") emitFit(e, STRING, type, node);
}

/** The layers of `to` that a value of `from` is not known to satisfy, innermost first. */
function openLayers(from: Type, to: Type): Known[] {
  const known = layersOf(from).filter(({ tag }) => tag !== "any");
  const layers = layersOf(to);
  const settled = layers.findIndex((layer) => known.some((own) => identical(own, layer)));
  const needsTest = (layer: Known): boolean =>
    layer.tag === "nat" ||
    constraintOf(layer) !== undefined ||
    (refusesNull(layer) && !refusesNull(shape(from))) ||
    isDowncast(shape(from), layer) ||
    (limitsFunctions(layer) && shape(from).arrow !== "->" && shape(from).arrow !== layer.arrow) ||
    (hasParts(layer) && layer.args.some(isConstrained));
  return layers
    .slice(0, settled < 0 ? undefined : settled)
    .filter(needsTest)
    .reverse();
}

function isDowncast(from: Known, to: Known): boolean {
  const abstract = from.tag === "object" || from.symbol?.form === "trait";
  return (
    abstract &&
    to.tag !== "object" &&
    to.tag !== "any" &&
    !to.symbol?.base &&
    !sameHead(from, to) &&
    !(to.symbol && inherits(from, to.symbol))
  );
}

/** Fails unless the value on the stack, which stays there, is one of type `to`. */
export function emitFit(e: Emitter, from: Type, to: Type, at: Span, details: FaultDetails = {}): void {
  const { code } = e;
  const layers = openLayers(from, to);
  if (layers.length === 0) return;
  const refuse = (value: Value): never =>
    fail(
      value instanceof PartialFunction && shape(to).arrow === "->" && layers.length === 1
        ? `This function is not defined for all arguments, so it is not a value of type ${quoted(to)}`
        : `${brief(value, to)} is not a value of type ${quoted(to)}`,
      { ...details },
    );
  if (layers.length === 1 && layers[0]?.tag === "nat")
    return code.check(0, Infinity, (value: Integer) => (value < 0 ? refuse(value) : value), at);
  code.duplicate();
  const value = code.save();
  const check = (): void => {
    emitLayers(e, value, from, layers, at);
    const fits = code.jumpIf(true);
    code.load(value);
    code.unary(refuse, at);
    code.place(fits);
  };
  const isQuick = (layer: Known): boolean => {
    const constraint = constraintOf(layer);
    if (layer.tag === "arrow") return false;
    return constraint ? isTotal(e.model, constraint) : !hasParts(layer) || layer.args.length === 0;
  };
  if (layers.every(isQuick)) check();
  else e.attempt(at, check);
}

/** Pushes whether the value of a variable is one of type `to`. */
export function emitTest(e: Emitter, value: object, from: Type, to: Type, at: Span): void {
  emitLayers(e, value, from, openLayers(from, to), at);
}

export function needsTest(from: Type, to: Type): boolean {
  return openLayers(from, to).length > 0;
}

function emitLayers(e: Emitter, value: object, from: Type, layers: Known[], at: Span): void {
  const { code, compiler } = e;
  const end = new Label();
  const test = (write: () => void): void => {
    code.load(value);
    write();
    code.shortCircuit(false, end);
  };
  for (const layer of layers) {
    const constraint = constraintOf(layer);
    if (layer.tag === "nat") test(() => code.unary((number: Integer) => number >= 0));
    if (refusesNull(layer)) test(() => code.unary((object: Value) => object !== null));
    if (limitsFunctions(layer))
      test(() => code.native(([f]: [Value]) => new Routine(fitsArrow(f, layer)), 1, at));
    if (isDowncast(shape(from), layer)) test(() => code.unary((object: Value) => hasType(object, layer), at));
    if (constraint && layer.symbol)
      test(() => code.call(constraintCode(compiler, layer.symbol as TypeSymbol, constraint), 1, at));
    else if (hasParts(layer) && layer.args.some(isConstrained))
      test(() => code.call(partsCode(compiler, layer, at), 1, at));
  }
  code.constant(true);
  code.place(end);
}

/** What a value was made as, if it can tell. */
export function dynamicType(value: Value): Known | undefined {
  if (value instanceof Instance) return value.type;
  const symbol =
    value instanceof Compound && typeof value.tag === "object" ? (value as Data).tag.owner : undefined;
  return symbol && { tag: "declared", args: symbol.parameters.map(() => ANY), symbol };
}

export function unknownDynamicType(): Fault {
  return new Fault(
    "unsupported",
    "Fixity cannot tell which type this value had before it became one of a trait",
  );
}

function hasType(value: Value, wanted: Known): boolean {
  if (value === null) return true;
  const actual = dynamicType(value);
  if (!actual) throw unknownDynamicType();
  return wanted.symbol ? inherits(actual, wanted.symbol) : sameHead(actual, wanted);
}

function constraintCode(compiler: Compiler, symbol: TypeSymbol, constraint: Expression): Code {
  const header = { name: symbol.name, at: constraint, parameters: symbol.variable ? [symbol.variable] : [] };
  return compiler.shared(symbol, "constraint", header, (e) =>
    e.unlessBroken(symbol.name, symbol.node, () => e.emit(constraint)),
  );
}

const MAX_TYPE_TESTS = 200;

/** Tests the elements or fields of a value. */
function partsCode(compiler: Compiler, type: Known, at: Span): Code {
  const known = compiler.typeTests.find((test) => identical(test.type, type));
  if (known) return known.code;
  const whole = {};
  const code = compiler.define({ name: "", at, parameters: [whole] }, (e) => {
    if (compiler.typeTests.length > MAX_TYPE_TESTS)
      return e.code.fault("limit", "Its type unfolds without end", at);
    const refused = new Label();
    for (const { type: partType, select } of typedParts(type)) {
      if (!isConstrained(resolved(partType))) continue;
      e.code.load(whole);
      e.code.unary(select, at);
      e.code.forEach(at, () => {
        emitTest(e, e.code.save(), ANY, partType, at);
        e.code.jumpIf(false, refused);
      });
    }
    e.code.constant(true);
    e.code.return();
    e.code.place(refused);
    e.code.constant(false);
  });
  compiler.typeTests.push({ type, code });
  return code;
}
